// Hands a workbook to other programs, and imports what they save. Run `npm run build:js` first. On Debian it needs
// libreoffice-calc, python3-uno, python3-openpyxl, python3-xlsxwriter and python3-pandas.
// Usage: node bench/workbooks/round-trip.mjs [folder in which to keep the files]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Study } from '../../dist/index.js';
import { exportWorkbook, importWorkbook } from '../../dist/node.js';

const [kept] = process.argv.slice(2);
const folder = kept ?? mkdtempSync(join(tmpdir(), 'dowser-workbooks-'));
mkdirSync(folder, { recursive: true });
const python = (script, ...words) =>
  execFileSync('/usr/bin/python3', [join(import.meta.dirname, script), ...words], {
    cwd: folder,
    stdio: 'inherit',
  });

const CODES = ['007', '1-2', '=1+1', '5%'];
const ASKED = CODES.map((code, at) => ({ resin: [0.165, 1 / 3, 0.5, 0.7][at], code, binder: 'wax' }));

function handedOut() {
  const study = Study.create({
    space: {
      resin: { type: 'float', low: 0.1, high: 0.7, label: 'Share of resin' },
      code: { type: 'choice', values: CODES },
      binder: { type: 'choice', values: ['wax', 'résine'] },
    },
    objectives: { adhesion: 'maximize' },
    units: { adhesion: 'MPa', yield: '%' },
    algorithm: 'random',
  });
  for (const params of ASKED) study.enqueue(params);
  study.askMany(ASKED.length);
  return study;
}

async function check(name, expected) {
  const study = handedOut();
  const imported = importWorkbook(study, readFileSync(join(folder, name)), { name });
  if (expected instanceof RegExp) await assert.rejects(imported, expected);
  else {
    await imported;
    const found = study.trials.map(({ params, metrics, standardErrors }) => ({
      ...params,
      ...metrics,
      ...(standardErrors && { spread: standardErrors.adhesion }),
    }));
    assert.deepEqual(
      found,
      ASKED.map((params, at) => ({ ...params, ...expected[at] })),
    );
  }
  console.log(`${name}: ${expected instanceof RegExp ? 'refused' : 'read'}, as it should be`);
}

try {
  writeFileSync(join(folder, 'week.xlsx'), await exportWorkbook(handedOut(), { worksheet: true }));
  for (const [locale, mark, date] of [
    ['en-US', '.', '2/4/2026'],
    ['de-DE', ',', '4.2.2026'],
  ]) {
    const typed = {
      E2: '4.2',
      F2: '83.5%',
      E3: '1.234',
      C3: '007',
      E4: '=2*1.25',
      C4: '1-2',
      E5: '7.5 ± 0.25',
      F5: '=""',
      B5: '0.695',
    };
    const cells = Object.fromEntries(
      Object.entries(typed).map(([at, text]) => [at, text.replaceAll('.', mark)]),
    );
    const jobs = [
      { cells, hide: [3], save: ['xlsx', 'xls', 'ods'].map((extension) => `${locale}.${extension}`) },
      { save: [`${locale}.pdf`] },
      { cells: { E2: date }, save: [`${locale}-date.xlsx`] },
      { cells: { E2: '=1/0' }, save: [`${locale}-error.xlsx`] },
      { password: 'secret', save: [`${locale}-password.xlsx`] },
    ];
    python('type_in.py', locale, 'week.xlsx', JSON.stringify(jobs));
    await check(`${locale}.xlsx`, [
      { adhesion: 4.2, yield: 83.5 },
      { adhesion: 1.234, code: '007' },
      { adhesion: 2.5, code: '1-2' },
      { adhesion: 7.5, spread: 0.25, resin: 0.695 },
    ]);
    await check(`${locale}-date.xlsx`, /\(E2\): it holds the date or time 2026-02-04/);
    await check(`${locale}-error.xlsx`, /\(E2\): it shows the error #DIV\/0!/);
    await check(`${locale}-password.xlsx`, /is encrypted/);
    await check(`${locale}.xls`, /Excel 97-2003/);
    await check(`${locale}.ods`, /OpenDocument/);
  }

  python('write.py');
  // These libraries write 16 digits.
  const results = [4.2, 1.234, 0.3, 7].map((adhesion) => ({ adhesion }));
  for (const name of ['openpyxl', 'pandas-openpyxl', 'pandas-xlsxwriter'])
    await check(`${name}.xlsx`, results);
  for (const name of ['openpyxl', 'xlsxwriter'])
    await check(`${name}-formula.xlsx`, /saved without its value/);
  await check('openpyxl-date.xlsx', /the date or time 2026-02-04/);
} finally {
  if (!kept) rmSync(folder, { recursive: true });
}
