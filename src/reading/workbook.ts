// The rows of an .xlsx file. SheetJS parses it: exceljs, which writes ours, fails on the charts and comments of other
// programs, and cannot tell a formula that was never calculated from one that gives empty text.
import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { show } from '../core/errors.js';
import type { Row, Stored } from './rows.js';
import { damaged, oversized, unpackWorkbook } from './workbook-archive.js';
import { type CellStyle, readCell } from './workbook-cells.js';
import { struckCells } from './workbook-fonts.js';
import { emptyInputs } from './workbook-formulas.js';

/** The most cells in a workbook, counting the empty ones that lie left of its last column in a row that is used. */
export const MAX_WORKBOOK_CELLS = 10_000_000;

/** A block of merged cells. Rows count from 1 and columns from 0, and both ends belong to it. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** One tab of a workbook. */
export interface Worksheet {
  readonly name: string;
  /** Those that hold anything, all equally long, as in a file that is saved as CSV. */
  readonly rows: readonly Row[];
  readonly merges: readonly Merge[];
}

/** The worksheets that hold anything, hidden ones too. `source` names the file in errors. */
export async function readWorkbook(bytes: Uint8Array, source: string): Promise<Worksheet[]> {
  const archive = await unpackWorkbook(bytes, source);
  const library = await import('@e965/xlsx');
  let book: WorkBook;
  try {
    // Without `cellStyles`, it does not say which rows are hidden.
    book = library.read(archive, {
      cellNF: true,
      cellStyles: true,
      sheetStubs: true,
      cellHTML: false,
      bookFiles: true,
    });
  } catch (error) {
    throw damaged(source, error);
  }
  const { WBProps, CalcPr } = (book.Workbook ?? {}) as WorkBook['Workbook'] & {
    CalcPr?: { fullCalcOnLoad?: string };
  };
  const style: CellStyle = {
    from1904: WBProps?.date1904 === true,
    isUncalculated: ['1', 'true'].includes(String(CalcPr?.fullCalcOnLoad)),
    isDateFormat: (library.SSF as { is_date: CellStyle['isDateFormat'] }).is_date,
  };
  const emptyInputOf = emptyInputs(book, library.utils);
  let room = MAX_WORKBOOK_CELLS;
  const spend = (cells: number): void => {
    if ((room -= cells) < 0) throw oversized(source, `spans more than ${MAX_WORKBOOK_CELLS} cells`);
  };
  return book.SheetNames.flatMap((name): Worksheet[] => {
    const sheet = book.Sheets[name] as WorkSheet | undefined;
    if (!sheet) throw damaged(source, `its worksheet ${show(name)} cannot be read`);
    if (sheet['!type'] === 'chart') return [];
    const struck = struckCells(book, name);
    const filled = Object.keys(sheet).flatMap((address): Filled[] => {
      if (address.startsWith('!')) return [];
      const cell = sheet[address] as CellObject;
      const [text, read] = readCell(cell, style);
      if (text === '') return [];
      const emptyInput = read && 'value' in read && emptyInputOf(cell, name);
      const stored = emptyInput ? { ...read, emptyInput } : read;
      return [{ ...library.utils.decode_cell(address), text, stored, isStruck: struck.has(address) }];
    });
    const rows = rowsOf(filled, sheet, spend);
    const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({
      top: s.r + 1,
      bottom: e.r + 1,
      left: s.c,
      right: e.c,
    }));
    for (const { top, bottom, left, right } of merges)
      spend(
        Math.max(
          1,
          Math.min(bottom - top + 1, rows.length) * Math.min(right - left + 1, rows[0]?.cells.length ?? 0),
        ),
      );
    return rows.length > 0 ? [{ name, rows, merges }] : [];
  });
}

/** A cell that holds anything, with its row and column counted from 0. */
interface Filled {
  readonly r: number;
  readonly c: number;
  readonly text: string;
  readonly stored?: Stored;
  readonly isStruck: boolean;
}

function rowsOf(filled: readonly Filled[], sheet: WorkSheet, spend: (cells: number) => void): Row[] {
  const width = filled.reduce((most, { c }) => Math.max(most, c + 1), 0);
  const positions = new Set(filled.map(({ r }) => r));
  spend(width * positions.size);
  const rows = new Map(
    [...positions].map((r) => [
      r,
      {
        cells: new Array<string>(width).fill(''),
        stored: [] as (Stored | undefined)[],
        struck: [] as number[],
      },
    ]),
  );
  for (const { r, c, text, stored, isStruck } of filled) {
    const row = rows.get(r)!;
    row.cells[c] = text;
    if (stored) row.stored[c] = stored;
    if (isStruck) row.struck.push(c);
  }
  return Array.from(rows, ([r, row]): Row => ({
    ...row,
    number: r + 1,
    line: r + 1,
    text: row.cells.join('\t'),
    isHidden: sheet['!rows']?.[r]?.hidden,
  })).sort((a, b) => a.number - b.number);
}
