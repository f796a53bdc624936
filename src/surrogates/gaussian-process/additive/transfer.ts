// What a related problem adds to a process: its own process g, a little shifted, times a weight (after Kennedy and
// O'Hagan 2000). The process's own kernel is left to model the difference δ:
//
//     f(x) = Σⱼ weightⱼ gⱼ(x + shiftⱼ) + δ(x)
//
// Each g is on its own warped scale and of unit variance, so that its scale and offset do not matter. The weights and
// shifts are hyperparameters, and a problem that does not agree gets a weight of 0.
import { dot, type Rows } from '../../../math/rows.js';
import type { Inputs } from './inputs.js';
import { type Kernel, priorVariance, writeCovariances } from './kernel.js';

/** What is needed of the posterior of a related problem. `predict` sets `mean`, and `row` to L⁻¹ k. */
export interface Guide {
  readonly kernel: Kernel;
  readonly spread: number;
  readonly mean: number;
  readonly row: Float64Array;
  predict(place: Float64Array): unknown;
}

/** One shifted g, at the sites of the process that it informs. */
export class ShiftedGuide {
  /** Its mean at each site. */
  readonly means: Float64Array;
  /** The lower triangle of its covariances among the sites. */
  readonly covariances: Float64Array;
  /** What the latest call of `predict` found: its mean, its variance, and its covariance with each site. */
  mean = 0;
  variance = 0;
  readonly row: Float64Array;
  private readonly columns: Rows;
  private readonly guideRows: Rows = [];

  constructor(
    private readonly guide: Guide,
    private readonly inputs: Inputs,
    places: readonly Float64Array[],
    readonly shift: Float64Array,
  ) {
    const n = places.length;
    const shifted = places.map((place) => inputs.shifted(place, shift));
    this.columns = inputs.columns(shifted);
    this.means = new Float64Array(n);
    this.covariances = new Float64Array(n * n);
    this.row = new Float64Array(n);
    shifted.forEach((place, i) => {
      guide.predict(place);
      this.means[i] = guide.mean / guide.spread;
      this.guideRows.push(guide.row.slice());
      this.writeCovariances(place, i + 1, this.covariances, i * n);
    });
  }

  predict(unshifted: Float64Array): this {
    const { guide } = this;
    const place = this.inputs.shifted(unshifted, this.shift);
    guide.predict(place);
    this.mean = guide.mean / guide.spread;
    this.variance = (priorVariance(guide.kernel, place) - dot(guide.row, guide.row)) / guide.kernel.variance;
    this.writeCovariances(place, this.row.length, this.row, 0);
    return this;
  }

  /** Of the place that the guide has just predicted, with the first `count` sites. */
  private writeCovariances(place: Float64Array, count: number, out: Float64Array, start: number): void {
    const { kernel, row } = this.guide;
    writeCovariances(kernel, this.columns, count, place, out, start);
    for (let i = 0; i < count; i++)
      out[start + i] = (out[start + i] - dot(row, this.guideRows[i])) / kernel.variance;
  }
}

/** The guides of a process, at its sites. Most steps of a chain leave a shift as it was, so the latest of each is kept. */
export class Guides {
  private readonly latest: (ShiftedGuide | undefined)[] = [];

  constructor(
    /** Undefined for a related problem that has nothing to say of this output. */
    readonly list: readonly (Guide | undefined)[],
    private readonly inputs: Inputs,
    private readonly places: readonly Float64Array[],
  ) {}

  shifted(index: number, shift: Float64Array): ShiftedGuide {
    const known = this.latest[index];
    if (known?.shift.every((value, axis) => value === shift[axis])) return known;
    return (this.latest[index] = new ShiftedGuide(this.list[index]!, this.inputs, this.places, shift));
  }
}
