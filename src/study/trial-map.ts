import { checkVector } from '../core/bounds.js';
import { FitnessTree } from '../surrogates/fitness-tree.js';
import type { Ledger } from './ledger.js';
import type { TrialRecord } from './trial-record.js';

/**
 * The trials as they stand, seen in the algorithm's coordinates. Those of a source, at a coarse level or at another
 * value of a constant have no place there. Each part is built on first use.
 */
export class TrialMap {
  private tree?: FitnessTree;
  private places?: Map<string, TrialRecord[]>;

  constructor(private readonly ledger: Ledger) {}

  /** A copy of the tree of the finished trials. */
  get archive(): FitnessTree {
    const { ledger } = this;
    if (!this.tree) {
      const { length } = ledger.space.axes;
      // A tree needs an axis. Where every parameter is constant, it gets one, with the trials at 0.
      this.tree = new FitnessTree({ bounds: Array.from({ length: length || 1 }, () => [-1, 1]) });
      for (const record of ledger.finished())
        if (ledger.isMapped(record) && !(record.lacks && Number.isNaN(ledger.cost(record))))
          this.tree.add(length > 0 ? ledger.coordinates(record) : [0], ledger.cost(record));
    }
    return this.tree.copy();
  }

  /** The codes at `x`: a trial's own if one lies exactly there, and otherwise the nearest on the grids. */
  codesAt(x: ArrayLike<number>): ArrayLike<number> {
    const point = this.check('paramsAt', x);
    const [record] = this.exactlyAt(point);
    return record ? this.ledger.codes(record) : this.ledger.space.plainCodesAt(point);
  }

  /** The trials at `x`, or else those that an algorithm's point `x` became once repaired and rounded. */
  recordsAt(x: ArrayLike<number>): TrialRecord[] {
    const { space } = this.ledger;
    const point = this.check('trialsAt', x);
    const exact = this.exactlyAt(point);
    if (exact.length > 0) return exact;
    const allowed = space.domain.isRestricted ? space.domain.repair(point) : point;
    return allowed ? this.exactlyAt(space.coordinates(space.domain.codesAt(allowed))) : [];
  }

  private exactlyAt(x: readonly number[]): TrialRecord[] {
    const { ledger } = this;
    if (!this.places) {
      this.places = new Map();
      for (const record of ledger.records) {
        if (record.state === 'retracted' || !ledger.isMapped(record)) continue;
        const place = String(ledger.coordinates(record));
        if (!this.places.get(place)?.push(record)) this.places.set(place, [record]);
      }
    }
    return this.places.get(String(x)) ?? [];
  }

  private check(caller: string, x: ArrayLike<number>): number[] {
    const { length } = this.ledger.space.axes;
    const isStandIn = length === 0 && x?.length === 1;
    return isStandIn ? [] : checkVector(caller, x, length);
  }
}
