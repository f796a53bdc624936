// How an update merges, and what it makes of the trials. test/store/changes.test.ts tries them in random sequences.
import { describe, expect, test } from 'vitest';
import { optimize, Study } from '../../src/entries/index.js';
import { codesOf } from '../store/folders.js';
import { BRACKET, bracket, UPDATES } from '../support/changes.js';
import { choice, float, int, refusal, reload, spend } from '../support/studies.js';

const without = (params) => {
  const { energy, stress } = bracket(params);
  return { energy, stress };
};

function searched(more = {}, evaluate = bracket, count = 12) {
  const study = Study.create({ ...BRACKET, algorithm: 'random', ...more });
  spend(study, evaluate, count);
  return study;
}

function updated(more, update) {
  const study = Study.create({ ...BRACKET, ...more });
  study.update(update);
  return study.definition;
}

const views = (study) => [study.trials, study.best, study.front, study.counts, study.spent];

describe('merging', () => {
  test('objectives are replaced whole, unless one is dropped by name', () => {
    const objectives = { a: 'minimize', b: { target: 1 } };
    const after = (patch) => Object.entries(updated({ objectives }, { objectives: patch }).objectives);
    expect(after({ c: 'maximize' })).toEqual([['c', 'maximize']]);
    expect(after({ b: 'minimize', a: 'minimize' }).map(([name]) => name)).toEqual(['b', 'a']);
    expect(after({ a: null })).toEqual([['b', { target: 1 }]]);
    expect(after(null)).toEqual([['value', 'minimize']]);
  });

  test('limits merge by side, and noise goes with its metric', () => {
    const { constraints } = updated({}, { constraints: { stress: { min: 1 }, mass: { max: 2 } } });
    expect(constraints).toEqual({ stress: { min: 1, max: 45 }, mass: { max: 2 } });
    const dropped = updated({ noise: { stress: 1, energy: 2 } }, { constraints: { stress: { max: null } } });
    expect([dropped.constraints, dropped.noise]).toEqual([{}, { energy: 2 }]);
  });

  test.each([
    [
      float(1, 9, { step: 2, unit: 'mm' }),
      { type: 'fixed', value: 3 },
      { type: 'fixed', value: 3, unit: 'mm' },
    ],
    [{ type: 'fixed', value: 3 }, int(1, 5), int(1, 5)],
    [float(1, 9, { log: true }), { type: 'int' }, int(1, 9, { log: true })],
    [
      { ...choice('a', 'b'), descriptors: { a: [1], b: [2] } },
      { type: 'ordinal' },
      { type: 'ordinal', values: ['a', 'b'] },
    ],
    [
      { ...choice('a', 'b'), descriptors: { a: [1], b: [2] } },
      { values: ['c', 'b'], descriptors: { c: [3] } },
      { ...choice('c', 'b'), descriptors: { b: [2], c: [3] } },
    ],
    [
      { type: 'fidelity', values: [1, 2, 3], costs: [1, 4, 9] },
      { values: [1, 3] },
      { type: 'fidelity', values: [1, 3], costs: [1, 9] },
    ],
    [float(1, 9, { when: 'ribs > 2', otherwise: 0 }), { when: null }, float(1, 9)],
  ])('%j with %j', (p, patch, expected) => {
    expect(updated({ space: { ...BRACKET.space, p } }, { space: { p: patch } }).space.p).toEqual(expected);
  });

  test('a derived metric or an algorithm of another kind keeps nothing of the old one', () => {
    const derived = { d: { series: 'load', measured: [1, 2], error: 'mae' } };
    const after = (d) => updated({ derived }, { derived: { d } }).derived.d;
    expect([{ measured: [3] }, { reduce: 'max' }, { formula: 'mass' }].map(after)).toEqual([
      { series: 'load', measured: [3], error: 'mae' },
      { series: 'load', reduce: 'max' },
      { formula: 'mass' },
    ]);
    const more = { constraints: {}, algorithm: { name: 'jade', populationSize: 8 } };
    expect(
      [{ name: 'powell' }, { populationSize: 9 }].map((algorithm) => updated(more, { algorithm }).algorithm),
    ).toEqual([{ name: 'powell' }, { name: 'jade', populationSize: 9 }]);
  });

  test.each([
    [
      { space: { fillet: float(0, 4) } },
      'space.fillet: trial 0 has no value for this new parameter. Give "previously"',
    ],
    [{ space: { coat: { ...choice('none', 'zinc'), previously: 'Zinc' } } }, 'Did you mean "zinc"?'],
    [
      { space: { fillet: float(0, 4, { previously: 'none' }) } },
      'space.fillet.previously: "none" cannot be used',
    ],
    [{ space: { alloy: float(0, 1) } }, 'which is not a number. Give the new parameter another name'],
    [{ space: { widht: null } }, 'Did you mean "width"?'],
    [{ space: { width: null }, require: ['width > 12'] }, 'require[0]'],
    [{ algorithm: 'powell' }, 'cannot honour constraints'],
    [{ algorithm: { name: 'auto', depth: 1 } }, 'has no option "depth"'],
    [{ derived: { cost: { formula: 'cost + 1' } } }, 'circle'],
    [{ seed: 9 }, 'a study keeps its seed'],
  ])('%j is refused, and alters nothing', (update, text) => {
    const study = searched({}, bracket, 2);
    const before = JSON.stringify(study);
    expect(refusal(() => study.update({ budget: 99, ...update }, { source: 'old' })).message).toContain(text);
    expect(JSON.stringify(study)).toBe(before);
  });
});

test('many changes in one are spelt out, with what follows, beforehand and afterwards', () => {
  const study = Study.create({ ...BRACKET, algorithm: 'random' });
  study.add({ width: 11, ribs: 4, alloy: 'steel' }, { energy: 1, stress: 30, mass: 1 });
  study.add({ width: 13, ribs: 4, alloy: 'brass' }, { energy: 2, stress: 30, mass: 1 });
  study.add({ width: 14, ribs: 4, alloy: 'steel' }, { energy: 3, stress: 40, mass: 1 });
  study.add({ width: 15, ribs: 4, alloy: 'steel' }, { energy: 4, stress: 30 });
  study.add({ width: 16, ribs: 4, alloy: 'steel' }, { energy: 5, stress: 30, mass: 1 });
  const update = {
    constraints: { stress: { max: 35 } },
    require: ['width > 12'],
    derived: { cost: { formula: '0.4 * energy' } },
    objectives: { cost: 'minimize', mass: 'minimize' },
    space: { alloy: { values: ['steel', 'titanium'] }, fillet: float(0, 4, { previously: 1 }) },
  };
  const changes = [
    'The aim is now to minimize cost, minimize mass (was to minimize energy).',
    'The limit on stress is now at most 35 (was at most 45).',
    'Derived metric cost is new: 0.4 * energy.',
    'Parameter alloy gains "titanium".',
    'Parameter alloy loses "aluminium", "brass".',
    'Parameter fillet is new: from 0 to 4, previously 1.',
    'Requirement added: width > 12.',
  ];
  const effects = [
    '1 trial breaks a limit now.',
    '2 trials lie outside the space now, and can only inform the model.',
    '1 trial lacks mass, and cannot be the best until it is amended.',
    'The best is now trial 4, with cost 2 (was trial 0, with energy 1).',
    'The front now has 1 trial.',
  ];
  expect(study.preview({ ...update, budget: 9 })).toEqual({
    changes: [...changes, 'The budget is now 9 (was 60).'],
    effects,
  });
  study.update(update);
  study.update({ budget: 9, labels: { cost: 'Cost' }, space: { width: { unit: 'mm' } } });
  expect(study.revisions).toEqual([{ at: expect.any(Number), trials: 5, changes, effects }]);
  expect(study.trial(1).params).toEqual({ width: 13, ribs: 4, alloy: 'brass', fillet: 1 });
  expect(study.ask().params).toHaveProperty('fillet');
});

test('any change that is undone, even after a save, gives the old views back', () => {
  const first = searched();
  first.tell(first.ask().id, { energy: 1, stress: null });
  first.tell(first.ask().id, { energy: 0.5 }, { partial: true });
  const { params } = first.trial(0);
  const expected = [views(first), first.predict(params)];
  const others = { fillet: null, mesh: null };
  const plain = { step: null, log: null, when: null };
  const { width, ribs, alloy } = BRACKET.space;
  const undo = {
    ...BRACKET,
    space: { width: { ...width, ...plain }, ribs: { ...ribs, ...plain }, alloy, ...others },
    constraints: { stress: { min: null, max: 45 }, noise: null },
    ...{ derived: null, require: null, noise: null, candidates: null },
  };
  for (const update of UPDATES.filter(({ space }) => space?.ribs !== null)) {
    let study = reload(first);
    study.update(update);
    study = reload(study);
    study.update(undo);
    const seen = views(study);
    if (!update.space?.fillet && !update.space?.mesh)
      expect(seen, JSON.stringify(update)).toEqual(expected[0]);
    if (update.space?.alloy) expect(study.predict(params)).toEqual(expected[1]);
  }
});

describe('a parameter', () => {
  test('that is dropped and returns has its values again, and those between take its previously', () => {
    const study = searched();
    const { trials } = study;
    study.update({ space: { ribs: null } });
    expect([study.trial(0).params.ribs, study.trial(0).formerParams]).toEqual([
      undefined,
      { ribs: trials[0].params.ribs },
    ]);
    spend(study, bracket, 1);
    const again = reload(study);
    expect(refusal(() => again.update({ space: { ribs: int(1, 4) } })).message).toContain(
      'trial 12 has no value',
    );
    again.update({ space: { ribs: int(1, 4, { previously: 2 }) } });
    expect([again.trials.slice(0, 12), again.trial(12).params.ribs]).toEqual([trials, 2]);
  });

  test('that is added reaches pending and enqueued points, and its previously can be corrected', () => {
    const study = searched({}, bracket, 1);
    study.ask();
    study.enqueue({ width: 12, ribs: 1, alloy: 'steel' });
    study.update({ space: { fillet: float(0, 4, { previously: 1 }) } });
    expect(study.ask().params).toEqual({ width: 12, ribs: 1, alloy: 'steel', fillet: 1 });
    const again = reload(study);
    again.update({ space: { fillet: { previously: 2 } } });
    again.update({ space: { fillet: { previously: null } } });
    expect([again.trials.map(({ params }) => params.fillet), again.revisions.length]).toEqual([[2, 2, 1], 2]);
  });

  test('needs no previously where it was switched off, or is a constant or a fidelity', () => {
    const study = searched({ algorithm: 'auto' }, bracket, 1);
    study.update({
      space: {
        alloy: { values: ['steel', 'aluminium', 'brass', 'titanium'] },
        grade: int(1, 5, { when: "alloy == 'titanium'", otherwise: 0 }),
        span: { type: 'fixed', value: 3 },
        mesh: { type: 'fidelity', values: ['coarse', 'fine'], costs: [1, 8] },
      },
    });
    expect([study.trial(0).params, study.spent]).toMatchObject([{ grade: 0, span: 3, mesh: 'fine' }, 8]);
  });

  test.each([
    ['loses a level', { alloy: { values: ['brass', 'steel'] } }],
    ['is fixed at a level', { alloy: { type: 'fixed', value: 'steel' } }],
    ['is fixed at a number', { width: { type: 'fixed', value: 15 } }],
    ['becomes a choice of numbers', { width: choice(12, 15, 18) }],
  ])('that %s is still modelled at its true settings', (_, space) => {
    const study = searched({}, bracket, 30);
    study.update({ space, algorithm: 'auto' });
    for (const { params, metrics } of study.trials)
      expect(study.predict(params).energy.mean).toBeCloseTo(metrics.energy, 0);
    const { params, metrics } = study.recommendation;
    expect(metrics.energy.mean).toBeCloseTo(bracket(params).energy, 0);
    expect(
      spend(study, bracket, 2).filter((one) => study.space.whyNotOffered(study.space.read(one))),
    ).toEqual([]);
  });

  test('that turns logarithmic keeps its trials at 0 and below', () => {
    const study = Study.create({ space: { x: float(-1, 4), y: float(0, 1) }, seed: 1 });
    for (const x of [-1, 0, 1, 2, 4]) study.add({ x, y: 0.5 }, x ** 2);
    study.update({ space: { x: { low: 0.5, log: true } } });
    expect([study.best.id, study.archive.size, reload(study).trials]).toEqual([2, 3, study.trials]);
    expect(study.predict({ x: -1, y: 0.5 }).value.mean).toBeCloseTo(1, 1);
    expect(study.ask().params.x).toBeGreaterThanOrEqual(0.5);
  });
});

describe('a metric that is newly needed', () => {
  const LIGHT = { constraints: { mass: { max: 20 } } };

  test('leaves the old trials complete, and out of the running until they are amended', () => {
    const study = searched({}, without);
    const { best } = study;
    study.update(LIGHT);
    expect([study.best, study.counts.complete, study.warnings]).toEqual([
      undefined,
      12,
      [{ code: 'METRIC_LACKING', message: expect.stringContaining('12 trials lack mass') }],
    ]);
    expect(study.trial(best.id)).toEqual({ ...best, feasible: false, lacks: ['mass'] });
    study.amend(best.id, { mass: 3 }, { partial: true });
    expect(reload(study).best).toEqual({ ...best, metrics: { ...best.metrics, mass: 3 } });
  });

  test('is excused in a trial that was pending, and in no later one', () => {
    const study = searched({}, without, 0);
    const early = study.ask();
    study.update(LIGHT);
    expect(refusal(() => study.tell(early.id, { energy: 1, stress: 1, Mass: 1 })).message).toContain(
      'Did you mean',
    );
    const again = reload(study);
    again.tell(early.id, without(early.params));
    expect([again.trial(0).lacks, codesOf(again)]).toEqual([['mass'], ['METRIC_LACKING']]);
    expect(refusal(() => again.tell(again.ask().id, without(early.params))).code).toBe('INVALID_RESULT');
  });

  test('lets a finite space be searched again', async () => {
    const study = Study.create({ space: { n: int(1, 4) } });
    await optimize(study, ({ n }) => n);
    study.update(LIGHT);
    const { best } = await optimize(study, ({ n }) => ({ value: n, mass: 40 / n }));
    expect([best.params, study.trials.length]).toEqual([{ n: 2 }, 8]);
  });

  test('may be a series that was too short for the new measured data', () => {
    const derived = { misfit: { series: 'load', measured: [1, 2, 3], error: 'mae' } };
    const study = searched({ derived, objectives: { misfit: 'minimize' } }, bracket, 2);
    study.update({ derived: { misfit: { measured: [1, 2, 3, 4] } } });
    study.amend(0, { stress: 1 }, { partial: true });
    expect(study.trial(0)).toMatchObject({ state: 'complete', lacks: ['load'] });
    study.amend(0, { load: [1, 2, 3, 8] }, { partial: true });
    expect(study.best.value).toBe(1);
  });

  test("may be missing from a source's results, unless all are", () => {
    const study = searched({ algorithm: 'auto' }, bracket, 0);
    const params = { width: 12, ribs: 1, alloy: 'steel' };
    expect(study.add(params, { energy: 4 }, { source: 'old' })).toMatchObject({
      state: 'complete',
      value: 4,
      lacks: ['stress'],
    });
    expect(refusal(() => study.add(params, { mass: 4 }, { source: 'old' })).code).toBe('INVALID_RESULT');
    expect(reload(study).trials).toEqual(study.trials);
  });
});

test('a metric that is no longer needed neither fails a trial nor keeps it waiting', () => {
  const study = searched({}, bracket, 0);
  study.tell(study.ask().id, { energy: 2, stress: NaN });
  study.tell(study.ask().id, { energy: 1 }, { partial: true });
  study.fail(study.ask().id, 'diverged', { metrics: { energy: 0 } });
  const events = [];
  study.events.subscribe(({ type, trial }) => events.push([type, trial?.id]));
  study.update({ constraints: null });
  expect(events).toEqual([
    ['updated', undefined],
    ['completed', 1],
  ]);
  expect([study.trials.map(({ state }) => state), study.best.id]).toEqual([
    ['complete', 'complete', 'failed'],
    1,
  ]);
});

test.each([
  [{}, ['old', 'old', 'old'], 0],
  [{ keepPending: true }, ['old', 'old', undefined], 1],
])('with %j, the trials so far become a source and leave the budget', (options, sources, spent) => {
  const study = searched({}, bracket, 2);
  const { id, params } = study.ask();
  study.update({}, { source: 'old', ...options });
  expect([study.trials.map(({ source }) => source), study.spent, study.best]).toEqual([
    sources,
    spent,
    undefined,
  ]);
  study.tell(id, bracket(params));
  expect([reload(study).trials, reload(study).spent]).toEqual([study.trials, spent]);
});

test('a batch that throws takes back a change of the question', () => {
  const study = searched();
  const before = JSON.stringify(study);
  const change = () => {
    study.update({ algorithm: 'auto', space: { alloy: null } }, { source: 'old' });
    study.tell(99, 1);
  };
  expect(refusal(() => study.batch(change)).code).toBe('UNKNOWN_TRIAL');
  expect(JSON.stringify(study)).toBe(before);
});

test('a stall is counted afresh under a new question', () => {
  const study = searched({ stop: { stall: 3 } }, bracket, 60);
  expect(study.stopReason).toBe('stall');
  study.update({ require: ['width > 10.01'] });
  expect([study.status, reload(study).status]).toEqual(['ready', 'ready']);
});

test('a best that is no longer on the list still counts, and that is said', () => {
  const study = Study.create({ space: { conc: { type: 'ordinal', values: [1, 2, 4] } } });
  study.add({ conc: 2 }, 0);
  expect(study.preview({ space: { conc: { values: [1, 4] } } }).effects).toEqual([
    'The best is still trial 0, with value 0.',
    expect.stringContaining('It could not be suggested now, since conc is 2, between its values'),
  ]);
});

test('a target to stop at is doubted under a new objective', () => {
  const study = searched({ stop: { target: 0 } });
  study.update({ objectives: { mass: 'minimize' } });
  expect(study.warnings).toEqual([
    { code: 'LIKELY_MISTAKE', message: expect.stringContaining('stop.target is still 0') },
  ]);
});

describe('the lines of an update', () => {
  function begun() {
    const study = Study.create({ space: { T: { type: 'float', low: 20, high: 90, unit: '°C' } }, seed: 1 });
    study.add({ T: 80 }, 1);
    study.enqueue({ T: 70 });
    study.ask();
    return study;
  }

  test('name the pending trials that it excludes', () => {
    expect(begun().preview({ space: { T: { high: 50 } } }).effects).toEqual([
      '1 trial lies outside the space now, and can only inform the model.',
      'Still pending, but outside the space now: trial 1. Retract what is not to be evaluated.',
      'No trial can be the best now (was trial 0, with value 1).',
    ]);
  });

  test('say that another unit converts nothing', () => {
    expect(begun().preview({ space: { T: { unit: 'K' } } }).changes[0]).toMatch(
      'converts no recorded number',
    );
  });

  test('do not leave "previously" as the only remedy for a new name', () => {
    const space = { T: null, heat: { type: 'float', low: 20, high: 90 } };
    expect(() => begun().preview({ space })).toThrow('If it is a new name for T, keep the old name');
  });
});
