// The rows of a sheet that are results of a related problem.
import { DowserError, show } from '../core/errors.js';
import type { Row } from '../reading/rows.js';
import type { SpaceDefinition } from '../space/definition.js';
import { choicesOf, isConditional } from './columns.js';
import { TYPED } from './decimal-marks.js';
import type { Entry } from './entries.js';
import type { Findings } from './findings.js';
import type { Header, PlacedColumn } from './header.js';
import { readSetting } from './values.js';

/** Refuses an empty name at once, where the study would refuse it for every row. */
export function checkSource(source: string): void {
  if (source.trim() === '')
    throw new DowserError(
      'INVALID_OPTION',
      `The source is ${show(source)}. Give it a name, such as last-winter.`,
    );
}

/**
 * The header as it is read. A `source` column counts only in an export, which is known by its `state`: in people's own
 * sheets it names a supplier or a notebook. A source's ids are not this study's, and its ranges may have been any.
 */
export function headerForSources(header: Header, source: string | undefined): Header {
  const find = (wanted: string): PlacedColumn | undefined =>
    header.columns.find(({ kind }) => kind === wanted);
  const stray = find('state') ? undefined : find('source');
  const hasSources = source !== undefined || (find('source') !== undefined && !stray);
  const columns = header.columns
    .filter((column) => column !== stray)
    .map((column): PlacedColumn => {
      if (column.kind === 'parameter' && hasSources) return { ...column, tried: [-Infinity, Infinity] };
      return column.kind === 'id' && source !== undefined ? { ...column, kind: 'other' } : column;
    });
  return { ...header, columns, unknown: stray ? [...header.unknown, stray.index] : header.unknown };
}

/**
 * Gives the rows the `source`, unless they name one of their own, which may be on another scale. A related problem need
 * not have had every parameter: such a row without a level is put at the last, and otherwise at what was set `previously`.
 */
export function assignSources(
  entries: readonly Entry[],
  source: string | undefined,
  space: SpaceDefinition,
  header: Header,
): void {
  for (const entry of entries) entry.source ??= source;
  for (const [name, parameter] of Object.entries(space)) {
    const value = parameter.type === 'fidelity' ? parameter.values.at(-1) : parameter.previously;
    if (value === undefined || header.columns.some((column) => column.name === name)) continue;
    for (const { id, source, settings } of entries)
      if (id === undefined && source !== undefined) settings.set(name, { value, resolution: 0 });
  }
}

/** A source's export may have choices that this study lacks. Those are no slips, so their rows are only left out. */
export function withoutOtherChoices(
  data: readonly Row[],
  { columns }: Header,
  findings: Findings,
): readonly Row[] {
  if (!columns.some(({ kind }) => kind === 'state')) return data;
  const listed = columns.flatMap((column) =>
    column.kind === 'parameter' && choicesOf(column.parameter) && !isConditional(column) ? column : [],
  );
  return data.filter(({ number, cells, stored }) =>
    listed.every((column) => {
      const cell = cells[column.index];
      if (!cell || 'value' in readSetting(cell, column, { ...TYPED, stored: stored?.[column.index] }))
        return true;
      findings.warn(number, column, `this study has no value ${show(cell)}, so the row is left out.`);
      return false;
    }),
  );
}
