import { eventStream } from '../events.js';
import { workbenchPage } from '../page/document.js';
import type { Routes } from '../route.js';
import { COUNT, FLAG, OBJECT, takes, TEXT } from '../schemas.js';
import { ASKS } from './ask.js';
import { BENCH } from './bench.js';
import { MODELS } from './models.js';
import { READS } from './reads.js';
import { RESULTS } from './results.js';
import { SHEETS } from './sheets.js';
import { UPDATES } from './update.js';

const HTML = 'text/html; charset=utf-8';

/** Every route. The server answers these and no others, and OpenAPI describes exactly these. */
export const ROUTES: Routes = {
  ...ASKS,
  ...RESULTS,
  ...UPDATES,
  ...READS,
  ...MODELS,
  ...SHEETS,
  ...BENCH,
  'GET /api/events': {
    summary:
      "Server-sent events: first { type: 'ready' }, then each of study.events, whoever made the change.",
    reply: ['text/event-stream'],
    async handle({ access, request }) {
      if (request.method === 'HEAD') return new Response(null);
      // What happened while nobody listened is no news.
      await access.read();
      return eventStream(access.events);
    },
  },
  'GET /api/openapi.json': {
    summary: 'This description.',
    reply: OBJECT,
    handle: ({ describe }) => describe(),
  },
  'GET /': {
    summary: "The workbench's page.",
    // Mail and chat programs add to the query of a link.
    input: { type: 'object', properties: {} },
    reply: [HTML],
    handle: () => new Response(workbenchPage(), { headers: { 'Content-Type': HTML } }),
  },
  'GET /report': {
    summary:
      "The live report. With trial, a list of the files in that trial's folder; with file too, one of them.",
    input: { ...takes({}, { trial: COUNT, file: TEXT, download: FLAG }), additionalProperties: true },
    reply: [HTML, 'application/json', 'text/plain', 'application/octet-stream'],
    handle: ({ report, request }) => report.respond(request),
  },
};
