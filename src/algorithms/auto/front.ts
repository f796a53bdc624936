import type { Smooth } from '../../math/ball-program.js';
import { addScaled, zeros } from '../../math/rows.js';
import type { Context, Move } from './context.js';
import { FrontView } from './front-view.js';
import { bestJump } from './jump.js';
import { type Beliefs, freshBeliefs, modelSize, type Neighbourhood, observeAround } from './neighbourhood.js';
import { bestStep, scattered, shortlist } from './step.js';

/** The search for a front: each point is the one that the models expect to add the most hypervolume. */
export interface Spreading {
  readonly kind: 'front';
  /** The latest results. With the front and the landmarks, they are what the models choose from. */
  recent: number[];
  readonly beliefs: Beliefs;
}

const MAX_RECENT = 300;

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
  const focus = history.front[random.integer(history.front.length)];
  // Some asks look far beyond the known ends of the front, and take more risk to get there.
  const isScouting = random.next() < 1 / history.objectives ** 2;
  const view = new FrontView(history, focus, isScouting ? 5 : 0.15);
  const neighbourhood = observeAround(context, run.beliefs, {
    centre: history.results[focus].x,
    pool: [...new Set([...view.members, ...history.landmarks, ...run.recent])],
    size: Math.max(100, modelSize(layout.width)),
    pace: 0,
    leastNugget: 1e-12,
    mostSharpness: 10,
  });
  const models = neighbourhood.models.slice(0, history.objectives);
  // What the models promise at points already measured is no gain, even where the measurement fell short of it.
  view.cover(
    neighbourhood.members.flatMap((index, i) =>
      history.violation(index) > 0 ? [] : [models.map((model) => model.scale.undo(model.smoothed(i)))],
    ),
  );
  const waiting = context.pending.slice(-view.capacity).map((x) => neighbourhood.locate(x));
  view.cover(waiting.map((u) => models.map((model) => model.scale.undo(model.bound(u, -0.5)))));

  const boldness = context.uses('optimism') ? (isScouting ? 4 : 0.4) * -Math.log(1 - random.next()) : 0;
  const criterion = lostVolume(neighbourhood, view, boldness);
  const wide = 0.4 * Math.sqrt(layout.width);
  const candidates = [
    ...alongFront(context, view.members),
    ...scattered(neighbourhood, wide, random.next(), 10),
  ];
  const starts = shortlist(neighbourhood, criterion, candidates);
  const polished = starts.slice(0, 2).map(({ x }) => bestStep(neighbourhood, criterion, wide / 2, x));
  if (layout.choices.length > 0) polished.push(bestJump(neighbourhood, criterion, wide));
  const finalists = [...polished, starts[0]].flatMap((verdict) => (verdict ? [verdict.x] : []));
  const [best] = shortlist(neighbourhood, criterion, finalists);
  return best && { x: best.x };
}

/** Points on lines through two members of the front, and members with one axis drawn anew. */
function alongFront({ layout, history, random }: Context, members: readonly number[]): number[][] {
  const pick = (): number[] => history.results[members[random.integer(members.length)]].x;
  return Array.from({ length: 30 }, () => {
    const [a, b] = [pick(), pick()];
    const share = random.uniform(-0.3, 0.7);
    const blend = a.map((value, axis) =>
      layout.axes[axis].kind === 'choice' ? value : value + share * (b[axis] - value),
    );
    return [blend, a.with(random.integer(a.length), random.uniform(-1, 1))];
  }).flat();
}

/** What to minimize: the hypervolume that optimistic predictions would add, negated. */
function lostVolume({ models, context }: Neighbourhood, view: FrontView, boldness: number): Smooth {
  const { objectives } = context.history;
  const slopes = Array.from({ length: objectives }, () => zeros(context.layout.width));
  const rates = zeros(objectives);
  return (u, gradient) => {
    const scaled = slopes.map((slope, k) => models[k].bound(u, -boldness, gradient && slope));
    const at = (shift: number): number[] =>
      view.normalize(scaled.map((value, k) => models[k].scale.undo(value + shift)));
    const values = at(0);
    const gain = view.uncovered.gain(values, rates);
    if (gradient) {
      gradient.fill(0);
      at(1e-6).forEach((value, k) =>
        addScaled(gradient, (-rates[k] * (value - values[k])) / 1e-6, slopes[k]),
      );
    }
    return -gain;
  };
}
