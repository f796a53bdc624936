import fc from 'fast-check';
import { determinant, inverse, Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { cholesky, invertCholesky, logDeterminant, solveCholesky } from '../../src/math/cholesky.js';
import { Random } from '../../src/math/random.js';

test('the factor solves, inverts and gives the determinant as ml-matrix does', () => {
  const property = fc.property(fc.integer({ min: 1, max: 13 }), fc.nat(), (n, seed) => {
    const random = new Random(seed);
    const root = Matrix.rand(n, n, { random: () => random.normal() });
    const matrix = root.mmul(root.transpose()).add(Matrix.eye(n));
    const factor = Float64Array.from(matrix.to1DArray());
    expect(cholesky(factor, n)).toBe(true);
    expect(logDeterminant(factor, n)).toBeCloseTo(Math.log(determinant(matrix)), 8);

    const b = Float64Array.from({ length: n }, () => random.normal());
    const expected = solve(matrix, Matrix.columnVector([...b])).to1DArray();
    solveCholesky(factor, n, b);
    expected.forEach((value, i) => expect(b[i]).toBeCloseTo(value, 9));

    const out = new Float64Array(n * n);
    invertCholesky(factor, n, out, new Float64Array(n * n).fill(NaN));
    inverse(matrix)
      .to1DArray()
      .forEach((value, i) => expect(out[i]).toBeCloseTo(value, 9));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a matrix that is not positive definite is reported', () => {
  expect(cholesky(Float64Array.of(1, 2, 2, 1), 2)).toBe(false);
  expect(cholesky(Float64Array.of(NaN), 1)).toBe(false);
});
