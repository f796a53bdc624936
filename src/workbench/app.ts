import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { type Handler, Hono } from 'hono';
import { getPath } from 'hono/utils/url';
import { show } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import type { Api, Input } from './api.js';
import { ownSiteOnly, privateReplies, tokenHoldersOnly } from './guards.js';
import { checkerOf, MAX_JSON_BYTES, parseBody, parseQuery, readBody } from './input.js';
import { describeRoutes } from './openapi.js';
import { refusalOf, RequestError } from './refusals.js';
import type { Route, Services } from './route.js';
import { ROUTES } from './routes/table.js';
import { takes } from './schemas.js';
import { fileIn } from './upload.js';

type Environment = { Bindings: HttpBindings };

/** Who may use a server, and who hears of its faults. */
export interface AppOptions {
  /** What every request must show. */
  readonly token: string;
  /** The names that it answers to, beside its address and localhost. */
  readonly names: readonly string[];
  /** Hears of an error that was not thrown on purpose. */
  readonly onFault: (error: unknown) => void;
}

function handlerOf(name: keyof Api, services: Services): Handler<Environment> {
  const route: Route<keyof Api> = ROUTES[name];
  const { input: schema = takes({}), upload } = route;
  const check = checkerOf(schema);
  const isPost = name.startsWith('POST');
  return async ({ req, env }) => {
    const bytes = isPost ? await readBody(env.incoming, upload ?? MAX_JSON_BYTES) : undefined;
    const inPath = Object.entries(req.param()).map(([field, text]) => [field, [text]]);
    const query = parseQuery({ ...req.queries(), ...Object.fromEntries(inPath) }, schema);
    // A field in the query of a JSON request counts too, so that `?dryRun` is refused and not passed over.
    const input = (bytes && !upload ? { ...query, ...parseBody(bytes) } : query) as Input<keyof Api>;
    check(input);
    const reply = await route.handle({
      ...services,
      name,
      input,
      bytes: upload ? await fileIn(bytes!, req.header('Content-Type')) : undefined,
      request: req.raw,
    });
    if (reply instanceof Response) return reply;
    // A Response would carry the text through a web stream, which costs more than the rest of a call.
    const text = JSON.stringify(reply);
    env.outgoing.setHeader('Content-Type', 'application/json').end(text);
    return RESPONSE_ALREADY_SENT;
  };
}

/** The route table as an application, behind its guards. */
export function createApp(
  given: Omit<Services, 'describe'>,
  { token, names, onFault }: AppOptions,
): Hono<Environment> {
  // A path may be joined to an address that ends in a slash, or not.
  const app = new Hono<Environment>({
    getPath: (request) =>
      getPath(request)
        .replace(/\/+/g, '/')
        .replace(/(.)\/$/, '$1'),
  });
  const services = { ...given, describe: () => describeRoutes(ROUTES) };
  app.use(privateReplies, ownSiteOnly(names), tokenHoldersOnly(token));
  const paths: string[] = [];
  for (const name of Object.keys(ROUTES) as (keyof Api)[]) {
    const [method, path] = name.split(' ');
    const pattern = path.replace(/\{(\w+)\}/g, ':$1');
    paths.push(path);
    app.on(method, pattern, handlerOf(name, services));
    app.all(pattern, ({ req }) => {
      throw new RequestError('WRONG_METHOD', `${path} takes ${method}, not ${req.method}.`, {
        Allow: method,
      });
    });
  }
  app.all('*', ({ req: { path } }) => {
    const hint = didYouMean(path, paths) || ' /api/openapi.json lists them all.';
    throw new RequestError('UNKNOWN_ROUTE', `There is no route ${show(path)}.${hint}`);
  });
  return app.onError((error) => refusalOf(error, onFault));
}
