import { openWithoutStart } from '../campaign/campaign-study.js';
import type { Campaign } from '../campaign/contents.js';
import type { EditSummary } from '../campaign/edit.js';
import { noticesOf } from '../campaign/notices.js';
import { draftCampaignStudy, followingOf } from '../campaign/read-campaign-study.js';
import type { EditOptions } from '../campaign/simulator-edit.js';
import type { Study } from '../study/study.js';
import { describeEdit } from './edit-text.js';
import { type EditingOptions, printOutcome, printWarnings, readCampaign, standing } from './editing.js';
import { endingOnSignals } from './signals.js';

type Flags = EditingOptions & { readonly budget?: number };

/** The work of `dowser apply`, and the dry run of a command that would go on to ask for trials. */
export async function applyEdit(path: string, flags: Flags, options: EditOptions): Promise<void> {
  const campaign = await readCampaign(path);
  const { study, edit } = await (flags.dryRun ? rehearse : apply)(campaign, flags, options);
  const { changes, effects } = edit;
  const doubts = noticesOf(campaign, study).filter(({ about }) => about === 'results');
  const warnings = new Set([
    ...edit.warnings,
    ...[...study.warnings, ...doubts].map(({ message }) => message),
  ]);
  printWarnings([...warnings].filter((message) => !effects.includes(message)));
  const lines = describeEdit(edit, flags.dryRun ? 'would' : 'done');
  printOutcome(
    flags,
    { changes, effects, ...standing(study) },
    lines.length > 0 ? lines : [`${path} has no edit to apply.`],
  );
}

interface Applied {
  readonly study: Study;
  readonly edit: EditSummary;
}

async function rehearse(campaign: Campaign, { budget }: Flags, options: EditOptions): Promise<Applied> {
  const study = await draftCampaignStudy(campaign, options);
  const edit = followingOf(study).edit!;
  if (budget === undefined) return { study, edit };
  const changes = [...edit.changes, ...study.preview({ budget }).changes];
  study.update({ budget });
  return { study, edit: { ...edit, changes } };
}

function apply(campaign: Campaign, { wait }: Flags, options: EditOptions): Promise<Applied> {
  return endingOnSignals(async () => {
    let edit!: EditSummary;
    const onEdit = (summary: EditSummary): void => void (edit = summary);
    const study = await openWithoutStart(campaign, { ...options, waitMs: 1000 * wait, onEdit });
    await study.close();
    return { study, edit };
  });
}
