export {
  type ChoiceParameter,
  DefinitionError,
  type Described,
  type FixedParameter,
  type NumberParameter,
  type ParameterDefinition,
  type Params,
  type ParamValue,
  type Path,
  type SpaceDefinition,
  type ValueOf,
} from '../space/definition.js';
export type { Checkpoint } from '../study/checkpoint.js';
export type {
  AlgorithmChoice,
  CheckedDefinition,
  Constraint,
  Direction,
  StopRules,
  StudyDefinition,
  StudyOptions,
  StudyUpdate,
} from '../study/definition.js';
export { Study } from '../study/study.js';
export type { StudyView } from '../study/study-view.js';
export type {
  CompleteTrial,
  Details,
  Metrics,
  Result,
  StopReason,
  StudyEvent,
  StudyStatus,
  Suggestion,
  Trial,
  TrialState,
  Warning,
} from '../study/trial.js';
export type { Evaluation, EvaluationContext, Evaluator } from '../streams/evaluator.js';
export { optimize } from '../streams/optimize.js';
export { type RunEvent, type RunOptions, runStudy, type RunSummary } from '../streams/run-study.js';
export { suggestions, type TrialOutcome } from '../streams/suggestions.js';
