import { expect, test } from 'vitest';
import { median, rankSum } from '../../bench/lib/statistics.mjs';

test('the median sorts as numbers', () => {
  expect([median([10, 9, 1]), median([4, 1, 30, 2]), median([1, Infinity, Infinity])]).toEqual([
    9,
    3,
    Infinity,
  ]);
});

test('the rank-sum test gives the exact two-sided p', () => {
  expect(rankSum([1, 2, 3, 4, 5], [6, 7, 8, 9, 10])).toEqual({ p: 2 / 252, lower: true });
  // Of the 252 splits, 1 + 1 + 2 have at most two pairs out of order, on each side.
  expect(rankSum([4, 7, 8, 9, 10], [1, 2, 3, 5, 6])).toEqual({ p: 8 / 252, lower: false });
  expect(rankSum([0, 0, 0], [0, 0]).p).toBe(1);
  expect(rankSum([0, 0, 0], [0, 1, 1]).p).toBe(8 / 20);
});
