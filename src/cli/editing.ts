import { Command } from 'commander';
import type { Campaign } from '../campaign/contents.js';
import type { EditSummary } from '../campaign/edit.js';
import { DowserError } from '../core/errors.js';
import { awaitedBy } from '../sheets/reported.js';
import type { DurableStudy } from '../store/open-study.js';
import type { Study } from '../study/study.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import { isReal } from '../study/is-real.js';
import { describeEdit, type EditTense } from './edit-text.js';
import { endingOnSignals } from './signals.js';
import { wholeNumber } from './whole-number.js';
import { printable, showValue } from './wording.js';

/** Long enough for dozens of scripts that call at once to take their turns. */
const WAIT_SECONDS = 30;

/** The options that every command which changes a study has. */
export interface EditingOptions {
  readonly json?: boolean;
  readonly wait: number;
  readonly dryRun?: boolean;
}

/** The start of a command that changes a campaign's study. */
export function editingCommand(name: string, description: string): Command {
  return withEditingOptions(
    new Command(name).description(description).argument('<campaign>', 'the campaign file'),
  );
}

/** Adds the options that {@link EditingOptions} has. */
export function withEditingOptions(command: Command): Command {
  return command
    .option('--json', 'print JSON for scripts')
    .option('--dry-run', 'show what would be done, with any edit of the campaign file, and change nothing')
    .option(
      '--wait <seconds>',
      'how long to wait for other commands that hold the study',
      wholeNumber(0),
      WAIT_SECONDS,
    );
}

/** Loads a campaign, and prints what there is to say of its sheets. */
export async function readCampaign(path: string): Promise<Campaign> {
  const { loadCampaign } = await import('../campaign/campaign.js');
  const campaign = await loadCampaign(path);
  printWarnings(campaign.warnings ?? []);
  return campaign;
}

/**
 * Runs `edit` as the study's one writer, which is what makes simultaneous commands safe. The lock is released
 * before the caller prints, so that a slow reader of the output holds up nobody.
 */
export async function editStudy<Value>(
  path: string,
  { wait }: EditingOptions,
  edit: (study: DurableStudy, campaign: Campaign) => Value | Promise<Value>,
): Promise<Value> {
  const { openWithoutStart } = await import('../campaign/campaign-study.js');
  const { borrowing } = await import('../store/offer.js');
  const { noticesOf } = await import('../campaign/notices.js');
  const campaign = await readCampaign(path);
  const { study, value } = await endingOnSignals(async () => {
    const study = await borrowing(campaign.stateFolder, () =>
      openWithoutStart(campaign, { waitMs: 1000 * wait, onEdit: printEdit }),
    );
    try {
      return { study, value: await edit(study, campaign) };
    } catch (error) {
      throw withFlags(error);
    } finally {
      await study.close();
    }
  });
  printWarnings(
    noticesOf(campaign, study).flatMap(({ about, message }) => (about === 'results' ? message : [])),
  );
  return value;
}

/** Like {@link editStudy}; or with `--dry-run`, runs `edit` on a copy in memory, which takes no lock. */
export async function editOrRehearse<Value>(
  path: string,
  options: EditingOptions,
  edit: (study: Study, campaign: Campaign) => Value,
): Promise<Value> {
  if (!options.dryRun) return editStudy(path, options, edit);
  const { draftCampaignStudy, followingOf } = await import('../campaign/read-campaign-study.js');
  const campaign = await readCampaign(path);
  const study = await draftCampaignStudy(campaign);
  printEdit(followingOf(study).edit!, 'would');
  try {
    return edit(study, campaign);
  } catch (error) {
    throw withFlags(error);
  }
}

/** The study's remedies are those of its methods. */
function withFlags(error: unknown): unknown {
  if (error instanceof DowserError)
    error.message = error.message.replaceAll('{ partial: true }', '--partial');
  return error;
}

/** Prints what an edit does on standard error, where it mixes with no answer. */
export function printEdit(edit: EditSummary, tense: EditTense = 'done'): void {
  for (const line of describeEdit(edit, tense)) console.error(line);
  printWarnings(edit.warnings);
}

/** For a command that only reads: says which of the file's edits it shows ahead of the stored study. */
export async function printUnapplied(study: StudyView): Promise<void> {
  const { edit } = (await import('../campaign/read-campaign-study.js')).followingOf(study);
  // Its warnings are among the notices.
  if (edit) printEdit({ ...edit, warnings: [] }, 'shown');
}

/** Prints the answer of a command that may have been a dry run. */
export function printOutcome(
  { json, dryRun }: EditingOptions,
  answer: object,
  lines: readonly string[],
): void {
  if (json) printJson({ ...answer, ...(dryRun && { dryRun }) });
  else console.log([...lines, ...(dryRun ? ['This was a dry run: nothing was recorded.'] : [])].join('\n'));
}

/** Runs a command that changes one trial, and prints that trial and the best. */
export async function editTrial(
  path: string,
  options: EditingOptions,
  edit: (study: Study, campaign: Campaign) => number,
): Promise<void> {
  const { study, id } = await editOrRehearse(path, options, (opened, campaign) => ({
    study: opened,
    id: edit(opened, campaign),
  }));
  printWarnings(warningsOf(study));
  const trial = study.trial(id)!;
  printOutcome(options, { trial, ...standing(study) }, [
    `Trial ${id} ${outcomeOf(trial, study)}.`,
    bestLine(study),
  ]);
}

/** What every `--json` answer of these commands ends with. */
export function standing(study: StudyView): object {
  const { status, stopReason = null, best = null, counts } = study;
  return { status, stopReason, best, counts };
}

/** Prints an answer for scripts, on one line. */
export function printJson(value: object): void {
  console.log(JSON.stringify(value));
}

/** A study's warnings, save those that were printed as the effects of an edit. */
export function warningsOf({ warnings, revisions }: StudyView): string[] {
  const said = revisions.at(-1)?.effects ?? [];
  return warnings.map(({ message }) => message).filter((message) => !said.includes(message));
}

/** Prints warnings on standard error. */
export function printWarnings(messages: readonly string[]): void {
  for (const message of messages) console.error(`Warning: ${printable(message)}`);
}

/** The best trial so far and the number of pending ones, as a sentence or two. */
export function bestLine(study: Study): string {
  const { best, counts } = study;
  const pending = counts.pending > 0 ? ` Pending: ${counts.pending}.` : '';
  if (best) return `Best so far: trial ${best.id}, ${resultsOf(best, study)}.${pending}`;
  const hasResult = study.trials.some((one) => one.state === 'complete' && isReal(one));
  return `${hasResult ? 'No trial is feasible yet' : `No ${counts.complete > 0 ? 'real ' : ''}result yet`}.${pending}`;
}

function outcomeOf(trial: Trial, study: Study): string {
  if (trial.state === 'failed') return `is recorded as failed: ${printable(trial.reason ?? '')}`;
  if (trial.state === 'pending')
    return `is pending, and waits for ${printable(awaitedBy(study, trial).join(', '))}`;
  if (trial.state !== 'complete') return `is ${trial.state}`;
  const remarks = [
    ...(trial.source === undefined ? [] : [`of the source ${printable(trial.source)}`]),
    ...(trial.coarse ? ['at a coarse level'] : []),
    ...(trial.feasible ? [] : ['not feasible']),
  ];
  return `is recorded: ${resultsOf(trial, study)}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
}

function resultsOf(
  { metrics = {} }: Trial,
  { definition: { objectives, constraints, units = {} } }: Study,
): string {
  const names = new Set([...Object.keys(objectives), ...Object.keys(constraints)]);
  const unitOf = (name: string): string | undefined => (Object.hasOwn(units, name) ? units[name] : undefined);
  return [...names]
    .map((name) => `${printable(name)} = ${showValue(metrics[name], unitOf(name))}`)
    .join(', ');
}
