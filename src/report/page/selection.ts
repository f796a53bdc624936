// The trials that the reader has selected: a group of them, narrowed by ranges on any columns.
import { chosen } from './controls.js';
import { MARKS, type MetricColumn, type PageData, type ParameterColumn } from './data.js';
import { isImported, markOf, markText, relationOf, rowsMarked } from './rows.js';
import { signOf } from './shading.js';

/** Both ends are included, and either may be infinite. For a column with levels, they are positions. */
export type Span = readonly [from: number, to: number];

/** The reader's ranges, by the key of their column. They outlive the updates of a live page. */
export const ranges = new Map<string, Span>();

/** Some of the trials, under a name. */
export interface Group {
  /** What the reader chooses it by. */
  readonly name: string;
  /** By id. */
  readonly rows: readonly number[];
}

/** The columns that can have a range: the results, then the settings. */
export function columnsOf({ metrics, parameters }: PageData): (MetricColumn | ParameterColumn)[] {
  return [...metrics, ...parameters];
}

/** The columns that have a range, each with it. */
export function rangesOf(data: PageData): [MetricColumn | ParameterColumn, Span][] {
  return columnsOf(data).flatMap((column) =>
    ranges.has(column.key) ? [[column, ranges.get(column.key)!]] : [],
  );
}

const grouped = new WeakMap<PageData, Group[]>();

/** The groups that hold any trial. The first has all but those of a source, which are only ever shown apart. */
export function groupsOf(data: PageData): Group[] {
  if (!grouped.has(data)) grouped.set(data, findGroups(data));
  return grouped.get(data)!;
}

function findGroups(data: PageData): Group[] {
  const every = [...data.marks.keys()];
  const all = every.filter((row) => markOf(data, row) !== 'source');
  const [objective, second] = data.metrics;
  const cost = (row: number): number => signOf(objective) * objective.values[row]!;
  const ranked = rowsMarked(data, 'feasible').sort((a, b) => cost(a) - cost(b));
  const others: Group[] = [
    { name: 'on the front', rows: second?.goal ? data.front.toSorted((a, b) => a - b) : [] },
    { name: 'the best tenth', rows: ranked.slice(0, Math.floor(ranked.length / 10)).sort((a, b) => a - b) },
    ...MARKS.filter((mark) => mark !== 'source' && mark !== 'coarse').map((mark) => ({
      name: markText(data, mark),
      rows: rowsMarked(data, mark),
    })),
    { name: 'imported', rows: all.filter((row) => isImported(data, row)) },
  ];
  const related = data.related.map((name) => ({
    name,
    rows: every.filter((row) => relationOf(data, row) === name),
  }));
  return [
    { name: all.length < every.length ? 'all but sources' : 'all', rows: all },
    ...others.filter(({ rows }) => rows.length > 0),
    ...related.filter(({ rows }) => rows.length > 0),
  ];
}

/** The reader's selection. */
export interface Selection {
  /** By id. */
  readonly rows: readonly number[];
  /** Whether a group or a range was chosen. */
  readonly isNarrowed: boolean;
}

/** The trials of the chosen group that lie in every range. */
export function selectionOf(data: PageData): Selection {
  const groups = groupsOf(data);
  const position = chosen(
    'filter',
    groups.map(({ name }) => name),
  );
  const spans = rangesOf(data);
  // A coarse result may lie on another scale, and a retracted one counts for nothing. Only their own groups hold them.
  const isApart = (row: number): boolean =>
    position === 0 &&
    spans.length > 0 &&
    (relationOf(data, row) !== undefined || markOf(data, row) === 'retracted');
  const isInside = (row: number): boolean =>
    spans.every(
      ([{ values }, [from, to]]) => values[row] !== null && values[row] >= from && values[row] <= to,
    );
  return {
    rows: groups[position].rows.filter((row) => isInside(row) && !isApart(row)),
    isNarrowed: position > 0 || spans.length > 0,
  };
}
