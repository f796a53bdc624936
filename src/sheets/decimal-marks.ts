import { type DecimalMark, provenMark } from '../reading/numbers.js';
import type { Stored } from '../reading/rows.js';

/** The decimal marks that some cells prove to be in use. */
export function provenMarks(cells: Iterable<string>): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    const mark = /[.,]/.test(cell) ? provenMark(cell) : undefined;
    if (mark && marks.add(mark).size === 2) break;
  }
  return marks;
}

/** What is known about how a sheet writes numbers, seen from one column. */
export interface Evidence {
  readonly column: ReadonlySet<DecimalMark>;
  readonly sheet: ReadonlySet<DecimalMark>;
  /** Whether the column has a cell such as `1,234.5` or `1.234.567`, which is surely grouped in thousands. */
  readonly grouped: boolean;
  /** Empty for a workbook. Left out for a value that is typed on its own, outside any sheet. */
  readonly delimiter?: string;
  /** The `decimal` option. */
  readonly declared?: DecimalMark;
  /** Whether a workbook formats any cell of the column as a percentage. */
  readonly hasPercents?: boolean;
  /** What a workbook holds in the cell at hand, which leaves no mark to settle. */
  readonly stored?: Stored;
}

/** Typed values are read as cells are, with nothing around them: `1.234` is plain, and `1,234` is refused. */
export const TYPED: Evidence = { column: new Set(), sheet: new Set(), grouped: false };

/** Whether a cell holds two separators, so that one of them groups thousands. */
export function isGrouped(cell: string): boolean {
  return /\d[.,]\d{3}[.,]\d/.test(cell);
}

/**
 * The decimal mark for a cell such as `1,234` or `1.234`, which reads both ways; undefined if it stays open.
 *
 * A wrong guess is off by a thousand, so the two readings are not treated alike. The separator is taken as a
 * decimal mark where its neighbours use it as one. It is taken to group thousands only on the user's word or
 * where the column plainly does so: points in the settings that dowser wrote say nothing about the habits of
 * whoever typed the results.
 */
export function settleMark(cell: string, evidence: Evidence): DecimalMark | undefined {
  const { column, sheet, grouped, delimiter, declared } = evidence;
  const [separator, other] = cell.includes(',') ? ([',', '.'] as const) : (['.', ','] as const);
  const only = (marks: ReadonlySet<DecimalMark>, mark: DecimalMark): boolean =>
    marks.size === 1 && marks.has(mark);
  if (only(column, separator)) return separator;
  if (declared) return declared;
  if (only(column, other) && grouped) return other;
  if (column.size > 0) return undefined;
  if (only(sheet, separator)) return separator;
  // Semicolons are the sign of a spreadsheet that writes decimal commas, and groups with points.
  return separator === '.' && sheet.size === 0 && delimiter !== ';' ? '.' : undefined;
}
