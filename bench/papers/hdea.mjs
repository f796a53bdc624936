import { CmaEs, HdEA, Jade } from 'dowser';
import { hdeaProblem } from 'dowser/problems';

const isPlanar = (number) => number >= 11 && number <= 14;

/** Figures in the order f1, f2 and so on, by function number. */
export const byNumber = (figures) => Object.fromEntries(figures.map((figure, i) => [i + 1, figure]));

/** Means of 100 runs at 30 variables, as Leung, Yuen and Chow reprint them in their Tables II to VI. */
// prettier-ignore
export const PUBLISHED_HDEA = byNumber([
  '0.00', '0.00', 16920.23, 10.8802, 21.1276, 10.4615, '0.00', '0.00', -13780.72, '0.00', 1.2082, -1.0316, 0.401,
  4.4101, '0.00', 0.0047, 8814.832, '0.00', 261.3953, 0.0004, 4.8663, -24.9443, '0.00', -25.3678, 0.1626, 8025.425,
  -0.0004, -997867, 1.0004, 1.2051, -2e34, -1.521, -29.559, 20.6012,
]);

/** Section V-C of Chow and Yuen, which both papers follow. */
export const protocol = ({ offCentre }) => ({
  runs: 100,
  functions: Array.from({ length: 34 }, (_, i) => i + 1),
  problem: (number, { dimension, seed }) =>
    hdeaProblem(number, { dimension: isPlanar(number) ? 2 : dimension, seed, offCentre }),
  budget: ({ dimension }) => (dimension === 2 ? 1000 : 40_000),
  shows: 'value',
  plots: [1, 3, 7, 10, 19, 33],
});

export const hdea = (settings) => (options) => new HdEA({ ...options, ...settings });

export const RIVALS = { 'cma-es': (options) => new CmaEs(options), jade: (options) => new Jade(options) };

export default [
  {
    ...protocol({ offCentre: false }),
    name: 'hdea-suite',
    algorithms: { hdea: hdea(), ...RIVALS },
    published: { Published: PUBLISHED_HDEA },
  },
  {
    ...protocol({ offCentre: true }),
    name: 'hdea-off-centre',
    functions: [1, 7, 33],
    algorithms: {
      hdea: hdea(),
      'no wide steps': hdea({ wideMutationRate: 0 }),
      'as printed': hdea({ reading: 'printed' }),
    },
  },
];
