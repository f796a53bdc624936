// The choice of a fidelity's level. The coarse levels are first searched on their own. After that, a step of the global
// model goes to a coarse level whenever that would teach more for its cost (after Huang, Allen, Notz and Miller 2006).
import { squaredDistance } from '../../../math/rows.js';
import { rankCorrelation } from '../../../math/samples.js';
import { ExpectedImprovement } from '../acquisition/expected-improvement.js';
import type { Context } from '../context.js';
import type { GlobalFit } from '../model/global-model.js';
import type { GuideModel } from './guide-model.js';

/** A coarse level, as it stands at one ask. Costs are in real evaluations. */
export interface Level {
  readonly level: number;
  readonly cost: number;
  /** How many of its points have a result, or are pending. */
  readonly count: number;
  readonly pending: readonly number[][];
  /** Undefined until it has had a point. */
  readonly guide?: GuideModel;
}

/**
 * Shares of the budget for the coarse levels together: for their `opening` searches; the most while their agreement is only
 * `likely`, which is all that useless ones can waste; and the most once it is `proven`.
 */
const SHARES = { opening: 0.175, likely: 0.2, proven: 0.3 };
/** An opening has at most so many points for each n + 2, more than a guide holds. One of under `least` would show nothing. */
const OPENING = { perUnit: 25, least: 5 };
/** Without a budget, it plans for `perUnit` real evaluations for each n + 2, or for `growth` times what is spent. */
const HORIZON = { perUnit: 5, growth: 2 };
/** A real evaluation may be the answer, and not only teach. It counts this many times what it teaches. */
const REAL_WORTH = 2;
/** The rank correlations that those need. A proof must also lie so many standard `deviations` above chance. */
const CORRELATIONS = { likely: 0.5, proven: 0.85, deviations: 2.5 };
/** A coarse point this near to a pending one, as a root mean square over the axes, would repeat its lesson. */
const NEAR_PENDING = 0.1;

/** Divides what is left of the budget, the `funds`, between the real problem and its coarse levels. */
export class LevelChoice {
  private readonly coarseSpent: number;
  /** The whole budget. */
  private readonly total: number;
  private readonly unit: number;

  /** `context` is that of the real problem. */
  constructor(
    private readonly context: Context,
    private readonly levels: readonly Level[],
    private readonly funds: number,
  ) {
    const { space, history, pending } = context;
    this.unit = space.dimension + 2;
    this.coarseSpent = levels.reduce((sum, { cost, count }) => sum + cost * count, 0);
    const spent = this.coarseSpent + history.results.length + pending.length;
    this.total =
      funds < Infinity ? spent + funds : Math.max(HORIZON.perUnit * this.unit, HORIZON.growth * spent);
  }

  /** The levels whose opening is unfinished, the cheapest first. Real evaluations must be left to use what they find. */
  get openings(): Level[] {
    return this.levels.filter(
      (level) =>
        this.leftToOpen(level) > 0 &&
        this.canSpend(level, SHARES.likely) &&
        this.funds - level.cost >= Math.min(this.unit, this.total / 2),
    );
  }

  /** How many more points a level's opening has. */
  leftToOpen({ cost, count }: Level): number {
    const affordable = Math.floor((SHARES.opening * this.total) / this.levels.length / cost);
    return affordable < OPENING.least ? 0 : Math.min(affordable, OPENING.perUnit * this.unit) - count;
  }

  /** A coarse point that would remove more of the doubt about the real value at `x`, for its cost, than `x` itself. */
  substitute(x: readonly number[]): { level: number; x: number[] } | undefined {
    const { context } = this;
    const open = this.levels.filter((level) => level.guide && this.canSpend(level, SHARES.proven));
    if (open.length === 0) return undefined;
    const { fit } = new ExpectedImprovement(context);
    const offers = open.flatMap((level) => {
      const index = context.related.indexOf(level.guide!);
      const lesson = lessonOf(fit, index, x);
      const worth = lesson.share / level.cost;
      const moved = worth > REAL_WORTH ? context.space.repair(lesson.x) : undefined;
      const isAllowed = (): boolean => this.canSpend(level, this.allowance(fit, index));
      return moved && isFresh(level, moved) && isAllowed() ? [{ level: level.level, x: moved, worth }] : [];
    });
    return offers.sort((a, b) => b.worth - a.worth)[0];
  }

  /** Whether one more point at a level keeps within `share`, and leaves enough for a real evaluation. */
  private canSpend({ cost }: Level, share: number): boolean {
    return this.coarseSpent + cost <= share * this.total && this.funds - cost >= 1;
  }

  /** The share of the budget that guide `index` has earned by putting the real results in their order, without any shift. */
  private allowance({ inputs, guides }: GlobalFit, index: number): number {
    const { history } = this.context;
    // Results crowded around one point would count its luck many times.
    const samples = history.samples(history.landmarks);
    const correlation = rankCorrelation(
      samples.map(({ x }) => guides[index]!.predict(inputs.place(x)).mean),
      samples.map(({ outputs }) => outputs[0]),
    );
    if (correlation === undefined || correlation < CORRELATIONS.likely) return SHARES.opening;
    const proof = Math.max(CORRELATIONS.proven, CORRELATIONS.deviations / Math.sqrt(samples.length - 1));
    return correlation >= proof ? SHARES.proven : SHARES.likely;
  }
}

/** The share of the variance at `x` that related problem `index` would remove, and where to evaluate it for that. */
function lessonOf(
  { inputs, objective }: GlobalFit,
  index: number,
  x: readonly number[],
): { share: number; x: number[] } {
  const place = inputs.place(x);
  const lessons = objective.flatMap((posterior) => posterior.lesson(index, place) ?? []);
  const total = lessons.reduce((sum, { share }) => sum + share, 0);
  const moved = [...x];
  for (const { share, shift } of lessons)
    inputs.continuous.forEach((axis, i) => (moved[axis] += (2 * shift[i] * share) / total));
  return { share: total / objective.length, x: moved };
}

function isFresh({ guide, pending }: Level, x: readonly number[]): boolean {
  const isNear = (other: readonly number[]): boolean =>
    squaredDistance(Float64Array.from(other), Float64Array.from(x)) <= NEAR_PENDING ** 2 * x.length;
  return !guide!.history.archive.has(x) && !pending.some(isNear);
}
