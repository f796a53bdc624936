// From the body of a request to a sheet.
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { DowserError, messageOf } from '../core/errors.js';
import { isWorkbook } from '../reading/workbook-archive.js';
import { openSheet, type Sheet } from '../sheets/sheet-file.js';
import type { Opened, Upload } from './workbook-thread.js';

const BYTES_AS_BODY = 'Send the file itself as the body, as curl --data-binary @FILE does.';

/** The workbook that is being parsed. Others wait for it, since each may take a gigabyte. */
let parsing: Promise<unknown> = Promise.resolve();

/** The file in a body: the body itself, or the one part of a form, as `curl -F` and a browser send it. */
export async function fileIn(body: Uint8Array, type = ''): Promise<Uint8Array> {
  if (!/^multipart\/form-data/i.test(type)) return body;
  const refuse = (problem: string): never => {
    throw new DowserError('INVALID_ARGUMENT', `The form ${problem}. ${BYTES_AS_BODY}`);
  };
  const form = await new Response(new Uint8Array(body), { headers: { 'Content-Type': type } })
    .formData()
    .catch((error) => refuse(`cannot be read (${messageOf(error)})`));
  const parts: (string | Blob)[] = [];
  form.forEach((part) => parts.push(part));
  const [file] = parts;
  if (parts.length !== 1 || typeof file === 'string')
    return refuse('must hold one file and nothing else, since options go in the query');
  return new Uint8Array(await file.arrayBuffer());
}

async function openInThread(workerData: Upload): Promise<Sheet> {
  const thread = new Worker(join(import.meta.dirname, 'workbook-thread.js'), { workerData });
  const opening = once(thread, 'message');
  // A server that is stopped does not wait for it.
  thread.unref();
  const [opened] = (await opening) as [Opened];
  if ('code' in opened) throw new DowserError(opened.code, opened.message);
  return opened;
}

/** Opens an uploaded file. A workbook is parsed in a thread, so that other requests are answered meanwhile. */
export async function openUpload(bytes: Uint8Array, name: string): Promise<Sheet> {
  if (isWorkbook(bytes)) {
    const sheet = parsing.then(() => openInThread({ bytes, name }));
    parsing = sheet.then(
      () => {},
      () => {},
    );
    return sheet;
  }
  // Such a sheet would read as a long header, and its results would be passed over.
  if (bytes.length > 0 && !bytes.includes(0x0a) && !bytes.includes(0x0d))
    throw new DowserError(
      'INVALID_SHEET',
      `${name} is a single line, as when curl -d has taken out the line ends. ${BYTES_AS_BODY}`,
    );
  return openSheet(bytes, name);
}
