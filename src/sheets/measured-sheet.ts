import { DowserError, show } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { filledWidth, isComment } from '../reading/cells.js';
import type { Row } from '../reading/rows.js';
import { summaryWord } from '../reading/summary-words.js';
import { readTimes, type Timeline, type TimeStyle } from '../reading/times.js';
import type { Column } from './columns.js';
import { dataRows } from './data-rows.js';
import { readEntries } from './entries.js';
import type { Finding, Findings } from './findings.js';
import { type Header, NoHeaderError, type PlacedColumn } from './header.js';
import { openReference, type ReferenceSheet } from './reference-sheet.js';
import { layOut, type Period } from './time-grid.js';

/** How people and their programs write that there is no reading. */
const GAP = /^(?:#?n\/?a|#nv|n\.a\.?|nan|null|none|missing|[-–—]{1,3}|)$/i;
/** Loggers write these where they have no reading, but a meter could mean them. */
const FILLER = /^-9{3,}(?:\.9*)?$/;

/** Which column of a sheet holds a series, and how its rows are placed. */
export interface MeasuredColumn extends TimeStyle, Period {
  /** The title of the values. */
  readonly column: string;
  /** Their unit, if the study has one. */
  readonly unit?: string;
  /** The title of the times. Without it, the rows count in their order. */
  readonly time?: string;
  /** A number that stands for a gap. */
  readonly gap?: number;
}

/** A column of measurements, or of their weights. */
export interface MeasuredSheet {
  /** `null` is a gap. */
  readonly values: (number | null)[];
  /** The time of each value, if the sheet has times. */
  readonly times?: Timeline;
  /** What was passed over, in the order of the sheet. */
  readonly warnings: readonly Finding[];
}

/** Reads one column as a series. Throws a `SheetError`. */
export function readMeasured(sheet: ReferenceSheet, how: MeasuredColumn): MeasuredSheet {
  const { header, rows, findings } = openColumns(sheet, how);
  const [value, time] = [how.column, how.time].map((title) =>
    header.columns.find(({ name }) => name === title),
  );
  const { filled, empty } = sortRows(rows, header, { value: value!, time }, findings);
  const readings = new Map<number, number | null>(empty.map(({ number }) => [number, null]));
  for (const { row, results } of readEntries(filled, header, findings, sheet.decimal)) {
    const reading = results.get(how.column)?.value;
    if (reading === undefined)
      findings.refuse(row, value, 'it is no number. For a gap, leave the cell empty.');
    else readings.set(row, reading === how.gap ? null : reading);
  }
  findings.throwIfRefused();
  const filler = [...readings].find(([, reading]) => FILLER.test(String(reading)));
  if (filler)
    findings.warn(
      filler[0],
      value,
      `${filler[1]} counts as a reading. If it marks a gap, set gap: ${filler[1]}.`,
    );

  const data = [...filled, ...empty].sort((a, b) => a.number - b.number);
  if (data.length === 0)
    throw new DowserError('INVALID_SHEET', `${sheet.name} has no rows below its header.`);
  const values = data.map(({ number }) => readings.get(number) ?? null);
  const placed = time ? byTime(data, values, time, how, findings) : { values };
  findings.throwIfRefused();
  return { ...placed!, warnings: findings.warnings.toSorted((a, b) => a.row - b.row) };
}

function openColumns(
  sheet: ReferenceSheet,
  { column, unit, time }: MeasuredColumn,
): ReturnType<typeof openReference> {
  const wanted: Column[] = [
    { kind: 'metric', name: column, unit, required: false, isDescriptor: true, aliases: [] },
    ...(time === undefined ? [] : [{ kind: 'notes', name: time, aliases: [] } as const]),
  ];
  const lacking = (title: string, titles: readonly string[]): DowserError => {
    const hint =
      didYouMean(title, titles) ||
      ` Under ${title === time ? 'time' : 'column'}, give a title as its header has it.`;
    return new DowserError('INVALID_SHEET', `${sheet.name} has no column ${show(title)}.${hint}`);
  };
  let opened: ReturnType<typeof openReference>;
  try {
    opened = openReference(sheet, wanted);
  } catch (error) {
    if (!(error instanceof NoHeaderError)) throw error;
    if (error.rows.length === 0)
      throw new DowserError('INVALID_SHEET', `${sheet.name} is empty. Give it a column ${show(column)}.`);
    throw lacking(
      column,
      error.rows.flatMap(({ cells }) => cells),
    );
  }
  const { header } = opened;
  const absent = wanted.find(({ name }) => !header.columns.some((placed) => placed.name === name));
  if (absent) throw lacking(absent.name, header.row.cells);
  // The other columns show which rows are summaries.
  const others = header.unknown.map((index): PlacedColumn => ({
    kind: 'other',
    name: header.row.cells[index],
    index,
    aliases: [],
  }));
  const columns = [...header.columns, ...others.filter(({ name }) => name !== column && name !== time)];
  return { ...opened, header: { ...header, columns: columns.sort((a, b) => a.index - b.index) } };
}

/** The rows with a reading, and those with a gap. Any other is reported. */
function sortRows(
  rows: readonly Row[],
  header: Header,
  { value, time }: { value: PlacedColumn; time?: PlacedColumn },
  findings: Findings,
): { filled: Row[]; empty: Row[] } {
  const isGap = (row: Row): boolean =>
    row.number > header.row.number && GAP.test(row.cells[value.index] ?? '');
  // A row that is dated is a reading, whatever it happens to add up to.
  const isDated = ({ cells }: Row): boolean =>
    cells.some(
      (cell, at) =>
        at !== value.index &&
        (at === 0 || at === time?.index) &&
        (/^\d/.test(cell) || 'values' in readTimes([cell])),
    );
  const filled = dataRows(
    rows.filter((row) => !isGap(row)),
    header,
    findings,
    isDated,
  );
  const [first, last] = [filled.at(0)?.number ?? 0, filled.at(-1)?.number ?? Infinity];
  const empty = rows.filter(isGap).filter((row) => {
    const isText =
      (row.stored ? filledWidth(row.cells) : row.cells.length) === 1 &&
      value.index > 0 &&
      (row.number < first || row.number > last) &&
      !isDated(row);
    const isComments = isComment(row) && !GAP.test(row.cells[0]);
    // Such as a row of units that has none for this column.
    const isSubheader =
      row.number < first &&
      row.cells.length > 1 &&
      !row.cells.some((cell) => /\d/.test(cell)) &&
      (time ? !isDated(row) : row.cells.some((cell) => /^[[(]/.test(cell)));
    if (!isComments && !isText && !isSubheader && !summaryWord(row.cells[0])?.isWhole) return true;
    findings.warn(row.number, undefined, 'it is no row of readings, so it is ignored.');
    return false;
  });
  // A spreadsheet saves an empty cell of a lone column as an empty line.
  if (header.row.cells.filter(Boolean).length === 1) {
    const used = new Set(rows.map(({ number }) => number));
    const lines = Array.from(
      { length: filled.length && last - header.row.number },
      (_, at) => header.row.number + 1 + at,
    );
    const blank = lines.filter((number) => !used.has(number));
    if (blank.length > 0)
      findings.warn(blank[0], value, `an empty line counts as a gap, ${blank.length} in all.`);
    return { filled, empty: [...empty, ...blank.map((number) => ({ ...header.row, number, cells: [] }))] };
  }
  return { filled, empty };
}

function byTime(
  data: readonly Row[],
  values: readonly (number | null)[],
  column: PlacedColumn,
  how: MeasuredColumn,
  findings: Findings,
): Omit<MeasuredSheet, 'warnings'> | undefined {
  const refuse = (at: number, problem: string): undefined =>
    findings.refuse(data[at].number, column, `${problem}.`);
  const read = readTimes(
    data.map(({ cells }) => cells[column.index] ?? ''),
    how,
  );
  if ('problem' in read) return refuse(read.at, read.problem);
  const grid = layOut(read, how, (at) => data[at].number, refuse);
  return (
    grid && { values: grid.sources.map((at) => (at === undefined ? null : values[at])), times: grid.times }
  );
}
