import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser named by `CHROMIUM_PATH`, or else the first on the PATH. */
export const chromiumPath =
  process.env.CHROMIUM_PATH ||
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    (path) => existsSync(path),
  );

/** Starts headless Chromium. */
export function launchBrowser(flags: readonly string[] = []) {
  if (!chromiumPath) {
    throw new Error('Chromium was not found. Install it (Debian: chromium), or set CHROMIUM_PATH.');
  }
  return chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu', ...flags] });
}
