// A command that only reads must never pass off the stored study as the campaign file's. These say where they part.
import { DowserError, messageOf } from '../core/errors.js';
import { DefinitionError, type Path, showPath } from '../space/definition.js';
import { nearestToFeasible } from '../study/breaches.js';
import { completeDefinition } from '../study/check-definition.js';
import type { CheckedDefinition } from '../study/definition.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import { canChange, type Difference, differences } from '../study/update.js';
import { loadCampaign } from './campaign.js';
import type { Campaign } from './contents.js';
import { editedList, listAt } from './edited-lists.js';
import { Formulas } from './formulas.js';
import { OutdatedValues } from './outdated-values.js';
import { listTrials, showBreaches, showSetting } from './phrases.js';
import {
  changesBetween,
  presentRecord,
  readRecord,
  type SimulatorRecord,
  wasEvaluated,
} from './simulator-record.js';
import { baselineOf } from './start-points.js';

/** The most differences that one notice spells out. */
const MOST_NAMED = 5;

/** Says that what is shown is not what the campaign file describes. */
export interface Notice {
  /**
   * `results` if the values, or which trials are feasible and best, may be others under the file; `search` for the
   * budget, the stop rules, the algorithm and whatever else steers the search; `wording` for the name, labels and units.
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
  const { seed = study.definition.seed } = campaign.definition;
  const filed = completeDefinition({ ...campaign.definition, seed });
  return [
    ...ofDefinition(campaign, study, filed),
    ...ofSimulator(campaign, study, filed),
    ...ofOutdated(campaign, study, baseline),
  ];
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
  return ['budget', 'stop', 'seed', 'algorithm'].includes(section as string) ? 'search' : 'results';
}

/** Where a `low` is edited, the study itself notes the old one as the `otherwise` that the file leaves out. */
function isKeptOtherwise({ path: [section, , key], before, after }: Difference): boolean {
  return section === 'space' && key === 'otherwise' && typeof before === 'number' && after === undefined;
}

function ofDefinition(campaign: Campaign, study: StudyView, filed: CheckedDefinition): Notice[] {
  const all = differences(study.definition, filed).filter((difference) => !isKeptOtherwise(difference));
  const changed = all.filter(({ path }) => !listAt(campaign, path));
  const lists = new Set(
    all.flatMap(({ path }) => [listAt(campaign, path)].filter((list) => list !== undefined)),
  );
  const [before, after] = [study.definition, filed].map(({ objectives }) => Object.keys(objectives));
  if (!changed.some(({ path }) => path[0] === 'objectives') && before.some((name, k) => name !== after[k]))
    changed.push({ path: ['objectives'], before, after });
  const isRefused = [...all, ...changed].some(({ path }) => !canChange(path));
  const remedy = (group: readonly Difference[]): string => {
    if (group.some(({ path }) => !canChange(path)))
      return 'This cannot change midway: undo it, or copy the file under a new name to start afresh.';
    const edit = `An edit applies from the next run${isRefused ? ', once the other one is undone' : ''}.`;
    if (!group.some(({ path }) => path[0] === 'budget')) return edit;
    const flag = filed.budget === undefined ? '' : `: run with --budget ${filed.budget} to take the file's`;
    return `${edit} A budget that was set with --budget lasts${flag || " until the file's is edited"}.`;
  };
  const ofFields = (['results', 'search', 'wording'] as const).flatMap((about) => {
    const group = changed.filter(({ path }) => subjectOf(path) === about);
    if (group.length === 0) return [];
    const verdict = about === 'results' ? brokenLimits(study.best, filed) : '';
    const problem = `${spellOut(group, 'in the study that is shown')}. ${verdict}${remedy(group)}`;
    return [{ about, message: located(campaign, group[0].path, problem) }];
  });
  const ofLists = [...lists].map((list): Notice => ({
    about: list[0] === 'derived' ? 'results' : 'search',
    message: messageOf(campaign.locate(editedList(campaign, list, study))),
  }));
  return [...ofFields, ...ofLists];
}

function ofSimulator(campaign: Campaign, study: StudyView, filed: CheckedDefinition): Notice[] {
  if (!campaign.simulator) return [];
  const messages: string[] = [];
  const { trials } = study;
  const record = trials.some(wasEvaluated)
    ? readRecord(campaign, (message) => messages.push(message))
    : undefined;
  const formulas = new Formulas(campaign);
  if (record) messages.push(...unadopted(campaign, record));

  const stale = trials.filter((trial) => formulas.stale(trial).length > 0);
  if (stale.length > 0) {
    const example = stale.find(({ id }) => id === study.best?.id) ?? stale[0];
    const reworked = formulas.stale(example);
    const [{ name, stored, value }] = reworked;
    const metrics = {
      ...example.metrics,
      ...Object.fromEntries(reworked.map((one) => [one.name, one.value!])),
    };
    const problem =
      `the results of ${listTrials(stale)} are not what the formulas give: trial ${example.id} holds ` +
      `${rounded(stored!)}, where this one gives ${rounded(value!)}. ${brokenLimits({ ...example, metrics }, filed)}` +
      'dowser run --accept-changes works them out again.';
    messages.push(located(campaign, ['simulator', 'metrics', name], problem));
  }
  return messages.map((message) => ({ about: 'results', message }));
}

/** The edits to the simulator since its last run began. */
function unadopted(campaign: Campaign, record: SimulatorRecord): string[] {
  try {
    const { options, templates } = changesBetween(record, presentRecord(campaign));
    const problem = `${spellOut(options, 'for the results that are shown')}. Change it back, or run with --accept-changes.`;
    return [
      ...(options.length > 0 ? [located(campaign, options[0].path, problem)] : []),
      ...templates.map(
        (name) => `${name} has changed. The results that are shown were made with the old text.`,
      ),
    ];
  } catch (error) {
    if (!(error instanceof DowserError)) throw error;
    return [`The simulator cannot be compared with that of the results shown. ${error.message}`];
  }
}

/** The values that date from before an accepted change: a warning where a trial that is shown holds one. */
function ofOutdated(campaign: Campaign, study: StudyView, baseline: Trial | undefined): Notice[] {
  if (!campaign.simulator) return [];
  const { trials, definition, best } = study;
  const outdated = new OutdatedValues(campaign);
  const sources = new Set(trials.flatMap((trial) => outdated.sourcesIn(trial)));
  if (sources.size === 0) return [];
  const nearest = best ? undefined : nearestToFeasible(trials, definition);
  const onFront = new Set(study.front.map(({ id }) => id));
  const formulas = new Formulas(campaign);
  const deciding = study.goals.needed;

  const holding = (name: string, isOfCases: boolean): Trial[] =>
    trials.filter(
      (trial) =>
        outdated.sourcesIn(trial).includes(name) && outdated.hasOtherCases(trial, name) === isOfCases,
    );
  const ofCases = [...sources].filter((name) => holding(name, true).length > 0);
  const changes = [
    ...[...sources].map((name) => ({ path: ['metrics', name], names: [name], old: holding(name, false) })),
    {
      path: ['cases'],
      names: ofCases,
      old: trials.filter((trial) => ofCases.some((name) => outdated.hasOtherCases(trial, name))),
    },
  ];

  return changes.flatMap(({ path, names, old }): Notice[] => {
    if (old.length === 0) return [];
    const roles: [string, Trial[]][] = [
      ['the baseline', old.filter(({ id }) => id === baseline?.id)],
      ['the best', old.filter(({ id }) => id === best?.id)],
      ['on the front', old.filter(({ id }) => onFront.has(id) && id !== best?.id)],
      ['the nearest to feasible', old.filter(({ id }) => id === nearest?.id)],
    ];
    const shown = roles.filter(([, holders]) => holders.length > 0);
    const affected = formulas.withDependents(names);
    if (shown.length === 0 && !deciding.some((metric) => affected.has(metric))) return [];
    const weight = shown.map(([role, holders]) => `${role} (${listTrials(holders)})`).join(' and ');
    const problem =
      `it was changed after ${listTrials(old)} had been recorded, so the old ${new Intl.ListFormat('en-GB').format(affected)} ` +
      `${affected.size > 1 ? 'stand' : 'stands'} there. ` +
      (weight
        ? `That includes what is shown as ${weight}. `
        : 'The search goes by that, and may pass over a better design. ') +
      `Check with dowser try --trial ${(shown[0]?.[1] ?? old)[0].id}, then amend the trial, even to the same value, or retract it.`;
    const message = located(campaign, ['simulator', ...path], problem);
    return [{ about: weight ? 'results' : 'search', message }];
  });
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
