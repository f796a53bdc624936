// Sources and coarse levels, apart from the real results.
import type { Agreement } from '../study/agreement.js';
import { Z90 } from '../surrogates/gaussian-process/estimate.js';
import type { Facts } from './facts.js';
import { html, type Markup, section, table } from './html.js';
import { formatNumber } from './page/format.js';

/** From this rank correlation on, related results put the designs in nearly the real order. */
const CLOSE = 0.7;

function verdictOn({ correlation, compared }: Agreement): string {
  if (correlation === undefined) return 'Too early to tell';
  // By chance alone, Spearman's correlation has a variance of 1 / (n - 1).
  if (Math.abs(correlation) < Z90 / Math.sqrt(compared - 1)) return 'No better than chance so far';
  if (correlation < 0) return 'Points the wrong way';
  // The lower end of its 90% interval, by Fisher's transformation: a few trials reach a high correlation by luck.
  const least = Math.tanh(Math.atanh(Math.min(1, correlation)) - Z90 / Math.sqrt(compared - 3));
  return least >= CLOSE ? 'Agrees well' : 'May agree';
}

/** How well each source and each coarse level agreed with the real results. Nothing if there is none. */
export function relatedSection(facts: Facts): Markup | undefined {
  const { agreements, space, objectives } = facts;
  if (agreements.length === 0) return undefined;
  const [hasSources, hasLevels] = ['source', 'fidelity'].map((wanted) =>
    agreements.some(({ kind }) => kind === wanted),
  );
  const rows = agreements.map((agreement) => {
    const { trials, compared, correlation } = agreement;
    return html`<tr>
      <th scope="row">${facts.titleOf(agreement)}</th>
      <td>${verdictOn(agreement)}</td>
      <td class="number">${correlation === undefined ? '–' : correlation.toFixed(2)}</td>
      <td class="number">${formatNumber(trials)}</td>
      <td class="number">${formatNumber(compared)}</td>
    </tr>`;
  });
  const { fidelity } = space;
  const costs = fidelity?.values.map(
    (value, level) => `${String(value)} ${formatNumber(fidelity.costs[level])}`,
  );
  return section(
    'related',
    hasSources && hasLevels ? 'Sources and coarse levels' : hasSources ? 'Sources' : 'Coarse levels',
    'These results guide the search as far as they agree with the real ones. They may lie on another scale, so they are never the best, the baseline or on the front, and the models here leave them out.',
    html`${table(
        html`<th>Results of</th>
          <th>Agreement</th>
          <th class="number">Rank correlation</th>
          <th class="number">Results</th>
          <th class="number">Real trials compared</th>`,
        rows,
      )}
      <p class="note">
        The correlation is between the real trials' ${objectives[0].label} and what these results alone would
        lead one to expect there. 1 is the same order, and 0 no relation. Real trials that are few, or lie
        close together, can agree by luck, or hide a true agreement.
        ${costs && `The cost of a trial: ${costs.join(', ')}.`}
      </p>`,
  );
}
