import type { Params } from '../space/definition.js';
import type { Finding } from './finding.js';
import type { SeriesSet } from './series.js';
import type { Metrics, Trial, TrialState } from './trial.js';

/** What changes of the question have done to a trial, so that later ones can undo it. schemas/checkpoint.json says the same. */
export interface Carried {
  /** The parameters that were added after it, and whose values it has from their `previously`. */
  readonly assumed?: readonly string[];
  /** Why it failed, while the metric that is to blame is not needed. */
  readonly waivedReason?: string;
  /** Set if it waited for more of its result, until that was no longer needed. */
  readonly wasPartial?: true;
}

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
  /** Whether it failed only because the definition needs a metric that has no finite value. That reason is not saved either. */
  failsByFormula = false;
  /** What a complete trial has not reported of the metrics that are needed. It follows from the definition. */
  lacks?: readonly string[] = undefined;
  /** What was set, and what was asked for, that its rows do not hold: of parameters dropped or switched off since. */
  shelved?: { readonly params?: Params; readonly suggested?: Params } = undefined;
  /** What changes of the question have done to it. */
  carried?: Carried = undefined;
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
