import type { Term } from '../../space/derived/term.js';
import type { Space } from '../../space/space.js';
import { type Estimate, Z90 } from '../../surrogates/gaussian-process/estimate.js';
import { scopeAt } from '../derived-values.js';
import type { Model } from './metric-model.js';

/** The terms beneath a formula that are no formulas themselves, each once. Any other term is its own leaf. */
export function leavesOf(term: Term): Term[] {
  return term.kind === 'formula' ? [...new Set(term.operands.flatMap(leavesOf))] : [term];
}

/** A term's value, from those of its leaves. */
export function valueOf(term: Term, leaf: (term: Term) => number | string): number {
  const evaluate = (one: Term): number | string =>
    one.kind === 'formula' ? one.compiled(one.operands.map(evaluate)) : leaf(one);
  return Number(evaluate(term));
}

/** A formula, worked out from the parameters and the models of the metrics in it. Without any of those it is exact. */
export class FormulaModel implements Model {
  readonly isNoisy: boolean;
  readonly size: number;
  private readonly leaves: readonly Term[];
  private readonly models: readonly Model[];

  /** `beneath` has the model of each leaf that is no parameter. */
  constructor(
    private readonly space: Space,
    private readonly term: Term,
    beneath: ReadonlyMap<Term, Model>,
  ) {
    [this.leaves, this.models] = [[...beneath.keys()], [...beneath.values()]];
    this.isNoisy = this.models.some(({ isNoisy }) => isNoisy);
    this.size = Math.min(...this.models.map(({ size }) => size));
  }

  predict(codes: ArrayLike<number>): Estimate {
    return this.combine(
      codes,
      this.models.map((model) => model.predict(codes)),
    );
  }

  estimate(x: readonly number[]): Estimate {
    return this.combine(
      this.space.codesAt(x),
      this.models.map((model) => model.estimate(x)),
    );
  }

  mean(x: readonly number[]): number {
    return this.at(
      this.space.codesAt(x),
      this.models.map((model) => model.mean(x)),
    );
  }

  /** Where the formula has no value, it counts as 0. */
  tamedMean(x: readonly number[]): number {
    const mean = this.at(
      this.space.codesAt(x),
      this.models.map((model) => model.tamedMean(x)),
    );
    return Number.isFinite(mean) ? mean : 0;
  }

  tamedDeviation(x: readonly number[]): number {
    return this.estimate(x).standardDeviation || 0;
  }

  /** Not known: it depends on every metric beneath. */
  noiseAt(): number {
    return 0;
  }

  /** None: only the models beneath were fitted. */
  leftOut(): [] {
    return [];
  }

  /** Moves each metric to the ends of its interval in turn, and adds the effects as those of independent errors. */
  private combine(codes: ArrayLike<number>, estimates: readonly Estimate[]): Estimate {
    const means = estimates.map(({ mean }) => mean);
    const mean = this.at(codes, means);
    const shifts = estimates.map(({ interval }, k) =>
      interval.map((edge) => this.at(codes, means.with(k, edge)) - mean).filter(Number.isFinite),
    );
    const below = Math.hypot(...shifts.map((ends) => Math.min(0, ...ends)));
    const above = Math.hypot(...shifts.map((ends) => Math.max(0, ...ends)));
    return { mean, standardDeviation: (below + above) / (2 * Z90), interval: [mean - below, mean + above] };
  }

  private at(codes: ArrayLike<number>, values: readonly number[]): number {
    const settings = scopeAt(this.space, codes);
    return valueOf(this.term, (leaf) =>
      leaf.kind === 'parameter' ? settings[leaf.position] : values[this.leaves.indexOf(leaf)],
    );
  }
}
