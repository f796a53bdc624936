export { type Cell, FitnessTree, type FitnessTreeOptions } from '../surrogates/fitness-tree.js';
