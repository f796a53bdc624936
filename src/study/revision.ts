// An update, checked and worked out in full before anything is changed.
import type { AlgorithmClass } from '../algorithms/algorithm.js';
import { show } from '../core/errors.js';
import { anything, checkOptions, oneOf } from '../core/options.js';
import { carryOver, joinsSource, withPreviously } from './carry.js';
import { countOf, questionLines, settingLines } from './change-lines.js';
import type { CheckedDefinition, StudyUpdate, UpdateOptions } from './definition.js';
import { isSame, sameObjectives } from './differences.js';
import { effectLines } from './effects.js';
import { SOURCE_NAME } from './finding.js';
import type { Ledger } from './ledger.js';
import { algorithmOptions, checkHonours, construct, type FindClass } from './recipe.js';
import { applyUpdate } from './update.js';

/** What an update does, in lines for a person. They may be reworded. */
export interface UpdateSummary {
  /** What changes, such as a limit or a parameter's levels. */
  readonly changes: readonly string[];
  /** What follows for the trials, such as a new best, or how many now break a limit or lack a metric. */
  readonly effects: readonly string[];
}

/** A change of the question that a study asks. A new budget, stop rule, name, label or unit is none. */
export interface Revision extends UpdateSummary {
  /** When it was made, in milliseconds since 1970. */
  readonly at: number;
  /** How many trials there were: those with a lower id were made before it. */
  readonly trials: number;
}

/** A revision as a study keeps it. schemas/checkpoint.json says the same. */
export interface KeptRevision extends Revision {
  /** What results must report since, and need not have before. */
  readonly needs?: readonly string[];
}

/** What a plan starts from. */
interface Standing {
  readonly definition: CheckedDefinition;
  readonly ledger: Ledger;
  readonly queue: readonly (readonly number[])[];
  readonly search: { readonly Class?: AlgorithmClass };
  readonly findClass?: FindClass;
}

/** A checked update, ready to be applied. */
export interface Plan {
  /** The definition after it. */
  readonly definition: CheckedDefinition;
  /** Set if the question changes. */
  readonly question?: {
    readonly ledger: Ledger;
    readonly Class?: AlgorithmClass;
    /** The enqueued points that can still be suggested. */
    readonly queue: number[][];
    /** Why each of the others cannot. */
    readonly unqueued: readonly string[];
    readonly revision: KeptRevision;
  };
}

/** The rules for {@link UpdateOptions}. */
export const UPDATE_OPTIONS = { source: SOURCE_NAME, keepPending: oneOf(true, false), restatement: anything };

function carryQueue(
  { ledger, queue }: Standing,
  { space }: Ledger,
): { queue: number[][]; unqueued: string[] } {
  const points = queue.map((codes) => {
    const params = withPreviously(space, ledger.space.params(codes), 'an enqueued point');
    const whole = space.parameters.map((parameter) => parameter.admit(params[parameter.name]));
    for (const i of space.switchedOff(whole)) whole[i] = space.parameters[i].otherwise;
    return whole;
  });
  return {
    queue: points.filter((codes) => space.whyNotOffered(codes) === undefined),
    unqueued: points.flatMap((codes) => space.whyNotOffered(codes) ?? []),
  };
}

/** The class for a definition. Building one is the only check of its options. */
function classFor(
  { definition: old, search, findClass }: Standing,
  definition: CheckedDefinition,
  ledger: Ledger,
): AlgorithmClass | undefined {
  const isKept = isSame(old.algorithm, definition.algorithm) && search.Class;
  const Class = isKept ? search.Class : findClass?.(definition);
  if (!Class) return undefined;
  checkHonours(Class, definition);
  if (!isKept && ledger.space.axes.length > 0)
    construct(
      Class,
      algorithmOptions(Class, definition, ledger, { seed: definition.seed, budget: undefined }),
    );
  return Class;
}

/** Works out an update that is made at the time `at`. Undefined if it changes nothing. Throws if it cannot be applied. */
export function planUpdate(
  standing: Standing,
  update: StudyUpdate,
  options: UpdateOptions,
  at: number,
): Plan | undefined {
  checkOptions('update', options, UPDATE_OPTIONS);
  const { definition: old, ledger: before } = standing;
  const definition = applyUpdate(old, update);
  const { restatement } = options;
  const changes = [...questionLines(old, definition), ...(restatement?.changes ?? [])];
  const joining =
    options.source === undefined ? 0 : before.records.filter((one) => joinsSource(one, options)).length;
  if (joining > 0)
    changes.push(`The source ${show(options.source)} takes ${countOf(joining, 'trial')} so far.`);
  if (changes.length === 0)
    return isSame(old, definition) && sameObjectives(old, definition) ? undefined : { definition };
  const ledger = carryOver(standing, definition, options, at);
  const { queue, unqueued } = carryQueue(standing, ledger);
  const effects = [...(restatement?.effects ?? []), ...effectLines(before, ledger)];
  if (unqueued.length > 0)
    effects.push(`The queue loses ${countOf(unqueued.length, 'point')}: ${unqueued[0]}.`);
  const lost = new Set(restatement?.trials.flatMap(({ without = [] }) => without));
  const needs = ledger.goals.needed.filter((name) => !before.goals.needed.includes(name) || lost.has(name));
  const revision = {
    at,
    trials: before.records.length,
    changes,
    effects,
    ...(needs.length > 0 && { needs }),
  };
  const Class = classFor(standing, definition, ledger);
  return { definition, question: { ledger, Class, queue, unqueued, revision } };
}

/** What a plan does to a study whose definition is `before`. */
export function summaryOf(before: CheckedDefinition, plan: Plan | undefined): UpdateSummary {
  const { changes = [], effects = [] } = plan?.question?.revision ?? {};
  return {
    changes: [...changes, ...settingLines(before, plan?.definition ?? before)],
    effects: [...effects],
  };
}
