import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';

test('in Chromium, with eval forbidden, a campaign runs, is saved, and resumes after a reload', async () => {
  const entryPoints = [fileURLToPath(new URL('page.js', import.meta.url))];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
    logLevel: 'error',
  });
  const server = createServer(({ url }, response) => {
    const isScript = url === '/page.js';
    response.writeHead(200, {
      'Content-Type': `${isScript ? 'text/javascript' : 'text/html'}; charset=utf-8`,
      'Content-Security-Policy': "default-src 'none'; script-src 'self'",
    });
    response.end(isScript ? outputFiles[0].text : '<!doctype html><script src="/page.js"></script>');
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();

  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(await page.evaluate('window.visited')).toMatchObject({
    stopReason: 'stopped',
    canEvaluateText: false,
  });

  await page.reload();
  const { trials, unbroken, ...resumed } = await page.evaluate('window.visited');
  expect(resumed).toMatchObject({ found: { complete: 11, pending: 1 }, stopReason: 'budget', warnings: [] });
  expect(trials).toHaveLength(16);
  expect(trials).toEqual(unbroken);
});
