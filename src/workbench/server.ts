import { createServer, type Server } from 'node:http';
import { hostname, networkInterfaces } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { campaignOptions } from '../report/campaign-options.js';
import { asHost, listen, LOOPBACK, stopListening } from '../report/listening.js';
import { liveReport } from '../report/live.js';
import type { StudyAccess } from './access.js';
import { type AppOptions, createApp } from './app.js';
import type { Services } from './route.js';

/** A client that evaluates for a minute between two calls keeps its connection. Node's own default is 5 s. */
const KEEP_ALIVE_MS = 120_000;
/** How long a stop waits for the replies to changes that are under way, such as the one that ended a run. */
const GRACE_MS = 2000;

/** Where a workbench listens, and for whom. */
export interface WorkbenchOptions extends AppOptions, Pick<Services, 'summarize'> {
  /** 0 for any free one. */
  readonly port: number;
  /** The address to listen on. By default, loopback. */
  readonly host?: string;
}

/** A workbench that is listening. */
export interface Workbench {
  /** Its address, without the token. */
  readonly url: string;
  /** If it listens on every address, those that other machines can use. `url` is then this machine's own. */
  readonly outerUrls: readonly string[];
  /** Whether other machines can reach it. */
  readonly isOpen: boolean;
  /** Stops serving, and ends the open connections. The study is left to whoever opened it. */
  close(): Promise<void>;
}

/** Gives a function that waits until every POST so far has had its reply. */
function replies(server: Server): () => Promise<unknown> {
  const awaited = new Set<Promise<unknown>>();
  server.on('request', ({ method }, response) => {
    if (method !== 'POST') return;
    const sent: Promise<unknown> = new Promise((resolve) => response.on('close', resolve)).then(() =>
      awaited.delete(sent),
    );
    awaited.add(sent);
  });
  return () => Promise.race([Promise.all(awaited), sleep(GRACE_MS, undefined, { ref: false })]);
}

/** Serves a study's API, its page and its report. */
export async function startWorkbench(access: StudyAccess, options: WorkbenchOptions): Promise<Workbench> {
  const { port, host = LOOPBACK, summarize } = options;
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  const bound = await listen(server, 'The workbench', port, host);
  const isOpen = !/^(?:(?:::ffff:)?127\.|::1$)/.test(bound.address);
  const isEverywhere = bound.address === '0.0.0.0' || bound.address === '::';
  const names = [...options.names, asHost(host), ...(isOpen ? [hostname(), `${hostname()}.local`] : [])];
  const report = liveReport(async () => {
    const { campaign, study, unread } = await access.read();
    return { study, options: campaignOptions(campaign, study, {}, unread) };
  });
  const app = createApp({ access, report, summarize }, { ...options, names });
  const replied = replies(server);
  server.on('request', getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  const urlAt = (address: string): string => `http://${asHost(address)}:${bound.port}/`;
  const outer = isEverywhere
    ? Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? [])
    : [];
  return {
    url: urlAt(isEverywhere ? LOOPBACK : host),
    outerUrls: outer.flatMap(({ internal, family, address }) =>
      internal || family !== 'IPv4' ? [] : urlAt(address),
    ),
    isOpen,
    async close() {
      await replied();
      // The last events are a few steps from their sockets.
      await sleep(0);
      await stopListening(server);
    },
  };
}
