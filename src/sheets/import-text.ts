// What an import did, in words.
import type { ParamValue } from '../space/definition.js';
import type { ImportSummary } from './import.js';
import type { ImportedRow } from './recorder.js';

const ACTIONS = {
  completed: 'completed',
  failed: 'failed',
  added: 'added',
  amended: 'amended',
  retracted: 'retracted',
  parts: 'recorded in part',
  unchanged: 'already recorded',
  empty: 'without a result',
} as const;

/** One row's fate, as in `row 3: trial 7 completed; cure 90 -> 95`. */
export function describeRow(
  { row, action, id, failure, waitsFor, changes = [] }: ImportedRow,
  showValue: (value: ParamValue | undefined) => string = (value) => String(value ?? '-'),
): string {
  const changed = changes.map(({ name, from, to }) => `; ${name} ${showValue(from)} -> ${showValue(to)}`);
  const why = failure === undefined ? '' : `${action === 'failed' ? '' : ' as failed'} (${failure})`;
  const fate = ACTIONS[waitsFor && action === 'amended' ? 'parts' : action];
  return `row ${row}: ${id === undefined ? '' : `trial ${id} `}${fate}${why}${changed.join('')}`;
}

/** How many rows came to what, as in `6 completed, 2 without a result`. */
export function describeCounts(summary: ImportSummary): string {
  const parts = summary.rows.filter(({ action, waitsFor }) => action === 'amended' && waitsFor).length;
  const counts = Object.entries({ ...summary.counts, amended: summary.counts.amended - parts, parts }).filter(
    ([, count]) => count > 0,
  );
  const failures = summary.rows.filter(({ action, failure }) => action === 'added' && failure !== undefined);
  const among = failures.length > 0 ? ` (${failures.length} as failed)` : '';
  const tally = counts
    .map(
      ([action, count]) =>
        `${count} ${ACTIONS[action as keyof typeof ACTIONS]}${action === 'added' ? among : ''}`,
    )
    .join(', ');
  return tally || 'no rows below the header';
}
