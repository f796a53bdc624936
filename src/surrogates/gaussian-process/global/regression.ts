import { clamp } from '../../../math/clamp.js';
import { quantile, thin } from '../../../math/samples.js';
import { GlobalPosterior, type LeftOut, SPARE_CHECKS } from './posterior.js';
import { type Estimate } from '../estimate.js';
import { CROWDED } from './spacing.js';
import { trainingSetOf, Geometry, type Axes, type Site, type TrainingSet } from './training-set.js';
import { type Measurement } from '../measurement.js';

export interface ModelOptions extends Axes {
  /** The standard deviation of the noise, or true where there is noise of unknown size. */
  readonly noise?: number | boolean;
  /** The most distinct points that predictions are built on. */
  readonly trainingSize: number;
}

/** All that a regression's estimates rest on. One that is built from this gives the same, without fitting again. */
export interface Fitted {
  readonly sites: TrainingSet;
  /** The hyperparameters of each process. */
  readonly logs: readonly Float64Array[];
}

/** With more unexplained scatter than this, crowded sites are averaging out noise, and are all needed. */
const SMOOTH = 0.02;
/** If more than this share of the sites stand apart, the crowds are too small to be worth a second process. */
const MOST_APART = 0.8;
/**
 * A search also leaves many nearly equal values along a valley's floor, and a warp that magnifies those blows up
 * every interval above them. So the broad process's is straight over this share of its values' spread.
 */
const BROAD_KNEE = 0.5;

/**
 * The fitted model. A converged search leaves crowds of points that tune a process to their own tiny scale,
 * at the cost of everywhere else. So a second process, fitted without the crowds, answers away from them.
 */
export class Regression {
  /** Whether scatter is known to be noise: declared, or shown by replicates. */
  readonly isNoisy: boolean;
  /** The least and greatest of the values trained on. */
  readonly range: readonly [number, number];
  /** How many distinct points are trained on. */
  readonly size: number;
  private readonly sites: TrainingSet;
  private readonly geometry: Geometry;
  private readonly weights: Float64Array;
  private readonly close: GlobalPosterior;
  private readonly broad?: GlobalPosterior;
  /** The sites that have a crowd around them. */
  private readonly hubs = new Set<Site>();

  constructor(data: readonly Measurement[] | Fitted, options: ModelOptions) {
    const { noise, trainingSize } = options;
    const geometry = (this.geometry = new Geometry(options));
    this.weights = new Float64Array(geometry.dimension).fill(1 / (geometry.dimension * CROWDED ** 2));
    const declared = typeof noise === 'number' ? noise : undefined;
    const { sites, logs }: Fitted =
      'sites' in data ? data : { sites: trainingSetOf(data, geometry, trainingSize, declared), logs: [] };
    this.sites = sites;
    const values = sites.ranked.map((site) => site.value * sites.unit);
    this.size = values.length;
    this.range = [Math.min(...values), Math.max(...values)];
    this.isNoisy = Boolean(noise) || sites.ranked.some((site) => site.declared + site.scatter > 0);
    this.close = new GlobalPosterior(sites, geometry, this.isNoisy, logs[0]);
    if (this.isNoisy || this.close.roughness > SMOOTH) return;

    const apart: Site[] = [];
    for (const site of sites.ranked) {
      const hub = apart.find(({ at }) => geometry.squaredDistance(at, site.at, this.weights) < 1);
      if (hub) this.hubs.add(hub);
      else apart.push(site);
    }
    if (apart.length > geometry.dimension + 1 && apart.length < MOST_APART * sites.ranked.length) {
      const apartValues = apart.map(({ value }) => value);
      const leastKnee = BROAD_KNEE * (quantile(apartValues, 0.9) - quantile(apartValues, 0.1));
      this.broad = new GlobalPosterior(
        { ...sites, ranked: apart, spare: [], leastKnee },
        geometry,
        false,
        logs[1],
      );
    }
  }

  get fitted(): Fitted {
    const { sites, close, broad } = this;
    const spare = [...thin(sites.spare, SPARE_CHECKS)];
    return { sites: { ...sites, spare }, logs: broad ? [close.logs, broad.logs] : [close.logs] };
  }

  /** The central prediction alone, at a cost linear in the training size. */
  mean(x: ArrayLike<number>): number {
    const at = this.geometry.place(x);
    return this.experts(at).reduce((sum, [posterior, share]) => sum + share * posterior.mean(at), 0);
  }

  estimate(x: ArrayLike<number>): Estimate {
    const at = this.geometry.place(x);
    const parts = this.experts(at).map(([posterior, share]) => [posterior.estimate(at), share] as const);
    const blend = (read: (estimate: Estimate) => number): number =>
      parts.reduce((sum, [estimate, share]) => sum + share * read(estimate), 0);
    return {
      mean: blend(({ mean }) => mean),
      standardDeviation: blend(({ standardDeviation }) => standardDeviation),
      interval: [blend(({ interval }) => interval[0]), blend(({ interval }) => interval[1])],
    };
  }

  noiseAt(value: number): number {
    return this.close.noiseAt(value);
  }

  /** With crowds, the broad process is the one checked: a point is too easy to predict from its own crowd. */
  leftOut(count: number): LeftOut[] {
    return (this.broad ?? this.close).leftOut(count);
  }

  /** The processes that answer at a place, with their shares. One fades into the other at a crowd's edge. */
  private experts(at: Float64Array): [GlobalPosterior, number][] {
    const { close, broad } = this;
    if (!broad) return [[close, 1]];
    let nearest = Infinity;
    for (const hub of this.hubs)
      nearest = Math.min(nearest, this.geometry.squaredDistance(at, hub.at, this.weights));
    const share = clamp(Math.sqrt(nearest) - 1, 0, 1);
    const experts: [GlobalPosterior, number][] = [
      [close, 1 - share],
      [broad, share],
    ];
    return experts.filter(([, part]) => part > 0);
  }
}
