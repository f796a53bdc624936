import { isError, messageOf } from '../core/errors.js';
import type { Rule } from '../core/options.js';
import type { SeriesSet } from './series.js';
import type { Metrics } from './trial.js';

/** The most metrics in one result. */
export const MAX_METRICS = 10_000;
/** The most characters in notes, or in the reason of a failure. */
export const MAX_TEXT_LENGTH = 100_000;

/** What a source may be called. */
export const SOURCE_NAME: Rule = {
  accepts: (source) =>
    typeof source === 'string' && /^(?!__proto__$).{1,200}$/u.test(source) && source.trim() !== '',
  expected: 'a name of 1 to 200 characters on one line',
};

/** A checked result with its details. It holds nothing derived, and is told as a failure exactly when it has a `reason`. */
export interface Finding {
  /** The reported numbers. A failure may have some too. */
  metrics?: Metrics;
  /** The reported series. */
  series?: SeriesSet;
  /** Set while the trial waits for the rest. */
  partial?: boolean;
  /** Why it failed. */
  reason?: string;
  /** By metric. */
  standardErrors?: Metrics;
  /** The user's text. */
  notes?: string;
  /** The related problem that it comes from. */
  source?: string;
  /** The parameters as actually set. */
  codes?: readonly number[];
}

/** The finding of an evaluation that gave no result. */
export function failure(reason: unknown): Finding {
  const text =
    reason === undefined ? '' : messageOf(isError(reason) ? reason.message || reason.name : reason);
  return { reason: text.slice(0, MAX_TEXT_LENGTH) || 'no reason was given' };
}
