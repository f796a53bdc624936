import { DowserError, show } from '../../core/errors.js';
import { anything, checkOptions, integerIn, numberIn, type Rule } from '../../core/options.js';
import { fromUnitBox, holdNear, toUnitBox } from '../../math/unit-box.js';
import { createDomain } from '../../space/space.js';
import type { Surrogates } from '../../surrogates/surrogates.js';
import type { AlgorithmOptions, Capabilities, Outcome, PointRequest } from '../algorithm.js';
import { Machine, type Proposal } from '../machine.js';
import type { Observation } from '../observation.js';
import { leastReplicated } from './acquisition/replicates.js';
import { spaceFillingPoint } from './acquisition/space-filling.js';
import { type AutoPart, type Context, createContext, isSamePoint, PARTS } from './context.js';
import { GlobalModel } from './model/global-model.js';
import { History } from './model/history.js';
import { Noise } from './model/noise.js';
import type { Move } from './move.js';
import { Schedule } from './phases/schedule.js';
import { revivePhase, type SavedState, type Ticket } from './saved-state.js';
import { SearchSpace } from './search-space.js';
import { copySurrogates } from './surrogates.js';
import { upgradeVersion1 } from './version-1.js';
import type { Recall } from '../structure.js';
import { Composition } from './structure/composition.js';
import { Readings } from './structure/readings.js';

/** What {@link Auto} is built with. */
export interface AutoOptions extends AlgorithmOptions {
  /** Parts to switch off, to measure what each is worth. Leave it out for real work. */
  readonly without?: readonly AutoPart[];
}

const FORMAT = { type: 'Auto', version: 2, upgrades: { 1: upgradeVersion1 } };

const listOf = (accepts: (item: unknown) => boolean, expected: string): Rule => ({
  accepts: (value) => Array.isArray(value) && value.every(accepts),
  expected,
});
const RULES = {
  problem: anything,
  without: listOf(
    (part) => PARTS.some((known) => known === part),
    `a list from ${PARTS.map(show).join(', ')}`,
  ),
};
const PROBLEM_RULES = {
  objectives: integerIn(1),
  constraints: integerIn(0),
  noise: listOf(
    (noise) => noise === 'unknown' || numberIn(0).accepts(noise),
    'a list of numbers or "unknown"',
  ),
  domain: anything,
  structure: anything,
};

/**
 * The default algorithm, for budgets of tens to thousands of evaluations. It is Bayesian optimization on two scales,
 * which compete for each evaluation: expected improvement under a Gaussian process of the whole space, and a lower
 * confidence bound in a trust region. It models constraints, failures, grids, choices, noise and several objectives, and never waits.
 */
export class Auto extends Machine<AutoOptions, Ticket> {
  /** It models constraints, searches for fronts, and is told of grids, choices and noise. */
  static readonly supports: Capabilities = {
    constraints: true,
    severalObjectives: true,
    problem: true,
    descriptors: true,
    candidates: true,
    given: true,
  };

  /** @internal */
  static readonly seesMeasurements = true;

  private readonly space: SearchSpace;
  private readonly history: History;
  private readonly noise: Noise;
  private readonly readings?: Readings;
  private readonly model: GlobalModel;
  private schedule = new Schedule();

  constructor(options: AutoOptions) {
    super(FORMAT, options, RULES);
    const { problem = {} } = this.options;
    checkOptions(`${FORMAT.type}'s problem`, problem, PROBLEM_RULES);
    const domain = problem.domain && createDomain(problem.domain);
    if (domain && domain.axes.length !== this.dimension) {
      const counts = `${domain.axes.length} parameters that vary, and bounds has ${this.dimension} pairs`;
      throw new DowserError('INVALID_OPTION', `Auto: problem.domain has ${counts}. Give a pair for each.`);
    }
    this.space = new SearchSpace(this.bounds, domain);
    this.history = new History(this.space, problem.objectives ?? 1, problem.constraints ?? 0);
    this.noise = new Noise(this.history, problem.noise);
    if (problem.structure && problem.domain)
      this.readings = new Readings(this.space, new Composition(problem.structure, problem.domain));
    this.model = new GlobalModel(this.space, this.history, this.noise);
  }

  /** Takes back what `toJSON` gave. */
  static fromJSON(json: unknown): Auto;
  /** @internal */
  static fromJSON(json: unknown, recall: Recall): Auto;
  static fromJSON(json: unknown, recall?: Recall): Auto {
    return Machine.restore(FORMAT, this, json, typeof recall === 'function' ? recall : undefined);
  }

  /** Copies of its `archive`, its Gaussian processes once a result has succeeded, and its `quadratic` while it has one. */
  override get surrogates(): Surrogates {
    return copySurrogates(this.schedule.stage.phase, this.context());
  }

  /** @internal */
  tellPartial(id: number, { x: moved, measurements, known }: Outcome): void {
    const asked = this.pending.get(id);
    if (!asked) return;
    const x = holdNear(toUnitBox(this.bounds, Array.from(moved ?? asked.x)));
    if (measurements) this.readings?.recordPartial(id, x, measurements);
    if (known) this.model.recordIncomplete({ x, known: [...known], pending: id });
    else this.model.dropPending((other) => other === id);
  }

  /** @internal */
  protected propose({ given, level }: PointRequest): Proposal<Ticket> | undefined {
    const context = this.context(given);
    const move = this.schedule.propose(context) ?? this.lastResort(context);
    if (!move) return undefined;
    const replicate = move.kind === 'replicate';
    const ticket = {
      serial: this.schedule.serial,
      move,
      original: replicate ? this.latestAt(move.x) : undefined,
    };
    return {
      x: fromUnitBox(this.bounds, move.x),
      ticket,
      replicate,
      ...(level !== undefined && { relation: level }),
    };
  }

  /** @internal */
  protected absorb(observation: Observation, ticket: Ticket | undefined): void {
    if (observation.relation !== undefined) return;
    const previousBest = this.history.best;
    const index = this.history.add(observation);
    this.noise.recordResult(index, ticket?.original);
    this.readings?.recordResult(this.history, index, observation.measurements, this.pending);
    this.model.dropPending((id) => !this.pending.has(id));
    if (observation.known)
      this.model.recordIncomplete({ x: this.history.point(index), known: [...observation.known] });
    this.schedule.absorb(this.context(), { index, previousBest, move: ticket?.move, serial: ticket?.serial });
  }

  /** @internal */
  protected override check(x: number[], value: number, outcome?: Outcome): Observation {
    const observation = super.check(x, value, outcome);
    const counts = { otherValues: this.history.objectives - 1, constraints: this.history.constraints };
    for (const field of observation.value === Infinity ? [] : (['otherValues', 'constraints'] as const)) {
      if ((observation[field]?.length ?? 0) === counts[field]) continue;
      const remedy = `The problem option calls for ${counts[field]} numbers there.`;
      throw new DowserError(
        'INVALID_RESULT',
        `Auto: outcome.${field} is ${show(outcome?.[field])}. ${remedy}`,
      );
    }
    return observation;
  }

  /** @internal */
  protected saveState(): SavedState {
    const { stage, serial, contest } = this.schedule;
    return {
      history: this.history.save(),
      noise: this.noise.evidence,
      idleAxes: this.space.idle,
      ...(this.readings && { readings: this.readings.save() }),
      model: this.model.toJSON(),
      serial,
      stage,
      contest,
    };
  }

  /** @internal */
  protected loadState(saved: SavedState, recall?: Recall): void {
    const { history, noise, idleAxes, readings = [], model, serial, stage, contest } = saved;
    this.history.setIdleAxes(idleAxes);
    this.history.load(history);
    this.noise.evidence = noise;
    this.readings?.load(readings, recall);
    this.model.load(model);
    this.schedule = new Schedule({ ...stage, phase: revivePhase(stage.phase, this.space) }, serial, contest);
  }

  /** For when no phase has a point: in a small discrete space, or with every nearby point pending. */
  private lastResort(context: Context): Move | undefined {
    const x = spaceFillingPoint(context);
    if (x) return { kind: 'sample', x };
    if (!this.noise.allowsReplicates) return undefined;
    return { kind: 'replicate', x: leastReplicated(context) ?? context.space.sample(this.random) };
  }

  /** The latest success at `x`. */
  private latestAt(x: readonly number[]): number | undefined {
    const index = this.history.results.findLastIndex((result) => result.outputs && isSamePoint(result.x, x));
    return index < 0 ? undefined : index;
  }

  /** `given` is in the caller's coordinates. */
  private context(given?: PointRequest['given']): Context {
    const { history, noise, readings, model, random, remaining, bounds } = this;
    const held =
      given &&
      toUnitBox(
        bounds,
        given.map((value) => value ?? NaN),
      );
    const space = held
      ? this.space.holding(held.map((value) => (Number.isNaN(value) ? undefined : value)))
      : this.space;
    const proposals = [...this.pending.values()];
    const pending = proposals.map(({ x, ticket }) => ticket?.move.x ?? toUnitBox(bounds, x));
    const pendingGlobal = proposals.filter(({ ticket }) => ticket?.move.kind === 'global').length;
    const parts = { space, history, noise, readings, model, random, remaining, pending, pendingGlobal };
    return createContext(parts, this.options.without);
  }
}
