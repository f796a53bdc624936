// The kinds of file that a sheet is written as.
import { DowserError } from '../core/errors.js';

/** Text, or an Excel workbook. Each is also its file's extension. */
export type SheetFormat = 'csv' | 'xlsx';

/** What a download of each format is sent as. */
export const MEDIA_TYPES: Readonly<Record<SheetFormat, string>> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** Names under which a spreadsheet expects a format of its own, and would refuse another or warn of it. */
const OTHER_WORKBOOK = /\.(?:xl[st][xmb]?|f?ods|numbers)$/i;

/** The format that a file's name calls for. One that cannot be written is refused. */
export function formatOf(name: string): SheetFormat {
  if (/\.xlsx$/i.test(name)) return 'xlsx';
  if (!OTHER_WORKBOOK.test(name)) return 'csv';
  const [workbook, text] = ['.xlsx', '.csv'].map((extension) => name.replace(OTHER_WORKBOOK, extension));
  throw new DowserError(
    'INVALID_ARGUMENT',
    `${name} names a kind of workbook that cannot be written. Give ${text} or ${workbook}, which any spreadsheet opens.`,
  );
}

/** The hidden worksheet that a written workbook keeps its drop-down lists in. */
export const CHOICES_WORKSHEET = 'dowser choices';
