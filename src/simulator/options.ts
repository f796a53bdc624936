import type { Path } from '../space/definition.js';

/** How many numbers become one. */
export type Reduction = 'sum' | 'mean' | 'min' | 'max' | 'first' | 'last';

/** Which of several matches is meant: the first, the last, or one counted from 1. */
export type Occurrence = 'first' | 'last' | number;

/** What all metrics that are read from a program's output share. */
interface FromOutput {
  /** A file in the attempt's folder. Without one, the metric is read from standard output. */
  readonly file?: string;
  /** The decimal mark, for output in which `1,234` could be read either way. */
  readonly decimal?: '.' | ',';
  /** Reads a letter after a number as a factor: `950.0p` and `2Meg` as `spice` has them, or `4.7k` and `2M` as `si` does. */
  readonly prefixes?: 'spice' | 'si';
  /** Which match to read. By default the last of a marker, a pattern or JSON records; several tables are refused. */
  readonly occurrence?: Occurrence;
}

/** What the metrics that are found among text share. */
interface FromText extends FromOutput {
  /** Reads every match, as a series. It does not go with `occurrence`. */
  readonly reduce?: 'none';
}

/** A number that follows a marker, on the same line. */
export interface MarkerMetric extends FromText {
  /** The text that stands before the number. */
  readonly after: string;
  /** Which of the numbers after the marker, counted from 1. By default the number must follow it directly. */
  readonly nth?: number;
}

/** The number that a regular expression captures in its first group. */
export interface RegexMetric extends FromText {
  /** In JavaScript's syntax. `^` and `$` match at each line. */
  readonly regex: string;
}

/** A number, or a list of numbers, in a JSON document or in JSON Lines. */
export interface JsonMetric extends FromOutput {
  /** Keys and positions: `totals.kwh`, `zones[0].peak`, `history[-1]`, `zones[*].kwh`. */
  readonly path: string;
  /** Makes one number of a list, or of the numbers in all the records of JSON Lines. `none` keeps the series. */
  readonly reduce?: Reduction | 'none';
  /** Whether records that lack the path are passed over. By default they fail the attempt. */
  readonly skipEmpty?: boolean;
}

/** Which rows of a table count. */
export interface RowChoice {
  /** A condition on a row's columns, such as `Time > 5`. */
  readonly where?: string;
  /** Only so many at the end, of those that meet `where`. A shorter table counts whole. */
  readonly last?: number;
}

/** What the metrics that are read from a table share. */
interface FromTable extends FromOutput {
  /** Words that stand above the table, for a file that holds several. */
  readonly table?: string;
  /** The label of the row to read, or its number in the first column. */
  readonly row?: string | number;
  /** Which rows count. By default all but the summaries. */
  readonly rows?: RowChoice;
  /** Needed unless a single row counts. An `integral` follows the trapezoid rule, and needs `over`. `none` keeps the series. */
  readonly reduce?: Reduction | 'integral' | 'none';
  /**
   * The column, such as the time, along which an `integral` or a `mean` is taken by the trapezoid rule; or the times of
   * a series, which a campaign holds against those of its measurements.
   */
  readonly over?: string | number;
  /** One character, or `whitespace`. Commas, semicolons, tabs, bars and blanks are found without it. */
  readonly delimiter?: string;
  /** How many rows come before the numbers, not counting empty ones. Needed only where that is in doubt. */
  readonly headerRows?: number;
  /** Whether empty cells, and lines of text among the rows, are passed over. By default they fail the attempt. */
  readonly skipEmpty?: boolean;
  /** Settles rows that may sum up the others: `skip` leaves them out, and `keep` counts every row. */
  readonly summaryRows?: 'skip' | 'keep';
}

/** A column of a table. */
export interface ColumnMetric extends FromTable {
  /** Its name, or its position counted from 1. */
  readonly column: string | number;
}

/**
 * A number computed from other metrics and the parameters. With a `file` or any other key of a table, it is
 * computed for each row, from that row's columns and the parameters.
 */
export interface FormulaMetric extends FromTable {
  /** Such as `CL / CD`. A column with blanks in its name stands in backticks, and `$2` is the second column. */
  readonly formula: string;
}

/** A metric that is read from a table. */
export type TableMetric = ColumnMetric | FormulaMetric;

/** Where the number of one metric comes from. */
export type MetricSource = MarkerMetric | RegexMetric | JsonMetric | ColumnMetric | FormulaMetric;

/** Output that marks an attempt as failed, whatever its exit code. Give `contains` or `regex`. */
export interface FailureRule {
  /** A file in the attempt's folder. Without one, standard output and standard error are searched. */
  readonly file?: string;
  /** Text that marks a failure wherever it stands. */
  readonly contains?: string;
  /** A regular expression that marks a failure wherever it matches. */
  readonly regex?: string;
}

/** How to run a program on one set of parameters and read its results: the `simulator` of a campaign file. */
export interface SimulatorOptions {
  /** The program and its arguments, or several such lists to run in turn. No shell is involved. */
  readonly command: readonly string[] | readonly (readonly string[])[];
  /**
   * The conditions under which each design is run, by name, each with the settings that `{{case.weather}}` and the like
   * stand for. Every metric is then a series with a value a case, in this order.
   */
  readonly cases?: Readonly<Record<string, Readonly<Record<string, string | number | boolean>>>>;
  /** The files to write into each attempt's folder, each with the template it is filled from. */
  readonly templates?: Readonly<Record<string, string>>;
  /** How templates mark a placeholder: `{{name}}`, the default, or GenOpt's `%name%`. */
  readonly placeholders?: 'braces' | 'percent';
  /** Files and folders to copy into each attempt's folder. */
  readonly copy?: readonly string[];
  /** Environment variables to add. Their values may hold placeholders. */
  readonly env?: Readonly<Record<string, string>>;
  /** The exit codes that mean success. By default, 0 alone. */
  readonly exitCodes?: readonly number[];
  /** How long one attempt may take, at one case if there are cases. */
  readonly timeoutSeconds?: number;
  /** Output that marks an attempt as failed. */
  readonly failOn?: FailureRule | readonly FailureRule[];
  /** Where each number is, by the metric's name. */
  readonly metrics: Readonly<Record<string, MetricSource>>;
  /** Whose folders stay on disk: those of all attempts, the default, of the best trials, of failed ones, or of none. */
  readonly keep?: 'all' | 'best' | 'failed' | 'none';
}

/** The files in an attempt's folder that take the program's standard output and standard error. */
export const OUTPUT_LOG = 'stdout.log';
/** See {@link OUTPUT_LOG}. */
export const ERROR_LOG = 'stderr.log';

/** The commands to run in turn, each with its place in the options. */
export function stepsOf({ command }: SimulatorOptions): { words: readonly string[]; field: Path }[] {
  if (!Array.isArray(command[0])) return [{ words: command as string[], field: ['command'] }];
  return (command as string[][]).map((words, index) => ({ words, field: ['command', index] }));
}

/** Whether a metric is worked out from others, and not read from a file. */
export function isFormula(source: MetricSource): source is FormulaMetric {
  return 'formula' in source && Object.keys(source).length === 1;
}

/** The names of the metrics that are series. */
export function seriesOf({ metrics, cases }: SimulatorOptions): string[] {
  return Object.keys(metrics).filter((name) => cases !== undefined || metrics[name].reduce === 'none');
}

/** The rules of `failOn`, each with its place in the options. */
export function rulesOf({ failOn = [] }: SimulatorOptions): { rule: FailureRule; field: Path }[] {
  if (!Array.isArray(failOn)) return [{ rule: failOn as FailureRule, field: ['failOn'] }];
  return failOn.map((rule: FailureRule, index) => ({ rule, field: ['failOn', index] }));
}
