// Files as released versions wrote them. Never regenerate one: add another when a format's version rises.
import { appendFileSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Study } from '../../src/entries/index.js';
import { openStudy, readStudy } from '../../src/entries/node.js';
import { codesOf, journalIn, scratch } from '../store/folders.js';
import { chiller, RICH } from '../support/history.js';
import { loss, REACTION, STOCK } from '../support/reactions.js';
import { create, plain, spend } from '../support/studies.js';

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
const load = (name) => Study.fromJSON(JSON.parse(readFileSync(fixture(name), 'utf8')));

function expectTrials(study) {
  expect(study.counts).toEqual({ pending: 3, complete: 6, failed: 1, retracted: 1 });
  expect(study.best).toMatchObject({ id: 6, origin: 'added', metrics: { energy: 3.1, discomfort: 44 } });
  expect(study.trial(1)).toMatchObject({ state: 'failed', reason: 'mesh did not close' });
  expect(study.trial(2)).toMatchObject({
    params: { temp: 12.5 },
    suggested: { mode: true },
    metrics: { drift: -0, gap: NaN },
    standardErrors: { energy: 0.25 },
    notes: 'two\nlines, 5 €',
  });
  expect([study.definition.budget, study.queue.map(({ temp }) => temp)]).toEqual([18, [17]]);
}

function expectToContinue(study) {
  expect(study.warnings).toEqual([]);
  expect(spend(study, chiller, 2).map(({ temp }) => temp)).toEqual([17, 13.842326791158591]);
}

test('a checkpoint of version 1 loads and continues', () => {
  const study = load('checkpoint-v1.json');
  expectTrials(study);
  expectToContinue(study);
});

test('one whose algorithm state this release cannot use is rebuilt from its trials, and says so', () => {
  const study = load('checkpoint-v1-retired-algorithm.json');
  expectTrials(study);
  expect(codesOf(study)).toEqual(['ALGORITHM_REBUILT']);
  for (const { id, params } of study.pending) study.tell(id, chiller(params));
  expect([spend(study, chiller).length, study.stopReason]).toEqual([11, 'budget']);
});

test('a folder of version 1 is read, opened and continued', async () => {
  expectTrials(await readStudy(fixture('study-v1')));
  const study = await openStudy(scratch(fixture('study-v1')), RICH);
  expectTrials(study);
  expectToContinue(study);
  await study.close();
});

function expectScreening(study) {
  expect([study.warnings, study.counts]).toEqual([[], { pending: 2, complete: 4, failed: 0, retracted: 0 }]);
  expect(study.definition).toMatchObject({ space: REACTION, candidates: STOCK, budget: 30 });
  expect(study.pending.map(({ params }) => params.hours)).toEqual([1 / 3, 0]);
  const rest = spend(study, loss);
  expect([rest.length, rest[0]]).toEqual([19, { conc: 0.1, solvent: 'DMAc', heat: 'none', hours: 0 }]);
}

test('a checkpoint and a folder of version 2 load and continue', async () => {
  expectScreening(load('checkpoint-v2.json'));
  const study = await openStudy(scratch(fixture('study-v2')));
  expectScreening(study);
  await study.close();
});

function expectCalibration(study) {
  expect([study.warnings, study.counts]).toEqual([[], { pending: 1, complete: 1, failed: 1, retracted: 0 }]);
  const y = Array.from({ length: 120 }, (_, i) => i / 7);
  expect(study.trials).toMatchObject([
    { value: 0.5, metrics: { pH: 7, peak: 17, misfit: 2 }, series: { y, cases: [3, NaN] } },
    { state: 'failed', reason: 'misfit is NaN, since cases[0] is NaN' },
    { state: 'pending', metrics: { peak: 2 }, series: { y: [-0, 2] } },
  ]);
  study.tell(2, { pH: 7.5, cases: [1, 1] });
  expect(study.best).toMatchObject({ id: 2, value: 0 });
}

test('so do those with series, derived metrics, a target and a partial result', async () => {
  expectCalibration(load('checkpoint-v2-results.json'));
  const study = await openStudy(scratch(fixture('study-v2-results')));
  expectCalibration(study);
  await study.close();
});

/** Each starts from the stored study, whose parameters include temp, rate, fans and glazing. */
const CHANGES = [
  { constraints: { discomfort: { max: 40 }, noise: { max: 1 } }, require: ['temp > 12'] },
  {
    derived: { cost: { formula: '2 * energy + fans' } },
    objectives: { cost: 'maximize', energy: 'minimize' },
  },
  { algorithm: 'auto', noise: true, space: { mesh: { type: 'fidelity', values: [1, 2], costs: [0.5, 1] } } },
  { space: { glazing: { values: ['vacuum', 'triple'] }, rate: { type: 'fixed', value: 0.1 }, mode: null } },
  { space: { fins: { type: 'int', low: 0, high: 9, previously: 0 }, fans: { step: 2 } } },
  { candidates: [2, 3].map((fans) => ({ temp: 17, rate: 0.5, fans, glazing: 'triple' })) },
];

test.each(CHANGES)('what the release stored takes the change %j, and keeps every record', async (update) => {
  const study = load('checkpoint-v1.json');
  const records = ({ trials }) =>
    trials.map(({ state, params, formerParams, metrics }) => ({
      state,
      params: { ...params, ...formerParams },
      metrics: { ...metrics },
    }));
  const before = records(study);
  study.update(update);
  expect(records(study)).toMatchObject(before);
  const { definition } = study;
  for (const way of ['update', 'reopen']) {
    const folder = scratch(fixture('study-v1'));
    const changed = await openStudy(folder, way === 'reopen' ? definition : RICH);
    if (way === 'update') changed.update(update);
    await changed.close();
    const again = await openStudy(folder);
    expect([again.warnings, again.definition, records(again), again.best?.id]).toEqual([
      [],
      definition,
      records(study),
      study.best?.id,
    ]);
    expect(spend(again, (params) => ({ ...chiller({ rate: 0.1, ...params }), noise: 0 }), 2)).toHaveLength(2);
    await again.close();
  }
});

test('a journal of the release that names one of two objectives in an update keeps both', async () => {
  const folder = scratch();
  const objectives = { a: 'minimize', b: 'minimize' };
  await (await openStudy(folder, plain({ objectives }))).close();
  const line = {
    line: 2,
    changes: [{ type: 'update', changes: { budget: 5, objectives: { b: 'minimize' } } }],
  };
  appendFileSync(journalIn(folder), `${JSON.stringify(line)}\n`);
  expect((await readStudy(folder)).definition).toMatchObject({ budget: 5, objectives });
});

function expectRevised(study) {
  expect([study.warnings, study.spent, study.best.id, study.revisions.map(({ trials }) => trials)]).toEqual([
    [],
    4.25,
    5,
    [2, 6],
  ]);
  expect(study.trials).toMatchObject([
    {
      source: 'old-rig',
      params: { width: 12, alloy: 'brass', mesh: 'fine', fillet: 1 },
      formerParams: { ribs: 1 },
    },
    { source: 'old-rig', state: 'failed' },
    { source: 'last-year', lacks: ['mass'] },
    { coarse: true, cost: 0.25, params: { mesh: 'draft' } },
    { state: 'complete', lacks: ['mass'], feasible: false },
    { state: 'complete', value: 3, feasible: true },
    { state: 'pending' },
    { state: 'pending', metrics: { energy: 9 } },
  ]);
  study.update({
    constraints: { stress: { max: 45 }, mass: null },
    space: { ribs: { type: 'int', low: 1, high: 4, previously: 2 } },
  });
  expect(study.trials.slice(4, 6)).toMatchObject([
    { state: 'failed', reason: 'stress is null' },
    { state: 'pending' },
  ]);
}

test('so do those with sources, a fidelity and revisions', async () => {
  expectRevised(load('checkpoint-v2-revised.json'));
  const study = await openStudy(scratch(fixture('study-v2-revised')));
  expectRevised(study);
  await study.close();
});

test('only a study that needs version 2 is saved in it', () => {
  const { conc, solvent, heat, hours } = REACTION;
  const definitions = [
    {},
    { space: { conc } },
    { space: { solvent } },
    { space: { heat, hours } },
    { candidates: [{ x: 1, y: 1 }] },
    { derived: { cost: { formula: 'x' } } },
    { objectives: { pH: { target: 7 } } },
  ];
  expect(definitions.map((more) => create(more).toJSON().version)).toEqual([1, 2, 2, 2, 2, 2, 2]);
  const study = create({});
  study.add({ x: 1, y: 1 }, { value: 1, trace: [1] });
  expect(study.toJSON().version).toBe(2);
});
