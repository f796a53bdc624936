import { Command, InvalidArgumentError } from 'commander';
import { withChangeFlags } from './apply.js';
import type { RunFlags } from './run-campaign.js';
import { withServeOptions } from './serve-options.js';
import { outlastHangup } from './signals.js';
import { wholeNumber } from './whole-number.js';

/** Whether it must be whole is for the study to say. */
function budget(text: string): number {
  if (/^\s*\d*\.?\d*\s*$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number of at least 1, or with a fidelity any cost above 0.');
}

/** `dowser run`: starts a campaign, or resumes it. */
export function runCommand(): Command {
  return withServeOptions(
    withChangeFlags(new Command('run')).option('--serve', 'serve the workbench for as long as it runs'),
  )
    .description('run the simulator until the campaign is finished; the same command resumes')
    .argument('[campaign]', 'the campaign file', 'campaign.yaml')
    .option('--budget <amount>', 'change the budget, until the file changes it again', budget)
    .option('--concurrency <count>', 'how many evaluations run at once, this time', wholeNumber(1))
    .option('--dry-run', 'show what the edits of the campaign file would do, and change and run nothing')
    .option('--redis <url>', 'send the trials through this Redis to machines that run dowser worker')
    .option('--queue <name>', "the queue's name; by default, the campaign's")
    .option('--json', 'print the outcome as JSON, and the progress on standard error')
    .action(async (path: string, flags: RunFlags) => {
      outlastHangup();
      await (await import('./run-campaign.js')).runCampaign(path, flags);
    });
}
