import { DowserError, type ErrorCode } from '../core/errors.js';

/** What a parameter can be set to. */
export type ParamValue = number | string | boolean;

/** How a parameter is shown in sheets and reports. Neither affects the search. */
export interface Described {
  /** Shown in place of the name. */
  readonly label?: string;
  /** Such as `°C`. Values are never converted. */
  readonly unit?: string;
}

/** Makes a parameter matter only at times. */
export interface Conditional<Value = ParamValue> {
  /** A condition on other parameters, such as `"shade == 'fins'"`. Where it is false, this one is switched off. */
  readonly when?: string;
  /** What it holds while switched off, in its range or not. Default: its `low`, or its first value. */
  readonly otherwise?: Value;
}

/** For a parameter that is added to a study midway. */
export interface Added<Value = ParamValue> {
  /** What it was in the trials from before it was added, in its range or not. In a new study it has no effect. */
  readonly previously?: Value;
}

/** A number from `low` to `high`, both included. Equal bounds make a constant. */
export interface NumberParameter extends Described, Conditional<number>, Added<number> {
  /** An `int` takes whole numbers only. */
  readonly type: 'float' | 'int';
  /** The least value. */
  readonly low: number;
  /** The greatest value. */
  readonly high: number;
  /** Only `low`, `low + step`, ... are suggested. Default: 1 for `int`, any value for `float`. */
  readonly step?: number;
  /** Searches the logarithm, for a range that spans orders of magnitude. */
  readonly log?: boolean;
}

/** The ends of a {@link NumberParameter}. */
export type Range = Pick<NumberParameter, 'low' | 'high'>;

/** One of several values that have no order. */
export interface ChoiceParameter extends Described, Conditional, Added {
  /** Marks a choice. */
  readonly type: 'choice';
  /** Texts, numbers or booleans, each listed once. */
  readonly values: readonly ParamValue[];
  /** For each value, as many numbers that describe it, in any units. Values that are alike then inform each other. */
  readonly descriptors?: Readonly<Record<string, readonly number[]>>;
}

/** One of several values that have an order. */
export interface OrdinalParameter extends Described, Conditional, Added {
  /** Marks an ordinal. */
  readonly type: 'ordinal';
  /** In order, each listed once. Numbers lie by their value; a list with anything else in it lies by position. */
  readonly values: readonly ParamValue[];
  /** Makes numbers lie by their logarithm. */
  readonly log?: boolean;
}

/** A value that is handed to every evaluation and never varied. */
export interface FixedParameter extends Described, Conditional, Added {
  /** Marks a fixed parameter. */
  readonly type: 'fixed';
  /** What every trial gets. */
  readonly value: ParamValue;
}

/** How exactly a design is evaluated, such as a mesh size. The search chooses the level, and the budget counts in cost. */
export interface FidelityParameter extends Described, Added {
  /** Marks a fidelity. A space has at most one. */
  readonly type: 'fidelity';
  /** From the coarsest level to the real thing. Only a trial at the last can be the best, or on the front. */
  readonly values: readonly ParamValue[];
  /** What a trial costs at each level, in the unit of the budget. */
  readonly costs: readonly number[];
  /** A fidelity is never switched off. */
  readonly when?: undefined;
  /** A fidelity is never switched off. */
  readonly otherwise?: undefined;
}

/** One parameter: a number, a choice, an ordinal, a fixed value or a fidelity. */
export type ParameterDefinition =
  NumberParameter | ChoiceParameter | OrdinalParameter | FixedParameter | FidelityParameter;

/** The parameters of a study, by name. */
export type SpaceDefinition = Readonly<Record<string, ParameterDefinition>>;

/** The values that a parameter takes: a choice or an ordinal gives the union of its literals and its `otherwise`. */
export type ValueOf<P> = P extends
  { readonly values: readonly (infer Value)[] } | { readonly value: infer Value }
  ? Value | (P extends { readonly otherwise: infer Otherwise } ? Otherwise : never)
  : number;

/** A value for each parameter of a space. */
export type Params<S extends SpaceDefinition = SpaceDefinition> = {
  -readonly [Name in keyof S]: ValueOf<S[Name]>;
};

/** The only designs that may be suggested. Each may leave out constants and what is switched off. */
export type Candidates = readonly Readonly<Record<string, ParamValue | undefined>>[];

/** Keys and list positions that lead to a field of a definition. */
export type Path = readonly (string | number)[];

/** A path as people write it: `space.fans.values[2]`. */
export function showPath(path: Path): string {
  return path.map((key, i) => (typeof key === 'number' ? `[${key}]` : i > 0 ? `.${key}` : key)).join('');
}

/** A mistake in a definition. `path` leads to the field, so that a file reader can give its line. */
export class DefinitionError extends DowserError {
  constructor(
    /** The keys that lead to the field, such as `['space', 'fans', 'low']`. */
    readonly path: Path,
    problem: string,
    code: ErrorCode = 'INVALID_DEFINITION',
  ) {
    super(code, `${showPath(path) || 'definition'}: ${problem}`);
  }
}
