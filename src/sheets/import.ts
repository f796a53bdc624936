import { DowserError, show } from '../core/errors.js';
import { anything, checkOptions, oneOf, type Rule } from '../core/options.js';
import type { Params } from '../space/definition.js';
import type { Study } from '../study/study.js';
import { DELIMITERS } from '../reading/delimiters.js';
import { type Claim, claimsOf } from './claims.js';
import { type Column, columnsOf, flagColumns } from './columns.js';
import { dataRows } from './data-rows.js';
import { warnOfDerived } from './derived-cells.js';
import { doubtsAbout, reportDoubts } from './doubtful-rows.js';
import { type Entry, readEntries } from './entries.js';
import { type Finding, type Findings, type Place } from './findings.js';
import { warnOfUnknown } from './header.js';
import type { DecimalMark } from '../reading/numbers.js';
import { type ImportContext, pairWithTrials } from './pairing.js';
import { type ImportedRow, Recorder } from './recorder.js';
import { alignResolutions } from './rounding.js';
import { resolveSettings } from './settings.js';
import { openSheet } from './sheet-file.js';
import { type Sheet, tableIn } from './sheet-table.js';
import { assignSources, checkSource, headerForSources, withoutOtherChoices } from './sources.js';
import { applyVerdicts } from './verdicts.js';

/** The most rows in a sheet that hold anything. */
export const MAX_SHEET_ROWS = 100_000;

/** How {@link importCsv} reads a sheet, and what it may change. */
export interface ImportOptions {
  /** Work out what would happen, and change nothing. */
  readonly dryRun?: boolean;
  /** Let a row replace or retract a result that is already recorded. By default such a row is refused. */
  readonly amend?: boolean;
  /** Match every row by its content, for a sheet whose ids are not this study's. */
  readonly ignoreIds?: boolean;
  /** Add the rows as results of the related problem of this name, such as an earlier campaign. Their ids are not read. */
  readonly source?: string;
  /** Further metrics to read, beside those that the definition names or some trial has. */
  readonly metrics?: readonly string[];
  /** Settles numbers such as `1,234`, which read both ways. */
  readonly decimal?: DecimalMark;
  /** By default it is found from the header. */
  readonly delimiter?: (typeof DELIMITERS)[number];
  /** For bytes in a code page other than Windows-1252, such as `windows-1251` or `shift_jis`. */
  readonly encoding?: string;
  /** What errors call the sheet, such as its file name. */
  readonly name?: string;
  /** @internal Further series to read. */
  readonly series?: readonly string[];
  /** @internal The titles of columns that the export added, which are passed over without a warning. */
  readonly labels?: readonly string[];
}

/** How {@link importWorkbook} reads a workbook, and what it may change. */
export interface WorkbookImportOptions extends ImportOptions {
  /** The worksheet to read. By default it is the one that has results. */
  readonly worksheet?: string;
}

/** What an import did, or under `dryRun` would do. */
export interface ImportSummary {
  /** How many rows came to each action. */
  readonly counts: Readonly<Record<ImportedRow['action'], number>>;
  /** What became of each row of data. */
  readonly rows: readonly ImportedRow[];
  /** What was passed over or is worth a look, in the order of the sheet. */
  readonly warnings: readonly Finding[];
}

/**
 * Records the results in a CSV sheet, all of them or none. Give the file's bytes, and its encoding, delimiter
 * and decimal mark are worked out. Rows match trials by id, or by content where they have none; the rest are
 * added as measured elsewhere. Throws a {@link SheetError} that lists every bad cell.
 */
export function importCsv<P>(
  study: Study<P>,
  sheet: string | Uint8Array,
  options?: ImportOptions,
): ImportSummary;
export function importCsv(
  study: Study,
  sheet: string | Uint8Array,
  options: ImportOptions = {},
): ImportSummary {
  checkOptions('importCsv', options, RULES);
  if (typeof sheet !== 'string' && !(sheet instanceof Uint8Array)) {
    throw new DowserError(
      'INVALID_ARGUMENT',
      `importCsv: the sheet is ${show(sheet)}. Give its bytes or its text.`,
    );
  }
  return importSheet(study, { name: options.name ?? 'The sheet', content: sheet }, options);
}

/**
 * {@link importCsv} for the bytes of an `.xlsx` file. A file that turns out to be text is read as such, so this serves
 * for an upload of either kind.
 */
export function importWorkbook<P>(
  study: Study<P>,
  bytes: Uint8Array,
  options?: WorkbookImportOptions,
): Promise<ImportSummary>;
export async function importWorkbook(
  study: Study,
  bytes: Uint8Array,
  options: WorkbookImportOptions = {},
): Promise<ImportSummary> {
  checkOptions('importWorkbook', options, { ...RULES, worksheet: text });
  if (!(bytes instanceof Uint8Array))
    throw new DowserError(
      'INVALID_ARGUMENT',
      `importWorkbook: the workbook is ${show(bytes)}. Give its bytes.`,
    );
  return importSheet(study, await openSheet(bytes, options.name ?? 'The workbook'), options);
}

/** {@link importCsv} for what `openSheet` gave. A dry run leaves the study as it was, and writes nothing to its journal. */
export function importSheet(study: Study, sheet: Sheet, options: WorkbookImportOptions = {}): ImportSummary {
  const { source } = options;
  if (source !== undefined) checkSource(source);
  const known = columnsOf(study, options.metrics, options.series, options.labels);
  const columns = [...known.filter(({ kind }) => kind !== 'id' || !options.ignoreIds), ...flagColumns(known)];
  const { rows, findings, ...table } = tableIn(sheet, columns, { ...options, maxRows: MAX_SHEET_ROWS });
  const header = headerForSources(table.header, source);
  warnOfUnknown(header, columns, findings, options.labels);

  const experiments = dataRows(rows, header, findings);
  const data = source === undefined ? experiments : withoutOtherChoices(experiments, header, findings);
  const entries = readEntries(data, header, findings, options.decimal);
  assignSources(entries, source, study.definition.space, header);
  applyVerdicts(entries, data, header, findings);
  for (const { kind, name } of header.columns) {
    if (kind === 'parameter')
      alignResolutions(
        entries.map(({ settings }) => settings),
        name,
      );
    if (kind === 'metric')
      alignResolutions(
        entries.map(({ results }) => results),
        name,
      );
  }
  const places = new Map(header.columns.map((column) => [column.name, column]));
  const placeOf = ({ name }: Pick<Column, 'name'>): Place => places.get(name) ?? { name };
  const askedFor = ({ id }: Entry): Params[] => {
    const trial = id === undefined ? undefined : study.trial(id);
    return trial ? [trial.params, trial.suggested ?? trial.params] : [];
  };
  const resolved = resolveSettings(entries, { space: study.insight.space, placeOf, findings }, askedFor);
  const claims = claimsOf(resolved, columns, placeOf, findings, study);
  const context = { study, columns: known, placeOf, findings };
  const trials = pairWithTrials(claims, context);
  const recorder = new Recorder(context, options.amend ?? false);

  // Rows are tried on the study itself, even after a bad one, so that its objections join the list too.
  let recorded: ImportedRow[] = [];
  const undo = Symbol('undo');
  const record = (claim: Claim): ImportedRow[] =>
    trials.has(claim) ? recorder.record(claim, trials.get(claim)) : [];
  try {
    study.batch(() => {
      recorded = claims.flatMap(record);
      reportDoubts(doubtsAbout(data, rows, header), recorded, study, findings);
      findings.throwIfRefused();
      warnOfDerived(data, recorded, { header, study, findings });
      warnOfParts(recorded, placeOf, findings);
      if (options.dryRun) throw undo;
    });
  } catch (error) {
    if (error !== undo) throw error;
  }

  const counts = { completed: 0, failed: 0, added: 0, amended: 0, retracted: 0, unchanged: 0, empty: 0 };
  for (const { action } of recorded) counts[action]++;
  return { counts, rows: recorded, warnings: findings.warnings.toSorted((a, b) => a.row - b.row) };
}

/** A column that was meant to be filled in must not leave its trials waiting in silence. */
function warnOfParts(
  recorded: readonly ImportedRow[],
  placeOf: ImportContext['placeOf'],
  findings: Findings,
): void {
  const lastRows = new Map(recorded.map((row) => [row.id, row]));
  for (const { row, id, waitsFor } of lastRows.values())
    if (waitsFor)
      findings.warn(
        row,
        placeOf({ name: waitsFor[0] }),
        `empty, so trial ${id} keeps the other results, and is pending until this one comes.`,
      );
}

const text: Rule = { accepts: (value) => typeof value === 'string', expected: 'text' };
const RULES = {
  dryRun: oneOf(true, false),
  amend: oneOf(true, false),
  ignoreIds: oneOf(true, false),
  metrics: {
    accepts: (value: unknown) => Array.isArray(value) && value.every(text.accepts),
    expected: 'a list of names',
  },
  decimal: oneOf('.', ','),
  delimiter: oneOf(...DELIMITERS),
  encoding: text,
  name: text,
  source: text,
  series: anything,
  labels: anything,
};
