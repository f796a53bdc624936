// What the report embeds as JSON for its charts. Trials are held by column, and a row is a trial id.

/** How a trial is marked. `excluded` is complete and within its limits, but outside the present ranges. */
export const MARKS = ['feasible', 'infeasible', 'excluded', 'failed', 'pending', 'retracted'] as const;
/** One of `MARKS`. */
export type Mark = (typeof MARKS)[number];

/** A parameter or a metric, over all trials. */
export interface Column {
  /** What it is called on an axis. */
  readonly label: string;
  /** The unit to show beside it. */
  readonly unit?: string;
  /** One for each trial. For a choice, positions in `levels`. Null where a parameter is switched off. */
  readonly values: (number | null)[];
}

/** A parameter's values, and the shape of its axis. */
export interface ParameterColumn extends Column {
  /** The values that lie by position, as text. Any beyond `range` is held only while it is switched off. */
  readonly levels?: string[];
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
export interface MetricColumn extends Column {
  /** Set for an objective. */
  readonly goal?: 'minimize' | 'maximize';
  /** The value that it is to come near. Its distance from that is an objective in another column. */
  readonly target?: number;
  /** The `min` and `max` that a constraint sets. */
  readonly limits: number[];
}

/** A prediction at `at`, with its 90% interval. */
export type Band = [at: number, mean: number, low: number, high: number];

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
  /** In a study of candidates, the values along the slice that are one. */
  readonly candidates?: number[];
}

/** What the model of one metric says. */
export interface ModelView {
  /** Its position in `metrics`. */
  readonly metric: number;
  /** Each parameter's share of the variation, with its interactions and without, and whether the trials support it. */
  readonly importance: { parameter: number; share: number; alone: number; reliable: boolean }[];
  /** Which importances the trials cannot support, in words. Absent if they support all. */
  readonly doubt?: string;
  /** Most important first. */
  readonly slices: Slice[];
  /** `at` is the measured value. */
  readonly leftOut: Band[];
  /** The model check in words. */
  readonly verdict: string;
}

/** A cell of an archive, placed by its share of each range. A failure has no value. */
export type Terrace = [
  left: number,
  right: number,
  bottom: number,
  top: number,
  value: number | null,
  isWithinLimits: boolean,
];

/** The archive's terraces over one pair of parameters. */
export interface TerraceView {
  /** Their positions in the page's `parameters`. */
  readonly parameters: [number, number];
  /** An archive of the trials by these two parameters alone. */
  readonly projected: Terrace[];
  /** The full archive, cut through the best trial. Absent without a third parameter, or without `best`. */
  readonly cut?: Terrace[];
  /** Where the best trial lies, as shares of the two ranges. Absent where it has either switched off. */
  readonly best?: [number, number];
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
  /** Positions in `MARKS`. */
  readonly marks: number[];
  /** Milliseconds since `epoch`. */
  readonly started: (number | null)[];
  /** Like `started`, for when each result came. */
  readonly finished: (number | null)[];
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
  /** The rows that have ended, in the order in which they did. */
  readonly order: number[];
  /** The row of the best trial. */
  readonly best?: number;
  /** The row that it is compared with. */
  readonly baseline?: number;
  /** The rows on the Pareto front. */
  readonly front: number[];
  /** The parameters that vary, most important first. */
  readonly ranking: number[];
  /** The series that are compared with measured data. */
  readonly series: SeriesView[];
  /** One for each metric that is modelled. */
  readonly models: ModelView[];
  /** One for each pair of the most important parameters. */
  readonly terraces: TerraceView[];
}
