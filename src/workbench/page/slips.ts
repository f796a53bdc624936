// Results that look like slips: a lost decimal mark, a mark of thousands, or another unit.
import { quantile } from '../../math/samples.js';

/** Fewer results than this do not show what is usual. */
const LEAST_RESULTS = 4;
/** Results within this factor of the median are alike, and there is a usual size only if this share of them is. */
const ALIKE_FACTOR = 2;
const ALIKE_SHARE = 2 / 3;
/** A result that should be alike, with its decimal mark one place out, is off by at least this. */
const SLIP_FACTOR = 10 / ALIKE_FACTOR;

/** The size that most of a metric's results have. Undefined if they are few, or of many sizes. */
export function usualOf(values: readonly number[]): number | undefined {
  if (values.length < LEAST_RESULTS) return undefined;
  const median = quantile(values, 0.5);
  const alike = values.filter(
    (value) => value / median <= ALIKE_FACTOR && value / median >= 1 / ALIKE_FACTOR,
  );
  return alike.length >= ALIKE_SHARE * values.length ? median : undefined;
}

/** Whether a result deserves a second look. No slip of a decimal mark gives zero. */
export function isFarFrom(usual: number, value: number): boolean {
  const ratio = Math.abs(value / usual);
  return value !== 0 && (ratio >= SLIP_FACTOR || ratio <= 1 / SLIP_FACTOR);
}
