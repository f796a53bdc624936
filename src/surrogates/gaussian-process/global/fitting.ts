// The hyperparameters that are most probable given the sites (Rasmussen and Williams 2006, section 5.4).
import { minimizeLbfgs } from '../../../math/lbfgs.js';
import type { AsinhWarp } from '../warp.js';
import { type Kernel, kernelOf, Slot } from './kernel.js';
import { Likelihood } from './likelihood.js';
import type { Geometry, Site, TrainingSet } from './training-set.js';
import { warpFamily, type WarpFamily } from './warp-family.js';

/** A hyperparameter's logarithm: its bounds, and a normal prior with a width of its own on each side of the centre. */
interface Prior {
  readonly least: number;
  readonly most: number;
  readonly centre: number;
  readonly below: number;
  readonly above: number;
}

/** The warped values have a standard deviation of 1. A slow trend can need far more; the rest may all but vanish. */
const PRIORS = {
  trend: { least: -6, most: 8, centre: 0, below: 1.5, above: 3 },
  detail: { least: -14, most: 6, centre: -1, below: 5, above: 3 },
  fineness: { least: -1, most: 5, centre: 0.5, below: 1, above: 1.5 },
  nugget: { least: -15, most: 1, centre: -4, below: 8, above: 2.5 },
  main: { least: -6, most: 8, centre: 0, below: 1.5, above: 3 },
  mainLength: { least: -4, most: 3, centre: -0.5, below: 1, above: 1.5 },
} satisfies Record<string, Prior>;
/**
 * The nugget's prior where there is noise, and nothing shows its size. Noise and fine detail then fit about equally
 * well, and to settle on detail is to take the luckiest result for the truth.
 */
const UNKNOWN_NOISE: Prior = { ...PRIORS.nugget, centre: -1, below: 1.25 };
/** A sharper knee than the first needs evidence; a straighter warp hardly any. */
const KNEE_WIDTHS = { below: 1.5, above: 6 };
/** A length scale's logarithm, in ranges: from the finest that sites could resolve to an axis without effect. */
const LOG_LENGTHS = { least: -6, most: 7 };
/** The length scale expected in one dimension, as a share of the range. */
const USUAL_LENGTH = 0.35;
/** The likelihood often has two peaks, so the fit starts near each. `length` is relative to the usual one. */
const STARTS = {
  trendUnderNoise: { length: 0.5, trend: 0.5, detail: -2, fineness: 1, nugget: -1.5 },
  exactFit: { length: -0.7, trend: 0, detail: -2, fineness: 0.5, nugget: -4 },
};
/** With main effects, the other terms start small and smooth, and take up only what those leave. */
const MAIN_START = {
  length: 0,
  trend: -0.5,
  detail: -2.5,
  fineness: 0.5,
  nugget: -2.5,
  main: 0.5,
  mainLength: -1.3,
};
/** Main effects are kept only if they gain this much log probability: a structure that is assumed wrongly narrows every interval. */
const MAIN_EVIDENCE = 4;
/** Where every length scale is more than this many ranges, the plain fit is a low polynomial. Main effects would only blur it between the levels of a grid. */
const SMOOTH_LENGTH = 2;
/** Evaluations of the likelihood: enough from each start to tell which is better, then enough to converge. */
const EVALUATIONS = { eachStart: 20, best: 70 };

/** Weak priors, which decide only what a handful of points cannot. Adds to `gradient`. */
export function priorCost(
  logs: Float64Array,
  gradient: Float64Array,
  dimension: number,
  family: WarpFamily,
  nugget: Prior = PRIORS.nugget,
): number {
  const lengths = logs.subarray(0, dimension);
  const average = lengths.reduce((sum, length) => sum + length, 0) / dimension;
  const offset = average - usualLength(dimension);
  let cost = offset ** 2 / 2;
  let shared = offset;
  // Length scales resemble each other, with heavy tails so that an idle axis can still drop out.
  lengths.forEach((length, k) => {
    const gap = length - average;
    cost += Math.log1p(gap * gap);
    gradient[k] += (2 * gap) / (1 + gap * gap);
    shared -= (2 * gap) / (1 + gap * gap);
  });
  for (let k = 0; k < dimension; k++) gradient[k] += shared / dimension;

  const pull = (slot: number, { centre, below, above }: Omit<Prior, 'least' | 'most'>): void => {
    const gap = logs[dimension + slot] - centre;
    const variance = (gap < 0 ? below : above) ** 2;
    cost += (gap * gap) / (2 * variance);
    gradient[dimension + slot] += gap / variance;
  };
  pull(Slot.trend, PRIORS.trend);
  pull(Slot.detail, PRIORS.detail);
  pull(Slot.fineness, PRIORS.fineness);
  pull(Slot.nugget, nugget);
  pull(Slot.knee, { centre: family.start, ...KNEE_WIDTHS });
  if (logs.length > dimension + Slot.main) {
    pull(Slot.main, PRIORS.main);
    pull(Slot.mainLength, PRIORS.mainLength);
  }
  return cost;
}

/** Distances in a box grow with the root of its dimension (Hvarfner, Hellsten and Nardi 2024). */
function usualLength(dimension: number): number {
  return Math.log(USUAL_LENGTH * Math.sqrt(dimension));
}

/** Fits the kernel and the warp, unless their `logs` are `known`. `sites` are those of the training set that it can afford. */
export function fitHyperparameters(
  sites: readonly Site[],
  { typical, leastKnee }: TrainingSet,
  geometry: Geometry,
  known?: Float64Array,
  isNoisy = false,
): { kernel: Kernel; warp: AsinhWarp; logs: Float64Array } {
  const { dimension } = geometry;
  const values = sites.map((site) => site.value);
  const family = warpFamily(values, typical, leastKnee);
  const likelihood = new Likelihood(sites, geometry, dimension, family);
  const vector = (length: number, ...others: number[]): Float64Array =>
    Float64Array.of(...new Array<number>(dimension).fill(length), ...others);
  const { trend, detail, fineness, main, mainLength } = PRIORS;
  const isNoiseUnknown =
    isNoisy && sites.every(({ declared, members }) => declared === 0 && members.length === 1);
  const nugget = isNoiseUnknown ? UNKNOWN_NOISE : PRIORS.nugget;
  const [lower, upper] = (['least', 'most'] as const).map((end) =>
    vector(
      LOG_LENGTHS[end],
      trend[end],
      detail[end],
      fineness[end],
      nugget[end],
      family[end],
      main[end],
      mainLength[end],
    ),
  );
  const cost = (logs: Float64Array, gradient: Float64Array): number =>
    likelihood.evaluate(logs, gradient) + priorCost(logs, gradient, dimension, family, nugget);

  const startAt = (start: typeof STARTS.exactFit, ...more: number[]): Float64Array =>
    vector(
      usualLength(dimension) + start.length,
      start.trend,
      start.detail,
      start.fineness,
      start.nugget,
      family.start,
      ...more,
    );
  const descend = (from: Float64Array, evaluations: number): { x: Float64Array; value: number } =>
    minimizeLbfgs(cost, from, lower, upper, evaluations);

  let logs = known ?? startAt(STARTS.exactFit);
  if (!known && values.some((value) => value !== values[0])) {
    const [first, second] = [STARTS.trendUnderNoise, STARTS.exactFit].map((start) =>
      descend(startAt(start), EVALUATIONS.eachStart),
    );
    const leader = second.value < first.value ? second : first;
    const plain = descend(leader.x, EVALUATIONS.best);
    logs = plain.x;
    const isSmooth = logs.subarray(0, dimension).every((length) => length > Math.log(SMOOTH_LENGTH));
    const rival =
      dimension > 1 &&
      !isSmooth &&
      descend(startAt(MAIN_START, MAIN_START.main, MAIN_START.mainLength), EVALUATIONS.eachStart);
    if (rival && rival.value < leader.value + MAIN_EVIDENCE) {
      const additive = descend(rival.x, EVALUATIONS.best);
      if (additive.value < plain.value - MAIN_EVIDENCE) logs = additive.x;
    }
  }
  return { kernel: kernelOf(logs, dimension), warp: likelihood.warp(logs[dimension + Slot.knee]), logs };
}
