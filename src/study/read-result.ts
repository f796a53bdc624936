import { DowserError, isError, show } from '../core/errors.js';
import { own } from '../core/own.js';
import { didYouMean, isMisspelling } from '../core/spelling.js';
import type { Input } from '../space/derived/term.js';
import { isRecord } from './check-definition.js';
import { lackingInputs } from './derived-values.js';
import { failure, type Finding, MAX_METRICS } from './finding.js';
import type { Goals } from './goals.js';
import { isPromise } from './kinds.js';
import type { Ledger } from './ledger.js';
import {
  countValues,
  isSeries,
  MAX_RESULT_VALUES,
  MAX_SERIES_LENGTH,
  MAX_STUDY_VALUES,
  savedBytes,
  type SeriesSet,
  toSeries,
} from './series.js';
import type { Metrics } from './trial.js';

/** Series that nothing is derived from may fill half of a study, and so never crowd out those that it needs. */
const MAX_EXTRA_VALUES = MAX_STUDY_VALUES / 2;

/** Likewise in a batch, which must fit a journal's line of 64 MiB with all else that it holds. */
const MAX_EXTRA_BATCH_BYTES = 48 * 2 ** 20;

/** How a result is to be read. */
export interface Reading {
  /** What the trial has been told before. The result is laid over it. */
  readonly earlier?: Pick<Finding, 'metrics' | 'series'>;
  /** Whether more may follow. */
  readonly partial?: boolean;
  /** The needed metrics that a whole result may lack, since they were not needed when its trial was asked for. */
  readonly excused?: readonly string[];
  /** Whether it is of a source, and so may lack any of them but not all. */
  readonly isOfSource?: boolean;
  /** In a batch that goes to a journal: how many bytes its series take so far. It is kept up here. */
  readonly batch?: { seriesBytes: number };
  /** Hears of an extra field that is not kept. It costs no result. */
  readonly ignore: (name: string, why: string) => void;
}

type Fields = Record<string, unknown>;

const invalid = (message: string): DowserError => new DowserError('INVALID_RESULT', message);
const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null;
const isBlank = (value: unknown): boolean =>
  isAbsent(value) || (typeof value === 'number' && !Number.isFinite(value));

/** Checks a result. Derived metrics in it are left out, since they are worked out afresh. */
export function readResult(ledger: Ledger, result: unknown, reading: Reading): Finding {
  const { goals } = ledger;
  const { earlier, partial } = reading;
  if (isBlank(result)) return { ...earlier, reason: `the result is ${result}` };
  if (isError(result)) return { ...earlier, ...failure(result) };
  if (typeof result === 'number' && !earlier && isOneNumber(goals))
    return { metrics: { [goals.needed[0]]: result } };
  const told = named(goals, result);
  if (Object.keys(told).length > MAX_METRICS)
    throw new DowserError('LIMIT_EXCEEDED', `The result has over ${MAX_METRICS} metrics. Report fewer.`);
  const fields = earlier || partial ? laidOver(told, reading) : told;
  const unfit = earlier ? lackingInputs(goals, earlier).filter((name) => isAbsent(own(told, name))) : [];
  const lacking = goals.needed.filter(
    (name) => !Object.hasOwn(fields, name) || (unfit.includes(name) && !isBlank(fields[name])),
  );
  const broken = goals.needed.find((name) => Object.hasOwn(fields, name) && isBlank(fields[name]));
  // What came earlier was checked then, against the definition of its time.
  for (const input of goals.derivation.inputs) checkInput(goals, input, own(told, input.name));
  const isPartial = partial && lacking.length > 0;
  if (isPartial) checkPart(goals, told, lacking);
  else if (lacking.length > 0 && broken === undefined) {
    const owed = lacking.filter((name) => !mayLack(goals, name, fields, reading));
    if (owed.length > 0) throw missing(ledger, owed, fields);
  }
  const kept = keep(ledger, fields, reading);
  if (isPartial) return { ...kept, partial };
  return broken === undefined ? kept : { ...kept, reason: `${broken} is ${fields[broken]}` };
}

/** The metric that the reason of a failure blames, if that reason is one that `readResult` gives. */
export function blamedMetric(reason: string): string | undefined {
  return /^(.+) is (?:NaN|-?Infinity|null|undefined)$/.exec(reason)?.[1];
}

/** Whether a whole result may do without a needed metric. It may not if it has that misspelt, or has nothing at all. */
function mayLack({ needed }: Goals, name: string, fields: Fields, { excused, isOfSource }: Reading): boolean {
  const keys = Object.keys(fields).filter((key) => typeof fields[key] === 'number' || isSeries(fields[key]));
  if (keys.some((key) => !needed.includes(key) && isMisspelling(key, name))) return false;
  return excused?.includes(name) ? keys.length > 0 : !!isOfSource && keys.some((key) => needed.includes(key));
}

/** Whether a bare number can only mean one thing. Beneath a formula, it might be the metric or the formula's value. */
function isOneNumber({ needed, declared }: Goals): boolean {
  return needed.length === 1 && declared[0] === needed[0];
}

/** A result as fields by name. */
function named(goals: Goals, result: unknown): Fields {
  if (isRecord(result)) return result;
  const { needed, inputs } = goals;
  if (typeof result === 'number') {
    if (isOneNumber(goals)) return { [needed[0]]: result };
    throw invalid(
      `The result is ${result}, but this study needs ${needed.join(', ') || 'no metric'}. Give an object with each.`,
    );
  }
  const list = isSeries(result) && inputs.find((input) => input.isSeries);
  if (list) throw invalid(`The result is a list. Give it under its name, as in { ${list.name}: [...] }.`);
  if (isPromise(result)) throw invalid('The result is a Promise. Await it first.');
  throw invalid(`The result is ${show(result)}. Give a number, or an object with ${needed.join(', ')}.`);
}

/** In a part, and where there is an earlier value, an empty field says nothing. */
function laidOver(told: Fields, { earlier, partial }: Reading): Fields {
  const before: Fields = { ...earlier?.metrics, ...earlier?.series };
  const said = Object.entries(told).filter(
    ([name, value]) => !isAbsent(value) || !(partial || Object.hasOwn(before, name)),
  );
  return { ...before, ...Object.fromEntries(said) };
}

function checkInput(goals: Goals, { name, isSeries: isList, length }: Input, value: unknown): void {
  if (isBlank(value)) return;
  if (!isList) {
    if (typeof value === 'number') return;
    const hint = isSeries(value) ? ' To use a series, derive a number from it with "reduce" or "error".' : '';
    throw invalid(`result.${name} is ${show(value)}. Give a number.${hint}`);
  }
  if (!isSeries(value)) {
    const at = Array.isArray(value) ? value.findIndex((item) => !isSeries([item])) : -1;
    if (at >= 0) throw invalid(`result.${name}[${at}] is ${show((value as unknown[])[at])}. Give a number.`);
    throw invalid(`result.${name} is ${show(value)}. Give a series: a list of numbers.`);
  }
  if (length === undefined || value.length === length) return;
  const user = goals.derivation.terms.find(
    (term) => term.kind === 'error' && goals.derivation.inputs[term.input].name === name,
  )!;
  throw invalid(
    `result.${name} has ${value.length} values, and derived.${user.name} compares it with ${length} measured ones. Give one for each, gaps included.`,
  );
}

/** A part that brings nothing but a misspelling would leave its trial waiting in silence. */
function checkPart({ needed }: Goals, told: Fields, lacking: readonly string[]): void {
  if (needed.some((name) => Object.hasOwn(told, name))) return;
  for (const key of Object.keys(told)) {
    const meant = lacking.find((name) => isMisspelling(key, name));
    if (meant !== undefined)
      throw invalid(`The result has ${show(key)}, and no ${show(meant)}.${didYouMean(key, [meant])}`);
  }
}

function missing({ goals, space }: Ledger, [name]: readonly string[], fields: Fields): DowserError {
  const { needed, derived, derivation } = goals;
  const near = Object.keys(fields).find((key) => !needed.includes(key) && didYouMean(key, [name]));
  const hint = near === undefined ? '' : ` It has "${near}".${didYouMean(near, [name])}`;
  const input = needed.indexOf(name);
  const user = derivation.terms.find((term) => derived.includes(term.name) && term.inputs.includes(input));
  const known = user ? [...space.parameters.map((parameter) => parameter.name), ...derived] : derived;
  const other = known.find((one) => isMisspelling(name, one));
  const doubt =
    other === undefined ? '' : ` The definition may have it misspelt.${didYouMean(name, [other])}`;
  const use = user ? `, which derived.${user.name} uses` : '';
  const remedy = needed.length > 1 ? ', tell it with { partial: true } if the rest is to come,' : ',';
  return invalid(
    `The result has no ${show(name)}${use}. Give ${needed.join(', ')}${remedy} or fail the trial.${hint || doubt}`,
  );
}

/** The numbers and the series among the fields. */
function keep(ledger: Ledger, fields: Fields, reading: Reading): Pick<Finding, 'metrics' | 'series'> {
  const { derived } = ledger.goals;
  const before = Object.entries({ ...reading.earlier?.metrics, ...reading.earlier?.series });
  const entries = [
    ...Object.entries(fields).filter(([name]) => !derived.includes(name)),
    // What was reported before it came to be derived is kept, in case that is undone.
    ...before.filter(([name]) => derived.includes(name)),
  ];
  const metrics = Object.fromEntries(entries.filter(([, value]) => typeof value === 'number')) as Metrics;
  const others = entries.filter(([, value]) => typeof value !== 'number' && !isAbsent(value));
  const series = others.length > 0 ? keepSeries(ledger, others, reading) : undefined;
  return series ? { metrics, series } : { metrics };
}

/** Copies of the fields that are series, as far as there is room. Only one that the study uses is worth an error. */
export function keepSeries(
  { goals, seriesValues }: Ledger,
  fields: readonly [string, unknown][],
  { earlier, batch, ignore }: Reading,
  isFailed = false,
): SeriesSet | undefined {
  const isUsed = ([name]: [string, unknown]): boolean =>
    goals.derivation.inputs.some((input) => input.name === name);
  const held = seriesValues - countValues(earlier?.series);
  const kept: [string, Float64Array][] = [];
  let count = 0;
  for (const field of [...fields.filter(isUsed), ...fields.filter((one) => !isUsed(one))]) {
    const [name, value] = field;
    if (!isSeries(value) || (value.length === 0 && !isUsed(field))) {
      ignore(name, 'is not a number or a list of numbers, and is not kept. Put text in the notes.');
      continue;
    }
    const old = own(earlier?.series, name);
    const room = isUsed(field) ? MAX_STUDY_VALUES : MAX_EXTRA_VALUES;
    const bytes = value === old ? 0 : savedBytes(value.length);
    let excess = value === old ? undefined : whyNoRoom(value.length, count, held, room);
    if (batch && bytes > 0 && !isUsed(field) && batch.seriesBytes + bytes > MAX_EXTRA_BATCH_BYTES)
      excess ??= `takes the batch's series past the limit of ${MAX_EXTRA_BATCH_BYTES / 2 ** 20} MiB`;
    if (excess === undefined) {
      kept.push([name, value === old ? old : toSeries(value)]);
      count += value.length;
      if (batch) batch.seriesBytes += bytes;
    } else if (isUsed(field) && !isFailed)
      throw new DowserError('LIMIT_EXCEEDED', `result.${name} ${excess}. Report fewer values.`);
    else ignore(name, `${excess}, and is not kept. Report fewer values.`);
  }
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

function whyNoRoom(length: number, inResult: number, inStudy: number, room: number): string | undefined {
  if (length > MAX_SERIES_LENGTH)
    return `has ${length} values, past the limit of ${MAX_SERIES_LENGTH} for a series`;
  if (inResult + length > MAX_RESULT_VALUES)
    return `takes the result's series past the limit of ${MAX_RESULT_VALUES} values`;
  return inStudy + inResult + length > room
    ? `takes the study's series past the limit of ${room} values`
    : undefined;
}
