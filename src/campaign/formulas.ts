import { casesOf, metricsFor } from '../simulator/cases.js';
import { Metrics } from '../simulator/metrics.js';
import type { Params } from '../space/definition.js';
import type { Formula } from '../space/formula.js';
import type { Trial } from '../study/trial.js';
import type { Campaign } from './contents.js';

/** The share by which a stored value may differ from its formula's: on another machine, the last digits may. */
const ROUNDING = 1e-9;
/** The same for an imported trial, whose numbers were rounded in a sheet. */
const SHEET_ROUNDING = 0.01;

/** What a trial holds of one metric. */
export type Value = number | readonly number[];

/** Whether a trial has a metric, finite in every place. */
export function isWhole(value: Value | undefined): boolean {
  return [value].flat().every(Number.isFinite);
}

/** A formula whose value in a trial is not what it gives. */
export interface Stale {
  readonly name: string;
  readonly stored: number;
  readonly value: number;
}

/** The metrics of a campaign's simulator that are formulas, and so follow from a trial's other numbers. */
export class Formulas {
  /** For each case, or else once. Each formula comes after those that it uses. */
  private readonly each: readonly ReadonlyMap<string, Formula>[];
  private readonly hasCases: boolean;

  constructor({ simulator, definition }: Campaign) {
    this.hasCases = simulator?.cases !== undefined;
    const all = simulator?.cases
      ? casesOf(simulator).map((one) => metricsFor(simulator, one))
      : [simulator?.metrics ?? {}];
    this.each = all.map((metrics) => new Metrics(metrics, definition.space).formulas);
  }

  /** In the order in which they can be worked out. */
  get names(): string[] {
    return [...this.each[0].keys()];
  }

  /** These metrics, and the formulas that use any of them, directly or not. */
  withDependents(names: Iterable<string>): Set<string> {
    const found = new Set(names);
    for (const [name, formula] of this.each[0])
      if (formula.names.some((used) => found.has(used))) found.add(name);
    return found;
  }

  /** A formula's value, with cases a series. Undefined if `values` lack a metric that it needs. */
  evaluate(name: string, params: Params, values: ReadonlyMap<string, Value>): Value | undefined {
    const results: number[] = [];
    for (const [at, formulas] of this.each.entries()) {
      const formula = formulas.get(name)!;
      const scope = formula.names.map((used) => [
        used,
        Object.hasOwn(params, used) ? params[used] : this.inCase(values.get(used), at),
      ]);
      if (scope.some(([, value]) => value === undefined)) return undefined;
      results.push(formula.evaluate(Object.fromEntries(scope)));
    }
    return this.hasCases ? results : results[0];
  }

  /** The formulas whose numbers in a complete trial are not what they give, beyond rounding. A source has its own. */
  stale({ state, origin, source, params, metrics = {} }: Trial): Stale[] {
    if (state !== 'complete' || source !== undefined || this.hasCases) return [];
    const share = origin === 'added' ? SHEET_ROUNDING : ROUNDING;
    const values = new Map(Object.entries(metrics));
    return this.names.flatMap((name) => {
      const [stored, value] = [values.get(name), this.evaluate(name, params, values) as number | undefined];
      if (value !== undefined) values.set(name, value);
      if (stored === undefined || value === undefined || Object.is(stored, value)) return [];
      const agrees = Math.abs(stored - value) <= share * Math.abs(stored) && Number.isFinite(stored);
      return agrees ? [] : [{ name, stored, value }];
    });
  }

  private inCase(value: Value | undefined, at: number): number | undefined {
    if (typeof value === 'number') return this.hasCases ? undefined : value;
    return this.hasCases && value?.length === this.each.length ? value[at] : undefined;
  }
}
