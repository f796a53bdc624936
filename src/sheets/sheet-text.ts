import { DowserError, show } from '../core/errors.js';
import { MAX_ROW_CHARACTERS } from '../reading/rows.js';
import { decodeText, garbledPart, isLegacyText, tooLarge } from '../reading/text.js';
import { isWorkbook } from '../reading/workbook-archive.js';

/** The largest sheet. */
export const MAX_SHEET_BYTES = 32 * 2 ** 20;
/** The most lines, empty ones included: room for all the rows of an Excel sheet. */
export const MAX_SHEET_LINES = 1_100_000;

/** Some programs give these the name of a workbook. */
const MARKUP = /^\s*(?:<\?xml|<!doctype html|<html|<table|%PDF-)/i;

/** The text of a sheet, within the limits. `source` names it in errors. */
export function sheetText(sheet: string | Uint8Array, source: string, encoding?: string): string {
  if (sheet.length > MAX_SHEET_BYTES) throw tooLarge(source, MAX_SHEET_BYTES);
  if (typeof sheet === 'string') {
    checkLines(Buffer.from(sheet), source);
    return sheet.replace(/^\uFEFF/, '');
  }
  if (isWorkbook(sheet)) {
    throw new DowserError(
      'INVALID_SHEET',
      `${source} is a workbook. Save it as CSV, and give that; from JavaScript, use importWorkbook.`,
    );
  }
  if (MARKUP.test(decodeText(sheet.subarray(0, 100)))) {
    const remedy = 'Open it in a spreadsheet, and save it as .xlsx or CSV.';
    throw new DowserError(
      'INVALID_SHEET',
      `${source} holds HTML, XML or PDF, whatever its name says. ${remedy}`,
    );
  }
  checkLines(sheet, source);
  const decoded = decodeText(sheet, encoding);
  const garbled = encoding === undefined && isLegacyText(sheet) && garbledPart(decoded);
  if (garbled) {
    const remedy = 'Save it as "CSV UTF-8", or name its code page with --encoding.';
    const sample = `read as windows-1252 it holds ${show(garbled)}`;
    throw new DowserError('INVALID_SHEET', `${source} is not UTF-8, and ${sample}. ${remedy}`);
  }
  return decoded;
}

/** On the bytes, because decoding and parsing cost far more for each line and cell, even an empty one. */
function checkLines(bytes: Uint8Array, source: string): void {
  let [feeds, returns, start] = [0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === 0x0a) [feeds, start] = [feeds + 1, at];
    else if (bytes[at] === 0x0d) [returns, start] = [returns + 1, at];
    if (Math.max(feeds, returns) > MAX_SHEET_LINES) {
      throw new DowserError(
        'LIMIT_EXCEEDED',
        `${source} has more than ${MAX_SHEET_LINES} lines. Split it into several.`,
      );
    }
    if (at - start > MAX_ROW_CHARACTERS) {
      throw new DowserError(
        'LIMIT_EXCEEDED',
        `${source} has a line of over ${MAX_ROW_CHARACTERS} bytes. Check that it is CSV.`,
      );
    }
  }
}
