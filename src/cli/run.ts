import { Command, InvalidArgumentError } from 'commander';

/** The flags of `dowser run`. */
export interface RunFlags {
  readonly budget?: number;
  readonly concurrency?: number;
  readonly acceptChanges?: boolean;
  readonly json?: boolean;
}

/** `dowser run`: starts a campaign, or resumes it. */
export function runCommand(): Command {
  return new Command('run')
    .description('run the simulator until the campaign is finished; the same command resumes')
    .argument('[campaign]', 'the campaign file', 'campaign.yaml')
    .option('--budget <count>', 'change the budget, until the file changes it again', count)
    .option('--concurrency <count>', 'how many evaluations run at once, this time', count)
    .option('--accept-changes', 'go on although the simulator differs from that of the earlier trials')
    .option('--json', 'print the outcome as JSON, and the progress on standard error')
    .action(async (path: string, flags: RunFlags) =>
      (await import('./run-campaign.js')).runCampaign(path, flags),
    );
}

function count(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of at least 1.');
}
