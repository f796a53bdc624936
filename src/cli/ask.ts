import { rmSync } from 'node:fs';
import type { Command } from 'commander';
import { formatOf } from '../sheets/formats.js';
import type { Params } from '../space/definition.js';
import type { Study } from '../study/study.js';
import type { Suggestion } from '../study/trial.js';
import { collect, readSettings } from './assignments.js';
import {
  editingCommand,
  type EditingOptions,
  editStudy,
  printJson,
  printWarnings,
  standing,
} from './editing.js';
import { wholeNumber } from './whole-number.js';
import { printSheet, type SheetOptions, withSheetOptions, writeSheet } from './sheet-options.js';
import { letSignalsIn } from './signals.js';
import { shellWord, showInFull } from './wording.js';

/** The most trials in one `dowser ask`. */
export const MAX_ASKED_AT_ONCE = 10_000;

interface AskOptions extends EditingOptions, SheetOptions {
  readonly count: number;
  readonly out?: string;
  readonly given?: readonly string[];
  readonly shared?: readonly string[];
}

/** What the trials of one call must have in common. */
interface Request {
  readonly given: Params;
  readonly shared: readonly string[];
}

export function askCommand(): Command {
  return withSheetOptions(editingCommand('ask', 'suggest the next trials, as a sheet to fill in'))
    .option('-n, --count <number>', 'how many trials', wholeNumber(1, MAX_ASKED_AT_ONCE), 1)
    .option('--given <name=value>', 'a setting that every trial must have; repeat it for several', collect)
    .option(
      '--shared <name>',
      'a parameter that is chosen once for all the trials; repeat it for several',
      collect,
    )
    .option('-o, --out <file>', 'write the sheet to a new .csv or .xlsx file, not to standard output')
    .action(ask);
}

async function ask(path: string, options: AskOptions): Promise<void> {
  if (options.dryRun) return (await import('./apply-edit.js')).applyEdit(path, options, {});
  const { count, out, json, delimiter, decimal } = options;
  const format = formatOf(out ?? '');
  const { exportCsv } = await import('../sheets/export.js');
  const { sheetBytes } = await import('../sheets/sheet-file.js');
  const { exportOptionsOf } = await import('../campaign/campaign-sheets.js');
  const { enqueueStart } = await import('../campaign/start-points.js');
  const { study, trials, sheet, labels, request } = await editStudy(
    path,
    options,
    async (study, campaign) => {
      const request = requestOf(study, options);
      const { labels } = campaign;
      enqueueStart(study, campaign, study.remaining);
      let isWritten = false;
      try {
        // The file is written before the trials are recorded, so that one which cannot be written spends no trials.
        return await study.atomically(async () => {
          const trials = await suggest(study, count, request);
          const writing = { ...exportOptionsOf(campaign), trials, worksheet: true, delimiter, decimal };
          const sheet = out === undefined ? exportCsv(study, writing) : '';
          if (out !== undefined && trials.length > 0) {
            writeSheet(out, await sheetBytes(study, format, writing));
            isWritten = true;
          }
          return { study, trials, sheet, labels, request };
        });
      } catch (error) {
        if (isWritten) rmSync(out!);
        throw error;
      }
    },
  );

  // Where the given settings run out, the shortfall says so.
  printWarnings(
    study.warnings.filter(({ code }) => code !== 'GIVEN_EXHAUSTED').map(({ message }) => message),
  );
  const shortfall =
    trials.length < count
      ? `Gave ${trials.length} of ${count} trials: ${whyNoMore(study, path, request, trials)}`
      : undefined;
  if (json) {
    const labelled = trials.map((trial) =>
      labels?.titles.length ? { ...trial, labels: Object.fromEntries(labels.of(trial.params)) } : trial,
    );
    return printJson({ trials: labelled, shortfall, ...standing(study) });
  }
  if (out === undefined) printSheet(sheet);
  else if (trials.length > 0) {
    console.log(
      `Wrote ${trials.length} trial${trials.length === 1 ? '' : 's'} to ${out}. Fill in the results, then run:`,
    );
    console.log(`  dowser import ${shellWord(path)} ${shellWord(out)}`);
  }
  if (shortfall) console.error(shortfall);
}

function requestOf(study: Study, { given = [], shared = [] }: AskOptions): Request {
  return {
    given: readSettings(study, given, 'Write --given name=value.'),
    shared: shared.flatMap((word) =>
      Object.hasOwn(study.definition.space, word) ? word : word.split(',').map((name) => name.trim()),
    ),
  };
}

async function suggest(study: Study, count: number, { given, shared }: Request): Promise<Suggestion[]> {
  // What is shared is chosen to leave room for the whole batch, so that is one step.
  if (shared.length > 0) return study.askMany(count, { given, shared });
  const trials: Suggestion[] = [];
  for (let trial; trials.length < count && (trial = study.ask({ given }));) {
    trials.push(trial);
    await letSignalsIn();
  }
  return trials;
}

function whyNoMore(
  study: Study,
  path: string,
  { given, shared }: Request,
  trials: readonly Suggestion[],
): string {
  const { status, stopReason, remaining, counts, definition } = study;
  const kind = definition.candidates ? 'candidate' : 'allowed design';
  if (remaining === 0) return 'the budget is spent. Raise it in the campaign file to go on.';
  if (stopReason === 'exhausted') return `the study has finished (exhausted): every ${kind} has a trial.`;
  if (stopReason) return `the study has finished (${stopReason}).`;
  const held = {
    ...Object.fromEntries(
      trials.slice(0, 1).flatMap(({ params }) => shared.map((name) => [name, params[name]])),
    ),
    ...given,
  };
  if (status === 'ready' && Object.keys(held).length > 0) {
    const settings = Object.entries(held).map(([name, value]) => `${name} = ${showInFull(value)}`);
    const remedy = shared.length > 0 ? 'Nothing else to share left more room.' : 'Ask with other settings.';
    return `every ${kind} with ${settings.join(' and ')} has a trial. ${remedy}`;
  }
  const list = `dowser export ${shellWord(path)} --pending`;
  return `the study waits for its pending trials (${counts.pending}). List them with: ${list}`;
}
