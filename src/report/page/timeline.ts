import * as Plot from '@observablehq/plot';
import { legend, toolbar } from './controls.js';
import type { Mark, PageData } from './data.js';
import { formatDuration, formatNumber } from './format.js';
import { describeTrial, markOf } from './rows.js';
import { below, color, extent, plot, tipStyle, type Chart } from './scales.js';

/** With more trials than this, single bars are too thin to see, and they are counted by period instead. */
const MOST_BARS = 600;

const fillOf = (mark: Mark): string => (mark === 'feasible' ? color.accent : color[mark]);

/** When a trial's result came, if it has. */
const endOf = ({ started, durations }: PageData, row: number): number | null =>
  durations[row] === null ? null : started[row]! + durations[row];

function bars(data: PageData, rows: number[], end: number, height: number): Plot.Markish {
  const x1 = (row: number): Date => new Date(data.epoch + data.started[row]!);
  const x2 = (row: number): Date => new Date(data.epoch + (endOf(data, row) ?? end));
  return Plot.ruleY(rows, {
    x1,
    x2,
    y: (row: number) => row,
    stroke: (row: number) => fillOf(markOf(data, row)),
    strokeWidth: Math.max(1.5, Math.min(7, (0.7 * height) / rows.length)),
    // A round cap keeps an evaluation visible however short it was.
    strokeLinecap: 'round',
    title: (row: number) =>
      `${describeTrial(data, row)}\n${endOf(data, row) === null ? 'Waiting for' : 'Took'} ${formatDuration(+x2(row) - +x1(row))}`,
    tip: tipStyle,
  });
}

function counts(data: PageData, rows: number[], width: number): Plot.Markish {
  const x = (row: number): Date => new Date(data.epoch + (endOf(data, row) ?? data.started[row]!));
  const fill = (row: number): string => fillOf(markOf(data, row));
  return Plot.rectY(
    rows,
    Plot.binX<Plot.RectYOptions>({ y: 'count' }, { x, fill, thresholds: Math.floor(width / 14) }),
  );
}

/** When each evaluation ran. */
export const timeline: Chart = (data, width) => {
  const rows = [...data.marks.keys()].filter(
    (row) => data.started[row] !== null && markOf(data, row) !== 'retracted',
  );
  const marks = new Set(rows.map((row) => markOf(data, row)));
  const [start, end] = extent(
    rows.flatMap((row) => [data.started[row]!, endOf(data, row) ?? data.started[row]!]),
  );
  const isDense = rows.length > MOST_BARS;
  const height = Math.min(300, 110 + 10 * rows.length);
  return [
    toolbar(
      legend(
        marks.has('feasible') && ['line', marks.has('infeasible') ? 'Feasible' : 'Complete'],
        marks.has('coarse') && ['line feasible', 'Coarse'],
        marks.has('infeasible') && ['line limit', 'Infeasible'],
        marks.has('failed') && ['line broken', 'Failed'],
        marks.has('pending') && ['line waiting', 'Pending'],
        marks.has('excluded') && ['line waiting', 'Outside the ranges'],
        marks.has('lacking') && ['line waiting', 'Lacks a metric'],
      ),
    ),
    plot('Timeline of the evaluations', {
      width,
      height,
      marginBottom: 56,
      marginRight: 28,
      x: {
        ...below,
        labelOffset: 52,
        label: 'Time (UTC)',
        type: 'utc',
        inset: 6,
        ticks: Math.max(4, width / 130),
        domain: isDense
          ? undefined
          : [start, Math.max(end, start + 10)].map((ms) => new Date(data.epoch + ms)),
      },
      y: {
        label: isDense ? 'Evaluations ended' : 'Trial',
        labelArrow: false,
        grid: true,
        tickSize: 0,
        insetBottom: isDense ? 0 : 8,
        ticks: Math.min(5, rows.length),
        tickFormat: (at: number) => (Number.isInteger(at) ? formatNumber(at) : ''),
      },
      color: { type: 'identity' },
      marks: [
        Plot.frame({ anchor: 'bottom', strokeOpacity: 0.4 }),
        isDense ? counts(data, rows, width) : bars(data, rows, end, height - 84),
      ],
    }),
  ];
};
