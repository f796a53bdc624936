import { squaredDistance } from '../../math/rows.js';
import { QuadraticSurrogate } from '../../surrogates/quadratic/quadratic-surrogate.js';
import type { Context, Move } from './context.js';

/** The first points of a search: its start, then steps along each axis from the best so far. */
export interface Design {
  readonly kind: 'design';
  /** The point to step from, and its result once there is one. */
  base?: number[];
  best?: number;
  /** How far a step goes, on average. */
  stride: number;
  /** How many steps have been given. */
  steps: number;
  /** Where the latest step along each axis ended, and which way it went. */
  readonly latest: ({ to: number; direction: number } | undefined)[];
  readonly pool: number[];
  hasGuessed?: boolean;
  /** A restart steps once along each axis, and does not count the results known before it. */
  readonly isRestart: boolean;
}

/** A guess is taken to be near the answer, and a front to span much of the box. */
const STRIDES = { fromMiddle: 0.4, fromGuess: 0.2, restart: 0.25, front: 0.7 };
/** The most of a budget that the opening design may take. */
const BUDGET_SHARE = 0.4;

/** The opening design, or a restart from `start`. */
export function beginDesign(start?: number[]): Design {
  const stride = start ? STRIDES.restart : STRIDES.fromGuess;
  return {
    kind: 'design',
    base: start,
    stride,
    steps: 0,
    latest: [],
    pool: [],
    isRestart: start !== undefined,
  };
}

/** The next point, or undefined once the design has done its work and some result can be built on. */
export function proposeDesign(design: Design, context: Context): Move | undefined {
  const { layout, history, pending, remaining, noise } = context;
  if (!design.base) {
    design.base = pending[0] ?? layout.middle() ?? layout.sample(context.random);
    if (pending.length === 0) design.stride = STRIDES.fromMiddle;
  }
  if (design.steps === 0 && context.isNew(design.base) && layout.admits(design.base))
    return { x: design.base };
  const plan = planOf(context);
  if (design.isRestart) return nextStep(design, context, plan.slice(0, layout.axes.length), 1);

  const known = history.results.length + pending.length;
  const size = Math.min(plan.length, Math.ceil(BUDGET_SHARE * (known + remaining)));
  // Small steps along one axis drown in noise. And where everything so far has failed, they would fail too.
  const isSpread = noise.allowsReplicates || (design.best === undefined && design.pool.length >= 2);
  if (!isSpread) {
    // A small budget cannot afford a step for each axis, so several axes move at once.
    const step =
      known <= size ? nextStep(design, context, plan, Math.ceil(layout.axes.length / size)) : undefined;
    if (step) return step;
    const guess = design.hasGuessed ? undefined : separableGuess(design, context);
    design.hasGuessed = true;
    if (guess) return { x: guess };
  }
  // A model needs a few results, and some difference between them. Until then, points are spread over the box.
  const outputs = design.pool
    .map((index) => history.results[index].outputs)
    .filter((row) => row !== undefined);
  const isVaried = outputs.some((row) => row.some((value, k) => value !== outputs[0][k]));
  const isEnough = outputs.length >= Math.min(3, size) && (known > size || !isSpread);
  if (design.best !== undefined && isVaried && isEnough) return undefined;
  const x = spreadOut(context);
  return x && { x };
}

function nextStep(
  design: Design,
  context: Context,
  plan: readonly number[],
  together: number,
): Move | undefined {
  while (design.steps < plan.length) {
    const x = [...design.base!];
    for (const axis of plan.slice(design.steps, (design.steps += together)))
      x[axis] = stepAlong(design, context, axis);
    const settled = context.layout.settle(x);
    if (settled && context.isNew(settled)) return { x: settled };
  }
  return undefined;
}

export function absorbDesign(design: Design, { history }: Context, index: number): void {
  design.pool.push(index);
  if (!history.isEligible(index)) return;
  if (design.best !== undefined && history.compare(index, design.best) >= 0) return;
  design.best = index;
  design.base = history.results[index].x;
}

/** The axes along which the opening steps changed no output at all, provided that some other axis did. */
export function idleAxes({ pool, isRestart }: Design, { layout, history }: Context): number[] {
  if (isRestart || layout.domain?.hasRequirements) return [];
  const results = pool
    .slice(0, 3 * layout.axes.length)
    .map((index) => history.results[index])
    .filter(({ outputs }) => outputs);
  const [idle, busy] = [new Set<number>(), new Set<number>()];
  for (const [i, a] of results.entries()) {
    for (const b of results.slice(0, i)) {
      const axis = a.x.findIndex((value, k) => value !== b.x[k]);
      if (axis < 0 || axis !== a.x.findLastIndex((value, k) => value !== b.x[k])) continue;
      (a.outputs!.every((value, k) => value === b.outputs![k]) ? idle : busy).add(axis);
    }
  }
  return busy.size > 0 ? layout.numeric.filter((axis) => idle.has(axis) && !busy.has(axis)) : [];
}

/** Steps along the axes fix a parabola on each. Where the variables act alone, its minimum is the answer. */
function separableGuess({ pool }: Design, { layout, history, isNew }: Context): number[] | undefined {
  const { length } = layout.axes;
  const isPlain = layout.choices.length === 0 && history.objectives + history.constraints === 1;
  const usable = pool.filter((index) => history.results[index].outputs);
  if (!isPlain || usable.length !== 2 * length + 1) return undefined;
  const model = new QuadraticSurrogate({ bounds: history.tree.bounds });
  for (const index of usable) model.add(history.results[index].x, history.value(index));
  const x = layout.settle(model.minimum().x);
  return x && isNew(x) ? x : undefined;
}

/** The axes in the order they are stepped along: each once, then each again, a choice once for each other level. */
function planOf({ layout }: Context): number[] {
  const visits = layout.axes.map(({ kind }, axis) =>
    Math.min(layout.levels(axis) - 1, kind === 'choice' ? 8 : 2),
  );
  return Array.from({ length: 8 }, (_, round) =>
    visits.flatMap((count, axis) => (round < count ? [axis] : [])),
  ).flat();
}

function stepAlong(design: Design, { layout, history, random }: Context, axis: number): number {
  const from = design.base![axis];
  const earlier = design.latest[axis];
  const levels = layout.levels(axis);
  if (layout.axes[axis].kind === 'choice') {
    const level = Math.floor((((earlier?.to ?? from) + 1) / 2) * levels);
    return (design.latest[axis] = { to: layout.levelAt(axis, (level + 1) % levels), direction: 1 }).to;
  }
  const stride = history.objectives > 1 ? STRIDES.front : design.stride;
  let step = Math.max(stride * random.uniform(0.8, 1.2), 2 / (levels - 1));
  // The second step goes on if the first was taken, and the other way if not.
  if (earlier === undefined) step *= random.next() < 0.5 ? 1 : -1;
  else step *= Math.abs(from - earlier.to) < Math.abs(step) / 2 ? earlier.direction : -earlier.direction;
  if (Math.abs(from + step) > 1)
    step = Math.abs(from) < 0.85 ? Math.sign(step) - from : earlier ? -2 * step : -step;
  design.latest[axis] = { to: from + step, direction: Math.sign(step) };
  return from + step;
}

/** An untried point far from all others, or undefined if none is found. */
export function spreadOut({ layout, history, pending, random, isNew }: Context): number[] | undefined {
  const others = [
    ...history.landmarks.map((i) => history.features[i]),
    ...pending.slice(-100).map((x) => layout.features(x)),
  ];
  let best: { x: number[]; room: number } | undefined;
  for (let tries = 0; tries < (best ? 10 : 1000); tries++) {
    const x = layout.sample(random);
    if (!isNew(x)) continue;
    const features = layout.features(x);
    const room = others.reduce((least, other) => Math.min(least, squaredDistance(features, other)), Infinity);
    if (!best || room > best.room) best = { x, room };
  }
  return best?.x;
}
