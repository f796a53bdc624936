// Axes and colours that every chart shares.
import * as Plot from '@observablehq/plot';
import { thin } from '../../math/samples.js';
import type { PageData, ParameterColumn } from './data.js';
import { digitsFor, formatNumber, shorten } from './format.js';

/** Draws one part of the report at a given width, in the section whose id is `place`. */
export type Chart = (data: PageData, width: number, place: string) => Element[];

/** The style sheet's colours, which follow the light or dark setting. */
export const color = {
  accent: 'var(--accent)',
  best: 'var(--best)',
  change: 'var(--change)',
  ink: 'var(--ink)',
  paper: 'var(--paper)',
  feasible: 'var(--dot)',
  infeasible: 'var(--warn)',
  excluded: 'var(--muted)',
  lacking: 'var(--muted)',
  coarse: 'var(--dot)',
  source: 'var(--dot)',
  failed: 'var(--bad)',
  pending: 'var(--muted)',
  retracted: 'var(--muted)',
  unsure: 'var(--muted)',
};

/** The look of a tooltip. */
export const tipStyle = { fill: color.paper, stroke: 'var(--dot)', lineWidth: 40 };
/** The look of the best trial's dot. */
export const bestStyle = { r: 5.5, fill: color.best, stroke: color.paper, strokeWidth: 1.5 };

/** A chart, with its scales and the datum that is pointed at. */
export type Drawn = SVGSVGElement & Plot.Plot;

/** A chart with the report's margins, and a description for screen readers. */
export function plot(description: string, options: Plot.PlotOptions): Drawn {
  // The ticks of a narrow range far from zero have many digits, and need room for them.
  const [low, high] = options.y?.tickFormat === formatTick ? [...options.y.domain!] : [];
  const room = low === undefined ? 0 : 7.5 * digitsFor({ low, high }, 2) + 32;
  const chart = Plot.plot({
    className: 'chart',
    marginBottom: 42,
    marginTop: 28,
    ...options,
    marginLeft: Math.max(options.marginLeft ?? 60, room),
  });
  chart.setAttribute('role', 'img');
  chart.setAttribute('aria-label', description);
  return chart as Drawn;
}

/** The least and the greatest value. */
export function extent(values: readonly number[]): [number, number] {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 13 });

/** A tick's label, shortened for large numbers. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  return size >= 1e5 && size < 1e12 ? compact.format(value) : formatNumber(value, 13);
}

/** An axis for a metric's values. */
export interface ValueAxis {
  /** The scale to give to Plot. */
  readonly options: Plot.ScaleOptions & { domain: [number, number] };
  /** Moves a value that lies beyond the axis to its edge. */
  readonly clamp: (value: number) => number;
  /** Whether a value lies beyond the axis. */
  readonly hides: (value: number) => boolean;
}

/**
 * An axis that shows the bulk of `values` and all of `essential`: logarithmic where they span orders of
 * magnitude, and cut short where a few would flatten the rest.
 */
export function valueAxis(
  label: string | null,
  values: readonly number[],
  essential: readonly number[] = [],
): ValueAxis {
  const sorted = Float64Array.from(values.length > 0 ? values : [...essential, 0]).sort();
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const log = sorted[0] > 0 && essential.every((value) => value > 0) && at(0.9) > 200 * at(0.02);
  const [to, from] = log ? [Math.log10, (power: number) => 10 ** power] : [Number, Number];
  const [first, last] = [to(at(0.15)), to(at(0.85))];
  const [near, far] = extent([first, last, ...essential.map(to)]);
  const reach = 3 * (far - near) || Infinity;
  const kept = Array.from(sorted, to).filter((value) => value >= near - reach && value <= far + reach);
  const [low, high] = extent([...kept, near, far]).map((edge) => Math.max(-1e307, Math.min(1e307, edge)));
  const margin = 0.04 * (high - low) || 0.05 * Math.abs(low) || 1;
  const domain: [number, number] = [from(low - margin), from(high + margin)];
  const ticks = log && high - low > 2.5 ? { ticks: decades(low - margin, high + margin) } : { ticks: 5 };
  return {
    options: {
      label: label && shorten(label, 50),
      labelArrow: false,
      type: log ? 'log' : 'linear',
      domain,
      tickFormat: formatTick,
      tickSize: 0,
      tickPadding: 6,
      grid: true,
      ...ticks,
    },
    clamp: (value) => Math.max(domain[0], Math.min(domain[1], value)),
    hides: (value) => value < domain[0] || value > domain[1],
  };
}

function decades(low: number, high: number, count = 6): number[] {
  const step = Math.ceil((high - low) / count);
  const ticks = [];
  for (let power = Math.ceil(low / step) * step; power <= high; power += step)
    ticks.push(Number(`1e${power}`));
  return ticks;
}

/** Puts the title of a horizontal axis beneath its middle. */
export const below = { labelAnchor: 'center', labelOffset: 38, labelArrow: false } as const;

/** A parameter's value as text, and a dash where it is switched off. */
export function showParameter(column: ParameterColumn, value: number | null, digits = 5): string {
  const [low, high] = column.range;
  if (value === null) return '–';
  return column.levels ? String(column.levels[value]) : formatNumber(value, digitsFor({ low, high }, digits));
}

/** Where a value lies in its parameter's range, from 0 to 1. */
export function shareOf({ range: [low, high], log }: ParameterColumn, value: number): number {
  const share = log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
  return Math.max(0, Math.min(1, share || 0));
}

/** The inverse of `shareOf`. */
export function valueAt({ range: [low, high], log }: ParameterColumn, share: number): number {
  return log ? low * (high / low) ** share : low * (1 - share) + high * share;
}

/** The ends of rising values, and as many between them as stay `gap` of the range apart. */
function spaced(column: ParameterColumn, values: readonly number[], gap: number): number[] {
  const kept = [values[0]];
  for (const value of values.slice(1, -1)) {
    const share = shareOf(column, value);
    if (share - shareOf(column, kept[kept.length - 1]) >= gap && 1 - share >= gap) kept.push(value);
  }
  return [...kept, values[values.length - 1]];
}

/** A few values worth a tick on a parameter's axis. */
export function ticksOf(column: ParameterColumn, count: number): number[] {
  const [low, high] = column.range;
  if (column.levels) {
    const positions = [...column.levels.keys()].slice(0, high + 1);
    return positions.length > 8 ? [...thin(positions, Math.ceil(count))] : positions;
  }
  if (column.steps) return spaced(column, column.steps, 1 / (1.5 * count));
  if (column.log && high > 100 * low) return decades(Math.log10(low), Math.log10(high), count + 1);
  if (column.log && high > 4 * low) {
    const first = 10 ** Math.floor(Math.log10(low));
    const rounded = [1, 2, 5, 10, 20, 50, 100, 200, 500].map((factor) => factor * first);
    return rounded.filter((value) => value >= low && value <= high);
  }
  const rough = (high - low) / (digitsFor({ low, high }, 0) > 3 ? 1 : count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(
    column.integer ? 1 : 0,
    power * ([1, 2, 5].find((factor) => factor * power >= 0.8 * rough) ?? 10),
  );
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}
