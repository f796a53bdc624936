// The Lagrange functions of least Frobenius norm for m points in n variables, after Powell, "The NEWUOA
// software for unconstrained optimization without derivatives" (2006), sections 4 and 7. They are the columns
// of the inverse of W = [A Xᵀ; X 0], where A_jk = ½ (y_j · y_k)² and column k of X is (1, y_k).
import {
  addCombination,
  addProduct,
  addScaled,
  column,
  copy,
  dot,
  norm,
  product,
  reflect,
  type Rows,
  scale,
  zeroRows,
  zeros,
} from '../../math/rows.js';

/** The inverse of W, [Ω Ξᵀ; Ξ Υ], less the row and column of the constant term, which are never needed. */
export interface Lagrange {
  /** m - n - 1 rows z with Ω = Σ z zᵀ. As factors, Ω keeps its rank and sign whatever the rounding. */
  readonly factors: Rows;
  /** Ξ, n × m. */
  readonly slopes: Rows;
  /** Υ, n × n. */
  readonly corner: Rows;
}

/** What a candidate point would do to the set. */
export interface Candidate {
  /** Each Lagrange function's value there. */
  readonly values: Float64Array;
  /** The last n entries of W⁻¹ w. */
  readonly tail: Float64Array;
  /** Powell's β: 0 where the points already fix a quadratic's value, and never negative but for rounding. */
  readonly novelty: number;
}

/** A pivot below this share of the terms that it came from marks points that do not determine a model. */
const LEAST_PIVOT = 1e-13;

/** Inverts W in O(m³), or gives undefined if the points are degenerate. */
export function factorize(points: Rows): Lagrange | undefined {
  const m = points.length;
  const n = points[0].length;
  const split = splitLinear(points);
  if (!split) return undefined;
  const a = points.map((point) => product(points, point).map((inner) => 0.5 * inner * inner));

  // Ω = N (Nᵀ A N)⁻¹ Nᵀ for a basis N of X's null space: make that basis orthonormal under A.
  const factors = split.nullSpace;
  const images: Rows = [];
  const largest = Math.max(...a.map((row, k) => row[k]));
  for (const factor of factors) {
    images.forEach((image, j) => addScaled(factor, -dot(image, factor), factors[j]));
    const image = product(a, factor);
    const pivot = dot(factor, image);
    const terms = factor.reduce((total, z, k) => total + z * z * a[k][k], Number.EPSILON * largest);
    if (!(pivot > LEAST_PIVOT * terms)) return undefined;
    scale(factor, 1 / Math.sqrt(pivot));
    images.push(scale(image, 1 / Math.sqrt(pivot)));
  }

  // Ξ = X⁺ (I - A Ω) and Υ = -Ξ A Ξᵀ.
  const slopes = split.inverse.map((row) => addCombination(row, factors, scale(product(images, row), -1)));
  const corner = zeroRows(n, n);
  for (let i = 0; i < n; i++) {
    const image = addProduct(zeros(m), a, slopes[i]);
    for (let j = 0; j <= i; j++) corner[i][j] = corner[j][i] = -dot(image, slopes[j]);
  }
  return { factors, slopes, corner };
}

/** By QR: the rows of the least-squares gradient's operator, and a basis of what no plane explains. */
function splitLinear(points: Rows): { inverse: Rows; nullSpace: Rows } | undefined {
  const m = points.length;
  const terms = points[0].length + 1;
  if (m < terms) return undefined;
  const rows = zeroRows(m, terms + m);
  rows.forEach((row, k) => {
    row[0] = row[terms + k] = 1;
    row.set(points[k], 1);
  });
  const lengths = Array.from({ length: terms }, (_, i) => norm(column(rows, i)));
  for (let i = 0; i < terms; i++) {
    reflect(rows.slice(i), i);
    if (!(Math.abs(rows[i][i]) > LEAST_PIVOT * lengths[i])) return undefined;
  }
  for (let i = terms - 1; i > 0; i--) {
    scale(rows[i], 1 / rows[i][i]);
    for (let k = 1; k < i; k++) addScaled(rows[k], -rows[k][i], rows[i]);
  }
  const operators = rows.map((row) => row.slice(terms));
  return { inverse: operators.slice(1, terms), nullSpace: operators.slice(terms) };
}

/** Examines `points[centre] + step`. Working from the centre avoids cancellation (eq. 4.25 and 4.26). */
export function examine(lagrange: Lagrange, points: Rows, centre: number, step: Float64Array): Candidate {
  const { factors, slopes, corner } = lagrange;
  const origin = points[centre];
  const along = product(points, step);
  const w = product(points, origin);
  for (let k = 0; k < w.length; k++) w[k] = along[k] * (0.5 * along[k] + w[k]);
  const values = addCombination(along.fill(0), factors, product(factors, w));
  addCombination(values, slopes, step);
  const tail = addProduct(product(slopes, w), corner, step);
  const cross = dot(origin, step);
  const square = dot(step, step);
  const own = cross * cross + square * (dot(origin, origin) + 2 * cross + 0.5 * square);
  const novelty = own - dot(w, values) - dot(step, tail);
  values[centre] += 1;
  return { values, tail, novelty };
}

/** Powell's σ: the factor by which det W changes if the candidate takes the place of point `index`. */
export function denominator({ factors }: Lagrange, candidate: Candidate, index: number): number {
  let diagonal = 0;
  for (const factor of factors) diagonal += factor[index] * factor[index];
  return diagonal * candidate.novelty + candidate.values[index] * candidate.values[index];
}

/** Column `index` of Ω: that Lagrange function's Hessian is Σ weights[k] y_k y_kᵀ. */
export function curvatureWeights({ factors, slopes }: Lagrange, index: number): Float64Array {
  return addCombination(zeros(slopes[0].length), factors, column(factors, index));
}

/** Puts the candidate in the place of point `index`, by a change of rank two in O(m²) (eq. 4.11 and 4.18). */
export function exchange(lagrange: Lagrange, candidate: Candidate, index: number): void {
  const { factors, slopes, corner } = lagrange;
  const { values, tail, novelty: beta } = candidate;
  const first = factors.at(0) ?? zeros(values.length);
  if (factors.length > 1) reflect(factors, index);
  const zeta = first[index];
  const alpha = zeta * zeta;
  const tau = values[index];
  const sigma = alpha * beta + tau * tau;
  const u = scale(copy(values), -1);
  u[index] += 1;
  const h = column(slopes, index);
  for (let i = 0; i < slopes.length; i++) {
    const p = (tau * h[i] - alpha * tail[i]) / sigma;
    const q = (-beta * h[i] - tau * tail[i]) / sigma;
    const row = slopes[i];
    for (let k = 0; k < row.length; k++) row[k] += p * u[k] + q * zeta * first[k];
    for (let j = 0; j <= i; j++) corner[j][i] = corner[i][j] += q * h[j] - p * tail[j];
  }
  addScaled(scale(first, tau / Math.sqrt(sigma)), zeta / Math.sqrt(sigma), u);
}

/** Prepares for `shift` to be subtracted from every point. Ω does not depend on the origin (section 7). */
export function moveOrigin({ factors, slopes, corner }: Lagrange, points: Rows, shift: Float64Array): void {
  const quarter = 0.25 * dot(shift, shift);
  const columns = points.map((point) => {
    const middle = addScaled(copy(point), -0.5, shift);
    return addScaled(scale(middle, dot(shift, middle)), quarter, shift);
  });
  const y = slopes.map((_, i) => column(columns, i));
  const before = slopes.map((row) => copy(row));
  for (let i = 0; i < slopes.length; i++) {
    addCombination(slopes[i], factors, product(factors, y[i]));
    for (let j = 0; j <= i; j++) corner[j][i] = corner[i][j] += dot(y[i], before[j]) + dot(slopes[i], y[j]);
  }
}
