export { EdaLs, type EdaLsOptions } from '../algorithms/eda-ls/eda-ls.js';
export { Imma } from '../algorithms/imma/imma.js';
export type { ImmaOptions } from '../algorithms/imma/options.js';
export { Powell, type PowellOptions } from '../algorithms/powell/powell.js';
export { TrustRegion, type TrustRegionOptions } from '../algorithms/trust-region/trust-region.js';
export { HistogramModel, type HistogramModelOptions } from '../surrogates/histogram/histogram-model.js';
export {
  QuadraticSurrogate,
  type QuadraticSurrogateOptions,
} from '../surrogates/quadratic/quadratic-surrogate.js';
export {
  TrustRegionSurrogate,
  type TrustRegionSurrogateOptions,
} from '../surrogates/trust-region/trust-region-surrogate.js';
