export type {
  Algorithm,
  AlgorithmClass,
  AlgorithmOptions,
  Capabilities,
  Outcome,
  Point,
  ProblemShape,
} from '../algorithms/algorithm.js';
export { Auto, type AutoOptions } from '../algorithms/auto/auto.js';
export type { AutoPart } from '../algorithms/auto/context.js';
export { RandomSearch } from '../algorithms/random/random-search.js';
export type { Bounds } from '../math/bounds.js';
export { DowserError, type ErrorCode } from '../math/errors.js';
export type { Saved } from '../math/saved.js';
export * from './evolutionary.js';
export * from './memetic.js';
export * from './model.js';
export * from './study.js';
