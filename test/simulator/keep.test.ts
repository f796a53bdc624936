import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { DowserError, optimize, Study } from '../../src/entries/index.js';
import { campaignSimulator, createSimulator, loadCampaign, openStudy } from '../../src/entries/node.js';
import { keptFolder } from '../../src/simulator/attempt-folder.js';
import { dowser, scratch } from '../cli/dowser.js';
import { SPACE } from './harness.js';

/** It fails at 9, is slower for lower x, and notes each run in the file `runs`. */
const SIMULATOR = {
  command: [
    'sh',
    '-c',
    'echo {{x}} >> ../../runs; sleep {{(9 - x) / 300:.3f}}; [ {{x}} != 9 ] && echo y = {{x}}',
  ],
  metrics: { y: { after: 'y =' }, z: { formula: 'abs(y - 4)' } },
};
const DEFINITION = { space: SPACE, objectives: { y: 'minimize' }, algorithm: 'random', seed: 1 };

function bench(folder = scratch()) {
  const trials = join(folder, 'trials');
  const warnings: string[] = [];
  return {
    folder,
    trials,
    warnings,
    simulator: (keep, more = {}) =>
      createSimulator(
        { ...SIMULATOR, keep, ...more },
        { space: SPACE, workFolder: trials, onWarning: (message) => warnings.push(message) },
      ),
    kept: () => readdirSync(trials),
    runs: () => readFileSync(join(folder, 'runs'), 'utf8').trim().split('\n').map(Number),
  };
}

/** Runs a study through these designs. */
function through(study, xs, simulate, options = {}) {
  study.update({ budget: study.trials.length + xs.length });
  for (const x of xs) study.enqueue({ x });
  return optimize(study, simulate, options);
}

describe('keep: best', () => {
  test.each([
    ['the best', {}, ['0003-1']],
    ['the best that meets the limits', { constraints: { z: { max: 1 } } }, ['0001-1']],
    ['the nearest, while none meets them', { constraints: { y: { min: 20 } } }, ['0004-1']],
    ['the front', { objectives: { y: 'minimize', z: 'minimize' } }, ['0001-1', '0003-1', '0005-1']],
  ])('keeps %s, in whatever order results come', async (_, more, expected) => {
    for (const concurrency of [1, 6]) {
      const { simulator, kept, warnings } = bench();
      await through(Study.create({ ...DEFINITION, ...more }), [6, 3, 9, 1, 8, 4], simulator('best'), {
        concurrency,
      });
      expect([kept(), warnings]).toEqual([expected, []]);
    }
  });

  test('a resumed run keeps the old best until it is beaten, and spares what was kept on purpose', async () => {
    const { simulator, kept } = bench();
    let study = Study.create(DEFINITION);
    const listings = [];
    for (const [keep, xs] of [
      ['all', [8]],
      ['best', [5, 7]],
      ['best', [6]],
      ['best', [2]],
      ['all', [1]],
    ]) {
      study = Study.fromJSON(JSON.parse(JSON.stringify(study)));
      await through(study, xs, simulator(keep));
      listings.push(kept().map((name) => parseInt(name)));
    }
    expect(listings).toEqual([[0], [0, 1], [0, 1], [0, 4], [0, 4, 5]]);
  });

  test('by hand it needs the study, and without that removes no result', async () => {
    const { simulator, kept, warnings } = bench();
    const [study, simulate] = [Study.create(DEFINITION), simulator('best')];
    for (const x of [7, 5, 6]) {
      study.enqueue({ x });
      const { id, params } = study.ask();
      study.tell(id, await simulate(params, { id, study }));
    }
    expect([kept(), warnings]).toEqual([['0001-1'], []]);
    for (const id of [8, 9]) await simulate({ x: 8 }, { id });
    expect([kept().length, warnings]).toEqual([3, [expect.stringContaining('needs the study')]]);
  });

  test('works in a campaign, and on a worker that never sees the study', async () => {
    const start = [7, 5, 6].map((x) => ({ x }));
    const cwd = scratch({
      'campaign.yaml': JSON.stringify({
        ...DEFINITION,
        budget: 3,
        start,
        simulator: { ...SIMULATOR, keep: 'best' },
      }),
    });
    await dowser(['run'], { cwd });
    expect(bench(join(cwd, 'campaign.dowser')).kept()).toEqual(['0001-1']);
    const { trials, kept } = bench();
    const campaign = await loadCampaign(join(cwd, 'campaign.yaml'));
    for (const [id, x] of [7, 5, 6].entries())
      await (
        await campaignSimulator(campaign, { workFolder: trials })
      )({ x }, { id });
    expect(kept()).toEqual(['0001-1']);
  });
});

describe('a result that the journal cannot take', () => {
  /** Leaves trial 0 evaluated, but pending. */
  async function interrupted(keep, evaluate = (simulate, params, context) => simulate(params, context)) {
    const setting = bench();
    const state = join(setting.folder, 'state');
    const journal = join(state, 'journal.jsonl');
    const [study, simulate] = [await openStudy(state, DEFINITION), setting.simulator(keep)];
    let size;
    const spoiling = async (params, context) => {
      const result = await evaluate(simulate, params, context);
      size = readFileSync(journal).length;
      appendFileSync(journal, 'not ours');
      return result;
    };
    await expect(through(study, [7], spoiling)).rejects.toMatchObject({ code: 'STORAGE_FAILED' });
    await study.close();
    truncateSync(journal, size);
    const resume = async (next) => {
      const again = await openStudy(state);
      await optimize(again, next);
      await again.close();
      return again.best.metrics;
    };
    return { ...setting, simulate, resume };
  }

  test.each([
    ['failed', []],
    ['none', []],
    ['best', ['0000-1']],
    ['all', ['0000-1']],
  ])('with keep: %s is recorded by the next run, and not evaluated again', async (keep, expected) => {
    const { resume, simulator, runs, kept } = await interrupted(keep);
    expect([await resume(simulator(keep)), runs(), kept()]).toEqual([{ y: 7, z: 3 }, [7], expected]);
  });

  test('is recorded by a second run of the same study, once there is room', async () => {
    const { simulator, runs, kept } = bench();
    const [study, simulate] = [Study.create(DEFINITION), simulator('failed')];
    vi.spyOn(study, 'tell').mockImplementationOnce(() => {
      throw new DowserError('STORAGE_FAILED', 'full');
    });
    await expect(through(study, [7], simulate)).rejects.toThrow('full');
    await optimize(study, simulate);
    expect([study.best.value, runs(), kept()]).toEqual([7, [7], []]);
  });

  test('is recorded from a folder of version 1', async () => {
    const { trials, simulator, kept } = bench();
    const { checkpoint, record } = JSON.parse(
      readFileSync(join(import.meta.dirname, '../fixtures/attempt-v1.json'), 'utf8'),
    );
    mkdirSync(join(trials, '0000-1'), { recursive: true });
    writeFileSync(join(trials, '0000-1/.dowser-attempt'), JSON.stringify(record));
    const { best } = await optimize(
      Study.fromJSON(checkpoint),
      simulator('failed', { command: ['false', '{{x}}'] }),
    );
    expect([best.metrics, kept()]).toEqual([{ y: 7, z: 3 }, []]);
  });

  test('is not used once the simulator has changed', async () => {
    const { resume, simulator, runs, kept } = await interrupted('failed');
    const metrics = { y: { after: 'y =' }, z: { formula: '2 * y' } };
    expect([await resume(simulator('failed', { metrics, env: { MESH: 'fine' } })), runs(), kept()]).toEqual([
      { y: 7, z: 14 },
      [7, 7],
      [],
    ]);
  });

  test('is not used by another study, though its ids and parameters are the same', async () => {
    const { simulate, runs, kept } = await interrupted('failed');
    await through(Study.create(DEFINITION), [7], simulate);
    expect([runs(), kept()]).toEqual([[7, 7], ['0000-1']]);
  });

  test('stands for one run only, where an evaluator runs each design several times', async () => {
    const times = (count) => async (simulate, params, context) => {
      for (let k = 1; k < count; k++) await simulate(params, { ...context, signal: undefined });
      return simulate(params, context);
    };
    const { resume, simulate, runs } = await interrupted('none', times(2));
    await resume((params, context) => times(3)(simulate, params, context));
    expect(runs()).toEqual([7, 7, 7]);
  });
});

test("a trial's kept folder is the one that gave its result, or its last failure", async () => {
  const { simulator, trials, folder } = bench();
  const command = [
    'sh',
    '-c',
    '[ -e ../../seen ] || { touch ../../seen; exit 1; }; [ {{x}} != 9 ] && echo y = {{x}}',
  ];
  const study = Study.create(DEFINITION);
  await through(study, [5, 9], simulator('failed', { command }), { retries: 1 });
  await through(study, [4], simulator('all', { command }));
  study.add({ x: 1 }, { y: 1 });
  const found = () =>
    study.trials.map((trial) => keptFolder(trials, trial)).map((path) => path && basename(path));
  expect([found(), existsSync(join(trials, '0000-1'))]).toEqual([
    [undefined, '0001-2', '0002-1', undefined],
    true,
  ]);
  // Release 1.0 wrote no records.
  mkdirSync(join(folder, 'old/0000-1'), { recursive: true });
  writeFileSync(join(folder, 'old/0000-1/params.json'), '{ "x": 5 }');
  expect(keptFolder(join(folder, 'old'), study.trial(0))).toBe(join(folder, 'old/0000-1'));
});

describe('a result that waits in its folder', () => {
  const model = { copy: ['deck'], metrics: { y: { after: 'y =' } } };

  test.each([
    ['is read again under edited metrics', { w: { formula: '2 * y' } }, [], { y: 3, w: 6 }, [3]],
    ['is not taken once a copied folder has changed', {}, ['deck/new.txt'], { y: 3 }, [3, 3]],
  ])('%s', async (_, added, files, expected, xs) => {
    const { folder, trials, runs } = bench();
    mkdirSync(join(folder, 'deck'));
    const simulator = (options) =>
      createSimulator({ ...SIMULATOR, ...options }, { space: SPACE, folder, workFolder: trials });
    const study = Study.create(DEFINITION);
    study.enqueue({ x: 3 });
    const { id, params } = study.ask();
    await simulator(model)(params, { id, study });
    for (const name of files) writeFileSync(join(folder, name), '');
    const edited = simulator({ ...model, metrics: { ...model.metrics, ...added } });
    expect([await edited(params, { id, study }), runs()]).toEqual([expected, xs]);
  });
});
