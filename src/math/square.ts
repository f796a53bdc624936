// Small square matrices as flat row-major arrays.

export function identity(n: number): Float64Array {
  const matrix = new Float64Array(n * n);
  for (let i = 0; i < n; i++) matrix[i * n + i] = 1;
  return matrix;
}

export function multiply(a: Float64Array, b: Float64Array, n: number): Float64Array {
  const out = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < n; k++) {
      const factor = a[i * n + k];
      for (let j = 0; j < n; j++) out[i * n + j] += factor * b[k * n + j];
    }
  }
  return out;
}

/** Writes `matrix` times `vector` to `out`, from `offset` on, and gives the product's squared length. */
export function transform(matrix: Float64Array, vector: Float64Array, out: Float64Array, offset = 0): number {
  const n = vector.length;
  let square = 0;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += matrix[i * n + k] * vector[k];
    out[offset + i] = sum;
    square += sum * sum;
  }
  return square;
}

/** Gauss-Jordan elimination with row pivoting. A singular matrix gives numbers that are not finite. */
export function invert(matrix: Float64Array, n: number): { inverse: Float64Array; logDeterminant: number } {
  const a = matrix.slice();
  const inverse = identity(n);
  let logDeterminant = 0;
  for (let c = 0; c < n; c++) {
    let best = c;
    for (let r = c + 1; r < n; r++) if (Math.abs(a[r * n + c]) > Math.abs(a[best * n + c])) best = r;
    const pivot = a[best * n + c];
    logDeterminant += Math.log(Math.abs(pivot));
    for (const m of [a, inverse]) {
      for (let j = 0; j < n; j++) {
        const value = m[best * n + j] / pivot;
        m[best * n + j] = m[c * n + j];
        m[c * n + j] = value;
      }
    }
    for (let r = 0; r < n; r++) {
      if (r === c) continue;
      const factor = a[r * n + c];
      for (let j = c; j < n; j++) a[r * n + j] -= factor * a[c * n + j];
      for (let j = 0; j < n; j++) inverse[r * n + j] -= factor * inverse[c * n + j];
    }
  }
  return { inverse, logDeterminant };
}
