import { Random } from '../math/random.js';
import type { Axis, Domain } from './domain.js';
import { project } from './projection.js';
import type { Region } from './region.js';
import { Repairer } from './repair.js';

/** Up to this many combinations of levels are gone through one by one. */
export const MAX_ENUMERATED = 200_000;
/** What the search for a first allowed point may spend, and the one for anchors: about a second. */
const MAX_WORK = 3e8;
const ANCHORS = 48;
const STARTS = 200;
const REJECTIONS = 30;

/** The points of a space that may be suggested. Every answer depends on its arguments alone. */
export class AllowedPoints implements Domain {
  readonly axes: readonly Axis[];
  readonly hasRequirements: boolean;
  private readonly equalities: number;
  private readonly repairer: Repairer;
  private found?: number[][];

  constructor(private readonly region: Region) {
    this.axes = region.scales.map(({ axis }) => axis);
    this.hasRequirements = region.requirements.length > 0;
    this.equalities = region.requirements.filter(({ isEquality }) => isEquality).length;
    this.repairer = new Repairer(region);
  }

  snap(x: ArrayLike<number>): number[] {
    return this.region.snap(x);
  }

  neighbour(axis: number, coordinate: number, steps: number): number {
    const grid = this.region.grid(axis);
    return grid ? grid.coordinate(grid.level(coordinate) + steps) : coordinate;
  }

  repair(x: ArrayLike<number>): number[] | undefined {
    return this.hasRequirements ? this.repairer.repair(x) : this.snap(x);
  }

  sample(random: Random): number[] {
    let x = this.uniform(random);
    if (!this.hasRequirements) return x;
    for (let tries = this.equalities > 0 ? 0 : REJECTIONS; tries > 0; tries--) {
      if (this.region.allows(x)) return x;
      x = this.uniform(random);
    }
    // Repairing a random point would crowd the region's edges, so walk from one that is well inside.
    const anchors = (this.found ??= this.findAnchors());
    const anchor = anchors[random.integer(anchors.length)];
    for (const axis of this.region.involved) x[axis] = anchor[axis];
    return this.walk(x, random, 2);
  }

  excesses(x: ArrayLike<number>): number[] {
    return this.region.measures(x, false);
  }

  imbalances(x: ArrayLike<number>): number[] {
    return this.region.measures(x, true);
  }

  /** Some allowed point, or undefined if a thorough search finds none. */
  witness(): number[] | undefined {
    const { region } = this;
    const random = new Random('witness');
    const end = region.work + MAX_WORK;
    for (let start = 0; start < STARTS && region.work < end; start++) {
      const x = this.repair(this.uniform(random));
      if (x) return x;
    }
    const combinations = region.combinations(region.involved);
    const isListed = combinations <= MAX_ENUMERATED;
    const x = this.uniform(random);
    for (let i = 0; isListed ? i < combinations : i < 100 * STARTS && region.work < end; i++) {
      const next = isListed ? region.combine(x, region.involved, i) : this.uniform(random);
      if (region.allows(next)) return next;
    }
    return undefined;
  }

  private uniform(random: Random): number[] {
    return this.snap(this.axes.map(() => random.uniform(-1, 1)));
  }

  /** Allowed points from independent starts, so that every piece of a split region is likely to have one. */
  private findAnchors(): number[][] {
    const random = new Random('anchors');
    const anchors: number[][] = [];
    const end = this.region.work + MAX_WORK;
    for (let tries = 0; tries < 4 * ANCHORS && anchors.length < ANCHORS && this.region.work < end; tries++) {
      const x = this.repair(this.uniform(random));
      if (x) anchors.push(this.walk(x, random, 8));
    }
    return anchors.length > 0 ? anchors : [this.witness()!];
  }

  /**
   * A random walk inside the region. Each move redraws one axis, lets as many others as there are equalities
   * restore them, and draws again nearer by if that leaves the region (slice sampling, Neal 2003).
   */
  private walk(x: number[], random: Random, sweeps: number): number[] {
    const { region } = this;
    const { involved } = region;
    for (let moves = Math.min(sweeps * involved.length, 400); moves > 0; moves--) {
      const [axis, ...others] = random
        .permutation(involved.length)
        .slice(0, 1 + this.equalities)
        .map((i) => involved[i]);
      const partners = others.filter((other) => this.axes[other].kind !== 'choice');
      let [low, high] = [-1, 1];
      for (let tries = 0; tries < 8; tries++) {
        const drawn = random.uniform(low, high);
        let moved = this.snap(x.with(axis, drawn));
        if (partners.length > 0) {
          project(
            region,
            moved,
            partners,
            partners.some((partner) => region.grid(partner)),
            6,
          );
          moved = this.snap(moved);
        }
        if (region.allows(moved)) {
          x = moved;
          break;
        }
        if (drawn < x[axis]) low = drawn;
        else high = drawn;
      }
    }
    return x;
  }
}
