import { type Command, InvalidArgumentError } from 'commander';
import { wholeNumber } from './whole-number.js';

/** A fixed port, so that a bookmark outlasts the server. No common service uses this one. */
export const DEFAULT_PORT = 7466;

/** The flags that `dowser serve` and `dowser run --serve` share. */
export interface ServeFlags {
  /** 0 for any free one. */
  readonly port?: number;
  /** The address to listen on. */
  readonly host?: string;
  /** Further names that the server answers to. */
  readonly allowHost?: readonly string[];
  /** Replace the campaign's token. */
  readonly newToken?: boolean;
  /** Print the address and the token as JSON. */
  readonly json?: boolean;
}

function hostName(text: string, earlier: string[] = []): string[] {
  if (/^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?$/i.test(text)) return [...earlier, text];
  throw new InvalidArgumentError(
    'Give a name, with a port if it is another: lab.example.org or localhost:9000.',
  );
}

function address(text: string): string {
  // To Node, an empty address is every address.
  if (text.trim() !== '') return text.replace(/^\[(.*)\]$/, '$1');
  throw new InvalidArgumentError('Give an address of this machine, or 0.0.0.0 for all of them.');
}

/** Adds the options that say where a workbench listens, and for whom. */
export function withServeOptions(command: Command): Command {
  return command
    .option(
      '--port <number>',
      `the port to serve on, or 0 for any (default: ${DEFAULT_PORT} if it is free)`,
      wholeNumber(0, 65535),
    )
    .option(
      '--host <address>',
      'the address to listen on; 0.0.0.0 opens it to the network (default: 127.0.0.1)',
      address,
    )
    .option(
      '--allow-host <name>',
      'a further name to answer to, as behind a proxy; repeat it for several',
      hostName,
    )
    .option('--new-token', "replace the campaign's token, which locks out whoever has the old one");
}

/** Whether a run is to be served. Any of the server's own flags says so too. */
export function isServed({
  serve,
  port,
  host,
  allowHost,
  newToken,
}: ServeFlags & { serve?: boolean }): boolean {
  return [serve, port, host, allowHost, newToken].some((flag) => flag !== undefined);
}
