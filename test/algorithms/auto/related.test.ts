import { describe, expect, test } from 'vitest';
import { Study } from '../../../src/entries/index.js';

const range = (count, at) => Array.from({ length: count }, (_, i) => at(i));
const unit = { type: 'float', low: 0, high: 1 };
const space = { a: unit, b: unit, c: unit };
const mesh = { type: 'fidelity', values: ['coarse', 'fine'], costs: [0.1, 1] };
const gap = ({ a, b, c }, [u, v, w]) => (a - u) ** 2 + 2 * (b - v) ** 2 + (c - w) ** 2;
/** A narrow well of depth 1, beside a wide one of half that. */
const wells = (p) => -Math.exp(-25 * gap(p, [0.8, 0.2, 0.75])) - 0.5 * Math.exp(-4 * gap(p, [0.3, 0.7, 0.3]));
const relative = (p) => 40 * wells({ ...p, a: p.a + 0.05, c: p.c - 0.04 }) - 300;
const noise = ({ a, b, c }) => Math.sin(911 * a + 577 * b + 353 * c);
const spread = (i) => ({ a: (i * 0.8192) % 1, b: (i * 0.671) % 1, c: (i * 0.5497) % 1 });
const earlier = [...range(24, spread), ...range(10, (i) => spread(i + 30)).map(nearWell)];
const reload = (study) => Study.fromJSON(JSON.parse(JSON.stringify(study)));
const asked = (study) => study.trials.filter(({ origin }) => origin === 'asked');

function nearWell({ a, b, c }) {
  return { a: 0.6 + 0.3 * a, b: 0.05 + 0.3 * b, c: 0.65 + 0.3 * c };
}

function withSource(definition, evaluate, points = earlier) {
  const study = Study.create({ space, seed: 1, ...definition });
  for (const params of points) study.add(params, evaluate(params), { source: 'last year' });
  return study;
}

function finish(study, evaluate) {
  for (let trial; (trial = study.ask());) study.tell(trial.id, evaluate(trial.params));
  return study;
}

describe('a source', () => {
  test('leads to a moved optimum on another scale, and is never the best', () => {
    const study = finish(withSource({ budget: 12 }, relative), wells);
    expect(study.best.value).toBeLessThan(-0.99);
    expect(study.best.source).toBeUndefined();
    expect(study.front).toEqual([study.best]);
    expect(study.archive.size).toBe(12);
    expect(study.spent).toBe(12);
    expect(finish(Study.create({ space, seed: 1, budget: 12 }), wells).best.value).toBeGreaterThan(-0.6);
    const [agreement] = study.agreements();
    expect(agreement).toMatchObject({ kind: 'source', name: 'last year', trials: 34 });
    expect(agreement.correlation).toBeGreaterThan(0.3);
  });

  test('that says the opposite is dropped', () => {
    const bowl = (p) => gap(p, [0.3, 0.6, 0.4]);
    const study = finish(
      withSource({ budget: 30 }, (p) => -bowl(p)),
      bowl,
    );
    expect(study.best.value).toBeLessThan(1e-3);
    expect(study.agreements()[0].correlation).toBeLessThan(-0.5);
  });

  test('gets no credit for a crowd of trials at one place', () => {
    const study = withSource({}, ({ a }) => a);
    for (let i = 0; i < 10; i++) study.add({ a: 0.5 + i / 1000, b: 0.5, c: 0.5 }, i);
    expect(study.agreements()).toMatchObject([{ compared: 1, correlation: undefined }]);
    for (let i = 1; i < 6; i++) study.add({ ...spread(i), a: 0.45 + i / 10 }, 10 + i);
    expect(study.agreements()).toMatchObject([{ compared: 6, correlation: 1 }]);
  });

  test('does not use up the points that it has tried', () => {
    const grid = { x: { type: 'int', low: 0, high: 5 } };
    const points = range(6, (x) => ({ x }));
    const study = finish(
      withSource({ space: grid }, ({ x }) => (x - 4) ** 2, points),
      ({ x }) => (x - 3) ** 2,
    );
    expect(asked(study)[0].params.x).toBe(4);
    expect([asked(study).length, study.stopReason]).toEqual([6, 'exhausted']);
  });

  test('starts a front', () => {
    const both = (p) => ({ f: gap(p, [0.9, 0.1, 0.9]), g: gap(p, [0.1, 0.1, 0.9]) });
    const points = [...range(9, (i) => ({ a: (i + 1) / 10, b: 0.1, c: 0.9 })), ...range(8, spread)];
    const definition = { objectives: { f: 'minimize', g: 'minimize' }, budget: 6 };
    const guided = finish(withSource(definition, both, points), both);
    const alone = finish(Study.create({ space, seed: 1, ...definition }), both);
    expect(guided.front.every(({ source }) => source === undefined)).toBe(true);
    expect(guided.hypervolume([1, 1])).toBeGreaterThan(1.2 * alone.hypervolume([1, 1]));
  });

  test('is kept apart by an algorithm that cannot learn from it, with a warning', () => {
    const study = finish(withSource({ budget: 5, algorithm: 'random' }, relative), wells);
    expect(study.best.origin).toBe('asked');
    expect(study.warnings.map(({ message }) => message)).toEqual([expect.stringContaining('guides nothing')]);
  });
});

describe('a fidelity', () => {
  const byLevel = (fine, coarse) => (p) => (p.mesh === 'fine' ? fine : coarse)(p);
  const coarseCost = (study) => study.trials.reduce((sum, { coarse, cost }) => sum + (coarse ? cost : 0), 0);

  test('is spent in cost, and only its last level wins', () => {
    const bowl = (p) => gap(p, [0.8, 0.25, 0.7]);
    const study = Study.create({ space: { ...space, mesh }, seed: 1, budget: 12.5 });
    finish(
      study,
      byLevel(bowl, (p) => 3 * bowl({ ...p, a: p.a + 0.05 }) - 9),
    );
    expect(study.best.params.mesh).toBe('fine');
    expect(study.best.value).toBeLessThan(3e-3);
    expect(study.spent).toBeCloseTo(study.trials.reduce((sum, { cost }) => sum + cost, 0));
    expect(study.spent).toBeGreaterThan(11.5);
    expect(study.spent + study.remaining).toBeCloseTo(12.5);
    expect(coarseCost(study)).toBeGreaterThan(2);
    expect(study.trials.at(-1).coarse).toBeUndefined();
  });

  test('that is useless costs a fifth at most', () => {
    const study = finish(
      Study.create({ space: { ...space, mesh }, seed: 1, budget: 20 }),
      byLevel(wells, noise),
    );
    expect(coarseCost(study)).toBeLessThanOrEqual(4);
  });

  const levelsOf = (study) => study.trials.map(({ coarse }) => (coarse ? 'c' : 'R')).join('');
  const line = ({ a }) => Math.abs(a - 0.3);

  test('that only fails is set aside, and taken up again if it works where the real one does', () => {
    const create = () => Study.create({ space: { a: unit, mesh }, seed: 1, budget: 10 });
    const broken = levelsOf(
      finish(
        create(),
        byLevel(line, () => NaN),
      ),
    );
    expect(broken).toMatch(/^c{8}R+cR*c?R+$/);
    let calls = 0;
    const mended = finish(
      create(),
      byLevel(line, (p) => (calls++ < 8 ? NaN : line(p))),
    );
    expect(levelsOf(mended)).toMatch(/^c{8}R+c{5}/);
  });

  test('that is almost free does not hold up the real trials', () => {
    const study = Study.create({
      space: { a: unit, mesh: { ...mesh, costs: [1e-4, 1] } },
      seed: 1,
      budget: 8,
    });
    const evaluate = byLevel(line, (p) => (line(p) < 0.15 ? NaN : line(p)));
    for (let trial; study.trials.length < 110 && (trial = study.ask());)
      study.tell(trial.id, evaluate(trial.params));
    expect(study.stopReason).toBe('budget');
  });

  test('loses nothing to a level that is too dear to be used', () => {
    const three = { type: 'fidelity', values: ['coarse', 'medium', 'fine'], costs: [0.1, 0.5, 1] };
    const [first, second] = [mesh, three].map((levels) =>
      Study.create({ space: { ...space, mesh: levels }, seed: 1, budget: 5 }).askMany(9),
    );
    expect(second).toEqual(first);
    expect(first[7].params.mesh).toBe('coarse');
  });

  test('honours a level that is given, shared or set otherwise', () => {
    const study = Study.create({ space: { ...space, mesh }, seed: 1, budget: 20 });
    expect(study.ask({ given: { mesh: 'fine', a: 0.25 } }).params).toMatchObject({ mesh: 'fine', a: 0.25 });
    expect(new Set(study.askMany(3, { shared: ['mesh'] }).map(({ params }) => params.mesh)).size).toBe(1);
    const { id } = study.ask({ given: { mesh: 'coarse' } });
    const before = study.spent;
    study.tell(id, 1, { params: { mesh: 'fine' } });
    expect([study.best.id, study.warnings]).toEqual([id, []]);
    expect(study.spent - before).toBeCloseTo(0.9);
  });

  test('tries a candidate at each level', () => {
    const candidates = range(12, spread);
    const study = finish(
      Study.create({ space: { ...space, mesh }, candidates, seed: 1 }),
      byLevel(wells, relative),
    );
    expect(study.stopReason).toBe('exhausted');
    expect(study.trials.filter(({ coarse }) => !coarse)).toHaveLength(12);
    expect(new Set(study.trials.map(({ params }) => JSON.stringify(params))).size).toBe(study.trials.length);
    expect(study.trials[0].coarse).toBe(true);
  });

  test.each([
    [{ mesh: { ...mesh, costs: [1, 0.1] } }, {}, 'from the cheapest to the real thing'],
    [{ mesh: { ...mesh, costs: [1] } }, {}, '1 costs for 2 values'],
    [{ mesh, days: mesh }, {}, 'is a fidelity already'],
    [{ mesh }, { require: ["mesh == 'fine' || a < 0.5"] }, 'allowed at every level'],
    [{ mesh }, { algorithm: 'cma-es' }, 'cannot honour a fidelity'],
    [{ mesh }, { candidates: [{ ...spread(1), mesh: 'coarse' }] }, 'which the search chooses'],
    [{}, { budget: 2.5 }, 'Give a whole number'],
  ])('refuses %j with %j', (more, rest, cause) => {
    expect(() => Study.create({ space: { ...space, ...more }, ...rest })).toThrow(cause);
  });
});

test('a source and three levels go with a constraint, failures, several workers and exact resume', () => {
  const levels = { type: 'fidelity', values: [10, 20, 40], costs: [1, 2, 12] };
  const definition = { space: { ...space, levels }, constraints: { load: { max: 0.75 } }, budget: 170 };
  const evaluate = (p) =>
    p.b > 0.9 ? NaN : { value: gap(p, [0.9, 0.3, 0.6]) - 4 / (p.levels ?? 5), load: p.a };
  const run = (pass) => {
    let study = withSource(definition, evaluate, range(10, spread));
    for (let step = 0; study.status !== 'finished'; step++) {
      while (study.pending.length < 3 && study.ask());
      const { id, params } = study.pending.at(step % 2 ? 0 : -1);
      study.tell(id, evaluate(params));
      if (step % 3 === 0) study = pass(study);
    }
    return study;
  };
  const [straight, resumed] = [run((study) => study), run(reload)];
  expect(resumed.trials.map(({ params }) => params)).toEqual(straight.trials.map(({ params }) => params));
  expect(resumed.warnings).toEqual([]);
  expect(new Set(asked(straight).map(({ params }) => params.levels))).toEqual(new Set([10, 20, 40]));
  expect(straight.spent).toBeLessThanOrEqual(170);
  expect(straight.best.params).toMatchObject({ levels: 40, a: expect.closeTo(0.7, 0.5) });
  expect(straight.best.value).toBeLessThan(0);
});
