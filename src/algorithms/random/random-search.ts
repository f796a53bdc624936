import type { AlgorithmOptions, Capabilities } from '../algorithm.js';
import { Machine, type Proposal } from '../machine.js';

const FORMAT = { type: 'RandomSearch', version: 1 };

/** Uniform sampling: the yardstick for every other algorithm. It never waits, and ignores results. */
export class RandomSearch extends Machine<AlgorithmOptions> {
  static readonly supports: Capabilities = { constraints: true, severalObjectives: true };

  constructor(options: AlgorithmOptions) {
    super(FORMAT, options);
  }

  static fromJSON(json: unknown): RandomSearch {
    return Machine.restore(FORMAT, this, json);
  }

  protected propose(): Proposal<undefined> {
    return { x: this.randomPoint() };
  }

  protected absorb(): void {}

  protected saveState(): null {
    return null;
  }

  protected loadState(): void {}
}
