import {
  type Algorithm,
  type AlgorithmClass,
  type Outcome,
  seesMeasurements,
} from '../algorithms/algorithm.js';
import type { Ledger } from './ledger.js';
import { outcomeOf } from './outcome.js';
import type { TrialRecord } from './trial-record.js';

/** Notes that the algorithm's point of this `ticket` waits for a pending trial. */
export function hold(record: TrialRecord, ticket: number): void {
  if (record.tickets) record.tickets.push(ticket);
  else record.tickets = [ticket];
}

/** Tells an algorithm of a study's trials, as far as its class can make sense of them. */
export class Reporter {
  constructor(
    private readonly ledger: Ledger,
    private readonly Class: AlgorithmClass | undefined,
  ) {}

  /** Whether the algorithm hears of a trial at all. */
  isHeard(record: TrialRecord): boolean {
    if (record.lacks) return false;
    return seesMeasurements(this.Class) ? this.ledger.isAtConstants(record) : this.ledger.isMapped(record);
  }

  /** What the algorithm learns of a trial beside its cost. */
  outcome(record: TrialRecord): Outcome | undefined {
    return outcomeOf(this.ledger, record, this.Class);
  }

  /** Tells of a pending trial that the algorithm did not ask for, and gives its id for it. The trial is left as it is. */
  announce(machine: Algorithm, record: TrialRecord): number | undefined {
    if (!this.isHeard(record)) return undefined;
    const [x, relation] = [this.ledger.coordinates(record), this.ledger.relationOf(record)];
    return relation === undefined ? machine.expect?.(x) : machine.expectRelated?.(x, relation);
  }

  /** Announces a pending trial with what is known of it, so that its result will reach the algorithm. */
  expect(machine: Algorithm, record: TrialRecord): void {
    const ticket = this.announce(machine, record);
    if (ticket === undefined) return;
    hold(record, ticket);
    this.reportPart(machine, record);
  }

  /** Passes on what is known so far of a pending trial. */
  reportPart(machine: Algorithm, record: TrialRecord): void {
    const outcome = record.reported && seesMeasurements(this.Class) && this.outcome(record);
    if (outcome && record.tickets) machine.tellPartial?.(record.tickets[0], outcome);
  }

  /** Passes on a result, to each point that waits for it, or else as a new one. */
  report(machine: Algorithm, record: TrialRecord): void {
    const { tickets } = record;
    record.tickets = undefined;
    if (tickets)
      for (const ticket of tickets) machine.tell(ticket, this.ledger.cost(record), this.outcome(record));
    else this.add(machine, record);
  }

  /** Passes on a result that the algorithm did not ask for. */
  add(machine: Algorithm, record: TrialRecord): void {
    if (this.isHeard(record))
      machine.add?.(this.ledger.coordinates(record), this.ledger.cost(record), this.outcome(record));
  }
}
