// Sending drafts, withdrawing trials and undoing.
import type { BenchTrial } from './bench.js';
import type { Courier, Delivery } from './courier.js';
import type { Desk, SentEdit } from './desk.js';
import { type Draft, type ReadDraft, readDrafts } from './drafts.js';
import { conflictsOf, type FieldKey, keysOf } from './fields.js';
import { fieldText, fieldTitle, trialsText } from './words.js';

/** What every part of the page is given. */
export interface Workbench {
  readonly desk: Desk;
  readonly courier: Courier;
  /** Every draft as it is understood, by its trial's id. */
  readonly read: ReadonlyMap<number, ReadDraft>;
}

/** What someone else has changed in a trial that its draft would overwrite. */
export function draftConflicts({ desk, read }: Workbench, trial: BenchTrial): FieldKey[] {
  const edit = read.get(trial.id);
  return edit ? conflictsOf(edit, desk.fieldsOf(trial)) : [];
}

/** The first box among some drafts that cannot be read. */
export function firstProblem(
  { desk }: Workbench,
  drafts: readonly Draft[],
): { id: number; key: FieldKey; text: string } | undefined {
  const read = readDrafts(desk.bench, desk.typed);
  for (const { id } of drafts) {
    const problems = read.get(id)?.problems ?? {};
    const [key] = keysOf(problems);
    if (key) return { id, key, text: `${fieldTitle(desk.bench, key)}: ${problems[key]}` };
  }
  return undefined;
}

/** Sends drafts that have no problem, but for those that collide with someone else's change. */
export async function saveDrafts({ desk, courier }: Workbench, drafts: readonly Draft[]): Promise<Delivery> {
  const read = readDrafts(desk.bench, desk.typed);
  const edits = drafts.map((draft): SentEdit => {
    const { id, seen, wanted, doubts } = read.get(draft.id)!;
    const lines = keysOf(doubts).map(
      (key) => `Check trial ${id}, ${fieldTitle(desk.bench, key)}: ${doubts[key]}.`,
    );
    return { id, seen, wanted, draft, doubts: lines };
  });
  // The server judges conflicts again, in the same step as it saves.
  const clear = edits.filter((edit) => conflictsOf(edit, desk.fieldsOf(desk.trial(edit.id)!)).length === 0);
  if (clear.length === 0) {
    const ids = trialsText(edits.map(({ id }) => id));
    desk.say(`Nothing was saved: someone else has changed ${ids}. Choose whose values to keep.`, true);
    return 'refused';
  }
  const delivery = courier.post({ kind: 'edit', edits: clear });
  for (const { id } of clear) desk.drafts.delete(id);
  return delivery;
}

/** Settles a conflict in favour of what is typed here. */
export async function insist(workbench: Workbench, trial: BenchTrial): Promise<void> {
  const { desk } = workbench;
  const draft = desk.drafts.get(trial.id)!;
  const seen = desk.fieldsOf(trial);
  const undoesFailure = seen.failure && !draft.seen.failure;
  const cells = { ...(undoesFailure && { failure: null }), ...draft.cells };
  // It now corrects their record, so that an undo brings theirs back.
  const mine = { id: trial.id, seen, cells, wasWaiting: trial.state === 'pending' };
  desk.drafts.set(trial.id, mine);
  const problem = firstProblem(workbench, [mine]);
  if (problem) desk.say(`Trial ${trial.id} is not saved. ${problem.text}`, true);
  else await saveDrafts(workbench, [mine]);
}

/** Withdraws a trial, or brings one back with the results that it had. */
export function setWithdrawn(
  { desk, courier }: Workbench,
  trial: BenchTrial,
  is: boolean,
): Promise<Delivery> {
  const { id } = trial;
  const edit = {
    id,
    seen: desk.fieldsOf(trial),
    wanted: { withdrawn: is || null },
    draft: desk.drafts.get(id),
  };
  const delivery = courier.post({ kind: 'edit', edits: [edit] });
  desk.drafts.delete(id);
  return delivery;
}

/** Takes back the latest step that was made on this page. */
export function undo({ desk, courier }: Workbench): void {
  const step = desk.undoSteps.pop();
  if (!step) return;
  if ('edits' in step) return void courier.post({ kind: 'undo', edits: step.edits });
  for (const { id, key, text, earlier } of step.pasted) {
    const trial = desk.trial(id);
    // What has been typed over the paste since then stays.
    if (trial && desk.drafts.get(id)?.cells[key] === text)
      desk.type(trial, key, earlier ?? fieldText(desk.bench, desk.fieldsOf(trial), key));
  }
  desk.say('The paste is undone.');
}
