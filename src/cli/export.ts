import { Command } from 'commander';
import { formatOf } from '../sheets/formats.js';
import { printJson, printUnapplied, printWarnings, readCampaign, standing } from './editing.js';
import { printSheet, type SheetOptions, withSheetOptions, writeSheet } from './sheet-options.js';

interface ExportCommandOptions extends SheetOptions {
  readonly pending?: boolean;
  readonly out?: string;
  readonly json?: boolean;
}

export function exportCommand(): Command {
  return withSheetOptions(new Command('export'))
    .description('write every trial as a sheet')
    .argument('[campaign]', 'the campaign file', 'campaign.yaml')
    .option('--pending', 'only the trials that wait for a result, as a sheet to fill in')
    .option('-o, --out <file>', 'write the sheet to a new .csv or .xlsx file, not to standard output')
    .option('--json', 'print JSON for scripts')
    .action(async (path: string, { pending, out, json, delimiter, decimal }: ExportCommandOptions) => {
      const { readCampaignStudy } = await import('../campaign/read-campaign-study.js');
      const { exportCsv } = await import('../sheets/export.js');
      const { sheetBytes } = await import('../sheets/sheet-file.js');
      const { exportOptionsOf } = await import('../campaign/campaign-sheets.js');
      const { noticesOf } = await import('../campaign/notices.js');
      const campaign = await readCampaign(path);
      const study = await readCampaignStudy(campaign);
      await printUnapplied(study);
      const notices = noticesOf(campaign, study);
      const trials = pending ? study.pending : study.trials;
      const writing = { ...exportOptionsOf(campaign), trials, worksheet: pending, delimiter, decimal };
      printWarnings([...study.warnings, ...notices].map(({ message }) => message));
      if (out !== undefined) writeSheet(out, await sheetBytes(study, formatOf(out), writing));
      if (json) printJson({ trials, ...standing(study), notices });
      else if (out === undefined) printSheet(exportCsv(study, writing));
    });
}
