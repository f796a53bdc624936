import type { Random } from '../../math/random.js';
import type { GlobalModel, Guiding } from './model/global-model.js';
import type { History } from './model/history.js';
import type { Noise } from './model/noise.js';
import type { SearchSpace } from './search-space.js';
import type { Readings } from './structure/readings.js';

export const PARTS = ['metric', 'warp', 'optimism', 'anneal', 'scan', 'restart', 'global'] as const;
/**
 * A part of `auto` that can be switched off, to measure what it is worth: the learnt `metric`, the output `warp`,
 * the exploration term of the confidence bound (`optimism`), the three ways out of a basin, and the `global` steps that
 * compete with the trust region's.
 */
export type AutoPart = (typeof PARTS)[number];

/** What a searcher is told at each call. */
export interface Occasion extends Pick<
  Context,
  'random' | 'pending' | 'pendingGlobal' | 'remaining' | 'related'
> {
  /** The coordinates that the caller has fixed, in [-1, 1]. */
  readonly given?: readonly (number | undefined)[];
  readonly without?: readonly AutoPart[];
}

/** What every part of the search may read. */
export interface Context {
  readonly space: SearchSpace;
  readonly history: History;
  readonly noise: Noise;
  /** What lies beneath the outputs, where one of them is derived or has a target. */
  readonly readings?: Readings;
  readonly model: GlobalModel;
  /** The problems that may resemble this one. New ones join at the end. */
  readonly related: readonly Guiding[];
  readonly random: Random;
  /** The points being evaluated. */
  readonly pending: readonly number[][];
  /** How many of them are global steps. */
  readonly pendingGlobal: number;
  /** How many more points may be asked for. */
  readonly remaining: number;
  uses(part: AutoPart): boolean;
  isPending(x: readonly number[]): boolean;
  /** Whether `x` is neither evaluated nor pending. */
  isNew(x: readonly number[]): boolean;
}

export function isSamePoint(a: readonly number[], b: readonly number[]): boolean {
  return a.every((value, i) => value === b[i]);
}

/** The whole budget: the results, the pending points, and what may still be asked for. */
export function wholeBudget({ history, pending, remaining }: Context): number {
  return history.results.length + pending.length + remaining;
}

export function createContext(
  parts: Omit<Context, 'uses' | 'isPending' | 'isNew'>,
  without: readonly AutoPart[] = [],
): Context {
  const isPending = (x: readonly number[]): boolean => parts.pending.some((other) => isSamePoint(other, x));
  return {
    ...parts,
    isPending,
    isNew: (x) => !parts.history.archive.has(x) && !isPending(x),
    uses: (part) => !without.includes(part),
  };
}
