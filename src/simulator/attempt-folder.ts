import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { codeOf } from '../files/error-code.js';
import { makeFolder } from '../files/make-folder.js';
import { quietly } from '../files/quietly.js';
import type { Trial } from '../study/trial.js';
import type { SimulatorOptions } from './options.js';
import type { Output } from './output.js';
import type { Values } from './placeholders.js';

/** Holds an attempt's record. It is hidden, so that a program which takes every file of its folder passes it over. */
export const RECORD_FILE = '.dowser-attempt';
const TRIAL = /^\d{4,}$/;
/** The trial's id or the case's name, and then the attempt. */
const NAME = /^(.+)-(\d+)$/;

/** What an attempt's folder says of itself. */
export interface AttemptRecord {
  /** When the trial was asked for. Ids repeat between studies, and this tells their trials apart. */
  readonly askedAt?: number;
  /** On a worker, the job that the attempt was made for. */
  readonly job?: string;
  /** The values that the program was given. */
  readonly params: Values;
  /** A hash of the simulator's options, templates, scripts and copied files. */
  readonly simulator: string;
  /** The same without the metrics, and with the files in copied folders: all that decides the output. */
  readonly program?: string;
  /** The `keep` under which the attempt was made, which a later change does not overrule. */
  readonly keep: NonNullable<SimulatorOptions['keep']>;
  /** The sizes of the files that looked cut short, for which the result was refused. */
  readonly suspects?: Readonly<Record<string, number>>;
  /** Set where the program ended well, but a metric could not be read. A corrected one may be. */
  readonly isUnread?: true;
  /** The result, once it has been read. */
  readonly metrics?: Output['metrics'];
  /** The times of its series. */
  readonly times?: Output['times'];
}

/** Makes the next folder for a trial or one of its cases. Making one that exists fails, so no two attempts share one. */
export function makeAttemptFolder(workFolder: string, id: number, caseName?: string): string {
  const parent = caseName === undefined ? workFolder : join(workFolder, padded(id));
  makeFolder(parent);
  for (let attempt = 1; ; attempt++) {
    const folder = join(parent, `${caseName ?? padded(id)}-${attempt}`);
    try {
      mkdirSync(folder);
      return folder;
    } catch (error) {
      // Another worker on this machine may have just removed the trial's folder, on finding it empty.
      if (codeOf(error) === 'ENOENT' && caseName !== undefined && !existsSync(parent)) makeFolder(parent);
      else if (codeOf(error) !== 'EEXIST') throw error;
    }
  }
}

/** The folders of the attempts, or of those at one case, each with its trial's id. Of one trial's, the last comes first. */
export function listAttempts(workFolder: string, caseName?: string): { id: number; folder: string }[] {
  if (caseName === undefined)
    return numberedIn(workFolder).flatMap(({ stem, folder }) =>
      TRIAL.test(stem) ? { id: Number(stem), folder } : [],
    );
  return namesIn(workFolder)
    .filter((name) => TRIAL.test(name))
    .flatMap((name) =>
      foldersOf(workFolder, Number(name), caseName).map((folder) => ({ id: Number(name), folder })),
    );
}

function foldersOf(workFolder: string, id: number, caseName?: string): string[] {
  const all = numberedIn(caseName === undefined ? workFolder : join(workFolder, padded(id)));
  return all.filter(({ stem }) => stem === (caseName ?? padded(id))).map(({ folder }) => folder);
}

/** The folders whose names end in the number of an attempt, the highest first. */
function numberedIn(parent: string): { stem: string; folder: string }[] {
  return namesIn(parent)
    .map((name) => NAME.exec(name))
    .filter((match) => match !== null)
    .sort((a, b) => Number(b[2]) - Number(a[2]))
    .map(([name, stem]) => ({ stem, folder: join(parent, name) }));
}

function namesIn(folder: string): string[] {
  return quietly(() => readdirSync(folder)) ?? [];
}

function padded(id: number): string {
  return String(id).padStart(4, '0');
}

/** Writes a folder's record. One that is cut short is no JSON, and so counts as none. */
export function writeRecord(folder: string, record: AttemptRecord): void {
  writeFileSync(join(folder, RECORD_FILE), `${JSON.stringify({ version: 1, ...record })}\n`);
}

/** A folder's record, or undefined if it has none that can be read, like those that release 1.0 made. */
export function readRecord(folder: string): AttemptRecord | undefined {
  try {
    const { version, ...record } = JSON.parse(readFileSync(join(folder, RECORD_FILE), 'utf8'));
    return version === 1 && record.params ? record : undefined;
  } catch {
    return undefined;
  }
}

/** The records of a trial's attempts, with their folders, the last first. */
export function attemptsAt(
  workFolder: string,
  id: number,
  caseName?: string,
): { folder: string; record?: AttemptRecord }[] {
  return foldersOf(workFolder, id, caseName).map((folder) => ({ folder, record: readRecord(folder) }));
}

/** Whether two sets of values are the same, as JSON would keep them. */
export function sameParams(a: Values, b: Values): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));
}

/** Whether an attempt was made for this trial, and not for one of another study. Parameters may have come or gone since. */
export function isAttemptAt({ askedAt, params }: AttemptRecord, trial: Trial): boolean {
  if (askedAt !== undefined) return askedAt === trial.askedAt;
  return Object.entries(trial.suggested ?? trial.params).every(
    ([name, value]) => !Object.hasOwn(params, name) || params[name] === value,
  );
}

/**
 * The folder of a trial's last attempt, or undefined if it is not kept. For a trial that is complete, that is the
 * attempt that gave a result, and never an earlier one that failed. With cases, it is the folder that holds theirs.
 */
export function keptFolder(workFolder: string, trial: Trial): string | undefined {
  if (trial.origin !== 'asked') return undefined;
  const attempts = attemptsAt(workFolder, trial.id);
  const fits = (record: AttemptRecord): boolean =>
    isAttemptAt(record, trial) &&
    // Where every attempt stays and the last is unread, a corrected metric has completed the trial from it.
    (trial.state !== 'complete' ||
      record.metrics !== undefined ||
      (!!record.isUnread && record.keep === 'all'));
  const ofCases = join(workFolder, padded(trial.id));
  const records = numberedIn(ofCases).map(({ folder }) => readRecord(folder));
  if (records.some((record) => record && fits(record))) return ofCases;
  if (attempts.every(({ record }) => !record)) return attempts[0]?.folder;
  return attempts.find(({ record }) => record && fits(record))?.folder;
}
