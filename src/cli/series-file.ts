import { DowserError, messageOf } from '../core/errors.js';
import { decodeText, readBytes } from '../reading/text.js';
import type { Column } from '../sheets/columns.js';
import { describeFinding } from '../sheets/findings.js';
import { readMeasured } from '../sheets/measured-sheet.js';
import { readSeries } from '../sheets/series-cells.js';
import { MAX_SHEET_BYTES } from '../sheets/sheet-text.js';
import { printWarnings } from './editing.js';

/** The series of `name=@file`: a list as in JSON, or else the column of a sheet that has the series' name. */
export function readSeriesFile(file: string, column: Column): number[] {
  let bytes: Buffer;
  try {
    bytes = readBytes(file, MAX_SHEET_BYTES);
  } catch (error) {
    if (error instanceof DowserError) throw error;
    throw new DowserError('INVALID_SHEET', `${file} cannot be read (${messageOf(error)}). Check its path.`);
  }
  const text = decodeText(bytes).trim();
  if (text.startsWith('[') && text.endsWith(']')) {
    const read = readSeries(text, column);
    if ('value' in read) return read.value;
    throw new DowserError('INVALID_RESULT', `${file}: ${read.refused}`);
  }
  const { values, warnings } = readMeasured(
    { name: file, content: bytes },
    { column: column.name, unit: column.unit },
  );
  printWarnings(warnings.map((finding) => `${file}, ${describeFinding(finding)}`));
  return values.map((value) => value ?? NaN);
}
