export type { Checkpoint } from '../study/checkpoint.js';
export type {
  AlgorithmChoice,
  AskManyOptions,
  AskOptions,
  CheckedDefinition,
  Constraint,
  Direction,
  Objective,
  Patch,
  StopRules,
  StudyDefinition,
  StudyOptions,
  StudyUpdate,
  Target,
  UpdateOptions,
} from '../study/definition.js';
export type { Fit, GuidelineCheck, NoInterval, ParameterFit, SeriesFit } from '../study/insight/fit/fit.js';
export type { Agreement } from '../study/agreement.js';
export type { Importance } from '../study/insight/importance.js';
export type { Prediction, Recommendation } from '../study/insight/insight.js';
export type { Reported } from '../study/inference.js';
export type { AlgorithmName, MetricNames, WithNames } from '../study/names.js';
export type { Revision, UpdateSummary } from '../study/revision.js';
export type { StudyView } from '../study/study-view.js';
export { Study } from '../study/study.js';
export type {
  CompleteTrial,
  Details,
  Metrics,
  Result,
  Series,
  SeriesResult,
  SeriesValues,
  StopReason,
  StudyEvent,
  StudyStatus,
  Suggestion,
  Trial,
  TrialState,
  Warning,
} from '../study/trial.js';

export {
  type Added,
  type Candidates,
  type ChoiceParameter,
  type FidelityParameter,
  type Conditional,
  DefinitionError,
  type Described,
  type FixedParameter,
  type NumberParameter,
  type OrdinalParameter,
  type ParameterDefinition,
  type Params,
  type ParamValue,
  type Path,
  type SpaceDefinition,
  type ValueOf,
} from '../space/definition.js';

export type {
  DerivedError,
  DerivedFormula,
  DerivedMetric,
  DerivedReduction,
} from '../space/derived/definition.js';

export type { AnyEvaluator, Evaluation, EvaluationContext, Evaluator } from '../streams/evaluator.js';
export { optimize } from '../streams/optimize.js';
export { runStudy } from '../streams/run-study.js';
export { type RunSummary } from '../streams/run-events.js';
export { type RunEvent } from '../streams/run-events.js';
export { type DispatchOptions, type RunOptions } from '../streams/run-options.js';
export { type SuggestionOptions, suggestions, type TrialOutcome } from '../streams/suggestions.js';

export type {
  Algorithm,
  AlgorithmClass,
  AlgorithmOptions,
  Capabilities,
  Outcome,
  Point,
  PointRequest,
  ProblemShape,
} from '../algorithms/algorithm.js';
export { Auto, type AutoOptions } from '../algorithms/auto/auto.js';
export type { AutoPart } from '../algorithms/auto/context.js';
export { CmaEs, type CmaEsOptions } from '../algorithms/cma-es/cma-es.js';
export { EdaLs, type EdaLsOptions } from '../algorithms/eda-ls/eda-ls.js';
export type { Crossover } from '../algorithms/hdea/crossover.js';
export { HdEA } from '../algorithms/hdea/hdea.js';
export type { HdEAOptions } from '../algorithms/hdea/options.js';
export {
  type Generation,
  type Offspring,
  ParameterController,
  type ParameterControllerOptions,
} from '../algorithms/hdea/parameter-controller.js';
export { Imma } from '../algorithms/imma/imma.js';
export type { ImmaOptions } from '../algorithms/imma/options.js';
export { Jade, type JadeOptions } from '../algorithms/jade/jade.js';
export { Powell, type PowellOptions } from '../algorithms/powell/powell.js';
export { RandomSearch } from '../algorithms/random/random-search.js';
export { TrustRegion, type TrustRegionOptions } from '../algorithms/trust-region/trust-region.js';

export { type Cell, FitnessTree, type FitnessTreeOptions } from '../surrogates/fitness-tree.js';
export {
  GaussianProcess,
  type GaussianProcessOptions,
} from '../surrogates/gaussian-process/global/gaussian-process.js';
export type { Estimate } from '../surrogates/gaussian-process/estimate.js';
export {
  AdditiveGaussianProcess,
  type AdditiveGaussianProcessOptions,
} from '../surrogates/gaussian-process/additive/additive-gaussian-process.js';
export {
  LocalGaussianProcess,
  type LocalGaussianProcessOptions,
} from '../surrogates/gaussian-process/local/local-gaussian-process.js';
export { HistogramModel, type HistogramModelOptions } from '../surrogates/histogram/histogram-model.js';
export {
  QuadraticSurrogate,
  type QuadraticSurrogateOptions,
} from '../surrogates/quadratic/quadratic-surrogate.js';
export { FormulaSurrogate } from '../algorithms/auto/structure/formula-surrogate.js';
export type { FormulaModel, Surrogates } from '../surrogates/surrogates.js';
export {
  TrustRegionSurrogate,
  type TrustRegionSurrogateOptions,
} from '../surrogates/trust-region/trust-region-surrogate.js';

export type { Bounds } from '../core/bounds.js';
export { DowserError, type ErrorCode } from '../core/errors.js';
export type { Saved } from '../core/saved.js';
