import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { campaignIdentity } from '../../src/campaign/campaign-identity.js';
import { loadCampaign, loadForWorker } from '../../src/campaign/campaign.js';
import { dowser, scratch } from './dowser.js';

const SPACE = `algorithm: random
seed: 1
objectives: { yield: maximize }
space:
  heat: { type: ordinal, values: [60, 90, 120], unit: °C }
  salt: { type: choice, values: [none, LiCl] }
  dose: { type: ordinal, values: [0.5, 1.25], when: "salt != 'none'", otherwise: 0 }
`;
const POOLED = `${SPACE}candidates: pool.csv\n`;
const POOL = 'Cat. no.,heat,salt,dose,id\n007,60,none,,a\n=B2,90,LiCl,0.5,b\nC3,90,LiCl,1.25,c\n';
const SIMULATOR = `simulator:
  command: [node, -p, '"yield = " + ({{heat:d}} + {{dose:.2f}})']
  metrics: { yield: { after: 'yield =' } }
`;

function campaign(text, files = {}) {
  const cwd = scratch({ 'c.yaml': text, ...files });
  const run = (line, input?) => {
    const [command, ...rest] = line.split(' ');
    return dowser([command, 'c.yaml', ...rest], { cwd, input });
  };
  return {
    run,
    path: (name) => join(cwd, name),
    json: async (line) => JSON.parse((await run(`${line} --json`)).stdout),
  };
}

describe('ask', () => {
  it('honours given settings, and chooses shared ones once', async () => {
    const { run, json, path } = campaign(SPACE);
    const { trials } = await json('ask -n 2 --given salt=licl --shared heat');
    expect(trials.map(({ params }) => params.salt)).toEqual(['LiCl', 'LiCl']);
    expect(trials[0].params.heat).toBe(trials[1].params.heat);
    await run('ask -n 3 --shared salt,dose --given dose=0 --out plate.csv');
    expect(readFileSync(path('plate.csv'), 'utf8')).toMatch(/yield\n(\d,\d+,none,0,\n){3}$/);
  });

  it('says why a batch is not filled, and goes on with other settings', async () => {
    const { run, json } = campaign(SPACE);
    expect(await run('ask -n 5 --given heat=90')).toMatchObject({
      code: 0,
      stderr:
        'Gave 3 of 5 trials: every allowed design with heat = 90 has a trial. Ask with other settings.\n',
    });
    expect((await json('ask -n 5 --shared heat')).shortfall).toMatch(
      /Gave 3 of 5.* with heat = (60|120) has/,
    );
    expect((await run('ask -n 5')).stderr).toMatch(/Gave 3 of 5/);
  });

  it.each([
    ['--given heat=91', /heat is 91, between its values/],
    ['--given haet=90', /"haet" is not a parameter. Did you mean "heat"/],
    ['--given 90', /Write --given name=value/],
    ['--given heat=60 --given heat=90', /heat is given twice/],
    ['--given salt=none --given dose=0.5', /switched off/],
    ['--shared haet', /Did you mean "heat"/],
  ])('refuses %s, and spends nothing', async (flags, cause) => {
    const { run, json } = campaign(SPACE);
    expect(await run(`ask ${flags}`)).toMatchObject({ code: 1, stderr: expect.stringMatching(cause) });
    expect((await json('status')).counts.pending).toBe(0);
  });
});

it('adds, shows and tries a design without what is switched off', async () => {
  const { run, json } = campaign(SPACE + SIMULATOR);
  expect((await json('add heat=60 salt=none yield=5')).trial.params).toEqual({
    heat: 60,
    salt: 'none',
    dose: 0,
  });
  expect((await run('add heat=90 salt=none dose=0.5 yield=4')).stderr).toContain('switched off');
  expect((await run('status')).stdout).toMatch(/dose +\(switched off: 0\)/);
  expect((await run('amend 1 salt=LiCl')).stderr).toContain('That switches dose on');
  expect((await json('amend 1 salt=LiCl dose=0.5')).trial.params.dose).toBe(0.5);
  const tried = await run('try heat=90 salt=none dose=1.25');
  expect(tried.stderr).toContain('A setting has no effect: dose is 1.25');
  expect(tried.stdout).toContain('yield = 90\n');
});

it.each([
  ['  a: { type: ordinal, values: [1, 3, 2] }', /c.yaml:8 {2}space.a.values\[2\]: 2 is out of order/],
  ['  a: { type: ordinal, values: [3.9, 3.10] }', /c.yaml:8 {2}The value 3.10 would become 3.1/],
  ['  a: { type: int, low: 0, high: 3, when: a > 1 }', /c.yaml:8 {2}space.a.when: .*circle/],
  [
    '  a:\n    type: choice\n    values: [x, y]\n    descriptors: { x: [1] }',
    /c.yaml:11 .*"y" has no descriptors/,
  ],
  [
    'candidates:\n  - { heat: 60, salt: none }\n  - { heat: 61, salt: none }',
    /c.yaml:10 {2}candidates\[1\]: heat is 61/,
  ],
  [
    'start: [{ heat: 60, salt: none, dose: 0.5 }]',
    /c.yaml:8 {2}start\[0\]: dose is 0.5, but is switched off/,
  ],
  ['candidates: pol.csv', /c.yaml:8 {2}candidates: pol.csv does not exist. Did you mean "pool.csv"/],
  ['candidates: { file: pool.csv, decimal: dot }', /c.yaml:8 {2}candidates.decimal: "dot" cannot be used/],
])('gives the line of a mistake in %j', async (lines, cause) => {
  expect((await campaign(`${SPACE}${lines}\n`, { 'pool.csv': POOL }).run('status')).stderr).toMatch(cause);
});

describe('a sheet of candidates', () => {
  it('hands its further columns on, and takes them back without a word', async () => {
    const { run, json, path } = campaign(POOLED, { 'pool.csv': POOL });
    const { stdout: sheet, stderr } = await run('ask -n 4');
    expect(stderr).toMatch(/^Gave 3 of 4 trials/);
    expect(sheet).toMatch(/^id,heat \(°C\),salt,dose,Cat. no.,candidate id,yield\n/);
    for (const row of ['60,none,0,007,a,', "90,LiCl,0.5,'=B2,b,"]) expect(sheet).toContain(row);
    expect(await run('import -', sheet.replace(/C3,c,/, '$&80'))).toMatchObject({ code: 0, stderr: '' });
    expect((await run('status')).stdout).toMatch(/Cat. no. +C3/);
    await run('report');
    expect(readFileSync(path('c.html'), 'utf8')).toMatch(/Cat. no.<.*?>C3</s);
    const [trial] = (await campaign(POOLED, { 'pool.csv': POOL }).json('ask --given heat=60')).trials;
    expect(trial.labels).toEqual({ 'Cat. no.': '007', 'candidate id': 'a' });
    expect((await json('status')).counts).toMatchObject({ complete: 1, pending: 2 });
  });

  it('reports what it passes over, until the study has begun', async () => {
    const pool = 'Stock\n\nsku;Heat;salt;dose;yield\nA;60;none;0,5;3\nB;60;none;-;4\nC;;;;\n';
    const { run } = campaign(POOLED, { 'pool.csv': pool });
    const { stdout, stderr } = await run('ask');
    expect(stdout).toContain('0,60,none,0,A / B,\n');
    expect(stderr).toMatch(
      /row 3.*results are not read.*\n.*row 4.*0.5 is ignored.*\n.*row 5.*row 4.*\n.*row 6: "C"/,
    );
    expect((await run('status')).stderr).toBe('');
  });

  it.each([
    [
      'heat,salt,dose\n60,none,\n150,none,\n90,LiBr,0.5\n90,LiCl,\n',
      /pool.csv has 3 problems.*\n.*row 3: heat is 150.*\n.*row 4, column salt \(B4\).*\n.*row 5, column dose \(C5\): empty/,
    ],
    ['heat,slat,dose\n60,none,0\n', /row 1, column salt: the header lacks this parameter.*"slat"/],
    ['heat (K),salt,dose\n60,none,0\n', /the unit is "K"/],
    ['heat,salt,dose\n', /pool.csv has no rows below its header/],
    [
      Buffer.from('heat,salt,dose,name\n60,none,0,\xf1\xee\xeb\xfc\n', 'latin1'),
      /\{ file: pool.csv, encoding: /,
    ],
  ])('is refused with its rows: %#', async (pool, cause) => {
    const { stderr } = await campaign(POOLED, { 'pool.csv': pool }).run('ask');
    expect(stderr).toMatch(/^c.yaml:8 {2}candidates: pool.csv/);
    expect(stderr).toMatch(cause);
  });

  it('may be sorted, added to or lost later', async () => {
    const { run, json, path } = campaign(POOLED, { 'pool.csv': POOL });
    await run('ask');
    const [header, ...rows] = POOL.trim().split('\n');
    writeFileSync(path('pool.csv'), [header, ...rows.reverse()].join('\r\n'));
    expect(await run('ask')).toMatchObject({ code: 0, stderr: '' });

    writeFileSync(path('pool.csv'), `${POOL}D4,120,none,,d\n`);
    expect(await run('ask')).toMatchObject({ code: 0, stderr: expect.stringContaining('1 added') });
    expect((await json('status')).notices).toEqual([]);

    rmSync(path('pool.csv'));
    expect(await run('tell 0 5')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('pool.csv is gone'),
    });
    expect((await json('ask -n 5')).trials).toHaveLength(1);
  });

  it('keeps its labels and the baseline when the range of a switched-off parameter is edited', async () => {
    const text = `${POOLED.replace(/dose: .*/, `dose: { type: float, low: 0.5, high: 2, when: "salt != 'none'" }`)}start: [{ heat: 60, salt: none }]\n`;
    const { run, json, path } = campaign(text, { 'pool.csv': POOL });
    await run('ask');
    await run('tell 0 5');
    writeFileSync(path('c.yaml'), text.replace('low: 0.5', 'low: 0.25'));
    expect(await run('ask -n 2')).toMatchObject({ code: 0, stderr: expect.not.stringContaining('Warning') });
    expect(await json('status')).toMatchObject({ baseline: { id: 0 }, notices: [], counts: { pending: 2 } });
    expect((await run('export')).stdout).toContain('0,complete,60,none,0.5,007,a,5');
  });

  it('is run to its end, and is not needed by a worker', async () => {
    const { json, path } = campaign(POOLED + SIMULATOR, { 'pool.csv': POOL });
    expect((await json('try')).metrics.yield).toBeOneOf([60, 90.5, 91.25]);
    expect(await json('run')).toMatchObject({ stopReason: 'exhausted', best: { value: 91.25 } });
    const elsewhere = await loadForWorker(campaign(POOLED + SIMULATOR).path('c.yaml'));
    expect(campaignIdentity(elsewhere)).toEqual(campaignIdentity(await loadCampaign(path('c.yaml'))));
  });
});

describe('a sheet of descriptors', () => {
  const described = (reference) =>
    `${SPACE}  solvent: { type: choice, values: [DMAc, water], descriptors: ${reference} }\n${SIMULATOR}`;
  const TABLE =
    'CAS;Solvent;polarity;boils\n;;;°C\n127-19-5;dmac;37,8;165\n7732-18-5;Water;80,1;100\n67-56-1;methanol;32,7;65\n';

  it('gives its numeric columns, or those that are named', async () => {
    const load = (reference) =>
      loadCampaign(campaign(described(reference), { 's.csv': TABLE }).path('c.yaml'));
    const all = await load('s.csv');
    expect(all.definition.space.solvent).toMatchObject({
      descriptors: { DMAc: [165, 37.8], water: [100, 80.1] },
    });
    expect(all.warnings.join('\n')).toMatch(/column CAS.*no descriptor.*\n.*names no value of solvent/);
    const some = await load('{ file: s.csv, columns: [boils] }');
    expect(some.definition.space.solvent).toMatchObject({ descriptors: { DMAc: [165], water: [100] } });
    const elsewhere = await loadForWorker(campaign(described('s.csv')).path('c.yaml'));
    expect(JSON.stringify(campaignIdentity(elsewhere))).toBe(JSON.stringify(campaignIdentity(all)));
  });

  it.each([
    [TABLE.replace('Water', 'Watr'), /s.csv has no row for "water".*"Watr"/],
    [TABLE.replace('80,1', ''), /row 4, column polarity \(C4\): it has no number/],
    [TABLE.replace('methanol', 'water'), /row 5.*row 4 describes "water" too/],
  ])('is refused with its rows: %#', async (table, cause) => {
    const { stderr } = await campaign(described('s.csv'), { 's.csv': table }).run('ask');
    expect(stderr).toMatch(/^c.yaml:8 {2}space.solvent.descriptors: /);
    expect(stderr).toMatch(cause);
  });

  it('may be edited or lost later', async () => {
    const { run, path } = campaign(described('s.csv'), { 's.csv': TABLE });
    await run('ask');
    writeFileSync(path('s.csv'), TABLE.replace('165', '166'));
    expect((await run('ask')).stderr).toContain('solvent has other descriptors');
    rmSync(path('s.csv'));
    expect(await run('ask')).toMatchObject({ code: 0, stderr: expect.stringContaining('s.csv is gone') });
  });
});
