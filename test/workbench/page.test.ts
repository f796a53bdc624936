// The page as a person uses it, against the built command.
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished } from 'vitest';
import { coating } from '../../examples/lab/coating.mjs';
import { scratch, startDowser } from '../cli/dowser.js';
import { launchBrowser } from '../support/browser.js';
import { served, TOKEN } from './served.js';

/** Chromium's own windows and spare processes cost more than the page does. This list replaces Playwright's. */
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,RenderDocument',
  'HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding',
];
const HOSTILE = '<img src=x onerror=alert(1)>';
const soon = (read) => expect.poll(read, { timeout: 60_000, interval: 150 });
let browser, page, url;
const problems = [];

beforeAll(async () => {
  browser = await launchBrowser([
    `--disable-features=${UNUSED_FEATURES.join()}`,
    '--disable-software-rasterizer',
    '--in-process-gpu',
  ]);
  page = await browser.newPage({ viewport: { width: 1000, height: 400 } });
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on(
    'console',
    (message) => /Failed to load resource/.test(message.text()) || problems.push(message.text()),
  );
  page.on(
    'request',
    (request) =>
      /^(blob|data):/.test(request.url()) || request.url().startsWith(url) || problems.push(request.url()),
  );
});
afterEach(() => expect(problems.splice(0)).toEqual([]));
afterAll(() => browser?.close());

/** Starts the server, and gives a function that kills it. */
async function serve(cwd, port = '0') {
  const { child, output, done } = startDowser(['serve', '--port', port, '--json'], {
    cwd,
    env: { DOWSER_TOKEN: TOKEN },
  });
  const kill = () => (child.kill('SIGKILL'), done);
  onTestFinished(async () => void (await page.goto('about:blank').then(kill)));
  await soon(() => output.stdout + output.stderr).toContain('\n');
  url = new URL('/', JSON.parse(output.stdout).url).href;
  return kill;
}

/** Serves a campaign in this process, which saves the start of Node. */
async function serveHere(files) {
  ({ url } = await served({ cwd: scratch(files) }));
  onTestFinished(async () => void (await page.goto('about:blank')));
}

/** Opens the page. Nobody looks, so it is laid out and not painted. */
async function open() {
  await page.goto(`${url}?token=${TOKEN}`);
  await page.evaluate(() => void (document.documentElement.style.opacity = '0'));
}

/** Opens the page and hides the report, which is dear to make and to draw, without loading it. */
async function openWithoutReport() {
  await page.route('**/report?*', (route) => route.fulfill({ contentType: 'text/html', body: '<main>' }));
  await open();
  await press('Hide report');
  await page.unrouteAll({ behavior: 'wait' });
}

/** A colleague's script. */
async function api(path, body?) {
  const headers = { Authorization: `Bearer ${TOKEN}`, Connection: 'close' };
  const reply = await fetch(`${url}api/${path}`, {
    headers,
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
  });
  expect(reply.status).toBe(200);
  return reply.json();
}

const trials = async () => (await api('trials')).trials;
const box = (result, id) => page.locator(`input[aria-label^="${result}"][aria-label$=" of trial ${id}"]`);
const field = (label) => page.locator('dialog').getByLabel(label);
const textOf = (selector) => page.evaluate((it) => document.querySelector(it)?.innerText ?? '', selector);
const shows = (selector, text) => soon(() => textOf(selector)).toMatch(text);
const says = (text) => shows('#message', text);
const closed = () => soon(() => textOf('dialog')).toBe('');
const paste = (input, text) =>
  input.evaluate((element, copied) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', copied);
    element.focus();
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  }, text);

/** Presses the last button of a name by keyboard, once it can be used. `getByRole` would cost several times as much. */
async function press(name) {
  const focus = (start) => {
    const button = [...document.querySelectorAll('button')].findLast((one) =>
      (one.ariaLabel ?? one.innerText).startsWith(start),
    );
    button?.focus();
    return button === document.activeElement && button.ariaDisabled !== 'true';
  };
  await soon(() => page.evaluate(focus, name)).toBe(true);
  await page.keyboard.press('Enter');
}

/** Types a text in one go, and then a key. */
async function enter(text, key = 'Enter') {
  await page.keyboard.insertText(text);
  await page.keyboard.press(key);
}

/** Checks that each cell of a table's first row stands under its heading, on one line. */
async function expectColumns(table) {
  const [headings, cells] = await page
    .locator(table)
    .evaluate(({ rows }) =>
      [rows[0], rows[1]].map((row) => [...row.cells].map((cell) => cell.getBoundingClientRect().toJSON())),
    );
  expect(cells.map(({ left, right }) => [left, right])).toEqual(
    headings.map(({ left, right }) => [left, right]),
  );
  expect(cells[0].height).toBeLessThan(60);
}

async function ask(count) {
  await page.getByLabel('Number of trials').fill(String(count));
  await page.keyboard.press('Enter');
}

it('plays a lab campaign, through a server that is killed halfway', { timeout: 300_000 }, async () => {
  const lab = readFileSync(new URL('../../examples/lab/campaign.yaml', import.meta.url), 'utf8');
  const folder = scratch({ 'campaign.yaml': lab.replace('budget: 32', 'budget: 8\nalgorithm: random') });
  const kill = await serve(folder);
  await openWithoutReport();

  // A first batch, for one oven, on paper.
  await page.getByText('Hold a setting').press('Enter');
  await page.getByLabel('cure', { exact: true }).selectOption('One value, set by me');
  await page.getByLabel('Value of cure').fill('90');
  await ask(4);
  await says('New: trials 0, 1, 2 and 3.');
  expect((await trials()).map(({ params }) => params.cure)).toEqual([90, 90, 90, 90]);
  await expectColumns('#waiting table');
  await page.emulateMedia({ media: 'print' });
  await expectColumns('#paper table');
  expect(await page.innerText('body')).toMatch(
    /^Clear coat\s+4 trials to run.*cure\s+°C\s+adhesion\s+MPa.*Done by/s,
  );
  expect(await page.locator('input:visible, button:visible').count()).toBe(0);
  await page.emulateMedia({ media: 'screen' });

  // Typed by keyboard. A number with two readings holds everything up.
  await box('adhesion', 0).focus();
  for (const text of ['4.2 ± 0.3', '1,250', '5.5']) await enter(text);
  await page.keyboard.press('Control+Enter');
  await says(/Nothing was saved. Trial 1, adhesion.*can mean 1250 or 1.25/);
  await page.keyboard.insertText('1.25');
  await paste(box('viscosity', 1), '1\r\n2\r\n3\r\n4\r\n');
  await says(/Nothing was pasted: you copied 4 rows, and the table has 3/);
  await paste(box('adhesion', 0), '610,5\r\n720\r\n');
  await page.keyboard.press('Control+z');
  await paste(box('viscosity', 0), '610,5\r\n720\r\n\r\n');
  await press('Save 3 trials');
  await says('Saved trials 0, 1 and 2. Still waiting for results: trial 2. The best so far is now trial 0.');
  expect(await trials()).toMatchObject([
    { metrics: { adhesion: 4.2, viscosity: 610.5 }, standardErrors: { adhesion: 0.3 } },
    { metrics: { adhesion: 1.25, viscosity: 720 } },
    { state: 'pending', metrics: { adhesion: 5.5 } },
    { state: 'pending' },
  ]);

  // A failure on the wrong trial is undone, and the oven had run hot.
  await press('Failed: trial 2');
  await enter('cracked');
  await says('Saved trial 2.');
  await press('Undo saving trial 2');
  await says('Undone.');
  await press('Failed: trial 3');
  await enter(HOSTILE);
  await shows('#recorded', `Failed: ${HOSTILE}`);
  await press('Edit trial 2');
  expect((await field('Notes').boundingBox()).width).toBeGreaterThan(500);
  await field('viscosity').fill('500');
  await field('cure').fill('97');
  await page.keyboard.press('Enter');
  await shows('#best', /5\.5 MPa/);
  expect((await trials()).slice(2)).toMatchObject([
    { state: 'complete', params: { cure: 97 }, suggested: { cure: 90 }, metrics: { adhesion: 5.5 } },
    { state: 'failed', reason: HOSTILE },
  ]);

  // A design of one's own. The first try breaks the requirement.
  await press('My own design');
  const own = { resin: 0.5, hardener: 0.15, solvent: 0.3, filler: 0.05, cure: 100 };
  for (const [name, value] of Object.entries({ ...own, resin: 0.6 })) await field(name).fill(String(value));
  await page.keyboard.press('Enter');
  await shows('dialog [role=alert]', /not queued.*requirement/);
  await field('resin').fill('0,5');
  await page.keyboard.press('Enter');
  await shows('.queue', /resin\s0.5/);
  await page.getByText('Held: cure at 90').press('Enter');
  await page.getByLabel('cure', { exact: true }).selectOption('Chosen for each trial');
  await ask(3);
  await says('New: trials 4, 5 and 6.');
  expect((await trials())[4].params).toEqual(own);

  // A colleague's result arrives in the middle of a number.
  await box('adhesion', 5).pressSequentially('6.');
  await api('tell', { id: 4, result: { adhesion: 7, viscosity: 800 } });
  await shows('#best', /7 MPa/);
  await enter('1', 'Tab');
  await page.keyboard.insertText('650');

  // The server dies. One trial is saved into the outbox, one is only typed, and a batch is asked for.
  await kill();
  await shows('#saved', 'The server cannot be reached');
  await page.keyboard.press('Control+Enter');
  await ask(1);
  await box('adhesion', 6).fill('-0.5');
  await shows(
    '#saved',
    /Kept on this device.*trial 5; your request for trials. Typed but not saved: 1 trial/,
  );
  await page.goto('about:blank');
  await serve(folder, new URL(url).port);
  await api('tell', { id: 5, result: { adhesion: 3, viscosity: 650 } });

  // The reply to the ask is lost on the way, so it is sent twice.
  await page.route('**/api/ask*', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await open();
  await says('Trial 5 is not saved: someone else has changed it. New: trial 7.');
  expect(await box('adhesion', 6).inputValue()).toBe('-0.5');
  await shows('.dispute', /Theirs: adhesion \(MPa\) 3\. Yours, not saved: adhesion \(MPa\) 6\.1/);
  expect((await trials()).map(({ value }) => value).slice(4)).toEqual([7, 3, undefined, undefined]);
  await press('Use mine');
  await says('Saved trial 5.');
  await box('adhesion', 6).fill('');

  // The budget is raised, and the rest goes through a sheet.
  await shows('#next', 'The budget is used up');
  await press('Raise budget');
  await enter('10');
  await says('The budget is now 10.');
  await ask(3);
  await says(/New: trials 8 and 9. That is 2 of the 3/);
  await press('Download sheet');
  await field('Kind of file').selectOption('CSV with decimal commas (4,2)');
  const [download] = await Promise.all([page.waitForEvent('download'), press('Download')]);
  const [header, ...rows] = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\n');
  const measured = (await trials()).slice(6).map(({ params }) => coating({ ...params, cure: 100 }));
  const filled = rows.map((row, at) =>
    row.replace(
      /;;$/,
      `;${measured[at].adhesion.toFixed(2)};${measured[at].viscosity.toFixed(0)}`.replace('.', ','),
    ),
  );
  const upload = (lines) =>
    page.locator('dialog [type=file]').setInputFiles({
      name: 'week.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(lines.join('\n')),
    });
  await press('Upload sheet');
  await upload([header, `${filled[0]}x`]);
  await shows('dialog', /Row 2, column viscosity \(H2\).*is not a number/);
  await upload(['id;adhesion;viscosity', '0;4,3;610,5']);
  await shows('dialog details', 'Replace results that are already saved');
  await upload([header, ...filled]);
  await shows('dialog', `Row 5: trial 9 gets its result (adhesion ${+measured[3].adhesion.toFixed(2)} MPa;`);
  expect((await api('status')).counts.pending).toBe(4);
  await press('Save 4 rows');
  await closed();
  await press('Undo the upload');
  await says('Undone.');
  await paste(box('adhesion', 6), [header, ...filled].join('\r\n').replaceAll(';', '\t'));
  await press('Save 4 rows');
  await closed();

  // An early result was mistyped.
  await press('Correct trial 1');
  await field('adhesion').fill('12.5');
  await page.keyboard.press('Enter');
  await says('The best so far is now trial 1.');
  await shows('#saved', 'Everything is saved.');
  expect(await api('status')).toMatchObject({
    status: 'finished',
    counts: { complete: 9, failed: 1, pending: 0, retracted: 0 },
  });
  expect((await trials()).slice(5).map(({ value }) => value)).toEqual([
    6.1,
    ...measured.map(({ adhesion }) => +adhesion.toFixed(2)),
  ]);
});

it(
  'takes series, switched settings and several objectives, on a narrow screen',
  { timeout: 120_000 },
  async () => {
    const campaign = `
name: ${JSON.stringify(HOSTILE)}
space:
  shade: { type: choice, values: [none, '<b>fins</b>'] }
  depth: { type: float, low: 0.2, high: 1, when: "shade != 'none'", otherwise: 0, unit: m }
  glass: { type: ordinal, values: [4, 6, 8], label: Pane }
  mesh: { type: fidelity, values: [coarse, fine], costs: [0.25, 1] }
derived: { peak: { series: heat, reduce: max } }
objectives: { peak: minimize, light: maximize }
labels: { light: Daylight }
units: { glare: cd }
budget: 5
start: [{ shade: none, glass: 4, mesh: fine }]
`;
    await serveHere({ 'campaign.yaml': campaign });
    await page.setViewportSize({ width: 360, height: 700 });
    await open();
    await press('Hide report');
    await ask(1);
    await paste(box('heat', 0), '1,5\n\n-2,5\n');
    await box('Daylight', 0).fill('80');
    await box('glare', 0).fill('3');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    await press('Edit trial 0');
    await field('shade').selectOption('<b>fins</b>');
    await press('Save');
    await shows('dialog [role=alert]', 'depth (m): This setting now applies');
    await field('depth').fill('0.4');
    await field('heat').fill('1,5; 0; -2,5');
    await page.keyboard.press('Enter');
    await shows('#best', /1\.5.*With Daylight 80.*<b>fins<\/b>/s);
    await shows('#budget', '1 of 5 in cost');
    expect(await page.innerText('h1')).toBe(HOSTILE);
    expect(await trials()).toMatchObject([
      {
        params: { shade: '<b>fins</b>', depth: 0.4 },
        metrics: { peak: 1.5, light: 80, glare: 3 },
        series: { heat: [1.5, 0, -2.5] },
      },
    ]);
    await api('add', {
      params: { shade: 'none', glass: 6, mesh: 'fine' },
      result: { heat: [0], light: 99 },
      source: 'last year',
    });
    await shows('#recorded', /From last year.*Among the best trade-offs/s);
  },
);

it('offers candidates by their labels, and shows their report', { timeout: 120_000 }, async () => {
  const space = 'metal: { type: choice, values: [Pd, Ni] }, load: { type: float, low: 0, high: 3 }';
  const files = {
    'campaign.yaml': `space: { ${space} }\ncandidates: stock.csv\n`,
    'stock.csv': 'catalogue,metal,load\nK-1,Pd,0.5\nK-2,Ni,1.5\nK-3,Ni,2.5\n',
  };
  await serveHere(files);
  await open();
  await press('My own design');
  await field('Candidate').selectOption({ index: 2 });
  await press('Queue this design');
  await closed();
  await ask(1);
  await shows('#waiting', /K-2\s+Ni\s+1\.5/);
  await soon(() => page.frameLocator('iframe').locator('header').innerText()).toContain('1 pending');
});
