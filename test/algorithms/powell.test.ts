import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { beginLine, nextOnLine, recordOnLine } from '../../src/algorithms/powell/line-search.js';
import { Powell } from '../../src/entries/index.js';
import { askAll, cube, descend, reloading, rosenbrock, shiftedSphere } from '../support/machines.js';
import { refusal } from '../support/studies.js';

const machine = (dimension, options = {}) => new Powell({ bounds: cube(dimension), seed: 1, ...options });

function searchLine(f, stride) {
  const line = beginLine(f(0), stride, [-2, 3]);
  const tried = [0];
  for (let t; tried.length < 200 && (t = nextOnLine(line, 1e-6)) !== undefined; tried.push(t))
    recordOnLine(line, t, f(t));
  return { t: line.stops[0].t, tried };
}

describe('the line search', () => {
  test('finds the minimum of a convex function, or the bound before it, and tries no point twice', () => {
    const places = fc.integer({ min: -400, max: 400 }).map((k) => k / 97);
    fc.assert(
      fc.property(places, fc.constantFrom(1.5, 2, 4), fc.constantFrom(1e-4, 0.1, 7), (at, power, stride) => {
        const { t, tried } = searchLine((t) => Math.abs(t - at) ** power, stride);
        expect(t).toBeCloseTo(Math.min(3, Math.max(-2, at)), 2);
        expect(new Set(tried).size).toBe(tried.length);
        expect(tried.length).toBeLessThan(80);
        expect(tried.every((place) => place >= -2 && place <= 3)).toBe(true);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('needs three evaluations for a parabola that it encloses, and two for a constant', () => {
    expect(searchLine((t) => (t - 0.2) ** 2, 1).tried).toHaveLength(4);
    expect(searchLine(() => 1, 1).tried).toHaveLength(3);
  });
});

describe('Powell', () => {
  test('starts at the centre, one point at a time', () => {
    expect(askAll(machine(2)).map(({ x }) => x)).toEqual([[0, 0]]);
  });

  test('starts from the best added result', () => {
    const subject = machine(2);
    subject.add([3, 3], 5);
    subject.add([-2, 1], 4);
    expect(subject.ask().x).toEqual([-1, 1]);
  });

  test('learns conjugate directions on a coupled quadratic', () => {
    const ridge = (x) =>
      x.reduce((total, _, i) => total + x.slice(0, i + 1).reduce((sum, value) => sum + value - 1, 0) ** 2, 0);
    expect(descend(machine(8, { budget: 800 }), ridge, { target: 1e-14 }).value).toBeLessThan(1e-14);
  });

  test('follows the Rosenbrock valley, and resumes bit for bit in mid-line', () => {
    const straight = descend(machine(2, { budget: 600 }), rosenbrock);
    expect(straight.value).toBeLessThan(1e-14);
    expect(descend(reloading(machine(2, { budget: 600 })), rosenbrock)).toEqual(straight);
  });

  test('slides along a bound', () => {
    const { x } = descend(
      machine(3, { budget: 400 }),
      ([a, b, c]) => (a - 9) ** 2 + (b - a / 2) ** 2 + 5 * (b + c) ** 2,
    );
    expect(x[0]).toBe(5);
    expect(x[2]).toBeCloseTo(-2.5, 4);
  });

  test.each([NaN, 1e50])('converges beside a region of %s', (bad) => {
    const f = (x) => (x[0] > 1.2 ? bad : shiftedSphere(x));
    expect(descend(machine(3, { budget: 100 }), f).value).toBeLessThan(1e-10);
  });

  test('names a wrong option and its range', () => {
    expect(refusal(() => machine(2, { lineTolerance: 1 })).message).toMatch(/lineTolerance is 1.*to 0.5/);
  });
});
