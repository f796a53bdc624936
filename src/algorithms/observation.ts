import { checkVector } from '../core/bounds.js';
import { DowserError, show } from '../core/errors.js';
import type { Outcome } from './algorithm.js';

/** What points are ranked by. Both are Infinity for a failed evaluation. */
export interface Score {
  readonly value: number;
  /** The sum of the amounts by which constraints are broken: 0 for a feasible point. */
  readonly violation: number;
}

/** A checked result, as a machine receives it. */
export interface Observation extends Score, Omit<Outcome, 'x'> {
  /** Where the evaluation took place. It can differ from the point asked for, and lie outside the bounds. */
  readonly x: number[];
}

/** Negative where `a` is better: feasible points first, by value, then the others by violation, then failures. */
export function compareScores(a: Score, b: Score): number {
  if (a.violation !== b.violation) return a.violation < b.violation ? -1 : 1;
  return a.value < b.value ? -1 : a.value > b.value ? 1 : 0;
}

/** Checks what `tell` or `add` was given. Any number in it that is not finite makes it a failure. */
export function observe(owner: string, x: number[], value: number, outcome: Outcome = {}): Observation {
  if (typeof value !== 'number') {
    throw new DowserError(
      'INVALID_RESULT',
      `${owner}: the value is ${show(value)}. Give a number, or NaN for a failure.`,
    );
  }
  const at = outcome.x ? checkVector(owner, outcome.x, x.length) : x;
  const { otherValues, constraints, standardErrors, measurements, known, relation } = outcome;
  const finite = (numbers?: readonly number[]): boolean => !numbers || numbers.every(Number.isFinite);
  if (!Number.isFinite(value) || !finite(otherValues) || !finite(constraints)) {
    return {
      x: at,
      value: Infinity,
      violation: Infinity,
      ...(measurements && { measurements }),
      ...(known && { known }),
      ...(relation !== undefined && { relation }),
    };
  }
  const violation = constraints?.reduce((total, excess) => total + Math.max(0, excess), 0) ?? 0;
  return {
    x: at,
    value,
    violation: Math.min(violation, Number.MAX_VALUE),
    otherValues: otherValues?.slice(),
    constraints: constraints?.slice(),
    standardErrors: standardErrors?.slice(),
    ...(measurements && { measurements }),
    ...(relation !== undefined && { relation }),
  };
}
