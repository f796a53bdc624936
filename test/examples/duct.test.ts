import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dowser } from '../cli/dowser.js';
import { copyOfExample } from './copy.js';

/** Runs the example with these slopes as its start points, on the coarse mesh, and gives the trials. */
async function coarseTrials(cwd, slopes) {
  const start = slopes.map((angle) => ({
    ...Object.fromEntries([1, 2, 3, 4].map((panel) => [`angle${panel}`, angle])),
    mesh: 'coarse',
  }));
  edit(join(cwd, 'campaign.yaml'), /^start: .*/m, `start: ${JSON.stringify(start)}`);
  // The run ends once less is left than a fine trial costs.
  edit(join(cwd, 'campaign.yaml'), /costs: \[.*?\]/, 'costs: [1, 1]');
  await dowser(['run', '--budget', String(slopes.length)], { cwd });
  return JSON.parse((await dowser(['export', '--json'], { cwd })).stdout).trials;
}

const edit = (path, from, to) => writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));

describe.skipIf(spawnSync('blockMesh', ['-help']).error)('OpenFOAM on the coarse mesh', () => {
  test('finds the least loss between a sudden drop and a slope that is too steep', async () => {
    const trials = await coarseTrials(copyOfExample('duct'), [2, 10, 18.435]);
    expect(trials).toMatchObject(Array(3).fill({ state: 'complete', coarse: true }));
    const [sudden, gentle, straight] = trials.map(({ value }) => value);
    // Borda and Carnot: a duct whose area suddenly doubles loses (1 - 1/2)² of its dynamic pressure.
    expect(sudden).toBeCloseTo(0.25, 1);
    expect(gentle).toBeGreaterThan(0);
    expect(gentle).toBeLessThan(Math.min(sudden, straight) / 2);
  });

  test('gives no result from a run that has not converged', async () => {
    const cwd = copyOfExample('duct');
    edit(join(cwd, 'system/controlDict'), /^endTime \d+/m, 'endTime 20');
    expect(await coarseTrials(cwd, [10])).toMatchObject([
      { state: 'failed', reason: expect.stringContaining('SIMPLE solution converged') },
    ]);
  });
});
