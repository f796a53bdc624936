import * as Plot from '@observablehq/plot';
import { element, legend, toolbar } from './controls.js';
import type { Band, Stretch } from './data.js';
import { shorten, titleOf, withUnit } from './format.js';
import { breachText, limitsOf } from './limits.js';
import { leading, viewOf } from './model.js';
import {
  bestStyle,
  color,
  extent,
  formatTick,
  plot,
  showParameter,
  ticksOf,
  tipStyle,
  valueAxis,
  type Chart,
} from './scales.js';

/** The model along each parameter, with its 90% interval. */
export const slices: Chart = (data, width) => {
  const view = viewOf(data);
  const metric = data.metrics[view.metric];
  const { shown, control } = leading('slices', view.slices);
  const bands = shown.flatMap((slice) => slice.bands);
  const centre = data.best === undefined ? null : metric.values[data.best];
  // One axis for all, so that a flat slice looks flat. It follows the means: wide bands may run off it.
  const means = bands.map(([, mean]) => mean);
  const [least, greatest] = extent(means);
  const reach = (greatest - least) / 2 || Infinity;
  const edges = bands.flatMap(([, , low, high]) => [
    Math.max(low, least - reach),
    Math.min(high, greatest + reach),
  ]);
  const axis = valueAxis(null, [...means, ...edges], [...(centre === null ? [] : [centre]), ...means]);
  const limits = limitsOf(metric).filter((limit) => !axis.hides(limit));
  const targets = metric.target === undefined || axis.hides(metric.target) ? [] : [metric.target];
  const most = Math.max(1, Math.floor(width / 235));
  const columns = Math.ceil(shown.length / Math.ceil(shown.length / most));
  const panelWidth = Math.min(480, Math.floor((width - 12 * (columns - 1)) / columns));

  const panels = shown.map(({ parameter, trial, isAside, through, bands, barred, candidates }) => {
    const column = data.parameters[parameter];
    const x = ([at]: Band): number => at;
    const [y, y1, y2] = [1, 2, 3].map((part) => (band: Band) => axis.clamp(band[part]));
    const isDiscrete = column.levels || ((column.integer || column.steps) && bands.length < 12);
    const offered = candidates && bands.filter(([at]) => candidates.includes(at));
    const ticks = ticksOf(column, panelWidth / 75);
    const title = ([at, mean, low, high]: Band): string =>
      `${shorten(showParameter(column, at, 4), 40)}: ${withUnit(mean, metric.unit, 4)}\n90%: ${withUnit(low, '', 4)} to ${withUnit(high, '', 4)}`;
    const domain = column.levels ? [-0.5, column.range[1] + 0.5] : column.range;
    const edge = (end: 0 | 1) => (stretch: Stretch) =>
      stretch[end] ?? (column.levels ? bands.at(-end)![0] + end - 0.5 : bands.at(-end)![0]);
    const broken = [...new Set(barred.map(([, , limited]) => breachText(data.metrics[limited])))];
    const chart = plot(`${metric.label} against ${column.label}`, {
      width: panelWidth,
      height: 165,
      marginTop: 10,
      marginBottom: 26,
      marginLeft: 52,
      marginRight: 14,
      x: {
        label: null,
        type: column.log ? 'log' : 'linear',
        domain,
        ticks,
        inset: column.levels ? 0 : 6,
        tickSize: 4,
        tickFormat: (at: number) =>
          column.levels
            ? shorten(
                showParameter(column, at),
                Math.max(3, Math.floor((panelWidth - 60) / ticks.length / 6.5)),
              )
            : formatTick(at),
      },
      y: { ...axis.options, ticks: axis.options.type === 'log' ? axis.options.ticks : 4 },
      marks: [
        Plot.rect(bands.length > 0 ? barred : [], {
          x1: edge(0),
          x2: edge(1),
          fill: color.infeasible,
          fillOpacity: 0.16,
          className: 'barred',
        }),
        Plot.frame({ anchor: 'bottom', strokeOpacity: 0.4 }),
        isDiscrete
          ? [
              Plot.ruleX(bands, { x, y1, y2, stroke: color.accent, strokeOpacity: 0.25, strokeWidth: 10 }),
              Plot.dot(bands, {
                x,
                y,
                r: 3.5,
                ...(offered ? { fill: color.paper, stroke: color.accent } : { fill: color.accent }),
              }),
            ]
          : [
              Plot.areaY(bands, { x, y1, y2, fill: color.accent, fillOpacity: 0.18 }),
              Plot.line(bands, { x, y, stroke: color.accent, strokeWidth: 2 }),
            ],
        offered ? Plot.dot(offered, { x, y, r: 3.5, fill: color.accent }) : null,
        Plot.ruleY(limits, { stroke: color.infeasible, strokeDasharray: '4 4' }),
        Plot.ruleY(targets, { stroke: color.excluded, strokeDasharray: '4 4' }),
        centre === null || isAside ? null : Plot.dot([[through, centre]], { ...bestStyle, r: 4.5 }),
        Plot.tip(bands, Plot.pointerX({ x, y, title, ...tipStyle })),
      ],
    });
    const panel = element(
      'figure',
      '',
      element('figcaption', '', titleOf(column) + (isAside ? `, through trial ${trial}` : '')),
      chart,
      ...(broken.length > 0 ? [element('p', 'breach', `Shaded: ${broken.join('; ')}`)] : []),
    );
    panel.style.width = `${panelWidth}px`;
    return panel;
  });
  return [
    toolbar(
      legend(
        ['line', `Predicted ${shorten(titleOf(metric), 50)}`],
        ['faint', '90% interval'],
        shown.some(({ candidates }) => candidates?.length) && ['front', 'Candidate'],
        centre !== null && shown.some(({ isAside }) => !isAside) && ['best', 'Best trial'],
        shown.some(({ barred }) => barred.length > 0) && ['faint limit', 'Predicted to break a limit'],
        targets.length > 0 && ['dashed', 'Target'],
        limits.length > 0 && ['dashed limit', 'Limit'],
      ),
      ...control,
    ),
    element('div', 'panels', ...panels),
  ];
};
