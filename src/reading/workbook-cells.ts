// A workbook's cell as text, with what the text alone would not say.
import type { CellObject } from '@e965/xlsx';
import type { Stored } from './rows.js';
import { DAY } from './times.js';
import { isUnit } from './units.js';

/** How the cells of one workbook are to be taken. */
export interface CellStyle {
  /** Whether its days count from 1904, as on old Macs. */
  readonly from1904: boolean;
  /** Whether it asks to be calculated when it is opened. Programs that do so write 0 as each formula's value. */
  readonly isUncalculated: boolean;
  readonly isDateFormat: (format: string) => boolean;
}

/** The serial number of 1 January 1970, where days count from 1900 and from 1904. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
/** The serial number of the year 10000, which no spreadsheet shows. */
const END_OF_DATES = 2_958_466;
/** Below this, a number that is shown as a time of day counts hours from a start: nobody logs the year 1900. */
const FIRST_YEAR = 367;

/** What a number format shows as it is: text in quotes, a character behind a backslash, padding, and degrees. */
const LITERAL = /"([^"]*)"|\\(.)|[_*].|(°(?:[CF]|(?=["\\])))/g;

/** A cell's trimmed text. A number has every digit, whatever its format shows. */
export function readCell(cell: CellObject, style: CellStyle): [text: string, stored?: Stored] {
  const { t: type, v: value, w: shown = '' } = cell;
  const formula = cell.f ?? cell.F;
  if (formula !== undefined && (type === 'z' || (style.isUncalculated && value === 0)))
    return [`=${formula}`, { kind: 'formula' }];
  if (type === 'z') return [''];
  if (type === 'e') return [shown || '#VALUE!', { kind: 'error' }];
  if (type === 'b') return [value ? 'TRUE' : 'FALSE'];
  if (typeof value !== 'number' || !Number.isFinite(value)) return [String(value ?? '').trim()];

  // A format that is built into an Asian Excel shows only in the text that it gives.
  const format = String(cell.z ?? (/\d[/:]\d/.test(shown) ? 'm/d/yy' : 'General'));
  if (format === 'General') return [String(value), { kind: 'number', value }];
  // Catalogue and lot numbers keep their leading zeros by a format.
  if (/^0+$/.test(format) && /^\d+$/.test(String(value)))
    return [String(value).padStart(format.length, '0'), { kind: 'number', value }];
  const [section] = format.match(/^(?:"[^"]*"|\\.|[^;])*/)!;
  const codes = section.replace(LITERAL, '');
  if (style.isDateFormat(section)) return [dateText(value, codes, style), { kind: 'date' }];
  if (codes.includes('%')) return [`${asPercent(value)}%`, { kind: 'percent', value }];
  const literal = Array.from(
    section.matchAll(LITERAL),
    ([, text, sign, degrees]) => text ?? sign ?? degrees ?? '',
  )
    .join('')
    .trim();
  // A comma after the digits shows thousands, so the unit beside them is not that of the number.
  const hasUnit = /[\p{L}%°]/u.test(literal) && isUnit(literal) && !/[0#],(?![0#])/.test(codes);
  return [String(value), { kind: 'number', value, ...(hasUnit && { unit: literal }) }];
}

/** A hundred times a number, to the 15 digits of a spreadsheet, so that 0.835 gives the very number 83.5. */
export function asPercent(fraction: number): number {
  return Number((100 * fraction).toPrecision(15));
}

/** As ISO 8601 has it, or as `h:mm:ss` for a time without a date. To the second, unless the format shows more. */
function dateText(serial: number, codes: string, { from1904 }: CellStyle): string {
  if (serial < 0 || serial >= END_OF_DATES) return '#####';
  const step = /s\.0/i.test(codes) ? 1 : 1000;
  const milliseconds = (days: number): number => Math.round((days * DAY * 1000) / step) * step;
  const iso = (days: number): string =>
    new Date(milliseconds(days)).toISOString().replace(/(?:\.000)?Z$/, '');
  const isClock = /[hs]/i.test(codes) && !/[dy]/i.test(codes.replace(/\[[^\]]*\]/g, ''));
  if (isClock && (serial < FIRST_YEAR || /\[[hms]+\]/i.test(codes)))
    return `${Math.floor(milliseconds(serial) / 3_600_000)}${iso(serial).replace(/^.*T\d\d/, '')}`;
  return iso(serial - UNIX_EPOCH[from1904 ? 'from1904' : 'from1900'])
    .replace('T00:00:00', /\.\d/.test(iso(serial)) ? '$&' : '')
    .replace('T', ' ');
}
