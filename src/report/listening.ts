// What the report's server and the workbench's have in common.
import { once } from 'node:events';
import type { Server } from 'node:http';
import { type AddressInfo, isIPv6, type Socket } from 'node:net';
import { DowserError, messageOf } from '../core/errors.js';
import { codeOf } from '../files/error-code.js';

/** The address that only this machine can reach. */
export const LOOPBACK = '127.0.0.1';

/** An address or a name as a URL writes it. */
export function asHost(address: string): string {
  return isIPv6(address) ? `[${address}]` : address;
}

/**
 * Whether a `Host` header names the address and port that the socket was reached at, or one of `names`. Any other name
 * that resolves here would let the page of whoever owns that name read the replies. A name without a port stands for
 * the socket's, and for none, as behind a proxy.
 */
export function isOwnHost(
  host: string,
  { localAddress = '', localPort }: Pick<Socket, 'localAddress' | 'localPort'>,
  names: readonly string[] = [],
): boolean {
  const reached = asHost(localAddress.replace(/^::ffff:(?=\d+\.)/, ''));
  const own = ['localhost', LOOPBACK, reached, ...names].map((name) => `${name}:${localPort}`);
  const given = [host, `${host}:80`].map((name) => name.toLowerCase());
  return [...own, ...names].some((name) => given.includes(name.toLowerCase()));
}

/** Starts a server listening, and gives where. `what` is served, for the error. */
export async function listen(
  server: Server,
  what: string,
  port: number,
  host = LOOPBACK,
): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (cause) {
    const remedy = ['EADDRINUSE', 'EACCES'].includes(codeOf(cause) ?? '')
      ? 'Choose another port, or 0 for any free one.'
      : "Give one of this machine's addresses.";
    const problem = `${what} cannot be served on port ${port} (${messageOf(cause)}).`;
    throw new DowserError('INVALID_OPTION', `${problem} ${remedy}`, { cause });
  }
}

/** Stops a server, and ends its open connections. */
export function stopListening(server: Server): Promise<void> {
  return new Promise((resolve) => {
    server.close(() => resolve());
    server.closeAllConnections();
  });
}
