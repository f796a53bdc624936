import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tokenFor } from '../../src/workbench/token.js';
import { CLI, scratch, startDowser } from '../cli/dowser.js';
import { project } from '../cli/project.js';
import { clientOf } from './served.js';

const CURVE = 'space: { x: { type: float, low: 0, high: 9 } }\nbudget: 4\nseed: 1\n';

/** Starts the built command, and waits for its first line. */
async function start(line, cwd, home) {
  const started = startDowser(line.split(' '), { cwd, env: { XDG_STATE_HOME: home, DOWSER_TOKEN: '' } });
  onTestFinished(() => void started.child.kill('SIGKILL'));
  await vi.waitUntil(() => started.output.stdout.includes('\n'), { timeout: 50_000 });
  return { ...started, first: started.output.stdout.split('\n')[0] };
}

test("serve outlasts a kill with its token and its keys, and the manual's Python client finishes the campaign", async () => {
  const [{ cwd, json }, home] = [project(CURVE), scratch()];
  const killed = await start('serve --port 0 --json', cwd, home);
  const { url, token, ...rest } = JSON.parse(killed.first);
  expect([url, rest]).toEqual([expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/$/), {}]);
  const { post, listen } = clientOf(url, token);
  const { trials } = await post('ask', {}, 'once');
  killed.child.kill('SIGKILL');
  await killed.done;

  const { child, done } = await start(`serve --port ${new URL(url).port}`, cwd, home);
  await listen();
  expect(await post('ask', {}, 'once')).toMatchObject({ trials, repeated: true });
  const manual = readFileSync(new URL('../../docs/http.md', import.meta.url), 'utf8');
  const [, client] = /```python\n(.*?)\n```/s.exec(manual);
  expect(client.split('\n').length).toBeLessThanOrEqual(10);
  const env = { PATH: process.env.PATH, DOWSER_URL: url, DOWSER_TOKEN: token };
  await promisify(execFile)('python3', ['-S', '-c', client], { env });
  const { counts, best } = await json('status');
  expect(counts).toMatchObject({ complete: 3, pending: 1 });
  expect(best.value).toBeCloseTo((best.params.x - 2) ** 2);

  child.kill('SIGTERM');
  const { code, stdout, stderr } = await done;
  expect([code, stderr]).toEqual([0, '']);
  const stored = readdirSync(join(cwd, 'campaign.dowser')).map((name) =>
    readFileSync(join(cwd, 'campaign.dowser', name)),
  );
  expect([stdout, ...stored].join()).not.toContain(token);
  expect(readFileSync(/token is in (.*)/.exec(stdout)[1], 'utf8').trim()).toBe(token);
});

test('run --serve shows what is simulated, takes changes from clients and commands, and answers the one that ends it', async () => {
  const simulator = "simulator: { command: [sleep, '50'], metrics: { value: { after: is } } }";
  const { cwd, run, edit } = project(`${CURVE.replace('4', '1')}${simulator}`);
  const { first, done, output } = await start('run --serve --port 0 --json', cwd, scratch());
  const { get, post } = clientOf(JSON.parse(first).url, JSON.parse(first).token);
  const running = () => expect.poll(async () => (await get('overview')).running, { timeout: 20_000 });
  await running().toMatchObject([{ id: 0, isSimulated: true }]);
  await post('update', { budget: 2 });
  await post('enqueue', { params: { x: 7 } });
  edit('high: 9', 'high: 8');
  expect((await run('fail 0 --wait 1')).stderr).toMatch(/is locked/);
  await expect.poll(() => output.stderr, { timeout: 20_000 }).toMatch(/Stop this run first/);
  edit('high: 8', 'high: 9');
  expect((await run('fail 0 too slow')).code).toBe(0);
  await running().toMatchObject([{ id: 1, params: { x: 7 }, isSimulated: true }]);
  await post('undo', { id: 0 });
  expect((await post('tell', { id: 1, result: 3 })).trial.value).toBe(3);
  await expect.poll(() => output.stderr, { timeout: 20_000 }).toMatch(/The run waits for trial 0,/);
  await post('fail', { id: 0 });
  const { code, stdout } = await done;
  expect([code, JSON.parse(stdout.split('\n')[1]).stopReason]).toEqual([0, 'budget']);
});

test.each(['index.js', 'node.js', 'cli.js'])('%s loads nothing of the server', (entry) => {
  const loaded = new Set([`./${entry}`]);
  for (const name of loaded) {
    const code = name.startsWith('./') ? readFileSync(join(dirname(CLI), name), 'utf8') : '';
    for (const [, imported] of code.matchAll(/^(?:import|export|\}) (?:.*from )?"(.*)";$/gm))
      loaded.add(imported);
  }
  expect(loaded.size).toBeGreaterThan(3);
  expect([...loaded].filter((name) => /hono|serve-campaign/.test(name))).toEqual([]);
});

test('a token is private, can be renewed or set, and serves even where it cannot be kept', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  const [home, warn] = [scratch({ file: '' }), vi.fn()];
  const tokenOf = (name, isRenewed = false) => tokenFor(join(home, name), isRenewed, warn);
  vi.stubEnv('DOWSER_TOKEN', '').stubEnv('XDG_STATE_HOME', home);
  const { token, place } = tokenOf('a');
  expect(statSync(place).mode & 0o077).toBe(0);
  const later = [tokenOf('a'), tokenOf('b'), tokenOf('a', true), tokenOf('a')].map(
    (one) => one.token === token,
  );
  expect(later).toEqual([true, false, false, false]);
  vi.stubEnv('XDG_STATE_HOME', join(home, 'file'));
  expect([tokenOf('a').token.length, warn.mock.calls.length]).toEqual([32, 1]);
  vi.stubEnv('DOWSER_TOKEN', 'short');
  expect(() => tokenOf('a')).toThrow(/16 to 200/);
  vi.stubEnv('DOWSER_TOKEN', 'long-enough-for-a-token');
  expect(tokenOf('a').token).toBe('long-enough-for-a-token');
});
