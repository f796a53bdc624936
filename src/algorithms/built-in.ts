import type { AlgorithmClass } from './algorithm.js';
import { Auto } from './auto/auto.js';
import { CmaEs } from './cma-es/cma-es.js';
import { EdaLs } from './eda-ls/eda-ls.js';
import { ControlledHdEA, HdEA } from './hdea/hdea.js';
import { Imma } from './imma/imma.js';
import { Jade } from './jade/jade.js';
import { Powell } from './powell/powell.js';
import { RandomSearch } from './random/random-search.js';
import { TrustRegion } from './trust-region/trust-region.js';

/** The algorithm of a definition that names none. */
export const DEFAULT_ALGORITHM = 'auto';

/** The algorithms that a definition can name. */
export const BUILT_IN_ALGORITHMS: Readonly<Record<string, AlgorithmClass>> = {
  auto: Auto,
  'trust-region': TrustRegion,
  powell: Powell,
  'cma-es': CmaEs,
  jade: Jade,
  hdea: HdEA,
  'hdea-pc': ControlledHdEA,
  'eda-ls': EdaLs,
  imma: Imma,
  random: RandomSearch,
};
