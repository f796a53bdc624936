// What the page and its two routes say to each other.
import type { Params, SpaceDefinition } from '../../space/definition.js';
import type { Constraint, Objective } from '../../study/definition.js';
import type { StopReason, StudyStatus, TrialState, Warning } from '../../study/trial.js';
import type { Fields } from './fields.js';

/** A metric or a series. */
export interface BenchResult {
  readonly name: string;
  readonly label: string;
  readonly unit?: string;
  readonly kind: 'metric' | 'series' | 'derived';
  /** Whether a trial waits until it has this. */
  readonly required: boolean;
  /** How many values a series must have, where that is fixed. */
  readonly length?: number;
  readonly objective?: Objective;
  readonly limits?: Constraint;
}

/** The settings of a trial, of a queued design or of a candidate. */
export interface Design {
  readonly params: Params;
  /** The parameters that are switched off. */
  readonly off: readonly string[];
  /** A cell for each of the bench's `labelTitles`. */
  readonly labels: readonly string[];
}

/** A trial as the page shows it. */
export interface BenchTrial extends Design {
  readonly id: number;
  readonly state: TrialState;
  readonly fields: Fields;
  /** The values of the derived metrics. */
  readonly derived: Readonly<Record<string, number | null>>;
  /** The settings asked for, where those really used differ. */
  readonly suggested?: Params;
  readonly feasible: boolean;
  /** The metrics whose limits it breaks. */
  readonly breaches: readonly string[];
  /** What it has no value for, since it ended before that was needed. */
  readonly lacks?: readonly string[];
  readonly isOnFront: boolean;
  readonly source?: string;
  readonly coarse?: boolean;
  /** When the simulator took it up, or else when it was asked for. Only a pending trial has it. */
  readonly startedAt?: number;
}

/** All that the page shows of a campaign, at one moment. */
export interface Bench {
  /** Tells this study from another that is later served at the same address. */
  readonly identity: string;
  /** The server's clock, since a tablet's may be wrong. */
  readonly now: number;
  readonly title: string;
  readonly status: StudyStatus;
  readonly stopReason?: StopReason;
  readonly budget?: number;
  /** In trials, or with a fidelity in cost. */
  readonly spent: number;
  readonly counts: Readonly<Record<TrialState, number>>;
  readonly space: SpaceDefinition;
  readonly results: readonly BenchResult[];
  /** The names of those that are objectives, in order. */
  readonly objectives: readonly string[];
  /** The further columns of a sheet of candidates. */
  readonly labelTitles: readonly string[];
  /** Left out if there are none, or too many for a list to choose from. */
  readonly candidates?: readonly Design[];
  readonly queue: readonly Design[];
  /** By id: the pending trials, the best, the latest of the others, and those that the page asked for. */
  readonly trials: readonly BenchTrial[];
  readonly best?: number;
  /** Whether a simulator is working on the pending trials. */
  readonly isRunning: boolean;
}

/** What became of one edit. */
export type Outcome =
  { readonly kind: 'saved' | 'conflict' } | { readonly kind: 'refused'; readonly message: string };

/** The reply to a list of edits. */
export interface Edited {
  /** In the order of the edits. */
  readonly outcomes: readonly Outcome[];
  readonly warnings?: readonly Warning[];
}
