import { normalBelow, normalImprovement } from '../../../math/normal.js';
import type { Context } from '../context.js';
import type { GlobalFit } from '../model/global-model.js';

/** What evaluating a point is expected to bring. */
export interface Outlook {
  /** The expected improvement, in the objective's own units. */
  readonly gain: number;
  /** The chance of any. */
  readonly chance: number;
}

/**
 * Beside a trust region, which keeps the evaluations that the model would misjudge, it is taken at its word. Alone, it
 * must explore more than that: its deviations are `widened`, gains count from a `margin` below the best, in spreads,
 * and a batch is spread further. Either way, unknown places are taken to be a little worse than the known.
 */
const ATTITUDES = {
  beside: { widened: 1, margin: 0, pessimism: { prior: 0.4, pending: 0.1 } },
  alone: { widened: 1.3, margin: 0.1, pessimism: { prior: 0.3, pending: 0.7 } },
};
/** A guided model may take the last n + 2 evaluations. Its deviations then shrink to this share: no time is left to use a surprise. */
const LAST_WIDTH = 0.3;
/** Under noise, the value to beat is the lowest posterior mean among this many of the best results. */
const LEADERS = 8;
/** With given settings, the value to beat is the lowest posterior mean among the leaders moved there and this many random points. */
const GIVEN_PROBES = 20;
/** Where only some draws of the objective are used, one of each limit goes with this many. */
const DRAWS_PER_LIMIT_DRAW = 4;

/**
 * The acquisition function of the global model: expected improvement, times the chance of meeting each limit (Gardner
 * and others 2014), averaged over the draws. Until a result is feasible, it is that chance alone.
 */
export class ExpectedImprovement {
  readonly fit: GlobalFit;
  private readonly attitude: (typeof ATTITUDES)['alone'];
  private readonly hasFeasible: boolean;
  /** For each draw, the warped value to beat. */
  private readonly targets: number[];

  /** Brings the global model up to date. There must be a best result. */
  constructor(readonly context: Context) {
    const { space, history, model, random, pending, related } = context;
    const attitude = space.hasTrustRegion ? ATTITUDES.beside : ATTITUDES.alone;
    const future = related.length > 0 ? Math.min(1, (context.remaining - 1) / (space.dimension + 2)) : 1;
    this.attitude = { ...attitude, widened: attitude.widened * (1 - (1 - LAST_WIDTH) * (1 - future)) };
    this.fit = model.fitAndLearn(random, pending, this.attitude.pessimism, related);
    this.hasFeasible = history.violation(history.best!) === 0;
    this.targets = this.findTargets();
  }

  /** Its logarithm at `x`, on the warped scale, by the latest `draws` of the model. More is better. */
  at(x: readonly number[], draws = Infinity): number {
    const { objective, inputs } = this.fit;
    const place = inputs.place(x);
    const count = Math.min(draws, objective.length);
    let total = 0;
    for (let s = 0; this.hasFeasible && s < count; s++) {
      const { mean, deviation } = objective[s].predict(place);
      const width = this.attitude.widened * deviation;
      total += width * normalImprovement((this.targets[s] - mean) / width);
    }
    return (this.hasFeasible ? Math.log(total / count) : 0) + this.logFeasibility(place, count);
  }

  outlook(x: readonly number[]): Outlook {
    const { objective, inputs } = this.fit;
    const place = inputs.place(x);
    const share = Math.exp(this.logFeasibility(place, objective.length)) / objective.length;
    let [gain, chance] = [0, 0];
    objective.forEach((posterior, s) => {
      const { mean, deviation, warp } = posterior.predict(place);
      const target = this.targets[s];
      const z = (target - mean) / deviation;
      gain += share * (warp.undo(target) - warp.undo(target - deviation * normalImprovement(z)));
      chance += share * normalBelow(z);
    });
    return { gain, chance };
  }

  /** The standard deviation of the noise near the best result, as the model estimates it. */
  get noise(): number {
    const { objective } = this.fit;
    const sizes = objective.map(
      ({ warp, noise }, s) => warp.undo(this.targets[s] + noise) - warp.undo(this.targets[s]),
    );
    return sizes.reduce((sum, size) => sum + size / sizes.length, 0);
  }

  private logFeasibility(place: Float64Array, draws: number): number {
    let total = 0;
    for (const posteriors of this.fit.limits) {
      const count = Math.min(posteriors.length, Math.ceil(draws / DRAWS_PER_LIMIT_DRAW));
      let chance = 0;
      for (let s = 0; s < count; s++) {
        const { mean, deviation, warp, noise } = posteriors[s].predict(place);
        chance += normalBelow((warp.apply(0) - mean) / Math.hypot(deviation, noise));
      }
      total += Math.log(chance / count);
    }
    return total;
  }

  /**
   * The best value, or what a pending point is expected to give if that is less. With given settings the best value
   * may be out of reach, and aiming at it would only pick the least known point: the best that they allow is to be beaten.
   */
  private findTargets(): number[] {
    const { space, history, noise, random } = this.context;
    const { objective, members, inputs, pending } = this.fit;
    const leaders = members
      .slice(0, LEADERS)
      .flatMap((index) => (history.violation(index) > 0 ? [] : [history.point(index)]));
    const likelyFeasible = (points: readonly number[][]): Float64Array[] =>
      points.map((x) => inputs.place(x)).filter((place) => this.logFeasibility(place, 1) > Math.log(1 / 2));
    const measured = noise.stated(0) ? leaders.map((x) => inputs.place(x)) : [];
    const waiting = likelyFeasible(pending);
    const reachable = space.given
      ? likelyFeasible([
          ...leaders.map((x) => space.repair(x)).filter((x) => x !== undefined),
          ...Array.from({ length: GIVEN_PROBES }, () => space.sample(random)),
        ])
      : [];
    return objective.map((posterior) => {
      const lowest = (places: readonly Float64Array[]): number =>
        Math.min(...places.map((place) => posterior.predict(place).mean));
      const best =
        measured.length > 0 ? lowest(measured) : posterior.warp.apply(history.value(history.best!));
      const least = Math.max(
        Math.min(best, lowest(waiting)),
        reachable.length > 0 ? lowest(reachable) : -Infinity,
      );
      return least - this.attitude.margin * posterior.spread;
    });
  }
}
