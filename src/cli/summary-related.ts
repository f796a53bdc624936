// What `status` and a run's progress say of trials that only guide the search: those of a source or a coarse level.
import type { SpaceDefinition } from '../space/definition.js';
import { fidelityName } from '../space/fidelity.js';
import type { Trial } from '../study/trial.js';
import type { Summary } from './summary.js';
import { showTable } from './wording.js';

/** Where a trial comes from, as in `source last-winter` or `mesh = coarse`. Undefined for a real one. */
export function relationText({ source, coarse, params }: Trial, space: SpaceDefinition): string | undefined {
  if (source !== undefined) return nameOf('source', source, space);
  return coarse && nameOf('fidelity', String(params[fidelityName(space)!]), space);
}

/** How many complete trials are of a source or a coarse level. */
export function countRelated(agreements: readonly { readonly trials: number }[]): number {
  return agreements.reduce((sum, { trials }) => sum + trials, 0);
}

/** A paragraph with a row for each source and each coarse level that has a result. */
export function describeAgreements({ agreements }: Summary, space: SpaceDefinition): string[] {
  const count = countRelated(agreements);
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
