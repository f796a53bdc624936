// Parts of a surface, as shapes on the plane.
import type * as Plot from '@observablehq/plot';
import { contours as marchingSquares } from 'd3-contour';
import { clamp } from '../../math/clamp.js';
import { shape } from './pointer.js';
import { color } from './scales.js';
import type { Surface } from './surface.js';

/** The first name goes near this height on the plane. No two lie closer in height than `gap`, if that can be helped. */
const LABELS = { height: 0.75, gap: 0.07, margin: 0.04 };

/** The fills `url(#hatch)` and `url(#stipple)`. */
export const patterns = (): SVGElement =>
  shape(
    'defs',
    {},
    shape(
      'pattern',
      { id: 'hatch', width: 7, height: 7, patternUnits: 'userSpaceOnUse', patternTransform: 'rotate(45)' },
      shape('rect', { width: 7, height: 7, fill: color.paper, opacity: 0.35 }),
      shape('rect', { width: 1.6, height: 7, fill: color.infeasible }),
    ),
    shape(
      'pattern',
      { id: 'stipple', width: 9, height: 9, patternUnits: 'userSpaceOnUse' },
      // One of the two shows on any shade.
      shape('circle', { cx: 2, cy: 2, r: 0.9, fill: color.ink }),
      shape('circle', { cx: 6.5, cy: 6.5, r: 0.9, fill: color.paper }),
    ),
  );

/** D3 counts in cells, and has each value in the middle of its own. */
function shareAt(shares: readonly number[], cells: number): number {
  const at = clamp(cells - 0.5, 0, shares.length - 1);
  const before = Math.floor(at);
  return shares[before] + (at - before) * (shares[Math.ceil(at)] - shares[before]);
}

/** Draws the part of a surface where `values` are above `level`. */
export function region(
  { shares: [across, up] }: Surface,
  values: readonly number[],
  level: number,
  look: Record<string, string | number>,
): Plot.RenderFunction {
  const shifted = values.map((value) => value - level);
  const { coordinates } = marchingSquares()
    .size([across.length, up.length])
    .contour(shifted, Number.MIN_VALUE);
  return (_, { x, y }) => {
    const pixel = ([i, j]: number[]): string =>
      `${x!(shareAt(across, i)).toFixed(1)},${y!(shareAt(up, j)).toFixed(1)}`;
    const rings = coordinates.flat().map((ring) => `M${ring.map(pixel).join('L')}Z`);
    return shape('path', { d: rings.join(''), 'fill-rule': 'evenodd', ...look });
  };
}

/** For each region, a place for its name: on its border if it has one, and at a height of its own. */
export function labelPlaces(
  { shares: [across, up] }: Surface,
  regions: readonly (readonly boolean[])[],
): { x: number; y: number }[] {
  const width = across.length;
  const placed: { x: number; y: number }[] = [];
  for (const isInside of regions) {
    const options = [...isInside.keys()]
      .filter((i) => isInside[i])
      .map((i) => {
        const [x, y] = [
          across[i % width],
          clamp(up[Math.floor(i / width)], LABELS.margin, 1 - LABELS.margin),
        ];
        const neighbours = [i % width > 0 ? i - 1 : i, (i + 1) % width > 0 ? i + 1 : i, i - width, i + width];
        const isOnBorder = neighbours.some((other) => isInside[other] === false);
        const isTaken = placed.some((other) => Math.abs(other.y - y) < LABELS.gap);
        return {
          x,
          y,
          cost:
            4 * Number(isTaken) +
            2 * Number(!isOnBorder) +
            Math.abs(y - LABELS.height) +
            Math.abs(x - 0.5) / 10,
        };
      });
    placed.push(options.reduce((a, b) => (a.cost <= b.cost ? a : b)));
  }
  return placed;
}
