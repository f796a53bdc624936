import { DowserError, show } from '../core/errors.js';

/** Checking stops here: by then the fault is the whole sheet's, and more would only cost time and memory. */
export const MAX_PROBLEMS = 1000;

/** Something to say about a row of a sheet, or about one of its cells. */
export interface Finding {
  /** The worksheet's name, in a workbook. */
  readonly worksheet?: string;
  /** Counted from 1, as a spreadsheet shows it. */
  readonly row: number;
  /** The column's name. */
  readonly column?: string;
  /** The cell's address in a spreadsheet, such as `D4`. */
  readonly cell?: string;
  /** The cause and the remedy, without the place. */
  readonly message: string;
}

/** A sheet that was refused as a whole. Its code is `INVALID_SHEET`. */
export class SheetError extends DowserError {
  /** Every bad cell, in the order of the sheet. */
  readonly problems: readonly Finding[];

  constructor(source: string, problems: readonly Finding[], outcome = 'nothing was imported') {
    const sorted = problems.toSorted((a, b) => a.row - b.row);
    const lines = sorted.map((problem) => `  ${describeFinding(problem)}`);
    if (sorted.length >= MAX_PROBLEMS) lines.push('  The rest of the sheet was not checked.');
    const count = sorted.length === 1 ? 'a problem' : `${sorted.length} problems`;
    super('INVALID_SHEET', [`${source} has ${count}, so ${outcome}:`, ...lines].join('\n'));
    this.problems = sorted;
  }
}

/** A finding as one line that starts with its place. */
export function describeFinding({ worksheet, row, column, cell, message }: Finding): string {
  const tab = worksheet === undefined ? '' : `worksheet ${show(worksheet)}, `;
  return `${tab}row ${row}${column === undefined ? '' : `, column ${column}`}${cell ? ` (${cell})` : ''}: ${message}`;
}

/** A column of one sheet: its name, and its position counted from 0 where the sheet has it. */
export interface Place {
  readonly name: string;
  readonly index?: number;
}

/** Gathers what is wrong with a sheet, so that one pass over it can report everything. */
export class Findings {
  readonly problems: Finding[] = [];
  readonly warnings: Finding[] = [];

  /** `outcome` completes the sentence "It has a problem, so ...". */
  constructor(
    private readonly file: string,
    private readonly outcome?: string,
    private readonly tab?: Pick<Finding, 'worksheet'>,
  ) {}

  /** What errors call the sheet. */
  get source(): string {
    return this.tab ? `${this.file}, worksheet ${show(this.tab.worksheet)},` : this.file;
  }

  /** New findings, about one worksheet of this file. */
  about(worksheet: string): Findings {
    return new Findings(this.file, this.outcome, { worksheet });
  }

  refuse(row: number, place: Place | undefined, message: string): undefined {
    if (this.problems.push({ ...this.tab, ...finding(row, place, message) }) >= MAX_PROBLEMS)
      this.throwIfRefused();
  }

  warn(row: number, place: Place | undefined, message: string): undefined {
    this.warnings.push({ ...this.tab, ...finding(row, place, message) });
  }

  throwIfRefused(): void {
    if (this.problems.length > 0) throw new SheetError(this.file, this.problems, this.outcome);
  }
}

function finding(row: number, place: Place | undefined, message: string): Finding {
  if (!place) return { row, message };
  if (place.index === undefined) return { row, column: place.name, message };
  return { row, column: place.name, cell: `${columnLetters(place.index)}${row}`, message };
}

/** A, B, ... Z, AA, AB, ... */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
