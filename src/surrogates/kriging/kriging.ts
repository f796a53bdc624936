import { cholesky, solveLower, solveUpper } from '../../math/cholesky.js';
import { dot, mapped } from '../../math/rows.js';
import type { Sites } from './sites.js';
import { type Bend, STRAIGHT, type ValueScale } from './value-scale.js';

/**
 * What a local model has learnt, carried from one fit to the next. The covariance of sites u and v is
 *
 *     variance × (constant + linear u·v + quadratic (u·v)² + rest / (1 + sharpness² |u - v|² / 2)),
 *
 * and a site's own variance is larger by `nugget + remote |u|⁸`. The last term lets far sites be wrong.
 */
export interface Kernel {
  readonly linear: number;
  readonly quadratic: number;
  readonly rest: number;
  readonly nugget: number;
  readonly remote: number;
  readonly sharpness: number;
  /** Where given, the rest sees each axis stretched by this, so it can vary along a few and leave the others. */
  readonly stretches?: Float64Array;
  readonly variance: number;
  readonly bend: Bend;
  /** How many times it has been updated. */
  readonly turn: number;
}

export const FIRST_KERNEL: Kernel = {
  linear: 1,
  quadratic: 0.3,
  rest: 0.3,
  nugget: 1e-6,
  remote: 1e-4,
  sharpness: 1,
  variance: 1,
  bend: STRAIGHT,
  turn: 0,
};

export interface Data {
  readonly sites: Sites;
  readonly scale: ValueScale;
  /** The known standard error of each value, before scaling. */
  readonly errors?: Float64Array;
  /** Whether to try a neighbouring value scale, and keep the likelier. */
  readonly rescale: boolean;
}

/** A Gaussian process around one point: a quadratic, plus a smooth rest, plus noise. */
export class Kriging {
  readonly sites: Sites;
  /** The sites as the rest sees them. */
  readonly restSites: Sites;
  readonly scale: ValueScale;
  /** The Cholesky factor of the known sites' covariance, and that covariance's inverse times their values. */
  readonly factor: Float64Array;
  readonly weights: Float64Array;
  readonly variance: number;
  readonly hasErrors: boolean;
  private readonly constant: number;
  private readonly noise: Float64Array;
  /** The factor with the pending sites too. They lower the uncertainty, and leave the mean as it is. */
  private readonly fullFactor: Float64Array;
  private readonly covariances: Float64Array;
  private readonly trends: Float64Array;
  private readonly springs: Float64Array;

  constructor(
    readonly kernel: Kernel,
    { sites, scale, errors, rescale }: Data,
  ) {
    const { known, total, squares } = (this.sites = sites);
    this.restSites = kernel.stretches ? sites.stretched(kernel.stretches) : sites;
    this.hasErrors = errors !== undefined;
    this.constant = kernel.linear + kernel.quadratic + kernel.rest;
    this.noise = squares.map((square, i) => {
      const measured = errors ? (errors[i < known ? i : 0] * scale.slopes[i < known ? i : 0]) ** 2 : 0;
      return (
        kernel.nugget + kernel.remote * (square * square) ** 2 + Math.min(1e12, measured / kernel.variance)
      );
    });
    this.factor = this.factorize(known);
    this.fullFactor = total > known ? this.factorize(total) : this.factor;

    let fit = this.judge(scale);
    for (const direction of rescale ? [1, -1] : []) {
      const rival = this.judge(scale.nudge(kernel.turn, direction));
      if (!(rival.likelihood > fit.likelihood)) continue;
      fit = rival;
      break;
    }
    this.scale = fit.scale;
    this.variance = this.hasErrors ? kernel.variance : fit.misfit / known;
    solveUpper(this.factor, known, (this.weights = fit.whitened));
    this.covariances = new Float64Array(total);
    this.trends = new Float64Array(total);
    this.springs = new Float64Array(total);
  }

  /** The mean at known site `i`: its scaled value, less what is put down to noise. */
  smoothed(i: number): number {
    return this.scale.values[i] - this.noise[i] * this.weights[i];
  }

  /** The mean at `u` plus `deviations` standard deviations, on the model's scale, with its gradient if wanted. */
  bound(u: Float64Array, deviations: number, gradient?: Float64Array): number {
    const { covariances, trends, springs, weights, constant } = this;
    const { coordinates, dimension, known } = this.sites;
    const { linear, quadratic, rest, sharpness, stretches } = this.kernel;
    const { squares } = this.restSites;
    // Its inner product with a site is that of the two as the rest sees them.
    const dual = stretches ? mapped(u, (value, k) => value * stretches[k] ** 2) : u;
    const restSquare = dot(u, dual);
    const count = deviations === 0 ? known : this.sites.total;
    const square = dot(u, u);
    const decay = (sharpness * sharpness) / 2;
    let value = 0;
    for (let i = 0; i < count; i++) {
      const product = dotRow(u, coordinates, i);
      const restProduct = stretches ? dotRow(dual, coordinates, i) : product;
      const near = 1 / (1 + decay * Math.max(0, restSquare + squares[i] - 2 * restProduct));
      covariances[i] = constant + product * (linear + quadratic * product) + rest * near;
      springs[i] = 2 * rest * decay * near * near;
      trends[i] = linear + 2 * quadratic * product;
      if (i < known) value += weights[i] * covariances[i];
    }

    let pull = 0;
    if (deviations !== 0) {
      solveLower(this.fullFactor, count, covariances);
      const prior = constant + square * (linear + quadratic * square) + rest;
      const left = prior - dot(covariances, covariances);
      if (left > 1e-15 * prior) {
        const deviation = Math.sqrt(left * this.variance);
        value += deviations * deviation;
        pull = (deviations * deviation) / left;
        if (gradient) solveUpper(this.fullFactor, count, covariances);
      }
    }
    if (!gradient) return value;

    for (let i = 0; i < count; i++) {
      const weight = (i < known ? weights[i] : 0) - pull * covariances[i];
      springs[i] *= weight;
      trends[i] *= weight;
    }
    for (let k = 0; k < dimension; k++) {
      let trend = pull * (linear + 2 * quadratic * square) * u[k];
      let spring = 0;
      for (let i = 0; i < count; i++) {
        const site = coordinates[i * dimension + k];
        trend += trends[i] * site;
        spring += springs[i] * (site - u[k]);
      }
      gradient[k] = trend + (stretches ? stretches[k] ** 2 * spring : spring);
    }
    return value;
  }

  private factorize(n: number): Float64Array {
    const { products, total } = this.sites;
    const { products: restProducts, squares } = this.restSites;
    const { linear, quadratic, rest, sharpness } = this.kernel;
    const { constant, noise } = this;
    const decay = (sharpness * sharpness) / 2;
    const matrix = new Float64Array(n * n);
    // Sites that nearly coincide make the matrix singular to rounding; a heavier diagonal mends that.
    for (let jitter = 1e-13; jitter < 1e3; jitter *= 100) {
      for (let i = 0; i < n; i++) {
        for (let j = 0; j <= i; j++) {
          const product = products[i * total + j];
          const near =
            1 / (1 + decay * Math.max(0, squares[i] + squares[j] - 2 * restProducts[i * total + j]));
          matrix[i * n + j] = constant + product * (linear + quadratic * product) + rest * near;
        }
        matrix[i * n + i] = matrix[i * n + i] * (1 + jitter) + noise[i];
      }
      if (cholesky(matrix, n)) break;
    }
    return matrix;
  }

  private judge(scale: ValueScale): {
    scale: ValueScale;
    whitened: Float64Array;
    misfit: number;
    likelihood: number;
  } {
    const { known } = this.sites;
    const whitened = scale.values.slice();
    solveLower(this.factor, known, whitened);
    // Equal values carry no scale. A floor keeps some uncertainty, so that the search still spreads out.
    const misfit = dot(whitened, whitened) + 1e-30;
    return { scale, whitened, misfit, likelihood: scale.credit - (known / 2) * Math.log(misfit) };
  }
}

function dotRow(vector: Float64Array, matrix: Float64Array, row: number): number {
  const { length } = vector;
  let sum = 0;
  for (let k = 0; k < length; k++) sum += vector[k] * matrix[row * length + k];
  return sum;
}
