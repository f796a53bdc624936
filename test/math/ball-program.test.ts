import { expect, test } from 'vitest';
import { minimizeInBall } from '../../src/math/ball-program.js';

const towards =
  (target, level = 0) =>
  (z, gradient) => {
    gradient?.set(z.map((value, i) => 2 * (value - target[i])));
    return z.reduce((sum, value, i) => sum + (value - target[i]) ** 2, -level);
  };

test.each([
  ['inside', { objective: towards([0.2, -0.3]) }, [0.2, -0.3]],
  ['on the ball', { objective: towards([3, 4]) }, [0.6, 0.8]],
  [
    'where a wall meets the ball',
    { objective: towards([3, 4]), rows: [Float64Array.of(0, 1)], limits: [0.6] },
    [0.8, 0.6],
  ],
  [
    'on a constraint that the start breaks',
    { objective: towards([0.5, -1]), constraints: [towards([0.5, 0.5], 0.04)] },
    [0.5, 0.3],
  ],
  [
    'nearest to a constraint out of reach',
    { objective: towards([0, 1]), constraints: [towards([3, 0], 1)] },
    [1, 0],
  ],
])('finds a minimum %s', (_, program, expected) => {
  const z = minimizeInBall(
    { constraints: [], rows: [], limits: [], ...program },
    Float64Array.of(0.1, 0),
    30,
  );
  expected.forEach((value, i) => expect(z[i]).toBeCloseTo(value, 3));
});
