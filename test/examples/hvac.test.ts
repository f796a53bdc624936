import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { simulate } from '../../examples/hvac/model.mjs';
import { readWeather, syntheticWeather } from '../../examples/hvac/weather.mjs';
import { readStudy } from '../../src/entries/node.js';
import { dowser, startDowser } from '../cli/dowser.js';
import { copyOfExample } from './copy.js';

const GOOD = {
  insulation: 0.17,
  glazing: 'triple',
  overhang: 0.7,
  heatPumpSize: 11,
  supplyTemp: 32,
  heatingSetpoint: 21.4,
  coolingSetpoint: 24.2,
  leadHours: 10,
};
const REFERENCE = join(import.meta.dirname, '../../../shared/reference/energyplus');

test('each setting is a trade-off: both ends of its range cost more', () => {
  const weather = syntheticWeather();
  const total = (changes) => {
    const { energyCost, capitalCost, discomfort } = simulate({ ...GOOD, ...changes }, weather);
    return energyCost + capitalCost + 2 * discomfort;
  };
  const ends = {
    insulation: [0.04, 0.4],
    overhang: [0, 2],
    heatPumpSize: [4, 36],
    supplyTemp: [28, 60],
    heatingSetpoint: [19, 23.5],
    coolingSetpoint: [23.5, 28],
    leadHours: [0, 14],
  };
  for (const [name, values] of Object.entries(ends)) {
    for (const value of values) expect(total({ [name]: value }), name).toBeGreaterThan(total({}));
  }
});

test('killed halfway and started again, it gives the very same trials', async () => {
  const args = ['run', 'campaign.yaml', '--budget', '6'];
  const [whole, broken] = [copyOfExample('hvac'), copyOfExample('hvac')];
  const unbroken = dowser(args, { cwd: whole });
  const first = startDowser(args, { cwd: broken });
  await vi.waitUntil(() => first.output.stdout.includes('[3/6]'), { timeout: 40_000, interval: 10 });
  first.child.kill('SIGKILL');
  await first.done;
  expect((await dowser(args, { cwd: broken })).stdout).toContain('Resuming');
  expect((await unbroken).code).toBe(0);
  const trialsOf = async (cwd) =>
    (await readStudy(join(cwd, 'campaign.dowser'))).trials.map(({ params, metrics }) => ({
      params,
      metrics,
    }));
  expect(await trialsOf(broken)).toEqual(await trialsOf(whole));
  expect([6, 7]).toContain(readdirSync(join(broken, 'campaign.dowser/trials')).length);
});

test('the second campaign gives a front', async () => {
  const { stdout } = await dowser(['trade-off.yaml', '--budget', '2', '--json'], {
    cwd: copyOfExample('hvac'),
    script: 'optimize.mjs',
  });
  expect(Object.keys(JSON.parse(stdout).front[0].metrics)).toEqual(
    expect.arrayContaining(['cost', 'discomfort']),
  );
});

test.for([
  ['chicago', 'Chicago Ohare Intl Ap', -12.2],
  ['mannheim', 'Mannheim', 5.7],
])('the weather of %s', ([name, place, first], { skip }) => {
  skip(!existsSync(REFERENCE), 'needs ../shared/reference/energyplus');
  const weather = readWeather(join(REFERENCE, `${name}.epw`));
  expect([weather.name, weather.hours[0].temperature]).toEqual([expect.stringContaining(place), first]);
  expect(simulate(GOOD, weather).energyCost).toBeGreaterThan(0);
});
