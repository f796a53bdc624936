// Keeps the desk in step with the server: it fetches the campaign when that changes, and sends the outbox in order,
// again and again, until each job has an answer.
import { Away, fetchBench, listen, newKey, Refused, sendJob } from './connection.js';
import type { Desk, Job, Message, Task } from './desk.js';
import { receive, turnDown } from './replies.js';

/** How long to wait before trying a server that was away. */
export const RETRY_MS = 1000;
/** A connection can die without a word, as when a tablet sleeps, so the campaign is also fetched this often. */
const POLL_MS = 15_000;
/** The least time between two fetches, so that a fast simulator's events crowd out neither the server nor typing. */
const REST_MS = 150;

/** What became of a task at the first try. One that is `kept` stays in the outbox. */
export type Delivery = 'done' | 'refused' | 'kept';

/** Carries one desk's traffic. It does one thing at a time, so replies never cross. */
export class Courier {
  private readonly waiting = new Map<string, (delivery: Delivery) => void>();
  private isStale = true;
  private wake?: () => void;
  /** What went wrong with the jobs before those that are still in the outbox. */
  private problem?: Message;

  constructor(private readonly desk: Desk) {}

  /** Runs for as long as the page is open. */
  async start(): Promise<void> {
    listen(() => this.refresh());
    for (;;) {
      await this.round();
      if (this.desk.outbox.all.length === 0 || !this.desk.link.isUp) await pause(REST_MS);
      if (this.isStale) continue;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        setTimeout(resolve, this.desk.link.isUp ? POLL_MS : RETRY_MS);
      });
    }
  }

  /** Has the campaign fetched again soon. */
  refresh(): void {
    this.isStale = true;
    this.wake?.();
  }

  /** Puts a task in the outbox, where a reload cannot lose it. */
  post(task: Task): Promise<Delivery> {
    const { desk } = this;
    const job: Job = { ...task, key: newKey(), order: (desk.jobs.at(-1)?.order ?? 0) + 1 };
    desk.message = undefined;
    desk.outbox.set(job.key, job);
    this.refresh();
    return new Promise((resolve) => this.waiting.set(job.key, resolve));
  }

  private async round(): Promise<void> {
    const { desk } = this;
    this.isStale = false;
    try {
      // After a break, first see that this is still the same campaign.
      if (!desk.link.isUp || desk.jobs.length === 0) await this.fetch();

      for (let job; (job = desk.jobs.at(0));) {
        await this.deliver(job);
        // After an outage many replies come at once, and a later one must not hide that an earlier was turned down.
        if (this.problem && desk.message) desk.say(`${this.problem.text} ${desk.message.text}`, true);
        this.problem = desk.jobs.length > 0 && desk.message?.isProblem ? desk.message : undefined;
      }
      desk.link = { isUp: true };
    } catch (error) {
      if (!(error instanceof Away || error instanceof Refused)) reportError(error);
      desk.link = { isUp: false, why: (error as Error).message };
    }
    // Another tab may have sent a job of this one.
    for (const key of this.waiting.keys()) {
      if (!desk.link.isUp || !desk.outbox.get(key)) this.settle(key, desk.link.isUp ? 'done' : 'kept');
    }
    desk.changed();
  }

  private async fetch(): Promise<void> {
    const { desk } = this;
    const ids = [...desk.drafts.all, ...desk.unsent]
      .map(({ id }) => id)
      .concat(desk.sought ?? [], desk.opened ?? []);
    const bench = await fetchBench([...new Set(ids)]);
    if (bench.identity !== desk.bench.identity) {
      location.reload();
      throw new Away('Another campaign is served here now.');
    }
    [desk.bench, desk.clockLead] = [bench, Date.now() - bench.now];
  }

  private async deliver(job: Job): Promise<void> {
    const { desk } = this;
    const bestBefore = desk.bench.best;
    const reply = await sendJob(job).catch((error) =>
      error instanceof Refused ? error : Promise.reject(error),
    );
    // Fetched before the job leaves the outbox, so that its values never vanish from the screen in between.
    await this.fetch();
    const isDone =
      reply instanceof Refused ? turnDown(desk, job, reply.message) : receive(desk, job, reply, bestBefore);
    desk.outbox.delete(job.key);
    this.settle(job.key, isDone ? 'done' : 'refused');
  }

  private settle(key: string, delivery: Delivery): void {
    this.waiting.get(key)?.(delivery);
    this.waiting.delete(key);
  }
}

/** Resolves after a time. */
export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
