import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack, unpack } from '../../src/core/packed.js';
import { FitnessTree } from '../../src/surrogates/fitness-tree.js';

const unit = (n) => Array(n).fill([0, 1]);
const reloaded = (tree) => FitnessTree.fromJSON(JSON.parse(JSON.stringify(tree)));

function grow(bounds, results, options = {}) {
  const tree = new FitnessTree({ bounds, ...options });
  for (const [x, value] of results) tree.add(x, value);
  return tree;
}

describe("Chow and Yuen's worked example", () => {
  // The paper gives the cells and the order; these points make its cuts.
  const s = { 1: [0.25, 0.5], 2: [0.45, 0.6], 3: [0.2, 0.1], 4: [0.55, 0.3], 5: [0.75, 0.4], 6: [0.8, 0.8] };
  const values = { 1: 1, 2: 7, 3: 5, 4: 4, 5: 2, 6: 3 };
  const tree = grow(
    unit(2),
    [1, 5, 3, 2, 6, 4].map((i) => [s[i], values[i]]),
  );
  const corners = ({ bounds }) => bounds.flat().map((edge) => +edge.toFixed(12));

  test('has its six terraces', () => {
    expect(Object.fromEntries(tree.cells().map((cell) => [cell.value, corners(cell)]))).toEqual({
      1: [0, 0.35, 0.3, 1],
      7: [0.35, 0.5, 0.3, 1],
      5: [0, 0.5, 0, 0.3],
      4: [0.5, 0.65, 0, 0.6],
      2: [0.65, 1, 0, 0.6],
      3: [0.5, 1, 0.6, 1],
    });
    expect(
      [
        [0, 1],
        [0.49, 0.31],
        [0.5, 0],
        [1, 1],
      ].map((x) => tree.predict(x)),
    ).toEqual([1, 7, 4, 3]);
  });

  test('has the optimal sub-regions h1 and h5, each nearest to its own half', () => {
    expect(tree.optimalCells().map(({ x }) => x)).toEqual([s[1], s[5]]);
    expect([1, 2, 3, 4, 5, 6].map((i) => tree.nearestOptimum(s[i]).value)).toEqual([1, 1, 1, 2, 2, 2]);
    expect(tree.best.x).toEqual(s[1]);
  });

  test('has the neighbourhoods N2, N1 and S above h2', () => {
    expect([1, 2, 3, 9].map((levels) => corners(tree.cell(s[2], levels)))).toEqual([
      [0, 0.5, 0.3, 1],
      [0, 0.5, 0, 1],
      [0, 1, 0, 1],
      [0, 1, 0, 1],
    ]);
  });
});

describe('any history', () => {
  const coordinate = fc.oneof(
    fc.double({ min: -0.5, max: 1.5, noNaN: true }),
    fc.integer({ min: 0, max: 4 }).map((i) => i / 4),
  );
  const value = fc.oneof(fc.integer({ min: 0, max: 30 }), fc.double());
  const history = fc.array(fc.tuple(fc.tuple(coordinate, coordinate), value), {
    minLength: 1,
    maxLength: 40,
    size: 'max',
  });
  const holds = (property) => fc.assert(fc.property(history, fc.nat(3), property), { seed: 1, numRuns: 100 });

  test('is tiled by cells, each with its own point', () =>
    holds((results) => {
      const tree = grow(unit(2), results);
      const cells = tree.cells();
      expect(cells.map(({ x }) => tree.cell(x))).toEqual(cells);
      expect(results.every(([x]) => tree.has(x))).toBe(true);
      expect(cells.reduce((sum, { bounds: [a, b] }) => sum + (a[1] - a[0]) * (b[1] - b[0]), 0)).toBeCloseTo(
        1,
        12,
      );
      expect(tree.best?.value ?? Infinity).toBe(
        cells.reduce((least, cell) => (cell.value < least ? cell.value : least), Infinity),
      );
    }));

  test('gives the nearest optimum of the definition', () =>
    holds((results, neighbourhoodSize) => {
      const inside = results.map(([x], i) => [x.map((at) => (Math.round(at * 64) + 33) / 256), Math.sin(i)]);
      const tree = grow(unit(2), inside, { neighbourhoodSize });
      const optimal = tree.optimalCells();
      for (const [x] of inside) {
        let expected;
        for (let levels = 0; !expected; levels++) {
          const { bounds } = tree.cell(x, levels);
          expected = optimal.find((cell) => cell.x.every((at, j) => at >= bounds[j][0] && at < bounds[j][1]));
        }
        expect(tree.nearestOptimum(x)).toEqual(expected);
      }
    }));

  test('continues the same after a save', () =>
    holds((results, neighbourhoodSize) => {
      const half = results.length >> 1;
      const resumed = reloaded(grow(unit(2), results.slice(0, half), { neighbourhoodSize }));
      for (const [x, y] of results.slice(half)) resumed.add(x, y);
      const whole = grow(unit(2), results, { neighbourhoodSize });
      expect(resumed.toJSON()).toEqual(whole.toJSON());
      expect(resumed.optimalCells()).toEqual(whole.optimalCells());
    }));
});

// Node's stack holds about 11,000 calls.
test('a tree 14,000 levels deep is listed, saved and loaded', () => {
  const tree = reloaded(
    grow(
      [[0, 14_000]],
      Array.from({ length: 14_001 }, (_, i) => [[i], i]),
    ),
  );
  expect(tree.cells().at(-1).depth).toBe(14_000);
  expect(tree.nearestOptimum([14_000]).x).toEqual([0]);
});

test('cuts the axis on which two points are the largest share of the range apart', () => {
  const tree = grow(
    [
      [0, 1000],
      [0, 1],
    ],
    [
      [[0, 0], 1],
      [[10, 1], 2],
    ],
  );
  expect(tree.best.bounds).toEqual([
    [0, 1000],
    [0, 0.5],
  ]);
});

test('a repeated point keeps the mean of its successes', () => {
  const tree = grow(
    unit(1),
    [NaN, 1, -Infinity, 5].map((y) => [[0.2], y]),
  );
  tree.add([0.8], 2);
  expect([tree.size, tree.predict([0]), tree.best.value]).toEqual([2, 3, 2]);
  tree.add([0.8], 6);
  expect(tree.best.value).toBe(3);
});

test('says what is missing or wrong', () => {
  const tree = new FitnessTree({ bounds: unit(1) });
  expect([tree.cells(), tree.best, tree.has([0])]).toEqual([[], undefined, false]);
  expect(() => tree.predict([0])).toThrow(/empty/);
  expect(() => tree.add([0, 1], 1)).toThrow(/Give 1 finite/);
  expect(() => tree.add([0], '1')).toThrow(/value is "1"/);
  tree.add([0], NaN);
  expect([tree.predict([1]), tree.best, tree.optimalCells()]).toEqual([Infinity, undefined, []]);
  expect(() => tree.nearestOptimum([0])).toThrow(/every point has failed/);
  expect(() => tree.cell([0], -1)).toThrow(/levelsUp is -1/);
  expect(() => FitnessTree.fromJSON({ ...tree.toJSON(), data: {} })).toThrow(/checksum/);
});

test('packed numbers come back bit for bit', () => {
  const property = fc.property(fc.float64Array({ maxLength: 4000, size: 'max' }), (numbers) => {
    const back = new Float64Array(numbers.length);
    unpack(pack(numbers), back);
    expect(back.every((value, i) => Object.is(value, numbers[i]))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});
