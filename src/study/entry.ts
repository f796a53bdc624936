// A trial apart from any definition: what was set, and what was measured. Loading a checkpoint and changing the
// question both enter such records into an empty ledger, so the two give the same study.
import { own } from '../core/own.js';
import type { Params } from '../space/definition.js';
import { sameCodes } from '../space/point-table.js';
import type { Space } from '../space/space.js';
import { isSame } from './differences.js';
import type { Finding } from './finding.js';
import type { Ledger } from './ledger.js';
import type { Carried, TrialRecord } from './trial-record.js';
import type { Trial } from './trial.js';

/** All that is kept of a trial. */
export interface Entry {
  readonly origin: Trial['origin'];
  /** Everything that was set, also for parameters that have been dropped or switched off since. */
  readonly params: Params;
  /** Likewise what was asked for, where that differs. */
  readonly suggested?: Params;
  readonly finding: Omit<Finding, 'codes'>;
  readonly isRetracted: boolean;
  readonly askedAt?: number;
  readonly finishedAt?: number;
  readonly sequence?: number;
  readonly carried?: Carried;
}

/** The entry of a trial. It shares its metrics and series. */
export function entryOf(ledger: Ledger, record: TrialRecord): Entry {
  const { origin, finding, askedAt, finishedAt, sequence, carried, shelved } = record;
  const params = Object.assign(ledger.space.params(ledger.codes(record)), shelved?.params);
  const mayDiffer = record.row !== record.suggestedRow || shelved;
  const asked =
    mayDiffer && Object.assign(ledger.space.params(ledger.suggestedCodes(record)), shelved?.suggested);
  const suggested = asked && !isSame(asked, params) ? asked : undefined;
  const isRetracted = record.state === 'retracted';
  return { origin, params, suggested, finding, isRetracted, askedAt, finishedAt, sequence, carried };
}

/** The codes of what was set, exactly, and the settings for which the space has no place. */
function place(space: Space, params: Params): { codes: number[]; rest?: Params } {
  const codes = space.parameters.map((parameter) => {
    const value = own(params, parameter.name);
    if (value === undefined) throw new Error(`params.${parameter.name} is missing`);
    return parameter.admit(value);
  });
  const off = space.switchedOff(codes).filter((i) => codes[i] !== space.parameters[i].otherwise);
  if (off.length === 0 && Object.keys(params).length === codes.length) return { codes };
  for (const i of off) codes[i] = space.parameters[i].otherwise;
  const placed = space.params(codes);
  const rest = Object.entries(params).filter(([name, value]) => own(placed, name) !== value);
  return { codes, rest: Object.fromEntries(rest) };
}

/** Makes an entry the ledger's next trial. */
export function enter(ledger: Ledger, entry: Entry): TrialRecord {
  const { finding } = entry;
  ledger.checkRoom();
  const set = place(ledger.space, entry.params);
  const asked = entry.suggested ? place(ledger.space, entry.suggested) : set;
  const record = ledger.open(asked.codes, entry.origin, entry.askedAt, finding.source);
  const found = sameCodes(set.codes, asked.codes) ? finding : { ...finding, codes: set.codes };
  if (finding.partial) ledger.note(record, found);
  if (set.rest ?? asked.rest) record.shelved = { params: set.rest, suggested: asked.rest };
  if (!finding.partial && (finding.metrics || finding.reason !== undefined))
    ledger.finish(record, found, entry.finishedAt, entry.sequence);
  record.carried = entry.carried;
  if (entry.isRetracted) ledger.retract(record);
  return record;
}
