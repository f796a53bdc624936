// A campaign's token is kept with its user and not with the campaign, whose folder gets copied, synced and sent around.
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { DowserError, messageOf } from '../core/errors.js';
import { makeFolder } from '../files/make-folder.js';
import { quietly } from '../files/quietly.js';
import { discard } from '../files/write-file.js';

/** Long enough that guessing is hopeless, and of characters that need no escape in a link or a header. */
const USABLE = /^[\w.~-]{16,200}$/;
const TOKEN_BYTES = 24;

/** The secret that every request must show. */
export interface Token {
  /** The secret itself. */
  readonly token: string;
  /** Where its user can look it up: a file, or the variable that set it. Undefined if it could not be kept. */
  readonly place?: string;
}

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

function tokenFile(stateFolder: string): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const real = join(realpathSync(dirname(stateFolder)), basename(stateFolder));
  const home = XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), '.local', 'state');
  return join(home, 'dowser', 'tokens', digestOf(real).toString('hex').slice(0, 16));
}

/** The token in `DOWSER_TOKEN`, or else the one that this user has for the campaign, made on first use or if `isRenewed`. */
export function tokenFor(stateFolder: string, isRenewed: boolean, warn: (message: string) => void): Token {
  const given = process.env.DOWSER_TOKEN;
  if (given) {
    if (isRenewed)
      throw new DowserError(
        'INVALID_OPTION',
        '--new-token cannot replace DOWSER_TOKEN. Change that, or unset it.',
      );
    if (USABLE.test(given)) return { token: given, place: 'DOWSER_TOKEN' };
    const remedy = 'Give 16 to 200 letters, digits or any of . _ ~ -, or unset it.';
    throw new DowserError('INVALID_OPTION', `DOWSER_TOKEN cannot serve as a token. ${remedy}`);
  }
  const token = randomBytes(TOKEN_BYTES).toString('base64url');
  try {
    const place = tokenFile(stateFolder);
    const kept = isRenewed ? undefined : quietly(() => readFileSync(place, 'utf8').trim());
    if (kept && USABLE.test(kept)) return { token: kept, place };
    makeFolder(dirname(place));
    discard(place);
    writeFileSync(place, `${token}\n`, { mode: 0o600, flag: 'wx', flush: true });
    return { token, place };
  } catch (error) {
    warn(
      `The token cannot be kept (${messageOf(error)}), so links will not outlast this server. Set DOWSER_TOKEN.`,
    );
    return { token };
  }
}

/** Compares in a time that gives nothing away. */
export function isToken(shown: string, token: string): boolean {
  return timingSafeEqual(digestOf(shown), digestOf(token));
}
