import type { Observable } from 'rxjs';
import { DowserError } from '../core/errors.js';
import type { Params, SpaceDefinition } from '../space/definition.js';
import { readAsk, readAskMany } from './ask-options.js';
import { type Change, saveFinding, updateChange } from './change.js';
import { completeDefinition, plainCopy } from './check-definition.js';
import { loadStudy, rememberStudy } from './checkpoint.js';
import type {
  AskManyOptions,
  AskOptions,
  StudyDefinition,
  StudyOptions,
  StudyUpdate,
  UpdateOptions,
} from './definition.js';
import { ResultDoubts } from './doubts.js';
import { failure, type Finding } from './finding.js';
import type { Given } from './given.js';
import { Intake } from './intake.js';
import { isPromise } from './kinds.js';
import type { GivenDefinition, Infer, Reported } from './inference.js';
import type { MetricNames } from './names.js';
import { Outbox } from './outbox.js';
import type { Recorder } from './recorder.js';
import type { TrialRecord } from './trial-record.js';
import { findAlgorithm } from './recipe.js';
import { planUpdate } from './revision.js';
import type { Candidate, Idle } from './search.js';
import { StudyState } from './state.js';
import { StudyView } from './study-view.js';
import type { Details, StudyEvent, Suggestion, Trial } from './trial.js';

type TrialEvent = Extract<StudyEvent, { trial: unknown }>['type'];

/**
 * An optimization campaign: ask it for parameters, evaluate them however and whenever you like, and tell it the
 * results in any order. A call that throws changes nothing.
 */
export class Study<P = Params, M = string> extends StudyView<P, M> {
  private readonly outbox = new Outbox(this.raised);
  /** What a running batch holds back. */
  private held?: { changes: Change[]; events: StudyEvent<unknown>[]; size: { seriesBytes: number } };
  private readonly doubts = new ResultDoubts(() => this.state);
  /** @internal */
  protected recorder?: Recorder;

  /** @internal */
  protected constructor(state: StudyState, recorder?: Recorder) {
    super(state);
    this.recorder = recorder;
  }

  /** Starts a study. The type of its `params` and the names of its metrics are inferred from the definition. */
  static create<const S extends SpaceDefinition, D = StudyDefinition, Options = never>(
    definition: GivenDefinition<S, D, Options>,
    options?: StudyOptions | Infer<Options, StudyOptions>,
  ): Study<Params<S>, MetricNames<D>> {
    const completed = completeDefinition(definition);
    const state = new StudyState(completed, (one) => findAlgorithm(one, options));
    state.begin();
    return new Study(state);
  }

  /** Continues from what `toJSON` gave. An algorithm whose state cannot be used is rebuilt, with a warning. */
  static fromJSON<P = Params, M = string>(checkpoint: unknown, options?: StudyOptions): Study<P, M> {
    return new Study(loadStudy(checkpoint, (definition) => findAlgorithm(definition, options)));
  }

  /** Every change from now on, after it is made, and every warning, earlier ones included. */
  get events(): Observable<StudyEvent<P>> {
    return this.outbox.events as Observable<StudyEvent<P>>;
  }

  /**
   * The next parameters to evaluate that have the `given` settings exactly. If all such have been tried, it warns and
   * gives undefined, and the study goes on. An enqueued point with other settings waits for a later call.
   */
  ask(options?: AskOptions<P>): Suggestion<P> | undefined;
  /** The next parameters to evaluate, or undefined: `status` then says why. */
  ask(): Suggestion<P> | undefined;
  ask(...inputs: unknown[]): Suggestion<P> | undefined {
    return this.suggest(readAsk(this.state, inputs));
  }

  /**
   * Up to `count` suggestions, as one step. There are fewer if the budget or the untried points run out, or if the
   * algorithm must wait. The `shared` settings are chosen to leave room for all of them, where any do.
   */
  askMany(count: number, options: AskManyOptions<P> = {}): Suggestion<P>[] {
    const { state } = this;
    const wanted = readAskMany(state, count, options);
    if (wanted.count === 0 || state.status !== 'ready') return [];
    return this.batch(() => {
      // Where nothing is left to share, the first ask finds that too.
      const given = (wanted.shared.length > 0 ? state.search.share(wanted) : undefined) ?? wanted.given;
      const batch: Suggestion<P>[] = [];
      for (let next; batch.length < wanted.count && (next = this.suggest(given));) batch.push(next);
      return batch;
    });
  }

  /**
   * Gives a pending trial its result. Telling the same again changes nothing; a different one throws. With `partial`,
   * the trial keeps what it is told and stays pending until it has all that the objectives and constraints rest on.
   */
  tell<R>(id: number, result: Reported<R, M>, details?: Details<P>): void {
    const record = this.state.ledger.get(id);
    this.finish('tell', record, this.intake.told(record, result, details), details, result);
  }

  /** Marks a pending trial as failed. It counts against the budget, and the search learns from it. */
  fail(id: number, reason?: unknown, details?: Details<P>): void {
    const record = this.state.ledger.get(id);
    this.finish('tell', record, this.intake.failed(record, failure(reason), details), details);
  }

  /**
   * Replaces the result of a trial, whatever its state: a correction, or the late result of one that timed out.
   * Its notes and its parameters as set are kept unless `details` gives new ones. With `partial`, so is every metric
   * that `result` does not name.
   */
  amend<R>(id: number, result: Reported<R, M>, details?: Details<P>): void {
    const record = this.state.ledger.get(id);
    this.finish('amend', record, this.intake.amended(record, result, details), details, result);
  }

  /** Records a result from elsewhere, at no cost to the budget. It may lie off the steps or outside the ranges. */
  add<R>(params: P, result: Reported<R, M>, details?: Details<P>): Trial<P> {
    const { state } = this;
    const { ledger } = state;
    ledger.checkRoom();
    const given = ledger.space.read(params);
    const finding = this.intake.added(given, result, details);
    const [codes, at] = [finding.codes ?? given, Date.now()];
    if (this.recorder)
      this.write({ type: 'add', id: ledger.records.length, at, ...saveFinding(ledger, finding, codes) });
    const record = state.add(codes, finding, at);
    state.warnOfParams(record, { ...params, ...details?.params });
    this.doubts.check(record, result, true);
    this.announce('added', record);
    return this.view(record);
  }

  /** Makes a coming `ask` give these parameters: a baseline, a guess or a replicate. */
  enqueue(params: P): void {
    const { space } = this.state.ledger;
    const codes = space.read(params);
    const why = space.whySwitchedOff(params, codes) ?? space.whyNotOffered(codes);
    if (why) {
      throw new DowserError(
        'INVALID_PARAMS',
        `These parameters cannot be suggested: ${why}. Change them, or the space.`,
      );
    }
    this.write({ type: 'enqueue', params: space.params(codes) });
    this.state.queue.push(codes);
    this.publish({ type: 'enqueued', params: space.params(codes) });
  }

  /** Withdraws a trial: `best` and the search forget it, and it no longer counts against the budget. */
  retract(id: number): void {
    const record = this.state.ledger.get(id);
    if (record.state === 'retracted') return;
    this.write({ type: 'retract', id, at: Date.now() });
    this.state.retract(record);
    this.announce('retracted', record);
  }

  /** @internal Takes back all that a trial was told, or its retraction: it is pending again, under its id. */
  reopen(id: number): void {
    const record = this.state.ledger.get(id);
    this.write({ type: 'reopen', id, at: Date.now() });
    this.state.reopen(record);
    this.announce('amended', record);
  }

  /** Like `update` alone, and in the same step makes the trials so far a `source`. */
  update(update: StudyUpdate, options?: UpdateOptions): void;
  /**
   * Changes anything in the definition but its seed. Every trial is kept and judged anew. `preview` says beforehand
   * what would follow, and `revisions` afterwards what did.
   */
  update(update: StudyUpdate): void;
  update(update: StudyUpdate, given?: UpdateOptions): void {
    // As a callback of `forEach`, it is passed an index.
    const options = given === undefined || typeof given === 'number' ? {} : given;
    const changes = plainCopy(update);
    const plan = planUpdate(this.state, changes, options, Date.now());
    if (!plan) return;
    this.write(updateChange(changes, plan, options));
    const waiting = this.state.ledger.pending();
    this.state.update(plan);
    const ended = waiting
      .map(({ id }) => this.state.ledger.get(id))
      .filter(({ state }) => state !== 'pending');
    this.publish({ type: 'updated' });
    for (const record of ended) this.announce(record.state === 'complete' ? 'completed' : 'failed', record);
  }

  /**
   * Makes the calls in `change` one step, also across a crash: if it throws, all of them are undone. It must be
   * synchronous. Their events follow at the end. A batch starts by copying the study, so make few large ones.
   */
  batch<Value>(change: () => Value): Value {
    this.recorder?.begin();
    const { held: outer } = this;
    const restore = rememberStudy(this.state);
    const size = outer?.size ?? { seriesBytes: 0 };
    const held = (this.held = { changes: [] as Change[], events: [] as StudyEvent<unknown>[], size });
    let value: Value;
    try {
      value = change();
      if (isPromise(value)) {
        throw new DowserError(
          'INVALID_ARGUMENT',
          'A batch cannot wait. Await its data first, then pass a plain function.',
        );
      }
      if (!outer && held.changes.length > 0) this.recorder?.record(held.changes);
    } catch (error) {
      this.state = restore();
      this.forget();
      throw error;
    } finally {
      this.held = outer;
    }
    if (outer) for (const made of held.changes) outer.changes.push(made);
    this.publish();
    for (const event of held.events) this.emit(event);
    return value;
  }

  private suggest(given?: Given): Suggestion<P> | undefined {
    const { state, recorder } = this;
    if (state.status !== 'ready') return undefined;
    recorder?.begin();
    state.ledger.checkRoom();
    let record: TrialRecord | undefined;
    let params: Params | undefined;
    try {
      const codes = state.enqueued(given);
      const next: Candidate | Idle = codes ? { codes } : state.search.propose(given);
      if (typeof next !== 'string') {
        const [id, at] = [state.ledger.records.length, Date.now()];
        params = state.ledger.space.params(next.codes);
        if (recorder)
          this.write({ type: 'ask', id, at, params: { ...params }, ...(given && { given: given.params }) });
        record = state.open(next, at, given);
      } else if (given) {
        state.warn(
          'GIVEN_EXHAUSTED',
          `Every allowed point with ${given} has a trial. Ask with other settings.`,
        );
      } else {
        this.write({ type: 'idle', why: next });
        state.search.idle = next;
      }
    } catch (error) {
      // The algorithm may have given a point that no trial will answer.
      state.search.drop();
      throw error;
    }
    this.announce('asked', record);
    return record && { id: record.id, params: params as P };
  }

  private get intake(): Intake {
    return new Intake(
      this.state.ledger,
      {
        ignore: (name, why) => this.doubts.ignore(name, `result.${name} ${why}`),
        batch: this.recorder && this.held?.size,
      },
      this.state.revisions,
    );
  }

  private finish(
    call: 'tell' | 'amend',
    record: TrialRecord,
    finding?: Finding,
    details?: Details<P>,
    result?: unknown,
  ): void {
    if (!finding) return;
    const { state } = this;
    const [at, wasPending] = [Date.now(), record.state === 'pending'];
    if (this.recorder) {
      const saved = saveFinding(state.ledger, finding, finding.codes, record.series);
      this.write({ type: wasPending ? call : 'amend', id: record.id, at, ...saved });
    }
    state.finish(record, finding, at);
    if (finding.codes) state.warnOfParams(record, details?.params);
    this.doubts.check(record, result, wasPending);
    const hasEnded = wasPending && !finding.partial;
    this.announce(!hasEnded ? 'amended' : record.state === 'complete' ? 'completed' : 'failed', record);
  }

  private write(change: Change): void {
    this.recorder?.begin();
    if (this.held) this.held.changes.push(change);
    else this.recorder?.record([change]);
  }

  private announce(type: TrialEvent, record: TrialRecord | undefined): void {
    // Picturing a trial costs more than the rest of a call, so it is only done for a subscriber.
    this.publish(
      record && this.outbox.isObserved ? { type, trial: this.state.ledger.describe(record) } : undefined,
    );
  }

  /** @internal Ends a change: tells the recorder, then the subscribers. */
  protected publish(event?: StudyEvent<unknown>): void {
    const { state } = this;
    this.forget();
    if (!this.held) this.recorder?.applied(state);
    if (event) this.emit(event);
    while (state.warnings.length > 0) this.emit({ type: 'warning', warning: state.warnings.shift()! });
  }

  private emit(event: StudyEvent<unknown>): void {
    if (this.held) this.held.events.push(event);
    else this.outbox.send(event);
  }
}
