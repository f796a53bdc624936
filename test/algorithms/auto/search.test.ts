import { describe, expect, test } from 'vitest';
import { Auto, Study } from '../../../src/entries/index.js';
import { bbobProblem } from '../../../src/entries/problems.js';
import { countDistinct, expectMostOf20, float, reaches, SEEDS, solve, spend, square } from './drive.js';

const bowl = ({ x, y }) => (x - 0.31) ** 2 + 3 * (y - 0.77) ** 2 + (x - 0.31) ** 4;

describe.each(SEEDS)('one objective, seed %i', (seed) => {
  test.each([
    ['Rosenbrock', 9, 3, 150, 1e-8],
    ['a rotated ellipsoid of condition 1e6', 10, 5, 220, 1e-8],
    ['a sharp ridge', 13, 2, 100, 1e-5],
    ['a slope down to a corner', 5, 10, 40, 0],
  ])('solves %s', (_, number, dimension, budget, most) => {
    const { space, error } = bbobProblem(number, { dimension, instance: 7 });
    expect(
      solve({ seed, space, budget }, (params) => error(Object.values(params))).best.value,
    ).toBeLessThanOrEqual(most);
  });

  test.each([
    ['times 1e9', (value) => 1e9 * value],
    ['times 1e-9', (value) => 1e-9 * value],
    ['times 1e300', (value) => 1e300 * value],
    ['plus 1e6', (value) => value + 1e6],
    ['with a penalty of 1e50', (value) => (value > 0.5 ? 1e50 : value)],
  ])('finds the same place with values %s', (_, report) => {
    expect(
      bowl(solve({ seed, space: square, budget: 50 }, (params) => report(bowl(params))).best.params),
    ).toBeLessThan(1e-7);
  });

  test('spreads out where all results are equal', () => {
    const { trials } = solve({ seed, space: square, budget: 80 }, () => 4);
    expect(countDistinct(trials)).toBe(80);
    expect(
      new Set(trials.map(({ params }) => `${Math.round(2 * params.x)} ${Math.round(2 * params.y)}`)).size,
    ).toBe(9);
  });

  test('sets ignored variables aside, and comes back to one that only seemed so', () => {
    const spare = Object.fromEntries(Array.from({ length: 8 }, (_, i) => [`spare${i}`, float(0, 1)]));
    const study = solve({ seed, space: { ...square, ...spare }, budget: 45 }, bowl);
    expect(study.best.value).toBeLessThan(1e-9);
    // Only a global step may move them.
    expect(new Set(study.trials.slice(27).map(({ params }) => params.spare3)).size).toBeLessThan(5);
    const late = ({ x, y }) => (x - 0.3) ** 2 - Math.max(0, y - 0.85);
    expect(solve({ seed, space: square, budget: 120 }, late).best.value).toBeCloseTo(-0.15, 6);
  });

  test('makes headway with fewer evaluations than variables', () => {
    const { space, objective } = bbobProblem(1, { dimension: 40, instance: 7 });
    const { best, trials } = solve({ seed, space, budget: 35 }, objective);
    expect(best.value).toBeLessThan(0.7 * trials[0].value);
  });

  test('works without a budget, with many points pending', () => {
    const study = Study.create({ space: square, seed });
    for (let round = 0; round < 8; round++) {
      const batch = Array.from({ length: 16 }, () => study.ask());
      for (const { id, params } of batch.reverse()) study.tell(id, bowl(params));
    }
    expect(countDistinct(study.trials)).toBe(128);
    expect(study.best.value).toBeLessThan(1e-8);
  });
});

describe.each(SEEDS)('what is known beforehand, seed %i', (seed) => {
  test('fifteen added results replace the initial design', () => {
    const study = Study.create({ space: square, budget: 4, seed });
    for (const { params, value } of solve({ seed, space: square, budget: 15, algorithm: 'random' }, bowl)
      .trials)
      study.add(params, value);
    expect(spend(study, bowl).best.value).toBeLessThan(1e-4);
    expect(countDistinct(study.trials)).toBe(19);
  });

  test('a guess decides which basin is searched first', () => {
    const wells = ({ x, y }) =>
      Math.min(1 + (x - 0.5) ** 2 + (y - 0.5) ** 2, 30 * ((x - 0.1) ** 2 + (y - 0.9) ** 2));
    const study = Study.create({ space: square, budget: 25, seed });
    study.enqueue({ x: 0.13, y: 0.86 });
    expect(spend(study, wells).best.value).toBeLessThan(1e-3);
  });

  test('a raised budget carries on from the best point', () => {
    const study = solve({ seed, space: square, budget: 10 }, bowl);
    study.update({ budget: 18 });
    const later = spend(study, bowl).trials.slice(10);
    expect(later.filter(({ value }) => value < 0.1).length).toBeGreaterThanOrEqual(6);
  });

  test.each(['amend', 'retract'])('the model forgets a mistaken -999 after %s', (remedy) => {
    const study = Study.create({ space: square, budget: 30, seed });
    const mistaken = study.add({ x: 0.95, y: 0.05 }, -999);
    for (let i = 0; i < 8; i++) {
      const { id, params } = study.ask();
      study.tell(id, bowl(params));
    }
    study[remedy](mistaken.id, bowl(mistaken.params));
    expect(spend(study, bowl).best.value).toBeLessThan(1e-6);
  });

  test('the model uses the settings as they were really set', () => {
    const study = Study.create({ space: square, budget: 30, seed });
    for (let trial; (trial = study.ask());) {
      const params = { x: 0.8 * trial.params.x + 0.03 * Math.sin(7 * trial.id) ** 2, y: trial.params.y };
      study.tell(trial.id, bowl(params), { params });
    }
    expect(bowl(study.trials.at(-1).suggested)).toBeLessThan(1e-3);
  });

  test('a narrowed range is searched up to its new bound', () => {
    const study = solve({ seed, space: square, budget: 15 }, bowl);
    study.update({ budget: 40, space: { x: { low: 0.6 } } });
    const { params } = spend(study, bowl).best;
    expect(params.x).toBe(0.6);
    expect(params.y).toBeCloseTo(0.77, 3);
  });
});

test('leaves the first basin for a deeper one, as on 79 of 100 seeds', () => {
  const wells = ({ x, y }) =>
    Math.min(1 + (x - 0.5) ** 2 + (y - 0.45) ** 2, 40 * ((x - 0.08) ** 2 + (y - 0.9) ** 2));
  expectMostOf20(11, (seed) => reaches(1e-6, { seed, space: square, budget: 200 }, wells));
});

describe('alone', () => {
  test('takes any box, and reaches its bounds exactly', () => {
    const machine = new Auto({
      bounds: [
        [1e6, 1e6 + 0.1],
        [-3e-9, 7e-9],
      ],
      seed: 1,
      budget: 25,
    });
    const seen = [];
    for (let point; (point = machine.ask());) {
      seen.push(point.x);
      machine.tell(point.id, 1e6 - point.x[0] + 1e7 * point.x[1]);
    }
    expect(seen).toContainEqual([1e6 + 0.1, -3e-9]);
  });

  test('names a wrong option or outcome', () => {
    const bounds = [[0, 1]];
    expect(() => new Auto({ bounds, without: ['magic'] })).toThrow(/without is \["magic"\]/);
    expect(() => new Auto({ bounds, problem: { constraints: -1 } })).toThrow(/constraints is -1/);
    const machine = new Auto({ bounds, problem: { constraints: 2 } });
    const { id } = machine.ask();
    expect(() => machine.tell(id, 1, { constraints: [0] })).toThrow(/outcome.constraints is \[0\]/);
    machine.tell(id, 1, { constraints: [0, 0] });
  });
});

test.each([
  ['an ignored variable', { space: square }, ({ x }) => Math.cosh(x - 0.3), 100, 'anneal,design,refine,scan'],
  [
    'every phase',
    { space: { x: float(-5, 5) } },
    ({ x }) => x * x + 9 * Math.sin(5 * x) ** 2,
    150,
    'anneal,design,refine,scan',
  ],
  [
    'a front',
    { space: square, objectives: { a: 'minimize', b: 'maximize' } },
    ({ x, y }) => ({ a: x, b: x * (1 - y * y) }),
    20,
    'design,front',
  ],
  [
    'a global model alone, with a constraint',
    {
      space: { x: float(0, 1, { step: 0.1 }), y: float(0, 1, { step: 0.1 }) },
      constraints: { c: { max: 1 } },
    },
    (params) => ({ value: bowl(params), c: params.x + params.y }),
    15,
    'design,refine',
  ],
  [
    'noise and failures',
    { space: square, noise: true },
    (params, id) => (params.x > 0.6 ? NaN : bowl(params) + Math.sin(id ** 2) / 50),
    40,
    'design,refine',
  ],
])('continues bit for bit through %s', (_, definition, evaluate, budget, phases) => {
  const unbroken = Study.create({ ...definition, seed: 2, budget });
  let reloaded = Study.create({ ...definition, seed: 2, budget });
  const seen = new Set();
  for (let trial; (trial = unbroken.ask());) {
    expect(reloaded.ask()).toEqual(trial);
    for (const study of [unbroken, reloaded]) study.tell(trial.id, evaluate(trial.params, trial.id));
    const text = JSON.stringify(reloaded);
    seen.add(/"kind":"(\w+)"/.exec(text)[1]);
    reloaded = Study.fromJSON(JSON.parse(text));
  }
  expect([...seen].sort().join()).toBe(phases);
  expect(reloaded.warnings).toEqual([]);
});
