import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { QuadraticSurrogate } from '../../src/entries/index.js';
import { Random } from '../../src/math/random.js';
import { turningPoint } from '../../src/surrogates/quadratic/parabola.js';
import { cube, shiftedSphere } from '../support/machines.js';
import { refusal, throughText } from '../support/studies.js';

function fitted(bounds, f, count) {
  const surrogate = new QuadraticSurrogate({ bounds });
  const random = new Random(1);
  for (let i = 0; i < count; i++) {
    const x = bounds.map(([low, high]) => random.uniform(low, high));
    surrogate.add(x, f(x));
  }
  return surrogate;
}

test('the turning point of a parabola is exact, a maximum too, and NaN where there is none', () => {
  expect(turningPoint(0, 9, 1, 4, 5, 4)).toBe(3);
  expect(turningPoint(0, -9, 1, -4, 5, -4)).toBe(3);
  expect(turningPoint(0, 0, 1, 1, 2, 2)).toBeNaN();
  expect(turningPoint(1, 0, 1, 1, 2, 2)).toBeNaN();
});

describe('QuadraticSurrogate', () => {
  test('three points on an axis give their parabola, and leave the other variables alone', () => {
    const surrogate = new QuadraticSurrogate({ bounds: cube(3) });
    for (const b of [-1, 0, 4]) surrogate.add([2, b, -3], (b - 1.5) ** 2 + 7);
    const { x, value } = surrogate.minimum();
    expect([x[0], x[2]]).toEqual([2, -3]);
    expect(x[1]).toBeCloseTo(1.5, 10);
    expect(value).toBeCloseTo(7, 10);
  });

  test.each([
    [1, 'constant', () => 4],
    [4, 'linear', ([a, b, c]) => 1 + a - 2 * b + c],
    [7, 'diagonal', shiftedSphere],
    [10, 'full', (x) => shiftedSphere(x) + x[0] * x[2]],
  ])('%i points in three variables fix a %s model', (count, form, f) => {
    const surrogate = fitted(cube(3), f, count);
    expect(surrogate.form).toBe(form);
    expect(surrogate.predict([1, -2, 3])).toBeCloseTo(f([1, -2, 3]), 7);
  });

  test('a weight counts like repeats', () => {
    const surrogate = new QuadraticSurrogate({ bounds: cube(1) });
    surrogate.add([1], 0, 3);
    surrogate.add([1], 8);
    expect(surrogate.predict([1])).toBeCloseTo(2, 12);
  });

  test('finds the minimum of a narrow valley, whatever the units', () => {
    const bounds = [
      [1e6, 1e6 + 1],
      [0, 1e-8],
    ];
    const f = ([a, b]) => 1e4 * (a - 1e6 - b * 1e8) ** 2 + (b * 1e8 - 0.25) ** 2;
    const { x } = fitted(bounds, f, 20).minimum();
    expect(x[0] - 1e6).toBeCloseTo(0.25, 5);
    expect(x[1] * 1e8).toBeCloseTo(0.25, 5);
  });

  test('its minimum respects the bounds, and is never a saddle', () => {
    const { x } = fitted(cube(2), ([a, b]) => (a - 9) ** 2 + (b - a / 2) ** 2, 12).minimum();
    expect(x[0]).toBe(5);
    expect(x[1]).toBeCloseTo(2.5, 8);
    expect(fitted(cube(2), ([a, b]) => a * a - b * b, 12).minimum().value).toBeCloseTo(-25, 8);
  });

  test('on any data it stays finite and survives JSON', () => {
    const x = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 2, maxLength: 2 });
    const y = fc.constantFrom(0, 1, -3, 1e-300, 1e50);
    fc.assert(
      fc.property(fc.array(fc.tuple(x, y), { minLength: 1, maxLength: 12 }), (samples) => {
        const surrogate = new QuadraticSurrogate({ bounds: cube(2) });
        for (const sample of samples) surrogate.add(...sample);
        const minimum = surrogate.minimum();
        expect([...minimum.x, minimum.value].every(Number.isFinite)).toBe(true);
        expect(QuadraticSurrogate.fromJSON(throughText(surrogate)).minimum()).toEqual(minimum);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('refuses bad input, and changes nothing', () => {
    const surrogate = new QuadraticSurrogate({ bounds: cube(1) });
    expect(refusal(() => surrogate.add([0], Infinity)).code).toBe('INVALID_RESULT');
    expect(refusal(() => surrogate.add([0], 1, 0)).message).toContain('weight is 0');
    expect(refusal(() => surrogate.predict([0])).code).toBe('NOT_ENOUGH_DATA');
  });
});
