import { bbobProblem } from 'dowser/problems';
import { drive } from './drive.mjs';

/** Evaluations for each variable, and the problems of each track. */
export const TRACKS = {
  '20d': { perVariable: 20, dimensions: [2, 5, 10], instances: [1, 2, 3] },
  '100d': { perVariable: 100, dimensions: [2, 5, 10], instances: [1, 2, 3] },
  '50d': { perVariable: 50, dimensions: [20], instances: [1] },
};

/** BBOB's five groups, by their last function. */
export const GROUPS = { separable: 5, mild: 9, 'ill-conditioned': 14, multimodal: 19, deceptive: 24 };
export const groupOf = (number) => Object.keys(GROUPS).find((group) => number <= GROUPS[group]);

/** The least error at the end, and after each twentieth of the budget. */
export function solveBbob({ number, dimension, instance, budget, seed, algorithm, workers }) {
  const { space, error } = bbobProblem(number, { dimension, instance });
  const least = [];
  const evaluate = (params) => {
    const value = error(Object.values(params));
    least.push(Math.min(value, least.at(-1) ?? Infinity));
    return value;
  };
  const { ms } = drive({ space, budget, seed, algorithm }, evaluate, { workers });
  const curve = Array.from({ length: 20 }, (_, k) => least[Math.ceil((least.length * (k + 1)) / 20) - 1]);
  return { error: least.at(-1), curve, ms };
}
