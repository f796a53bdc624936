import { type DurableStudy, openStudy } from '../store/open-study.js';
import type { Campaign } from './contents.js';
import { Edit, type EditSummary } from './edit.js';
import type { EditOptions } from './simulator-edit.js';
import { enqueueStart } from './start-points.js';

/** How to open a campaign's study. */
interface Opening extends EditOptions {
  readonly waitMs?: number;
  /** Hears what the file's edits have done, if anything. */
  readonly onEdit?: (edit: EditSummary) => void;
}

/**
 * Creates or resumes a campaign's study, with the file's edits applied, and each `start` point enqueued unless it
 * already has been.
 */
export async function openCampaignStudy(
  campaign: Campaign,
  options: { readonly waitMs?: number } = {},
): Promise<DurableStudy> {
  const study = await openWithoutStart(campaign, options);
  try {
    enqueueStart(study, campaign);
    return study;
  } catch (error) {
    await study.close();
    throw error;
  }
}

/** Like {@link openCampaignStudy}, but it enqueues nothing, so that an imported result can stand for a start point. */
export async function openWithoutStart(campaign: Campaign, options: Opening = {}): Promise<DurableStudy> {
  const { isWhole, acceptChanges, isThorough, asSource, onEdit, ...others } = options;
  const edit = new Edit(campaign, { isWhole, acceptChanges, isThorough, asSource });
  let study: DurableStudy | undefined;
  try {
    study = await openStudy(campaign.stateFolder, campaign.definition, {
      ...others,
      async decide(history) {
        edit.readRecord();
        const update = await edit.plan(history);
        edit.prepareRecord();
        return update;
      },
    });
    edit.settleRecord();
    onEdit?.(edit.summaryOf(study));
    return study;
  } catch (error) {
    await study?.close();
    throw campaign.locate(error);
  }
}
