// The page's state: the campaign as last seen, and what this device holds that the server does not have yet.
import type { Params } from '../../space/definition.js';
import type { Bench, BenchTrial } from './bench.js';
import type { Draft } from './drafts.js';
import { type Edit, type FieldKey, type Fields, keysOf, nameIn } from './fields.js';
import { Shelf } from './shelf.js';
import { fieldText } from './words.js';

/** An edit, with the drafts that its trial gets if it is turned down, or saved. */
export interface SentEdit extends Edit {
  readonly draft?: Draft;
  readonly afterwards?: Draft;
  /** What to say of results that look like slips, once they are saved. */
  readonly doubts?: readonly string[];
}

/** Something for the server to do. */
export type Task =
  | { readonly kind: 'edit' | 'undo'; readonly edits: readonly SentEdit[] }
  | {
      readonly kind: 'ask';
      readonly count: number;
      readonly given: Params;
      readonly shared: readonly string[];
    }
  | { readonly kind: 'enqueue'; readonly params: Params }
  | { readonly kind: 'budget'; readonly budget: number };

/** A task in the outbox. By its `key` the server knows one that it has done already. */
export type Job = Task & { readonly key: string; readonly order: number };

/** Whether the server answers; if not, `why` says so in full. */
export type Link = { readonly isUp: true } | { readonly isUp: false; readonly why: string };

/** The latest thing that the page has to say. */
export interface Message {
  readonly text: string;
  readonly isProblem?: boolean;
}

/** A step that can be taken back. `what` completes the word "Undo". */
export type UndoStep = { readonly what: string } & (
  { readonly edits: readonly SentEdit[] } | { readonly pasted: readonly PastedBox[] }
);

/** A box that a paste has filled with `text`, and what had been typed in it. */
export interface PastedBox {
  readonly id: number;
  readonly key: FieldKey;
  readonly text: string;
  readonly earlier?: string | null;
}

/** All that the page's parts share. Each change draws the page again. */
export class Desk {
  readonly drafts: Shelf<Draft>;
  readonly outbox: Shelf<Job>;
  /** What is typed in the other forms, by the name of the box. */
  readonly forms: Shelf<string>;
  link: Link = { isUp: true };
  message?: Message;
  /** The latest last. */
  readonly undoSteps: UndoStep[] = [];
  /** A trial that someone is looking for, which may be too old to be sent unasked. */
  sought?: number;
  /** The trial whose form was opened last, which must not drop out of what is sent either. */
  opened?: number;
  /** How far this device's clock is ahead of the server's. */
  clockLead: number;

  constructor(
    public bench: Bench,
    readonly changed: () => void,
  ) {
    const shelf = <Item>(name: string): Shelf<Item> =>
      new Shelf(`dowser/1/${bench.identity}/${name}/`, changed);
    [this.drafts, this.outbox, this.forms] = [
      shelf<Draft>('draft'),
      shelf<Job>('outbox'),
      shelf<string>('form'),
    ];
    this.clockLead = Date.now() - bench.now;
  }

  /** What waits to be sent, the oldest first. */
  get jobs(): Job[] {
    return this.outbox.all.sort((a, b) => a.order - b.order);
  }

  /** The edits among those. */
  get unsent(): SentEdit[] {
    return this.jobs.flatMap((job) => ('edits' in job ? job.edits : []));
  }

  /** The drafts whose trials are at hand. */
  get typed(): Draft[] {
    return this.drafts.all.filter(({ id }) => this.trial(id));
  }

  /** Whether a reload would lose nothing. */
  get isSafe(): boolean {
    return this.drafts.isSafe && this.outbox.isSafe;
  }

  trial(id: number): BenchTrial | undefined {
    return this.bench.trials.find((trial) => trial.id === id);
  }

  /** A trial as it will be once the outbox is sent. */
  fieldsOf({ id, fields }: BenchTrial): Fields {
    return this.unsent.reduce((all, edit) => (edit.id === id ? { ...all, ...edit.wanted } : all), fields);
  }

  /** What one of a trial's boxes holds now. */
  textOf(trial: BenchTrial, key: FieldKey): string {
    return this.drafts.get(trial.id)?.cells[key] ?? fieldText(this.bench, this.fieldsOf(trial), key);
  }

  /** Keeps what is typed in one of a trial's boxes. Typing what it held before is no change. */
  type(trial: BenchTrial, key: FieldKey, text: string | null): void {
    const { id } = trial;
    const now = this.fieldsOf(trial);
    const draft = this.drafts.get(id) ?? { id, seen: now, cells: {}, wasWaiting: trial.state === 'pending' };
    const { [key]: earlier, ...others } = draft.cells;
    // A parameter that was switched off holds a placeholder, and the same value typed for it is news.
    const wasOff = key === `setting:${nameIn(key)}` && trial.off.includes(nameIn(key));
    const isAsBefore =
      !wasOff && text === (key === 'failure' ? (now.failure ?? null) : fieldText(this.bench, now, key));
    // Whoever begins to type over a value has seen it, even if it came after the rest of the draft.
    const inView = earlier === undefined && key !== 'failure' ? ([key, `error:${nameIn(key)}`] as const) : [];
    const seen = { ...draft.seen, ...Object.fromEntries(inView.map((one) => [one, now[one]])) };
    const cells = isAsBefore ? others : { ...others, [key]: text };
    if (keysOf(cells).length === 0) this.drafts.delete(id);
    else this.drafts.set(id, { id, seen, cells, wasWaiting: draft.wasWaiting });
  }

  say(text: string, isProblem = false): void {
    this.message = { text, isProblem };
    this.changed();
  }
}
