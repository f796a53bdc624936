import type { ParamValue } from '../../space/definition.js';
import { guardText } from '../../sheets/text-cells.js';
import type { PageData } from './data.js';
import { titleOf } from './format.js';
import { stateOf } from './rows.js';

/** Text is always quoted, so that a spreadsheet set to another delimiter cannot cut a formula out of it. */
function cell(value: ParamValue | null | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  return value && `"${guardText(value).replaceAll('"', '""')}"`;
}

/** Trials as CSV, with the mark that tells a spreadsheet that it is UTF-8. A switched-off setting is empty. */
export function sheetOf(data: PageData, rows: readonly number[]): string {
  const { parameters, metrics, texts, remarks } = data;
  const titles = [...parameters, ...metrics].map(({ name, unit }) => titleOf({ label: name, unit }));
  const lines = rows.map((row) => [
    row,
    stateOf(data, row),
    ...parameters.map(({ levels, values }) => (levels ? levels[values[row] ?? -1] : values[row])),
    ...metrics.map(({ values }) => values[row]),
    texts[remarks[row]],
  ]);
  const all = [['trial', 'state', ...titles, 'remarks'], ...lines];
  return `\ufeff${all.map((line) => `${line.map(cell).join(',')}\r\n`).join('')}`;
}
