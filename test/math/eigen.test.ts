import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { symmetricEigen } from '../../src/math/eigen.js';
import { Random } from '../../src/math/random.js';

const random = new Random(1);
const kinds = {
  dense: () => random.normal(),
  sparse: () => (random.next() < 0.15 ? random.integer(3) - 1 : 0),
  graded: (i, j) => random.normal() * 10 ** -(i + j),
  'of rank one': () => 1,
  zero: () => 0,
  huge: () => 1e300 * random.normal(),
  tiny: () => 1e-300 * random.normal(),
};

test.each(Object.keys(kinds))('decomposes a matrix that is %s', (kind) => {
  for (const n of [1, 2, 3, 7, 30]) {
    const a = new Matrix(n, n);
    for (let i = 0; i < n; i++)
      for (let j = 0; j <= i; j++) a.set(i, j, kinds[kind](i, j)).set(j, i, a.get(i, j));
    const scale = Matrix.abs(a).max() || 1;
    const { values, vectors } = symmetricEigen(a.to1DArray(), n);
    const rows = Matrix.from1DArray(n, n, vectors);
    const unit = Matrix.div(a, scale);
    const scaled = Array.from(values, (value) => value / scale);
    expect(rows.transpose().mmul(Matrix.diag(scaled)).mmul(rows).sub(unit).abs().max()).toBeLessThan(1e-12);
    expect(rows.mmul(rows.transpose()).sub(Matrix.eye(n)).abs().max()).toBeLessThan(1e-12);
    new EigenvalueDecomposition(unit).realEigenvalues.forEach((value, k) =>
      expect(scaled[k]).toBeCloseTo(value, 11),
    );
  }
});

test('gives NaN for a matrix that is not finite', () => {
  expect(symmetricEigen([1, NaN, NaN, 1], 2).values[0]).toBeNaN();
});
