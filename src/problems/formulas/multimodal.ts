import { sphere, valley } from './unimodal.js';

const { PI, abs, cos, exp, sin, sqrt } = Math;

/** The sum of 1 - cos(2π x), as squared sines so that nothing cancels near the optimum. */
export function ripples(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += 2 * sin(PI * x[i]) ** 2;
  return sum;
}

export function rastrigin(x: Float64Array): number {
  return sphere(x) + 10 * ripples(x);
}

export function ackley(x: Float64Array): number {
  const n = x.length;
  return -20 * Math.expm1(-0.2 * sqrt(sphere(x) / n)) - Math.E * Math.expm1(-ripples(x) / n);
}

export function griewank(x: Float64Array): number {
  let product = 1;
  for (let i = 0; i < x.length; i++) product *= cos(x[i] / sqrt(i + 1));
  return sphere(x) / 4000 + (1 - product);
}

/** The greatest x sin √|x| on [-500, 500], and where it is. The usual 418.9829 is 1.3e-5 too high. */
export const SCHWEFEL_PEAK = { at: 420.9687463599821, height: 418.9828872724337 };

/** Schwefel's problem 2.26 above its minimum. Each term is taken from its own peak, to keep precision. */
export function schwefel226(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const term = SCHWEFEL_PEAK.height - x[i] * sin(sqrt(abs(x[i])));
    // Rounding alone can take a term one or two bits below 0.
    sum += term < 0 && term > -1e-12 ? 0 : term;
  }
  return sum;
}

export function weierstrass(x: Float64Array, terms = 21): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    // Each term triples the angle, so cubing a point on the unit circle saves all but two calls.
    let real = cos(PI * x[i]);
    let imaginary = sin(PI * x[i]);
    for (let k = 0, weight = 2; k < terms; k++, weight /= 2) {
      const a = real * real;
      const b = imaginary * imaginary;
      sum += weight * b;
      real *= a - 3 * b;
      imaginary *= 3 * a - b;
    }
  }
  return sum;
}

/** The sum of the `power`s of the distances by which coordinates pass ±`limit`. */
export function overshoot(x: Float64Array, limit: number, power: number): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) if (abs(x[i]) > limit) sum += (abs(x[i]) - limit) ** power;
  return sum;
}

export function penalized1(x: Float64Array): number {
  // The definition's y is 1 + d, and sin²(π y) = sin²(π d).
  let d = (x[0] + 1) / 4;
  let sum = 10 * sin(PI * d) ** 2;
  for (let i = 1; i < x.length; i++) {
    const next = (x[i] + 1) / 4;
    sum += d * d * (1 + 10 * sin(PI * next) ** 2);
    d = next;
  }
  return (PI / x.length) * (sum + d * d) + 100 * overshoot(x, 10, 4);
}

export function levyMontalvo2(x: Float64Array): number {
  let d = x[0] - 1;
  let sum = sin(3 * PI * d) ** 2;
  for (let i = 1; i < x.length; i++) {
    const next = x[i] - 1;
    sum += d * d * (1 + sin(3 * PI * next) ** 2);
    d = next;
  }
  return 0.1 * (sum + d * d * (1 + sin(2 * PI * d) ** 2));
}

export function penalized2(x: Float64Array): number {
  return levyMontalvo2(x) + 100 * overshoot(x, 5, 4);
}

export function levy(x: Float64Array): number {
  let d = (x[0] - 1) / 4;
  let sum = sin(PI * d) ** 2;
  for (let i = 1; i < x.length; i++) {
    sum += d * d * (1 + 10 * sin(PI * d + 1) ** 2);
    d = (x[i] - 1) / 4;
  }
  return sum + d * d * (1 + sin(2 * PI * d) ** 2);
}

export function alpine(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += abs(x[i] * sin(x[i]) + 0.1 * x[i]);
  return sum;
}

export function pathological(x: Float64Array): number {
  let sum = 0;
  for (let i = 1; i < x.length; i++) {
    const apart = (x[i - 1] - x[i]) ** 2;
    sum += 0.5 + (sin(sqrt(100 * x[i - 1] ** 2 + x[i] ** 2)) ** 2 - 0.5) / (1 + 0.001 * apart * apart);
  }
  return sum;
}

export function cosineWave(x: Float64Array): number {
  let sum = 0;
  for (let i = 1; i < x.length; i++) {
    const square = x[i - 1] ** 2 + x[i] ** 2 + 0.5 * x[i - 1] * x[i];
    sum -= exp(-square / 8) * cos(4 * sqrt(square));
  }
  return sum;
}

export function cosineMixture(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i] + 0.2 * sin(2.5 * PI * x[i]) ** 2;
  return sum;
}

export function periodic(x: Float64Array): number {
  let sum = 1;
  for (let i = 0; i < x.length; i++) sum += sin(x[i]) ** 2;
  return sum - 0.1 * exp(-sphere(x));
}

export function salomon(x: Float64Array): number {
  const radius = sqrt(sphere(x));
  return 2 * sin(PI * radius) ** 2 + 0.1 * radius;
}

/** In degrees, as it was defined. */
export function sinusoidal(x: Float64Array): number {
  let slow = 2.5;
  let fast = 1;
  for (let i = 0; i < x.length; i++) {
    const angle = ((x[i] - 30) * PI) / 180;
    slow *= sin(angle);
    fast *= sin(5 * angle);
  }
  return -slow - fast;
}

/** Griewank's function of the height of Rosenbrock's valley. */
function griewankOfValley(a: number, b: number): number {
  const height = valley(a, b);
  return (height * height) / 4000 + (1 - cos(height));
}

export function whitley(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) for (let j = 0; j < x.length; j++) sum += griewankOfValley(x[i], x[j]);
  return sum;
}

export function expandedGriewankRosenbrock(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += griewankOfValley(x[i], x[(i + 1) % x.length]);
  return sum;
}

export function expandedSchaffer(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const square = x[i] ** 2 + x[(i + 1) % x.length] ** 2;
    sum += 0.5 + (sin(sqrt(square)) ** 2 - 0.5) / (1 + 0.001 * square) ** 2;
  }
  return sum;
}

/** Averaged over the coordinates, so that its minimum is the same in every dimension. */
export function styblinskiTang(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (x[i] * x[i] - 16) * x[i] * x[i] + 5 * x[i];
  return sum / x.length;
}
