import excel, { type CellValue, type Worksheet } from 'exceljs';
import JSZip from 'jszip';

/** A value under a number format. */
export class Formatted {
  constructor(
    readonly value: CellValue,
    readonly format: string,
  ) {}
}

export type Rows = (CellValue | Formatted)[][];

export const percent = (value: number) => new Formatted(value, '0.0%');

/** An .xlsx file of some rows, or of several worksheets by name. `edit` gets the first worksheet. */
export async function workbook(content: Rows | Record<string, Rows>, edit?: (worksheet: Worksheet) => void) {
  const book = new excel.Workbook();
  for (const [name, rows] of Object.entries(Array.isArray(content) ? { Lab: content } : content)) {
    const worksheet = book.addWorksheet(name);
    rows.forEach((row, r) =>
      row.forEach((cell, c) =>
        Object.assign(
          worksheet.getCell(r + 1, c + 1),
          cell instanceof Formatted ? { value: cell.value, numFmt: cell.format } : { value: cell },
        ),
      ),
    );
  }
  edit?.(book.worksheets[0]);
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** A written workbook, opened again. */
export const opened = (bytes: Uint8Array) => new excel.Workbook().xlsx.load(new Uint8Array(bytes).buffer);

/** An archive with some parts replaced or added. */
export async function repacked(
  bytes: Uint8Array | undefined,
  edits: Record<string, (xml: string) => string>,
) {
  const zip = bytes ? await JSZip.loadAsync(bytes) : new JSZip();
  for (const [name, edit] of Object.entries(edits))
    zip.file(name, edit((await zip.file(name)?.async('string')) ?? ''));
  return zip.generateAsync({ type: 'nodebuffer' });
}
