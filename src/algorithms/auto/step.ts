import type { Smooth } from '../../math/ball-program.js';
import { norm } from '../../math/rows.js';
import { compareVerdicts, type Neighbourhood, type Verdict } from './neighbourhood.js';
import { Slice } from './slice.js';

/** How many settings of the discrete axes have their continuous ones optimized for one step. */
export const SETTINGS_TRIED = 5;

/** The untried, allowed points among `points`, most promising first. */
export function shortlist(neighbourhood: Neighbourhood, criterion: Smooth, points: number[][]): Verdict[] {
  const { context } = neighbourhood;
  return points
    .map((x) => context.layout.settle(x))
    .filter((x): x is number[] => x !== undefined && context.isNew(x))
    .map((x) => neighbourhood.judge(x, criterion))
    .sort(compareVerdicts);
}

/** How far `x` is from the centre, in the metric. */
export function lengthOf(neighbourhood: Neighbourhood, x: readonly number[]): number {
  return norm(neighbourhood.locate(x)) * neighbourhood.unit;
}

/**
 * The best untried point within `radius` of `base`, its choices unchanged. Grids are first treated as continuous;
 * then the nearest settings are tried, each with the continuous axes optimized again.
 */
export function bestStep(
  neighbourhood: Neighbourhood,
  criterion: Smooth,
  radius: number,
  base = neighbourhood.centre,
): Verdict | undefined {
  const { layout } = neighbourhood.context;
  const slice = new Slice(neighbourhood, base, layout.numeric, radius);
  const relaxed = slice.minimize(criterion, slice.scatter(0.3));
  if (layout.grids.length === 0) return shortlist(neighbourhood, criterion, [relaxed])[0];

  const rounded = layout.domain!.snap(relaxed);
  const gap = (x: number[]): number => x.reduce((sum, value, i) => sum + Math.abs(value - relaxed[i]), 0);
  const others = layout.neighbours(rounded, layout.grids);
  if (layout.continuous.length === 0) return shortlist(neighbourhood, criterion, [rounded, ...others])[0];
  const limit = 3 * radius + lengthOf(neighbourhood, base);
  const points = [rounded, ...others.sort((a, b) => gap(a) - gap(b))]
    .filter((x, i) => i === 0 || lengthOf(neighbourhood, x) < limit)
    .slice(0, SETTINGS_TRIED - 1)
    .concat([[...base]])
    .map((x) => tuned(neighbourhood, criterion, radius, x));
  return shortlist(neighbourhood, criterion, points)[0];
}

/** `x` with its continuous axes optimized. */
export function tuned(
  neighbourhood: Neighbourhood,
  criterion: Smooth,
  radius: number,
  x: number[],
): number[] {
  const slice = new Slice(neighbourhood, x, neighbourhood.context.layout.continuous, radius);
  return slice.minimize(criterion, slice.scatter(0.1));
}

/** Random points at about `share` of the radius, with choices redrawn more often the wider it is. */
export function scattered(
  neighbourhood: Neighbourhood,
  radius: number,
  share: number,
  count: number,
  base = neighbourhood.centre,
): number[][] {
  const { layout, random } = neighbourhood.context;
  const slice = new Slice(neighbourhood, base, layout.numeric, radius);
  return Array.from({ length: count }, () => {
    const x = slice.scatter(share);
    for (const axis of layout.choices) {
      if (random.next() >= (radius * share) / Math.sqrt(layout.width)) continue;
      x[axis] = layout.levelAt(axis, random.integer(layout.levels(axis)));
    }
    return x;
  });
}
