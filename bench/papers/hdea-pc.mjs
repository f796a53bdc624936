import { byNumber, hdea, protocol, PUBLISHED_HDEA, RIVALS } from './hdea.mjs';

/** Means of 100 runs at 30 variables (Leung, Yuen and Chow, Tables II to VI). That of f8 is not legible. */
// prettier-ignore
const PUBLISHED = byNumber([
  8e-6, 7.9e-5, 259.835, 0.2105, 141.757, 8.4955, 7.4e-5, undefined, -13776.7, 1.89e-4, 2.8856, -1.0268, 0.4515,
  3.9854, 3.1905, 7.041e-4, 7625.47, '0.00', 3.6528, 0.003572, 5.0654, -24.7946, '0.00', -24.8757, 28.717, 113.727,
  -0.001928, -997867.463, 1.001484, 0.631, -1.602e34, -3.4985, -29.4932, 746.86,
]);

const controlled = (settings) => hdea({ parameterControl: true, ...settings });

export default [
  {
    ...protocol({ offCentre: false }),
    name: 'hdea-pc-suite',
    algorithms: { 'hdea-pc': controlled(), hdea: hdea(), ...RIVALS },
    published: { Published: PUBLISHED, 'Published HdEA': PUBLISHED_HDEA },
  },
  {
    ...protocol({ offCentre: true }),
    name: 'hdea-pc-off-centre',
    functions: [1, 3, 7, 19],
    algorithms: {
      'hdea-pc': controlled(),
      'mean scoring': controlled({ scoring: 'mean' }),
      'no wide steps': controlled({ wideMutationRate: 0 }),
      'mean, plain mutation': controlled({ scoring: 'mean', wideMutationRate: 0, extraMutationRate: 0 }),
      'no controller': hdea({ extraMutationRate: 0.3 }),
    },
  },
];
