import type { Smooth } from '../../math/ball-program.js';
import { nonDominated } from '../../math/pareto.js';
import { addScaled, zeros } from '../../math/rows.js';
import type { Context, Move } from './context.js';
import { type Beliefs, explore, freshBeliefs, modelSize, type Neighbourhood } from './neighbourhood.js';
import { bestJump, bestStep, scattered, shortlist } from './step.js';
import { Uncovered } from './uncovered.js';

/** The search for a front: each point is the one that the models expect to add the most hypervolume. */
export interface Spreading {
  readonly kind: 'front';
  /** The latest results. With the front and the landmarks, they are what the models choose from. */
  recent: number[];
  readonly beliefs: Beliefs;
}

const MAX_RECENT = 300;
/** How much of a long front one ask looks at, by the number of objectives: boxes multiply with each. */
const frontSize = (objectives: number): number =>
  objectives === 2 ? 150 : objectives === 3 ? 60 : Math.ceil(480 / objectives ** 2);

export function beginSpreading(context: Context): Spreading {
  const recent = context.history.results.map((_, index) => index).slice(-MAX_RECENT);
  const beliefs = freshBeliefs(context);
  // A front runs along some directions and is pinned in the others, so one metric for all terms does not suit it.
  const stretches = new Float64Array(context.layout.width).fill(1);
  beliefs.kernels = beliefs.kernels.map((kernel) => ({ ...kernel, stretches }));
  return { kind: 'front', recent, beliefs };
}

export function absorbSpreading(run: Spreading, index: number): void {
  run.recent = [...run.recent, index].slice(-MAX_RECENT);
}

export function proposeSpreading(run: Spreading, context: Context): Move | undefined {
  const { layout, history, random } = context;
  const { front, results, objectives } = history;
  const pick = (among: readonly number[]): number => among[random.integer(among.length)];
  const focus = pick(front);
  const lows = history
    .values(focus)
    .map((_, k) => front.reduce((a, i) => Math.min(a, results[i].outputs![k]), Infinity));
  const highs = lows.map((_, k) => front.reduce((a, i) => Math.max(a, results[i].outputs![k]), -Infinity));
  const spans = highs.map((high, k) => high - lows[k] || spreadOf(context, k));
  const normalized = (values: readonly number[]): number[] =>
    spans.map((span, k) => (values[k] - lows[k]) / span);

  const middle = normalized(history.values(focus));
  const near = front
    .map((index) => ({ index, values: normalized(history.values(index)) }))
    .map((entry) => ({ ...entry, gap: Math.hypot(...entry.values.map((value, k) => value - middle[k])) }))
    .sort((a, b) => a.gap - b.gap);
  const seen = near.slice(0, frontSize(objectives));
  const isWhole = seen.length === near.length;
  // Now and then a far reference point rewards stretching the front beyond its known ends.
  const isScouting = random.next() < 0.15;
  const margin = isScouting ? 5 : 0.15;
  // Where part of the front is left out, gains are only counted within the part that is seen.
  const reference = middle.map((_, k) => {
    const top = Math.max(...seen.map(({ values }) => values[k]));
    return isWhole || top === 1 ? 1 + margin : top;
  });
  const uncovered = new Uncovered(reference);
  for (const { values } of seen) uncovered.cover(values);

  const members = seen.map(({ index }) => index);
  const neighbourhood = explore(context, run.beliefs, {
    centre: results[focus].x,
    pool: [...new Set([...members, ...history.landmarks, ...run.recent])],
    size: Math.max(100, modelSize(layout.width)),
    pace: 0,
    leastNugget: 1e-12,
    mostSharpness: 10,
  });
  const models = neighbourhood.models.slice(0, objectives);
  // What the models promise at points already measured is no gain, even where the measurement fell short of it.
  const promises = neighbourhood.members.flatMap((index, i) =>
    history.violation(index) > 0
      ? []
      : [normalized(models.map((model) => model.scale.undo(model.smoothed(i))))],
  );
  for (const i of nonDominated(promises).slice(0, frontSize(objectives))) uncovered.cover(promises[i]);
  for (const x of context.pending.slice(-frontSize(objectives))) {
    const u = neighbourhood.locate(x);
    uncovered.cover(normalized(models.map((model) => model.scale.undo(model.bound(u, -0.5)))));
  }

  const boldness = context.uses('optimism') ? (isScouting ? 4 : 1) * -Math.log(1 - random.next()) : 0;
  const criterion = lostVolume(neighbourhood, uncovered, normalized, boldness);
  const wide = 0.4 * Math.sqrt(layout.width);
  const candidates = Array.from({ length: 30 }, () => {
    const [a, b] = [results[pick(members)].x, results[pick(members)].x];
    const share = random.uniform(-0.3, 0.7);
    const blend = a.map((value, axis) =>
      layout.axes[axis].kind === 'choice' ? value : value + share * (b[axis] - value),
    );
    const axis = random.integer(a.length);
    return [blend, a.with(axis, random.uniform(-1, 1))];
  }).flat();
  const starts = shortlist(neighbourhood, criterion, [
    ...candidates,
    ...scattered(neighbourhood, wide, random.next(), 10),
  ]);
  const polished = starts.slice(0, 2).map(({ x }) => bestStep(neighbourhood, criterion, wide * 0.5, x));
  if (layout.choices.length > 0) polished.push(bestJump(neighbourhood, criterion, wide));
  const finalists = [...polished, starts[0]].flatMap((verdict) => (verdict ? [verdict.x] : []));
  const [best] = shortlist(neighbourhood, criterion, finalists);
  return best && { x: best.x };
}

/** A stand-in for the front's extent in one objective, while it has none. */
function spreadOf({ history }: Context, objective: number): number {
  const values = history.landmarks.flatMap((index) => history.results[index].outputs?.[objective] ?? []);
  return (Math.max(...values) - Math.min(...values)) / 4 || 1;
}

/** What to minimize: the hypervolume that optimistic predictions would add, negated. */
function lostVolume(
  { models }: Neighbourhood,
  uncovered: Uncovered,
  normalized: (values: number[]) => number[],
  boldness: number,
): Smooth {
  const { objectives } = uncovered;
  const slopes = Array.from({ length: objectives }, () => zeros(models[0].sites.dimension));
  const rates = zeros(objectives);
  return (u, gradient) => {
    const scaled = slopes.map((slope, k) => models[k].bound(u, -boldness, gradient && slope));
    const at = (shift: number): number[] =>
      normalized(scaled.map((value, k) => models[k].scale.undo(value + shift)));
    const values = at(0);
    const gain = uncovered.gain(values, rates);
    if (gradient) {
      gradient.fill(0);
      at(1e-6).forEach((value, k) =>
        addScaled(gradient, (-rates[k] * (value - values[k])) / 1e-6, slopes[k]),
      );
    }
    return -gain;
  };
}
