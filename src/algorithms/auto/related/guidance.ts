// How sources and coarse levels lead a search: to their best points first, and then by the global model, which follows them.
import { squaredDistance } from '../../../math/rows.js';
import { thin } from '../../../math/samples.js';
import { type Context, wholeBudget } from '../context.js';
import type { Guiding } from '../model/global-model.js';
import type { Move } from '../move.js';
import { proposeUnopposed } from '../phases/contest.js';
import { coveringPoint } from '../phases/cover.js';
import { LEAST_GUIDING } from './guide-model.js';

// Counts of evaluations are in units of n + 2, and distances are root mean squares over the features.
/** A real result this near to a related problem's best point stands for it. Members of a front lie closer together. */
const NEAR = { best: 0.15, front: 0.02 };
/** The most of a budget that goes to the best points of related problems, and to the members of their fronts. */
const BUDGET_SHARES = { best: 0.15, front: 0.4 };
/** Of a related front, so many members are considered. */
const MOST_MEMBERS = 40;
/** Until there are so many results, a model that follows a related problem steps better than a trust region, which starts from nothing. */
const GUIDED_RESULTS = 3;

/** The next point, if a related problem has one to offer. `isFirstDesign` says that no other phase has begun. */
export function proposeGuided(context: Context, isFirstDesign: boolean): Move | undefined {
  const { space, history, pending, readings, related } = context;
  const x = history.objectives > 1 ? frontMember(context, isFirstDesign) : bestPoint(context);
  if (x) return { kind: 'sample', x };

  const isYoung = history.results.length + pending.length < GUIDED_RESULTS * (space.dimension + 2);
  const canGuide = related.some((one) => one.history.results.length >= LEAST_GUIDING);
  // Steps through the formulas learn faster still. Without a trust region, the global model takes over after the design anyway.
  const hasRival = space.hasTrustRegion && !space.given;
  if (!isYoung || !canGuide || history.objectives > 1 || (hasRival ? readings : !isFirstDesign))
    return undefined;
  // Results far apart show whether there is any agreement, and are a start if there is none.
  const covering = isFirstDesign ? coveringPoint(context, false) : undefined;
  if (covering) return { kind: 'sample', x: covering };
  const step = history.best === undefined ? undefined : proposeUnopposed(context);
  return context.model.followsRelated ? step : undefined;
}

/** The best point of a related problem, unless a real one stands for it. */
function bestPoint(context: Context): number[] | undefined {
  const { space, history, related } = context;
  if (space.given && history.best !== undefined) return undefined;
  const points = related.flatMap((one) => allowedPoints(context, one, bestOf(one)));
  const untried = points.filter((x) => distanceFromReal(context, x) > NEAR.best);
  return points.length - untried.length < affordable(context, 'best') ? untried[0] : undefined;
}

/**
 * A member of a related problem's front, as far as can be from the real points. A few start the first design. After
 * that they get every other evaluation, while at least half of those that were tried are on the real front.
 */
function frontMember(context: Context, isFirstDesign: boolean): number[] | undefined {
  const { space, history, pending, related } = context;
  const known = history.results.length + pending.length;
  if (isFirstDesign ? known >= (space.dimension + 2) / 2 : known % 2 === 1) return undefined;
  const front = history.front.map((index) => history.features[index]);
  const offers = related.flatMap((one) => {
    const members = one.history.front.length > 0 ? thin(one.history.front, MOST_MEMBERS) : bestOf(one);
    const rated = allowedPoints(context, one, members).map((x) => ({
      x,
      distance: distanceFromReal(context, x),
    }));
    const tried = rated.filter(({ x, distance }) => distance === 0 && !context.isPending(x));
    const kept = tried.filter(({ x }) => distanceFrom(context, front, x) === 0);
    const hasCredit = 2 * kept.length >= tried.length && tried.length < affordable(context, 'front');
    return hasCredit ? rated.filter(({ distance }) => distance > NEAR.front) : [];
  });
  return offers.sort((a, b) => b.distance - a.distance || 0)[0]?.x;
}

/** Its best result inside the space; or if it has none there, its best of all. */
function bestOf({ history, members }: Guiding): number[] {
  return [history.best ?? members[0]].filter((index) => index !== undefined && !history.hasFailed(index));
}

function allowedPoints({ space }: Context, { history }: Guiding, indices: readonly number[]): number[][] {
  return indices.map((index) => space.repair(history.point(index))).filter((x) => x !== undefined);
}

function distanceFromReal(context: Context, x: readonly number[]): number {
  const { space, history, pending, isNew } = context;
  if (!isNew(x)) return 0;
  const known = history.landmarks.map((index) => history.features[index]);
  return distanceFrom(context, [...known, ...pending.map((other) => space.features.of(other))], x);
}

function distanceFrom({ space }: Context, others: readonly Float64Array[], x: readonly number[]): number {
  const features = space.features.of(x);
  const least = others.reduce(
    (square, other) => Math.min(square, squaredDistance(features, other)),
    Infinity,
  );
  return Math.sqrt(least / space.dimension);
}

function affordable(context: Context, part: keyof typeof BUDGET_SHARES): number {
  return BUDGET_SHARES[part] * wholeBudget(context);
}
