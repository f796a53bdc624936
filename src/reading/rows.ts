import { DowserError } from '../core/errors.js';
import { blankSeparated } from './blanks.js';
import { isValue } from './cells.js';
import { linesOf } from './lines.js';

/** The most characters in one row. It also bounds what a quote that is never closed can swallow. */
export const MAX_ROW_CHARACTERS = 1 << 20;

/** The delimiter of a table whose cells are set apart by any run of blanks. */
export const WHITESPACE = 'whitespace';

/**
 * What a workbook's cell is, where it is no text. A `percent` holds the fraction, a `unit` is one that the format
 * shows, and a `formula` is one without a value. `emptyInput` is an empty cell that the number was calculated from.
 */
export type Stored =
  | { readonly kind: 'number'; readonly value: number; readonly unit?: string; readonly emptyInput?: string }
  | { readonly kind: 'percent'; readonly value: number; readonly emptyInput?: string }
  | { readonly kind: 'date' | 'error' | 'formula' };

/** One row that holds anything, from text, HTML or any other source of cells. */
export interface Row {
  /** Counted from 1, as a spreadsheet shows it: empty rows count, a `sep=` line does not. */
  readonly number: number;
  /** Trimmed. */
  readonly cells: readonly string[];
  /** The line of the file on which it starts. */
  readonly line: number;
  /** As it stands in the file. */
  readonly text: string;
  /** Set where blanks part the cells, so that a name or a label may have been cut in two. */
  readonly spaced?: boolean;
  /** Set on the last row of a file that has no line break after it, and so may be cut off. */
  readonly isUnended?: boolean;
  /** The level of a heading in HTML, from 1 to 6. */
  readonly rank?: number;
  /** What the file's own markup says: that this lies outside every table, at the foot of one, or atop a page. */
  readonly markup?: 'outside' | 'foot' | 'page';
  /** In a workbook, what each cell is that is no text. */
  readonly stored?: readonly (Stored | undefined)[];
  /** Set where a workbook hides the row, or filters it out. */
  readonly isHidden?: boolean;
  /** The positions of the cells that a workbook strikes through. */
  readonly struck?: readonly number[];
}

const QUOTE = 0x22;

/** Excel's first line that names the delimiter. */
const DECLARATION = /^"?sep=([^\r\n"])"?[ \t,;]*(?:\r\n|\r|\n|$)/i;

/** The top of a page as Fortran prints it. From there on, the first character of a line steers the printer. */
const PAGE_TOP = /^1\s.*\bPAGE +\d+\s*$/;
/** Nastran's title, subtitle, and label with the subcase. */
const PAGE_TOP_LINES = 3;

/** Takes Excel's `sep=;` line off the start of a text. */
export function splitDeclaration(text: string): { readonly declared?: string; readonly body: string } {
  const match = DECLARATION.exec(text);
  return match ? { declared: match[1], body: text.slice(match[0].length) } : { body: text };
}

/**
 * Cuts lines into rows, as RFC 4180 has it, and keeps a quote that is not around a whole cell as text.
 * Stream parsers such as csv-parse take longer over a large file than all the rest of reading it.
 */
export class RowSplitter {
  private lines = 0;
  private rows = 0;
  private width = 0;
  /** The line on which the current page starts, in a file that has pages. */
  private pageTop?: number;
  /** A row whose last cell is in quotes that are still open. */
  private open?: { readonly line: number; text: string; readonly cells: string[]; cell: string };

  /** `source` names the text in errors. */
  constructor(
    private readonly delimiter: string,
    private readonly source?: string,
  ) {}

  /** The row that this line completes, if it holds anything. */
  push(text: string): Row | undefined {
    const line = ++this.lines;
    if (line === 1 && DECLARATION.test(text)) return undefined;
    if (this.delimiter === WHITESPACE) return this.spacedRow(text);
    if (this.open) return this.quotedRow(text);
    // Rows are mostly as wide as the one before, and a list that need not grow is much quicker to fill.
    const cells = new Array<string>(this.width);
    let count = 0;
    for (let start = 0, end = -1; end < text.length; start = end + this.delimiter.length) {
      end = this.cellEnd(text, start);
      let cell = trimmed(text, start, end);
      if (cell.charCodeAt(0) === QUOTE) {
        const close = text.indexOf('"', start + 1);
        end = close + 1;
        const isPlain =
          close > 0 && text[start] === '"' && (end === text.length || text[end] === this.delimiter);
        if (!isPlain) return this.quotedRow(text);
        cell = trimmed(text, start + 1, close);
      }
      cells[count++] = cell;
    }
    if (count !== this.width) cells.length = this.width = count;
    return this.row(cells, line, text);
  }

  /** Refuses a text that ends inside quotes. */
  end(): void {
    if (this.open) throw this.badQuote('is never closed');
  }

  private row(cells: string[], line: number, text: string): Row | undefined {
    const number = ++this.rows;
    return cells[0] || cells.some(Boolean) ? { number, cells, line, text, spaced: false } : undefined;
  }

  private spacedRow(given: string): Row | undefined {
    if (given[0] === '1' && given.includes('PAGE') && PAGE_TOP.test(given)) this.pageTop = this.lines;
    const text = this.pageTop ? given.replace(/^[01+](?=\s|$)/, ' ') : given;
    const number = ++this.rows;
    const cells = blankSeparated(text);
    if (cells.length === 0) return undefined;
    const row = { number, cells, line: this.lines, text, spaced: true };
    const isAtop =
      this.pageTop !== undefined && this.lines < this.pageTop + PAGE_TOP_LINES && !cells.every(isValue);
    return isAtop ? { ...row, markup: 'page' } : row;
  }

  /** The slow way, for quotes with blanks around them, or with quotes or line breaks inside. */
  private quotedRow(text: string): Row | undefined {
    const resumed = this.open;
    const row = resumed ?? { line: this.lines, text, cells: [], cell: '' };
    if (resumed) row.text += `\n${text}`;
    if (row.text.length > MAX_ROW_CHARACTERS) {
      const problem = `is longer than ${MAX_ROW_CHARACTERS} characters. Look for a quote that is never closed.`;
      throw new DowserError('LIMIT_EXCEEDED', `${this.place()} ${problem}`);
    }
    this.open = undefined;
    for (let start = 0, isInside = resumed !== undefined; start <= text.length; isInside = false) {
      let end = this.cellEnd(text, start);
      let cell = trimmed(text, start, end);
      if (isInside || cell[0] === '"') {
        const from = isInside ? start : text.indexOf('"', start) + 1;
        const close = closingQuote(text, from);
        const inner = (isInside ? `${row.cell}\n` : '') + text.slice(from, close < 0 ? undefined : close);
        if (close < 0) {
          this.open = Object.assign(row, { cell: inner });
          return undefined;
        }
        end = this.cellEnd(text, close + 1);
        const isWhole = trimmed(text, close + 1, end) === '';
        // It has swallowed the rows up to the opening quote of some other cell.
        if (isInside && !isWhole) throw this.badQuote('is out of place');
        cell = (
          isWhole ? (inner.includes('"') ? inner.replaceAll('""', '"') : inner) : text.slice(start, end)
        ).trim();
      }
      row.cells.push(cell);
      start = end + this.delimiter.length;
    }
    return this.row(row.cells, row.line, row.text);
  }

  private cellEnd(text: string, from: number): number {
    const end = text.indexOf(this.delimiter, from);
    return end < 0 ? text.length : end;
  }

  private place(): string {
    return `${this.source === undefined ? '' : `${this.source}, `}row ${this.rows + 1}`;
  }

  private badQuote(problem: string): DowserError {
    const remedy = 'Put quotes around the whole cell, and double those inside it.';
    return new DowserError('INVALID_SHEET', `${this.place()}: a quote ${problem}. ${remedy}`);
  }
}

function trimmed(text: string, start: number, end: number): string {
  const cell = text.slice(start, end);
  return start < end && isVisible(text.charCodeAt(start)) && isVisible(text.charCodeAt(end - 1))
    ? cell
    : cell.trim();
}

function isVisible(code: number): boolean {
  return code > 0x20 && code < 0x7f;
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** The rows of a text that hold anything. They may differ in length. `source` names the text in errors. */
export function parseRows(body: string, delimiter: string, source: string, maxRows = Infinity): Row[] {
  const splitter = new RowSplitter(delimiter, source);
  const rows: Row[] = [];
  for (const line of linesOf(body)) {
    const row = splitter.push(line);
    if (row && rows.push(row) > maxRows) throw tooManyRows(source, maxRows);
  }
  splitter.end();
  return rows;
}

/** The error for a table past its limit of rows. */
export function tooManyRows(source: string, maxRows: number): DowserError {
  return new DowserError('LIMIT_EXCEEDED', `${source} has more than ${maxRows} rows. Split it into several.`);
}
