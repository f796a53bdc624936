import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { merge, type Observable, Subject } from 'rxjs';
import type { Campaign } from '../campaign/contents.js';
import { listTrials } from '../campaign/phrases.js';
import { DowserError, messageOf } from '../core/errors.js';
import type { Params } from '../space/definition.js';
import { LOOK_MS, Offer } from '../store/offer.js';
import { type DurableStudy, openStudy } from '../store/open-study.js';
import type { Evaluator } from '../streams/evaluator.js';
import { isDowserError } from '../study/kinds.js';
import type { SeriesResult, StudyEvent } from '../study/trial.js';
import type { Reading, StudyAccess } from './access.js';
import { eventsBetween } from './events.js';
import { FollowedCampaign } from './followed-campaign.js';

/** It waits for a lent study in turns of this length, so that a stop is never held up for longer. */
const TURN_MS = 500;

/**
 * The study that a run has open. The run hears of each change by the study's own events, and acts on it. An editing
 * command gets the study on loan, and meanwhile the simulators go on, and their results wait.
 */
export class RunningStudy implements StudyAccess {
  readonly events: Observable<StudyEvent>;
  readonly simulated = new Map<number, number>();
  private readonly edits = new Subject<StudyEvent>();
  private readonly file: FollowedCampaign;
  private readonly offer: Offer;
  private loan?: Promise<void>;
  /** The edited campaign that the user has been told of. */
  private refused?: Campaign;
  private starts = 0;
  /** How many trials had been started when the user was last told that the run waits. */
  private toldAt?: number;
  private timer?: NodeJS.Timeout;
  private isClosed = false;

  constructor(
    private readonly began: Campaign,
    private readonly study: DurableStudy,
    private readonly warn: (message: string) => void,
  ) {
    this.file = new FollowedCampaign(began, () => this.edits.next({ type: 'updated' }));
    this.offer = new Offer(began.stateFolder, 'borrowers');
    this.events = merge(study.events, this.edits);
    study.events.subscribe((event) => {
      if ('trial' in event && event.trial.state !== 'pending') this.simulated.delete(event.trial.id);
    });
  }

  /** The run's evaluator, with its results held back during a loan. The study is lent from this call on. */
  around(evaluate: Evaluator<Params, SeriesResult>): Evaluator<Params, SeriesResult> {
    this.offer.make();
    this.timer = setInterval(() => {
      if (this.offer.isTaken) this.loan ??= this.lend().finally(() => (this.loan = undefined));
      else this.tellOfWaiting();
    }, LOOK_MS);
    return async (params, context) => {
      this.starts++;
      this.simulated.set(context.id, Date.now());
      try {
        // A campaign's evaluator gives a promise, and never a stream.
        return (await evaluate(params, context)) as SeriesResult;
      } finally {
        await this.loan;
      }
    };
  }

  async read(): Promise<Reading<DurableStudy>> {
    await this.file.follow();
    const { campaign, unread } = this.file;
    return { campaign, study: this.study, unread };
  }

  async write<Value>(change: (reading: Reading<DurableStudy>) => Value): Promise<Value> {
    const reading = await this.read();
    await this.loan;
    // What the simulator may be given is settled by the file that the run began with.
    return change({ ...reading, campaign: this.began });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.timer);
    await this.loan;
    this.offer.withdraw();
    this.edits.complete();
  }

  /** A trial that a client asked for, or whose result was undone, holds up a run that would otherwise look hung. */
  private tellOfWaiting(): void {
    const { study, simulated, starts } = this;
    if (this.toldAt === starts || simulated.size > 0 || this.loan || study.status !== 'waiting') return;
    this.toldAt = starts;
    const remedy =
      'Give results or retract; or stop the run and run again, which simulates all that is pending.';
    this.warn(`The run waits for ${listTrials(study.pending)}, which it is not simulating. ${remedy}`);
  }

  private async lend(): Promise<void> {
    const { study, offer } = this;
    try {
      if (!(await this.mayLend())) return;
      // After starting a trial, a run looks once more for a free slot, in the next turn of the event loop.
      for (let seen; seen !== this.starts; await sleep(0)) seen = this.starts;
      offer.withdraw();
      await study.close();
      await offer.handedOver();
      const next = await this.reopen();
      study.adopt(next, [
        ...eventsBetween(study, next),
        ...next.warnings.map((warning) => ({ type: 'warning' as const, warning })),
      ]);
      offer.make();
    } catch (error) {
      // The next result finds the study closed, which ends the run.
      if (!this.isClosed) this.warn(messageOf(error));
    }
  }

  /** A command applies the file's edits, and the trials under way would not fit other parameters or another simulator. */
  private async mayLend(): Promise<boolean> {
    const { campaign } = await this.read();
    const [before, now] = [this.began, campaign].map(({ definition, simulator }) => [
      definition.space,
      simulator,
    ]);
    if (isDeepStrictEqual(before, now)) return true;
    if (this.refused !== campaign)
      this.warn(
        `A command waits for the study, and would apply the edited parameters or simulator of ${campaign.path}. Stop this run first, or undo the edit.`,
      );
    this.refused = campaign;
    this.offer.make();
    return false;
  }

  private async reopen(): Promise<DurableStudy> {
    while (!this.isClosed) {
      try {
        return await openStudy(this.study.folder, undefined, { waitMs: TURN_MS });
      } catch (error) {
        if (!isDowserError(error, ['STUDY_LOCKED'])) throw error;
      }
    }
    throw new DowserError('STUDY_CLOSED', 'The run has stopped.');
  }
}
