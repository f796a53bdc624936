import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const out = mkdtempSync(join(tmpdir(), 'dowser-papers-'));
afterAll(() => rmSync(out, { recursive: true }));
const bench = (line) =>
  spawnSync(process.execPath, ['bench/papers/run.mjs', '--out', out, ...line.split(' ')], {
    encoding: 'utf8',
  });

test('the runner tabulates, plots and resumes a protocol', () => {
  const choice = 'hdea --experiments hdea-suite --functions 12';
  expect(bench(`${choice} --runs 2`).stdout).toMatch(/\| f12 camel-back \| -1.032 \| -1.03\d \|/);
  expect(bench(`${choice} --runs 3 --resume`).stdout).toContain('of 3 runs');
  expect(readFileSync(join(out, 'hdea-suite-30.jsonl'), 'utf8').trim().split('\n')).toHaveLength(9);
  expect(readFileSync(join(out, 'hdea-suite-30.svg'), 'utf8').match(/<polyline/g)).toHaveLength(3);
});

test('the runner names what it does not know', () => {
  expect(bench('hdea --functions 35')).toMatchObject({ status: 1, stderr: expect.stringContaining('"35"') });
});
