// The charts of what the surrogate learned. They all follow one choice of metric.
import * as Plot from '@observablehq/plot';
import { chosen, legend, note, picker, toolbar } from './controls.js';
import type { Band, ModelView, PageData, Share } from './data.js';
import { count, formatPercent, shorten, titleOf, withUnit } from './format.js';
import { below, color, plot, tipStyle, valueAxis, type Chart } from './scales.js';

/** How many parameters are shown until the reader asks for all. */
export const LEADING = 12;
/** A smaller share makes no bar that can be seen. */
const VISIBLE = 0.003;

/** The first of many items, with a control that shows the rest. */
export function leading<Item>(
  name: string,
  items: readonly Item[],
): { shown: readonly Item[]; control: HTMLElement[] } {
  if (items.length <= LEADING) return { shown: items, control: [] };
  const keys = ['first', 'all'];
  return {
    shown: chosen(name, keys) === 0 ? items.slice(0, LEADING) : items,
    control: picker(name, 'Parameters', [`The first ${LEADING}`, `All ${items.length}`], { keys }),
  };
}

const keysOf = ({ models, metrics }: PageData): string[] => models.map(({ metric }) => metrics[metric].key);

/** The model that the reader has chosen. */
export function viewOf(data: PageData): ModelView {
  return data.models[chosen('model', keysOf(data))];
}

/** Chooses the metric whose model the other charts show. */
export const modelPicker: Chart = (data) =>
  picker(
    'model',
    'Model of',
    data.models.map(({ metric }) => data.metrics[metric].label),
    { keys: keysOf(data) },
  );

/** A share that the trials cannot support gets no decimals. */
function shareText({ share, reliable }: Pick<Share, 'share' | 'reliable'>): string {
  if (!reliable) return `${Math.round(100 * share)}% ?`;
  return share < 0.001 ? '<0.1%' : formatPercent(Number(share.toFixed(3)));
}

/** Each parameter's share of the variation, as bars. */
export const importance: Chart = (data, width) => {
  const view = viewOf(data);
  if (!view.importance.some(({ share, limit }) => share > 0 || limit?.share))
    return [note('No parameter has shown any effect so far.')];
  const { shown, control } = leading('importance', view.importance);
  const names = shown.map(({ parameter }) =>
    shorten(data.parameters[parameter].label, Math.floor(width / 17)),
  );
  const bars = shown.map((bar, y) => ({ ...bar, y }));
  const [sure, doubtful] = [true, false].map((wanted) => bars.filter(({ reliable }) => reliable === wanted));
  const inLimits = bars.flatMap(({ limit, y }) => (limit ? [{ ...limit, y }] : []));
  const limited = [...new Set(inLimits.map(({ metric }) => data.metrics[metric].label))];
  const rowHeight = (shown.length > 9 ? 25 : 34) + (inLimits.length > 0 ? 12 : 0);
  // Beside a limit's, the objective's bar takes the upper part of the row.
  const band = 0.7 * rowHeight;
  const bar = { y: 'y', insetBottom: inLimits.length > 0 ? band / 2 : 0 };
  const figure = { x: 'share', y: 'y', textAnchor: 'start', dx: 6 } as const;
  const nameLength = Math.floor(width / 30);
  const limitText = (share: (typeof inLimits)[number]): string =>
    limited.length > 1
      ? `${shareText(share)} of ${shorten(data.metrics[share.metric].label, nameLength)}`
      : shareText(share);
  return [
    toolbar(
      legend(
        sure.some(({ alone }) => alone > VISIBLE) && ['solid', 'On its own'],
        sure.some(({ share, alone }) => share - alone > VISIBLE) && ['faint', 'Together with others'],
        doubtful.length > 0 && ['faint unsure', 'Not supported by the trials'],
        limited.length > 0 && [
          'solid limit',
          limited.length > 1 ? 'In a limited metric' : `In ${shorten(limited[0], 40)}, which has a limit`,
        ],
      ),
      ...control,
    ),
    plot(`Importance of each parameter for ${data.metrics[view.metric].label}`, {
      width,
      height: 16 + shown.length * rowHeight,
      marginTop: 8,
      marginBottom: 8,
      marginRight: limited.length > 1 ? 70 + 6.5 * nameLength : 52,
      marginLeft: 16 + 7 * Math.max(...names.map((name) => name.length)),
      x: { axis: null, domain: [0, Math.max(...[...bars, ...inLimits].map(({ share }) => share))] },
      y: {
        type: 'band',
        domain: [...bars.keys()],
        label: null,
        tickSize: 0,
        tickPadding: 8,
        padding: 0.3,
        tickFormat: (i: number) => names[i],
      },
      marks: [
        Plot.barX(sure, { ...bar, x: 'share', fill: color.accent, fillOpacity: 0.3 }),
        Plot.barX(sure, { ...bar, x: 'alone', fill: color.accent }),
        Plot.barX(doubtful, { ...bar, x: 'share', fill: color.unsure, fillOpacity: 0.3 }),
        Plot.text(bars, { ...figure, text: shareText, dy: -bar.insetBottom / 2, fill: color.ink }),
        Plot.barX(inLimits, {
          x: 'share',
          y: 'y',
          insetTop: band / 2 + 2,
          fill: color.infeasible,
          fillOpacity: ({ reliable }) => (reliable ? 1 : 0.4),
        }),
        Plot.text(inLimits, { ...figure, text: limitText, dy: band / 4 + 1, fill: color.infeasible }),
        Plot.ruleX([0], { strokeOpacity: 0.4 }),
      ],
    }),
    ...(view.doubt ? [note(view.doubt)] : []),
  ];
};

/** The prediction for each left-out trial, against its result. */
export const check: Chart = (data, width) => {
  const { metric, leftOut, verdict } = viewOf(data);
  if (leftOut.length === 0) return [note(verdict)];
  const column = data.metrics[metric];
  const axis = valueAxis(
    null,
    leftOut.map(([measured]) => measured),
    [],
  );
  const bands = leftOut.filter(([measured]) => !axis.hides(measured));
  const miss = ([measured, mean]: Band): number => Math.abs(measured - mean);
  // These may be all that the verdict rests on.
  const hidden = leftOut.filter(([measured]) => axis.hides(measured)).sort((a, b) => miss(b) - miss(a));
  const offScale = hidden
    .slice(0, 1)
    .map(([measured, mean]) =>
      note(
        `Off the scale: ${count(hidden.length, 'result')}. ${hidden.length > 1 ? 'The worst predicted' : 'It'} is ${withUnit(measured, column.unit)}, where the model expected ${withUnit(mean, column.unit)}.`,
      ),
    );
  const at = (part: number) => (band: Band) => axis.clamp(band[part]);
  const title = ([measured, mean]: Band): string =>
    `Measured: ${withUnit(measured, column.unit)}\nPredicted: ${withUnit(mean, column.unit)}`;
  const label = (word: string): string => shorten(`${word} ${titleOf(column)}`, Math.floor(width / 7.5));
  return [
    toolbar(legend(['front', 'Trial'], ['whisker', '90% interval'], ['dashed', 'Perfect prediction'])),
    plot(`Predicted against measured ${column.label}`, {
      width,
      height: Math.min(320, width),
      x: {
        ...axis.options,
        ...below,
        label: label('Measured'),
        ticks: axis.options.type === 'log' ? axis.options.ticks : 4,
      },
      y: { ...axis.options, label: label('Predicted') },
      marks: [
        Plot.line(axis.options.domain, {
          x: Plot.identity,
          y: Plot.identity,
          strokeDasharray: '4 4',
          strokeWidth: 1,
        }),
        Plot.ruleX(bands, { x: at(0), y1: at(2), y2: at(3), stroke: color.accent, strokeOpacity: 0.3 }),
        Plot.dot(bands, {
          x: at(0),
          y: at(1),
          r: 2.6,
          fill: color.accent,
          fillOpacity: 0.8,
          title,
          tip: tipStyle,
        }),
      ],
    }),
    note(verdict),
    ...offScale,
  ];
};
