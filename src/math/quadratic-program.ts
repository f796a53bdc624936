import { cholesky, solveCholesky, solveLower, solveUpper } from './cholesky.js';
import { addScaled, copy, dot, scale, zeros } from './rows.js';

interface Active {
  readonly index: number;
  /** The constraint's row in the coordinates where the Hessian is the identity. */
  readonly row: Float64Array;
  multiplier: number;
}

/**
 * Minimizes ½ dᵀBd + gᵀd subject to rows[k] · d ≤ limits[k], given the Cholesky factor of B. It works on the
 * dual, adding the most violated constraint and dropping those whose multiplier reaches 0, so constraints that
 * never bind cost one dot product a round.
 */
export function solveQuadraticProgram(
  factor: Float64Array,
  gradient: Float64Array,
  rows: readonly Float64Array[],
  limits: readonly number[],
  rounds = 2 * gradient.length + 10,
): { step: Float64Array; multipliers: Float64Array } {
  const n = gradient.length;
  const whiten = (vector: Float64Array): Float64Array => {
    const out = copy(vector);
    solveLower(factor, n, out);
    return out;
  };
  const slope = whiten(gradient);
  const active: Active[] = [];
  for (let round = 0; ; round++) {
    const step = copy(slope);
    const multipliers = zeros(rows.length);
    for (const { index, row, multiplier } of active) addScaled(step, (multipliers[index] = multiplier), row);
    solveUpper(factor, n, scale(step, -1));

    let worst = -1;
    let excess = 1e-11;
    for (let k = 0; k < rows.length; k++) {
      const amount = multipliers[k] > 0 ? 0 : dot(rows[k], step) - limits[k];
      if (amount > excess) [worst, excess] = [k, amount];
    }
    if (worst < 0 || round > rounds) return { step, multipliers };
    active.push({ index: worst, row: whiten(rows[worst]), multiplier: 0 });
    if (!settle(active, slope, limits)) return { step, multipliers };
  }
}

/** Moves the multipliers to the best values that are not negative. False if the rows are degenerate. */
function settle(active: Active[], slope: Float64Array, limits: readonly number[]): boolean {
  while (active.length > 0) {
    const m = active.length;
    const gram = zeros(m * m);
    const target = zeros(m);
    active.forEach(({ index, row }, a) => {
      for (let b = 0; b <= a; b++) gram[a * m + b] = dot(row, active[b].row);
      gram[a * m + a] *= 1 + 1e-11;
      target[a] = -limits[index] - dot(row, slope);
    });
    if (!cholesky(gram, m)) return false;
    solveCholesky(gram, m, target);

    let share = 1;
    let leaving = -1;
    active.forEach(({ multiplier }, a) => {
      const reach = multiplier / (multiplier - target[a]);
      if (target[a] < 0 && reach < share) [share, leaving] = [reach, a];
    });
    active.forEach((entry, a) => (entry.multiplier += share * (target[a] - entry.multiplier)));
    if (leaving < 0) break;
    active.splice(leaving, 1);
  }
  return true;
}
