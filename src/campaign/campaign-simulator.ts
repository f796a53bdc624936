// A campaign's simulator as an evaluator: on this machine, on a worker, and for the coordinator of workers.
import { join } from 'node:path';
import { CaseRunner } from '../simulator/case-runner.js';
import type { Output } from '../simulator/output.js';
import type { Context, Simulate, SimulatorSetting } from '../simulator/setting.js';
import { prepareSimulator } from '../simulator/simulator.js';
import type { Params } from '../space/definition.js';
import { type EvaluationContext, type Evaluator, studyOf } from '../streams/evaluator.js';
import { isRecord } from '../study/check-definition.js';
import { simulatorOf } from './campaign.js';
import type { Campaign } from './contents.js';
import { checkTimes } from './line-up.js';

type Setting = Partial<Pick<SimulatorSetting, 'workFolder' | 'concurrency' | 'onWarning'>>;

/** What sends trials, or single cases, to workers. */
interface Workers {
  (params: Params, context: EvaluationContext): Promise<unknown>;
  forCase(params: Params, context: EvaluationContext, name: string): Promise<unknown>;
}

/**
 * A campaign's simulator as an evaluator, once its templates and its command have been checked. It does not retry.
 * Where the campaign has cases or series, it is a `Simulate<number | number[]>`.
 */
export async function campaignSimulator(
  campaign: Campaign,
  setting: Partial<Pick<SimulatorSetting, 'workFolder' | 'concurrency' | 'onWarning'>> = {},
): Promise<Simulate> {
  const simulate = simulatorFor(campaign, setting, false);
  return async (params, context) =>
    ({ ...linedUp(campaign, await simulate(params, context), context) }) as Record<string, number>;
}

/** A campaign's simulator for a worker, which vouches for the files that it started with and so refuses edits. */
export function workerSimulator(
  campaign: Campaign,
  setting: Setting,
): (params: Params, context: Context) => Promise<Output['metrics']> {
  const simulate = simulatorFor(campaign, setting, true);
  return async (params, context) => {
    const { metrics, times } = await simulate(params, context);
    // Only the coordinator has the measurements that the times must line up with.
    return (times ? { result: metrics, times } : metrics) as Output['metrics'];
  };
}

/** The evaluator of a coordinator. Each case is a job of its own, and `concurrency` jobs are out at a time. */
export function simulatorOnWorkers(
  campaign: Campaign,
  workers: Workers,
  concurrency: number,
): Evaluator<Params, Output['metrics']> {
  const { cases } = simulatorOf(campaign);
  const runner = cases && new CaseRunner(Object.keys(cases));
  return async (params, context) => {
    if (runner) {
      const { metrics } = await runner.run({ ...context, params, concurrency }, async (name, signal) =>
        outputIn(await workers.forCase(params, { ...context, signal }, name)),
      );
      return metrics;
    }
    return linedUp(campaign, outputIn(await workers(params, context)), context);
  };
}

/**
 * How many trials to have out, for `concurrency` programs at once. Their cases fill the slots, and one more trial takes
 * those that come free. Any further trial would only wait, and be chosen on fewer results than it could have been.
 */
export function trialsAtOnce(campaign: Campaign, concurrency: number): number {
  const { cases } = simulatorOf(campaign);
  return cases ? Math.min(concurrency, Math.ceil(concurrency / Object.keys(cases).length) + 1) : concurrency;
}

/** What a worker sent. */
function outputIn(sent: unknown): Output {
  const hasTimes = isRecord(sent) && isRecord(sent.result) && isRecord(sent.times);
  return (hasTimes ? { metrics: sent.result, times: sent.times } : { metrics: sent }) as Output;
}

function linedUp(campaign: Campaign, output: Output, context: Context): Output['metrics'] {
  const hasResult = studyOf(context)?.trials.some(({ state, source }) => state === 'complete' && !source);
  checkTimes(campaign, output, hasResult ?? false);
  return output.metrics;
}

function simulatorFor(
  campaign: Campaign,
  { workFolder = join(campaign.stateFolder, 'trials'), concurrency, onWarning }: Setting,
  isPinned: boolean,
): (params: Params, context: Context) => Promise<Output> {
  const { folder, definition } = campaign;
  const options = { ...simulatorOf(campaign), retries: undefined };
  try {
    const { space } = definition;
    return prepareSimulator(options, {
      space,
      folder,
      workFolder,
      concurrency,
      onWarning,
      definition: campaign.lacksMeasurements ? undefined : definition,
      isPinned,
    });
  } catch (error) {
    throw campaign.locate(error);
  }
}
