import type { Entry } from '../store/journal.js';
import { readLines } from '../store/journal-lines.js';
import { unseal } from '../store/line.js';

/** An entry of a journal, with its number. */
export type NumberedEntry = Entry & { readonly line: number };

/** The entries of a journal that has been checked, of those that may hold a field of this name. No others are parsed. */
export function entriesWith(journal: string, field: string): NumberedEntry[] {
  const entries: NumberedEntry[] = [];
  for (const bytes of readLines(journal)) {
    const record = bytes.includes(`"${field}"`) ? unseal(bytes.toString())?.record : undefined;
    if (record?.changes) entries.push(record as unknown as NumberedEntry);
  }
  return entries;
}
