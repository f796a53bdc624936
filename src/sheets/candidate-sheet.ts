import { DowserError, show } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import type { Params } from '../space/definition.js';
import type { Space } from '../space/space.js';
import { CandidateLabels } from './candidate-labels.js';
import { type Column, flagColumns, isConstant } from './columns.js';
import type { SettingContext } from './conditions.js';
import { dataRows } from './data-rows.js';
import { type Entry, readEntries } from './entries.js';
import { columnLetters, type Finding, type Findings } from './findings.js';
import { type Header, recognizer } from './header.js';
import { openReference, type ReferenceSheet } from './reference-sheet.js';
import { replicatesAmong } from './replicate-titles.js';
import { resolveSettings } from './settings.js';
import { settingsInUse } from './settings-in-use.js';
import { unguardText } from './text-cells.js';

/** What a sheet of candidates holds. */
export interface CandidateSheet {
  /** Each design once, without what it has switched off. */
  readonly candidates: Params[];
  readonly labels: CandidateLabels;
  /** What was passed over, in the order of the sheet. */
  readonly warnings: readonly Finding[];
}

/** Reads a row for each candidate. `columns` are all those of the study's own sheets. Throws a `SheetError`. */
export function readCandidates(
  sheet: ReferenceSheet,
  space: Space,
  columns: readonly Column[],
): CandidateSheet {
  const parameters = columns.filter(
    (column) => column.kind === 'parameter' && column.parameter.type !== 'fidelity',
  );
  const { header, rows, findings } = openReference(sheet, parameters);
  const places = new Map(header.columns.map((column) => [column.name, column]));
  const context: SettingContext = { space, findings, placeOf: ({ name }) => places.get(name) ?? { name } };
  refuseAbsent(header, space, findings);
  const further = furtherColumns(header, columns, findings);
  const labels = new CandidateLabels([...further.keys()], space);

  const data = dataRows(rows, header, findings);
  const cellsOf = new Map(data.map(({ number, cells }) => [number, cells]));
  const designs = new Map<string, { params: Params; row: number }>();
  for (const entry of resolveSettings(readEntries(data, header, findings, sheet.decimal), context)) {
    const params = designOf(entry, context);
    if (!params) continue;
    const [key, cells] = [labels.keyOf(params), cellsOf.get(entry.row)!];
    const twin = designs.get(key);
    if (twin)
      findings.warn(
        entry.row,
        undefined,
        `it has the settings of row ${twin.row}, so the two are one candidate.`,
      );
    else designs.set(key, { params, row: entry.row });
    if (further.size > 0)
      labels.add(
        key,
        [...further.values()].map((index) => unguardText(cells[index] ?? '')),
      );
  }
  for (const { number, cells } of rows) {
    if (number > header.row.number && !header.columns.some(({ index }) => cells[index]))
      findings.warn(
        number,
        undefined,
        `${show(cells.find(Boolean))} has no settings beside it, so the row is ignored.`,
      );
  }
  findings.throwIfRefused();
  if (designs.size === 0)
    throw new DowserError(
      'INVALID_SHEET',
      `${sheet.name} has no rows below its header. List the candidates there.`,
    );
  return {
    candidates: Array.from(designs.values(), ({ params }) => params),
    labels,
    warnings: findings.warnings.toSorted((a, b) => a.row - b.row),
  };
}

function refuseAbsent({ row, columns, unknown }: Header, space: Space, findings: Findings): void {
  const titles = unknown.map((index) => row.cells[index]);
  for (const { name, definition } of space.parameters) {
    if (
      isConstant(definition) ||
      definition.type === 'fidelity' ||
      columns.some((column) => column.name === name)
    )
      continue;
    const problem = `the header lacks this parameter. Add the column, or rename one.${didYouMean(name, titles)}`;
    findings.refuse(row.number, { name }, problem);
  }
  findings.throwIfRefused();
}

/** The positions of the labels, by titles that an import cannot take for anything else. */
function furtherColumns(
  { row, unknown }: Header,
  columns: readonly Column[],
  findings: Findings,
): Map<string, number> {
  // These two make way for a label.
  const reserved = columns.filter(({ kind }) => kind !== 'source' && kind !== 'cost');
  const recognize = recognizer([...reserved, ...flagColumns(columns)]);
  const replicates = replicatesAmong(row.cells, unknown, recognize).flatMap(({ titles }) => titles);
  const further = new Map<string, number>();
  for (const index of unknown.toSorted((a, b) => a - b)) {
    let title = unguardText(row.cells[index]);
    const kind = recognize(title)?.column.kind;
    if (kind === 'metric' || kind === 'standardError' || replicates.some((one) => one.index === index)) {
      const remedy = 'To record them, give the sheet to dowser import.';
      findings.warn(
        row.number,
        { name: title, index },
        `results are not read from the candidates. ${remedy}`,
      );
      continue;
    }
    while (recognize(title)) title = `candidate ${title}`;
    further.set(further.has(title) ? `${title} ${columnLetters(index)}` : title, index);
  }
  return further;
}

function designOf(
  { row, settings }: Entry,
  { space, placeOf, findings }: SettingContext,
): Params | undefined {
  const lacking = space.varying.filter(({ name }) => !settings.has(name));
  for (const parameter of lacking)
    findings.refuse(row, placeOf(parameter), 'empty. A candidate needs every setting.');
  if (lacking.length > 0) return undefined;
  const codes = space.parameters.map((parameter) => {
    const cell = settings.get(parameter.name);
    return cell ? parameter.codeOf(cell.value) : parameter.low;
  });
  const why = space.whyNotOffered(codes);
  const isDesign = ([name]: [string, unknown]): boolean => name !== space.fidelity?.name;
  if (!why) return Object.fromEntries(Object.entries(settingsInUse(space, codes)).filter(isDesign));
  return findings.refuse(row, undefined, `${why}. Correct or remove this candidate, or change the space.`);
}
