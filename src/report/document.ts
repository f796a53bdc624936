import { hashes, packed, script, style } from 'dowser:report-page';
import { version } from '../../package.json';
import type { StudyView } from '../study/study-view.js';
import { designSection } from './design.js';
import { Facts, type DocumentOptions } from './facts.js';
import { failuresSection } from './failures.js';
import { fitSection } from './fit.js';
import { chart, html, Markup, section } from './html.js';
import { modelSection, whatIfSections } from './model-sections.js';
import { modelViews, type ModelViews } from './model-views.js';
import { pageData } from './page-data.js';
import type { PageData } from './page/data.js';
import { count, formatDuration, shorten } from './page/format.js';
import { relatedSection } from './related.js';
import { cards, header, noticeBox } from './summary.js';

const OWN_SCRIPTS = hashes.map((hash) => `'sha256-${hash}'`).join(' ');

/** In characters. A change of every parameter at once would fill the page. */
const LONGEST_REVISION = 1200;
/** The controls of the one selection that the front, the parallel axes and the table share. */
const SELECTION = html`<div class="selection">
  ${chart('ranges')}${chart('tally', { isAnnounced: true })}
</div>`;

function timelineSection({ started, durations }: PageData): Markup | false {
  if (started.every((time) => time === null)) return false;
  const known = durations.filter((duration) => duration !== null).sort((a, b) => a - b);
  const median = known[known.length >> 1];
  const typical = median > 0 ? ` The median is ${formatDuration(median)}.` : '';
  return section('timeline', 'Timeline', `From each suggestion to its result.${typical}`, chart('timeline'));
}

const formatTime = (time: number): string =>
  `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

function progressSection({ ended, space, revisions }: Facts): Markup | false {
  if (ended.length === 0 && revisions.length === 0) return false;
  const items = revisions.map(
    ({ at, trials, changes, effects }) =>
      html`<li>
        <strong>After trial ${trials - 1}, ${formatTime(at)}.</strong>
        ${shorten(changes.join(' '), LONGEST_REVISION)}
        <small
          >${effects.length > 0 && 'At that time: '}${shorten(effects.join(' '), LONGEST_REVISION)}</small
        >
      </li>`,
  );
  return section(
    'progress',
    'Progress',
    `Every evaluation, and the best feasible result so far${space.fidelity ? ', against what has been spent' : ''}. Select a trial for its details.`,
    html`${ended.length > 0 && chart('progress')}
    ${
      items.length > 0 &&
      html`<h3>Where the question changed</h3>
        <p class="lead">The whole report judges every trial by the question as it now stands.</p>
        <ol class="revisions">
          ${items}
        </ol>`
    }`,
  );
}

function frontSection({ front, objectives }: Facts): Markup | false {
  if (objectives.length < 2 || front.length === 0) return false;
  return section(
    'front',
    'Trade-offs',
    `The Pareto front: ${count(front.length, 'feasible design')} that no other trial beats in one objective without losing in another. Drag a box to select trials.`,
    html`${chart('front')} ${SELECTION}
    ${
      front.length > 1 &&
      html`<h3>Pick a design</h3>
        <p class="lead">
          State what may be given up, from the best that each objective reaches on the front.
        </p>
        <div class="columns">${chart('terms')}${chart('pick', { isAnnounced: true })}</div>`
    }`,
  );
}

function sections(facts: Facts, data: PageData, { bindings }: ModelViews): (Markup | false | undefined)[] {
  const { ended, trials, space, complete, isAllFailed } = facts;
  const failures = failuresSection(facts);
  const real = ended.filter((trial) => facts.markOf(trial) !== 'coarse');
  return [
    isAllFailed && failures,
    designSection(facts),
    fitSection(facts),
    progressSection(facts),
    relatedSection(facts),
    frontSection(facts),
    modelSection(facts, data, bindings),
    ...whatIfSections(facts, data),
    real.length > 1 &&
      complete.length > 0 &&
      data.ranking.length > 1 &&
      section(
        'terraces',
        'Where the search has looked',
        'Each trial by two of its settings, whatever its others are. Each has a cell of its own, so small cells show where the search looked closely. A large cell is unexplored, and is left blank.',
        chart('terraces'),
      ),
    timelineSection(data),
    !isAllFailed && failures,
    real.length > 1 &&
      data.ranking.length > 0 &&
      section(
        'parallel',
        'Parallel coordinates',
        'Each line is a trial, from its settings to its results. Drag along an axis to select trials, here and in the table.',
        html`${chart('parallel')} ${SELECTION}`,
      ),
    trials.length > 0 &&
      section(
        'trials',
        'Trials',
        `Select a heading to sort by it, or a trial for its details.${space.domain.isConditional ? ' A dash marks a parameter that was switched off.' : ''}`,
        html`${SELECTION} ${chart('trials')}`,
      ),
  ];
}

/** The whole page. Its policy lets only its own scripts run, and lets nothing be fetched from elsewhere. */
export function renderDocument(
  study: StudyView,
  options: DocumentOptions,
  live?: Pick<PageData, 'revision' | 'refreshMs'>,
): string {
  const facts = new Facts(study, options);
  const models = modelViews(facts);
  const data = { ...pageData(facts, models), ...(live && { ...live, hasFiles: facts.hasFolders }) };
  const { algorithm, seed } = study.definition;
  const { title } = facts;
  const policy = `default-src 'none'; script-src ${OWN_SCRIPTS}; style-src 'unsafe-inline'; img-src data:; base-uri 'none'`;
  const latest = facts.ended.at(-1)?.finishedAt;
  const asOf = latest !== undefined && `Results up to ${formatTime(latest)} · `;
  // Without `<`, no text can close its script element.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  // The formatter would put white space into the script, which would then fail its hash.
  // prettier-ignore
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="${policy}${live && "; connect-src 'self'"}">
      <title>${title}</title>
      <link rel="icon" href="data:,">
      <style>${new Markup(style)}</style>
    </head>
    <body>
      <main>
        ${header(facts, live !== undefined)}
        ${noticeBox(facts)}
        ${cards(facts)}
        <noscript><p class="note">The charts and the table of trials need JavaScript.</p></noscript>
        ${sections(facts, data, models)}
        <footer>${asOf}Algorithm ${algorithm.name}, seed ${seed} · dowser ${version}</footer>
      </main>
      <script type="application/json" id="data">${new Markup(json)}</script>
      <script type="text/plain" id="packed">${new Markup(packed)}</script>
      <script>${new Markup(script)}</script>
    </body>
    </html>
  `.text;
}
