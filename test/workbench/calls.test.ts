import { join } from 'node:path';
import { Ajv } from 'ajv';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { readStudy } from '../../src/store/read-study.js';
import { Study } from '../../src/study/study.js';
import { BEAM, finished, project } from '../cli/project.js';
import { LAB, served } from './served.js';

const GOOD = { gloss: 80, haze: 2 };

test('ask and tell are on disk when they answer, and the reads are those of the commands', async () => {
  const { get, post, lab } = await served(project(`${LAB}start: [{ heat: 25, resin: epoxy }]`));
  const stored = () => readStudy(join(lab.cwd, 'campaign.dowser'));
  const { trials, ...rest } = await post('ask', { count: 2 });
  expect([trials[0], rest]).toEqual([{ id: 0, params: { heat: 25, resin: 'epoxy' } }, { http: 200 }]);
  expect((await stored()).pending).toMatchObject(trials);

  const told = await post('tell', {
    id: 1,
    result: GOOD,
    params: { heat: 31 },
    notes: '<b>',
    standardErrors: 0.5,
  });
  expect(told).toEqual({ http: 200, trial: (await stored()).trial(1) });
  expect(told.trial).toMatchObject({
    value: 80,
    params: { heat: 31 },
    notes: '<b>',
    standardErrors: { gloss: 0.5 },
  });
  expect(await get('status')).toEqual({ http: 200, ...(await lab.json('status')) });
  expect(await get('trials')).toEqual({ http: 200, ...(await lab.json('export')) });
});

test('ask honours given and shared settings, and says why it gives fewer', async () => {
  const { post } = await served();
  expect((await post('ask', { given: { heat: 33 } })).trials[0].params.heat).toBe(33);
  const { trials, shortfall } = await post('ask', { count: 9, shared: ['resin'] });
  expect([trials.length, new Set(trials.map(({ params }) => params.resin)).size]).toEqual([5, 1]);
  expect(shortfall).toMatch(/budget is spent/);
  expect(await post('update', { budget: 7 })).toMatchObject({ remaining: 1, status: 'ready' });
});

test('results come in parts, fail, are corrected and come from elsewhere', async () => {
  const { get, post } = await served();
  await post('ask', { count: 3 });
  await post('tell', { id: 0, result: { gloss: 70 }, partial: true });
  expect((await get('overview')).running[0]).toMatchObject({
    waitsFor: ['haze'],
    startedAt: expect.any(Number),
  });
  expect((await post('amend', { id: 0, params: { heat: 50 } })).trial.state).toBe('pending');
  expect((await post('tell', { id: 0, result: { haze: 1 } })).trial).toMatchObject({
    value: 70,
    params: { heat: 50 },
  });
  expect((await post('amend', { id: 0, params: { heat: 51 } })).trial).toMatchObject({
    value: 70,
    params: { heat: 51 },
  });

  await post('fail', { id: 1, reason: 'peeled', metrics: { haze: 9 } });
  expect((await post('amend', { id: 1, notes: 'twice' })).trial).toMatchObject({
    reason: 'peeled',
    metrics: { haze: 9 },
  });
  expect((await post('amend', { id: 0, reason: 'wrong tin' })).trial.state).toBe('failed');
  const asPython = await post(
    'tell',
    '{"id": 2, "result": {"gloss": NaN, "haze": -Infinity}, "notes": "a \\"NaN\\""}',
  );
  expect(asPython.trial).toMatchObject({ state: 'failed', notes: 'a "NaN"' });

  const outside = await post('add', { params: { heat: 95, resin: 'epoxy' }, result: GOOD });
  expect(outside.warnings).toMatchObject([{ code: 'OUTSIDE_SPACE' }]);
  const old = await post('add', { params: { heat: 40, resin: 'epoxy' }, result: GOOD, source: 'winter' });
  expect([old.trial.source, old.warnings, (await get('best')).best]).toEqual(['winter', undefined, null]);
});

test('a batch is one step', async () => {
  const { post } = await served();
  await post('ask', { count: 2 });
  const calls = [{ add: { params: { heat: 40, resin: 'epoxy' }, result: GOOD } }, { fail: { id: 1 } }];
  const refused = await post('batch', { calls: [...calls, { tell: { id: 1, result: GOOD } }] });
  expect(refused).toMatchObject({ http: 409, error: { message: expect.stringMatching(/^calls\[2\]/) } });
  const { trials } = await post('batch', { calls });
  expect(trials).toMatchObject([
    { id: 1, state: 'failed' },
    { id: 2, value: 80 },
  ]);
  expect(await post('batch', { calls })).toMatchObject({ trials, repeated: true });
});

test('an update says what follows, beforehand too, and can make the trials a source', async () => {
  const { get, post } = await served();
  const add = (heat) => post('add', { params: { heat, resin: 'epoxy' }, result: GOOD });
  await add(40);
  const tighter = { constraints: { haze: { max: 1 } } };
  const foreseen = await post('preview', tighter);
  expect([foreseen.changes.length, (await get('best')).best.id]).toEqual([1, 0]);
  expect(await post('update', tighter)).toMatchObject({ ...foreseen, best: null });
  expect((await get('revisions')).revisions).toMatchObject([{ trials: 1, changes: foreseen.changes }]);
  await post('update', { source: 'old oven' });
  await add(50);
  await post('update', { source: 'old oven' });
  expect((await get('trials')).trials.map(({ source }) => source)).toEqual(['old oven', undefined]);
});

test.each([
  ['tell', { id: 0 }, 400, /^result is missing/],
  ['tell', { id: 0, result: GOOD, note: 'x' }, 400, /Did you mean "notes"/],
  ['tell', { id: '0', result: GOOD }, 400, /^id: "0" cannot be used/],
  ['tell', { id: 0, result: { gloss: '80', haze: 1 } }, 400, /^result.gloss/],
  ['tell', { id: 0, result: { glos: 80, haze: 1 } }, 400, /gloss/],
  ['tell', { id: 7, result: GOOD }, 404, /7/],
  ['tell?dryRun=true', { id: 0, result: GOOD }, 400, /dryRun/],
  ['tell', '{ id: 0 }', 400, /not JSON/],
  ['tell', '[]', 400, /Send an object/],
  ['ask', { count: 0 }, 400, /from 1 to/],
  ['ask', '{"given": {"__proto__": 1}}', 400, /__proto__/],
  ['add', { params: { heat: 30, resin: 'epoxy' } }, 400, /either result/],
  ['update', { budget: -1 }, 400, /^budget/],
  ['undo', { id: 0 }, 409, /nothing to undo/],
  ['predict', { params: { heat: 30, resin: 'epoxy' } }, 409, /result/],
  ['status', {}, 405, /takes GET/],
  ['tel', {}, 404, /Did you mean "\/api\/tell"/],
])('%s refuses %j, and changes nothing', async (name, body, http, message) => {
  const { post, lab } = await served();
  await post('ask');
  const before = lab.read('campaign.dowser/journal.jsonl');
  expect(await post(name, body)).toMatchObject({ http, error: { message: expect.stringMatching(message) } });
  expect(lab.read('campaign.dowser/journal.jsonl')).toBe(before);
});

describe('undo', () => {
  test('goes back through every change, whoever made it, to the trial as it was asked for', async () => {
    const { get, post, send, lab } = await served();
    await post('ask');
    const versions = [];
    for (const step of [
      () => post('tell', { id: 0, result: { gloss: 1 }, partial: true }),
      () => post('fail', { id: 0, reason: 'peeled' }),
      () => lab.run('amend 0 gloss=8 haze=1 heat=44 --notes late'),
      () => post('amend', { id: 0, result: GOOD, standardErrors: 2 }),
      () => post('retract', { id: 0 }),
    ]) {
      const { trial } = await get('trials/0');
      versions.push(trial);
      await step();
    }
    for (const [k, version] of versions.reverse().entries()) {
      const { trial } = await post('undo', { id: 0 }, `undo ${k}`);
      expect({ ...trial, notes: trial.notes || undefined }).toEqual(version);
    }
    expect(await lab.json('status')).toMatchObject({ counts: { pending: 1 }, remaining: 5, best: null });
    expect(Study.fromJSON(await (await send('/api/checkpoint')).json()).pending).toEqual([versions.at(-1)]);
    expect((await lab.json('tell 0 gloss=3 haze=1')).best.value).toBe(3);
  });

  test('passes over a change of the question', async () => {
    const { post } = await served();
    await post('ask');
    await post('tell', { id: 0, result: GOOD });
    await post('amend', { id: 0, result: { gloss: 8, haze: 2 } });
    await post('update', { space: { resin: null, coats: { type: 'int', low: 1, high: 3, previously: 2 } } });
    expect((await post('undo', { id: 0 }, 'a')).trial).toMatchObject({ value: 80, params: { coats: 2 } });
    expect((await post('undo', { id: 0 }, 'b')).trial.state).toBe('pending');
  });

  test('never brings back values from before a metric was corrected', async () => {
    const { post, lab } = await served(await finished());
    await post('amend', { id: 0, notes: 'checked' });
    await post('retract', { id: 2 });
    lab.edit('2 * load', '3 * load');
    await post('amend', { id: 1, result: { stress: 1 }, partial: true });
    for (const id of [0, 2])
      expect(await post('undo', { id })).toMatchObject({
        http: 409,
        error: { message: expect.stringMatching(/before the simulator was edited/) },
      });
    expect((await post('undo', { id: 1 }, 'a')).trial.metrics.stress).toBeCloseTo(3 * 19.2);
    expect((await post('undo', { id: 1 }, 'b')).trial.state).toBe('pending');
  });

  test('retracts a trial that was added, and without a key takes one step only', async () => {
    const { post } = await served();
    await post('add', { params: { heat: 40, resin: 'epoxy' }, result: GOOD });
    await post('amend', { id: 0, result: { gloss: 8 }, partial: true });
    expect((await post('undo', { id: 0 })).trial.value).toBe(80);
    expect(await post('undo', { id: 0 })).toMatchObject({ repeated: true, trial: { value: 80 } });
    expect((await post('undo', { id: 0 }, 'further')).trial.state).toBe('retracted');
  });
});

test('a sheet goes out, is tried, and comes back', async () => {
  const { get, post, send } = await served();
  await post('ask', { count: 2 });
  const response = await send('/api/sheet?ids=1&decimal=comma');
  expect(response.headers.get('Content-Disposition')).toContain('campaign-trials-1-1.csv');
  const filled = (await response.text()).replace(/;;\n$/, ';80,5;2\n');
  const tried = await post('import?dryRun=true', filled);
  expect(tried).toMatchObject({ rows: [{ id: 1, action: 'completed' }], counts: { pending: 2 } });
  const refused = await post('import?name=week.csv', filled.replace('80,5', 'shiny'));
  expect(refused.error).toMatchObject({
    problems: [{ cell: 'D2' }],
    message: expect.stringMatching(/^week.csv/),
  });
  expect(await post('import', filled, 'k')).toMatchObject({
    imported: { completed: 1 },
    best: { value: 80.5 },
  });
  expect(await post('import', filled, 'k')).toMatchObject({ repeated: true, counts: { complete: 1 } });
  await post('amend', { id: 1, result: { haze: 3 }, partial: true });
  expect(await post('import', filled, 'k')).toMatchObject({ repeated: true, rows: [] });
  const body = await (await send('/api/export?format=xlsx')).blob();
  const again = await send('/api/import?source=earlier&dryRun', { method: 'POST', body });
  expect((await again.json()).imported.added).toBe(1);
  expect(await (await send('/api/export')).text()).toContain('80.5');
  expect((await get('trials?pending')).trials).toMatchObject([{ id: 0 }]);
});

test('a workbook is read from a form, by the worksheet and as the source that the query names', async () => {
  const { get, post, send } = await served();
  const book = new ExcelJS.Workbook();
  for (const [name, gloss] of Object.entries({ May: 5, June: 6 }))
    book.addWorksheet(name).addRows([
      ['heat', 'resin', 'gloss', 'haze'],
      [95, 'epoxy', gloss, 1],
    ]);
  const body = new FormData();
  body.set('file', new Blob([await book.xlsx.writeBuffer()]));
  const upload = async (query) => (await send(`/api/import?${query}`, { method: 'POST', body })).json();
  expect((await upload('source=old&worksheet=June')).imported.added).toBe(1);
  expect(await get('trials')).toMatchObject({
    trials: [{ source: 'old', metrics: { gloss: 6 } }],
    best: null,
  });
  body.set('dryRun', 'true');
  expect((await upload('source=old&worksheet=May')).error.message).toMatch(/options go in the query/);
  expect((await post('import', 'PK\x03\x04 cut')).error).toMatchObject({ code: 'INVALID_SHEET' });
  expect((await post('import', 'heat,resin,gloss,haze,notes30,epoxy,1,1,')).error.message).toMatch(/curl -d/);
});

test('an update cannot ask for a metric that the simulator does not give', async () => {
  const { post } = await served(project(BEAM));
  for (const name of ['preview', 'update'])
    expect((await post(name, { constraints: { stres: { max: 1 } } })).error.message).toMatch(/mean "stress"/);
  expect((await post('update', { objectives: { stress: 'minimize' } })).http).toBe(200);
});

test('an ask that falls short says whether more may come', async () => {
  const { post } = await served(project(LAB.replace('budget: 6', 'budget: 1')));
  expect(await post('ask', { count: 2 })).toMatchObject({ trials: [{ id: 0 }], status: 'waiting' });
  await post('tell', { id: 0, result: GOOD });
  expect(await post('ask')).toMatchObject({ trials: [], status: 'finished' });
});

test('every route that OpenAPI describes answers as it says', async () => {
  const { get, post, send } = await served();
  const { paths, components } = await get('openapi.json');
  await post('ask', { count: 5 });
  for (const id of [0, 1, 2]) await post('tell', { id, result: { gloss: 10 * id, haze: id } });
  const params = { heat: 30, resin: 'epoxy' };
  const bodies = {
    tell: { id: 3, result: GOOD },
    fail: { id: 4 },
    amend: { id: 3, notes: 'n' },
    add: { params, result: GOOD },
    batch: { calls: [] },
    'page/edits': { edits: [] },
    retract: { id: 5 },
    undo: { id: 5 },
    enqueue: { params },
    predict: { params },
    coordinates: { params },
    'params-at': { x: [0, 0] },
  };
  const ajv = new Ajv({ strict: false, code: { optimize: false } }).addSchema({
    $id: 'api',
    paths,
    components,
  });
  for (const [path, operations] of Object.entries(paths)) {
    const [[method, { responses }]] = Object.entries(operations);
    const json = JSON.stringify(bodies[path.slice(5)] ?? {});
    const body = method === 'get' ? undefined : path.endsWith('import') ? 'id,gloss,haze\n0,0,0\n' : json;
    const response = await send(path.replace('{id}', '0'), { method, body });
    const type = response.headers.get('Content-Type');
    expect([path, response.status, type in responses[200].content]).toEqual([path, 200, true]);
    if (type !== 'application/json') await response.body.cancel();
    else {
      const place = `${encodeURIComponent(path.replaceAll('/', '~1'))}/${method}/responses/200/content`;
      ajv.validate(`api#/paths/${place}/application~1json/schema`, await response.json());
      expect([path, ajv.errors]).toEqual([path, null]);
    }
  }
});
