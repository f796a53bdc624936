import {
  type Algorithm,
  type AlgorithmClass,
  type Point,
  seesMeasurements,
} from '../algorithms/algorithm.js';
import { DowserError, messageOf } from '../core/errors.js';
import { Random } from '../math/random.js';
import type { Surrogates } from '../surrogates/surrogates.js';
import type { CheckedDefinition } from './definition.js';
import { firstGuess } from './first-guess.js';
import type { Given } from './given.js';
import type { Ledger } from './ledger.js';
import type { TrialRecord } from './trial-record.js';
import { algorithmOptions, askAlgorithm, construct } from './recipe.js';
import { hold, Reporter } from './reporter.js';
import {
  copyAlgorithm,
  copySurrogates,
  surrogatesOf,
  type Idle,
  loadAlgorithm,
  saveAlgorithm,
  type SavedSearch,
} from './saved-search.js';
import { type Batch, chooseShared, settingsKey } from './shared.js';
import { needsStandIn, standIns } from './stand-ins.js';
import type { Warning } from './trial.js';

/** How many known points in a row an algorithm may give before the study picks an untried one itself. */
const MAX_REPEATS = 100;
/** An algorithm that knows the grids should give none, and each of its asks is dear. */
const MAX_INFORMED_REPEATS = 3;

/**
 * An algorithm offers points for the settings that a batch shares: `perTrial` for each in the batch, since it may have
 * to use up some settings with too little room before it turns to the next best; but only so many different `settings`.
 */
const SHARED_OFFERS = { perTrial: 4, settings: 8 };

export type { Idle, SavedSearch };

/** The next point, with the algorithm's id for it if it is the algorithm's own. */
export interface Candidate {
  /** The point. */
  readonly codes: readonly number[];
  /** The algorithm's id for it. */
  readonly ticket?: number;
}

/** What a search needs of its study. */
export interface Setting {
  /** As it now stands. */
  readonly definition: CheckedDefinition;
  /** The trials. */
  readonly ledger: Ledger;
  /** What is left of the budget, in real trials. */
  readonly funds: number;
  /** Raises a warning. */
  warn(code: Warning['code'], message: string): void;
}

/**
 * Drives an algorithm for a study: turns its points into allowed, untried parameters, and trials into results.
 * The algorithm is disposable. Whenever history changes under it, it is dropped, and built anew from the trials
 * at the next ask. It never hears of a trial made at a dropped level or another value of a constant, which it would
 * take for one made elsewhere. Only one that can tell them apart hears of sources, and of stand-ins for those trials.
 */
export class Search {
  /** Why the last ask gave no point, until something changes that. */
  idle?: Idle;
  private machine?: Algorithm;
  /** How many points the machine has given, and the budget that it believes it has. */
  private asks = 0;
  private budget?: number;

  /** Without a class, it only keeps track: that serves readers. */
  constructor(
    private readonly setting: Setting,
    public Class?: AlgorithmClass,
  ) {}

  private get ledger(): Ledger {
    return this.setting.ledger;
  }

  private get reporter(): Reporter {
    return new Reporter(this.ledger, this.Class);
  }

  /** Builds the algorithm from the trials, unless it is there already or nothing can vary. */
  start(): Algorithm | undefined {
    const { Class, ledger } = this;
    if (this.machine || !Class || ledger.space.axes.length === 0) return this.machine;
    this.budget = this.startingBudget();
    this.machine = this.build(Class);
    for (const record of ledger.finished()) this.reporter.report(this.machine, record);
    for (const record of ledger.pending()) this.reporter.expect(this.machine, record);
    return this.machine;
  }

  /** Copies of the algorithm's models. A dropped algorithm is built aside, so that reading changes nothing. */
  get surrogates(): Surrogates {
    const { Class, machine, ledger } = this;
    if (!Class || ledger.space.axes.length === 0) return {};
    if (machine) return copySurrogates(Class, machine, ledger);
    return surrogatesOf(this.buildAside(Class));
  }

  /** Forgets the algorithm. */
  drop(): void {
    this.machine = undefined;
    this.idle = undefined;
    this.asks = 0;
    this.budget = undefined;
    for (const record of this.ledger.pending()) record.tickets = undefined;
  }

  /** The next point to try, or why there is none. With `given`, that is only ever 'exhausted', and nothing has changed. */
  propose(given?: Given): Candidate | Idle {
    const { ledger } = this;
    const points = given?.points ?? ledger.space.domain;
    const untried = (): number[] | undefined => {
      const isNew = (codes: number[]): boolean => !ledger.findAt(this.atLevel(codes, given?.level));
      const codes = points.findNew(this.random('untried'), isNew);
      return codes && this.atLevel(codes, given?.level);
    };
    const mayRepeat = (): number[] | undefined =>
      ledger.goals.isNoisy
        ? this.atLevel(points.codesAt(points.sample(this.random('repeated'))), given?.level)
        : undefined;
    const reserve = given && (untried() ?? mayRepeat());
    if (given && !reserve) return 'exhausted';
    let machine = this.start();
    const isInformed = this.Class?.supports?.problem;
    const guess = machine && isInformed && !given ? firstGuess(this.setting.definition, ledger) : undefined;
    if (guess) return { codes: guess };
    const allowance = isInformed ? MAX_INFORMED_REPEATS : MAX_REPEATS + this.retreads;
    for (let repeats = 0; machine && repeats < allowance; repeats++) {
      const point = this.ask(machine, given);
      if (!point) {
        if (given) break;
        if (ledger.counts.pending > 0) return 'waiting';
        if (isInformed) break;
        if (this.asks < (this.budget ?? Infinity)) return 'algorithm';
        // It has spent a budget that cannot be changed.
        this.drop();
        machine = this.start();
        continue;
      }
      const x = points.isRestricted ? points.repair(point.x) : point.x;
      if (!x) {
        machine.tell(point.id, NaN);
        continue;
      }
      const codes = this.atLevel(points.codesAt(x), point.level);
      const known = point.replicate ? undefined : ledger.findAt(codes);
      if (!known) return { codes, ticket: point.id };
      if (known.state === 'pending') hold(known, point.id);
      else if (!ledger.isAtConstants(known)) machine.tell(point.id, NaN);
      else machine.tell(point.id, this.ledger.cost(known), this.reporter.outcome(known));
    }
    const codes = reserve ?? untried();
    return codes ? { codes } : 'exhausted';
  }

  /** The settings for a batch: those of an enqueued point, or of one that a copy of the algorithm would try next. */
  share(batch: Batch): Given | undefined {
    return chooseShared(this.ledger, batch, this.offers(batch), this.random('shared'));
  }

  /** Notes a new pending trial. */
  opened(record: TrialRecord, ticket: number | undefined): void {
    if (ticket === undefined) this.guard('expect', record);
    else hold(record, ticket);
  }

  /** Passes on what is known so far of a pending trial. */
  progressed(record: TrialRecord): void {
    if (record.tickets && !this.ledger.isAtConstants(record)) this.drop();
    else this.guard('reportPart', record);
  }

  /** Passes on the first result of a trial. */
  finished(record: TrialRecord): void {
    if (this.idle !== 'exhausted' || this.ledger.goals.isNoisy) this.idle = undefined;
    const isPlain = record.tickets
      ? this.reporter.isHeard(record)
      : !(seesMeasurements(this.Class) && needsStandIn(this.ledger, record));
    if (isPlain) return this.guard('report', record);
    // An algorithm cannot take back its question, nor its stand-ins, so it starts again.
    record.tickets = undefined;
    this.drop();
  }

  /** The search as JSON. */
  save(): SavedSearch {
    const { idle, asks, budget, machine } = this;
    const tickets = this.ledger.pending().flatMap(({ id, tickets: own }) => (own ? [[id, ...own]] : []));
    const saved: SavedSearch = { asks, tickets };
    if (idle) saved.idle = idle;
    if (budget !== undefined) saved.budget = budget;
    if (machine) saved.state = saveAlgorithm(this.Class!, machine, this.ledger);
    return saved;
  }

  /** Takes back what `save` gave. Throws, with the algorithm dropped, if its state cannot be used. */
  load({ idle, asks, budget, tickets, state }: SavedSearch): void {
    this.drop();
    if (state === undefined && asks > 0) throw new DowserError('DAMAGED_DATA', 'it is missing');
    if (state !== undefined && this.Class) {
      const { records } = this.ledger;
      if (tickets.some(([id]) => records[id]?.state !== 'pending')) {
        throw new DowserError('DAMAGED_DATA', 'it waits for a trial that is not pending');
      }
      this.machine = loadAlgorithm(this.Class, state, this.ledger);
      for (const [id, ...own] of tickets) records[id].tickets = own;
      [this.asks, this.budget] = [asks, budget];
    }
    this.idle = idle;
  }

  private *offers({ count, shared, given, queue }: Batch): Generator<readonly number[]> {
    const { Class, ledger, machine } = this;
    const points = given?.points ?? ledger.space.domain;
    yield* queue.filter((codes) => given?.fits(codes) ?? true);
    if (!Class || ledger.space.axes.length === 0) return yield points.codesAt([]);
    const copy = machine ? copyAlgorithm(Class, machine, ledger) : this.buildAside(Class);
    if (machine) copy.setBudget?.(this.wantedBudget());
    else for (const record of ledger.pending()) this.reporter.announce(copy, record);
    const seen = new Set<string>();
    for (let offers = 0; offers < SHARED_OFFERS.perTrial * count; offers++) {
      const point = askAlgorithm(copy, this.setting, given);
      const x = point && points.repair(point.x);
      const codes = this.atLevel(
        points.codesAt(x ?? points.sample(this.random(`offer ${offers}`))),
        point?.level,
      );
      yield codes;
      if (seen.add(settingsKey(shared, codes)).size === SHARED_OFFERS.settings) return;
    }
  }

  /** An algorithm that knows the finished trials, and is not the study's. */
  private buildAside(Class: AlgorithmClass): Algorithm {
    const aside = this.build(Class);
    for (const record of this.ledger.finished()) this.reporter.add(aside, record);
    return aside;
  }

  private build(Class: AlgorithmClass): Algorithm {
    const { definition, ledger } = this.setting;
    // With the first seed again, it would start by repeating itself.
    const seed = ledger.records.length === 0 ? definition.seed : this.random('restart').seed();
    const machine = construct(
      Class,
      algorithmOptions(Class, definition, ledger, { seed, budget: this.startingBudget() }),
    );
    if (seesMeasurements(Class))
      for (const { x, value, outcome } of standIns(definition, ledger)) machine.add?.(x, value, outcome);
    return machine;
  }

  private startingBudget(): number | undefined {
    const wanted = this.wantedBudget();
    return wanted === undefined ? undefined : wanted + this.retreads;
  }

  private ask(machine: Algorithm, given: Given | undefined): Point | undefined {
    const wanted = this.wantedBudget();
    if (wanted !== this.budget && machine.setBudget) machine.setBudget((this.budget = wanted));
    const point = askAlgorithm(machine, this.setting, given);
    if (point) this.asks++;
    return point;
  }

  /** A class that cannot be told of old results may walk through them all again when it is rebuilt. */
  private get retreads(): number {
    return (this.Class?.prototype as Algorithm | undefined)?.add ? 0 : this.ledger.records.length;
  }

  /** Repeats cost the machine an ask and the study nothing; enqueued trials the other way round. */
  private wantedBudget(): number | undefined {
    const { funds } = this.setting;
    return funds === Infinity ? undefined : this.asks + Math.floor(funds);
  }

  private atLevel(codes: number[], level: number | undefined): number[] {
    return level === undefined ? codes : this.ledger.space.fidelity!.at(codes, level);
  }

  private random(purpose: string): Random {
    const { definition, ledger } = this.setting;
    return new Random(`${definition.seed} ${purpose} ${ledger.records.length}`);
  }

  /** The trial is recorded by now, so an algorithm that throws must not undo the call. */
  private guard(step: 'expect' | 'reportPart' | 'report', record: TrialRecord): void {
    try {
      if (this.machine) this.reporter[step](this.machine, record);
    } catch (error) {
      this.drop();
      this.setting.warn(
        'ALGORITHM_REBUILT',
        `The algorithm threw on trial ${record.id} (${messageOf(error)}). The trial is kept, and the algorithm will be rebuilt from the trials.`,
      );
    }
  }
}
