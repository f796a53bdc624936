// Maximizing expected improvement over the whole space, or over the candidates.
import { clamp } from '../../../math/clamp.js';
import { nearestRows } from '../../../math/nearest.js';
import type { Context } from '../context.js';
import type { ExpectedImprovement } from './expected-improvement.js';

interface Rated {
  readonly x: number[];
  readonly value: number;
}

/** Rates the untried ones among some points, and gives them best first. */
type Screen = (points: readonly (number[] | undefined)[]) => Rated[];

/**
 * Points are screened by a few `draws` of the model, `perRound` at a time, and the `finalists` are rated by all. Levels
 * that the results do not tell apart leave many near ties, so without a trust region the search is wider.
 */
const EFFORTS = {
  beside: { draws: 2, perRound: 50, finalists: 15 },
  alone: { draws: 3, perRound: 120, finalists: 60 },
};
/** Each round improves an axis or two, so their number grows with the dimension. A `guided` model has narrower peaks, and gets a multiple. */
const ROUNDS = { least: 4, perAxis: 0.4, most: 12, guided: 2 };
/** The first round varies the best `results`. The next varies the best `points` so far, and each later one half as many. */
const PARENTS = { results: 5, points: 8 };
/** A random point that obeys `require` can take milliseconds to find. */
const MOST_RESTRICTED_SAMPLES = 10;
/** An axis is drawn anew with this chance, from a range `overhang` times too wide, which puts some draws on the bounds. */
const REDRAW = { chance: 0.3, overhang: 1.3 };
/** Otherwise it moves by a normal step, whose size is log-uniform from `widest` down by `range`. */
const STRIDE = { widest: 0.6, range: 0.1 };
/** Of a large pool, so many candidates are screened at random, then those nearest to the best result and to the best of them. */
const POOL = { random: 1200, near: 300 };

const byValue = (a: Rated, b: Rated): number => b.value - a.value || 0;

/** The untried point with the most expected improvement among those that `admits`, if any is found. */
export function mostPromising(
  acquisition: ExpectedImprovement,
  admits: (x: number[]) => boolean = () => true,
): number[] | undefined {
  const { context, fit } = acquisition;
  const { space, history, isNew } = context;
  const effort = space.hasTrustRegion ? EFFORTS.beside : EFFORTS.alone;
  const candidates = space.domain?.candidates;
  const seen = new Set<string>();
  // Only discrete points come up twice.
  const isFirstSight = (x: number[]): boolean =>
    space.continuous.length > 0 || seen.size < seen.add(x.join()).size;
  const rate = (points: readonly number[][], draws?: number): Rated[] =>
    points.map((x) => ({ x, value: acquisition.at(x, draws) })).sort(byValue);
  const screen: Screen = (points) =>
    rate(
      points.filter((x): x is number[] => x !== undefined && isFirstSight(x) && admits(x) && isNew(x)),
      effort.draws,
    );

  const leaders = fit.members.slice(0, PARENTS.results).map((index) => history.point(index));
  const found = candidates
    ? searchPool(context, screen, candidates, leaders[0])
    : evolve(context, screen, leaders, effort.perRound);
  return rate(found.slice(0, effort.finalists).map(({ x }) => x))[0]?.x;
}

/** A small evolution strategy. It needs no gradient, and so serves numbers, levels and `require` alike. */
function evolve(context: Context, screen: Screen, leaders: readonly number[][], count: number): Rated[] {
  const { space, random } = context;
  const variants = (parents: readonly number[][]): (number[] | undefined)[] =>
    Array.from({ length: count }, () => space.repair(vary(context, parents[random.integer(parents.length)])));
  const samples = space.domain?.hasRequirements ? MOST_RESTRICTED_SAMPLES : count;
  let found = screen([...Array.from({ length: samples }, () => space.sample(random)), ...variants(leaders)]);
  const usual = Math.min(ROUNDS.most, ROUNDS.least + ROUNDS.perAxis * space.axes.length);
  const rounds = context.related.length > 0 ? ROUNDS.guided * usual : usual;
  for (let round = 0; round < rounds && found.length > 0; round++) {
    const parents = found.slice(0, Math.ceil(PARENTS.points / 2 ** round)).map(({ x }) => x);
    found = [...found, ...screen(variants(parents))].sort(byValue);
  }
  return found;
}

/** `from`, with about two of its axes drawn anew or moved. */
function vary({ space, random }: Context, from: readonly number[]): number[] {
  const x = [...from];
  do {
    const axis = random.integer(x.length);
    const stride = Math.max(STRIDE.widest * STRIDE.range ** random.next(), 2 / space.levels(axis));
    if (space.axes[axis].kind === 'choice') x[axis] = random.uniform(-1, 1);
    else if (random.next() < REDRAW.chance) x[axis] = clamp(REDRAW.overhang * random.uniform(-1, 1), -1, 1);
    else x[axis] = clamp(x[axis] + stride * random.normal(), -1, 1);
  } while (random.next() < 1 / 2);
  return x;
}

/** Candidates are taken in a random order, so that ties do not go by their place in the list. */
function searchPool(
  { space, random }: Context,
  screen: Screen,
  pool: readonly (readonly number[])[],
  best: readonly number[],
): Rated[] {
  if (pool.length <= POOL.random + 2 * POOL.near)
    return screen(random.permutation(pool.length).map((row) => [...pool[row]]));
  const isLabel = space.axes.map(({ kind }) => kind === 'choice');
  const taken = new Set<readonly number[]>();
  const once = (rows: readonly (readonly number[])[]): Rated[] =>
    screen(rows.map((row) => (taken.size < taken.add(row).size ? [...row] : undefined)));
  const near = (x: readonly number[]): Rated[] => once(nearestRows(pool, x, { count: POOL.near, isLabel }));
  const drawn = once(Array.from({ length: POOL.random }, () => pool[random.integer(pool.length)]));
  return [...drawn, ...near(best), ...(drawn.length > 0 ? near(drawn[0].x) : [])].sort(byValue);
}
