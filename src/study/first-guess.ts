import type { CheckedDefinition } from './definition.js';
import { Insight } from './insight/insight.js';
import type { Ledger } from './ledger.js';
import type { TrialRecord } from './trial-record.js';

/** Where every trial was made at other values of the constants, the point that a model of them rates best here. */
export function firstGuess(definition: CheckedDefinition, ledger: Ledger): number[] | undefined {
  const isHere = (record: TrialRecord): boolean =>
    record.state !== 'retracted' && ledger.isAtConstants(record);
  if (ledger.counts.complete === 0 || ledger.records.findLast(isHere)) return undefined;
  const trials = ledger.records.map((record) => ledger.describe(record));
  const { params } = new Insight(ledger.space, definition, trials).recommendation() ?? {};
  const codes = params && ledger.space.read(params);
  return codes && !ledger.findAt(codes) && !ledger.space.whyNotOffered(codes) ? codes : undefined;
}
