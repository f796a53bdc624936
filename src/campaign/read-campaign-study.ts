import { join } from 'node:path';
import { DowserError } from '../core/errors.js';
import { keptFolder } from '../simulator/attempt-folder.js';
import { draftStudy, readStudy } from '../store/read-study.js';
import { isDowserError } from '../study/kinds.js';
import { Study } from '../study/study.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import type { Campaign } from './contents.js';
import { Edit, type EditSummary } from './edit.js';
import type { EditOptions } from './simulator-edit.js';
import type { SimulatorRecord } from './simulator-record.js';

/** How a study that was read stands to its campaign file. */
export interface Following {
  /** What it shows, and the stored study does not have yet. */
  readonly edit?: EditSummary;
  /** The simulator that its values go with. */
  readonly record?: SimulatorRecord;
  /** Why it is the stored study, and does not follow the file. */
  readonly refusal?: string;
}

const followings = new WeakMap<StudyView, Following>();

/** Empty for a study that is open for writing. */
export function followingOf(study: StudyView): Following {
  return followings.get(study) ?? {};
}

/** A campaign's study as opening it would leave it, in memory alone. It takes no lock, and throws where that would. */
export async function draftCampaignStudy(campaign: Campaign, options: EditOptions = {}): Promise<Study> {
  const edit = new Edit(campaign, options);
  edit.readRecord();
  try {
    const study = await draftStudy(campaign.stateFolder, campaign.definition, (history) =>
      edit.plan(history),
    ).catch((error: unknown) => {
      if (isDowserError(error, ['STUDY_NOT_FOUND'])) return Study.create(campaign.definition);
      throw error;
    });
    followings.set(study, { edit: edit.summaryOf(study), record: edit.record });
    return study;
  } catch (error) {
    throw campaign.locate(error);
  }
}

/**
 * A campaign's study, read without its lock and with its file's edits applied in memory; or as it is stored, where they
 * cannot be. It may be empty. Whoever shows it must also show its `noticesOf`.
 */
export async function readCampaignStudy(campaign: Campaign): Promise<StudyView> {
  try {
    return await draftCampaignStudy(campaign);
  } catch (error) {
    if (!(error instanceof DowserError)) throw error;
    const study = await readStudy(campaign.stateFolder).catch(() => Promise.reject(error));
    followings.set(study, { refusal: error.message });
    return study;
  }
}

/** Where a trial was simulated, if that folder is kept on this machine. */
export function folderOf({ stateFolder }: Campaign, trial: Trial): string | undefined {
  return keptFolder(join(stateFolder, 'trials'), trial);
}
