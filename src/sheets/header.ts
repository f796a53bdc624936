import { DowserError, show } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { withoutCommentMark } from '../reading/cells.js';
import { DELIMITERS, sampleRows } from '../reading/delimiters.js';
import { type Row, splitDeclaration } from '../reading/rows.js';
import { splitUnit } from '../reading/units.js';
import { type Column, fold, isRequired, titleOf } from './columns.js';
import { columnLetters, type Findings } from './findings.js';
import { replicatesAmong } from './replicate-titles.js';
import { unguardText } from './text-cells.js';
import { spellsUnit } from './unit-spellings.js';

/** The most columns in a sheet: as many as Excel has. */
export const MAX_SHEET_COLUMNS = 16_384;

/** A column of the study that a sheet has, and where. */
export type PlacedColumn = Column & {
  readonly index: number;
  /** Set where it is one of so many columns of replicates. */
  readonly replicates?: number;
};

/** A sheet in which no row names any of the columns. */
export class NoHeaderError extends DowserError {
  /** `rows` are those that were looked at. */
  constructor(
    source: string,
    columns: readonly Column[],
    readonly rows: readonly Row[],
    isEmpty = rows.length === 0,
  ) {
    const wanted = columns.filter((column) => column.kind === 'parameter' || isRequired(column));
    const problem = isEmpty ? 'is empty' : 'has no header among its first rows';
    const names = wanted.map(({ name }) => name).join(', ');
    super('INVALID_SHEET', `${source} ${problem}. Give it a row that names the columns: ${names}.`);
  }
}

export interface Header {
  readonly row: Row;
  /** Empty for a workbook. */
  readonly delimiter: string;
  readonly columns: readonly PlacedColumn[];
  /** The positions of the titles that name none of the columns. */
  readonly unknown: readonly number[];
}

/**
 * Finds the header and the delimiter together: the row that, cut by some delimiter, names the most of the
 * study's columns. That is surer than counting delimiters, which titles and decimal commas upset.
 */
export function findHeader(
  text: string,
  columns: readonly Column[],
  findings: Findings,
  givenDelimiter?: string,
): Header & { readonly body: string } {
  const { declared, body } = splitDeclaration(text);
  // A spreadsheet that saves a file again may keep a `sep=` line that is no longer true, so it only goes first.
  const delimiters = givenDelimiter ? [givenDelimiter] : [...new Set([declared ?? ',', ...DELIMITERS])];
  const cuts = new Map(delimiters.flatMap((sign) => sampleRows(body, sign).map((row) => [row, sign])));
  const row = bestHeader([...cuts.keys()], columns);
  if (!row) throw new NoHeaderError(findings.source, columns, [...cuts.keys()], body.trim() === '');
  const header = placeHeader(row, cuts.get(row)!, columns, findings);
  const rows = [...cuts.keys()].filter((one) => cuts.get(one) === header.delimiter);
  refuseSideways(header, rows, columns, findings);
  return { ...header, body };
}

/** Names the real cause where a header is refused because the titles run down a column. */
export function refuseSideways(
  header: Header,
  rows: readonly Row[],
  columns: readonly Column[],
  findings: Findings,
): void {
  if (findings.problems.length === 0 || header.columns.length !== 1) return;
  const [first] = header.columns;
  const recognize = recognizer(columns);
  const named = new Set(rows.flatMap(({ cells }) => recognize(cells[first.index] ?? '')?.column ?? []));
  if (named.size < 2) return;
  const remedy =
    'Put them in one row, with the values below: copy the table, and use Paste Special, Transpose.';
  findings.problems.length = 0;
  findings.refuse(header.row.number, first, `the titles run down this column. ${remedy}`);
}

/** The first of the rows that name the most of the columns, if any names one. */
export function bestHeader(rows: readonly Row[], columns: readonly Column[]): Row | undefined {
  const recognize = recognizer(columns);
  let best: { row: Row; score: number } | undefined;
  for (const row of rows) {
    const named = new Set(row.cells.slice(0, MAX_SHEET_COLUMNS).map((cell) => recognize(cell)?.column));
    for (const column of named) if (!column || column.kind === 'succeeded') named.delete(column);
    if (named.size > (best?.score ?? 0)) best = { row, score: named.size };
  }
  return best?.row;
}

/** A row as the header: where it has each of the columns. */
export function placeHeader(
  row: Row,
  delimiter: string,
  columns: readonly Column[],
  findings: Findings,
): Header {
  if (row.cells.length > MAX_SHEET_COLUMNS) {
    const message = `${findings.source} has more than ${MAX_SHEET_COLUMNS} columns. Remove those that are not needed.`;
    throw new DowserError('LIMIT_EXCEEDED', message);
  }
  return { row, delimiter, ...placeColumns(row, columns, recognizer(columns), findings) };
}

interface Recognized {
  readonly column: Column;
  /** 0 for the very name; higher for looser spellings. */
  readonly looseness: number;
  readonly unit?: string;
}

type Recognizer = (cell: string) => Recognized | undefined;

/** Finds the column that a title names. */
export function recognizer(columns: readonly Column[]): Recognizer {
  const index = (keysOf: (column: Column) => readonly string[]): Map<string, Column | undefined> => {
    const byKey = new Map<string, Column | undefined>();
    for (const column of columns) {
      // A spelling that two columns share, as `T` and `t` do once folded, names neither.
      for (const key of new Set(keysOf(column))) byKey.set(key, byKey.has(key) ? undefined : column);
    }
    return byKey;
  };
  const exact = index((column) => [column.name, titleOf(column)]);
  const folded = index((column) => [column.name, titleOf(column)].map(fold));
  const aliased = index((column) => column.aliases.map(fold));
  const find = (name: string): Recognized | undefined => {
    const found = [exact.get(name), folded.get(fold(name)), aliased.get(fold(name))];
    const looseness = found.findIndex(Boolean);
    return looseness < 0 ? undefined : { column: found[looseness]!, looseness };
  };
  const withUnit = (title: string): Recognized | undefined => {
    const [whole, { name, unit }] = [find(title), splitUnit(title)];
    const named = unit === undefined ? undefined : find(name);
    if (whole) return named?.column === whole.column ? { ...whole, unit } : whole;
    return named && { column: named.column, looseness: named.looseness + 3, unit };
  };
  return (cell) =>
    cell === '' ? undefined : (withUnit(unguardText(cell)) ?? withUnit(withoutCommentMark(cell).trim()));
}

/** Refuses a unit that is written above a column, if the study has another for it. */
export function checkUnit(unit: string, column: PlacedColumn, row: number, findings: Findings): void {
  if (!column.unit || spellsUnit(unit, column.unit)) return;
  const remedy = 'Convert the values if that is another unit, and write it as the study does.';
  findings.refuse(
    row,
    column,
    `the unit is ${show(unit)}, but the study uses ${show(column.unit)}. ${remedy}`,
  );
}

function placeColumns(
  { number, cells }: Row,
  columns: readonly Column[],
  recognize: Recognizer,
  findings: Findings,
): Pick<Header, 'columns' | 'unknown'> {
  const placed = new Map<Column, number>();
  const recognized = cells.map(recognize);
  const loosenessAt = (index: number): number => recognized[index]?.looseness ?? 0;
  const unknown: number[] = [];
  // In `yield (1)`, the brackets hold no unit.
  const loose = [...cells.keys()].filter(
    (index) =>
      !recognized[index] || (/^\D*\d\d?$/.test(recognized[index].unit ?? '') && loosenessAt(index) > 2),
  );
  const groups = replicatesAmong(cells, loose, recognize);
  const repeated = new Set(groups.flatMap(({ titles }) => titles.map(({ index }) => index)));
  for (const index of [...cells.keys()].sort((a, b) => loosenessAt(a) - loosenessAt(b))) {
    if (repeated.has(index)) continue;
    const found = recognized[index];
    const rival = found && placed.get(found.column);
    // `cost (old)` or a label beside the column's own name is someone's addition; a second `cost` is a puzzle.
    const isSpare =
      rival !== undefined &&
      (found!.column.kind === 'succeeded' || found!.looseness > Math.max(1, loosenessAt(rival)));
    if (!found || isSpare) {
      if (cells[index] !== '') unknown.push(index);
      continue;
    }
    const { column, unit } = found;
    const place = { name: column.name, index };
    if (rival !== undefined) {
      findings.refuse(number, place, `column ${columnLetters(rival)} has the same name. Rename one of them.`);
      continue;
    }
    if (unit !== undefined) checkUnit(unit, { ...column, index }, number, findings);
    placed.set(column, index);
  }

  const replicates = groups.flatMap(({ column, titles, lacksFirst }): PlacedColumn[] => {
    const own = lacksFirst ? placed.get(column) : undefined;
    if (own !== undefined) {
      placed.delete(column);
      findings.warn(
        number,
        { ...column, index: own },
        'the columns of its replicates count from 2, so it is read as the first.',
      );
    }
    for (const { index, unit } of titles)
      if (unit !== undefined) checkUnit(unit, { ...column, index }, number, findings);
    const indices = [...(own === undefined ? [] : [own]), ...titles.map(({ index }) => index)];
    return indices.map((index) => ({ ...column, index, replicates: indices.length }));
  });

  const present = [...placed.keys(), ...groups.map(({ column }) => column)];
  const absent = columns.filter((column) => !present.includes(column));
  // A sheet may bring only some of the results, unless a title looks like a slip for another.
  const hasSome = present.some(isRequired);
  for (const { name } of absent.filter(isRequired)) {
    const hint = didYouMean(
      name,
      unknown.map((index) => cells[index]),
    );
    if (hasSome && !hint) continue;
    findings.refuse(number, { name }, `the header lacks this result. Add the column, or rename one.${hint}`);
  }
  return {
    columns: [...Array.from(placed, ([column, index]) => ({ ...column, index })), ...replicates].sort(
      (a, b) => a.index - b.index,
    ),
    unknown,
  };
}

/** Warns of each title that names none of the `known` columns, unless it is `expected`. */
export function warnOfUnknown(
  { row: { number, cells }, columns, unknown }: Header,
  known: readonly Column[],
  findings: Findings,
  expected: readonly string[] = [],
): void {
  const placed = new Set(columns.map(({ name }) => name));
  const absent = known
    .filter(({ kind, name }) => (kind === 'parameter' || kind === 'metric') && !placed.has(name))
    .map(({ name }) => name);
  for (const index of unknown) {
    if (expected.includes(unguardText(cells[index]))) continue;
    const hint = didYouMean(cells[index], absent);
    findings.warn(
      number,
      { name: show(cells[index]), index },
      `not part of the study, so it is ignored.${hint}`,
    );
  }
}
