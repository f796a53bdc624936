// How well a source, or a coarse level, has foretold the real results.
import { squaredDistance } from '../math/rows.js';
import { bestAndSpread, rankCorrelation } from '../math/samples.js';
import { AdditiveGaussianProcess } from '../surrogates/gaussian-process/additive/additive-gaussian-process.js';
import { Inputs } from '../surrogates/gaussian-process/additive/inputs.js';
import type { Ledger } from './ledger.js';
import type { TrialRecord } from './trial-record.js';

/** How far a source, or a coarse level of the fidelity, agrees with the real results. */
export interface Agreement {
  /** Whether these trials came from a related problem, or from a coarse level. */
  readonly kind: 'source' | 'fidelity';
  /** The source's name, or the level's value as text. */
  readonly name: string;
  /** How many of its trials are complete. */
  readonly trials: number;
  /** How many real trials it was compared with. Of those that lie close together, only the best counts. */
  readonly compared: number;
  /**
   * Spearman's rank correlation, from -1 to 1, between the real trials' first objective and what a model of its own
   * trials alone expects there. Undefined while there are too few of either, or they do not vary.
   */
  readonly correlation: number | undefined;
}

/** Fewer results than this fall in the same order too often by chance. */
const LEAST_COMPARED = 5;
/** The model's cost is the cube of the first. The second is plenty for a correlation. */
const MOST = { modelled: 100, compared: 500 };
/** Trials nearer than this, as a root mean square over the coordinates, are right or wrong together. */
const SPACING = 0.06;

/** One for each source in the order of their first trials, then for each coarse level. */
export function agreementsOf(ledger: Ledger): Agreement[] {
  const { fidelity } = ledger.space;
  const live = ledger.records.filter(({ state }) => state !== 'retracted');
  const sources = new Set(live.flatMap(({ source }) => source ?? []));
  const usable = live
    .filter((record) => Number.isFinite(ledger.cost(record)) && ledger.isAtConstants(record))
    .sort((a, b) => ledger.cost(a) - ledger.cost(b));
  const real = apart(
    ledger,
    bestAndSpread(
      usable.filter((record) => ledger.isReal(record)),
      MOST.compared,
    ),
  );
  const judge = (
    kind: Agreement['kind'],
    name: string,
    has: (record: TrialRecord) => boolean,
  ): Agreement => ({
    kind,
    name,
    trials: live.filter((record) => record.state === 'complete' && has(record)).length,
    compared: real.length,
    correlation: correlate(ledger, usable.filter(has), real),
  });
  return [
    ...[...sources].map((name) => judge('source', name, ({ source }) => source === name)),
    ...(fidelity?.values.slice(0, -1) ?? []).map((value, level) =>
      judge('fidelity', String(value), (record) => ledger.relationOf(record) === level),
    ),
  ];
}

/** Of any trials that lie close together, the first. A search crowds them, which would count one piece of luck many times. */
function apart(ledger: Ledger, records: readonly TrialRecord[]): TrialRecord[] {
  const kept: Float64Array[] = [];
  return records.filter((record) => {
    const x = Float64Array.from(ledger.coordinates(record));
    return kept.every((other) => squaredDistance(x, other) > SPACING ** 2 * x.length) && kept.push(x);
  });
}

/** Both lists have the best trial first. */
function correlate(
  ledger: Ledger,
  related: readonly TrialRecord[],
  real: readonly TrialRecord[],
): number | undefined {
  const { axes } = ledger.space;
  if (Math.min(related.length, real.length) < LEAST_COMPARED || axes.length === 0) return undefined;
  const members = bestAndSpread(related, MOST.modelled);
  const bounds = axes.map(() => [-1, 1] as const);
  const process = AdditiveGaussianProcess.over(bounds, new Inputs(axes), []);
  process.condition({
    points: members.map((record) => ledger.coordinates(record)),
    values: members.map((record) => ledger.cost(record)),
    noise: ledger.goals.isNoisy,
  });
  return rankCorrelation(
    real.map((record) => process.predict(ledger.coordinates(record))),
    real.map((record) => ledger.cost(record)),
  );
}
