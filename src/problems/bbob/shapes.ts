// The formulas that only BBOB uses, of variables that are already transformed.

import { ripples, schwefel226, overshoot } from '../formulas/multimodal.js';
import { sphere, valley } from '../formulas/unimodal.js';
import type { Formula } from '../problem.js';
import { shuffled, uniforms } from './instance.js';
import { oscillate, type Transform } from './transforms.js';

/** The sum of the squares of all coordinates but the first. */
export function rest(z: Float64Array): number {
  let sum = 0;
  for (let i = 1; i < z.length; i++) sum += z[i] * z[i];
  return sum;
}

export function differentPowers(z: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < z.length; i++) sum += Math.abs(z[i]) ** (2 + (4 * i) / (z.length - 1));
  return Math.sqrt(sum);
}

export function schaffer(z: Float64Array): number {
  let sum = 0;
  for (let i = 1; i < z.length; i++) {
    const radius = Math.sqrt(z[i - 1] ** 2 + z[i] ** 2);
    sum += Math.sqrt(radius) * (1 + Math.sin(50 * radius ** 0.2) ** 2);
  }
  return (sum / (z.length - 1)) ** 2;
}

export function griewankRosenbrock(z: Float64Array): number {
  let sum = 0;
  for (let i = 1; i < z.length; i++) {
    const height = valley(z[i - 1], z[i]);
    sum += height / 4000 + (1 - Math.cos(height));
  }
  return (10 * sum) / (z.length - 1);
}

export function katsuura(z: Float64Array): number {
  const n = z.length;
  let logProduct = 0;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let scale = 2; scale <= 2 ** 32; scale *= 2)
      sum += Math.abs(scale * z[i] - Math.round(scale * z[i])) / scale;
    logProduct += Math.log1p((i + 1) * sum);
  }
  return (10 / (n * n)) * Math.expm1((10 / n ** 1.2) * logProduct);
}

/** Twice the distance of the Schwefel function's optimum from 0 on each axis. */
export const SCHWEFEL_SPAN = 4.2096874637;

/** Of `x` mirrored so that its optimum is positive. Each coordinate leans on the one before it. */
export function chainedSchwefel(condition: Transform): Formula {
  return (x) => {
    for (let i = 0; i < x.length; i++) x[i] = 2 * x[i] - SCHWEFEL_SPAN;
    for (let i = x.length - 1; i > 0; i--) x[i] += 0.25 * x[i - 1];
    const z = condition(x);
    for (let i = 0; i < z.length; i++) z[i] = 100 * (z[i] + SCHWEFEL_SPAN);
    return (schwefel226(z) / z.length + overshoot(z, 500, 2)) / 100;
  };
}

/** Of `x` mirrored likewise: a narrow funnel round the optimum, and a wide one opposite that lies higher. */
export function lunacek(n: number, twist: Transform): Formula {
  const steepness = 1 - 1 / (2 * Math.sqrt(n + 20) - 8.2);
  const otherCentre = -Math.sqrt((2.5 ** 2 - 1) / steepness);
  return (x) => {
    let wide = n;
    for (let i = 0; i < n; i++) {
      wide += steepness * (2 * x[i] - otherCentre) ** 2;
      x[i] = 2 * x[i] - 2.5;
    }
    return Math.min(sphere(x), wide) + 10 * ripples(twist(x));
  };
}

/** Gallagher's Gaussian peaks, of which the first is the highest. */
export function gallagher(
  n: number,
  seed: number,
  count: 21 | 101,
  turn: Transform,
): { formula: Formula; optimum: Float64Array } {
  const half = count === 101 ? 5 : 4.9;
  const places = uniforms(n * count, seed).map((u, at) => (2 * half * u - half) * (at < n ? 0.8 : 1));
  const conditions = shuffled(count - 1, seed).map((rank) => 1000 ** (rank / (count - 2)));
  const peaks = [count === 101 ? Math.sqrt(1000) : 1000, ...conditions].map((condition, k) => ({
    height: k === 0 ? 10 : 1.1 + (8 * (k - 1)) / (count - 2),
    centre: turn(places.slice(k * n, k * n + n)).slice(),
    weights: Float64Array.from(shuffled(n, seed + 1000 * k), (rank) => condition ** (rank / (n - 1) - 0.5)),
  }));
  const formula: Formula = (x) => {
    const z = turn(x);
    let highest = 0;
    for (const { height, centre, weights } of peaks) {
      let sum = 0;
      for (let i = 0; i < n; i++) sum += weights[i] * (z[i] - centre[i]) ** 2;
      highest = Math.max(highest, height * Math.exp(-sum / (2 * n)));
    }
    return oscillate(10 - highest) ** 2;
  };
  return { formula, optimum: places.slice(0, n) };
}
