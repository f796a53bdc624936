// What the report embeds as JSON for its charts. Trials are held by column, and a row is a trial id.

/** How a trial is marked. `excluded` is complete and within its limits, but outside the present ranges. */
export const MARKS = ['feasible', 'infeasible', 'excluded', 'failed', 'pending', 'retracted'] as const;
export type Mark = (typeof MARKS)[number];

export interface Column {
  readonly label: string;
  readonly unit?: string;
  /** One for each trial. For a choice, positions in `levels`. */
  readonly values: (number | null)[];
}

export interface ParameterColumn extends Column {
  /** The values of a choice, as text. */
  readonly levels?: string[];
  readonly range: [number, number];
  readonly log: boolean;
  readonly integer: boolean;
}

export interface MetricColumn extends Column {
  readonly goal?: 'minimize' | 'maximize';
  /** The `min` and `max` that a constraint sets. */
  readonly limits: number[];
}

/** A prediction at `at`, with its 90% interval. */
export type Band = [at: number, mean: number, low: number, high: number];

/** What the model of one metric says. */
export interface ModelView {
  readonly metric: number;
  readonly importance: { parameter: number; share: number; alone: number }[];
  /** Most important first. Each runs through the design where the parameter is `through`. */
  readonly slices: { parameter: number; through: number; bands: Band[] }[];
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

export interface TerraceView {
  readonly parameters: [number, number];
  /** An archive of the trials by these two parameters alone. */
  readonly projected: Terrace[];
  /** The full archive, cut through the best trial. Absent where there is no third parameter. */
  readonly cut?: Terrace[];
  readonly best: [number, number];
}

export interface PageData {
  /** How often to ask the server for a newer page. Absent in a saved file. */
  readonly refreshMs?: number;
  readonly revision?: string;
  /** Positions in `MARKS`. */
  readonly marks: number[];
  /** Milliseconds since `epoch`. */
  readonly started: (number | null)[];
  readonly finished: (number | null)[];
  readonly epoch: number;
  /** Each trial's failure reason and notes, as a position in `texts`. */
  readonly remarks: number[];
  readonly texts: string[];
  readonly parameters: ParameterColumn[];
  /** The objectives first. */
  readonly metrics: MetricColumn[];
  /** The rows that have ended, in the order in which they did. */
  readonly order: number[];
  readonly best?: number;
  readonly baseline?: number;
  readonly front: number[];
  /** The parameters that vary, most important first. */
  readonly ranking: number[];
  readonly models: ModelView[];
  readonly terraces: TerraceView[];
}
