// The axes of the parallel coordinates: side by side, or stacked on a narrow screen.
import * as Plot from '@observablehq/plot';
import type { ParameterColumn } from './data.js';
import { shorten, titleOf } from './format.js';
import { color, formatTick, shareOf, showParameter, ticksOf } from './scales.js';

/** Axes stand side by side where each can have this many pixels, and are stacked otherwise. */
const UPRIGHT_SPACING = 64;

/** Where the lines of a switched-off parameter gather: apart from its axis, before the start. */
export const OFF_SHARE = -0.14;

const halo = { stroke: color.paper, strokeWidth: 4, fill: color.ink };

/** Where the axes go. */
export interface Arrangement {
  /** Whether the axes stand side by side, and are not stacked. */
  readonly isUpright: boolean;
  /** The size and the scales. */
  readonly options: Plot.PlotOptions;
  /** The channels of a trial's line. */
  readonly line: Plot.LineOptions;
  /** The axes. */
  readonly rules: Plot.Markish;
  /** Their names and ticks. */
  readonly labels: Plot.Markish;
}

function ticksAlong(
  axes: readonly ParameterColumn[],
  count: number,
  room: (ticks: number) => number,
): { axis: number; share: number; text: string }[] {
  return axes.flatMap((column, axis) => [
    ...(column.isConditional ? [{ axis, share: OFF_SHARE, text: '(off)' }] : []),
    ...ticksOf(column, count).map((at, _, all) => ({
      axis,
      share: shareOf(column, at),
      text: column.levels
        ? shorten(showParameter(column, at), Math.floor(room(all.length) / 7))
        : formatTick(at),
    })),
  ]);
}

/** The shares that are drawn. */
function spanOf(axes: readonly ParameterColumn[]): [number, number] {
  return [axes.some(({ isConditional }) => isConditional) ? OFF_SHARE : 0, 1];
}

function upright(axes: readonly ParameterColumn[], width: number): Arrangement {
  const spacing = width / axes.length;
  const room = Math.floor(spacing / 7);
  // A long name without spaces is broken where its words meet.
  const wrap = (column: ParameterColumn): string => {
    const lines = [''];
    for (const word of column.label.split(/(?<=[ _-])|(?<=[a-z])(?=[A-Z\d])/)) {
      if (
        lines[lines.length - 1] &&
        lines[lines.length - 1].length + word.trim().length > room &&
        lines.length < 3
      )
        lines.push('');
      lines[lines.length - 1] += word;
    }
    return [...lines, ...(column.unit ? [`(${column.unit})`] : [])]
      .map((line) => shorten(line.trim(), room))
      .join('\n');
  };
  const names = axes.map(wrap);
  const marginTop = 20 + 14 * Math.max(...names.map((name) => name.split('\n').length));
  return {
    isUpright: true,
    options: {
      height: 300 + marginTop,
      marginTop,
      marginBottom: 12,
      marginLeft: 0,
      marginRight: 0,
      x: { axis: null, type: 'point', domain: [...axes.keys()] },
      y: { axis: null, domain: spanOf(axes) },
    },
    line: { x: 'axis', y: 'share', curve: 'monotone-x' },
    rules: Plot.ruleX([...axes.keys()], { y1: 0, y2: 1, strokeOpacity: 0.7 }),
    labels: [
      Plot.text(
        ticksAlong(axes, 4, () => spacing - 8),
        { x: 'axis', y: 'share', text: 'text', dx: -7, textAnchor: 'end', fontSize: 11, ...halo },
      ),
      Plot.text(names, {
        x: (_, axis) => axis,
        text: Plot.identity,
        frameAnchor: 'top',
        lineAnchor: 'bottom',
        dy: -16,
        lineHeight: 1.2,
        fontSize: 11.5,
        fill: color.ink,
      }),
    ],
  };
}

function stacked(axes: readonly ParameterColumn[], width: number): Arrangement {
  const ticks = ticksAlong(axes, width / 100, (count) => (0.8 * width) / count);
  const anchored = (textAnchor: 'start' | 'middle' | 'end'): Plot.Markish =>
    Plot.text(
      ticks.filter(({ share }) => (share < 0.03 ? 'start' : share > 0.97 ? 'end' : 'middle') === textAnchor),
      { x: 'share', y: 'axis', text: 'text', dy: 12, fontSize: 11, textAnchor, ...halo },
    );
  const names = axes.map((column) => shorten(titleOf(column), Math.floor(width / 9)));
  return {
    isUpright: false,
    options: {
      height: 48 + 64 * (axes.length - 1),
      marginTop: 24,
      marginBottom: 24,
      marginLeft: 8,
      marginRight: 8,
      x: { axis: null, domain: spanOf(axes) },
      y: { axis: null, type: 'point', padding: 0, domain: [...axes.keys()] },
    },
    line: { x: 'share', y: 'axis', curve: 'monotone-y' },
    rules: Plot.ruleY([...axes.keys()], { x1: 0, x2: 1, strokeOpacity: 0.7 }),
    labels: [
      anchored('start'),
      anchored('middle'),
      anchored('end'),
      Plot.text(names, {
        y: (_, axis) => axis,
        text: Plot.identity,
        frameAnchor: 'left',
        dy: -13,
        fontWeight: 600,
        ...halo,
      }),
    ],
  };
}

/** The arrangement that fits a width. */
export function arrange(axes: readonly ParameterColumn[], width: number): Arrangement {
  return (width >= 560 && width / axes.length >= UPRIGHT_SPACING ? upright : stacked)(axes, width);
}
