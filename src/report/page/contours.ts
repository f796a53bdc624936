// The model over any two parameters, with the trials, the limits and the requirements.
import * as Plot from '@observablehq/plot';
import { clamp } from '../../math/clamp.js';
import { quantile } from '../../math/samples.js';
import { GridScale } from '../../space/scale.js';
import { announce, chosen, legend, note, picker, toolbar } from './controls.js';
import type { MetricColumn, PageData } from './data.js';
import { heldCodes, hold, isMoved, modelsOf, predictablesOf } from './design.js';
import { showTrial } from './details.js';
import { digitsFor, round, shorten } from './format.js';
import { breachText, excessOf, limitsOf } from './limits.js';
import { type Dot, dotsOn, type Pair, pairOf, placeOn, planeOptions, trialMarks } from './plane.js';
import { follow } from './pointer.js';
import { labelPlaces, patterns, region } from './regions.js';
import { rowsMarked } from './rows.js';
import { color, extent, plot, type Chart } from './scales.js';
import { shading, signOf } from './shading.js';
import { codeAt, over, surfaceOf } from './surface.js';

/** The model counts as unsure where its interval is wider than this share of the span of the values. */
const UNSURE_WIDTH = 0.5;
/** The points along a side of the plane. An interval costs a solve, and so gets fewer. */
const SIDE = { means: 33, intervals: 11 };
/** In pixels: half the width of a limit's name. */
const LABEL_ROOM = 110;

/** The width that holds nine in ten of a metric's real results, or of the values on the plane if that is more. */
function spanOf(data: PageData, metric: MetricColumn, means: readonly number[]): number {
  const results = rowsMarked(data, 'feasible', 'infeasible').flatMap((row) => metric.values[row] ?? []);
  return Math.max(...[results, means].map((values) => quantile(values, 0.95) - quantile(values, 0.05) || 0));
}

/** Moves the design to the nearest allowed values at a place on the plane. */
function moveTo(data: PageData, { positions, columns }: Pair, shares: readonly number[]): void {
  if (shares.some((share) => share < 0 || share > 1)) return;
  const codes = heldCodes(data);
  positions.forEach((position, k) => {
    const parameter = modelsOf(data).space.parameters[position];
    const { scale } = parameter;
    const code = codeAt(columns[k], shares[k]);
    codes[position] =
      scale instanceof GridScale ? scale.decode(scale.encode(code)) : round(code, digitsFor(parameter, 3));
  });
  hold(data, codes);
  announce('design');
}

/** Filled contours of one metric. Where any limit is predicted to break, they are hatched. */
export const contours: Chart = (data, width) => {
  const { space } = modelsOf(data);
  const pair = pairOf(data, 'contours');
  const known = predictablesOf(data);
  const keys = known.map(({ metric }) => metric.key);
  const { metric, model } = known[chosen('contours', keys)];
  const controls = toolbar(
    ...picker(
      'contours',
      'Model of',
      known.map((one) => one.metric.label),
      { keys },
    ),
    ...pair.controls,
  );
  const held = heldCodes(data);
  const surface = surfaceOf(space, held, pair, SIDE.means);
  const means = over(surface, (x) => model.mean(x));
  const barred = surface.excesses.map((excess, i) => (Number.isFinite(means[i]) ? excess : 1));
  const isAllowed = barred.map((excess) => !(excess > 0));
  const allowed = means.filter((_, i) => isAllowed[i]);
  if (allowed.length === 0) {
    const advice = 'Choose other parameters, or move the settings under What if.';
    return [
      controls,
      note(`With the others as they are set, no area of this plane obeys the requirements. ${advice}`),
    ];
  }

  // The strongest shade is for the best, which may be the nearest to a target.
  const { target } = metric;
  const drawn = (mean: number): number => (target === undefined ? mean : Math.abs(mean - target));
  const label = target === undefined ? metric.label : `${metric.label}, off its target by`;
  const { edges, colors, key } = shading({ ...metric, label }, allowed.map(drawn));
  const [least, greatest] = extent(allowed);
  const sign = signOf(metric);
  const costs = means.map((mean) => sign * drawn(mean));
  const widest = UNSURE_WIDTH * spanOf(data, metric, allowed);
  const rough = surfaceOf(space, held, pair, SIDE.intervals);
  const widths = over(rough, (x) => model.estimate(x).interval).map(([low, high]) => high - low);
  const limits = known
    .filter((one) => limitsOf(one.metric).length > 0)
    .map((one) => {
      const excesses = over(surface, (x) => excessOf(one.metric, one.model.mean(x)));
      return {
        text: breachText(one.metric),
        excesses,
        isBroken: excesses.map((excess, i) => excess > 0 && isAllowed[i]),
      };
    })
    .filter(({ isBroken }) => isBroken.includes(true));
  const labels = labelPlaces(
    surface,
    limits.map(({ isBroken }) => isBroken),
  );

  const off = space.switchedOff(held).filter((position) => pair.positions.includes(position));
  const setting =
    isMoved() && off.length === 0
      ? [pair.positions.map((position, k) => placeOn(pair.columns[k], held[position]))]
      : [];
  const { dots, remarks } = dotsOn(data, pair);
  const { marks, entries } = trialMarks(data, dots, () => color.paper);
  const chart = plot(
    `Contours of ${metric.label} over ${pair.columns.map(({ label }) => label).join(' and ')}`,
    {
      ...planeOptions(pair, width),
      marks: [
        patterns,
        Plot.frame({ fill: colors[0] }),
        edges.map((edge, k) =>
          region(surface, costs, sign * edge, {
            fill: colors[k + 1],
            stroke: color.paper,
            'stroke-width': 0.5,
          }),
        ),
        region(rough, widths, widest, { fill: 'url(#stipple)' }),
        limits.map(({ excesses }) =>
          region(surface, excesses, 0, {
            class: 'barred',
            fill: 'url(#hatch)',
            stroke: color.infeasible,
            'stroke-width': 2,
          }),
        ),
        region(surface, barred, 0, { fill: color.paper, stroke: color.excluded }),
        Plot.text(labels, {
          x: ({ x }) => clamp(x, LABEL_ROOM / width, 1 - LABEL_ROOM / width),
          y: 'y',
          text: (_, k) => shorten(limits[k].text, 36),
          fontWeight: 600,
          fill: color.ink,
          stroke: color.paper,
          strokeWidth: 5,
        }),
        marks,
        Plot.dot(setting, { r: 7, symbol: 'diamond', fill: color.ink, stroke: color.paper, strokeWidth: 2 }),
      ],
    },
  );
  const click = (at: readonly number[], dot: unknown): void =>
    dot
      ? showTrial(data, (dot as Dot).row)
      : moveTo(
          data,
          pair,
          (['x', 'y'] as const).map((axis, k) => chart.scale(axis)!.invert!(at[k])),
        );
  const isPoor = data.models.some((view) => data.metrics[view.metric] === metric && view.quality === 'poor');
  const notes = [
    isPoor && 'This model fits poorly: do not rely on its contours.',
    least === greatest && `The model expects the same ${metric.label} all over this plane.`,
    ...off.map(
      (position) =>
        `${data.parameters[position].label} is switched off at these settings, and has no effect while it is.`,
    ),
    surface.isCoupled && 'The other parameters make up for these two, as the requirements demand.',
    space.varying.length > 2 &&
      'The trials are drawn whatever their other settings, so their results need not match the colours.',
    ...remarks,
  ];
  return [
    controls,
    toolbar(
      legend(
        ...entries,
        setting.length > 0 && ['diamond', 'What if'],
        limits.length > 0 && ['hatched limit', 'Predicted to break a limit'],
        widths.some((one, i) => one > widest && !(rough.excesses[i] > 0)) && [
          'stippled',
          'The model is unsure',
        ],
        isAllowed.includes(false) && ['square excluded', 'Not allowed'],
      ),
      key,
    ),
    follow(chart, { click }),
    note(notes.filter(Boolean).join(' ')),
  ];
};
