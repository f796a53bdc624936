// What real objectives do and BBOB does not. Each hazard is applied to the same few smooth functions, and is
// scored on the true error at the trial that the study calls best, so rows compare with `plain`.
import { bbobProblem } from 'dowser/problems';
import seedrandom from 'seedrandom';
import { box, cube, drive } from './drive.mjs';

/** Sphere, Rosenbrock, a rotated ellipsoid and different powers. */
export const BASES = [1, 8, 10, 14];

const moved = (problem, place) => ({
  space: box(problem.optimum.map((at, i) => place(at, i))),
});
const wide =
  (dimension) =>
  (problem, { number, seed }) => {
    const large = bbobProblem(number, { dimension, instance: seed });
    return { space: cube(dimension, -5, 5), error: large.error, budget: 6 * dimension };
  };

/** Each gives what differs from the plain problem: its space, its true error, or what is reported of that. */
export const HAZARDS = {
  plain: () => ({}),
  'optimum on two bounds': (problem) => moved(problem, (at, i) => (i < 2 ? [at, at + 10] : [-5, 5])),
  'optimum in a corner': (problem) => moved(problem, (at, i) => (i % 2 ? [at, at + 10] : [at - 10, at])),
  'uneven box': (problem) => moved(problem, (at, i) => [at - 3 ** (i - 1), at + 2 * 3 ** (i - 1)]),
  'values times 1e9': () => ({ report: (error) => 1e9 * error }),
  'values times 1e-9': () => ({ report: (error) => 1e-9 * error }),
  'values plus 1e6': () => ({ report: (error) => error + 1e6 }),
  'four digits of value + 1': () => ({ report: (error) => Number((error + 1).toPrecision(4)) }),
  'kink at the optimum': (problem) => ({
    report: (error, x) => error + Math.abs(x[0] - problem.optimum[0]) + Math.abs(x[1] - problem.optimum[1]),
  }),
  'solver noise of 1e-4': (_, { random }) => ({
    report: (error) => error + 1e-4 * (1 + error) * (random() - 0.5),
  }),
  'a fifth of runs fail': (_, { random }) => ({ report: (error) => (random() < 0.2 ? NaN : error) }),
  'optimum against a failing region': (problem) => {
    const room = (x) => problem.optimum[0] + problem.optimum[1] - x[0] - x[1];
    return { error: (x) => problem.error(x) + room(x), report: (error, x) => (room(x) < 0 ? NaN : error) };
  },
  'a penalty of 1e50': (problem) => ({
    report: (error, x) => (x[0] > problem.optimum[0] + 0.5 ? 1e50 : error),
  }),
  'ten ignored variables': (problem) => ({
    space: cube(15, -5, 5),
    error: (x) => problem.error(x.slice(0, 5)),
  }),
  'one variable, 30 evaluations': (problem) => ({
    space: cube(1, -5, 5),
    error: ([x]) => problem.error(problem.optimum.with(0, x)),
    budget: 30,
  }),
  '50 variables, 300 evaluations': wide(50),
  '100 variables, 600 evaluations': wide(100),
};

export function solveHazard({ name, number, seed, algorithm }) {
  const problem = bbobProblem(number, { dimension: 5, instance: seed });
  const changes = HAZARDS[name](problem, { number, seed, random: seedrandom(String(seed)) });
  const { space = cube(5, -5, 5), error = problem.error, report = (value) => value, budget = 200 } = changes;
  const evaluate = (params) => report(error(Object.values(params)), Object.values(params));
  const { study, ms } = drive({ space, budget, seed, algorithm }, evaluate);
  return { error: study.best ? error(Object.values(study.best.params)) : Infinity, ms };
}

/** How many evaluations reach an error of 1e-3: from nothing, from a guess near the optimum, or from old results. */
export function solveWarm({ name, number, seed, algorithm }) {
  const { space, objective, optimum, minimum } = bbobProblem(number, { dimension: 5, instance: seed });
  const random = seedrandom(String(seed));
  const around = (centre, reach) =>
    Object.fromEntries(centre.map((at, i) => [`x${i + 1}`, at + reach * (2 * random() - 1)]));
  const prepare = {
    'a guess within 5% of each range': (study) => study.enqueue(around(optimum, 0.5)),
    '30 random results added': (study) => {
      for (let i = 0; i < 30; i++) {
        const params = around([0, 0, 0, 0, 0], 5);
        study.add(params, objective(params));
      }
    },
  }[name];
  const definition = { space, budget: 500, seed, algorithm, stop: { target: minimum + 1e-3 } };
  const { study } = drive(definition, objective, { prepare });
  return { evaluations: study.trials.filter(({ origin }) => origin === 'asked').length };
}
