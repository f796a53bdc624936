import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Study } from '../../src/entries/index.js';
import { exportWorkbook, importWorkbook } from '../../src/entries/node.js';
import { MAX_UNPACKED_BYTES } from '../../src/reading/workbook-archive.js';
import { readMeasured } from '../../src/sheets/measured-sheet.js';
import { openSheet } from '../../src/sheets/sheet-file.js';
import { CLEAN, csv, pendingStudy } from './sheets.js';
import { Formatted, opened, percent, repacked, type Rows, workbook } from './workbooks.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const costs = (study) => study.trials.map(({ metrics }) => metrics?.cost);
const results = (...cells: Rows[number]): Rows => [['id', 'cost'], ...cells.map((cell, id) => [id, cell])];

async function read(bytes: Uint8Array | Promise<Uint8Array>, overrides = {}, options = {}) {
  const study = pendingStudy(overrides);
  const { warnings } = await importWorkbook(study, await bytes, { name: 'week.xlsx', ...options });
  return { study, warnings, costs: costs(study) };
}

describe('a workbook that is handed out', () => {
  test('has units, lists of choices, and the cells to fill marked', async () => {
    const study = pendingStudy({ units: { cost: '€', gloss: 'GU' }, labels: { cost: 'Cost of a batch' } });
    const book = await opened(await exportWorkbook(study, { worksheet: true }));
    const [sheet, lists] = book.worksheets;
    expect(sheet.getRow(1).values).toEqual([
      undefined,
      'id',
      'mass (g)',
      'passes',
      'binder',
      'cost (€)',
      'gloss (GU)',
    ]);
    expect(sheet.getCell('E1').note).toBe('Cost of a batch');
    expect(sheet.getCell('D4')).toMatchObject({ value: '=none', numFmt: '@' });
    expect(sheet.getCell('D4').dataValidation.formulae).toEqual(["'dowser choices'!$A$1:$A$3"]);
    expect([lists.state, ...lists.getColumn(1).values.slice(1)]).toEqual([
      'hidden',
      'résine',
      'wax €',
      '=none',
    ]);
    const fills = ['B2', 'E2', 'E4', 'F2'].map((at) => sheet.getCell(at).fill?.['fgColor']?.argb);
    expect(fills).toEqual([undefined, 'FFFFF2B3', 'FFFFF2B3', 'FFFFFBE6']);

    sheet.getCell('E3').value = 4.2;
    sheet.getCell('F3').value = 80;
    const { counts, warnings } = await importWorkbook(study, new Uint8Array(await book.xlsx.writeBuffer()));
    expect([counts.completed, counts.empty, warnings]).toEqual([1, 2, []]);
    expect(study.trial(1)).toMatchObject({ metrics: { cost: 4.2, gloss: 80 } });
  });

  test('carries any numbers and texts into a new study, once', async () => {
    const codes = [
      '007',
      '7',
      '1-2',
      '=1+1',
      "'=1+1",
      '5%',
      'TRUE',
      'a,"b"',
      '_x0041_',
      '<b>&amp;',
      '#N/A',
      1.234,
    ];
    const create = () =>
      Study.create({
        space: { x: { type: 'float', low: -1e9, high: 1e9 }, code: { type: 'choice', values: codes } },
        algorithm: 'random',
      });
    const number = (most) => fc.double({ min: -most, max: most, noNaN: true }).map((value) => value + 0);
    const notes = fc
      .string({ unit: fc.constantFrom(...'=+\'"<&_x0\n\t\x01é😀 ', '_x000D_', '&lt;') })
      .map((text) => `${text.trim()}.`);
    const rows = fc.array(fc.tuple(number(1e9), number(1e300), notes), {
      minLength: codes.length,
      size: '+1',
    });
    const records = ({ trials }) => trials.map(({ params, value, notes }) => [params, value, notes]);
    await fc.assert(
      fc.asyncProperty(rows, async (given) => {
        const [from, to] = [create(), create()];
        given.forEach(([x, value, notes], at) =>
          from.add({ x, code: codes[at % codes.length] }, value, { notes }),
        );
        const bytes = await exportWorkbook(from);
        await importWorkbook(to, bytes);
        expect(records(to)).toEqual(records(from));
        expect((await importWorkbook(to, bytes)).counts.unchanged).toBe(given.length);
      }),
      { seed: 1, numRuns: 4 },
    );
  });
});

describe('a cell', () => {
  const rich = { richText: [{ text: '1' }, { text: '2,5', font: { bold: true } }] };
  test.each<[string, Rows[number], (number | undefined)[], object?]>([
    [
      'formulas',
      [
        { formula: 'A2', result: 0 },
        { formula: '1/4', result: 0.25 },
        { formula: '""', result: '' },
      ],
      [0, 0.25, undefined],
    ],
    ['text', [' 4,5 ', rich, 1.234], [4.5, 12.5, 1.234]],
    [
      'formats',
      [new Formatted(4.26, '0'), new Formatted(3, '0.0\\ \\m\\m'), new Formatted(-2, '0;[Red](0)')],
      [4.26, 3, -2],
    ],
    [
      'percentages',
      [percent(0.835), new Formatted(0.5, '0.0"%"'), 79],
      [83.5, 0.5, 79],
      { units: { cost: 'wt%' } },
    ],
    ['fractions', [percent(0.835), 0.79, percent(0)], [0.835, 0.79, 0], { units: { cost: 'fraction' } }],
  ])('is read among %s', async (_, cells, expected, overrides) => {
    const { costs, warnings } = await read(workbook(results(...cells)), overrides, { decimal: ',' });
    expect([costs, warnings]).toEqual([expected, []]);
  });

  test.each<[Rows[number], RegExp, string?]>([
    [[new Date('2026-02-04')], /date or time 2026-02-04, and no number/],
    [[new Formatted(0.0625, 'h:mm')], /date or time 1:30:00/],
    [[{ formula: 'A1*2' }], /"=A1\*2" was saved without its value/],
    [[{ formula: '1/0', result: { error: '#DIV/0!' } }], /the error #DIV\/0!/],
    [[percent(0.835)], /can mean 83.5 or 0.835.*the unit "%" or "fraction"/],
    [[percent(83.5)], /can mean 8350 or 83.5/, '%'],
    [[0.79, percent(0.835)], /can mean 0.79% or 79%/, '%'],
    [[new Formatted(4, '0 "kPa"')], /shows "kPa", but the study uses "MPa"/, 'MPa'],
    [[new Formatted(70, '0°F')], /shows "°F", but the study uses "°C"/, '°C'],
    [[{ formula: 'D2/7*100', result: 0 }], /gives 0 from D2, which is empty/],
    [[{ formula: 'ROUND(100*(1-$D2/A3),1)', result: 100 }, 1], /gives 100 from D2/],
    [[{ formula: 'SUM(D2:F2)', result: 0 }], /from D2/],
    [['1,234', 2.5], /can mean 1234 .* or 1.234/],
  ])('is refused with its worksheet and address: %j', async (cells, cause, unit) => {
    const error = await read(workbook(results(...cells)), unit && { units: { cost: unit } }).catch(
      (thrown) => thrown,
    );
    expect(error.message).toContain('worksheet "Lab", row 2, column cost (B2)');
    expect(error.problems).toEqual([
      { worksheet: 'Lab', row: 2, column: 'cost', cell: 'B2', message: expect.stringMatching(cause) },
    ]);
  });

  test('is refused where a program has put 0 for a formula that it left to be calculated', async () => {
    const bytes = workbook(
      results({ formula: '2*3', result: 0 }),
      ({ workbook }) => (workbook.calcProperties.fullCalcOnLoad = true),
    );
    await expect(read(bytes)).rejects.toThrow('saved without its value');
  });

  test('is followed back to an empty input, unless its formula allows for one', async () => {
    const book = (formula: string, result: number) =>
      workbook({
        Lab: results({ formula, result }),
        'Raw data': [[2, null, { formula: 'B1-A1', result: -2 }]],
      });
    await expect(read(book("'Raw data'!C1*10", -20))).rejects.toThrow('from Raw data!B1, which is empty');
    for (const formula of ["AVERAGE('Raw data'!A1:B1)", `IF(D2="",'Raw data'!A1,D2)`, 'LOG10(100)'])
      expect((await read(book(formula, 2))).costs[0]).toBe(2);
  });

  test('that is struck through is refused as a result, and warned of as a setting', async () => {
    const struck = (at: string) =>
      workbook(
        [
          ['id', 'mass', 'cost'],
          [0, 3, 1],
        ],
        (sheet) => (sheet.getCell(at).font = { strike: true }),
      );
    await expect(read(struck('C2'))).rejects.toThrow('(C2): it is struck through');
    expect(await read(struck('B2'))).toMatchObject({
      costs: [1, undefined, undefined],
      warnings: [{ cell: 'B2' }],
    });
  });

  test('keeps the leading zeros that its format shows', async () => {
    const study = Study.create({ space: { lot: { type: 'choice', values: ['7', '007'] } } });
    await importWorkbook(
      study,
      await workbook([
        ['lot', 'value'],
        [new Formatted(7, '000'), new Formatted(1, '00')],
      ]),
    );
    expect(study.best).toMatchObject({ params: { lot: '007' }, value: 1 });
  });

  test('does not make its row a comment or a header by being an error or a date', async () => {
    for (const cell of [{ error: '#REF!' } as const, new Date('2026-01-02')]) {
      const rows = [
        ['mass', 'passes', 'binder', 'cost'],
        [cell, cell, 'résine', cell],
        [3, 1, 'résine', 5],
      ];
      await expect(read(workbook(rows))).rejects.toThrow('3 problems');
    }
    await expect(read(Buffer.from('mass,passes,binder,cost\n#DIV/0!,1,résine,5\n'))).rejects.toThrow('(A2)');
  });

  test('is a correction by any digit, and a percentage by its range', async () => {
    const { study } = await read(
      workbook([
        ['id', 'mass', 'cost'],
        [0, 2.54, 1],
        [1, 4.12345678901235, 2],
      ]),
    );
    expect(study.trials.map(({ params }) => params.mass)).toEqual([2.54, 4.123456789012345, 7.75]);
    const shares = Study.create({
      space: { resin: { type: 'float', low: 0.3, high: 0.7 }, dose: { type: 'choice', values: [0.05, 0.1] } },
    });
    await importWorkbook(
      shares,
      await workbook([
        ['resin', 'dose', 'value'],
        [percent(0.45), percent(0.05), 1],
      ]),
    );
    expect(shares.best!.params).toEqual({ resin: 0.45, dose: 0.05 });
  });
});

describe('a layout', () => {
  const replicates = [
    [0, 3, 1, 1, 2, 3],
    [1, null, 2, 4, 5, 6],
  ];
  test.each<[string, Rows, string[]]>([
    [
      'that names the settings above',
      [
        ['id', 'mass', 'passes', 'cost'],
        [null, null, null, 1, 2, 3],
      ],
      ['A2:A3', 'B2:B3', 'C2:C3', 'D2:F2'],
    ],
    [
      'that groups them',
      [
        ['id', 'Settings', null, 'cost'],
        [null, 'mass', 'passes', 'rep 1', 'rep 2', 'rep 3'],
      ],
      ['A2:A3', 'B2:C2', 'D2:F2'],
    ],
  ])('is read under a merged title and a header of two rows %s', async (_, header, merges) => {
    const bytes = workbook([['Week 1'], ...header, ...replicates], (sheet) => {
      for (const range of ['A1:F1', 'B4:B5', ...merges]) sheet.mergeCells(range);
    });
    const { study, costs, warnings } = await read(bytes);
    expect([costs, warnings]).toEqual([[2, 5, undefined], []]);
    expect(study.trials.map(({ params }) => params.mass)).toEqual([3, 3, 7.75]);
  });

  test.each([
    ['B2:B3', /merged over rows 2 to 3/],
    ['B1:C1', /column B has the same name/],
  ])('is refused where %s is merged', async (range, cause) => {
    await expect(
      read(workbook([['id', 'cost'], [0, 1, 2], [1]], (sheet) => sheet.mergeCells(range))),
    ).rejects.toThrow(cause);
  });

  test('is read as pandas writes the mean and sem of groups', async () => {
    const bytes = workbook([[null, 'cost'], [null, 'mean', 'sem'], ['id'], [0, 4.2, 0.3]], (sheet) =>
      sheet.mergeCells('B1:C1'),
    );
    const { study, warnings } = await read(bytes);
    expect([study.trial(0), warnings]).toMatchObject([{ value: 4.2, standardErrors: { cost: 0.3 } }, []]);
  });

  test('is refused with the cause if it lies on its side, or is only the note of an open workbook', async () => {
    for (const bytes of [
      workbook([
        ['id', 0, 1],
        ['cost', 4, 5],
      ]),
      Buffer.from('id,0,1\ncost,4,5\n'),
    ])
      await expect(read(bytes)).rejects.toThrow('the titles run down this column');
    await expect(openSheet(Buffer.from('\x03Ann'), 'lab/~$week.xlsx')).rejects.toThrow('Give lab/week.xlsx.');
  });

  test('has a heading between its rows reported', async () => {
    const bytes = workbook([...results(1), ['Week 2'], [1, 2]], (sheet) => sheet.mergeCells('A3:B3'));
    expect(await read(bytes)).toMatchObject({ costs: [1, 2, undefined], warnings: [{ row: 3 }] });
  });

  test('has its hidden rows read, and its summaries and untitled numbers reported', async () => {
    const rows = [...results(1, 2), [2, 6, 7], ['Mean', { formula: 'AVERAGE(B2:B4)', result: 3 }]];
    const { costs, warnings } = await read(workbook(rows, (sheet) => (sheet.getRow(3).hidden = true)));
    expect(costs).toEqual([1, 2, 6]);
    expect(warnings.map(({ message }) => message)).toEqual(
      [/hidden/, /no title/, /summary/].map((one) => expect.stringMatching(one)),
    );
  });
});

describe('of several worksheets', () => {
  test('the one with results is read, and any with rows of numbers is named', async () => {
    const sheets = {
      Notes: [['Mix well']],
      Plan: results(null, null),
      Raw: [
        ['well', 'OD'],
        ['A1', 0.4],
      ],
      Done: results(1, 2),
    };
    const { costs, warnings } = await read(workbook(sheets));
    expect(costs).toEqual([1, 2, undefined]);
    expect(warnings.map(({ worksheet }) => worksheet).sort()).toEqual(['Plan', 'Raw']);
  });

  test('two that fit are refused until one is named', async () => {
    const bytes = await workbook({ Monday: results(1), Tuesday: results(null, 2) });
    await expect(read(bytes)).rejects.toThrow(/"Monday" and "Tuesday".*--worksheet/);
    await expect(read(bytes, {}, { worksheet: 'Tusday' })).rejects.toThrow('Did you mean "Tuesday"');
    expect(await read(bytes, {}, { worksheet: 'tuesday' })).toMatchObject({
      costs: [undefined, 2, undefined],
      warnings: [{ worksheet: 'Monday' }],
    });
  });
});

describe('a file', () => {
  const compound = (name) =>
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(name, 'utf16le')]);
  const whole = () => workbook(results(12345));

  /** One deflated part of zeros, which declares `size`. */
  async function inflating(size: number) {
    const packed = deflateRawSync(Buffer.alloc(MAX_UNPACKED_BYTES + 2 ** 20), { level: 1 });
    const bytes = await repacked(undefined, { [SHEET]: () => 'x'.repeat(packed.length) });
    packed.copy(bytes, bytes.indexOf('xxxx'));
    const entry = bytes.lastIndexOf('PK\x01\x02');
    bytes.writeUInt16LE(8, entry + 10);
    bytes.writeUInt32LE(size, entry + 24);
    return bytes;
  }

  test.each<[RegExp, () => Uint8Array | Promise<Uint8Array>]>([
    [/Excel 97-2003 \(.xls\)/, () => compound('Workbook')],
    [/is encrypted/, () => compound('EncryptedPackage')],
    [/such as .ods/, () => repacked(undefined, { 'META-INF/manifest.xml': () => '' })],
    [/no Excel workbook/, () => repacked(undefined, { 'word/document.xml': () => '' })],
    [/holds HTML/, () => Buffer.from('<html><table><tr><td>id')],
    [/damaged or cut off/, async () => (await whole()).subarray(0, 2000)],
    [
      /fails its checksum/,
      async () =>
        Buffer.from(
          (await repacked(await whole(), { [SHEET]: (xml) => xml }))
            .toString('latin1')
            .replace('12345', '12346'),
          'latin1',
        ),
    ],
    [/unpacks to more than the limit of 64 MiB/, () => inflating(100)],
    [
      /spans more than/,
      () => workbook([['id', 'cost'], ...Array(700).fill([1])], (sheet) => (sheet.getCell('XFD1').value = 1)),
    ],
  ])('is refused as %s', async (cause, bytes) => {
    await expect(read(bytes())).rejects.toThrow(cause);
  });

  test('is read though a link covers its whole worksheet', async () => {
    const link = '</sheetData><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
    const bytes = repacked(await whole(), { [SHEET]: (xml) => xml.replace('</sheetData>', link) });
    expect((await read(bytes)).costs[0]).toBe(12345);
  });

  test('is read by what it holds: text under the name of a workbook, or XML with prefixes', async () => {
    expect((await read(Buffer.from(csv(CLEAN)))).costs).toEqual([12.5, -3, 1234.5]);
    const prefixed = (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replace('xmlns=', 'xmlns:x=');
    expect((await read(repacked(await whole(), { [SHEET]: prefixed }))).costs[0]).toBe(12345);
  });
});

test('measurements are placed by a column of dates, in either date system', async () => {
  const at = (hour) => new Formatted(new Date(Date.UTC(2024, 0, 31, hour) + 3), 'dd.mm.yy hh:mm');
  const rows: Rows = [
    ['time', 'kWh', 'check'],
    [at(24), 3],
    [at(22), 1.234, { error: '#REF!' }],
    [at(23), { error: '#N/A' }],
  ];
  for (const date1904 of [false, true]) {
    const bytes = await workbook(rows, ({ workbook }) => (workbook.properties.date1904 = date1904));
    const { values, times } = readMeasured(await openSheet(bytes, 'meter.xlsx'), {
      column: 'kWh',
      time: 'time',
    });
    expect([values, times!.values[0]]).toEqual([[1.234, null, 3], Date.UTC(2024, 0, 31, 22) / 1000]);
  }
});
