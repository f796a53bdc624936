// How a writer that stays for days lets others have a turn. It keeps a file beside its lock, and they ask by deleting that.
import { existsSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { quietly } from '../files/quietly.js';
import { discard } from '../files/write-file.js';
import { Lock, offerPath } from './lock.js';
import { pathsIn } from './paths.js';

/** How often either side looks. People notice no shorter wait. */
export const LOOK_MS = 50;
/** How long a writer gets to take the lock that it asked for: a few of the pauses between its tries. */
const HANDOVER_MS = 300;

const loanPath = (lock: string): string => `${lock}.loan`;

/** A holder's offer of the lock: to `anyone` who waits for it, or only to `borrowers`, who soon give it back. */
export class Offer {
  private readonly lock: string;
  private readonly path: string;
  private isMade = false;
  private withdrawnAt = -Infinity;

  constructor(folder: string, to: 'anyone' | 'borrowers') {
    this.lock = pathsIn(folder).lock;
    this.path = to === 'anyone' ? offerPath(this.lock) : loanPath(this.lock);
  }

  /** Whether someone has asked for the lock. An offer that could not be written counts as that. */
  get isTaken(): boolean {
    return this.isMade && !existsSync(this.path);
  }

  /** Called with the lock in hand. */
  make(): void {
    quietly(() => writeFileSync(this.path, ''));
    this.isMade = true;
  }

  /** Called just before the lock is released. */
  withdraw(): void {
    if (this.isTaken) this.withdrawnAt = performance.now();
    else if (this.isMade) discard(this.path);
    this.isMade = false;
  }

  /** Waits until whoever asked has the lock, or has let the chance go by. */
  async handedOver(): Promise<void> {
    while (performance.now() < this.withdrawnAt + HANDOVER_MS && !Lock.isHeld(this.lock))
      await sleep(LOOK_MS / 5);
  }
}

/** Opens the study in `folder` for a moment. For as long as that waits, a run that lends its study is asked for it. */
export async function borrowing<Study>(folder: string, open: () => Promise<Study>): Promise<Study> {
  const asking = setInterval(() => discard(loanPath(pathsIn(folder).lock)), LOOK_MS);
  try {
    return await open();
  } finally {
    clearInterval(asking);
  }
}
