import { DEFAULT_ALGORITHM } from '../algorithms/built-in.js';
import { show } from '../core/errors.js';
import { drawSeed } from '../math/random.js';
import { didYouMean } from '../core/spelling.js';
import { DefinitionError, type Path, type SpaceDefinition } from '../space/definition.js';
import { fidelityName } from '../space/fidelity.js';
import { Space } from '../space/space.js';
import { frozenList, isFrozenList } from './candidate-list.js';
import type { CheckedDefinition, StudyDefinition } from './definition.js';
import { validateDefinition } from './generated/validators.js';
import { Goals } from './goals.js';
import { isDate } from './kinds.js';
import { schemaMistake } from './schema-mistake.js';

const MAX_NESTING = 32;

/** Whether `value` is an object with named fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** A frozen copy that JSON keeps exactly. Dates become text, and fields set to `undefined` are dropped. */
export function plainCopy<Value>(value: Value, path: Path = []): Value {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return (value + 0) as Value;
  if (isDate(value) && Number.isFinite(value.getTime())) return value.toISOString() as Value;
  if (path.length > MAX_NESTING) {
    throw new DefinitionError(
      path.slice(0, 2),
      `it nests over ${MAX_NESTING} deep. Flatten it.`,
      'LIMIT_EXCEEDED',
    );
  }
  if (Array.isArray(value)) {
    return Object.freeze(Array.from(value, (item, i) => plainCopy(item, [...path, i]))) as Value;
  }
  if (!isRecord(value)) {
    throw new DefinitionError(path, `${show(value)} cannot be saved. Give plain data, with finite numbers.`);
  }
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.freeze(
    Object.fromEntries(fields.map(([key, item]) => [key, plainCopy(item, [...path, key])])),
  ) as Value;
}

/** The metrics that a definition names: its objectives, those that are constrained or derived, and what these rest on. */
export function metricNames(definition: CheckedDefinition): string[] {
  const { objectives, constraints, derived } = definition;
  const inputs = derived ? new Goals(definition).derivation.inputs.map(({ name }) => name) : [];
  return [...Object.keys({ ...objectives, ...constraints, ...derived }), ...inputs];
}

function checkMetrics(definition: CheckedDefinition): void {
  const { constraints, noise, derived } = definition;
  for (const [name, { min, max }] of Object.entries(constraints)) {
    const path = ['constraints', name];
    if (min === undefined && max === undefined)
      throw new DefinitionError(path, 'it has no limit. Give min or max.');
    if (min! > max!) throw new DefinitionError(path, `min (${min}) is above max (${max}). Swap them.`);
  }
  const known = metricNames(definition);
  for (const name of isRecord(noise) ? Object.keys(noise) : []) {
    if (known.includes(name)) continue;
    const hint = didYouMean(name, known) || ` Use one of ${show(known)}.`;
    throw new DefinitionError(
      ['noise', name],
      `it is neither an objective nor constrained${derived ? ', nor named in derived' : ''}.${hint}`,
    );
  }
}

function checkBudget({ budget = 1, space }: CheckedDefinition): void {
  if (Number.isInteger(budget) || fidelityName(space) !== undefined) return;
  throw new DefinitionError(['budget'], `${budget} cannot be used. Give a whole number of at least 1.`);
}

/** One spelling for each moment, with its time zone, so that it means the same on another machine. */
function readDeadline(deadline: Date | string | number): string {
  const date = new Date(deadline);
  if (date.getUTCFullYear() >= 2000 && date.getUTCFullYear() <= 9999) return date.toISOString();
  const problem = `${show(deadline)} is not a time since 2000. Give the moment to stop, such as "2030-01-31T18:00:00Z".`;
  throw new DefinitionError(['stop', 'deadline'], problem);
}

/** A definition with its defaults filled in. Its space is only checked for shape. */
export function completeDefinition(given: unknown): CheckedDefinition {
  const { stop: rules, candidates } = (given ?? {}) as StudyDefinition;
  if (isDate(rules?.deadline)) {
    given = { ...(given as object), stop: { ...rules, deadline: rules.deadline.getTime() } };
  }
  const isChecked = isFrozenList(candidates);
  const mistake = schemaMistake(
    validateDefinition,
    isChecked ? { ...(given as object), candidates: undefined } : given,
  );
  if (mistake) throw mistake;
  const definition = given as StudyDefinition;
  const { algorithm = DEFAULT_ALGORITHM, stop = {} } = definition;
  const completed = plainCopy({
    ...definition,
    candidates: undefined,
    objectives: (definition.objectives ?? { value: 'minimize' }) as CheckedDefinition['objectives'],
    constraints: definition.constraints ?? {},
    require: definition.require ?? [],
    seed: definition.seed ?? drawSeed(),
    algorithm: typeof algorithm === 'string' ? { name: algorithm } : algorithm,
    stop: { ...stop, deadline: stop.deadline === undefined ? undefined : readDeadline(stop.deadline) },
  });
  checkMetrics(completed);
  checkBudget(completed);
  if (!candidates) return completed;
  return Object.freeze({ ...completed, candidates: frozenList(candidates) });
}

/** The space of a definition, or an error if no point in it obeys the requirements. */
export function spaceOf(definition: CheckedDefinition, formers?: SpaceDefinition): Space {
  const space = new Space(definition.space, definition.require, definition.candidates, formers);
  space.checkPossible();
  return space;
}
