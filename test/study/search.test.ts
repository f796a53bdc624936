import { describe, expect, test } from 'vitest';
import { RandomSearch } from '../../src/entries/index.js';
import { bowl, create, Diagonal, float, int, refusal, reload, spend } from '../support/studies.js';

/** A study whose algorithm shows what it has been told. `heard()` gives that of the latest one built. */
function spied(more = {}) {
  let latest;
  class Spy extends RandomSearch {
    heard = [];

    constructor(options) {
      super(options);
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      latest = this;
    }

    absorb(observation) {
      this.heard.push(observation);
    }
  }
  const study = create({ ...more, algorithm: 'spy' }, { algorithms: { spy: Spy } });
  return { study, heard: () => latest.heard, options: () => latest.options };
}

describe('what the algorithm is told', () => {
  test('objectives minimized, an excess for each limit, errors and noise in that order', () => {
    const { study, heard, options } = spied({
      objectives: { gain: 'maximize', cost: 'minimize' },
      constraints: { load: { min: 1, max: 4 } },
      noise: { gain: true, load: 0.5 },
    });
    study.tell(study.ask().id, { gain: 7, cost: 2, load: 5 }, { standardErrors: { cost: 0.1 } });
    expect(options().problem).toMatchObject({
      objectives: 2,
      constraints: 2,
      noise: ['unknown', 0, 0.5, 0.5],
    });
    expect(heard()).toMatchObject([
      { value: -7, otherValues: [2], constraints: [-4, 1], standardErrors: [0, 0.1, 0, 0] },
    ]);
  });

  test('2.537 was asked for and 2.5 weighed out: the model and best use 2.5, and the trial keeps both', () => {
    const { study, heard } = spied();
    study.enqueue({ x: 2.537, y: 0 });
    study.tell(study.ask().id, 1, { params: { x: 2.5 }, notes: 'balance 2' });
    expect(heard()).toMatchObject([{ x: [0.5, 0], value: 1 }]);
    const expected = { params: { x: 2.5, y: 0 }, suggested: { x: 2.537, y: 0 }, notes: 'balance 2' };
    expect(study.best).toMatchObject(expected);
    study.amend(0, 2);
    expect(study.best).toMatchObject({ ...expected, value: 2 });
  });

  test.each([
    ['amended', (study) => study.amend(1, 9), [1, 9, 3]],
    ['retracted', (study) => study.retract(1), [1, 3]],
    ['amended into a failure', (study) => study.amend(1, new Error('leak')), [1, Infinity, 3]],
  ])('-999 was told by mistake, then %s: best and the model forget it', (_, correct, values) => {
    const { study, heard } = spied();
    for (const value of [1, -999, 3]) study.tell(study.ask().id, value);
    const out = study.ask();
    correct(study);
    expect(study.best.value).toBe(1);
    study.ask();
    study.tell(out.id, 4);
    expect(heard().map(({ value }) => value)).toEqual([...values, 4]);
  });

  test('a late result revives a failed trial, and a retracted one', () => {
    const study = create({ budget: 5 });
    study.fail(study.ask().id, 'timed out');
    study.retract(study.ask().id);
    study.amend(0, 2);
    study.amend(1, 1);
    expect(study.trials.map(({ state, reason }) => [state, reason])).toEqual([
      ['complete', undefined],
      ['complete', undefined],
    ]);
    expect([study.best.id, study.remaining]).toEqual([1, 3]);
  });

  test('fifteen results added first are heard of, and not suggested again', () => {
    const { study, heard } = spied({ space: { i: int(1, 20) } });
    for (let i = 1; i <= 15; i++) study.add({ i }, i);
    expect(heard()).toHaveLength(15);
    expect(
      spend(study, () => 0)
        .map(({ i }) => i)
        .sort(),
    ).toEqual([16, 17, 18, 19, 20]);
  });
});

describe('changes midway', () => {
  test('a budget of 30 raised to 50 gives the 20 trials that a budget of 50 would have', () => {
    const study = create({ algorithm: 'trust-region', budget: 30 });
    const first = spend(study);
    study.update({ budget: 50 });
    expect([...first, ...spend(study)]).toEqual(spend(create({ algorithm: 'trust-region', budget: 50 })));
    study.update({ budget: null });
    expect(study.remaining).toBe(Infinity);
  });

  test('a range is narrowed, then widened: all trials are kept, and new ones and best obey it', () => {
    const study = create({ algorithm: 'trust-region' });
    spend(study, bowl, 20);
    study.enqueue({ x: 0, y: 0 });
    const wide = study.best;
    study.update({ space: { x: float(3, 5) } });
    expect(study.warnings).toMatchObject([{ code: 'OUTSIDE_SPACE' }]);
    expect(spend(study, bowl, 20).every(({ x }) => x >= 3)).toBe(true);
    expect(study.best.params.x).toBeCloseTo(3);
    expect(reload(study).trials).toEqual(study.trials);
    study.update({ space: { x: { low: -9 } } });
    expect([study.best, study.trials.length]).toEqual([wide, 40]);
  });

  test('a result from outside the range is kept with a warning, and is not the best', () => {
    const study = create({
      space: { a: float(0, 1, { step: 0.1 }), b: float(0, 1) },
      require: ['a + b == 1'],
    });
    study.add({ a: 0.333, b: 0.666 }, 5);
    study.add({ a: 1.5, b: -0.5 }, 1);
    study.add({ a: 0.1 + 0.2, b: 0.2 }, 2);
    expect(study.trials.map(({ feasible, params }) => [feasible, params.a])).toEqual([
      [true, 0.333],
      [false, 1.5],
      [false, 0.3],
    ]);
    expect(study.warnings).toHaveLength(2);
  });

  test('enqueued points come first, in order, even if they repeat', () => {
    const study = create({ algorithm: 'powell' });
    const points = [
      { x: 0.1, y: 0.2 },
      { x: 0.1, y: 0.2 },
      { x: 5, y: -5 },
    ];
    study.ask();
    expect([study.ask(), study.status]).toEqual([undefined, 'waiting']);
    for (const params of points) study.enqueue(params);
    expect(reload(study).queue).toEqual(points);
    expect(points.map(() => study.ask().params)).toEqual(points);
  });
});

describe('the last guard', () => {
  test.each(['random', 'trust-region', 'eda-ls'])(
    'every suggestion of %s obeys a mixture and a product',
    (algorithm) => {
      const space = { a: float(0, 1), b: float(0, 1), c: float(0, 1) };
      const study = create({ space, algorithm, budget: 60, require: ['a + b + c == 1', 'a * b <= 0.1'] });
      const asked = spend(study, ({ a, b }) => (a - 0.5) ** 2 + (b - 0.5) ** 2);
      expect(asked.filter(({ a, b, c }) => Math.abs(a + b + c - 1) < 1e-13 && a * b <= 0.1)).toHaveLength(60);
    },
  );

  test.each([1, -1])('a log range with the optimum at an end (%d) is reached and never left', (sign) => {
    const study = create({
      space: { rate: float(0.0001, 0.2, { log: true }) },
      algorithm: 'trust-region',
      budget: 30,
    });
    expect(spend(study, ({ rate }) => sign * rate).every(({ rate }) => rate >= 0.0001 && rate <= 0.2)).toBe(
      true,
    );
    expect(study.best.params.rate).toBe(sign > 0 ? 0.0001 : 0.2);
  });
});

describe("a user's own class", () => {
  const using = (Class, more = {}) => create({ ...more, algorithm: 'mine' }, { algorithms: { mine: Class } });

  test('needs only ask, tell and its saved form, and is passed again on loading', () => {
    const study = using(Diagonal, { budget: 6 });
    spend(study, bowl, 3);
    study.add({ x: 0, y: 1 }, 1);
    const saved = study.toJSON();
    const rest = spend(study);
    expect(spend(reload(saved, { algorithms: { mine: Diagonal } }))).toEqual(rest);
    expect(refusal(() => reload(saved)).code).toBe('UNKNOWN_ALGORITHM');
    study.update({ budget: 9 });
    expect(spend(study).every(({ x, y }) => x === y)).toBe(true);
    expect(new Set(study.trials.map(({ params }) => params.x)).size).toBe(10);
  });

  test('one that repeats itself is answered from the records, unless it asks for a replicate', () => {
    const stuck = (replicate) =>
      class extends Diagonal {
        ask() {
          return { id: this.count++, x: [0, 0], replicate };
        }
      };
    expect(new Set(spend(using(stuck(false), { budget: 4 })).map(({ x }) => x)).size).toBe(4);
    expect(spend(using(stuck(true), { budget: 4 })).map(({ x }) => x)).toEqual([0, 0, 0, 0]);
  });

  test('one that runs out finishes the study', () => {
    class Short extends Diagonal {
      ask() {
        return this.count < 3 ? super.ask() : undefined;
      }
    }
    const study = using(Short, { budget: 10 });
    expect([spend(study).length, study.stopReason]).toEqual([3, 'algorithm']);
  });

  test('one that throws costs no result, and a bad point is named', () => {
    class Brittle extends Diagonal {
      tell() {
        throw new Error('singular');
      }
    }
    const study = using(Brittle);
    study.tell(study.ask().id, 1);
    expect(study.best.value).toBe(1);
    expect(study.warnings).toMatchObject([
      { code: 'ALGORITHM_REBUILT', message: expect.stringContaining('singular') },
    ]);
    class Wild extends Diagonal {
      ask() {
        return { id: 0, x: [NaN, 0] };
      }
    }
    expect(refusal(() => using(Wild).ask()).message).toContain('2 finite numbers');
  });
});
