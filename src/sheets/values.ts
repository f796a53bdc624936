import { show } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import type { NumberParameter, ParamValue } from '../space/definition.js';
import { choicesOf, type Column, levelsOf, type ParameterColumn, rangeOf } from './columns.js';
import { type Evidence, settleMark } from './decimal-marks.js';
import { type Reading, readNumber } from '../reading/numbers.js';
import { flagIn } from './flags.js';
import { dateHint, isRewritten } from './rewritten-choices.js';
import { type Setting, shows, slack } from './rounding.js';
import { readStored, type Refusal } from './stored-cells.js';
import { guardText, unguardText } from './text-cells.js';

export type { Refusal };

/** By what share of itself a setting as actually made may miss the one that was asked for. */
const WEIGHING_ERROR = 0.1;

/** The advice for 0.165 that has come back as 165. */
export const LOST_POINT =
  'A spreadsheet that uses decimal commas takes the point for a mark of thousands: give it sheets that ask or export wrote with --decimal comma.';

/** A cell without the column's own unit, which people type beside numbers. */
export function withoutUnit(cell: string, { unit }: Column): string {
  const bare = unguardText(cell);
  return unit && bare.length > unit.length && bare.endsWith(unit) ? bare.slice(0, -unit.length).trim() : bare;
}

/** The number in a cell. */
export function readQuantity(cell: string, column: Column, evidence: Evidence): Reading | Refusal {
  if (evidence.stored) return readStored(cell, evidence.stored, column, evidence.hasPercents);
  const text = withoutUnit(cell, column);
  const [point, comma] = [readNumber(text, '.'), readNumber(text, ',')];
  if (!point || !comma || point.value === comma.value) {
    return point ?? comma ?? { refused: `${show(cell)} is not a number. ${remedyFor(text, column)}` };
  }
  const mark = settleMark(text.normalize('NFKC'), evidence);
  if (mark) return mark === '.' ? point : comma;
  if (evidence.delimiter === undefined) {
    return { refused: `${show(cell)} can mean ${point.value} or ${comma.value}. Write one of those.` };
  }
  const readings = `${point.value} (--decimal point) or ${comma.value} (--decimal comma)`;
  return { refused: `${show(cell)} can mean ${readings}. Say which with that option.` };
}

function remedyFor(text: string, column: Column): string {
  if (text.endsWith('%')) return 'Write it without the percent sign, on the scale that the study uses.';
  if (text.startsWith('#')) return 'Repair the formula or widen the column, and save the sheet again.';
  if (column.kind !== 'metric' || column.isDescriptor) return 'Give a plain number.';
  return 'Give a plain number, or "failed". Leave out a result that is still to come.';
}

/** The value of a parameter in a cell. */
export function readSetting(cell: string, column: ParameterColumn, evidence: Evidence): Setting | Refusal {
  const { parameter, formerValues } = column;
  const range = rangeOf(parameter) ?? rangeOfFixed(column);
  if (!range) return readChoice(cell, [...choicesOf(parameter)!, ...formerValues], column, evidence);
  const reading =
    (evidence.stored ? undefined : levelIn(cell, column)) ?? readQuantity(cell, column, evidence);
  if ('refused' in reading || reading.value === parameter.otherwise) return reading;
  if (parameter.type === 'int' && !Number.isInteger(reading.value) && formerValues.length === 0) {
    return { refused: `${show(cell)} is not a whole number. Give one.` };
  }
  if (isFarOutside(reading.value, range) && !isAmongTried(reading, range, column)) {
    const hint =
      evidence.delimiter !== undefined && mayHaveLostPoint(reading.value, range) ? ` ${LOST_POINT}` : '';
    return {
      refused: `${show(cell)} is far outside the range of ${range.low} to ${range.high}. Correct it, or widen the range.${hint}`,
    };
  }
  return reading;
}

/** A number that was fixed midway is still read as a number. */
function rangeOfFixed({ parameter, formerValues }: ParameterColumn): NumberParameter | undefined {
  const value = parameter.type === 'fixed' && parameter.value;
  return typeof value === 'number' && typeof formerValues[0] === 'number'
    ? { type: 'float', low: value, high: value }
    : undefined;
}

/** A cell's numbers, under either decimal mark. */
function readingsOf(text: string): Reading[] {
  return (['.', ','] as const).flatMap((mark) => readNumber(text, mark) ?? []);
}

/** An ordinal's values settle a cell such as `1,500`, if just one of its readings is among them. */
function levelIn(cell: string, column: ParameterColumn): Reading | undefined {
  const levels = levelsOf(column.parameter);
  if (!levels) return undefined;
  const [first, second = first] = readingsOf(withoutUnit(cell, column)).filter(({ value }) =>
    levels.includes(value),
  );
  return first?.value === second?.value ? first : undefined;
}

/** A little outside is how weighing goes. Further off than the range is wide is a slip, or another unit. */
function isFarOutside(value: number, { low, high, log }: NumberParameter): boolean {
  const scale = log ? Math.log : Number;
  const width = scale(high) - scale(low) || Math.abs(scale(low));
  return !(scale(value) >= scale(low) - width && scale(value) <= scale(high) + width);
}

function mayHaveLostPoint(value: number, { type, low, high }: NumberParameter): boolean {
  if (type === 'int' || !Number.isInteger(value)) return false;
  for (let shifted = value / 1000; Math.abs(shifted) > 1e-6; shifted /= 10)
    if (shifted >= low && shifted <= high) return true;
  return false;
}

/** Whether a value is the one asked for without its decimal point, which a spreadsheet took to group thousands. */
export function hasLostPoint(value: ParamValue, asked: ParamValue | undefined): boolean {
  return (
    typeof asked === 'number' &&
    /\.\d{3,}$/.test(String(asked)) &&
    value === Number(String(asked).replace('.', ''))
  );
}

/** A sheet may have been handed out before the range was narrowed. */
function isAmongTried(
  cell: Reading,
  { low, high }: NumberParameter,
  { tried: [least, greatest] }: ParameterColumn,
): boolean {
  if (least >= low && greatest <= high) return false;
  const margin = slack(cell) + Math.abs(cell.value) * WEIGHING_ERROR;
  return cell.value >= Math.min(low, least) - margin && cell.value <= Math.max(high, greatest) + margin;
}

function readChoice(
  cell: string,
  values: readonly ParamValue[],
  column: Column,
  { stored }: Evidence,
): Setting | Refusal {
  const text = unguardText(cell);
  const held = stored && readStored(cell, stored, { ...column, unit: column.unit ?? 'fraction' });
  const readings = held ? ('value' in held ? [held] : []) : readingsOf(withoutUnit(cell, column));
  // Signs and hyphens tell choices apart (-5 and 5), so they are not folded away as in column names.
  const loose = (item: string): string =>
    item
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+|\.$/g, '');
  const tests: ((value: ParamValue) => boolean)[] = [
    (value) => (typeof value === 'string' ? guardText(value) : String(value)) === cell,
    (value) => String(value).trim() === text,
    // A spreadsheet turns the text 0.50 into the number 0.5, and 007 into 7.
    (value) => readings.some((reading) => reading.value === readNumber(String(value), '.')?.value),
    (value) => loose(String(value)) === loose(text),
    // A spreadsheet takes the text TRUE for its own truth value too, and saves that in its language.
    (value) => /^(?:true|false)$/i.test(String(value)) && flagIn(text) === flagIn(String(value)),
    (value) => typeof value === 'number' && readings.some((reading) => shows(reading, value)),
    (value) => typeof value === 'string' && isRewritten(value, text),
  ];
  for (const test of tests) {
    const matches = values.filter(test);
    if (matches.length === 1) return { value: matches[0], resolution: 0 };
    if (matches.length > 1) {
      return { refused: `${show(cell)} can mean ${matches.map(show).join(' or ')}. Write it exactly.` };
    }
  }
  const listed = values.slice(0, 20).map(show).join(', ') + (values.length > 20 ? ', ...' : '');
  const hint = dateHint(text, values) || didYouMean(text, values.map(String));
  return { refused: `${show(cell)} is not one of the choices: ${listed}.${hint}` };
}
