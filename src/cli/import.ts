import { createReadStream } from 'node:fs';
import type { Command } from 'commander';
import type { Campaign } from '../campaign/contents.js';
import { DowserError, messageOf } from '../core/errors.js';
import type { ImportSummary, WorkbookImportOptions } from '../sheets/import.js';
import { describeCounts, describeRow } from '../sheets/import-text.js';
import type { Study } from '../study/study.js';
import {
  bestLine,
  editingCommand,
  type EditingOptions,
  editStudy,
  printJson,
  printUnapplied,
  printWarnings,
  readCampaign,
  standing,
} from './editing.js';
import { withSheetOptions } from './sheet-options.js';
import { printable, showValue } from './wording.js';

export function importCommand(): Command {
  return withSheetOptions(editingCommand('import', 'record the results in a sheet: all of them, or none'))
    .argument('<sheet>', 'the CSV or .xlsx file, or - for standard input')
    .option('--amend', 'let rows replace results that are already recorded')
    .option('--ignore-ids', "match rows by their content, where the sheet's ids are not this campaign's")
    .option('--source <name>', 'add the rows as results of a related campaign, which only guide the search')
    .option('--worksheet <name>', 'the worksheet to read, where a workbook has several with results')
    .option('--encoding <name>', 'the code page of a sheet that is neither Unicode nor Windows-1252')
    .action(importFile);
}

async function importFile(
  path: string,
  file: string,
  options: EditingOptions & WorkbookImportOptions,
): Promise<void> {
  const { json, dryRun = false, amend, ignoreIds, source, decimal, delimiter, encoding, worksheet } = options;
  const { importSheet } = await import('../sheets/import.js');
  const { openSheet } = await import('../sheets/sheet-file.js');
  const { MAX_SHEET_BYTES } = await import('../sheets/sheet-text.js');
  const { describeFinding } = await import('../sheets/findings.js');
  const { importNotices, importOptionsOf } = await import('../campaign/campaign-sheets.js');
  const name = file === '-' ? 'Standard input' : file;
  // Read before the study is locked: a pipe may be slow.
  const sheet = await openSheet(await readSheet(file, name, MAX_SHEET_BYTES), name);
  const reading = { dryRun, amend, ignoreIds, source, decimal, delimiter, encoding, worksheet };
  const apply = (study: Study, campaign: Campaign): [Study, Campaign, ImportSummary] => [
    study,
    campaign,
    importSheet(study, sheet, { ...reading, ...importOptionsOf(campaign) }),
  ];
  const [study, campaign, summary] = dryRun
    ? apply(...(await copyOfStudy(path)))
    : await editStudy(path, options, apply);

  printWarnings(importNotices(campaign, study, summary));
  if (json)
    return printJson({
      dryRun,
      imported: summary.counts,
      rows: summary.rows,
      warnings: summary.warnings,
      ...standing(study),
    });
  printWarnings(summary.warnings.map(describeFinding));
  for (const row of summary.rows)
    if (dryRun || row.changes || row.failure !== undefined)
      console.log(printable(describeRow(row, showValue)));
  console.log(`${name}: ${describeCounts(summary)}.`);
  console.log(dryRun ? 'This was a dry run: nothing was recorded.' : bestLine(study));
}

/** A dry run takes no lock and creates no folder. */
async function copyOfStudy(path: string): Promise<[Study, Campaign]> {
  const { readCampaignStudy } = await import('../campaign/read-campaign-study.js');
  const { Study } = await import('../study/study.js');
  const { noticesOf } = await import('../campaign/notices.js');
  const campaign = await readCampaign(path);
  const stored = await readCampaignStudy(campaign);
  await printUnapplied(stored);
  printWarnings(noticesOf(campaign, stored).map(({ message }) => message));
  return [Study.fromJSON(stored.toJSON()), campaign];
}

/** Stops just past `maxBytes`, which leaves the refusal to the importer. */
async function readSheet(file: string, name: string, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      if ((size += chunk.length) > maxBytes) break;
    }
  } catch (error) {
    throw new DowserError('INVALID_SHEET', `${name} cannot be read (${messageOf(error)}). Check its path.`, {
      cause: error,
    });
  }
  return Buffer.concat(chunks);
}
