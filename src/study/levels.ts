// The levels of a fidelity that trials were made at, those that have been dropped since included.
import type { Relation } from '../algorithms/algorithm.js';
import { own } from '../core/own.js';
import type { Params } from '../space/definition.js';
import { costIn } from '../space/former.js';
import type { Space } from '../space/space.js';

/**
 * The level of a point, unless it is the real one. `shelved` holds its values of dropped parameters. A level that has
 * been dropped, alone or with its fidelity, is named on two lines, as no source can be.
 */
export function coarseLevelOf(
  space: Space,
  codes: ArrayLike<number>,
  shelved?: Params,
): Relation | undefined {
  const { fidelity, parameters, formers } = space;
  for (const [name, value] of shelved ? Object.entries(shelved) : []) {
    const former = own(formers, name);
    if (former?.type === 'fidelity' && value !== former.values.at(-1)) return `${name}\n${value}`;
  }
  if (!fidelity) return undefined;
  const level = fidelity.levelOf(codes);
  if (level === fidelity.real) return undefined;
  return level < fidelity.real ? level : `${fidelity.name}\n${parameters[fidelity.position].valueAt(level)}`;
}

/** What a trial costs at a level of a space's fidelity. One that has been dropped costs what it did, if that is known. */
export function costAtLevel({ fidelity, parameters }: Space, level: number): number {
  const { costs, position, real } = fidelity!;
  const parameter = parameters[position];
  return costs[level] ?? costIn(parameter.former, parameter.valueAt(level)) ?? costs[real];
}
