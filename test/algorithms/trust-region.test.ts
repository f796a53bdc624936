import { describe, expect, test } from 'vitest';
import { Study, TrustRegion } from '../../src/entries/index.js';
import { Random } from '../../src/math/random.js';
import {
  askAll,
  cube,
  descend,
  reloading,
  rosenbrock,
  shiftedRastrigin,
  shiftedSphere,
} from '../support/machines.js';
import { float, int, refusal, spend } from '../support/studies.js';

const machine = (dimension, options = {}) =>
  new TrustRegion({ bounds: cube(dimension), seed: 1, ...options });

describe('TrustRegion', () => {
  test('gives its 2n + 1 first points at once, the centre first, and then waits', () => {
    const points = askAll(machine(2)).map(({ x }) => x);
    expect(points).toEqual([
      [0, 0],
      [2, 0],
      [0, 2],
      [-2, 0],
      [0, -2],
    ]);
  });

  test.each([1, 2, 10])(
    'solves a separable quadratic in %i variables a few steps after its first model',
    (n) => {
      expect(descend(machine(n, { budget: 2 * n + 6 }), shiftedSphere).value).toBeLessThan(1e-20);
    },
  );

  test('follows the Rosenbrock valley', () => {
    expect(descend(machine(6, { budget: 800 }), rosenbrock, { target: 1e-12 }).value).toBeLessThan(1e-12);
  });

  test('lands exactly on the bounds that hold the minimum, whatever the units', () => {
    const bounds = [
      [0.1, 0.7],
      [-3e6, 1e6],
      [1e-9, 3e-9],
    ];
    const { x } = descend(
      machine(3, { bounds, budget: 80 }),
      ([a, b, c]) => -a + b / 1e6 + (c * 1e9 - 1.4 - a) ** 2,
    );
    expect(x.slice(0, 2)).toEqual([0.7, -3e6]);
    expect(x[2] * 1e9).toBeCloseTo(2.1, 6);
  });

  test('restarts until it finds the deeper basin, and resumes bit for bit on the way', () => {
    const wells = ([a, b]) => Math.min(a * a + b * b + 1, 4 * ((a - 3.5) ** 2 + (b + 3.5) ** 2));
    const straight = descend(machine(2, { budget: 400 }), wells);
    expect(straight.value).toBeLessThan(1e-10);
    expect(descend(reloading(machine(2, { budget: 400 })), wells)).toEqual(straight);
  });

  test('builds its first model from added results', () => {
    const subject = machine(2);
    const random = new Random(3);
    for (let i = 0; i < 15; i++) {
      const x = [random.uniform(-5, 5), random.uniform(-5, 5)];
      subject.add(x, shiftedSphere(x));
    }
    expect(askAll(TrustRegion.fromJSON(subject.toJSON()))).toHaveLength(1);
    expect(descend(subject, shiftedSphere, { limit: 12 }).value).toBeLessThan(1e-6);
  });

  test('starts beside a single guess, even one in a corner, and does not ask for it again', () => {
    const subject = machine(2);
    subject.add([5, -5], 1);
    expect(askAll(subject).map(({ x }) => x)).toEqual([
      [3, -5],
      [5, -3],
      [1, -5],
      [5, -1],
    ]);
  });

  test('moves to an outside result that beats its own', () => {
    const subject = machine(3);
    descend(subject, shiftedRastrigin, { limit: 20 });
    subject.add([1.31, 1.29, 1.3], shiftedRastrigin([1.31, 1.29, 1.3]));
    expect(descend(subject, shiftedRastrigin, { limit: 120 }).value).toBeLessThan(1e-6);
  });

  test.each([
    ['a failing region around the centre', (x) => (x[0] < 0.5 ? NaN : shiftedSphere(x))],
    ['a failing region just beyond the minimum', (x) => (x[0] > 1.2 ? NaN : shiftedSphere(x))],
    ['a penalty of 1e50 just beyond the minimum', (x) => (x[0] > 1.2 ? 1e50 : shiftedSphere(x))],
    ['every fifth evaluation failing', (x, i) => (i % 5 === 2 ? NaN : rosenbrock(x))],
    ['one result of 1e50', (x, i) => (i === 20 ? 1e50 : rosenbrock(x))],
    ['tiny values', (x) => 1e-200 * shiftedSphere(x), 1e-208],
    ['huge values', (x) => 1e200 * shiftedSphere(x), 1e192],
    ['steps', (x) => shiftedSphere(x.map((value) => Math.round(4 * value) / 4))],
  ])('converges with %s', (_, f, target = 1e-8) => {
    expect(descend(machine(3, { budget: 400 }), f, { target }).value).toBeLessThan(target);
  });

  test('leaves a flat region at once', () => {
    const { points } = descend(machine(2, { budget: 15 }), () => 3);
    expect(new Set(points.map(([a]) => a)).size).toBeGreaterThanOrEqual(8);
  });

  test('models the point that was really evaluated', () => {
    const outcome = (x) => ({ x: x.map((value) => 0.9 * value + 0.1) });
    const { points } = descend(machine(2, { initialRadius: 0.4, budget: 6 }), shiftedSphere, { outcome });
    expect(points[5][0]).toBeCloseTo(0.9 * 1 + 0.1, 8);
    expect(points[5][1]).toBeCloseTo(0.9 * 1.25 + 0.1, 8);
  });

  test('refines the floats of a study that also has integers', () => {
    const space = { a: float(-5, 5), b: float(-5, 5), n: int(1, 20) };
    const study = Study.create({ space, algorithm: 'trust-region', budget: 150, seed: 1 });
    spend(study, ({ a, b, n }) => (a - 1) ** 2 + (a + b) ** 2 + (n - 13.2) ** 2);
    expect(study.best.params.n).toBe(13);
    expect(study.best.value).toBeCloseTo(0.04, 6);
  });

  test('refuses radii out of range or out of order', () => {
    expect(refusal(() => machine(2, { initialRadius: 2 })).message).toMatch(/initialRadius is 2.*to 0.5/);
    expect(refusal(() => machine(2, { initialRadius: 0.01, finalRadius: 0.1 })).message).toContain(
      'finalRadius',
    );
  });
});
