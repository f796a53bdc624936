import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openStudy } from '../../src/store/open-study.js';
import { isRunning, STUBBORN } from '../simulator/harness.js';
import { dowser, scratch, startDowser } from './dowser.js';
import { BEAM, project } from './project.js';

const withCommand = (words) => BEAM.replace(/command: .*/, () => `command: ${JSON.stringify(words)}`);

test('before any run, it runs the baseline and starts no study', async () => {
  const { cwd, json, edit, run } = project(`${BEAM}  keep: none\n`);
  const { params, metrics, folder } = await json('try');
  expect([params, metrics]).toEqual([
    { x: 8, alloy: 'steel' },
    { load: 8, stress: 16 },
  ]);
  expect(readFileSync(join(folder, 'stdout.log'), 'utf8')).toContain('load = 8');
  expect((await json('try')).folder).not.toBe(folder);
  expect(readdirSync(join(cwd, 'campaign.dowser'))).toEqual(['tries']);
  // The campaign is still new, so its start points are still checked against the ranges.
  edit('high: 40', 'high: 10');
  expect((await run('status')).stderr).toContain('start[1]');
});

test('it shows the source of each metric, the limits that are broken, and last the folder', async () => {
  const { code, stdout } = await project().run('try x=25');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Trying the baseline.*\n +x +25 mm +\(given\)\n +alloy +steel\n/);
  expect(stdout).toMatch(
    /^load = 25\n +from +stdout.log:3 +load = 25\n +passed over +stdout.log:1 +load = 1\n/m,
  );
  expect(stdout).toMatch(/^stress = 50 MPa\n +from +formula +2 \* load$/m);
  expect(stdout).toMatch(/Not feasible: stress 50 is above 40.\n\nFolder: .*tries.0000-1\n$/);
});

test('it says how a column became one number, and counts the matches that it does not list', async () => {
  const script = 'seq -f "load = %g" 30; printf "t,drag\\n1,{{x}}\\n2,4\\nmean,6\\n" > {{alloy}}.csv';
  const campaign = `${withCommand(['sh', '-c', script])}    drag: { file: steel.csv, column: drag, reduce: max }\n`;
  const { run, json } = project(campaign);
  expect((await run('try')).stdout).toMatch(
    /passed over +9 more\n.*drag = 8\n +from +steel.csv:2 +1,8\n +as +max of 2 rows.*passed over +steel.csv:4 +mean,6/s,
  );
  expect((await json('try')).sources[0]).toMatchObject({ name: 'load', line: 30, passedOverCount: 29 });
});

test('it rebuilds a trial beside the holder of the lock, and changes no record', async () => {
  const { cwd, run, json, read, edit } = project();
  await run('run');
  const study = await openStudy(join(cwd, 'campaign.dowser'));
  onTestFinished(() => study.close());
  const records = () => [read('campaign.dowser/journal.jsonl'), read('campaign.dowser/simulator.json')];
  const before = records();

  expect((await json('try --trial best')).params).toEqual({ x: 19.2, alloy: 'brass' });
  expect((await json('try --trial 1 x=3')).params).toEqual({ x: 3, alloy: 'brass' });
  expect((await run('try --trial 2')).stdout).toContain('Trial 2 recorded the same results.');
  edit("'{{x}}'", "'{{1.5 * x}}'");
  edit('max: 40', 'max: 30');
  expect((await run('try --trial 2')).stdout).toMatch(
    /stress = 15 MPa.*other results: load = 5, stress = 10\./s,
  );
  expect(records()).toEqual(before);
  expect(readdirSync(join(cwd, 'campaign.dowser/trials'))).toHaveLength(3);
});

test('a metric that cannot be read hides no other', async () => {
  const { run, json } = project(`${BEAM}    mass: { after: 'mass =' }\n    cost: { formula: 3 * mass }\n`);
  const { code, stdout, stderr } = await run('try');
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining('would have failed: metric mass in stdout.log'),
  ]);
  expect(stdout).toMatch(
    /load = 8\n.*mass has no value: .*"mass =".*cost has no value: it needs mass.*Folder: /s,
  );
  const answer = await json('try');
  expect([answer.metrics, answer.error.code]).toEqual([{ load: 8, stress: 16 }, 'EVALUATION_FAILED']);
  expect(existsSync(answer.folder)).toBe(true);
});

test('a command that fails gives its words and its folder, and no results', async () => {
  const { run, json } = project(
    withCommand(['sh', '-c', 'echo load = {{x}}; echo no {{alloy}} >&2; exit 3']),
  );
  const { code, stdout } = await run('try');
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/failed: sh exited with code 3: no steel.*Folder: /s),
  ]);
  const { metrics, sources, error } = await json('try');
  expect([metrics, sources[0].value, error.code]).toEqual([{}, 8, 'EVALUATION_FAILED']);
});

test('without a baseline it takes the middle of the ranges, as far as the requirements allow', async () => {
  const { run, json } = project(BEAM.replace(/start: .*/, 'require: [x >= 30]'));
  expect((await json('try')).params.x).toBeCloseTo(30);
  expect(await run('try x=2 alloy=brass')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('load = 2\n'),
    stderr: expect.stringContaining('"x >= 30" is broken'),
  });
});

test.each([
  ['aloy=brass', /"aloy" is not a parameter. Did you mean "alloy"/],
  ['load=3', /"load" is not a parameter. Use one of x, alloy/],
  ['7', /"7" is not a setting.*--trial ID/],
  ['alloy=gold', /alloy: .*gold/],
  ['x=1,234', /1234 or 1.234/],
  ['x=1 x=2', /x is given twice/],
  ['--trial 0', /there is no trial 0. The campaign has no trials yet/],
  ['--trial worst', /a trial's id, or best/],
])('%s is refused, and nothing runs', async (words, message) => {
  const { cwd, run } = project();
  expect(await run(`try ${words}`)).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, 'campaign.dowser'))).toBe(false);
});

test('init points to it, and the name of the campaign file may be left out', async () => {
  const cwd = scratch();
  expect((await dowser(['init'], { cwd })).stdout).toContain('dowser try campaign.yaml');
  const { params } = JSON.parse((await dowser(['try', 'diameter=60', '--json'], { cwd })).stdout);
  expect(params).toEqual({ diameter: 60, insulation: 20, material: 'copper' });
});

test('Ctrl-C ends the simulator', async () => {
  const { cwd, read } = project(withCommand(STUBBORN));
  const { child, done } = startDowser(['try'], { cwd });
  const pid = await vi.waitFor(() => Number(read('campaign.dowser/tries/0000-1/pid')), { timeout: 40_000 });
  child.kill('SIGINT');
  expect((await done).code).toBe(130);
  await vi.waitUntil(() => !isRunning(pid), { timeout: 40_000 });
});
