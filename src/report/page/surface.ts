// The designs on a grid over two parameters, at which the contours ask the models.
import { clamp } from '../../math/clamp.js';
import { GridScale, type Scale } from '../../space/scale.js';
import type { Space } from '../../space/space.js';
import type { ParameterColumn } from './data.js';
import { type Pair, placeOn } from './plane.js';
import { valueAt } from './scales.js';

/** A number with no more steps than this is drawn step by step, and one with more as if it were smooth. */
const FEW_STEPS = 9;

/** Designs in rows from the bottom up. */
export interface Surface {
  /** Where its columns lie on the plane, and where its rows do. */
  readonly shares: readonly (readonly number[])[];
  /** The designs' coordinates. Points that have the same design share one list. */
  readonly points: readonly number[][];
  /** For each, how far it is from obeying the requirements: above 0 where it does not. */
  readonly excesses: number[];
  /** Whether an equality has the other parameters make up for the two. */
  readonly isCoupled: boolean;
}

/** The code at a place on an axis of the plane: the inverse of `placeOn`. */
export function codeAt(column: ParameterColumn, share: number): number {
  const count = column.range[1] + 1;
  return column.levels ? clamp(Math.floor(share * count), 0, count - 1) : valueAt(column, share);
}

/** Places along an axis, with their coordinates. A level is at both edges of its band, so that nothing is drawn between levels. */
function samplesOf(column: ParameterColumn, scale: Scale, count: number): { share: number; x: number }[] {
  if (!(scale instanceof GridScale) || (!column.levels && scale.steps.count > FEW_STEPS)) {
    const shares = Array.from({ length: count }, (_, i) => i / (count - 1));
    return shares.map((share) => ({ share, x: scale.encode(valueAt(column, share)) }));
  }
  const middles = Array.from({ length: scale.steps.count }, (_, level) =>
    placeOn(column, scale.steps.at(level)),
  );
  const edges = [0, ...middles.slice(1).map((middle, level) => (middle + middles[level]) / 2), 1];
  return middles.flatMap((middle, level) =>
    [edges[level], middle, edges[level + 1]].map((share) => ({ share, x: scale.coordinate(level) })),
  );
}

/** The plane of a pair of parameters through the design with the codes `held`, with `side` points along a smooth axis. */
export function surfaceOf(
  space: Space,
  held: readonly number[],
  { positions, columns }: Omit<Pair, 'controls'>,
  side: number,
): Surface {
  const { domain, parameters, varying } = space;
  const axes = positions.map((position) => varying.indexOf(parameters[position]));
  const scales = axes.map((axis) => varying[axis].scale!);
  const centre = varying.map((parameter) => parameter.scale!.encode(held[parameters.indexOf(parameter)]));
  const balance = String(domain.imbalances(centre));
  const isCoupled = axes.some(
    (axis) => String(domain.imbalances(centre.with(axis, centre[axis] + 0.5))) !== balance,
  );
  const [across, up] = columns.map((column, k) => samplesOf(column, scales[k], side));
  const designAt = (place: readonly number[]): { x: number[]; excess: number } => {
    const x = centre.with(axes[0], place[0]).with(axes[1], place[1]);
    if (!isCoupled) return { x, excess: Math.max(-Number.MAX_VALUE, ...domain.excesses(x)) };
    const settings = new Map(positions.map((position, k) => [position, scales[k].decode(place[k])]));
    const repaired = domain.fixing(settings).repair(x);
    return { x: repaired ?? x, excess: repaired ? -1 : 1 };
  };
  const known = new Map<string, ReturnType<typeof designAt>>();
  const designs = up.flatMap(({ x: y }) =>
    across.map(({ x }) => {
      const key = String([x, y]);
      if (!known.has(key)) known.set(key, designAt([x, y]));
      return known.get(key)!;
    }),
  );
  return {
    shares: [across, up].map((samples) => samples.map(({ share }) => share)),
    points: designs.map(({ x }) => x),
    excesses: designs.map(({ excess }) => excess),
    isCoupled,
  };
}

/** What `read` gives at each point of a surface. It is called once for each design. */
export function over<Value>({ points }: Surface, read: (x: number[]) => Value): Value[] {
  const values = new Map([...new Set(points)].map((x) => [x, read(x)]));
  return points.map((x) => values.get(x)!);
}
