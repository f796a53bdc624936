// How an update is laid over a definition. It is a JSON merge patch (RFC 7386), save where that would leave behind
// what belongs to a replaced thing: other objectives, the fields of another type, the options of another algorithm.
import { show } from '../core/errors.js';
import { own } from '../core/own.js';
import { didYouMean, isMisspelling } from '../core/spelling.js';
import {
  DefinitionError,
  type ParameterDefinition,
  type ParamValue,
  type SpaceDefinition,
} from '../space/definition.js';
import { costIn } from '../space/former.js';
import { completeDefinition, isRecord, metricNames } from './check-definition.js';
import type { CheckedDefinition, StudyUpdate } from './definition.js';
import { isSame } from './differences.js';

export { type Difference, differences } from './differences.js';

type Fields = Record<string, unknown>;

const DESCRIBED = ['label', 'unit', 'previously'];
const CONDITIONAL = [...DESCRIBED, 'when', 'otherwise'];
/** The fields that a parameter keeps as it takes each type. */
const KEPT_FIELDS: Record<string, readonly string[]> = {
  float: [...CONDITIONAL, 'low', 'high', 'step', 'log'],
  int: [...CONDITIONAL, 'low', 'high', 'step', 'log'],
  choice: [...CONDITIONAL, 'values'],
  ordinal: [...CONDITIONAL, 'values', 'log'],
  fixed: CONDITIONAL,
  fidelity: [...DESCRIBED, 'values'],
} satisfies Record<ParameterDefinition['type'], unknown>;

function only(fields: Fields, keeps: (key: string, value: unknown) => boolean): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([key, value]) => keeps(key, value)));
}

/** Objects are merged, `null` removes a field, and anything else replaces it. `mergeField` merges each of the patch's fields. */
function merge(
  base: unknown,
  patch: unknown,
  mergeField: (old: unknown, value: unknown, key: string) => unknown = (old, value) => merge(old, value),
): unknown {
  if (!isRecord(patch)) return patch;
  const merged = new Map(isRecord(base) ? Object.entries(base) : []);
  for (const [key, value] of Object.entries(patch)) {
    const result = value === null ? undefined : mergeField(merged.get(key), value, key);
    if (result === undefined) merged.delete(key);
    else merged.set(key, result);
  }
  return Object.fromEntries(merged);
}

function mergeParameter(old: unknown, patch: unknown): unknown {
  if (!isRecord(old) || !isRecord(patch)) return merge(old, patch);
  const kept = patch.type === old.type ? undefined : own(KEPT_FIELDS, String(patch.type));
  const base = only(
    old,
    (key) => (kept?.includes(key) ?? true) && !(key === 'otherwise' && patch.when === null),
  );
  if (Array.isArray(patch.values)) {
    const values: ParamValue[] = patch.values;
    const texts = new Set(values.map(String));
    if (isRecord(base.descriptors)) base.descriptors = only(base.descriptors, (level) => texts.has(level));
    const costs = values.map((value) => costIn(old as unknown as ParameterDefinition, value));
    if (base.costs && !costs.includes(undefined)) base.costs = costs;
  }
  return merge(base, patch);
}

/** Which of the three kinds a derived metric, or a patch of one, is of. Undefined for a patch that does not say. */
export function kindOfDerived(fields: Fields): string | undefined {
  const key = ['formula', 'reduce', 'measured', 'error'].find((name) => (fields[name] ?? null) !== null);
  return key === 'measured' ? 'error' : key;
}

function mergeDerived(old: unknown, patch: unknown): unknown {
  if (!isRecord(old) || !isRecord(patch)) return merge(old, patch);
  const kind = kindOfDerived(patch) ?? kindOfDerived(old);
  return merge(
    kind === kindOfDerived(old) ? old : only(old, (key) => key === 'series' && kind !== 'formula'),
    patch,
  );
}

/** A constraint whose last limit is removed goes with it. */
function mergeConstraint(old: unknown, patch: unknown): unknown {
  const merged = merge(old, patch);
  return old !== undefined && isRecord(merged) && Object.keys(merged).length === 0 ? undefined : merged;
}

function mergeSection(old: unknown, patch: unknown, section: string): unknown {
  if (!isRecord(patch)) return patch;
  switch (section) {
    case 'space':
      return merge(old, patch, mergeParameter);
    case 'derived':
      return merge(old, patch, mergeDerived);
    case 'constraints':
      return merge(old, patch, mergeConstraint);
    case 'objectives':
      // Whoever removes one by name expects the others to stay.
      return Object.values(patch).includes(null) ? merge(old, patch) : patch;
    case 'algorithm':
      return merge(patch.name === undefined || patch.name === (old as Fields).name ? old : {}, patch);
    default:
      return merge(old, patch);
  }
}

/** Throws if an update drops or adjusts something that is not there, which is likely a slip. */
function checkNames(definition: CheckedDefinition, changes: Fields): void {
  const kinds = {
    space: 'parameter',
    objectives: 'objective',
    constraints: 'constraint',
    derived: 'derived metric',
  };
  for (const [section, kind] of Object.entries(kinds)) {
    const patch = changes[section];
    const names = Object.keys(definition[section as keyof typeof kinds] ?? {});
    for (const [name, value] of Object.entries(isRecord(patch) ? patch : {})) {
      if (names.includes(name)) continue;
      const hint = didYouMean(name, names);
      if (section === 'space' && isRecord(value) && value.type === undefined)
        throw new DefinitionError(
          [section, name],
          `there is no such parameter.${hint || ' To add one, give its type.'}`,
        );
      // Dropping twice does no harm, so that a program can be run again.
      const meant = value === null && names.find((known) => isMisspelling(name, known));
      if (meant)
        throw new DefinitionError(
          [section, name],
          `there is no such ${kind} to drop.${didYouMean(name, [meant])}`,
        );
    }
  }
}

/** An `otherwise` that was left to follow `low` stays where it was, so that what is switched off has one value in all trials. */
function keepOtherwise(before: SpaceDefinition, after: SpaceDefinition): SpaceDefinition {
  return Object.fromEntries(
    Object.entries(after).map(([name, now]) => {
      const old = own(before, name);
      if (old?.when === undefined || now.when === undefined || old.otherwise !== undefined)
        return [name, now];
      const hasMoved = 'low' in now && 'low' in old && now.low !== old.low && now.type === old.type;
      return [name, hasMoved ? { otherwise: old.low, ...now } : now];
    }),
  );
}

/** The noise of a metric that the study no longer names goes with it, unless the update itself states it. */
function withKnownNoise(merged: Fields, stated: unknown): Fields {
  const { noise } = merged;
  if (!isRecord(noise)) return merged;
  const known = metricNames(completeDefinition({ ...merged, noise: undefined }));
  const kept = only(
    noise,
    (name) => known.includes(name) || (isRecord(stated) && Object.hasOwn(stated, name)),
  );
  const isEmptied = Object.keys(kept).length === 0 && Object.keys(noise).length > 0;
  return { ...merged, noise: isEmptied ? undefined : kept };
}

/** The definition after an update, whose fields must be plain data. */
export function applyUpdate(definition: CheckedDefinition, changes: StudyUpdate): CheckedDefinition {
  if (!isRecord(changes)) {
    throw new DefinitionError([], `the update is ${show(changes)}. Give an object such as { budget: 300 }.`);
  }
  const fields: Fields = changes;
  checkNames(definition, fields);
  const updated = completeDefinition(
    withKnownNoise(merge(definition, fields, mergeSection) as Fields, fields.noise),
  );
  if (updated.seed !== definition.seed) {
    const problem = `${definition.seed} cannot become ${show(fields.seed)}: a study keeps its seed. Leave it out.`;
    throw new DefinitionError(['seed'], problem);
  }
  const { candidates } = isSame(definition.candidates, updated.candidates) ? definition : updated;
  const { require } = isSame(definition.require.toSorted(), updated.require.toSorted())
    ? definition
    : updated;
  return completeDefinition({
    ...updated,
    candidates,
    require,
    space: keepOtherwise(definition.space, updated.space),
  });
}
