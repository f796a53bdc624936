// How well the best trial matches measured data, and what that says of the parameters.
import { digitsToPart, distinctReadings, seriesLabel, stretches } from '../study/insight/fit/display.js';
import type { Fit, GuidelineCheck, ParameterFit, SeriesFit } from '../study/insight/fit/fit.js';
import { track } from './design.js';
import type { Facts } from './facts.js';
import { chart, html, type Markup, section, table } from './html.js';
import type { SeriesView } from './page/data.js';
import { count, digitsFor, formatNumber, shorten } from './page/format.js';

/** The values of all series together that the page holds: a leap year of hours for each of four. */
const MOST_VALUES = 4 * 8784;
/** The digits kept of the largest residual. */
const RESIDUAL_DIGITS = 4;

function labelOf(facts: Facts, one: SeriesFit): string {
  return seriesLabel(one, facts.fit!.series).replace(one.name, () => facts.labelOf(one.name));
}

/** The series for the charts. Those too long for the page are averaged over stretches. */
export function seriesViews(facts: Facts): SeriesView[] {
  const series = facts.fit?.series ?? [];
  return series.map((one) => {
    const length = one.measured.length;
    const parts = stretches(one, Math.min(length, Math.ceil(MOST_VALUES / series.length)));
    const largest = (pick: (part: (typeof parts)[number]) => number | null): number =>
      parts.reduce((most, part) => Math.max(most, Math.abs(pick(part) ?? 0)), 0);
    const ratio = largest((part) => part.simulated) / largest((part) => part.residual);
    const digits = Math.min(15, RESIDUAL_DIGITS + Math.max(0, Math.ceil(Math.log10(ratio)) || 0));
    const round = (value: number | null): number | null => value && Number(value.toPrecision(digits));
    return {
      label: labelOf(facts, one),
      unit: facts.unitOf(one.name),
      length,
      measured: parts.map(({ measured }) => round(measured)),
      simulated: parts.map(({ simulated }) => round(simulated)),
    };
  });
}

const percent = (value: number | null): string =>
  value === null ? '–' : `${formatNumber(Number(value.toFixed(2)))}%`;

function statistics(facts: Facts, series: readonly SeriesFit[]): Markup {
  const verdict = (check: GuidelineCheck | undefined): Markup =>
    html`<td class="number ${check && (check.isMet ? 'good' : 'bad')}">
      ${check ? (check.isMet ? 'Met' : 'Not met') : '–'}
    </td>`;
  const limits = series.find(({ guideline }) => guideline)?.guideline;
  const heading = (kind: string, check: GuidelineCheck | undefined): Markup =>
    html`<th class="number">
      If ${kind} ${check && html`<small class="aim">${check.cvrmse}%, ±${check.nmbe}%</small>`}
    </th>`;
  const rows = series.map(
    ({ name, readings, measured, rmse, cvrmse, nmbe, guideline }, at) =>
      html`<tr>
        <th scope="row">${labelOf(facts, series[at])} <small>${facts.unitOf(name)}</small></th>
        <td class="number">${percent(cvrmse)}</td>
        <td class="number">${percent(nmbe)}</td>
        ${verdict(guideline?.monthly)} ${verdict(guideline?.hourly)}
        <td class="number">${formatNumber(rmse, 4)}</td>
        <td class="number">
          ${formatNumber(readings)}
          ${readings < measured.length && html`<small>of ${formatNumber(measured.length)}</small>`}
        </td>
      </tr>`,
  );
  return html`${table(
      html`<th>Series</th>
        <th class="number">CV(RMSE)</th>
        <th class="number">NMBE</th>
        ${heading('monthly', limits?.monthly)} ${heading('hourly', limits?.hourly)}
        <th class="number">RMSE</th>
        <th class="number">Readings</th>`,
      rows,
    )}
    <p class="note">
      The limits are those of ASHRAE Guideline 14 for a building's monthly or hourly energy use: read the
      column that fits your data, if either does. A positive NMBE means that the simulation is too low.
      ${series.some(({ isWeighted }) => isWeighted) && 'These figures take no weights.'}
    </p>`;
}

function parameterRow(facts: Facts, { name, value, interval, noInterval }: ParameterFit): Markup {
  const parameter = facts.space.varying.find((one) => one.name === name)!;
  const { label, unit } = facts.describe(parameter);
  const digits = interval ? digitsToPart(interval) : digitsFor(parameter, 5);
  return html`<tr>
    <th scope="row">${label} <small>${unit}</small></th>
    <td class="number">
      ${parameter.listed ? shorten(String(value), 40) : formatNumber(value as number, digits)}
    </td>
    ${
      interval
        ? html`<td class="number">${interval.map((edge) => formatNumber(edge, digits)).join(' to ')}</td>
            <td class="range">
              ${track(parameter, (place) => {
                const [from, to] = interval.map(place);
                return html`<b style="left: ${from}%; width: ${(to - from).toFixed(1)}%"></b>`;
              })}
            </td>`
        : html`<td class="number">None</td>
            <td class="why"><small>${noInterval!.message}</small></td>`
    }
  </tr>`;
}

function intervals(facts: Facts, { parameters, noIntervals, confounded, assumptions }: Fit): Markup {
  const nameOf = (name: string): string =>
    facts.describe(facts.space.varying.find((one) => one.name === name)!).label;
  return html`<h3>What the data say of the parameters</h3>
    ${
      noIntervals
        ? html`<p>No confidence intervals. ${noIntervals.message}</p>`
        : table(
            html`<th>Parameter</th>
              <th class="number">Best</th>
              <th class="number">95% interval</th>
              <th class="range">Within its range</th>`,
            parameters.map((parameter) => parameterRow(facts, parameter)),
          )
    }
    ${confounded.map(
      (group) =>
        html`<p class="confounded">
          The data can hardly tell these apart, since one makes up for another:
          <strong>${group.map(nameOf).join(', ')}</strong>.
        </p>`,
    )}
    ${
      assumptions.length > 0 &&
      html`<p class="note">The intervals assume:</p>
        <ul class="note">
          ${assumptions.map((line) => html`<li>${line}</li>`)}
        </ul>`
    }`;
}

/** Nothing for a study without measured data, or without a best trial. */
export function fitSection(facts: Facts): Markup | undefined {
  const { fit } = facts;
  if (!fit) return undefined;
  const readings = distinctReadings(fit.series);
  return section(
    'fit',
    'Fit to the measurements',
    `Trial ${fit.trial} against ${count(readings, 'reading')}. A pattern in the residuals is something that the model misses.`,
    html`${statistics(facts, fit.series)} ${chart('fit')} ${intervals(facts, fit)}`,
  );
}
