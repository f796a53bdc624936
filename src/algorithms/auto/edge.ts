import { solveQuadraticProgram } from '../../math/quadratic-program.js';
import { dot, norm, scale, zeros } from '../../math/rows.js';
import { identity } from '../../math/square.js';

/** A plane `normal · u + offset`, at most -1 at every success and at least 1 at every failure. */
export interface Edge {
  readonly normal: Float64Array;
  readonly offset: number;
}

/**
 * The widest flat gap between failures and successes, over as many of the nearest points as allow one.
 * Undefined where so few can be told apart that chance would explain it (Cover 1965).
 */
export function findEdge(points: readonly Float64Array[], hasFailed: readonly boolean[]): Edge | undefined {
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
