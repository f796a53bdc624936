import type { AlgorithmClass } from './algorithm.js';
import { EdaLs } from './eda-ls/eda-ls.js';
import { Imma } from './imma/imma.js';
import { Powell } from './powell/powell.js';
import { TrustRegion } from './trust-region/trust-region.js';

export const memeticAlgorithms: Readonly<Record<string, AlgorithmClass>> = {
  'trust-region': TrustRegion,
  powell: Powell,
  'eda-ls': EdaLs,
  imma: Imma,
};
