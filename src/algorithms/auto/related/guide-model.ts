import type { Random } from '../../../math/random.js';
import { KEPT_DRAWS } from '../../../surrogates/gaussian-process/additive/additive-gaussian-process.js';
import type { Posterior } from '../../../surrogates/gaussian-process/additive/posterior.js';
import type { Guiding, GlobalModel } from '../model/global-model.js';
import type { History } from '../model/history.js';

/** The results themselves are in the history. */
export interface SavedGuideModel {
  readonly chains: (readonly Float64Array[])[];
  /** How many results there were when it last learnt. */
  readonly seen: number;
}

/** With fewer values, a process shows nothing but which of them is best. */
export const LEAST_GUIDING = 4;
/** A new chain meets all of the results at once, and must run long. After that, a draw for each new result keeps up. */
const CHAINS = { fresh: { draws: 2 * KEPT_DRAWS, steps: 6 }, steps: 3 };
/** Places that a related problem has not seen are taken to be this many standard deviations worse than the rest. */
const PESSIMISM = { prior: 0.4, pending: 0 };

/** What a source or a coarse level says by itself: a process of each output that the global model has, for that to follow. */
export class GuideModel implements Guiding {
  private chains: SavedGuideModel['chains'] = [];
  private seen = 0;

  constructor(
    readonly history: History,
    private readonly model: GlobalModel,
  ) {}

  /** The results that it rests on, the best first. */
  get members(): number[] {
    return this.model.members(true);
  }

  /** Carries each chain on, and gives a posterior for each output that has varied. */
  guides(random: Random): (Posterior | undefined)[] {
    const news = this.history.results.length - this.seen;
    this.seen += news;
    return this.model.observations(this.members).map((observations, k, { length }) => {
      const { values } = observations;
      const chain = (this.chains[k] ??= []);
      if (values.length < LEAST_GUIDING || values.every((value) => value === values[0])) return undefined;
      const process = this.model.createProcess(chain);
      process.condition(observations);
      const { draws, steps } =
        chain.length === 0 ? CHAINS.fresh : { draws: Math.min(KEPT_DRAWS, news), steps: CHAINS.steps };
      // The limits share the effort that the objective gets.
      process.learn(random, { draws, steps: k === 0 ? steps : Math.ceil(steps / (length - 1)) });
      this.chains[k] = process.draws;
      return process.typicalPosterior(PESSIMISM);
    });
  }

  toJSON(): SavedGuideModel {
    return { chains: this.chains, seen: this.seen };
  }

  load({ chains, seen }: SavedGuideModel): void {
    [this.chains, this.seen] = [chains, seen];
  }
}
