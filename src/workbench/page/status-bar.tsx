// The strip that always says what is saved and what is not, what has just happened, and how to take it back.
import type { VNode } from 'preact';
import { count } from '../../report/page/format.js';
import { Button } from './controls.js';
import type { Desk, Job } from './desk.js';
import { undo, type Workbench } from './saving.js';
import { trialsText } from './words.js';

function describeJob(job: Job): string {
  if ('edits' in job)
    return `${job.kind === 'undo' ? 'the undo of ' : ''}${trialsText(job.edits.map(({ id }) => id))}`;
  return { ask: 'your request for trials', enqueue: 'your design', budget: 'the new budget' }[job.kind];
}

function savedText({ link, jobs, typed, isSafe }: Desk): [tone: string, text: string] {
  const unsaved = typed.length > 0 ? `Typed but not saved: ${count(typed.length, 'trial')}.` : '';
  const risk = isSafe ? '' : ' This browser cannot store it, so keep the page open.';
  if (link.isUp && jobs.length > 0) return ['unsaved', 'Saving…'];
  if (link.isUp) return unsaved ? ['unsaved', unsaved + risk] : ['good', 'Everything is saved.'];
  const kept =
    jobs.length > 0
      ? `Kept on this device, and sent when it can be: ${[...new Set(jobs.map(describeJob))].join('; ')}.`
      : 'You can go on typing: it is kept on this device.';
  return ['away', `${link.why} ${kept} ${unsaved}${risk}`.trim()];
}

/** Both texts are live regions, which are there from the start so that screen readers follow them. */
export function StatusBar({ workbench }: { readonly workbench: Workbench }): VNode {
  const { desk } = workbench;
  const { message, undoSteps } = desk;
  const [tone, text] = savedText(desk);
  const step = undoSteps.at(-1);
  return (
    <div id="status" class={tone}>
      <div>
        <p id="saved" role="status">
          {text}
        </p>
        <p id="message" role="status" class={message?.isProblem ? 'problem' : undefined}>
          {message?.text}
        </p>
      </div>
      {/* A step that is still in the outbox is later than the one that this would undo. */}
      <Button isIdle={!step || desk.jobs.length > 0} onPress={() => undo(workbench)}>
        {step ? `Undo ${step.what}` : 'Undo'}
      </Button>
    </div>
  );
}
