import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCampaign } from '../../src/entries/node.js';
import { opened, workbook } from '../sheets/workbooks.js';
import { dowser, scratch } from './dowser.js';

const PLAIN = 'space: { t: { type: int, low: 0, high: 9 } }\nobjectives: { yield: maximize }\nseed: 1\n';

test('a workbook goes out, comes back filled in, and serves the next campaign as a source', async () => {
  const cwd = scratch({ 'old.yaml': PLAIN, 'new.yaml': PLAIN });
  const run = (...words) => dowser(words, { cwd });
  await run('ask', 'old.yaml', '--count', '2', '--out', 'week.XLSX');
  const book = await opened(readFileSync(join(cwd, 'week.XLSX')));
  book.worksheets[0].getCell('C2').value = 71.5;
  book.worksheets[0].getCell('C3').value = '80 ± 2';
  book.addWorksheet('Draft').addRows([
    ['id', 'yield'],
    [0, 1],
  ]);
  writeFileSync(join(cwd, 'misnamed.csv'), new Uint8Array(await book.xlsx.writeBuffer()));
  expect((await run('import', 'old.yaml', 'misnamed.csv')).stderr).toContain('--worksheet');
  expect(await run('import', 'old.yaml', 'misnamed.csv', '--worksheet', 'Trials')).toMatchObject({
    stdout: expect.stringContaining('2 completed'),
    stderr: expect.stringContaining('worksheet "Draft", row 2'),
  });

  await run('export', 'old.yaml', '--out', 'old.xlsx');
  await run('ask', 'new.yaml');
  for (const tally of ['2 added', '2 already recorded'])
    expect((await run('import', 'new.yaml', 'old.xlsx', '--source', 'winter')).stdout).toContain(tally);
  expect((await run('export', 'new.yaml')).stdout).toMatch(
    /^0,pending,,.*\n1,complete,winter,\d,71.5,,.*\n2,complete,winter,\d,80,2,/m,
  );
});

test("a campaign's candidates, descriptors and measurements may share one workbook", async () => {
  const campaign = (descriptors) => `
space:
  solvent: { type: choice, values: ['007', DMF], descriptors: ${descriptors} }
  conc: { type: float, low: 0, high: 2 }
  mesh: { type: fidelity, values: [coarse, fine], costs: [0.1, 1] }
candidates: lab.xlsx
derived: { misfit: { series: heat, measured: lab.xlsx, error: rmse } }
objectives: { misfit: minimize }
`;
  const cwd = scratch({
    'c.yaml': campaign('{ file: lab.xlsx, worksheet: 2024 }'),
    'open.yaml': campaign('lab.xlsx'),
    'rows.csv': 'solvent,conc,mesh,heat\nDMF,0.33,coarse,1 2\n',
    'lab.xlsx': await workbook({
      Stock: [
        ['solvent', 'conc', 'source'],
        ['007', 1.234, 'Sigma'],
        ['DMF', 1 / 3, 'TCI'],
      ],
      2024: [
        ['solvent', 'polarity'],
        [7, 3.7],
        ['DMF', { formula: '2*2', result: 4 }],
      ],
      Meter: [['heat'], [812], [640.125]],
    }),
  });
  expect((await loadCampaign(join(cwd, 'c.yaml'))).definition).toMatchObject({
    space: { solvent: { descriptors: { '007': [3.7], DMF: [4] } } },
    candidates: [
      { solvent: '007', conc: 1.234 },
      { solvent: 'DMF', conc: 1 / 3 },
    ],
    derived: { misfit: { measured: [812, 640.125] } },
  });
  await expect(loadCampaign(join(cwd, 'open.yaml'))).rejects.toThrow(
    /2 worksheets that fit.*\{ file: lab.xlsx, worksheet: /s,
  );

  await dowser(['import', 'c.yaml', 'rows.csv'], { cwd });
  expect((await dowser(['export', 'c.yaml'], { cwd })).stdout).toContain(
    `0,complete,DMF,${1 / 3},coarse,TCI,`,
  );
});
