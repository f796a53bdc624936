import { symmetricEigen } from '../../math/eigen.js';
import type { Random } from '../../math/random.js';
import { addScaled } from '../../math/rows.js';
import type { Rates } from './rates.js';

/** The normal distribution that CMA-ES samples and adapts. Plain data. */
export interface Distribution {
  mean: Float64Array;
  stepSize: number;
  readonly covariance: Float64Array;
  /** Rows of unit eigenvectors, and the square roots of their eigenvalues in ascending order. */
  axes: Float64Array;
  scales: Float64Array;
  /** Fading sums of the mean's steps: whitened for the step size, as taken for the covariance. */
  readonly stepPath: Float64Array;
  readonly shapePath: Float64Array;
  generations: number;
}

export function sphericalDistribution(mean: Float64Array, stepSize: number): Distribution {
  const n = mean.length;
  const covariance = new Float64Array(n * n);
  for (let i = 0; i < n; i++) covariance[i * n + i] = 1;
  const [scales, stepPath, shapePath] = [
    new Float64Array(n).fill(1),
    new Float64Array(n),
    new Float64Array(n),
  ];
  return {
    mean,
    stepSize,
    covariance,
    axes: covariance.slice(),
    scales,
    stepPath,
    shapePath,
    generations: 0,
  };
}

function lengthOf(vector: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < vector.length; j++) sum += vector[j] * vector[j];
  return Math.sqrt(sum);
}

/** A random step from the mean, in units of the step size, and its length by the distribution's own measure. */
export interface Step {
  readonly offset: Float64Array;
  readonly length: number;
}

export function drawStep({ axes, scales }: Distribution, random: Random): Step {
  const n = scales.length;
  const offset = new Float64Array(n);
  let squares = 0;
  for (let k = 0; k < n; k++) {
    const normal = random.normal();
    squares += normal * normal;
    addScaled(offset, normal * scales[k], axes, k * n);
  }
  return { offset, length: Math.sqrt(squares) };
}

export function positionOf({ mean, stepSize }: Distribution, { offset }: Step): Float64Array {
  const position = mean.slice();
  addScaled(position, stepSize, offset);
  return position;
}

/** The step toward a point that was not sampled, cut to a likely length so that it cannot upset the update. */
export function stepToward(distribution: Distribution, position: Float64Array): Step {
  const n = position.length;
  const offset = position.map((at, j) => (at - distribution.mean[j]) / distribution.stepSize);
  const length = lengthOf(whiten(distribution, offset));
  const share = Math.min(1, (Math.sqrt(n) + (2 * n) / (n + 2)) / length);
  return { offset: offset.map((along) => share * along), length: share * length };
}

/** The covariance's inverse square root times `offset`. */
function whiten({ axes, scales }: Distribution, offset: Float64Array): Float64Array {
  const n = scales.length;
  const white = new Float64Array(n);
  for (let k = 0; k < n; k++) {
    let along = 0;
    for (let j = 0; j < n; j++) along += axes[k * n + j] * offset[j];
    addScaled(white, along / scales[k], axes, k * n);
  }
  return white;
}

function extendPath(path: Float64Array, rate: number, mass: number, step: Float64Array): void {
  const gain = Math.sqrt(rate * (2 - rate) * mass);
  for (let j = 0; j < path.length; j++) path[j] = (1 - rate) * path[j] + gain * step[j];
}

/** Moves, reshapes and rescales the distribution, given one generation's steps, best first. */
export function adapt(distribution: Distribution, rates: Rates, ranked: readonly Step[]): void {
  const { mean, covariance, stepPath, shapePath } = distribution;
  const { weights, mass, rankOne, rankMany, usualLength } = rates;
  const n = mean.length;
  const shift = new Float64Array(n);
  for (let i = 0; weights[i] > 0; i++) addScaled(shift, weights[i], ranked[i].offset);
  addScaled(mean, distribution.stepSize, shift);

  extendPath(stepPath, rates.stepPath, mass, whiten(distribution, shift));
  const travelled = lengthOf(stepPath) / usualLength;
  distribution.stepSize *= Math.exp(Math.min(1, (rates.stepPath / rates.damping) * (travelled - 1)));

  // While the step size is far too small, a long path says nothing about the shape.
  const warmth = Math.sqrt(1 - (1 - rates.stepPath) ** (2 * ++distribution.generations));
  const isPaused = travelled / warmth >= 1.4 + 2 / (n + 1);
  extendPath(shapePath, rates.shapePath, isPaused ? 0 : mass, shift);
  const lost = isPaused ? rates.shapePath * (2 - rates.shapePath) : 0;
  const kept = 1 - rankOne * (1 - lost) - rankMany * weights.reduce((sum, weight) => sum + weight);
  for (let at = 0; at < n * n; at++) covariance[at] *= kept;
  addLowerOuter(covariance, rankOne, shapePath);
  ranked.forEach(({ offset, length }, i) => {
    const weight = weights[i] < 0 ? (weights[i] * n) / Math.max(length * length, 1e-12) : weights[i];
    addLowerOuter(covariance, rankMany * weight, offset);
  });
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) covariance[j * n + i] = covariance[i * n + j];

  // The covariance changes slowly, so its O(n³) decomposition can lag.
  if (distribution.generations % Math.ceil(0.5 / (n * (rankOne + rankMany))) === 0) {
    const { values, vectors } = symmetricEigen(covariance, n);
    distribution.axes = vectors;
    distribution.scales = values.map((value) => Math.sqrt(Math.max(0, value)));
  }
}

function addLowerOuter(matrix: Float64Array, factor: number, vector: Float64Array): void {
  const n = vector.length;
  for (let i = 0; i < n; i++) {
    const row = factor * vector[i];
    for (let j = 0; j <= i; j++) matrix[i * n + j] += row * vector[j];
  }
}
