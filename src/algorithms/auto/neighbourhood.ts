import type { Smooth } from '../../math/ball-program.js';
import { addScaled, copy, scale, zeros } from '../../math/rows.js';
import { transform } from '../../math/square.js';
import { FIRST_KERNEL, type Kernel, Kriging } from '../../surrogates/kriging/kriging.js';
import { learn, type Strain, type Temper } from '../../surrogates/kriging/learning.js';
import { type Metric, plainMetric, strained } from '../../surrogates/kriging/metric.js';
import { Sites } from '../../surrogates/kriging/sites.js';
import { limitScale, powerScale } from '../../surrogates/kriging/value-scale.js';
import type { Context } from './context.js';
import { assessRisk } from './risk.js';

/** What a search has learnt of the problem around it: one metric, and a kernel for each output and for failure. */
export interface Beliefs {
  metric: Metric;
  kernels: Kernel[];
  failure: Kernel;
}

/** Which results to model, and how closely. */
export interface Survey extends Temper {
  readonly centre: readonly number[];
  /** The results to choose from. */
  readonly pool: readonly number[];
  /** How many of the nearest to take. */
  readonly size: number;
  /** How fast the metric learns. */
  readonly pace: number;
}

/** How a point fares by the models. */
export interface Verdict {
  readonly x: number[];
  readonly value: number;
  readonly violation: number;
}

/** Pending points beyond the nearest few change little, and would make an ask dear with many workers. */
const MAX_PENDING_SITES = 64;
/** A constraint must hold by this many standard deviations, so that most steps along it are feasible. */
const CAUTION = 0.3;

export function freshBeliefs({ layout, history }: Context, metric = plainMetric(layout.width)): Beliefs {
  const kernels = Array.from({ length: history.objectives + history.constraints }, (_, k) =>
    k < history.objectives ? FIRST_KERNEL : { ...FIRST_KERNEL, bend: { power: 1, knee: 3 } },
  );
  return { metric, kernels, failure: { ...FIRST_KERNEL, nugget: 0.1 } };
}

/** Enough sites for a full quadratic and as many again in few dimensions, capped for the sake of time. */
export function modelSize(width: number): number {
  return Math.round(Math.min(8 + 6 * width + width ** 2 / 2, Math.max(220, 2 * width + 60)));
}

/** The models of every output around one point, fitted on the results nearest to it. */
export class Neighbourhood {
  readonly centre: readonly number[];
  readonly metric: Metric;
  /** The results modelled, nearest first. */
  readonly members: number[];
  /** The successes of the pool, nearest first. */
  readonly ranked: number[];
  /** The median distance of the members, which is the unit of the models' coordinates. */
  readonly unit: number;
  /** A model for each objective, then for each constraint. */
  readonly models: Kriging[];
  /** What must be at most 0 at a point worth evaluating: constraints with a margin, and the risk of failure. */
  readonly limits: Smooth[];
  private readonly origin: Float64Array;
  private readonly failure?: Kriging;

  constructor(
    readonly context: Context,
    private readonly beliefs: Beliefs,
    private readonly survey: Survey,
  ) {
    const { layout, history, noise } = context;
    this.centre = survey.centre;
    this.metric = beliefs.metric;
    this.origin = layout.features(survey.centre);
    const near = this.rank(survey.pool.filter((index) => history.results[index].outputs));
    const chosen = near.slice(0, survey.size);
    this.ranked = near.map(({ item }) => item);
    this.members = this.ranked.slice(0, survey.size);
    this.unit = unitOf(chosen);

    const waiting = this.place(context.pending, (x) => layout.features(x)).slice(0, MAX_PENDING_SITES);
    const sites = this.sites(chosen, waiting, this.unit);
    const rescale = context.uses('warp') && chosen.length > layout.width + 3;
    this.models = beliefs.kernels.map((kernel, k) => {
      const raw = Float64Array.from(this.members, (index) => history.results[index].outputs![k]);
      const errors = Float64Array.from(this.members, (index) => noise.errorOf(index, k));
      const scale =
        k < history.objectives ? powerScale(raw, kernel.bend, errors[0]) : limitScale(raw, kernel.bend);
      return new Kriging(kernel, {
        sites,
        scale,
        rescale,
        errors: errors.some(Boolean) ? errors : undefined,
      });
    });
    this.limits = this.models.slice(history.objectives).map((model) => (u, g) => model.bound(u, CAUTION, g));
    this.failure = this.modelFailure(chosen.at(-1)!.distance);
  }

  /** Where `x` lies in the models' coordinates. */
  locate(x: readonly number[]): Float64Array {
    return this.whiten(addScaled(this.context.layout.features(x), -1, this.origin));
  }

  /** A change of features, in the models' coordinates. */
  whiten(change: Float64Array): Float64Array {
    const u = zeros(change.length);
    transform(this.metric.forward, change, u);
    return scale(u, 1 / this.unit);
  }

  /** The first objective, `deviations` standard deviations below its mean. */
  hope(deviations: number): Smooth {
    const optimism = this.context.uses('optimism') ? -deviations : 0;
    return (u, gradient) => this.models[0].bound(u, optimism, gradient);
  }

  judge(x: number[], criterion: Smooth): Verdict {
    const u = this.locate(x);
    const violation = this.limits.reduce((total, limit) => total + Math.max(0, limit(u) - 1e-6), 0);
    return { x, value: criterion(u), violation };
  }

  /** The member or pending point nearest to `x`, and its distance in the metric. */
  nearest(x: readonly number[]): { member?: number; distance: number } {
    const u = this.locate(x);
    const { coordinates, dimension, total } = this.models[0].sites;
    let [site, least] = [0, Infinity];
    for (let i = 0; i < total; i++) {
      let square = 0;
      for (let k = 0; k < dimension; k++) square += (coordinates[i * dimension + k] - u[k]) ** 2;
      if (square < least) [site, least] = [i, square];
    }
    return { member: this.members[site], distance: Math.sqrt(least) * this.unit };
  }

  /** Updates the beliefs from these fits. */
  learn(): void {
    const { beliefs, survey, context } = this;
    const strains: Strain[] = [];
    beliefs.kernels = this.models.map((model, k) => {
      const { kernel, strain } = learn(model, survey);
      // A constraint that is met all around has no say in the shape of the search.
      if (k < context.history.objectives || model.scale.values.some((value) => value > 0))
        strains.push(strain);
      return kernel;
    });
    beliefs.metric = strained(this.metric, strains, context.uses('metric') ? survey.pace : 0);
    if (this.failure) beliefs.failure = learn(this.failure, { leastNugget: 1e-3, mostSharpness: 3 }).kernel;
  }

  /** Models failure from the nearest results of any outcome, if one failed within reach, and adds it to the limits. */
  private modelFailure(farthest: number): Kriging | undefined {
    const { history } = this.context;
    const known = [...new Set([...this.survey.pool, ...history.landmarks])];
    const hasFailed = (index: number): boolean => !history.results[index].outputs;
    if (!known.some(hasFailed)) return undefined;
    const chosen = this.rank(known).slice(0, this.survey.size);
    const reach = 3 * farthest || Infinity;
    if (!chosen.some(({ item, distance }) => hasFailed(item) && distance < reach)) return undefined;

    const unit = unitOf(chosen);
    const outcomes = chosen.map(({ item }) => hasFailed(item));
    const { limit, model } = assessRisk(
      this.sites(chosen, [], unit),
      outcomes,
      this.beliefs.failure,
      history,
    );
    const ratio = this.unit / unit;
    this.limits.push((u, gradient) => limit(scale(copy(u), ratio), gradient) / ratio);
    return model;
  }

  private rank(indices: readonly number[]): Placed<number>[] {
    return this.place(indices, (index) => this.context.history.features[index]);
  }

  /** The items with their offsets from the centre under the metric, nearest first. */
  private place<Item>(items: readonly Item[], featuresOf: (item: Item) => Float64Array): Placed<Item>[] {
    const { origin } = this;
    const change = zeros(origin.length);
    const offsets = new Float64Array(items.length * origin.length);
    return items
      .map((item, i) => {
        const features = featuresOf(item);
        for (let k = 0; k < origin.length; k++) change[k] = features[k] - origin[k];
        const start = i * origin.length;
        return {
          item,
          offsets,
          start,
          distance: Math.sqrt(transform(this.metric.forward, change, offsets, start)),
        };
      })
      .sort((a, b) => a.distance - b.distance);
  }

  private sites(known: readonly Placed<unknown>[], waiting: readonly Placed<unknown>[], unit: number): Sites {
    const { length } = this.origin;
    const all = [...known, ...waiting];
    const coordinates = new Float64Array(all.length * length);
    all.forEach(({ offsets, start, distance }, i) => {
      // A site so far away counts for nothing, and its eighth power must not overflow.
      const divisor = Math.max(unit, distance / 1e15);
      for (let k = 0; k < length; k++) coordinates[i * length + k] = offsets[start + k] / divisor;
    });
    return new Sites(coordinates, length, known.length, all.length);
  }
}

interface Placed<Item> {
  readonly item: Item;
  readonly offsets: Float64Array;
  readonly start: number;
  readonly distance: number;
}

function unitOf(placed: readonly Placed<unknown>[]): number {
  const apart = placed.filter(({ distance }) => distance > 1e-100);
  return apart[(apart.length - 1) >> 1]?.distance ?? 1;
}

/** Fits the models, and learns from them. Beliefs that are new to many results first catch up with them. */
export function observeAround(context: Context, beliefs: Beliefs, survey: Survey): Neighbourhood {
  const isNew = beliefs.kernels[0].turn === 0;
  const extra = isNew ? Math.min(12, Math.floor(survey.pool.length / (context.layout.width + 2)) - 1) : 0;
  for (let round = 0; ; round++) {
    const neighbourhood = new Neighbourhood(context, beliefs, survey);
    neighbourhood.learn();
    if (round >= extra) return neighbourhood;
  }
}

/** Negative where `a` is the better point to evaluate. */
export function compareVerdicts(a: Verdict, b: Verdict): number {
  return a.violation - b.violation || a.value - b.value || 0;
}
