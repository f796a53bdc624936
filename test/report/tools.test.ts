// The parts of the page's script that need no browser.
import { renderReport } from 'dowser/node';
import { expect, it } from 'vitest';
import { compromise } from '../../src/report/page/compromise.js';
import { sheetOf } from '../../src/report/page/sheet.js';
import { surfaceOf } from '../../src/report/page/surface.js';
import { verdictOn } from '../../src/report/page/what-if.js';
import { Space } from '../../src/space/space.js';
import { dataOf } from './pages.js';
import { run, scripted, unit } from './studies.js';

it('writes a sheet in which numbers keep every digit, and text stays text', async () => {
  const study = run(
    { space: { '@x': { ...unit, unit: 'm' }, mix: { type: 'choice', values: ['=1+1', -2] } }, budget: 1 },
    () => -1 / 3,
  );
  study.add({ '@x': 0.5, mix: '=1+1' }, 7, { notes: 'a;=b "c"\nd' });
  study.add({ '@x': 1, mix: -2 }, NaN, { notes: '-x' });
  const [head, first, ...rest] = sheetOf(await dataOf(study), [0, 1, 2]).split('\r\n');
  expect(head).toBe(`\ufeff"trial","state","'@x (m)","mix","value","remarks"`);
  expect(first.split(',')).toEqual([
    '0',
    '"best"',
    String(study.best.params['@x']),
    expect.anything(),
    String(-1 / 3),
    '',
  ]);
  expect(rest[0]).toBe(`1,"complete, imported",0.5,"'=1+1",7,"a;=b ""c""\nd"`);
  expect(rest[1]).toMatch(/^2,"failed, imported",1,-2,,"/);
});

it('picks the best of the front within what may be given up', async () => {
  const results = [
    [10, 1, 5],
    [11, 2, 5],
    [12, 3, 6],
    [20, 4, 1],
  ].map(([cost, life, noise]) => ({ cost, life, noise }));
  const data = await dataOf(
    scripted(results, { objectives: { cost: 'minimize', life: 'maximize', noise: 'minimize' } }),
  );
  const pick = (allowed) => compromise(data, data.metrics[1], ({ name }) => allowed[name] ?? { amount: NaN });
  const cost = { amount: 20, isPercent: true };
  expect([{}, { cost }, { cost, noise: { amount: 4 } }, { cost, noise: { amount: 1 } }].map(pick)).toEqual([
    3,
    2,
    1,
    undefined,
  ]);
});

it('says that a limit holds only where the whole interval does', () => {
  const verdicts = [3, 4.5, 5.5, 7, 0.5].map(
    (mean) => verdictOn({ min: 2, max: 5 }, { mean, interval: [mean - 1, mean + 1] })[0],
  );
  expect(verdicts).toEqual(['Holds', 'May not hold', 'Probably broken', 'Broken', 'Broken']);
});

it("draws a mixture's contours through designs that add up, and none where none can", () => {
  const space = new Space({ a: unit, b: unit, c: unit, d: unit }, ['a + b + c + d == 1']);
  const columns = [{ range: [0, 1] }, { range: [0, 1] }];
  const { shares, points, excesses } = surfaceOf(
    space,
    [0.25, 0.25, 0.25, 0.25],
    {
      positions: [0, 1],
      columns,
    },
    9,
  );
  shares[1]
    .flatMap((b) => shares[0].map((a) => [a, b]))
    .forEach(([a, b], i) => {
      if (Math.abs(a + b - 1) < 1e-9) return;
      expect(excesses[i] > 0).toBe(a + b > 1);
      if (a + b < 1)
        expect(space.codesAt(points[i])).toEqual(
          [a, b, (1 - a - b) / 2, (1 - a - b) / 2].map((share) => expect.closeTo(share, 5)),
        );
    });
});

it('keeps the report of 200 trials in 8 parameters at half a megabyte', async () => {
  const space = Object.fromEntries(Array.from({ length: 8 }, (_, i) => [`x${i}`, unit]));
  const study = run({ space, budget: 200 }, ({ x0, x1 }) => x0 + x1);
  expect(Buffer.byteLength(await renderReport(study))).toBeLessThan(520_000);
});
