import type { Change } from './change.js';
import type { StudyState } from './state.js';

/** Where a study records its changes before it makes them. */
export interface Recorder {
  /** Called as work on a change begins. Throws if the study may no longer be changed. */
  begin(): void;
  /** Records all of the changes, or throws and records none. */
  record(changes: readonly Change[]): void;
  /** Called once they are made. */
  applied(state: StudyState): void;
}
