// The trials that wait for results: a table to type or paste into, as in a spreadsheet.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../../report/page/format.js';
import type { BenchResult, BenchTrial } from './bench.js';
import { Button } from './controls.js';
import type { Desk } from './desk.js';
import { planPaste } from './paste.js';
import { firstProblem, saveDrafts, undo, type Workbench } from './saving.js';
import { ResultHeading, SettingHeadings } from './trial-cells.js';
import { TrialTable } from './trial-table.js';
import { boxId, type Grid, WaitingRow } from './waiting-row.js';

/** Optional results get a column while there are no more than this in all. The rest are in a trial's own form. */
const MOST_COLUMNS = 4;

/** The results that the table, and the printed sheet, have a box for. */
export function resultsToFill({ bench }: Desk): BenchResult[] {
  const measured = bench.results.filter(({ kind }) => kind !== 'derived');
  return measured.length <= MOST_COLUMNS ? measured : measured.filter(({ required }) => required);
}

/** Whether a trial belongs in the table: it waits, or what was typed while it did has not reached the study. */
export function isListed(desk: Desk, trial: BenchTrial): boolean {
  if (trial.state === 'pending' || desk.drafts.get(trial.id)?.wasWaiting) return true;
  return desk.unsent.some(({ id, draft }) => id === trial.id && draft?.wasWaiting);
}

interface WaitingProps {
  readonly workbench: Workbench;
  readonly onOpen: Grid['onOpen'];
  /** Opens the form for uploading a sheet, with one that was pasted or without. */
  readonly onSheet: (pasted?: string) => void;
  readonly onDownload: () => void;
}

/** The section of waiting trials. */
export function Waiting({ workbench, onOpen, onSheet, onDownload }: WaitingProps): VNode {
  const { desk } = workbench;
  const { bench } = desk;
  const [typingIn, onTyping] = useState<string>();
  // The row that has the focus stays, even if its trial is recorded meanwhile.
  const [held, onFocus] = useState<number>();
  const trials = bench.trials.filter((trial) => trial.id === held || isListed(desk, trial));
  const ids = trials.map(({ id }) => id);
  const results = resultsToFill(desk);
  const drafts = desk.typed.filter(({ id }) => ids.includes(id)).sort((a, b) => a.id - b.id);

  const save = (): void => {
    onTyping(undefined);
    if (drafts.length === 0) return desk.say('There is nothing new to save.');
    const problem = firstProblem(workbench, drafts);
    if (!problem) return void saveDrafts(workbench, drafts);
    desk.say(`Nothing was saved. Trial ${problem.id}, ${problem.text}`, true);
    const column = results.findIndex(({ name }) => problem.key === `result:${name}`);
    if (column < 0) onOpen(problem.id);
    else focus(boxId(problem.id, column));
  };
  const onKey: Grid['onKey'] = (event, id, column) => {
    if (event.key === 'z' && (event.ctrlKey || event.metaKey) && !typingIn && hasJustPasted(desk)) {
      event.preventDefault();
      return undo(workbench);
    }
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || event.isComposing) return;
    event.preventDefault();
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) return save();
    const next = ids.indexOf(id) + step;
    if (next in ids) focus(boxId(ids[next], column));
    else if (event.key === 'Enter' && step > 0)
      focus(results[column + 1]?.required ? boxId(ids[0], column + 1) : 'save');
  };
  const onPaste: Grid['onPaste'] = (event, id, column) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const headings = [
      ...bench.results.flatMap(({ name, label }) => [name, label]),
      ...Object.entries(bench.space).flatMap(([name, { label = name }]) => [name, label]),
    ];
    const paste = planPaste(text, { ids, results, row: ids.indexOf(id), column, headings });
    if (paste.kind === 'text') return;
    event.preventDefault();
    if (paste.kind === 'refused') return desk.say(paste.message, true);
    if (paste.kind !== 'cells') return onSheet(text);
    const pasted = paste.cells.map(({ name, ...cell }) => {
      const key = `result:${name}` as const;
      return { ...cell, key, earlier: desk.drafts.get(cell.id)?.cells[key] };
    });
    for (const box of pasted) desk.type(desk.trial(box.id)!, box.key, box.text);
    if (pasted.length > 0) desk.undoSteps.push({ what: 'the paste', pasted });
    onTyping(undefined);
    desk.say(`Pasted ${count(paste.cells.length, 'value')}. Check them, then save.`);
  };
  const discard = (): void => {
    if (!confirm(`Discard what is typed for ${count(drafts.length, 'trial')}?`)) return;
    for (const { id } of drafts) desk.drafts.delete(id);
    focus('save');
  };
  const grid = { results, typingIn, onTyping, onKey, onPaste, onOpen, onFocus };

  return (
    <section id="waiting" aria-labelledby="waiting-title">
      <div class="heading">
        <h2 id="waiting-title" tabIndex={-1}>
          {bench.isRunning ? 'Running' : 'Waiting for results'}
        </h2>
        {trials.length > 0 && <Button onPress={() => print()}>Print</Button>}
        {trials.length > 0 && <Button onPress={onDownload}>Download sheet…</Button>}
        <Button onPress={() => onSheet()}>Upload sheet…</Button>
      </div>
      <p class="lead">{leadOf(desk, trials.length)}</p>
      <TrialTable titleId="waiting-title" isEmpty={trials.length === 0}>
        <thead>
          <tr>
            <th scope="col">Trial</th>
            <SettingHeadings bench={bench} />
            {results.map((result) => (
              <ResultHeading result={result} hasAim />
            ))}
            <td />
          </tr>
        </thead>
        {trials.map((trial) => (
          <WaitingRow key={trial.id} {...{ workbench, trial, grid }} />
        ))}
      </TrialTable>
      {/* It stays when the last row goes, since it may have the focus. */}
      <div class={trials.length > 0 ? 'actions save' : 'actions save spent'}>
        <Button id="save" kind="primary" isIdle={drafts.length === 0} onPress={save}>
          {drafts.length > 0 ? `Save ${count(drafts.length, 'trial')}` : 'Save'}
        </Button>
        {drafts.length > 0 && (
          <Button kind="quiet" onPress={discard}>
            Discard typing
          </Button>
        )}
      </div>
    </section>
  );
}

/** Whether the latest step is a paste that is not saved yet. A browser's own undo knows nothing of it. */
function hasJustPasted({ undoSteps, drafts }: Desk): boolean {
  const step = undoSteps.at(-1);
  return Boolean(step && 'pasted' in step && step.pasted.some(({ id }) => drafts.get(id)));
}

function leadOf({ bench }: Desk, rows: number): string {
  if (rows === 0)
    return bench.isRunning
      ? 'No trial is running just now.'
      : 'No trial is waiting. Get the next batch above.';
  if (bench.isRunning) return 'The simulator records these results by itself.';
  return 'Type or paste results, such as 4.2 or 4.2\u00a0+-\u00a00.3, and save. Leave empty what comes later. If a setting came out differently, choose Edit.';
}

function focus(id: string): void {
  const element = document.getElementById(id);
  element?.focus();
  if (element instanceof HTMLInputElement) element.select();
}
