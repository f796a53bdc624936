// What a user types or saves must keep its meaning, or be refused.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test, vi } from 'vitest';
import { printSheet } from '../../src/cli/sheet-options.js';
import { dowser, scratch } from './dowser.js';

function campaign(text) {
  const cwd = scratch({ 'c.yaml': text });
  const run = (command, ...words) => dowser([command, 'c.yaml', ...words], { cwd });
  return { cwd, run, json: async (...words) => JSON.parse((await run(...words, '--json')).stdout) };
}
const choice = (values) => `space:\n  grade: { type: choice, values: [${values}] }\nseed: 1\n`;
const PLAIN =
  'space: { t: { type: int, low: 0, high: 9 } }\nobjectives: { yield: maximize }\nconstraints: { purity: { min: 90 } }\n';

describe('a campaign file', () => {
  test.each([
    ['масло, спирт', 'windows-1251'],
    ['да, x', 'windows-1251'],
    ['νερό, λάδι', 'windows-1253'],
    ['乙醇, 水', 'gbk'],
    ['résine, cire', 'gbk'],
  ])('with %s in %s is refused', async (values, encoding) => {
    const { code, stderr } = await campaign(iconv.encode(choice(values), encoding)).run('ask');
    expect([code, stderr]).toEqual([1, expect.stringMatching(/c.yaml:2 .*not UTF-8.*Save it as UTF-8/)]);
  });

  test('in Windows-1252 is read, whatever its comments hold', async () => {
    const bytes = Buffer.concat([
      iconv.encode('# масло\n', 'windows-1251'),
      iconv.encode(choice('Öl à chaud'), 'windows-1252'),
    ]);
    expect((await campaign(bytes).json('ask')).trials[0].params).toEqual({ grade: 'Öl à chaud' });
  });

  test.each([
    ['1.4301, 1.4520', "'1.4520'"],
    ['042, 316', "'042'"],
    ['3.9, 3.10', "'3.10'"],
    ['0x1A, 7', "'0x1A'"],
  ])('with the codes %s asks for quotes', async (values, advice) => {
    expect((await campaign(choice(values)).run('ask')).stderr).toContain(`Write ${advice} in quotes`);
  });

  test.each(["'042', '1.4520'", '0.10, 2.50, 1.0, 1e3, 0.1250'])(
    'with the values %s is read',
    async (values) => {
      expect((await campaign(choice(values)).run('ask')).code).toBe(0);
    },
  );

  test('that is under way goes on as it was read', async () => {
    const { cwd, run } = campaign(choice('42, 316'));
    await run('ask');
    writeFileSync(join(cwd, 'c.yaml'), choice('042, 316'));
    expect((await run('ask')).code).toBe(0);
  });
});

test.each(['plan.xls', 'plan.ODS'])('CSV is not written as %s, and no trial is spent', async (name) => {
  const { cwd, run, json } = campaign(PLAIN);
  expect((await run('ask', '--out', name)).stderr).toContain('Give plan.csv');
  expect((await run('export', '--out', name)).code).toBe(1);
  expect([existsSync(join(cwd, name)), (await json('export')).trials]).toEqual([false, []]);
});

test('a sheet has its control codes spelt out on a terminal, and keeps them elsewhere', () => {
  const printed = (isTTY) => {
    const write = vi.fn();
    const stdout = vi.spyOn(process, 'stdout', 'get').mockReturnValue({ isTTY, write });
    printSheet('0,\x1B[2Jgone\n');
    stdout.mockRestore();
    return write.mock.calls[0][0];
  };
  expect([printed(true), printed(false)]).toEqual(['0,\\u001b[2Jgone\n', '0,\x1B[2Jgone\n']);
});

test('a result that fails in part keeps the rest, until an amendment completes it', async () => {
  const { run, json } = campaign(PLAIN);
  await run('ask');
  const failed = { state: 'failed', reason: 'purity is NaN', metrics: { yield: 71.5 } };
  for (let times = 0; times < 2; times++)
    expect((await json('tell', '0', 'yield=71.5', 'purity=NaN')).trial).toMatchObject(failed);
  expect((await json('amend', '0', '--notes', 'column blocked')).trial).toMatchObject(failed);
  expect((await json('amend', '0', 'purity=97')).trial).toMatchObject({ state: 'complete', value: 71.5 });
  expect((await json('amend', '0', 'purity=failed: wrong vial')).trial).toMatchObject({
    ...failed,
    reason: 'wrong vial',
  });
  expect((await json('add', 't=3', 'yield=71.5', 'purity=NaN')).trial).toMatchObject(failed);
});
