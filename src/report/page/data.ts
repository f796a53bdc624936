// What the report embeds as JSON for its charts. Trials are held by column, and a row is a trial id.
import type { ParamValue } from '../../space/definition.js';
import type { PackedModels } from '../../study/insight/packed-models.js';
import type { Limits } from './limits.js';

/**
 * How a trial is marked. `excluded` is complete and within its limits, but outside the present ranges. `lacking` is
 * complete, but has no value of a metric that is now needed. `coarse` is complete at a coarse level.
 */
export const MARKS = [
  'feasible',
  'infeasible',
  'excluded',
  'lacking',
  'coarse',
  'failed',
  'pending',
  'retracted',
  'source',
] as const;
/** One of `MARKS`. */
export type Mark = (typeof MARKS)[number];

/** A parameter or a metric, over all trials. */
export interface Column {
  /** What it is called in a sheet. */
  readonly name: string;
  /** Tells it from every other column, also in a newer page. */
  readonly key: string;
  /** What it is called on an axis. */
  readonly label: string;
  /** The unit to show beside it. */
  readonly unit?: string;
  /** One for each trial. For a choice, positions in `levels`. Null where a parameter is switched off. */
  readonly values: (number | null)[];
}

/** A parameter's values, and the shape of its axis. */
export interface ParameterColumn extends Column {
  /** The values that lie by position. Any outside `range` is not one that the search may choose. */
  readonly levels?: readonly ParamValue[];
  /** Set where the `levels` have an order. */
  readonly isOrdered?: boolean;
  /** The values of an ordinal that lies by number, rising. */
  readonly steps?: number[];
  /** Set where a `when` can switch it off. */
  readonly isConditional?: boolean;
  /** The ends of its axis. */
  readonly range: [number, number];
  /** Whether the axis is logarithmic. */
  readonly log: boolean;
  /** Whether it takes whole numbers only. */
  readonly integer: boolean;
}

/** A metric's values, and what is asked of it. */
export interface MetricColumn extends Column, Limits {
  /** Set for an objective. */
  readonly goal?: 'minimize' | 'maximize';
  /** The value that it is to come near. Its distance from that is an objective in another column. */
  readonly target?: number;
  /** The standard errors of the values, if any has one. */
  readonly errors?: (number | null)[];
}

/** A prediction at `at`, with its 90% interval. */
export type Band = [at: number, mean: number, low: number, high: number];

/** Where along a slice the limit of a metric, by its position, is predicted to break. Null is the end of the slice. */
export type Stretch = [from: number | null, to: number | null, metric: number];

/** The model along one parameter. */
export interface Slice {
  /** Its position in `parameters`. */
  readonly parameter: number;
  /** The trial that the slice runs through. */
  readonly trial: number;
  /** Set where that is not the trial of the other slices, in which this parameter is switched off. */
  readonly isAside: boolean;
  /** The parameter's value there. */
  readonly through: number;
  /** By rising value. */
  readonly bands: Band[];
  /** Where a design would not be feasible. */
  readonly barred: Stretch[];
  /** In a study of candidates, the values along the slice that are one. */
  readonly candidates?: number[];
}

/** A parameter's share of a metric's variation. */
export interface Share {
  /** Its position in `parameters`. */
  readonly parameter: number;
  /** With its interactions. */
  readonly share: number;
  /** Without them. */
  readonly alone: number;
  /** Whether the trials support it. */
  readonly reliable: boolean;
  /** Beside an objective: its greatest share in a metric whose limit binds or was broken. */
  readonly limit?: { metric: number; share: number; reliable: boolean };
}

/** What the model of one metric says. */
export interface ModelView {
  /** Its position in `metrics`. */
  readonly metric: number;
  /** The parameter with the greatest share, in this metric or in a limit, comes first. */
  readonly importance: Share[];
  /** Which importances the trials cannot support, in words. Absent if they support all. */
  readonly doubt?: string;
  /** Most important first. */
  readonly slices: Slice[];
  /** `at` is the measured value. */
  readonly leftOut: Band[];
  /** The model check in words. */
  readonly verdict: string;
  /** The same in one word, where the model could be checked. */
  readonly quality?: 'good' | 'fair' | 'poor';
}

/** A simulated series of the best trial, beside its readings. */
export interface SeriesView {
  /** Its name. */
  readonly label: string;
  /** The unit to show beside it. */
  readonly unit?: string;
  /** How many values it has. Where the lists are shorter, they hold the means of even stretches. */
  readonly length: number;
  /** Null for a gap. */
  readonly measured: (number | null)[];
  /** One for each of `measured`. */
  readonly simulated: (number | null)[];
}

/** What the server answers when asked for a trial's files. */
export interface FileList {
  /** Paths within the trial's folder, with sizes in bytes. */
  readonly files: { path: string; size: number }[];
  /** Set where there are too many to list. */
  readonly isCut: boolean;
}

/** Everything that the charts are drawn from. */
export interface PageData {
  /** How often to ask the server for a newer page. Absent in a saved file. */
  readonly refreshMs?: number;
  /** Tells this page from a newer one. Absent in a saved file. */
  readonly revision?: string;
  /** Set where the server can be asked for a trial's files. */
  readonly hasFiles?: boolean;
  /** Positions in `MARKS`. */
  readonly marks: number[];
  /** 1 for a trial that was added, and not asked for. Absent if there is none. */
  readonly imported?: number[];
  /** What to call each source and each coarse level. */
  readonly related: string[];
  /** Positions in `related`, and null for a real trial. Absent if all are real. */
  readonly relations?: (number | null)[];
  /** With a fidelity, what each trial takes of the budget. */
  readonly costs?: number[];
  /** For each change of the question, how many trials there were. */
  readonly revisions: number[];
  /** The significant digits of the settings, where there are too many to keep whole. */
  readonly digits?: number;
  /** Milliseconds since `epoch`. */
  readonly started: (number | null)[];
  /** Milliseconds from then until the result came. */
  readonly durations: (number | null)[];
  /** Milliseconds since 1970. */
  readonly epoch: number;
  /** Each trial's failure reason and notes, as a position in `texts`. */
  readonly remarks: number[];
  /** The distinct remarks. */
  readonly texts: string[];
  /** Every parameter, in the order of the space. */
  readonly parameters: ParameterColumn[];
  /** The objectives first. */
  readonly metrics: MetricColumn[];
  /** The row of the best trial. */
  readonly best?: number;
  /** The row that predictions start from: the best, or else the latest result. */
  readonly anchor?: number;
  /** The row that the best is compared with. */
  readonly baseline?: number;
  /** The rows on the Pareto front. */
  readonly front: number[];
  /** The parameters that vary, most important first. */
  readonly ranking: number[];
  /** The series that are compared with measured data. */
  readonly series: SeriesView[];
  /** One for each metric that is modelled. */
  readonly models: ModelView[];
  /** The models themselves, if there are any. */
  readonly packed?: PackedModels;
}
