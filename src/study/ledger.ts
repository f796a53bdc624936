import type { Relation } from '../algorithms/algorithm.js';
import { DowserError, show } from '../core/errors.js';
import { roundCost } from '../space/fidelity.js';
import type { Space } from '../space/space.js';
import { lackingInputs, scopeAt, whyUnusable, withDerived } from './derived-values.js';
import type { Finding } from './finding.js';
import type { Goals } from './goals.js';
import { PointTable, sameCodes } from '../space/point-table.js';
import { coarseLevelOf, costAtLevel } from './levels.js';
import { countValues } from './series.js';
import { Standings } from './standings.js';
import { TrialRecord } from './trial-record.js';
import { describeTrial } from './trial-view.js';
import type { Trial, TrialState } from './trial.js';

/** The most trials in one study. */
export const MAX_TRIALS = 2_000_000;
/** Trials times parameters. */
export const MAX_VALUES = 100_000_000;

const isCharged = ({ origin, state, source }: TrialRecord): boolean =>
  origin === 'asked' && state !== 'retracted' && source === undefined;

/** Every trial of a study, and what follows from the trials alone. */
export class Ledger {
  /** The trials, by id. */
  readonly records: TrialRecord[] = [];
  /** How many are in each state. */
  readonly counts: Record<TrialState, number> = { pending: 0, complete: 0, failed: 0, retracted: 0 };
  /** How many trials count against the budget. */
  charged = 0;
  /** How many values the series of all trials hold. */
  seriesValues = 0;
  /** The place of the next result in the order in which they come. */
  nextSequence = 0;
  /** The id of the first trial to be made under the present question. */
  firstOfQuestion = 0;
  private readonly points: PointTable;
  // These two are kept up trial by trial, dropped when history is rewritten, and worked out again on demand.
  private ranked?: Standings;
  private distinct?: number;

  constructor(
    readonly space: Space,
    readonly goals: Goals,
  ) {
    this.points = new PointTable(space.parameters.length);
  }

  /** The trial with this id, or UNKNOWN_TRIAL. */
  get(id: unknown): TrialRecord {
    const record = Number.isInteger(id) ? this.records[id as number] : undefined;
    if (record) return record;
    const { length } = this.records;
    const remedy = length > 0 ? `Give a whole number from 0 to ${length - 1}.` : 'Ask for one first.';
    throw new DowserError('UNKNOWN_TRIAL', `There is no trial with id ${show(id)}. ${remedy}`);
  }

  /** Where a trial was evaluated. It is a view of the table: do not change it. */
  codes(record: TrialRecord): Float64Array {
    return this.points.at(record.row);
  }

  /** Where a trial was asked for. */
  suggestedCodes(record: TrialRecord): Float64Array {
    return this.points.at(record.suggestedRow);
  }

  /** Where a trial lies for the algorithm. */
  coordinates(record: TrialRecord): number[] {
    return this.space.coordinates(this.codes(record));
  }

  /** What the trials take of the budget: one each, or with a fidelity their costs. */
  get spent(): number {
    const { fidelity } = this.space;
    if (!fidelity) return this.charged;
    const counts: number[] = [];
    for (const record of this.records.filter(isCharged)) {
      const level = fidelity.levelOf(this.codes(record));
      counts[level] = (counts[level] ?? 0) + 1;
    }
    return roundCost(counts.reduce((sum, count, level) => sum + costAtLevel(this.space, level) * count, 0));
  }

  /** A trial's source, or else its coarse level: by name if that has been dropped. Undefined for a result of the real problem. */
  relationOf(record: TrialRecord): Relation | undefined {
    return record.source ?? coarseLevelOf(this.space, this.codes(record), record.shelved?.params);
  }

  /** Whether a trial is of this problem, at its last level. Only such a trial can be the best. */
  isReal(record: TrialRecord): boolean {
    return this.relationOf(record) === undefined;
  }

  /** Whether a trial is real, and has a place in coordinates. */
  isMapped(record: TrialRecord): boolean {
    return this.isReal(record) && this.isAtConstants(record);
  }

  /** Whether a trial was made at the present value of each constant, and at no dropped level. Only such a trial has a place in coordinates. */
  isAtConstants(record: TrialRecord): boolean {
    return this.space.isAtConstants(this.codes(record));
  }

  /** Whether a trial that is not retracted was made at another value of a constant. */
  get hasTrialsOffConstants(): boolean {
    const { constants, parameters } = this.space;
    if (constants.length === 0 && !parameters.some(({ hasStrays }) => hasStrays)) return false;
    return this.records.some((record) => record.state !== 'retracted' && !this.isAtConstants(record));
  }

  /** A trial's first objective, to be minimized, or NaN if it has none. */
  cost(record: TrialRecord): number {
    return record.state === 'complete' ? this.goals.cost(record.metrics!) : NaN;
  }

  /** The latest trial, not retracted, of a source or lacking a metric, that was asked for or evaluated at this point. */
  findAt(codes: ArrayLike<number>): TrialRecord | undefined {
    const id = this.points.find(codes, this.isLive);
    return id === undefined ? undefined : this.records[id];
  }

  /** Throws if one more trial would be past the limits. */
  checkRoom(): void {
    const most = Math.min(MAX_TRIALS, Math.floor(MAX_VALUES / this.space.parameters.length));
    if (this.records.length < most) return;
    throw new DowserError(
      'LIMIT_EXCEEDED',
      `A study of this many parameters holds at most ${most} trials. Start another, or use the algorithm alone.`,
    );
  }

  /** Starts a pending trial. */
  open(codes: ArrayLike<number>, origin: Trial['origin'], askedAt?: number, source?: string): TrialRecord {
    const id = this.records.length;
    if (source !== undefined) this.distinct = undefined;
    const record = new TrialRecord(id, origin, this.store(codes, id), askedAt);
    record.source = source;
    this.records.push(record);
    this.counts.pending++;
    if (isCharged(record)) this.charged++;
    return record;
  }

  /** Gives a trial what has been reported of it, and works out the derived metrics. Its state stays as it is. */
  note(record: TrialRecord, finding: Finding): void {
    const { codes, metrics, series } = finding;
    if (codes && !sameCodes(codes, this.codes(record))) {
      if (record.row !== record.suggestedRow) this.distinct = undefined;
      record.row = sameCodes(codes, this.suggestedCodes(record))
        ? record.suggestedRow
        : this.store(codes, record.id);
      this.unshelve(record);
    }
    this.seriesValues += countValues(series) - countValues(record.series);
    record.reported = metrics ?? (series && {});
    record.series = series;
    record.metrics =
      record.reported && this.goals.derived.length > 0
        ? withDerived(this.goals, finding, scopeAt(this.space, this.codes(record)))
        : record.reported;
    record.standardErrors = finding.standardErrors;
    record.notes = finding.notes ?? record.notes;
    record.view = undefined;
  }

  /** Gives a trial its result, or a new one. */
  finish(record: TrialRecord, finding: Finding, at: number | undefined, sequence = record.sequence): void {
    if (record.state !== 'pending') this.forgetDerived();
    this.note(record, finding);
    const lacks = finding.reason === undefined ? lackingInputs(this.goals, finding) : [];
    record.reason = finding.reason ?? whyUnusable(this.goals, record.metrics!, finding, lacks);
    record.lacks = lacks.length > 0 && record.reason === undefined ? Object.freeze(lacks) : undefined;
    if (record.lacks) this.distinct = undefined;
    record.carried = record.carried?.assumed && { assumed: record.carried.assumed };
    record.failsByFormula = record.reason !== finding.reason;
    record.finishedAt ??= at;
    record.sequence = sequence ?? this.nextSequence;
    this.nextSequence = Math.max(this.nextSequence, record.sequence + 1);
    this.move(record, record.reason === undefined ? 'complete' : 'failed');
    if (this.isReal(record)) this.ranked?.enter(record);
  }

  /** Withdraws a trial. */
  retract(record: TrialRecord): void {
    this.move(record, 'retracted');
    this.forgetDerived();
  }

  /** Makes a trial pending again, with nothing that it was told. */
  reopen(record: TrialRecord): void {
    this.note(record, { codes: [...this.suggestedCodes(record)] });
    record.reason = record.notes = record.finishedAt = record.sequence = record.lacks = undefined;
    record.carried = record.carried?.assumed && { assumed: record.carried.assumed };
    record.failsByFormula = false;
    this.move(record, 'pending');
    this.forgetDerived();
  }

  /** Oldest first. They are sought from the end, where they nearly always are. */
  pending(): TrialRecord[] {
    const found: TrialRecord[] = [];
    for (let id = this.records.length - 1; found.length < this.counts.pending; id--) {
      if (this.records[id].state === 'pending') found.push(this.records[id]);
    }
    return found.reverse();
  }

  /** The complete and failed trials, in the order in which their results came. */
  finished(): TrialRecord[] {
    return this.records
      .filter(({ state }) => state === 'complete' || state === 'failed')
      .sort((a, b) => a.sequence! - b.sequence!);
  }

  /** The best trial and the front. */
  get standings(): Standings {
    if (this.ranked) return this.ranked;
    this.ranked = new Standings(this.goals, this.firstOfQuestion);
    for (const record of this.finished()) if (this.isReal(record)) this.ranked.enter(record);
    return this.ranked;
  }

  /** Whether every point that could be suggested has a trial. */
  get isExhausted(): boolean {
    const { size } = this.space;
    if (2 * this.records.length < size) return false;
    if (this.distinct === undefined) {
      const live = this.records.filter((record) => this.occupies(record));
      const points = live.flatMap((record) => [this.codes(record), this.suggestedCodes(record)]);
      this.distinct = new Set(points.filter((codes) => this.isOffered(codes)).map(String)).size;
    }
    return this.distinct >= size;
  }

  /** What `describe` gives, kept until the trial changes. */
  view(record: TrialRecord): Trial {
    return (record.view ??= this.describe(record));
  }

  /** A frozen picture of a trial. */
  describe(record: TrialRecord): Trial {
    const hasMoved = record.row !== record.suggestedRow;
    return describeTrial(
      this,
      record,
      this.codes(record),
      hasMoved ? this.suggestedCodes(record) : undefined,
    );
  }

  private readonly isLive = (id: number, row: number): boolean => {
    const record = this.records[id];
    return this.occupies(record) && (row === record.row || row === record.suggestedRow);
  };

  /** Whether a trial answers for its point, so that the search need not go there again. */
  private occupies(record: TrialRecord): boolean {
    return record.state !== 'retracted' && !record.lacks && typeof this.relationOf(record) !== 'string';
  }

  /** A parameter that is switched on again by a trial's new settings has the value that these give it. */
  private unshelve(record: TrialRecord): void {
    const { shelved } = record;
    if (!shelved?.params) return;
    const off = this.space.switchedOff(this.codes(record));
    const on = this.space.parameters.flatMap(({ name }, i) => (off.includes(i) ? [] : name));
    const kept = Object.entries(shelved.params).filter(([name]) => !on.includes(name));
    record.shelved = { ...shelved, params: kept.length > 0 ? Object.fromEntries(kept) : undefined };
  }

  private isOffered(codes: ArrayLike<number>): boolean {
    const { fidelity } = this.space;
    return fidelity?.levelOf(codes) === fidelity?.real && this.space.whyNotOffered(codes) === undefined;
  }

  private store(codes: ArrayLike<number>, id: number): number {
    if (this.distinct !== undefined && !this.findAt(codes) && this.isOffered(codes)) this.distinct++;
    return this.points.push(codes, id);
  }

  private move(record: TrialRecord, state: TrialState): void {
    this.charged -= Number(isCharged(record));
    this.counts[record.state]--;
    this.counts[state]++;
    record.state = state;
    this.charged += Number(isCharged(record));
    this.judge(record);
  }

  private judge(record: TrialRecord): void {
    record.view = undefined;
    record.feasible =
      record.state === 'complete' &&
      !record.lacks &&
      this.goals.meetsConstraints(record.metrics!) &&
      this.space.whyOutside(this.codes(record)) === undefined;
  }

  private forgetDerived(): void {
    this.ranked = undefined;
    this.distinct = undefined;
  }
}
