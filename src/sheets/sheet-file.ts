// A sheet to and from the bytes of a file, whatever its format.
import type { StudyView } from '../study/study-view.js';
import { exportCsv } from './export.js';
import type { ExportOptions } from './export-table.js';
import { exportWorkbook } from './export-workbook.js';
import type { SheetFormat } from './formats.js';

/** A file of results, candidates or measurements, ready to be read without waiting. */
export interface Sheet {
  /** What errors call it, such as its file name. */
  readonly name: string;
  readonly content: string | Uint8Array;
}

/** Opens a file by what it holds, whatever its name says. It needs no study, and so no lock. */
export async function openSheet(bytes: Uint8Array, name: string): Promise<Sheet> {
  return { name, content: bytes };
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
