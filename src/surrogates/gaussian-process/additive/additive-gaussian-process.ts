import { type Bounds, checkVector } from '../../../core/bounds.js';
import { numberIn } from '../../../core/options.js';
import { load, save, type Saved } from '../../../core/saved.js';
import { clamp } from '../../../math/clamp.js';
import { type ChainState, ellipticalSliceStep } from '../../../math/elliptical-slice.js';
import { Random } from '../../../math/random.js';
import { fromUnitCoordinates, holdNear, toUnitBox } from '../../../math/unit-box.js';
import { checkSurrogate, noObservations } from '../../observations.js';
import { type Estimate, Z90 } from '../estimate.js';
import { checkMeasurement } from '../measurement.js';
import { LARGEST_VALUE, robustScale } from '../outliers.js';
import { type InputAxis, Inputs } from './inputs.js';
import { type Pessimism, Posterior, type Sites } from './posterior.js';
import { drawLength, weightOf } from './prior.js';
import { type Guide, Guides } from './transfer.js';

/** What an {@link AdditiveGaussianProcess} is built with. */
export interface AdditiveGaussianProcessOptions {
  /** `[low, high]` for each coordinate. Points outside are accepted. */
  readonly bounds: Bounds;
  /** The standard deviation of the noise, or true if its size is unknown. If left out, values are taken to be nearly exact. */
  readonly noise?: number | boolean;
}

/** The observations of a process, at points in [-1, 1]ⁿ. */
export interface Observations {
  readonly points: readonly (readonly number[])[];
  readonly values: readonly number[];
  readonly noise: number | boolean;
}

interface SavedProcess extends Observations {
  readonly bounds: Bounds;
  readonly axes: readonly InputAxis[];
  readonly draws: readonly Float64Array[];
}

const FORMAT = { type: 'AdditiveGaussianProcess', version: 1 };
/** Predictions are averaged over this many of the chain's latest draws. */
export const KEPT_DRAWS = 12;
/** Without a chain from a search, it runs a new one: so many draws, so many steps apart. */
const FRESH_CHAIN = { draws: 2 * KEPT_DRAWS, steps: 8 };
/** A step moves this share of the hyperparameters, and at least so many. Moving all at once allows only tiny steps. */
const BLOCK = { share: 0.3, least: 5, leastOfLink: 3 };

/**
 * `auto`'s model of the whole space: a main effect for each coordinate, plus their interaction. A few results cannot
 * fix its length scales, noise and warp, so it averages over a dozen draws of them. It is made for up to about a hundred
 * observations; for more, and for calibrated intervals, use {@link GaussianProcess}.
 */
export class AdditiveGaussianProcess {
  /** @internal The latest states of a Markov chain over the hyperparameters, oldest first. */
  draws: readonly Float64Array[] = [];
  private readonly bounds: Bounds;
  private inputs: Inputs;
  private observations: Observations;
  private guides: readonly (Guide | undefined)[] = [];
  private fitted?: Posterior[];

  /** A process without observations. */
  constructor(options: AdditiveGaussianProcessOptions) {
    const noise = {
      accepts: (value: unknown) => typeof value === 'boolean' || numberIn(0).accepts(value),
      expected: 'a standard deviation of at least 0, or true',
    };
    this.bounds = checkSurrogate(FORMAT.type, options, { noise });
    this.inputs = new Inputs(this.bounds.map(() => ({ kind: 'continuous' })));
    this.observations = { points: [], values: [], noise: options.noise ?? false };
  }

  /** Takes back what `toJSON` gave. */
  static fromJSON(json: unknown): AdditiveGaussianProcess {
    const { bounds, axes, draws, ...observations } = load<SavedProcess>(FORMAT, json);
    const surrogate = AdditiveGaussianProcess.over(bounds, new Inputs(axes), draws);
    surrogate.condition(observations);
    return surrogate;
  }

  /** @internal A process for a search, which may have choices, and has its chain from earlier asks. */
  static over(bounds: Bounds, inputs: Inputs, draws: readonly Float64Array[]): AdditiveGaussianProcess {
    const surrogate = new AdditiveGaussianProcess({ bounds });
    surrogate.inputs = inputs;
    surrogate.draws = draws;
    return surrogate;
  }

  /** How many observations it holds. */
  get size(): number {
    return this.observations.values.length;
  }

  /** The point of its lowest observation. */
  get centre(): number[] | undefined {
    const { points, values } = this.observations;
    const lowest = values.reduce((best, value, i) => (value < values[best] ? i : best), 0);
    return this.size > 0 ? fromUnitCoordinates(this.bounds, points[lowest]) : undefined;
  }

  /** @internal Whether some draw gives a related problem more weight than the difference from it. */
  get followsGuide(): boolean {
    const { draws, guides, inputs } = this;
    const links = guides.filter(Boolean).length;
    return guides.some(
      (guide, index) => guide && draws.some((draw) => weightOf(draw, inputs, index, links) > 1),
    );
  }

  /** Records that `y` was measured at `x`. A point may repeat. */
  add(x: ArrayLike<number>, y: number): void {
    const checked = checkMeasurement(FORMAT.type, this.bounds.length, { x, y });
    const { points, values, noise } = this.observations;
    const value = clamp(y, -LARGEST_VALUE, LARGEST_VALUE);
    this.condition({ points: [...points, this.normalize(checked.x)], values: [...values, value], noise });
    this.draws = [];
  }

  /** The value expected at `x`. */
  predict(x: ArrayLike<number>): number {
    return this.estimate(x).mean;
  }

  /** The value expected at `x`, with the uncertainty that steers a search. The interval is not calibrated. */
  estimate(x: ArrayLike<number>): Estimate {
    const place = this.inputs.place(this.normalize(checkVector(FORMAT.type, x, this.bounds.length)));
    if (this.size === 0) throw noObservations(FORMAT.type);
    const posteriors = (this.fitted ??= this.withDraws().posteriors()).map((posterior) =>
      posterior.predict(place),
    );
    const quantile = (z: number): number =>
      posteriors.reduce(
        (sum, { warp, mean, deviation }) => sum + warp.undo(mean + z * deviation) / posteriors.length,
        0,
      );
    const [low, high] = [quantile(-Z90), quantile(Z90)];
    return { mean: quantile(0), standardDeviation: (high / 2 - low / 2) / Z90, interval: [low, high] };
  }

  /** Its options, its observations and its draws, as plain JSON. */
  toJSON(): Saved {
    const { bounds, inputs, draws, observations } = this;
    return save(FORMAT, { bounds, axes: inputs.axes, draws, ...observations } satisfies SavedProcess);
  }

  /** @internal Replaces its observations and the processes of related problems, and keeps its chain. */
  condition(observations: Observations, guides: readonly (Guide | undefined)[] = []): void {
    const length = drawLength(this.inputs, guides.length);
    // A new link starts from the middle of its prior.
    this.draws = this.draws.map((draw) => Float64Array.from({ length }, (_, i) => draw[i] ?? 0));
    this.guides = guides;
    this.observations = observations;
    this.fitted = undefined;
  }

  /** @internal Carries the chain on for some more `draws`, each `steps` after the last. */
  learn(random: Random, { draws, steps }: { readonly draws: number; readonly steps: number }): void {
    const sites = this.sites([]);
    const logLikelihood = (draw: Float64Array): number => new Posterior(sites, draw).logLikelihood;
    const { inputs, guides } = this;
    const at = this.draws.at(-1) ?? new Float64Array(drawLength(inputs, guides.length));
    let state: ChainState = { at, logLikelihood: logLikelihood(at) };
    /** Moves some of the hyperparameters from `start` up to `end`. */
    const move = (start: number, end: number, least: number): void => {
      const size = Math.max(least, Math.ceil(BLOCK.share * (end - start)));
      const block = random.permutation(end - start).slice(0, size);
      state = ellipticalSliceStep(
        logLikelihood,
        state,
        block.map((i) => start + i),
        random,
      );
    };
    const links = guides.flatMap((guide, index) => (guide ? [index] : []));
    for (let draw = 0; draw < draws; draw++) {
      for (let step = 0; step < steps; step++) {
        move(0, drawLength(inputs), BLOCK.least);
        if (links.length === 0) continue;
        const link = links[random.integer(links.length)];
        move(drawLength(inputs, link), drawLength(inputs, link + 1), BLOCK.leastOfLink);
      }
      this.draws = [...this.draws, state.at].slice(-KEPT_DRAWS);
    }
    this.fitted = undefined;
  }

  /** @internal The process under each draw, the latest first. `pending` points count as measured. */
  posteriors(pending: readonly (readonly number[])[] = [], pessimism?: Pessimism): Posterior[] {
    const sites = this.sites(pending);
    return this.draws.map((draw) => new Posterior(sites, draw, pessimism)).reverse();
  }

  /** @internal The process under the mean of its draws: one posterior, for another process to follow. */
  typicalPosterior(pessimism?: Pessimism): Posterior {
    const { draws } = this;
    const mean = draws[0].map((_, i) => draws.reduce((sum, draw) => sum + draw[i] / draws.length, 0));
    return new Posterior(this.sites([]), mean, pessimism);
  }

  /** Itself, or without a chain, a twin that has run one. So reading it changes nothing that is saved. */
  private withDraws(): AdditiveGaussianProcess {
    if (this.draws.length > 0) return this;
    const twin = AdditiveGaussianProcess.over(this.bounds, this.inputs, []);
    twin.condition(this.observations);
    twin.learn(new Random('additive'), FRESH_CHAIN);
    return twin;
  }

  private sites(pending: readonly (readonly number[])[]): Sites {
    const { inputs } = this;
    const { points, values, noise } = this.observations;
    const places = [...points, ...pending].map((x) => inputs.place(x));
    const low = values.reduce((a, b) => Math.min(a, b));
    const { ceiling } = robustScale(Float64Array.from(values, (value) => value - low));
    const held = Float64Array.from(values, (value) => Math.min(value, low + ceiling));
    const high = held.reduce((a, b) => Math.max(a, b));
    // Values span about four standard deviations.
    const share = typeof noise === 'number' ? noise > 0 && Math.min(1, (4 * noise) / (high - low)) : noise;
    const guides = this.guides.length > 0 ? new Guides(this.guides, inputs, places) : undefined;
    return { inputs, places, columns: inputs.columns(places), values: held, low, high, noise: share, guides };
  }

  private normalize(x: readonly number[]): number[] {
    return holdNear(toUnitBox(this.bounds, x));
  }
}
