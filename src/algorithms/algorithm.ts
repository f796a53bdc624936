import type { Bounds } from '../core/bounds.js';
import type { Candidates } from '../space/definition.js';
import type { Measurements, Structure } from './structure.js';

/** What every algorithm is built with. A study adds the options named in its definition. */
export interface AlgorithmOptions {
  /** `[low, high]` for each coordinate. A study always gives [-1, 1]. */
  readonly bounds: Bounds;
  /** Drawn when left out. */
  readonly seed?: number;
  /** How many points may be asked for. The algorithm plans by it, and gives none beyond it. */
  readonly budget?: number;
  /** Given by a study, and only to a class that supports `problem`. */
  readonly problem?: ProblemShape;
}

/** What there is to know about a problem beyond its bounds. Plain data. */
export interface ProblemShape {
  /** How many objectives each outcome holds. Default 1. */
  readonly objectives?: number;
  /** How many constraints each outcome holds. Default 0. */
  readonly constraints?: number;
  /** For each objective, then each constraint: the noise's standard deviation, 0 for none, or 'unknown'. */
  readonly noise?: readonly (number | 'unknown')[];
  /** The study's `space` and `require`, from which the grids, choices and allowed region follow. */
  readonly domain?: {
    /** The parameters, by name. */
    readonly space: Readonly<Record<string, unknown>>;
    /** The order of the keys of `space`, which a database that holds the saved state may not keep. */
    readonly order?: readonly string[];
    /** The conditions that every point must obey. */
    readonly require?: readonly string[];
    /** The only designs that may be suggested. A study saves no second copy of a state's field `candidates`. */
    readonly candidates?: Candidates;
  };
  /** @internal Given to a class that `seesMeasurements`, where an output is derived or has a target. See `OutputMap`. */
  readonly structure?: Structure;
}

/** A problem that is not the real one, but may resemble it: a source by its name, or a coarse level by its number. */
export type Relation = string | number;

/** A point to evaluate. */
export interface Point {
  /** What `tell` takes with its result. */
  readonly id: number;
  /** Its coordinates, inside the bounds. */
  readonly x: number[];
  /** Set where a point is given again on purpose, to average out noise. */
  readonly replicate?: boolean;
  /** @internal The coarse level of the fidelity at which to evaluate it, if not the real one. */
  readonly level?: number;
}

/** What is wanted of the next point. A study passes it only to a class that supports `given`. */
export interface PointRequest {
  /** For each coordinate, the value that it must have, or undefined where the algorithm chooses. */
  readonly given?: readonly (number | undefined)[];
  /** @internal The level of the fidelity that it must have. */
  readonly level?: number;
  /** @internal With a fidelity, what is left of the budget, in real evaluations. The algorithm's own budget is its whole part. */
  readonly funds?: number;
}

/** What is known about an evaluation besides its first objective. */
export interface Outcome {
  /** Where it really took place, if not at the point asked for. */
  readonly x?: ArrayLike<number>;
  /** The second and later objectives, to be minimized. */
  readonly otherValues?: readonly number[];
  /** One number for each constraint, met when at most 0. */
  readonly constraints?: readonly number[];
  /** For each objective, then each constraint; 0 where none is known. */
  readonly standardErrors?: readonly number[];
  /** @internal What the outputs rest on. It comes where the problem has a `structure`, also with a failure that reported something. */
  readonly measurements?: Measurements;
  /** @internal Of a failed or partial trial that has any: each objective, then each constraint, NaN where it is not known. */
  readonly known?: readonly number[];
  /** @internal Set if the result is not one of the real problem. */
  readonly relation?: Relation;
}

/**
 * A minimizer as a state machine. It never calls the objective, and can be saved between any two calls.
 * Only `ask`, `tell` and `toJSON` are required.
 */
export interface Algorithm {
  /** The next point that meets a request. One method serves both forms. */
  ask(request?: PointRequest): Point | undefined;
  /** The next point, or undefined while it waits for results or once its budget is spent. */
  ask(): Point | undefined;
  /** The result for a point, in any order. A value that is not finite is a failed evaluation. */
  tell(id: number, value: number, outcome?: Outcome): void;
  /** A result for a point that it did not ask for. Without this, it never hears of those. */
  add?(x: ArrayLike<number>, value: number, outcome?: Outcome): void;
  /** Notes that `x` is being evaluated at someone else's wish, and gives the id that `tell` will use. */
  expect?(x: ArrayLike<number>): number;
  /** @internal Like `expect`, for a point that is not being evaluated on the real problem. */
  expectRelated?(x: ArrayLike<number>, relation: Relation): number;
  /** @internal All that is known so far of a pending point. A later call replaces it, and so does `tell`. */
  tellPartial?(id: number, outcome: Outcome): void;
  /** Changes the budget; undefined lifts it. Without this, a study rebuilds the algorithm from its trials. */
  setBudget?(budget: number | undefined): void;
  /** An object of the models that it searches on now, which a study shows as `study.surrogates`. It may have keys of its own. */
  readonly surrogates?: unknown;
  /** All of its state, as data that survives `JSON.stringify`. */
  toJSON(): unknown;
}

/** What a class can honour. A study refuses a definition that needs more. */
export interface Capabilities {
  /** It ranks or models `Outcome.constraints`. */
  readonly constraints?: boolean;
  /** It searches for a front of several objectives. */
  readonly severalObjectives?: boolean;
  /** It takes the `problem` option. */
  readonly problem?: boolean;
  /** A choice's `descriptors` are no loss on it. */
  readonly descriptors?: boolean;
  /** It chooses among `problem.domain.candidates`. */
  readonly candidates?: boolean;
  /** Its `ask` honours `PointRequest.given`. */
  readonly given?: boolean;
}

/** A class that a study can build by name and restore from a checkpoint. */
export interface AlgorithmClass {
  // The options beyond `AlgorithmOptions` differ by class, and each class checks its own.
  new (options: AlgorithmOptions & never): Algorithm;
  /** Takes back what an instance's `toJSON` gave. */
  fromJSON(json: never): Algorithm;
  /**
   * @internal A class that has this as its own, and not by inheritance, is given `problem.structure`,
   * `Outcome.measurements`, `Outcome.known`, partial results, sources and fidelities, and a `Recall` as the second argument of `fromJSON`.
   */
  readonly seesMeasurements?: true;
  /** By default, none of these. */
  readonly supports?: Capabilities;
  /** The fewest evaluations with which it does useful work. A study with a smaller budget warns. */
  leastBudget?(options: AlgorithmOptions & never): number;
}

/** @internal Whether a class is told what lies beneath its outputs. A user's subclass might not pass that on. */
export function seesMeasurements(Class: AlgorithmClass | undefined): boolean {
  return !!Class && Object.hasOwn(Class, 'seesMeasurements');
}
