export {
  GaussianProcess,
  type GaussianProcessOptions,
} from '../surrogates/gaussian-process/gaussian-process.js';
export type { Estimate } from '../surrogates/gaussian-process/posterior.js';
export type { Importance } from '../study/insight/importance.js';
export type { Prediction, Recommendation } from '../study/insight/insight.js';
