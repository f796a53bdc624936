// Settings to move, and what the models predict there.
import { messageOf } from '../../core/errors.js';
import type { Parameter } from '../../space/parameter.js';
import { GridScale } from '../../space/scale.js';
import { digitsToPart } from '../../study/insight/fit/display.js';
import type { Estimate } from '../../surrogates/gaussian-process/estimate.js';
import { announce, button, dropDown, element, note, numberField, rowHeading, table } from './controls.js';
import type { MetricColumn, PageData, ParameterColumn } from './data.js';
import { heldCodes, hold, isMoved, modelsOf, predictablesOf, settled } from './design.js';
import { digitsFor, formatNumber, round, shorten, titleOf } from './format.js';
import { breaks, limitsOf, limitText } from './limits.js';
import { markOf, rowsMarked } from './rows.js';
import { type Chart, extent, shareOf, showParameter, valueAt } from './scales.js';

/** A slider has this many steps, unless its parameter has fewer. */
const STEPS = 200;
/** The digits of a slider's values: enough for every step to differ. */
const SLID_DIGITS = 4;
/** A prediction is shown with the digits that its interval calls for, within these. */
const DIGITS = { least: 4, most: 6 };

/** By position, why what is typed for a parameter cannot be used. */
const mistakes = new Map<number, string>();

/** A slider with a field beside it. Each follows the other. */
function numberControls(
  parameter: Parameter,
  column: ParameterColumn,
  code: number,
  id: string,
  set: (code: number | string) => void,
): HTMLInputElement[] {
  const { scale } = parameter;
  const levels = scale instanceof GridScale && scale.steps.count <= STEPS ? scale.steps : undefined;
  const slider = Object.assign(element('input', ''), {
    id: `${id}-slider`,
    type: 'range',
    max: String(levels ? levels.count - 1 : STEPS),
    ariaLabel: titleOf(column),
  });
  const place = (value: number): void => {
    slider.value = String(levels ? levels.nearest(value) : Math.round(STEPS * shareOf(column, value)));
    slider.ariaValueText = showParameter(column, value);
  };
  const field = numberField(id, titleOf(column), code, (value) => {
    if (Number.isNaN(value)) return set(`${column.label}: give a number.`);
    try {
      const typed = parameter.codeOf(value);
      place(typed);
      set(typed);
    } catch (error) {
      set(messageOf(error).replace(`params.${parameter.name}`, () => column.label));
    }
  });
  slider.oninput = () => {
    const step = slider.valueAsNumber;
    const near = round(valueAt(column, step / STEPS), digitsFor(parameter, SLID_DIGITS));
    const value = levels
      ? levels.at(step)
      : scale instanceof GridScale
        ? scale.decode(scale.encode(near))
        : Math.max(parameter.low, Math.min(parameter.high, near));
    [field.value, slider.ariaValueText] = [String(value), showParameter(column, value)];
    set(value);
  };
  place(code);
  return [slider, field];
}

/** A control for each parameter that varies. */
export const settings: Chart = (data) => {
  const { space } = modelsOf(data);
  const codes = heldCodes(data);
  mistakes.clear();
  const reset = button(
    'what-if-reset',
    `Back to ${data.best === undefined ? 'the latest result' : 'the best design'}`,
    () => {
      hold(data);
      announce('design');
    },
  );
  const rows = space.varying.map((parameter) => {
    const position = space.parameters.indexOf(parameter);
    const [column, id] = [data.parameters[position], `set-${position}`];
    const set = (code: number | string): void => {
      mistakes.delete(position);
      if (typeof code === 'string') mistakes.set(position, code);
      else hold(data, ((codes[position] = code), codes));
      showSwitches();
      announce('settings', reset);
    };
    const options = parameter.listed?.slice(0, parameter.high + 1).map((level) => shorten(String(level), 60));
    const list = options && dropDown(id, options, codes[position]);
    const controls = list
      ? [Object.assign(list, { onchange: () => set(list.selectedIndex) })]
      : numberControls(parameter, column, codes[position], id, set);
    const label = Object.assign(
      element('label', '', `${column.label} `, element('small', '', column.unit ?? '')),
      { htmlFor: id },
    );
    return { position, controls, row: element('div', 'setting', label, ...controls) };
  });
  const showSwitches = (): void => {
    const off = space.switchedOff(codes);
    for (const { position, controls, row } of rows) {
      row.classList.toggle('off', off.includes(position));
      if (off.includes(position)) mistakes.delete(position);
      for (const control of controls) control.disabled = off.includes(position);
    }
  };
  showSwitches();
  const form = element('div', 'settings scroll', ...rows.map(({ row }) => row));
  // The contours take a moment, so they wait until a slider is let go.
  form.onchange = () => announce('design', reset);
  return [form, element('p', 'note', reset)];
};

/** Whether a limit holds, by where the prediction and its interval lie. Each verdict comes with its tone. */
export function verdictOn(metric: MetricColumn, { mean, interval: [low, high] }: Estimate): [string, string] {
  const { min = -Infinity, max = Infinity } = metric;
  if (!Number.isFinite(mean)) return ['Not known', ''];
  if (low >= min && high <= max) return ['Holds', 'good'];
  if (high < min || low > max) return ['Broken', 'bad'];
  return breaks(metric, mean) ? ['Probably broken', 'bad'] : ['May not hold', 'doubtful'];
}

function predictionRow(
  data: PageData,
  metric: MetricColumn,
  estimate: Estimate,
  hasLimits: boolean,
): HTMLElement {
  const { mean, interval } = estimate;
  const digits = Math.max(DIGITS.least, Math.min(DIGITS.most, digitsToPart(interval)));
  const show = (value: number | null): HTMLElement | string =>
    Number.isFinite(value)
      ? Object.assign(element('data', '', formatNumber(value!, digits)), { value: String(value) })
      : '–';
  const isPoor = data.models.some((view) => data.metrics[view.metric] === metric && view.quality === 'poor');
  const aim = metric.target === undefined ? metric.goal : `target ${formatNumber(metric.target, 8)}`;
  const [verdict, tone] = limitsOf(metric).length > 0 ? verdictOn(metric, estimate) : ['', ''];
  const spread = interval[0] < interval[1] ? [show(interval[0]), ' to ', show(interval[1])] : ['exact'];
  return element(
    'tr',
    '',
    rowHeading(metric, [aim, limitText(metric)].filter(Boolean).join(', ')),
    element(
      'td',
      'number',
      element('strong', '', show(mean)),
      element('small', 'aim', ...spread),
      element('small', 'aim doubtful', isPoor ? 'a poor model' : ''),
    ),
    ...(hasLimits ? [element('td', tone, verdict)] : []),
    element('td', 'number', show(metric.values[data.anchor!])),
  );
}

/** The models know nothing of failures, so the reader is told where the trial nearest to a design is one. */
function failureNear(data: PageData, codes: readonly number[]): HTMLElement[] {
  const distance = (row: number): number =>
    data.ranking.reduce((sum, position) => {
      const column = data.parameters[position];
      const [a, b] = [column.values[row] ?? codes[position], codes[position]];
      return sum + (column.levels ? Number(a !== b) : (shareOf(column, a) - shareOf(column, b)) ** 2);
    }, 0);
  if (rowsMarked(data, 'failed').length === 0) return [];
  const rows = [...rowsMarked(data, 'feasible', 'infeasible', 'lacking'), ...rowsMarked(data, 'failed')];
  const distances = rows.map(distance);
  const nearest = rows[distances.indexOf(extent(distances)[0])];
  if (markOf(data, nearest) !== 'failed') return [];
  const why = shorten(data.texts[data.remarks[nearest]], 160);
  return [
    element(
      'p',
      'finding',
      `The nearest trial, ${nearest}, failed, which the models cannot foresee${why ? `: ${why}` : '.'}`,
    ),
  ];
}

/** Each metric as predicted for the design, and whether the limits hold. */
export const predictions: Chart = (data) => {
  if (mistakes.size > 0) return [...mistakes.values()].map((mistake) => element('p', 'finding', mistake));
  const codes = settled(data, heldCodes(data));
  const known = predictablesOf(data);
  const limited = data.metrics.filter((metric) => limitsOf(metric).length > 0);
  const unknown = limited
    .filter((metric) => !known.some((one) => one.metric === metric))
    .map(({ label }) => label);
  const outside = modelsOf(data).space.whyOutside(codes);
  const headings = [
    element('th', '', 'Result'),
    element('th', 'number', 'Predicted', element('small', 'aim', '90% interval')),
    ...(limited.length > 0 ? [element('th', '', 'Limit')] : []),
    element('th', 'number', 'Measured', element('small', 'aim', `in trial ${data.anchor}`)),
  ];
  const rows = known.map(({ metric, model }) =>
    predictionRow(data, metric, model.predict(codes), limited.length > 0),
  );
  return [
    table('predictions', headings, rows),
    ...failureNear(data, codes),
    ...(outside ? [element('p', 'finding', `This design is not allowed: ${outside}.`)] : []),
    ...(unknown.length > 0
      ? [element('p', 'finding', `Not predicted here, and so not checked: ${unknown.join(', ')}.`)]
      : []),
    ...(isMoved() || data.best === undefined ? [] : [note('The settings are those of the best design.')]),
  ];
};
