// The files of one trial's folder, for a served report. Nothing outside that folder is ever opened.
import { constants } from 'node:fs';
import { type FileHandle, lstat, open, readdir, realpath, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { Readable } from 'node:stream';
import { decodeText, markedEncoding } from '../reading/text.js';
import { isWithin } from '../simulator/paths.js';
import type { FileList } from './page/data.js';

/** A solver may write a folder for every time step. The nearest files are listed, and the rest are not sought. */
const MOST = { files: 300, folders: 300 };
/** A longer text is shown by its end, which is where a log says what went wrong. A multiple of 4, for UTF-32. */
const MOST_TEXT_BYTES = 256 * 1024;
/** A file with a zero byte among so many of its first is no text. */
const SNIFFED_BYTES = 4096;

/** dowser's own records are hidden, and so are the settings and keys that programs keep. */
const isHidden = (name: string): boolean => name.startsWith('.');

/** Where a trial's folder really is. Undefined if it is gone, or is itself a link, which could lead anywhere. */
async function rootOf(folder: string): Promise<string | undefined> {
  try {
    return (await lstat(folder)).isDirectory() ? await realpath(folder) : undefined;
  } catch {
    return undefined;
  }
}

/** The plain file that a path leads to, links followed, if that lies inside `root`. */
async function locate(root: string, path: string): Promise<{ real: string; size: number } | undefined> {
  if (path.split(/[\\/]/).some(isHidden)) return undefined;
  try {
    const real = await realpath(join(root, path));
    if (!isWithin(root, real)) return undefined;
    const stats = await stat(real);
    return stats.isFile() ? { real, size: stats.size } : undefined;
  } catch {
    return undefined;
  }
}

/** The files in a folder and below it, the nearest first. Undefined if the folder is not there. */
export async function listFiles(folder: string): Promise<FileList | undefined> {
  const root = await rootOf(folder);
  if (!root) return undefined;
  const files: FileList['files'] = [];
  const folders = [''];
  for (const [visited, parent] of folders.entries()) {
    if (visited === MOST.folders) return { files, isCut: true };
    const entries = await readdir(join(root, parent), { withFileTypes: true }).catch(() => []);
    for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))) {
      if (isHidden(entry.name)) continue;
      const path = posix.join(parent, entry.name);
      if (entry.isDirectory()) folders.push(path);
      else {
        const found = await locate(root, path);
        if (found && files.length === MOST.files) return { files, isCut: true };
        if (found) files.push({ path, size: found.size });
      }
    }
  }
  return { files, isCut: false };
}

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

/** The text of a file, or of its end. Undefined if it is no text. */
async function textOf(file: FileHandle, size: number): Promise<string | undefined> {
  const head = await readAt(file, 0, SNIFFED_BYTES);
  const encoding = markedEncoding(head);
  if (!encoding && head.includes(0)) return undefined;
  const skipped = Math.max(0, 4 * Math.ceil((size - MOST_TEXT_BYTES) / 4));
  const bytes = await readAt(file, skipped, MOST_TEXT_BYTES);
  if (skipped === 0) return decodeText(bytes);
  // The first line is cut, perhaps within a character, which would pass for a sign of another encoding.
  const text = encoding ? decodeText(bytes, encoding) : decodeText(bytes.subarray(bytes.indexOf('\n') + 1));
  return `[The start of this file is left out. Download it for the whole.]\n${text}`;
}

function download(file: FileHandle, path: string): Response {
  const name = encodeURIComponent(posix.basename(path)).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return new Response(Readable.toWeb(file.createReadStream({ start: 0 })) as ReadableStream, {
    headers: {
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
    },
  });
}

/** A file of the folder as plain text, or as a download if it is no text or that is asked for. Undefined if there is none. */
export async function fileResponse(
  folder: string,
  path: string,
  isDownload: boolean,
): Promise<Response | undefined> {
  const root = await rootOf(folder);
  const found = root && (await locate(root, path));
  if (!found) return undefined;
  // A running solver may meanwhile have put a link or a pipe in its place.
  const file = await open(found.real, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  let isStreamed = false;
  try {
    const stats = await file.stat();
    if (!stats.isFile()) return undefined;
    const text = isDownload ? undefined : await textOf(file, stats.size);
    isStreamed = text === undefined;
    return isStreamed ? download(file, path) : new Response(text);
  } finally {
    if (!isStreamed) await file.close();
  }
}
