// Opens one uploaded workbook, in a thread and as a build entry of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { DowserError } from '../core/errors.js';
import { openSheet, type Sheet } from '../sheets/sheet-file.js';

/** What the thread is given. */
export interface Upload {
  /** The file. */
  readonly bytes: Uint8Array;
  /** What errors call it. */
  readonly name: string;
}

/** What it answers: the sheet, or why that is refused. */
export type Opened = Sheet | Pick<DowserError, 'code' | 'message'>;

const { bytes, name } = workerData as Upload;
void openSheet(bytes, name)
  .catch((error): Opened => {
    if (error instanceof DowserError) return { code: error.code, message: error.message };
    throw error;
  })
  .then((opened) => parentPort!.postMessage(opened));
