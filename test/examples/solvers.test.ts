import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { dowser } from '../cli/dowser.js';
import { copyOfExample } from './copy.js';

async function baselineOf(example) {
  const { stdout } = await dowser(['run', '--budget', '4', '--json'], { cwd: copyOfExample(example) });
  const { counts, baseline } = JSON.parse(stdout);
  expect(counts.complete).toBe(4);
  return baseline;
}

test('ngspice finds the response of a Butterworth filter at the baseline', async ({ skip }) => {
  skip(!!spawnSync('ngspice', ['-v']).error, 'ngspice is not installed');
  const { metrics } = await baselineOf('ngspice');
  expect(Math.abs(metrics.stopHigh + 10 * Math.log10(1 + (25 / 13) ** 8))).toBeLessThan(1);
  expect(metrics.ripple).toBeLessThan(0.6);
});

test('CalculiX agrees with beam theory at the baseline', async ({ skip }) => {
  skip(!!spawnSync('ccx', ['-v']).error, 'CalculiX is not installed');
  const { metrics, feasible } = await baselineOf('calculix');
  expect(feasible).toBe(true);
  expect(metrics.mass).toBeCloseTo(18.84, 2);
  expect(metrics.deflection / ((4 * 2000 * 1000 ** 3) / (210e3 * 30 * 80 ** 3))).toBeCloseTo(1, 1);
  expect(
    metrics.frequency / (((3.516 / (2 * Math.PI)) * 30 * Math.sqrt(210e3 / 12 / 7.85e-9)) / 1000 ** 2),
  ).toBeCloseTo(1, 1);
});
