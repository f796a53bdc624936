// What a sheet would do, row by row, or why it cannot be read.
import type { VNode } from 'preact';
import { own } from '../../core/own.js';
import { count } from '../../report/page/format.js';
import { describeFinding, type Finding } from '../../sheets/findings.js';
import type { ImportedRow } from '../../sheets/recorder.js';
import type { Trial } from '../../study/trial.js';
import type { Reply } from '../api.js';
import type { Bench } from './bench.js';
import { labelOf, valueText } from './words.js';

/** What the server says of a sheet. */
export type Preview = Reply<'POST /api/import'>;

/** A longer list is cut short, and says so. */
const MOST_LINES = 200;

/** The words of the form's options. */
export const OPTION_LABELS = {
  amend: 'Replace results that are already saved',
  ignoreIds: "Ignore the sheet's trial numbers",
  decimal: 'Decimal mark',
  encoding: 'Text encoding',
  worksheet: 'Worksheet',
};

/** A message of the sheets' reader, with the form's options in place of the command's. */
export function inPageWords(message: string): string {
  return message
    .replace(
      /give it sheets that ask or export wrote with --decimal comma/g,
      'download a workbook, or CSV with decimal commas',
    )
    .replace(/--decimal (point|comma)/g, 'with a decimal $1')
    .replace(/with that option/g, 'with --decimal')
    .replace(/use dowser add --partial/g, 'give it all its results')
    .replace(/--(amend|ignore-ids|decimal|encoding|worksheet)/g, (_, flag: string) => {
      const option = flag.replace('-i', 'I') as keyof typeof OPTION_LABELS;
      return `the option “${OPTION_LABELS[option]}”`;
    });
}

/** The rows that would change anything. */
export function changingRows({ rows }: Preview): ImportedRow[] {
  return rows.filter(({ action }) => action !== 'unchanged' && action !== 'empty');
}

/** The numbers as they were read, by which a wrong column or decimal mark is seen at once. */
function resultsText({ results }: Bench, { metrics, series, standardErrors }: Partial<Trial> = {}): string[] {
  return results.flatMap(({ name, label, unit, kind }) => {
    const [value, error, values] = [own(metrics, name), own(standardErrors, name), own(series, name)];
    if (values) return `${label} with ${count(values.length, 'value')}`;
    if (kind === 'derived' || typeof value !== 'number') return [];
    return [label, valueText(value), error !== undefined && `± ${valueText(error)}`, unit]
      .filter(Boolean)
      .join(' ');
  });
}

function describeRow(bench: Bench, imported: ImportedRow, trial?: Trial): string {
  const { row, action, id, failure, waitsFor, changes = [] } = imported;
  const label = (name: string): string => labelOf(bench, name);
  const deeds: Partial<Record<ImportedRow['action'], string>> = {
    completed: `trial ${id} gets its result`,
    failed: `trial ${id} is marked as failed`,
    added: failure === undefined ? 'a new trial is added' : 'a new, failed trial is added',
    amended: waitsFor ? `trial ${id} gets part of its result` : `trial ${id} is changed`,
    retracted: `trial ${id} is withdrawn`,
  };
  const details = [
    ...(failure === undefined ? [] : [failure]),
    ...(action === 'retracted' ? [] : resultsText(bench, trial)),
    ...changes.flatMap(({ name, from, to }) =>
      from === undefined ? [] : `${label(name)} changes from ${valueText(from)} to ${valueText(to)}`,
    ),
    ...(waitsFor ? [`still waits for ${waitsFor.map(label).join(', ')}`] : []),
  ];
  return `Row ${row}: ${deeds[action]}${details.length > 0 ? ` (${details.join('; ')})` : ''}.`;
}

function Lines({ lines }: { readonly lines: readonly string[] }): VNode {
  return (
    <ul>
      {lines.slice(0, MOST_LINES).map((line) => (
        <li>{line}</li>
      ))}
      {lines.length > MOST_LINES && <li>And {lines.length - MOST_LINES} more.</li>}
    </ul>
  );
}

/** Bad cells, or doubts, each with its place. */
export function Findings({
  title,
  findings,
}: {
  readonly title: string;
  readonly findings: readonly Finding[];
}): VNode {
  const lines = findings.map((finding) => inPageWords(describeFinding(finding)).replace('row', 'Row'));
  return (
    <div hidden={lines.length === 0}>
      <h3>{title}</h3>
      <Lines lines={lines} />
    </div>
  );
}

/** What saving a sheet would do. */
export function SheetPreview({
  bench,
  preview,
}: {
  readonly bench: Bench;
  readonly preview: Preview;
}): VNode {
  const rows = changingRows(preview);
  const trials = new Map(preview.trials.map((trial) => [trial.id, trial]));
  const { unchanged, empty } = preview.imported;
  const passed = [
    unchanged > 0 && `${count(unchanged, 'row')} already saved`,
    empty > 0 && `${count(empty, 'row')} without a result`,
  ];
  return (
    <>
      <h3>
        {rows.length > 0
          ? 'Nothing is saved yet. This is what the sheet would do'
          : 'The sheet holds nothing new'}
      </h3>
      <Lines lines={rows.map((row) => describeRow(bench, row, trials.get(row.id!)))} />
      {unchanged + empty > 0 && <p class="note">Passed over: {passed.filter(Boolean).join(', ')}.</p>}
      <Findings title="Worth a look" findings={preview.warnings} />
    </>
  );
}
