// What has been typed for a trial and is not saved yet, and the edit that it comes to. Cells are read by the rules
// of sheets, so that a number means the same whether it is typed, pasted or uploaded.
import { show } from '../../core/errors.js';
import { own } from '../../core/own.js';
import { type Column, parameterColumns } from '../../sheets/columns.js';
import { type Evidence, isGrouped, provenMarks, TYPED } from '../../sheets/decimal-marks.js';
import { failureIn } from '../../sheets/failures.js';
import { numbersIn } from '../../sheets/row-results.js';
import { readSeries } from '../../sheets/series-cells.js';
import { readQuantity, readSetting, type Refusal } from '../../sheets/values.js';
import type { Params } from '../../space/definition.js';
import type { Bench, BenchResult } from './bench.js';
import {
  changesBetween,
  type Edit,
  type FieldKey,
  type Fields,
  fieldsOfKind,
  keysOf,
  nameIn,
} from './fields.js';
import { isFarFrom, usualOf } from './slips.js';
import { switchedOff } from './switched-off.js';
import { numberText } from './words.js';

/** The reason of a failure for which none was typed. */
const NO_REASON = 'no reason was given';

/** Typed text by field. A `failure` of `null` says that the trial did not fail after all. */
export type Cells = Readonly<Partial<Record<FieldKey, string | null>>>;

/** What has been typed for one trial. */
export interface Draft {
  readonly id: number;
  /** The trial when typing began. */
  readonly seen: Fields;
  readonly cells: Cells;
  /** Whether the trial was waiting for results then. If not, this is a correction. */
  readonly wasWaiting: boolean;
  /** Why the server would not take it. */
  readonly refusal?: string;
}

/** A draft as it is understood. The edit leaves out the cells that have problems. */
export interface ReadDraft extends Edit {
  readonly problems: Readonly<Partial<Record<FieldKey, string>>>;
  /** For each result that is far from the others, a phrase that says so. It can be saved all the same. */
  readonly doubts: Partial<Record<FieldKey, string>>;
}

/** Reads all the drafts together, since `1,250` is settled by the decimal marks in the rest of its column. */
export function readDrafts(bench: Bench, drafts: readonly Draft[]): Map<number, ReadDraft> {
  const numbers = bench.results
    .filter(({ kind }) => kind === 'metric')
    .map((result) => {
      const texts = drafts.flatMap(({ cells }) => cells[`result:${result.name}`]?.trim() ?? []);
      return [result.name, texts.flatMap((text) => numbersIn(text, columnOf(result)))] as const;
    });
  const sheet = provenMarks(numbers.flatMap(([, texts]) => texts));
  const evidence = new Map(
    numbers.map(([name, texts]) => [
      name,
      { column: provenMarks(texts), sheet, grouped: texts.some(isGrouped) },
    ]),
  );
  const read = new Map(drafts.map((draft) => [draft.id, readDraft(bench, draft, evidence)]));
  for (const [name] of numbers) addDoubts(bench, read, `result:${name}`);
  return read;
}

/** Compares what is typed for a metric with the rest of its column, typed or recorded. */
function addDoubts({ trials }: Bench, read: ReadonlyMap<number, ReadDraft>, key: FieldKey): void {
  const typed = [...read.values()].filter(({ wanted }) => typeof wanted[key] === 'number');
  const recorded = trials.filter(({ id, state }) => state !== 'retracted' && !read.get(id)?.wanted[key]);
  const column = [...typed.map(({ wanted }) => wanted[key]), ...recorded.map(({ fields }) => fields[key])];
  const usual = usualOf(column.filter((value) => typeof value === 'number'));
  if (usual === undefined) return;
  for (const { wanted, doubts } of typed) {
    const value = Number(wanted[key]);
    if (isFarFrom(usual, value))
      doubts[key] = `${numberText(value)} is far from the usual ${numberText(usual)}`;
  }
}

function readDraft(bench: Bench, draft: Draft, evidence: ReadonlyMap<string, Evidence>): ReadDraft {
  const { id, seen, cells } = draft;
  const problems: Partial<Record<FieldKey, string>> = {};
  let typed: Fields = {};
  for (const key of keysOf(cells)) {
    const read = readCell(bench, key, cells[key]?.trim() ?? null, evidence.get(nameIn(key)) ?? TYPED);
    if ('refused' in read) problems[key] = read.refused;
    else typed = { ...typed, ...read };
  }
  const whole = { ...seen, ...typed };
  // What a correction switches on holds a placeholder, which must not pass for the value that was used.
  const stillOff = switchedOff(bench.space, settingsIn(whole));
  for (const name of switchedOff(bench.space, settingsIn(seen))) {
    if (!stillOff.includes(name) && cells[`setting:${name}`] === undefined)
      problems[`setting:${name}`] = 'This setting now applies. Give the value that was used.';
  }
  for (const name of stillOff) {
    whole[`setting:${name}`] = seen[`setting:${name}`];
    delete problems[`setting:${name}`];
  }
  return { id, seen, wanted: changesBetween(seen, { ...whole, withdrawn: null }), problems, doubts: {} };
}

function readCell(bench: Bench, key: FieldKey, text: string | null, evidence: Evidence): Fields | Refusal {
  if (key === 'failure') return { failure: text === '' ? NO_REASON : text };
  if (key === 'notes') return { notes: text || null };
  if (key.startsWith('setting:')) {
    const read = readTypedSetting(bench, nameIn(key), text ?? '');
    return 'refused' in read ? read : { [key]: read.value };
  }
  const result = bench.results.find(({ name, kind }) => name === nameIn(key) && kind !== 'derived');
  return result
    ? readResult(result, text ?? '', evidence)
    : { refused: 'This is no longer a result. Clear it.' };
}

function columnOf({ name, unit, required }: BenchResult): Column {
  return { kind: 'metric', name, unit, required, aliases: [] };
}

function readResult(result: BenchResult, text: string, evidence: Evidence): Fields | Refusal {
  const { name, label, required, length } = result;
  const [key, errorKey] = [`result:${name}`, `error:${name}`] as const;
  if (text === '') return { [key]: null, [errorKey]: null };
  const failure = required && failureIn(text);
  if (failure) return { [key]: null, [errorKey]: null, failure: failure.reason ?? `${label}: ${text}` };
  const column = columnOf(result);
  if (result.kind === 'series') {
    const read = readSeries(text, column);
    if ('refused' in read) return read;
    if (length !== undefined && read.value.length !== length)
      return {
        refused: `This list needs ${length} values, and has ${read.value.length}. Write null for a gap.`,
      };
    return { [key]: read.value.map((value) => (Number.isNaN(value) ? null : value)) };
  }
  const [value, error] = numbersIn(text, column).map((part) => readQuantity(part, column, evidence));
  if ('refused' in value) return otherUnit(text, result) ?? value;
  if (error && 'refused' in error) return error;
  if (error && error.value < 0) return { refused: `${show(text)} has a negative spread. Give 0 or more.` };
  return { [key]: value.value, [errorKey]: error?.value ?? null };
}

/** The refusal of a number that is followed by another unit than its result's. */
function otherUnit(text: string, { unit }: BenchResult): Refusal | undefined {
  const written = /^[-−+]?[\d.,]+\s*([\p{L}°][^\s\d]*)$/u.exec(text)?.[1];
  if (!unit || !written || written === unit) return undefined;
  return { refused: `${show(text)} is not in ${unit}. Give the number in ${unit}.` };
}

/** The value of a parameter, as someone typed or chose it. */
export function readTypedSetting(
  { space, trials }: Bench,
  name: string,
  text: string,
): { readonly value: Params[string] } | Refusal {
  const parameter = own(space, name);
  if (!parameter) return { refused: 'This is no longer a setting.' };
  if (text.trim() === '') return { refused: 'Give a value.' };
  const [column] = parameterColumns({ [name]: parameter });
  // A trial may date from a wider range, and a value like its own is then no slip.
  const tried = trials.map(({ params }) => own(params, name)).filter((value) => typeof value === 'number');
  return readSetting(text.trim(), { ...column, tried: [Math.min(...tried), Math.max(...tried)] }, TYPED);
}

function settingsIn(fields: Fields): Params {
  return Object.fromEntries(fieldsOfKind(fields, 'setting')) as Params;
}

/** The parameters that are switched off in a trial with these fields. */
export function offIn({ space }: Bench, fields: Fields): string[] {
  return switchedOff(space, settingsIn(fields));
}
