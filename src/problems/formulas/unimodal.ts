import type { Formula } from '../problem.js';

export function sphere(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i];
  return sum;
}

/** `ratio` to the powers from 0 to 1 in equal steps. */
export function graded(dimension: number, ratio: number): Float64Array {
  return Float64Array.from({ length: dimension }, (_, i) => ratio ** (i / Math.max(1, dimension - 1)));
}

/** A sum of squares whose weights rise from 1 to `condition`. */
export function ellipsoid(dimension: number, condition = 1e6): Formula {
  const weights = graded(dimension, condition);
  return (x) => {
    let sum = 0;
    for (let i = 0; i < dimension; i++) sum += weights[i] * x[i] * x[i];
    return sum;
  };
}

export function schwefel222(x: Float64Array): number {
  let sum = 0;
  let product = 1;
  for (let i = 0; i < x.length; i++) {
    sum += Math.abs(x[i]);
    product *= Math.abs(x[i]);
  }
  return sum + product;
}

export function schwefel12(x: Float64Array): number {
  let sum = 0;
  let running = 0;
  for (let i = 0; i < x.length; i++) {
    running += x[i];
    sum += running * running;
  }
  return sum;
}

export function schwefel221(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

/** Rosenbrock's valley in two variables. */
export function valley(a: number, b: number): number {
  const across = a * a - b;
  return 100 * across * across + (a - 1) * (a - 1);
}

export function rosenbrock(x: Float64Array): number {
  let sum = 0;
  for (let i = 1; i < x.length; i++) sum += valley(x[i - 1], x[i]);
  return sum;
}

export function step(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += Math.floor(x[i] + 0.5) ** 2;
  return sum;
}

export function quartic(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (i + 1) * (x[i] * x[i]) ** 2;
  return sum;
}

export function zakharov(x: Float64Array): number {
  let weighted = 0;
  for (let i = 0; i < x.length; i++) weighted += 0.5 * (i + 1) * x[i];
  const square = weighted * weighted;
  return sphere(x) + square + square * square;
}

export function neumaier3(x: Float64Array): number {
  let sum = (x[0] - 1) ** 2;
  for (let i = 1; i < x.length; i++) sum += (x[i] - 1) ** 2 - x[i] * x[i - 1];
  return sum;
}

export function paviani(x: Float64Array): number {
  let sum = 0;
  let logProduct = 0;
  for (let i = 0; i < x.length; i++) {
    sum += Math.log(x[i] - 2) ** 2 + Math.log(10 - x[i]) ** 2;
    logProduct += Math.log(x[i]);
  }
  return sum - Math.exp(0.2 * logProduct);
}
