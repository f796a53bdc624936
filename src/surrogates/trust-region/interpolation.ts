import {
  addCombination,
  addProduct,
  addScaled,
  column,
  copy,
  dot,
  mapped,
  product,
  type Rows,
  squaredDistance,
  zeroRows,
  zeros,
} from '../../math/rows.js';
import {
  type Candidate,
  curvatureWeights,
  denominator,
  examine,
  exchange,
  factorize,
  type Lagrange,
  moveOrigin,
} from './lagrange.js';

export interface InterpolationState {
  /** Measured from an origin that is kept near the centre. */
  readonly points: Rows;
  readonly values: Float64Array;
  /** The point with the least value. Steps are measured from it. */
  centre: number;
  lagrange: Lagrange;
  /** At the centre. */
  gradient: Float64Array;
  /** The Hessian is `explicit + Σ weights[k] y_k y_kᵀ`, a form that can be updated in O(n²). */
  explicit: Rows;
  weights: Float64Array;
}

/** A new point's place in the set. */
export interface Placement {
  readonly step: Float64Array;
  readonly candidate: Candidate;
  readonly index: number;
  /** Near 0 where the exchange would leave the points almost degenerate. */
  readonly denominator: number;
}

/**
 * A quadratic through a set of points. When one point is exchanged for another, its Hessian changes by the
 * least Frobenius norm that restores interpolation, so curvature learnt from departed points is kept.
 */
export class Interpolation {
  private readonly scratch: Float64Array;

  constructor(readonly state: InterpolationState) {
    this.scratch = zeros(state.points.length);
  }

  /** The interpolant whose Hessian has the least norm, or undefined if the points are degenerate. */
  static through(given: Rows, values: readonly number[]): Interpolation | undefined {
    const centre = values.indexOf(Math.min(...values));
    const points = given.map((point) => addScaled(copy(point), -1, given[centre]));
    const lagrange = factorize(points);
    if (!lagrange) return undefined;
    const data = { points, values: Float64Array.from(values), centre, lagrange };
    const n = points[0].length;
    return new Interpolation({ ...data, ...leastNorm(data), explicit: zeroRows(n, n) });
  }

  get gradient(): Float64Array {
    return this.state.gradient;
  }

  get leastValue(): number {
    return this.state.values[this.state.centre];
  }

  get greatestValue(): number {
    return this.state.values.reduce((most, value) => Math.max(most, value));
  }

  /** Writes Hessian · vector to `out`. */
  curve(vector: Float64Array, out: Float64Array): Float64Array {
    const { points, weights, explicit } = this.state;
    const along = addProduct(this.scratch.fill(0), points, vector);
    for (let k = 0; k < along.length; k++) along[k] *= weights[k];
    return addCombination(addProduct(out.fill(0), explicit, vector), points, along);
  }

  /** The model's value at `step` from the centre, less its value at the centre. */
  change(step: Float64Array): number {
    return dot(this.gradient, step) + 0.5 * dot(step, this.curve(step, zeros(step.length)));
  }

  /** The step from the centre to point `index`. */
  offset(index: number): Float64Array {
    const { points, centre } = this.state;
    return addScaled(copy(points[index]), -1, points[centre]);
  }

  farthest(): { index: number; distance: number } {
    const { points, centre } = this.state;
    const squares = points.map((point) => squaredDistance(point, points[centre]));
    const most = Math.max(...squares);
    return { index: squares.indexOf(most), distance: Math.sqrt(most) };
  }

  /** The gradient of a Lagrange function at the centre, and the weights of its Hessian. */
  lagrangeFunction(index: number): { gradient: Float64Array; weights: Float64Array } {
    const { lagrange, points, centre } = this.state;
    const weights = curvatureWeights(lagrange, index);
    return { gradient: gradientAt(points, centre, column(lagrange.slopes, index), weights), weights };
  }

  /** What would happen if `step` took the place of point `index`. */
  placeAt(step: Float64Array, index: number): Placement {
    const candidate = this.examine(step);
    return { step, candidate, index, denominator: denominator(this.state.lagrange, candidate, index) };
  }

  /**
   * The best point to give up for `step`: one whose loss leaves the set well spread, with a strong preference
   * for those more than `radius` from the best point. The centre only gives way to an improvement.
   */
  place(step: Float64Array, improves: boolean, radius: number): Placement {
    const candidate = this.examine(step);
    const { points, centre, lagrange } = this.state;
    const best = improves ? addScaled(copy(points[centre]), 1, step) : points[centre];
    let chosen = { index: centre, denominator: 0 };
    let highest = 0;
    for (let index = 0; index < points.length; index++) {
      if (index === centre && !improves) continue;
      const sigma = denominator(lagrange, candidate, index);
      const far = Math.max(1, squaredDistance(points[index], best) / (radius * radius));
      const merit = sigma * far * far * far;
      if (merit > highest) [chosen, highest] = [{ index, denominator: sigma }, merit];
    }
    return { step, candidate, ...chosen };
  }

  /** Exchanges a point, and returns by how much the model had missed the new value. */
  replace({ step, candidate, index }: Placement, value: number): number {
    const { state } = this;
    const { points, weights, explicit, values, centre } = state;
    const improves = value < values[centre];
    const error = value - values[centre] - this.change(step);
    const from = points[centre];
    explicit.forEach((row, i) => addScaled(row, weights[index] * points[index][i], points[index]));
    weights[index] = 0;
    exchange(state.lagrange, candidate, index);
    points[index] = addScaled(copy(from), 1, step);
    values[index] = value;
    if (improves) {
      addScaled(state.gradient, 1, this.curve(step, zeros(step.length)));
      state.centre = index;
    }
    const correction = this.lagrangeFunction(index);
    addScaled(weights, error, correction.weights);
    addScaled(state.gradient, error, correction.gradient);
    return error;
  }

  /** The gradient that the present points give on their own. */
  freshGradient(): Float64Array {
    return leastNorm(this.state).gradient;
  }

  /** Drops the curvature learnt from departed points. */
  forget(): void {
    Object.assign(this.state, leastNorm(this.state));
    for (const row of this.state.explicit) row.fill(0);
  }

  /** Works out the Lagrange functions anew, after rounding has spoilt them. False if the set is degenerate. */
  refactorize(): boolean {
    this.recentre();
    const lagrange = factorize(this.state.points);
    if (lagrange) this.state.lagrange = lagrange;
    return lagrange !== undefined;
  }

  /** Moves the origin to the centre once it is so far off, for steps of this length, that digits are lost. */
  keepOriginNear(length: number): void {
    const from = this.state.points[this.state.centre];
    if (dot(from, from) > 1e3 * length * length) this.recentre();
  }

  private examine(step: Float64Array): Candidate {
    return examine(this.state.lagrange, this.state.points, this.state.centre, step);
  }

  private recentre(): void {
    const { points, centre, lagrange, weights, explicit } = this.state;
    const shift = copy(points[centre]);
    moveOrigin(lagrange, points, shift);
    const moment = addCombination(zeros(shift.length), points, weights);
    addScaled(moment, -0.5 * weights.reduce((total, weight) => total + weight), shift);
    explicit.forEach((row, i) => addScaled(addScaled(row, moment[i], shift), shift[i], moment));
    for (const point of points) addScaled(point, -1, shift);
  }
}

/** Whether an exchange can be made. In exact arithmetic σ is at least the Lagrange value squared. */
export function isSound({ candidate, index, denominator }: Placement): boolean {
  return denominator > 0.5 * candidate.values[index] ** 2 && denominator < Infinity;
}

function gradientAt(
  points: Rows,
  index: number,
  atOrigin: Float64Array,
  weights: Float64Array,
): Float64Array {
  const along = product(points, points[index]);
  for (let k = 0; k < along.length; k++) along[k] *= weights[k];
  return addCombination(atOrigin, points, along);
}

function leastNorm(
  data: Pick<InterpolationState, 'points' | 'values' | 'centre' | 'lagrange'>,
): Pick<InterpolationState, 'gradient' | 'weights'> {
  const { points, values, centre, lagrange } = data;
  const rises = mapped(values, (value) => value - values[centre]);
  const weights = zeros(points.length);
  addCombination(weights, lagrange.factors, product(lagrange.factors, rises));
  return { gradient: gradientAt(points, centre, product(lagrange.slopes, rises), weights), weights };
}
