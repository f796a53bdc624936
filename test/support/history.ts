import fc from 'fast-check';
import { choice, float, int } from './studies.js';

/** A definition that uses every part of the stored formats. */
export const RICH = {
  name: 'Chiller',
  space: {
    temp: float(10, 18, { unit: '°C' }),
    rate: float(0.01, 1, { log: true }),
    fans: int(1, 6),
    glazing: choice('double', 'triple'),
    mode: { type: 'fixed', value: true },
  },
  objectives: { energy: 'minimize' },
  constraints: { discomfort: { max: 50 } },
  require: ['temp + fans <= 22'],
  budget: 40,
  seed: 0,
  algorithm: 'random',
  stop: { stall: 100 },
};
export const chiller = ({ temp, rate, fans }) => ({
  energy: (temp - 13) ** 2 + rate + fans,
  discomfort: 5 * temp - 8 * fans,
});
const BASELINE = { temp: 12, rate: 0.1, fans: 2, glazing: 'double' };

/** Every kind of call, each valid in any state. `k` picks the trial or the value. */
const pick = (trials, k, use) => trials.length > 0 && use(trials[k % trials.length]);
export const CALLS = {
  ask: (study) => study.ask(),
  tell: (study, k) => pick(study.pending, k, ({ id, params }) => study.tell(id, chiller(params))),
  weigh: (study, k) =>
    pick(study.pending, k, ({ id, params }) =>
      study.tell(
        id,
        { ...chiller(params), drift: -0, gap: NaN },
        { params: { temp: 12.5 }, standardErrors: 0.25, notes: 'two\nlines, 5 €' },
      ),
    ),
  fail: (study, k) => pick(study.pending, k, ({ id }) => study.fail(id, 'mesh did not close')),
  add: (study, k) => study.add({ ...BASELINE, temp: 9 + k }, k % 4 === 3 ? Infinity : chiller(BASELINE)),
  enqueue: (study) => study.enqueue({ ...BASELINE, temp: 17 }),
  amend: (study, k) => pick(study.trials, k, ({ id }) => study.amend(id, { energy: k, discomfort: 0 })),
  retract: (study, k) => pick(study.trials, k, ({ id }) => study.retract(id)),
  update: (study, k) => study.update(k % 2 ? { budget: 3 + 5 * k } : { space: { temp: { low: 9 + k / 2 } } }),
  batch: (study, k) => study.batch(() => ['ask', 'tell', 'add'].forEach((name) => CALLS[name](study, k))),
};

/** Random sequences of calls, mostly asks and tells. */
export const calls = fc.array(
  fc.tuple(
    fc.constantFrom('ask', 'ask', 'ask', 'ask', 'tell', 'tell', 'tell', ...Object.keys(CALLS)),
    fc.nat(9),
  ),
  { minLength: 10, maxLength: 30 },
);

/** Gives a study one of everything, and leaves two trials pending and a point enqueued. */
export function live(study) {
  const script =
    'ask ask ask tell weigh fail add amend ask retract update batch ask tell add ask ask enqueue';
  script.split(' ').forEach((name, i) => CALLS[name](study, [0, 3, 4][i % 3]));
  return study;
}

/** Trials without their clock times. */
export const timeless = (trials) => trials.map((trial) => ({ ...trial, askedAt: 0, finishedAt: 0 }));
