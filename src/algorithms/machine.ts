import { type Bounds, checkBounds, checkVector } from '../core/bounds.js';
import { clamp } from '../math/clamp.js';
import { DowserError, show } from '../core/errors.js';
import { anything, checkOptions, integerIn, type Rule } from '../core/options.js';
import { drawSeed, Random, type RandomState } from '../math/random.js';
import { type Format, load, save, type Saved } from '../core/saved.js';
import type { Candidates } from '../space/definition.js';
import type { Surrogates } from '../surrogates/surrogates.js';
import type {
  Algorithm,
  AlgorithmOptions,
  Capabilities,
  Outcome,
  Point,
  PointRequest,
  Relation,
} from './algorithm.js';
import { type Observation, observe } from './observation.js';
import { copyOptions, withCandidates } from './own-options.js';
import type { Recall } from './structure.js';

/** A point that a machine wants evaluated. The `ticket` is plain data that comes back with the result. */
export interface Proposal<Ticket> {
  readonly x: number[];
  readonly ticket?: Ticket;
  readonly replicate?: boolean;
  /** Set if it is not evaluated on the real problem. */
  readonly relation?: Relation;
}

interface SavedMachine<Options, Ticket> {
  options: Options;
  budget?: number;
  random: RandomState;
  asked: number;
  nextId: number;
  pending: [number, Proposal<Ticket>][];
  state: unknown;
}

const BUDGET = integerIn(0);
const COMMON_RULES = {
  bounds: anything,
  seed: { accepts: Number.isFinite, expected: 'a finite number' },
  budget: BUDGET,
};

/**
 * What the built-in algorithms share: checked options, ids, pending points, the budget, the generator and the
 * saved form. A subclass proposes points, absorbs results, and says what its state is.
 * Protected members are left out of the published types, so that they are no promise to users.
 */
export abstract class Machine<Options extends AlgorithmOptions, Ticket = undefined> implements Algorithm {
  /** @internal */
  protected readonly options: Options;
  /** @internal */
  protected readonly bounds: Bounds;
  /** @internal */
  protected random: Random;
  /** @internal Points given out and not yet told, by id. */
  protected pending = new Map<number, Proposal<Ticket>>();
  /** @internal How many points `ask` has given. */
  protected asked = 0;
  /** @internal */
  protected budget: number | undefined;
  private nextId = 0;

  /** @internal */
  protected constructor(
    private readonly format: Format,
    options: Options,
    rules: Readonly<Record<string, Rule>> = {},
  ) {
    checkOptions(format.type, options, { ...COMMON_RULES, ...rules });
    this.bounds = checkBounds(format.type, options.bounds);
    const seed = options.seed ?? drawSeed();
    this.options = { ...copyOptions(options), seed };
    this.budget = options.budget;
    this.random = new Random(seed);
  }

  /** @internal The next point, or undefined to wait, which is only allowed while a result is pending. */
  protected abstract propose(request: PointRequest): Proposal<Ticket> | undefined;

  /** @internal Takes a result. `ticket` is undefined for a point that came from outside. */
  protected abstract absorb(observation: Observation, ticket: Ticket | undefined): void;

  /** @internal The subclass's state: plain data, typed arrays, and objects with `toJSON`. */
  protected abstract saveState(): unknown;

  /** @internal Takes back what `saveState` gave, with objects that have `toJSON` in their saved form. */
  protected abstract loadState(state: unknown, recall?: Recall): void;

  /** Copies of the models that it searches on now. Reading or changing them never alters the search. */
  get surrogates(): Surrogates {
    return {};
  }

  /** The next point that has the given coordinates. A class that does not support `given` throws. */
  ask(request?: PointRequest): Point | undefined;
  ask(): Point | undefined;
  ask(request?: PointRequest): Point | undefined {
    const given = this.checkGiven(request?.given);
    if (this.remaining <= 0) return undefined;
    const proposal = this.propose({ ...request, given });
    if (!proposal) return undefined;
    const x = proposal.x.map((value, i) => given?.[i] ?? clamp(value, this.bounds[i][0], this.bounds[i][1]));
    this.asked++;
    const id = this.hold({ ...proposal, x });
    const point: { -readonly [Field in keyof Point]: Point[Field] } = { id, x: x.slice() };
    if (proposal.replicate) point.replicate = true;
    if (typeof proposal.relation === 'number') point.level = proposal.relation;
    return point;
  }

  tell(id: number, value: number, outcome?: Outcome): void {
    const { type } = this.format;
    const proposal = this.pending.get(id);
    if (!proposal) {
      throw new DowserError(
        'UNKNOWN_TRIAL',
        `${type}: no point with id ${show(id)} is pending. Tell each point once.`,
      );
    }
    const observation = this.check(proposal.x, value, outcome);
    this.pending.delete(id);
    this.absorb(observation, proposal.ticket);
  }

  add(x: ArrayLike<number>, value: number, outcome?: Outcome): void {
    this.absorb(this.check(checkVector(this.format.type, x, this.dimension), value, outcome), undefined);
  }

  expect(x: ArrayLike<number>): number {
    return this.hold({ x: checkVector(this.format.type, x, this.dimension) });
  }

  setBudget(budget: number | undefined): void {
    checkOptions(this.format.type, { budget }, { budget: BUDGET });
    this.budget = budget;
  }

  toJSON(): Saved {
    const { budget, asked, nextId } = this;
    const [options, candidates] = [
      withCandidates(this.options, undefined),
      this.options.problem?.domain?.candidates,
    ];
    const [random, pending, state] = [this.random.toJSON(), [...this.pending], this.saveState()];
    const saved: SavedMachine<Options, Ticket> = { options, budget, random, asked, nextId, pending, state };
    return { ...save(this.format, saved), ...(candidates && { candidates }) };
  }

  /** @internal The body of a subclass's `fromJSON`. */
  protected static restore<Options extends AlgorithmOptions, Ticket, Built extends Machine<Options, Ticket>>(
    format: Format,
    Class: new (options: Options) => Built,
    json: unknown,
    recall?: Recall,
  ): Built {
    const saved = load<SavedMachine<Options, Ticket>>(format, json);
    const machine = new Class(
      withCandidates(saved.options, (json as { candidates?: Candidates }).candidates),
    );
    machine.budget = saved.budget;
    machine.asked = saved.asked;
    machine.nextId = saved.nextId;
    machine.pending = new Map(saved.pending);
    machine.random = new Random(saved.random);
    machine.loadState(saved.state, recall);
    return machine;
  }

  /** @internal Turns what `tell` or `add` was given into an observation, or throws before anything changes. */
  protected check(x: number[], value: number, outcome?: Outcome): Observation {
    return observe(this.format.type, x, value, outcome);
  }

  /** @internal */
  protected get dimension(): number {
    return this.bounds.length;
  }

  /** @internal How many more points may be asked for: Infinity without a budget. */
  protected get remaining(): number {
    return (this.budget ?? Infinity) - this.asked;
  }

  /** @internal A point drawn uniformly from the bounds. */
  protected randomPoint(): number[] {
    return this.bounds.map(([low, high]) => this.random.uniform(low, high));
  }

  /** The given coordinates, or undefined if there are none. */
  private checkGiven(given: PointRequest['given']): PointRequest['given'] {
    if (given === undefined) return undefined;
    const { type } = this.format;
    const fits = (x: unknown, i: number): boolean =>
      x === undefined || (typeof x === 'number' && x >= this.bounds[i][0] && x <= this.bounds[i][1]);
    if (!Array.isArray(given) || given.length !== this.dimension || !given.every(fits)) {
      const remedy = `Give ${this.dimension} entries, each undefined or a number within its bounds.`;
      throw new DowserError('INVALID_ARGUMENT', `${type}: given is ${show(given)}. ${remedy}`);
    }
    if (given.every((x) => x === undefined)) return undefined;
    if ((this.constructor as { supports?: Capabilities }).supports?.given) return given;
    throw new DowserError('INVALID_ARGUMENT', `${type} cannot honour given coordinates. Use Auto.`);
  }

  /** @internal Keeps a point as pending, and gives its id. */
  protected hold(proposal: Proposal<Ticket>): number {
    this.pending.set(this.nextId, proposal);
    return this.nextId++;
  }
}
