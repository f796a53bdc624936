import { logDeterminant, solveLower } from '../../../math/cholesky.js';
import { addScaled, dot, type Rows } from '../../../math/rows.js';
import { factorCovariance, negativeProfileLogLikelihood } from '../covariance.js';
import { ShiftedLogWarp } from '../warp.js';
import type { Inputs } from './inputs.js';
import { type Kernel, priorVariance, writeCovariances } from './kernel.js';
import { bendOf, kernelOf, shiftOf, weightOf } from './prior.js';
import type { Guides, ShiftedGuide } from './transfer.js';

/** What a process is conditioned on. */
export interface Sites {
  readonly inputs: Inputs;
  /** The measured places, then those being evaluated. */
  readonly places: readonly Float64Array[];
  readonly columns: Rows;
  /** One for each measured place, from `low` to `high`. */
  readonly values: Float64Array;
  readonly low: number;
  readonly high: number;
  /** The noise's standard deviation as a share of the values', true if its size is unknown, or false for none. */
  readonly noise: number | boolean;
  /** The processes of related problems, if there are any. */
  readonly guides?: Guides;
}

/** How much worse than expected some values are taken to be, in standard deviations. */
export interface Pessimism {
  /** Those far from any site. */
  readonly prior: number;
  /** Those being evaluated. At 0 this is the "kriging believer"; more spreads a batch further. */
  readonly pending: number;
}

/** One related problem's part in a posterior. */
interface Term {
  /** Its place among the guides. */
  readonly index: number;
  /** In the kernel's unit. */
  readonly weight: number;
  readonly guide: ShiftedGuide;
}

/** A variance under this share of the prior's is rounding error. */
const LEAST_VARIANCE = 1e-12;

/**
 * The Gaussian process under one draw of the hyperparameters, on its warped scale. The constant mean and the overall
 * variance are integrated out of its likelihood.
 */
export class Posterior {
  readonly warp: ShiftedLogWarp;
  readonly logLikelihood: number;
  /** The standard deviation of the noise. */
  readonly noise: number;
  /** That of the function, far from any site. */
  readonly spread: number;
  /** What the latest call of `predict` found. */
  mean = 0;
  deviation = 0;
  /** L⁻¹ k, for the covariances k of that place with the sites. */
  readonly row: Float64Array;
  readonly kernel: Kernel;
  /** The related problems that this draw follows. */
  private readonly terms: readonly Term[];
  private readonly factor: Float64Array;
  /** L⁻¹ (z - constant), for the Cholesky factor L and the warped values z. */
  private readonly whitened: Float64Array;
  private readonly constant: number;
  private readonly scale: number;

  constructor(
    private readonly sites: Sites,
    draw: Float64Array,
    pessimism: Pessimism = { prior: 0, pending: 0 },
  ) {
    const { inputs, places, columns, values, low, high } = sites;
    const [n, known] = [places.length, values.length];
    const kernel = (this.kernel = kernelOf(draw, inputs, sites.noise));
    const terms = (this.terms = termsOf(sites, draw, kernel));
    const writePrior = (matrix: Float64Array): void => {
      places.forEach((place, i) => writeCovariances(kernel, columns, i + 1, place, matrix, i * n));
      for (const { weight, guide } of terms) addScaled(matrix, weight ** 2, guide.covariances);
    };
    this.row = new Float64Array(n).fill(kernel.nugget);
    this.factor = factorCovariance(n, writePrior, this.row);

    this.warp = new ShiftedLogWarp(low, high, bendOf(draw));
    const z = (this.whitened = new Float64Array(n));
    let logJacobian = 0;
    for (let i = 0; i < known; i++) logJacobian += this.warp.logSlopeAt((z[i] = this.warp.apply(values[i])));
    const ones = this.row.fill(1);
    const trend = new Float64Array(terms.length > 0 ? n : 0);
    for (const { weight, guide } of terms) addScaled(trend, weight, guide.means);
    for (const vector of terms.length > 0 ? [z, ones, trend] : [z, ones]) {
      solveLower(this.factor, n, vector);
      vector.fill(0, known);
    }
    const precision = dot(ones, ones);
    let fitted = dot(ones, z) / precision;
    const freedom = Math.max(1, known - 1);
    // Equal values carry no scale. The warp's own stands in, so that a search still spreads out.
    const misfit = low === high ? freedom : Math.max(dot(z, z) - precision * fitted ** 2, LEAST_VARIANCE);
    this.scale = Math.sqrt(misfit / freedom);
    let negativeProfile = negativeProfileLogLikelihood(freedom, misfit);
    if (terms.length > 0) {
      const level = dot(ones, trend) / precision;
      if (low < high) {
        const cross = dot(z, trend) - precision * fitted * level;
        const size = dot(trend, trend) - precision * level ** 2;
        ({ scale: this.scale, negativeProfile } = profileWithTrend(freedom, misfit, cross, size));
      }
      addScaled(z, -this.scale, trend);
      fitted -= this.scale * level;
    }
    this.spread = this.scale * Math.sqrt(kernel.variance);
    this.noise = this.scale * Math.sqrt(kernel.nugget);
    // The least and the greatest value fix the warp's ends, and so say nothing of its bend.
    this.logLikelihood =
      (logJacobian * (known - 2)) / known -
      negativeProfile -
      (logDeterminant(this.factor, n) + Math.log(precision)) / 2;

    this.constant = fitted + pessimism.prior * this.spread;
    for (let i = 0; i < n; i++)
      z[i] = i < known ? z[i] - this.constant * ones[i] : pessimism.pending * this.scale;
  }

  /** Sets `mean` and `deviation`. A search calls it thousands of times an ask, so it makes no object. */
  predict(place: Float64Array): this {
    const { row, kernel } = this;
    writeCovariances(kernel, this.sites.columns, row.length, place, row);
    let [trend, variance] = [0, priorVariance(kernel, place)];
    for (const { weight, guide } of this.terms) {
      addScaled(row, weight ** 2, guide.predict(place).row);
      trend += weight * guide.mean;
      variance += weight ** 2 * guide.variance;
    }
    solveLower(this.factor, row.length, row);
    this.mean = this.constant + this.scale * trend + dot(row, this.whitened);
    this.deviation = this.scale * Math.sqrt(Math.max(variance - dot(row, row), LEAST_VARIANCE));
    return this;
  }

  /** The share of its variance at `place` that evaluating related problem `index` would remove, if done `shift` from there. */
  lesson(index: number, place: Float64Array): { share: number; shift: Float64Array } | undefined {
    const term = this.terms.find((one) => one.index === index);
    if (!term) return undefined;
    const total = (this.predict(place).deviation / this.scale) ** 2;
    const { weight, guide } = term;
    const own = guide.row.map((covariance) => weight * covariance);
    solveLower(this.factor, own.length, own);
    const { nugget, variance } = this.sites.guides!.list[index]!.kernel;
    const covariance = weight * guide.variance - dot(own, this.row);
    const ownVariance = Math.max(0, guide.variance - dot(own, own)) + nugget / variance;
    return { share: Math.min(1, covariance ** 2 / total / ownVariance), shift: guide.shift };
  }
}

function termsOf({ guides, inputs }: Sites, draw: Float64Array, kernel: Kernel): Term[] {
  const list = guides?.list ?? [];
  const links = list.filter(Boolean).length;
  return list.flatMap((guide, index) => {
    const weight = guide ? weightOf(draw, inputs, index, links) * Math.sqrt(kernel.variance) : 0;
    return weight > 0 ? [{ index, weight, guide: guides!.shifted(index, shiftOf(draw, inputs, index)) }] : [];
  });
}

/**
 * The likeliest scale σ of values z = σ (trend + noise), and the likelihood there, on the terms of
 * `negativeProfileLogLikelihood`. `misfit`, `cross` and `size` are z·z, z·trend and trend·trend, after whitening.
 */
function profileWithTrend(
  freedom: number,
  misfit: number,
  cross: number,
  size: number,
): { scale: number; negativeProfile: number } {
  // The root of freedom σ² + cross σ - misfit, in the form that does not cancel.
  const root = Math.sqrt(cross ** 2 + 4 * freedom * misfit);
  const scale = cross > 0 ? (2 * misfit) / (root + cross) : (root - cross) / (2 * freedom);
  const negativeProfile =
    negativeProfileLogLikelihood(freedom, freedom * scale ** 2) + (size - cross / scale) / 2;
  return { scale, negativeProfile };
}
