// How well a metric's model predicts the trials that are left out of it.
import type { LeftOut } from '../surrogates/gaussian-process/global/posterior.js';
import type { Facts } from './facts.js';
import type { ModelView } from './page/data.js';
import { count, formatPercent } from './page/format.js';

const CHECKED_TRIALS = 300;

type Verdict = Pick<ModelView, 'verdict' | 'quality'>;

function verdictOn(checks: readonly LeftOut[]): Verdict {
  if (checks.length === 0) return { verdict: 'Too few distinct designs were tried to check the model.' };
  const average = checks.reduce((sum, { measured }) => sum + measured / checks.length, 0);
  const spread = Math.hypot(...checks.map(({ measured }) => measured - average));
  if (checks.every(({ measured }) => measured === checks[0].measured))
    return { verdict: 'The results are all alike, so there is nothing to check.' };
  const explained =
    1 - (Math.hypot(...checks.map(({ measured, predicted }) => measured - predicted.mean)) / spread) ** 2;
  const inside = checks.filter(
    ({ measured, predicted: { interval } }) => measured >= interval[0] && measured <= interval[1],
  );
  const [quality, advice]: [ModelView['quality'], string] =
    explained >= 0.9
      ? ['good', '']
      : explained >= 0.5
        ? ['fair', ' Take what it shows as a rough guide.']
        : ['poor', ' Do not rely on its importances, slices, contours and predictions.'];
  const share = explained > 0.001 ? formatPercent(explained) : 'none';
  const verdict = `The fit is ${quality}: it explains ${share} of the variance, and ${inside.length} of ${count(checks.length, 'result')} lie inside their 90% intervals.${advice}`;
  return { verdict, quality };
}

function verdictOnFormula(parts: readonly string[]): string {
  return parts.length === 0
    ? 'This follows from the parameters alone, so it is worked out exactly and there is nothing to check.'
    : `Some trials have only a part of this formula, so it is worked out from models of ${parts.join(', ')}, and is not checked.`;
}

/** The left-out results of a metric that has a model, and the verdict on them. */
export function modelCheck(facts: Facts, name: string): Verdict & { checks: LeftOut[] } {
  const { insight } = facts;
  const checks = insight.model(name).leftOut(CHECKED_TRIALS);
  const parts = insight.partsOf(name)?.map((part) => facts.labelOf(part.name));
  if (parts) return { checks, verdict: verdictOnFormula(parts) };
  const { verdict, quality } = verdictOn(checks);
  const results = insight.resultCount(name);
  const isPartial = quality !== undefined && checks.length < results && results <= CHECKED_TRIALS;
  const rest = ` Of the ${results} results, repeats and close neighbours count as one, and extreme ones are not checked.`;
  return { checks, quality, verdict: verdict + (isPartial ? rest : '') };
}

/** Whether a metric has a model, and that fails its check. */
export function isPoorlyModelled(facts: Facts, name: string): boolean {
  return facts.modelled.includes(name) && modelCheck(facts, name).quality === 'poor';
}
