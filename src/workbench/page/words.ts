// Values, trials and the state of a study in the page's words.
import { own } from '../../core/own.js';
import { count, digitsFor, titleOf } from '../../report/page/format.js';
import type { ParameterDefinition } from '../../space/definition.js';
import type { Bench, BenchResult, Design } from './bench.js';
import { type FieldKey, type Fields, type FieldValue, nameIn } from './fields.js';

/** No person types more digits than this, so a longer number was computed, and is shown rounded. */
const TYPED_DIGITS = 12;
const ROUNDED_DIGITS = 6;
/** More trials than this are counted, not listed. */
const LISTED_TRIALS = 6;

/** A number as it can be typed again. Thousands are never grouped: `1,250` is a decimal to half the world. */
export function numberText(value: number, leastDigits = ROUNDED_DIGITS): string {
  const short = Number(value.toPrecision(TYPED_DIGITS));
  const isComputed = Math.abs(short - value) > 4 * Number.EPSILON * Math.abs(value);
  const digits = Math.max(leastDigits, Math.min(21, Math.ceil(Math.log10(Math.abs(value)))));
  return String(isComputed ? Number(value.toPrecision(digits)) : short);
}

/** A value as a cell shows it. */
export function valueText(value: FieldValue = null): string {
  if (value === null) return '';
  if (typeof value === 'object') return value.map((item) => item ?? 'null').join('; ');
  return typeof value === 'number' ? numberText(value) : String(value);
}

/** A setting, with more digits where its range is narrow and far from zero. */
export function settingText(value: FieldValue | undefined, parameter: ParameterDefinition): string {
  if (typeof value !== 'number' || !('low' in parameter)) return valueText(value);
  return numberText(value, digitsFor(parameter, ROUNDED_DIGITS));
}

/** What a trial's field shows in a cell: a result with its standard error. */
export function fieldText(bench: Bench, fields: Fields, key: FieldKey): string {
  const parameter = key.startsWith('setting:') && own(bench.space, nameIn(key));
  if (parameter) return settingText(fields[key], parameter);
  const error = key.startsWith('result:') ? valueText(fields[`error:${nameIn(key)}`]) : '';
  return valueText(fields[key]) + (error && ` ± ${error}`);
}

/** The label of a parameter or a result, or else its name. */
export function labelOf({ space, results }: Bench, name: string): string {
  return (own(space, name) ?? results.find((result) => result.name === name))?.label ?? name;
}

/** What a field is called, with its unit. */
export function fieldTitle(bench: Bench, key: FieldKey): string {
  const name = nameIn(key);
  if (key.startsWith('setting:'))
    return titleOf({ label: labelOf(bench, name), unit: own(bench.space, name)?.unit });
  const result = key.includes(':') ? bench.results.find((one) => one.name === name) : undefined;
  return result ? titleOf(result) : name;
}

/** Some of a trial's fields in a phrase, such as `yield (%) 4.2, failed: cracked`. */
export function describeFields(bench: Bench, fields: Fields, keys: readonly FieldKey[]): string {
  const shown = new Set(keys.map((key) => key.replace(/^error:/, 'result:') as FieldKey));
  const phrase = (key: FieldKey): string => {
    const text = fieldText(bench, fields, key);
    if (key === 'withdrawn') return text ? 'withdrawn' : 'not withdrawn';
    if (key === 'failure') return text ? `failed: ${text}` : 'not failed';
    return `${fieldTitle(bench, key)} ${text || 'empty'}`;
  };
  return [...shown].map(phrase).join(', ');
}

/** The settings of a design that are switched on, in one line. */
export function describeDesign(bench: Bench, { params, off, labels }: Design): string {
  const settings = Object.entries(bench.space)
    .filter(([name, { type }]) => type !== 'fixed' && !off.includes(name))
    .map(([name, parameter]) =>
      [labelOf(bench, name), settingText(own(params, name), parameter), parameter.unit]
        .filter(Boolean)
        .join('\u00a0'),
    );
  return [...labels.filter(Boolean), ...settings].join(' · ');
}

/** What is sought of a result, and its limits. */
export function aimOf({ objective, limits = {}, required, kind, length }: BenchResult): string {
  const aims = [
    typeof objective === 'object' && `aim for ${numberText(objective.target)}`,
    objective === 'maximize' && 'more is better',
    objective === 'minimize' && 'less is better',
    limits.min !== undefined && `at least ${numberText(limits.min)}`,
    limits.max !== undefined && `at most ${numberText(limits.max)}`,
    kind === 'series' && (length ? `a list of ${count(length, 'value')}` : 'a list of values'),
    kind !== 'derived' && !required && 'optional',
  ];
  return aims.filter(Boolean).join(', ');
}

/** `trial 3`, `trials 3, 4 and 7`, or `12 trials`. */
export function trialsText(ids: readonly number[]): string {
  if (ids.length > LISTED_TRIALS) return count(ids.length, 'trial');
  return `trial${ids.length > 1 ? 's' : ''} ${new Intl.ListFormat('en-GB').format(ids.map(String))}`;
}

/** Whether the budget counts in cost, and not in trials. */
export function countsCost({ space }: Bench): boolean {
  return Object.values(space).some(({ type }) => type === 'fidelity');
}

/** Why no trial can be asked for now, and what to do. Undefined if one can. */
export function whyNoMore({ status, stopReason, budget = Infinity, spent }: Bench): string | undefined {
  if (status === 'ready') return undefined;
  if (stopReason === 'budget' || (!stopReason && spent >= budget))
    return 'The budget is used up. Raise it to go on.';
  const reasons = {
    exhausted: 'Every possible design has been tried.',
    target: 'The target is reached, so the campaign has finished.',
    stall: 'The results have stopped improving, so the campaign has finished.',
    deadline: 'The deadline has passed, so the campaign has finished.',
    algorithm: 'The search has nothing more to suggest.',
  };
  return stopReason ? reasons[stopReason] : 'More trials can be chosen once the waiting ones have results.';
}
