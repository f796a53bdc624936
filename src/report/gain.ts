// The best result against the baseline. It is only called a gain where it is one.
import { own } from '../core/own.js';
import type { Trial } from '../study/trial.js';
import { Z90 } from '../surrogates/gaussian-process/estimate.js';
import { resultOf, signOf, type Facts } from './facts.js';
import { isPoorlyModelled } from './model-check.js';
import { formatPercent, listOf, withUnit } from './page/format.js';
import { breachText, breaks } from './page/limits.js';

/** What the card on the gain says. */
export interface Gain {
  /** Its heading. */
  readonly title: string;
  /** The change, in a few words. */
  readonly figure: string;
  /** From what to what, and any doubt. */
  readonly text: string;
  /** Set for a gain over a feasible trial that noise does not explain, and that costs nothing in another objective. */
  readonly isSure?: boolean;
}

/** The standard deviation of a trial's first objective: 0 if it is exact, and undefined if it is noisy by an unknown amount. */
function noiseOf(facts: Facts, trial: Trial): number | undefined {
  const { study, insight, modelled, complete } = facts;
  const [{ name }] = facts.objectives;
  const stated = study.goals.noiseOf(name);
  const known = own(trial.standardErrors, name) ?? (stated === 'unknown' ? undefined : stated);
  const hasRepeats = new Set(complete.map(({ params }) => JSON.stringify(params))).size < complete.length;
  // Without repeats only the model tells the size of the noise, and a poor one may have taken it for detail.
  if (known === undefined && !hasRepeats && isPoorlyModelled(facts, name)) return undefined;
  const model = modelled.includes(name) ? insight.model(name) : undefined;
  return model?.isNoisy ? Math.max(known ?? 0, model.noiseAt(trial.metrics![name])) || undefined : known;
}

/** The best of many noisy results is a lucky one, so the model must tell the two designs apart too. */
function isToldApart(
  { insight, space, modelled, objectives: [{ name }] }: Facts,
  a: Trial,
  b: Trial,
): boolean {
  if (!modelled.includes(name)) return false;
  const [first, second] = [a, b].map(
    ({ params }) => insight.model(name).predict(space.read(params)).interval,
  );
  return first[1] < second[0] || second[1] < first[0];
}

const isOutside = ({ space }: Facts, { params }: Trial): boolean =>
  space.whyOutside(space.read(params)) !== undefined;

function whyInfeasible(facts: Facts, trial: Trial): string {
  const broken = facts.constrained.filter((metric) => breaks(metric, resultOf(trial, metric)));
  if (broken.length > 0) return `has ${broken.map(breachText).join(' and ')}`;
  return isOutside(facts, trial) ? 'lies outside the space' : `has no value of ${trial.lacks?.join(', ')}`;
}

/** The other objectives in which `best` is worse than `baseline`, each from what to what. */
function losses({ objectives }: Facts, baseline: Trial, best: Trial): string[] {
  return objectives.slice(1).flatMap((metric) => {
    const [from, to] = [resultOf(baseline, metric), resultOf(best, metric)];
    if (from === undefined || to === undefined || signOf(metric) * (to - from) <= 0) return [];
    return `${metric.label} (from ${withUnit(from, metric.unit)} to ${withUnit(to, metric.unit)})`;
  });
}

function standingOf(facts: Facts, trial: Trial): string {
  if (trial.feasible) return '';
  const isRuledOut =
    facts.constrained.some((metric) => breaks(metric, resultOf(trial, metric))) || isOutside(facts, trial);
  return isRuledOut ? ' (not feasible)' : ' (not known to be feasible)';
}

/** Undefined without a best trial. */
export function gainOf(facts: Facts): Gain | undefined {
  const { best, baseline, complete, isInDoubt } = facts;
  const [objective] = facts.objectives;
  if (!best || !baseline) return undefined;
  const { trial, name } = baseline;
  const title = `Against the ${name}${standingOf(facts, trial)}`;
  if (!facts.areComparable(trial, best)) {
    const text = `Trials ${trial.id} and ${best.id} got their ${objective.label} in different ways: see the warning above.`;
    return { title, figure: 'Not comparable', text };
  }
  const [from, to] = [trial, best].map((one) => resultOf(one, objective)!);
  if (from === to) {
    const text =
      complete.length > 1
        ? `No feasible trial has done better than the ${name}.`
        : 'There is only one result so far.';
    return { title, figure: 'No gain yet', text };
  }
  const change = Math.abs(to - from);
  const [before, after, amount] = [from, to, change].map((value) => withUnit(value, objective.unit));
  const noises = [trial, best].map((one) => noiseOf(facts, one));
  const noise = noises.includes(undefined) ? undefined : Math.hypot(...(noises as number[]));
  const isWithinNoise = noise !== undefined && change < Z90 * noise;
  const isClear = noise === 0 || (!isWithinNoise && isToldApart(facts, trial, best));
  const lost = losses(facts, trial, best);
  const text = [
    `From ${before} in trial ${trial.id} to ${after}.`,
    lost.length > 0 && `It is worse in ${listOf(lost)}.`,
    isWithinNoise && `Noise alone can part two results by ${withUnit(Z90 * noise, objective.unit, 2)}.`,
    !isWithinNoise && !isClear && 'That may be luck: repeat both designs to tell.',
    !trial.feasible && `Trial ${trial.id} ${whyInfeasible(facts, trial)}, so the two are not like for like.`,
  ];
  // A percentage means nothing across zero or on a scale with an arbitrary zero, and little beyond tenfold.
  const isRelative =
    from * to > 0 &&
    change < 10 * Math.abs(from) &&
    (objective.target !== undefined || !/^(dB|°[CF]$|pH$)/.test(objective.unit ?? ''));
  const size = isRelative ? formatPercent(change / Math.abs(from)) : amount;
  return {
    title,
    figure: isWithinNoise ? 'Within the noise' : `${size} ${to < from ? 'lower' : 'higher'}`,
    text: text.filter(Boolean).join(' '),
    isSure:
      isClear && lost.length === 0 && trial.feasible && !isInDoubt && signOf(objective) * (to - from) < 0,
  };
}
