export type { QueueOptions } from './connection.js';
export type { WorkerEvent } from './job-runner.js';
export { type QueueEvaluator, queueEvaluator } from './queue-evaluator.js';
export { runWorker, type WorkerOptions } from './run-worker.js';
