// Merged cells. A workbook keeps a block's value in its first cell.
import type { Row } from '../reading/rows.js';
import type { Merge } from '../reading/workbook.js';
import type { Column } from './columns.js';
import { firstIndex } from './matching.js';

/** The rows as they look: a block's value stands in each of its rows, and what lies hidden beneath it is gone. */
export function fillMerges(rows: readonly Row[], merges: readonly Merge[]): Row[] {
  if (merges.length === 0) return [...rows];
  const filled = rows.map((row) => ({ ...row, cells: [...row.cells], stored: [...(row.stored ?? [])] }));
  for (const { top, bottom, left, right } of merges) {
    const start = firstIndex(rows, ({ number }) => number >= top);
    const first = rows[start]?.number === top ? rows[start] : undefined;
    for (let at = start; at < rows.length && rows[at].number <= bottom; at++) {
      const { cells, stored } = filled[at];
      if (left >= cells.length) break;
      cells.fill('', left, right + 1)[left] = first?.cells[left] ?? '';
      stored.fill(undefined, left, right + 1)[left] = first?.stored?.[left];
    }
  }
  return filled.filter(({ cells }) => cells.some(Boolean));
}

/** A header, and all the rows with that one among them. */
interface Titled {
  readonly header: Row;
  readonly rows: readonly Row[];
}

/**
 * Gives each column under a merged title a title of its own, so that none is passed over: `yield` above `1`, `2` and `3`
 * becomes `yield 1` and so on. Without such a second row, each column that holds anything has the same title.
 */
export function splitTitles(
  titled: Titled,
  merges: readonly Merge[],
  columnOf: (title: string) => Column | undefined,
): Titled {
  const { header: found, rows } = withIndexTitles(titled, merges, columnOf);
  const header = upperRow({ header: found, rows }, merges, columnOf) ?? found;
  const blocks = merges.filter(({ top, left }) => top === header.number && header.cells[left]);
  if (blocks.length === 0) return { header, rows };
  const blockAt = header.cells.map((_, at) => blocks.find(({ left, right }) => at >= left && at <= right));
  const isWide = blockAt.map((block) => block !== undefined && block.right > block.left);
  // A title that is two rows high is no part of the second.
  const below = rows
    .filter(({ number }) => number > header.number)
    .map((row) => ({
      ...row,
      cells: row.cells.map((cell, at) => (row.number <= (blockAt[at]?.bottom ?? 0) ? '' : cell)),
    }))
    .filter(({ cells }) => cells.some(Boolean));
  const next = below[0]?.number === header.number + 1 ? below[0].cells : [];
  const hasSubtitles =
    header !== found ||
    (next.every((cell, at) => !cell || isWide[at] || !header.cells[at]) &&
      next.some((cell, at) => cell && isWide[at] && at > blockAt[at]!.left));
  const cells = header.cells.map((own, at) => {
    const [title, subtitle] = [header.cells[blockAt[at]?.left ?? at], hasSubtitles && next[at]];
    if (subtitle) return columnOf(subtitle) ? subtitle : `${title} ${subtitle}`.trim();
    return own || (isWide[at] && below.some((row) => row.cells[at]) ? title : '');
  });
  const split = { ...header, cells };
  const above = rows.filter(({ number }) => number < header.number);
  return { header: split, rows: [...above, split, ...below.slice(hasSubtitles ? 1 : 0)] };
}

/** pandas titles the settings in a third row, below `yield` and its `mean` and `sem`. They are moved up to the second. */
function withIndexTitles(
  titled: Titled,
  merges: readonly Merge[],
  columnOf: (title: string) => Column | undefined,
): Titled {
  const { rows } = titled;
  // With one setting only, the first row names as many columns as the third, and is the one that was found.
  const third = rows.find(({ number }) => number === titled.header.number + 2);
  const header = third?.cells.every((cell) => !cell || columnOf(cell)) ? third : titled.header;
  const second = rows.find(({ number }) => number === header.number - 1);
  if (!second || second.cells.some((cell, at) => cell && header.cells[at])) return titled;
  const joined = { ...second, cells: second.cells.map((cell, at) => cell || header.cells[at]) };
  const moved = {
    header: joined,
    rows: rows.filter((row) => row !== header).map((row) => (row === second ? joined : row)),
  };
  return upperRow(moved, merges, columnOf) ? moved : titled;
}

/** The row above the header, if a metric that the header lacks has its title there, across several columns. */
function upperRow(
  { header, rows }: Titled,
  merges: readonly Merge[],
  columnOf: (title: string) => Column | undefined,
): Row | undefined {
  const upper = rows.find(({ number }) => number === header.number - 1);
  const named = new Set(header.cells.map((title) => columnOf(title)));
  const isLacking = ({ top, left, right }: Merge): boolean => {
    const column = top === upper?.number && right > left ? columnOf(upper.cells[left] ?? '') : undefined;
    return column?.kind === 'metric' && !named.has(column);
  };
  return merges.some(isLacking) ? upper : undefined;
}
