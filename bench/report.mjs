// The size of large reports, and how long they take to write and to open. docs/report.md quotes the sizes.
// node bench/report.mjs   (needs Chromium: set CHROMIUM_PATH if it is not /usr/bin/chromium)
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { Study } from 'dowser';
import { writeReport } from 'dowser/node';
import { median } from './lib/statistics.mjs';

/** Random trials with one limit. One in twenty fails, each for a reason of its own. */
function campaign(dimension, budget) {
  const space = Object.fromEntries(
    Array.from({ length: dimension }, (_, i) => [`x${i}`, { type: 'float', low: -5, high: 5 }]),
  );
  const study = Study.create({
    space,
    constraints: { load: { max: 4 } },
    budget,
    seed: 1,
    algorithm: 'random',
  });
  for (let trial; (trial = study.ask());) {
    const x = Object.values(trial.params);
    if (trial.id % 20 === 7)
      study.fail(trial.id, `The solver diverged: the residual was ${x[0]} in trial ${trial.id}.`);
    else
      study.tell(trial.id, {
        value: x.reduce((sum, at, i) => sum + (at * at) / (i + 1), 0),
        load: x[0] + x[1],
      });
  }
  return study;
}

const folder = mkdtempSync(join(tmpdir(), 'dowser-bench-'));
const path = join(folder, 'report.html');
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium' });

/** Seconds from the start of the navigation until every chart is painted: by the clock, and of the page's CPU. */
async function openingTime() {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  await page.goto(pathToFileURL(path).href);
  const ms = await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())))),
  );
  const { metrics } = await session.send('Performance.getMetrics');
  await page.close();
  return [ms / 1000, metrics.find(({ name }) => name === 'ProcessTime').value];
}

try {
  console.log(
    '| Parameters | Trials | Size | Writing (CPU) | Opening | Opening (CPU) |\n| --- | --- | --- | --- | --- | --- |',
  );
  for (const [dimension, budget] of [
    [8, 200],
    [8, 20_000],
    [50, 20_000],
  ]) {
    const study = campaign(dimension, budget);
    const start = process.cpuUsage();
    await writeReport(study, path);
    const writing = process.cpuUsage(start).user / 1e6;
    const runs = [await openingTime(), await openingTime(), await openingTime()];
    const opening = [0, 1].map((i) => `${median(runs.map((run) => run[i])).toFixed(1)} s`).join(' | ');
    const size = statSync(path).size / 1e6;
    console.log(
      `| ${dimension} | ${budget} | ${size.toFixed(1)} MB | ${writing.toFixed(1)} s | ${opening} |`,
    );
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
