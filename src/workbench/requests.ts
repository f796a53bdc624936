// A request's key is written in the same line of the journal as its change, so no crash can keep one without the other.
import { createHash } from 'node:crypto';
import { DowserError, show } from '../core/errors.js';
import type { Folder } from '../store/folder.js';
import type { Entry, RequestMark } from '../store/journal.js';
import type { DurableStudy } from '../store/open-study.js';
import { isRecord } from '../study/check-definition.js';
import { entriesWith } from './journal-entries.js';
import { RequestError } from './refusals.js';

const KEY = /^[\x20-\x7e]{1,200}$/;

/** A request that has been carried out. */
export interface Done extends RequestMark {
  /** Its line of the journal. */
  readonly line: number;
  /** The trials that it made or changed. */
  readonly ids: readonly number[];
}

const byKeys = (_: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** What tells a request from any other: its key, if it has one, and a digest of all that it says. */
export function markOf(
  key: string | undefined,
  said: unknown,
  bytes: Uint8Array = new Uint8Array(),
): RequestMark {
  if (key !== undefined && !KEY.test(key)) {
    const remedy = 'Give 1 to 200 plain characters, such as a UUID.';
    throw new DowserError('INVALID_ARGUMENT', `Idempotency-Key is ${show(key)}. ${remedy}`);
  }
  const hash = createHash('sha256').update(JSON.stringify(said, byKeys)).update(bytes);
  return { key, digest: hash.digest('base64url').slice(0, 22) };
}

const nameOf = ({ key, digest }: RequestMark): string => (key === undefined ? digest : `key ${key}`);

/** The marked requests that an open study's journal holds. */
export class RequestLog {
  private static readonly logs = new WeakMap<Folder, RequestLog>();
  private readonly done = new Map<string, Done>();

  private constructor(private readonly files: Folder) {
    for (const entry of entriesWith(files.paths.journal, 'request'))
      if (isRecord(entry.request)) this.note(entry, entry.line);
  }

  /** It is read once for each opening: while a study is open, nobody else writes to it. */
  static of({ files }: DurableStudy): RequestLog {
    if (!this.logs.has(files)) this.logs.set(files, new RequestLog(files));
    return this.logs.get(files)!;
  }

  /** The last request with this key; or, for a mark without one, the last without one that said the same. */
  find(mark: RequestMark): Done | undefined {
    const done = this.done.get(nameOf(mark));
    if (!done || done.digest === mark.digest) return done;
    const problem = `The Idempotency-Key ${show(mark.key)} was used for another request.`;
    throw new RequestError('KEY_REUSED', `${problem} Give each request a key of its own.`);
  }

  /**
   * Runs `change`, whose first step gets the mark. Any later ones are a run's answer to it. If it makes none, and the
   * mark `isKept` all the same, that gets a line of its own.
   */
  marking<Value>(request: RequestMark, change: () => Value, isKept: boolean): Value {
    const { files } = this;
    files.next = { request, onWritten: (entry, line) => this.note(entry, line) };
    try {
      const value = change();
      if (files.next && isKept) files.record([]);
      return value;
    } finally {
      files.next = undefined;
    }
  }

  private note({ request, changes }: Entry, line: number): void {
    const ids = changes.flatMap((change) => ('id' in change ? change.id : []));
    this.done.set(nameOf(request!), { ...request!, line, ids });
  }
}
