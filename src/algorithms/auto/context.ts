import type { Random } from '../../math/random.js';
import type { History } from './history.js';
import type { Layout } from './layout.js';
import type { Noise } from './noise.js';

/** The parts of `auto` that can be switched off, to measure what each is worth. */
export const PARTS = ['metric', 'warp', 'optimism', 'anneal', 'scan', 'restart'] as const;
export type AutoPart = (typeof PARTS)[number];

/** What every phase of the search may read. */
export interface Context {
  readonly layout: Layout;
  readonly history: History;
  readonly noise: Noise;
  readonly random: Random;
  /** The points being evaluated. */
  readonly pending: readonly number[][];
  /** How many more points may be asked for. */
  readonly remaining: number;
  uses(part: AutoPart): boolean;
  isPending(x: readonly number[]): boolean;
  /** Whether `x` is neither evaluated nor pending. */
  isNew(x: readonly number[]): boolean;
}

/** A point that a phase wants evaluated. */
export interface Move {
  readonly x: number[];
  /** Its distance from the search's centre, in that search's metric. */
  readonly length?: number;
  /** The axis along which it differs from the best point. */
  readonly axis?: number;
  readonly replicate?: boolean;
}
