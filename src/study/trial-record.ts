import type { Finding } from './finding.js';
import type { SeriesSet } from './series.js';
import type { Metrics, Trial, TrialState } from './trial.js';

/** A trial as it is kept. Its parameters are rows of the ledger's table. */
export class TrialRecord {
  /** Changed by the ledger alone, which keeps the counts. */
  state: TrialState = 'pending';
  /** Where it was actually evaluated. */
  row: number;
  /** The reported numbers. */
  reported?: Metrics = undefined;
  /** The reported series. */
  series?: SeriesSet = undefined;
  /** The reported numbers and the derived ones. It follows from the definition, and is never saved. */
  metrics?: Metrics = undefined;
  /** Why it failed. */
  reason?: string = undefined;
  /** Whether it failed only because a derived metric has no value. That reason is not saved either. */
  failsByFormula = false;
  /** By metric. */
  standardErrors?: Metrics = undefined;
  /** The user's text. */
  notes?: string = undefined;
  /** The related problem that it comes from. */
  source?: string = undefined;
  /** When its first result came. */
  finishedAt?: number = undefined;
  /** Its place in the order in which results came. */
  sequence?: number = undefined;
  /** Whether it meets the present ranges and limits. */
  feasible = false;
  /** While it is pending: the algorithm's ids that wait for its result. */
  tickets?: number[] = undefined;
  /** What users are shown, once they have looked. */
  view?: Trial = undefined;

  constructor(
    readonly id: number,
    readonly origin: Trial['origin'],
    readonly suggestedRow: number,
    readonly askedAt: number | undefined,
  ) {
    this.row = suggestedRow;
  }

  /** What it has been told, without its parameters. */
  get finding(): Finding {
    const { reported: metrics, series, standardErrors, notes, source } = this;
    const reason = this.failsByFormula ? undefined : this.reason;
    const partial = metrics !== undefined && this.sequence === undefined;
    return { metrics, series, reason, standardErrors, notes, partial, source };
  }
}
