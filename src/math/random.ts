import alea from 'seedrandom/lib/alea.js';

/** The four numbers that make up the generator. */
export type RandomState = { c: number; s0: number; s1: number; s2: number };

/** A fresh seed, for runs that were given none. */
export function drawSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0];
}

/** The one source of random numbers: seedrandom's Alea, whose whole state can be saved. */
export class Random {
  private readonly source: ReturnType<typeof alea>;

  /** Starts from a seed, or continues from what `toJSON` gave. */
  constructor(from: number | string | RandomState) {
    this.source = typeof from === 'object' ? alea('', { state: from }) : alea(String(from), { state: true });
  }

  /** Uniform in [0, 1), with 53 random bits. */
  next(): number {
    return this.source.double();
  }

  /** Uniform in [low, high]. */
  uniform(low: number, high: number): number {
    return Math.min(high, low + (high - low) * this.next());
  }

  /** Uniform over 0, 1, ..., count - 1. */
  integer(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** Standard normal, by Marsaglia's polar method. Its second value is dropped, so there is no spare to save. */
  normal(): number {
    for (;;) {
      const u = 2 * this.source() - 1;
      const v = 2 * this.source() - 1;
      const square = u * u + v * v;
      if (square > 0 && square < 1) return u * Math.sqrt((-2 * Math.log(square)) / square);
    }
  }

  /** 0, 1, ..., count - 1 in random order. */
  permutation(count: number): number[] {
    const order = Array.from({ length: count }, (_, i) => i);
    for (let i = count - 1; i > 0; i--) {
      const j = this.integer(i + 1);
      [order[i], order[j]] = [order[j], order[i]];
    }
    return order;
  }

  /** A seed for a child machine. */
  seed(): number {
    return this.integer(2 ** 32);
  }

  toJSON(): RandomState {
    return this.source.state();
  }
}
