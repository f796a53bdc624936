import { type CandidateTable, fromTable, toTable } from './candidate-list.js';
import type { CheckedDefinition } from './definition.js';

/** The newest version of checkpoints and journals. Version 2 added ordinals, descriptors, conditions, candidates, derived metrics, targets, series, partial results, sources, fidelities, metrics' labels and revisions. */
export const NEWEST_VERSION = 2;

/** A definition as checkpoints and journals hold it. */
export interface SavedDefinition {
  /** Without its candidates. */
  definition: CheckedDefinition;
  candidates?: CandidateTable;
}

/** The oldest version that can hold a definition, so that an older release opens all that it understands. */
export function versionFor({ space, candidates, derived, objectives, labels }: CheckedDefinition): number {
  const isNew = Object.values(space).some(
    (one) =>
      one.type === 'ordinal' ||
      one.type === 'fidelity' ||
      'descriptors' in one ||
      'when' in one ||
      'previously' in one,
  );
  const hasTarget = Object.values(objectives).some(({ target }) => target !== undefined);
  return isNew || candidates || derived || labels || hasTarget ? 2 : 1;
}

/** The stored form of a definition. It shares frozen parts with it. */
export function saveDefinition({ candidates, ...definition }: CheckedDefinition): SavedDefinition {
  return candidates ? { definition, candidates: toTable(candidates) } : { definition };
}

/** What {@link saveDefinition} was given, still to be checked. */
export function loadDefinition({ definition, candidates }: SavedDefinition): CheckedDefinition {
  return candidates ? { ...definition, candidates: fromTable(candidates) } : definition;
}
