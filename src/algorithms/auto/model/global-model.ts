import { bestAndSpread } from '../../../math/samples.js';
import {
  AdditiveGaussianProcess,
  KEPT_DRAWS,
  type Observations,
} from '../../../surrogates/gaussian-process/additive/additive-gaussian-process.js';
import { Inputs } from '../../../surrogates/gaussian-process/additive/inputs.js';
import type { Pessimism, Posterior } from '../../../surrogates/gaussian-process/additive/posterior.js';
import { drawLength } from '../../../surrogates/gaussian-process/additive/prior.js';
import type { Random } from '../../../math/random.js';
import type { SearchSpace } from '../search-space.js';
import type { History } from './history.js';
import type { Noise } from './noise.js';
import { clamp } from '../../../math/clamp.js';
import { LARGEST_VALUE } from '../../../surrogates/gaussian-process/outliers.js';

/** The results themselves are in the history. */
export interface SavedGlobalModel {
  /** The draws of the objective's process, of each constraint's, and of that of failure. */
  readonly chains: (readonly Float64Array[])[];
  /** How many results there were when it last learnt. */
  readonly seen: number;
  readonly incomplete?: readonly Incomplete[];
}

/** An evaluation that gave some outputs and not others: one that failed, or one still `pending` under this id. */
export interface Incomplete {
  readonly x: number[];
  /** The objectives, then the constraints; NaN where one is not known. */
  readonly known: readonly number[];
  readonly pending?: number;
}

/** A source or a coarse level, as the global model follows it. */
export interface Guiding {
  readonly history: History;
  /** The results that it rests on, the best first. */
  readonly members: readonly number[];
  /** For each of the global model's processes, its own posterior, if it has one. */
  guides(random: Random): (Posterior | undefined)[];
}

/** The global model as it stands at one ask: a posterior for each draw of each process, the latest first. */
export interface GlobalFit {
  readonly inputs: Inputs;
  /** The results that it holds, the best first. */
  readonly members: readonly number[];
  /** The pending points that it counts as measured. */
  readonly pending: readonly number[][];
  readonly objective: readonly Posterior[];
  /** For each related problem, the posterior of its own objective, if that is followed. */
  readonly guides: readonly (Posterior | undefined)[];
  /** What must be at most 0 at a point worth evaluating: each constraint that is at risk, and failure. */
  readonly limits: readonly (readonly Posterior[])[];
}

/** Each step of a chain costs the cube of the first, and each ask that of both together. */
const MOST_SITES = { known: 100, pending: 40, incomplete: 40 };
/** Without a trust region, the members are chosen from the landmarks and this many of the latest results. */
const LATEST_RESULTS = 400;
/** A chain gives this many draws for each new result. A new one first runs `burnIn` more than are kept. */
const DRAWS = { perResult: 3, burnIn: 4 };
/** Draws are `most` steps apart. Beyond `upTo` members each result changes less and each step costs more, so by `power`, fewer. */
const STEPS = { most: 8, upTo: 40, power: 1.5 };
/** The chance of meeting a limit needs fewer draws than the size of an improvement does. */
const LIMIT_DRAWS = 3;
/** Each related problem that is followed adds to the cost of every step. Those with the most results are. */
const MOST_FOLLOWED = 6;

/** What is learnt of the whole space: an additive Gaussian process of the objective, of each constraint, and of failure. */
export class GlobalModel {
  private readonly inputs: Inputs;
  private processes: AdditiveGaussianProcess[] = [];
  private seen = 0;
  private incomplete: readonly Incomplete[] = [];

  constructor(
    private readonly space: SearchSpace,
    private readonly history: History,
    private readonly noise: Noise,
  ) {
    this.inputs = new Inputs(
      // Candidates have listed values, however many, and a fine grid is as good as none.
      space.axes.map((axis, k) =>
        axis.kind === 'choice' ? axis : { kind: space.isFine(k) ? 'continuous' : 'grid' },
      ),
    );
  }

  /** Takes the outputs that an evaluation did give, in place of any that came earlier under its id. */
  recordIncomplete(latest: Incomplete): void {
    this.dropPending((id) => id === latest.pending);
    this.incomplete = [...this.incomplete, latest].slice(-MOST_SITES.incomplete);
  }

  /** Forgets the partial results of the points whose evaluation `isOver`. */
  dropPending(isOver: (id: number) => boolean): void {
    this.incomplete = this.incomplete.filter(({ pending }) => pending === undefined || !isOver(pending));
  }

  /** Carries each chain on by an amount that suits the new results, and gives the fit. There must be a best result. */
  fitAndLearn(
    random: Random,
    waiting: readonly number[][],
    pessimism: Pessimism,
    related: readonly Guiding[],
  ): GlobalFit {
    const followed = related
      .toSorted((a, b) => b.history.results.length - a.history.results.length)
      .slice(0, MOST_FOLLOWED);
    const guides = related.map((one) => (followed.includes(one) ? one.guides(random) : []));
    const members = this.members(related.length > 0);
    const [objective, ...limits] = this.observations(members).flatMap((observations, k) => {
      const process = (this.processes[k] ??= this.createProcess([]));
      const own = guides.map((all) => all[k]);
      process.condition(observations, own);
      // A guide may foresee a breach before any result shows one, once the values have given it a scale.
      const { values } = observations;
      const isForeseen = own.some(Boolean) && values.some((value) => value !== values[0]);
      return k === 0 || isForeseen || values.some((value) => value > 0) ? [process] : [];
    });
    const news = this.history.results.length - this.seen;
    this.seen += news;
    const steps = STEPS.most * Math.min(1, (STEPS.upTo / members.length) ** STEPS.power);
    const most = KEPT_DRAWS + DRAWS.burnIn;
    for (const process of [objective, ...limits]) {
      const draws = process.draws.length === 0 ? most : Math.min(most, DRAWS.perResult * news);
      // The limits share the effort that the objective gets.
      const share = process === objective ? 1 : 1 / limits.length;
      if (draws > 0) process.learn(random, { draws, steps: Math.ceil(share * steps) });
    }
    const pending = waiting.slice(-MOST_SITES.pending);
    return {
      inputs: this.inputs,
      members,
      pending,
      objective: objective.posteriors(pending, pessimism),
      guides: guides.map(([first]) => first),
      limits: limits.map((process) => process.posteriors().slice(0, LIMIT_DRAWS)),
    };
  }

  /** Whether, in the fit just made, a related problem outweighs the difference from it in any draw of the objective. */
  get followsRelated(): boolean {
    return this.processes[0]?.followsGuide ?? false;
  }

  /** An independent process of the objective, with every result so far. It follows no related problem. */
  copySurrogate(): AdditiveGaussianProcess {
    const { draws = [] } = this.processes[0] ?? {};
    // A chain that has links describes only the difference.
    const copy = this.createProcess(draws[0]?.length === drawLength(this.inputs) ? draws : []);
    copy.condition(this.observations(this.members())[0]);
    return copy;
  }

  toJSON(): SavedGlobalModel {
    const { processes, seen, incomplete } = this;
    return {
      chains: processes.map(({ draws }) => draws),
      seen,
      ...(incomplete.length > 0 && { incomplete }),
    };
  }

  load({ chains, seen, incomplete = [] }: SavedGlobalModel): void {
    this.incomplete = incomplete;
    this.processes = chains.map((draws) => this.createProcess(draws));
    this.seen = seen;
  }

  createProcess(draws: readonly Float64Array[]): AdditiveGaussianProcess {
    return AdditiveGaussianProcess.over(this.space.bounds, this.inputs, draws);
  }

  /**
   * The landmarks, and the others too where no trust region crowds them, or where the model `needsDetail` to match one
   * problem with another. Of too many, the best and a spread of the rest.
   */
  members(needsDetail = false): number[] {
    const { history, space } = this;
    const { length } = history.results;
    const count = space.hasTrustRegion && !needsDetail ? 0 : Math.min(length, LATEST_RESULTS);
    const latest = Array.from({ length: count }, (_, i) => length - count + i);
    const best = history.best === undefined ? [] : [history.best];
    const ranked = [...new Set([...best, ...latest, ...history.landmarks])].sort((a, b) =>
      history.compare(a, b),
    );
    return bestAndSpread(ranked, MOST_SITES.known);
  }

  /** Of the first objective, of each constraint, and of failure (1) against success (-1). */
  observations(members: readonly number[]): Observations[] {
    const { history, noise } = this;
    const samples = [
      ...history.samples(members),
      ...this.incomplete.map(({ x, known }) => ({ x, outputs: known })),
    ];
    const outputs = [0, ...Array.from({ length: history.constraints }, (_, k) => history.objectives + k)];
    return [
      ...outputs.map((k) => {
        const known = samples.filter((one) => Number.isFinite(one.outputs[k]));
        const values = known.map((one) => clamp(one.outputs[k], -LARGEST_VALUE, LARGEST_VALUE));
        return { points: known.map(({ x }) => x), values, noise: noise.stated(k) };
      }),
      {
        points: members.map((index) => history.point(index)),
        values: members.map((index) => (history.hasFailed(index) ? 1 : -1)),
        noise: true,
      },
    ];
  }
}
