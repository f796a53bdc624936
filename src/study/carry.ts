// Takes a study's trials over to another definition. The ledger that they come from is left as it is.
import { show } from '../core/errors.js';
import { own } from '../core/own.js';
import {
  DefinitionError,
  type ParameterDefinition,
  type Params,
  type SpaceDefinition,
} from '../space/definition.js';
import { withFormerLevels } from '../space/former.js';
import { Parameter } from '../space/parameter.js';
import type { Space } from '../space/space.js';
import { spaceOf } from './check-definition.js';
import type { CheckedDefinition, UpdateOptions } from './definition.js';
import { lackingInputs } from './derived-values.js';
import { enter, type Entry, entryOf } from './entry.js';
import { Goals } from './goals.js';
import { Ledger } from './ledger.js';
import { blamedMetric } from './read-result.js';
import { restater } from './restate.js';
import type { Carried, TrialRecord } from './trial-record.js';

/** What each parameter was when it last varied, where trials may hold values for which `next` has no place. */
function formersOf({ space, records }: Ledger, old: SpaceDefinition, next: SpaceDefinition): SpaceDefinition {
  if (records.length === 0) return {};
  const formers = new Map(Object.entries(space.formers));
  for (const { name, definition, scale } of space.parameters) {
    if (scale || definition.type === 'fidelity')
      formers.set(name, withFormerLevels(old[name], formers.get(name)));
  }
  const isOfUse = ([name, former]: [string, ParameterDefinition]): boolean => {
    const now = own(next, name);
    if (!now) return former.type === 'fidelity';
    const { scale, listed } = new Parameter(name, now);
    if (!scale && now.type !== 'fidelity') return true;
    return !!listed && (!('values' in former) || former.values.some((value) => !listed.includes(value)));
  };
  return Object.fromEntries([...formers].filter(isOfUse));
}

/**
 * Settings with a value for each parameter of `space`. One that they lack takes its `previously`, which can be left
 * out where there is no doubt: for a constant, for what was switched off, and for a fidelity, whose last level it was.
 */
export function withPreviously(space: Space, params: Params, holder: string): Params {
  const codes = space.parameters.map((parameter) => {
    const { name, definition, listed, low } = parameter;
    const value = own(params, name) ?? definition.previously;
    if (value === undefined) return low;
    if (listed || typeof value === 'number') return parameter.admit(value);
    throw new DefinitionError(
      ['space', name],
      `${holder} has it at ${show(value)}, which is not a number. Give the new parameter another name, and drop this one.`,
    );
  });
  const lacking = space.parameters.filter(({ name }) => !Object.hasOwn(params, name));
  if (lacking.length === 0) return params;
  const off = space.switchedOff(codes).map((i) => space.parameters[i]);
  const assumed = lacking.map((parameter) => {
    const { name, definition, scale, low, otherwise } = parameter;
    if (definition.previously !== undefined) return [name, definition.previously];
    if (off.includes(parameter)) return [name, parameter.valueAt(otherwise)];
    if (!scale) return [name, parameter.valueAt(low)];
    const gone = Object.keys(params).filter((old) => !space.parameters.some((one) => one.name === old));
    const renaming =
      gone.length > 0
        ? ` If it is a new name for ${gone.join(' or ')}, keep the old name instead, and give that a "label".`
        : '';
    throw new DefinitionError(
      ['space', name],
      `${holder} has no value for this new parameter. Give "previously": what it was in the trials so far.${renaming}`,
    );
  });
  return { ...params, ...Object.fromEntries(assumed) };
}

/** Gives a trial the parameters that it lacks. What it took from a `previously` that has been corrected, it takes again. */
function withSettings(entry: Entry, id: number, before: SpaceDefinition, after: Space): Entry {
  const isCorrected = (name: string): boolean => {
    const [old, now] = [own(before, name), after.parameters.find((one) => one.name === name)?.definition];
    if (!old || now?.previously === undefined || now.previously === old.previously) return false;
    return old.previously === undefined || old.previously === entry.params[name];
  };
  const { assumed: earlier = [] } = entry.carried ?? {};
  const corrected = earlier.filter(isCorrected);
  const fill = (params: Params): Params => {
    const sure =
      corrected.length > 0
        ? Object.fromEntries(Object.entries(params).filter(([name]) => !corrected.includes(name)))
        : params;
    return withPreviously(after, sure, `trial ${id}`);
  };
  const params = fill(entry.params);
  if (params === entry.params && !entry.suggested) return entry;
  const assumed = [...earlier, ...Object.keys(params).filter((name) => !Object.hasOwn(entry.params, name))];
  const carried = amended(entry.carried, { assumed: assumed.length > 0 ? assumed : undefined });
  return { ...entry, params, suggested: entry.suggested && fill(entry.suggested), carried };
}

function amended(carried: Carried | undefined, changes: Carried): Carried | undefined {
  const fields = Object.entries({ ...carried, ...changes }).filter(([, value]) => value !== undefined);
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

/** A trial that failed for want of one metric has failed only while that metric is needed. */
function withFailure(entry: Entry, before: Goals, after: Goals): Entry {
  const { finding, carried } = entry;
  const reason = finding.reason ?? carried?.waivedReason;
  const blamed = reason !== undefined && finding.metrics ? blamedMetric(reason) : undefined;
  if (blamed === undefined || (finding.reason !== undefined && !before.needed.includes(blamed))) return entry;
  const stands = after.needed.includes(blamed);
  return {
    ...entry,
    finding: { ...finding, reason: stands ? reason : undefined },
    carried: amended(carried, { waivedReason: stands ? undefined : reason }),
  };
}

/** A partial result is whole for as long as nothing more is needed. `end` gives the time and the place of its ending. */
function withParts(entry: Entry, goals: Goals, end: () => Pick<Entry, 'finishedAt' | 'sequence'>): Entry {
  const { finding, carried } = entry;
  if (entry.isRetracted || !(finding.partial || carried?.wasPartial)) return entry;
  const partial = lackingInputs(goals, finding).length > 0;
  if (partial === finding.partial) return entry;
  return {
    ...entry,
    ...(partial ? { finishedAt: undefined, sequence: undefined } : end()),
    finding: { ...finding, partial },
    carried: amended(carried, { wasPartial: partial ? undefined : true }),
  };
}

/** Whether an update with a `source` would make a trial part of it. */
export function joinsSource({ source, state, reported }: TrialRecord, options: UpdateOptions): boolean {
  if (options.source === undefined || source !== undefined) return false;
  return !(options.keepPending && state === 'pending' && !reported);
}

/** A new ledger with every trial of a study, judged by `definition` at the time `at`. Throws a DefinitionError. */
export function carryOver(
  { ledger: before, definition: old }: { ledger: Ledger; definition: CheckedDefinition },
  definition: CheckedDefinition,
  options: UpdateOptions,
  at: number,
): Ledger {
  const space = spaceOf(definition, formersOf(before, old.space, definition.space));
  const after = new Ledger(space, new Goals(definition));
  after.firstOfQuestion = before.records.length;
  let { nextSequence } = before;
  const restate = restater(options.restatement);
  for (const record of before.records) {
    let entry = withSettings(restate(entryOf(before, record), record.id), record.id, old.space, space);
    entry = withFailure(entry, before.goals, after.goals);
    entry = withParts(entry, after.goals, () => ({ finishedAt: at, sequence: nextSequence++ }));
    if (joinsSource(record, options))
      entry = { ...entry, finding: { ...entry.finding, source: options.source } };
    enter(after, entry);
  }
  return after;
}
