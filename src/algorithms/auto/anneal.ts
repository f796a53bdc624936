import type { Context, Move } from './context.js';
import { type Beliefs, freshBeliefs, modelSize, Neighbourhood, observeAround } from './neighbourhood.js';
import { Slice } from './slice.js';
import { scattered, shortlist } from './step.js';

/**
 * A search for the funnel that a rugged function's many minima lie in. It samples a shell that shrinks on a
 * schedule, whatever the results, so the ripples look like noise to its model and its centre follows the trend.
 */
export interface Annealing {
  readonly kind: 'anneal';
  centre: number[];
  /** How many points it has given, and how many it will. */
  given: number;
  readonly length: number;
  readonly pool: number[];
  /** The best of its own results. */
  best?: number;
  readonly beliefs: Beliefs;
}

export function beginAnnealing(context: Context, centre: readonly number[]): Annealing {
  const { remaining, layout, history } = context;
  // Only the opening results are reused: those of a refinement crowd into one ripple, and would bend the trend.
  const pool = history.results.slice(0, 2 * layout.width + 1).map((_, index) => index);
  if (!pool.some((index) => history.results[index].outputs)) pool.push(history.best!);
  // What is left afterwards must pay for refining the result.
  const affordable = Math.max(remaining - 15 * layout.width, 0.6 * remaining);
  const length = Math.ceil(Math.min(45 * layout.width, affordable));
  const beliefs = freshBeliefs(context);
  beliefs.kernels = beliefs.kernels.map((kernel) => ({ ...kernel, nugget: 0.1 }));
  return { kind: 'anneal', centre: [...centre], given: 0, length, pool, beliefs };
}

export function radiusOf({ given, length }: Annealing, { layout }: Context): number {
  const [first, last] = [0.5, 0.02];
  return Math.sqrt(layout.width) * first * (last / first) ** (given / length);
}

export function proposeAnnealing(run: Annealing, context: Context): Move | undefined {
  const { layout } = context;
  if (run.given >= run.length) return undefined;
  const radius = radiusOf(run, context);
  const survey = {
    centre: run.centre,
    pool: run.pool,
    size: Math.round(0.8 * modelSize(layout.width)),
    pace: 0.12,
    leastNugget: 0.01,
    mostSharpness: 3,
  };
  // In many dimensions one result changes little, so the centre moves once for several.
  const period = Math.ceil(layout.width / 4);
  const isMoving = run.given++ % period === 0;
  const neighbourhood = isMoving
    ? observeAround(context, run.beliefs, survey)
    : new Neighbourhood(context, run.beliefs, survey);
  if (isMoving) {
    const slice = new Slice(neighbourhood, run.centre, layout.numeric, radius);
    const target = slice.minimize(neighbourhood.hope(0), slice.scatter(0.3));
    approach(run, context, target, Math.min(1, (2.5 * period) / (layout.width + 3)));
  }
  const share = run.given === run.length ? 0 : 0.65;
  const candidates = scattered(neighbourhood, radius, share, 15, run.centre);
  const [best] = shortlist(neighbourhood, neighbourhood.hope(1.5), candidates);
  return best && { x: best.x };
}

export function absorbAnnealing(run: Annealing, context: Context, index: number): void {
  const { history } = context;
  run.pool.push(index);
  if (!history.isEligible(index) || (run.best !== undefined && history.compare(index, run.best) >= 0)) return;
  run.best = index;
  if (index === history.best) approach(run, context, history.results[index].x, 0.4);
  for (const axis of context.layout.choices) run.centre[axis] = history.results[index].x[axis];
}

function approach(run: Annealing, { layout }: Context, target: readonly number[], share: number): void {
  for (const axis of layout.numeric) run.centre[axis] += share * (target[axis] - run.centre[axis]);
}
