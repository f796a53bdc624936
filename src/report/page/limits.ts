// A constraint's limits, as the text of the report and its charts both judge and word them.
import { formatNumber, withUnit } from './format.js';

/** What a constraint allows. */
export interface Limits {
  /** The least. */
  readonly min?: number;
  /** The most. */
  readonly max?: number;
}

/** A limit is shown as it was written. */
const DIGITS = 8;

/** The limits that are set. */
export function limitsOf({ min, max }: Limits): number[] {
  return [min, max].filter((limit) => limit !== undefined);
}

/** How far a value lies beyond the limits: negative inside them. */
export function excessOf({ min = -Infinity, max = Infinity }: Limits, value: number): number {
  return Math.max(min - value, value - max);
}

/** Whether a value lies beyond the limits. */
export function breaks(limits: Limits, value: number | null | undefined): boolean {
  return typeof value === 'number' && excessOf(limits, value) > 0;
}

/** Such as `at least 2, at most 30`. Empty without limits. */
export function limitText({ min, max }: Limits): string {
  return [
    ...(min === undefined ? [] : [`at least ${formatNumber(min, DIGITS)}`]),
    ...(max === undefined ? [] : [`at most ${formatNumber(max, DIGITS)}`]),
  ].join(', ');
}

/** What it is to break a metric's limits, such as `stress above 30 MPa`. */
export function breachText({ label, unit, min, max }: Limits & { label: string; unit?: string }): string {
  const side =
    max === undefined ? 'below' : min === undefined ? 'above' : `outside ${formatNumber(min, DIGITS)} to`;
  return `${label} ${side} ${withUnit((max ?? min)!, unit, DIGITS)}`;
}
