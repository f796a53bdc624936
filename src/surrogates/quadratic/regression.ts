import { cholesky, solveCholesky } from '../../math/cholesky.js';
import { addScaled, dot, type Rows, zeroRows } from '../../math/rows.js';

export interface WeightedSample {
  readonly x: readonly number[];
  readonly y: number;
  readonly weight?: number;
}

/** Which terms a quadratic has: each form adds to the one before. */
export type QuadraticForm = 'constant' | 'linear' | 'diagonal' | 'full';

/** `unit * (constant + gradient · z + ½ zᵀ hessian z)`, where `z = (x - mean) / spread`. */
export interface QuadraticFit {
  readonly form: QuadraticForm;
  readonly mean: Float64Array;
  readonly spread: Float64Array;
  readonly unit: number;
  readonly constant: number;
  readonly gradient: Float64Array;
  readonly hessian: Rows;
}

/** The product of two coordinates, where -1 stands for the number 1. */
type Term = readonly [number, number];

/** A full fit in n variables costs n⁶ / 48 operations, so beyond this it stays diagonal. */
export const MAX_FULL_VARIABLES = 50;

/** Weighted least squares, with the most terms that the distinct points can determine. */
export function fitQuadratic(samples: readonly WeightedSample[]): QuadraticFit {
  const n = samples[0].x.length;
  const heaviest = samples.reduce((most, { weight = 1 }) => Math.max(most, weight), 0);
  const raw = Float64Array.from(samples, ({ weight = 1 }) => weight / heaviest);
  const total = raw.reduce((sum, weight) => sum + weight);
  const weights = raw.map((weight) => weight / total);
  const mean = new Float64Array(n);
  const spread = new Float64Array(n);
  const levels: number[] = [];
  for (let i = 0; i < n; i++) {
    const values = Float64Array.from(samples, ({ x }) => x[i]);
    levels.push(new Set(values).size);
    mean[i] = levels[i] > 1 ? dot(weights, values) : values[0];
    const extent = values.reduce((most, value) => Math.max(most, Math.abs(value - mean[i])), 0);
    const squares = values.map((value) => ((value - mean[i]) / extent) ** 2);
    spread[i] = extent * Math.sqrt(dot(weights, squares)) || 1;
  }

  const { form, terms } = chooseTerms(levels, new Set(samples.map(({ x }) => String(x))).size);
  const unit = samples.reduce((most, { y }) => Math.max(most, Math.abs(y)), 0) || 1;
  const values = Float64Array.from(samples, ({ y }) => y / unit);
  const constant = dot(weights, values);
  const points = samples.map(({ x }) => standardize({ mean, spread }, x));
  const coefficients = solve(
    terms,
    points,
    values.map((value) => value - constant),
    weights,
  );

  const gradient = new Float64Array(n);
  const hessian = zeroRows(n, n);
  terms.forEach(([i, j], k) => {
    if (j >= 0) hessian[i][j] = hessian[j][i] = (i === j ? 2 : 1) * coefficients[k];
    else if (i >= 0) gradient[i] = coefficients[k];
  });
  return { form, mean, spread, unit, constant: constant + coefficients[0], gradient, hessian };
}

export function standardize(
  { mean, spread }: Pick<QuadraticFit, 'mean' | 'spread'>,
  x: readonly number[],
): Float64Array {
  return mean.map((centre, i) => (x[i] - centre) / spread[i]);
}

export function evaluateFit(fit: QuadraticFit, x: readonly number[]): number {
  const z = standardize(fit, x);
  const curved = fit.hessian.reduce((total, row, i) => total + z[i] * dot(row, z), 0);
  return fit.unit * (fit.constant + dot(fit.gradient, z) + 0.5 * curved);
}

/** An axis needs two different values for a slope, and three for a curvature. */
function chooseTerms(levels: number[], points: number): { form: QuadraticForm; terms: Term[] } {
  const axes = levels.flatMap((count, i) => (count > 1 ? [i] : []));
  const linear: Term[] = [[-1, -1], ...axes.map((i): Term => [i, -1])];
  const diagonal = [...linear, ...axes.filter((i) => levels[i] > 2).map((i): Term => [i, i])];
  const crossTerms = (axes.length * (axes.length - 1)) / 2;
  if (crossTerms > 0 && points >= diagonal.length + crossTerms && axes.length <= MAX_FULL_VARIABLES) {
    const pairs = axes.flatMap((i, k) => axes.slice(0, k).map((j): Term => [i, j]));
    return { form: 'full', terms: [...diagonal, ...pairs] };
  }
  if (diagonal.length > linear.length && points >= diagonal.length)
    return { form: 'diagonal', terms: diagonal };
  return { form: axes.length > 0 ? 'linear' : 'constant', terms: linear };
}

/**
 * The normal equations, with a slight ridge that settles what the points leave open in favour of lower terms.
 * Solving again for the residuals takes the ridge's bias out of everything else.
 */
function solve(terms: Term[], points: Rows, values: Float64Array, weights: Float64Array): Float64Array {
  const size = terms.length;
  const row = new Float64Array(size);
  const expand = (z: Float64Array): void =>
    terms.forEach(([i, j], k) => (row[k] = (i < 0 ? 1 : z[i]) * (j < 0 ? 1 : z[j])));
  const normal = new Float64Array(size * size);
  points.forEach((z, k) => {
    expand(z);
    for (let p = 0; p < size; p++) {
      const factor = weights[k] * row[p];
      for (let q = 0; q <= p; q++) normal[p * size + q] += factor * row[q];
    }
  });

  const coefficients = new Float64Array(size);
  for (let ridge = 1e-11; ridge < 1; ridge *= 100) {
    const factor = normal.slice();
    terms.forEach(
      ([, j], p) => (factor[p * size + p] += (j < 0 ? 1 : 100) * ridge * (1 + normal[p * size + p])),
    );
    if (!cholesky(factor, size)) continue;
    for (let pass = 0; pass < 4; pass++) {
      const correction = new Float64Array(size);
      points.forEach((z, k) => {
        expand(z);
        addScaled(correction, weights[k] * (values[k] - dot(row, coefficients)), row);
      });
      solveCholesky(factor, size, correction);
      addScaled(coefficients, 1, correction);
    }
    break;
  }
  return coefficients;
}
