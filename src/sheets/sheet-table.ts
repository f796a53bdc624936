// Where text and workbooks meet: from here on, both are rows under a header.
import { DowserError } from '../core/errors.js';
import { parseRows, tooManyRows } from '../reading/rows.js';
import type { Worksheet } from '../reading/workbook.js';
import type { Column } from './columns.js';
import { Findings } from './findings.js';
import { findHeader } from './header.js';
import { sheetText } from './sheet-text.js';
import { chooseWorksheet, type Table } from './worksheets.js';

/** A file of results, candidates or measurements, ready to be read without waiting. */
export interface Sheet {
  /** What errors call it, such as its file name. */
  readonly name: string;
  /** Text, its bytes, or the worksheets of a workbook. */
  readonly content: string | Uint8Array | readonly Worksheet[];
}

/** What is not to be worked out from a sheet itself. */
export interface TableOptions {
  readonly delimiter?: string;
  readonly encoding?: string;
  readonly worksheet?: string;
  readonly maxRows?: number;
  /** Completes the sentence "It has a problem, so ...". */
  readonly outcome?: string;
}

/** The header that names the most of these columns, and every row that holds anything. Throws if the header is refused. */
export function tableIn({ name, content }: Sheet, columns: readonly Column[], options: TableOptions): Table {
  const { delimiter, encoding, worksheet, maxRows = Infinity } = options;
  const findings = new Findings(name, options.outcome);
  if (typeof content !== 'string' && !(content instanceof Uint8Array)) {
    const table = chooseWorksheet(content, columns, findings, worksheet);
    table.findings.throwIfRefused();
    if (table.rows.length > maxRows) throw tooManyRows(table.findings.source, maxRows);
    return table;
  }
  const text = sheetText(content, name, encoding);
  if (worksheet !== undefined)
    throw new DowserError(
      'INVALID_SHEET',
      `${name} is text, which has no worksheets. Name none, or give the workbook.`,
    );
  const header = findHeader(text, columns, findings, delimiter);
  findings.throwIfRefused();
  return { header, findings, rows: parseRows(header.body, header.delimiter, name, maxRows) };
}
