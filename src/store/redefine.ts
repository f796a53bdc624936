import { own } from '../core/own.js';
import { DefinitionError } from '../space/definition.js';
import { completeDefinition, isRecord } from '../study/check-definition.js';
import type { CheckedDefinition, StudyDefinition, StudyUpdate, UpdateOptions } from '../study/definition.js';
import { isSame, sameObjectives } from '../study/differences.js';
import { type Plan, planUpdate } from '../study/revision.js';
import { kindOfDerived } from '../study/update.js';
import type { History } from './history.js';

type Fields = Record<string, unknown>;

/** What a thing is, where its fields mean something only for that kind: a parameter, a derived metric, the algorithm. */
function kindOf(fields: Fields, [section, name, deeper]: readonly string[]): unknown {
  if (section === 'algorithm' && name === undefined) return fields.name;
  if (name === undefined || deeper !== undefined) return undefined;
  return section === 'space' ? fields.type : section === 'derived' ? kindOfDerived(fields) : undefined;
}

/** Whether the entries at a path stand each by itself, so that none at all is the same as an empty list of them. */
const isCollection = ([section, name]: readonly string[]): boolean =>
  name === undefined && ['derived', 'units', 'labels', 'noise'].includes(section);

/** The patch that makes `stored` exactly `now`. */
function replacement(stored: unknown, now: unknown): unknown {
  if (!isRecord(stored) || !isRecord(now)) return now ?? null;
  const keys = Object.keys({ ...now, ...stored });
  return Object.fromEntries(keys.map((key) => [key, replacement(own(stored, key), own(now, key))]));
}

/** The patch of `stored` for what differs between `last` and `now`. A thing that is of another kind in any of them is given whole. */
function patchOf(last: unknown, now: unknown, stored: unknown, path: readonly string[]): unknown {
  if (isCollection(path) && now !== undefined) last ??= {};
  if (!isRecord(last) || !isRecord(now) || !isRecord(stored)) return replacement(stored, now);
  if (new Set([last, now, stored].map((fields) => kindOf(fields, path))).size > 1)
    return replacement(stored, now);
  const changed = Object.keys({ ...last, ...now }).filter(
    (key) => !isSame(own(last, key), own(now, key)) && (own(now, key) ?? own(stored, key)) !== undefined,
  );
  const patch = changed.map((key) => [
    key,
    patchOf(own(last, key), own(now, key), own(stored, key), [...path, key]),
  ]);
  // Costs go by position, so new levels bring theirs even where the list reads the same.
  const hasNewLevels = kindOf(now, path) === 'fidelity' && changed.includes('values');
  return Object.fromEntries(hasNewLevels ? [...patch, ['costs', now.costs]] : patch);
}

/**
 * The update of the `stored` definition for what differs between the one `last` supplied and the one supplied `now`, or
 * undefined if those are the same. So what an `update` has set stays until that very field is edited.
 */
function updateBetween(
  folder: string,
  last: CheckedDefinition,
  now: CheckedDefinition,
  stored: CheckedDefinition,
): StudyUpdate | undefined {
  if (now.seed !== last.seed) {
    const problem = `it is ${now.seed} here but ${last.seed} in the stored study, and the study in ${folder} keeps its seed. Undo this, or use a new folder.`;
    throw new DefinitionError(['seed'], problem, 'DEFINITION_MISMATCH');
  }
  const hasObjectives = sameObjectives(last, now);
  if (hasObjectives && isSame(last, now)) return undefined;
  const patch = patchOf({ ...last, objectives: now.objectives }, now, stored, []) as StudyUpdate;
  return hasObjectives ? patch : { ...patch, objectives: now.objectives };
}

/** What a definition that differs from the one last supplied does to a stored study. */
export interface Redefinition {
  /** With its defaults, and the stored seed. */
  readonly supplied: CheckedDefinition;
  readonly changes: StudyUpdate;
  /** Undefined if updates have made these changes already. */
  readonly plan?: Plan;
}

/** Works out, from a stored study, the options of its update. It alters nothing there, and may throw to refuse. */
export type Decide = (history: History) => Promise<UpdateOptions>;

/** Undefined if `given` is the definition last supplied. The `source` is made only if the question changes. It alters nothing. */
export function redefine(
  folder: string,
  { state, supplied: last }: History,
  given: StudyDefinition,
  options: UpdateOptions,
): Redefinition | undefined {
  const supplied = completeDefinition({ ...given, seed: given.seed ?? last.seed });
  const changes = updateBetween(folder, last, supplied, state.definition) ?? (options.restatement && {});
  if (!changes) return undefined;
  if (options.restatement)
    return { supplied, changes, plan: planUpdate(state, changes, options, Date.now()) };
  const plan = planUpdate(state, changes, {}, Date.now());
  const makesSource = plan?.question && options.source !== undefined;
  return { supplied, changes, plan: makesSource ? planUpdate(state, changes, options, Date.now()) : plan };
}
