import type { Campaign } from '../campaign/contents.js';
import { type Notice, vintagesOf } from '../campaign/notices.js';
import { folderOf } from '../campaign/read-campaign-study.js';
import { baselineOf } from '../campaign/start-points.js';
import type { Agreement } from '../study/agreement.js';
import { nearestToFeasible } from '../study/breaches.js';
import { Goals } from '../study/goals.js';
import type { Fit } from '../study/insight/fit/fit.js';
import type { Recommendation } from '../study/insight/insight.js';
import type { StudyView } from '../study/study-view.js';
import type { CompleteTrial, StopReason, StudyStatus, Trial, TrialState } from '../study/trial.js';
import { isReal } from '../study/is-real.js';

/** Where a campaign stands: what `status --json` prints. What does not exist is null, for scripts to test. */
export interface Summary {
  /** Whether more trials can be asked for. */
  readonly status: StudyStatus;
  /** Why the study has finished, or why the run ended before that. */
  readonly stopReason: StopReason | 'failures' | 'stopped' | null;
  /** The best feasible trial by the first objective. */
  readonly best: CompleteTrial | null;
  /** Where the best trial was simulated, if that folder is kept on this machine. */
  readonly bestFolder: string | null;
  /** How many trials are in each state, those of sources and coarse levels included. */
  readonly counts: Readonly<Record<TrialState, number>>;
  /** How many trials may be asked for in all, or with a fidelity what they may cost. */
  readonly budget: number | null;
  /** How much of that the trials have taken, the pending ones included. */
  readonly spent: number;
  /** How much of it is left. */
  readonly remaining: number | null;
  /** For each source and each coarse level, how well it has foretold the real results. */
  readonly agreements: readonly (Omit<Agreement, 'correlation'> & { readonly correlation: number | null })[];
  /** The trial of the first `start` point. */
  readonly baseline: Trial | null;
  /**
   * How much better `best` is than the baseline in the first objective, or how much nearer its target, and that as a
   * share of the baseline's `value`. Null too where the two values were obtained in different ways.
   */
  readonly gain: { readonly amount: number; readonly share: number | null } | null;
  /** With several objectives, best first by the first of them. */
  readonly front: readonly CompleteTrial[] | null;
  /** Under noise, the design that the model expects to be best. */
  readonly recommendation: Recommendation | null;
  /** With measured data, how well the best trial matches them, and what they say of the parameters. */
  readonly fit: Fit | null;
  /** Where no real trial is feasible, the one that misses the constraints by least. */
  readonly nearest: Trial | null;
  /** The failed trial with the highest id, save those of a source. */
  readonly lastFailure: Trial | null;
  /** The pending trials that have part of a result, each with the names of what it still needs. */
  readonly partial: readonly { readonly id: number; readonly lacks: readonly string[] }[];
  /** Where all this is not what the campaign file describes. */
  readonly notices: readonly Notice[];
}

/** Where a campaign's study stands. */
export function summarize(campaign: Campaign, study: StudyView, notices: readonly Notice[]): Summary {
  const { definition, best, trials } = study;
  const real = trials.filter(isReal);
  const baseline = baselineOf(campaign, real);
  const goals = new Goals(definition);
  const isNoisy = goals.isNoisy || real.some(({ standardErrors }) => standardErrors);
  const vintages = vintagesOf(campaign, study);
  const isComparable = best && baseline?.value !== undefined && vintages[best.id] === vintages[baseline.id];
  return {
    status: study.status,
    stopReason: study.stopReason ?? null,
    best: best ?? null,
    bestFolder: (best && folderOf(campaign, best)) ?? null,
    counts: study.counts,
    budget: definition.budget ?? null,
    spent: study.spent,
    remaining: Number.isFinite(study.remaining) ? study.remaining : null,
    agreements: study.agreements().map((one) => ({ ...one, correlation: one.correlation ?? null })),
    baseline: baseline ?? null,
    gain: isComparable ? gainOf(baseline.value, best.value, goals.signs[0]) : null,
    front:
      goals.objectives.length > 1
        ? study.front.sort((a, b) => goals.cost(a.metrics) - goals.cost(b.metrics))
        : null,
    recommendation: (isNoisy && study.recommendation) || null,
    fit: study.fit ?? null,
    nearest: best ? null : (nearestToFeasible(real, definition) ?? null),
    lastFailure: trials.findLast(({ state, source }) => state === 'failed' && source === undefined) ?? null,
    partial: trials
      .filter(({ state, metrics }) => state === 'pending' && metrics)
      .map((trial) => ({ id: trial.id, lacks: lackedBy(trial, goals) })),
    notices,
  };
}

/** Whether a trial is real, and complete. */
export function isRealResult(trial: Trial): boolean {
  return trial.state === 'complete' && isReal(trial);
}

/** The metrics and series that a trial needs, and has not been told. */
export function lackedBy({ metrics = {}, series = {} }: Trial, { needed }: Goals): string[] {
  return needed.filter((name) => !Object.hasOwn(metrics, name) && !Object.hasOwn(series, name));
}

function gainOf(baseline: number, best: number, sign: number): Summary['gain'] {
  const amount = sign * (baseline - best) + 0;
  return { amount, share: baseline === 0 ? null : amount / Math.abs(baseline) };
}
