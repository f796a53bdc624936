import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';
import { show } from '../core/errors.js';
import { isOwnHost } from '../report/listening.js';
import { RequestError } from './refusals.js';
import { isToken } from './token.js';

type Guard = MiddlewareHandler<{ Bindings: HttpBindings }>;

/** Links hold the token, so no address may be passed on or kept; and only the workbench's page may frame a reply. */
const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'SAMEORIGIN',
};

/** Tells browsers to keep every reply to themselves. */
export const privateReplies: Guard = ({ env: { outgoing } }, next) => {
  for (const [name, value] of Object.entries(HEADERS)) outgoing.setHeader(name, value);
  return next();
};

/** Turns away a request for another host, or from another site's page. `names` are further names of this server. */
export function ownSiteOnly(names: readonly string[]): Guard {
  return ({ env: { incoming } }, next) => {
    const { headers, socket } = incoming;
    const { host = '', origin } = headers;
    if (!isOwnHost(host, socket, names)) {
      const remedy = 'Use the address that it printed, or start it with --allow-host and this name.';
      throw new RequestError('FORBIDDEN', `${show(host)} is not a name of this server. ${remedy}`);
    }
    const site = /^https?:\/\/([^/]+)\/?$/i.exec(origin ?? '')?.[1] ?? '';
    if (origin !== undefined && !isOwnHost(site, socket, names))
      throw new RequestError(
        'FORBIDDEN',
        `A page of ${show(origin)} may not use this server. Open its own page.`,
      );
    return next();
  };
}

/** Turns away a request without the token. Only one that changes nothing may have it in its address. */
export function tokenHoldersOnly(token: string): Guard {
  return ({ req }, next) => {
    const inHeader = /^Bearer +(\S+)$/i.exec(req.header('Authorization') ?? '')?.[1];
    const shown =
      inHeader ?? (req.method === 'GET' || req.method === 'HEAD' ? req.query('token') : undefined);
    if (shown !== undefined && isToken(shown, token)) return next();
    const problem = shown === undefined ? 'This needs the token.' : "That is not this server's token.";
    const remedy =
      'Open the whole link that the server printed, or send the header Authorization: Bearer TOKEN.';
    throw new RequestError('UNAUTHORIZED', `${problem} ${remedy}`, { 'WWW-Authenticate': 'Bearer' });
  };
}
