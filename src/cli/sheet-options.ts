import { type Command, InvalidArgumentError } from 'commander';
import { DowserError } from '../core/errors.js';
import { createFile } from '../files/write-file.js';
import type { ExportOptions } from '../sheets/export-table.js';
import { codeOf } from '../files/error-code.js';
import { DECIMAL_WORDS, DELIMITER_WORDS } from '../sheets/signs.js';
import { spellOutControls } from './terminal.js';

export type SheetOptions = Pick<ExportOptions, 'delimiter' | 'decimal'>;

/** Adds the options for how a sheet is spelt. Each takes a word, which needs no quotes in any shell, or the sign. */
export function withSheetOptions(command: Command): Command {
  const decimal = wordOrSign(DECIMAL_WORDS);
  const delimiter = wordOrSign(DELIMITER_WORDS);
  return command
    .option('--decimal <mark>', 'the decimal mark: point or comma', decimal)
    .option('--delimiter <sign>', 'what separates the cells: comma, semicolon, tab or bar', delimiter);
}

/** Writes a new sheet. An existing file is never replaced: it may hold results that are not imported yet. */
export function writeSheet(path: string, bytes: Uint8Array): void {
  try {
    createFile(path, bytes);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    throw new DowserError(
      'INVALID_ARGUMENT',
      `${path} exists, and may hold results. Give another name, or remove it.`,
    );
  }
}

/** Prints a sheet. A file or a pipe gets every character; a terminal gets no code that would steer it. */
export function printSheet(text: string): void {
  process.stdout.write(process.stdout.isTTY ? spellOutControls(text) : text);
}

function wordOrSign(signs: Readonly<Record<string, string>>): (text: string) => string {
  return (text) => {
    const found = Object.entries(signs).find((pair) => pair.includes(text));
    if (found) return found[1];
    throw new InvalidArgumentError(`Give one of ${Object.keys(signs).join(', ')}.`);
  };
}
