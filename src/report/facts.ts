import type { Notice } from '../campaign/notices.js';
import { DowserError, show } from '../core/errors.js';
import { own } from '../core/own.js';
import type { CandidateLabels } from '../sheets/candidate-labels.js';
import type { Params } from '../space/definition.js';
import type { Parameter } from '../space/parameter.js';
import type { Space } from '../space/space.js';
import type { Agreement } from '../study/agreement.js';
import type { StudyDefinition } from '../study/definition.js';
import type { Fit } from '../study/insight/fit/fit.js';
import { targetOf } from '../study/goals.js';
import type { Insight } from '../study/insight/insight.js';
import type { Revision } from '../study/revision.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import { isReal } from '../study/is-real.js';
import type { Mark } from './page/data.js';
import { formatNumber, listOf } from './page/format.js';
import { breaks, type Limits, limitsOf } from './page/limits.js';
import type { ReportOptions } from './options.js';

/** A report's options, with what only the command knows. */
export interface DocumentOptions extends ReportOptions {
  /** A campaign file as it now reads. Its name, labels and units apply at once, without another run. */
  readonly wording?: Pick<StudyDefinition, 'name' | 'space' | 'units' | 'labels'>;
  /** Where the study is not what its campaign file describes. */
  readonly notices?: readonly Notice[];
  /** The further columns of a sheet of candidates. */
  readonly labels?: CandidateLabels;
  /** The names of the simulator's cases. */
  readonly cases?: readonly string[];
  /** By trial id, a key that trials share if their values of the first objective were obtained alike. */
  readonly vintages?: readonly string[];
  /** Where a trial was simulated, if that folder is kept. A served report shows the files in it. */
  readonly folderOf?: (trial: Trial) => string | undefined;
}

/** A metric as the report shows it. */
export interface Metric extends Limits {
  /** Its key in a trial's `metrics`. */
  readonly name: string;
  /** What to call it. */
  readonly label: string;
  /** Set where this stands for the metric's distance from a target. The metric itself is then listed too. */
  readonly target?: number;
  /** The unit to show beside it. */
  readonly unit?: string;
  /** Set for an objective. */
  readonly goal?: 'minimize' | 'maximize';
}

/** With fewer results, a model would only mislead. */
export const LEAST_FOR_MODEL = 5;
/** Further metrics that are neither objectives nor constrained are left out of the report. */
const MOST_METRICS = 24;

/** A trial's value of a metric, if it has a finite one. */
export function resultOf(trial: Trial | undefined, { name, target }: Metric): number | undefined {
  const value = own(trial?.metrics, name);
  if (!Number.isFinite(value)) return undefined;
  return target === undefined ? value : Math.abs(value! - target);
}

/** 1 where lower is better, -1 where higher is. */
export function signOf({ goal }: Metric): number {
  return goal === 'maximize' ? -1 : 1;
}

/** The trial that the best is compared with: the baseline if that has a result, or else the first that has. */
export function comparedTrial(trials: readonly Trial[], baseline: number | undefined): Trial | undefined {
  const complete = trials.filter(
    (trial) => trial.state === 'complete' && trial.value !== undefined && isReal(trial),
  );
  return complete.find(({ id }) => id === baseline) ?? complete.at(0);
}

/** What every part of the report starts from, read from the study once. */
export class Facts {
  /** The study's parameters and requirements. */
  readonly space: Space;
  /** The models of its results. */
  readonly insight: Insight;
  /** Every trial, by id. */
  readonly trials: readonly Trial[];
  /** The complete and the failed trials, save a source's, in the order in which they ended. */
  readonly ended: readonly Trial[];
  /** The real trials that have a result, by id. */
  readonly complete: readonly Trial[];
  /** Those, and the real partial and failed trials that have some number. */
  readonly informative: readonly Trial[];
  /** The objectives, the constrained metrics, then any others. */
  readonly metrics: readonly Metric[];
  /** The metrics that are minimized or maximized. */
  readonly objectives: readonly Metric[];
  /** The metrics that have a limit. */
  readonly constrained: readonly Metric[];
  /** The best feasible trial by the first objective. */
  readonly best: Trial | undefined;
  /** The trial that slices and predictions start from: the best, or else the latest result, in the space if any is. */
  readonly anchor: Trial | undefined;
  /** The changes of the question that were made once there were trials. */
  readonly revisions: readonly Revision[];
  /** The feasible trials that no other dominates. */
  readonly front: readonly Trial[];
  /** How the best trial matches the measured data, if there are any. */
  readonly fit: Fit | undefined;
  /** One for each source and each coarse level. */
  readonly agreements: readonly Agreement[];
  /** The trial that the best is compared with, and what to call it. */
  readonly baseline?: { trial: Trial; name: string };
  private withModel?: readonly string[];
  private readonly switchedOff = new WeakMap<Params, readonly Parameter[]>();

  constructor(
    readonly study: StudyView,
    private readonly options: DocumentOptions,
  ) {
    const { definition } = study;
    const { baseline: baselineId } = options;
    this.trials = study.trials;
    this.best = study.best && this.trials[study.best.id];
    this.front = study.front.map(({ id }) => this.trials[id]);
    this.fit = study.fit;
    this.insight = study.insight;
    this.space = this.insight.space;
    this.ended = this.trials
      .filter(({ state, source }) => source === undefined && (state === 'complete' || state === 'failed'))
      .sort((a, b) => (a.finishedAt ?? 0) - (b.finishedAt ?? 0));
    const real = this.trials.filter(isReal);
    this.complete = real.filter(({ state }) => state === 'complete');
    this.informative = real.filter(({ state, metrics }) => metrics && state !== 'retracted');
    this.agreements = study.agreements();
    this.revisions = study.revisions.filter(({ trials }) => trials > 0);
    const latest = [...this.informative, ...this.complete];
    const isInside = ({ params }: Trial): boolean => !this.space.whyOutside(this.space.read(params));
    this.anchor = this.best ?? latest.findLast(isInside) ?? latest.at(-1);

    const names = new Set(this.insight.metrics);
    for (const trial of [
      ...(this.best ? [this.best] : []),
      ...this.complete,
      ...this.informative,
      ...this.ended,
    ]) {
      for (const name of Object.keys(trial.metrics ?? {})) if (names.size < MOST_METRICS) names.add(name);
    }
    const listed = [...names].flatMap((name): Metric[] => {
      const metric = { name, label: this.labelOf(name), unit: this.unitOf(name) };
      const limits = own(definition.constraints, name);
      const target = targetOf(definition, name);
      if (target === undefined) return [{ ...metric, goal: own(definition.objectives, name), ...limits }];
      const label = `distance of ${metric.label} from ${formatNumber(target, 8)}`;
      return [
        { ...metric, label, target, goal: 'minimize' },
        { ...metric, ...limits },
      ];
    });
    this.metrics = listed.sort((a, b) => Number(!a.goal) - Number(!b.goal));
    this.objectives = this.metrics.filter(({ goal }) => goal);
    this.constrained = this.metrics.filter((metric) => limitsOf(metric).length > 0);

    const named = this.trials.find(({ id }) => id === baselineId);
    if (baselineId !== undefined && !named) {
      throw new DowserError(
        'UNKNOWN_TRIAL',
        `The report's baseline is ${show(baselineId)}, which is no trial's id.`,
      );
    }
    if (named && !isReal(named)) {
      throw new DowserError(
        'INVALID_ARGUMENT',
        `The report's baseline is trial ${named.id}, whose result is of ${named.coarse ? 'a coarse level' : 'a source'} and may lie on another scale. Name a real trial.`,
      );
    }
    const trial = comparedTrial(this.trials, baselineId);
    const first = `first ${real[0] === this.trials[0] ? '' : 'real '}${trial === real[0] ? 'trial' : 'result'}`;
    const name = trial === named ? 'baseline' : first;
    if (trial) this.baseline = { trial, name };
  }

  /** Whether two trials got their values of the first objective in the same way, so that their difference is a gain. */
  areComparable(a: Trial, b: Trial): boolean {
    return this.options.vintages?.[a.id] === this.options.vintages?.[b.id];
  }

  /** The heading of the page. */
  get title(): string {
    const { title, wording } = this.options;
    const sought = listOf(this.objectives.map(({ name }) => this.labelOf(name)));
    return title ?? (wording ?? this.study.definition).name ?? `Search for the best ${sought}`;
  }

  /** What to call a parameter, in the campaign file's words if there is one. */
  describe({ name, definition }: Parameter): { label: string; unit?: string } {
    const { label = name, unit } = own(this.options.wording?.space, name) ?? definition;
    return { label, unit };
  }

  /** What to call a source or a coarse level. */
  titleOf({ kind, name }: Pick<Agreement, 'kind' | 'name'>): string {
    const { fidelity, parameters } = this.space;
    return `${kind === 'source' ? 'Source' : this.describe(parameters[fidelity!.position]).label}: ${name}`;
  }

  /** What to call a metric or a series, in the campaign file's words if there is one. */
  labelOf(name: string): string {
    return own((this.options.wording ?? this.study.definition).labels, name) ?? name;
  }

  /** The unit of a metric or a series, in the campaign file's words if there is one. */
  unitOf(name: string): string | undefined {
    return own((this.options.wording ?? this.study.definition).units, name);
  }

  /** The names of the simulator's cases, if it has any. */
  get cases(): readonly string[] {
    return this.options.cases ?? [];
  }

  /** The further columns of a sheet of candidates, if there is one. */
  get labels(): CandidateLabels | undefined {
    return this.options.labels;
  }

  /** Whether a design has a parameter switched off, so that the value which it holds is no setting. */
  isOff(params: Params, parameter: Parameter): boolean {
    if (parameter.definition.when === undefined) return false;
    const { space, switchedOff } = this;
    if (!switchedOff.has(params))
      switchedOff.set(
        params,
        space.switchedOff(space.read(params)).map((at) => space.parameters[at]),
      );
    return switchedOff.get(params)!.includes(parameter);
  }

  /** Where the study is not what its campaign file describes. */
  get notices(): readonly Notice[] {
    return this.options.notices ?? [];
  }

  /** Whether the campaign file may judge the trials otherwise than the study that is shown. */
  get isInDoubt(): boolean {
    return this.notices.some(({ about }) => about === 'results');
  }

  /** Whether a server could show the files of the trials. */
  get hasFolders(): boolean {
    return this.options.folderOf !== undefined;
  }

  /** The objectives and constrained metrics that enough trials have a value of. */
  get modelled(): readonly string[] {
    const { insight, space } = this;
    return (this.withModel ??= insight.metrics.filter(
      (name) => space.varying.length > 0 && insight.resultCount(name) >= LEAST_FOR_MODEL,
    ));
  }

  /** Whether the first objective or a limit is measured with noise, so that the best trial may have been lucky. */
  get isNoisy(): boolean {
    const { modelled } = this;
    return [this.objectives[0], ...this.constrained].some(
      ({ name }) => modelled.includes(name) && this.insight.model(name).isNoisy,
    );
  }

  /** Whether evaluations have ended, and none gave a result. */
  get isAllFailed(): boolean {
    return this.ended.length > 0 && this.ended.every(({ state }) => state === 'failed');
  }

  /** Whether there are results, and none is feasible although none breaks a limit. */
  get isAllOutside(): boolean {
    return this.complete.length > 0 && this.complete.every((trial) => this.markOf(trial) === 'excluded');
  }

  /** How a trial is marked in the charts and the table. */
  markOf(trial: Trial): Mark {
    if (trial.source !== undefined && trial.state !== 'retracted') return 'source';
    if (trial.state !== 'complete') return trial.state;
    if (trial.coarse) return 'coarse';
    if (trial.feasible) return 'feasible';
    if (this.constrained.some((metric) => breaks(metric, resultOf(trial, metric)))) return 'infeasible';
    return trial.lacks ? 'lacking' : 'excluded';
  }
}
