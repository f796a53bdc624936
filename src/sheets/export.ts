import { stringify } from 'csv-stringify/sync';
import { checkOptions, oneOf } from '../core/options.js';
import { DELIMITERS } from '../reading/delimiters.js';
import type { StudyView } from '../study/study-view.js';
import { type Cell, type ExportOptions, TABLE_RULES, tableOf } from './export-table.js';
import { guardText } from './text-cells.js';

/**
 * A study's trials as CSV text that {@link importCsv} reads back. Numbers keep every digit, and text that a
 * spreadsheet would run as a formula gets a leading apostrophe.
 */
export function exportCsv<P>(study: StudyView<P>, options?: ExportOptions): string;
export function exportCsv(study: StudyView, options: ExportOptions = {}): string {
  checkOptions('exportCsv', options, {
    ...TABLE_RULES,
    delimiter: oneOf(...DELIMITERS),
    decimal: oneOf('.', ','),
  });
  const { decimal = '.', delimiter = decimal === ',' ? ';' : ',' } = options;
  const { trials, columns } = tableOf(study, options, 'exportCsv');
  const format = (value: Cell): string => {
    if (typeof value === 'number') return String(value).replace('.', decimal);
    return value === undefined ? '' : guardText(String(value));
  };
  const rows = trials.map((_, at) => columns.map(({ cells }) => format(cells[at])));
  return stringify([columns.map(({ title }) => guardText(title)), ...rows], {
    delimiter,
    // A spreadsheet set to another delimiter would otherwise cut `a;=b` into a text and a formula.
    quoted_match: /[;\t|\r\n]|^\s|\s$|,.*[=+@]|,['\s]*-/,
  });
}
