// A command that only reads must never pass off the stored study as the campaign file's. These say where they part.
import { DowserError, messageOf } from '../core/errors.js';
import { own } from '../core/own.js';
import { DefinitionError, type Path, showPath } from '../space/definition.js';
import { completeDefinition } from '../study/check-definition.js';
import type { CheckedDefinition } from '../study/definition.js';
import { type Difference, differences, sameObjectives } from '../study/differences.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import { loadCampaign } from './campaign.js';
import type { Campaign } from './contents.js';
import { Formulas } from './formulas.js';
import { listTrials, showBreaches, showSetting } from './phrases.js';
import { fileWarnings } from './edit-text.js';
import { programChanges } from './program-changes.js';
import { followingOf } from './read-campaign-study.js';
import { hasCopies, presentRecord, readRecord, recordFor, wasEvaluated } from './simulator-record.js';
import { baselineOf } from './start-points.js';

/** The most differences that one notice spells out. */
const MOST_NAMED = 5;

const EDIT_APPLIES = 'An edit applies with the next command that changes the campaign, such as dowser apply.';

/** Says that what is shown is not what the campaign file describes. */
export interface Notice {
  /**
   * `results` if the values, or which trials are feasible and best, may be others under the file; `search` for the
   * budget, the stop rules, the algorithm and whatever else casts no doubt on what is shown; `wording` for the name, labels and units.
   */
  readonly about: 'results' | 'search' | 'wording';
  /** What differs, and the remedy. */
  readonly message: string;
}

/**
 * Every way in which a study, as it is about to be shown, differs from its campaign file. `baseline` is the trial that
 * the best will be compared with.
 */
export function noticesOf(
  campaign: Campaign,
  study: StudyView,
  baseline = baselineOf(campaign, study.trials),
): Notice[] {
  const { refusal, edit } = followingOf(study);
  const { seed = study.definition.seed } = campaign.definition;
  const filed = completeDefinition({ ...campaign.definition, seed });
  const doubts = [
    ...(refusal === undefined
      ? [...(edit?.warnings ?? []), ...ofSimulator(campaign, study), ...ofFormulas(campaign, study, filed)]
      : [
          `The file's edits cannot be applied, so this is the study as it is stored. ${brokenLimits(study.best, filed)}${refusal}`,
        ]),
    ...ofCases(campaign, study),
  ];
  return [
    ...(refusal === undefined ? ofDefinition(campaign, study, filed) : []),
    ...doubts.map((message): Notice => ({ about: 'results', message })),
    ...ofLacking(campaign, study, baseline),
  ];
}

/** For each trial, a key that two share if their first objectives were obtained alike. Empty for the file's way. */
export function vintagesOf(campaign: Campaign, { trials, goals }: StudyView): string[] {
  const formulas = new Formulas(campaign);
  const { derivation, objectives } = goals;
  const beneath = derivation.term(objectives[0]).inputs.map((input) => derivation.inputs[input].name);
  return trials.map((trial) =>
    formulas.stale(trial).some(({ name }) => beneath.includes(name))
      ? 'formula'
      : String(otherCaseCount(campaign, trial, beneath) ?? ''),
  );
}

/** A campaign as its file now reads. If it no longer loads, it is the `earlier` one, with a notice of that. */
export async function reloadCampaign(earlier: Campaign): Promise<{ campaign: Campaign; notices: Notice[] }> {
  try {
    return { campaign: await loadCampaign(earlier.path), notices: [] };
  } catch (error) {
    if (!(error instanceof DowserError)) throw error;
    const message = `The campaign file no longer loads, so this follows it as it read before. ${error.message}`;
    return { campaign: earlier, notices: [{ about: 'results', message }] };
  }
}

function subjectOf([section, , key]: Path): Notice['about'] {
  if (section === 'name' || section === 'units' || section === 'labels') return 'wording';
  if (section === 'space') return key === 'label' || key === 'unit' ? 'wording' : 'results';
  return ['budget', 'stop', 'seed', 'algorithm', 'candidates'].includes(section as string)
    ? 'search'
    : 'results';
}

/** Where a `low` is edited, the study itself notes the old one as the `otherwise` that the file leaves out. */
function isKeptOtherwise({ path: [section, , key], before, after }: Difference): boolean {
  return section === 'space' && key === 'otherwise' && typeof before === 'number' && after === undefined;
}

/** What is left where a study was opened before the file was edited, or has a value from a flag or a program. */
function ofDefinition(
  campaign: Campaign,
  { definition, best }: StudyView,
  filed: CheckedDefinition,
): Notice[] {
  const [stored, given] = [definition, filed].map((one) => ({ ...one, require: one.require.toSorted() }));
  const changed = differences(stored, given).filter((difference) => !isKeptOtherwise(difference));
  const [before, after] = [stored, given].map(({ objectives }) => Object.keys(objectives));
  if (!changed.some(({ path }) => path[0] === 'objectives') && !sameObjectives(stored, given))
    changed.push({ path: ['objectives'], before, after });
  const remedy = (group: readonly Difference[]): string => {
    const lasts = `through the workbench lasts until that field of the file is edited. ${EDIT_APPLIES}`;
    if (!group.some(({ path }) => path[0] === 'budget')) return `What was set ${lasts}`;
    const hasFlag = campaign.simulator && filed.budget !== undefined;
    return `What was set with --budget or ${lasts}${hasFlag ? ` To take the file's, run with --budget ${filed.budget}.` : ''}`;
  };
  return (['results', 'search', 'wording'] as const).flatMap((about) => {
    const group = changed.filter(({ path }) => subjectOf(path) === about);
    if (group.length === 0) return [];
    const verdict = about === 'results' ? brokenLimits(best, filed) : '';
    const problem = `${spellOut(group, 'in the study that is shown')}. ${verdict}${remedy(group)}`;
    return [{ about, message: located(campaign, group[0].path, problem) }];
  });
}

/** The edits to the simulator that the results do not follow. */
function ofSimulator(campaign: Campaign, study: StudyView): string[] {
  if (!campaign.simulator || !study.trials.some(wasEvaluated)) return [];
  const stored = followingOf(study).record ?? readRecord(campaign, () => {});
  if (stored?.options.command === undefined) return [];
  const record = recordFor(study.revisions, stored);
  try {
    const present = presentRecord(campaign);
    const spaces = [study.definition.space, campaign.definition.space] as const;
    const program = programChanges([record, present], spaces);
    const { options, doubtful } = program;
    const edited = program.files.filter(({ event }) => event === 'changed');
    const metrics = differences(record.options.metrics, present.options.metrics, ['simulator', 'metrics']);
    const changed = [...options, ...metrics];
    const remedy =
      doubtful.length > 0
        ? 'Undo it; or give dowser apply --accept-changes if they stay comparable, or --as-source NAME if they do not.'
        : EDIT_APPLIES;
    const problem = `${spellOut(changed, 'for the results that are shown')}. ${remedy}`;
    return [
      ...(changed.length > 0 ? [located(campaign, changed[0].path, problem)] : []),
      ...fileWarnings(
        { ...program, files: hasCopies(campaign) ? program.files : edited },
        'the results that are shown',
      ),
    ];
  } catch (error) {
    if (!(error instanceof DowserError)) throw error;
    return [`The simulator cannot be compared with that of the results shown. ${error.message}`];
  }
}

/** The values that a formula does not give, as after a measurement was amended. */
function ofFormulas(campaign: Campaign, { trials, best }: StudyView, filed: CheckedDefinition): string[] {
  const formulas = new Formulas(campaign);
  const stale = trials.filter((trial) => formulas.stale(trial).length > 0);
  if (stale.length === 0) return [];
  const example = stale.find(({ id }) => id === best?.id) ?? stale[0];
  const reworked = formulas.stale(example);
  const [{ name, stored, value }] = reworked;
  const metrics = { ...example.metrics, ...Object.fromEntries(reworked.map((one) => [one.name, one.value])) };
  const problem =
    `the results of ${listTrials(stale)} are not what the formulas give: trial ${example.id} holds ` +
    `${rounded(stored)}, where this one gives ${rounded(value)}. ${brokenLimits({ ...example, metrics }, filed)}` +
    'dowser apply works them out again.';
  return [located(campaign, ['simulator', 'metrics', name], problem)];
}

/** How many cases a trial has values of these metrics for, if that is not how many the simulator has. */
function otherCaseCount({ simulator }: Campaign, trial: Trial, names: readonly string[]): number | undefined {
  if (!simulator?.cases || trial.state !== 'complete' || trial.source !== undefined) return undefined;
  const count = Object.keys(simulator.cases).length;
  return names
    .filter((name) => Object.hasOwn(simulator.metrics, name) && simulator.metrics[name].reduce !== 'none')
    .map((name) => own(trial.series, name)?.length ?? count)
    .find((length) => length !== count);
}

function ofCases(campaign: Campaign, { trials, goals, best }: StudyView): string[] {
  const others = trials.filter((trial) => otherCaseCount(campaign, trial, goals.needed) !== undefined);
  if (others.length === 0) return [];
  const isBest = others.some(({ id }) => id === best?.id);
  const problem =
    `the results of ${listTrials(others)} are for other cases${isBest ? ', and that includes the best' : ''}. ` +
    `Complete each with dowser try --trial ID and dowser amend, or retract it; or give dowser apply --as-source NAME.`;
  return [located(campaign, ['simulator', 'cases'], problem)];
}

function ofLacking({ simulator }: Campaign, { trials }: StudyView, baseline: Trial | undefined): Notice[] {
  const lacking = trials.filter(({ state, lacks, source }) => state === 'complete' && lacks && !source);
  if (lacking.length === 0) return [];
  const names = [...new Set(lacking.flatMap(({ lacks }) => lacks!))].join(', ');
  const among = lacking.some(({ id }) => id === baseline?.id) ? ', the baseline among them' : '';
  const remedy = simulator
    ? 'Supply the values with dowser amend, or put any missing folders back and give dowser apply.'
    : 'Supply the values with dowser amend or dowser import.';
  const message = `Left out of the ranking for lack of ${names}: ${listTrials(lacking)}${among}. ${remedy}`;
  return [{ about: 'search', message }];
}

/** Differences in words. The first one's field is left to `located`. */
function spellOut(changed: readonly Difference[], where: string): string {
  const parts = changed.slice(0, MOST_NAMED).map(({ path, before, after }, index) => {
    const field = index === 0 ? 'it' : showPath(path);
    return `${field} is ${showSetting(after)} in the file, but ${showSetting(before)} ${where}`;
  });
  return [...parts, ...(changed.length > MOST_NAMED ? [`and ${changed.length - MOST_NAMED} more`] : [])].join(
    '; ',
  );
}

function brokenLimits(trial: Trial | undefined, filed: CheckedDefinition): string {
  const broken = trial && showBreaches(trial, filed);
  return broken ? `By the file, trial ${trial.id} is not feasible: ${broken}. ` : '';
}

function rounded(value: number): number {
  return Number(value.toPrecision(10));
}

function located(campaign: Campaign, path: Path, problem: string): string {
  return messageOf(campaign.locate(new DefinitionError(path, problem)));
}
