import * as Plot from '@observablehq/plot';
import { thin } from '../../math/samples.js';
import { pickedRow } from './compromise.js';
import { announce, chosen, legend, note, picker, toolbar } from './controls.js';
import type { MetricColumn, ParameterColumn } from './data.js';
import { showTrial } from './details.js';
import { count, titleOf } from './format.js';
import { brushBox, follow, type Place, spanBetween } from './pointer.js';
import { describeTrial, rowsMarked } from './rows.js';
import { below, color, type Drawn, plot, tipStyle, valueAxis, type ValueAxis, type Chart } from './scales.js';
import { ranges, selectionOf } from './selection.js';
import { signOf } from './shading.js';

/** More dots would only hide each other, and slow the page. */
const MOST_DOTS = { front: 1500, others: 1000 };
/** What is not selected stays, faintly. */
const UNSELECTED = 0.18;

/** Shows the ranges of the two objectives as a box, and lets a drag set them. */
function brush(
  chart: Drawn,
  pair: readonly MetricColumn[],
  axes: readonly ValueAxis[],
  open: (row: number) => void,
): Drawn {
  const scales = [chart.scale('x')!, chart.scale('y')!];
  const spans = pair.map(({ key }) => ranges.get(key));
  const corner = (end: number): Place => {
    const [x, y] = axes.map((axis, k) =>
      scales[k].apply(axis.clamp(spans[k]?.[end] ?? axis.options.domain[end])),
    );
    return [x, y];
  };
  if (spans.some(Boolean)) chart.prepend(brushBox([corner(0), corner(1)]));
  chart.classList.add('boxed');
  return follow(chart, {
    click: (_, row) => typeof row === 'number' && open(row),
    outline: (from, to) => [from, to],
    drop(...ends) {
      pair.forEach((metric, k) => {
        const { domain, type } = axes[k].options;
        const column: ParameterColumn = { ...metric, range: domain, log: type === 'log', integer: false };
        const [first, last] = [...scales[k].range!];
        ranges.set(
          metric.key,
          spanBetween(
            column,
            ends.map((end) => (end[k] - first) / (last - first)),
          )!,
        );
      });
      announce('ranges');
    },
  });
}

/** The trials in the plane of two objectives, with the Pareto front picked out. */
export const front: Chart = (data, width) => {
  const objectives = data.metrics.filter((metric) => metric.goal);
  const pairs = objectives.flatMap((first, i) => objectives.slice(i + 1).map((second) => [first, second]));
  const keys = pairs.map((two) => JSON.stringify(two.map(({ key }) => key)));
  const pair = pairs[chosen('front', keys)];
  const [across, up] = pair.map(
    ({ values }) =>
      (row: number) =>
        values[row]!,
  );
  const onFront = new Set(data.front);
  const hasBoth = (row: number): boolean => pair.every(({ values }) => values[row] !== null);
  const others = (['feasible', 'infeasible'] as const).map((mark) =>
    rowsMarked(data, mark).filter((row) => !onFront.has(row) && hasBoth(row)),
  );
  const rows = thin(
    data.front.toSorted((a, b) => signOf(pair[0]) * (across(a) - across(b))),
    MOST_DOTS.front,
  );
  const [x, y] = [across, up].map((value, i) =>
    valueAxis(
      `${titleOf(pair[i])}, ${pair[i].goal === 'maximize' ? 'higher' : 'lower'} is better`,
      [...thin(others[0], MOST_DOTS.others), ...rows].map(value),
      rows.map(value),
    ),
  );
  const isInside = (row: number): boolean => hasBoth(row) && !x.hides(across(row)) && !y.hides(up(row));
  const [feasible, infeasible] = others.map((some) => thin(some.filter(isInside), MOST_DOTS.others));
  const baseline = [data.baseline ?? []].flat().filter(isInside);
  const picked = [pickedRow(data) ?? []].flat();
  const selected = new Set(selectionOf(data).rows);
  const place = { x: across, y: up };
  const dot = { ...place, opacity: (row: number) => (selected.has(row) ? 1 : UNSELECTED) };
  const chart = plot(`Pareto front of ${pair[0].label} and ${pair[1].label}`, {
    width,
    height: width < 500 ? 300 : 400,
    x: { ...x.options, ...below, ticks: width < 500 ? 4 : x.options.ticks },
    y: y.options,
    opacity: { type: 'identity' },
    marks: [
      Plot.dot(infeasible, { ...dot, r: 3, stroke: color.infeasible, strokeWidth: 1.2 }),
      Plot.dot(feasible, { ...dot, r: 3, fill: color.feasible, fillOpacity: 0.75 }),
      // In a projection of three or more objectives, the front is no longer a staircase.
      pairs.length === 1
        ? Plot.line(rows, { ...place, curve: 'step-after', stroke: color.accent, strokeOpacity: 0.6 })
        : null,
      Plot.dot(rows, {
        ...dot,
        r: rows.length > 150 ? 2.5 : 4.5,
        fill: color.accent,
        stroke: color.paper,
        strokeWidth: 0.8,
      }),
      Plot.dot(baseline, { ...place, r: 7, stroke: color.ink }),
      Plot.dot(picked, { ...place, r: 7, symbol: 'diamond', fill: color.ink, stroke: color.paper }),
      Plot.tip(
        [...feasible, ...infeasible, ...rows],
        Plot.pointer({
          ...place,
          title: (row: number) => describeTrial(data, row),
          ...tipStyle,
          maxRadius: 16,
        }),
      ),
    ],
  });
  const hidden = others.flat().filter((row) => !isInside(row)).length;
  const isSample =
    feasible.length + infeasible.length + hidden + rows.length < others.flat().length + onFront.size;
  return [
    toolbar(
      legend(
        ['front', 'On the front'],
        feasible.length > 0 && ['feasible', 'Dominated'],
        infeasible.length > 0 && ['infeasible', 'Infeasible'],
        baseline.length > 0 && ['ring', `Trial ${baseline[0]}, for comparison`],
        picked.length > 0 && ['diamond', 'Picked below'],
      ),
      ...picker(
        'front',
        'Objectives',
        pairs.map(([first, second]) => `${first.label} and ${second.label}`),
        { keys },
      ),
    ),
    brush(chart, pair, [x, y], (row) => showTrial(data, row)),
    ...(hidden > 0 ? [note(`Off the scale, and not drawn: ${count(hidden, 'trial')}.`)] : []),
    ...(isSample ? [note('The dots are a sample. A box selects every trial in it, drawn or not.')] : []),
  ];
};
