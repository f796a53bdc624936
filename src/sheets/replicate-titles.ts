// The titles of columns that hold repeated measurements of one metric: `yield 1`, `yield rep. 2`, `yield #3 (%)`.
import type { Column } from './columns.js';

/** A name, perhaps a word for a repeat, a number of one or two digits, and perhaps a unit. */
const NUMBERED =
  /^(?<name>.+?)(?:[\s_.,:-]*|[\s_.,:-]*[\s_.,:([-](?<word>rep(?:licate|eat|etition|l)?|r|run|sample|meas(?:urement)?)[\s_.-]*|\s*[([])#?\s?(?<!\d)(?<number>\d\d?)[)\]]?(?<unit>\s*[([].*[)\]])?$/iu;
/** Bounds the time that the pattern takes. */
const LONGEST_TITLE = 200;

/** What a title names. */
export interface Named {
  readonly column: Column;
  readonly unit?: string;
}

/** The columns of one metric's replicates. */
export interface Replicates {
  readonly column: Column;
  readonly titles: readonly { readonly index: number; readonly unit?: string }[];
  /** Set where they count from 2, so that the metric's own column is the first. */
  readonly lacksFirst: boolean;
}

/**
 * The replicates among the titles at the `unknown` positions. A bare number may be part of another name, as in `CO2`
 * beside `CO`, or an age, as in `strength 7` and `strength 28`: so there must be several, and they must count up.
 */
export function replicatesAmong(
  cells: readonly string[],
  unknown: readonly number[],
  recognize: (title: string) => Named | undefined,
): Replicates[] {
  const found = unknown.flatMap((index) => {
    // Full-width signs become plain ones, while `x²` must not become `x2`.
    const {
      name,
      word,
      number,
      unit = '',
    } = NUMBERED.exec(
      cells[index].slice(0, LONGEST_TITLE).replace(/\P{No}+/gu, (part) => part.normalize('NFKC')),
    )?.groups ?? {};
    const named = name === undefined ? undefined : recognize(name + unit);
    if (named?.column.kind !== 'metric' || named.column.isDescriptor) return [];
    return [{ ...named, index, number: Number(number), isWorded: word !== undefined }];
  });
  return [...new Set(found.map(({ column }) => column))].flatMap((column) => {
    const titles = found.filter((title) => title.column === column).sort((a, b) => a.number - b.number);
    const first = titles[0].number;
    const countsUp =
      titles.length > 1 && first <= 2 && titles.every(({ number }, at) => number === first + at);
    const taken = countsUp ? titles : titles.filter(({ isWorded }) => isWorded);
    return taken.length > 0 ? [{ column, titles: taken, lacksFirst: taken[0].number === 2 }] : [];
  });
}
