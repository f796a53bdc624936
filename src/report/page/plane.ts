// A chart over two parameters, with the trials on it. Both axes run from 0 to 1.
import * as Plot from '@observablehq/plot';
import { thin } from '../../math/samples.js';
import { chosen, picker } from './controls.js';
import type { PageData, ParameterColumn } from './data.js';
import { formatNumber, shorten, titleOf } from './format.js';
import { describeTrial, markOf, relationOf, rowsMarked } from './rows.js';
import { below, bestStyle, color, formatTick, shareOf, showParameter, ticksOf, tipStyle } from './scales.js';

/** More dots would only hide each other. */
const MOST_DOTS = 1000;

/** The two parameters that the reader has chosen. */
export interface Pair {
  /** Their positions: that of the horizontal axis, then that of the vertical. */
  readonly positions: readonly number[];
  /** Their columns. */
  readonly columns: readonly ParameterColumn[];
  /** The lists that choose them. */
  readonly controls: HTMLElement[];
}

/** A trial's place on the plane. */
export interface Dot {
  /** Its id. */
  readonly row: number;
  /** From 0 to 1. */
  readonly x: number;
  /** Likewise. */
  readonly y: number;
}

/** By default, the most important two that the best design has switched on. */
export function pairOf(data: PageData, name: string): Pair {
  const isOff = (position: number): number =>
    Number(data.parameters[position].values[data.anchor ?? -1] === null);
  const ranked = data.ranking.toSorted((a, b) => isOff(a) - isOff(b));
  const positions: number[] = [];
  const controls = ['across', 'up'].flatMap((side) => {
    const free = ranked.filter((position) => !positions.includes(position));
    const offered = free.toSorted((a, b) => a - b);
    const keys = offered.map((position) => data.parameters[position].key);
    const fallback = offered.indexOf(free[0]);
    positions.push(offered[chosen(`${name}-${side}`, keys, fallback)]);
    const labels = offered.map((position) => shorten(data.parameters[position].label, 40));
    return picker(`${name}-${side}`, side === 'up' ? 'Up' : 'Across', labels, { keys, fallback });
  });
  return { positions, columns: positions.map((position) => data.parameters[position]), controls };
}

/** Where a value lies on an axis. Each level has a band, and lies in the middle of it. */
export function placeOn(column: ParameterColumn, value: number): number {
  return column.levels ? (value + 0.5) / (column.range[1] + 1) : shareOf(column, value);
}

function axisOf(column: ParameterColumn, length: number): Plot.ScaleOptions {
  const labels = new Map(
    ticksOf(column, length / 90).map((at) => [
      placeOn(column, at),
      column.levels ? shorten(showParameter(column, at), 10) : formatTick(at),
    ]),
  );
  return {
    domain: [0, 1],
    label: shorten(titleOf(column), 44),
    labelArrow: false,
    ticks: [...labels.keys()],
    tickFormat: (at: number) => labels.get(at),
  };
}

/** The size and the axes of the chart. */
export function planeOptions({ columns: [across, up] }: Pair, width: number): Plot.PlotOptions {
  const height = Math.min(440, width);
  return {
    width,
    height,
    marginLeft: up.levels ? 84 : 60,
    x: { ...axisOf(across, width), ...below },
    y: axisOf(up, height),
    color: { type: 'identity' },
  };
}

/** The real trials that have a place on the plane, the best among them; and what to say of the others. */
export function dotsOn(data: PageData, { columns: [across, up] }: Pair): { dots: Dot[]; remarks: string[] } {
  const ended = rowsMarked(data, 'feasible', 'infeasible', 'lacking', 'failed').filter(
    (row) => relationOf(data, row) === undefined,
  );
  const placed = ended.filter(
    (row) =>
      across.values[row] !== null &&
      up.values[row] !== null &&
      // A trial outside the ranges, or at another value of a constant, is of no design that is drawn here.
      data.parameters.every(
        ({ values, range: [low, high] }) =>
          values[row] === null || (values[row] >= low && values[row] <= high),
      ),
  );
  const rows = new Set([...placed.filter((row) => row === data.best), ...thin(placed, MOST_DOTS)]);
  const absent = ended.length - placed.length + rowsMarked(data, 'excluded').length;
  return {
    dots: [...rows].map((row) => ({
      row,
      x: placeOn(across, across.values[row]!),
      y: placeOn(up, up.values[row]!),
    })),
    remarks: [
      ...(rows.size < placed.length
        ? [`A sample of the ${formatNumber(placed.length)} trials is drawn.`]
        : []),
      ...(absent > 0
        ? [`Not drawn: ${formatNumber(absent)} outside the space, or with one of the two switched off.`]
        : []),
    ],
  };
}

/** The marks of the trials, and their legend. `fill` colours a feasible one. */
export function trialMarks(
  data: PageData,
  dots: readonly Dot[],
  fill: (dot: Dot) => string,
): { marks: Plot.Markish; entries: ([string, string] | false)[] } {
  const [feasible, infeasible, lacking, failed] = ['feasible', 'infeasible', 'lacking', 'failed'].map(
    (mark) => dots.filter(({ row }) => markOf(data, row) === mark && row !== data.best),
  );
  const best = dots.filter(({ row }) => row === data.best);
  const place = { x: 'x', y: 'y', r: dots.length > 300 ? 2 : 3.5 };
  const halo = { ...place, stroke: color.paper, strokeWidth: place.r + 0.5 };
  return {
    marks: [
      Plot.dot(failed, { ...halo, symbol: 'times' }),
      Plot.dot(failed, { ...place, symbol: 'times', stroke: color.failed }),
      Plot.dot(lacking, { ...place, fill: color.feasible, stroke: color.paper, strokeWidth: 0.8 }),
      Plot.dot(infeasible, { ...place, fill: color.paper, stroke: color.infeasible }),
      Plot.dot(feasible, { ...place, fill, stroke: color.ink, strokeWidth: 0.8 }),
      Plot.dot(best, { ...place, ...bestStyle }),
      Plot.tip(
        dots,
        Plot.pointer({
          x: 'x',
          y: 'y',
          title: ({ row }) => describeTrial(data, row),
          ...tipStyle,
          maxRadius: 9,
        }),
      ),
    ],
    entries: [
      best.length > 0 && ['best', 'Best'],
      feasible.length > 0 && ['ring', infeasible.length > 0 ? 'Feasible' : 'Trial'],
      infeasible.length > 0 && ['infeasible', 'Infeasible'],
      lacking.length > 0 && ['feasible', 'Lacks a metric'],
      failed.length > 0 && ['failed', 'Failed'],
    ],
  };
}
