export { type BbobOptions, bbobProblem } from './bbob/suite.js';
export type { ProblemName } from './catalogue.js';
export { type Cec2005Options, cec2005Problem } from './cec2005/suite.js';
export {
  createProblem,
  hdeaProblem,
  immaProblem,
  PROBLEM_NAMES,
  type ProblemOptions,
  yaoProblem,
} from './classic.js';
export type { Problem } from './problem.js';
