// What `status` and a run's progress say of trials that only guide the search: those of a source or a coarse level.
import { idRanges } from '../campaign/phrases.js';
import type { SpaceDefinition } from '../space/definition.js';
import { fidelityName } from '../space/fidelity.js';
import type { Trial } from '../study/trial.js';
import type { Summary } from './summary.js';
import { showTable } from './wording.js';

/** Where a trial comes from, as in `source last-winter` or `mesh = coarse`. Undefined for a real one. */
export function relationText({ source, coarse, params }: Trial, space: SpaceDefinition): string | undefined {
  if (source !== undefined) return nameOf('source', source, space);
  if (!coarse) return undefined;
  const name = fidelityName(space);
  return name === undefined ? 'at a coarse level' : nameOf('fidelity', String(params[name]), space);
}

/** A line for each coarse level that has failed more than once, and never worked. */
export function describeFailingLevels(trials: readonly Trial[], space: SpaceDefinition): string[] {
  const name = fidelityName(space);
  const fidelity = name === undefined ? undefined : space[name];
  if (fidelity?.type !== 'fidelity') return [];
  return fidelity.values.slice(0, -1).flatMap((value) => {
    const own = trials.filter(({ source, params }) => source === undefined && params[name!] === value);
    const failed = own.filter(({ state }) => state === 'failed');
    if (failed.length < 2 || own.some(({ state }) => state === 'complete')) return [];
    const level = nameOf('fidelity', String(value), space);
    return `${level} has given no result in ${failed.length} trials, and so guides nothing. Once it is mended, retract ${idRanges(failed).join(' ')}.`;
  });
}

/** A paragraph with a row for each source and each coarse level that has a result. */
export function describeAgreements({ agreements }: Summary, space: SpaceDefinition): string[] {
  const count = agreements.reduce((sum, { trials }) => sum + trials, 0);
  if (count === 0) return [];
  const rows = agreements
    .filter(({ trials }) => trials > 0)
    .map(({ kind, name, trials, compared, correlation }) => [
      nameOf(kind, name, space),
      String(trials),
      correlation === null
        ? 'not known yet'
        : `${correlation.toFixed(2)} (rank correlation over ${compared} real trials)`,
    ]);
  return [
    `Of the complete trials, ${count} only ${count === 1 ? 'guides' : 'guide'} the search, and cannot be the best:`,
    ...showTable([['', 'trials', 'agreement'], ...rows]),
  ];
}

function nameOf(kind: 'source' | 'fidelity', name: string, space: SpaceDefinition): string {
  return kind === 'source' ? `source ${name}` : `${fidelityName(space)} = ${name}`;
}
