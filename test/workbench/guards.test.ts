import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isOwnHost } from '../../src/report/listening.js';
import { MAX_JSON_BYTES, parseBody } from '../../src/workbench/input.js';
import { ROUTES } from '../../src/workbench/routes/table.js';
import { BEAM, project } from '../cli/project.js';
import { served, TOKEN } from './served.js';

test('every route needs the token, and only a GET may have it in its address', async () => {
  const { url, send } = await served();
  const statusOf = async (path, init?) => (await fetch(url + path, init)).status;
  for (const [method, path] of [...Object.keys(ROUTES), 'GET /nowhere'].map((name) => name.split(' ')))
    expect([path, await statusOf(path, { method })]).toEqual([path, 401]);
  expect(await statusOf('api/status', { headers: { Authorization: `Bearer ${TOKEN}x` } })).toBe(401);
  expect(await statusOf(`api/ask?token=${TOKEN}`, { method: 'POST' })).toBe(401);
  expect(await statusOf(`/api/status/?token=${TOKEN}`)).toBe(200);
  for (const path of ['/', '/report', '/api/openapi.json']) {
    const response = await send(`${path}?token=${TOKEN}`);
    expect([response.status, response.headers.get('Referrer-Policy')]).toEqual([200, 'no-referrer']);
    expect(await response.text()).not.toContain(TOKEN);
  }
});

test('a foreign Host or Origin is refused, even with the token', async () => {
  const { url, statusOf } = await served(undefined, { names: ['lab.example.org'] });
  const { port, origin } = new URL(url);
  const statuses = (header, values) =>
    Promise.all(
      values.map((value) => statusOf('/api/best', { Authorization: `Bearer ${TOKEN}`, [header]: value })),
    );
  expect(await statuses('Host', [`localhost:${port}`, 'lab.example.org'])).toEqual([200, 200]);
  expect(await statuses('Host', [`other.example:${port}`, 'localhost:1'])).toEqual([403, 403]);
  expect(await statuses('Origin', [origin, 'https://lab.example.org'])).toEqual([200, 200]);
  const foreign = ['null', '', 'http://localhost:1', `${origin}.other.example`];
  expect(await statuses('Origin', foreign)).toEqual([403, 403, 403, 403]);
});

test('a server that is opened up answers to the address that it was reached at', () => {
  expect(isOwnHost('192.0.2.7', { localAddress: '::ffff:192.0.2.7', localPort: 80 })).toBe(true);
  expect(isOwnHost('[::1]:9', { localAddress: '::1', localPort: 9 })).toBe(true);
  expect(isOwnHost('192.0.2.8:9', { localAddress: '192.0.2.7', localPort: 9 })).toBe(false);
});

test('a body past the limit is refused, whether or not it says how long it is', async () => {
  const { send, post } = await served();
  const bytes = Buffer.alloc(MAX_JSON_BYTES + 1, ' ');
  for (const body of [bytes, new Blob([bytes]).stream()])
    expect((await send('/api/ask', { method: 'POST', body, duplex: 'half' })).status).toBe(413);
  const deep = `{ "stop": ${'['.repeat(50_000)}${']'.repeat(50_000)} }`;
  expect((await post('update', deep, 'key')).error.code).toBe('LIMIT_EXCEEDED');
  expect((await post('ask')).trials[0].id).toBe(0);
});

test('any JSON is read as it was written', () => {
  const text = fc.array(fc.constantFrom('NaN', '-Infinity', '"', '\\', ' ')).map((parts) => parts.join(''));
  const body = fc.dictionary(text, fc.oneof(text, fc.jsonValue()));
  const isSame = (given) =>
    JSON.stringify(parseBody(Buffer.from(JSON.stringify(given)))) === JSON.stringify(given);
  expect(fc.check(fc.property(body, isSame), { seed: 1 }).counterexample).toBeNull();
});

test('no update changes the simulator, gives it a text of its own, or names a file', async () => {
  const { post, lab } = await served(project(BEAM, { 'designs.csv': 'x,alloy\n1,steel\n' }));
  const journal = lab.read('campaign.dowser/journal.jsonl');
  for (const [update, http] of [
    [{ simulator: { command: ['true'] } }, 400],
    [{ candidates: 'designs.csv' }, 400],
    [{ space: { alloy: { descriptors: { file: 'designs.csv' } } } }, 400],
    [{ derived: { e: { series: 's', error: 'rmse', measured: { file: 'designs.csv', column: 'x' } } } }, 400],
    [{ space: { alloy: { values: ['steel', 'other'] } } }, 403],
    [{ space: { x: { type: 'fixed', value: 'other' } } }, 403],
    [{ space: { more: { type: 'fixed', value: 1 } } }, 403],
    [{ space: { alloy: null } }, 403],
  ])
    expect([update, (await post('update', update)).http]).toEqual([update, http]);
  expect((await post('enqueue', { params: { x: 1, alloy: 'other' } })).http).toBe(400);
  expect((await post('add', { params: { x: 1, alloy: 'other' }, result: {}, partial: true })).http).toBe(400);
  expect(lab.read('campaign.dowser/journal.jsonl')).toBe(journal);
  const narrower = { space: { alloy: { values: ['steel'], label: 'Alloy' }, x: { high: 30 } } };
  expect((await post('update', narrower)).http).toBe(200);
});

test("a trial's files are served as text, from its own folder alone", async () => {
  const { post, send, lab } = await served(project(BEAM));
  await post('ask');
  const folder = join(lab.cwd, 'campaign.dowser/trials/0000-1');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'out.html'), '<b>done</b>');
  symlinkSync(join(lab.cwd, 'campaign.yaml'), join(folder, 'link'));
  expect((await (await send('/report?trial=0')).json()).files).toEqual([{ path: 'out.html', size: 11 }]);
  const response = await send('/report?trial=0&file=out.html');
  expect(response.headers.get('Content-Type')).toMatch(/^text\/plain/);
  expect(await response.text()).toBe('<b>done</b>');
  for (const file of ['link', '../../journal.jsonl'])
    expect((await send(`/report?trial=0&file=${file}`)).status).toBe(404);
});
