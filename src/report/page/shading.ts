// Colours for results. They go by rank, so that every shade is used however skewed the values are.
import { element } from './controls.js';
import type { MetricColumn } from './data.js';
import { digitsFor, formatNumber, round, shorten, titleOf } from './format.js';

const SHADES = 7;

/** A metric's values in bands. The best band gets the strongest shade. */
export interface Shading {
  /** The values at which one band gives way to the next, the best first. */
  readonly edges: readonly number[];
  /** The colour of the band that begins at each edge, after that of the best band. */
  readonly colors: readonly string[];
  /** The colour of a value. */
  shade(value: number): string;
  /** The colours with their edges, to show beside a chart. */
  readonly key: HTMLElement;
}

/** 1 where lower is better, -1 where higher is. */
export function signOf({ goal }: Pick<MetricColumn, 'goal'>): number {
  return goal === 'maximize' ? -1 : 1;
}

/** Bands that each hold about as many of `values`. */
export function shading(metric: MetricColumn, values: readonly number[]): Shading {
  const sign = signOf(metric);
  const sorted = values.toSorted((a, b) => sign * (a - b));
  const exact = Array.from(
    { length: SHADES - 1 },
    (_, i) => sorted[Math.floor(((i + 1) * sorted.length) / SHADES)] ?? 0,
  );
  const [low, high] = [exact[0], exact[exact.length - 1]].sort((a, b) => a - b);
  const digits = low < high ? digitsFor({ low, high }, 3) : 4;
  const edges = [...new Set(exact.map((edge) => round(edge, digits)))];
  const colors = [0, ...edges].map(
    (_, band) => `var(--shade-${Math.round((band * (SHADES - 1)) / edges.length)})`,
  );
  const bands = colors.flatMap((color, band) => {
    const swatch = element('i', '');
    swatch.style.background = color;
    return band === 0 ? [swatch] : [formatNumber(edges[band - 1], digits), swatch];
  });
  const key = element('div', 'ramp', `${shorten(titleOf(metric), 40)}:`, element('span', '', ...bands));
  key.hidden = values.length === 0;
  return {
    edges,
    colors,
    key,
    shade: (value) => colors[edges.filter((edge) => sign * (value - edge) > 0).length],
  };
}
