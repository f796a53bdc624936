// The routes that hand out sheets, and that take them back.
import { basename } from 'node:path';
import { exportOptionsOf, importOptionsOf } from '../../campaign/campaign-sheets.js';
import { quietly } from '../../files/quietly.js';
import { MEDIA_TYPES } from '../../sheets/formats.js';
import { type ImportOptions, importSheet, type ImportSummary } from '../../sheets/import.js';
import { sheetBytes } from '../../sheets/sheet-file.js';
import { MAX_SHEET_BYTES } from '../../sheets/sheet-text.js';
import { DECIMAL_WORDS, DELIMITER_WORDS } from '../../sheets/signs.js';
import { Study } from '../../study/study.js';
import type { Trial } from '../../study/trial.js';
import type { Reading } from '../access.js';
import type { Input, Reply, Spelling } from '../api.js';
import { type Call, edit, type Routes } from '../route.js';
import { COUNT, FINDINGS, FLAG, gives, listOf, OBJECT, REMARKS, STANDING, takes, TEXT } from '../schemas.js';
import { openUpload } from '../upload.js';
import { standingOf, trialOf } from './reads.js';

const SPELLING = {
  decimal: { enum: Object.keys(DECIMAL_WORDS) },
  delimiter: { enum: Object.keys(DELIMITER_WORDS) },
};
const FORMAT = { enum: Object.keys(MEDIA_TYPES), default: 'csv' };
const NOTHING: ImportSummary = {
  counts: { completed: 0, failed: 0, added: 0, amended: 0, retracted: 0, unchanged: 0, empty: 0 },
  rows: [],
  warnings: [],
};

function signsOf({ decimal, delimiter }: Spelling): Pick<ImportOptions, 'decimal' | 'delimiter'> {
  return { decimal: decimal && DECIMAL_WORDS[decimal], delimiter: delimiter && DELIMITER_WORDS[delimiter] };
}

/** A sheet as a download: one to fill in for some trials, or else all that is known of every trial. */
async function download(
  { campaign, study }: Reading,
  input: Input<'GET /api/export'>,
  trials?: Trial[],
): Promise<Response> {
  const { format = 'csv' } = input;
  const options = {
    trials,
    worksheet: trials !== undefined,
    ...exportOptionsOf(campaign),
    ...signsOf(input),
  };
  const body = new Uint8Array(await sheetBytes(study, format, options));
  const stem = basename(campaign.stateFolder, '.dowser').replace(/[^\w.-]+/g, '_');
  const part = trials?.length ? `trials-${trials[0].id}-${trials.at(-1)!.id}` : 'trials';
  const attachment = `attachment; filename="${stem}-${part}.${format}"`;
  return new Response(body, {
    headers: { 'Content-Type': MEDIA_TYPES[format], 'Content-Disposition': attachment },
  });
}

async function upload(call: Call<Input<'POST /api/import'>>): Promise<Reply<'POST /api/import'>> {
  const { input, bytes, access } = call;
  const { name = 'The sheet', decimal, delimiter, dryRun = false, ...flags } = input;
  const sheet = await openUpload(bytes!, name);
  const record = (study: Study, { campaign }: Reading): ImportSummary =>
    importSheet(study, sheet, { ...flags, ...signsOf({ decimal, delimiter }), ...importOptionsOf(campaign) });
  const replyOf = (now: Reading, summary: ImportSummary, after = now.study): Reply<'POST /api/import'> => {
    const { counts, rows, warnings } = summary;
    const trials = rows.flatMap(({ id }) => (id === undefined ? [] : trialOf(after, id)));
    return { dryRun, imported: counts, rows, trials, warnings, ...standingOf(now.study) };
  };
  // A dry run is made on a copy, which needs no lock.
  const rehearse = (now: Reading): Reply<'POST /api/import'> => {
    const copy = Study.fromJSON(now.study.toJSON());
    return replyOf(now, record(copy, now), copy);
  };
  if (dryRun) return rehearse(await access.read());
  let summary: ImportSummary | undefined;
  return edit(call, {
    apply(now) {
      summary = record(now.study, now);
      return [];
    },
    // A repeat finds its rows recorded, unless some have been corrected since.
    reply: (now) =>
      summary ? replyOf(now, summary) : (quietly(() => rehearse(now)) ?? replyOf(now, NOTHING)),
  });
}

/** The routes that hand out sheets, and that take them back. */
export const SHEETS: Routes<'GET /api/sheet' | 'GET /api/export' | 'POST /api/import'> = {
  'GET /api/sheet': {
    summary: 'The pending trials, or some that are named, as a sheet to fill in.',
    input: takes({}, { ids: listOf(COUNT), format: FORMAT, ...SPELLING }),
    reply: Object.values(MEDIA_TYPES),
    handle: async ({ access, input }) => {
      const now = await access.read();
      return download(now, input, input.ids?.map((id) => trialOf(now.study, id)) ?? now.study.pending);
    },
  },
  'GET /api/export': {
    summary: 'Every trial, as a sheet.',
    input: takes({}, { format: FORMAT, ...SPELLING }),
    reply: Object.values(MEDIA_TYPES),
    handle: async ({ access, input }) => download(await access.read(), input),
  },
  'POST /api/import': {
    summary:
      'Records the results in a sheet, all of them or none, as dowser import does. The body is the file.',
    changes: true,
    upload: MAX_SHEET_BYTES,
    input: takes(
      {},
      {
        dryRun: { ...FLAG, description: 'true to say what would be recorded, and change nothing' },
        amend: { ...FLAG, description: 'true to let rows replace results that are already recorded' },
        ignoreIds: {
          ...FLAG,
          description: "true to match rows by their content, where the ids are not this campaign's",
        },
        name: { ...TEXT, description: 'what messages call the sheet' },
        source: { ...TEXT, description: 'the name of the related problem that the rows come from' },
        worksheet: {
          ...TEXT,
          description: 'the worksheet to read, where a workbook has several with results',
        },
        encoding: TEXT,
        ...SPELLING,
      },
    ),
    reply: gives(
      {
        dryRun: FLAG,
        imported: OBJECT,
        rows: listOf(gives({ row: COUNT, action: TEXT }, { id: COUNT })),
        trials: listOf(OBJECT),
        warnings: FINDINGS,
        ...STANDING,
      },
      { repeated: REMARKS.repeated },
    ),
    handle: upload,
  },
};
