export {
  type ThreadEvaluator,
  threadEvaluator,
  type ThreadOptions,
} from '../node/threads/thread-evaluator.js';
