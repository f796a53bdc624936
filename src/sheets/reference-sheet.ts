// What sheets of candidates and of descriptors share. They are read by the rules for sheets of results.
import { DowserError } from '../core/errors.js';
import type { DecimalMark } from '../reading/numbers.js';
import type { Column } from './columns.js';
import { type Sheet, tableIn } from './sheet-table.js';
import type { Table } from './worksheets.js';

/** The most rows of data in such a sheet. */
const MAX_REFERENCE_ROWS = 100_000;
/** Room for a header, and for titles, units and comments around it. */
const OTHER_ROWS = 100;

/** A sheet that is part of a definition. */
export interface ReferenceSheet extends Sheet {
  readonly worksheet?: string;
  readonly decimal?: DecimalMark;
  readonly delimiter?: string;
  readonly encoding?: string;
}

/** The header that names the most of these columns, and every row that holds anything. */
export function openReference(sheet: ReferenceSheet, columns: readonly Column[]): Table {
  const table = tableIn(sheet, columns, { ...sheet, outcome: 'it cannot be used' });
  if (table.rows.length > MAX_REFERENCE_ROWS + OTHER_ROWS) {
    const problem = `${sheet.name} has more than ${MAX_REFERENCE_ROWS} rows. Leave out those that are least likely to matter.`;
    throw new DowserError('LIMIT_EXCEEDED', problem);
  }
  return table;
}
