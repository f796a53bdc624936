// The points with which a first design covers the space, before it steps anywhere.
import { levelBalancer, spaceFillingPoint } from '../acquisition/space-filling.js';
import { type Context, wholeBudget } from '../context.js';

/** Beside the middle, a point for each number shows the global model a trend. Past this many they cost more than they show. */
const MOST_FOR_NUMBERS = 5;
/** A model of the measurements gains more from near points. In a fit or toward a target, the residuals show the way by themselves. */
const MOST_BENEATH = { formula: 3, misfit: 0 };
/** The most of a budget that goes to covering the numbers, to the levels of a choice, and to the branches of `require`. */
const BUDGET_SHARES = { numbers: 0.12, levels: 0.2, branches: 0.4 };

/** How many points cover a space that has a trust region. A guess and added results count toward them. */
export function coverSize(context: Context): number {
  const { space, history } = context;
  // A front spans much of the box, and its own steps are long enough to cover it.
  const numbers = history.objectives > 1 ? 0 : Math.min(space.numeric.length, mostForNumbers(context));
  return (
    Math.max(
      1 + Math.min(numbers, affordable(context, 'numbers')),
      Math.min(mostLevels(context), affordable(context, 'levels')),
    ) + branchCount(context)
  );
}

/** The middle of the numbers' ranges, with any levels of the choices, since none of those lies between others. */
export function middlePoint(context: Context): number[] | undefined {
  const middle = context.space.middle();
  return middle && context.space.choices.length > 0
    ? levelBalancer(context, context.pending)(middle)
    : middle;
}

/**
 * The next point of the cover, or undefined once it is complete: each branch of `require`, the middle, then
 * space-filling points. A first batch that has room goes on until it has every level of each choice.
 */
export function coveringPoint(context: Context, hasStepped: boolean): number[] | undefined {
  const { space, history, pending, isNew } = context;
  const known = history.results.length + pending.length;
  const hasRoom = history.results.length === 0 && known < mostLevels(context);
  const size = space.hasTrustRegion ? coverSize(context) : branchCount(context);
  // A guess is compared with the middle, however small the cover is.
  const wantsMiddle = space.hasTrustRegion && !space.given && known < Math.max(size, 2);
  if (hasStepped || (known >= size && !hasRoom && !wantsMiddle)) return undefined;

  const middle = wantsMiddle && !hasMiddle(context) ? middlePoint(context) : undefined;
  if (middle && isNew(middle)) return middle;
  if (known >= size && !hasRoom) return undefined;
  const branches = space.given ? [] : space.branches.slice(0, branchCount(context));
  return branches.find(isNew) ?? spaceFillingPoint(context);
}

function mostForNumbers({ readings }: Context): number {
  if (!readings) return MOST_FOR_NUMBERS;
  return readings.composition.isMisfit ? MOST_BENEATH.misfit : MOST_BENEATH.formula;
}

function hasMiddle({ space, history, pending }: Context): boolean {
  const middle = space.middle();
  const isMiddle = (x: readonly number[]): boolean =>
    space.numeric.every((axis) => x[axis] === middle?.[axis]);
  return pending.some(isMiddle) || history.results.some(({ x }) => isMiddle(x));
}

function mostLevels({ space }: Context): number {
  return Math.max(0, ...space.choices.map((axis) => space.levels(axis)));
}

function branchCount(context: Context): number {
  return Math.min(context.space.branches.length, affordable(context, 'branches'));
}

function affordable(context: Context, part: keyof typeof BUDGET_SHARES): number {
  return Math.floor(BUDGET_SHARES[part] * wholeBudget(context));
}
