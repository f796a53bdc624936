import type { UpdateSummary } from '../study/revision.js';
import { printable } from './wording.js';

const HEADINGS = {
  done: 'The campaign has changed:',
  would: 'The campaign would change:',
  shown: 'This follows edits that are not recorded yet. dowser apply, or the next run, records them:',
};

/** Whether an edit has been applied, would be, or is applied for one reading alone. */
export type EditTense = keyof typeof HEADINGS;

/** What an edit changes, and then what follows from it. Empty if there is none. */
export function describeEdit({ changes, effects }: UpdateSummary, tense: EditTense): string[] {
  if (changes.length === 0) return [];
  return [HEADINGS[tense], ...changes.map((line) => `  ${line}`), ...effects].map(printable);
}
