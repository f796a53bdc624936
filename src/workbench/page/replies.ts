// What the page makes of the server's answer to a job: what it says, what comes back as a draft, what can be undone.
import { count } from '../../report/page/format.js';
import type { Reply } from '../api.js';
import type { Edited } from './bench.js';
import type { Desk, Job, SentEdit } from './desk.js';
import type { Draft } from './drafts.js';
import { changesBetween, keysOf } from './fields.js';
import { describeDesign, numberText, trialsText, whyNoMore } from './words.js';

/** Takes in the reply to a job. False if any part of it was not done. */
export function receive(desk: Desk, job: Job, reply: object, bestBefore?: number): boolean {
  if ('edits' in job) return receiveEdits(desk, job, reply as Edited, bestBefore);
  if (job.kind === 'ask') return receiveBatch(desk, job.count, reply as Reply<'POST /api/ask'>);
  desk.say(
    job.kind === 'budget'
      ? `The budget is now ${numberText(job.budget)}.`
      : 'Your design is queued. It comes with the next batch.',
  );
  return true;
}

/** Takes in the refusal of a whole job. Nothing that was typed for it is lost. */
export function turnDown(desk: Desk, job: Job, message: string): false {
  if ('edits' in job) for (const edit of job.edits) putBack(desk, edit.draft, message);
  const design =
    job.kind === 'enqueue' && describeDesign(desk.bench, { params: job.params, off: [], labels: [] });
  const outcomes = {
    edit: 'Nothing was saved',
    undo: 'Nothing was undone',
    ask: 'No trials were chosen',
    enqueue: `This design was not queued: ${design}`,
    budget: 'The budget is unchanged',
  };
  // Nobody can change the space from the page.
  desk.say(`${outcomes[job.kind]}. ${message.replace('Change them, or the space.', 'Change them.')}`, true);
  return false;
}

function receiveBatch(desk: Desk, wanted: number, { trials }: Reply<'POST /api/ask'>): boolean {
  const ids = trials.map(({ id }) => id);
  const why =
    whyNoMore(desk.bench) ?? 'Every design with those settings has been tried. Hold other settings.';
  if (ids.length === 0) {
    desk.say(`No trials were chosen. ${why}`, true);
    return false;
  }
  const shortfall =
    ids.length < wanted ? ` That is ${ids.length} of the ${wanted} you asked for. ${why}` : '';
  desk.say(`New: ${trialsText(ids)}.${shortfall}`);
  const edits = ids.map((id) => ({ id, seen: desk.trial(id)?.fields ?? {}, wanted: { withdrawn: true } }));
  desk.undoSteps.push({ what: `asking for ${count(ids.length, 'trial')}`, edits });
  return true;
}

function receiveEdits(
  desk: Desk,
  { kind, edits }: Extract<Job, { edits: unknown }>,
  { outcomes, warnings = [] }: Edited,
  bestBefore?: number,
): boolean {
  const saved = edits.filter((_, at) => outcomes[at].kind === 'saved');
  const problems = edits.flatMap((edit, at) => {
    const outcome = outcomes[at];
    if (outcome.kind === 'saved') return [];
    const refusal = outcome.kind === 'refused' ? outcome.message : undefined;
    putBack(desk, edit.draft, refusal);
    const verb = kind === 'undo' ? 'is not undone' : 'is not saved';
    return `Trial ${edit.id} ${verb}: ${refusal ?? 'someone else has changed it.'}`;
  });
  for (const { afterwards } of saved) putBack(desk, afterwards);
  const news = saved.length === 0 ? [] : kind === 'undo' ? undone(saved) : recorded(desk, saved, bestBefore);
  const cautions = [
    ...problems,
    ...saved.flatMap(({ doubts = [] }) => doubts),
    ...warnings.map(({ message }) => message),
  ];
  desk.say([...news, ...cautions].join(' '), cautions.length > 0);
  return problems.length === 0;
}

function undone(edits: readonly SentEdit[]): string[] {
  const back = edits.filter(({ afterwards }) => afterwards).map(({ id }) => id);
  return [
    'Undone.',
    ...(back.length > 0 ? [`What was typed for ${trialsText(back)} is back in the table, not saved.`] : []),
  ];
}

function recorded(desk: Desk, edits: readonly SentEdit[], bestBefore?: number): string[] {
  const { best } = desk.bench;
  const ids = edits.map(({ id }) => id);
  const isWithdrawal = edits.every(({ wanted }) => wanted.withdrawn);
  desk.undoSteps.push({
    what: `${isWithdrawal ? 'withdrawing' : 'saving'} ${trialsText(ids)}`,
    edits: edits.map(reversed),
  });
  const partial = ids.filter((id) => desk.trial(id)?.state === 'pending');
  return [
    `${isWithdrawal ? 'Withdrew' : 'Saved'} ${trialsText(ids)}.`,
    partial.length > 0 && `Still waiting for results: ${trialsText(partial)}.`,
    best !== undefined && best !== bestBefore && `The best so far is now trial ${best}.`,
  ].filter((line) => typeof line === 'string');
}

/** The edit that takes a saved one back. First results return as typed text, so one slip among many costs no retyping. */
function reversed({ id, seen, wanted, draft }: SentEdit): SentEdit {
  const after = { ...seen, ...wanted };
  const cells = { ...draft?.cells };
  if (typeof cells.failure === 'string') delete cells.failure;
  const isBack = draft?.wasWaiting && keysOf(cells).length > 0;
  const afterwards = isBack ? { id, seen, cells, wasWaiting: true } : undefined;
  return { id, seen: after, wanted: changesBetween(after, seen), afterwards };
}

/** Makes typed text a draft again, under whatever has been typed for its trial since. */
function putBack({ drafts }: Desk, draft?: Draft, refusal?: string): void {
  if (draft)
    drafts.set(draft.id, { ...draft, cells: { ...draft.cells, ...drafts.get(draft.id)?.cells }, refusal });
}
