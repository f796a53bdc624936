import { describe, expect, test, vi } from 'vitest';
import { Study } from '../../src/entries/index.js';
import { bowl, create, float, int, refusal, reload, spend } from '../support/studies.js';

const ask = (study, count) => Array.from({ length: count }, () => study.ask());

describe('results', () => {
  test('told in any order, each lands on its own trial', () => {
    const study = create();
    const [a, b, c] = ask(study, 3);
    study.tell(c.id, 3);
    const d = study.ask();
    expect(study.pending.map(({ id }) => id)).toEqual([a.id, b.id, d.id]);
    study.tell(a.id, 1);
    study.tell(d.id, 4);
    study.tell(b.id, 2);
    expect(study.trials).toMatchObject(
      [a, b, c, d].map((trial, i) => ({ ...trial, value: i + 1, state: 'complete', origin: 'asked' })),
    );
    expect(study.best.id).toBe(a.id);
  });

  test('the same twice changes nothing; a different one, or an unknown id, throws', () => {
    const study = create();
    ask(study, 2);
    study.tell(0, 5, { standardErrors: 0.1 });
    study.fail(1, 'no mesh');
    const before = JSON.stringify(study);
    study.tell(0, { value: 5 });
    study.fail(1, 'no mesh');
    const conflicts = [
      () => study.tell(0, 6),
      () => study.fail(0, 'late'),
      () => study.tell(1, 6),
      () => study.tell(0, 5, { params: { x: 0 } }),
    ];
    for (const call of conflicts)
      expect(refusal(call)).toMatchObject({
        code: 'CONFLICTING_RESULT',
        message: expect.stringContaining('amend'),
      });
    for (const id of [2, -1, 0.5, '0', 'length', undefined])
      expect(refusal(() => study.tell(id, 1)).code).toBe('UNKNOWN_TRIAL');
    expect(JSON.stringify(study)).toBe(before);
  });

  test.each([
    [NaN, 'NaN'],
    [Infinity, 'Infinity'],
    [-Infinity, '-Infinity'],
    [undefined, 'undefined'],
    [null, 'null'],
    [new Error('diverged'), 'diverged'],
    [{ value: -Infinity, steps: 3 }, 'value is -Infinity'],
  ])('%s is a failed trial with its reason, never the best, and kept through a save', (result, reason) => {
    const study = create();
    study.tell(study.ask().id, result);
    for (const each of [study, reload(study)]) {
      expect(each.trials[0]).toMatchObject({
        state: 'failed',
        feasible: false,
        reason: expect.stringContaining(reason),
      });
      expect([each.best, each.front, each.trials[0].value]).toEqual([undefined, [], undefined]);
    }
  });

  test('a refused call names the field and changes nothing', () => {
    const study = create({
      space: { x: float(1, 5, { log: true }), n: int(1, 9, { step: 2 }) },
      objectives: { energy: 'minimize' },
      constraints: { load: { max: 1 } },
      require: ['x < n + 3'],
    });
    study.ask();
    const good = { energy: 1, load: 0 };
    const before = JSON.stringify(study);
    for (const [call, text] of [
      [() => study.tell(0, 3), 'energy, load'],
      [() => study.tell(0, '3'), '"3"'],
      [() => study.tell(0, Promise.resolve(good)), 'Await'],
      [() => study.tell(0, { enrgy: 1, load: 0 }), 'Did you mean "energy"?'],
      [() => study.tell(0, { energy: '1', load: 0 }), 'result.energy'],
      [() => study.tell(0, good, { note: 'x' }), 'Did you mean "notes"?'],
      [() => study.tell(0, good, { standardErrors: -1 }), 'standardErrors.energy'],
      [() => study.tell(0, good, { params: { x: -1 } }), 'params.x'],
      [() => study.add({ x: 2 }, good), 'params.n is missing'],
      [() => study.add({ x: 2, n: 1.5 }, good), 'whole'],
      [() => study.add({ x: 2, n: 1, m: 1 }, good), '"m"'],
      [() => study.enqueue({ x: 6, n: 9 }), 'outside its range'],
      [() => study.enqueue({ x: 2, n: 4 }), 'between steps'],
      [() => study.enqueue({ x: 5, n: 1 }), 'x < n + 3'],
      [() => study.update({ budget: 0 }), 'budget'],
      [() => study.update({ seed: 2 }), 'seed'],
      [() => study.update({ space: { n: { step: 0.5 } } }), 'space.n.step'],
      [() => study.update({ space: { nn: { low: 1 } } }), 'Did you mean "n"?'],
      [() => study.update({ space: { x: { low: 4.5 }, n: { high: 1 } } }), 'no point'],
      [() => study.hypervolume([1, 2]), 'reference'],
    ]) {
      expect(refusal(call).message).toContain(text);
    }
    expect(JSON.stringify(study)).toBe(before);
  });

  test('other numbers are kept, and text among them costs a warning, not the result', () => {
    const study = create();
    study.tell(study.ask().id, { value: 1, steps: 7, solver: 'lu' });
    expect(study.best.metrics).toEqual({ value: 1, steps: 7 });
    expect(study.warnings).toMatchObject([{ code: 'METRIC_IGNORED' }]);
  });

  test('what a caller does to its own objects does not reach the study', () => {
    const study = create();
    const { id, params } = study.ask();
    const [x, result] = [params.x, { value: 1 }];
    params.x = 99;
    study.tell(id, result);
    result.value = 99;
    study.trials.pop();
    expect(() => (study.best.metrics.value = 99)).toThrow(TypeError);
    expect(study.trials).toMatchObject([{ params: { x }, value: 1 }]);
  });
});

describe('the best and the front', () => {
  test('-10 is infeasible and 5 is feasible: 5 is the best, and with none feasible there is none', () => {
    const study = create({ constraints: { load: { min: 0, max: 1 } } });
    ask(study, 3);
    study.tell(0, { value: -10, load: 1.5 });
    study.tell(1, { value: -20, load: -1 });
    expect([study.best, study.front]).toEqual([undefined, []]);
    study.tell(2, { value: 5, load: 1 });
    expect(study.best.value).toBe(5);
    expect(study.trials.map(({ feasible }) => feasible)).toEqual([false, false, true]);
  });

  test('two objectives give a front and its volume, in their own directions', () => {
    const study = create({ objectives: { gain: 'maximize', cost: 'minimize' } });
    [
      [3, 4],
      [1, 1],
      [2, 2],
      [1, 2],
      [3, 3],
    ].forEach(([gain, cost], x) => study.add({ x, y: 0 }, { gain, cost }));
    expect(study.front.map(({ id }) => id)).toEqual([1, 2, 4]);
    expect(study.best).toMatchObject({ id: 4, value: 3 });
    expect(study.hypervolume({ gain: 0, cost: 4 })).toBe(6);
    expect(study.hypervolume()).toBeCloseTo(study.hypervolume([0.8, 4.3]));
    study.retract(4);
    expect(study.front.map(({ id }) => id)).toEqual([0, 1, 2]);
  });

  test('the archive and the model follow the trials, and looking changes no suggestion', () => {
    const [study, twin] = [create(), create()];
    for (const each of [study, twin]) spend(each, bowl, 20);
    const { params, value, id } = study.best;
    expect(study.archive.predict(study.coordinates(params))).toBe(value);
    expect(study.predict(params).value.mean).toBeCloseTo(value, 0);
    expect(
      study
        .importance()
        .map(({ parameter }) => parameter)
        .sort(),
    ).toEqual(['x', 'y']);
    expect(bowl(study.recommendation.params)).toBeLessThanOrEqual(value);
    expect(study.ask()).toEqual(twin.ask());
    study.retract(id);
    expect(study.archive.size).toBe(19);
  });
});

describe('stopping', () => {
  test('asked trials spend the budget unless retracted, and added ones do not', () => {
    const study = create({ budget: 2 });
    study.add({ x: 0, y: 0 }, 1);
    ask(study, 2);
    expect([study.ask(), study.status, study.stopReason, study.remaining]).toEqual([
      undefined,
      'waiting',
      undefined,
      0,
    ]);
    study.fail(1, 'crashed');
    study.retract(2);
    expect(spend(study)).toHaveLength(1);
    expect([study.status, study.stopReason]).toEqual(['finished', 'budget']);
    expect(study.counts).toEqual({ pending: 0, complete: 2, failed: 1, retracted: 1 });
  });

  test('a target finishes the study, and a pending trial can still be told', () => {
    const study = create({ objectives: { gain: 'maximize' }, stop: { target: 10 } });
    ask(study, 3);
    study.tell(0, 9.9);
    expect(study.status).toBe('ready');
    study.tell(1, 10);
    expect([study.ask(), study.stopReason]).toEqual([undefined, 'target']);
    study.tell(2, 12);
    expect(study.best.value).toBe(12);
    study.update({ stop: { target: null } });
    expect(study.status).toBe('ready');
  });

  test('a stall counts asked trials in the order their results came, also after a reload', () => {
    const study = create({ stop: { stall: 2 } });
    ask(study, 4);
    [
      [3, 5],
      [2, 6],
      [0, 4],
      [1, 4],
    ].forEach(([id, value]) => study.tell(id, value));
    study.add({ x: 0, y: 0 }, 9);
    for (const each of [reload(study), study]) {
      expect(spend(each, () => NaN)).toHaveLength(1);
      expect(each.stopReason).toBe('stall');
    }
  });

  test('a deadline finishes the study when it passes', ({ onTestFinished }) => {
    vi.useFakeTimers({ now: Date.parse('2030-01-31T17:00:00Z') });
    onTestFinished(() => void vi.useRealTimers());
    const study = create({ stop: { deadline: new Date('2030-01-31T18:00:00Z') } });
    expect(study.ask()).toBeDefined();
    vi.advanceTimersByTime(3_600_000);
    expect([study.ask(), reload(study).stopReason]).toEqual([undefined, 'deadline']);
    study.update({ stop: { deadline: '2030-01-31T20:00:00+01:00' } });
    expect(study.status).toBe('ready');
  });

  test('a finite space counts what is allowed and what was added, and a retracted point comes back', () => {
    const study = create({ space: { i: int(1, 4), j: int(1, 4) }, require: ['i < j'] });
    study.add({ i: 1, j: 2 }, 0);
    study.add({ i: 2, j: 1 }, 0);
    expect(spend(study, () => 1)).toHaveLength(5);
    expect(study.stopReason).toBe('exhausted');
    study.retract(4);
    expect(spend(study, () => 1)).toEqual([study.trial(4).params]);
    study.update({ space: { j: { high: 5 } } });
    expect(spend(study, () => 1).map(({ j }) => j)).toEqual([5, 5, 5, 5]);
  });

  test('a space of constants has one trial', () => {
    const study = Study.create({ space: { x: float(2, 2), mode: { type: 'fixed', value: 'fast' } } });
    expect(spend(study, () => 1)).toEqual([{ x: 2, mode: 'fast' }]);
    expect(reload(study).stopReason).toBe('exhausted');
  });
});

describe('events and batches', () => {
  test('each change is announced after it is made, and earlier warnings reach a late subscriber', () => {
    const study = create({ algorithm: 'eda-ls', budget: 10 });
    const seen = [];
    study.events.subscribe((event) =>
      seen.push(event.warning?.message ?? `${event.type} ${study.counts.pending}`),
    );
    study.enqueue({ x: 0, y: 0 });
    ask(study, 2);
    study.tell(0, 1);
    study.tell(0, 1);
    study.fail(1, 'no');
    study.amend(1, 2);
    study.add({ x: 1, y: 1 }, 3);
    study.retract(2);
    study.update({ budget: 11 });
    expect(seen).toEqual([
      expect.stringMatching(/too small.*"auto"/),
      'enqueued 0',
      'asked 1',
      'asked 2',
      'completed 1',
      'failed 0',
      'amended 0',
      'added 0',
      'retracted 0',
      'updated 0',
    ]);
  });

  test('changes that one subscriber makes reach the next in order', () => {
    const study = create();
    const seen = [];
    study.events.subscribe(({ type, trial }) => type === 'asked' && study.tell(trial.id, 1));
    study.events.subscribe(({ type }) => seen.push(type));
    study.ask();
    expect(seen).toEqual(['asked', 'completed']);
  });

  test('a batch that throws leaves no trace, and one that ends announces its changes then', () => {
    const study = create({ algorithm: 'trust-region' });
    const seen = [];
    study.events.subscribe(({ type }) => seen.push(type));
    const before = JSON.stringify(study);
    const changes = () => {
      study.tell(study.ask().id, 1);
      study.update({ space: { x: { low: 2 } } });
    };
    expect(refusal(() => study.batch(() => (changes(), study.tell(7, 1)))).code).toBe('UNKNOWN_TRIAL');
    expect(refusal(() => study.batch(async () => changes())).code).toBe('INVALID_ARGUMENT');
    expect([JSON.stringify(study), seen]).toEqual([before, []]);
    const inside = study.batch(() => {
      changes();
      refusal(() => study.batch(() => (study.retract(0), study.retract(7))));
      return seen.length;
    });
    expect([inside, seen, study.counts.complete]).toEqual([0, ['asked', 'completed', 'updated'], 1]);
  });
});

test('a study of constants alone has an archive too', () => {
  const study = create({ space: { x: { type: 'float', low: 2, high: 2 } } });
  study.tell(study.ask()!.id, 7);
  expect(study.archive.best?.value).toBe(7);
});
