import * as Plot from '@observablehq/plot';
import { chosen, legend, note, picker, toolbar } from './controls.js';
import type { ParameterColumn } from './data.js';
import { formatNumber, shorten, titleOf } from './format.js';
import { leading } from './model.js';
import {
  color,
  formatTick,
  markOf,
  plot,
  sample,
  shading,
  shareOf,
  ticksOf,
  valueAxis,
  type Chart,
} from './scales.js';

const MOST_LINES = 400;

/** Parallel coordinates. The axes are stacked, which leaves room for long names and for narrow screens. */
export const parallel: Chart = (data, width) => {
  const [objective] = data.metrics;
  const value = (row: number): number => objective.values[row]!;
  const sign = objective.goal === 'maximize' ? -1 : 1;
  const [feasible, infeasible, failed] = ['feasible', 'infeasible', 'failed'].map((mark) =>
    data.order.filter((row) => markOf(data, row) === mark),
  );
  feasible.sort((a, b) => sign * (value(a) - value(b)));
  const groups = Object.entries({
    All: [...failed, ...infeasible, ...feasible.toReversed()],
    'The best tenth': feasible.slice(0, Math.ceil(feasible.length / 10)).reverse(),
    'The Pareto front': data.metrics[1]?.goal ? data.front : [],
    Infeasible: infeasible,
    Failed: failed,
  }).filter(([, rows]) => rows.length > 0);
  if (groups.length === 0) return [note('No trial lies within the present ranges.')];
  const [, group] = groups[chosen('parallel', groups.length)];
  const rows = sample(group, MOST_LINES);

  const { shown, control } = leading('axes', data.ranking);
  const results = data.metrics.filter((metric) => metric.goal || metric.limits.length > 0).slice(0, 6);
  const axes: ParameterColumn[] = [
    ...shown.map((index) => data.parameters[index]),
    ...results.flatMap((metric) => {
      const values = sample([...feasible, ...infeasible], 2000).flatMap((row) => metric.values[row] ?? []);
      if (values.length === 0) return [];
      const { domain, type } = valueAxis(
        null,
        values,
        data.best === undefined ? [] : [metric.values[data.best]!],
      ).options;
      return [{ ...metric, range: domain, log: type === 'log', integer: false }];
    }),
  ];
  const vertices = (some: readonly number[]): { row: number; axis: number; share: number }[] =>
    some.flatMap((row) =>
      axes.flatMap((column, axis) =>
        column.values[row] === null ? [] : [{ row, axis, share: shareOf(column, column.values[row]) }],
      ),
    );
  const ticks = axes.flatMap((column, axis) => {
    const values = ticksOf(column, width / 130);
    return values.map((at) => ({
      axis,
      share: shareOf(column, at),
      text: column.levels
        ? shorten(column.levels[at], Math.floor(width / values.length / 9))
        : formatTick(at),
    }));
  });
  const { shade, key } = shading(data, feasible.map(value));
  const stroke = ({ row }: { row: number }): string =>
    markOf(data, row) === 'feasible' ? shade(value(row)) : color[markOf(data, row)];
  const line = { x: 'share', y: 'axis', z: 'row', curve: 'monotone-y' } as const;
  const best = vertices(data.best === undefined ? [] : [data.best]);
  const halo = { stroke: color.paper, strokeWidth: 4, fill: color.ink };
  const anchored = (textAnchor: 'start' | 'middle' | 'end'): Plot.Markish =>
    Plot.text(
      ticks.filter(({ share }) => (share < 0.03 ? 'start' : share > 0.97 ? 'end' : 'middle') === textAnchor),
      { x: 'share', y: 'axis', text: 'text', dy: 11, fontSize: 11, textAnchor, ...halo },
    );
  const isWide = width > 600;
  const names = axes.map((column) => shorten(titleOf(column), isWide ? 32 : 44));
  return [
    toolbar(
      key,
      legend(
        best.length > 0 && ['line winner', 'Best'],
        infeasible.length > 0 && ['line limit', 'Infeasible'],
        failed.length > 0 && ['line broken', 'Failed'],
      ),
      ...picker(
        'parallel',
        'Trials',
        groups.map(([name]) => name),
      ),
      ...control,
    ),
    plot('Parallel coordinates of the trials', {
      width,
      height: 48 + 54 * (axes.length - 1),
      marginTop: 24,
      marginBottom: 24,
      marginRight: 8,
      marginLeft: isWide ? 24 + 7 * Math.max(...names.map((name) => name.length)) : 8,
      x: { axis: null, domain: [0, 1] },
      y: { axis: null, type: 'point', padding: 0, domain: [...axes.keys()] },
      color: { type: 'identity' },
      marks: [
        Plot.line(vertices(rows), {
          ...line,
          stroke,
          strokeWidth: 1,
          strokeOpacity: ({ row }) =>
            (markOf(data, row) === 'feasible' ? 0.65 : 0.3) * (rows.length < 40 ? 1.5 : 1),
        }),
        Plot.ruleY([...axes.keys()], { strokeOpacity: 0.7 }),
        Plot.line(best, { ...line, stroke: color.paper, strokeWidth: 6 }),
        Plot.line(best, { ...line, stroke: color.best, strokeWidth: 3, marker: 'circle' }),
        [anchored('start'), anchored('middle'), anchored('end')],
        Plot.text(names, {
          y: (_, axis) => axis,
          text: Plot.identity,
          frameAnchor: 'left',
          ...halo,
          fontWeight: 600,
          ...(isWide ? { textAnchor: 'end', dx: -14 } : { dy: -11 }),
        }),
      ],
    }),
    ...(rows.length < group.length
      ? [note(`A sample of ${MOST_LINES} of these ${formatNumber(group.length)} trials is drawn.`)]
      : []),
  ];
};
