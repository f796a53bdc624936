// Cells that were copied in a spreadsheet, and where they go in the table of results.
import { show } from '../../core/errors.js';
import { anyNumber } from '../../reading/numbers.js';
import { count } from '../../report/page/format.js';
import { fold } from '../../sheets/columns.js';
import type { BenchResult } from './bench.js';

/** The table, and the box in it that is pasted into. */
export interface PasteArea {
  readonly ids: readonly number[];
  readonly results: readonly BenchResult[];
  readonly row: number;
  readonly column: number;
  /** The names and labels that can head a column of a sheet. */
  readonly headings: readonly string[];
}

/** What a paste comes to. A `sheet` has a row of headings, by which the server matches its rows and columns. */
export type Paste =
  | { readonly kind: 'text' | 'sheet' }
  | { readonly kind: 'refused'; readonly message: string }
  | { readonly kind: 'cells'; readonly cells: readonly { id: number; name: string; text: string }[] };

/** A whole cell in quotes, as a spreadsheet copies one that holds a line break or a tab. */
const QUOTED_CELL = /(^|[\t\r\n])"((?:[^"]|"")*)"(?=$|[\t\r\n])/g;
/** A heading, and the unit in brackets after it. */
const WITH_UNIT = /^(.*?)\s*[([](.*)[)\]]$/;

/** A spreadsheet puts tabs between cells, and ends each row with a line break. */
function rowsOf(text: string): string[][] {
  const plain = text.replace(
    QUOTED_CELL,
    (_, before: string, cell: string) => before + cell.replaceAll('""', '"').replace(/\s+/g, ' '),
  );
  const lines = plain.replace(/(?:\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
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
export function planPaste(text: string, area: PasteArea): Paste {
  const rows = rowsOf(text);
  if (rows.flat().length === 1) return { kind: 'text' };
  const [ids, results] = [area.ids.slice(area.row), area.results.slice(area.column)];
  const series = results[0].kind === 'series' && pastedSeries(text);
  if (series) return { kind: 'cells', cells: [{ id: ids[0], name: results[0].name, text: series }] };

  const [first, ...below] = rows;
  const headed = first.map((cell) => area.results.find((result) => isHeadingOf(cell, result)));
  // Headings of results alone say which columns are meant, and nothing of which trials.
  if (headed.every((result) => result !== undefined) && new Set(headed).size === headed.length) {
    const isSeries = headed.some(({ kind }) => kind === 'series');
    return isSeries ? refuse('a series goes into its own box, without its heading') : lay(below, ids, headed);
  }
  const known = new Set(['id', 'trial', ...area.headings].map(fold));
  if (first.some((cell) => known.has(fold(cell)) || known.has(fold(cell.replace(WITH_UNIT, '$1')))))
    return first.length > 1
      ? { kind: 'sheet' }
      : refuse(`the heading ${show(first[0])} is not one of this table's results`);

  const filled = rows.filter((row) => row.some(Boolean));
  const leading = new Set(filled.map(([cell]) => cell));
  const areTrials = area.ids.filter((id) => leading.has(String(id))).length === filled.length;
  if (areTrials && filled.length > 1 && filled.some((row) => row.slice(1).some(Boolean)))
    return refuse(
      'the first column holds the numbers of the trials. If they are results, paste that column by itself',
    );
  return lay(rows, ids, results);
}

function isHeadingOf(cell: string, { name, label, unit }: BenchResult): boolean {
  const [, title, written] = WITH_UNIT.exec(cell) ?? [];
  const titles = written !== undefined && written === unit ? [cell, title] : [cell];
  return titles.some((one) => fold(one) === fold(name) || fold(one) === fold(label));
}

function refuse(cause: string): Paste {
  return {
    kind: 'refused',
    message: `Nothing was pasted: ${cause}. Copy only the results, or the whole sheet with its headings.`,
  };
}

function lay(rows: readonly string[][], ids: readonly number[], results: readonly BenchResult[]): Paste {
  const height = rows.findLastIndex((row) => row.some(Boolean)) + 1;
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  if (height > ids.length)
    return refuse(`you copied ${count(height, 'row')}, and the table has ${ids.length} from here down`);
  if (width > results.length)
    return refuse(`you copied ${count(width, 'column')}, and the table has ${results.length} from here on`);
  const cells = rows.flatMap((row, down) =>
    row.flatMap((cell, across) => (cell ? [{ id: ids[down], name: results[across].name, text: cell }] : [])),
  );
  return { kind: 'cells', cells };
}
