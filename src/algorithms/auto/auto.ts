import { DowserError, show } from '../../core/errors.js';
import { anything, checkOptions, integerIn, numberIn, type Rule } from '../../core/options.js';
import { fromUnitBox, holdNear, toUnitBox } from '../../math/unit-box.js';
import type { SpaceDefinition } from '../../space/definition.js';
import { relativeCosts } from '../../space/fidelity.js';
import { createDomain } from '../../space/space.js';
import type { Surrogates } from '../../surrogates/surrogates.js';
import type { AlgorithmOptions, Capabilities, Outcome, PointRequest, Relation } from '../algorithm.js';
import { Machine, type Proposal } from '../machine.js';
import type { Observation } from '../observation.js';
import type { Recall } from '../structure.js';
import { type AutoPart, type Context, PARTS } from './context.js';
import { type Level, LevelChoice } from './related/levels.js';
import type { SavedState, Ticket } from './saved-state.js';
import { Searcher } from './searcher.js';
import { copySurrogates } from './surrogates.js';
import { upgradeVersion1 } from './version-1.js';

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
 * In a study it also learns from sources, and chooses the level of a fidelity.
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

  private readonly real: Searcher;
  /** The sources and coarse levels, in the order in which they were first heard of. */
  private readonly related = new Map<Relation, Searcher>();

  constructor(options: AutoOptions) {
    super(FORMAT, options, RULES);
    const { problem = {} } = this.options;
    checkOptions(`${FORMAT.type}'s problem`, problem, PROBLEM_RULES);
    const domain = problem.domain && createDomain(problem.domain);
    if (domain && domain.axes.length !== this.dimension) {
      const counts = `${domain.axes.length} parameters that vary, and bounds has ${this.dimension} pairs`;
      throw new DowserError('INVALID_OPTION', `Auto: problem.domain has ${counts}. Give a pair for each.`);
    }
    this.real = new Searcher(this.bounds, domain, problem);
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
    return copySurrogates(this.real.schedule.stage.phase, this.context());
  }

  /** @internal */
  expectRelated(x: ArrayLike<number>, relation: Relation): number {
    return this.hold({ x: Array.from(x), relation });
  }

  /** @internal */
  tellPartial(id: number, outcome: Outcome): void {
    const asked = this.pending.get(id);
    if (!asked) return;
    const x = holdNear(toUnitBox(this.bounds, Array.from(outcome.x ?? asked.x)));
    this.searcher(outcome.relation).recordPartial(id, x, outcome);
  }

  /** @internal */
  protected propose(request: PointRequest): Proposal<Ticket> | undefined {
    const ticket = this.choose(request);
    if (!ticket) return undefined;
    const { move, level } = ticket;
    const proposal = { x: fromUnitBox(this.bounds, move.x), ticket, replicate: move.kind === 'replicate' };
    return level === undefined ? proposal : { ...proposal, relation: level };
  }

  /** @internal */
  protected absorb(observation: Observation, asked: Ticket | undefined): void {
    const { relation } = observation;
    // A point that was evaluated at another level is a result from elsewhere there.
    const ticket = asked?.level === relation ? asked : undefined;
    const searcher = this.searcher(relation);
    const previousBest = searcher.history.best;
    const index = searcher.record(observation, this.pending, ticket?.original);
    // A source is never asked for a point, and so has no phases.
    if (typeof relation === 'string') return;
    searcher.schedule.absorb(this.context(relation), {
      index,
      previousBest,
      move: ticket?.move,
      serial: ticket?.serial,
    });
  }

  /** @internal */
  protected override check(x: number[], value: number, outcome?: Outcome): Observation {
    const observation = super.check(x, value, outcome);
    const { objectives, constraints } = this.real.history;
    const counts = { otherValues: objectives - 1, constraints };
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
    const related = [...this.related].map(([relation, searcher]) => [relation, searcher.save()] as const);
    return { ...this.real.save(), ...(related.length > 0 && { related }) };
  }

  /** @internal */
  protected loadState(saved: SavedState, recall?: Recall): void {
    this.real.load(saved, recall);
    for (const [relation, own] of saved.related ?? []) this.searcher(relation).load(own, recall);
  }

  /** The next move, and its level. */
  private choose({ given, level: wanted, funds }: PointRequest): Ticket | undefined {
    const context = this.context(undefined, given);
    const levels = funds === undefined ? [] : this.coarseLevels();
    if (levels.length === 0 || wanted === levels.length) return this.real.propose(context);
    const choice = new LevelChoice(context, levels, funds!);
    for (const coarse of wanted === undefined ? choice.openings : [levels[wanted]]) {
      const { level } = coarse;
      const left = choice.leftToOpen(coarse);
      const remaining = left > 0 ? left : Math.floor(funds! / coarse.cost);
      const ticket = this.searcher(level).propose({ ...this.context(level, given), remaining });
      if (ticket || wanted !== undefined) return ticket && { ...ticket, level };
    }
    const retry = choice.retry();
    if (retry) return this.ticketFor('sample', retry);
    const ticket = this.real.propose(context);
    const cheaper = ticket?.move.kind === 'global' ? choice.substitute(ticket.move.x) : undefined;
    return cheaper ? this.ticketFor('global', cheaper) : ticket;
  }

  /** For a coarse point that the level's own search did not choose. */
  private ticketFor(kind: 'sample' | 'global', { level, x }: { level: number; x: number[] }): Ticket {
    return { serial: this.searcher(level).schedule.serial, move: { kind, x }, level };
  }

  private coarseLevels(): Level[] {
    const costs = relativeCosts((this.options.problem?.domain?.space ?? {}) as SpaceDefinition);
    return costs.slice(0, -1).map((cost, level) => {
      const { guide } = this.related.get(level) ?? {};
      const pending = this.pendingOf(level).map(({ x }) => x);
      return { level, cost, guide, pending, count: (guide?.history.results.length ?? 0) + pending.length };
    });
  }

  /** The pending points of one problem, in [-1, 1]ⁿ. */
  private pendingOf(relation: number | undefined): { x: number[]; move?: Ticket['move'] }[] {
    return [...this.pending.values()]
      .filter((proposal) => proposal.relation === relation)
      .map(({ x, ticket }) => ({ x: ticket?.move.x ?? toUnitBox(this.bounds, x), move: ticket?.move }));
  }

  /** That of the real problem, or of a related one, which may be new. */
  private searcher(relation: Relation | undefined): Searcher {
    if (relation === undefined) return this.real;
    const { problem = {} } = this.options;
    const structure = typeof relation === 'number' ? problem.structure : undefined;
    const found =
      this.related.get(relation) ??
      new Searcher(this.bounds, this.real.space.domain, { ...problem, structure });
    this.related.set(relation, found);
    return found;
  }

  /** `given` is in the caller's coordinates. */
  private context(relation?: number, given?: PointRequest['given']): Context {
    const { random, remaining, bounds } = this;
    const held =
      given &&
      toUnitBox(
        bounds,
        given.map((value) => value ?? NaN),
      );
    const pending = this.pendingOf(relation);
    // A search follows the sources, and the levels below its own.
    const related = [...this.related].filter(
      ([other]) => typeof other === 'string' || other < (relation ?? Infinity),
    );
    return this.searcher(relation).context({
      random,
      remaining,
      pending: pending.map(({ x }) => x),
      pendingGlobal: pending.filter(({ move }) => move?.kind === 'global').length,
      related: related.map(([, { guide }]) => guide),
      given: held?.map((value) => (Number.isNaN(value) ? undefined : value)),
      without: this.options.without,
    });
  }
}
