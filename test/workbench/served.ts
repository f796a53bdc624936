import { request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { loadCampaign } from '../../src/campaign/campaign.js';
import { summarize } from '../../src/cli/summary.js';
import { startWorkbench } from '../../src/workbench/server.js';
import { SharedStudy } from '../../src/workbench/shared-study.js';
import { project } from '../cli/project.js';

export const TOKEN = 'a-token-for-the-tests';

/** A campaign by hand. */
export const LAB = `name: Coating
space:
  heat: { type: float, low: 20, high: 80, unit: °C }
  resin: { type: choice, values: [epoxy, acrylic] }
objectives: { gloss: maximize }
constraints: { haze: { max: 5 } }
seed: 1
budget: 6
`;

/** Calls the server at `url`. Each call gives the status and the reply's fields. */
export function clientOf(url: string, token = TOKEN) {
  const send = (path, init: RequestInit = {}) =>
    fetch(new URL(path, url), { ...init, headers: { Authorization: `Bearer ${token}`, ...init.headers } });
  const read = async (response) => ({ ...(await response.json()), http: response.status });
  return {
    url,
    send,
    get: async (name) => read(await send(`/api/${name}`)),
    async post(name, given: object | string = {}, key?: string) {
      const body = typeof given === 'string' ? given : JSON.stringify(given);
      const headers = key === undefined ? {} : { 'Idempotency-Key': key };
      return read(await send(`/api/${name}`, { method: 'POST', body, headers }));
    },
    /** The status of a request with headers that `fetch` would not send. */
    statusOf: (path, headers) =>
      new Promise((resolve, reject) =>
        request(new URL(path, url), { headers }, (response) => resolve(response.resume().statusCode))
          .on('error', reject)
          .end(),
      ),
    /** Gives a list that grows with each server-sent event. */
    async listen() {
      const events = [];
      const { body } = await send('/api/events');
      void (async () => {
        let text = '';
        for await (const piece of body.pipeThrough(new TextDecoderStream())) {
          const frames = (text + piece).split('\n\n');
          text = frames.pop();
          for (const frame of frames) events.push(JSON.parse(/^data: (.*)/m.exec(frame)[1]));
        }
      })().catch(() => {});
      await expect.poll(() => events).toEqual([{ type: 'ready' }]);
      return events;
    },
  };
}

/** Serves a campaign in this process, until `stop` or the end of the test. */
export async function served(lab = project(LAB), { names = [], waitMs = 20_000 } = {}) {
  const faults = [];
  const access = await SharedStudy.open(await loadCampaign(join(lab.cwd, 'campaign.yaml')), waitMs);
  const options = { port: 0, token: TOKEN, names, summarize, onFault: (error) => faults.push(error) };
  const workbench = await startWorkbench(access, options);
  const stop = () => workbench.close().then(() => access.close());
  onTestFinished(async () => {
    await stop();
    expect(faults).toEqual([]);
  });
  return { ...clientOf(workbench.url), lab, stop };
}
