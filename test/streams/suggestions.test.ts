import { map, NEVER, Subject } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { expect, test } from 'vitest';
import { optimize, suggestions } from '../../src/entries/index.js';
import { bowl, create } from '../support/studies.js';

const marbles = (body) => new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(body);
const letters = (trials) => trials.pipe(map(({ id }) => 'ABCD'[id]));
const OUTCOMES = {
  a: { id: 0, result: 3, params: { x: 1 }, notes: 'by hand' },
  b: { id: 1, error: new Error('spilt') },
  c: { id: 2, result: 1 },
  u: { id: 9, result: 1 },
};

test('each outcome frees one slot, in any order, and a repeated one frees none', () => {
  const study = create({ budget: 3 });
  marbles(({ hot, expectObservable }) => {
    const trials = suggestions(study, hot('------b-b-c--a---', OUTCOMES), { concurrency: 2 });
    expectObservable(letters(trials)).toBe('(AB)--C------|');
  });
  expect(study.trials).toMatchObject([
    { value: 3, params: { x: 1 }, notes: 'by hand' },
    { reason: 'spilt' },
    { value: 1 },
  ]);
});

test.each([
  ['completes', '-----a-|', '(AB)-C-|', undefined],
  ['errors', '-----a-#', '(AB)-C-#', 'error'],
  ['names an unknown trial', '-----a-u', '(AB)-C-#', expect.objectContaining({ code: 'UNKNOWN_TRIAL' })],
])(
  'when the stream of outcomes %s, trials stay pending and come first next time',
  (_, outcomes, expected, error) => {
    const study = create();
    marbles(({ hot, expectObservable }) => {
      expectObservable(letters(suggestions(study, hot(outcomes, OUTCOMES), { concurrency: 2 }))).toBe(
        expected,
        undefined,
        error,
      );
      expectObservable(letters(suggestions(study, NEVER, { concurrency: 3 })), '20ms ^').toBe('20ms (BCD)');
    });
  },
);

test('outcomes fed straight back keep the stack flat', () => {
  const study = create({ budget: 20_000 });
  const outcomes = new Subject();
  suggestions(study, outcomes).subscribe(({ id, params }) => outcomes.next({ id, result: bowl(params) }));
  expect(study.stopReason).toBe('budget');
});

test('it holds the study against a run until it is unsubscribed', async () => {
  const study = create({ budget: 1 });
  const subscription = suggestions(study, NEVER).subscribe();
  await expect(optimize(study, bowl)).rejects.toMatchObject({ code: 'STUDY_IN_USE' });
  subscription.unsubscribe();
  expect((await optimize(study, bowl)).best.id).toBe(0);
});
