import type { Campaign } from '../campaign/contents.js';
import { type Notice, noticesOf, vintagesOf } from '../campaign/notices.js';
import { folderOf } from '../campaign/read-campaign-study.js';
import { baselineOf } from '../campaign/start-points.js';
import type { StudyView } from '../study/study-view.js';
import { isReal } from '../study/is-real.js';
import { comparedTrial, type DocumentOptions } from './facts.js';
import type { ReportOptions } from './options.js';

/** What a campaign's file and folder add to the report of its study. `unread` tells of edits that could not be read. */
export function campaignOptions(
  campaign: Campaign,
  study: StudyView,
  { title, baseline: named }: ReportOptions = {},
  unread: readonly Notice[] = [],
): DocumentOptions {
  const { trials } = study;
  const baseline = named ?? baselineOf(campaign, trials.filter(isReal))?.id;
  const notices = [...unread, ...noticesOf(campaign, study, comparedTrial(trials, baseline))];
  return {
    title,
    baseline,
    wording: campaign.definition,
    labels: campaign.labels,
    cases: Object.keys(campaign.simulator?.cases ?? {}),
    // The report takes its wording from the file, whatever the study's is.
    notices: notices.filter(({ about }) => about !== 'wording'),
    vintages: vintagesOf(campaign, study),
    folderOf: campaign.simulator && ((trial) => folderOf(campaign, trial)),
  };
}
