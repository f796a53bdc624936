import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { FitnessTree, ParameterController } from '../../../src/entries/index.js';

// The estimate at x is x rounded.
const archive = new FitnessTree({ bounds: [[0, 9]] });
for (let at = 0; at <= 9; at++) archive.add([at], at);
const CHILDREN = { copy: [3, 3], gamble: [1, 9], idle: [5, 5] };
const breed = (setting) => CHILDREN[setting].map((at) => ({ x: [at], parentValue: 3 }));
const build = (more = {}) => new ParameterController({ settings: Object.keys(CHILDREN), seed: 1, ...more });

test('the mean favours copies of a good parent, and the gain favours what may beat it', () => {
  expect(build({ scoring: 'mean' }).update({ values: [3], breed, archive })).toBe('copy');
  expect(build().update({ values: [3], breed, archive })).toBe('gamble');
});

test('it chooses at the start and whenever the slope does not rise', () => {
  const controller = build();
  const chose = [100, 90, 70, 65, 59, 59, 59].map((average) => {
    let calls = 0;
    controller.update({
      values: [average - 1, average + 1, NaN],
      archive,
      breed: (setting) => (calls++, breed(setting)),
    });
    return calls > 0;
  });
  expect(chose).toEqual([true, false, false, true, false, true, true]);
  expect(controller.setting).toBe('gamble');
});

test('it settles ties at random, the same way after a save', () => {
  const tie = { values: [1], archive, breed: () => breed('idle') };
  const straight = build();
  let resumed = build();
  const choices = Array.from({ length: 20 }, () => {
    resumed = ParameterController.fromJSON(JSON.parse(JSON.stringify(resumed)));
    expect(resumed.update(tie)).toBe(straight.update(tie));
    return straight.setting;
  });
  expect(new Set(choices).size).toBe(3);
});

test('it refuses what it cannot use or save', () => {
  expect(() => build({ settings: [] })).toThrow(/at least one/);
  expect(() => build({ settings: [() => 1] })).toThrow(/plain data/);
  expect(() => build({ scoring: 'best' })).toThrow(/one of "gain", "mean"/);
  expect(() => build().update({ values: [1], breed })).toThrow(/values, breed, archive/);
  expect(() => build().update({ values: [1], archive, breed: () => [[1]] })).toThrow(/x, parentValue/);
});

test('it steers differential evolution past the middle one of the fixed settings', () => {
  const output = execFileSync(process.execPath, ['examples/parameter-control.mjs'], { encoding: 'utf8' });
  const rows = [...output.matchAll(/steered (\S+);.*middle (\S+),/g)];
  expect(rows).toHaveLength(3);
  for (const [, steered, middle] of rows) expect(Number(steered)).toBeLessThan(Number(middle));
});
