// The script of the report. It fills each `data-chart` element, and keeps a served page up to date.
import { note } from './controls.js';
import type { PageData } from './data.js';
import { fit } from './fit.js';
import { front } from './front.js';
import { check, importance, modelPicker } from './model.js';
import { slices } from './slices.js';
import { parallel } from './parallel.js';
import { progress } from './progress.js';
import type { Chart } from './scales.js';
import { terraces } from './terraces.js';
import { timeline } from './timeline.js';
import { trials } from './trials.js';

/** Each chart, and the controls that it follows. */
const CHARTS: Record<string, [Chart, ...string[]]> = {
  fit: [fit, 'series', 'part'],
  progress: [progress, 'progress'],
  front: [front, 'front'],
  model: [modelPicker],
  importance: [importance, 'model', 'importance'],
  check: [check, 'model'],
  slices: [slices, 'model', 'slices'],
  parallel: [parallel, 'parallel', 'axes'],
  terraces: [terraces, 'terraces', 'cut'],
  timeline: [timeline],
  trials: [trials, 'sort', 'page', 'filter'],
};

const readData = (page: Document): PageData => JSON.parse(page.getElementById('data')!.textContent);
let data = readData(document);

/** Draws all charts, or those that follow one control. The reader keeps their place and focus. */
function draw(control?: string, change?: () => void): void {
  const focused = document.activeElement?.id;
  const top = window.scrollY;
  const left = document.querySelector('.trials')?.parentElement?.scrollLeft ?? 0;
  change?.();
  const holders = [...document.querySelectorAll<HTMLElement>('[data-chart]')];
  const widths = holders.map((holder) => Math.max(240, holder.clientWidth));
  holders.forEach((holder, i) => {
    const [chart, ...controls] = CHARTS[holder.dataset.chart!];
    if (control && !controls.includes(control)) return;
    try {
      holder.replaceChildren(...chart(data, widths[i]));
    } catch (error) {
      holder.replaceChildren(note('This chart could not be drawn.'));
      reportError(error);
    }
  });
  document.querySelector('.trials')?.parentElement?.scrollTo({ left });
  if (change) window.scrollTo({ top });
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

async function refresh(): Promise<void> {
  try {
    const response = await fetch(location.href, {
      cache: 'no-store',
      headers: { 'If-None-Match': `"${data.revision}"` },
    });
    // Replacing an open drop-down list would close it, so the update waits for the next turn.
    const isChoosing = CSS.supports('selector(:open)') && document.querySelector('select:open');
    if (response.ok && !isChoosing) {
      const page = new DOMParser().parseFromString(await response.text(), 'text/html');
      data = readData(page);
      draw(undefined, () => document.querySelector('main')!.replaceWith(page.querySelector('main')!));
    }
    document.body.classList.toggle('offline', !response.ok && response.status !== 304);
  } catch {
    document.body.classList.add('offline');
  }
  setTimeout(refresh, data.refreshMs);
}

draw();
document.addEventListener('choice', (event) => draw((event as CustomEvent<string>).detail));
let drawnWidth = document.body.clientWidth;
let resizing: ReturnType<typeof setTimeout>;
window.addEventListener('resize', () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => {
    if (document.body.clientWidth !== drawnWidth) draw();
    drawnWidth = document.body.clientWidth;
  }, 100);
});
if (data.refreshMs) setTimeout(refresh, data.refreshMs);
