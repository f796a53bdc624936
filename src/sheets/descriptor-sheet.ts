import { DowserError, show } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { isNumber } from '../reading/cells.js';
import type { Row } from '../reading/rows.js';
import type { ChoiceParameter } from '../space/definition.js';
import { parameterColumns } from './columns.js';
import { TYPED } from './decimal-marks.js';
import { readEntries } from './entries.js';
import type { Finding, Findings } from './findings.js';
import type { Header, PlacedColumn } from './header.js';
import { openReference, type ReferenceSheet } from './reference-sheet.js';
import { readSetting } from './values.js';

/** What a sheet of descriptors holds. */
export interface DescriptorSheet {
  /** For each value, its numbers in the order of their columns' titles, so that moving a column changes nothing. */
  readonly descriptors: Record<string, number[]>;
  /** What was passed over, in the order of the sheet. */
  readonly warnings: readonly Finding[];
}

/**
 * Reads a row for each value of a choice, named in the column that has the parameter's name. The descriptors are the
 * `columns`, or by default all that hold numbers. Throws a `SheetError`.
 */
export function readDescriptors(
  sheet: ReferenceSheet & { readonly columns?: readonly string[] },
  name: string,
  { values, label, unit }: ChoiceParameter,
): DescriptorSheet {
  const [key] = parameterColumns({ [name]: { type: 'choice', values, label, unit } });
  const { header: found, rows, findings } = openReference(sheet, [key]);
  const [{ index }] = found.columns;
  // A published table lists more than a campaign uses.
  const isWanted = ({ cells, stored }: Row): boolean =>
    'value' in readSetting(cells[index] ?? '', key, { ...TYPED, stored: stored?.[index] });
  const below = rows.filter(({ number }) => number > found.row.number);
  const [wanted, others] = [below.filter(isWanted), below.filter((row) => !isWanted(row))];
  const columns = descriptorColumns(found, wanted, sheet.columns, findings);
  const header = { ...found, columns: [...found.columns, ...columns].sort((a, b) => a.index - b.index) };

  const described = new Map<string, { row: number; numbers: number[] }>();
  for (const { row, settings, results } of readEntries(wanted, header, findings, sheet.decimal)) {
    const value = String(settings.get(name)!.value);
    const twin = described.get(value);
    if (twin)
      findings.refuse(row, found.columns[0], `row ${twin.row} describes ${show(value)} too. Remove one.`);
    for (const column of columns.filter((one) => !results.has(one.name)))
      findings.refuse(row, column, 'it has no number. Give one, or leave the column out.');
    described.set(value, { row, numbers: columns.map((column) => results.get(column.name)?.value ?? NaN) });
  }
  findings.throwIfRefused();
  const spare = others.map(({ cells }) => cells[index] ?? '');
  const lacking = values.map(String).find((value) => !described.has(value));
  if (lacking !== undefined) {
    const problem = `${sheet.name} has no row for ${show(lacking)}. Add one, or take it out of the values.`;
    throw new DowserError('INVALID_SHEET', problem + didYouMean(lacking, spare));
  }
  if (others.length > 0) {
    const more = others.length > 1 ? `, with ${others.length - 1} more such` : '';
    findings.warn(others[0].number, undefined, `it names no value of ${name}, so it is ignored${more}.`);
  }
  return {
    descriptors: Object.fromEntries(
      values.map(String).map((value) => [value, described.get(value)!.numbers]),
    ),
    warnings: findings.warnings.toSorted((a, b) => a.row - b.row),
  };
}

function descriptorColumns(
  { row, unknown }: Header,
  data: readonly Row[],
  chosen: readonly string[] | undefined,
  findings: Findings,
): PlacedColumn[] {
  const titles = unknown.map((index) => row.cells[index]);
  for (const title of chosen?.filter((one) => !titles.includes(one)) ?? [])
    findings.refuse(row.number, { name: title }, `the header lacks this column.${didYouMean(title, titles)}`);
  const columns: PlacedColumn[] = [];
  for (const index of unknown) {
    const name = row.cells[index];
    if (chosen && !chosen.includes(name)) continue;
    if (columns.some((column) => column.name === name))
      findings.refuse(
        row.number,
        { name, index },
        'an earlier column has the same name. Rename one of them.',
      );
    else if (chosen || data.length === 0 || data.some((one) => holdsNumber(one, index)))
      columns.push({ kind: 'metric', name, index, required: false, isDescriptor: true, aliases: [] });
    else findings.warn(row.number, { name, index }, 'it holds no numbers, so it is no descriptor.');
  }
  if (columns.length === 0 && !chosen)
    findings.refuse(row.number, undefined, 'no column holds numbers. Add the descriptors.');
  findings.throwIfRefused();
  return columns.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A percentage or a formula without its value is meant as a number too, and must not drop out unread. */
function holdsNumber({ cells, stored }: Row, index: number): boolean {
  return isNumber(cells[index] ?? '') || ['percent', 'formula'].includes(stored?.[index]?.kind ?? '');
}
