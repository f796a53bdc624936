import type { Smooth } from '../../math/ball-program.js';
import { solveQuadraticProgram } from '../../math/quadratic-program.js';
import { addScaled, dot, norm, scale, zeros } from '../../math/rows.js';
import { identity } from '../../math/square.js';
import { type Kernel, Kriging } from '../../surrogates/kriging/kriging.js';
import type { Sites } from '../../surrogates/kriging/sites.js';
import { limitScale } from '../../surrogates/kriging/value-scale.js';
import type { History } from './history.js';

/** A plane `normal · u + offset`, at most -1 at every success and at least 1 at every failure. */
interface Edge {
  readonly normal: Float64Array;
  readonly offset: number;
}

/**
 * A limit that is at most 0 where an evaluation is safe enough. A sharp edge serves where there is one. Otherwise
 * failure (1) is regressed against success (-1), which absorbs random failures as noise and leaves the search free.
 */
export function assessRisk(
  sites: Sites,
  hasFailed: readonly boolean[],
  kernel: Kernel,
  history: History,
): { limit: Smooth; model?: Kriging } {
  const { coordinates, dimension } = sites;
  const points = hasFailed.map((_, i) => coordinates.subarray(i * dimension, (i + 1) * dimension));
  const edge = findEdge(points, hasFailed);
  if (edge) {
    const latest = history.results.slice(-6);
    return { limit: behind(edge, latest.filter(({ outputs }) => !outputs).length / latest.length) };
  }
  const labels = limitScale(
    Float64Array.from(hasFailed, (failed) => (failed ? 1 : -1)),
    { power: 1, knee: 1000 },
  );
  const model = new Kriging(kernel, { sites, scale: labels, rescale: false });
  // Where most runs fail wherever they are, a step need only be about as safe as the centre.
  const tolerated = Math.max(-0.3, model.bound(zeros(dimension), 0) + 0.1);
  return { limit: (u, gradient) => model.bound(u, 0, gradient) - tolerated, model };
}

/** Bisects the gap. The larger the share of recent failures, the further back it stays, and the less it trusts the tilt. */
function behind({ normal, offset }: Edge, share: number): Smooth {
  const size = norm(normal);
  const wedge = 0.3 * share ** 2;
  return (u, gradient) => {
    const length = norm(u) + 1e-12;
    if (gradient) addScaled(addScaled(gradient.fill(0), 1 / size, normal), wedge / length, u);
    return (dot(normal, u) + offset + 4 * share) / size + wedge * length;
  };
}

/**
 * The widest flat gap between failures and successes, over as many of the nearest points as allow one.
 * Undefined where so few can be told apart that chance would explain it (Cover 1965).
 */
function findEdge(points: readonly Float64Array[], hasFailed: readonly boolean[]): Edge | undefined {
  const n = points[0].length;
  const factor = identity(n + 1);
  // The offset is nearly free: only the normal's length sets the width of the gap.
  factor[factor.length - 1] = 1e-2;
  const rows = points.map((u, i) => {
    const row = zeros(n + 1).fill(1);
    row.set(u);
    return scale(row, hasFailed[i] ? -1 : 1);
  });
  for (let count = points.length; count >= 2.5 * (n + 1); count = Math.floor(0.7 * count)) {
    const failures = hasFailed.slice(0, count).filter(Boolean).length;
    if (failures < 2 + n / 2 || failures === count) return undefined;
    const used = rows.slice(0, count);
    const { step } = solveQuadraticProgram(
      factor,
      zeros(n + 1),
      used,
      used.map(() => -1),
      6 * n + 30,
    );
    const normal = step.subarray(0, n);
    if (norm(normal) > 0 && used.every((row) => dot(row, step) < -0.5)) return { normal, offset: step[n] };
  }
  return undefined;
}
