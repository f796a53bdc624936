import fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { TrustRegionSurrogate } from '../../src/entries/index.js';
import { Random } from '../../src/math/random.js';
import { dot } from '../../src/math/rows.js';
import { Interpolation } from '../../src/surrogates/trust-region/interpolation.js';
import { cube, rosenbrock, shiftedSphere } from '../support/machines.js';
import { refusal, throughText } from '../support/studies.js';

const coupled = (x) => shiftedSphere(x) + 0.8 * x[0] * x[1] - 0.3 * x[1] * x.at(-1);
const draw = (random, n) => Array.from({ length: n }, () => random.uniform(-5, 5));

describe('the interpolation', () => {
  test.each([4, 5, 7, 10])(
    'of %i points keeps the inverse of its system, and its values, through exchanges',
    (m) => {
      const random = new Random(m);
      const points = Array.from({ length: m }, () =>
        Float64Array.from(draw(random, 3), (value) => value / 5),
      );
      const model = Interpolation.through(
        points,
        points.map((x) => rosenbrock([...x])),
      );
      for (let round = 0; round < 40; round++) {
        const step = Float64Array.from(draw(random, 3), (value) => value / 5);
        const value = model.leastValue + random.normal();
        model.replace(model.place(step, value < model.leastValue, 1), value);
        if (round % 7 === 0) model.keepOriginNear(0);
      }

      const { points: y, values, lagrange } = model.state;
      const system = Matrix.zeros(m + 4, m + 4);
      y.forEach((point, j) => {
        y.forEach((other, k) => system.set(j, k, 0.5 * dot(point, other) ** 2));
        [1, ...point].forEach((value, i) => system.set(j, m + i, value).set(m + i, j, value));
      });
      const expected = inverse(system);
      y.forEach((_, j) => {
        expect(model.leastValue + model.change(model.offset(j))).toBeCloseTo(values[j], 7);
        y.forEach((_, k) =>
          expect(lagrange.factors.reduce((sum, z) => sum + z[j] * z[k], 0)).toBeCloseTo(
            expected.get(j, k),
            7,
          ),
        );
        lagrange.slopes.forEach((row, i) => expect(row[j]).toBeCloseTo(expected.get(m + 1 + i, j), 7));
      });
      lagrange.corner.forEach((row, i) =>
        row.forEach((value, j) => expect(value).toBeCloseTo(expected.get(m + 1 + i, m + 1 + j), 7)),
      );
    },
  );

  test.each([
    [
      'on a line',
      [
        [0, 0],
        [1, 1],
        [2, 2],
        [3, 3],
      ],
    ],
    [
      'with four on a line',
      [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
        [0, 1],
      ],
    ],
    [
      'with a repeat',
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 0],
      ],
    ],
  ])('refuses points %s', (_, points) => {
    expect(
      Interpolation.through(
        points.map((x) => Float64Array.from(x)),
        points.map((_, k) => k),
      ),
    ).toBeUndefined();
  });
});

describe('TrustRegionSurrogate', () => {
  test('recovers a separable quadratic from 2n + 1 points on the axes', () => {
    const surrogate = new TrustRegionSurrogate({ bounds: cube(3) });
    for (const x of [
      [0, 0, 0],
      [1, 0, 0],
      [-1, 0, 0],
      [0, 1, 0],
      [0, -1, 0],
      [0, 0, 1],
      [0, 0, -1],
    ])
      surrogate.add(x, shiftedSphere(x));
    expect(surrogate.predict([2, -3, 4])).toBeCloseTo(shiftedSphere([2, -3, 4]), 9);
    expect(surrogate.minimum(1).value).toBeCloseTo(0, 9);
    const { x } = surrogate.minimum(0.01);
    expect(Math.hypot(x[0], x[1], x[2] - 1)).toBeCloseTo(0.1, 9);
  });

  test('learns cross terms from points that it has let go', () => {
    const surrogate = new TrustRegionSurrogate({ bounds: cube(4), interpolationPoints: 9 });
    const random = new Random(1);
    for (let i = 0; i < 300; i++) {
      const x = draw(random, 4);
      surrogate.add(x, coupled(x));
    }
    expect(surrogate.predict([3, -2, 1, 4])).toBeCloseTo(coupled([3, -2, 1, 4]), 3);
  });

  test('on any grid points, repeats included, it stays finite, fits the latest and survives JSON', () => {
    const point = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(fc.array(point, { minLength: 1, maxLength: 40, size: 'max' }), (points) => {
        const surrogate = new TrustRegionSurrogate({ bounds: cube(3) });
        for (const x of points) surrogate.add(x, coupled(x));
        expect(surrogate.predict(points.at(-1))).toBeCloseTo(coupled(points.at(-1)), 4);
        const loaded = TrustRegionSurrogate.fromJSON(throughText(surrogate));
        expect(loaded.size).toBe(points.length);
        expect(loaded.predict([0.3, 4, -1])).toBe(surrogate.predict([0.3, 4, -1]));
        expect(loaded.predict([0.3, 4, -1])).toSatisfy(Number.isFinite);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('recovers from a value of 1e50 once its point has left the set', () => {
    const surrogate = new TrustRegionSurrogate({ bounds: cube(2) });
    const random = new Random(1);
    for (let i = 0; i < 60; i++) {
      const x = draw(random, 2);
      surrogate.add(x, i === 10 ? 1e50 : coupled(x));
    }
    expect(surrogate.predict([3, -2])).toBeCloseTo(coupled([3, -2]), 6);
  });

  test('a new value for the best point replaces the old', () => {
    const surrogate = new TrustRegionSurrogate({ bounds: cube(1) });
    for (const [x, y] of [
      [0, 0],
      [1, 1],
      [-1, 1],
      [0, 0.5],
    ])
      surrogate.add([x], y);
    expect(surrogate.predict([0])).toBeCloseTo(0.5, 12);
  });

  test('refuses bad input, and changes nothing', () => {
    const surrogate = new TrustRegionSurrogate({ bounds: cube(2) });
    expect(refusal(() => surrogate.add([0], 1)).code).toBe('INVALID_ARGUMENT');
    expect(refusal(() => surrogate.add([0, 0], NaN)).code).toBe('INVALID_RESULT');
    expect(refusal(() => surrogate.predict([0, 0])).code).toBe('NOT_ENOUGH_DATA');
    expect(refusal(() => surrogate.minimum(0.1)).code).toBe('NOT_ENOUGH_DATA');
    expect(
      refusal(() => new TrustRegionSurrogate({ bounds: cube(2), interpolationPoints: 7 })).message,
    ).toContain('from 4 to 6');
  });
});
