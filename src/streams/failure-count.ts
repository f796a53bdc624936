import { fidelityName } from '../space/fidelity.js';
import type { ParamValue } from '../space/definition.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';

const FAILURES_BEFORE_A_RESULT = 20;
const FAILURES_AFTER_A_RESULT = 100;

/**
 * Counts the failures in a row of one run. Each level of a fidelity is counted by itself: that a coarse model works
 * says nothing of the real one.
 */
export class FailureCount<P> {
  private readonly inARow = new Map<ParamValue | undefined, { count: number; last: Trial<P> }>();

  constructor(
    private readonly study: StudyView<P>,
    private readonly maxFailures: number | undefined,
  ) {}

  /** Takes a trial that has completed or failed. */
  record(trial: Trial<P>): void {
    const level = this.levelOf(trial);
    if (trial.state === 'complete') this.inARow.delete(level);
    else this.inARow.set(level, { count: (this.inARow.get(level)?.count ?? 0) + 1, last: trial });
  }

  /** Whether the run should stop. */
  get isTooHigh(): boolean {
    return [...this.inARow.values()].some(({ count, last }) => {
      if (this.maxFailures !== undefined) return count >= this.maxFailures;
      return (
        count >= FAILURES_AFTER_A_RESULT || (count >= FAILURES_BEFORE_A_RESULT && !this.hasResultLike(last))
      );
    });
  }

  /** Whether the study has a result at this trial's level. That of a source does not show that the evaluator works. */
  hasResultLike(trial: Trial<P>): boolean {
    const level = this.levelOf(trial);
    return this.study.trials.some(
      (other) => other.state === 'complete' && other.source === undefined && this.levelOf(other) === level,
    );
  }

  /** Undefined for the real level. */
  private levelOf({ coarse, params }: Trial<P>): ParamValue | undefined {
    if (!coarse) return undefined;
    const name = fidelityName(this.study.definition.space);
    return name === undefined ? coarse : (params as Record<string, ParamValue>)[name];
  }
}
