import { describe, expect, test } from 'vitest';
import { BUILT_IN_ALGORITHMS } from '../../src/algorithms/built-in.js';
import { FitnessTree, RandomSearch } from '../../src/entries/index.js';
import { openStudy, readStudy } from '../../src/entries/node.js';
import { scratch } from '../store/folders.js';
import { bowl, choice, create, Diagonal, float, int, plain, reload, spend } from '../support/studies.js';

/** A user's own class, which hands out the very tree that steers it. */
class Greedy extends Diagonal {
  constructor(options) {
    super(options);
    this.tree = options.tree
      ? FitnessTree.fromJSON(options.tree)
      : new FitnessTree({ bounds: options.bounds });
    this.points = options.points ?? [];
  }

  static fromJSON({ tree, ...rest }) {
    return Object.assign(new Greedy({ ...rest, tree }), rest);
  }

  get surrogates() {
    return { archive: this.tree };
  }

  ask() {
    const { id, x } = super.ask();
    this.points[id] = x.map((at, i) => (at + (this.tree.best?.x[i] ?? 0)) / 2);
    return { id, x: this.points[id] };
  }

  tell(id, value) {
    this.add(this.points[id], value);
  }

  add(x, value) {
    this.tree.add(x, value);
  }
}

/** The same habit in a class built on one of ours. */
class Recording extends RandomSearch {
  tree = new FitnessTree({
    bounds: [
      [-1, 1],
      [-1, 1],
    ],
  });

  static fromJSON({ base, tree }) {
    return Object.assign(super.fromJSON(base), { tree: FitnessTree.fromJSON(tree) });
  }

  get surrogates() {
    return { archive: this.tree };
  }

  toJSON() {
    return { base: super.toJSON(), tree: this.tree.toJSON() };
  }
}

const OPTIONS = { algorithms: { greedy: Greedy, recording: Recording } };

/** Overwrites every number that can be reached from `value`. */
function scribble(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  for (const key of Object.keys(value)) {
    if (typeof value[key] === 'number') Reflect.set(value, key, 0.123);
    else scribble(value[key], seen);
  }
}

/** Reads all that a study shows of its search, and changes it as a user could. */
function meddle(study) {
  for (const model of [study.archive, ...Object.values(study.surrogates)]) {
    scribble([model.toJSON(), model.size && model.cells?.(), model.best]);
    model.add?.([0.5, -0.25], -1000);
    scribble(model.bounds);
  }
  scribble([study.paramsAt([0, 0]), study.trialsAt([0, 0]), study.coordinates({ x: 1, y: 1 })]);
}

const withoutTimes = (study) =>
  JSON.stringify(study, (key, value) => (/At$|^at$|^checksum$/.test(key) ? 0 : value));

test.each([...Object.keys(BUILT_IN_ALGORITHMS), ...Object.keys(OPTIONS.algorithms)])(
  'reading and changing copies never alters a study that runs %s',
  (algorithm) => {
    const [watched, twin] = [0, 1].map(() => create({ algorithm, budget: 200 }, OPTIONS));
    const steps = [
      ...Array(4).fill((study) => spend(study, bowl, 3)),
      (study) => study.ask(),
      (study) => study.amend(2, 0.5),
      (study) => study.tell(12, 7),
      (study) => spend(study, bowl, 2),
      (study) => study.retract(4),
      (study) => study.add({ x: 1, y: 1 }, NaN),
      (study) => spend(study, bowl, 2),
      (study) => study.update({ space: { x: { high: 9 } } }),
      (study) => spend(study, bowl, 3),
    ];
    for (const step of steps) {
      step(watched);
      step(twin);
      meddle(watched);
      expect(withoutTimes(watched)).toBe(withoutTimes(twin));
      expect(watched.archive.toJSON()).toEqual(twin.archive.toJSON());
    }
    expect(watched.warnings).toEqual(twin.warnings);
  },
);

test.each([
  ['auto', 'gaussianProcess', 14],
  ['trust-region', 'trustRegion', 9],
  ['eda-ls', 'histogram', 200],
])(
  '%s shows its %s, also while it waits to be rebuilt, and changing that alters nothing',
  (algorithm, name, trials) => {
    const [watched, twin] = [0, 1].map(() => create({ algorithm, budget: 3000 }));
    for (const study of [watched, twin]) spend(study, bowl, trials);
    expect(watched.surrogates).toHaveProperty(name);
    meddle(watched);
    expect(spend(watched, bowl, 3)).toEqual(spend(twin, bowl, 3));
    for (const study of [watched, twin]) study.retract(0);
    expect(watched.surrogates).toHaveProperty(name);
    meddle(watched);
    expect(spend(watched, bowl, 3)).toEqual(spend(twin, bowl, 3));
  },
);

test('a copy stays as it was while the study goes on', () => {
  const study = create({ algorithm: 'greedy' }, OPTIONS);
  spend(study, bowl, 3);
  const copies = [study.archive, study.surrogates.archive];
  spend(study, bowl, 3);
  expect([...copies, study.archive, study.surrogates.archive].map(({ size }) => size)).toEqual([3, 3, 6, 6]);
});

describe.each(['auto', 'hdea', 'hdea-pc', 'greedy'])('the archive that %s searches on', (algorithm) => {
  test('follows an amendment and a retraction at once, and survives a reload', () => {
    const study = create({ algorithm, objectives: { gain: 'maximize' } }, OPTIONS);
    spend(study, bowl, 6);
    study.amend(1, 1000);
    study.retract(2);
    for (const each of [study, reload(study, OPTIONS)]) {
      const { size, best } = each.surrogates.archive;
      expect([size, best.value, each.trialsAt(best.x)]).toMatchObject([5, -1000, [{ id: 1 }]]);
    }
  });

  test.each([
    ['a grid', { space: { x: int(-5, 5), y: float(-5, 5, { step: 0.5 }) } }],
    [
      'logarithms and choices',
      { space: { x: float(0.01, 5, { log: true }), y: int(1, 99, { log: true }), z: choice('a', 'b', 'c') } },
    ],
    ['a requirement on a grid', { space: { x: int(-9, 9), y: int(-9, 9) }, require: ['x + y <= -3'] }],
    ['a requirement', { require: ['x * y >= 2'] }],
    ['a mixture', { require: ['x + y == 1'] }],
  ])('leads to the trials under %s', (_, more) => {
    const study = create({ algorithm, ...more }, OPTIONS);
    spend(study, bowl, 12);
    const cells = study.surrogates.archive.cells().filter(({ value }) => value < Infinity);
    expect(cells.length).toBeGreaterThan(5);
    for (const { x, value } of cells) expect(study.trialsAt(x)).toMatchObject([{ value }]);
  });

  test('leads to trials that were repeated, failed, added or set elsewhere', () => {
    const study = create(
      { algorithm, space: { x: float(-5, 5, { step: 1 }), y: float(0.1, 0.7) }, noise: true },
      OPTIONS,
    );
    study.add({ x: 1, y: 0.3 }, 1);
    study.add({ x: 1, y: 0.3 }, 3);
    study.add({ x: 0.25, y: 1 / 3 }, 4);
    study.add({ x: 7, y: -60 }, 5);
    study.add({ x: 2, y: 0.2 }, NaN);
    study.enqueue({ x: 3, y: 0.6 });
    spend(study, bowl, 2);
    // Greedy does not look at where a trial was really made.
    if (algorithm !== 'greedy') study.tell(study.ask().id, 6, { params: { x: -1.5 } });
    const traced = study.surrogates.archive.cells().map(({ x }) => study.trialsAt(x).map(({ id }) => id));
    expect(traced).not.toContainEqual([]);
    expect(traced[0].slice(0, 2)).toEqual([0, 1]);
    // hdea keeps no point that lies outside its bounds.
    const kept = study.trials.map(({ id }) => id).filter((id) => id !== 3 || !algorithm.startsWith('hdea'));
    expect(traced.flat().sort()).toEqual(kept);
  });
});

test('a class without surrogates has none, and nor has a study that is only read', async () => {
  expect(create({ algorithm: 'mine' }, { algorithms: { mine: Diagonal } }).surrogates).toEqual({});
  const study = await openStudy(scratch(), plain({ algorithm: 'greedy' }), OPTIONS);
  spend(study, bowl, 3);
  await study.close();
  const view = await readStudy(study.folder);
  expect([study.surrogates.archive.size, view.surrogates, view.archive.size]).toEqual([3, {}, 3]);
});
