// What follows from a trial's records under the present definition. None of it is stored.
import { type Measurements, outputValue } from '../algorithms/structure.js';
import { own } from '../core/own.js';
import type { InputValues } from '../space/derived/derivation.js';
import type { Input, Term } from '../space/derived/term.js';
import { type Scope, toOperand } from '../space/formula.js';
import type { Space } from '../space/space.js';
import type { Finding } from './finding.js';
import type { Goals } from './goals.js';
import type { TrialRecord } from './trial-record.js';
import type { Metrics } from './trial.js';

type Reported = Pick<Finding, 'metrics' | 'series'>;

/** The parameters' values at a point, as formulas take them. */
export function scopeAt({ parameters }: Space, codes: ArrayLike<number>): Scope {
  return parameters.map((parameter, i) => toOperand(parameter.valueAt(codes[i])));
}

function inputsOf({ derivation }: Goals, { metrics, series }: Reported): InputValues {
  return derivation.inputs.map(({ name, isSeries }) => (isSeries ? own(series, name) : own(metrics, name)));
}

/** The reported numbers, and each derived metric whose inputs were all reported. */
export function withDerived(goals: Goals, reported: Reported, params: Scope): Metrics {
  const inputs = inputsOf(goals, reported);
  const values = goals.derivation.evaluate(inputs, params);
  const terms = goals.derived.map((name) => goals.derivation.term(name));
  const known = terms.filter((term) => term.inputs.every((i) => inputs[i] !== undefined));
  // A trial may have reported a metric before that came to be derived.
  const numbers = Object.entries(reported.metrics ?? {}).filter(([name]) => !goals.derived.includes(name));
  return {
    ...Object.fromEntries(numbers),
    ...Object.fromEntries(known.map(({ name, index }) => [name, values[index] as number])),
  };
}

/** The needed metrics that a result does not have. A series that is not as long as its measured data is of no use. */
export function lackingInputs({ inputs }: Goals, { metrics, series }: Reported): string[] {
  const has = ({ name, isSeries, length }: Input): boolean => {
    const values = own(series, name);
    if (isSeries && values) return values.length === (length ?? values.length);
    // A number that is not finite, in place of a series, is a measurement that failed.
    return own(metrics, name) !== undefined && !(isSeries && Number.isFinite(metrics![name]));
  };
  return inputs.every(has) ? [] : inputs.filter((input) => !has(input)).map(({ name }) => name);
}

/** Why a result fails all the same: a needed or declared metric has no finite value, although it `lacks` nothing for that. */
export function whyUnusable(
  goals: Goals,
  metrics: Metrics,
  { series }: Reported,
  lacks: readonly string[],
): string | undefined {
  const blank = goals.needed.find((name) => !Number.isFinite(own(metrics, name) ?? 0));
  if (blank !== undefined) return `${blank} is ${metrics[blank]}`;
  if (goals.derived.length === 0) return undefined;
  const isBroken = ({ kind, name, inputs }: Term): boolean =>
    kind !== 'parameter' &&
    !Number.isFinite(metrics[name]) &&
    !inputs.some((i) => lacks.includes(goals.needed[i]));
  const broken = goals.declared.map((name) => goals.derivation.term(name)).find(isBroken);
  if (!broken) return undefined;
  let cause = broken;
  for (let next; cause.kind === 'formula' && (next = cause.operands.find(isBroken));) cause = next;
  const effect = `${broken.name} is ${metrics[broken.name]}`;
  if (cause.kind === 'error' || cause.kind === 'reduction') {
    const { name } = goals.derivation.inputs[cause.input];
    const weights = cause.kind === 'error' ? cause.weights : undefined;
    const values = series![name];
    if (values.length === 0) return `${effect}, since ${name} is empty`;
    if (weights && weights.length !== values.length)
      return `${effect}, since ${name} has ${values.length} values in place of ${weights.length}`;
    const at = values.findIndex((value, i) => !Number.isFinite(value) && weights?.[i] !== 0);
    if (at >= 0) return `${effect}, since ${name}[${at}] is ${values[at]}`;
  }
  return cause === broken ? effect : `${effect}, since ${cause.name} is ${metrics[cause.name]}`;
}

/**
 * A trial's standard errors, with those of the declared metrics that are derived. Unless it was given, each is carried
 * through its formula to first order, from numbers whose errors are taken to be independent.
 */
export function carriedErrors(
  goals: Goals,
  record: Pick<TrialRecord, 'reported' | 'series' | 'standardErrors'>,
  params: Scope,
): Metrics | undefined {
  const { standardErrors: errors } = record;
  if (!errors) return undefined;
  const { derivation } = goals;
  const inputs = inputsOf(goals, { metrics: record.reported, series: record.series });
  const shifts = goals.needed.flatMap((name, i) => {
    const [value, error] = [inputs[i], own(errors, name)];
    if (typeof value !== 'number' || !error) return [];
    return [
      [error, -error].map((shift) => derivation.evaluate(inputs.with(i, value + shift), params) as number[]),
    ];
  });
  const carried = goals.declared.map((name): [string, number] => {
    const { index } = derivation.term(name);
    const halves = shifts.map(([up, down]) => (up[index] - down[index]) / 2);
    return [name, Math.hypot(...halves.filter(Number.isFinite))];
  });
  return { ...Object.fromEntries(carried), ...errors };
}

/** For each objective, then each constraint: what an algorithm would be told, or NaN where a trial does not say. */
export function knownOutputs({ outputs }: Goals, { metrics }: TrialRecord): number[] {
  return outputs.map((output) => {
    const value = own(metrics, output.name);
    return Number.isFinite(value) ? outputValue(output, value!) : NaN;
  });
}

/** What a trial reported of the inputs beneath the outputs, as one vector. */
export function measurementsOf(goals: Goals, record: TrialRecord): Measurements {
  const { id: key, reported: metrics, series, standardErrors: errors } = record;
  const given = inputsOf(goals, { metrics, series });
  const parts = goals.inputs.map(({ length }, i) => {
    const value = given[i];
    if (typeof value === 'number') return Float64Array.of(value);
    return value && value.length === (length ?? value.length)
      ? value
      : new Float64Array(length ?? 0).fill(NaN);
  });
  const lengths = parts.map(({ length }) => length);
  let [values] = parts;
  if (parts.length !== 1 || values.includes(Infinity) || values.includes(-Infinity)) {
    values = new Float64Array(lengths.reduce((sum, length) => sum + length, 0));
    let next = 0;
    for (const part of parts) for (const value of part) values[next++] = Number.isFinite(value) ? value : NaN;
  }
  return {
    values,
    lengths,
    key,
    ...(errors && { standardErrors: goals.needed.map((name) => own(errors, name) ?? 0) }),
  };
}
