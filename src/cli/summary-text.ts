import type { Campaign } from '../campaign/contents.js';
import type { Notice } from '../campaign/notices.js';
import { showBreaches } from '../campaign/phrases.js';
import { own } from '../core/own.js';
import type { Params } from '../space/definition.js';
import { fidelityName } from '../space/fidelity.js';
import type { CheckedDefinition } from '../study/definition.js';
import { targetOf } from '../study/goals.js';
import { seriesRows } from '../study/insight/series-rows.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import { settingsText } from './settings-text.js';
import { isRealResult, type Summary } from './summary.js';
import { describeFit } from './summary-fit.js';
import { describeAgreements, describeFailingLevels } from './summary-related.js';
import { shellWord, showParagraphs, showTable, showValue } from './wording.js';

const MAX_FRONT_ROWS = 20;
/** As many trials' ids as fit a line. */
const MOST_IDS = 12;
/** More parameters than this would make the front's table too wide, so the rest go into further tables. */
const PARAMETERS_IN_A_TABLE = 4;

const ENDINGS: Readonly<Record<NonNullable<Summary['stopReason']>, string>> = {
  budget: 'Finished: the budget is spent. Raise it to go on.',
  exhausted: 'Finished: every allowed point has been tried.',
  target: 'Finished: the target is reached.',
  stall: 'Finished: the search has stalled.',
  deadline: 'Finished: the deadline has passed.',
  algorithm: 'Finished: the algorithm has no more to suggest.',
  failures: 'Stopped: too many trials failed in a row.',
  stopped: 'Stopped before the end.',
};

/** A summary for people to read. */
export function describeSummary(
  summary: Summary,
  { definition, trials }: StudyView,
  campaign: Campaign,
): string {
  const { best, bestFolder, counts } = summary;
  const isOnlyGuided = counts.complete > 0 && !trials.some(isRealResult);
  return showParagraphs([
    describeNotices(summary.notices),
    standing(summary, definition, campaign),
    describeAgreements(summary, definition.space),
    describeFailingLevels(trials, definition.space),
    isOnlyGuided ? ['No real result yet.'] : bestDesign(summary, definition, campaign),
    best ? whereToLook(best, bestFolder, campaign) : [],
    ...describeFit(summary.fit, definition),
    front(summary, definition),
    recommendation(summary, definition, campaign),
    gain(summary, definition),
  ]);
}

/** Notices come first, and on standard output, so that they stay with the results that they qualify. */
export function describeNotices(notices: readonly Notice[]): string[] {
  return notices.map(({ about, message }) => `${about === 'results' ? 'Warning' : 'Note'}: ${message}`);
}

/** A trial's folder, or how to make its files again. */
export function whereToLook({ id }: Trial, folder: string | null, { path, simulator }: Campaign): string[] {
  if (folder) return [`Folder of trial ${id}: ${folder}`];
  if (!simulator) return [];
  return [`Trial ${id} has no folder here. To make its files: dowser try ${shellWord(path)} --trial ${id}`];
}

/** A metric's value with its unit. */
export function showMetric(
  name: string,
  value: number | undefined,
  { units = {} }: CheckedDefinition,
): string {
  return showValue(value, Object.hasOwn(units, name) ? units[name] : undefined);
}

/** A parameter's or a metric's label, or nothing. It ends a row that begins with the name, which commands take. */
export function labelOf(name: string, { space, labels }: CheckedDefinition): string {
  return own(space, name)?.label ?? own(labels, name) ?? '';
}

/** The further columns of a sheet of candidates, as rows with a cell for each design. One that none fills is left out. */
export function candidateRows(designs: readonly Params[], { labels }: Campaign): string[][] {
  return (labels?.titles ?? []).flatMap((title, at) => {
    const cells = designs.map((params) => labels!.of(params)[at][1]);
    return cells.some(Boolean) ? [[title, ...cells.map((cell) => cell || '-')]] : [];
  });
}

/** The names of a simulator's cases, in the order of a series. */
export function caseNames(simulator: Campaign['simulator']): string[] {
  return Object.keys(simulator?.cases ?? {});
}

/** Why a complete trial is not feasible. */
export function whyInfeasible(trial: Trial, definition: CheckedDefinition): string {
  const otherwise = trial.lacks ? `it lacks ${trial.lacks.join(', ')}` : 'it lies outside the space';
  return showBreaches(trial, definition) || otherwise;
}

function standing(summary: Summary, { space }: CheckedDefinition, { path, simulator }: Campaign): string[] {
  const { status, stopReason, counts, budget, remaining, lastFailure, partial } = summary;
  const { complete, failed, pending, retracted } = counts;
  const open = status === 'waiting' ? 'Waiting for the pending trials.' : 'Ready for more trials.';
  const tally = `${complete} complete, ${failed} failed, ${pending} pending${retracted ? `, ${retracted} retracted` : ''}`;
  return [
    stopReason ? ENDINGS[stopReason] : open,
    ...(fidelityName(space) === undefined
      ? [`Trials: ${tally}${budget === null ? '' : `; ${remaining} of ${budget} left`}.`]
      : [`Trials: ${tally}.`, costLine(summary)]),
    ...awaited(partial),
    ...(lastFailure ? [`Last failure, trial ${lastFailure.id}: ${lastFailure.reason}`] : []),
    ...(lastFailure && simulator
      ? [`To look into it: dowser try ${shellWord(path)} --trial ${lastFailure.id}`]
      : []),
  ];
}

function costLine({ stopReason, budget, spent, remaining }: Summary): string {
  if (budget === null || remaining === null) return `Cost: ${showValue(spent)} spent.`;
  const tooLittle = stopReason === 'budget' && remaining > 0 ? ', which is less than a real trial costs' : '';
  return `Cost: ${showValue(spent)} spent; ${showValue(remaining)} of ${showValue(budget)} left${tooLittle}.`;
}

/** A line for each set of results that some trials still need. */
function awaited(partial: Summary['partial']): string[] {
  const groups = new Map<string, number[]>();
  for (const { id, lacks } of partial) {
    const names = lacks.join(', ');
    if (!groups.get(names)?.push(id)) groups.set(names, [id]);
  }
  return [...groups].map(([names, ids]) => {
    const more = ids.length > MOST_IDS ? ` and ${ids.length - MOST_IDS} more` : '';
    return `Partial, still without ${names}: ${ids.length === 1 ? 'trial' : 'trials'} ${ids.slice(0, MOST_IDS).join(', ')}${more}.`;
  });
}

function bestDesign(
  { best, nearest, baseline, counts, front, partial }: Summary,
  definition: CheckedDefinition,
  campaign: Campaign,
): string[] {
  if (counts.complete === 0) return [partial.length > 0 ? 'No whole result yet.' : 'No result yet.'];
  if (!best) {
    const none = 'No feasible trial yet';
    if (!nearest) return [`${none}: every result lies outside the space, or lacks a metric.`];
    const heading = `${none}. The nearest is trial ${nearest.id}, where ${whyInfeasible(nearest, definition)}.`;
    return [heading, ...designTable([['nearest', nearest]], definition, campaign)];
  }
  const columns: [string, Trial][] = [['best', best]];
  if (baseline?.state === 'complete' && baseline.id !== best.id) columns.push(['baseline', baseline]);
  const [objective] = Object.keys(definition.objectives);
  const target = targetOf(definition, objective);
  const distance =
    target === undefined
      ? ''
      : `, ${showMetric(objective, best.value, definition)} from the target of ${showValue(target)}`;
  const heading = `Best${front ? ` by ${objective}` : ''}: trial ${best.id}, ${objective} = ${showMetric(objective, best.metrics[objective], definition)}${distance}`;
  return [heading, ...designTable(columns, definition, campaign)];
}

function designTable(
  columns: readonly [string, Trial][],
  definition: CheckedDefinition,
  campaign: Campaign,
): string[] {
  const setting = settingsText(definition.space);
  const trials = columns.map(([, trial]) => trial);
  return showTable([
    ...(columns.length > 1 ? [['', ...columns.map(([heading]) => heading)]] : []),
    ...Object.keys(definition.space).map((name) => [
      name,
      ...trials.map(({ params }) => setting(params, name)),
      labelOf(name, definition),
    ]),
    ...candidateRows(
      trials.map(({ params }) => params),
      campaign,
    ),
    [],
    ...Object.keys(trials[0].metrics ?? {}).map((name) => [
      name,
      ...trials.map(({ metrics }) => showMetric(name, own(metrics, name), definition)),
      labelOf(name, definition),
    ]),
    ...seriesRows(
      trials.map(({ series }) => series),
      caseNames(campaign.simulator),
      definition,
    ).map(({ name, label, values }) => [
      label,
      ...values.map((value) => showMetric(name, value, definition)),
      labelOf(name, definition),
    ]),
  ]);
}

function front({ front: trials }: Summary, definition: CheckedDefinition): string[] {
  if (!trials?.length) return [];
  const objectives = Object.keys(definition.objectives);
  const setting = settingsText(definition.space);
  const count = Math.min(trials.length, MAX_FRONT_ROWS);
  const spread = Array.from(
    { length: count },
    (_, row) => trials[Math.round((row * (trials.length - 1)) / (count - 1 || 1))],
  );
  const table = (metrics: readonly string[], parameters: readonly string[]): string[] =>
    showTable([
      ['trial', ...metrics, ...parameters],
      ...spread.map((trial) => [
        String(trial.id),
        ...metrics.map((name) => showMetric(name, trial.metrics[name], definition)),
        ...parameters.map((name) => setting(trial.params, name)),
      ]),
    ]);
  const all = Object.keys(definition.space);
  const groups = Array.from({ length: Math.ceil(all.length / PARAMETERS_IN_A_TABLE) }, (_, group) =>
    all.slice(group * PARAMETERS_IN_A_TABLE, (group + 1) * PARAMETERS_IN_A_TABLE),
  );
  const shown = count < trials.length ? `, of which ${count} are shown (--json gives all)` : '';
  return [
    `The front holds ${trials.length} ${trials.length === 1 ? 'trial' : 'trials'}${shown}:`,
    ...groups.flatMap((names, group) => (group === 0 ? table(objectives, names) : ['', ...table([], names)])),
  ];
}

function recommendation(
  { recommendation: advice }: Summary,
  definition: CheckedDefinition,
  campaign: Campaign,
): string[] {
  if (!advice) return [];
  const setting = settingsText(definition.space);
  return [
    'Recommended by the model, since under noise the best trial is partly luck:',
    ...showTable([
      ...Object.keys(definition.space).map((name) => [
        name,
        setting(advice.params, name),
        labelOf(name, definition),
      ]),
      ...candidateRows([advice.params], campaign),
      [],
      ...Object.entries(advice.metrics).map(([name, { mean, interval }]) => [
        name,
        `${showMetric(name, mean, definition)} (90% interval ${showValue(interval[0])} to ${showValue(interval[1])})`,
        labelOf(name, definition),
      ]),
    ]),
  ];
}

function gain({ gain: made, baseline, best, fit }: Summary, definition: CheckedDefinition): string[] {
  if (baseline?.state === 'failed' && best)
    return [
      `The baseline, trial ${baseline.id}, failed: ${baseline.reason}`,
      'Retract that trial to have it evaluated again.',
    ];
  const [[objective, direction]] = Object.entries(definition.objectives);
  if (best && baseline?.lacks && baseline.value === undefined)
    return [
      `No gain is given: the baseline has no ${objective}. Retract trial ${baseline.id} to have it evaluated again.`,
    ];
  if (!made && best && baseline?.state === 'complete')
    return [
      `No gain is given: the baseline and the best got their ${objective} in different ways. See the warning above.`,
    ];
  if (!made || !baseline) return [];
  if (baseline.id === best?.id) return ['Nothing has improved on the baseline yet.'];
  const share = made.share === null ? '' : ` (${Math.abs(100 * made.share).toFixed(1)}%)`;
  const [worse, better] =
    targetOf(definition, objective) === undefined
      ? ['Loss against', direction === 'minimize' && !fit ? 'Saving over' : 'Gain over']
      : ['Farther from the target than', 'Nearer to the target than'];
  const word = made.amount < 0 ? worse : better;
  return [
    `${word} the baseline in ${objective}: ${showMetric(objective, Math.abs(made.amount), definition)}${share}`,
    ...(baseline.feasible ? [] : [`The baseline is not feasible: ${whyInfeasible(baseline, definition)}.`]),
  ];
}
