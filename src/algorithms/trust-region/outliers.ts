// Interpolation must not see a failure, or a penalty such as 1e50: one such value would swamp the curvature long
// after its point has left the set. Either gets a stand-in a little worse than the rest, which turns the search away.

/** How many times the scale of the other values a rise must be, to be taken for a penalty. */
const PENALTY_RATIO = 1e12;
/** Slopes between values beyond this would overflow. */
const LARGEST_VALUE = 1e250;

/** Whether `value` is unfit to join values that range from `least` to `greatest`. */
export function isOutlier(value: number, least: number, greatest: number): boolean {
  const scale = Math.max(greatest - least, Math.abs(least));
  return value > LARGEST_VALUE || (scale > 0 && value - least > PENALTY_RATIO * scale);
}

/** `values`, with a stand-in for each outlier. */
export function withStandIns(values: readonly number[]): number[] {
  const [least, ...rest] = values.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  let greatest = least;
  for (const value of rest) if (!isOutlier(value, least, greatest)) greatest = value;
  const standIn = greatest + (greatest - least || Math.abs(least) || 1);
  return values.map((value) => (value > greatest ? standIn : value));
}
