import type { Context, Move } from './context.js';

/** A search along one axis at a time, through the best point and over the whole range. */
export interface Scan {
  readonly kind: 'scan';
  /** How many more points it will give. */
  left: number;
  /** For each axis, the places tried and how much worse each was than the best there, in order of place. */
  readonly lines: Stop[][];
}

interface Stop {
  readonly at: number;
  /** Infinity while it is pending, and where it failed or broke a constraint. */
  rise: number;
}

export function beginScan({ layout, history }: Context): Scan {
  const lines = history.results[history.best!].x.map((at) => [{ at, rise: 0 }]);
  return { kind: 'scan', left: 8 * layout.numeric.length, lines };
}

export function proposeScan(scan: Scan, context: Context): Move | undefined {
  const { layout, history } = context;
  while (scan.left > 0) {
    const axis = layout.numeric[--scan.left % layout.numeric.length];
    const line = scan.lines[axis];
    const x = layout.settle(history.results[history.best!].x.with(axis, easiestPlace(line, context)));
    if (!x || !context.isNew(x) || line.some(({ at }) => at === x[axis])) continue;
    line.push({ at: x[axis], rise: Infinity });
    line.sort((a, b) => a.at - b.at);
    return { x, axis };
  }
  return undefined;
}

/** `previous` is the result that was best before this one came. */
export function absorbScan(
  scan: Scan,
  { history }: Context,
  index: number,
  previous: number,
  move?: Move,
): void {
  if (move?.axis === undefined || history.violation(index) > 0) return;
  const line = scan.lines[move.axis];
  const rise = history.value(index) - history.value(previous);
  line.find(({ at }) => at === move.x[move.axis!])!.rise = rise;
  if (rise < 0) for (const stop of line) stop.rise -= rise;
}

/**
 * The place in the gap where the gentlest parabola would dip below the best value: the rule of STEP
 * (Swarzberg, Seront and Bersini 1994).
 */
function easiestPlace(line: readonly Stop[], { random }: Context): number {
  const rises = line
    .map(({ rise }) => rise)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const dip = 0.1 * rises[rises.length >> 1] || 1e-300;
  const depth = ({ rise }: Stop): number => Math.sqrt(Math.min(rise, 4 * rises.at(-1)!) + dip);
  const gaps = line.slice(1).map((right, i) => {
    const left = line[i];
    const [width, both] = [right.at - left.at, depth(left) + depth(right)];
    return { effort: both / width, at: left.at + (width * depth(left)) / both };
  });
  for (const [end, stop] of [[-1, line[0]] as const, [1, line.at(-1)!] as const]) {
    const effort = (1.7 * depth(stop)) / Math.abs(end - stop.at);
    gaps.push({ effort, at: end + (stop.at - end) * random.uniform(0.1, 0.5) });
  }
  return gaps.reduce((a, b) => (b.effort < a.effort ? b : a)).at;
}
