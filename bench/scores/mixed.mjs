// Problems with integers, steps and choices. Each value is an error: its least is 0.
import { choice, cube, drive, float, int } from './drive.mjs';

const squares = (values) => values.reduce((sum, value) => sum + value * value, 0);
const letters = [...'abcdef'];
const named = (prefix, count, parameter) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`${prefix}${i}`, parameter]));

export const MIXED = {
  // Sandgren (1990). The best known error is 2.7e-12.
  'gear train': {
    space: named('teeth', 4, int(12, 60)),
    evaluate: (p) => (1 / 6.931 - (p.teeth0 * p.teeth1) / (p.teeth2 * p.teeth3)) ** 2,
  },
  'coupled integers': {
    space: { ...named('n', 3, int(-8, 12)), ...cube(3, -5, 5) },
    evaluate: ({ n0, n1, n2, x1, x2, x3 }) =>
      squares([
        n0 - 7,
        n1 + 3,
        (n2 - 9) / 2,
        3 * (x1 - 0.4 * n0),
        3 * (x2 + x1 + n1),
        2 * (x3 - 0.2 * n2 + x2),
      ]),
  },
  'stepped valley': {
    space: {
      a: float(-2, 2, { step: 0.25 }),
      b: float(-2, 2),
      c: float(-2, 2, { step: 0.1 }),
      d: float(-2, 2),
    },
    evaluate: ({ a, b, c, d }) =>
      20 * squares([b - a * a, c - b * b, d - c * c]) + squares([a - 1, b - 1, c - 1]),
  },
  'a bowl for each choice': {
    space: { kind: choice(...letters), ...cube(3, -5, 5) },
    evaluate({ kind, x1, x2, x3 }) {
      const [floor, at] = { a: [2, 1], b: [7, -2], c: [3, 0], d: [9, 3], e: [0, -1.5], f: [5, 2] }[kind];
      return floor + squares([x1 - at, x2 + at / 2, x3 - 1]);
    },
  },
  'three choices and two floats': {
    space: { ...named('c', 3, choice(...letters.slice(0, 5))), ...cube(2, -3, 3) },
    evaluate({ c0, c1, c2, x1, x2 }) {
      const first = { a: 3, b: 0, c: 5, d: 1, e: 4 }[c0];
      const second = { a: 0, b: 4, c: 1, d: 6, e: 2 }[c1];
      const third = { a: 2, b: 5, c: 3, d: 0, e: 6 }[c2];
      return first + second + third + 0.2 * first * third + squares([x1 - 1 + 0.3 * second, 2 * (x2 + x1)]);
    },
  },
  'eight choices': {
    space: named('c', 8, choice(0, 1, 2, 3)),
    evaluate(params) {
      const costs = Object.values(params).map((level, i) => (level * 3 + i * i + i) % 4);
      return costs.reduce((sum, cost, i) => sum + cost * (1 + i / 4) + 0.3 * cost * costs[(i + 1) % 8], 0);
    },
  },
  'fans and a solvent': {
    space: {
      fans: int(1, 12),
      solvent: choice(...letters.slice(0, 4)),
      rate: float(1e-4, 1, { log: true }),
      heat: float(20, 90),
    },
    evaluate({ fans, solvent, rate, heat }) {
      const [loss, boiling] = { a: [0.8, 40], b: [0.5, 80], c: [0, 65], d: [1.5, 55] }[solvent];
      return loss + squares([Math.log(fans / 9), Math.log10(rate * fans) + 1.5, (heat - boiling) / 20]);
    },
  },
};

/** With `rounded`, the algorithm sees floats only, and the objective rounds them. */
export function solveMixed({ name, seed, algorithm, rounded }) {
  const { space, evaluate } = MIXED[name];
  const levels = Object.entries(space).map(
    ([key, { type, low, high, values, step = type === 'int' ? 1 : 0 }]) => [
      key,
      values ??
        (step
          ? Array.from({ length: Math.round((high - low) / step) + 1 }, (_, k) => low + k * step)
          : undefined),
    ],
  );
  const relaxed = Object.fromEntries(levels.map(([key, list]) => [key, list ? float(0, 1) : space[key]]));
  const round = (params) =>
    Object.fromEntries(
      levels.map(([key, list]) => [
        key,
        list ? list[Math.min(list.length - 1, Math.floor(params[key] * list.length))] : params[key],
      ]),
    );
  const definition = { space: rounded ? relaxed : space, budget: 100, seed, algorithm };
  const { study, ms } = drive(definition, rounded ? (params) => evaluate(round(params)) : evaluate);
  return { error: study.best.value, ms };
}
