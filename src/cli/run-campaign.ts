import { statSync } from 'node:fs';
import { lastValueFrom, tap } from 'rxjs';
import { type QueueEvaluator, queueEvaluator } from '../bullmq/queue-evaluator.js';
import { simulatorOf } from '../campaign/campaign.js';
import { type Campaign } from '../campaign/contents.js';
import { campaignSimulator, simulatorOnWorkers, trialsAtOnce } from '../campaign/campaign-simulator.js';
import { openWithoutStart } from '../campaign/campaign-study.js';
import { noticesOf, reloadCampaign } from '../campaign/notices.js';
import { idRanges } from '../campaign/phrases.js';
import { wasEvaluated } from '../campaign/simulator-record.js';
import { enqueueStart } from '../campaign/start-points.js';
import { quietly } from '../files/quietly.js';
import type { Params } from '../space/definition.js';
import type { Evaluator } from '../streams/evaluator.js';
import { runStudy } from '../streams/run-study.js';
import { type RunEvent } from '../streams/run-events.js';
import type { Study } from '../study/study.js';
import type { SeriesResult, Trial } from '../study/trial.js';
import type { ChangeFlags } from './apply.js';
import { applyEdit } from './apply-edit.js';
import { describeEdit } from './edit-text.js';
import { readCampaign } from './editing.js';
import { ProgressDisplay } from './progress.js';
import { queueArguments, queueOptions } from './queue.js';
import { isServed, type ServeFlags } from './serve-options.js';
import type { ServedRun } from './serve-campaign.js';
import { listenForSignals } from './signals.js';
import { type Summary, summarize } from './summary.js';
import { describeNotices, describeSummary } from './summary-text.js';
import { printable, shellWord, showParagraphs } from './wording.js';

/** The flags of `dowser run`. */
export interface RunFlags extends ServeFlags, ChangeFlags {
  /** Serve the workbench meanwhile. */
  readonly serve?: boolean;
  /** Replaces the budget, until the file's is edited. */
  readonly budget?: number;
  /** Replaces the file's, for this run. */
  readonly concurrency?: number;
  /** Only show what the file's edits would do. */
  readonly dryRun?: boolean;
  /** The address of the Redis through which trials go to workers. */
  readonly redis?: string;
  /** The name of the queue there. */
  readonly queue?: string;
  /** Print the summary as JSON. */
  readonly json?: boolean;
}

/** The work of `dowser run`. It exits with 1 if trials keep failing, and as shells expect after a signal. */
export async function runCampaign(path: string, flags: RunFlags): Promise<void> {
  const { acceptChanges, asSource } = flags;
  const taking = { isWhole: true, acceptChanges, isThorough: acceptChanges, asSource };
  if (flags.dryRun) return applyEdit(path, { ...flags, wait: 0 }, taking);
  const campaign = await readCampaign(path);
  const output = new Output(flags.json ?? false);
  const remote = queueOptions(campaign, flags, output.warn);
  const concurrency = flags.concurrency ?? campaign.concurrency;
  // A coordinator need not have the simulator installed.
  const local = remote
    ? undefined
    : await campaignSimulator(campaign, { concurrency, onWarning: output.warn });
  const study = await openWithoutStart(campaign, {
    ...taking,
    onEdit(edit) {
      describeEdit(edit, 'done').forEach(output.say);
      edit.warnings.forEach(output.warn);
    },
  });
  let stopReason: Summary['stopReason'];
  let served: ServedRun | undefined;
  let queue: QueueEvaluator | undefined;
  try {
    if (flags.budget !== undefined) study.update({ budget: flags.budget });
    enqueueStart(study, campaign, study.remaining);
    const evaluate =
      local ?? simulatorOnWorkers(campaign, (queue = await queueEvaluator(study, remote!)), concurrency);
    if (isServed(flags))
      served = await (await import('./serve-campaign.js')).serveRun(campaign, study, flags, output.warn);
    stopReason = await runToEnd(campaign, study, served?.around(evaluate) ?? evaluate, {
      flags,
      concurrency,
      output,
    });
  } finally {
    await served?.close();
    await queue?.close();
    await study.close();
  }

  // The file may have been edited during the run.
  const now = await reloadCampaign(campaign);
  const notices = [...now.notices, ...noticesOf(now.campaign, study)];
  const summary = { ...summarize(campaign, study, notices), stopReason };
  if (flags.json) for (const line of describeNotices(notices)) console.error(line);
  console.log(flags.json ? JSON.stringify(summary) : `\n${describeSummary(summary, study, campaign)}`);
  const resume = `dowser run ${shellWord(path)}${queueArguments(flags)}`;
  if (stopReason === 'stopped') console.error(`\nEvery finished trial is saved. To resume: ${resume}`);
  else reportFailures(study.trials, stopReason, { path, resume });
}

/** Fails the run if the simulator gave no result at all, or none of late, and says how to get the budget back. */
function reportFailures(
  trials: readonly Trial[],
  stopReason: Summary['stopReason'],
  { path, resume }: { path: string; resume: string },
): void {
  // A coarse result does not show that the real level works.
  const lastReal = trials.findLastIndex((trial) => wasEvaluated(trial) && !trial.coarse);
  const lastCoarse = trials.findLastIndex((trial) => wasEvaluated(trial) && trial.coarse);
  const failed = trials.filter(
    ({ id, origin, state, coarse }) =>
      origin === 'asked' && state === 'failed' && id > (coarse ? lastCoarse : lastReal),
  );
  const gaveNothing = lastReal < 0 && failed.some(({ coarse }) => !coarse || lastCoarse < 0);
  if (stopReason !== 'failures' && !gaveNothing) return;
  process.exitCode = 1;
  const { id, reason } = failed.at(-1) ?? trials.findLast(({ state }) => state === 'failed')!;
  const steps = [
    `The simulator keeps failing: ${reason}`,
    `To see why: dowser try ${shellWord(path)} --trial ${id}`,
    'Put that right. Then take back the failed trials, which gives back their budget, and go on:',
    ...(failed.length > 0 ? [`  dowser retract ${shellWord(path)} ${idRanges(failed).join(' ')}`] : []),
    `  ${resume}`,
  ];
  console.error(`\n${showParagraphs([steps])}`);
}

/** Warnings go to standard error, around the progress bar while there is one. */
class Output {
  progress?: ProgressDisplay;

  constructor(private readonly isJson: boolean) {}

  /** With `--json`, standard output is kept for the answer. */
  readonly say = (message: string): void => console[this.isJson ? 'error' : 'log'](printable(message));

  readonly warn = (message: string): void => {
    if (this.progress) this.progress.note(`Warning: ${message}`);
    else console.error(`Warning: ${message}`);
  };
}

async function runToEnd(
  campaign: Campaign,
  study: Study,
  evaluate: Evaluator<Params, SeriesResult>,
  { flags, concurrency, output }: { flags: RunFlags; concurrency: number; output: Output },
): Promise<Summary['stopReason']> {
  const trials = trialsAtOnce(campaign, concurrency);
  const stream = flags.json ? process.stderr : process.stdout;
  output.say(opening(campaign, study));
  if (flags.redis !== undefined) {
    const workers = `dowser worker ${shellWord(campaign.path)}${queueArguments(flags)}`;
    output.say(
      `${simulatorOf(campaign).cases ? 'Cases' : 'Trials'} go to workers, ${concurrency} at a time. On each machine, start: ${workers}`,
    );
  }
  const progress = (output.progress = new ProgressDisplay(study, trials, stream));
  const noteEdit = editWatch(campaign, (message) => progress.note(message));
  const show = (event: RunEvent): void => {
    noteEdit();
    if (event.type === 'started') progress.started(event.trial.id);
    else if (event.type === 'completed' || event.type === 'failed') progress.ended(event.trial);
    else if (event.type === 'retrying')
      progress.note(`Trying trial ${event.trial.id} again: ${event.reason}`);
    else if (event.type === 'warning') output.warn(event.warning.message);
  };
  const { retries = 0 } = simulatorOf(campaign);
  try {
    const events = runStudy(study, evaluate, {
      concurrency: trials,
      retries,
      ...listenForSignals((message) => progress.note(message)),
    });
    const last = await lastValueFrom(events.pipe(tap(show)));
    return last.type === 'finished' ? last.stopReason : null;
  } finally {
    progress.close();
    output.progress = undefined;
  }
}

/** A run keeps the question that it began with, so that a file saved halfway through an edit cannot steer it. */
function editWatch({ path }: Campaign, note: (message: string) => void): () => void {
  const savedAt = (): number | undefined => quietly(() => statSync(path).mtimeMs);
  let seen = savedAt();
  return () => {
    const now = savedAt() ?? seen;
    if (now !== seen)
      note(`${path} has been edited. This run goes on as it began: stop it and run again to apply the edit.`);
    seen = now;
  };
}

function opening({ path, definition }: Campaign, study: Study): string {
  const own = study.trials.filter(({ source, state }) => source === undefined && state !== 'retracted');
  const name = definition.name ?? path;
  const endless = study.remaining === Infinity && Object.keys(study.definition.stop).length === 0;
  const start =
    own.length === 0
      ? `Starting ${name}.`
      : `Resuming ${name}: ${own.filter(({ state }) => state !== 'pending').length} trials are done.`;
  return endless ? `${start} It has no budget, so it runs until Ctrl-C.` : start;
}
