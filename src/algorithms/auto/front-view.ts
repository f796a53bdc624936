import { nonDominated } from '../../math/pareto.js';
import type { History } from './history.js';
import { Uncovered } from './uncovered.js';

/**
 * What a prediction below an objective's best known value counts for. It gains a slab across the whole front,
 * and is mostly the model's error, so at full value it would draw every point to the edges.
 */
const BEYOND_BEST = 0.01;

/** The part of the front around one of its points, in units where the whole front spans 0 to 1. */
export class FrontView {
  /** The most points that one ask looks at. Boxes multiply with each objective. */
  readonly capacity: number;
  /** The results in view. */
  readonly members: number[];
  readonly uncovered: Uncovered;
  private readonly lows: number[];
  private readonly spans: number[];

  /** Gains count up to `margin` beyond the ends of the front. */
  constructor(history: History, focus: number, margin: number) {
    const { front, objectives } = history;
    this.capacity = objectives === 2 ? 150 : Math.ceil(480 / objectives ** 2);
    const ranges = history.values(focus).map((_, k) => rangeOf(history, front, k));
    this.lows = ranges.map(({ low }) => low);
    // While the front has no extent in an objective, the spread of all results stands in for it.
    this.spans = ranges.map(({ span }, k) => span || rangeOf(history, history.landmarks, k).span / 4 || 1);

    const middle = this.normalize(history.values(focus));
    const seen = front
      .map((index) => {
        const values = this.normalize(history.values(index));
        return { index, values, gap: values.reduce((sum, value, k) => sum + (value - middle[k]) ** 2, 0) };
      })
      .sort((a, b) => a.gap - b.gap)
      .slice(0, this.capacity);
    this.members = seen.map(({ index }) => index);
    // Where part of the front is left out, gains are only counted within the part that is seen.
    const reference = middle.map((_, k) => {
      const top = Math.max(...seen.map(({ values }) => values[k]));
      return seen.length === front.length || top === 1 ? 1 + margin : top;
    });
    this.uncovered = new Uncovered(reference);
    for (const { values } of seen) this.uncovered.cover(values);
  }

  normalize(values: readonly number[]): number[] {
    return this.spans.map((span, k) => {
      const share = (values[k] - this.lows[k]) / span;
      return share < 0 ? BEYOND_BEST * share : share;
    });
  }

  /** Counts these objective values as reached already. */
  cover(points: readonly number[][]): void {
    for (const i of nonDominated(points).slice(0, this.capacity))
      this.uncovered.cover(this.normalize(points[i]));
  }
}

function rangeOf(
  { results }: History,
  indices: readonly number[],
  objective: number,
): { low: number; span: number } {
  let [low, high] = [Infinity, -Infinity];
  for (const index of indices) {
    const value = results[index].outputs?.[objective];
    if (value !== undefined) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return { low, span: high - low };
}
