import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lastValueFrom } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { loadCampaign } from '../../src/campaign/campaign.js';
import { borrowing } from '../../src/store/offer.js';
import { openStudy } from '../../src/store/open-study.js';
import { readStudy } from '../../src/store/read-study.js';
import { runStudy } from '../../src/streams/run-study.js';
import { RunningStudy } from '../../src/workbench/running-study.js';
import { project } from '../cli/project.js';
import { LAB, served } from './served.js';

const GOOD = { gloss: 80, haze: 2 };
const params = { heat: 40, resin: 'epoxy' };

describe('a repeated request', () => {
  test('with a key is carried out once, also by the next server and after other changes', async () => {
    const first = await served();
    const requests = [
      ['ask', { count: 2, shared: ['resin'] }],
      ['add', { params, result: GOOD }],
      ['enqueue', { params }],
      ['amend', { id: 0, result: GOOD, params: { heat: 21 } }],
      ['update', { budget: 9 }],
    ];
    const { trials } = await first.post(...requests[0], 'ask');
    for (const [name, body] of requests) await first.post(name, body, name);
    await first.stop();
    await first.lab.run('amend 0 gloss=1');
    await first.lab.run('ask');

    const { post, lab } = await served(first.lab);
    await post('update', { budget: 12 });
    const journal = lab.read('campaign.dowser/journal.jsonl');
    for (const [name, body] of requests)
      expect(await post(name, body, name)).toMatchObject({ repeated: true });
    expect((await post('ask', { shared: ['resin'], count: 2 }, 'ask')).trials).toEqual(trials);
    expect(await post('ask', { count: 3 }, 'ask')).toMatchObject({
      http: 422,
      error: { code: 'KEY_REUSED' },
    });
    expect(lab.read('campaign.dowser/journal.jsonl')).toBe(journal);
  });

  test('with a key takes nothing back, even if it changed nothing the first time', async () => {
    const first = await served();
    await first.post('add', { params, result: GOOD });
    const idle = Object.entries({ amend: { id: 0, result: GOOD }, update: { budget: 6 } });
    for (const [name, body] of idle) await first.post(name, body, name);
    await first.post('amend', { id: 0, result: { gloss: 1, haze: 1 } });
    await first.post('update', { budget: 9 });
    await first.stop();
    const { get, post } = await served(first.lab);
    for (const [name, body] of idle) expect((await post(name, body, name)).repeated).toBe(true);
    expect(await get('status')).toMatchObject({ budget: 9, best: { value: 1 } });
  });

  test('is carried out anew if a crash cut its line short, or if it was refused', async () => {
    const first = await served();
    expect((await first.post('tell', { id: 0, result: GOOD }, 'tell')).http).toBe(404);
    await first.post('ask', {}, 'ask');
    const journal = first.lab.read('campaign.dowser/journal.jsonl');
    await first.stop();
    writeFileSync(join(first.lab.cwd, 'campaign.dowser/journal.jsonl'), journal.slice(0, -9));
    const { post } = await served(first.lab);
    const { trials, repeated } = await post('ask', {}, 'ask');
    expect([trials[0].id, repeated]).toEqual([0, undefined]);
    expect((await post('tell', { id: 0, result: GOOD }, 'tell')).trial.value).toBe(80);
  });

  test('without a key adds, queues and tells nothing more', async () => {
    const { get, post } = await served();
    const twice = async (name, body) => (await post(name, body)) && post(name, body);
    expect((await twice('add', { params, result: GOOD })).trial.id).toBe(0);
    expect((await post('add', { params, result: GOOD }, 'replicate')).trial.id).toBe(1);
    await post('retract', { id: 0 });
    expect((await post('add', { params, result: GOOD })).trial.id).toBe(2);
    expect((await twice('enqueue', { params })).queue).toEqual([params]);
    await post('ask');
    expect((await post('enqueue', { params })).queue).toEqual([]);
    expect((await twice('tell', { id: 3, result: GOOD })).http).toBe(200);
    expect((await post('tell', { id: 3, result: { gloss: 1, haze: 2 } })).http).toBe(409);
    expect((await get('status')).counts).toEqual({ complete: 3, failed: 0, pending: 0, retracted: 1 });
  });
});

test('fifty clients that send everything twice, beside commands, leave every trial recorded once', async () => {
  const { post, lab } = await served(project(`${LAB.replace('budget: 6', 'budget: 60')}algorithm: random`));
  const twice = (...request) => Promise.all([post(...request), post(...request)]);
  const told = new Map();
  const client = async (_, who) => {
    for (let turn = 0; ; turn++) {
      const [{ trials }, again] = await twice('ask', {}, `${who} ${turn}`);
      expect(again.trials).toEqual(trials);
      if (trials.length === 0) return;
      expect(told.has(trials[0].id)).toBe(false);
      told.set(trials[0].id, who);
      await twice('tell', { id: trials[0].id, result: { gloss: who, haze: 0 } });
    }
  };
  const commands = [1, 2].map((k) => lab.run(`add heat=3${k} resin=epoxy gloss=${k} haze=0`));
  await Promise.all(Array.from({ length: 50 }, client));
  expect((await Promise.all(commands)).map(({ code }) => code)).toEqual([0, 0]);
  const { trials } = await readStudy(join(lab.cwd, 'campaign.dowser'));
  const asked = trials.filter(({ origin }) => origin === 'asked');
  expect([trials.length, new Map(asked.map(({ id, value }) => [id, value]))]).toEqual([62, told]);
});

test('commands and the server see each other, and a listener hears of both', async () => {
  const { get, post, lab, listen, stop } = await served();
  const events = await listen();
  await post('ask');
  expect((await lab.run('ask --count 2')).code).toBe(0);
  expect((await get('status')).counts.pending).toBe(3);
  await post('tell', { id: 1, result: GOOD });
  expect((await lab.run('import -', 'id,gloss,haze\n0,5,1\n')).code).toBe(0);
  await expect
    .poll(() => events.map(({ type, trial }) => `${type} ${trial?.id ?? ''}`), { timeout: 20_000 })
    .toEqual(['ready ', 'asked 0', 'asked 1', 'asked 2', 'completed 1', 'completed 0']);
  await post('fail', { id: 2 });
  await stop();
  expect(events.at(-1).type).toBe('failed');
  expect(readdirSync(join(lab.cwd, 'campaign.dowser')).sort()).toEqual(['journal.jsonl', 'snapshot.json']);
});

test('beside a writer that keeps the study, it reads, and asks for changes to be sent again', async () => {
  const { get, post, lab } = await served(undefined, { waitMs: 0 });
  const other = await openStudy(join(lab.cwd, 'campaign.dowser'));
  other.ask();
  expect((await get('trials')).trials).toHaveLength(1);
  expect(await post('fail', { id: 0 })).toMatchObject({ http: 503, error: { code: 'STUDY_LOCKED' } });
  await other.close();
  expect((await post('fail', { id: 0 })).http).toBe(200);
});

test('a run lends its study to borrowers alone, and its results and requests wait meanwhile', async () => {
  const campaign = await loadCampaign(join(project(LAB).cwd, 'campaign.yaml'));
  const folder = campaign.stateFolder;
  const study = await openStudy(folder, campaign.definition);
  const access = new RunningStudy(campaign, study, expect.unreachable);
  const started = [];
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const evaluate = access.around((_, { id }) => (started.push(id), finished));
  const run = lastValueFrom(runStudy(study, evaluate, { concurrency: 2 }));
  await expect(openStudy(folder, undefined, { waitMs: 120 })).rejects.toMatchObject({ code: 'STUDY_LOCKED' });

  const borrowed = await borrowing(folder, () => openStudy(folder));
  finish(GOOD);
  const request = access.write(({ study }) => study.update({ budget: 7 }));
  await sleep(20);
  borrowed.fail(0, 'by hand');
  await borrowed.close();
  await Promise.all([request, run]);
  await access.close();
  await study.close();
  expect((await readStudy(folder)).counts).toMatchObject({ failed: 1, complete: 6, pending: 0 });
  expect(started).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

describe('the campaign file', () => {
  test('leaves a raised budget alone, until its own is edited', async () => {
    const { get, post, lab } = await served();
    await post('update', { budget: 40 });
    lab.edit('name: Coating', 'name: Varnish');
    await lab.run('ask');
    expect([(await lab.json('status')).budget, (await get('status')).budget]).toEqual([40, 40]);
    lab.edit('budget: 6', 'budget: 50');
    expect(await get('overview')).toMatchObject({ title: 'Varnish', remaining: 49 });
  });

  test('is followed, and no result is lost while it is broken or cannot be applied', async () => {
    const { get, post, lab } = await served();
    await post('ask', { count: 3 });
    lab.edit('max: 5', 'max: 1.5');
    expect((await post('tell', { id: 0, result: GOOD })).trial.feasible).toBe(false);
    for (const [id, from, to, notice] of [
      [1, 'low: 20', 'low: twenty', /no longer loads/],
      [2, 'space:', 'space:\n  coats: { type: int, low: 1, high: 3 }', /cannot be applied.*previously/s],
    ]) {
      lab.edit(from, to);
      expect((await post('tell', { id, result: GOOD })).trial.state).toBe('complete');
      expect((await get('status')).notices[0].message).toMatch(notice);
      lab.edit(to, from);
      expect((await get('status')).notices).toEqual([]);
    }
  });
});
