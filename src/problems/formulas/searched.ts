// Functions whose optimum has no closed form, but follows from searches in one variable.

import { paviani } from './unimodal.js';

const { PI, cos, sin, sqrt } = Math;

/** Where `f`, which has one minimum between `low` and `high`, is least. */
function argmin(f: (t: number) => number, low: number, high: number): number {
  for (let i = 0; i < 90; i++) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}

function michalewiczTerm(t: number, i: number): number {
  const second = sin(((i + 1) * t * t) / PI) ** 2;
  const fourth = second * second;
  const eighth = fourth * fourth;
  return -sin(t) * eighth * eighth * fourth;
}

export function michalewicz(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += michalewiczTerm(x[i], i);
  return sum;
}

export function michalewiczOptimum(dimension: number): number[] {
  return Array.from({ length: dimension }, (_, i) => {
    // Trough k lies between π √(k / (i + 1)) and the next such zero. The deepest is at or beside π / 2.
    const edge = (k: number): number => PI * sqrt(k / (i + 1));
    const middle = Math.floor((i + 1) / 4);
    return [Math.max(0, middle - 1), middle, Math.min(i, middle + 1)]
      .map((k) => argmin((t) => michalewiczTerm(t, i), edge(k), edge(k + 1)))
      .reduce((a, b) => (michalewiczTerm(b, i) < michalewiczTerm(a, i) ? b : a));
  });
}

/** Turns each pair of coordinates by `angle`, in place. An odd last one stays. */
function turnPairs(x: Float64Array, angle: number): Float64Array {
  const [c, s] = [cos(angle), sin(angle)];
  for (let i = 1; i < x.length; i += 2) {
    const first = x[i - 1];
    x[i - 1] = c * first - s * x[i];
    x[i] = s * first + c * x[i];
  }
  return x;
}

export function epistaticMichalewicz(x: Float64Array): number {
  return michalewicz(turnPairs(x, PI / 6));
}

export function epistaticMichalewiczOptimum(dimension: number): number[] {
  return [...turnPairs(Float64Array.from(michalewiczOptimum(dimension)), -PI / 6)];
}

function shubertFactor(t: number): number {
  let sum = 0;
  for (let j = 1; j <= 5; j++) sum += j * cos((j + 1) * t + j);
  return sum;
}

export function shubert(x: Float64Array): number {
  let product = 1;
  for (let i = 0; i < x.length; i++) product *= shubertFactor(x[i]);
  return product;
}

/** One factor at its lowest, -12.87, and all others at their highest, 14.51. */
export function shubertOptimum(dimension: number): number[] {
  const highest = argmin((t) => -shubertFactor(t), -1, -0.6);
  return Array.from({ length: dimension }, (_, i) => (i === 0 ? argmin(shubertFactor, -1.6, -1.2) : highest));
}

const ODD_SQUARE_CENTRE = [1, 1.3, 0.8, -0.4, -1.3, 1.6, -2, -6, 0.5, 1.4];

function oddSquareOf(distance: number, reach: number): number {
  return -(1 + (0.2 * distance) / (reach + 0.01)) * cos(PI * reach) * Math.exp(-reach / (2 * PI));
}

export function oddSquare(x: Float64Array): number {
  let sum = 0;
  let largest = 0;
  for (let i = 0; i < x.length; i++) {
    const square = (x[i] - ODD_SQUARE_CENTRE[i % 10]) ** 2;
    sum += square;
    largest = Math.max(largest, square);
  }
  return oddSquareOf(sqrt(sum), sqrt(x.length * largest));
}

/** At a corner of a small cube round the centre, where the distance is as great as the reach allows. */
export function oddSquareOptimum(dimension: number): number[] {
  const reach = argmin((t) => oddSquareOf(t, t), 0, 0.5);
  return Array.from({ length: dimension }, (_, i) => ODD_SQUARE_CENTRE[i % 10] + reach / sqrt(dimension));
}

/** On the diagonal, by symmetry. */
export function pavianiOptimum(dimension: number): number[] {
  const x = new Float64Array(dimension);
  return [...x.fill(argmin((t) => paviani(x.fill(t)), 8, 10))];
}
