import { show } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { DefinitionError, type Path, type SpaceDefinition } from '../space/definition.js';
import { isFrozenList, sameCandidates } from './candidate-list.js';
import { completeDefinition, isRecord } from './check-definition.js';
import type { CheckedDefinition, StudyUpdate } from './definition.js';

/** A field in which two definitions differ. */
export interface Difference {
  /** The keys that lead to it. */
  readonly path: Path;
  /** Undefined where it is new. */
  readonly before: unknown;
  /** Undefined where it is gone. */
  readonly after: unknown;
}

const field = (record: Record<string, unknown>, key: string): unknown =>
  Object.hasOwn(record, key) ? record[key] : undefined;

/** Every field in which two pieces of plain data differ. The order of keys does not count, nor that of candidates. */
export function differences(before: unknown, after: unknown, path: Path = []): Difference[] {
  if (before === after) return [];
  if (isFrozenList(before) && isFrozenList(after))
    return sameCandidates(before, after) ? [] : [{ path, before, after }];
  if (isRecord(before) && isRecord(after)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
    return [...keys].flatMap((key) => differences(field(before, key), field(after, key), [...path, key]));
  }
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    return before.flatMap((item, i) => differences(item, after[i], [...path, i]));
  }
  return [{ path, before, after }];
}

/** Whether a field can change without making the trials so far mean something else. */
export function canChange([section, , name]: Path): boolean {
  if (section === 'space') return ['low', 'high', 'label', 'unit'].includes(name as string);
  return ['budget', 'candidates', 'stop', 'name', 'units', 'labels'].includes(section as string);
}

/** The update that makes the given changes. */
export function updateFrom(changed: readonly Difference[]): StudyUpdate {
  const nest = ([key, ...rest]: Path, value: unknown): unknown =>
    key === undefined ? value : { [key]: nest(rest, value) };
  const combine = (a: unknown, b: unknown): unknown => merge(a, b, true);
  return changed.map(({ path, after }) => nest(path, after ?? null)).reduce(combine, {}) as StudyUpdate;
}

/** A JSON merge patch (RFC 7386): objects are merged, and `null` removes a field unless it is to be kept. */
function merge(base: unknown, patch: unknown, keepNull = false): unknown {
  if (!isRecord(patch)) return patch;
  const merged = new Map(isRecord(base) ? Object.entries(base) : []);
  for (const [key, value] of Object.entries(patch)) {
    if (value === null && !keepNull) merged.delete(key);
    else merged.set(key, merge(merged.get(key), value, keepNull));
  }
  return Object.fromEntries(merged);
}

/** An `otherwise` that was left to follow `low` stays where it was, so that what is switched off has one value in all trials. */
function keepOtherwise(before: SpaceDefinition, after: SpaceDefinition): SpaceDefinition {
  return Object.fromEntries(
    Object.entries(after).map(([name, now]) => {
      const old = before[name];
      const hasMoved = 'low' in now && 'low' in old && now.low !== old.low;
      return [name, hasMoved && now.when !== undefined ? { otherwise: old.low, ...now } : now];
    }),
  );
}

/** The definition after an update, whose fields must be plain data. */
export function applyUpdate(definition: CheckedDefinition, changes: StudyUpdate): CheckedDefinition {
  if (!isRecord(changes)) {
    throw new DefinitionError([], `the update is ${show(changes)}. Give an object such as { budget: 300 }.`);
  }
  const names = Object.keys(definition.space);
  const stranger = Object.keys(changes.space ?? {}).find((name) => !names.includes(name));
  if (stranger !== undefined && isRecord(changes.space)) {
    const hint =
      didYouMean(stranger, names) || ' To add one, start a new study and add the old trials to it.';
    throw new DefinitionError(['space', stranger], `there is no such parameter.${hint}`);
  }
  const updated = completeDefinition(merge(definition, changes));
  const changed = differences(definition, updated);
  const fixed = changed.find(({ path }) => !canChange(path));
  if (!fixed) {
    const { candidates } = changed.some(({ path }) => path[0] === 'candidates') ? updated : definition;
    return completeDefinition({
      ...updated,
      candidates,
      space: keepOtherwise(definition.space, updated.space),
    });
  }
  throw new DefinitionError(
    fixed.path,
    `${show(fixed.before)} cannot become ${show(fixed.after)}. Update only the budget, bounds, candidates, stop rules and labels, or start a new study and add these trials to it.`,
  );
}
