import { multiply } from '../formulas/composition.js';
import { graded } from '../formulas/unimodal.js';

/** A change of variables. It may overwrite its argument, and its result lasts until its next call. */
export type Transform = (x: Float64Array) => Float64Array;

export function each(change: (value: number, i: number) => number): Transform {
  return (x) => {
    for (let i = 0; i < x.length; i++) x[i] = change(x[i], i);
    return x;
  };
}

export function linear(matrix: Float64Array, n: number): Transform {
  const result = new Float64Array(n);
  return (x) => multiply(matrix, x, result);
}

/** The definition's Λ: it gives a sphere the condition number `condition`. */
export function conditioned(n: number, condition: number): Transform {
  const scales = graded(n, Math.sqrt(condition));
  return each((value, i) => value * scales[i]);
}

/** The definition's T_osz: smooth irregularities at every scale. */
export function oscillate(value: number): number {
  if (value === 0) return 0;
  const log = Math.log(Math.abs(value));
  const wobble =
    value > 0 ? Math.sin(10 * log) + Math.sin(7.9 * log) : Math.sin(5.5 * log) + Math.sin(3.1 * log);
  return value * Math.exp(0.049 * wobble);
}

/** The definition's T_asy: it steepens the positive side, more so on later axes. */
export function asymmetric(n: number, strength: number): Transform {
  return each((value, i) =>
    value > 0 ? value ** (1 + ((strength * i) / (n - 1)) * Math.sqrt(value)) : value,
  );
}
