import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { hasRedis, startRedis } from '../bullmq/redis.js';
import { dowser, startDowser } from './dowser.js';
import { project } from './project.js';

const SPACE =
  'space: { x: { type: float, low: 0, high: 9 } }\nalgorithm: random\nbudget: 1\nstart: [{ x: 2 }]\n';

const FIT = `${SPACE}derived:
  misfit:
    series: heat
    measured: { file: meter.csv, column: kWh, time: Time }
    error: mae
objectives: { misfit: minimize }
simulator:
  command: [sh, -c, 'echo >> {{campaign.folder}}/calls']
  templates: { out.csv: model.csv }
  keep: none
  metrics:
    heat: { file: out.csv, column: Q, over: Date/Time, reduce: none }
`;
const METER = 'Time,kWh,w\n2023-01-02 00:00,9,3\n2023-01-01 23:00,,1\n2023-01-01 22:00,1,1\n';
const fit = (meter = METER, campaign = FIT) =>
  project(campaign, {
    'meter.csv': meter,
    'model.csv': 'Date/Time,Q\n 01/01  22:00:00,{{x}}\n 01/01  23:00:00,0\n 01/01  24:00:00,{{3 * x}}\n',
  });

describe('measurements from a sheet', () => {
  it('are matched by time, and the study goes on once the sheet is gone', async () => {
    const { json, run, cwd, edit } = fit();
    expect((await json('try')).metrics).toEqual({ heat: [2, 0, 6], misfit: 2 });
    expect((await json('run')).best.value).toBe(2);
    expect((await json('export')).trials[0].series).toEqual({ heat: [2, 0, 6] });
    edit(',9,', ',8,', 'meter.csv');
    expect(await json('run')).toMatchObject({ best: { value: 1.5 }, notices: [] });
    rmSync(join(cwd, 'meter.csv'));
    expect(await run('run --budget 2')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/meter.csv is gone/),
    });
  });

  it('that were compared with a column since corrected are not passed off as new', async () => {
    const { json, run, edit } = fit();
    await run('run');
    edit('column: Q', 'formula: 1.5 * Q');
    edit('[{ x: 2 }]', '[{ x: 2 }, { x: 1.9 }]');
    expect((await run('run --budget 2')).stdout).toMatch(/1 trial has no heat.*the baseline has no misfit/s);
    expect(await json('status')).toMatchObject({ best: { id: 1 }, gain: null });
  });

  it('take their weights from another column', async () => {
    const { json } = fit(METER, FIT.replace('    error', '    weights: { column: w }\n    error'));
    expect((await json('try')).metrics.misfit).toBe(2.5);
  });

  it('match plain hours to dates', async () => {
    expect((await fit('Time,kWh\n22,1\n23,\n24,9\n').json('try')).metrics.misfit).toBe(2);
  });

  it('stop a run whose times do not line up, and lose no result', async () => {
    const { json, run, read, edit } = fit(
      'Time,kWh\n2023-01-01 21:00,1\n2023-01-01 22:00,\n2023-01-01 23:00,9\n',
    );
    expect((await run('run')).stderr).toMatch(
      /campaign.yaml:8 .*do not line up.*01\/01 {2}22:00:00.*2023-01-01 21:00.*stamps: start/,
    );
    edit('time: Time', 'time: Time, stamps: start');
    expect((await json('run')).best.value).toBe(2);
    expect(read('calls')).toBe('\n');
  });

  it('leave a series of another length with its failed trial, until the sheet is mended', async () => {
    const { json, run, edit, cwd } = fit('kWh\n1\n2\n', FIT.replace(', time: Time', ''));
    expect((await run('try')).stderr).toMatch(/heat has 3 values.* 2 measured/);
    expect((await run('run')).code).toBe(1);
    expect((await json('export')).trials).toMatchObject([{ state: 'failed', series: { heat: [2, 0, 6] } }]);
    expect((await dowser(['export'], { cwd })).stdout).toContain('"[2, 0, 6]"');
    edit('2', '2\n3', 'meter.csv');
    expect((await json('run')).best).toMatchObject({ id: 0, value: 2 });
  });

  it('say so where stamps: start is what parts the times', async () => {
    const { run } = fit(METER, FIT.replace('time: Time', 'time: Time, stamps: start'));
    expect((await run('try')).stderr).toMatch(/moved on by stamps: start.*remove that/);
  });

  it.each([
    ['series: heat', 'series: haet', /:7 .*no haet. Did you mean "heat"/],
    ['{ misfit: minimize }', '{ misfot: minimize }', /:10 .*Did you mean "misfit"/],
    ['{ misfit: minimize }', '{ heat: { target: 3 } }', /heat.* is a series/],
    ['{ misfit: minimize }', '{ misfit: { taget: 3 } }', /:10 .*target/],
    ['derived:', 'derived:\n  cost: { formula: 2 * misfot }', /:6 .*Did you mean "misfit"/],
    ['derived:', 'derived:\n  a: { formula: b }\n  b: { formula: a }', /:6 .*circle/],
    ['error: mae', 'error: mea', /:9 /],
    ['column: kWh', 'colum: kWh', /:8 .*Did you mean "column"/],
    ['meter.csv', 'metre.csv', /:8 .*does not exist. Did you mean "meter.csv"/],
    ['over: Date/Time, reduce: none', 'reduce: sum', /:7 .*Set its reduce to none/],
    ['over: Date/Time, ', '', /:8 .*has no times/],
  ])('%s as %j is refused with its line, before any run', async (from, to, message) => {
    const { run, cwd } = fit(METER, FIT.replace(from, to));
    expect((await run('run')).stderr).toMatch(message);
    expect(existsSync(join(cwd, 'campaign.dowser'))).toBe(false);
  });
});

describe('results by hand', () => {
  const LAB = `${SPACE}derived: { peak: { series: stress, reduce: max } }
objectives: { pH: { target: 7 } }
constraints: { peak: { max: 9 } }
`;

  it('come from a sheet that has only a series', async () => {
    const { run, json } = project(LAB, { 'day2.csv': 'id,stress\n0,"[3, 4]"\n' });
    await run('ask');
    await run('tell 0 pH=6 --partial');
    expect((await json('import day2.csv')).best.metrics.peak).toBe(4);
  });

  it('come in parts, and with series', async () => {
    const { run, json } = project(LAB, { 'gauge.csv': 't,stress\n0,4\n1,8\n', 'gauge.json': '[1, 2]' });
    await run('ask');
    expect((await run('tell 0 pH=6')).stderr).toMatch(/no "stress".*--partial/);
    expect((await run('tell 0 pH=6 --partial')).stdout).toMatch(/pending, and waits for stress/);
    expect((await run('tell 0 peak=3')).stderr).toMatch(/peak is derived/);
    expect((await json('tell 0 stress=[3,5.5]')).trial).toMatchObject({ value: 1, metrics: { peak: 5.5 } });
    expect((await json('amend 0 pH=7.5')).trial).toMatchObject({ value: 0.5, series: { stress: [3, 5.5] } });
    expect((await json('add x=1 pH=7 stress=@gauge.csv')).trial.metrics.peak).toBe(8);
    expect((await json('add x=3 pH=failed stress=@gauge.json')).trial).toMatchObject({
      state: 'failed',
      series: { stress: [1, 2] },
    });
  });
});

describe('cases', () => {
  /** The heavy case waits for the file `gate`, and fails once if there is a file `flaw`. */
  const SOLVER = `echo $1 >> $2/calls
if [ $1 = heavy ]; then
  until [ -e $2/gate ] || [ ! -e $2 ]; do sleep 0.02; done
  if [ -e $2/flaw ]; then rm $2/flaw; exit 1; fi
fi
echo stress = $3
`;
  const LOADS = `${SPACE}derived: { worst: { series: stress, reduce: max } }
objectives: { worst: minimize }
simulator:
  cases: { light: { load: 1 }, heavy: { load: 4 } }
  command: [sh, '{{campaign.folder}}/solver.sh', '{{case.name}}', '{{campaign.folder}}', '{{x * case.load}}']
  keep: best
  retries: 1
  metrics: { stress: { after: 'stress =' } }
`;
  function loads(files = {}) {
    const made = project(LOADS, { 'solver.sh': SOLVER, calls: '', ...files });
    const start = (command, ...args) => {
      const started = startDowser([command, 'campaign.yaml', ...args], { cwd: made.cwd });
      onTestFinished(() => void started.child.kill('SIGKILL'));
      return started;
    };
    /** Kills a run once its second case has begun, and then lets that case finish. */
    const killRun = async (...args) => {
      const { child, done } = start('run', ...args);
      await vi.waitUntil(() => made.read('calls').includes('heavy'), { timeout: 50_000 });
      child.kill('SIGKILL');
      await done;
      writeFileSync(join(made.cwd, 'gate'), '');
    };
    return { ...made, start, killRun };
  }

  it('are tried, and held to their order and their number', async () => {
    const { json, run, edit } = loads({ gate: '' });
    const tried = await json('try');
    expect(tried).toMatchObject({
      metrics: { stress: [2, 8], worst: 8 },
      sources: [{ case: 'light' }, { case: 'heavy' }],
    });
    expect(readdirSync(tried.folder)).toEqual(['heavy-1', 'light-1']);
    expect(readdirSync((await json('run')).bestFolder)).toEqual(['heavy-1', 'light-1']);
    edit('light: { load: 1 }, heavy: { load: 4 }', 'heavy: { load: 4 }, light: { load: 1 }');
    expect((await run('run')).stderr).toMatch(/simulator.cases.*--accept-changes/);
    edit('reduce: max', 'measured: [1, 2, 3], error: rmse');
    expect((await run('run')).stderr).toMatch(/3 values, and stress has one for each of 2 cases/);
  });

  it('that a design never ran are warned of, until its trial is vouched for', async () => {
    const { json, run, edit } = loads({ gate: '' });
    await run('run');
    edit('heavy: { load: 4 }', 'heavy: { load: 4 }, crash: { load: 9 }');
    expect((await run('run')).stderr).toMatch(/simulator.cases.crash: it was left out.* now {"load":9}/);
    await run('run --accept-changes');
    expect((await json('status')).notices).toEqual([
      { about: 'results', message: expect.stringMatching(/simulator.cases: .* other cases.*the best/) },
    ]);
    await run('amend 0 stress=[2,8,18]');
    expect((await json('status')).notices).toEqual([]);
  });

  it('that had finished are not repeated after a kill', async () => {
    const { json, read, killRun } = loads();
    await killRun();
    expect((await json('run')).best.series).toEqual({ stress: [2, 8] });
    expect(read('calls')).toBe('light\nheavy\nheavy\n');
  });

  it.skipIf(!hasRedis)('go to workers one by one, and only a failed one goes again', async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.kill());
    const { json, read, start, killRun } = loads({ flaw: '' });
    const worker = start('worker', '--redis', redis.url);
    await killRun('--redis', redis.url);
    expect((await json(`run --redis ${redis.url}`)).best.series).toEqual({ stress: [2, 8] });
    expect(read('calls')).toBe('light\nheavy\nheavy\n');
    expect(worker.output.stdout).toMatch(/Trial 0, case heavy, failed/);
  });
});
