import { Command } from 'commander';
import { chosenTrial, type TrialChoice, trialChoice } from './trial-choice.js';

/** `dowser status`: where a campaign stands. It takes no lock, so it works during a run. */
export function statusCommand(): Command {
  return new Command('status')
    .description('show the progress and the best design so far')
    .argument('[campaign]', 'the campaign file', 'campaign.yaml')
    .option('--trial <id>', 'show one trial in full: its id, or best', trialChoice)
    .option('--json', 'print JSON')
    .action(status);
}

async function status(path: string, flags: { json?: boolean; trial?: TrialChoice }): Promise<void> {
  const { noticesOf } = await import('../campaign/notices.js');
  const { folderOf, readCampaignStudy } = await import('../campaign/read-campaign-study.js');
  const { printJson, printUnapplied, printWarnings, readCampaign, warningsOf } = await import('./editing.js');
  const { summarize } = await import('./summary.js');
  const { describeSummary } = await import('./summary-text.js');
  const { describeTrial } = await import('./trial-text.js');

  const campaign = await readCampaign(path);
  const study = await readCampaignStudy(campaign);
  await printUnapplied(study);
  printWarnings(warningsOf(study));
  const notices = noticesOf(campaign, study);
  const trial = flags.trial === undefined ? undefined : chosenTrial(study, flags.trial);
  const trialFolder = trial && (folderOf(campaign, trial) ?? null);
  if (flags.json) {
    printWarnings(notices.map(({ message }) => message));
    printJson({ ...summarize(campaign, study, notices), trial, trialFolder });
  } else if (trial)
    console.log(describeTrial(trial, { campaign, study, notices, folder: trialFolder ?? null }));
  else console.log(describeSummary(summarize(campaign, study, notices), study, campaign));
}
