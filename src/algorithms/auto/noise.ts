import type { ProblemShape } from '../algorithm.js';
import type { History } from './history.js';

/** What has been learnt of the first objective's noise. */
export interface NoiseRecord {
  /** Half the squared difference within each of the latest pairs of replicates. */
  pairs: number[];
  /** The scatter that remained where a search closed in on one point. */
  detected: number;
  /** The latest standard error given with a result. */
  reported: number;
}

const REMEMBERED_PAIRS = 12;

/** How far results are to be trusted: declared, reported with a result, or estimated. */
export class Noise {
  record: NoiseRecord = { pairs: [], detected: 0, reported: 0 };

  constructor(
    private readonly history: History,
    private readonly declared: NonNullable<ProblemShape['noise']> = [],
  ) {}

  /** The standard deviation of the first objective's noise, as far as it is known. */
  get level(): number {
    const { pairs, detected, reported } = this.record;
    if (typeof this.declared[0] === 'number' && this.declared[0] > 0) return this.declared[0];
    const pooled = Math.sqrt(pairs.reduce((sum, pair) => sum + pair, 0) / Math.max(1, pairs.length));
    return reported || pooled || detected;
  }

  /** A point is only given twice where the caller has said that results vary. */
  get allowsReplicates(): boolean {
    return this.record.reported > 0 || this.declared.some((noise) => noise !== 0);
  }

  /** Whether the noise's size is unknown, and due to be measured: thrice at first, then now and again. */
  get needsReplicate(): boolean {
    const { pairs, reported } = this.record;
    if (this.declared[0] !== 'unknown' || reported > 0 || !this.history.results.at(-1)?.outputs) return false;
    return pairs.length < 3 || (this.level > 0 && this.history.results.length % 12 === 0);
  }

  /** The standard error of one output of a result, or 0. */
  errorOf(index: number, output: number): number {
    const declared = this.declared[output];
    const general = output === 0 ? this.level : typeof declared === 'number' ? declared : 0;
    return this.history.results[index].errors?.[output] || general;
  }

  /** Learns from result `index`, which may repeat result `original`. */
  note(index: number, original?: number): void {
    const { outputs, errors } = this.history.results[index];
    if (!outputs) return;
    if (errors?.[0]) this.record.reported = errors[0];
    if (original === undefined) return;
    const pair = Math.min(1e300, (outputs[0] - this.history.value(original)) ** 2 / 2);
    this.record.pairs = [...this.record.pairs, pair].slice(-REMEMBERED_PAIRS);
  }
}
