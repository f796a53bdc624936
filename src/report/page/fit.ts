// Measured against simulated values, and the residuals.
import * as Plot from '@observablehq/plot';
import { thin } from '../../math/samples.js';
import { chosen, element, legend, note, picker, toolbar } from './controls.js';
import type { SeriesView } from './data.js';
import { formatNumber, shorten, titleOf, withUnit } from './format.js';
import { below, type Chart, color, extent, formatTick, plot, tipStyle } from './scales.js';

/** The length of a part: two weeks of hours. */
const PART = 336;
/** An overview averages over a multiple of this, which leaves no beat against a daily cycle in hourly data. */
const CYCLE = 24;
const MOST_STRETCHES = 400;
/** A series up to this long is not averaged, since few means would be left. */
const LONGEST_WHOLE = 1500;
const MOST_DOTS = 2000;
/** Narrower than this, the two lower charts stand one above the other. */
const TWO_COLUMNS = 840;
const COLUMN_GAP = 40;

/** A reading, or the mean of several. NaN stands for a gap, and breaks a line. */
interface Point {
  readonly at: number;
  readonly measured: number;
  readonly simulated: number;
  readonly residual: number;
}

function pointsOf({ length, measured, simulated }: SeriesView): Point[] {
  const stride = length / measured.length;
  return measured.map((value, i) => ({
    at: Math.round((i + 0.5) * stride + 0.5),
    measured: value ?? NaN,
    simulated: simulated[i] ?? NaN,
    residual: (value ?? NaN) - (simulated[i] ?? NaN),
  }));
}

function chunks(points: readonly Point[], size: number): Point[][] {
  return Array.from({ length: Math.ceil(points.length / size) }, (_, k) =>
    points.slice(k * size, (k + 1) * size),
  );
}

const isRead = ({ residual }: Point): boolean => !Number.isNaN(residual);

function average(points: readonly Point[]): Point {
  const used = points.some(isRead) ? points.filter(isRead) : points;
  const mean = (key: keyof Point): number => used.reduce((sum, point) => sum + point[key], 0) / used.length;
  return {
    at: Math.round(mean('at')),
    measured: mean('measured'),
    simulated: mean('simulated'),
    residual: mean('residual'),
  };
}

/** Every value is shown: in a fit, the outliers are what matters. */
function axisOver(
  label: string,
  values: readonly number[],
): Plot.ScaleOptions & { domain: [number, number] } {
  const [low, high] = extent(values.filter(Number.isFinite));
  const margin = 0.05 * (high - low) || 0.05 * Math.abs(low) || 1;
  const domain: [number, number] = [low - margin, high + margin];
  return {
    label: shorten(label, 44),
    labelArrow: false,
    domain,
    tickFormat: formatTick,
    ticks: 5,
    tickSize: 0,
    grid: true,
  };
}

const bothValues = (points: readonly Point[]): number[] =>
  points.flatMap(({ measured, simulated }) => [measured, simulated]);

function describe({ unit }: SeriesView, { at, measured, simulated, residual }: Point): string {
  const lines = Object.entries({ Measured: measured, Simulated: simulated, Residual: residual });
  return [
    `Reading ${formatNumber(at)}`,
    ...lines.map(([word, value]) => `${word}: ${Number.isNaN(value) ? 'none' : withUnit(value, unit)}`),
  ].join('\n');
}

function alongReadings(points: readonly Point[], width: number): Plot.ScaleOptions {
  const [first, last] = [points[0].at, points[points.length - 1].at];
  return {
    ...below,
    label: 'Reading',
    domain: [first - 0.5, last + 0.5],
    ticks: Math.min(points.length, width / 80),
    tickFormat: (at: number) => (Number.isInteger(at) ? formatNumber(at) : ''),
  };
}

function course(view: SeriesView, points: readonly Point[], width: number): Element {
  const r = points.length > 60 ? 1.8 : 3.5;
  return plot(`Measured and simulated ${view.label}`, {
    width,
    height: 280,
    x: alongReadings(points, width),
    y: axisOver(titleOf(view), bothValues(points)),
    marks: [
      Plot.line(points, { x: 'at', y: 'simulated', stroke: color.accent, strokeWidth: 1.5 }),
      Plot.dot(points, { x: 'at', y: 'measured', r, fill: color.ink, fillOpacity: 0.75 }),
      Plot.tip(
        points,
        Plot.pointerX({
          x: 'at',
          y: 'simulated',
          title: (point: Point) => describe(view, point),
          ...tipStyle,
        }),
      ),
    ],
  });
}

function residuals(view: SeriesView, points: readonly Point[], width: number): Element {
  const read = points.filter(isRead);
  return plot(`Residuals of ${view.label}`, {
    width,
    height: 260,
    x: alongReadings(points, width),
    y: axisOver(titleOf({ ...view, label: 'Measured less simulated' }), [
      0,
      ...read.map(({ residual }) => residual),
    ]),
    marks: [
      Plot.ruleX(read, {
        x: 'at',
        y: 'residual',
        stroke: color.accent,
        strokeWidth: Math.max(1, Math.min(8, width / points.length / 2)),
      }),
      Plot.ruleY([0], { strokeOpacity: 0.6 }),
    ],
  });
}

function parity(view: SeriesView, points: readonly Point[], width: number): Element {
  const read = points.filter(isRead);
  // A stride in step with a daily cycle would show some hours only, so the sample is even in the measured value.
  const dots = [
    ...thin(
      read.toSorted((a, b) => b.measured - a.measured),
      MOST_DOTS,
    ),
  ];
  const axis = (label: string): ReturnType<typeof axisOver> =>
    axisOver(titleOf({ ...view, label }), bothValues(read));
  const isCrowded = dots.length > 100;
  return plot(`Simulated against measured ${view.label}`, {
    width,
    height: 260,
    x: { ...axis('Measured'), ...below, ticks: 4 },
    y: axis('Simulated'),
    marks: [
      Plot.line(axis('').domain, {
        x: Plot.identity,
        y: Plot.identity,
        strokeDasharray: '4 4',
        strokeWidth: 1,
      }),
      Plot.dot(dots, {
        x: 'measured',
        y: 'simulated',
        r: isCrowded ? 1.6 : 3,
        fill: color.accent,
        fillOpacity: isCrowded ? 0.4 : 0.8,
      }),
    ],
  });
}

/** One series as a whole, or a part of it reading by reading. */
export const fit: Chart = (data, width) => {
  const labels = data.series.map(({ label }) => label);
  const view = data.series[chosen('series', labels)];
  const all = pointsOf(view);
  const parts = all.length > PART ? chunks(all, PART) : [];
  const spans = [
    'All',
    ...parts.map((points) => `${formatNumber(points[0].at)} to ${formatNumber(points.at(-1)!.at)}`),
  ];
  const part: Point[] | undefined = parts[chosen('part', spans) - 1];
  const size =
    part || all.length <= LONGEST_WHOLE ? 1 : CYCLE * Math.ceil(all.length / MOST_STRETCHES / CYCLE);
  const drawn = chunks(part ?? all, size).map(average);
  const each = Math.round(((part ?? all).length / drawn.length) * (view.length / all.length));
  const half = width < TWO_COLUMNS ? width : (width - COLUMN_GAP) / 2;
  const lower = (part ?? all).some(isRead)
    ? [residuals(view, drawn, half), parity(view, part ?? all, half)]
    : [];
  return [
    toolbar(
      legend(['reading', 'Measured'], ['line', 'Simulated']),
      ...picker('series', 'Series', labels),
      ...picker('part', 'Readings', spans),
    ),
    course(view, drawn, width),
    element('div', 'columns', ...lower.map((chart) => element('div', '', chart))),
    ...(each > 1
      ? [
          note(
            `Along the readings, each point is the mean of ${formatNumber(each)}.${part ? '' : ' Choose a part to look closer.'}`,
          ),
        ]
      : []),
  ];
};
