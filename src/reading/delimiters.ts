import { DowserError } from '../core/errors.js';
import { isComment, isNumber } from './cells.js';
import { linesOf } from './lines.js';
import { type Row, RowSplitter, WHITESPACE } from './rows.js';

/** In order of preference: commas also occur inside numbers, so they lose a tie. */
export const DELIMITERS = ['\t', ';', '|', ','] as const;

/** How much of a text is looked at to find its delimiter. */
export const SAMPLE_CHARACTERS = 1 << 16;
/** How many rows are looked at to find a delimiter or a header. */
export const SAMPLE_ROWS = 100;

/** The first rows of a text under one delimiter, as far as they can be parsed. */
export function sampleRows(body: string, delimiter: string): Row[] {
  const splitter = new RowSplitter(delimiter);
  const rows: Row[] = [];
  try {
    for (const line of linesOf(body.slice(0, SAMPLE_CHARACTERS))) {
      const row = splitter.push(line);
      if (row && rows.push(row) === SAMPLE_ROWS) break;
    }
  } catch (error) {
    if (!(error instanceof DowserError)) throw error;
  }
  return rows;
}

/** The delimiter that cuts the most of the first rows into one same number of cells; a comma if none cuts any. */
export function detectDelimiter(body: string): string {
  let [best, most] = [',', 0];
  for (const delimiter of [...DELIMITERS, WHITESPACE]) {
    const rowsByWidth = new Map<number, number>();
    for (const row of sampleRows(body, delimiter)) {
      const { length } = row.cells;
      if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + weightOf(row));
    }
    const agreeing = Math.max(0, ...rowsByWidth.values());
    if (agreeing > most) [best, most] = [delimiter, agreeing];
  }
  return best;
}

function weightOf(row: Row): number {
  const { cells, spaced, text } = row;
  if (isComment(row)) return 0;
  // Blanks occur in any text, so only numbers side by side speak for them: `1,5 2,5`, but not `1, 5`.
  if (spaced)
    return !/[\t;|]/.test(text) && cells.every((cell) => /[\d.]$/.test(cell) && isNumber(cell)) ? 2 : 0;
  // The wrong delimiter cuts through quoted cells, and leaves their quotes behind.
  return cells.some((cell) => cell.includes('"')) ? 0.5 : 1;
}
