import type { Rows } from '../../../math/rows.js';
import { choiceLevel } from '../../../math/unit-box.js';
import { descriptorColumns } from '../descriptors.js';

/** One coordinate of a point in [-1, 1]ⁿ. Level k of a choice sits at (2k + 1) / levels - 1. Plain data. */
export interface InputAxis {
  readonly kind: 'continuous' | 'grid' | 'choice';
  readonly levels?: number;
  /** A row for each level of a choice. */
  readonly descriptors?: readonly (readonly number[])[];
}

/** Where an axis lies in a place: at `column`, with its descriptors behind it. */
export interface Factor {
  readonly column: number;
  readonly isChoice: boolean;
  readonly descriptors: Rows;
}

/** Of x², for x uniform in [-1, 1]. */
const SQUARE = { mean: 1 / 3, variance: 4 / 45 };

/**
 * Turns points into places. A place starts with its radius: its squared distance from the middle along the
 * continuous axes, standardized (most points of a coarse grid lie on its edges, where that would only mislead). Each
 * number follows on a range of 1, and each choice as its level, then that level's descriptors.
 */
export class Inputs {
  readonly factors: readonly Factor[];
  /** How many numbers a place has. */
  readonly width: number = 1;
  /** The axes that have values between any two. */
  readonly continuous: readonly number[];

  constructor(readonly axes: readonly InputAxis[]) {
    const factors: Factor[] = [];
    for (const { kind, descriptors } of axes) {
      const columns = descriptors ? descriptorColumns(descriptors) : [];
      factors.push({ column: this.width, isChoice: kind === 'choice', descriptors: columns });
      this.width += 1 + columns.length;
    }
    this.factors = factors;
    this.continuous = axes.flatMap(({ kind }, axis) => (kind === 'continuous' ? [axis] : []));
  }

  place(x: readonly number[]): Float64Array {
    const place = new Float64Array(this.width);
    this.factors.forEach(({ column, isChoice, descriptors }, axis) => {
      const levels = this.axes[axis].levels!;
      const at = (place[column] = isChoice ? choiceLevel(x[axis], levels) : (x[axis] + 1) / 2);
      if (this.axes[axis].kind === 'continuous') place[0] += this.radialTerm(x[axis]);
      descriptors.forEach((values, j) => (place[column + 1 + j] = values[at]));
    });
    return place;
  }

  /** A place moved along each of the `continuous` axes, by a share of its range. */
  shifted(from: Float64Array, shift: Float64Array): Float64Array {
    const place = from.slice();
    place[0] = 0;
    for (let i = 0; i < shift.length; i++) {
      const { column } = this.factors[this.continuous[i]];
      place[column] += shift[i];
      place[0] += this.radialTerm(2 * place[column] - 1);
    }
    return place;
  }

  /** Places turned on their side, so that a kernel runs down one column at a time. */
  columns(places: readonly Float64Array[]): Rows {
    return Array.from({ length: this.width }, (_, column) =>
      Float64Array.from(places, (place) => place[column]),
    );
  }

  private radialTerm(x: number): number {
    return (Math.min(1, x ** 2) - SQUARE.mean) / Math.sqrt(SQUARE.variance * this.continuous.length);
  }
}
