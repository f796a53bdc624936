import { Study } from 'dowser';

export const float = (low, high, more) => ({ type: 'float', low, high, ...more });
export const int = (low, high) => ({ type: 'int', low, high });
export const choice = (...values) => ({ type: 'choice', values });

/** A space of floats x1, x2, ..., whose values `Object.values(params)` gives in order. */
export const box = (bounds) =>
  Object.fromEntries(bounds.map(([low, high], i) => [`x${i + 1}`, float(low, high)]));
export const cube = (dimension, low, high) => box(Array(dimension).fill([low, high]));

/**
 * Spends a study's budget on a simulated clock: `workers` evaluations run at once and take between 0.5 and 1.5
 * units each, so they finish out of order. Gives the study and its own time for one evaluation, in milliseconds.
 */
export function drive(definition, evaluate, { workers = 1, prepare } = {}) {
  const study = Study.create(definition);
  prepare?.(study);
  let own = 0;
  const timed = (call) => {
    own -= performance.now();
    const result = call();
    own += performance.now();
    return result;
  };
  const running = [];
  for (let now = 0; ;) {
    for (let trial; running.length < workers && (trial = timed(() => study.ask()));) {
      running.push({ ...trial, due: now + 0.5 + ((((trial.id + 1) * (Math.sqrt(5) - 1)) / 2) % 1) });
    }
    if (running.length === 0) return { study, ms: own / study.trials.length };
    running.sort((a, b) => b.due - a.due);
    const { id, params, due } = running.pop();
    const result = evaluate(params);
    now = due;
    timed(() => study.tell(id, result));
  }
}

/** The share of 51 targets, five to a decade from 100 down to 1e-8, that an error reaches. */
export function score(error) {
  let reached = 0;
  while (reached < 51 && error <= 10 ** (2 - reached / 5)) reached++;
  return reached / 51;
}
