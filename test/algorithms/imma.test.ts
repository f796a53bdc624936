import { describe, expect, test } from 'vitest';
import { nextSampled } from '../../src/algorithms/imma/copying.js';
import { farPoints } from '../../src/algorithms/imma/far-points.js';
import { Imma, Study } from '../../src/entries/index.js';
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
import { float, refusal } from '../support/studies.js';

const machine = (dimension, options = {}) => new Imma({ bounds: cube(dimension), seed: 1, ...options });

describe('Imma', () => {
  test('solves Rastrigin off centre with the doubling rule, and not with the printed one', () => {
    const least = (copyRule) =>
      descend(machine(12, { copyRule, budget: 30_000 }), shiftedRastrigin, { target: 1e-8 }).value;
    expect(least('doubling')).toBeLessThan(1e-8);
    expect(least('printed')).toBeGreaterThan(0.9);
  });

  test('solves Rosenbrock', () => {
    expect(descend(machine(6, { budget: 6000 }), rosenbrock, { target: 1e-10 }).value).toBeLessThan(1e-10);
  });

  test.each([
    {},
    { selection: 'proportional' },
    { model: 'histogram' },
    { copyRule: 'printed' },
    { localSearchInterval: 1 },
    { localSearch: 'powell' },
    { localSearch: 'none' },
    { explorer: 'none' },
    { explorer: 'none', restarts: 'random' },
    { explorer: 'cma-es', localSearchInterval: 2 },
    { explorer: 'eda-ls' },
    { explorer: 'hdea' },
    { explorer: 'jade' },
    { explorer: 'random' },
  ])('with %j it converges despite failures, and resumes bit for bit over several cycles', (variant) => {
    const options = { ...variant, stallGenerations: 2, samples: 2, budget: 500 };
    const f = (x, i) => (i % 17 === 3 ? NaN : shiftedSphere(x));
    const straight = descend(machine(2, options), f);
    expect(straight.value).toBeLessThan(variant.localSearch === 'none' ? 0.05 : 1e-10);
    expect(descend(reloading(machine(2, options), 5), f)).toEqual(straight);
  });

  test('gives a population, then several samples for each place that selection emptied', () => {
    const subject = machine(3, { populationSize: 12, samples: 4 });
    for (let i = 0; i < 5; i++) subject.add([i, 0, -i], shiftedSphere([i, 0, -i]));
    const first = askAll(subject);
    expect(first).toHaveLength(7);
    for (const { id, x } of first.reverse()) subject.tell(id, shiftedSphere(x));
    expect(askAll(subject)).toHaveLength(24);
  });

  test('keeps the end of a short budget for the local search', () => {
    expect(descend(machine(4, { stallGenerations: 1000, budget: 300 }), shiftedSphere).value).toBeLessThan(
      1e-20,
    );
  });

  test.each([{}, { explorer: 'none', localSearch: 'powell' }])(
    'ranks feasible points first with %j',
    (variant) => {
      const outcome = ([a]) => ({ constraints: [4.5 - a] });
      expect(descend(machine(2, { ...variant, budget: 3000 }), shiftedSphere, { outcome }).value).toBeCloseTo(
        12.25,
        1,
      );
    },
  );

  test('restarts far from the known optima', () => {
    const points = farPoints(
      cube(2),
      [
        [-5, -5],
        [5, -5],
      ],
      10,
      new Random(1),
    );
    expect(points).toHaveLength(10);
    expect(points.every(([, b]) => b > 4)).toBe(true);
  });

  test('the copy rules', () => {
    const ladder = [30];
    for (let i = 0; i < 7; i++) ladder.push(nextSampled('doubling', ladder[i], false, 30));
    expect(ladder).toEqual([30, 1, 2, 4, 8, 16, 30, 1]);
    expect(nextSampled('doubling', 8, true, 30)).toBe(1);
    expect([true, false].map((improved) => nextSampled('printed', 30, improved, 30))).toEqual([29, 30]);
  });

  test('names a wrong option and its range, and a study warns of a small budget', () => {
    expect(refusal(() => machine(2, { explorer: 'swarm' })).message).toMatch(/explorer is "swarm".*"cma-es"/);
    expect(refusal(() => machine(2, { explorer: 'none', localSearch: 'none' })).code).toBe('INVALID_OPTION');
    const study = Study.create({ space: { a: float(0, 1) }, algorithm: 'imma', budget: 50 });
    expect(study.warnings[0].message).toContain('auto');
  });
});
