import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { opened } from '../sheets/workbooks.js';
import { dowser, scratch } from '../cli/dowser.js';
import { blocks, follow, read } from './follow.js';

it('walks through the formulation as its README says', { timeout: 240_000 }, async () => {
  const files = ['campaign.yaml', 'earlier.csv', 'coating.mjs', 'measure.mjs'];
  const cwd = scratch(Object.fromEntries(files.map((name) => [name, read(`examples/lab/${name}`)])));
  await follow(read('examples/lab/README.md'), cwd);

  const { trials, status, best } = JSON.parse(
    (await dowser(['export', 'campaign.yaml', '--json'], { cwd })).stdout,
  );
  expect([status, trials.length]).toEqual(['finished', 4 + 32 + 1]);
  for (const {
    params: { resin, hardener, solvent, filler },
  } of trials)
    expect(resin + hardener + solvent + filler).toBeCloseTo(1, 9);
  expect(trials.slice(3, 6)).toMatchObject([
    { origin: 'added', value: 5.1 },
    { params: { cure: 95 }, notes: 'oven log' },
    { state: 'retracted' },
  ]);
  expect(best.value).toBeGreaterThan(9);
  expect(best.metrics.viscosity).toBeLessThanOrEqual(900);
});

it('runs the commands of the manual', async () => {
  const page = read('docs/lab.md');
  const cwd = scratch({ 'campaign.yaml': blocks(page, 'yaml')[0] });
  await follow(page, cwd);
  const [sheet] = (await opened(readFileSync(join(cwd, 'week1.xlsx')))).worksheets;
  expect(String(sheet.getRow(1).values)).toBe(',id,resin,solvent,cure (°C),adhesion (MPa)');
});
