import type { Observable } from 'rxjs';
import type { Campaign } from '../campaign/contents.js';
import type { Notice } from '../campaign/notices.js';
import type { DurableStudy } from '../store/open-study.js';
import type { StudyView } from '../study/study-view.js';
import type { StudyEvent } from '../study/trial.js';

/** A campaign and its study at one moment. */
export interface Reading<Study extends StudyView = StudyView> {
  /** As its file last read. */
  readonly campaign: Campaign;
  /** As it stands on disk. */
  readonly study: Study;
  /** Tells of an edit to the file that could not be read. */
  readonly unread: readonly Notice[];
}

/** How the server gets at a study: one that it shares with other commands, or the one that a run has open. */
export interface StudyAccess {
  /** Every change, once it is on disk. */
  readonly events: Observable<StudyEvent>;
  /** In a run, when the simulator took up each trial that it has now. */
  readonly simulated?: ReadonlyMap<number, number>;
  /** The study as it now stands. It waits for no lock. */
  read(): Promise<Reading>;
  /** Runs `change` as the study's one writer. Nothing else happens until it returns, so it must not wait. */
  write<Value>(change: (reading: Reading<DurableStudy>) => Value): Promise<Value>;
  /** Lets go of whatever it has opened itself. */
  close(): Promise<void>;
}
