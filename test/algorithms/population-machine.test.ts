import { describe, expect, test } from 'vitest';
import { CmaEs, HdEA, Jade, Study } from '../../src/entries/index.js';
import { askAll, cube, descend, shiftedSphere } from '../support/machines.js';

describe.each(Object.entries({ HdEA, Jade }))('%s', (_, Class) => {
  const build = (more = {}) => new Class({ bounds: cube(3), seed: 1, populationSize: 6, ...more });
  const cluster = Array.from({ length: 6 }, (_, i) => [1 + i / 100, 1 - i / 100, 1.5 + (i % 2) / 100]);
  const near = ({ x }) => x.filter((at, j) => Math.abs(at - cluster[0][j]) < 0.3).length >= 2;

  test('gives one generation, then waits for all of it', () => {
    const machine = build();
    for (let generation = 0; generation < 3; generation++) {
      const points = askAll(machine);
      expect(points).toHaveLength(6);
      for (const { id, x } of points.reverse()) {
        expect(machine.ask()).toBeUndefined();
        machine.tell(id, shiftedSphere(x));
      }
    }
  });

  test('breeds at once from the best of the results added before the first ask', () => {
    const machine = build();
    machine.add([-4, -4, -4], 1e3);
    machine.add([9, 9, 9], -1);
    for (const x of cluster) machine.add(x, shiftedSphere(x));
    expect(askAll(machine).filter(near).length).toBeGreaterThanOrEqual(5);
  });

  test('draws only the first points that are missing, and again for a failure', () => {
    const machine = build();
    for (const x of cluster.slice(2)) machine.add(x, 1);
    const points = askAll(machine);
    expect(points).toHaveLength(2);
    machine.tell(points[0].id, NaN);
    expect(askAll(machine)).toHaveLength(1);
  });
});

describe.each(Object.entries({ HdEA, Jade, CmaEs }))('%s', (_, Class) => {
  const build = (more = {}) =>
    new Class({ bounds: cube(3), seed: 1, populationSize: 12, budget: 2000, ...more });

  test('finds an optimum at the edge of a region that fails', () => {
    expect(descend(build(), (x) => (x[0] > 1.05 ? NaN : shiftedSphere(x))).value).toBeLessThan(1e-4);
  });

  test('reaches an optimum in a corner', () => {
    expect(descend(build(), (x) => x[0] - x[1] + x[2] + 15).value).toBeLessThan(1e-2);
  });

  test('searches on from a better basin that is shown to it midway', () => {
    const distance = (x) => Math.hypot(x[0] + 4, x[1] - 4, x[2] + 4);
    const f = (x) => (distance(x) < 1 ? distance(x) - 10 : shiftedSphere(x));
    const machine = build();
    expect(descend(machine, f, { limit: 200 }).value).toBeGreaterThan(0);
    machine.add([-4.5, 4, -4], -9.5);
    expect(descend(machine, f, { limit: 600 }).value).toBeLessThan(-9.5);
  });
});

test.each(Object.entries({ Jade, CmaEs }))('%s converges on the border of a constraint', (_, Class) => {
  const machine = new Class({ bounds: cube(2), seed: 1, populationSize: 20, budget: 2500 });
  const outcome = ([a, b]) => ({ constraints: [a * a + b * b - 2] });
  expect(descend(machine, ([a, b]) => a + b, { outcome }).value).toBeCloseTo(-2, 4);
});

test.each(['hdea', 'hdea-pc', 'cma-es', 'jade'])(
  'a study with %s warns of a small budget only',
  (algorithm) => {
    const warnings = (budget) =>
      Study.create({ space: { a: { type: 'float', low: 0, high: 1 } }, algorithm, budget }).warnings;
    expect(warnings(30)).toMatchObject([{ code: 'SMALL_BUDGET', message: expect.stringContaining('auto') }]);
    expect(warnings(2000)).toEqual([]);
  },
);
