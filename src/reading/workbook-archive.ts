// The zip archive that an .xlsx file is, and the other files that are mistaken for one.
import { crc32 } from 'node:zlib';
import type JSZip from 'jszip';
import { DowserError, messageOf } from '../core/errors.js';

/** The most that a workbook may unpack to, pictures apart: room for 100,000 rows of a dozen numbers. */
export const MAX_UNPACKED_BYTES = 64 * 2 ** 20;
/** A workbook has a few parts for each worksheet, chart and picture. */
const MAX_PARTS = 10_000;

const ZIP = '504b0304';
/** The container of .xls files, and of any workbook that has a password. */
const COMPOUND_FILE = 'd0cf11e0';
const SAVE_AS = 'Save it as .xlsx or CSV, and give that.';

/** Archives of other formats, by a part that only they have. */
const OTHER_ARCHIVES = {
  'META-INF/manifest.xml': 'an OpenDocument file, such as .ods',
  'xl/workbook.bin': 'a binary workbook (.xlsb)',
  'Index/Document.iwa': 'a Numbers file',
};

function signatureOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, 4)).toString('hex');
}

/** Whether a file starts as workbooks do, of whatever format. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return [ZIP, COMPOUND_FILE].includes(signatureOf(bytes));
}

/** The error for a file that is not whole, or not what it starts as. */
export function damaged(source: string, cause: unknown): DowserError {
  const message = `${source} is damaged or cut off (${messageOf(cause).split(/ : |\n/)[0]}). Open it in a spreadsheet, and save it again.`;
  return new DowserError('INVALID_SHEET', message, { cause });
}

/**
 * An archive of a workbook's XML alone, uncompressed. The bytes are counted as they are inflated, since the sizes that
 * an archive declares may be false; and what is parsed afterwards is only what was counted.
 */
export async function unpackWorkbook(bytes: Uint8Array, source: string): Promise<Buffer> {
  const refusal = (problem: string): DowserError => new DowserError('INVALID_SHEET', `${source} ${problem}`);
  if (signatureOf(bytes) === COMPOUND_FILE) {
    throw refusal(
      Buffer.from(bytes).includes('EncryptedPackage', 0, 'utf16le')
        ? 'is encrypted. Save a copy without a password, and give that.'
        : `is in the format of Excel 97-2003 (.xls), which is not read. ${SAVE_AS}`,
    );
  }
  const { default: Zip } = await import('jszip');
  try {
    const { files } = await Zip.loadAsync(bytes);
    const [, other] = Object.entries(OTHER_ARCHIVES).find(([part]) => part in files) ?? [];
    if (other) throw refusal(`is ${other}, which is not read. ${SAVE_AS}`);
    const parts = Object.values(files).filter(({ name }) => /\.(?:xml|rels)$/i.test(name));
    if (!parts.some(({ name }) => /^\/?xl[/\\]/i.test(name)))
      throw refusal('is an archive, but no Excel workbook. Give an .xlsx or CSV file.');
    if (parts.length > MAX_PARTS) throw oversized(source, `has more than ${MAX_PARTS} parts`);
    const unpacked = new Zip();
    let room = MAX_UNPACKED_BYTES;
    for (const part of parts) {
      const content = await inflate(part, room);
      if (!content)
        throw oversized(source, `unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB`);
      room -= content.length;
      unpacked.file(part.name, withoutSpans(content), { createFolders: false });
    }
    return await unpacked.generateAsync({ type: 'nodebuffer', compression: 'STORE' });
  } catch (error) {
    throw error instanceof DowserError ? error : damaged(source, error);
  }
}

/** Links and column widths are not needed, and the parser makes an object for each cell or column that one spans. */
function withoutSpans(xml: Buffer): Buffer {
  return Buffer.from(xml.toString('latin1').replace(/<(?:\w+:)?(?:hyperlink|col)\s[^<>]*>/g, ''), 'latin1');
}

/** The error for a workbook past one of its limits. */
export function oversized(source: string, problem: string): DowserError {
  return new DowserError(
    'LIMIT_EXCEEDED',
    `${source} ${problem}. Copy the rows that are needed to a new workbook.`,
  );
}

/** Undefined as soon as a part proves larger than `room`. */
function inflate(part: JSZip.JSZipObject, room: number): Promise<Buffer | undefined> {
  // The library's own check of the sums inflates every part first, without a limit.
  const { _data: declared } = part as { _data?: { crc32?: number; uncompressedSize?: number } };
  if ((declared?.uncompressedSize ?? 0) > room) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const stream = part.nodeStream();
    stream.on('error', reject);
    stream.on('data', (chunk: Buffer) => {
      if ((size += chunk.length) <= room) return void chunks.push(chunk);
      stream.pause();
      resolve(undefined);
    });
    stream.on('end', () => {
      const content = Buffer.concat(chunks);
      if (crc32(content) === (declared?.crc32 ?? 0) >>> 0) resolve(content);
      else reject(new Error(`${part.name} fails its checksum`));
    });
  });
}
