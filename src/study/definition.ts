import type { AlgorithmClass } from '../algorithms/algorithm.js';
import type { Candidates, ParameterDefinition, Params, SpaceDefinition } from '../space/definition.js';
import type { DerivedMetric } from '../space/derived/definition.js';
import type { AlgorithmName, AnyName } from './names.js';
import type { Restatement } from './restatement.js';

/** Whether less or more of an objective is better. */
export type Direction = 'minimize' | 'maximize';

/** An objective that is to come as near as it can to a value. */
export interface Target {
  /** That value, in the metric's own unit. */
  readonly target: number;
}

/** What is sought of a metric. */
export type Objective = Direction | Target;

/** The limits on a reported metric. Both are inclusive. */
export interface Constraint {
  /** The least that a feasible trial may report. */
  readonly min?: number;
  /** The most that a feasible trial may report. */
  readonly max?: number;
}

/** Reasons to finish before the budget is spent. */
export interface StopRules {
  /** Finish once the best value of the first objective is at least this good, or this near to its own `target`. */
  readonly target?: number;
  /** Finish once this many asked trials in a row have not improved the best trial, or the front. */
  readonly stall?: number;
  /** Finish at this time: a Date, ISO 8601 text, or milliseconds since 1970. */
  readonly deadline?: Date | string | number;
}

/** An algorithm's name with its own options. */
export interface AlgorithmChoice {
  /** A built-in algorithm, or a key of the option `algorithms`. */
  readonly name: AnyName<AlgorithmName>;
  readonly [option: string]: unknown;
}

/** What to optimize. Plain data: a campaign file holds the same fields. */
export interface StudyDefinition<S extends SpaceDefinition = SpaceDefinition> {
  /** The title of reports. */
  readonly name?: string;
  /** The parameters to set, by name. */
  readonly space: S;
  /** Default `{ value: 'minimize' }`. Two or more give a front. */
  readonly objectives?: Readonly<Record<string, Objective>>;
  /** Metrics that the study works out from results and parameters, by name. They can be objectives, or constrained. */
  readonly derived?: Readonly<Record<string, DerivedMetric>>;
  /** Limits on reported metrics, by name. Only a trial that meets them all can be the best. */
  readonly constraints?: Readonly<Record<string, Constraint>>;
  /** Conditions on the parameters, such as `'a + b <= 22'`. Every suggestion obeys them. */
  readonly require?: readonly string[];
  /** The only designs that may be suggested, such as the compounds in stock: each a value for each parameter. */
  readonly candidates?: readonly object[];
  /** How many trials may be asked for; or with a fidelity, what they may cost. */
  readonly budget?: number;
  /** Drawn and recorded when left out. */
  readonly seed?: number;
  /** A name, or a name with options. Default `'auto'`. */
  readonly algorithm?: AnyName<AlgorithmName> | AlgorithmChoice;
  /** `true` if repeating a trial gives another result; or by metric, `true` or the standard deviation. */
  readonly noise?: boolean | Readonly<Record<string, number | boolean>>;
  /** The unit of each metric, for sheets and reports. */
  readonly units?: Readonly<Record<string, string>>;
  /** What reports and the workbench call each metric. A sheet's column may have it as its title. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Reasons to finish before the budget is spent. */
  readonly stop?: StopRules;
}

/** A definition as a study holds it: checked, with its defaults filled in. */
export interface CheckedDefinition extends StudyDefinition {
  /** As they were given. Where `target` is set, the entry is a {@link Target} and no text, so test that first. */
  readonly objectives: Readonly<Record<string, Direction & Partial<Target>>>;
  /** Empty if there are none. */
  readonly constraints: Readonly<Record<string, Constraint>>;
  readonly require: readonly string[];
  /** Frozen, and shared with checkpoints. */
  readonly candidates?: Candidates;
  readonly seed: number;
  /** Always an object, with the name and any options. */
  readonly algorithm: AlgorithmChoice;
  /** Empty if there are no stop rules. */
  readonly stop: StopRules & {
    /** As ISO 8601 text, in UTC. */
    readonly deadline?: string;
  };
}

/** Some fields of `Whole`, of which `null` removes one. */
export type Patch<Whole> = { readonly [Field in keyof Whole]?: Whole[Field] | null };

/** What can change midway: anything but the seed. What is left out stays as it is, and `null` removes it. */
export interface StudyUpdate {
  /** How many trials may be asked for in all, those so far included. */
  readonly budget?: number | null;
  /**
   * By parameter: the fields that change, a whole new parameter with its `previously`, or `null` to drop one. A list of
   * `values` replaces the old one. Under a new `type`, the fields that it does not take are removed.
   */
  readonly space?: Readonly<Record<string, Patch<ParameterDefinition> | null>>;
  /** All of the objectives, in order, in place of the old ones. If any is `null`, that one is dropped and the rest stay. */
  readonly objectives?: Readonly<Record<string, Objective | null>> | null;
  /** New limits, by metric and by side. */
  readonly constraints?: Readonly<Record<string, Patch<Constraint> | null>> | null;
  /** By derived metric: the fields that change, or one of another kind in its place. */
  readonly derived?: Readonly<Record<string, Patch<DerivedMetric> | null>> | null;
  /** Another list of requirements, in place of the whole of the old one. */
  readonly require?: readonly string[] | null;
  /** Another list of candidates, in place of the whole of the old one. */
  readonly candidates?: readonly object[] | null;
  /** For all metrics, or by metric. */
  readonly noise?: boolean | Readonly<Record<string, number | boolean | null>> | null;
  /** Another algorithm, which keeps no option of the old one; or the options that change. */
  readonly algorithm?: AnyName<AlgorithmName> | Partial<AlgorithmChoice> | null;
  /** New stop rules, one by one. */
  readonly stop?: { readonly [Rule in keyof StopRules]?: StopRules[Rule] | null } | null;
  /** A new title. */
  readonly name?: string | null;
  /** New units, by metric. */
  readonly units?: Readonly<Record<string, string | null>> | null;
  /** New labels, by metric. */
  readonly labels?: Readonly<Record<string, string | null>> | null;
}

/** The options of `update`. */
export interface UpdateOptions {
  /**
   * For a change after which the results so far are no longer comparable: makes them a source of this name. They then
   * guide the search as far as they agree, are never the best, and leave the budget. Pending ones still wait for their results.
   */
  readonly source?: string;
  /** Leaves out of that source the pending trials that have no part of a result, since they will be evaluated anew. */
  readonly keepPending?: boolean;
  /** @internal What a campaign's edited simulator does to the trials, in the same step. */
  readonly restatement?: Restatement;
}

/** The options of `ask`. */
export interface AskOptions<P = Params> {
  /** Settings that are not the search's to choose, such as today's humidity. The rest is chosen to suit them. */
  readonly given?: Partial<P>;
}

/** The options of `askMany`. */
export interface AskManyOptions<P = Params> extends AskOptions<P> {
  /** Parameters that the search chooses once for the whole batch, such as the temperature of one plate. */
  readonly shared?: readonly AnyName<keyof P>[];
}

/** What a study needs besides its definition. It is not saved, so give it again on loading. */
export interface StudyOptions {
  /** Classes of your own, by the name that the definition's `algorithm` gives. */
  readonly algorithms?: Readonly<Record<string, AlgorithmClass>>;
}
