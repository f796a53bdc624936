import { createHash } from 'node:crypto';
import { openSync, readFileSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DowserError } from '../core/errors.js';
import { codeOf } from '../files/error-code.js';
import { guardWith, guardWord } from '../files/guard.js';
import { closeQuietly, discard, writeAll } from '../files/write-file.js';
import { isCopied, isDead, isVisible, type Owner, parseOwner, thisProcess, withFlock } from './owner.js';
import { storageError, storing } from './storage-error.js';

/** A lock file is empty for an instant while it is made. One that stays unreadable this long was cut by a crash. */
const UNREADABLE_MS = 3000;
/** How long a lock may take to change hands. It is waited for, however little patience the caller has. */
const HANDOVER_MS = UNREADABLE_MS + 500;
const MAX_LOCK_BYTES = 20_000;
/** How Windows answers for a file that is deleted, but still open somewhere. */
const PENDING_DELETION = ['EPERM', 'EBUSY'];

interface Found {
  /** Differs between any two lock files. */
  readonly identity: string;
  readonly owner?: Owner;
  readonly isStale: boolean;
}

function look(path: string): Found | undefined {
  try {
    const { mtimeMs, ino, size } = statSync(path);
    const text = size > MAX_LOCK_BYTES ? '' : readFileSync(path, 'utf8');
    const owner = parseOwner(text);
    if (owner) return { identity: text, owner, isStale: isCopied(owner, path) || isDead(owner, path) };
    return { identity: `${ino} ${mtimeMs}`, isStale: Math.abs(Date.now() - mtimeMs) > UNREADABLE_MS };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/**
 * Of several that find the same dead owner, only the one that gets this second lock, named after that owner, may
 * remove the first: so none removes a successor's.
 */
function takeoverPath(path: string, identity: string): string {
  return `${path}.${createHash('sha256').update(identity).digest('hex').slice(0, 8)}`;
}

/** What the guard does to release the lock of this process once it has ended. It takes its turn like any other. */
function releaseCommands(path: string, text: string): string {
  const [lock, takeover, line] = [path, takeoverPath(path, text), text.trimEnd()].map(guardWord);
  const isOurs = `IFS= read -r held < ${lock} && [ "$held" = ${line} ]`;
  return `set -C; ${isOurs} && true > ${takeover} && { ${isOurs} && rm -f ${lock}; rm -f ${takeover}; }`;
}

const isPendingDeletion = (error: unknown): boolean => PENDING_DELETION.includes(codeOf(error) ?? '');

/** A holder that will give way, such as a server, keeps this file. Whoever waits for the lock asks by deleting it. */
export const offerPath = (path: string): string => `${path}.offer`;

const held = new Set<Lock>();

/** Another host cannot tell that this process has ended, so it leaves no lock behind if it can help it. */
export function releaseLocks(): void {
  for (const lock of held) lock.release();
}

/** The right to write to a study's folder. */
export class Lock {
  private text = '';
  private dismissGuard?: () => void;
  /** Stays open only to hold a `flock`. */
  private file?: number;

  private constructor(
    /** The lock file. */
    readonly path: string,
  ) {}

  /** Waits up to `waitMs` for the lock, then throws STUDY_LOCKED and says who has it. */
  static async acquire(path: string, waitMs: number): Promise<Lock> {
    const lock = new Lock(path);
    const end = performance.now() + waitMs;
    let lastHeld = performance.now();
    for (let pause = 5; ; pause = Math.min(1.5 * pause, 100)) {
      let found: Found | undefined;
      try {
        if (lock.take()) return lock;
        found = look(path);
      } catch (error) {
        if (!isPendingDeletion(error) || performance.now() > lastHeld + HANDOVER_MS)
          throw storageError(`write to ${dirname(path)}`, error);
      }
      const isHeld = found?.isStale === false;
      if (isHeld) lastHeld = performance.now();
      if (performance.now() >= end + (isHeld ? 0 : 2 * HANDOVER_MS)) throw lockedBy(found?.owner, path);
      if (isHeld) discard(offerPath(path));
      await sleep(pause);
    }
  }

  /** Whether a process that may be alive has the lock at `path`. */
  static isHeld(path: string): boolean {
    try {
      return look(path)?.isStale === false;
    } catch (error) {
      if (isPendingDeletion(error)) return true;
      throw storageError(`read ${path}`, error);
    }
  }

  /** Whether the lock file is still this one's. A user may have deleted it, and let another writer in. */
  get isOurs(): boolean {
    return storing(`read ${this.path}`, () => look(this.path))?.identity === this.text;
  }

  /** Lets the next writer in. It never throws. */
  release(): void {
    held.delete(this);
    if (held.size === 0) process.off('exit', releaseLocks);
    // A second try, since a lock left behind would keep even this process out.
    if (this.remove() || this.remove()) this.dismissGuard?.();
    this.closeFile();
  }

  private remove(): boolean {
    try {
      if (this.isOurs) rmSync(this.path);
      return true;
    } catch {
      return false;
    }
  }

  /** Takes the lock unless a live process has it. */
  private take(): boolean {
    if (this.create()) return true;
    const found = look(this.path);
    if (!found?.isStale) return false;
    const takeover = new Lock(takeoverPath(this.path, found.identity));
    if (!takeover.take()) return false;
    try {
      if (look(this.path)?.identity === found.identity) rmSync(this.path, { force: true });
    } finally {
      takeover.release();
    }
    return this.create();
  }

  private create(): boolean {
    const { path } = this;
    let owner = thisProcess(dirname(path));
    try {
      this.file = openSync(path, 'wx');
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return false;
      throw error;
    }
    try {
      owner = withFlock(owner, this.file);
      this.text = `${JSON.stringify(owner)}\n`;
      this.dismissGuard = guardWith(releaseCommands(path, this.text));
      writeAll(this.file, Buffer.from(this.text), 0);
    } catch (error) {
      this.closeFile();
      discard(path);
      this.dismissGuard?.();
      throw error;
    }
    if (owner.flocked === undefined) this.closeFile();
    if (held.size === 0) process.on('exit', releaseLocks);
    held.add(this);
    return true;
  }

  private closeFile(): void {
    if (this.file !== undefined) closeQuietly(this.file);
    this.file = undefined;
  }
}

function lockedBy(owner: Owner | undefined, path: string): DowserError {
  const folder = dirname(path);
  const remedy = `Wait for it, or stop it. If it is certain to have ended, delete ${path}.`;
  const locked = (who: string, advice: string): DowserError =>
    new DowserError('STUDY_LOCKED', `${folder} is locked by ${who}. ${advice}`);
  if (!owner) return locked('another process', remedy);
  const isHere = owner.host === hostname();
  const where = isHere && !isVisible(owner) ? ' (in another container or PID namespace)' : '';
  const who = `process ${owner.pid} on ${owner.host}${where}, since ${owner.since}`;
  if (isVisible(owner) && owner.pid === process.pid)
    return locked(who, 'That is this process: close the study before opening it again.');
  const copy =
    isHere || !owner.folder ? '' : ` Do the same if this is a copy of its folder, ${owner.folder}.`;
  return locked(who, remedy + copy);
}
