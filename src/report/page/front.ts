import * as Plot from '@observablehq/plot';
import { thin } from '../../math/samples.js';
import { chosen, legend, picker, toolbar } from './controls.js';
import { titleOf } from './format.js';
import { below, color, describeTrial, markOf, plot, tipStyle, valueAxis, type Chart } from './scales.js';

/** The trials in the plane of two objectives, with the Pareto front picked out. */
export const front: Chart = (data, width) => {
  const objectives = data.metrics.filter((metric) => metric.goal);
  const pairs = objectives.flatMap((first, i) => objectives.slice(i + 1).map((second) => [first, second]));
  const pair = pairs[chosen('front', pairs.length)];
  const onFront = new Set(data.front);
  const [feasible, infeasible] = ['feasible', 'infeasible'].map((mark) =>
    thin(
      data.order.filter((row) => markOf(data, row) === mark && !onFront.has(row)),
      1000,
    ),
  );
  const [across, up] = pair.map(
    ({ values }) =>
      (row: number) =>
        values[row]!,
  );
  const sign = pair[0].goal === 'maximize' ? -1 : 1;
  const rows = thin(
    data.front.toSorted((a, b) => sign * (across(a) - across(b))),
    1500,
  );
  const baseline = data.order.filter((row) => row === data.baseline && markOf(data, row) !== 'failed');
  const all = [...feasible, ...infeasible, ...rows];
  const [x, y] = [across, up].map((value, i) =>
    valueAxis(
      `${titleOf(pair[i])}, ${pair[i].goal === 'maximize' ? 'higher' : 'lower'} is better`,
      [...feasible, ...rows].map(value),
      rows.map(value),
    ),
  );
  const place = { x: across, y: up };
  const inside = (some: readonly number[]): number[] =>
    some.filter((row) => !x.hides(across(row)) && !y.hides(up(row)));
  return [
    toolbar(
      legend(
        ['front', 'On the front'],
        feasible.length > 0 && ['feasible', 'Dominated'],
        infeasible.length > 0 && ['infeasible', 'Infeasible'],
        inside(baseline).length > 0 && ['ring', `Trial ${baseline[0]}, for comparison`],
      ),
      ...picker(
        'front',
        'Objectives',
        pairs.map(([first, second]) => `${first.label} and ${second.label}`),
      ),
    ),
    plot(`Pareto front of ${pair[0].label} and ${pair[1].label}`, {
      width,
      height: width < 500 ? 300 : 400,
      x: { ...x.options, ...below, ticks: width < 500 ? 4 : x.options.ticks },
      y: y.options,
      marks: [
        Plot.dot(inside(infeasible), { ...place, r: 3, stroke: color.infeasible, strokeWidth: 1.2 }),
        Plot.dot(inside(feasible), { ...place, r: 3, fill: color.feasible, fillOpacity: 0.75 }),
        // In a projection of three or more objectives, the front is no longer a staircase.
        pairs.length === 1 ? Plot.line(rows, { ...place, curve: 'step-after', stroke: color.accent }) : null,
        Plot.dot(rows, {
          ...place,
          r: rows.length > 150 ? 2.5 : 4.5,
          fill: color.accent,
          stroke: color.paper,
          strokeWidth: 0.8,
        }),
        Plot.dot(inside(baseline), { ...place, r: 7, stroke: color.ink }),
        Plot.tip(
          inside(all),
          Plot.pointer({
            ...place,
            title: (row: number) => describeTrial(data, row),
            ...tipStyle,
            maxRadius: 16,
          }),
        ),
      ],
    }),
  ];
};
