import { hypervolume, nonDominated } from '../math/pareto.js';
import { thin } from '../math/samples.js';
import type { Trial } from '../study/trial.js';
import { resultOf, signOf, type Facts } from './facts.js';
import { count, formatNumber, formatPercent, withUnit } from './page/format.js';

/** Whether more budget is likely to help, and why the report thinks so. */
export interface Outlook {
  /** The answer. */
  readonly verdict: 'Likely' | 'Possibly' | 'Unlikely' | 'No' | 'Too early to tell' | 'Cannot tell';
  /** The evidence for it, in a sentence. */
  readonly reason: string;
}

/** The shares of all progress that, made in the last quarter of the evaluations, earn "Likely" and "Possibly". */
const [BRISK, SLOW] = [0.02, 0.002];

const verdictOf = (share: number): Outlook['verdict'] =>
  share >= BRISK ? 'Likely' : share >= SLOW ? 'Possibly' : 'Unlikely';

const costOf = (trials: readonly Trial[]): number => trials.reduce((sum, { cost = 1 }) => sum + cost, 0);

/** How many of the latest trials make up a quarter of the cost of all. */
function lastQuarter(ended: readonly Trial[]): number {
  let left = costOf(ended) / 4;
  return ended.length - ended.findLastIndex(({ cost = 1 }) => (left -= cost) <= 0);
}

/** Extrapolates the recent past. It cannot see a better region that the search has not touched. */
export function outlook(facts: Facts): Outlook {
  const { study, ended, space, best } = facts;
  if (study.stopReason === 'exhausted')
    return { verdict: 'No', reason: 'Every allowed design has been tried.' };
  if (facts.isAllFailed) {
    return { verdict: 'Unlikely', reason: 'Every evaluation has failed. Remove the cause first.' };
  }
  const dimension = space.varying.length;
  const enough = Math.max(8, 2 * dimension + 2);
  if (ended.length < enough) {
    const reason = `${count(ended.length, 'evaluation')} cannot show a trend in ${count(dimension, 'parameter')}.`;
    return {
      verdict: 'Too early to tell',
      reason: ended.length > 0 ? reason : 'No evaluation has ended yet.',
    };
  }
  // A search that was after something else shows no trend for the present question.
  const isCurrent = ({ id }: Trial): boolean => id >= (facts.revisions.at(-1)?.trials ?? 0);
  const current = ended.filter(isCurrent);
  if (current.length < enough) {
    const reason =
      current.length > 0
        ? `The question changed, and ${count(current.length, 'evaluation')} since cannot show a trend.`
        : 'The question changed, and no evaluation has ended since.';
    return { verdict: 'Too early to tell', reason };
  }
  if (facts.complete.length === 0)
    return { verdict: 'Likely', reason: 'No design has a result at the last level of the fidelity yet.' };
  if (facts.isAllOutside)
    return { verdict: 'Possibly', reason: 'No design within the space has a result yet.' };
  if (!best) {
    return {
      verdict: 'Possibly',
      reason: 'No design is feasible yet. Check that the limits can be met within the ranges.',
    };
  }
  const recent = Math.min(lastQuarter(ended), current.length);
  const earlier = ended.slice(0, -recent).filter((trial) => facts.markOf(trial) === 'feasible');
  const span = `last ${count(recent, 'evaluation')}`;
  if (earlier.length === 0)
    return { verdict: 'Likely', reason: `Feasible designs were first found in the ${span}.` };
  if (!earlier.every((trial) => facts.areComparable(trial, best))) {
    const reason = `The trials got their ${facts.objectives[0].label} in different ways, so they show no trend.`;
    return { verdict: 'Cannot tell', reason };
  }
  if (facts.objectives.length > 1) {
    const share = frontGrowth(facts, earlier);
    const reason =
      share > 0
        ? `The ${span} added ${formatPercent(share)} to the front's hypervolume.`
        : `The front did not move in the ${span}.`;
    return { verdict: verdictOf(share), reason };
  }

  const [objective] = facts.objectives;
  const cost = (trial: Trial): number => signOf(objective) * resultOf(trial, objective)!;
  const before = earlier.reduce((least, trial) => Math.min(least, cost(trial)), Infinity);
  const gain = before - cost(best);
  if (!(gain > 0)) {
    const since = ended
      .slice(ended.indexOf(earlier.find((trial) => cost(trial) === before)!) + 1)
      .filter(isCurrent);
    const spent = space.fidelity ? `, which cost ${formatNumber(costOf(since), 3)}` : '';
    const reason = `Nothing better was found in the last ${count(since.length, 'evaluation')}${spent}`;
    // Searches often pause for this long and then move on.
    if (costOf(since) >= 5 * dimension * (best.cost ?? 1))
      return { verdict: 'Unlikely', reason: `${reason}.` };
    return {
      verdict: 'Possibly',
      reason: `${reason}, but that is few for ${count(dimension, 'parameter')}.`,
    };
  }
  const gained = `The ${span} gained ${withUnit(gain, objective.unit, 2)}`;
  if (facts.isNoisy && gain < facts.insight.model(objective.name).noiseAt(best.metrics![objective.name])) {
    return {
      verdict: 'Unlikely',
      reason: `${gained}, which is less than the noise. More would mainly add certainty.`,
    };
  }
  // From the median of the first few, since one dreadful start would make any later gain look small.
  const starts = earlier
    .slice(0, 5)
    .map(cost)
    .sort((a, b) => a - b);
  const share = gain / (starts[starts.length >> 1] - cost(best));
  const ofValue = gain / Math.abs(before);
  if (share < SLOW && share > 1e-6 && ofValue >= BRISK) {
    return {
      verdict: 'Possibly',
      reason: `${gained}: little beside the early progress, but ${formatPercent(ofValue)} of the value.`,
    };
  }
  return {
    verdict: verdictOf(share),
    reason: `${gained}, ${formatPercent(share)} of all progress.`,
  };
}

/** The share of the present front's hypervolume that the `earlier` trials did not yet dominate. */
function frontGrowth({ objectives, front }: Facts, earlier: readonly Trial[]): number {
  const costs = (trial: Trial): number[] =>
    objectives.map((metric) => signOf(metric) * resultOf(trial, metric)!);
  const old = earlier.map(costs);
  const added = new Set(front);
  for (const trial of earlier) added.delete(trial);
  // The exact volume of a large front in four objectives would take minutes.
  const then = thin(
    nonDominated(old).map((i) => old[i]),
    150,
  );
  const now = [...then, ...thin([...added], 50).map(costs)];
  const ranges = objectives.map((_, k) => [
    Math.min(...now.map((point) => point[k])),
    Math.max(...now.map((point) => point[k])),
  ]);
  const volume = (points: readonly number[][]): number =>
    hypervolume(
      points.map((point) => ranges.map(([low, high], k) => (point[k] - low) / (high - low) || 0)),
      objectives.map(() => 1.1),
    );
  return 1 - volume(then) / volume(now);
}
