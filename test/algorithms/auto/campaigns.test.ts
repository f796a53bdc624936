import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Study } from '../../../src/entries/index.js';
import { Random } from '../../../src/math/random.js';
import { countDistinct, expectMostOf20, float, reaches, SEEDS, solve, square } from './drive.js';

describe.each(SEEDS)('constraints, seed %i', (seed) => {
  test('finds a small feasible region from outside, and the optimum on its edge', () => {
    const study = solve(
      { seed, space: square, constraints: { away: { max: 0.01 } }, budget: 40 },
      ({ x, y }) => ({
        value: x + y,
        away: (x - 0.85) ** 2 + (y - 0.15) ** 2,
      }),
    );
    expect(study.trials[0].feasible).toBe(false);
    expect(study.best.value).toBeCloseTo(1 - 0.1 * Math.SQRT2, 5);
  });

  test('searches a mixture along its equality, up to an inequality', () => {
    const space = { a: float(0, 1), b: float(0, 1), c: float(0, 1) };
    const require = ['a + b + c == 1', 'a * b <= 0.1'];
    const { best } = solve(
      { seed, space, require, budget: 35 },
      ({ a, b, c }) => (a - 0.4) ** 2 + (b - 0.4) ** 2 + (c - 0.2) ** 2,
    );
    expect(best.value).toBeCloseTo(6 * (0.4 - Math.sqrt(0.1)) ** 2, 4);
  });
});

describe.each(SEEDS)('failures, seed %i', (seed) => {
  test('keeps out of a region that always fails', () => {
    const study = solve({ seed, space: square, budget: 60 }, ({ x, y }) =>
      x > 0.6 ? NaN : (x - 0.5) ** 2 + (y - 0.5) ** 2,
    );
    expect(study.trials.slice(30).filter(({ state }) => state === 'failed').length / 30).toBeLessThan(0.15);
    expect(study.best.value).toBeLessThan(1e-8);
  });

  test('reaches an optimum on the edge of that region', () => {
    const { best } = solve({ seed, space: square, budget: 70 }, ({ x, y }) =>
      x > 0.6 ? NaN : (x - 0.9) ** 2 + (y - 0.3) ** 2,
    );
    expect(best.value).toBeCloseTo(0.09, 3);
  });
});

test.each(SEEDS)('picks the best of unordered choices and integers, with no point twice, seed %i', (seed) => {
  const space = {
    kind: { type: 'choice', values: ['a', 'b', 'c', 'd'] },
    n: { type: 'int', low: 1, high: 20 },
    x: float(-1, 1),
  };
  const floors = { a: 1, b: 4, c: 3, d: 0 };
  const study = solve(
    { seed, space, budget: 50 },
    ({ kind, n, x }) => floors[kind] + (n - 17) ** 2 / 20 + (x - n / 30) ** 2,
  );
  expect(study.best.params).toMatchObject({ kind: 'd', n: 17 });
  expect(study.best.value).toBeLessThan(1e-4);
  expect(countDistinct(study.trials)).toBe(50);
});

describe.each(SEEDS)('noise, seed %i', (seed) => {
  const bowl = ({ x, y }) => 10 * ((x - 0.3) ** 2 + (y - 0.8) ** 2);

  test.each([
    ['declared', { noise: { value: 0.1 } }, undefined],
    ['of unknown size', { noise: true }, undefined],
    ['given with each result', {}, { standardErrors: { value: 0.1 } }],
  ])('%s: the search keeps its steps wide enough to learn from', (_, declared, details) => {
    const random = new Random(3);
    const study = Study.create({ space: square, budget: 70, seed, ...declared });
    for (let trial; (trial = study.ask());)
      study.tell(trial.id, bowl(trial.params) + 0.1 * random.normal(), details);
    const latest = study.trials.slice(-25).map(({ params }) => params.x);
    expect(Math.max(...latest) - Math.min(...latest)).toBeGreaterThan(0.03);
    expect(bowl(study.recommendation.params)).toBeLessThan(0.015);
  });

  test('replicates go to the close contenders of a small space', () => {
    const random = new Random(1);
    const definition = {
      seed,
      space: { n: { type: 'int', low: 0, high: 9 } },
      noise: { value: 1 },
      budget: 40,
    };
    const { trials } = solve(definition, ({ n }) => (n - 6) ** 2 + random.normal());
    expect(trials).toHaveLength(40);
    expect(trials.filter(({ params }) => Math.abs(params.n - 6) <= 1).length).toBeGreaterThan(24);
  });
});

test.each(SEEDS)('covers a front up to a constraint, seed %i', (seed) => {
  const definition = {
    seed,
    space: square,
    objectives: { a: 'minimize', b: 'minimize' },
    constraints: { c: { min: 0.2 } },
    budget: 45,
  };
  const study = solve(definition, ({ x, y }) => ({ a: x, b: 1 - x + (y - 0.7) ** 2, c: x }));
  // The true front encloses 0.48.
  expect(study.hypervolume({ a: 1, b: 1 })).toBeGreaterThan(0.46);
});

test('finds the one corner where evaluations succeed, as on 96 of 100 seeds', () => {
  const corner = ({ x, y }) => (x > 0.25 || y < 0.7 ? NaN : (x - 0.1) ** 2 + (y - 0.9) ** 2);
  expectMostOf20(16, (seed) => reaches(1e-6, { seed, space: square, budget: 60 }, corner));
});

test('is not put off by runs that fail at random, as on about 80 of 100 seeds', () => {
  expectMostOf20(12, (seed) => {
    const random = new Random(`failures ${seed}`);
    const unreliable = ({ x, y }) => (random.next() < 0.3 ? NaN : (x - 0.9) ** 2 + (y - 0.2) ** 4);
    return reaches(1e-6, { seed, space: square, budget: 50 }, unreliable);
  });
});

test('any combination of features spends its budget on allowed, distinct points', () => {
  const parameters = [
    float(-1, 3),
    float(1e-3, 10, { log: true }),
    float(0, 1, { step: 0.25 }),
    { type: 'int', low: 1, high: 1000, log: true },
    { type: 'choice', values: ['p', 'q', 'r'] },
    { type: 'choice', values: Array.from({ length: 30 }, (_, i) => i) },
  ];
  const features = fc.record({
    extra: fc.array(fc.constantFrom(...parameters), { maxLength: 3 }),
    step: fc.constantFrom(undefined, 0.01),
    require: fc.constantFrom([], ['a + b == 1'], ['a * b <= 0.1']),
    objectives: fc.integer({ min: 1, max: 3 }),
    constrained: fc.boolean(),
    noise: fc.boolean(),
    failures: fc.constantFrom(0, 0.3, 0.8),
    batch: fc.constantFrom(1, 6),
    seed: fc.nat(),
  });
  const property = fc.property(
    features,
    ({ extra, step, require, objectives, constrained, noise, failures, batch, seed }) => {
      const random = new Random(seed);
      const study = Study.create({
        space: {
          a: float(0, 1, { step }),
          b: float(0, 1, { step }),
          ...Object.fromEntries(extra.map((one, i) => [`e${i}`, one])),
        },
        objectives: Object.fromEntries(
          ['f', 'g', 'h'].slice(0, objectives).map((name) => [name, 'minimize']),
        ),
        constraints: constrained ? { c: { min: 0.2, max: 0.7 } } : {},
        require,
        noise,
        seed,
        budget: 30,
      });
      while (study.status !== 'finished') {
        for (const { id, params } of Array.from({ length: batch }, () => study.ask()).filter(Boolean)) {
          const { a, b, e0 } = params;
          const result = {
            f: (a - 0.3) ** 2 + String(e0).length,
            g: b - a,
            h: a * b,
            c: a + (noise ? random.normal() / 20 : 0),
          };
          if (random.next() < failures) study.fail(id, 'at random');
          else study.tell(id, result);
        }
      }
      expect(study.warnings).toEqual([]);
      expect(study.trials).toHaveLength(30);
      if (!noise) expect(countDistinct(study.trials)).toBe(30);
    },
  );
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 30) });
});
