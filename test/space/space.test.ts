import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/math/random.js';
import { createDomain, Space } from '../../src/space/space.js';
import { choice, float, int, refusal } from '../support/studies.js';

const SEEDED = { seed: 1, numRuns: 300 };
const sweep = (parameter, points = 500) => {
  const space = new Space({ p: parameter });
  return Array.from({ length: points + 1 }, (_, i) => space.decode([(2 * i) / points - 1]).p);
};
const many = (count, parameter) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`x${i}`, parameter]));
const sum = (count) => Object.keys(many(count, 0)).join(' + ');

describe('encoding', () => {
  test.each([
    [float(0.8, 1, { step: 0.1 }), [0.8, 0.9, 1]],
    [float(0, 1, { step: 0.1 }), [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]],
    [float(-0.3, 0.35, { step: 0.15 }), [-0.3, -0.15, 0, 0.15, 0.3]],
    [float(1e-30, 4e-30, { step: 1e-30 }), [1e-30, 2e-30, 3e-30, 4e-30]],
    [float(0, 1, { step: 1 / 3 }), [0, 1 / 3, 2 / 3, 1]],
    [int(1, 10, { step: 4 }), [1, 5, 9]],
    [int(1, 6, { log: true }), [1, 2, 3, 4, 5, 6]],
    [choice('a', 2, true), ['a', 2, true]],
  ])('%j takes exactly %j', (parameter, values) => {
    expect([...new Set(sweep(parameter))]).toEqual(values);
  });

  test('every level of a grid is equally likely, the ends too', () => {
    const drawn = sweep(int(1, 4), 399);
    expect([1, 2, 3, 4].map((level) => drawn.filter((value) => value === level).length)).toEqual([
      100, 100, 100, 100,
    ]);
  });

  test('a symmetric range keeps full precision near its middle', () => {
    const space = new Space({ p: float(-100, 100) });
    expect(space.decode([2 ** -200]).p).toBe(100 * 2 ** -200);
    expect(Object.is(space.decode([-0]).p, 0)).toBe(true);
  });

  test('no coordinate decodes outside a range, by even one bit, and the ends are reached', () => {
    const size = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
    const near = fc.oneof(
      fc.double({ min: -2, max: 2, noNaN: true }),
      fc.constantFrom(1 - 2 ** -53, 2 ** -53 - 1),
    );
    const holds = (a, b, log, x) => {
      const [low, high] = [log ? Math.min(a, b) : -a, Math.max(a, b)];
      const space = new Space({ p: float(low, high, { log }) });
      const { p } = space.decode([x]);
      return p >= low && p <= high && space.decode([-1]).p === low && space.decode([1]).p === high;
    };
    fc.assert(fc.property(size, size, fc.boolean(), near, holds), SEEDED);
  });

  test('decimal steps print as decimals, and survive encoding', () => {
    const grid = [
      fc.integer({ min: -9999, max: 9999 }),
      fc.integer({ min: 1, max: 99 }),
      fc.integer({ min: -25, max: 6 }),
    ];
    const level = fc.integer({ min: 0, max: 40 });
    fc.assert(
      fc.property(...grid, level, (first, stride, power, k) => {
        const at = (digits) => Number(`${digits}e${power}`);
        const space = new Space({ p: float(at(first), at(first + 40 * stride), { step: at(stride) }) });
        expect(space.size).toBe(41);
        expect(space.decode([(2 * k + 1) / 41 - 1]).p).toBe(at(first + k * stride));
        expect(space.decode(space.encode({ p: at(first + k * stride) })).p).toBe(at(first + k * stride));
      }),
      SEEDED,
    );
  });

  test('constants have no coordinate, and neighbours stop at the ends', () => {
    const space = new Space({
      a: float(2, 2),
      b: { type: 'fixed', value: 'on' },
      c: choice('one'),
      n: int(1, 4),
    });
    expect(space.axes).toEqual([{ kind: 'grid', levels: 4 }]);
    expect(space.decode([1])).toEqual({ a: 2, b: 'on', c: 'one', n: 4 });
    expect([1, 9, -9].map((steps) => space.domain.neighbour(0, -0.25, steps))).toEqual([0.25, 0.75, -0.75]);
  });
});

describe('requirements', () => {
  const total = (params) => Object.values(params).reduce((a, b) => a + b);
  const isMixture = (params) => Math.abs(total(params) - 1) < 1e-13;

  test.each([
    [many(3, float(0, 1)), [`${sum(3)} == 1`, 'x0 * x1 <= 0.1'], (p) => isMixture(p) && p.x0 * p.x1 <= 0.1],
    [many(8, float(0, 1, { step: 0.05 })), [`${sum(8)} == 1`], isMixture],
    [many(3, float(1e-4, 1, { log: true })), [`${sum(3)} == 1`], isMixture],
    [
      { a: float(0, 1), b: float(0, 1, { step: 0.1 }), c: float(0, 1) },
      ['a + b + c == 1 && a == 2 * c'],
      (p) => isMixture(p) && Math.abs(p.a - 2 * p.c) < 1e-13,
    ],
    [many(3, int(0, 50)), ['3*x0 + 5*x1 + 7*x2 == 101'], (p) => 3 * p.x0 + 5 * p.x1 + 7 * p.x2 === 101],
    [many(2, int(1, 12)), ['x0 * x1 == 12', 'x0 != 3'], (p) => p.x0 * p.x1 === 12 && p.x0 !== 3],
    [many(3, float(0, 1)), ['x0 < x1 < x2'], (p) => p.x0 < p.x1 && p.x1 < p.x2],
    [
      many(4, float(-1, 1)),
      ['hypot(x0, x1, x2, x3) <= 0.01'],
      (p) => Math.hypot(...Object.values(p)) <= 0.01,
    ],
    [many(1, float(-1, 1)), ['sqrt(x0) <= 0.5'], (p) => p.x0 >= 0 && p.x0 <= 0.25],
    [
      { t: float(1, 9), m: choice('steel', 'oak'), on: choice(true, false) },
      ["m != 'steel' || t <= 2", '!on || t > 1.5'],
      (p) => (p.m !== 'steel' || p.t <= 2) && (!p.on || p.t > 1.5),
    ],
  ])('samples and repairs obey case %#', (definition, require, obeys) => {
    const space = new Space(definition, require);
    const { domain } = space;
    const random = new Random(1);
    let repaired = 0;
    for (let i = 0; i < 40; i++) {
      const found = domain.repair(space.axes.map(() => random.uniform(-1, 1)));
      if (found) repaired++;
      for (const x of [domain.sample(random), found].filter(Boolean)) {
        expect(obeys(space.decode(x)), JSON.stringify(space.decode(x))).toBe(true);
        expect(domain.repair(x)).toEqual(x);
      }
    }
    expect(repaired).toBeGreaterThan(12);
  });

  test('samples of a mixture are spread evenly, not crowded on its faces', () => {
    const space = new Space(many(5, float(0, 1)), [`${sum(5)} == 1`]);
    const random = new Random(1);
    const shares = Array.from({ length: 400 }, () => space.decode(space.domain.sample(random)).x0);
    // On the uniform simplex, a share is below s with probability 1 - (1 - s)^4.
    for (const s of [0.02, 0.2, 0.5]) {
      expect(Math.abs(shares.filter((share) => share < s).length / 400 - 1 + (1 - s) ** 4)).toBeLessThan(
        0.08,
      );
    }
  });

  test('on decimal steps, 0.1 + 0.2 is at most 0.3 and not above it', () => {
    const tenths = many(2, float(0, 1, { step: 0.1 }));
    expect(
      ['<=', '<', '==', '>'].map((operator) => new Space(tenths, [`x0 + x1 ${operator} 0.3`]).size),
    ).toEqual([10, 6, 4, 111]);
  });

  test('excesses and imbalances are measured before rounding', () => {
    const domain = createDomain({
      space: { a: float(0, 10), n: int(0, 9) },
      require: ['a >= 2 * n', 'a + n == 4'],
    });
    expect(domain.excesses([0, 0])[0]).toBeCloseTo(4);
    expect(domain.imbalances([0, 0])).toEqual([5.5]);
  });

  test.each([
    [['x0 < 1', 'x0 + x1 == 3'], 'IMPOSSIBLE_REQUIREMENTS', 1],
    [['x0 > x1', 'x1 > x0', 'x0 < 1'], 'IMPOSSIBLE_REQUIREMENTS', 1],
    [['2 * n == 5'], 'IMPOSSIBLE_REQUIREMENTS', 0],
    [['1 > 2'], 'IMPOSSIBLE_REQUIREMENTS', 0],
    [['x0 * x1 == 0.5'], 'INVALID_FORMULA', 0],
    [['x0 + x1'], 'INVALID_FORMULA', 0],
    [['x0 + x1 = 1'], 'INVALID_FORMULA', 0],
    [['x0 < 1', "m == 'stel'"], 'INVALID_FORMULA', 1],
    [['m < 3'], 'INVALID_FORMULA', 0],
    [['m + 1 < 3'], 'INVALID_FORMULA', 0],
  ])('%j is refused', (require, code, line) => {
    const space = { ...many(2, float(0, 1)), n: int(0, 5), m: choice('steel', 'oak') };
    expect(refusal(() => createDomain({ space, require }))).toMatchObject({ code, path: ['require', line] });
  });
});
