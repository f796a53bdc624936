import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { openStudy } from '../../src/entries/node.js';
import { dowser, scratch } from './dowser.js';

const BASE = { space: { x: { type: 'float', low: 0, high: 10 } }, objectives: { cost: 'minimize' }, seed: 1 };
const LIMITED = { constraints: { stress: { max: 50 } } };

/** What `status` prints for a study with these results, while a writer still holds it open. */
async function statusOf(changes, results, flags = []) {
  const definition = { ...BASE, ...changes };
  const cwd = scratch({ 'campaign.yaml': JSON.stringify(definition) });
  const study = await openStudy(join(cwd, 'campaign.dowser'), definition);
  for (const [x, result] of results) study.add({ x }, result);
  const { stdout } = await dowser(['status', 'campaign.yaml', ...flags], { cwd });
  await study.close();
  return stdout;
}

describe.concurrent('dowser status', () => {
  test('before the first run, it writes nothing', async ({ expect }) => {
    const cwd = scratch({ 'campaign.yaml': JSON.stringify(BASE) });
    const summary = JSON.parse((await dowser(['status', '--json'], { cwd })).stdout);
    expect(summary).toMatchObject({
      status: 'ready',
      best: null,
      counts: { pending: 0, complete: 0, failed: 0 },
    });
    expect(existsSync(join(cwd, 'campaign.dowser'))).toBe(false);
  });

  test('the best is the best feasible trial', async ({ expect }) => {
    const results = [
      [1, { cost: -10, stress: 60 }],
      [2, { cost: 5, stress: 40 }],
    ];
    expect(JSON.parse(await statusOf(LIMITED, results, ['--json'])).best).toMatchObject({
      value: 5,
      params: { x: 2 },
    });
  });

  test('it says so where nothing is feasible', async ({ expect }) => {
    const text = await statusOf(LIMITED, [
      [1, { cost: 1, stress: 90 }],
      [2, { cost: 2, stress: 60 }],
    ]);
    expect(text).toContain('No feasible trial yet. The nearest is trial 1, where stress 60 is above 50.');
  });

  test('several objectives give the front', async ({ expect }) => {
    const results = [
      [1, { cost: 3, life: 9 }],
      [2, { cost: 4, life: 1 }],
      [3, { cost: 1, life: 2 }],
    ];
    const text = await statusOf({ objectives: { cost: 'minimize', life: 'maximize' } }, results);
    expect(text).toMatch(/front holds 2 trials:\n +trial +cost +life +x\n +2 +1 +2 +3\n +0 +3 +9 +1\n/);
  });

  test('noise gives a recommendation', async ({ expect }) => {
    const results = [...Array(21).keys()].map((i) => [i / 2, (i / 2 - 4) ** 2 + (i % 2 ? 1 : -1)]);
    const x = /Recommended by the model.*\n +x +([\d.]+)\n\n +cost .*90% interval/.exec(
      await statusOf({ noise: true }, results),
    );
    expect(Math.abs(Number(x[1]) - 4)).toBeLessThan(0.6);
  });
});

test('status follows an edited budget and range, and still answers after an edit that run would refuse', async ({
  expect,
}) => {
  const statusUnder = async (changes) => {
    const cwd = scratch({ 'campaign.yaml': JSON.stringify({ ...BASE, budget: 1, ...changes }) });
    const study = await openStudy(join(cwd, 'campaign.dowser'), { ...BASE, budget: 1 } as never);
    study.tell(study.ask()!.id, 1, { params: { x: 1 } });
    await study.close();
    return JSON.parse((await dowser(['status', '--json'], { cwd })).stdout);
  };
  const edited = { budget: 5, space: { x: { type: 'float', low: 4, high: 10 } } };
  expect(await statusUnder(edited)).toMatchObject({ status: 'ready', remaining: 4, best: null });
  expect(await statusUnder({ seed: 2 })).toMatchObject({ status: 'finished', best: { value: 1 } });
});
