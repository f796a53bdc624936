// The page's requests. The token stays in the address, so that a reload or a bookmark works, and is stored nowhere else.
import type { Finding } from '../../sheets/findings.js';
import type { Api, Input, Refusal, Reply } from '../api.js';
import type { Bench } from './bench.js';
import type { Job } from './desk.js';

const TOKEN = new URLSearchParams(location.search).get('token') ?? '';
/** A request without an answer by then is taken for lost. Choosing a large batch can take a good part of this. */
const PATIENCE_MS = 60_000;

/** Where the live report is. A frame can send no header. */
export const REPORT_URL = `report?token=${encodeURIComponent(TOKEN)}`;

/** A request that got no answer, or one that may be different later. Its message is a sentence for the user. */
export class Away extends Error {}

/** A request that the server has turned down for good. */
export class Refused extends Error {
  constructor(
    message: string,
    /** Every bad cell of a sheet. */
    readonly problems: readonly Finding[] = [],
  ) {
    super(message);
  }
}

interface Sending {
  /** Makes a repeated request harmless. */
  readonly key?: string;
  /** The body, if that is not the input. */
  readonly file?: Blob;
}

/** Sends a request, and gives the whole of a good reply. Addresses are relative, so a proxy may add to the path. */
export async function request<Name extends keyof Api>(
  name: Name,
  input: Input<Name>,
  { key, file }: Sending = {},
): Promise<{ body: Blob; headers: Headers }> {
  const [method, path] = name.split(' /');
  const isJson = method === 'POST' && !file;
  const fields = Object.entries(isJson ? {} : input).filter(([, value]) => value !== undefined);
  const query = fields.map(
    ([field, value]) => `${field}=${Array.isArray(value) ? value : encodeURIComponent(String(value))}`,
  );
  let response: Response;
  let body: Blob;
  try {
    response = await fetch(`${path}?${query.join('&')}`, {
      method,
      headers: { Authorization: `Bearer ${TOKEN}`, ...(key && { 'Idempotency-Key': key }) },
      body: isJson ? JSON.stringify(input) : file,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    body = await response.blob();
  } catch {
    throw new Away('The server cannot be reached.');
  }
  if (response.ok) return { body, headers: response.headers };
  throw errorOf(response.status, await body.text());
}

function errorOf(status: number, text: string): Error {
  if (status === 401)
    return new Away('This link no longer works: ask for the new one, and open it in this browser.');
  let error: Refusal['error'];
  try {
    ({ error } = JSON.parse(text) as Refusal);
    if (status === 503) return new Away(`The server cannot save just now. ${error.message}`);
    return new Refused(error.message, error.problems);
  } catch {
    // Something else has answered, such as a proxy whose server is down.
    return new Away('The server cannot be reached.');
  }
}

/** Sends a request whose reply is JSON. */
export async function call<Name extends keyof Api>(
  name: Name,
  input: Input<Name>,
  sending?: Sending,
): Promise<Reply<Name>> {
  const { body } = await request(name, input, sending);
  return JSON.parse(await body.text());
}

/** The campaign as it now stands, with these trials however old they are. */
export function fetchBench(ids: readonly number[]): Promise<Bench> {
  return call('GET /api/page/bench', { ids: [...ids] });
}

/** Has the server do a job, unless it has done so already. */
export function sendJob(job: Job): Promise<object> {
  switch (job.kind) {
    case 'ask': {
      const { count, given, shared } = job;
      const held = {
        ...(Object.keys(given).length > 0 && { given }),
        ...(shared.length > 0 && { shared: [...shared] }),
      };
      return call('POST /api/ask', { count, ...held }, job);
    }
    case 'enqueue':
      return call('POST /api/enqueue', { params: job.params }, job);
    case 'budget':
      return call('POST /api/update', { budget: job.budget }, job);
    default:
      return call(
        'POST /api/page/edits',
        { edits: job.edits.map(({ id, seen, wanted }) => ({ id, seen, wanted })) },
        job,
      );
  }
}

/** A key for one request. `crypto.randomUUID` is missing where a page comes over a network without TLS. */
export function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/** Calls `hear` when the study changes, and when the server goes or comes. */
export function listen(hear: () => void): void {
  let stream: EventSource | undefined;
  // A browser opens six connections to a server, so a tab that nobody sees gives its own up.
  const follow = (): void => {
    stream?.close();
    if (document.hidden) return;
    stream = new EventSource(`api/events?token=${encodeURIComponent(TOKEN)}`);
    stream.onmessage = hear;
    stream.onerror = ({ target }) => {
      hear();
      // After a reply that is no stream, a browser does not try again by itself.
      setTimeout(() => target === stream && stream.readyState === EventSource.CLOSED && follow(), 5000);
    };
  };
  document.addEventListener('visibilitychange', follow);
  follow();
}
