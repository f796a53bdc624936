import { dominates } from '../math/pareto.js';
import type { Goals } from './goals.js';
import type { TrialRecord } from './trial-record.js';

/** The best trial and the front, kept up as results come in. */
export class Standings {
  /** The best feasible trial by the first objective. Of equals, the first to finish. */
  best?: TrialRecord;
  /** How many asked trials have finished since the front last gained a new point. */
  stalled = 0;
  private members: { record: TrialRecord; costs: number[] }[] = [];

  /** Trials before `firstId` were asked for with another question in mind, so they show no stall. */
  constructor(
    private readonly goals: Goals,
    private readonly firstId: number,
  ) {}

  /** In the order of the trials. */
  get front(): TrialRecord[] {
    return this.members.map(({ record }) => record).sort((a, b) => a.id - b.id);
  }

  /** Takes the next trial to finish. */
  enter(record: TrialRecord): void {
    if (record.feasible && this.improves(record)) this.stalled = 0;
    else if (this.best && record.origin === 'asked' && record.id >= this.firstId) this.stalled++;
  }

  private improves(record: TrialRecord): boolean {
    const { goals, best } = this;
    const lead = best ? goals.cost(best.metrics!) - goals.cost(record.metrics!) : 1;
    if (lead > 0) this.best = record;
    if (goals.objectives.length === 1) {
      if (lead > 0) this.members = [];
      if (lead >= 0) this.members.push({ record, costs: [] });
      return lead > 0;
    }
    const costs = goals.costs(record.metrics!);
    if (this.members.some((member) => dominates(member.costs, costs))) return false;
    // Of two that tie on the first objective, the best is the one still on the front.
    if (lead === 0 && dominates(costs, goals.costs(best!.metrics!))) this.best = record;
    const isNew = this.members.every((member) => member.costs.some((cost, k) => cost !== costs[k]));
    this.members = this.members.filter((member) => !dominates(costs, member.costs));
    this.members.push({ record, costs });
    return isNew;
  }
}
