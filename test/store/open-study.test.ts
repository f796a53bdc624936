import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { optimize, Study } from '../../src/entries/index.js';
import { openStudy, readStudy } from '../../src/entries/node.js';
import { calls, CALLS, chiller, live, RICH, timeless } from '../support/history.js';
import { bowl, Diagonal, float, PLANE, plain, refusal, spend } from '../support/studies.js';
import { codesOf, contentsOf, journalIn, scratch, snapshotIn } from './folders.js';

/** The files as a crash would leave them now, but for the lock. */
function crashed(study) {
  const copy = scratch(study.folder);
  rmSync(join(copy, 'lock'));
  return copy;
}

async function reopened(folder, definition, use = (study) => study) {
  const study = await openStudy(folder, definition);
  const found = use(study);
  await study.close();
  return found;
}

test.each(['auto', 'eda-ls'])(
  'with %s, after any calls and a crash, a close or a lost snapshot, it goes on bit for bit',
  async (algorithm) => {
    const definition = { ...RICH, algorithm };
    await fc.assert(
      fc.asyncProperty(calls, async (sequence) => {
        const [study, twin] = [await openStudy(scratch(), definition), Study.create(definition)];
        for (const [name, k] of sequence) for (const each of [study, twin]) CALLS[name](each, k);
        const [crash, bare] = [crashed(study), crashed(study)];
        rmSync(snapshotIn(bare));
        const read = await readStudy(study.folder);
        expect([read.trials, read.status, read.queue, read.definition]).toEqual([
          study.trials,
          study.status,
          study.queue,
          study.definition,
        ]);
        await study.close();
        spend(twin, chiller, 3);
        for (const folder of [study.folder, crash, bare]) {
          const again = await reopened(folder, definition, (each) => (spend(each, chiller, 3), each));
          expect(timeless(again.trials)).toEqual(timeless(twin.trials));
          expect(codesOf(again)).not.toContain('ALGORITHM_REBUILT');
        }
      }),
      { seed: 3, numRuns: 4 },
    );
  },
);

test('an algorithm that waited is still waiting when the study is read or opened', async () => {
  const study = await openStudy(scratch(), plain({ algorithm: 'powell' }));
  const { id } = study.ask();
  study.ask();
  expect((await readStudy(study.folder)).status).toBe('waiting');
  const again = await reopened(crashed(study), undefined, (each) => [
    each.status,
    each.tell(id, 1),
    each.ask(),
  ]);
  expect(again).toEqual([study.status, study.tell(id, 1), study.ask()]);
  await study.close();
});

test('the journal keeps a result that was amended or retracted, and a batch is one line', async () => {
  const study = await openStudy(scratch(), plain());
  study.batch(() => spend(study, () => -999, 2));
  refusal(() => study.batch(() => (study.ask(), study.tell(9, 1))));
  study.amend(0, 1);
  study.retract(1);
  await study.close();
  const lines = readFileSync(journalIn(study.folder), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(
    lines.slice(1).map(({ changes }) => changes.map(({ type, metrics }) => metrics?.value ?? type)),
  ).toEqual([['ask', -999, 'ask', -999], [1], ['retract']]);
});

test('opening replays only the asks since the last snapshot, and reading replays none', async () => {
  const options = { algorithms: { mine: Diagonal } };
  const study = await openStudy(scratch(), plain({ algorithm: 'mine' }), options);
  spend(study, bowl, 230);
  Diagonal.asks = 0;
  expect((await readStudy(study.folder)).counts.complete).toBe(230);
  expect(Diagonal.asks).toBe(0);
  const again = await openStudy(crashed(study), undefined, options);
  expect(Diagonal.asks).toBeLessThan(100);
  expect(again.ask()).toEqual(study.ask());
  await Promise.all([study.close(), again.close()]);
});

test('an algorithm that no longer repeats itself is rebuilt, and says so', async () => {
  class Changed extends Diagonal {
    ask() {
      const { id, x } = super.ask();
      return { id, x: x.map((value) => value / 2) };
    }
  }
  const study = await openStudy(scratch(), plain({ algorithm: 'mine' }), { algorithms: { mine: Diagonal } });
  spend(study, bowl, 3);
  study.ask();
  const again = await openStudy(crashed(study), undefined, { algorithms: { mine: Changed } });
  expect([codesOf(again), again.trials]).toEqual([['ALGORITHM_REBUILT'], study.trials]);
  again.tell(3, 1);
  expect(spend(again, bowl, 2)).toHaveLength(2);
  await Promise.all([study.close(), again.close()]);
});

describe('reopened with a definition', () => {
  test('a changed budget, bound, stop rule or label applies, and the seed may be left out', async () => {
    const folder = scratch();
    await reopened(folder, plain({ budget: 3, stop: { stall: 9 } }), spend);
    const space = { y: PLANE.y, x: float(2, 5, { unit: 'mm' }) };
    const changed = plain({
      seed: undefined,
      space,
      budget: 5,
      stop: { target: -1 },
      algorithm: { name: 'random' },
    });
    const asked = await reopened(folder, changed, spend);
    expect(asked.map(({ x }) => x >= 2)).toEqual([true, true]);
    const { definition } = await readStudy(folder);
    expect([definition.space, definition.seed, definition.stop]).toEqual([space, 1, { target: -1 }]);
  });

  test('rerunning a script does not undo an update, and editing the script does', async () => {
    const folder = scratch();
    const definition = plain({ budget: 3 });
    await reopened(folder, definition, (study) => study.update({ budget: 10, space: { x: { low: 0 } } }));
    const budgets = [];
    for (const budget of [3, 10, 3, undefined])
      budgets.push((await reopened(folder, { ...definition, budget })).remaining);
    expect(budgets).toEqual([10, 10, 3, Infinity]);
    expect((await readStudy(folder)).definition.space.x.low).toBe(0);
  });

  test('an edit of a parameter that an update has retyped gives it whole, and leaves other updates be', async () => {
    const folder = scratch();
    const update = { space: { x: { type: 'fixed', value: 1 } }, constraints: { load: { max: 2 } } };
    await reopened(folder, plain(), (study) => study.update(update));
    expect((await reopened(folder, plain({ name: 'Plane' }))).definition).toMatchObject(update);
    const space = { ...PLANE, x: float(-5, 9) };
    const { definition } = await reopened(folder, plain({ space }));
    expect([definition.space, definition.constraints]).toEqual([space, update.constraints]);
  });

  test('previously and the option source can stay in a script', async () => {
    const folder = scratch();
    await reopened(folder, plain({ budget: 2 }), spend);
    const edited = plain({ budget: 2, space: { ...PLANE, z: float(0, 1, { previously: 0.5 }) } });
    for (const place of [folder, folder, scratch()]) {
      const study = await openStudy(place, edited, { source: 'old' });
      spend(study);
      await study.close();
      const sources = place === folder ? ['old', 'old', undefined, undefined] : [undefined, undefined];
      expect(study.trials.map(({ source }) => source)).toEqual(sources);
    }
  });

  test('a class that the study has left is no longer needed', async () => {
    const study = await openStudy(scratch(), plain({ algorithm: 'mine' }), {
      algorithms: { mine: Diagonal },
    });
    spend(study, bowl, 2);
    await study.close();
    await expect(openStudy(study.folder)).rejects.toMatchObject({ code: 'UNKNOWN_ALGORITHM' });
    const asked = await reopened(study.folder, plain(), (again) => spend(again, bowl, 1));
    expect([asked.length, (await reopened(study.folder)).warnings]).toEqual([1, []]);
  });

  test.each([
    [{ seed: 2 }, 'seed: it is 2 here but 1 in the stored study'],
    [{ algorithm: 'powell' }, 'cannot honour several objectives'],
    [{ algorithm: 'powel' }, 'Did you mean "powell"?'],
    [{ algorithm: { name: 'auto', depth: 3 } }, 'has no option "depth"'],
    [{ space: { ...PLANE, z: float(0, 1) } }, 'space.z: trial 0 has no value for this new parameter'],
    [{ require: ['x > 9'] }, 'no point was found'],
  ])('%j is named and refused, and nothing changes', async (more, text) => {
    const definition = plain({ objectives: { a: 'minimize', b: 'minimize' }, budget: 3 });
    const folder = scratch();
    await reopened(folder, definition, (study) => study.ask());
    const before = contentsOf(folder);
    const error = await openStudy(folder, { ...definition, budget: 9, ...more }).catch((thrown) => thrown);
    expect(error.message).toMatch(text);
    expect(contentsOf(folder)).toEqual(before);
  });
});

describe('refusals', () => {
  test('a bad definition or a missing study leaves no folder behind', async () => {
    const folder = join(scratch(), 'runs', 'new');
    await expect(openStudy(folder, plain({ require: ['x > 9'] }))).rejects.toMatchObject({
      code: 'IMPOSSIBLE_REQUIREMENTS',
    });
    await expect(openStudy(folder)).rejects.toMatchObject({ code: 'STUDY_NOT_FOUND' });
    await expect(readStudy(folder)).rejects.toMatchObject({ code: 'STUDY_NOT_FOUND' });
    expect(existsSync(folder)).toBe(false);
  });

  test('a folder that cannot be written is an error on opening', async () => {
    const file = join(scratch(), 'file');
    writeFileSync(file, '');
    for (const folder of [file, join(file, 'below')]) {
      await expect(openStudy(folder, plain())).rejects.toMatchObject({
        code: 'STORAGE_FAILED',
        message: expect.stringContaining(folder),
      });
    }
  });

  test('a closed study can be read and closed again, but not changed', async () => {
    const study = await reopened(scratch(), RICH, live);
    await study.close();
    const before = JSON.stringify(study);
    for (const name of Object.keys(CALLS))
      expect(refusal(() => CALLS[name](study, 5)).code, name).toBe('STUDY_CLOSED');
    expect(JSON.stringify(study)).toBe(before);
  });

  test('if the folder is deleted during a run, the run ends instead of writing to nowhere', async () => {
    const study = await openStudy(scratch(), plain());
    const evaluate = (_, { id }) => (id === 2 && rmSync(study.folder, { recursive: true }), 1);
    await expect(optimize(study, evaluate)).rejects.toMatchObject({ code: 'STORAGE_FAILED' });
    await study.close();
    expect(study.counts).toMatchObject({ complete: 2, pending: 1 });
  });
});
