import type { AlgorithmClass } from './algorithm.js';
import { Auto } from './auto/auto.js';
import { evolutionaryAlgorithms } from './built-in-evolutionary.js';
import { memeticAlgorithms } from './built-in-memetic.js';
import { RandomSearch } from './random/random-search.js';

/** The algorithm of a definition that names none. */
export const DEFAULT_ALGORITHM = 'auto';

/** The algorithms that a definition can name. */
export const BUILT_IN_ALGORITHMS: Readonly<Record<string, AlgorithmClass>> = {
  auto: Auto,
  random: RandomSearch,
  ...evolutionaryAlgorithms,
  ...memeticAlgorithms,
};
