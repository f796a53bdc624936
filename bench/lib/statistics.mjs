export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/**
 * Wilcoxon's rank-sum test. `p` is two-sided and exact, ties included: the share of all ways to split the
 * pooled ranks that are at least as lopsided. `lower` says whether `first` tends to be the lower sample.
 */
export function rankSum(first, second) {
  const pooled = [...first, ...second];
  // Twice each mid-rank, counted from 0, which is a whole number.
  const ranks = pooled.map((value) =>
    pooled.reduce((rank, other) => rank + (other < value ? 2 : +(other === value)), -1),
  );
  const expected = first.length * (pooled.length - 1);
  const observed = ranks.slice(0, first.length).reduce((sum, rank) => sum + rank, 0);
  const width = 2 * expected + 1;
  // ways[k][s]: how many choices of k of the ranks so far add up to s.
  const ways = Array.from({ length: first.length + 1 }, () => new Float64Array(width));
  ways[0][0] = 1;
  for (const rank of ranks) {
    for (let k = first.length; k > 0; k--)
      for (let s = rank; s < width; s++) ways[k][s] += ways[k - 1][s - rank];
  }
  let [extreme, all] = [0, 0];
  ways[first.length].forEach((count, sum) => {
    all += count;
    if (Math.abs(sum - expected) >= Math.abs(observed - expected)) extreme += count;
  });
  return { p: extreme / all, lower: observed < expected };
}
