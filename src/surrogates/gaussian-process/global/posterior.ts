import { clamp } from '../../../math/clamp.js';
import { solveLower } from '../../../math/cholesky.js';
import { dot } from '../../../math/rows.js';
import { thin } from '../../../math/samples.js';
import { factorCovariance, JITTER, precisionMatrix } from '../covariance.js';
import { type Estimate, unwarpEstimate, Z90 } from '../estimate.js';
import type { AsinhWarp } from '../warp.js';
import { calibrate, credibleNoise, type Miss, type Scatter, widenRemote } from './calibration.js';
import { covarianceAt, type Kernel, mainRoot, priorVariance } from './kernel.js';
import { fitHyperparameters } from './fitting.js';
import { siteVariance, solveAroundMean } from './likelihood.js';
import { Spacing } from './spacing.js';
import type { Geometry, Site, TrainingSet } from './training-set.js';

/** What was measured at a point, beside what the other points predict for it. */
export interface LeftOut {
  readonly measured: number;
  readonly predicted: Estimate;
}

/**
 * The fit factors its matrix about a hundred times, so it takes fewer sites than the predictions do. It also keeps a
 * number for each pair and axis, so at most `overRoot` / √n.
 */
const FITTED_SITES = { least: 150, perAxis: 4, most: 300, overRoot: 3000 };
/** So many of the sites that were not trained on also check the intervals. Each costs a solve. */
export const SPARE_CHECKS = 100;
/** Main effects flatter a fit as much as this many hyperparameters: they bring two, and are kept only where they fit well. */
const MAIN_HYPERPARAMETERS = 9;
/** Remoteness widens an interval only until it reaches this far past the warped values seen. */
const REMOTE_OVERSHOOT = 1;

/** A Gaussian process fitted to at least one site. It never changes afterwards. */
export class GlobalPosterior {
  /** The logarithms of its hyperparameters. Given as `known`, they spare the fit. */
  readonly logs: Float64Array;
  private readonly kernel: Kernel;
  private readonly warp: AsinhWarp;
  private readonly factor: Float64Array;
  private readonly solution: ReturnType<typeof solveAroundMean>;
  /** The least and greatest warped values. */
  private readonly extremes: readonly [number, number];
  private checked?: {
    misses: Miss[];
    stretch: (deviation: number) => number;
    spacing: Spacing;
    unresolved: number;
  };

  /** Unless `isNoisy`, scatter may be detail too fine to resolve, and counts towards every uncertainty. */
  constructor(
    private readonly sites: TrainingSet,
    private readonly geometry: Geometry,
    private readonly isNoisy: boolean,
    known?: Float64Array,
  ) {
    const { ranked } = sites;
    const { dimension } = geometry;
    const { most, least, perAxis, overRoot } = FITTED_SITES;
    const fitted = ranked.slice(
      0,
      Math.min(most, least + perAxis * dimension, overRoot / Math.sqrt(dimension)),
    );
    const found = fitHyperparameters(fitted, sites, geometry, known, isNoisy);
    ({ kernel: this.kernel, warp: this.warp, logs: this.logs } = found);
    this.factor = this.factorize();
    const z = Float64Array.from(ranked, (site) => this.warp.apply(site.value));
    this.extremes = [Math.min(...z), Math.max(...z)];
    this.solution = solveAroundMean(this.factor, z);
  }

  /** The standard deviation of the unexplained scatter, as a share of that of the values. */
  get roughness(): number {
    return Math.sqrt(this.kernel.nugget);
  }

  /** The central prediction alone, at a cost linear in the training size. */
  mean(at: Float64Array): number {
    return this.toValue(this.centre(this.covariances(at)));
  }

  estimate(at: Float64Array): Estimate {
    const { centre, variance } = this.latent(at);
    const { nugget } = this.kernel;
    const { stretch, spacing, unresolved } = this.check();
    const noise = this.isNoisy ? nugget + this.typicalDeclared() : nugget;
    const tested = stretch(Math.sqrt(variance + noise));
    // Each hyperparameter fitted to n noisy sites adds about 1/n of the noise, except where repeats have settled the value.
    const fitting = this.isNoisy ? (noise * this.hyperparameterCount) / this.sites.ranked.length : 0;
    // Left-out errors that are mostly noise can show an interval too narrow, but hardly one too wide.
    const deviation =
      (this.isNoisy ? Math.max(1, tested) : tested) *
      Math.sqrt(variance + Math.min(variance, fitting) + unresolved);
    const [lowest, highest] = this.extremes;
    const most = (Math.max(highest - centre, centre - lowest) + REMOTE_OVERSHOOT) / Z90;
    const remoteness = spacing.remoteness(at);
    return this.toEstimate(centre, widenRemote(deviation, { remoteness, most, isNoisy: this.isNoisy }));
  }

  /** The part of the nugget that may be detail too fine to resolve, and not noise. */
  private unresolved(spacing: Spacing): number {
    const { nugget } = this.kernel;
    if (!this.isNoisy) return nugget;
    const declared = this.typicalDeclared();
    // Scatter well beyond what was declared, or what repeats show, is not noise.
    if (declared > 0) return nugget > declared / 2 ? nugget : 0;
    return Math.max(0, nugget - credibleNoise(this.repeatScatter(spacing)));
  }

  /** The scatter among replicates, and between sites that nearly coincide, on the warped scale. */
  private repeatScatter({ closePairs }: Spacing): Scatter {
    const { ranked } = this.sites;
    let [squares, count] = [0, 0];
    for (const { scatter, value, members } of ranked) {
      squares += scatter * this.warp.slope(value) ** 2;
      count += members.length - 1;
    }
    const residual = (i: number): number =>
      this.solution.alpha[i] * siteVariance(ranked[i], this.warp, this.kernel.nugget);
    for (const [i, j] of closePairs) {
      if (ranked[i].capped || ranked[j].capped) continue;
      squares +=
        (residual(i) - residual(j)) ** 2 / (1 / ranked[i].members.length + 1 / ranked[j].members.length);
      count++;
    }
    return { squares, count };
  }

  /** Of those that shape the mean. */
  private get hyperparameterCount(): number {
    return this.geometry.dimension + 2 + (this.kernel.main > 0 ? MAIN_HYPERPARAMETERS : 0);
  }

  /** The standard deviation of one result near `value`, declared and estimated together. */
  noiseAt(value: number): number {
    const { unit } = this.sites;
    return (Math.sqrt(this.kernel.nugget + this.typicalDeclared()) / this.warp.slope(value / unit)) * unit;
  }

  /**
   * For at most `count` distinct points: the mean of what was measured there, and its prediction from the
   * other points, with an interval that includes the noise. The hyperparameters are not fitted again.
   * These intervals are not calibrated, since that would make them hold nine in ten by construction.
   */
  leftOut(count: number): LeftOut[] {
    const { misses } = this.check();
    const { ranked, spare, unit } = this.sites;
    const describe = (site: Site, { error, deviation }: Miss): LeftOut => ({
      measured: site.value * unit,
      predicted: this.toEstimate(this.warp.apply(site.value) - error, deviation),
    });
    // TrainingSet that were never trained on are the fairer test, where there are enough of them.
    const usable = (site: Site): boolean => !site.capped;
    if (spare.length >= count)
      return thin(spare.filter(usable), count).map((site) => describe(site, this.missAt(site)));
    if (ranked.length < 2) return [];
    return ranked.flatMap((site, i) => (usable(site) ? [describe(site, misses[i])] : [])).slice(0, count);
  }

  private missAt(site: Site): Miss {
    const { centre, variance } = this.latent(site.at);
    return {
      error: this.warp.apply(site.value) - centre,
      deviation: Math.sqrt(variance + siteVariance(site, this.warp, this.kernel.nugget)),
    };
  }

  private typicalDeclared(): number {
    const [lowest] = this.sites.ranked;
    return lowest.declared * this.warp.slope(lowest.value) ** 2;
  }

  private factorize(): Float64Array {
    const { ranked } = this.sites;
    const { nugget } = this.kernel;
    const n = ranked.length;
    const writePrior = (matrix: Float64Array): void =>
      ranked.forEach((site, i) => {
        matrix.set(this.covariances(site.at, i), i * n);
        matrix[i * n + i] = priorVariance(this.kernel);
      });
    return factorCovariance(
      n,
      writePrior,
      ranked.map((site) => siteVariance(site, this.warp, nugget)),
    );
  }

  private covariances(at: Float64Array, count = this.sites.ranked.length): Float64Array {
    const { kernel, geometry } = this;
    const { ranked } = this.sites;
    const row = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      row[i] = covarianceAt(kernel, geometry.squaredDistance(at, ranked[i].at, kernel.weights));
      if (kernel.main === 0) continue;
      let sum = 0;
      for (let k = 0; k < at.length; k++) {
        const root = mainRoot(kernel, geometry.squaredGap(at, ranked[i].at, k));
        sum += root * root * root * root;
      }
      row[i] += (kernel.main * sum) / at.length;
    }
    return row;
  }

  private centre(row: Float64Array): number {
    const { mean, alpha } = this.solution;
    return mean + dot(row, alpha);
  }

  /** Ordinary kriging: the variance includes that of the fitted constant. */
  private latent(at: Float64Array): { centre: number; variance: number } {
    const { ones, precision } = this.solution;
    const row = this.covariances(at);
    const centre = this.centre(row);
    const unexplained = 1 - dot(row, ones);
    solveLower(this.factor, row.length, row);
    const prior = priorVariance(this.kernel);
    const variance = prior - dot(row, row) + unexplained ** 2 / precision;
    return { centre, variance: Math.max(variance, (prior * JITTER) / 10) };
  }

  /** Leave-one-out errors from one inverse (Dubrule 1983), and the calibration that follows from them. */
  private check(): NonNullable<GlobalPosterior['checked']> {
    if (this.checked) return this.checked;
    const { ranked, spare } = this.sites;
    const { alpha, ones, precision } = this.solution;
    const n = ranked.length;
    const inverse = precisionMatrix(this.factor, n);
    const misses = ranked.map((_, i) => {
      const diagonal = inverse[i * n + i] - ones[i] ** 2 / precision;
      return { error: alpha[i] / diagonal, deviation: 1 / Math.sqrt(diagonal) };
    });
    const evidence = [
      ...misses.filter((_, i) => n > 1 && !ranked[i].capped),
      ...thin(spare, SPARE_CHECKS).flatMap((site) => (site.capped ? [] : [this.missAt(site)])),
    ];
    const stretch = calibrate(evidence, this.hyperparameterCount);
    const spacing = new Spacing(ranked, this.geometry);
    return (this.checked = { misses, stretch, spacing, unresolved: this.unresolved(spacing) });
  }

  private toValue(z: number): number {
    return clamp(this.warp.undo(z) * this.sites.unit, -Number.MAX_VALUE, Number.MAX_VALUE);
  }

  /** Past the values seen, an interval goes on along the warp's tangent. Nothing shows that the growth stays exponential. */
  private toEstimate(centre: number, deviation: number): Estimate {
    const { warp, extremes, sites } = this;
    const undo = (z: number): number => {
      const edge = clamp(z, Math.min(centre, extremes[0]), Math.max(centre, extremes[1]));
      const value = warp.undo(edge);
      const beyond = z === edge ? 0 : (z - edge) / warp.slope(value);
      return clamp((value + beyond) * sites.unit, -Number.MAX_VALUE, Number.MAX_VALUE);
    };
    return unwarpEstimate(undo, centre, deviation);
  }
}
