import type { Space } from '../space/space.js';
import type { Goals } from './goals.js';
import { coarseLevelOf, costAtLevel } from './levels.js';
import { viewSeries } from './series.js';
import type { TrialRecord } from './trial-record.js';
import type { Trial } from './trial.js';

/** A frozen picture of a trial, without the fields that it does not have. */
export function describeTrial(
  { space, goals }: { space: Space; goals: Goals },
  record: TrialRecord,
  codes: ArrayLike<number>,
  suggestedCodes?: ArrayLike<number>,
): Trial {
  const { id, state, origin, metrics, standardErrors, feasible, shelved } = record;
  const params = space.frozenParams(codes);
  const trial: { -readonly [Field in keyof Trial]: Trial[Field] } = { id, params, state, origin, feasible };
  if (record.source !== undefined) trial.source = record.source;
  if (coarseLevelOf(space, codes, shelved?.params) !== undefined) trial.coarse = true;
  if (space.fidelity) trial.cost = costAtLevel(space, space.fidelity.levelOf(codes));
  if (state === 'complete' && record.lacks) trial.lacks = record.lacks;
  if (shelved?.params) trial.formerParams = Object.freeze(shelved.params);
  const value = state === 'complete' ? goals.value(metrics!) : NaN;
  if (!Number.isNaN(value)) trial.value = value;
  if (metrics) trial.metrics = Object.freeze(metrics);
  if (record.series) trial.series = viewSeries(record.series);
  if (suggestedCodes) trial.suggested = space.frozenParams(suggestedCodes);
  if (record.reason !== undefined) trial.reason = record.reason;
  if (standardErrors) trial.standardErrors = Object.freeze(standardErrors);
  if (record.notes !== undefined) trial.notes = record.notes;
  if (record.askedAt !== undefined) trial.askedAt = record.askedAt;
  if (record.finishedAt !== undefined) trial.finishedAt = record.finishedAt;
  return Object.freeze(trial);
}
