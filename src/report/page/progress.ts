import * as Plot from '@observablehq/plot';
import { quantile, thin } from '../../math/samples.js';
import { chosen, legend, note, picker, toolbar } from './controls.js';
import type { Mark, PageData } from './data.js';
import { showTrial } from './details.js';
import { count, formatNumber, titleOf } from './format.js';
import { follow } from './pointer.js';
import { describeTrial, isImported, markOf, rowsMarked } from './rows.js';
import { below, bestStyle, color, plot, tipStyle, valueAxis, type Chart, type ValueAxis } from './scales.js';
import { signOf } from './shading.js';

/** More dots would only hide each other, and slow the page. */
const MOST_DOTS = 2000;
/** Failures and coarse trials are sampled apart, so that a rare one is never dropped. */
const MOST_ON_EDGE = 200;

interface Point {
  readonly row: number;
  readonly at: number;
  readonly value: number;
  readonly mark: Mark;
}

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

/** Where each trial lies along the chart: at its id, or with a fidelity at what had been spent with it. */
function placesOf({ costs, marks }: PageData): number[] {
  let spent = 0;
  return costs?.map((cost) => (spent += cost)) ?? [...marks.keys()];
}

/** The best so far, trial by trial. */
export const progress: Chart = (data, width) => {
  const objectives = data.metrics.filter((metric) => metric.goal);
  const keys = objectives.map(({ key }) => key);
  const objective = objectives[chosen('progress', keys)];
  const places = placesOf(data);
  const points = rowsMarked(data, 'feasible', 'infeasible', 'excluded', 'lacking', 'coarse', 'failed').map(
    (row): Point => ({ row, at: places[row], value: objective.values[row]!, mark: markOf(data, row) }),
  );
  const records: Point[] = [];
  for (const point of points) {
    if (
      point.mark === 'feasible' &&
      !(signOf(objective) * (point.value - (records.at(-1)?.value ?? NaN)) >= 0)
    )
      records.push(point);
  }
  // A coarse result may lie on another scale, so it gets no height.
  const [failed, coarse] = ['failed', 'coarse'].map((wanted) =>
    thin(
      points.filter(({ mark }) => mark === wanted),
      MOST_ON_EDGE,
    ),
  );
  const valued = points.filter(({ mark, value }) => mark !== 'failed' && mark !== 'coarse' && value !== null);
  const measured = thin(valued, MOST_DOTS);
  const [feasible, infeasible, excluded, lacking] = ['feasible', 'infeasible', 'excluded', 'lacking'].map(
    (mark) => measured.filter((point) => point.mark === mark),
  );
  // Of equal results, the study's best is the one that ended first.
  const best = records
    .slice(-1)
    .map((last) => (objective === objectives[0] && valued.find(({ row }) => row === data.best)) || last);
  const axis = focusedAxis(
    titleOf(objective),
    measured.map(({ value }) => value),
    records.map(({ value }) => value),
  );
  const baseline = valued.filter(
    ({ row, value }) => row === data.baseline && row !== data.best && !axis.hides(value),
  );
  const place = { x: 'at', y: (point: Point) => axis.clamp(point.value) };
  const symbol = ({ row, value }: Point): string =>
    axis.hides(value) ? 'triangle' : isImported(data, row) ? 'square' : 'circle';
  const dot = { ...place, symbol, r: points.length > 500 ? 1.8 : 3 };
  const symbols = new Set(measured.map(symbol));
  const [first, last] = [data.costs ? 0 : points[0].at, points[points.length - 1].at];
  // Changes with no trial between them share a line.
  const changes = [...new Set(data.revisions)].map((trials) => ({
    at: Math.max(first - (data.costs ? 0 : 0.5), Math.min(last, places[trials - 1]) + (data.costs ? 0 : 0.5)),
    text: data.revisions.flatMap((other, k) => (other === trials ? k + 1 : [])).join(', '),
  }));
  const edge = { x: 'at', frameAnchor: 'top', dy: -12 } as const;
  const hasEdge = failed.length + coarse.length > 0;
  const title = (point: Point): string => describeTrial(data, point.row);
  const chart = plot(`Best ${objective.label} so far against ${data.costs ? 'cost' : 'trials'}`, {
    width,
    height: measured.length === 0 ? 100 : width < 500 ? 270 : 320,
    marginTop: hasEdge ? 44 : 28,
    x: {
      ...below,
      label: data.costs ? 'Cost' : 'Trial',
      domain: data.costs ? [0, last || 1] : [first - 0.5, last + 0.5],
      inset: 8,
      ticks: data.costs ? width / 90 : Math.max(1, Math.min(last - first, width / 90)),
      tickFormat: (at: number) => (data.costs || Number.isInteger(at) ? formatNumber(at) : ''),
    },
    y: measured.length === 0 ? { axis: null } : { ...axis.options, label: null },
    marks: [
      Plot.frame({ anchor: 'bottom', strokeOpacity: 0.4 }),
      measured.length > 0
        ? Plot.text([axis.options.label], { frameAnchor: 'top-left', dx: -58, dy: hasEdge ? -40 : -24 })
        : null,
      Plot.ruleX(changes, { x: 'at', stroke: color.change, strokeWidth: 1.5, className: 'changes' }),
      Plot.text(changes, {
        x: 'at',
        text: 'text',
        frameAnchor: 'bottom',
        textAnchor: 'start',
        dx: 4,
        dy: -4,
        fill: color.change,
        fontWeight: 700,
      }),
      Plot.ruleY(baseline, { y: 'value', strokeDasharray: '4 4' }),
      Plot.dot([...excluded, ...lacking], { ...dot, stroke: color.excluded, strokeWidth: 1 }),
      Plot.dot(infeasible, { ...dot, stroke: color.infeasible, strokeWidth: 1.2 }),
      Plot.dot(feasible, { ...dot, fill: color.feasible, fillOpacity: 0.75 }),
      Plot.text(coarse, { ...edge, dy: -18, text: () => '|', fill: color.coarse, className: 'coarse' }),
      Plot.dot(failed, { ...edge, r: 3.5, symbol: 'times', stroke: color.failed }),
      Plot.line(
        [
          ...records.filter(({ value }) => !axis.hides(value)),
          ...best.map((point) => ({ ...point, at: last })),
        ],
        {
          ...place,
          curve: 'step-after',
          stroke: color.accent,
          strokeWidth: 2.2,
        },
      ),
      Plot.dot(best, { ...place, ...bestStyle }),
      Plot.tip(
        [...measured, ...best, ...failed, ...coarse],
        Plot.pointer({
          x: 'at',
          y: (point: Point) =>
            point.mark === 'failed' || point.mark === 'coarse' ? axis.options.domain[1] : place.y(point),
          title,
          ...tipStyle,
          maxRadius: 18,
        }),
      ),
    ],
  });
  const unvalued = points.filter(
    ({ mark, value }) => mark !== 'failed' && mark !== 'coarse' && value === null,
  ).length;
  const shown = measured.length + failed.length + coarse.length;
  return [
    toolbar(
      legend(
        records.length > 0 && ['line', 'Best so far'],
        records.length > 0 && ['best', 'Best'],
        feasible.length > 0 && ['feasible', infeasible.length > 0 ? 'Feasible' : 'Trial'],
        infeasible.length > 0 && ['infeasible', 'Infeasible'],
        excluded.length > 0 && ['excluded', 'Outside the ranges'],
        lacking.length > 0 && ['excluded', 'Lacks a metric'],
        symbols.has('square') && ['square feasible', 'Imported'],
        coarse.length > 0 && ['tick feasible', 'Coarse'],
        failed.length > 0 && ['failed', 'Failed'],
        baseline.length > 0 && ['dashed', `Trial ${baseline[0].row}, for comparison`],
        changes.length > 0 && ['tick change', 'The question changed'],
        symbols.has('triangle') && ['beyond', 'Off the scale'],
      ),
      ...picker(
        'progress',
        'Objective',
        objectives.map((metric) => metric.label),
        { keys },
      ),
    ),
    follow(chart, { click: (_, point) => point && showTrial(data, (point as Point).row) }),
    ...(unvalued > 0
      ? [note(`Not drawn: ${count(unvalued, 'trial')} with no value of ${objective.label}.`)]
      : []),
    ...(shown + unvalued < points.length
      ? [
          note(
            `The line follows all ${count(points.length, 'evaluation')}; the dots are a sample of ${formatNumber(shown)}.`,
          ),
        ]
      : []),
  ];
};
