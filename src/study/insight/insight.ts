import { outputValue } from '../../algorithms/structure.js';
import { DowserError, show } from '../../core/errors.js';
import { own } from '../../core/own.js';
import { didYouMean } from '../../core/spelling.js';
import type { Params, ParamValue, SpaceDefinition } from '../../space/definition.js';
import type { Term } from '../../space/derived/term.js';
import type { Space } from '../../space/space.js';
import type { Estimate } from '../../surrogates/gaussian-process/estimate.js';
import type { Measurement } from '../../surrogates/gaussian-process/measurement.js';
import type { CheckedDefinition } from '../definition.js';
import { carriedErrors, scopeAt } from '../derived-values.js';
import { Goals, targetOf } from '../goals.js';
import type { WithNames } from '../names.js';
import { toSeries } from '../series.js';
import type { Trial } from '../trial.js';
import type { Fit } from './fit/fit.js';
import { leastSquaresOf } from './fit/least-squares.js';
import { parameterFits } from './fit/parameter-fits.js';
import { seriesFits } from './fit/series-fit.js';
import { FormulaModel, leavesOf } from './formula-model.js';
import { sobolIndices, type Importance } from './importance.js';
import { MetricModel, type Model, type Traits } from './metric-model.js';
import { ModelAxes } from './model-axes.js';
import { type Evaluated, recommend } from './recommendation.js';

/** What the model expects of each objective and each constrained metric. */
export type Prediction = Record<string, Estimate>;

/** The design that the model rates best. It need not have been evaluated. */
export interface Recommendation<S extends SpaceDefinition = SpaceDefinition, M = string> {
  /** The settings to use. */
  readonly params: Params<S>;
  /** What the model expects there. */
  readonly metrics: WithNames<Prediction, M>;
}

/** Fewer results than this say nothing about uncertainty. */
const LEAST_RESULTS = 2;

/**
 * Models of a study's trials as they stand, fitted on first use. They are apart from the algorithm and draw
 * no random numbers from it, so asking them never changes the search.
 *
 * A source or a coarse level may lie on any scale, so the models learn from real trials alone. A coarse level that is
 * asked for gets an `Insight` of its own.
 */
export class Insight {
  /** The objectives, then the constrained metrics. */
  readonly metrics: readonly string[];
  private readonly goals: Goals;
  /** Those of this problem, at the `level`. */
  private readonly trials: readonly Trial[];
  private readonly atLevels = new Map<number, Insight>();
  private readonly models = new Map<string, Model>();
  private readonly importances = new Map<string, Importance[]>();
  private located?: { trial: Trial; codes: number[]; x: number[] }[];
  private axes?: ModelAxes;
  private recommended?: { x: number[] | undefined };
  private fitted?: Fit;

  constructor(
    readonly space: Space,
    private readonly definition: CheckedDefinition,
    private readonly all: readonly Trial[],
    private readonly level = space.fidelity?.real,
  ) {
    const { fidelity } = space;
    this.trials = all.filter(
      ({ source, coarse, params }) =>
        source === undefined &&
        (level === fidelity?.real ? !coarse : params[fidelity!.name] === this.levelValue),
    );
    this.goals = new Goals(definition);
    this.metrics = this.goals.declared;
  }

  /** The estimate of each declared metric at parameters that a user gave. */
  predict(params: unknown): Prediction {
    const codes = this.space.read(params);
    const insight = this.at(this.space.fidelity?.levelOf(codes));
    insight.checkKnown(codes);
    return Object.fromEntries(this.metrics.map((metric) => [metric, insight.model(metric).predict(codes)]));
  }

  /** Largest share first. Constants are left out. */
  importance(metric: string = this.metrics[0]): Importance[] {
    let found = this.importances.get(metric);
    if (!found) {
      found = sobolIndices(this.model(metric), this.space).sort((a, b) => b.share - a.share);
      this.importances.set(metric, found);
    }
    return structuredClone(found);
  }

  /** By the first objective. Undefined with too few results, or while no design is expected to be feasible. */
  recommendation(): Recommendation | undefined {
    if (this.metrics.some((metric) => !this.canModel(metric))) return undefined;
    const { x } = (this.recommended ??= { x: this.search() });
    if (!x) return undefined;
    const params = this.space.params(this.space.domain.codesAt(x));
    return { params, metrics: this.predict(params) };
  }

  /** How `best`, the best trial, matches the measured data. Undefined without either. */
  fit(best: Trial | undefined): Fit | undefined {
    if (!best || this.fitted) return structuredClone(this.fitted);
    const { space, trials, definition } = this;
    const series = seriesFits(best, definition.derived ?? {});
    if (series.length === 0) return undefined;
    const leastSquares = leastSquaresOf(this.goals, best);
    const hasLimits = Object.keys(definition.constraints).length > 0 || space.domain.isRestricted;
    this.fitted = {
      trial: best.id,
      series,
      ...parameterFits(best, { space, trials, leastSquares, hasLimits }),
    };
    return structuredClone(this.fitted);
  }

  /** How many trials a metric's model learns from. Partial and failed ones count. */
  resultCount(metric: string): number {
    const counts = this.partsOf(metric)?.map(({ name }) => this.count(name));
    return counts?.length ? Math.min(...counts) : this.count(metric);
  }

  /**
   * The metrics from whose models a formula is worked out: none for one in the parameters alone. Undefined where the
   * metric has a model of its own, which needs no guess at how the errors of its parts go together. So it has, unless
   * more trials have a part than the whole.
   */
  partsOf(metric: string): Term[] | undefined {
    const term = this.goals.derived.includes(metric) ? this.goals.derivation.term(metric) : undefined;
    if (term?.kind !== 'formula') return undefined;
    const parts = leavesOf(term).filter(({ kind }) => kind !== 'parameter');
    const whole = this.count(metric);
    return parts.length === 0 || parts.some(({ name }) => this.count(name) > whole) ? parts : undefined;
  }

  /** Whether there are results enough for a model of a metric. */
  canModel(metric: string): boolean {
    return this.partsOf(metric)?.length === 0 || this.resultCount(metric) >= LEAST_RESULTS;
  }

  /** The model of a metric. Throws if it is unknown, or has too few results. */
  model(metric: string): Model {
    let model = this.models.get(metric);
    if (model) return model;
    if (!this.canModel(metric)) throw this.refusal(metric);
    const beneath = this.partsOf(metric)?.map((part) => [part, this.model(part.name)] as const);
    model = beneath
      ? new FormulaModel(this.space, this.goals.derivation.term(metric), new Map(beneath))
      : new MetricModel(this.modelAxes, this.measurements(metric), this.traits(metric));
    this.models.set(metric, model);
    return model;
  }

  /** The axes of every model. */
  get modelAxes(): ModelAxes {
    return (this.axes ??= ModelAxes.over(
      this.space,
      this.locate().flatMap(({ trial, codes }) => (trial.metrics ? [codes] : [])),
    ));
  }

  /** The fidelity's value at the `level`, which may be one that has been dropped. */
  private get levelValue(): ParamValue {
    return this.space.parameters[this.space.fidelity!.position].valueAt(this.level!);
  }

  private at(level: number | undefined): Insight {
    if (level === undefined || level === this.level) return this;
    if (!this.atLevels.has(level))
      this.atLevels.set(level, new Insight(this.space, this.definition, this.all, level));
    return this.atLevels.get(level)!;
  }

  /** Throws at a value that only a source's or a retracted trial holds, which a model would take for another. */
  private checkKnown(codes: readonly number[]): void {
    const stray = this.space.parameters.find(
      (parameter, i) =>
        i !== this.space.fidelity?.position &&
        !parameter.hasPlace(codes[i]) &&
        codes[i] !== parameter.otherwise &&
        !this.locate().some((one) => one.trial.metrics && one.codes[i] === codes[i]),
    );
    if (!stray) return;
    const value = stray.valueAt(codes[this.space.parameters.indexOf(stray)]);
    throw new DowserError(
      'NOT_ENOUGH_DATA',
      `${stray.name} is ${show(value)}, which is no longer in the space, and the model has no result there. Give a present value.`,
    );
  }

  private count(metric: string): number {
    return this.trials.filter((trial) => resultOf(trial, metric) !== undefined).length;
  }

  private measurements(metric: string): Measurement[] {
    return this.locate().flatMap(({ trial, codes }) => {
      const y = resultOf(trial, metric);
      if (y === undefined) return [];
      const standardError = own(trial.standardErrors, metric) ?? this.carriedError(trial, codes, metric);
      return [{ x: this.modelAxes.coordinates(codes), y, standardError }];
    });
  }

  /** The standard error that a derived metric takes from the numbers beneath it. */
  private carriedError(trial: Trial, codes: number[], metric: string): number | undefined {
    const { metrics: reported, standardErrors } = trial;
    if (!standardErrors || !this.goals.derived.includes(metric)) return undefined;
    const series = Object.fromEntries(
      Object.entries(trial.series ?? {}).map(([name, values]) => [name, toSeries(values)]),
    );
    const errors = carriedErrors(
      this.goals,
      { reported, series, standardErrors },
      scopeAt(this.space, codes),
    );
    return own(errors, metric) || undefined;
  }

  private traits(metric: string): Traits {
    const { objectives, noise, derived } = this.definition;
    const formula = own(derived, metric);
    const stated = typeof noise === 'object' ? own(noise, metric) : noise;
    return {
      sign: own(objectives, metric) === 'maximize' ? -1 : 1,
      target: targetOf(this.definition, metric),
      least: formula && 'error' in formula && formula.error !== 'nmbe' ? 0 : undefined,
      noise: stated ?? (formula && this.goals.noiseOf(metric) === 'unknown' ? true : undefined),
    };
  }

  private search(): number[] | undefined {
    const [output] = this.goals.outputs;
    const limits = Object.entries(this.definition.constraints).map(([metric, limit]) => ({
      ...limit,
      model: this.model(metric),
    }));
    const { space } = this;
    const model = this.model(output.name);
    const evaluated = this.locate().flatMap(({ trial, codes, x }): Evaluated[] => {
      const hasFailed = trial.state === 'failed';
      // A result at another value of a constant proves nothing here, but its other settings are a place to start from.
      if (space.isAtConstants(codes) ? space.whyOutside(codes) : hasFailed) return [];
      if (hasFailed) return [{ x, feasible: false }];
      const value = outputValue(output, resultOf(trial, output.name) ?? model.predict(codes).mean);
      return Number.isNaN(value) ? [] : [{ x, value, feasible: trial.feasible }];
    });
    return recommend(space.domain, { model, output }, limits, evaluated);
  }

  /** The trials that have ended or have part of a result, with their coordinates. */
  private locate(): NonNullable<Insight['located']> {
    return (this.located ??= this.trials
      .filter(({ state, metrics }) => (state === 'pending' ? metrics : state !== 'retracted'))
      .map((trial) => {
        const codes = this.space.read(trial.params);
        return { trial, codes, x: this.space.coordinates(codes) };
      }));
  }

  private refusal(metric: string): DowserError {
    const reported = new Set([
      ...this.metrics,
      ...this.goals.derived,
      ...this.all.flatMap((trial) => Object.keys(trial.metrics ?? {})),
    ]);
    if (reported.has(metric)) {
      const { fidelity } = this.space;
      const where = fidelity ? ` where ${fidelity.name} is ${show(this.levelValue)}` : '';
      const aside = this.all.some(({ source }) => source !== undefined) ? " A source's do not count." : '';
      return new DowserError(
        'NOT_ENOUGH_DATA',
        `A model of ${show(metric)} needs at least ${LEAST_RESULTS} trials with a value of it${where}.${aside} Tell more results first.`,
      );
    }
    if (this.trials.some(({ series }) => series && Object.hasOwn(series, metric))) {
      return new DowserError(
        'INVALID_ARGUMENT',
        `${show(metric)} is a series, and a model is of one number. Derive one from it with "reduce" or "error", and name that.`,
      );
    }
    const hint = didYouMean(String(metric), reported) || ` The metrics are ${show([...reported])}.`;
    return new DowserError('INVALID_ARGUMENT', `No trial has reported a metric ${show(metric)}.${hint}`);
  }
}

/** What a trial says of a metric, whether it is complete, partial or failed in something else. */
function resultOf(trial: Trial, metric: string): number | undefined {
  const value = trial.state === 'retracted' ? undefined : own(trial.metrics, metric);
  return Number.isFinite(value) ? value : undefined;
}
