/**
 * One table of a paper. A protocol file's default export is a list of these.
 *
 * @typedef {object} Experiment
 * @property {string} name Unique among all papers. It names the table, the plot and the results.
 * @property {number} runs How many the paper made.
 * @property {(number | string)[]} functions Their numbers in the paper.
 * @property {(number, { dimension, seed, cecFile }) => import('dowser/problems').Problem} problem
 *   `cecFile` reads a file of the CEC 2005 data.
 * @property {(number) => boolean} [needsCec] Which functions are skipped without that data.
 * @property {(problem) => number} budget
 * @property {Record<string, ({ bounds, seed, budget }, problem) => import('dowser').Algorithm>} algorithms
 *   By label. The first is tested against each of the others.
 * @property {number} [target] A run stops at an error below this, and the table counts its evaluations.
 * @property {'value' | 'error'} [shows] What the table gives of a run's best point. Default 'error'.
 * @property {Record<string, Record<number, number | string>>} [published] Further columns, by heading and function.
 * @property {(number | string)[]} [plots] The functions to plot. Default all.
 */

/** Curves are sampled this many times over the budget. */
const SAMPLES = 200;

/** Runs one algorithm once. It is told the error, not the value, so that a suite's offset costs no precision. */
export function measure(experiment, number, label, { dimension, seed, cecFile }) {
  const problem = experiment.problem(number, { dimension, seed, cecFile });
  const budget = experiment.budget(problem);
  const machine = experiment.algorithms[label]({ bounds: problem.bounds, seed, budget }, problem);
  const target = experiment.target ?? -Infinity;
  const stride = Math.ceil(budget / SAMPLES);
  const started = process.cpuUsage();
  const curve = [];
  let [error, best, evaluations] = [Infinity, undefined, 0];
  for (let point; !(error < target) && evaluations < budget && (point = machine.ask());) {
    const result = problem.error(point.x);
    machine.tell(point.id, result);
    if (result < error) [error, best] = [result, point.x];
    if (++evaluations % stride === 0) curve.push(+error.toPrecision(3));
  }
  const { user, system } = process.cpuUsage(started);
  // Where the minimum dwarfs the value, error + minimum has lost the value.
  const value = error > 1e6 && best ? problem.evaluate(best) : error + problem.minimum;
  const seconds = (user + system) / 1e6;
  return {
    number,
    label,
    seed,
    name: problem.name,
    error,
    value,
    evaluations,
    reached: error < target,
    stride,
    curve,
    seconds,
  };
}
