import type { Params } from '../space/definition.js';
import type { WithNames } from './names.js';

/** Reported numbers by name: the objectives, the constrained metrics, and any others worth keeping. */
export type Metrics = Readonly<Record<string, number>>;

/**
 * What an evaluation gave. A bare number serves for one objective. NaN, ±Infinity, `undefined`, `null` or an
 * Error, in place of the result or of a metric that the study needs, makes a failed trial.
 */
export type Result = number | Readonly<Record<string, number | null | undefined>> | Error | null | undefined;

/** Reported lists of numbers by name, such as a value for each hour or each load case. A missing value is NaN. */
export type Series = Readonly<Record<string, readonly number[]>>;

/** A series as it may be reported. `null`, `undefined` or NaN marks a missing value. */
export type SeriesValues = readonly (number | null | undefined)[] | Float64Array | Float32Array | Int32Array;

/** A {@link Result} that may hold series. */
export type SeriesResult = Result | Readonly<Record<string, number | SeriesValues | null | undefined>>;

/** What else is known about an evaluation. */
export interface Details<P = Params> {
  /** The parameters as actually set, where they differ from those asked for. */
  readonly params?: Partial<P>;
  /** By metric. A bare number is that of the first objective. */
  readonly standardErrors?: number | Metrics;
  /** What an evaluation that failed did measure, to keep beside the reason. */
  readonly metrics?: Metrics;
  /** Likewise its series, of any length. */
  readonly series?: Readonly<Record<string, SeriesValues>>;
  /** The result is only a part: it joins what the trial has, and the trial is pending until it has all that it needs. */
  readonly partial?: boolean;
  /** For `add`: names the related problem that the result comes from. It guides the search, and is never the best. */
  readonly source?: string;
  /** Any text to keep with the trial. */
  readonly notes?: string;
}

/** Parameters to evaluate, and the id to tell the result under. */
export interface Suggestion<P = Params> {
  /** The trial's id. Ids count from 0. */
  readonly id: number;
  /** A value for each parameter, by name. */
  readonly params: P;
}

/** A trial is pending until it has a result or fails. A retracted one is kept, and counts for nothing. */
export type TrialState = 'pending' | 'complete' | 'failed' | 'retracted';

/** A trial at one moment. It is frozen: ask the study again for a later state. */
export interface Trial<P = Params> {
  /** Its position in `study.trials`. */
  readonly id: number;
  /** As actually set. */
  readonly params: Readonly<P>;
  /** Whether it waits for a result, has one, failed or was withdrawn. */
  readonly state: TrialState;
  /** Whether it came from `ask`, and counts against the budget, or from `add`. */
  readonly origin: 'asked' | 'added';
  /** The related problem that it comes from, if it is not of this one. It is then never the best or on the front. */
  readonly source?: string;
  /** Set if it was made below the last level of the fidelity. It is then never the best or on the front. */
  readonly coarse?: true;
  /** In a study with a fidelity, what a trial costs at its level. Only an `asked` one counts against the budget. */
  readonly cost?: number;
  /**
   * What a complete trial has not reported of all that the objectives and constraints rest on, since it comes from a
   * source or from before they changed. It is not feasible until `amend` with `partial` supplies that.
   */
  readonly lacks?: readonly string[];
  /** What was set for parameters that have been dropped since, or that a new `when` switches off. */
  readonly formerParams?: Readonly<Params>;
  /** The first objective of a complete trial, or its distance from the `target`. Undefined if it `lacks` that. */
  readonly value?: number;
  /** Every number that was reported or derived. A failed or pending trial may have some, and then lack even a declared one. */
  readonly metrics?: Metrics;
  /** The series that were reported, if any. */
  readonly series?: Series;
  /** Whether it is complete, lacks nothing, meets the constraints, and lies in the space as it now is. */
  readonly feasible: boolean;
  /** The parameters asked for, where those actually set differ. */
  readonly suggested?: Readonly<P>;
  /** Why it failed. */
  readonly reason?: string;
  /** How uncertain its metrics are, where that was given. */
  readonly standardErrors?: Metrics;
  /** The text given with its result. */
  readonly notes?: string;
  /** When it was asked for, in milliseconds since 1970. */
  readonly askedAt?: number;
  /** When its first result came, in milliseconds since 1970. */
  readonly finishedAt?: number;
}

/** A trial that has its result. `M` names the metrics that it is sure to have. */
export interface CompleteTrial<P = Params, M = string> extends Trial<P> {
  /** Always `complete`. */
  readonly state: 'complete';
  /** The first objective, or its distance from the `target`. */
  readonly value: number;
  /** Every objective and constrained metric, and any other numbers that were reported. */
  readonly metrics: Readonly<WithNames<Metrics, M>>;
}

/** 'waiting' means that nothing more is suggested until a pending trial is told. */
export type StudyStatus = 'ready' | 'waiting' | 'finished';

/** 'exhausted': every allowed point has been tried. 'algorithm': the algorithm has no more to suggest. */
export type StopReason = 'budget' | 'exhausted' | 'target' | 'stall' | 'deadline' | 'algorithm';

/** Something that a user should know, and that did not stop the call. */
export interface Warning {
  /** Its kind. Codes are stable. */
  readonly code:
    | 'SMALL_BUDGET'
    | 'OUTSIDE_SPACE'
    | 'SWITCHED_OFF'
    | 'GIVEN_EXHAUSTED'
    | 'NARROW_CONSTRAINT'
    | 'LIKELY_MISTAKE'
    | 'METRIC_IGNORED'
    | 'METRIC_LACKING'
    | 'ALGORITHM_REBUILT'
    | 'JOURNAL_CUT'
    | 'JOURNAL_REPLACED'
    | 'SNAPSHOT_UNUSABLE'
    | 'SNAPSHOT_NOT_WRITTEN';
  /** What happened, for a person to read. It may be reworded. */
  readonly message: string;
}

/** A change to a study, or a warning. */
export type StudyEvent<P = Params> =
  | {
      /** What has happened to a trial. One that is `amended` and still pending has had a partial result. */
      readonly type: 'asked' | 'completed' | 'failed' | 'added' | 'amended' | 'retracted';
      /** The trial just after that. */
      readonly trial: Trial<P>;
    }
  | {
      /** A point has joined the queue. */
      readonly type: 'enqueued';
      /** That point. */
      readonly params: Readonly<P>;
    }
  | {
      /** The definition has changed: read `study.definition`. */
      readonly type: 'updated';
    }
  | {
      /** A warning is raised. */
      readonly type: 'warning';
      /** Its code and message. */
      readonly warning: Warning;
    };
