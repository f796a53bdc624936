// The cells that a workbook holds as something else than text.
import { show } from '../core/errors.js';
import type { Reading } from '../reading/numbers.js';
import type { Stored } from '../reading/rows.js';
import { asPercent } from '../reading/workbook-cells.js';
import { type Column, rangeOf } from './columns.js';
import { exactly } from './rounding.js';
import { spellsUnit, usualSpelling } from './unit-spellings.js';

/** From here on, a percentage is as likely to be a number of percent that was given the format afterwards. */
const IMPLAUSIBLE_FRACTION = 10;

/** Why a cell cannot be read, with the remedy. */
export interface Refusal {
  readonly refused: string;
}

/** Refuses an error, and a formula without a value. Neither is a value of any column. */
export function refuseBroken(cell: string, stored: Stored | undefined): Refusal | undefined {
  if (stored?.kind === 'error')
    return { refused: `it shows the error ${cell}. Repair the formula, or clear the cell.` };
  if (stored?.kind !== 'formula') return undefined;
  const remedy = 'Open the workbook in a spreadsheet, let it calculate, and save it.';
  return { refused: `the formula ${show(cell)} was saved without its value. ${remedy}` };
}

/** Refuses a result that a formula has made of an empty cell. */
export function refuseUnfounded(cell: string, stored: Stored | undefined): Refusal | undefined {
  const input = stored && 'value' in stored ? stored.emptyInput : undefined;
  if (input === undefined) return undefined;
  const remedy = `Fill in ${input}, with 0 if that is meant; or clear this cell if the result is still to come.`;
  return { refused: `its formula gives ${cell} from ${input}, which is empty. ${remedy}` };
}

/** The number in such a cell. `amongPercents` says that others of its column are formatted as percentages. */
export function readStored(
  cell: string,
  stored: Stored,
  column: Column,
  amongPercents = false,
): Reading | Refusal {
  if (stored.kind === 'percent') return readPercent(cell, stored.value, column);
  if (stored.kind !== 'number') {
    const remedy =
      'Format the cell as a number, and type the value again: a spreadsheet can take 4.2 or 1-2 for a date.';
    return (
      refuseBroken(cell, stored) ?? { refused: `it holds the date or time ${cell}, and no number. ${remedy}` }
    );
  }
  const { value, unit } = stored;
  if (
    unit !== undefined &&
    column.unit &&
    !spellsUnit(unit, column.unit) &&
    !(unit === '%' && isInPercent(column))
  ) {
    const remedy = 'Convert the value if that is another unit, and format it as a plain number.';
    return { refused: `its format shows ${show(unit)}, but the study uses ${show(column.unit)}. ${remedy}` };
  }
  if (amongPercents && unit === undefined && isInPercent(column) && value !== 0 && Math.abs(value) <= 1) {
    const readings = `${cell}% or ${asPercent(value)}%`;
    return {
      refused: `${cell} stands among percentages, so it can mean ${readings}. Type it with its percent sign.`,
    };
  }
  return exactly(value);
}

function isInPercent({ unit = '' }: Column): boolean {
  return usualSpelling(unit).includes('%');
}

/** A cell that shows 83.5% holds 0.835. The column's unit says which is meant, or else a parameter's range may. */
function readPercent(cell: string, fraction: number, column: Column): Reading | Refusal {
  const percent = asPercent(fraction);
  const range = column.kind === 'parameter' ? rangeOf(column.parameter) : undefined;
  const inRange = [fraction, percent].filter((one) => range && one >= range.low && one <= range.high);
  const twoWays = (remedy: string): Refusal => ({
    refused: `it shows ${cell} and holds ${fraction}, so it can mean ${percent} or ${fraction}. Format the cell as a plain number, and type the one that is meant${remedy}.`,
  });
  if (isInPercent(column))
    return Math.abs(fraction) < IMPLAUSIBLE_FRACTION || inRange.includes(percent)
      ? exactly(percent)
      : twoWays('');
  if (fraction === 0 || /\bfraction\b/i.test(column.unit ?? '')) return exactly(fraction);
  if (column.unit) return twoWays(` in ${column.unit}`);
  if (inRange.length === 1) return exactly(inRange[0]);
  return twoWays(
    'isDescriptor' in column
      ? ''
      : `; or give ${column.kind === 'standardError' ? column.metric : column.name} the unit "%" or "fraction"`,
  );
}
