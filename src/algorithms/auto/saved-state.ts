import type { Relation } from '../algorithm.js';
import { LocalModel, type SavedModel } from './model/local-model.js';
import type { SavedGlobalModel } from './model/global-model.js';
import type { SavedHistory } from './model/history.js';
import type { NoiseEvidence } from './model/noise.js';
import type { Move } from './move.js';
import type { Contest } from './phases/contest.js';
import type { Phase, Stage } from './phases/transitions.js';
import type { SavedGuideModel } from './related/guide-model.js';
import type { SearchSpace } from './search-space.js';
import type { SavedReading } from './structure/readings.js';

/** What comes back with a result. */
export interface Ticket {
  /** Of the phase that asked. */
  readonly serial: number;
  readonly move: Move;
  /** The result that it repeats. */
  readonly original?: number;
  /** The coarse level whose search asked, if it was not the real problem's. */
  readonly level?: number;
}

/** Version 2 of `Auto`'s own state: that of the real problem's searcher, and of any others. */
export interface SavedState extends SavedSearcher {
  readonly related?: readonly (readonly [Relation, SavedSearcher])[];
}

/** Once saved, each model in the phase is a `SavedModel`. */
export interface SavedSearcher {
  readonly history: SavedHistory;
  readonly noise: NoiseEvidence;
  readonly idleAxes: readonly number[];
  readonly model: SavedGlobalModel;
  /** Of a source or a coarse level, once it has guided. */
  readonly guide?: SavedGuideModel;
  /** Where an output is derived or has a target. */
  readonly readings?: readonly SavedReading[];
  readonly serial: number;
  readonly stage: Stage;
  readonly contest: Contest;
}

/** A phase that was read back, with its models made live again. */
export function revivePhase(phase: Phase, space: SearchSpace): Phase {
  const revive = (saved: unknown): LocalModel => new LocalModel(space, saved as SavedModel);
  if (phase.kind === 'design' || phase.kind === 'scan') return phase;
  if (phase.kind !== 'refine') return { ...phase, model: revive(phase.model) };
  const { jumps } = phase;
  return {
    ...phase,
    model: revive(phase.model),
    jumps: { ...jumps, model: jumps.model && revive(jumps.model) },
  };
}
