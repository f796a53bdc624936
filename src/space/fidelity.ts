import { show } from '../core/errors.js';
import {
  DefinitionError,
  type FidelityParameter,
  type ParamValue,
  type SpaceDefinition,
} from './definition.js';
import type { Parameter } from './parameter.js';

/** A sum of costs keeps this many digits, so that ten trials of 0.1 cost exactly 1. */
const COST_DIGITS = 12;

/** A sum of costs, or what is left of a `whole`, without its rounding error. */
export function roundCost(cost: number, whole = cost): number {
  if (cost === 0 || cost === Infinity) return cost;
  const digits = COST_DIGITS - Math.floor(Math.log10(whole / cost));
  return digits < 1 ? 0 : Number(cost.toPrecision(digits));
}

/** The name of a space's fidelity, if it has one. */
export function fidelityName(space: SpaceDefinition): string | undefined {
  return Object.keys(space).find((name) => space[name].type === 'fidelity');
}

/** What a trial costs at each level of a space's fidelity, in real trials. Empty if it has none. */
export function relativeCosts(space: SpaceDefinition): number[] {
  const { costs = [] } = Object.values(space).find((one) => one.type === 'fidelity') ?? {};
  return costs.map((cost) => cost / costs[costs.length - 1]);
}

/**
 * The parameter that says how exactly a design is evaluated. It is no part of the design, so it has no coordinate, and
 * the codes that coordinates decode to have the last level: the real thing.
 */
export class Fidelity {
  /** The parameter's name. */
  readonly name: string;
  /** For each level. */
  readonly values: readonly ParamValue[];
  /** For each level. */
  readonly costs: readonly number[];
  /** The last level. */
  readonly real: number;

  private constructor(
    /** Its place among the parameters. */
    readonly position: number,
    name: string,
    { values, costs }: FidelityParameter,
  ) {
    [this.name, this.values, this.costs, this.real] = [name, values, costs, values.length - 1];
    const path = ['space', name, 'costs'];
    if (costs.length !== values.length) {
      const problem = `there are ${costs.length} costs for ${values.length} values. Give one for each.`;
      throw new DefinitionError(path, problem);
    }
    const fall = costs.findIndex((cost, level) => cost < costs[level - 1]);
    if (fall < 0) return;
    throw new DefinitionError(
      [...path, fall],
      `the level ${show(values[fall])} costs ${costs[fall]}, less than the ${costs[fall - 1]} of the one before it. List the levels from the cheapest to the real thing.`,
    );
  }

  /** The fidelity among some parameters, if there is one. */
  static find(parameters: readonly Parameter[]): Fidelity | undefined {
    const [first, second] = parameters.flatMap(({ name, definition }, position) =>
      definition.type === 'fidelity' ? [new Fidelity(position, name, definition)] : [],
    );
    if (!second) return first;
    throw new DefinitionError(
      ['space', second.name],
      `${show(first.name)} is a fidelity already. Make one fidelity of the two, with a value for each combination worth running.`,
    );
  }

  /** The level of a point. */
  levelOf(codes: ArrayLike<number>): number {
    return codes[this.position];
  }

  /** The same design at another level, by default the real one. */
  at(codes: ArrayLike<number>, level = this.real): number[] {
    return Array.from(codes).with(this.position, level);
  }
}
