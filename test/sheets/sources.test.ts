import { describe, expect, test } from 'vitest';
import { Study } from '../../src/entries/index.js';
import { exportCsv, importCsv } from '../../src/entries/node.js';

const x = { type: 'float', low: 0, high: 1 } as const;
const mesh = { type: 'fidelity', values: ['coarse', 'fine'], costs: [0.1, 1] } as const;
const create = (space: object = { x }, more = {}): Study =>
  Study.create({ space: { ...space }, seed: 1, ...more });
const sources = (study: Study) => study.trials.map(({ source }) => source);

describe("an old campaign's export", () => {
  const old = create({ x: { ...x, high: 50 } });
  old.add({ x: 0.5 }, 1);
  old.add({ x: 40 }, 2);
  old.add({ x: 0.2 }, new Error('cracked'));
  old.add({ x: 0.3 }, 900, { source: 'pilot' });
  old.retract(old.add({ x: 0.4 }, 3).id);
  old.ask();
  const sheet = exportCsv(old);

  test('becomes a source, once, and answers no trial of this study', () => {
    const study = create();
    study.enqueue({ x: 0.5 });
    study.ask();
    const { counts, warnings } = importCsv(study, sheet, { source: 'winter' });
    expect([counts.added, warnings.map(({ row }) => row)]).toEqual([4, [3]]);
    expect(sources(study)).toEqual([undefined, 'winter', 'winter', 'winter', 'pilot']);
    expect([study.best, study.pending.length]).toEqual([undefined, 1]);
    expect(importCsv(study, sheet, { source: 'winter' }).counts.added).toBe(0);
    expect(importCsv(study, exportCsv(study)).counts).toMatchObject({ unchanged: 4, added: 0 });

    const copy = create();
    importCsv(copy, exportCsv(study));
    expect(sources(copy)).toEqual(sources(study).slice(1));
  });

  test('has its rows with a choice that this study lacks left out, with a warning', () => {
    const study = create({ alloy: { type: 'choice', values: ['steel', 'brass'] } });
    const rows = 'id,state,alloy,value\n0,complete,tin,1\n1,complete,brass,2\n';
    expect(importCsv(study, rows, { source: 'winter' })).toMatchObject({
      counts: { added: 1 },
      warnings: [{ cell: 'C2' }],
    });
  });

  test('needs no fidelity, and a name', () => {
    const study = create({ x, mesh });
    expect(importCsv(study, sheet, { source: 'winter' }).counts.added).toBe(4);
    expect(() => importCsv(study, sheet, { source: ' ' })).toThrow('Give it a name');
  });
});

test("a source's row does not pass for a real result, nor wait for the rest of one", () => {
  const study = create({ x }, { constraints: { mass: { max: 1 } } });
  const { warnings } = importCsv(study, 'x,value,mass\n0.5,1,0\n0.6,2,\n', { source: 'winter' });
  expect(warnings).toMatchObject([{ row: 3, message: expect.stringContaining('not recorded') }]);
  importCsv(study, 'x,value,mass\n0.5,1,0\n');
  expect(sources(study)).toEqual(['winter', undefined]);
  expect(() => importCsv(study, 'id,state,source,value,mass\n1,complete,winter,1,0\n')).toThrow(
    'not of the source',
  );
});

test("a column called source in someone's own sheet is ignored, with a warning", () => {
  const study = create();
  const { warnings } = importCsv(study, 'x,value,source\n0.5,1,Sigma\n');
  expect([study.best?.value, warnings[0].cell]).toEqual([1, 'C1']);
});

test('a fidelity is read as a choice, and an export has its cost', () => {
  const [study, copy] = [0, 1].map(() => create({ x, mesh }, { objectives: { cost: 'minimize' } }));
  importCsv(study, 'x,mesh,cost\n0.5,Coarse,7\n0.5,fine,8\n');
  const sheet = exportCsv(study);
  expect(sheet).toBe(
    'id,state,x,mesh,cost,trial cost,failure,notes\n0,complete,0.5,coarse,7,0.1,,\n1,complete,0.5,fine,8,1,,\n',
  );
  importCsv(copy, sheet);
  expect(copy.trials.map(({ cost }) => cost)).toEqual([0.1, 1]);
  expect(() => importCsv(study, 'x,mesh,cost\n0.5,medium,7\n')).toThrow('not one of the choices');
});

test('exports from before and after a change of the space are read', () => {
  const study = create({
    x,
    alloy: { type: 'choice', values: ['steel', 'brass', 'tin'] },
    fin: { ...x, when: "alloy == 'brass'" },
  });
  study.add({ x: 0.25, alloy: 'brass', fin: 0.5 }, 1);
  study.add({ x: 0.75, alloy: 'tin' }, 2);
  const before = exportCsv(study);
  study.update({
    space: {
      x: { type: 'fixed', value: 0.26 },
      alloy: { values: ['steel', 'brass'] },
      fillet: { ...x, previously: 0.5 },
    },
  });
  for (const decimal of ['.', ','] as const)
    expect(importCsv(study, exportCsv(study, { decimal })).counts.unchanged).toBe(2);
  importCsv(study, before, { source: 'winter' });
  expect(study.trial(3)).toMatchObject({ source: 'winter', params: { x: 0.75, alloy: 'tin', fillet: 0.5 } });
});
