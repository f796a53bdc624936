// Formulas that were filled down before their inputs were typed in. A spreadsheet takes an empty cell for 0, and so
// shows a number for an experiment that has not been run.
import type { CellObject, WorkBook, utils } from '@e965/xlsx';

/** How many formulas are followed back from a result. A lab's calculation has a few steps; a running total has no end. */
const MAX_STEPS = 8;
/** A larger range is a table to look things up in, and is taken to be filled. */
const MAX_RANGE_CELLS = 100;

const TEXT = /"[^"]*"/g;
/** A cell or a range, perhaps on another worksheet. */
const REFERENCE =
  /(?<![\p{L}\d_.$\]!:'])(?:(?:'((?:[^']|''){1,62})'|([\p{L}\d_.]{1,31}))!)?(\$?[A-Z]{1,3}\$?\d{1,7}(?::\$?[A-Z]{1,3}\$?\d{1,7})?)(?![\p{L}\d_.(!])/gu;
/** A call of any function but those that calculate with an empty cell as with 0. It may test for one, or skip it. */
const MAY_ALLOW_EMPTY = /(?<![\w.])(?!(?:ROUND|ABS|SQRT|EXP|LN|LOG|LOG10|POWER|PI)\()[A-Z_][\w.]*\(/i;

/** Gives the address of the empty cell that a formula's number rests on, if it does. */
export type EmptyInput = (cell: CellObject, worksheet: string) => string | undefined;

/** An {@link EmptyInput} for the cells of one workbook. */
export function emptyInputs({ Sheets }: WorkBook, addresses: typeof utils): EmptyInput {
  const known = new Map<CellObject, string | undefined>();

  /** The first empty cell behind a range, if no cell of it holds anything real. */
  const behind = (range: string, worksheet: string, steps: number): string | undefined => {
    const { s, e } = addresses.decode_range(range.replaceAll('$', ''));
    if (!Object.hasOwn(Sheets, worksheet) || (e.r - s.r + 1) * (e.c - s.c + 1) > MAX_RANGE_CELLS) return;
    let first: string | undefined;
    for (let r = s.r; r <= e.r; r++) {
      for (let c = s.c; c <= e.c; c++) {
        const address = addresses.encode_cell({ r, c });
        const cell = Sheets[worksheet][address] as CellObject | undefined;
        const isEmpty = !cell || cell.t === 'z' || cell.v === '';
        const empty = isEmpty ? `${worksheet}!${address}` : follow(cell, worksheet, steps + 1);
        if (!empty) return;
        first ??= empty;
      }
    }
    return first;
  };

  const follow = (cell: CellObject, worksheet: string, steps: number): string | undefined => {
    if (cell.f === undefined || steps > MAX_STEPS) return undefined;
    if (known.has(cell)) return known.get(cell);
    known.set(cell, undefined);
    const formula = cell.f.replace(TEXT, '""');
    const inputs = Array.from(formula.matchAll(REFERENCE), ([, quoted, plain, range]) =>
      behind(range, quoted?.replaceAll("''", "'") ?? plain ?? worksheet, steps),
    );
    const restsOnIt = cell.v === 0 || inputs.every(Boolean) || !MAY_ALLOW_EMPTY.test(formula);
    if (restsOnIt) known.set(cell, inputs.find(Boolean));
    return known.get(cell);
  };

  return (cell, worksheet) => {
    const address = follow(cell, worksheet, 0);
    return address?.startsWith(`${worksheet}!`) ? address.slice(worksheet.length + 1) : address;
  };
}
