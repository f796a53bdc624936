import { Subject } from 'rxjs';
import { openWithoutStart } from '../campaign/campaign-study.js';
import type { Campaign } from '../campaign/contents.js';
import type { EditSummary } from '../campaign/edit.js';
import type { Notice } from '../campaign/notices.js';
import { readCampaignStudy } from '../campaign/read-campaign-study.js';
import { DowserError, messageOf } from '../core/errors.js';
import { LOOK_MS, Offer } from '../store/offer.js';
import { type DurableStudy, openStudy } from '../store/open-study.js';
import { type Paths, pathsIn } from '../store/paths.js';
import { isDowserError } from '../study/kinds.js';
import type { StudyView } from '../study/study-view.js';
import type { StudyEvent } from '../study/trial.js';
import type { Reading, StudyAccess } from './access.js';
import { eventsBetween } from './events.js';
import { FollowedCampaign, stampOf } from './followed-campaign.js';

/** Beside another writer, the journal is read for events during at most one part in so many of the time. */
const REST = 5;

interface SharingOptions {
  /** How long a change waits for other writers. */
  readonly waitMs: number;
  /** Hears what the file's edits have done, each time that the study is opened. */
  readonly onEdit?: (edit: EditSummary) => void;
}

/**
 * A campaign's study, kept open so that a call costs no opening, and given up whenever another command waits for it.
 * The next change opens it again, and until then it is read without the lock.
 */
export class SharedStudy implements StudyAccess {
  readonly events = new Subject<StudyEvent>();
  private readonly file: FollowedCampaign;
  private readonly paths: Paths;
  private readonly offer: Offer;
  private held?: DurableStudy;
  private opening?: Promise<void>;
  /** The study as it was last seen, and what its journal and its campaign were then. */
  private seen?: { study: StudyView; stamp: string; campaign: Campaign };
  /** Why the open study does not follow the file, if it cannot. */
  private refused: Notice[] = [];
  private timer?: NodeJS.Timeout;
  private isClosed = false;

  private constructor(
    campaign: Campaign,
    private readonly options: SharingOptions,
  ) {
    this.paths = pathsIn(campaign.stateFolder);
    this.offer = new Offer(campaign.stateFolder, 'anyone');
    this.file = new FollowedCampaign(campaign, async () => {
      await this.letGo();
      this.events.next({ type: 'updated' });
    });
  }

  /** Opens the study, so that a campaign that cannot work is refused now. */
  static async open(
    campaign: Campaign,
    waitMs: number,
    onEdit?: SharingOptions['onEdit'],
  ): Promise<SharedStudy> {
    const shared = new SharedStudy(campaign, { waitMs, onEdit });
    try {
      shared.hold(await openWithoutStart(campaign, { waitMs: 0, onEdit }));
    } catch (error) {
      if (!isDowserError(error, ['STUDY_LOCKED'])) throw error;
    }
    void shared.watch();
    return shared;
  }

  async read(): Promise<Reading> {
    await this.file.follow();
    const { campaign, unread } = this.file;
    const stamp = stampOf([this.paths.journal]);
    if (this.held && this.seen?.stamp !== stamp) await this.letGo();
    const { seen, held } = this;
    if (seen && (held || (seen.stamp === stamp && seen.campaign === campaign)))
      return { campaign, study: seen.study, unread: held ? [...unread, ...this.refused] : unread };
    const study = await readCampaignStudy(campaign);
    // A later reading, or a change, may have overtaken this one.
    if (this.seen === seen) this.see(study, stamp, campaign);
    return { campaign, study, unread };
  }

  async write<Value>(change: (reading: Reading<DurableStudy>) => Value): Promise<Value> {
    for (await this.file.follow(); !this.held; await this.file.follow())
      await (this.opening ??= this.reopen().finally(() => (this.opening = undefined)));
    const { campaign, unread } = this.file;
    try {
      return change({ campaign, study: this.held, unread });
    } catch (error) {
      // Opening it again is the remedy for a journal that another program has changed.
      if (isDowserError(error, ['STORAGE_FAILED'])) await this.letGo();
      throw error;
    } finally {
      if (this.held) this.see(this.held);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.letGo();
    this.events.complete();
  }

  private async reopen(): Promise<void> {
    if (this.isClosed)
      throw new DowserError('STUDY_CLOSED', 'The server is stopping. Send this again later.');
    await this.offer.handedOver();
    const { campaign } = this.file;
    const { waitMs } = this.options;
    this.refused = [];
    const study = await openWithoutStart(campaign, this.options).catch((error) => {
      if (isDowserError(error, ['STUDY_LOCKED', 'STORAGE_FAILED', 'DAMAGED_DATA', 'NEWER_FORMAT']))
        throw error;
      // An edit that cannot be applied must cost nobody a result.
      const message = `The file's edits cannot be applied, so the study goes on as it was. ${messageOf(error)}`;
      this.refused = [{ about: 'results', message }];
      return openStudy(campaign.stateFolder, undefined, { waitMs });
    });
    if (this.isClosed || campaign !== this.file.campaign) await study.close();
    else this.hold(study);
  }

  private hold(study: DurableStudy): void {
    this.held = study;
    this.offer.make();
    this.see(study);
    study.events.subscribe((event) => this.events.next(event));
  }

  private async letGo(): Promise<void> {
    const { held } = this;
    if (!held) return;
    this.held = undefined;
    this.offer.withdraw();
    await held.close();
  }

  /** Notes the study as it now stands, and tells what others have done to it since it was last seen. */
  private see(study: StudyView, stamp = stampOf([this.paths.journal]), campaign = this.file.campaign): void {
    const before = this.seen?.study;
    this.seen = { study, stamp, campaign };
    if (!before || before === study || !this.events.observed) return;
    for (const event of eventsBetween(before, study)) this.events.next(event);
  }

  private async watch(): Promise<void> {
    const start = performance.now();
    if (this.offer.isTaken) await this.letGo();
    // Whatever is wrong, the next request is told of it.
    if (this.events.observed) await this.read().catch(() => {});
    const pause = Math.max(LOOK_MS, this.held ? 0 : REST * (performance.now() - start));
    if (!this.isClosed) this.timer = setTimeout(() => this.watch(), pause);
  }
}
