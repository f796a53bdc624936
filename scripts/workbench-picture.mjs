// Makes docs/images/workbench.png: the lab example in its second week. It needs a build, and Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { coating } from '../examples/lab/coating.mjs';

const TOKEN = 'only-for-this-picture';
const folder = mkdtempSync(join(tmpdir(), 'dowser-picture-'));
const campaign = join(folder, 'campaign.yaml');
cpSync('examples/lab/campaign.yaml', campaign);
const server = spawn(process.execPath, ['dist/cli.js', 'serve', campaign, '--port', '0', '--json'], {
  env: { ...process.env, DOWSER_TOKEN: TOKEN },
  stdio: ['ignore', 'pipe', 'inherit'],
});
let browser;
try {
  const { url } = JSON.parse(await once(server.stdout, 'data'));
  const post = async (path, body) => {
    const request = {
      method: 'POST',
      headers: { Authorization: `Bearer ${TOKEN}` },
      body: JSON.stringify(body),
    };
    return (await fetch(new URL(`/api/${path}`, url), request)).json();
  };
  for (const { id, params } of (await post('ask', { count: 8 })).trials) {
    const { adhesion, viscosity, failure } = coating(params);
    if (failure) await post('fail', { id, reason: failure });
    else
      await post('tell', {
        id,
        result: { adhesion: +adhesion.toFixed(2), viscosity: Math.round(viscosity) },
      });
  }
  const [first, second] = (await post('ask', { count: 4 })).trials.map(({ params }) => coating(params));

  browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium' });
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, deviceScaleFactor: 0.8 });
  await page.goto(new URL(`/?token=${TOKEN}`, url).href);
  await page.getByLabel('adhesion (MPa) of trial 8').fill(`${first.adhesion.toFixed(1)} ± 0.1`);
  await page.getByLabel('viscosity (mPa·s) of trial 8').fill(first.viscosity.toFixed(0));
  await page.getByLabel('adhesion (MPa) of trial 9').fill(second.adhesion.toFixed(1));
  await page.frameLocator('iframe').locator('#progress svg').first().waitFor();
  await page.screenshot({ path: 'docs/images/workbench.png' });
} finally {
  await browser?.close();
  server.kill();
  await once(server, 'close');
  rmSync(folder, { recursive: true });
}
