import { seesMeasurements } from '../algorithms/algorithm.js';
import { messageOf, show } from '../core/errors.js';
import type { SpaceDefinition } from '../space/definition.js';
import { roundCost } from '../space/fidelity.js';
import { spaceOf } from './check-definition.js';
import type { CheckedDefinition } from './definition.js';
import { doubtStudy, doubtUpdate } from './doubts.js';
import { lackingLine } from './effects.js';
import type { Finding } from './finding.js';
import type { Given } from './given.js';
import { Goals } from './goals.js';
import { Ledger } from './ledger.js';
import { type TrialRecord } from './trial-record.js';
import type { FindClass } from './recipe.js';
import type { KeptRevision, Plan } from './revision.js';
import { firstChange, hasOutcome } from './sameness.js';
import { type Candidate, type SavedSearch, Search } from './search.js';
import type { StopReason, StudyStatus, Warning } from './trial.js';

/**
 * Everything that a study knows, and the steps that change it. The steps take checked input and do not throw,
 * so that a caller can record a change first and make it afterwards. Live calls and replay share them.
 */
export class StudyState {
  /** The trials. Each change of the question makes a new one. */
  ledger: Ledger;
  /** The algorithm. */
  readonly search: Search;
  /** Enqueued points, the next first. */
  queue: (readonly number[])[] = [];
  /** The changes of the question, oldest first. */
  revisions: readonly KeptRevision[] = [];
  /** Raised since the study last collected them. */
  readonly warnings: Warning[] = [];

  constructor(
    public definition: CheckedDefinition,
    /** Without it, the algorithm is never run. */
    public findClass?: FindClass,
    formers?: SpaceDefinition,
  ) {
    const Class = findClass?.(definition);
    this.ledger = new Ledger(spaceOf(definition, formers), new Goals(definition));
    this.search = new Search(this, Class);
  }

  /** What is left of the budget. */
  get remaining(): number {
    const { budget = Infinity } = this.definition;
    const left = Math.max(0, budget - this.ledger.spent);
    return this.ledger.space.fidelity ? roundCost(left, budget) : left;
  }

  /** What is left, in real trials. Less than one buys nothing: a coarse result is of no use unless a real one can follow. */
  get funds(): number {
    const realCost = this.ledger.space.fidelity?.costs.at(-1);
    return realCost ? roundCost(this.remaining / realCost) : this.remaining;
  }

  /** Why the study has finished, if it has. */
  get stopReason(): StopReason | undefined {
    return this.brokenRule() ?? (this.ledger.counts.pending === 0 ? this.shortage() : undefined);
  }

  /** Whether an ask can give a trial. */
  get status(): StudyStatus {
    if (this.brokenRule()) return 'finished';
    if (this.shortage()) return this.ledger.counts.pending === 0 ? 'finished' : 'waiting';
    return this.search.idle && this.queue.length === 0 ? 'waiting' : 'ready';
  }

  /** Keeps a warning for the study to collect. */
  warn(code: Warning['code'], message: string): void {
    this.warnings.push(Object.freeze({ code, message }));
  }

  /** Warns if the `params` that a trial was given lie outside the space, or set what is switched off. */
  warnOfParams(record: TrialRecord, params: unknown): void {
    const { ledger } = this;
    const replaced = ledger.space.whySwitchedOff(params, ledger.codes(record));
    if (replaced)
      this.warn('SWITCHED_OFF', `Trial ${record.id} is kept without a value that it was given: ${replaced}.`);
    const isNewSource =
      record.source !== undefined && ledger.records[record.id - 1]?.source !== record.source;
    if (isNewSource && this.search.Class && !seesMeasurements(this.search.Class)) {
      const problem = `The algorithm ${show(this.definition.algorithm.name)} does not learn from sources`;
      this.warn(
        'LIKELY_MISTAKE',
        `${problem}, so ${show(record.source)} is kept but guides nothing. Use "auto".`,
      );
    }
    const why = record.source === undefined && ledger.space.whyOutside(ledger.codes(record));
    if (!why) return;
    const informs = ledger.isAtConstants(record) ? 'the search' : 'predictions';
    this.warn('OUTSIDE_SPACE', `Trial ${record.id} informs ${informs} but cannot be the best: ${why}.`);
  }

  /** Builds the algorithm of a new study, which checks its options, and warns of what is unlikely to work. */
  begin(): void {
    this.search.start();
    for (const { code, message } of this.doubts()) this.warn(code, message);
  }

  /** Takes up a saved algorithm, or says that it will be rebuilt. */
  resume(saved: SavedSearch): void {
    try {
      this.search.load(saved);
    } catch (error) {
      this.abandonSearch(`its saved state cannot be used (${messageOf(error)})`);
    }
  }

  /** Drops the algorithm, with a warning that says `why`. */
  abandonSearch(why: string): void {
    this.search.drop();
    this.warn(
      'ALGORITHM_REBUILT',
      `The algorithm is rebuilt from the trials, since ${why}. Every trial is kept.`,
    );
  }

  /** The first enqueued point that has the given settings. The others keep their places. */
  enqueued(given?: Given): readonly number[] | undefined {
    return given ? this.queue.find((codes) => given.fits(codes)) : this.queue[0];
  }

  /** Starts the trial of the point that `enqueued` gives, if there is one, or else of the algorithm's. */
  open({ codes, ticket }: Candidate, at: number, given?: Given): TrialRecord {
    const enqueued = this.enqueued(given);
    if (enqueued) this.queue.splice(this.queue.indexOf(enqueued), 1);
    const record = this.ledger.open(codes, 'asked', at);
    this.search.opened(record, ticket);
    return record;
  }

  /** Records a result from elsewhere. */
  add(codes: readonly number[], finding: Finding, at: number): TrialRecord {
    const record = this.ledger.open(codes, 'added', undefined, finding.source);
    if (finding.partial) {
      this.ledger.note(record, finding);
      this.search.opened(record, undefined);
    } else this.finish(record, finding, at);
    return record;
  }

  /** Gives a trial its result, or what there is of it so far. Replacing one makes the algorithm forget it. */
  finish(record: TrialRecord, finding: Finding, at: number): void {
    if (finding.partial) {
      this.ledger.note(record, finding);
      return this.search.progressed(record);
    }
    const isFirst = record.state === 'pending';
    if (!isFirst && !this.teachesTheSame(record, finding)) this.search.drop();
    this.ledger.finish(record, finding, at);
    if (isFirst) this.search.finished(record);
  }

  /** Withdraws a trial, and makes the algorithm forget it. */
  retract(record: TrialRecord): void {
    this.search.drop();
    this.ledger.retract(record);
  }

  /** Makes a trial pending again, as it was asked for, and makes the algorithm forget its result. */
  reopen(record: TrialRecord): void {
    this.ledger.reopen(record);
    this.search.drop();
  }

  /** Applies what `planUpdate` gave. A change of the question drops the algorithm, and enqueued points that it excludes. */
  update({ definition, question }: Plan): void {
    const [old, known] = [this.definition, question ? this.doubts().map(({ message }) => message) : []];
    this.definition = definition;
    this.search.idle = undefined;
    if (!question) return;
    const lacked = lackingLine(this.ledger);
    this.search.drop();
    [this.ledger, this.queue, this.search.Class] = [question.ledger, question.queue, question.Class];
    this.revisions = [...this.revisions, question.revision];
    for (const why of question.unqueued) this.warn('OUTSIDE_SPACE', `An enqueued point is dropped: ${why}.`);
    const lacks = lackingLine(this.ledger);
    if (lacks && lacks !== lacked) this.warn('METRIC_LACKING', lacks);
    for (const { code, message } of this.doubts()) if (!known.includes(message)) this.warn(code, message);
    for (const doubt of doubtUpdate(old, definition)) this.warn('LIKELY_MISTAKE', doubt);
  }

  private doubts(): Warning[] {
    return [...doubtStudy(this.definition, this.ledger, this.search.Class)];
  }

  /** Whether the algorithm would hear the same. Some learn from what a failed trial did measure. */
  private teachesTheSame(record: TrialRecord, finding: Finding): boolean {
    const { ledger, search } = this;
    if (!hasOutcome(ledger, record, finding)) return false;
    return !seesMeasurements(search.Class) || firstChange(record, finding, ledger.goals.needed) === undefined;
  }

  /** The stop rule that has been met, if any. */
  private brokenRule(): StopReason | undefined {
    const { target, stall, deadline } = this.definition.stop;
    const { ledger } = this;
    if (target !== undefined) {
      const { best } = ledger.standings;
      if (best && ledger.goals.cost(best.metrics!) <= ledger.goals.signs[0] * target) return 'target';
    }
    if (stall !== undefined && ledger.standings.stalled >= stall) return 'stall';
    return deadline !== undefined && Date.now() >= Date.parse(deadline) ? 'deadline' : undefined;
  }

  /** Why no result could bring another suggestion. A noisy study may go on with replicates. */
  private shortage(): StopReason | undefined {
    if (this.funds < 1) return 'budget';
    if (this.queue.length > 0) return undefined;
    const { idle } = this.search;
    if (this.ledger.isExhausted && !this.ledger.goals.isNoisy) return 'exhausted';
    return idle === 'waiting' ? undefined : idle;
  }
}
