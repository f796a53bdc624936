import { fdatasyncSync, fstatSync, ftruncateSync, openSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { DowserError } from '../core/errors.js';
import { closeQuietly, replaceFile, syncFolder, writeAll } from '../files/write-file.js';
import type { Change } from '../study/change.js';
import type { CheckedDefinition } from '../study/definition.js';
import { saveDefinition, versionFor } from '../study/saved-definition.js';
import { fileIdentity } from '../files/file-identity.js';
import {
  advance,
  MAX_JOURNAL_BYTES,
  MAX_LINE_BYTES,
  type Position,
  readChunks,
  START,
  tooLarge,
} from './journal-lines.js';
import { couldBeTorn, seal } from './line.js';
import type { Lock } from './lock.js';
import { changedByAnother, restoreJournal } from './restore.js';
import { storing } from './storage-error.js';

/** What a journal's first line says that it is. */
export const JOURNAL_FORMAT = 'dowser-journal';
/** At least this much of the journal's end is held in memory, in case an older copy is written over the open file. */
const RECENT_BYTES = 2 * 2 ** 20;
/** How often one call puts the journal back before it gives way. */
const MOST_RESTORES = 3;
const NEWLINE = Buffer.from('\n');

/** What tells a request over HTTP from any other, so that it is not carried out twice. */
export type RequestMark = { readonly key?: string; readonly digest: string };

/** A line after the first: changes that happened together. */
export interface Entry {
  readonly changes: readonly Change[];
  /** The request that made them. */
  readonly request?: RequestMark;
  /** The definition that the study was reopened with, where it differs from the one before, without its candidates. */
  readonly supplied?: CheckedDefinition;
  /** Its candidates are those of the definition supplied before, or those that the study has after this line. */
  readonly candidates?: 'as before' | 'as now';
}

/** The append-only record of a study, open for writing. */
export class Journal {
  /** What was done about other programs that replaced the file. Whoever reports these removes them. */
  readonly notices: string[] = [];
  private file!: number;
  /** The device and inode that the path led to when it was opened. */
  private identity!: string;
  /** Whether the file may hold part of a line past `position`. */
  private hasDebris = false;
  /** The bytes from `start` up to `position`. */
  private recent!: { start: number; chunks: Buffer[] };

  /** Continues after the last whole line, and drops whatever follows it. */
  constructor(
    private readonly path: string,
    /** The end of the last line that is on disk. */
    public position: Position,
    private readonly lock: Lock,
  ) {
    storing(`write to ${path}`, () => this.open());
    try {
      storing(`write to ${path}`, () => this.mendEnd());
    } catch (error) {
      closeQuietly(this.file);
      throw error;
    }
  }

  /** Writes a journal's first line, all of it or none. */
  static create(path: string, definition: CheckedDefinition, lock: Lock): Journal {
    const { line, crc } = seal({
      format: JOURNAL_FORMAT,
      version: versionFor(definition),
      ...saveDefinition(definition),
    });
    if (line.length > MAX_LINE_BYTES) throw tooLarge('The definition', MAX_LINE_BYTES);
    storing(`write to ${path}`, () => replaceFile(path, line));
    syncFolder(dirname(dirname(path)));
    return new Journal(path, advance(START, line.length, crc), lock);
  }

  /** Returns once the entry is on disk, in the file that the path leads to. If it throws, the entry is not made. */
  append(entry: Entry): void {
    const { position, path } = this;
    const { line, crc } = seal({ line: position.line + 1, ...entry });
    if (line.length > MAX_LINE_BYTES) throw tooLarge('This batch', MAX_LINE_BYTES);
    if (position.bytes + line.length > MAX_JOURNAL_BYTES) {
      throw new DowserError('STORAGE_FAILED', `${path} has reached its limit of 4 GiB. Start another study.`);
    }
    this.verify();
    this.recent.chunks.push(line);
    this.position = advance(position, line.length, crc);
    try {
      storing(`write to ${path}`, () => {
        writeAll(this.file, line, position.bytes);
        fdatasyncSync(this.file);
        // A write past the end of a file that has just been shortened leaves a gap of zeros.
        if (!this.endsLineAt(position.bytes)) this.restore();
      });
      this.verify();
    } catch (error) {
      this.recent.chunks.pop();
      this.position = position;
      this.hasDebris = true;
      try {
        this.sweep();
      } catch {
        // The next call tries again.
      }
      throw error;
    }
    this.trimRecent();
  }

  /**
   * Makes sure that the file at the path holds every line, or throws. A sync client may have put a copy there, and
   * writes to the file that it renamed or deleted would still succeed.
   */
  verify(): void {
    storing(`write to ${this.path}`, () => {
      this.sweep();
      for (let restores = 0; !this.isInPlace(); restores++) {
        if (restores === MOST_RESTORES) throw changedByAnother(this.path);
        this.restore();
      }
    });
  }

  /** Closes the file. Every line was on disk already. */
  close(): void {
    closeQuietly(this.file);
  }

  private open(): void {
    // In this order, a replacement between the two shows as one later.
    const status = statSync(this.path, { bigint: true });
    this.file = openSync(this.path, 'r+');
    this.identity = fileIdentity(status);
  }

  private isInPlace(): boolean {
    const found = statSync(this.path, { bigint: true, throwIfNoEntry: false });
    return !!found && fileIdentity(found) === this.identity && Number(found.size) === this.position.bytes;
  }

  private restore(): void {
    const { path, position, lock, file, recent } = this;
    function* content(): Generator<Buffer> {
      yield* readChunks(file, 0, recent.start);
      yield* recent.chunks;
    }
    const notice = restoreJournal(path, { position, content }, lock);
    this.notices.push(notice);
    this.open();
    closeQuietly(file);
  }

  private mendEnd(): void {
    const { file, position } = this;
    const start = Math.max(0, position.bytes - RECENT_BYTES);
    const end = Buffer.concat([...readChunks(file, start, position.bytes)]);
    const rest = Buffer.concat([...readChunks(file, position.bytes, position.bytes + MAX_LINE_BYTES)]);
    // The file may have been replaced since it was read.
    if (start + end.length < position.bytes || !couldBeTorn(`${rest}`)) throw changedByAnother(this.path);
    this.recent = { start, chunks: [end] };
    this.hasDebris = true;
    this.sweep();
    if (end.at(-1) !== NEWLINE[0]) {
      writeAll(file, NEWLINE, position.bytes);
      this.recent.chunks.push(NEWLINE);
      this.position = { ...position, bytes: position.bytes + 1 };
    }
    // A writer that was killed may have left its last line in the system's cache alone.
    fdatasyncSync(file);
  }

  private endsLineAt(bytes: number): boolean {
    const [last] = readChunks(this.file, bytes - 1, bytes);
    return last?.[0] === NEWLINE[0];
  }

  private sweep(): void {
    const { file, position } = this;
    if (this.hasDebris && fstatSync(file).size > position.bytes) ftruncateSync(file, position.bytes);
    this.hasDebris = false;
  }

  private trimRecent(): void {
    const { bytes } = this.position;
    if (bytes - this.recent.start < 2 * RECENT_BYTES) return;
    const end = Buffer.from(Buffer.concat(this.recent.chunks).subarray(-RECENT_BYTES));
    this.recent = { start: bytes - RECENT_BYTES, chunks: [end] };
  }
}
