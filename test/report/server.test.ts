import { request } from 'node:http';
import { serveReport } from 'dowser/node';
import { expect, it, onTestFinished } from 'vitest';
import { scripted } from './studies.js';

async function serve(source) {
  const server = await serveReport(source);
  onTestFinished(() => server.close());
  return server.url;
}

const statusWith = (url, host) =>
  new Promise((resolve, reject) => {
    request(url, { headers: { host } }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });

it('answers on loopback, under its own names only', async () => {
  const url = await serve(scripted([1]));
  const { hostname, port } = new URL(url);
  expect(hostname).toBe('127.0.0.1');
  expect(await statusWith(url, `localhost:${port}`)).toBe(200);
  for (const host of [
    'example.test',
    `example.test:${port}`,
    `localhost.example.test:${port}`,
    'localhost:1',
    'localhost',
  ]) {
    expect(await statusWith(url, host)).toBe(403);
  }
});

it('serves one page, and only for reading', async () => {
  const url = await serve(scripted([1]));
  for (const method of ['POST', 'PUT', 'DELETE']) expect((await fetch(url, { method })).status).toBe(405);
  expect((await fetch(`${url}journal.jsonl`)).status).toBe(404);
});

it('sends the page again only after a change, an amendment included', async () => {
  const study = scripted([7]);
  const url = await serve(study);
  const headers = { 'If-None-Match': (await fetch(url)).headers.get('etag') };
  expect((await fetch(url, { headers })).status).toBe(304);
  study.amend(0, 4321);
  await expect
    .poll(async () => (await (await fetch(url, { headers })).text()).includes('4,321'), { timeout: 30_000 })
    .toBe(true);
});

it('outlives a study that cannot be read for a while', async () => {
  let study = scripted([1]);
  const url = await serve(() => study);
  const status = async () => (await fetch(url)).status;
  study = undefined;
  await expect.poll(status, { timeout: 30_000 }).toBe(503);
  study = scripted([2]);
  expect(await status()).toBe(200);
});

it('says so when its port is taken', async () => {
  const port = Number(new URL(await serve(scripted([1]))).port);
  await expect(serveReport(scripted([1]), { port })).rejects.toThrow(/Choose another port/);
});
