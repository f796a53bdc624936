import type { ParameterDefinition, ParamValue } from '../space/definition.js';
import { rangeOf } from './columns.js';

/** A value as a cell gives it, with the worth of its last digit: 0 for a choice. */
export interface Setting {
  readonly value: ParamValue;
  readonly resolution: number;
}

/** Spreadsheets keep 15 significant digits, and some cut the rest off rather than round it. */
const STORAGE_ERROR = 2e-14;

/** A number that no display has rounded, such as a workbook's. It may still have been cut to 15 digits. */
export function exactly(value: number): { readonly value: number; readonly resolution: number } {
  return { value, resolution: STORAGE_ERROR * Math.abs(value) };
}

/**
 * How far the number behind a cell can lie from what the cell shows. A short whole number is taken at its
 * word: someone who types 12 does not mean 12.4.
 */
export function slack({ value, resolution }: Setting): number {
  if (typeof value !== 'number') return 0;
  const half = resolution < 1 ? resolution / 2 : Math.min(resolution / 2, Math.abs(value) / 200);
  return half + STORAGE_ERROR * Math.abs(value);
}

/** Whether a cell could be a spreadsheet's way of showing a recorded value. */
export function shows(cell: Setting, recorded: ParamValue | undefined): boolean {
  if (typeof cell.value !== 'number' || typeof recorded !== 'number') return cell.value === recorded;
  return Math.abs(cell.value - recorded) <= slack(cell);
}

/** Whether a value, rounded to a cell's digits, gives that cell. Unlike in `shows`, 12 may be 12.4. */
export function mayRound({ value, resolution }: Setting, exact: ParamValue): boolean {
  if (typeof value !== 'number' || typeof exact !== 'number') return value === exact;
  return Math.abs(value - exact) <= resolution / 2 + STORAGE_ERROR * Math.abs(value);
}

/**
 * How coarsely a spreadsheet can have rounded a cell of this column: to no fewer decimals, or significant digits, than
 * any other shows. Among 0.057 and 0.153, a 0.2 was typed.
 */
export function columnResolution(column: readonly Setting[]): (cell: Setting) => number {
  const { finest, longest } = precisionOf(column);
  // With so many significant digits, the last one's share of a number varies tenfold.
  return ({ value, resolution }) =>
    Math.min(resolution, Math.max(finest, 10 * longest * Math.abs(value as number) || 0));
}

function relative({ value, resolution }: Setting): number {
  return resolution / Math.abs(value as number);
}

/** The least worth of a last digit in a column: as it is, and as a share of its number. */
function precisionOf(column: readonly Setting[]): { finest: number; longest: number } {
  const cells = column.filter(({ resolution }) => resolution > 0);
  return {
    finest: cells.reduce((least, cell) => Math.min(least, cell.resolution), Infinity),
    longest: cells.reduce((least, cell) => Math.min(least, relative(cell)), Infinity),
  };
}

/**
 * Whether a cell is the setting that was asked for, merely rounded, and not a correction.
 *
 * Digits alone cannot tell: 2.5 is both a rounding of 2.537 and a plausible weighing. So a cell counts as rounded
 * only where that loses nothing worth having: it agrees to three significant digits or three decimals, and to a
 * thousandth of the range. Anything else is recorded as written, which is also what its reader will have set.
 */
export function isMereRounding(cell: Setting, asked: ParamValue, parameter: ParameterDefinition): boolean {
  if (!shows(cell, asked)) return false;
  const bounds = rangeOf(parameter);
  if (typeof cell.value !== 'number' || typeof asked !== 'number' || !bounds) return true;
  const { low, high, log } = bounds;
  const range = log ? asked * Math.log(high / low) : high - low;
  const thirdDigit = 10 ** (Math.floor(Math.log10(Math.abs(asked))) - 2);
  const harmless = Math.min(Math.max(thirdDigit, 1e-3) / 2, range / 1000);
  return Math.abs(cell.value - asked) <= harmless + 1e-9 * Math.abs(asked);
}

/**
 * Judges each cell's precision by its column, which a spreadsheet rounds alike. A short cell among far longer
 * ones was typed, and is taken at its word. A whole number among decimals may have lost its zeros.
 */
export function alignResolutions(rows: readonly Map<string, Setting>[], name: string): void {
  const { finest, longest } = precisionOf(rows.flatMap((row) => row.get(name) ?? []));
  for (const row of rows) {
    const cell = row.get(name);
    if (!cell?.resolution) continue;
    const size = Math.abs(cell.value as number);
    if (size > 0 && relative(cell) > Math.max(1e5 * longest, 1e-5)) {
      row.set(name, { ...cell, resolution: 100 * longest * size });
    } else if (cell.resolution === 1 && finest > size / 100) {
      row.set(name, { ...cell, resolution: finest });
    }
  }
}
