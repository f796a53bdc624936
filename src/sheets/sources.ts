// The rows of a sheet that are results of a related problem.
import { DowserError, show } from '../core/errors.js';
import type { SpaceDefinition } from '../space/definition.js';
import type { Entry } from './entries.js';
import type { Header, PlacedColumn } from './header.js';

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
 * not have had the study's fidelity, so such a row without a level is put at the last.
 */
export function assignSources(
  entries: readonly Entry[],
  source: string | undefined,
  space: SpaceDefinition,
): void {
  for (const entry of entries) entry.source ??= source;
  for (const [name, parameter] of Object.entries(space)) {
    if (parameter.type !== 'fidelity') continue;
    for (const { id, source, settings } of entries)
      if (id === undefined && source !== undefined && !settings.has(name))
        settings.set(name, { value: parameter.values.at(-1)!, resolution: 0 });
  }
}
