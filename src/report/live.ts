// The live report as a function from request to response, which any server can mount at any one address.
import { createHash } from 'node:crypto';
import { messageOf } from '../core/errors.js';
import type { StudyView } from '../study/study-view.js';
import { renderDocument } from './document.js';
import type { DocumentOptions } from './facts.js';
import { fileResponse, listFiles } from './trial-files.js';

/** A study as it now stands, and how to report on it. */
export interface Subject {
  /** It is only read. */
  readonly study: StudyView;
  /** With `folderOf`, the trials' files are served too. */
  readonly options: DocumentOptions;
}

/** Gives the subject of a live report, at each request. */
export type ReportSource = () => Subject | Promise<Subject>;

/** A report that follows its study. Checking who asks, and saying who may frame it, is left to the server. */
export interface LiveReport {
  /** Draws the page now, and throws if that cannot be done. */
  prepare(): Promise<void>;
  /**
   * Answers a GET or a HEAD by its query alone: the page; with `trial=ID`, that trial's files as JSON; with `file=PATH`
   * too, one of them as plain text, or with `download` as an attachment. The page's own requests go to its own
   * address, and keep whatever else its query holds.
   */
  respond(request: Request): Promise<Response>;
}

const REFRESH_MS = 1500;
/** After drawing a page, the server rests this many times as long, so that it never crowds out the campaign. */
const REST = 3;
/** A page that is drawn in less time than this calls for no rest. */
const QUICK_MS = 500;

interface Page extends Subject {
  readonly revision: string;
  readonly text: string;
}

function revisionOf({ study: { definition, status, trials }, options }: Subject): string {
  const plain = { ...options, labels: options.labels?.titles };
  const hash = createHash('sha1').update(JSON.stringify([definition, status, plain]));
  for (const trial of trials) hash.update(JSON.stringify(trial));
  return hash.digest('hex');
}

/** The latest page, drawn again only once the study has changed. Requests that overlap share one reading. */
function pageCache(source: ReportSource): () => Promise<Page> {
  let page: Page | undefined;
  let reading: Promise<Page> | undefined;
  let restUntil = 0;
  const read = async (): Promise<Page> => {
    const start = performance.now();
    const subject = await source();
    const revision = revisionOf(subject);
    const text =
      revision === page?.revision
        ? page.text
        : renderDocument(subject.study, subject.options, { revision, refreshMs: REFRESH_MS });
    const spent = performance.now() - start;
    restUntil = spent > QUICK_MS ? performance.now() + REST * spent : 0;
    return (page = { ...subject, revision, text });
  };
  return async () =>
    page && performance.now() < restUntil ? page : (reading ??= read().finally(() => (reading = undefined)));
}

function pageResponse({ revision, text }: Page, request: Request): Response {
  const ETag = `"${revision}"`;
  return request.headers.get('If-None-Match') === ETag
    ? new Response(null, { status: 304, headers: { ETag } })
    : new Response(text, { headers: { ETag, 'Content-Type': 'text/html; charset=utf-8' } });
}

async function trialResponse({ study, options }: Subject, query: URLSearchParams): Promise<Response> {
  const missing = (why: string): Response => new Response(`${why}\n`, { status: 404 });
  const [id, path] = [query.get('trial')!, query.get('file')];
  const trial = /^\d+$/.test(id) ? study.trial(Number(id)) : undefined;
  if (!trial) return missing('There is no such trial.');
  const folder = options.folderOf?.(trial);
  if (path !== null) {
    const response = folder && (await fileResponse(folder, path, query.has('download')));
    return response || missing(`The folder of trial ${trial.id} holds no such file.`);
  }
  const list = folder && (await listFiles(folder));
  return list ? Response.json(list) : missing(`No folder of trial ${trial.id} is kept on this machine.`);
}

/** The report of whatever `source` gives at each request. */
export function liveReport(source: ReportSource): LiveReport {
  const latest = pageCache(source);
  const answer = async (request: Request): Promise<Response> => {
    const query = new URL(request.url).searchParams;
    if (!query.has('trial')) return pageResponse(await latest(), request);
    const response = await trialResponse(await latest(), query);
    // Whatever a simulator wrote, a browser must not run it.
    response.headers.set('Content-Security-Policy', "default-src 'none'; sandbox allow-downloads");
    return response;
  };
  return {
    prepare: async () => void (await latest()),
    async respond(request) {
      const response = await answer(request).catch(
        (error) => new Response(`${messageOf(error)}\n`, { status: 503 }),
      );
      response.headers.set('Cache-Control', 'no-store');
      response.headers.set('X-Content-Type-Options', 'nosniff');
      response.headers.set('Cross-Origin-Resource-Policy', 'same-origin');
      response.headers.set('Referrer-Policy', 'no-referrer');
      if (request.method !== 'HEAD') return response;
      await response.body?.cancel();
      return new Response(null, response);
    },
  };
}
