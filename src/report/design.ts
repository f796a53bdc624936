// The best design beside the baseline, and beside the model's recommendation where results are noisy.
import { clamp } from '../math/clamp.js';
import type { Params } from '../space/definition.js';
import type { Parameter } from '../space/parameter.js';
import { nearestToFeasible } from '../study/breaches.js';
import { seriesRows } from '../study/insight/series-rows.js';
import type { Trial } from '../study/trial.js';
import { resultOf, type Facts, type Metric } from './facts.js';
import { html, section, table, type Markup } from './html.js';
import { isPoorlyModelled } from './model-check.js';
import { digitsFor, formatNumber, shorten } from './page/format.js';
import { breaks, limitText } from './page/limits.js';

/** Enough of a pool's further columns to tell which candidate a design is. */
const MOST_LABELS = 5;

/** One column of both tables. */
interface Design {
  readonly heading: string;
  readonly params: Params;
  readonly isChosen?: boolean;
  readonly series?: Trial['series'];
  readonly result: (metric: Metric) => Markup | undefined;
}

function measured(heading: string, trial: Trial, isChosen = false): Design {
  const result = (metric: Metric): Markup | undefined => {
    const value = resultOf(trial, metric);
    if (value === undefined) return undefined;
    return html`<span class="${breaks(metric, value) && 'bad'}" title="${value}"
      >${formatNumber(value)}</span
    >`;
  };
  return { heading, params: trial.params, isChosen, series: trial.series, result };
}

function recommended({ isNoisy, insight }: Facts): Design | undefined {
  const recommendation = isNoisy && insight.recommendation();
  if (!recommendation) return undefined;
  const result = ({ name, target }: Metric): Markup | undefined => {
    if (target !== undefined || !Object.hasOwn(recommendation.metrics, name)) return undefined;
    const { mean, interval } = recommendation.metrics[name];
    const [low, high] = interval.map((edge) => formatNumber(edge, 4));
    return html`${formatNumber(mean, 4)}${low !== high && html`<small class="aim">${low} to ${high}</small>`}`;
  };
  return { heading: 'Recommended', params: recommendation.params, result };
}

/** A number's range as a bar. `marks` is given the percentage along it at which a value lies. */
export function track(
  parameter: Parameter,
  marks: (place: (value: number) => number) => Markup | Markup[],
): Markup {
  const { scale, low, high } = parameter;
  const [from, to] = [scale!.encode(low), scale!.encode(high)];
  const place = (value: number): number =>
    Number((100 * clamp((scale!.encode(value) - from) / (to - from), 0, 1)).toFixed(1));
  return html`<div>
    <span>${formatNumber(low, digitsFor(parameter, 4))}</span><span class="track">${marks(place)}</span
    ><span>${formatNumber(high, digitsFor(parameter, 4))}</span>
  </div>`;
}

function rangeOf(facts: Facts, parameter: Parameter, designs: readonly Design[]): Markup {
  const { scale, listed, high, name } = parameter;
  if (!scale)
    return html`<small>${parameter.definition.type === 'fidelity' ? 'fidelity' : 'constant'}</small>`;
  if (listed) return html`<small>${shorten(listed.slice(0, high + 1).join(', '), 56)}</small>`;
  return track(parameter, (place) =>
    designs
      .slice(0, designs.findIndex(({ isChosen }) => isChosen) + 1)
      .filter(({ params }) => !facts.isOff(params, parameter) && parameter.hasPlace(params[name] as number))
      .map(
        ({ params, isChosen }) =>
          html`<i class="${!isChosen && 'before'}" style="left: ${place(params[name] as number)}%"></i>`,
      ),
  );
}

function aimOf(metric: Metric): string {
  return [metric.goal, limitText(metric)].filter(Boolean).join(', ');
}

function cells(designs: readonly Design[], cell: (design: Design) => Markup | undefined): Markup[] {
  return designs.map(
    (design) => html`<td class="number ${design.isChosen && 'chosen'}">${cell(design)}</td>`,
  );
}

function tables(facts: Facts, designs: readonly Design[]): Markup {
  const { space, metrics, study } = facts;
  const headings = designs.map(({ heading }) => html`<th class="number">${heading}</th>`);
  const parameters = space.parameters.map((parameter) => {
    const { name, listed } = parameter;
    const { label, unit } = facts.describe(parameter);
    const cell = ({ params, params: { [name]: value } }: Design): Markup =>
      facts.isOff(params, parameter)
        ? html`<small title="It holds ${String(value)}">(off)</small>`
        : html`<span title="${String(value)}"
            >${listed ? shorten(String(value), 40) : formatNumber(value as number, digitsFor(parameter, 5))}</span
          >`;
    return html`<tr>
      <th scope="row">
        ${label}
        <small>${unit}</small>
      </th>
      ${cells(designs, cell)}
      <td class="range">${rangeOf(facts, parameter, designs)}</td>
    </tr>`;
  });
  const labels = (facts.labels?.titles ?? []).slice(0, MOST_LABELS).map(
    (title, at) =>
      html`<tr>
        <th scope="row"><small>${shorten(title, 40)}</small></th>
        ${cells(designs, ({ params }) => html`${shorten(facts.labels!.of(params)[at][1], 40)}`)}
        <td class="range"></td>
      </tr>`,
  );
  const results = metrics.map(
    (metric) =>
      html`<tr>
        <th scope="row">
          ${metric.label} <small>${metric.unit}</small> <small class="aim">${aimOf(metric)}</small>
        </th>
        ${cells(designs, (design) => design.result(metric))}
      </tr>`,
  );
  const series = designs.map((design) => design.series);
  const parts = seriesRows(series, facts.cases, facts.study.definition).map(
    ({ name, label, values }) =>
      html`<tr>
        <th scope="row">
          ${shorten(facts.labelOf(name) + label.slice(name.length), 60)} <small>${facts.unitOf(name)}</small>
        </th>
        ${cells(designs, (design) => {
          const value = values[designs.indexOf(design)];
          return Number.isFinite(value) ? html`${formatNumber(value!)}` : undefined;
        })}
      </tr>`,
  );
  const { require } = study.definition;
  const conditions = space.parameters.flatMap((parameter) => {
    const { when } = parameter.definition;
    return when === undefined ? [] : `${facts.describe(parameter).label} unless ${when}`;
  });
  return html`<div class="design">
      ${table(
        html`<th>Parameter</th>
          ${headings}
          <th class="range">Range</th>`,
        [...parameters, ...labels],
      )}
      ${table(
        html`<th>Result</th>
          ${headings}`,
        [...results, ...parts],
      )}
    </div>
    ${conditions.length > 0 && html`<p class="note">Switched off: ${conditions.join('; ')}</p>`}
    ${require.length > 0 && html`<p class="note">Required of every design: ${require.join('; ')}</p>`}`;
}

/** The best design; or the nearest to feasible; or, with neither, only what is varied and sought. */
export function designSection(facts: Facts): Markup {
  const { best, baseline, objectives } = facts;
  const chosen = best ?? nearestToFeasible(facts.complete, facts.study.definition);
  const recommendation = recommended(facts);
  const designs = [
    baseline &&
      baseline.trial !== chosen &&
      measured(baseline.name[0].toUpperCase() + baseline.name.slice(1), baseline.trial),
    chosen && measured(best ? 'Best' : 'Nearest', chosen, true),
    recommendation,
  ];
  const content = tables(
    facts,
    designs.filter((design) => !!design),
  );
  if (!chosen) return section('design', 'The problem', 'What is varied, and what is sought.', content);
  if (!best)
    return section(
      'design',
      'Nearest to feasible',
      `No trial is feasible. Trial ${chosen.id} comes closest to the limits.`,
      content,
    );
  // A bound of zero is usually a physical one, with nothing beyond it. Nor does a wider range add a candidate.
  const edges = facts.space.varying
    .filter((parameter) => !facts.space.candidates && !facts.isOff(best.params, parameter))
    .filter(
      ({ name, listed, low, high }) =>
        !listed && best.params[name] !== 0 && [low, high].includes(best.params[name] as number),
    )
    .map((parameter) => facts.describe(parameter).label);
  const lead = [
    `Trial ${best.id} has the ${objectives[0].target === undefined ? 'best' : 'least'} ${objectives[0].label}${facts.constrained.length > 0 ? ' among the feasible trials' : ''}.`,
    edges.length > 0 &&
      `At the edge of its range, so that a wider one might do better: ${shorten(edges.join(', '), 120)}.`,
    recommendation &&
      'The recommended design is where the model expects the best result once noise is averaged out, with 90% intervals. It may not have been evaluated.',
    recommendation &&
      isPoorlyModelled(facts, objectives[0].name) &&
      'The model predicts these results poorly, so confirm it before you rely on it.',
  ];
  return section('design', 'Best design', lead.filter(Boolean).join(' '), content);
}
