import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test, vi } from 'vitest';
import { readStudy } from '../../src/entries/node.js';
import { isRunning, STUBBORN } from '../simulator/harness.js';
import { CLI, dowser, scratch, spawnDowser, startDowser } from './dowser.js';

const PATIENCE = { timeout: 40_000 };

function campaign(changes = {}, simulator = {}) {
  return JSON.stringify({
    space: { x: { type: 'float', low: 0, high: 10 } },
    objectives: { cost: 'minimize' },
    algorithm: 'random',
    budget: 4,
    seed: 1,
    start: [{ x: 8 }, { x: 2 }],
    simulator: { command: ['echo', 'cost = {{x}}'], metrics: { cost: { after: 'cost =' } }, ...simulator },
    ...changes,
  });
}
const inFolder = (...given) => scratch({ 'campaign.yaml': campaign(...given) });
const trialsIn = async (cwd) => (await readStudy(join(cwd, 'campaign.dowser'))).trials;
const pidIn = (cwd) =>
  vi.waitFor(() => Number(readFileSync(join(cwd, 'campaign.dowser/trials/0000-1/pid'))), PATIENCE);

describe.concurrent('dowser run', () => {
  test('init writes a campaign that runs, and never overwrites', async ({ expect }) => {
    const cwd = scratch();
    expect((await dowser(['init'], { cwd })).stdout).toContain('dowser run campaign.yaml');
    expect(await dowser(['init'], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('already exists'),
    });
    const { code, stdout, stderr } = await dowser(['run', 'campaign.yaml', '--budget', '2', '--json'], {
      cwd,
    });
    expect([code, JSON.parse(stdout).counts.complete], stderr).toEqual([0, 2]);
    await dowser(['init', 'lab/mix.json', '--no-simulator'], { cwd });
    expect(readdirSync(join(cwd, 'lab'))).toEqual(['mix.json']);
    expect((await dowser(['run', 'lab/mix.json'], { cwd })).stderr).toContain('has no simulator');
  });

  test('a pipe gets plain lines and the saving; a raised budget resumes', async ({ expect }) => {
    const cwd = inFolder({ budget: 2 });
    const { code, stdout } = await dowser(['run', 'campaign.yaml'], { cwd });
    expect(code).toBe(0);
    expect(stdout).toMatch(/^\[2\/2\] trial 1 cost = 2 .*best 2$/m);
    expect(stdout).toContain('Saving over the baseline in cost: 6 (75.0%)');
    expect(stdout).not.toContain('\x1b');
    writeFileSync(
      join(cwd, 'campaign.yaml'),
      campaign({ budget: 3, concurrency: 2 }, { timeoutSeconds: 30, retries: 2 }),
    );
    const summary = JSON.parse((await dowser(['run', 'campaign.yaml', '--json'], { cwd })).stdout);
    expect(summary).toMatchObject({
      status: 'finished',
      stopReason: 'budget',
      counts: { complete: 3 },
      baseline: { id: 0 },
    });
    expect(readdirSync(join(cwd, 'campaign.dowser/trials'))).toEqual(['0000-1', '0001-1', '0002-1']);
  });

  test('a terminal gets a bar with the best so far and the time left', async ({ expect, skip }) => {
    skip(process.platform !== 'linux' || !!spawnSync('script', ['-V']).error, 'needs script from util-linux');
    const cwd = inFolder({ budget: 3 }, { command: ['sh', '-c', 'sleep 0.2; echo cost = {{x}}'] });
    const env = { ...process.env, TERM: 'xterm', NODE: process.execPath, CLI };
    const { stdout } = spawnSync('script', ['-qec', '"$NODE" "$CLI" run', '/dev/null'], {
      cwd,
      env,
      encoding: 'utf8',
    });
    expect(stdout).toMatch(/█+░+ 2\/3 \| best 2 \| [\d.]+ s left/);
  });

  test('Ctrl-C ends the process tree, leaves the trial pending and says how to resume', async ({
    expect,
  }) => {
    const cwd = inFolder({}, { command: STUBBORN });
    const { child, done } = startDowser(['run', 'campaign.yaml'], { cwd });
    const pid = await pidIn(cwd);
    const during = JSON.parse((await dowser(['status', 'campaign.yaml', '--json'], { cwd })).stdout);
    expect(during).toMatchObject({
      status: 'ready',
      best: null,
      counts: { pending: 1, complete: 0, failed: 0 },
    });
    child.kill('SIGINT');
    expect(await done).toMatchObject({
      code: 130,
      stderr: expect.stringContaining('To resume: dowser run campaign.yaml'),
    });
    await vi.waitUntil(() => !isRunning(pid), PATIENCE);
    expect(await trialsIn(cwd)).toMatchObject([{ state: 'pending' }]);
  });

  test('no simulator outlives a run that is killed outright', async ({ expect }) => {
    const cwd = inFolder({}, { command: STUBBORN });
    const { child, output } = startDowser(['run'], { cwd });
    const pid = await pidIn(cwd);
    expect(isRunning(pid)).toBe(true);
    // Its answer shows that the run is past the instant between starting the simulator and guarding it.
    child.kill('SIGUSR2');
    await vi.waitUntil(() => output.stderr.includes('Stopping'), PATIENCE);
    child.kill('SIGKILL');
    await vi.waitUntil(() => !isRunning(pid), PATIENCE);
  });

  test('a shutdown that reaches the simulator first does not fail its trial', async ({ expect }) => {
    const cwd = inFolder(
      {},
      { command: ['sh', '-c', 'trap "" TERM; (sleep 0.1; kill $PPID) & trap - TERM; kill $$'] },
    );
    expect((await spawnDowser(['run'], { cwd })).code).toBe(143);
    expect(await trialsIn(cwd)).toMatchObject([{ state: 'pending' }]);
  });

  test('SIGUSR2 lets the running evaluation finish', async ({ expect }) => {
    const cwd = inFolder({}, { command: ['sh', '-c', 'kill -USR2 $PPID; sleep 0.5; echo cost = 1'] });
    const { code, stdout } = await spawnDowser(['run', '--json'], { cwd });
    expect([code, JSON.parse(stdout)]).toMatchObject([
      0,
      { stopReason: 'stopped', counts: { complete: 1, pending: 0 } },
    ]);
  });

  test('a missing command is one error, and nothing is written', async ({ expect }) => {
    const cwd = inFolder({}, { command: ['no-such-solver'] });
    const { code, stdout, stderr } = await dowser(['run', '--json'], { cwd });
    expect([code, JSON.parse(stdout).error.code]).toEqual([1, 'INVALID_CAMPAIGN']);
    expect(stderr).toMatch(/^campaign.yaml:1 {2}simulator.command: "no-such-solver" was not found[^\n]*\n$/);
    expect(existsSync(join(cwd, 'campaign.dowser'))).toBe(false);
  });

  test('when every trial fails, retries are bounded and the last error is given', async ({ expect }) => {
    const cwd = inFolder(
      { budget: 500 },
      { command: ['sh', '-c', 'echo no licence >&2; exit 2'], retries: 1 },
    );
    expect(await dowser(['run'], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/keeps failing.*no licence/),
    });
    const trials = await trialsIn(cwd);
    expect(trials.length).toBeLessThan(50);
    expect(readdirSync(join(cwd, 'campaign.dowser/trials'))).toHaveLength(2 * trials.length);
  });

  test('a changed simulator is named and refused, until accepted', async ({ expect }) => {
    const cwd = inFolder({ budget: 1 });
    await dowser(['run'], { cwd });
    writeFileSync(join(cwd, 'campaign.yaml'), campaign({ budget: 2 }, { exitCodes: [0, 3] }));
    expect((await dowser(['run'], { cwd })).stderr).toContain('simulator.exitCodes: it was left out');
    expect(await trialsIn(cwd)).toHaveLength(1);
    expect((await dowser(['run', '--accept-changes'], { cwd })).code).toBe(0);
    expect(await trialsIn(cwd)).toHaveLength(2);
  });
});
