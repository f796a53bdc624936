import { asapScheduler, asyncScheduler, fromEvent, type Subscriber, type Subscription, timer } from 'rxjs';
import { messageOf } from '../core/errors.js';
import { isDowserError } from '../study/kinds.js';
import type { Study } from '../study/study.js';
import type { CompleteTrial, Details, Result, StudyEvent, Suggestion } from '../study/trial.js';
import { Dispatcher } from './dispatcher.js';
import {
  attemptTrial,
  endsRun,
  type Evaluation,
  type EvaluationContext,
  splitEvaluation,
  withStudy,
} from './evaluator.js';
import { FailureCount } from './failure-count.js';
import { detailsOf } from './measured-before.js';
import { isEmpty, isMisspelt, isRefusal, salvage } from './refusal.js';
import type { RunEvent, RunSummary } from './run-events.js';
import type { RunOptions } from './run-options.js';

/** Evaluations that never wait would starve timers and Ctrl-C, so the run pauses after this long. */
const BUSY_MS = 50;

/** One subscription of `runStudy`. It holds what is running, and nothing that a resumed run would miss. */
export class Run<P> extends Dispatcher<P, RunEvent<P>> {
  /** The stretch since the event loop last had a turn. */
  private busy?: { since: number; starts: number };
  /** The trials that an evaluation of this run left partial. */
  private readonly awaited = new Set<number>();
  private readonly failures: FailureCount<P>;
  private lastError?: string;
  /** Why a result was refused, if the fault is in the evaluator's code and would meet the next trials too. */
  private mistake?: string;

  constructor(
    study: Study<P>,
    subscriber: Subscriber<RunEvent<P>>,
    private readonly evaluate: (params: P, context: EvaluationContext) => unknown,
    private readonly options: RunOptions,
  ) {
    super(study, subscriber, options);
    this.failures = new FailureCount(study, options.maxFailures);
  }

  protected listen(): void {
    const { subscriber } = this;
    const { signal, stopSignal } = this.options;
    if (signal) subscriber.add(fromEvent(signal, 'abort').subscribe(() => this.finish('stopped')));
    if (stopSignal) subscriber.add(fromEvent(stopSignal, 'abort').subscribe(() => this.fill()));
  }

  protected mayStart(): boolean {
    if (this.ownStopReason) return false;
    const { busy } = this;
    if (!busy || busy.starts < this.concurrency) return true;
    return !this.isSubscribing && asyncScheduler.now() - busy.since < BUSY_MS;
  }

  protected start(trial: Suggestion<P>, slot: Subscription): void {
    if (this.finalStopReason) {
      // The stop came while the trial was being saved. It stays pending.
      this.slots.delete(trial.id);
      return this.fill();
    }
    if (!this.busy) {
      this.busy = { since: asyncScheduler.now(), starts: 0 };
      this.subscriber.add(
        timer(0).subscribe(() => {
          this.busy = undefined;
          this.fill();
        }),
      );
    }
    this.busy.starts++;
    this.attempt(trial, slot, 1);
  }

  protected rest(): void {
    if (this.slots.size > 0) return;
    const reason = this.study.stopReason ?? this.ownStopReason;
    if (reason) this.finish(reason);
  }

  protected observe(event: StudyEvent<P>, wasOut: boolean): void {
    if (event.type === 'warning') return this.emit(event);
    if (!('trial' in event) || event.trial.state === 'pending') return;
    const { trial } = event;
    if (!this.awaited.delete(trial.id) && !wasOut) return;
    if (trial.state === 'complete') {
      this.failures.record(trial);
      // It was asked for under an earlier question, and the study has warned of it.
      if (trial.lacks) return;
      const { study } = this;
      const isOnFront =
        Object.keys(study.definition.objectives).length > 1 && study.front.some(({ id }) => id === trial.id);
      const improved = isOnFront || study.best?.id === trial.id;
      this.saver.after(() => this.emit({ type: 'completed', trial: trial as CompleteTrial<P>, improved }));
    } else if (trial.state === 'failed') {
      this.failures.record(trial);
      this.lastError = trial.reason;
      this.saver.after(() => this.emit({ type: 'failed', trial }));
    }
  }

  /** A reason to stop that no result still to come can lift. */
  private get finalStopReason(): 'stopped' | 'failures' | undefined {
    const { signal, stopSignal } = this.options;
    if (signal?.aborted || stopSignal?.aborted) return 'stopped';
    return this.mistake === undefined ? undefined : 'failures';
  }

  private get ownStopReason(): 'stopped' | 'failures' | undefined {
    return this.finalStopReason ?? (this.failures.isTooHigh ? 'failures' : undefined);
  }

  private attempt({ id, params }: Suggestion<P>, slot: Subscription, attempt: number): void {
    const { timeoutMs, retries = 0 } = this.options;
    const trial = { id, params };
    this.emit({ type: 'started', trial, attempt });
    if (slot.closed) return;
    const failed = (error: unknown): void => {
      if (slot.closed) return;
      if (endsRun(error)) return this.fail(error);
      if (attempt > retries) return this.guard(() => this.study.fail(id, error, detailsOf(error)));
      this.emit({ type: 'retrying', trial, attempt, reason: messageOf(error) });
      // Retrying on a fresh stack keeps it flat when the evaluator throws at once.
      slot.add(asapScheduler.schedule(() => this.attempt(trial, slot, attempt + 1)));
    };
    const context = withStudy({ id, attempt }, this.study, this.concurrency);
    slot.add(
      attemptTrial(this.evaluate, { ...params }, context, timeoutMs).subscribe({
        next: (evaluation) => this.guard(() => this.tell(id, evaluation)),
        error: failed,
      }),
    );
  }

  private tell(id: number, evaluation: Evaluation<P>): void {
    const { study } = this;
    if (study.trial(id)?.state !== 'pending') return;
    const { result, details } = splitEvaluation(evaluation, study.goals.needed.includes('result'));
    try {
      this.record(id, result, details);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (this.showsMistake(id, result))
        this.mistake ??= `${error.message} Mend the evaluator and run again. Trial ${id} keeps what it gave: pass that to study.amend, corrected.`;
      study.fail(id, error, salvage(result, evaluation));
    }
    if (!details?.partial || study.trial(id)!.state !== 'pending') return;
    // The rest is for other code to tell, and needs no slot.
    this.slots.get(id)?.unsubscribe();
    this.slots.delete(id);
    this.awaited.add(id);
    this.fill();
  }

  /** Where a trial had a part before it was evaluated, the evaluation's own values replace those. */
  private record(id: number, result: Result, details: Details<P> | undefined): void {
    const { study } = this;
    try {
      study.tell(id, result, details);
    } catch (error) {
      if (!isDowserError(error, ['CONFLICTING_RESULT'])) throw error;
      study.amend(id, result, { ...details, partial: true });
      if (study.trial(id)!.state === 'pending') study.tell(id, result, details);
    }
  }

  /** An evaluator that has given a usable result before is trusted to give another, unless it misspells a name. */
  private showsMistake(id: number, refused: unknown): boolean {
    const { study, options } = this;
    if (isMisspelt(study, refused)) return true;
    if (options.maxFailures !== undefined || isEmpty(study, refused)) return false;
    return !this.failures.hasResultLike(study.trial(id)!);
  }

  /** Ends the run if the study cannot take a result: the trial then stays pending. */
  private guard(record: () => void): void {
    try {
      record();
    } catch (error) {
      this.fail(error);
    }
  }

  private finish(stopReason: RunSummary['stopReason']): void {
    const { best, front } = this.study;
    const lastError = this.mistake ?? this.lastError;
    this.complete({
      type: 'finished',
      best,
      front,
      stopReason,
      ...(lastError !== undefined && { lastError }),
    });
  }
}
