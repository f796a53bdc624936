/** The value below which `share` of the numbers lie. */
export function quantile(numbers: readonly number[], share: number): number {
  return Float64Array.from(numbers).sort()[Math.floor(share * (numbers.length - 1))];
}

/** At most `count` items, evenly spaced, the first among them. */
export function thin<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);
}

/** At most `count` of some items that have the best first: half of them from the top, and half spread over the rest. */
export function bestAndSpread<Item>(ranked: readonly Item[], count: number): Item[] {
  const half = count / 2;
  return [...ranked.slice(0, half), ...thin(ranked.slice(half), half)];
}

/** Spearman's correlation of two lists, or undefined if either does not vary. */
export function rankCorrelation(a: readonly number[], b: readonly number[]): number | undefined {
  // Twice the distance from the middle rank, with ties sharing theirs.
  const [u, v] = [a, b].map((list) =>
    list.map((value) => list.reduce((sum, other) => sum + (other < value ? 1 : other > value ? -1 : 0), 0)),
  );
  const product = (p: number[], q: number[]): number => p.reduce((sum, value, i) => sum + value * q[i], 0);
  const sizes = Math.sqrt(product(u, u) * product(v, v));
  return sizes > 0 ? product(u, v) / sizes : undefined;
}
