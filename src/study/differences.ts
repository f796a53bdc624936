import { own } from '../core/own.js';
import type { Path } from '../space/definition.js';
import { isFrozenList, sameCandidates } from './candidate-list.js';
import { isRecord } from './check-definition.js';

/** A field in which two definitions differ. */
export interface Difference {
  /** The keys that lead to it. */
  readonly path: Path;
  /** Undefined where it is new. */
  readonly before: unknown;
  /** Undefined where it is gone. */
  readonly after: unknown;
}

/** Every field in which two pieces of plain data differ. The order of keys does not count, nor that of candidates. */
export function differences(before: unknown, after: unknown, path: Path = []): Difference[] {
  if (before === after) return [];
  if (isFrozenList(before) && isFrozenList(after))
    return sameCandidates(before, after) ? [] : [{ path, before, after }];
  if (isRecord(before) && isRecord(after)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
    return [...keys].flatMap((key) => differences(own(before, key), own(after, key), [...path, key]));
  }
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    return before.flatMap((item, i) => differences(item, after[i], [...path, i]));
  }
  return [{ path, before, after }];
}

/** Whether two pieces of plain data have no {@link differences}. */
export function isSame(a: unknown, b: unknown): boolean {
  return differences(a, b).length === 0;
}

/** Whether two definitions have the same objectives. Their order counts, since the first one picks the best trial. */
export function sameObjectives(a: { objectives: object }, b: { objectives: object }): boolean {
  return isSame(Object.entries(a.objectives), Object.entries(b.objectives));
}
