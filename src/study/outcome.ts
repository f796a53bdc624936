import { type AlgorithmClass, type Outcome, seesMeasurements } from '../algorithms/algorithm.js';
import { carriedErrors, knownOutputs, measurementsOf, scopeAt } from './derived-values.js';
import type { Ledger } from './ledger.js';
import type { TrialRecord } from './trial-record.js';

/**
 * What a class is told of a trial besides its cost. To an algorithm that knows nothing of grids and requirements,
 * rounding and repair are part of the objective: telling it the rounded point would collapse its population, or its
 * interpolation set.
 */
export function outcomeOf(
  ledger: Ledger,
  record: TrialRecord,
  Class: AlgorithmClass | undefined,
): Outcome | undefined {
  const { goals, space } = ledger;
  let outcome: Outcome | undefined;
  if (record.state === 'complete') {
    const errors =
      goals.derived.length > 0
        ? carriedErrors(goals, record, scopeAt(space, ledger.codes(record)))
        : record.standardErrors;
    outcome = goals.outcome(record.metrics!, errors);
  }
  if (record.reported && seesMeasurements(Class)) {
    if (goals.isStructured) outcome = { ...outcome, measurements: measurementsOf(goals, record) };
    const known = record.state === 'complete' ? [] : knownOutputs(goals, record);
    if (known.some(Number.isFinite)) outcome = { ...outcome, known };
  }
  const relation = ledger.relationOf(record);
  if (relation !== undefined) outcome = { ...outcome, relation };
  const hasMoved =
    record.row !== record.suggestedRow || (space.domain.isRestricted && Class?.supports?.problem);
  return hasMoved ? { ...outcome, x: ledger.coordinates(record) } : outcome;
}
