// The hyperparameters, as a function of a draw: a vector whose prior is the standard normal.
import { clamp } from '../../../math/clamp.js';
import type { Inputs } from './inputs.js';
import type { FactorKernel, Kernel } from './kernel.js';

/** A log-normal prior: its median, and the standard deviation of its logarithm. */
interface LogNormal {
  readonly median: number;
  readonly spread: number;
}

/** What all axes share comes first in a draw. */
const Slot = {
  length: 0,
  mainVariance: 1,
  mainLength: 2,
  roughness: 3,
  nugget: 4,
  bend: 5,
  radial: 6,
} as const;
/** Then each column of a place, the radius apart, has two numbers. */
const PER_COLUMN = 2;
const slotOf = (column: number): number => Slot.radial + 1 + PER_COLUMN * (column - 1);

/**
 * The interaction's length scales, for each root of the dimension, since distances grow with that (Hvarfner, Hellsten
 * and Nardi 2024). A number's is in ranges; a choice's is longer, since any two of its levels are a whole range apart.
 */
const LENGTHS = { number: 0.3, choice: 0.9, sharedSpread: 0.4 };
/** Axes differ far more than problems do. One that is e times as idle has a longer length scale and a smaller main effect. */
const IDLENESS_SPREAD = 1;
/** The main effects together, as a multiple of the interaction: either may explain nearly everything. */
const MAIN_VARIANCE: LogNormal = { median: 1.3, spread: 1.3 };
/** An axis may matter alone and not in the interaction, or the other way round. */
const OWN_VARIANCE_SPREAD = 1;
/** In ranges: a main effect may turn once or twice. */
const MAIN_LENGTH: LogNormal = { median: 0.5, spread: 0.6 };
/** The odds of a rough main effect. A few listed levels often stand for different things, and so jump about. */
const ROUGHNESS = { continuous: 0.15, stepped: 3, spread: 2.5 };
/** As a share of the other terms' variance. */
const RADIAL_VARIANCE: LogNormal = { median: 0.15, spread: 1.5 };
/** The odds that descriptors explain how levels differ. They were chosen for that, but may be useless. */
const LIKENESS: LogNormal = { median: 3, spread: 2 };
/** Of several descriptors, one or two usually decide. */
const DESCRIPTOR_WEIGHT: LogNormal = { median: 1, spread: 1.5 };
/** The noise's share of the variance. Even exact values have some: detail too fine to follow. `least` keeps K factorable. */
const NUGGETS = {
  exact: { median: 0.0015, spread: 2 },
  unknown: { median: 0.03, spread: 1.5 },
  declaredSpread: 0.7,
  least: 1e-7,
};
/** See `ShiftedLogWarp`. The cube lets values that span many powers of ten have their way. */
const BEND = { linear: 1.3, cubic: 0.15 };
/**
 * The weight of related problems together. `dropped` is taken off it, so that a draw in seven has none at all, and a
 * chain can reach that by small steps. Beyond `most`, the difference would be lost in rounding.
 */
const WEIGHT = { median: 4, spread: 2, dropped: 0.5, most: 100 };
/** In ranges, along each axis: an optimum that has moved further is a difference, not a shift. */
const SHIFT: LogNormal = { median: 0.04, spread: 0.6 };

function at({ median, spread }: LogNormal, normal: number): number {
  return median * Math.exp(spread * normal);
}

function shareOf(odds: number): number {
  return odds / (1 + odds);
}

/** Last in a draw come the numbers of each link to a related problem (see transfer.ts): its weight, the size of its shift, and that shift's direction. */
const LinkSlot = { weight: 0, size: 1, direction: 2 } as const;

export function drawLength({ width, continuous }: Inputs, links = 0): number {
  return slotOf(width) + links * (LinkSlot.direction + continuous.length);
}

/** Of link `index` among so many `links`, as a multiple of the standard deviation of the difference. */
export function weightOf(draw: Float64Array, inputs: Inputs, index: number, links: number): number {
  const weight = at(WEIGHT, draw[drawLength(inputs, index) + LinkSlot.weight]) / links;
  return clamp(weight - WEIGHT.dropped, 0, WEIGHT.most);
}

/** For each continuous axis, as a share of its range. */
export function shiftOf(draw: Float64Array, inputs: Inputs, index: number): Float64Array {
  const start = drawLength(inputs, index);
  const size = at(SHIFT, draw[start + LinkSlot.size]);
  return draw.slice(start + LinkSlot.direction, drawLength(inputs, index + 1)).map((normal) => size * normal);
}

export function bendOf(draw: Float64Array): number {
  return BEND.linear * draw[Slot.bend] + BEND.cubic * draw[Slot.bend] ** 3;
}

/** `noise` is as in `Sites`. */
export function kernelOf(draw: Float64Array, inputs: Inputs, noise: number | boolean): Kernel {
  const { factors } = inputs;
  const parts = factors.map((_, axis) => factorKernelOf(draw, inputs, axis));
  const variance = parts.reduce((sum, part) => sum + part.mainVariance, 1);
  const declared = { median: Number(noise) ** 2, spread: NUGGETS.declaredSpread };
  const nugget = typeof noise === 'number' ? declared : noise ? NUGGETS.unknown : NUGGETS.exact;
  return {
    factors,
    parts,
    variance,
    radialVariance: variance * at(RADIAL_VARIANCE, draw[Slot.radial]),
    mainLength: at(MAIN_LENGTH, draw[Slot.mainLength]),
    nugget: variance * (at(nugget, draw[Slot.nugget]) + NUGGETS.least),
  };
}

function factorKernelOf(draw: Float64Array, { factors, axes }: Inputs, axis: number): FactorKernel {
  const { column, isChoice, descriptors } = factors[axis];
  const slot = slotOf(column);
  const idleness = Math.exp(IDLENESS_SPREAD * draw[slot]);
  const usualLength = { median: isChoice ? LENGTHS.choice : LENGTHS.number, spread: LENGTHS.sharedSpread };
  const length = idleness * at(usualLength, draw[Slot.length]);
  const ownVariance = Math.exp(OWN_VARIANCE_SPREAD * draw[slot + 1]) / idleness;
  const roughness = axes[axis].kind === 'continuous' ? ROUGHNESS.continuous : ROUGHNESS.stepped;
  const weights = descriptors.map((_, j) => at(DESCRIPTOR_WEIGHT, draw[slotOf(column + 1 + j)]));
  const meanWeight = weights.reduce((sum, weight) => sum + weight, 0) / weights.length;
  return {
    weight: 1 / (factors.length * length ** 2),
    mainVariance: (at(MAIN_VARIANCE, draw[Slot.mainVariance]) * ownVariance) / factors.length,
    roughness: shareOf(at({ median: roughness, spread: ROUGHNESS.spread }, draw[Slot.roughness])),
    likeness: weights.length > 0 ? shareOf(at(LIKENESS, draw[slotOf(column + 1) + 1])) : 0,
    descriptorWeights: weights.map((weight) => weight / meanWeight),
  };
}
