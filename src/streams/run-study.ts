import { Observable, share } from 'rxjs';
import { DowserError, show } from '../math/errors.js';
import { checkOptions, integerIn, type Rule } from '../math/options.js';
import type { Params } from '../space/definition.js';
import type { Study } from '../study/study.js';
import type { CompleteTrial, StopReason, Suggestion, Trial, Warning } from '../study/trial.js';
import { checkStudy, CONCURRENCY } from './dispatcher.js';
import type { Evaluator } from './evaluator.js';
import { Run } from './run.js';

export interface RunOptions {
  /** How many evaluations run at a time. Default 1. */
  readonly concurrency?: number;
  /** How long one attempt may take. Default: no limit. */
  readonly timeoutMs?: number;
  /** How often an evaluation that throws or times out is tried again. Default 0. */
  readonly retries?: number;
  /** How many trials in a row may fail before the run stops. Default 20, or 100 once the study has a result. */
  readonly maxFailures?: number;
  /** Ends the run now: running evaluations are aborted, and their trials stay pending. */
  readonly signal?: AbortSignal;
  /** Ends the run gently: no trial is started, and the running ones finish. */
  readonly stopSignal?: AbortSignal;
}

/** How a run ended. */
export interface RunSummary<P = Params> {
  /** Undefined if no trial is feasible. */
  readonly best: CompleteTrial<P> | undefined;
  readonly front: CompleteTrial<P>[];
  /** The study's own, or 'stopped' by a signal, or 'failures' after `maxFailures`. */
  readonly stopReason: StopReason | 'stopped' | 'failures';
  /** The reason of the last trial that failed in this run. */
  readonly lastError?: string;
}

export type RunEvent<P = Params> =
  | { readonly type: 'started'; readonly trial: Suggestion<P>; readonly attempt: number }
  /** `attempt` is the one that has just failed. */
  | {
      readonly type: 'retrying';
      readonly trial: Suggestion<P>;
      readonly attempt: number;
      readonly reason: string;
    }
  /** `improved`: it is the new best trial, or joins the front. */
  | { readonly type: 'completed'; readonly trial: CompleteTrial<P>; readonly improved: boolean }
  | { readonly type: 'failed'; readonly trial: Trial<P> }
  | { readonly type: 'warning'; readonly warning: Warning }
  | ({ readonly type: 'finished' } & RunSummary<P>);

const SIGNAL: Rule = {
  accepts: (signal) => typeof (signal as AbortSignal | null)?.addEventListener === 'function',
  expected: 'an AbortSignal',
};
const RULES: Readonly<Record<keyof RunOptions, Rule>> = {
  concurrency: CONCURRENCY,
  timeoutMs: { accepts: (time) => typeof time === 'number' && time > 0, expected: 'a number above 0' },
  retries: integerIn(0, 1000),
  maxFailures: {
    accepts: (count) => count === Infinity || integerIn(1).accepts(count),
    expected: 'a whole number of at least 1, or Infinity',
  },
  signal: SIGNAL,
  stopSignal: SIGNAL,
};

/**
 * Evaluates a study's trials, pending ones first, until it finishes. The last event is 'finished'.
 *
 * Subscribers share one run. When the last unsubscribes, running evaluations are aborted and their trials stay
 * pending. An evaluation that throws fails its trial, not the stream. The stream errors if the study is already
 * being run, if a result cannot be stored, or if the evaluator throws a DowserError with the code
 * EVALUATOR_UNAVAILABLE or INVALID_CAMPAIGN.
 */
export function runStudy<P>(
  study: Study<P>,
  evaluate: Evaluator<P>,
  options: RunOptions = {},
): Observable<RunEvent<P>> {
  checkStudy('runStudy', study);
  if (typeof evaluate !== 'function') {
    throw new DowserError('INVALID_ARGUMENT', `runStudy: evaluate is ${show(evaluate)}. Give a function.`);
  }
  checkOptions('runStudy', options, RULES);
  return new Observable<RunEvent<P>>((subscriber) =>
    new Run(study, subscriber, evaluate, options).begin(),
  ).pipe(share());
}
