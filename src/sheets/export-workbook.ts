import type { DataValidation, Style, Workbook, Worksheet } from 'exceljs';
import { checkOptions } from '../core/options.js';
import type { ParamValue } from '../space/definition.js';
import type { StudyView } from '../study/study-view.js';
import { choicesOf, type Column, isConstant, isRequired, isResult, levelsOf } from './columns.js';
import { type Cell, type ExportOptions, TABLE_RULES, type TableColumn, tableOf } from './export-table.js';
import { columnLetters } from './findings.js';
import { CHOICES_WORKSHEET } from './formats.js';
import { guardText } from './text-cells.js';

/** Excel takes a file for damaged if it passes any of these. */
const MOST_CHARACTERS = { cell: 32_767, list: 255, prompt: 255 };
/** In characters. The least leaves room to write by hand on a printout. */
const WIDTH = { least: 6, toFill: 14, most: 50, ofNumber: 11, margin: 4 };
/** The format under which a spreadsheet takes what is typed as it is, be it `007`, `1-2` or `=A1`. */
const AS_TEXT = '@';
const COLOURS = { header: 'FFDDE3EA', needed: 'FFFFF2B3', optional: 'FFFFFBE6', line: 'FFB8BEC6' };

/** Which trials {@link exportWorkbook} writes, and whether as a sheet to fill in. */
export type WorkbookExportOptions = Omit<ExportOptions, 'delimiter' | 'decimal'>;

/**
 * A study's trials as the bytes of an `.xlsx` file, with the columns of {@link exportCsv}. Numbers keep every digit, and
 * text stays text. Choices have drop-down lists, and the results that are still to come are marked.
 */
export function exportWorkbook<P>(study: StudyView<P>, options?: WorkbookExportOptions): Promise<Uint8Array>;
export async function exportWorkbook(
  study: StudyView,
  options: WorkbookExportOptions = {},
): Promise<Uint8Array> {
  checkOptions('exportWorkbook', options, TABLE_RULES);
  const { trials, columns } = tableOf(study, options, 'exportWorkbook');
  const { default: excel } = await import('exceljs');
  const workbook = Object.assign(new excel.Workbook(), { creator: 'dowser', lastModifiedBy: 'dowser' });
  const worksheet = workbook.addWorksheet('Trials', {
    views: [{ state: 'frozen', xSplit: 1, ySplit: 1 }],
    pageSetup: { orientation: 'landscape', fitToPage: true, fitToHeight: 0, printTitlesRow: '1:1' },
  });
  const isOpen = trials.map(({ state }) => options.worksheet === true || state === 'pending');
  columns.forEach((column, index) => {
    writeColumn(worksheet, index + 1, column, isOpen);
    const validation = column.column && validationOf(column.column, workbook);
    if (validation && trials.length > 0) validate(worksheet, index, trials.length, validation);
  });
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

/** `isOpen` says of each row whether it is to be filled in. */
function writeColumn(
  worksheet: Worksheet,
  position: number,
  { title, column, cells }: TableColumn,
  isOpen: readonly boolean[],
): void {
  const isText = !column || holdsText(column);
  const isToFill = column !== undefined && isResult(column);
  const width = cells.reduce<number>(
    (most, cell) =>
      Math.max(
        most,
        Math.min(String(cell ?? '').length, typeof cell === 'number' ? WIDTH.ofNumber : Infinity),
      ),
    Math.max(title.length, isToFill ? WIDTH.toFill : WIDTH.least),
  );
  Object.assign(worksheet.getColumn(position), {
    width: Math.min(width + WIDTH.margin, WIDTH.most),
    // For the rows that are added by hand.
    ...(isText && { style: { numFmt: AS_TEXT } }),
  });
  const head = Object.assign(worksheet.getCell(1, position), {
    value: cellValue(title),
    style: {
      ...styleOf(isText, COLOURS.header),
      numFmt: AS_TEXT,
      font: { name: 'Calibri', size: 11, bold: true },
    },
  });
  if (column?.label) head.note = asStored(column.label);

  const colour = isToFill ? COLOURS[isRequired(column) ? 'needed' : 'optional'] : undefined;
  const styles = { text: styleOf(true), number: styleOf(false), empty: styleOf(isText, colour) };
  cells.forEach((cell, at) => {
    const isWord = cell === undefined ? isText : typeof cell !== 'number';
    const style = cell === undefined && isOpen[at] ? styles.empty : styles[isWord ? 'text' : 'number'];
    Object.assign(worksheet.getCell(at + 2, position), { value: cellValue(cell), style });
  });
}

function holdsText(column: Column): boolean {
  if (column.kind !== 'parameter')
    return ['state', 'source', 'series', 'feasible', 'failure', 'notes'].includes(column.kind);
  return choicesOf(column.parameter)?.some((value) => typeof value !== 'number') ?? false;
}

function styleOf(isText: boolean, colour?: string): Partial<Style> {
  const line = { style: 'thin', color: { argb: COLOURS.line } } as const;
  return {
    border: { top: line, left: line, bottom: line, right: line },
    alignment: { horizontal: isText ? 'left' : 'right', indent: 1 },
    ...(isText && { numFmt: AS_TEXT }),
    ...(colour && { fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: colour } } }),
  };
}

function cellValue(cell: Cell): string | number | null {
  if (cell === undefined || cell === '') return null;
  if (typeof cell === 'number' && Number.isFinite(cell)) return cell;
  const text = String(cell);
  // A cell of text is never run, and needs no guard. But an import would take a leading apostrophe for one.
  return asStored(text.startsWith("'") ? guardText(text) : text);
}

/** Cut to a cell's length, with the escapes of ECMA-376 for what XML cannot hold, and for what looks like one. */
function asStored(text: string): string {
  return shortened(text, MOST_CHARACTERS.cell).replace(
    /[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]|_(?=x[\da-f]{4})/giu,
    (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

/** A drop-down list for a parameter that has one, and a hint for a result. */
function validationOf(column: Column, workbook: Workbook): Partial<DataValidation> | undefined {
  if (isResult(column)) {
    const what = column.kind === 'series' ? 'a list such as [812, 640]' : 'a number';
    const advice = isRequired(column) ? `Give ${what}, or "failed".` : `Optional: give ${what}.`;
    const prompt = shortened([column.label, advice].filter(Boolean).join('. '), MOST_CHARACTERS.prompt);
    return { showInputMessage: true, prompt, type: 'custom', formulae: ['TRUE'] };
  }
  if (column.kind !== 'parameter' || isConstant(column.parameter)) return undefined;
  const levels = levelsOf(column.parameter);
  const values = levels ?? choicesOf(column.parameter);
  return (
    values && {
      type: 'list',
      formulae: [listOf(values, workbook)],
      allowBlank: true,
      // A setting as actually made may fall between an ordinal's numbers.
      showErrorMessage: !levels,
      error: 'Pick one of the choices in the list.',
    }
  );
}

/** Plain words are listed in place. A spreadsheet would cut others at their commas or retype them, so those get cells. */
function listOf(values: readonly ParamValue[], workbook: Workbook): string {
  const isPlain = (value: ParamValue): boolean =>
    typeof value === 'string' && /^(?!(?:true|false)$)\p{L}+(?:[ _-]\p{L}+)*$/iu.test(value);
  if (values.every(isPlain) && values.join().length <= MOST_CHARACTERS.list) return `"${values.join()}"`;
  const lists =
    workbook.getWorksheet(CHOICES_WORKSHEET) ?? workbook.addWorksheet(CHOICES_WORKSHEET, { state: 'hidden' });
  const index = lists.columnCount;
  values.forEach((value, at) => {
    const style = typeof value === 'number' ? {} : { numFmt: AS_TEXT };
    Object.assign(lists.getCell(at + 1, index + 1), { value: cellValue(value), style });
  });
  const letters = columnLetters(index);
  return `'${CHOICES_WORKSHEET}'!$${letters}$1:$${letters}$${values.length}`;
}

/** For a whole range. Set cell by cell, exceljs sorts A10 before A2 and writes ranges that overlap. */
function validate(
  worksheet: Worksheet,
  index: number,
  rows: number,
  validation: Partial<DataValidation>,
): void {
  const { dataValidations } = worksheet as Worksheet & {
    readonly dataValidations: { add(range: string, validation: Partial<DataValidation>): void };
  };
  const letters = columnLetters(index);
  dataValidations.add(`${letters}2:${letters}${rows + 1}`, validation);
}
