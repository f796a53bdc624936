import type { Campaign } from '../campaign/contents.js';
import type { Notice } from '../campaign/notices.js';
import { own } from '../core/own.js';
import { Goals } from '../study/goals.js';
import { partLabel } from '../study/insight/series-rows.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import { settingsText } from './settings-text.js';
import { lackedBy } from './summary.js';
import { relationText } from './summary-related.js';
import {
  candidateRows,
  caseNames,
  describeNotices,
  labelOf,
  whereToLook,
  whyInfeasible,
} from './summary-text.js';
import { showDuration, showInFull, showParagraphs, showTable } from './wording.js';

/** A longer series is only counted. */
const MOST_VALUES = 24;

/** All that is known of one trial, with every digit of its numbers. */
export function describeTrial(
  trial: Trial,
  {
    campaign,
    study,
    notices,
    folder,
  }: { campaign: Campaign; study: StudyView; notices: readonly Notice[]; folder: string | null },
): string {
  const { space, units = {} } = study.definition;
  const { params, suggested = params, metrics = {}, standardErrors = {} } = trial;
  const setting = settingsText(space, showInFull);
  /** What follows a value: its label, and a remark. */
  const after = (name: string, remark = ''): string => `${labelOf(name, study.definition)} ${remark}`.trim();
  const settings = Object.keys(space).map((name) => [
    name,
    setting(params, name),
    after(name, suggested[name] === params[name] ? '' : `(asked for: ${suggested[name]})`),
  ]);
  const results = Object.entries(metrics).map(([name, value]) => [
    name,
    showInFull(value, Object.hasOwn(units, name) ? units[name] : undefined),
    after(name, Object.hasOwn(standardErrors, name) ? `(standard error: ${standardErrors[name]})` : ''),
  ]);
  const cases = caseNames(campaign.simulator);
  for (const [name, values] of Object.entries(trial.series ?? {})) {
    const unit = own(units, name);
    if (values.length > Math.max(MOST_VALUES, cases.length))
      results.push([name, `${values.length} values`, after(name, '(--json gives them)')]);
    else
      for (const [at, value] of values.entries())
        results.push([partLabel(name, at, values.length, cases), showInFull(value, unit), after(name)]);
  }
  return showParagraphs([
    describeNotices(notices),
    [
      `Trial ${trial.id} ${standing(trial, study)}`,
      ...showTable([
        ...settings,
        ...candidateRows([params], campaign),
        ...(results.length > 0 ? [[], ...results] : []),
      ]),
    ],
    [
      ...history(trial),
      ...(trial.origin === 'asked' && trial.cost !== undefined ? [`Cost: ${trial.cost}`] : []),
      ...(trial.notes ? [`Notes: ${trial.notes}`] : []),
      ...whereToLook(trial, folder, campaign),
    ],
  ]);
}

function standing(trial: Trial, study: StudyView): string {
  const relation = relationText(trial, study.definition.space);
  if (trial.state === 'failed') return `${relation ? `(${relation}) ` : ''}failed: ${trial.reason}`;
  if (trial.state === 'pending' && trial.metrics)
    return `is pending, and still without ${lackedBy(trial, new Goals(study.definition)).join(', ')}.`;
  if (trial.state !== 'complete') return `is ${trial.state}.`;
  if (relation) return `(${relation}) is complete. It only guides the search, and cannot be the best.`;
  if (!trial.feasible) return `is complete, but not feasible: ${whyInfeasible(trial, study.definition)}.`;
  const hasFront = Object.keys(study.definition.objectives).length > 1;
  if (hasFront && study.front.some(({ id }) => id === trial.id)) return 'is complete, and on the front.';
  return `is complete${study.best?.id === trial.id ? ', and the best' : ''}.`;
}

function history({ origin, askedAt, finishedAt }: Trial): string[] {
  const when = (time: number): string => `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  if (origin === 'added')
    return [`Added from elsewhere${finishedAt === undefined ? '' : ` on ${when(finishedAt)}`}.`];
  if (askedAt === undefined) return [];
  const ended = finishedAt === undefined ? '' : `, and ended ${showDuration(finishedAt - askedAt)} later`;
  return [`Asked for on ${when(askedAt)}${ended}.`];
}
