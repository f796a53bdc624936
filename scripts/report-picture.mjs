// Makes docs/images/report.png, from parts of the report on the HVAC example. It runs that campaign if it is not finished.
// node scripts/report-picture.mjs   (after a build; set CHROMIUM_PATH if Chromium is not /usr/bin/chromium)
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const CAMPAIGN = 'examples/hvac/campaign.yaml';
const SHOWN = 'header, .cards, #progress, #what-if, #contours';

const dowser = (...args) => execFileSync(process.execPath, ['dist/cli.js', ...args], { stdio: 'inherit' });

dowser('run', CAMPAIGN);
const folder = mkdtempSync(join(tmpdir(), 'dowser-picture-'));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium' });
try {
  const path = join(folder, 'report.html');
  dowser('report', CAMPAIGN, '--out', path);
  const page = await browser.newPage({ viewport: { width: 1120, height: 800 } });
  await page.goto(pathToFileURL(path).href, { timeout: 0 });
  await page.addStyleTag({ content: `main { padding: 20px } main > :not(${SHOWN}) { display: none }` });
  await page.screenshot({ path: 'docs/images/report.png', fullPage: true, timeout: 0 });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
