// A change in how results are obtained, which no definition shows: a simulator's corrected metric, or its edited template.
import type { SavedSeries } from './series.js';

/** What becomes of one trial's records. All else stays as it is. */
export interface RestatedTrial {
  readonly id: number;
  /** Numbers that are new or other, as a journal writes them. */
  readonly metrics?: Readonly<Record<string, number | string>>;
  /** Likewise series. */
  readonly series?: Readonly<Record<string, SavedSeries>>;
  /** The names of the numbers and series that it loses. */
  readonly without?: readonly string[];
  /** Why it now fails, or null if it fails no longer. */
  readonly reason?: string | null;
  readonly retracted?: true;
}

/** A part of an update, and so of its one step and its one revision. schemas/change.json says the same. */
export interface Restatement {
  /** What changed, in lines for a person. */
  readonly changes: readonly string[];
  /** What was done to the trials, likewise. */
  readonly effects: readonly string[];
  readonly trials: readonly RestatedTrial[];
}
