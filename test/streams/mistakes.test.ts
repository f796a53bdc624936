import { expect, test, vi } from 'vitest';
import { optimize, Study } from '../../src/entries/index.js';
import { create, reload } from '../support/studies.js';

const hvac = () =>
  create({ budget: 30, objectives: { energy: 'minimize' }, constraints: { discomfort: { max: 50 } } });
const GOOD = { energy: 800, discomfort: 20 };

test('a misspelt metric stops the run at the first trial, which keeps its numbers for amend', async () => {
  const study = hvac();
  const evaluate = vi.fn(() => ({ enrgy: 812.0625, discomfort: 31, seconds: 4 }));
  const { stopReason, lastError } = await optimize(study, evaluate, { retries: 2, maxFailures: Infinity });
  expect([stopReason, evaluate.mock.calls.length]).toEqual(['failures', 1]);
  expect(lastError).toMatch(/Did you mean "energy"\?.*Trial 0.*amend/);

  const { enrgy, ...others } = reload(study).trial(0).metrics;
  study.amend(0, { energy: enrgy, ...others });
  expect(study.best.metrics).toEqual({ energy: 812.0625, discomfort: 31, seconds: 4 });
  expect((await optimize(study, () => GOOD)).stopReason).toBe('budget');
});

test('evaluations that are running finish, and are kept too', async () => {
  const study = hvac();
  await optimize(study, async (_, { id }) => (id === 2 ? GOOD : { energy: id, Discomfort: 1 }), {
    concurrency: 3,
  });
  expect(study.trials.map(({ metrics }) => metrics.energy)).toEqual([0, 1, 800]);
});

test('a misspelling on a rare path stops a run that has gone well', async () => {
  const study = hvac();
  await optimize(study, (_, { id }) => (id === 5 ? { energy: 1, discomfrot: 2 } : GOOD));
  expect(study.counts).toMatchObject({ complete: 5, failed: 1 });
});

const LONG = Object.fromEntries(Array.from({ length: 30 }, (_, zone) => [`zone${zone}`, zone + 0.5]));

test.each([
  ['another name', { ...LONG, kWh: 812.5, discomfort: 1 }],
  ['a forgotten metric', { energy: 812.5 }],
  ['a misspelt NaN', { enrgy: NaN, discomfort: 812.5 }],
  ['a bare number', 812.5],
  ['text for a number', { energy: '812.5', discomfort: 1 }],
  ['a list', [812.5, 1]],
  ['a map', new Map([['energy', 812.5]])],
  ['a misspelt detail', { result: { energy: 812.5, discomfort: 1 }, standardErrors: { enrgy: 1 } }],
])('%s stops a study that has no result yet, and is kept whole', async (_, evaluation) => {
  const study = hvac();
  expect((await optimize(study, () => evaluation)).stopReason).toBe('failures');
  expect(study.trials).toMatchObject([{ state: 'failed', notes: expect.stringContaining('812.5') }]);
});

test.each([
  ['an object without numbers, first', [{ error: 'diverged' }], {}],
  ['a missing metric, later', [GOOD, { energy: 1 }], {}],
  [
    'a missing metric beside a usual extra like it',
    [
      { ...GOOD, energy2: 1 },
      { energy2: 1, discomfort: 1 },
    ],
    {},
  ],
  ['a missing metric, first, under maxFailures', [{ energy: 1 }], { maxFailures: 5 }],
])('%s fails only its trial', async (_, results, options) => {
  const study = hvac();
  await optimize(study, (_, { id }) => results[id] ?? GOOD, options);
  expect(study.counts).toMatchObject({ complete: 29, failed: 1 });
});

test("a source's results do not show that the evaluator works", async () => {
  const run = async (evaluate) => {
    const study = hvac();
    study.add(hvac().ask().params, GOOD, { source: 'winter' });
    const { stopReason } = await optimize(study, evaluate);
    return [stopReason, study.spent];
  };
  expect(await run(() => ({ energy: 1 }))).toEqual(['failures', 1]);
  expect(await run(() => NaN)).toEqual(['failures', 20]);
});

test('each level of a fidelity is judged by itself', async () => {
  const mesh = { type: 'fidelity', values: ['coarse', 'fine'], costs: [0.1, 1] };
  const run = async (fine, options) => {
    const study = Study.create({ space: { x: { type: 'float', low: 0, high: 1 }, mesh }, budget: 30 });
    for (let x = 0; x < 50; x++) study.enqueue({ x: x / 50, mesh: mesh.values[x % 2] });
    await optimize(study, (params) => (params.mesh === 'fine' ? fine : params.x), options);
    return study.counts.failed;
  };
  expect(await run({ other: 1 })).toBe(1);
  expect(await run(NaN)).toBe(20);
  expect(await run(NaN, { maxFailures: 3 })).toBe(3);
});
