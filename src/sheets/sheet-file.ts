// A sheet to and from the bytes of a file, whatever its format.
import { DowserError } from '../core/errors.js';
import { tooLarge } from '../reading/text.js';
import { readWorkbook } from '../reading/workbook.js';
import { isWorkbook } from '../reading/workbook-archive.js';
import type { StudyView } from '../study/study-view.js';
import { exportCsv } from './export.js';
import type { ExportOptions } from './export-table.js';
import { exportWorkbook } from './export-workbook.js';
import type { SheetFormat } from './formats.js';
import type { Sheet } from './sheet-table.js';
import { MAX_SHEET_BYTES } from './sheet-text.js';

export type { Sheet };

/** What Excel puts before a workbook's name, for the file that says who has it open. */
const OWNER_FILE = /(?<=^|[/\\])~\$(?=[^/\\]+\.xls[xm]$)/i;

/** Opens a file by what it holds, whatever its name says. It needs no study, and so no lock. */
export async function openSheet(bytes: Uint8Array, name: string): Promise<Sheet> {
  if (bytes.length > MAX_SHEET_BYTES) throw tooLarge(name, MAX_SHEET_BYTES);
  if (!isWorkbook(bytes) && OWNER_FILE.test(name)) {
    const message = `${name} is only Excel's note that a workbook is open. Give ${name.replace(OWNER_FILE, '')}.`;
    throw new DowserError('INVALID_SHEET', message);
  }
  return { name, content: isWorkbook(bytes) ? await readWorkbook(bytes, name) : bytes };
}

/**
 * A study's trials as a file, as they are at the time of the call. Text has the byte-order mark that makes Excel read
 * it as UTF-8.
 */
export async function sheetBytes(
  study: StudyView,
  format: SheetFormat,
  { delimiter, decimal, ...options }: ExportOptions = {},
): Promise<Uint8Array> {
  if (format === 'xlsx') return exportWorkbook(study, options);
  return Buffer.from(`\uFEFF${exportCsv(study, { ...options, delimiter, decimal })}`);
}
