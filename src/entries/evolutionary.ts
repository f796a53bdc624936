export { CmaEs, type CmaEsOptions } from '../algorithms/cma-es/cma-es.js';
export type { Crossover } from '../algorithms/hdea/crossover.js';
export { HdEA } from '../algorithms/hdea/hdea.js';
export type { HdEAOptions } from '../algorithms/hdea/options.js';
export {
  type Generation,
  type Offspring,
  ParameterController,
  type ParameterControllerOptions,
} from '../algorithms/hdea/parameter-controller.js';
export { Jade, type JadeOptions } from '../algorithms/jade/jade.js';
export { type Cell, FitnessTree, type FitnessTreeOptions } from '../surrogates/fitness-tree.js';
