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
/** A coarse point this near to a pending or a failed one, as a root mean square over the axes, would repeat its lesson. */
const NEAR = 0.1;
/**
 * After its opening, a level counts as costing at least this. Otherwise one that is almost free would get thousands of
 * points in a row, far more than its guide holds, while no real result came.
 */
const LEAST_COST = 0.1;
/** A level whose `first` results all failed is set aside. It gets so many `retries`, at designs that the real level could evaluate. */
const FAILING = { first: 8, retries: 2 };

/** Divides what is left of the budget, the `funds`, between the real problem and its coarse levels. */
export class LevelChoice {
  private readonly coarseSpent: number;
  /** The whole budget. */
  private readonly total: number;
  private readonly unit: number;
  /** The levels that share the opening: the cheapest that work, and as many as can each have enough points. */
  private readonly opened: readonly Level[];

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
    this.opened = levels
      .filter((level) => !isFailing(level))
      .filter(({ cost }, i) => this.affordable(cost, i + 1) >= OPENING.least);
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
  leftToOpen(level: Level): number {
    return this.openingSize(level) - level.count;
  }

  /** The best real design, at a level that has only failed. It may have been unlucky, or have been mended since. */
  retry(): { level: number; x: number[] } | undefined {
    const { space, history } = this.context;
    const level = this.levels.find(
      (one) =>
        isFailing(one) &&
        one.pending.length === 0 &&
        one.count < FAILING.first + FAILING.retries &&
        this.canSpend(one, SHARES.opening),
    );
    const x = level && history.best !== undefined ? space.repair(history.point(history.best)) : undefined;
    return level && x && !level.guide!.history.archive.has(x) ? { level: level.level, x } : undefined;
  }

  /** A coarse point that would remove more of the doubt about the real value at `x`, for its cost, than `x` itself. */
  substitute(x: readonly number[]): { level: number; x: number[] } | undefined {
    const { context } = this;
    const open = this.levels.filter((level) => level.guide && this.canSubstitute(level, SHARES.proven));
    if (open.length === 0) return undefined;
    const { fit } = new ExpectedImprovement(context);
    const offers = open.flatMap((level) => {
      const index = context.related.indexOf(level.guide!);
      const lesson = lessonOf(fit, index, x);
      const worth = lesson.share / Math.max(level.cost, LEAST_COST);
      const moved = worth > REAL_WORTH ? context.space.repair(lesson.x) : undefined;
      const isAllowed = (): boolean => this.canSubstitute(level, this.allowance(fit, index));
      return moved && isFresh(level, moved) && isAllowed() ? [{ level: level.level, x: moved, worth }] : [];
    });
    return offers.sort((a, b) => b.worth - a.worth)[0];
  }

  /** How many points of this cost an opening pays for, if so many levels share it. */
  private affordable(cost: number, sharing: number): number {
    return Math.floor((SHARES.opening * this.total) / sharing / cost);
  }

  private openingSize(level: Level): number {
    if (!this.opened.includes(level)) return 0;
    return Math.min(this.affordable(level.cost, this.opened.length), OPENING.perUnit * this.unit);
  }

  private canSubstitute(level: Level, share: number): boolean {
    const later = level.count - this.openingSize(level);
    return later * LEAST_COST <= share * this.total && this.canSpend(level, share);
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

function isFailing({ guide }: Level): boolean {
  const { results = [] } = guide?.history ?? {};
  return results.length >= FAILING.first && results.every(({ outputs }) => !outputs);
}

function isFresh({ guide, pending }: Level, x: readonly number[]): boolean {
  const { archive, results } = guide!.history;
  const isNear = (other: readonly number[]): boolean =>
    squaredDistance(Float64Array.from(other), Float64Array.from(x)) <= NEAR ** 2 * x.length;
  return !archive.has(x) && !pending.some(isNear) && !results.some((one) => !one.outputs && isNear(one.x));
}
