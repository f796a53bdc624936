// Guided mutation copies a share α of a child's coordinates from the best point, and samples the rest.
// These rules set the number sampled, n (1 - α), for each cycle. The first cycle samples all n.

export const COPY_RULES = ['doubling', 'printed'] as const;
export type CopyRule = (typeof COPY_RULES)[number];

/**
 * How many coordinates to sample after a cycle that sampled `last`.
 *
 * As printed, α moves by 1 / n, up after a gain and down otherwise. Gains are rare while α is small, so it never
 * grows. The doubling rule starts from the other end: after a gain it changes one coordinate, and each cycle in
 * vain doubles the number, up to a cycle that copies nothing.
 */
export function nextSampled(rule: CopyRule, last: number, improved: boolean, dimension: number): number {
  if (rule === 'printed') return improved ? Math.max(1, last - 1) : Math.min(dimension, last + 1);
  return improved || last === dimension ? 1 : Math.min(dimension, 2 * last);
}
