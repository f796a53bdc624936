// The script of the report. It fills each `data-chart` element, and keeps a served page up to date.
import { pick, terms } from './compromise.js';
import { contours } from './contours.js';
import { type Change, note } from './controls.js';
import type { PageData } from './data.js';
import { details } from './details.js';
import { fit } from './fit.js';
import { front } from './front.js';
import { check, importance, modelPicker } from './model.js';
import { parallel } from './parallel.js';
import { isReaderBusy, keepingPlace, watchReader } from './place.js';
import { progress } from './progress.js';
import type { Chart } from './scales.js';
import { rangeForm, tally } from './selection-bar.js';
import { slices } from './slices.js';
import { terraces } from './terraces.js';
import { timeline } from './timeline.js';
import { rewind, trials } from './trials.js';
import { predictions, settings } from './what-if.js';

const SELECTION = ['filter', 'ranges'];

/** Each chart, and the topics that it follows. */
const CHARTS: Record<string, [Chart, ...string[]]> = {
  fit: [fit, 'series', 'part'],
  progress: [progress, 'progress'],
  front: [front, 'front', 'favoured', 'terms', ...SELECTION],
  terms: [terms, 'favoured'],
  pick: [pick, 'favoured', 'terms'],
  model: [modelPicker],
  importance: [importance, 'model', 'importance'],
  check: [check, 'model'],
  slices: [slices, 'model', 'slices'],
  settings: [settings, 'design'],
  predictions: [predictions, 'design', 'settings'],
  contours: [contours, 'design', 'contours', 'contours-across', 'contours-up'],
  terraces: [terraces, 'terraces-across', 'terraces-up'],
  timeline: [timeline],
  parallel: [parallel, 'axes', ...SELECTION],
  ranges: [rangeForm, ...SELECTION],
  tally: [tally, ...SELECTION],
  trials: [trials, 'table', ...SELECTION],
  details: [details, 'details'],
};

const readData = (page: Document): PageData => JSON.parse(page.getElementById('data')!.textContent);
let data = readData(document);

/** Draws all charts, or those that follow a change. */
function draw(change?: Change): void {
  const holders = [...document.querySelectorAll<HTMLElement>('[data-chart]')];
  const widths = holders.map((holder) => Math.max(240, holder.clientWidth));
  holders.forEach((holder, i) => {
    const [chart, ...topics] = CHARTS[holder.dataset.chart!];
    if (change && (!topics.includes(change.topic) || holder.contains(change.origin ?? null))) return;
    try {
      holder.replaceChildren(...chart(data, widths[i], holder.closest('section')?.id ?? ''));
    } catch (error) {
      holder.replaceChildren(note('This chart could not be drawn.'));
      reportError(error);
    }
  });
}

async function refresh(): Promise<void> {
  try {
    const response = await fetch(location.href, {
      cache: 'no-store',
      headers: { 'If-None-Match': `"${data.revision}"` },
    });
    const text = await response.text();
    // Otherwise the update waits for the next turn.
    if (response.ok && !isReaderBusy()) {
      const page = new DOMParser().parseFromString(text, 'text/html');
      data = readData(page);
      keepingPlace(() => {
        document.querySelector('main')!.replaceWith(page.querySelector('main')!);
        draw();
      });
    }
    document.body.classList.toggle('offline', !response.ok && response.status !== 304);
  } catch {
    document.body.classList.add('offline');
  }
  setTimeout(refresh, data.refreshMs);
}

draw();
document.addEventListener('choice', (event) => {
  const change = (event as CustomEvent<Change>).detail;
  if (SELECTION.includes(change.topic)) rewind();
  keepingPlace(() => draw(change));
});
let drawnWidth = document.body.clientWidth;
let resizing: ReturnType<typeof setTimeout>;
window.addEventListener('resize', () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => {
    if (document.body.clientWidth !== drawnWidth) keepingPlace(draw);
    drawnWidth = document.body.clientWidth;
  }, 100);
});
if (data.refreshMs) {
  watchReader();
  setTimeout(refresh, data.refreshMs);
}
