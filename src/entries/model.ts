export {
  GaussianProcess,
  type GaussianProcessOptions,
} from '../surrogates/gaussian-process/gaussian-process.js';
export type { Estimate } from '../surrogates/gaussian-process/posterior.js';
