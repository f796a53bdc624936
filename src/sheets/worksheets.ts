// Which worksheet of a workbook is read, and what is said of the others.
import { DowserError, show } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { isNumber } from '../reading/cells.js';
import { SAMPLE_ROWS } from '../reading/delimiters.js';
import { loosely } from '../reading/names.js';
import type { Row } from '../reading/rows.js';
import type { Merge, Worksheet } from '../reading/workbook.js';
import { type Column, isConstant, isResult } from './columns.js';
import { columnLetters, type Findings } from './findings.js';
import { CHOICES_WORKSHEET } from './formats.js';
import {
  bestHeader,
  type Header,
  NoHeaderError,
  type PlacedColumn,
  placeHeader,
  recognizer,
  refuseSideways,
} from './header.js';
import { fillMerges, splitTitles } from './merges.js';

/** A sheet's header, every row that holds anything, and what there is to say of them. */
export interface Table {
  readonly header: Header;
  readonly rows: readonly Row[];
  readonly findings: Findings;
}

/** A worksheet that has a header. */
interface Headed extends Table {
  readonly worksheet: Worksheet;
}

/**
 * The table on the worksheet that is `named`, or else on the one that fits the columns. `whole` is about the file.
 * Any other worksheet that may hold rows of data is warned of.
 */
export function chooseWorksheet(
  workbook: readonly Worksheet[],
  columns: readonly Column[],
  whole: Findings,
  named?: string,
): Table {
  const worksheets = workbook.filter(({ name }) => name !== CHOICES_WORKSHEET);
  const eligible = named === undefined ? worksheets : [byName(worksheets, named, whole.source)];
  const headed = worksheets.flatMap((worksheet) => tableOn(worksheet, columns, whole) ?? []);
  const ranked = headed
    .filter(({ worksheet }) => eligible.includes(worksheet))
    .sort((a, b) => b.header.columns.length - a.header.columns.length);
  const fitting = headed.filter((table) => ranked.includes(table) && fits(table, columns));
  if (fitting.length > 1) {
    const names = fitting.map(({ worksheet }) => show(worksheet.name)).join(' and ');
    throw new DowserError(
      'INVALID_SHEET',
      `${whole.source} has ${fitting.length} worksheets that fit: ${names}. Name the one to read with --worksheet.`,
    );
  }
  const chosen = fitting.at(0) ?? ranked.at(0);
  if (!chosen) {
    const source = named === undefined ? whole.source : whole.about(eligible[0].name).source;
    throw new NoHeaderError(
      source,
      columns,
      eligible.flatMap(({ rows }) => rows.slice(0, SAMPLE_ROWS)),
    );
  }
  for (const worksheet of worksheets.filter((one) => one !== chosen.worksheet)) {
    const other = headed.find((table) => table.worksheet === worksheet);
    const first = other ? rowsBelow(other).at(0) : worksheet.rows.find(holdsNumber);
    if (!first) continue;
    const message = `this worksheet is not read, only ${show(chosen.worksheet.name)}. To read it, name it with --worksheet.`;
    chosen.findings.warnings.push({ worksheet: worksheet.name, row: first.number, message });
  }
  refuseSideways(chosen.header, chosen.rows, columns, chosen.findings);
  refuseMergedResults(chosen, chosen.worksheet.merges);
  reportStruck(chosen);
  warnOfUnseen(chosen);
  return withoutHeadings(chosen, chosen.worksheet.merges);
}

function byName(worksheets: readonly Worksheet[], wanted: string, source: string): Worksheet {
  const found = worksheets.find(({ name }) => loosely(name) === loosely(wanted));
  if (found) return found;
  const names = worksheets.map(({ name }) => name);
  const hint =
    didYouMean(wanted, names) || (names.length > 0 ? ` Name one of ${names.map(show).join(', ')}.` : '');
  throw new DowserError(
    'INVALID_SHEET',
    `${source} has no worksheet ${show(wanted)} that holds anything.${hint}`,
  );
}

function tableOn(worksheet: Worksheet, columns: readonly Column[], whole: Findings): Headed | undefined {
  const filled = fillMerges(worksheet.rows, worksheet.merges);
  const best = bestHeader(filled.slice(0, SAMPLE_ROWS), columns);
  if (!best) return undefined;
  const recognize = recognizer(columns);
  const { header, rows } = splitTitles(
    { header: best, rows: filled },
    worksheet.merges,
    (title) => recognize(title)?.column,
  );
  const findings = whole.about(worksheet.name);
  return { worksheet, rows, findings, header: placeHeader(header, '', columns, findings) };
}

function rowsBelow({ header, rows }: Table): Row[] {
  return rows.filter(({ number }) => number > header.row.number);
}

function holdsNumber({ cells, stored = [] }: Row): boolean {
  return cells.some(isNumber) || stored.some((cell) => cell && cell.kind !== 'date');
}

/** A sheet of results fits if it says of which trials, and has any. Any other must have all its columns, and a row. */
function fits(table: Table, columns: readonly Column[]): boolean {
  const [placed, below] = [table.header.columns, rowsBelow(table)];
  if (!columns.some(({ kind }) => kind === 'state')) {
    const needed = columns.filter((column) => column.kind !== 'parameter' || !isConstant(column.parameter));
    return below.length > 0 && needed.every(({ name }) => placed.some((column) => column.name === name));
  }
  const outcomes = placed.filter((column) => isResult(column) || column.kind === 'failure');
  return (
    placed.some(({ kind }) => kind === 'id' || kind === 'parameter') &&
    below.some(({ cells }) => outcomes.some(({ index }) => cells[index]))
  );
}

/** A setting may hold for several rows. A result that is read for each would count as so many experiments. */
function refuseMergedResults({ header, rows, findings }: Table, merges: readonly Merge[]): void {
  for (const column of header.columns.filter(isResult)) {
    const tall = merges.filter(
      ({ top, bottom, left }) => left === column.index && bottom > top && top > header.row.number,
    );
    const numbered = new Set(
      rows.flatMap(({ number, cells }) => (/\d/.test(cells[column.index]) ? number : [])),
    );
    for (const { top, bottom } of tall.filter((merge) => numbered.has(merge.top)))
      findings.refuse(
        top,
        column,
        `it is merged over rows ${top} to ${bottom}. Unmerge it, and give each row its own value.`,
      );
  }
}

/** People strike through what is void, and also what is done. A result must not count or be dropped on a guess. */
function reportStruck(table: Table): void {
  const { header, findings } = table;
  const read = header.columns.filter((column) => isResult(column) || column.kind === 'parameter');
  const others: { number: number; column: PlacedColumn }[] = [];
  for (const { number, cells, struck = [] } of rowsBelow(table)) {
    const marked = read.filter(({ index }) => struck.includes(index) && cells[index]);
    const result = marked.find((column) => isResult(column) && !('isDescriptor' in column));
    const remedy =
      'Clear it if it does not count, and retract its trial if that is recorded; or else take the line off.';
    if (result) findings.refuse(number, result, `it is struck through. ${remedy}`);
    else if (marked.length > 0) others.push({ number, column: marked[0] });
  }
  if (others.length === 0) return;
  const more = others.length > 1 ? `, as are cells of ${others.length - 1} more rows` : '';
  findings.warn(
    others[0].number,
    others[0].column,
    `it is struck through${more}. Such cells are read like any other.`,
  );
}

/** A row that is one text, merged across several of the columns, heads the rows below it. */
function withoutHeadings({ header, rows, findings }: Table, merges: readonly Merge[]): Table {
  const spansColumns = ({ left, right }: Merge): boolean =>
    header.columns.filter(({ index }) => index >= left && index <= right).length > 1;
  const starts = new Map(merges.filter(spansColumns).map(({ top, left }) => [top, left]));
  const isHeading = ({ number, cells }: Row): boolean => {
    const text = number > header.row.number ? cells[starts.get(number) ?? -1] : undefined;
    if (!text || isNumber(text) || cells.filter(Boolean).length > 1) return false;
    findings.warn(
      number,
      undefined,
      `${show(text)} is merged across the columns, so it is taken for a heading and ignored.`,
    );
    return true;
  };
  return { header, findings, rows: rows.filter((row) => !isHeading(row)) };
}

/** Warns of what is read though it cannot be seen, and of numbers that can be seen and are not read. */
function warnOfUnseen(table: Table): void {
  const { header, findings } = table;
  const below = rowsBelow(table);
  const hidden = below.filter(({ isHidden }) => isHidden);
  if (hidden.length > 0) {
    const more = hidden.length > 1 ? `, as are ${hidden.length - 1} more` : '';
    findings.warn(
      hidden[0].number,
      undefined,
      `it is hidden or filtered out${more}. Such rows are read like any other.`,
    );
  }
  header.row.cells.forEach((title, index) => {
    // Left of the table, people number their rows.
    const first =
      !title && index > header.columns[0].index && below.find(({ cells }) => isNumber(cells[index]));
    if (first)
      findings.warn(
        first.number,
        { name: columnLetters(index), index },
        'the column has no title, so it is ignored.',
      );
  });
}
