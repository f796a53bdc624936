// An algorithm cannot be told of a trial that has no place in its coordinates, or that lacks a metric. A model of the
// trials, each at its true settings, can: it says what such a trial would have given in the space as it now is.
import type { Outcome, Relation } from '../algorithms/algorithm.js';
import { own } from '../core/own.js';
import { bestAndSpread } from '../math/samples.js';
import { GridScale } from '../space/scale.js';
import type { CheckedDefinition } from './definition.js';
import { Insight } from './insight/insight.js';
import type { Ledger } from './ledger.js';
import type { TrialRecord } from './trial-record.js';

/** `auto` models no more results of one problem than this. */
const MOST_STAND_INS = 100;

/** An estimate in a trial's place. It is told as a result of a related problem, and so is used as far as it proves right. */
export interface StandIn {
  readonly x: number[];
  readonly value: number;
  readonly outcome: Outcome;
}

/** Whether a trial has a result that an algorithm can only hear of through a stand-in. */
export function needsStandIn(ledger: Ledger, record: TrialRecord): boolean {
  return record.state === 'complete' && (record.lacks !== undefined || !ledger.isAtConstants(record));
}

/** A trial's coordinates. The trials of a dropped level are dealt out among the levels that are left. */
function placeOf({ space }: Ledger, codes: ArrayLike<number>, turn: number): number[] {
  const moved = space.parameters.map((parameter, i) =>
    parameter.listed && parameter.scale instanceof GridScale && !parameter.hasPlace(codes[i])
      ? turn % parameter.scale.steps.count
      : codes[i],
  );
  return space.coordinates(moved);
}

/** The stand-ins for some of the `members`, which are all of one problem: the real one, a coarse level or a source. */
function standInsAmong(
  definition: CheckedDefinition,
  ledger: Ledger,
  members: readonly TrialRecord[],
  relation: string,
): StandIn[] {
  const { goals, space } = ledger;
  const trials = members.map((record) => ({
    ...ledger.describe(record),
    source: undefined,
    coarse: undefined,
  }));
  const insight = new Insight(space, definition, trials);
  const modelled = goals.declared.filter((name) => insight.canModel(name));
  if (modelled.length === 0) return [];
  const rank = (record: TrialRecord): number =>
    Number.isNaN(ledger.cost(record)) ? Number.MAX_VALUE : ledger.cost(record);
  const ranked = members.filter((record) => needsStandIn(ledger, record)).sort((a, b) => rank(a) - rank(b));
  return bestAndSpread(ranked, MOST_STAND_INS).flatMap((record, turn) => {
    const x = placeOf(ledger, ledger.codes(record), turn);
    const measured = ledger.isAtConstants(record) ? record.metrics : undefined;
    const estimate = (name: string): number => {
      if (Number.isFinite(own(measured, name))) return measured![name];
      if (modelled.includes(name)) return insight.model(name).mean(x);
      // The same everywhere, and within its limits, so that it steers nothing.
      const { min, max } = own(definition.constraints, name) ?? {};
      return min ?? max ?? 0;
    };
    const metrics = Object.fromEntries(goals.declared.map((name) => [name, estimate(name)]));
    if (!Object.values(metrics).every(Number.isFinite)) return [];
    return { x, value: goals.cost(metrics), outcome: { ...goals.outcome(metrics, undefined), relation } };
  });
}

/** The stand-ins for a study's trials. A source's join that source. The others are named on two lines, as no source can be. */
export function standIns(definition: CheckedDefinition, ledger: Ledger): StandIn[] {
  const finished = ledger.finished();
  const relations = new Set<Relation | undefined>();
  for (const record of finished) if (needsStandIn(ledger, record)) relations.add(ledger.relationOf(record));
  return [...relations].flatMap((relation) =>
    standInsAmong(
      definition,
      ledger,
      finished.filter((record) => ledger.relationOf(record) === relation),
      typeof relation === 'string' ? relation : `estimated\n${relation ?? 'real'}`,
    ),
  );
}
