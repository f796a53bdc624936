import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { codeOf } from '../files/error-code.js';
import { quietly } from '../files/quietly.js';
import { casesOf, variantsOf, withSettings } from './cases.js';
import { type SimulatorOptions, stepsOf } from './options.js';
import { isWithin, portable } from './paths.js';

/** A larger file is compared by its size alone, so that workers start at once. */
const MAX_HASHED_BYTES = 64 * 2 ** 20;

/** Every command looks at the files within copied folders, so it looks at no more than these. */
export const MAX_COPIES = 2000;
const NO_INPUT = /^\.|^(?:__pycache__|node_modules)$|\.(?:dowser|log)$|^log\.|^nohup\.out$|~$/;

const LOCAL_PATH = /^(?:\{\{\s*campaign\.folder\s*\}\}|\.)[\\/](.+)$/;
/** Other words of a command may name a program built for each machine, or a file that the runs write to. */
const SCRIPT = /\.(?:[cm]?js|ts|py|sh|ps1|rb|pl|jl|m|r)$/i;

type Digest = string | number;

/** The files that the commands name in the campaign's folder: scripts, and `withPrograms` whatever they start. Any case is the only one. */
function commandFiles(options: SimulatorOptions, withPrograms: boolean): string[] {
  const [ownCase] = casesOf(options);
  return stepsOf(options).flatMap(({ words }) =>
    words.flatMap((word, index) => {
      const name = LOCAL_PATH.exec(ownCase ? withSettings(word, ownCase) : word)?.[1];
      return name !== undefined && (SCRIPT.test(name) || (withPrograms && index === 0)) ? name : [];
    }),
  );
}

/**
 * A digest of each copied file and script, the same on every machine. Left out are folders, which gather caches and
 * old output, and what lies outside the campaign's own.
 */
export function fileDigests(options: SimulatorOptions, folder: string): Record<string, Digest> {
  const names = variantsOf(options, folder).flatMap((one) => [
    ...(one.copy ?? []),
    ...commandFiles(one, false),
  ]);
  const digests = [...new Set(names)].flatMap((name) => {
    const path = resolve(folder, portable(name));
    const status = isWithin(folder, path) ? statusOf(path) : undefined;
    const digest = status && digestOf(path, status);
    return digest === undefined ? [] : [[name, digest] as const];
  });
  return Object.fromEntries(digests);
}

/**
 * A digest of each copied file that {@link fileDigests} leaves out: within a folder, or outside the campaign's own.
 * Caches, logs and hidden files do not count, nor the absolute paths that `isOwn` accepts.
 */
export function copyDigests(
  options: SimulatorOptions,
  folder: string,
  isOwn: (path: string) => boolean,
): Record<string, Digest> {
  const digests = new Map<string, Digest>();
  const visited = new Set<string>();
  let room = MAX_HASHED_BYTES;
  const visit = (name: string, isListed: boolean): void => {
    const path = resolve(folder, name);
    const status = quietly(() => statSync(path));
    if (!status || isOwn(path) || digests.size >= MAX_COPIES) return;
    if (status.isDirectory() && !visited.has(realpathSync(path))) {
      visited.add(realpathSync(path));
      for (const inner of (quietly(() => readdirSync(path)) ?? []).sort())
        if (!NO_INPUT.test(inner)) visit(posix.join(name, inner), false);
    } else if (status.isFile() && !(isListed && isWithin(folder, path))) {
      const isHashed = status.size <= room;
      if (isHashed) room -= status.size;
      digests.set(name, (isHashed && digestOf(path, status)) || status.size);
    }
  };
  for (const one of variantsOf(options, folder))
    for (const name of one.copy ?? []) if (!digests.has(portable(name))) visit(portable(name), true);
  return Object.fromEntries(digests);
}

/** Whether a copied file lies apart from the campaign's own folder, in which exports and notes come and go. */
export function isInFolder(name: string): boolean {
  return name.includes('/');
}

interface Watched {
  readonly name: string;
  readonly path: string;
  /** Whether attempts use it where it is, and not a copy. */
  readonly isInPlace: boolean;
  stamp: string;
  content: Digest | undefined;
}

/** Notices edits to the files that every attempt reads anew. While there are none, a look costs one `stat` a file. */
export class ModelFiles {
  private readonly files: Watched[];

  constructor(options: SimulatorOptions, folder: string) {
    const pathOf = (name: string): string => resolve(folder, portable(name));
    const copies = (options.copy ?? []).map(pathOf);
    const names = new Map(
      [...commandFiles(options, true), ...(options.copy ?? [])].map((name) => [pathOf(name), name]),
    );
    this.files = [...names].flatMap(([path, name]) => {
      const status = statusOf(path);
      const isInPlace = !copies.includes(path) || commandText(options).includes(`}}/${name}`);
      return status
        ? { name, path, isInPlace, stamp: stampOf(status), content: contentOf(path, status) }
        : [];
    });
  }

  /** The files whose content is not what it was. With `accept`, their present content counts from now on. */
  edited({ inPlaceOnly, accept }: { inPlaceOnly: boolean; accept: boolean }): string[] {
    return this.files.flatMap((file) => {
      const status = inPlaceOnly && !file.isInPlace ? undefined : statusOf(file.path);
      // A file that is missing stops the attempt with an error of its own.
      if (!status || stampOf(status) === file.stamp) return [];
      const content = contentOf(file.path, status);
      const isEdited = content !== file.content;
      if (accept || !isEdited) Object.assign(file, { stamp: stampOf(status), content });
      return isEdited ? file.name : [];
    });
  }
}

function commandText(options: SimulatorOptions): string {
  return casesOf(options).reduce(withSettings, JSON.stringify(options.command));
}

function statusOf(path: string): Stats | undefined {
  try {
    const status = statSync(path);
    return status.isFile() ? status : undefined;
  } catch {
    return undefined;
  }
}

function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return [ino, size, mtimeMs, ctimeMs].join();
}

/** On one machine, a large file's date counts too. */
function contentOf(path: string, status: Stats): Digest | undefined {
  return status.size > MAX_HASHED_BYTES ? `${status.size} ${status.mtimeMs}` : digestOf(path, status);
}

/** A program may be one that can be run, but not read. */
function digestOf(path: string, { size }: Stats): Digest | undefined {
  if (size > MAX_HASHED_BYTES) return size;
  try {
    // A checkout on Windows has other line ends.
    const text = readFileSync(path, 'latin1').replaceAll('\r\n', '\n');
    return createHash('sha256').update(text, 'latin1').digest('hex');
  } catch (error) {
    if (codeOf(error) === 'EACCES') return undefined;
    throw error;
  }
}
