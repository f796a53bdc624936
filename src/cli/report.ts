import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import type { Notice } from '../campaign/notices.js';
import { DowserError } from '../core/errors.js';
import type { Subject } from '../report/live.js';
import { printUnapplied, printWarnings, readCampaign } from './editing.js';
import { outlastHangup } from './signals.js';
import { wholeNumber } from './whole-number.js';

interface Flags {
  out?: string;
  serve?: boolean;
  port?: number;
  title?: string;
  baseline?: number;
}

async function report(path: string, flags: Flags): Promise<void> {
  const { reloadCampaign } = await import('../campaign/notices.js');
  const { readCampaignStudy } = await import('../campaign/read-campaign-study.js');
  const { campaignOptions } = await import('../report/campaign-options.js');
  let campaign = await readCampaign(path);
  const read = async (unread?: readonly Notice[]): Promise<Subject> => {
    const study = await readCampaignStudy(campaign);
    return { study, options: campaignOptions(campaign, study, flags, unread) };
  };
  const follow = async (): Promise<Subject> => {
    const now = await reloadCampaign(campaign);
    campaign = now.campaign;
    return read(now.notices);
  };
  const { study, options } = await read();
  await printUnapplied(study);
  printWarnings([...study.warnings, ...(options.notices ?? [])].map(({ message }) => message));

  if (flags.serve || flags.port !== undefined) {
    outlastHangup();
    const { startServer } = await import('../report/server.js');
    const server = await startServer(follow, flags.port ?? 0);
    console.log(`The live report is at ${server.url} (Ctrl-C stops it).`);
    await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    return server.close();
  }
  const out = flags.out ?? campaign.stateFolder.replace(/\.dowser$/, '.html');
  // A slip such as `--out campaign.yaml` or `--out results.csv` must not cost anyone their work.
  if (!/\.html?$/i.test(out) && existsSync(out)) {
    throw new DowserError(
      'INVALID_ARGUMENT',
      `--out: ${out} exists and is not a report. Give a name that ends in .html.`,
    );
  }
  const { renderDocument } = await import('../report/document.js');
  const { savePage } = await import('../report/report.js');
  savePage(out, renderDocument(study, options));
  console.log(`Wrote ${resolve(out)}`);
}

/** `dowser report`: reads a campaign without its lock, so it works while the campaign runs. */
export function reportCommand(): Command {
  return new Command('report')
    .description('write an HTML report of a campaign, or serve it live')
    .argument('[campaign]', 'the campaign file', 'campaign.yaml')
    .addOption(
      new Option('-o, --out <file>', "where to write it (default: the campaign's name with .html)").conflicts(
        ['serve', 'port'],
      ),
    )
    .option('--serve', 'serve it to this machine, updating as results come in')
    .option('--port <number>', 'the port to serve on (default: any free one)', wholeNumber(0, 65535))
    .option('--title <text>', "the heading (default: the campaign's name)")
    .option(
      '--baseline <id>',
      'the trial to compare the best with (default: the first of start)',
      wholeNumber(0, 1e9),
    )
    .action(report);
}
