// Cells that were copied in a spreadsheet, and where they go in the table of results.
import { anyNumber } from '../../reading/numbers.js';
import { count } from '../../report/page/format.js';
import { fold } from '../../sheets/columns.js';
import type { BenchResult } from './bench.js';

/** The part of the table from the cell that is pasted into, down and to the right. */
export interface PasteArea {
  readonly ids: readonly number[];
  readonly results: readonly BenchResult[];
  /** The names and labels that can head a column of a sheet. */
  readonly headings: readonly string[];
}

/** What a paste comes to. A `sheet` has a row of headings, by which the server matches its rows and columns. */
export type Paste =
  | { readonly kind: 'text' | 'sheet' }
  | { readonly kind: 'refused'; readonly message: string }
  | { readonly kind: 'cells'; readonly cells: readonly { id: number; name: string; text: string }[] };

/** A spreadsheet puts tabs between cells, and ends each row with a line break. */
function rowsOf(text: string): string[][] {
  const lines = text.replace(/(?:\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
  return lines.map((line) => line.split('\t').map((cell) => cell.trim()));
}

/** One row or one column of numbers as a series; undefined for anything else. */
export function pastedSeries(text: string): string | undefined {
  const rows = rowsOf(text);
  const cells = rows.flat();
  const isLine = rows.length === 1 || rows.length === cells.length;
  const isNumbers = cells.every((cell) => cell === '' || anyNumber(cell) !== undefined);
  return cells.length > 1 && isLine && isNumbers ? cells.map((cell) => cell || 'null').join('; ') : undefined;
}

/** Lays copied cells over the table. An empty one leaves its place as it is, and nothing is ever cut off to fit. */
export function planPaste(text: string, { ids, results, headings }: PasteArea): Paste {
  const rows = rowsOf(text);
  if (rows.flat().length === 1) return { kind: 'text' };
  const series = results[0].kind === 'series' && pastedSeries(text);
  if (series) return { kind: 'cells', cells: [{ id: ids[0], name: results[0].name, text: series }] };

  const known = new Set(['id', 'trial', ...headings].map(fold));
  const hasHeadings = rows[0].some((cell) => known.has(fold(cell.replace(/\s*[([].*[)\]]$/, ''))));
  if (hasHeadings && rows[0].length > 1) return { kind: 'sheet' };
  const refuse = (cause: string): Paste => ({
    kind: 'refused',
    message: `Nothing was pasted: ${cause}. Copy only the results, or the whole sheet with its headings.`,
  });
  if (hasHeadings) return refuse('the first cell is a heading');

  const height = rows.findLastIndex((row) => row.some(Boolean)) + 1;
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  if (height > ids.length)
    return refuse(`you copied ${count(height, 'row')}, and the table has ${ids.length} from here down`);
  if (width > results.length)
    return refuse(`you copied ${count(width, 'column')}, and the table has ${results.length} from here on`);
  if (width > 1 && height > 1 && rows.slice(0, height).every(([first], row) => first === String(ids[row])))
    return refuse('the first column holds the numbers of the trials');
  const cells = rows.flatMap((row, down) =>
    row.flatMap((cell, across) => (cell ? [{ id: ids[down], name: results[across].name, text: cell }] : [])),
  );
  return { kind: 'cells', cells };
}
