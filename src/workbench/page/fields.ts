// A trial as the fields that a person can change, and when two people's changes collide. The server uses it too.
import type { ParamValue } from '../../space/definition.js';

/** What a field holds. `null` is nothing, and a gap in a series. A series too long to show is a text that describes it. */
export type FieldValue = ParamValue | readonly (number | null)[] | null;

/** `error:` is the standard error of a result. `failure` holds the reason, and `withdrawn` holds `true`. */
export type FieldKey = `${'setting' | 'result' | 'error'}:${string}` | 'failure' | 'withdrawn' | 'notes';

/** Fields by their keys. One that is left out holds nothing. */
export type Fields = Readonly<Partial<Record<FieldKey, FieldValue>>>;

/** A change to one trial, with what its author was looking at. */
export interface Edit {
  readonly id: number;
  readonly seen: Fields;
  /** Only the fields that are to change. */
  readonly wanted: Fields;
}

/** The keys of a record of fields, with their type. */
export function keysOf(fields: Partial<Record<FieldKey, unknown>>): FieldKey[] {
  return Object.keys(fields) as FieldKey[];
}

/** The name in a key such as `result:yield`. */
export function nameIn(key: FieldKey): string {
  return key.slice(key.indexOf(':') + 1);
}

/** The fields of one kind, by name. */
export function fieldsOfKind(fields: Fields, kind: 'setting' | 'result' | 'error'): [string, FieldValue][] {
  const keys = keysOf(fields).filter((key) => key.startsWith(`${kind}:`));
  return keys.map((key) => [nameIn(key), fields[key] ?? null]);
}

/** A longer series would swell every refresh of the page, and nobody corrects one value by value. */
const MAX_SHOWN_VALUES = 400;

/** A value as the page gets it. A long series becomes a text, which still tells it from another. */
export function abridged(value: FieldValue = null): FieldValue {
  if (typeof value !== 'object' || value === null || value.length <= MAX_SHOWN_VALUES) return value;
  const sum = value.reduce((total: number, item) => total + (item ?? 0), 0);
  return `(${value.length} values that add up to ${sum})`;
}

/** The fields that turn `from` into `to`. */
export function changesBetween(from: Fields, to: Fields): Fields {
  const text = (value?: FieldValue): string => JSON.stringify(abridged(value));
  const keys = keysOf({ ...from, ...to }).filter((key) => text(from[key]) !== text(to[key]));
  return Object.fromEntries(keys.map((key) => [key, to[key] ?? null]));
}

/** What an edit would still change in a trial that is as `now` has it. */
export function stillToChange({ wanted }: Edit, now: Fields): Fields {
  return changesBetween(now, { ...now, ...wanted });
}

/**
 * What someone else has changed that an edit would overwrite or contradict. Two people may fill in different results
 * of one trial. Failing or withdrawing it is a verdict on the whole, and so collides with any other change.
 */
export function conflictsOf(edit: Edit, now: Fields): FieldKey[] {
  const mine = keysOf(stillToChange(edit, now));
  const theirs = keysOf(changesBetween(edit.seen, now));
  if (mine.length === 0) return [];
  const hasVerdict = [...mine, ...theirs].some((key) => key === 'failure' || key === 'withdrawn');
  return hasVerdict ? theirs : theirs.filter((key) => mine.includes(key));
}
