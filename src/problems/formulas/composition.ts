import type { Formula } from '../problem.js';
import { ackley, griewank, rastrigin, weierstrass } from './multimodal.js';
import { sphere } from './unimodal.js';

/** One of the functions that a composition blends. */
export interface Part {
  readonly formula: Formula;
  /** How far it is stretched: the definition's λ. */
  readonly stretch: number;
  /** How far from its centre it has weight: the definition's σ. */
  readonly reach: number;
}

/** A part in its place. */
export interface PlacedPart extends Part {
  readonly centre: Float64Array;
  /** A square row-major matrix, applied to the offset from the centre. */
  readonly matrix?: Float64Array;
  /** Gives a factor for each of its values. */
  readonly noise?: () => number;
}

/** Writes the product of a square row-major `matrix` and `x` to `into`, which must not be `x`. */
export function multiply(matrix: Float64Array, x: Float64Array, into: Float64Array): Float64Array {
  const n = x.length;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += matrix[i * n + j] * x[j];
    into[i] = sum;
  }
  return into;
}

/** Takes `centre` from `x`, in place. */
export function subtract(x: Float64Array, centre: Float64Array): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] -= centre[i];
  return x;
}

export function parts(formulas: Formula[], stretches: number[], reaches: number[]): Part[] {
  return formulas.map((formula, i) => ({ formula, stretch: stretches[i], reach: reaches[i] }));
}

export function twice<Item>(...items: Item[]): Item[] {
  return items.flatMap((item) => [item, item]);
}

/** The parts of CEC 2005's F15 to F17, and of HdEA's f17. */
export function firstHybrid(): Part[] {
  const formulas = twice<Formula>(rastrigin, weierstrass, griewank, ackley, sphere);
  return parts(formulas, twice(1, 10, 5 / 60, 5 / 32, 5 / 100), twice(1, 1, 1, 1, 1));
}

/**
 * CEC 2005's blend: near its centre each part prevails, scaled to 2000 at an offset of 5 on every axis and
 * lifted 100 above the part before it. The first centre is the optimum.
 */
export function composition(placed: readonly PlacedPart[]): Formula {
  const n = placed[0].centre.length;
  const offset = new Float64Array(n);
  const turned = new Float64Array(n);
  const weights = new Float64Array(placed.length);
  const valueAtOffset = ({ formula, stretch, matrix }: PlacedPart): number => {
    for (let j = 0; j < n; j++) offset[j] /= stretch;
    return formula(matrix ? multiply(matrix, offset, turned) : offset);
  };
  const scales = placed.map((part) => {
    offset.fill(5);
    return 2000 / Math.abs(valueAtOffset(part));
  });
  const moveTo = (x: Float64Array, part: PlacedPart): Float64Array => {
    offset.set(x);
    return subtract(offset, part.centre);
  };
  return (x) => {
    let heaviest = 0;
    for (let i = 0; i < placed.length; i++) {
      weights[i] = Math.exp(-sphere(moveTo(x, placed[i])) / (2 * n * placed[i].reach ** 2));
      heaviest = Math.max(heaviest, weights[i]);
    }
    const damping = 1 - heaviest ** 10;
    let sum = 0;
    let total = 0;
    for (let i = 0; i < placed.length; i++) {
      // Far outside the box every weight rounds to 0, and all parts count the same.
      const weight = heaviest === 0 ? 1 : weights[i] === heaviest ? heaviest : weights[i] * damping;
      moveTo(x, placed[i]);
      sum += weight * (scales[i] * valueAtOffset(placed[i]) * (placed[i].noise?.() ?? 1) + 100 * i);
      total += weight;
    }
    return sum / total;
  };
}
