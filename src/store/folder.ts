import { DowserError, messageOf } from '../core/errors.js';
import type { Change } from '../study/change.js';
import type { StudyState } from '../study/state.js';
import type { Recorder } from '../study/recorder.js';
import type { Entry, Journal, RequestMark } from './journal.js';
import type { Lock } from './lock.js';
import type { Paths } from './paths.js';
import { writeSnapshot } from './snapshot.js';

/** A snapshot is due after this much of the algorithm's time, which is what opening may have to repeat. */
const REPLAY_MS = 500;
/** But never before it has worked this many times as long as the last snapshot took. */
const WORK_PER_SNAPSHOT = 4;
/** It is also due after this many lines, or after one line for each so many of its bytes if that is more. */
const LEAST_LINES = 200;
const BYTES_PER_LINE = 200;

/** An open study's files: it journals every change, and takes snapshots at a cost in proportion to the work. */
export class Folder implements Recorder {
  /** Marks the next line, and hears once that is on disk. */
  next?: { request: RequestMark; onWritten(entry: Entry, line: number): void };
  private isOpen = true;
  private startedAt?: number;
  private workMs = 0;
  private last: { line: number; bytes: number; costMs: number };
  private hasWarned = false;
  private readonly reported = new Set<string>();
  /** Changes that the study has made, and that the journal does not have yet. */
  private held?: Change[];

  /** The snapshot must be current, or be renewed at once. */
  constructor(
    /** Where the files are. */
    readonly paths: Paths,
    private readonly journal: Journal,
    private readonly lock: Lock,
  ) {
    this.last = { line: journal.position.line, bytes: 0, costMs: 0 };
  }

  begin(): void {
    if (!this.isOpen) {
      throw new DowserError(
        'STUDY_CLOSED',
        `The study in ${this.paths.folder} is closed. Open it again to change it.`,
      );
    }
    this.startedAt ??= performance.now();
  }

  record(changes: readonly Change[]): void {
    this.begin();
    if (this.held) {
      for (const change of changes) this.held.push(change);
      return;
    }
    // Waiting for the disk is no part of a replay.
    this.pause();
    const entry = { changes, request: this.next?.request };
    this.journal.append(entry);
    this.next?.onWritten(entry, this.journal.position.line);
    this.next = undefined;
    this.begin();
  }

  /** Keeps changes from the journal until `commit`. Without that, they are never written. */
  hold(): void {
    this.held = [];
  }

  /** Writes the held changes as one line. */
  commit(): void {
    if (this.held?.length) this.journal.append({ changes: this.held });
    this.held = undefined;
  }

  applied(state: StudyState): void {
    this.pause();
    for (const notice of this.journal.notices.splice(0)) this.report(state, notice);
    if (this.held || !this.isOpen) return;
    const { line, bytes, costMs } = this.last;
    const isLong = this.journal.position.line - line >= Math.max(LEAST_LINES, bytes / BYTES_PER_LINE);
    if (isLong || this.workMs >= Math.max(REPLAY_MS, WORK_PER_SNAPSHOT * costMs)) this.snapshot(state);
  }

  /** The journal has everything already, so a failure here is only worth a warning. */
  snapshot(state: StudyState): void {
    const { position } = this.journal;
    const start = performance.now();
    let { bytes } = this.last;
    try {
      bytes = writeSnapshot(this.paths.snapshot, position, state.search.save());
    } catch (error) {
      const message = `${this.paths.snapshot} cannot be written (${messageOf(error)}). No result is lost, but opening may be slower.`;
      if (!this.hasWarned) state.warn('SNAPSHOT_NOT_WRITTEN', message);
      this.hasWarned = true;
    }
    this.last = { line: position.line, bytes, costMs: performance.now() - start };
    this.workMs = 0;
  }

  /** Takes a last snapshot, makes sure that the journal is still in its place, and releases the lock. */
  close(state: StudyState): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    try {
      if (!this.held && this.journal.position.line > this.last.line) this.snapshot(state);
      this.journal.verify();
    } catch (error) {
      // Closing is done in `finally` blocks, where an error would hide the one that led there.
      this.report(state, messageOf(error));
    } finally {
      this.journal.close();
      this.lock.release();
    }
  }

  private report(state: StudyState, message: string): void {
    if (!this.reported.has(message)) state.warn('JOURNAL_REPLACED', message);
    this.reported.add(message);
  }

  private pause(): void {
    if (this.startedAt !== undefined) this.workMs += performance.now() - this.startedAt;
    this.startedAt = undefined;
  }
}
