import { Command } from 'commander';
import { type ServeFlags, withServeOptions } from './serve-options.js';
import { outlastHangup } from './signals.js';

/** `dowser serve`: the campaign's page and its API, until a signal ends them. */
export function serveCommand(): Command {
  return withServeOptions(new Command('serve'))
    .description('work in a campaign from a browser, or from any language over HTTP')
    .argument('[campaign]', 'the campaign file', 'campaign.yaml')
    .option('--json', 'print { url, token } as JSON')
    .action(async (path: string, flags: ServeFlags) => {
      outlastHangup();
      await (await import('./serve-campaign.js')).serveCampaign(path, flags);
    });
}
