import type { AlgorithmClass } from './algorithm.js';
import { CmaEs } from './cma-es/cma-es.js';
import { ControlledHdEA, HdEA } from './hdea/hdea.js';
import { Jade } from './jade/jade.js';

export const evolutionaryAlgorithms: Readonly<Record<string, AlgorithmClass>> = {
  hdea: HdEA,
  'hdea-pc': ControlledHdEA,
  'cma-es': CmaEs,
  jade: Jade,
};
