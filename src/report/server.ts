import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { isOwnHost, listen, LOOPBACK, stopListening } from './listening.js';
import { liveReport, type LiveReport, type ReportSource } from './live.js';

/** A live report. It keeps the process running until it is closed. */
export interface ReportServer {
  /** The address to open in a browser, on 127.0.0.1. */
  readonly url: string;
  /** Stops serving, and ends the open connections. */
  close(): Promise<void>;
}

function send({ status, headers, body }: Response, outgoing: ServerResponse): void {
  outgoing.writeHead(status, { ...Object.fromEntries(headers), 'X-Frame-Options': 'DENY' });
  // A reader who leaves in the middle of a download is no fault.
  if (body) pipeline(Readable.fromWeb(body as ReadableStream), outgoing, () => {});
  else outgoing.end();
}

async function answer(report: LiveReport, incoming: IncomingMessage): Promise<Response> {
  const { method, url = '', headers } = incoming;
  if (!isOwnHost(headers.host ?? '', incoming.socket))
    return new Response(`Open this report at ${LOOPBACK} or localhost.\n`, { status: 403 });
  if (method !== 'GET' && method !== 'HEAD')
    return new Response('The report is read-only.\n', { status: 405, headers: { Allow: 'GET, HEAD' } });
  if (url.split('?')[0] !== '/') return new Response('The report is at /.\n', { status: 404 });
  const known = { 'If-None-Match': headers['if-none-match'] ?? '' };
  return report.respond(new Request(`http://${LOOPBACK}${url}`, { method, headers: known }));
}

/** Serves the report of whatever `source` gives at each request, to this machine alone. */
export async function startServer(source: ReportSource, port: number): Promise<ReportServer> {
  const report = liveReport(source);
  // A study that cannot be read is reported now, not on the first visit.
  await report.prepare();
  const server = createServer((incoming, outgoing) =>
    answer(report, incoming).then(
      (response) => send(response, outgoing),
      () => outgoing.destroy(),
    ),
  );
  const bound = await listen(server, 'The report', port);
  return { url: `http://${LOOPBACK}:${bound.port}/`, close: () => stopListening(server) };
}
