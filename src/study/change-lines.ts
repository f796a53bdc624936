// What differs between two definitions, in lines for a person.
import { show } from '../core/errors.js';
import { own } from '../core/own.js';
import { type ParameterDefinition, type ParamValue, showPath } from '../space/definition.js';
import type { DerivedMetric } from '../space/derived/definition.js';
import type { CheckedDefinition, Constraint } from './definition.js';
import { differences, isSame, sameObjectives } from './differences.js';

/** The most items that a line spells out. */
const MOST_LISTED = 6;

/** `3 trials`, or `1 trial`. */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Items between commas, cut short if there are many. */
export function listOf(items: readonly string[]): string {
  const rest = items.length - MOST_LISTED;
  return rest > 1 ? `${items.slice(0, MOST_LISTED).join(', ')} and ${rest} more` : items.join(', ');
}

const showValues = (values: readonly ParamValue[]): string => listOf(values.map(show));

/** A line for each entry that is new, gone or other. `edited` may give better lines for one that is other. */
function entryLines<Entry>(
  what: string,
  [before, after]: (Readonly<Record<string, Entry>> | undefined)[],
  describe: (entry: Entry) => string,
  edited?: (name: string, old: Entry, now: Entry) => string[] | undefined,
): string[] {
  return Object.keys({ ...before, ...after }).flatMap((name) => {
    const [old, now] = [own(before, name), own(after, name)];
    const title = `${what} ${name}`;
    if (old === undefined) return [`${title} is new: ${describe(now!)}.`];
    if (now === undefined) return [`${title} is dropped (was ${describe(old)}).`];
    if (isSame(old, now)) return [];
    return edited?.(name, old, now) ?? [`${title} is now ${describe(now)} (was ${describe(old)}).`];
  });
}

function describeRange(parameter: ParameterDefinition): string {
  if (parameter.type === 'fixed') return `fixed at ${show(parameter.value)}`;
  const log = 'log' in parameter && parameter.log ? ', on a log scale' : '';
  if (parameter.type === 'fidelity')
    return `a fidelity of ${showValues(parameter.values)} at the costs ${showValues(parameter.costs)}`;
  if ('values' in parameter)
    return `${parameter.type === 'choice' ? 'a choice' : 'an ordinal'} of ${showValues(parameter.values)}${log}`;
  const { type, low, high, step } = parameter;
  if (low === high) return `fixed at ${low}`;
  return `${type === 'int' ? 'a whole number ' : ''}from ${low} to ${high}${step ? ` in steps of ${step}` : ''}${log}`;
}

function describeParameter(parameter: ParameterDefinition): string {
  const { when, otherwise } = parameter;
  const condition = when === undefined ? '' : `, when ${when}`;
  return (
    describeRange(parameter) + condition + (otherwise === undefined ? '' : `, otherwise ${show(otherwise)}`)
  );
}

function parameterLines(name: string, old: ParameterDefinition, now: ParameterDefinition): string[] {
  const fields = new Set(differences(old, now).map(({ path }) => path[0]));
  for (const field of ['label', 'unit', 'previously']) fields.delete(field);
  const lines: string[] = [];
  if (now.previously !== undefined && now.previously !== old.previously)
    lines.push(`Parameter ${name} was ${show(now.previously)} in any trials from before it was added.`);
  if (
    'values' in old &&
    'values' in now &&
    old.type === now.type &&
    now.type !== 'fidelity' &&
    fields.delete('values')
  ) {
    const [added, dropped] = [
      [now, old],
      [old, now],
    ].map(([one, other]) => {
      const known = new Set(other.values);
      return one.values.filter((value) => !known.has(value));
    });
    if (added.length > 0) lines.push(`Parameter ${name} gains ${showValues(added)}.`);
    if (dropped.length > 0) lines.push(`Parameter ${name} loses ${showValues(dropped)}.`);
    if (added.length + dropped.length === 0) lines.push(`Parameter ${name} has its values in another order.`);
  }
  const isOfKeptLevel = ({ path, before, after }: ReturnType<typeof differences>[number]): boolean =>
    path[0] === 'descriptors' && (path.length !== 2 || (before !== undefined && after !== undefined));
  if (fields.delete('descriptors') && differences(old, now).some(isOfKeptLevel))
    lines.push(`Parameter ${name} has other descriptors.`);
  if (fields.size > 0)
    lines.push(`Parameter ${name} is now ${describeParameter(now)} (was ${describeParameter(old)}).`);
  return lines;
}

function describeLimit({ min, max }: Constraint): string {
  if (min === undefined) return `at most ${max}`;
  return max === undefined ? `at least ${min}` : `from ${min} to ${max}`;
}

function describeDerived(metric: DerivedMetric): string {
  if ('formula' in metric) return metric.formula;
  if ('reduce' in metric) return `the ${metric.reduce} of ${metric.series}`;
  return `the ${metric.error} of ${metric.series} against ${countOf(metric.measured.length, 'measured value')}`;
}

function derivedLines(name: string, old: DerivedMetric, now: DerivedMetric): string[] | undefined {
  if (describeDerived(old) !== describeDerived(now)) return undefined;
  const fields = new Set(differences(old, now).map(({ path }) => `"${path[0]}"`));
  return [`Derived metric ${name} has a change in ${[...fields].join(' and ')}.`];
}

function describeObjectives({ objectives }: CheckedDefinition): string {
  return Object.entries(objectives)
    .map(([name, goal]) =>
      goal.target === undefined ? `${goal} ${name}` : `bring ${name} to ${goal.target}`,
    )
    .join(', ');
}

function describeAlgorithm({ algorithm: { name, ...options } }: CheckedDefinition): string {
  return Object.keys(options).length > 0 ? `${name} with ${show(options)}` : name;
}

function describeNoise({ noise }: CheckedDefinition): string {
  if (noise === undefined) return 'not stated';
  if (typeof noise === 'boolean') return noise ? 'in every metric' : 'none';
  const levels = Object.entries(noise).map(
    ([name, level]) => `${level === true ? 'some' : level || 'none'} in ${name}`,
  );
  return listOf(levels) || 'not stated';
}

function candidateLines(
  { candidates: old }: CheckedDefinition,
  { candidates: now }: CheckedDefinition,
): string[] {
  if (isSame(old, now)) return [];
  if (!now) return ['Suggestions are no longer held to a list of candidates.'];
  if (!old) return [`Suggestions are now held to ${countOf(now.length, 'candidate')}.`];
  const textOf = (candidate: object): string => JSON.stringify(candidate, Object.keys(candidate).sort());
  const known = new Set(old.map(textOf));
  const added = now.filter((candidate) => !known.has(textOf(candidate))).length;
  return [
    `Candidates: ${added} added and ${old.length + added - now.length} dropped, which leaves ${now.length}.`,
  ];
}

/** A line for each change of the question: of anything but the budget, the stop rules, the name, labels and units. */
export function questionLines(before: CheckedDefinition, after: CheckedDefinition): string[] {
  const both = [before, after];
  const restated = (title: string, describe: (definition: CheckedDefinition) => string): string =>
    `${title} now ${describe(after)} (was ${describe(before)}).`;
  const describeNew = (parameter: ParameterDefinition): string =>
    describeParameter(parameter) +
    (parameter.previously === undefined ? '' : `, previously ${show(parameter.previously)}`);
  const onlyIn = (one: CheckedDefinition, other: CheckedDefinition): string[] =>
    one.require.filter((text) => !other.require.includes(text));
  return [
    ...(sameObjectives(before, after)
      ? []
      : [restated('The aim is', (one) => `to ${describeObjectives(one)}`)]),
    ...entryLines(
      'The limit on',
      both.map((one) => one.constraints),
      describeLimit,
    ),
    ...entryLines(
      'Derived metric',
      both.map((one) => one.derived),
      describeDerived,
      derivedLines,
    ),
    ...entryLines(
      'Parameter',
      both.map((one) => one.space),
      describeNew,
      parameterLines,
    ),
    ...onlyIn(after, before).map((text) => `Requirement added: ${text}.`),
    ...onlyIn(before, after).map((text) => `Requirement dropped: ${text}.`),
    ...candidateLines(before, after),
    ...(isSame(before.noise, after.noise) ? [] : [restated('Noise is', describeNoise)]),
    ...(isSame(before.algorithm, after.algorithm) ? [] : [restated('The algorithm is', describeAlgorithm)]),
  ];
}

/** A line for each of the other changes. */
export function settingLines(before: CheckedDefinition, after: CheckedDefinition): string[] {
  const settingsOf = ({ budget, stop, name, units = {}, labels = {}, space }: CheckedDefinition): object => {
    const kept = Object.keys(before.space).filter((key) => Object.hasOwn(after.space, key));
    const wording = kept.map((key) => [key, { label: space[key].label, unit: space[key].unit }]);
    return { budget, stop, name, units, labels, space: Object.fromEntries(wording) };
  };
  const describe = (value: unknown): string => (value === undefined ? 'not set' : show(value));
  return differences(settingsOf(before), settingsOf(after)).map(({ path, before: old, after: now }) => {
    const title = path.length === 1 ? `The ${path[0]}` : showPath(path);
    const line = `${title} is now ${describe(now)} (was ${describe(old)}).`;
    const isUnit = path[0] === 'units' || (path[0] === 'space' && path[2] === 'unit');
    return isUnit && old && now ? `${line} That converts no recorded number.` : line;
  });
}
