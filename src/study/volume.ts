import { DowserError, show } from '../core/errors.js';
import { hypervolume } from '../math/pareto.js';
import type { Ledger } from './ledger.js';
import type { Metrics } from './trial.js';

/** A tenth beyond the worst feasible trial in each objective, so that the ends of the front count too. */
function defaultReference(ledger: Ledger): number[] {
  const { records, goals } = ledger;
  const points = records
    .filter((record) => record.feasible && ledger.isReal(record))
    .map(({ metrics }) => goals.costs(metrics!));
  return goals.objectives.map((_, k) => {
    const worst = points.reduce((most, costs) => Math.max(most, costs[k]), -Infinity);
    const best = points.reduce((least, costs) => Math.min(least, costs[k]), Infinity);
    return worst + 0.1 * (worst - best);
  });
}

/** The volume between the front and `reference`, which is in the objectives' own units and directions. */
export function frontVolume(ledger: Ledger, reference?: Metrics | readonly number[]): number {
  const { goals } = ledger;
  const front = ledger.standings.front.map(({ metrics }) => goals.costs(metrics!));
  if (reference === undefined) return hypervolume(front, defaultReference(ledger));
  const values = Array.isArray(reference)
    ? reference
    : goals.objectives.map((name) => (reference as Metrics)?.[name]);
  if (values.length !== goals.objectives.length || !values.every(Number.isFinite)) {
    throw new DowserError(
      'INVALID_ARGUMENT',
      `The reference is ${show(reference)}. Give a finite number for each of ${goals.objectives.join(', ')}.`,
    );
  }
  return hypervolume(
    front,
    values.map((value, k) => goals.signs[k] * value),
  );
}
