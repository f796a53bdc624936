import * as Plot from '@observablehq/plot';
import { thin } from '../../math/samples.js';
import { announce, legend, note, toolbar } from './controls.js';
import type { Mark, PageData, ParameterColumn } from './data.js';
import { formatNumber } from './format.js';
import { limitsOf } from './limits.js';
import { leading } from './model.js';
import { arrange, OFF_SHARE } from './parallel-axes.js';
import { brushBox, follow, type Place, spanBetween } from './pointer.js';
import { markOf, relationOf, rowsMarked } from './rows.js';
import { bestStyle, color, type Drawn, extent, plot, shareOf, valueAxis, type Chart } from './scales.js';
import { ranges, selectionOf } from './selection.js';
import { shading, signOf } from './shading.js';

const MOST_LINES = 300;
const MOST_RESULT_AXES = 6;
/** In pixels: how near to an axis a drag must start, and half the width of its box. */
const BRUSH = { reach: 24, half: 8 };

/** The objectives and the constrained metrics, as further axes. */
function resultAxes({ metrics, best }: PageData, rows: readonly number[]): ParameterColumn[] {
  return metrics
    .filter((metric) => metric.goal || limitsOf(metric).length > 0)
    .slice(0, MOST_RESULT_AXES)
    .flatMap((metric) => {
      const values = thin(rows, 2000).flatMap((row) => metric.values[row] ?? []);
      if (values.length === 0) return [];
      const { domain, type } = valueAxis(
        null,
        values,
        best === undefined ? [] : [metric.values[best]!],
      ).options;
      return [{ ...metric, range: domain, log: type === 'log', integer: false }];
    });
}

/** A parameter's axis, made long enough for trials that lie outside its present range. */
function covering(column: ParameterColumn, rows: readonly number[]): ParameterColumn {
  const values = rows.flatMap((row) => column.values[row] ?? []).filter((value) => !column.log || value > 0);
  return { ...column, range: extent([...column.range, ...values]) };
}

/** Shows each axis's range, and lets a drag along an axis set it. A click on the axis removes it. */
function brush(chart: Drawn, axes: readonly ParameterColumn[], isUpright: boolean): Drawn {
  const [across, along] = isUpright ? [0, 1] : [1, 0];
  const [axisScale, shareScale] = [across, along].map((k) => chart.scale(k === 0 ? 'x' : 'y')!);
  const axisAt = (place: Place): number =>
    axes.findIndex((_, axis) => Math.abs(axisScale.apply(axis) - place[across]) <= BRUSH.reach);
  const box = (axis: number, [from, to]: readonly number[]): [Place, Place] => {
    const corner = (side: number, pixel: number): Place =>
      isUpright ? [axisScale.apply(axis) + side, pixel] : [pixel, axisScale.apply(axis) + side];
    return [corner(-BRUSH.half, from), corner(BRUSH.half, to)];
  };
  axes.forEach((column, axis) => {
    // A range of one level would have no length.
    const margin = column.levels || column.integer ? 0.03 : 0;
    const shares = ranges
      .get(column.key)
      ?.map((edge, end) => shareOf(column, Math.max(edge, column.range[0])) + (end ? margin : -margin));
    if (shares) chart.append(brushBox(box(axis, shares.map(shareScale.apply))));
  });
  const set = (from: Place, to?: Place): void => {
    const column = axes[axisAt(from)];
    const span =
      column &&
      to &&
      spanBetween(
        column,
        [from, to].map((end) => shareScale.invert!(end[along])),
      );
    if (span) ranges.set(column.key, span);
    else if (!ranges.delete(column?.key)) return;
    announce('ranges');
  };
  chart.classList.add(isUpright ? 'upright' : 'boxed');
  return follow(chart, {
    click: (at) => set(at),
    outline: (from, to) => (axisAt(from) < 0 ? undefined : box(axisAt(from), [from[along], to[along]])),
    drop: set,
  });
}

/** Parallel coordinates of the selection, the best trials drawn last, over a faint trace of the others. */
export const parallel: Chart = (data, width) => {
  const [objective] = data.metrics;
  const value = (row: number): number => objective.values[row]!;
  const feasible = rowsMarked(data, 'feasible').sort((a, b) => signOf(objective) * (value(b) - value(a)));
  const measured = [...rowsMarked(data, 'excluded', 'lacking', 'infeasible'), ...feasible];
  const real = [...rowsMarked(data, 'failed').filter((row) => !relationOf(data, row)), ...measured];
  const selection = selectionOf(data);
  const [isReal, isSelected] = [new Set(real), new Set(selection.rows)];
  const group = [
    ...(selection.isNarrowed ? selection.rows.filter((row) => !isReal.has(row)) : []),
    ...real.filter((row) => isSelected.has(row)),
  ];
  const rows = thin(group, MOST_LINES);
  const rest = thin(
    real.filter((row) => !isSelected.has(row)),
    MOST_LINES,
  );

  const { shown, control } = leading('axes', data.ranking);
  const settings = shown.map((index) => covering(data.parameters[index], [...real, ...rows]));
  const axes = [...settings, ...resultAxes(data, measured)];
  const { options, line, rules, labels, isUpright } = arrange(axes, width);
  const vertices = (some: readonly number[]): { row: number; axis: number; share: number }[] =>
    some.flatMap((row) =>
      // The results of a source or a coarse level may lie on another scale.
      (relationOf(data, row) ? settings : axes).flatMap((column, axis) => {
        const at = column.values[row];
        if (at === null && !column.isConditional) return [];
        return [{ row, axis, share: at === null ? OFF_SHARE : shareOf(column, at) }];
      }),
    );
  const best = vertices(isSelected.has(data.best!) ? [data.best!] : []);
  const limits = axes.flatMap((column, axis) =>
    limitsOf(data.metrics.find(({ key }) => key === column.key) ?? {})
      .filter((limit) => limit >= column.range[0] && limit <= column.range[1])
      .map((limit) => ({ axis, share: shareOf(column, limit) })),
  );
  const { shade, key } = shading(objective, feasible.map(value));
  const marks = new Set(rows.map((row) => markOf(data, row)));
  const has = (...some: Mark[]): boolean => some.some((mark) => marks.has(mark));
  key.hidden = !has('feasible');
  const chart = plot('Parallel coordinates of the trials', {
    ...options,
    width,
    color: { type: 'identity' },
    opacity: { type: 'identity' },
    marks: [
      Plot.line(vertices(rest), {
        ...line,
        z: 'row',
        stroke: color.feasible,
        strokeWidth: 1,
        strokeOpacity: 0.15,
      }),
      Plot.line(vertices(rows), {
        ...line,
        z: 'row',
        className: 'lines',
        stroke: ({ row }) =>
          markOf(data, row) === 'feasible' ? shade(value(row)) : color[markOf(data, row)],
        strokeWidth: rest.length > 0 && rows.length < 40 ? 1.6 : 1,
        strokeOpacity: ({ row }) =>
          (markOf(data, row) === 'feasible' ? 0.65 : 0.3) * (rows.length < 40 ? 1.5 : 1),
      }),
      rules,
      Plot.line(best, { ...line, stroke: color.paper, strokeWidth: 6 }),
      Plot.line(best, { ...line, stroke: color.best, strokeWidth: 2.5 }),
      Plot.dot(best, { x: line.x, y: line.y, ...bestStyle, r: 4.5 }),
      Plot.dot(limits, {
        x: line.x,
        y: line.y,
        symbol: 'square',
        r: 3.5,
        fill: color.infeasible,
        stroke: color.paper,
      }),
      labels,
    ],
  });
  return [
    toolbar(
      legend(
        best.length > 0 && ['line winner', 'Best'],
        has('infeasible') && ['line limit', 'Infeasible'],
        has('failed') && ['line broken', 'Failed'],
        has('excluded', 'lacking', 'pending', 'retracted', 'coarse', 'source') && [
          'line waiting',
          'Cannot be the best',
        ],
        limits.length > 0 && ['solid limit', 'Limit'],
      ),
      key,
      ...control,
    ),
    brush(chart, axes, isUpright),
    ...(rows.length < group.length
      ? [note(`A sample of ${MOST_LINES} of these ${formatNumber(group.length)} trials is drawn.`)]
      : []),
  ];
};
