import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { liveReport } from '../../src/report/live.js';
import { scripted } from './studies.js';

const top = mkdtempSync(join(tmpdir(), 'dowser-files-'));
afterAll(() => rmSync(top, { recursive: true }));
const bytes = Buffer.from([1, 0, 255, 7]);
mkdirSync(join(top, '0', 'out'), { recursive: true });
for (const [path, content] of Object.entries({
  'private.txt': 'not for the report',
  '0/stdout.log': 'converged at 20 °C\n',
  '0/.dowser-attempt': '{}',
  '0/out/plot.html': '<script>alert(1)</script>',
  "0/out/it's.bin": bytes,
  '0/out/long.log': `first\n${'é step\n'.repeat(100_000)}last\n`,
}))
  writeFileSync(join(top, path), content);
symlinkSync('stdout.log', join(top, '0/latest.log'));
symlinkSync('../private.txt', join(top, '0/leak.txt'));
symlinkSync('..', join(top, '0/up'));
symlinkSync('.', join(top, '1'));

const study = scripted([3, 2, 1]);
const report = liveReport(() => ({ study, options: { folderOf: ({ id }) => join(top, String(id)) } }));
const get = (query, method = 'GET') =>
  report.respond(new Request(`http://localhost/any/where?${new URLSearchParams(query)}`, { method }));

it("lists a trial's files, but none that is hidden or lies elsewhere", async () => {
  const { files } = await (await get({ trial: 0 })).json();
  expect(files.map(({ path }) => path)).toEqual([
    'latest.log',
    'stdout.log',
    "out/it's.bin",
    'out/long.log',
    'out/plot.html',
  ]);
});

it('serves text that no browser runs, and of a long one the end', async () => {
  const page = await get({ trial: 0, file: 'out/plot.html' });
  expect(Object.fromEntries(page.headers)).toMatchObject({
    'content-type': expect.stringMatching(/^text\/plain/),
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringContaining('sandbox'),
  });
  expect(await (await get({ trial: 0, file: 'latest.log' })).text()).toBe('converged at 20 °C\n');
  const long = await (await get({ trial: 0, file: 'out/long.log' })).text();
  expect(long.slice(0, 90)).toMatch(/^\[The start of this file is left out.*\]\né step\n/);
  expect([long.length < 300_000, long.slice(-5)]).toEqual([true, 'last\n']);
});

it('gives a download of what is no text, and of any file on request', async () => {
  const binary = await get({ trial: 0, file: "out/it's.bin" });
  expect(binary.headers.get('content-disposition')).toBe("attachment; filename*=UTF-8''it%27s.bin");
  expect(Buffer.from(await binary.arrayBuffer())).toEqual(bytes);
  const whole = { trial: 0, file: 'out/long.log', download: '' };
  expect((await (await get(whole)).text()).slice(0, 6)).toBe('first\n');
  expect((await get(whole, 'HEAD')).body).toBeNull();
});

it.each([
  ...['../private.txt', 'leak.txt', 'up/private.txt', join(top, 'private.txt')].map((file) => ({
    trial: 0,
    file,
  })),
  ...['.dowser-attempt', 'out', '', 'a\0b'].map((file) => ({ trial: 0, file })),
  { trial: 1, file: 'private.txt' },
  ...[1, 2, 3, '', '../0'].map((trial) => ({ trial })),
])('finds nothing at %j', async (query) => {
  expect((await get(query)).status).toBe(404);
});
