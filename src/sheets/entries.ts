import { show } from '../core/errors.js';
import type { DecimalMark } from '../reading/numbers.js';
import type { Row } from '../reading/rows.js';
import { fold, isChoice, isConditional, isNumeric, isUnread } from './columns.js';
import { type Evidence, isGrouped, provenMarks } from './decimal-marks.js';
import { columnLetters, type Findings } from './findings.js';
import type { Header, PlacedColumn } from './header.js';
import type { Setting } from './rounding.js';
import { readSeries } from './series-cells.js';
import { unguardText } from './text-cells.js';
import { failureIn } from './failures.js';
import { numbersIn, type Results, RowResults } from './row-results.js';
import { refuseBroken, refuseUnfounded } from './stored-cells.js';
import { readQuantity, readSetting, type Refusal } from './values.js';

const STATES = ['pending', 'complete', 'failed', 'retracted'] as const;

/** A column of settings mostly repeats a few cells, which are read once. */
const REMEMBERED_CELLS = 10_000;

/** What one row of a sheet says. Empty cells are left out. */
export interface Entry extends Results {
  id?: number;
  /** The row's `state` cell. */
  state?: (typeof STATES)[number];
  /** Set where a flag says that the experiment failed. */
  isFlagged?: true;
  /** The row's `failure` cell. */
  reason?: string;
  notes?: string;
  /** The related problem that the row is of. */
  source?: string;
  readonly settings: Map<string, Setting>;
  /** Cells that are no value of their parameter, and so are only in order where it is switched off. */
  readonly unread: Map<string, Refusal & { readonly cell: string }>;
  readonly series: Map<string, number[]>;
}

/** The names of the numbers and series that a row gives. */
export function resultsIn({ results, series }: Entry): string[] {
  return [...results.keys(), ...series.keys()];
}

/** The rows of data, read cell by cell. A row with a bad cell is reported and left out. */
export function readEntries(
  data: readonly Row[],
  header: Header,
  findings: Findings,
  decimal?: DecimalMark,
): Entry[] {
  const contexts = gatherEvidence(data, header, decimal).map((evidence): Context => ({
    evidence,
    known: new Map(),
  }));
  const entries: Entry[] = [];
  for (const row of data) {
    if (!fitsHeader(row, header, findings)) continue;
    const entry: Entry = {
      row: row.number,
      settings: new Map(),
      unread: new Map(),
      results: new Map(),
      series: new Map(),
      failures: new Map(),
      standardErrors: new Map(),
    };
    const results = new RowResults(entry);
    let sound = true;
    header.columns.forEach((column, position) => {
      const cell = row.cells[column.index] ?? '';
      const [stored, context] = [row.stored?.[column.index], contexts[position]];
      const own = stored ? { evidence: { ...context.evidence, stored } } : context;
      const refusal = readCell(cell, column, own, entry, results);
      if (refusal) findings.refuse(row.number, column, refusal.refused);
      sound &&= !refusal;
    });
    if (sound && results.finish(findings)) entries.push(entry);
  }
  return entries;
}

/** What is known of one column: how it writes numbers, and the settings that its texts have been read as. */
interface Context {
  readonly evidence: Evidence;
  readonly known?: Map<string, Setting | Refusal>;
}

function readCell(
  cell: string,
  column: PlacedColumn,
  { evidence, known }: Context,
  entry: Entry,
  results: RowResults,
): Refusal | undefined {
  const store = <Value extends Setting>(
    into: Map<string, Value>,
    name: string,
    read: Value | Refusal,
  ): Refusal | undefined => {
    if ('refused' in read) return read;
    into.set(name, read);
  };
  if (cell === '' && !isChoice('', column)) return undefined;
  const broken = refuseBroken(cell, evidence.stored);
  // A lookup gives #N/A for a parameter that is switched off.
  if (broken && !isUnread(column) && !isConditional(column)) return broken;
  switch (column.kind) {
    case 'parameter': {
      const setting = broken ?? known?.get(cell) ?? readSetting(cell, column, evidence);
      if (known && known.size < REMEMBERED_CELLS) known.set(cell, setting);
      const refusal = store(entry.settings, column.name, setting);
      if (!refusal || !isConditional(column)) return refusal;
      entry.unread.set(column.name, { ...refusal, cell });
      return undefined;
    }
    case 'metric':
      return (
        (column.isDescriptor ? undefined : refuseUnfounded(cell, evidence.stored)) ??
        results.read(cell, column, evidence)
      );
    case 'series': {
      const failure = failureIn(cell);
      if (failure) return void (column.required && entry.failures.set(column.name, failure));
      const read = readSeries(cell, column);
      return 'refused' in read ? read : void entry.series.set(column.name, read.value);
    }
    case 'standardError': {
      const reading = readQuantity(cell, column, evidence);
      if ('value' in reading && reading.value < 0)
        return { refused: `${show(cell)} is negative. Give 0 or more.` };
      return store(entry.standardErrors, column.metric, reading);
    }
    case 'id': {
      const reading = readQuantity(cell, column, evidence);
      if ('refused' in reading || !Number.isInteger(reading.value)) {
        return {
          refused: `${show(cell)} is not a trial's id. If the sheet has ids of its own, use --ignore-ids.`,
        };
      }
      entry.id = reading.value;
      return undefined;
    }
    case 'state':
      entry.state = STATES.find((state) => state === fold(cell));
      return entry.state
        ? undefined
        : { refused: `${show(cell)} is not a state. Give ${STATES.join(', ')} or nothing.` };
    case 'failure':
      entry.reason = unguardText(cell);
      return undefined;
    case 'notes':
      entry.notes = unguardText(cell);
      return undefined;
    case 'source':
      entry.source = unguardText(cell);
      return undefined;
    case 'cost':
    case 'failed':
    case 'succeeded':
    case 'derived':
    case 'feasible':
    case 'other':
      return undefined;
  }
}

/** A row longer than the header has usually had a number or a note cut in two, which moves every later cell. */
function fitsHeader({ number, cells }: Row, header: Header, findings: Findings): boolean {
  const named = header.row.cells.findLastIndex(Boolean) + 1;
  const splits = (column: PlacedColumn): boolean =>
    isNumeric(column) && /^[+-]?\d+,\d[\d.eE+-]*$/.test(`${cells[column.index]},${cells[column.index + 1]}`);
  const overlong = cells.length > header.row.cells.length;
  const spills = cells.findLastIndex(Boolean) >= header.row.cells.length;
  // Under a header that ends in empty cells, the second half of a last number does not lengthen the row.
  const suspects = header.columns.filter(({ index }) => overlong || index === named - 1);
  const split = header.delimiter === ',' ? suspects.findLast(splits) : undefined;
  if (split) {
    const text = show(`${cells[split.index]},${cells[split.index + 1]}`);
    const remedy = 'Write it with a decimal point, or put it in quotes and set --decimal.';
    findings.refuse(number, split, `the row has too many cells, so ${text} may be one number. ${remedy}`);
  } else if (spills) {
    const index = cells.findLastIndex(Boolean);
    const remedy = 'Give the column a name, or put quotes around a cell that holds the delimiter.';
    findings.refuse(
      number,
      { name: columnLetters(index), index },
      `${show(cells[index])} lies beyond the header. ${remedy}`,
    );
  }
  return !split && !spills;
}

function gatherEvidence(rows: readonly Row[], header: Header, declared?: DecimalMark): Evidence[] {
  const sheet = new Set<DecimalMark>();
  return header.columns.map((column) => {
    const cells = isNumeric(column)
      ? rows.flatMap(({ cells, stored }) =>
          stored?.[column.index] ? [] : numbersIn(cells[column.index] ?? '', column),
        )
      : [];
    const marks = provenMarks(cells);
    for (const mark of marks) sheet.add(mark);
    const hasPercents = rows.some(({ stored }) => stored?.[column.index]?.kind === 'percent');
    return {
      column: marks,
      sheet,
      grouped: cells.some(isGrouped),
      delimiter: header.delimiter,
      declared,
      hasPercents,
    };
  });
}
