import { merge, type Observable, Subject } from 'rxjs';
import type { Campaign } from '../campaign/contents.js';
import type { DurableStudy } from '../store/open-study.js';
import type { RunEvent } from '../streams/run-events.js';
import type { StudyEvent } from '../study/trial.js';
import type { Reading, StudyAccess } from './access.js';
import { FollowedCampaign } from './followed-campaign.js';

/** The study that a run has open. The run hears of each change by the study's own events, and acts on it. */
export class RunningStudy implements StudyAccess {
  readonly events: Observable<StudyEvent>;
  readonly simulated = new Map<number, number>();
  private readonly edits = new Subject<StudyEvent>();
  private readonly file: FollowedCampaign;

  constructor(
    campaign: Campaign,
    private readonly study: DurableStudy,
  ) {
    this.file = new FollowedCampaign(campaign, () => this.edits.next({ type: 'updated' }));
    this.events = merge(study.events, this.edits);
    study.events.subscribe((event) => {
      if ('trial' in event && event.trial.state !== 'pending') this.simulated.delete(event.trial.id);
    });
  }

  /** Notes what the simulator is doing. */
  observe(event: RunEvent): void {
    if (event.type === 'started') this.simulated.set(event.trial.id, Date.now());
  }

  async read(): Promise<Reading<DurableStudy>> {
    await this.file.follow();
    const { campaign, unread } = this.file;
    return { campaign, study: this.study, unread };
  }

  async write<Value>(change: (reading: Reading<DurableStudy>) => Value): Promise<Value> {
    return change(await this.read());
  }

  async close(): Promise<void> {
    this.edits.complete();
  }
}
