// What other programs, and people, do to a simulator while it runs.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { optimize, Study } from '../../src/entries/index.js';
import { createSimulator } from '../../src/simulator/simulator.js';
import { dowser, scratch, spawnDowser } from '../cli/dowser.js';
import { project } from '../cli/project.js';
import { simulatorWith, SPACE } from './harness.js';

const shell = (script) => ['sh', '-c', script];
const metrics = { y: { after: 'y =' } };
const campaign = (simulator, more = {}) =>
  JSON.stringify({
    space: SPACE,
    objectives: { y: 'minimize' },
    algorithm: 'random',
    budget: 2,
    simulator,
    ...more,
  });

describe('a copy put in the place of', () => {
  test('the log is passed over, though the program may rewrite its own', async () => {
    const copied = simulatorWith({
      command: shell('echo y = 1; cp stdout.log t; mv t stdout.log; echo y = 2'),
    });
    expect([await copied.once(), readdirSync(copied.trials)]).toEqual([{ y: 2 }, ['0000-1']]);
    const rewritten = simulatorWith({ command: shell('echo y = 1; echo y = 3 > t; mv t stdout.log') });
    expect(await rewritten.once()).toEqual({ y: 3 });
  });

  test('the folder costs one more attempt, and stops the run if it happens again', async () => {
    const swap = 'top=$(cd ..; pwd); mv $top $top$$; cp -R $top$$ $top';
    const swapping = (condition) =>
      simulatorWith({
        command: shell(`echo y = 1 > out; if ${condition}; then ${swap}; fi; echo y = 2 >> out`),
        metrics: { y: { after: 'y =', file: 'out' } },
      });
    const { once, warnings } = swapping('mkdir ../../once');
    expect([await once(), warnings]).toEqual([{ y: 2 }, [expect.stringContaining('runs again')]]);
    await expect(swapping('true').once()).rejects.toMatchObject({ code: 'EVALUATOR_UNAVAILABLE' });
  });
});

test.runIf(process.platform === 'linux')('the results of a campaign that is renamed go with it', async () => {
  const script = `echo {{trial.id}} >> ../../../calls; top=$(cd ../../../..; pwd)
    if [ {{trial.id}} = 0 ]; then until [ -d $top/new ]; do sleep .02; done; sleep .1
    else until grep -q 0 ../../../calls; do sleep .02; done; mv $top/old $top/new; fi; echo y = {{x}}`;
  const cwd = scratch({ 'old/c.yaml': campaign({ command: shell(script), metrics }, { concurrency: 2 }) });
  expect((await spawnDowser(['run', 'old/c.yaml'], { cwd })).stderr).toContain('resume from there');
  expect((await dowser(['run', 'new/c.yaml'], { cwd })).stdout).toContain('2 complete');
  expect(readFileSync(join(cwd, 'new/calls'), 'utf8')).toHaveLength(4);
});

describe('an edit to the model', () => {
  const files = { 'run.sh': 'cat data lib/more', data: 'y = 1\n', 'lib/more': '' };
  const options = { command: ['sh', '{{campaign.folder}}/run.sh'], copy: ['data', 'lib'], metrics };

  test.each(Object.keys(files))('%s is reported once', async (name) => {
    const { once, folder, warnings } = simulatorWith(options, files);
    await once();
    writeFileSync(join(folder, name), `${files[name]}\n`);
    await once();
    await once();
    expect(warnings).toEqual([expect.stringMatching(`^${name} .*changed during the run`)]);
  });

  test('stops a worker, even in the middle of a trial, unless the content is the same', async () => {
    const folder = scratch({ ...files, 'run.sh': 'cat data; if [ -e ../../edit ]; then echo >> "$0"; fi' });
    const setting = { space: SPACE, folder, workFolder: join(folder, 'trials'), isPinned: true };
    const simulate = createSimulator(options, setting);
    const once = () => simulate({ x: 1 }, { id: 0 });
    writeFileSync(join(folder, 'data'), 'y = 7\n');
    await expect(once()).rejects.toThrow('data changed after this worker started');
    writeFileSync(join(folder, 'data'), files.data);
    expect(await once()).toEqual({ y: 1 });
    writeFileSync(join(folder, 'edit'), '');
    await expect(once()).rejects.toThrow('run.sh changed');
  });

  test('between two runs is reported', async () => {
    const { run, edit } = project(campaign(options), files);
    await run('run');
    edit('1', '2', 'data');
    expect((await run('run --budget 3')).stderr).toContain('Warning: data has changed');
  });
});

test('a program that finishes while this process is suspended has not timed out', async () => {
  const command = shell('touch ../../started; until [ -e ../../go ]; do sleep .01; done; echo y = 1');
  const { simulate, folder } = simulatorWith({ command, timeoutSeconds: 0.6 });
  const study = Study.create({ space: SPACE, objectives: { y: 'minimize' }, algorithm: 'random', budget: 1 });
  const run = optimize(study, simulate, { timeoutMs: 600 });
  await vi.waitUntil(() => existsSync(join(folder, 'started')), { interval: 5 });
  writeFileSync(join(folder, 'go'), '');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1650);
  expect((await run).best.metrics).toEqual({ y: 1 });
});

test('dowser try mentions output that looks cut short', async () => {
  const { run } = project(campaign({ command: shell('printf "%512s" "y = 1"'), metrics }));
  expect(await run('try')).toMatchObject({ code: 0, stderr: expect.stringContaining('(512 bytes)') });
});
