import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Study } from 'dowser';
import { writeReport } from 'dowser/node';
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startServer } from '../../src/report/server.js';
import { launchBrowser } from '../support/browser.js';
import { awning, bracket, metered, related, run, scripted, unit } from './studies.js';

const folder = mkdtempSync(join(tmpdir(), 'dowser-page-'));
let browser, page;
const problems = [];

beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => problems.push(message.text()));
  page.on(
    'request',
    (request) =>
      /^(file|data|blob):|^http:\/\/127\.0\.0\.1:/.test(request.url()) || problems.push(request.url()),
  );
});
afterEach(() => expect(problems.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function open(study, width = 1200) {
  const path = join(folder, 'report.html');
  await writeReport(study, path);
  await page.setViewportSize({ width, height: 800 });
  await page.goto(pathToFileURL(path).href);
  expect(
    await page.evaluate(
      () => document.querySelector('main').innerHTML.match(/.{0,60}(NaN|undefined|Infinity).{0,20}/)?.[0],
    ),
  ).toBeUndefined();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
}

const drawn = () =>
  page.$$eval('[data-chart]:has(svg)', (holders) => holders.map((holder) => holder.dataset.chart));
const column = (index) => page.locator(`.trials td:nth-child(${index + 1})`).allTextContents();
const text = (selector = 'main') => page.textContent(selector);

it.each([1200, 360])('draws every chart, with labels and units, at a width of %d', async (width) => {
  await open(bracket(), width);
  expect(await drawn()).toEqual([
    'progress',
    'front',
    'importance',
    'check',
    'slices',
    'contours',
    'terraces',
    'timeline',
    'parallel',
  ]);
  expect(await text('#progress svg')).toContain('mass (g)');
  expect(await text('[data-chart=slices] figcaption')).toBe('Web width (mm)');
  expect(await page.locator('#progress [stroke="var(--bad)"] path').count()).toBe(4);
  expect(await page.locator('#progress [stroke="var(--warn)"] path').count()).toBeGreaterThan(3);
});

it('sorts, filters and pages the trials', async () => {
  const study = bracket();
  await open(study);
  const complete = study.trials.filter(({ state }) => state === 'complete');
  const byMass = complete.toSorted((a, b) => a.value - b.value).map(({ id }) => String(id));
  await page.click('#sort-2');
  expect(await column(0)).toEqual(byMass.slice(0, 20));
  await page.click('#next');
  expect(await column(0)).toEqual(byMass.slice(20, 40));
  await page.click('#sort-2');
  expect(await column(0)).toEqual(byMass.toReversed().slice(0, 20));
  await page.selectOption('#choose-filter', 'failed');
  expect(await column(0)).toEqual(['5', '16', '27', '38']);
});

it('draws every choice that it offers', async () => {
  await open(bracket());
  for (const id of await page.$$eval('select', (lists) => lists.map((list) => list.id))) {
    for (let index = 1; index < (await page.locator(`#${id} option`).count()); index++)
      await page.selectOption(`#${id}`, { index });
  }
  expect(await text('[data-chart=check] svg')).toContain('Measured stress (MPa)');
  expect(await text('#progress svg')).toContain('stiffness');
});

it('keeps a small report small, and runs no script but its own', async () => {
  await open(scripted([3, 2, 1]));
  expect(readFileSync(join(folder, 'report.html')).length).toBeLessThan(260_000);
  const refusal = page.waitForEvent('console');
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' })),
  );
  await refusal;
  expect(problems.splice(0).join()).toContain('Content Security Policy');
  expect(await page.title()).not.toBe('ran');
});

it('follows the colour scheme, with enough contrast in both', async () => {
  await open(scripted([2, 1]));
  const lightness = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    return page.$eval('section', (section) =>
      ['color', 'backgroundColor'].map((key) => Number(getComputedStyle(section)[key].match(/\d+/g)[1])),
    );
  };
  const [[darkInk, darkPaper], [ink, paper]] = [await lightness('dark'), await lightness('light')];
  expect(Math.min(darkInk - darkPaper, paper - ink)).toBeGreaterThan(180);
});

it('keeps markup in names, choices and reasons as text', async () => {
  const markup = (label) => `</script><b class="x">${label}</b><!--'&amp;$&`;
  const [name, metric, choice] = ['name', 'metric', 'choice'].map(markup);
  const study = run(
    {
      name: markup('title'),
      space: {
        [name]: { ...unit, unit: markup('unit') },
        toString: { type: 'choice', values: [choice, '=1+1'], label: markup('label') },
      },
      objectives: { [metric]: 'minimize', constructor: 'maximize' },
      units: { [metric]: markup('metric unit') },
      budget: 12,
    },
    (params, id) => (id === 3 ? new Error(markup('reason')) : { [metric]: params[name], constructor: id }),
  );
  await open(study, 360);
  await page.hover('#progress [fill="var(--best)"]', { force: true });
  await page.waitForSelector('#progress [aria-label=tip] text');
  expect(await page.locator('b, .x').count()).toBe(0);
  expect(await page.title()).toBe(markup('title'));
  for (const label of ['name', 'metric', 'choice', 'unit', 'label', 'reason'])
    expect(await text('#trials')).toContain(markup(label));
  expect(await text('#failures')).toContain(markup('reason'));
});

function pendingOnly() {
  const study = Study.create({ space: { x: unit }, algorithm: 'random' });
  study.ask();
  study.retract(study.ask().id);
  return study;
}

function narrowed() {
  const study = run({ space: { x: unit, y: unit }, budget: 15 }, ({ x }) => x);
  study.add({ x: 7, y: 0 }, -1);
  study.update({ space: { x: { low: 0.9999 } } });
  return study;
}

const plane = { space: { x: unit, y: unit }, budget: 15 };
it.each([
  ['no trials', () => Study.create({ space: { x: unit }, algorithm: 'random' }), 'No results yet'],
  ['nothing told', pendingOnly, '1 pending'],
  ['one trial', () => scripted([3]), 'only one result'],
  ['all failed', () => run(plane, () => new Error('mesh did not close')), 'All trials failed'],
  ['equal results', () => run(plane, () => 0), 'No parameter has shown any effect'],
  ['a result of 1e50', () => run(plane, ({ x }, id) => (id === 4 ? 1e50 : x)), 'Off the scale'],
  ['results near the largest number', () => run(plane, ({ x }) => (2 * x - 1) * 1.7e308), 'Found in trial'],
  ['results over 30 decades', () => run(plane, ({ x }) => 10 ** (-30 * x)), 'Found in trial'],
  ['every trial outside the range', narrowed, 'No feasible design'],
  [
    'only constants',
    () => run({ space: { x: { type: 'float', low: 1, high: 1 } }, budget: 3 }, () => 1),
    'constant',
  ],
])('handles %s', async (_, make, expected) => {
  await open(make(), 400);
  expect(await text()).toContain(expected);
});

it('shows the leading parameters of 50, and all on request', async () => {
  const space = Object.fromEntries(Array.from({ length: 50 }, (_, i) => [`p${i}`, unit]));
  await open(run({ space, budget: 70 }, ({ p37, p2 }) => 3 * p37 + p2));
  expect((await page.locator('figcaption').allTextContents()).slice(0, 2)).toEqual(['p37', 'p2']);
  expect(await page.locator('figure').count()).toBe(12);
  await page.selectOption('#choose-slices', { index: 1 });
  expect(await page.locator('figure').count()).toBe(50);
});

it('holds all of 20,000 trials in a small page', async () => {
  const study = run({ ...plane, budget: 20_000 }, ({ x, y }, id) =>
    id % 10 === 0 ? new Error(`step ${id}`) : x + y,
  );
  await open(study);
  expect((await page.content()).length).toBeLessThan(5e6);
  expect(await page.evaluate(() => document.querySelectorAll('*').length)).toBeLessThan(12_000);
  await page.click('#sort-2');
  expect((await column(0))[0]).toBe(String(study.best.id));
});

it("follows a live study, keeps the reader's sorting, selection, settings and place, and shows a trial's log", async () => {
  const study = scripted([7, 8, 9, 5, 6]);
  writeFileSync(join(folder, 'stdout.log'), '<b>residual</b> 1e-9');
  const server = await startServer(() => ({ study, options: { folderOf: () => folder } }), 0);
  onTestFinished(() => server.close());
  await page.goto(`${server.url}?key=1`);
  await page.focus('#set-0-slider');
  await page.keyboard.press('End');
  await page.click('#sort-2');
  await page.selectOption('#choose-filter', 'complete');
  await page.press('#trial-3', 'Enter');
  await expect.poll(() => text('dialog pre'), { timeout: 30_000 }).toBe('<b>residual</b> 1e-9');
  expect(await page.getAttribute('dialog li:has([aria-pressed=true]) a', 'href')).toContain('?key=1&trial=3');
  await page.keyboard.press('Escape');
  const place = () =>
    page.evaluate(() => [
      document.activeElement.id,
      Math.round(document.activeElement.getBoundingClientRect().top),
    ]);
  const before = await place();
  // A failure adds a section above the table, and an entry to the list of groups.
  study.add({ x: 0.1 }, new Error('no licence'));
  study.add({ x: 0.5 }, 10);
  await expect.poll(() => column(0), { timeout: 30_000 }).toEqual(['3', '4', '0', '1', '2', '6']);
  expect(await place()).toEqual(['trial-3', expect.closeTo(before[1], -1)]);
  expect(await page.inputValue('#set-0')).toBe('1');
  await page.goto('about:blank');
});

async function drag(selector, from, to) {
  await page.locator(selector).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.move(x + from[0] * width, y + from[1] * height);
  await page.mouse.down();
  await page.mouse.move(x + to[0] * width, y + to[1] * height);
  await page.mouse.up();
}

/** The ids in the downloaded sheet. */
async function downloaded() {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.press('#trials-download', 'Enter'),
  ]);
  return readFileSync(await download.path(), 'utf8')
    .match(/^\d+/gm)
    .map(Number);
}

it('selects trials by dragging or by keyboard, for the table and its download, and picks one from the front', async () => {
  const study = bracket();
  await open(study);
  const idsOf = (test) => study.trials.filter((trial) => trial.metrics && test(trial)).map(({ id }) => id);
  const ends = () =>
    page.$$eval('#trials .span input', (fields) => fields.map(({ valueAsNumber }) => valueAsNumber));
  await drag('#front svg', [0.01, 0.1], [0.6, 0.7]);
  const [, heaviest, softest, stiffest] = await ends();
  const boxed = idsOf(
    ({ metrics: { mass, stiffness } }) => mass <= heaviest && stiffness >= softest && stiffness <= stiffest,
  );
  expect(boxed.length).toBeGreaterThan(2);
  expect(await column(0)).toEqual(boxed.slice(0, 20).map(String));

  await page.press('#trials-clear', 'Enter');
  await drag('#parallel svg', [0.5 / 7, 0.3], [0.5 / 7, 0.7]);
  const [narrowest, widest] = await ends();
  const brushed = study.trials.filter(({ params: { width } }) => width >= narrowest && width <= widest);
  expect(await page.locator('#parallel .lines path').count()).toBe(brushed.length);
  await page.press('#trials-add', 'Enter');
  await page.keyboard.type('80.5');
  expect(await downloaded()).toEqual(idsOf((trial) => brushed.includes(trial) && trial.metrics.mass >= 80.5));

  await page.fill('#allow-1', '40');
  const stiffnesses = study.front.map(({ metrics }) => metrics.stiffness);
  const [lightest] = study.front
    .filter(({ metrics }) => metrics.stiffness >= 0.6 * Math.max(...stiffnesses))
    .sort((a, b) => a.value - b.value);
  await page.press('#pick-details', 'Enter');
  expect(await text('dialog h2')).toBe(`Trial ${lightest.id}`);
  await page.press('#details-try', 'Enter');
  expect(Number(await page.inputValue('#set-0'))).toBe(lightest.params.width);
});

it('predicts what the study does, and says whether the limits hold', async () => {
  const study = bracket();
  await open(study);
  expect(await text('#contours svg')).toContain('stress above 30');
  await page.selectOption('#set-3', 'steel');
  for (const [width, verdict] of [
    [41.5, 'Holds'],
    [12, 'Broken'],
  ]) {
    await page.fill('#set-0', String(width));
    const expected = study.predict({ ...study.best.params, width, alloy: 'steel' });
    const shown = await page.$$eval('.predictions td:nth-child(2) data', (all) =>
      all.map(({ value }) => Number(value)),
    );
    const numbers = Object.values(expected).flatMap(({ mean, interval }) => [mean, ...interval]);
    // A browser's exponential may differ from Node's in the last bit.
    expect(shown.map((value, i) => value / numbers[i])).toEqual(numbers.map(() => expect.closeTo(1, 4)));
    expect(await text('.predictions tr:last-child td:nth-child(3)')).toBe(verdict);
  }
  await page.fill('#set-1', '2.5');
  expect(await text('[data-chart=predictions]')).toBe('ribs is 2.5. Give a whole number.');
});

it('draws a trial at its id, marks those that were imported, and lists only what it draws', async () => {
  const study = run(
    {
      space: { x: unit },
      objectives: { a: 'minimize', b: 'minimize' },
      constraints: { a: { max: 99 } },
      budget: 3,
    },
    (_, id) => ({ a: [5, 1e6, 4][id], b: id }),
  );
  study.add({ x: 0.5 }, { a: 3, b: 9 });
  await open(study);
  const middle = async (selector) => {
    const { x, width } = await page.locator(selector).boundingBox();
    return x + width / 2;
  };
  const tick = await middle('#progress [aria-label="x-axis tick label"] text:text-is("3")');
  expect(Math.abs((await middle('#progress [fill="var(--best)"]')) - tick)).toBeLessThan(2);
  expect(await text('#progress .legend')).toContain('Imported');
  expect(await column(1)).toEqual(['feasible', 'infeasible', 'feasible', 'best, imported']);
  expect(await text('#front .legend')).not.toContain('Infeasible');
  expect(await text('#front')).toContain('not drawn: 1 trial');
});

it('keeps sources and coarse trials off the scale of the results, and marks a change of the question', async () => {
  await open(related(), 400);
  expect(await text('#progress svg')).toContain('10.210.410.610.80246Cost');
  expect(await page.locator('#progress .coarse text').count()).toBe(6);
  expect(await page.locator('#progress .changes line').count()).toBe(1);
  await page.click('#sort-2');
  expect((await column(1)).join()).toMatch(/^best(,(in)?feasible)+(,coarse){6}$/);
  await page.selectOption('#choose-filter', 'Source: last year');
  expect(await column(1)).toEqual(Array(6).fill('Source: last year'));
});

it('sets switched-off values apart, and sorts an ordinal in its own order', async () => {
  await open(awning());
  expect(await text('#parallel')).toContain('(off)');
  expect(await text('#model')).toMatch(/depth, through trial \d+/);
  expect(await text('#model')).not.toContain('clear');
  await page.getByRole('button', { name: 'tint' }).click();
  expect([...new Set(await column(6))].join()).toMatch(/^pale,dark,black(,–)?$/);
});

it('draws a year of hours by its daily means, and any part of it in full', async () => {
  await open(metered(8760, 6), 360);
  const dots = () => page.locator('[data-chart=fit] > svg circle').count();
  expect(await page.locator('[data-chart=fit] svg').count()).toBe(3);
  expect(await dots()).toBe(365);
  await page.selectOption('#choose-part', '1 to 336');
  expect(await dots()).toBe(335);
});
