import * as Plot from '@observablehq/plot';
import { Partition } from '../../surrogates/partition.js';
import { legend, note, toolbar } from './controls.js';
import type { PageData } from './data.js';
import { showTrial } from './details.js';
import { type Dot, dotsOn, type Pair, pairOf, planeOptions, trialMarks } from './plane.js';
import { follow } from './pointer.js';
import { markOf } from './rows.js';
import { color, plot, type Chart } from './scales.js';
import { shading, signOf } from './shading.js';

/** One trial says little of a cell with a longer side than this share of a range. */
const WIDEST_TINTED = 0.2;

/** A trial's part of the plane. */
export interface Cell {
  /** The trial. Of several in one place, the best. */
  readonly row: number;
  /** Its sides: across, then up. */
  readonly bounds: readonly (readonly number[])[];
  /** Whether it takes the colour of its result. A failure or a broken limit never spreads beyond its dot. */
  readonly isTinted: boolean;
}

/** The dots in the order of their standing, the best first. */
function ranked(data: PageData, dots: readonly Dot[]): Dot[] {
  const [objective] = data.metrics;
  const cost = ({ row }: Dot): number => signOf(objective) * (objective.values[row] ?? 0);
  return dots.toSorted((a, b) => data.marks[a.row] - data.marks[b.row] || cost(a) - cost(b));
}

/** A binary space partition of the plane, as the archive makes of the whole space. No cell reaches into another level's band. */
export function cellsOf(data: PageData, { columns }: Pick<Pair, 'columns'>, dots: readonly Dot[]): Cell[] {
  const bandsOf = ({ row }: Dot): [number, number][] =>
    columns.map(({ levels, values, range: [, high] }) =>
      levels ? [values[row]! / (high + 1), (values[row]! + 1) / (high + 1)] : [0, 1],
    );
  const groups = new Map<string, Dot[]>();
  for (const dot of dots.toSorted((a, b) => a.row - b.row)) {
    const key = String(bandsOf(dot));
    if (!groups.get(key)?.push(dot)) groups.set(key, [dot]);
  }
  // The cell of one level, or of one step, is as narrow as it can be.
  const widest = columns.map(({ levels, integer, steps, range: [low, high] }) =>
    levels
      ? 1
      : Math.max(WIDEST_TINTED, steps ? 1.01 / (steps.length - 1) : integer ? 1.01 / (high - low) : 0),
  );
  const cells: Cell[] = [];
  for (const group of groups.values()) {
    const partition = new Partition(bandsOf(group[0]));
    for (const { x, y } of group) partition.add([x, y], 0);
    const worstFirst = ranked(data, group).reverse();
    const owners = new Map(worstFirst.map(({ row, x, y }) => [partition.find([x, y]), row]));
    partition.walk((leaf, bounds) => {
      const row = owners.get(leaf)!;
      const isSmall = bounds.every(([from, to], axis) => to - from <= widest[axis]);
      cells.push({ row, bounds: [...bounds], isTinted: isSmall && markOf(data, row) === 'feasible' });
    });
  }
  return cells;
}

/** The trials over two parameters, each in its cell. */
export const terraces: Chart = (data, width) => {
  const pair = pairOf(data, 'terraces');
  const { dots, remarks } = dotsOn(data, pair);
  const [objective] = data.metrics;
  const { shade, key } = shading(
    objective,
    dots.flatMap(({ row }) => (markOf(data, row) === 'feasible' ? objective.values[row]! : [])),
  );
  const fill = ({ row }: { row: number }): string => shade(objective.values[row]!);
  const { marks, entries } = trialMarks(data, ranked(data, dots).reverse(), fill);
  const side = (axis: number, end: number) => (cell: Cell) => cell.bounds[axis][end];
  const chart = plot(`The trials over ${pair.columns.map(({ label }) => label).join(' and ')}`, {
    ...planeOptions(pair, width),
    marks: [
      Plot.rect(cellsOf(data, pair, dots), {
        x1: side(0, 0),
        x2: side(0, 1),
        y1: side(1, 0),
        y2: side(1, 1),
        fill: (cell: Cell) => (cell.isTinted ? fill(cell) : color.paper),
        fillOpacity: 0.45,
        stroke: color.feasible,
        strokeWidth: 0.4,
      }),
      marks,
    ],
  });
  return [
    toolbar(...pair.controls),
    toolbar(legend(...entries), key),
    follow(chart, { click: (_, dot) => dot && showTrial(data, (dot as Dot).row) }),
    ...remarks.map(note),
  ];
};
