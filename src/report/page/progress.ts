import * as Plot from '@observablehq/plot';
import { quantile, thin } from '../../math/samples.js';
import { chosen, legend, note, picker, toolbar } from './controls.js';
import { count, formatNumber, titleOf } from './format.js';
import {
  below,
  bestStyle,
  color,
  describeTrial,
  markOf,
  plot,
  tipStyle,
  valueAxis,
  type Chart,
  type ValueAxis,
} from './scales.js';

/** More dots would only hide each other, and slow the page. */
const MOST_DOTS = 2000;
const MOST_FAILURES = 200;

/** An axis on which the line of records can be read. A search's far shots would press it flat. */
function focusedAxis(label: string, values: readonly number[], records: readonly number[]): ValueAxis {
  const best = records.slice(-1);
  const whole = valueAxis(label, values, best);
  if (whole.options.type === 'log' || records.length < 2) return whole;
  const gap = (value: number): number => Math.abs(value - best[0]);
  const usual = quantile(values.map(gap), 0.6);
  // Only a start that is out of all proportion is left off the chart.
  const start = records.find((value) => gap(value) <= 20 * Math.max(usual, Math.abs(best[0])))!;
  const reach = Math.max(2 * usual, 1.3 * gap(start));
  const near = values.filter((value) => gap(value) <= reach);
  return reach > 0 ? valueAxis(label, near, [...near, start, ...best]) : whole;
}

/** The best so far against the number of evaluations. */
export const progress: Chart = (data, width) => {
  const objectives = data.metrics.filter((metric) => metric.goal);
  const objective = objectives[chosen('progress', objectives.length)];
  const sign = objective.goal === 'maximize' ? -1 : 1;
  const points = data.order.map((row, i) => ({
    row,
    at: i + 1,
    value: objective.values[row]!,
    mark: markOf(data, row),
  }));
  type Point = (typeof points)[number];
  const records: Point[] = [];
  for (const point of points) {
    if (point.mark === 'feasible' && !(sign * (point.value - (records.at(-1)?.value ?? NaN)) >= 0))
      records.push(point);
  }
  // Failures are sampled apart, so that a rare one is never dropped.
  const failed = thin(
    points.filter(({ mark }) => mark === 'failed'),
    MOST_FAILURES,
  );
  const dots = thin(
    points.filter(({ mark }) => mark !== 'failed'),
    MOST_DOTS,
  );
  const [feasible, infeasible, excluded] = ['feasible', 'infeasible', 'excluded'].map((mark) =>
    dots.filter((point) => point.mark === mark),
  );
  const measured = [...feasible, ...infeasible, ...excluded];
  const best = records.slice(-1);
  const baseline = points.filter(
    ({ row, mark }) => row === data.baseline && row !== data.best && mark !== 'failed',
  );
  const axis = focusedAxis(
    titleOf(objective),
    measured.map(({ value }) => value),
    records.map(({ value }) => value),
  );
  const place = { x: 'at', y: (point: Point) => axis.clamp(point.value) };
  const symbol = (point: Point): string => (axis.hides(point.value) ? 'triangle' : 'circle');
  const r = points.length > 500 ? 1.8 : 3;
  const title = (point: Point): string => describeTrial(data, point.row);
  const chart = plot(`Best ${objective.label} so far against evaluations`, {
    width,
    height: measured.length === 0 ? 100 : width < 500 ? 270 : 320,
    marginTop: failed.length > 0 ? 44 : 28,
    x: {
      ...below,
      label: 'Evaluations',
      domain: [0, points.length + 0.5],
      ticks: Math.min(points.length + 0.5, width / 90),
      tickFormat: (at: number) => (Number.isInteger(at) ? formatNumber(at) : ''),
    },
    y: measured.length === 0 ? { axis: null } : { ...axis.options, label: null },
    marks: [
      Plot.frame({ anchor: 'bottom', strokeOpacity: 0.4 }),
      measured.length > 0
        ? Plot.text([axis.options.label], {
            frameAnchor: 'top-left',
            dx: -58,
            dy: failed.length > 0 ? -40 : -24,
          })
        : null,
      Plot.ruleY(
        baseline.filter(({ value }) => !axis.hides(value)),
        { y: 'value', strokeDasharray: '4 4' },
      ),
      Plot.dot(excluded, { ...place, r, symbol, stroke: color.excluded, strokeWidth: 1 }),
      Plot.dot(infeasible, { ...place, r, symbol, stroke: color.infeasible, strokeWidth: 1.2 }),
      Plot.dot(feasible, { ...place, r, symbol, fill: color.feasible, fillOpacity: 0.75 }),
      Plot.dot(failed, {
        x: 'at',
        frameAnchor: 'top',
        dy: -12,
        r: 3.5,
        symbol: 'times',
        stroke: color.failed,
        title,
        tip: tipStyle,
      }),
      Plot.line(
        [
          ...records.filter(({ value }) => !axis.hides(value)),
          ...best.map((point) => ({ ...point, at: points.length })),
        ],
        {
          ...place,
          curve: 'step-after',
          stroke: color.accent,
          strokeWidth: 2.2,
        },
      ),
      Plot.dot(best, { ...place, ...bestStyle }),
      Plot.tip([...measured, ...best], Plot.pointer({ ...place, title, ...tipStyle, maxRadius: 12 })),
    ],
  });
  const shown = measured.length + failed.length;
  return [
    toolbar(
      legend(
        records.length > 0 && ['line', 'Best so far'],
        records.length > 0 && ['best', 'Best'],
        feasible.length > 0 && ['feasible', infeasible.length > 0 ? 'Feasible' : 'Trial'],
        infeasible.length > 0 && ['infeasible', 'Infeasible'],
        excluded.length > 0 && ['excluded', 'Outside the ranges'],
        failed.length > 0 && ['failed', 'Failed'],
        baseline.some(({ value }) => !axis.hides(value)) && [
          'dashed',
          `Trial ${baseline[0].row}, for comparison`,
        ],
        measured.some((point) => axis.hides(point.value)) && ['beyond', 'Off the scale'],
      ),
      ...picker(
        'progress',
        'Objective',
        objectives.map((metric) => metric.label),
      ),
    ),
    chart,
    ...(shown < points.length
      ? [
          note(
            `The line follows all ${count(points.length, 'evaluation')}; the dots are a sample of ${formatNumber(shown)}.`,
          ),
        ]
      : []),
  ];
};
