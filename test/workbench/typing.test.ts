// What the page makes of typed and pasted text, and what its edits do to a study.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Study } from '../../src/study/study.js';
import { applyEdit } from '../../src/workbench/bench-edit.js';
import { fieldsOf } from '../../src/workbench/bench-view.js';
import { readDrafts } from '../../src/workbench/page/drafts.js';
import { changesBetween } from '../../src/workbench/page/fields.js';
import { planPaste } from '../../src/workbench/page/paste.js';
import { numberText } from '../../src/workbench/page/words.js';

const metric = (name) => ({ name, label: name, kind: 'metric', required: true, unit: 'MPa' });
const results = [metric('a'), metric('b'), { ...metric('curve'), kind: 'series', length: 3 }];
const bench = { space: { x: { type: 'int', low: 0, high: 9 } }, results, trials: [] };
const read = (key, ...texts) => {
  const drafts = texts.map((text, id) => ({ id, seen: {}, cells: { [key]: text } }));
  return [...readDrafts(bench, drafts).values()].map(({ wanted, problems }) => problems[key] ?? wanted);
};

describe('typed text', () => {
  it.each([
    ['4,2', { 'result:a': 4.2 }],
    ['−4.2 MPa', { 'result:a': -4.2 }],
    ['4,2 ± 0,3', { 'result:a': 4.2, 'error:a': 0.3 }],
    ['4.2+/-0.3', { 'result:a': 4.2, 'error:a': 0.3 }],
    ['failed: cracked', { failure: 'cracked' }],
    [' ', {}],
  ])('reads %j', (text, wanted) => expect(read('result:a', text)).toEqual([wanted]));

  it.each(['1,250', '12%', '4.2 mPa', '4 ±', '± 4', '4 ± -1', '4 ± 1 ± 2', '3-4', '#DIV/0!'])(
    'refuses %j',
    (text) => {
      expect(read('result:a', text)[0]).toContain('"');
    },
  );

  it('lets the rest of a column settle a number with two readings, or unsettle it', () => {
    expect(read('result:a', '1,250', '3,5')[0]).toEqual({ 'result:a': 1.25 });
    expect(read('result:a', '1.250', '3,5')[0]).toMatch(/can mean 1.25 or 1250/);
  });

  it('names the unit that is wanted', () => expect(read('result:a', '4,2 kPa')[0]).toMatch(/not in MPa/));

  it.each([
    [[41, 38, 45], ['0'], []],
    [[41, 38, 45, 40], ['425', '60'], ['425 is far from the usual 41']],
    [[], ['2250', '2.310', '2280', '2190'], ['2.31 is far from the usual 2190']],
    [[41], ['425'], []],
    [[0.01, 3, 40, 900], ['20000'], []],
  ])('beside %j, doubts of %j only %j', (values, texts, expected) => {
    const trials = values.map((value, at) => ({ id: 10 + at, fields: { 'result:a': value } }));
    const drafts = texts.map((text, id) => ({ id, seen: {}, cells: { 'result:a': text } }));
    const all = [...readDrafts({ ...bench, trials }, drafts).values()];
    expect(all.flatMap(({ doubts }) => Object.values(doubts))).toEqual(expected);
  });

  it('checks series and settings', () => {
    expect(read('result:curve', '1 null 3', '1, 2')).toEqual([
      { 'result:curve': [1, null, 3] },
      expect.stringMatching(/needs 3/),
    ]);
    expect(read('setting:x', '2.5', '400', '').join()).toMatch(/whole number.*far outside.*Give a value/);
  });

  it('shows a typed number so that it reads back the same', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -999_999_999_999, max: 999_999_999_999 }),
        fc.integer({ min: -20, max: 20 }),
        (digits, power) => {
          const value = Number(`${digits}e${power}`);
          expect(read('result:a', numberText(value))).toEqual([{ 'result:a': value }]);
        },
      ),
      { seed: 1 },
    );
  });
});

describe('a paste', () => {
  const plan = (text, from = 0) =>
    planPaste(text, { ids: [4, 5, 7], results, row: 0, column: from, headings: ['a', 'b'] });

  it('puts every cell of a block in its place, and passes over the empty ones', () => {
    const row = fc.array(fc.constantFrom('', '1,5', '2 ± 1'), { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(
        fc.array(row, { minLength: 1, maxLength: 3 }),
        fc.constantFrom('\n', '\r\n', '\r'),
        (rows, end) => {
          const cells = rows.flatMap((texts, at) =>
            texts.map((text, across) => ({ id: [4, 5, 7][at], name: 'ab'[across], text })),
          );
          expect(plan(rows.map((texts) => texts.join('\t') + end).join('')).cells).toEqual(
            cells.filter(({ text }) => text),
          );
        },
      ),
      { seed: 1 },
    );
  });

  it.each([
    ['1\n2\n3\n4', /4 rows/],
    ['1\t2\t3\t4', /4 columns/],
    ['4\t1,5\n5\t2,5', /numbers of the trials/],
    ['7\t1,5\n4\t2,5', /numbers of the trials/],
    ['a (kPa)\n1\n2', /heading/],
    ['curve\n1\n2\n3', /series/],
  ])('refuses %j', (text, cause) => expect(plan(text).message).toMatch(cause));

  it('lets the headings of results choose the columns', () => {
    expect(plan('B (MPa)\ta\n1\t2\n').cells).toEqual([
      { id: 4, name: 'b', text: '1' },
      { id: 4, name: 'a', text: '2' },
    ]);
  });

  it('keeps a cell with a line break in its row', () => {
    expect(plan('"failed: a ""crack""\nat the edge"\r\n"2"\r\n').cells).toEqual([
      { id: 4, name: 'a', text: 'failed: a "crack" at the edge' },
      { id: 5, name: 'a', text: '2' },
    ]);
  });

  it('tells one value, a series and a whole sheet from a block', () => {
    expect(plan('4,2\r\n')).toEqual({ kind: 'text' });
    expect(plan('id\ta (MPa)\n4\t1')).toEqual({ kind: 'sheet' });
    expect(plan('1,5\n\n2\n', 2).cells).toEqual([{ id: 4, name: 'curve', text: '1,5; null; 2' }]);
  });
});

describe('an edit', () => {
  const start = () => {
    const study = Study.create({ space: bench.space, objectives: { a: 'minimize', b: 'maximize' }, seed: 1 });
    study.enqueue({ x: 1 });
    study.ask();
    const now = () => fieldsOf(study, study.trial(0));
    return { study, now, edit: (wanted, seen = now()) => applyEdit(study, { id: 0, seen, wanted }).kind };
  };

  it('joins two people’s parts, and overwrites nothing that its author has not seen', () => {
    const { study, now, edit } = start();
    const seen = now();
    const edits = [
      { 'result:a': 1 },
      { 'result:a': 2 },
      { failure: 'burnt' },
      { withdrawn: true },
      { 'result:a': 1, 'result:b': 3 },
    ];
    expect(edits.map((wanted) => edit(wanted, seen))).toEqual([
      'saved',
      'conflict',
      'conflict',
      'conflict',
      'saved',
    ]);
    expect(study.trial(0)).toMatchObject({ state: 'complete', metrics: { a: 1, b: 3 } });
  });

  it('corrects a trial from before a result was needed, which stays complete', () => {
    const { study, edit } = start();
    edit({ 'result:a': 1, 'result:b': 2 });
    study.update({ constraints: { c: { max: 1 } } });
    edit({ 'result:a': 5 });
    expect(study.trial(0)).toMatchObject({ state: 'complete', metrics: { a: 5, b: 2 }, lacks: ['c'] });
  });

  it('changes nothing if it is refused', () => {
    const { now, edit } = start();
    edit({ 'result:a': 1, 'result:b': 2 });
    const before = now();
    expect(edit({ 'result:b': null, 'setting:x': 'many' })).toBe('refused');
    expect(now()).toEqual(before);
  });

  it('does just what it says, is harmless twice, and can be taken back step by step', () => {
    const change = fc.oneof(
      fc.record({ 'result:a': fc.constantFrom(1, 2), 'error:a': fc.constantFrom(0.1, null) }),
      fc.constant({ 'result:a': null, 'error:a': null }),
      fc.record({ 'result:b': fc.constantFrom(3, null) }),
      fc.record({ 'result:curve': fc.constantFrom([1, null], null) }),
      fc.record({ 'setting:x': fc.constantFrom(1, 5) }),
      fc.record({ failure: fc.constantFrom('burnt', 'gelled', null) }),
      fc.record({ notes: fc.constantFrom('hot', null) }),
      fc.constant({ withdrawn: true }),
    );
    fc.assert(
      fc.property(fc.array(change, { maxLength: 7 }), (changes) => {
        const { study, now, edit } = start();
        const past = changes.map((asked) => {
          const seen = now();
          const wanted = { withdrawn: null, ...asked };
          expect([edit(wanted), edit(wanted, seen)]).toEqual(['saved', 'saved']);
          expect(changesBetween(now(), { ...seen, ...wanted })).toEqual({});
          return { seen, state: study.trial(0).state };
        });
        for (const { seen, state } of past.reverse()) {
          expect(study.trial(0).state).toBe(state);
          edit(changesBetween(now(), seen));
          expect(now()).toEqual(seen);
        }
        expect(study.trial(0).state).toBe('pending');
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});
