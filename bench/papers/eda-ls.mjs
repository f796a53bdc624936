// Zhou, Sun and Zhang, "An estimation of distribution algorithm with cheap and expensive local search methods",
// IEEE Transactions on Evolutionary Computation 19 (2015). The published figures are means of 50 runs.
import { EdaLs, Jade } from 'dowser';
import { cec2005Problem, yaoProblem } from 'dowser/problems';

const NOISELESS = [1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 13];
const upTo = (last) => Array.from({ length: last }, (_, i) => i + 1);
const byFunction = (functions, figures) =>
  Object.fromEntries(functions.map((number, i) => [number, figures[i]]));
const thousands = (...figures) =>
  byFunction(
    NOISELESS,
    figures.map((figure) => (figure ? 1000 * figure : 'never')),
  );

const edaLs = (variant) => (options) => new EdaLs({ ...options, ...variant });
const rivals = {
  'eda-ls': edaLs({}),
  jade: (options) => new Jade({ ...options, initialCrossoverRate: 0.9 }),
};
const protocol = {
  runs: 50,
  budget: () => 300_000,
  problem: (number, { dimension, seed }) => yaoProblem(number, { dimension, seed }),
};
const toTarget = { ...protocol, functions: NOISELESS, target: 1e-14 };
const TABLE_II = thousands(40, 73, 115, 110, 68, 10, 68, 170, 70, 42, 37, 39);

export default [
  {
    ...toTarget,
    name: 'eda-ls-evaluations',
    algorithms: rivals,
    published: {
      'Published EDA/LS': TABLE_II,
      'Published JADE': thousands(42, 82, 139, 277, 175, 11, 157, 173, 73, 47, 42, 44),
    },
  },
  {
    ...toTarget,
    name: 'eda-ls-off-centre',
    problem: (number, { dimension, seed }) => yaoProblem(number, { dimension, seed, offCentre: true }),
    algorithms: { 'eda-ls': edaLs({}) },
    published: { 'Published, centred': TABLE_II },
  },
  {
    ...protocol,
    name: 'eda-ls-errors',
    functions: upTo(13),
    algorithms: rivals,
    published: {
      'Published EDA/LS': byFunction(
        upTo(13),
        [
          4.05e-130, 9.12e-65, 1.11e-35, 1.02e-37, 3.26e-29, 0, 2.41e-3, 0, 1.99e-2, 4.44e-15, 0, 1.57e-32,
          1.35e-32,
        ],
      ),
      'Published JADE': byFunction(
        upTo(13),
        [1.44e-135, 1.14e-30, 4.93e-35, 1.62e-14, 7.97e-2, 0, 6.83e-4, 0, 0, 4.44e-15, 0, 1.57e-32, 1.35e-32],
      ),
    },
  },
  {
    ...toTarget,
    name: 'eda-ls-parts',
    algorithms: {
      'eda-ls': edaLs({}),
      m: edaLs({ cheapSearchRate: 0, localSearch: 'none' }),
      'm, c': edaLs({ localSearch: 'none' }),
      'm, e': edaLs({ cheapSearchRate: 0 }),
    },
    published: {
      'Published m': thousands(59, 100, 0, 239, 0, 15, 86, 173, 102, 61, 55, 58),
      'Published m, c': thousands(40, 73, 0, 110, 0, 10, 63, 241, 69, 42, 37, 39),
      'Published m, e': thousands(60, 100, 48, 238, 73, 15, 99, 156, 102, 61, 55, 58),
    },
  },
  {
    ...protocol,
    name: 'eda-ls-histograms',
    functions: [1, 6, 9, 10],
    algorithms: {
      'eda-ls': edaLs({}),
      'equal-width': edaLs({
        model: 'equal-width',
        populationSize: 2000,
        bins: 100,
        cheapSearchRate: 0,
        localSearch: 'none',
      }),
      'equal-height': edaLs({
        model: 'equal-height',
        populationSize: 1000,
        bins: 100,
        cheapSearchRate: 0,
        localSearch: 'none',
      }),
    },
    published: {
      'Published EWH': { 1: 29.8, 6: 32.5, 9: 11, 10: 3.39 },
      'Published EHH': { 1: 1.48e-2, 6: 0, 9: 1.05e-2, 10: 1.08e-2 },
    },
  },
  {
    ...protocol,
    name: 'eda-ls-cec',
    functions: upTo(14),
    needsCec: () => true,
    problem: (number, { dimension, seed, cecFile }) =>
      cec2005Problem(number, { dimension, seed, read: cecFile }),
    // The published figures include the suite's offset, and cannot show less than about this.
    target: 1e-12,
    algorithms: rivals,
    // These are medians.
    published: {
      'Published EDA/LS error': byFunction(
        upTo(14),
        [0, 1.71e-13, 2.27e-13, 2240, 2820, 1.14e-13, 4700, 20, 0, 17.9, 32.5, 3.47e-7, 1.78, 12.9],
      ),
      'Published JADE error': byFunction(
        upTo(14),
        [0, 1.71e-13, 13_900, 6.71e-11, 5.95e-4, 1.14e-13, 4700, 20.9, 0, 24.7, 25.5, 27_900, 1.5, 12.3],
      ),
    },
  },
];
