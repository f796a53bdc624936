import { failedUnread } from '../simulator/kept-output.js';
import type { Goals } from '../study/goals.js';
import { blamedMetric } from '../study/read-result.js';
import type { Trial } from '../study/trial.js';
import { type Formulas, isWhole, type Value } from './formulas.js';
import type { MetricChanges } from './metric-changes.js';

/** How a study refuses a series that is not as long as its measurements. */
const MISFIT = /^result\..+ has \d+ values, and derived\./;

/** Tells which trials failed by a fault of the campaign file, and not of their design, and have a result once that is mended. */
export class Revival {
  constructor(
    private readonly changes: MetricChanges,
    private readonly formulas: Formulas,
    private readonly goals: Goals,
  ) {}

  /** Whether a trial failed by nothing but the way in which a metric was got or compared, or in a case that may be dropped. */
  isPossible(trial: Trial): boolean {
    const { changes, formulas } = this;
    const { state, reason = '' } = trial;
    if (state !== 'failed' || trial.origin !== 'asked') return false;
    if (failedUnread(trial) || MISFIT.test(reason) || (changes.places && reason.startsWith('case ')))
      return true;
    // So an earlier version failed a trial whose corrected formula gave no number.
    const blamed = blamedMetric(reason) ?? '';
    return formulas.names.includes(blamed) && formulas.withDependents(changes.corrected).has(blamed);
  }

  /** Whether such a trial, with these values, has what it failed for, and all else that was needed then. */
  isDue(trial: Trial, values: ReadonlyMap<string, Value>): boolean {
    if (!this.isPossible(trial)) return false;
    const { now, added } = this.changes;
    const has = (name: string): boolean => isWhole(values.get(name));
    const isBlamed = (name: string): boolean =>
      [':', ' in '].some((next) => trial.reason!.includes(`metric ${name}${next}`));
    const fits = ({ name, length }: Goals['inputs'][number]): boolean =>
      has(name) && (length === undefined || [values.get(name)].flat().length === length);
    return (
      Object.keys(now).some(has) &&
      Object.keys(now).filter(isBlamed).every(has) &&
      this.goals.inputs.every(
        (input) => fits(input) || (added.includes(input.name) && !values.has(input.name)),
      )
    );
  }
}
