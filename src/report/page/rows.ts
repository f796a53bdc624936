// What is said of a trial, wherever it is shown.
import { MARKS, type Mark, type PageData, type ParameterColumn } from './data.js';
import { formatNumber, shorten, withUnit } from './format.js';
import { limitsOf } from './limits.js';
import { showParameter } from './scales.js';

/** A longer tooltip would not fit on a screen. */
const MOST_IN_TIP = { metrics: 8, settings: 20 };

/** How the trial in a row is marked. */
export function markOf(data: PageData, row: number): Mark {
  return MARKS[data.marks[row]];
}

/** The rows that have one of these marks, by id. */
export function rowsMarked(data: PageData, ...marks: Mark[]): number[] {
  const isWanted = MARKS.map((mark) => marks.includes(mark));
  return data.marks.map((mark, row) => (isWanted[mark] ? row : -1)).filter((row) => row >= 0);
}

/** The source or the coarse level that a trial is of, by its title. Undefined for a real trial. */
export function relationOf({ related, relations }: PageData, row: number): string | undefined {
  return related[relations?.[row] ?? -1];
}

/** Whether a trial of this problem was added, and not asked for. */
export function isImported(data: PageData, row: number): boolean {
  return data.imported?.[row] === 1 && markOf(data, row) !== 'source';
}

/** A mark in words. Without limits, nothing is called feasible. */
export function markText(data: PageData, mark: Mark): string {
  if (mark === 'feasible' && !data.metrics.some((metric) => limitsOf(metric).length > 0)) return 'complete';
  return { excluded: 'outside the ranges', lacking: 'lacks a metric' }[mark as string] ?? mark;
}

/** A trial's state, and where it came from. */
export function stateOf(data: PageData, row: number): string {
  const mark = markOf(data, row);
  if (mark === 'source') return relationOf(data, row)!;
  return (row === data.best ? 'best' : markText(data, mark)) + (isImported(data, row) ? ', imported' : '');
}

/** A trial's setting of one parameter, with its unit. */
export function settingOf(column: ParameterColumn, row: number): string {
  const value = column.values[row];
  if (value === null) return '(off)';
  return shorten(showParameter(column, value), 60) + (column.unit ? `\u00a0${column.unit}` : '');
}

/** A trial in a tooltip. It leaves out only the constants, or else says so. */
export function describeTrial(data: PageData, row: number): string {
  const metrics = data.metrics.flatMap(({ label, unit, values }) =>
    values[row] === null ? [] : [`${shorten(label, 36)}: ${withUnit(values[row], unit)}`],
  );
  const settings = data.parameters
    .filter(({ range: [low, high], values }) => low < high || values[row] !== low)
    .map((column) => `${shorten(column.label, 36)}: ${settingOf(column, row)}`);
  const shown = [...metrics.slice(0, MOST_IN_TIP.metrics), ...settings.slice(0, MOST_IN_TIP.settings)];
  const hidden = metrics.length + settings.length - shown.length;
  return [
    `Trial ${row}, ${shorten(stateOf(data, row), 50)}`,
    shorten(data.texts[data.remarks[row]], 60),
    ...shown,
    hidden > 0 && `… and ${formatNumber(hidden)} more: select the trial for all`,
  ]
    .filter(Boolean)
    .join('\n');
}
