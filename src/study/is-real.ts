import type { Trial } from './trial.js';

/** Whether a trial is of this problem, at the last level of any fidelity. Only such a trial can be the best or the baseline. */
export function isReal({ source, coarse }: Pick<Trial, 'source' | 'coarse'>): boolean {
  return source === undefined && !coarse;
}
