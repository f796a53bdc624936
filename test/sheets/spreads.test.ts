import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportCsv, importCsv } from '../../src/entries/node.js';
import { pendingStudy } from './sheets.js';

function read(sheet: string) {
  const study = pendingStudy({ units: { cost: 'MPa', CO: 'ppm' }, labels: { cost: 'Peel strength' } });
  const { warnings } = importCsv(study, sheet);
  const { metrics, standardErrors, state } = study.trial(0)!;
  expect(importCsv(study, sheet).counts.unchanged).toBe(1);
  return {
    found: [metrics?.cost, standardErrors?.cost],
    state,
    metrics,
    warnings: warnings.map(({ message }) => message),
  };
}

test.each([
  '4.2 ± 0.3',
  '4,2±0,3',
  '4.2 +/- 0.3',
  '4.2+-.3',
  '4.2 ± 0.3 MPa',
  '(4.2 ± 0.3) MPa',
  '4.2 MPa ± 0.3 MPa',
])('%s is a result with its standard error', (cell) =>
  expect(read(`id;cost\n0;${cell}\n`)).toMatchObject({ found: [4.2, 0.3], warnings: [] }),
);

test.each([
  'cost N',
  'costN',
  'cost_rN',
  'Cost rep. N',
  'cost #N',
  'cost (N)',
  'cost (rep N)',
  'cost N (MPa)',
  'cost (MPa) N',
  'cost N（MPa）',
  'Peel strength N',
])('columns such as %s are replicates', (title) => {
  const titles = [1, 2].map((number) => title.replace('N', String(number)));
  expect(read(`id,${titles}\n0,4.1,4.3\n`)).toMatchObject({ found: [4.2, 0.1], warnings: [] });
});

test.each([
  ['cost,cost 1,cost 2\n0,,4,5', [4.5, 0.5], []],
  ['cost 1,cost 2,cost 3,cost,cost SE\n0,4,4,5,4.33,0.33', [4.33, 0.33], []],
  ['cost mean,cost SE\n0,4,1', [4, 1], []],
  ['cost,cost 2,cost 3\n0,3,3,6', [4, 1], [/read as the first/]],
  ['cost 1,cost 2,cost 3\n0,4,,', [4, undefined], [/1 of 3 replicates/]],
  ['cost,cost 7,cost 28\n0,1,2,3', [1, undefined], [/ignored/, /ignored/]],
  ['Peel strength (MPa),Peel strength SE\n0,1,2', [1, 2], []],
])('id,%j is read as %j', (sheet, found, warnings) => {
  expect(read(`id,${sheet}\n`)).toMatchObject({
    found,
    warnings: warnings.map((one) => expect.stringMatching(one)),
  });
});

test('CO2 is no replicate of CO, and a trial fails with all its replicates', () => {
  expect(read('id,cost,CO,CO2\n0,1,2,400\n').metrics).toEqual({ cost: 1, CO: 2 });
  expect(read('id,cost 1,cost 2\n0,failed,failed\n').state).toBe('failed');
});

test.each([
  ['cost\n0,4.2 ± 5%', /"5%" is not a number/],
  ['cost\n0,4.2 ± -1', /negative spread/],
  ['cost,cost SE\n0,4.2 ± 0.3,0.5', /also has 0.5/],
  ['cost 1,cost 2\n0,4,failed', /\(C2\): this replicate failed/],
  ['cost 1,cost 2\n0,4 ± 1,5', /spread of its own/],
  ['cost 1,cost 2 (kPa)\n0,4,5', /the unit is "kPa"/],
  ['cost,cost 1,cost 2\n0,9,4,5', /the mean 4.5, but the row also gives cost as 9/],
  ['cost,mass\n0,1,2.5 ± 0.1', /column mass .* is not a number/],
])('id,%j is refused', (sheet, cause) => expect(() => read(`id,${sheet}\n`)).toThrow(cause));

test('any replicates give their mean, which an export brings back', () => {
  const values = fc.array(
    fc.integer({ min: -1e6, max: 1e6 }).map((whole) => whole / 100),
    { minLength: 2, maxLength: 6 },
  );
  fc.assert(
    fc.property(values, (given) => {
      const study = pendingStudy();
      importCsv(study, `id,${given.map((_, at) => `cost ${at + 1}`)}\n0,${given}\n`);
      expect(study.best!.value * given.length).toBeCloseTo(
        given.reduce((sum, value) => sum + value),
        6,
      );
      expect(importCsv(study, exportCsv(study)).counts.unchanged).toBe(1);
    }),
    { seed: 1, numRuns: 20 },
  );
});
