import { DowserError } from '../core/errors.js';
import type { Params } from '../space/definition.js';
import type { Space } from '../space/space.js';
import type { FitnessTree } from '../surrogates/fitness-tree.js';
import type { Surrogates } from '../surrogates/surrogates.js';
import { type Agreement, agreementsOf } from './agreement.js';
import { plainCopy } from './check-definition.js';
import { type Checkpoint, saveStudy } from './checkpoint.js';
import type { CheckedDefinition, StudyUpdate, UpdateOptions } from './definition.js';
import type { Goals } from './goals.js';
import type { Fit } from './insight/fit/fit.js';
import type { Importance } from './insight/importance.js';
import { Insight, type Prediction } from './insight/insight.js';
import type { AnyName, WithNames } from './names.js';
import { planUpdate, type Revision, summaryOf, type UpdateSummary } from './revision.js';
import type { TrialRecord } from './trial-record.js';
import { StudyState } from './state.js';
import type { CompleteTrial, Metrics, StopReason, StudyStatus, Trial, TrialState, Warning } from './trial.js';
import { TrialMap } from './trial-map.js';
import { frontVolume } from './volume.js';

/** All that can be read from a study. Reading never changes what the study suggests. */
export class StudyView<P = Params, M = string> {
  /** @internal */
  protected state: StudyState;
  /** @internal */
  protected readonly raised: Warning[];
  private mapped?: TrialMap;
  private models?: Insight;
  private agreed?: Agreement[];

  /** @internal */
  constructor(state: StudyState) {
    if (!(state instanceof StudyState)) {
      throw new DowserError(
        'INVALID_ARGUMENT',
        'A study is not made with new. Call Study.create(definition).',
      );
    }
    this.state = state;
    this.raised = state.warnings.splice(0);
  }

  /** The definition as it now stands, with its defaults and its seed filled in. */
  get definition(): CheckedDefinition {
    return this.state.definition;
  }

  /** Whether `ask` can give a trial now, must wait for a result, or has finished. */
  get status(): StudyStatus {
    return this.state.status;
  }

  /** Why the study has finished, or undefined if it has not. */
  get stopReason(): StopReason | undefined {
    return this.state.stopReason;
  }

  /** The best feasible trial by the first objective, or undefined if none is feasible. */
  get best(): CompleteTrial<P, M> | undefined {
    const { best } = this.state.ledger.standings;
    return best && (this.view(best) as CompleteTrial<P, M>);
  }

  /** The feasible trials that no other dominates. */
  get front(): CompleteTrial<P, M>[] {
    return this.state.ledger.standings.front.map((record) => this.view(record) as CompleteTrial<P, M>);
  }

  /** Every trial, in the order of their ids. The list is made anew each time: see also `trial` and `counts`. */
  get trials(): Trial<P>[] {
    return this.state.ledger.records.map((record) => this.view(record));
  }

  /** The trials that wait for a result, oldest first. */
  get pending(): Trial<P>[] {
    return this.state.ledger.pending().map((record) => this.view(record));
  }

  /** The enqueued parameters that have not been asked for yet, the next first. */
  get queue(): P[] {
    return this.state.queue.map((codes) => this.state.ledger.space.params(codes) as P);
  }

  /** How many trials are in each state. */
  get counts(): Record<TrialState, number> {
    return { ...this.state.ledger.counts };
  }

  /** What the trials take of the budget: one for each that was asked for and not retracted, or with a fidelity its cost. */
  get spent(): number {
    return this.state.ledger.spent;
  }

  /** How many more trials the budget allows, or with a fidelity how much more cost: Infinity without a budget. */
  get remaining(): number {
    return this.state.remaining;
  }

  /** Each change of the question so far, oldest first, with what followed from it. */
  get revisions(): Revision[] {
    return this.state.revisions.map(({ at, trials, changes, effects }) => ({
      at,
      trials,
      changes: [...changes],
      effects: [...effects],
    }));
  }

  /** What `update` would change, and what would follow for the trials. It throws as `update` would, and alters nothing. */
  preview(update: StudyUpdate, options: UpdateOptions = {}): UpdateSummary {
    return summaryOf(this.definition, planUpdate(this.state, plainCopy(update), options, Date.now()));
  }

  /** The warnings raised since this object was made. */
  get warnings(): Warning[] {
    return [...this.raised];
  }

  /**
   * The finished trials, whatever the algorithm, save those of a source, a coarse level or another value of a constant. The tree's points
   * are `coordinates`, and its values the first objective, negated if it is maximized. A failed trial is Infinity.
   * Each read gives a copy, and `trialsAt(cell.x)` traces a cell to its trials.
   */
  get archive(): FitnessTree {
    return this.map.archive;
  }

  /**
   * Copies of the models that the search is using now, in its `coordinates`. They predict the first objective,
   * negated if it is maximized. Empty for a study from `readStudy`, which does not run the algorithm.
   */
  get surrogates(): Surrogates {
    return this.state.search.surrogates;
  }

  /**
   * The design that a model of the trials rates best, with what it expects there. Under noise, trust this over
   * `best`, which is the luckiest observation. Undefined with too few results, or if none looks feasible.
   */
  get recommendation():
    | {
        /** The settings to use. */
        readonly params: P;
        /** What the model expects there. */
        readonly metrics: WithNames<Prediction, M>;
      }
    | undefined {
    return this.insight.recommendation() as { params: P; metrics: WithNames<Prediction, M> } | undefined;
  }

  /** What a model of the trials expects of each objective and constrained metric, with its uncertainty. */
  predict(params: P): WithNames<Prediction, M> {
    return this.insight.predict(params);
  }

  /** How much each parameter moves a metric, the first objective by default. The largest share comes first. */
  importance(metric?: AnyName<M>): Importance[] {
    return this.insight.importance(metric);
  }

  /**
   * How well the best trial matches the `measured` data of the derived metrics, with a confidence interval for each
   * parameter. Undefined without such data, or without a best trial. Each read gives a copy.
   */
  get fit(): Fit | undefined {
    return this.insight.fit(this.best as Trial | undefined);
  }

  /** How well each source, and each coarse level of the fidelity, has foretold the real results. */
  agreements(): Agreement[] {
    return (this.agreed ??= agreementsOf(this.state.ledger)).map((agreement) => ({ ...agreement }));
  }

  /** Where parameters lie for the algorithm and the archive: in [-1, 1] for each that can vary. */
  coordinates(params: P): number[] {
    return this.state.ledger.space.encode(params);
  }

  /**
   * The inverse of `coordinates`. At a trial's coordinates it gives that trial's parameters; anywhere else, the
   * nearest that lie in range and on the steps.
   */
  paramsAt(x: ArrayLike<number>): P {
    return this.state.ledger.space.params(this.map.codesAt(x)) as P;
  }

  /** The trials at these coordinates, such as a cell's `x`, oldest first. Replicates share a point. */
  trialsAt(x: ArrayLike<number>): Trial<P>[] {
    return this.map.recordsAt(x).map((record) => this.view(record));
  }

  /** The trial with this id, or undefined. */
  trial(id: number): Trial<P> | undefined {
    const record = Number.isInteger(id) ? this.state.ledger.records[id] : undefined;
    return record && this.view(record);
  }

  /**
   * The volume between the front and a reference point, given in the objectives' own units. The default lies a
   * tenth beyond the worst feasible trial, and so moves: give a reference to compare one time or study with another.
   * For an objective with a target, the reference is a distance from that.
   */
  hypervolume(reference?: WithNames<Metrics, M> | readonly number[]): number {
    return frontVolume(this.state.ledger, reference);
  }

  /** The whole study as plain JSON, from which `Study.fromJSON` continues bit for bit. */
  toJSON(): Checkpoint {
    return saveStudy(this.state);
  }

  /** @internal */
  protected view(record: TrialRecord): Trial<P> {
    return this.state.ledger.view(record) as Trial<P>;
  }

  /** @internal Drops what was worked out from the trials. */
  protected forget(): void {
    this.mapped = undefined;
    this.models = undefined;
    this.agreed = undefined;
  }

  private get map(): TrialMap {
    return (this.mapped ??= new TrialMap(this.state.ledger));
  }

  /** @internal Unlike a space made from the definition, it can read the `params` of every trial, at dropped levels too. */
  get space(): Space {
    return this.state.ledger.space;
  }

  /** @internal What the definition makes of results. */
  get goals(): Goals {
    return this.state.ledger.goals;
  }

  /** @internal */
  get insight(): Insight {
    return (this.models ??= new Insight(this.space, this.definition, this.trials as Trial[]));
  }
}
