import { describe, expect, onTestFinished, test } from 'vitest';
import { hasRedis, startRedis } from '../bullmq/redis.js';
import { startDowser } from './dowser.js';
import { project } from './project.js';

/** The coarse mesh flatters every design. */
const DUCT = `space:
  x: { type: float, low: 0, high: 10 }
  cells: { type: fidelity, values: [20, 80], costs: [0.25, 1] }
objectives: { loss: minimize }
labels: { loss: Pressure loss }
seed: 1
budget: 2.25
start: [{ x: 8, cells: 20 }, { x: 8 }, { x: 6 }]
simulator:
  command: [cat, in.txt]
  templates: { in.txt: in.template }
  metrics:
    drop: { after: 'drop =' }
    loss: { formula: drop * cells / 80 }
`;
const duct = () => project(DUCT, { 'in.template': 'cells {{cells:4d}}\ndrop = {{x + 1}}\n' });

describe('a fidelity in a campaign file', () => {
  test('reaches templates and formulas, and only a real trial is the baseline or the best', async () => {
    const { json, read } = duct();
    expect(await json('run')).toMatchObject({
      baseline: { id: 1, value: 9 },
      best: { id: 2, params: { cells: 80 } },
      gain: { amount: 2 },
      stopReason: 'budget',
      notices: [],
    });
    expect(read('campaign.dowser/trials/0000-1/in.txt')).toContain('cells   20');
    expect(await json('run --budget 2.5')).toMatchObject({ budget: 2.5 });
  });

  test('is set for try, ask and add, and is real where it is left out', async () => {
    const { json, run } = duct();
    expect((await json('try x=3')).metrics.loss).toBe(4);
    expect((await json('try x=3 cells=20')).metrics.loss).toBe(1);
    expect((await json('ask --given cells=80')).trials[0].params).toEqual({ x: 8, cells: 80 });
    expect((await run('add x=1 cells=20 loss=0.5')).stdout).toMatch(/at a coarse level.*No real result/s);
    expect((await json('add x=1 loss=2')).best.params).toEqual({ x: 1, cells: 80 });
    expect((await run('add x=1 cells=40 loss=2')).code).toBe(1);
  });

  test.skipIf(!hasRedis)('goes to workers with its level', async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.kill());
    const { json, cwd } = duct();
    const worker = startDowser(['worker', '--redis', redis.url], { cwd });
    onTestFinished(() => void worker.child.kill('SIGKILL'));
    await json(`run --redis ${redis.url}`);
    expect((await json('export')).trials.map(({ value }) => value)).toEqual([2.25, 9, 7]);
  });
});

test('a result that is added to a source is never the best, and stands for no start point', async () => {
  const { json, run } = duct();
  expect((await run('add x=8 loss=0.1 --source last-year')).stdout).toContain('(of the source last-year)');
  expect(await json('run')).toMatchObject({ baseline: { id: 2 }, best: { id: 3 } });
});
