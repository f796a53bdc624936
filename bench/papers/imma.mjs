// Sun, Garibaldi, Krasnogor and Zhang, "An intelligent multi-restart memetic algorithm for box constrained global
// optimisation", Evolutionary Computation 21 (2013). The published figures are means of 25 runs with M = 60.
import { CmaEs, Imma } from 'dowser';
import { cec2005Problem, immaProblem } from 'dowser/problems';

const imma = (variant) => (options) => new Imma({ ...options, ...variant });
const rivals = { imma: imma({}), 'cma-es': (options) => new CmaEs(options) };
const protocol = {
  runs: 25,
  budget: ({ dimension }) => 10_000 * dimension,
  needsCec: (number) => number <= 25,
  problem: (number, { dimension, seed, cecFile }) =>
    number <= 25
      ? cec2005Problem(number, { dimension, seed, read: cecFile })
      : immaProblem(number, { dimension, seed }),
};
const EVALUATIONS = {
  1: 6550,
  2: 10_100,
  3: 31_300,
  6: 31_100,
  7: 10_200,
  9: 39_400,
  10: 42_000,
  28: 6300,
  29: 26_700,
  30: 7680,
  31: 46_900,
  32: 14_700,
  33: 20_200,
  34: 40_200,
  37: 19_300,
};

export default [
  {
    ...protocol,
    name: 'imma-evaluations',
    functions: [1, 2, 3, 28, 29, 30, 31, 32, 33, 34, 37],
    target: 1e-6,
    algorithms: rivals,
    published: { Published: EVALUATIONS },
  },
  {
    ...protocol,
    name: 'imma-off-centre',
    functions: [28, 29, 30, 31, 33, 34, 37],
    problem: (number, { dimension, seed }) => immaProblem(number, { dimension, seed, offCentre: true }),
    target: 1e-6,
    algorithms: { imma: imma({}) },
    published: { 'Published, centred': EVALUATIONS },
  },
  {
    ...protocol,
    name: 'imma-multimodal',
    functions: [6, 7, 9, 10],
    target: 1e-2,
    algorithms: rivals,
    published: { Published: EVALUATIONS },
  },
  {
    ...protocol,
    name: 'imma-unsolved',
    functions: [4, 5, 8, 26, 27],
    algorithms: rivals,
    published: { Published: { 4: 29_400, 5: 1680, 8: 20, 26: 0.284, 27: 41.3 } },
  },
  {
    ...protocol,
    name: 'imma-variants',
    functions: [28, 31],
    // A third of the paper's, since most variants spend all of it on Rastrigin.
    budget: ({ dimension }) => Math.round((10_000 * dimension) / 3),
    target: 1e-6,
    algorithms: {
      imma: imma({}),
      printed: imma({ copyRule: 'printed' }),
      'IMMA-P': imma({ selection: 'proportional' }),
      'IMMA-H': imma({ model: 'histogram' }),
      WMMA: imma({ localSearchInterval: 10 }),
      MEDA: imma({ localSearch: 'none' }),
      DNEW: imma({ explorer: 'none' }),
      MNEW: imma({ explorer: 'none', restarts: 'random' }),
    },
  },
];
