/** The eigenvalues of a symmetric matrix in ascending order. Row k of `vectors` is the unit eigenvector of `values[k]`. */
export interface Eigensystem {
  readonly values: Float64Array;
  readonly vectors: Float64Array;
}

/** Convergence is cubic, so only a matrix that is not finite gets near this. */
const MOST_SWEEPS_PER_VALUE = 50;

/**
 * Decomposes a symmetric `n` × `n` row-major matrix, which is left unchanged: Householder reduction to
 * tridiagonal form, then QR steps with Wilkinson's shift. Entries that are not finite give NaN, never a hang.
 */
export function symmetricEigen(matrix: ArrayLike<number>, n: number): Eigensystem {
  // Scaled to entries of at most 1, so that no square overflows or vanishes.
  let scale = 0;
  for (let i = 0; i < n * n; i++) scale = Math.max(scale, Math.abs(matrix[i]));
  scale ||= 1;
  const a = new Float64Array(n * n);
  for (let i = 0; i < n * n; i++) a[i] = matrix[i] / scale;
  const basis = new Float64Array(n * n);
  for (let i = 0; i < n; i++) basis[i * n + i] = 1;

  const beside = tridiagonalize(a, basis, n);
  const diagonal = new Float64Array(n);
  for (let i = 0; i < n; i++) diagonal[i] = a[i * n + i];
  diagonalize(diagonal, beside, basis, n);

  const order = Array.from({ length: n }, (_, i) => i).sort((i, j) => diagonal[i] - diagonal[j]);
  const values = new Float64Array(n);
  order.forEach((from, k) => {
    values[k] = diagonal[from] * scale;
    a.set(basis.subarray(from * n, from * n + n), k * n);
  });
  return { values, vectors: a };
}

/** Reflects `a` and the rows of `basis` until `a` is tridiagonal, and gives the entries beside its diagonal. */
function tridiagonalize(a: Float64Array, basis: Float64Array, n: number): Float64Array {
  const beside = new Float64Array(n);
  const v = new Float64Array(n);
  const w = new Float64Array(n);
  for (let k = 0; k < n - 1; k++) {
    const first = k + 1;
    const head = a[k * n + first];
    let tail = 0;
    for (let j = first + 1; j < n; j++) tail += a[k * n + j] ** 2;
    beside[k] = head;
    if (tail < 1e-290) continue;

    // The reflection is I - v vᵀ, with |v|² = 2.
    beside[k] = (head > 0 ? -1 : 1) * Math.sqrt(head * head + tail);
    const norm = Math.sqrt(((head - beside[k]) ** 2 + tail) / 2);
    for (let j = first; j < n; j++) v[j] = a[k * n + j] / norm;
    v[first] = (head - beside[k]) / norm;

    let half = 0;
    for (let i = first; i < n; i++) {
      let sum = 0;
      for (let j = first; j < n; j++) sum += a[i * n + j] * v[j];
      w[i] = sum;
      half += (sum * v[i]) / 2;
    }
    for (let i = first; i < n; i++) w[i] -= half * v[i];
    for (let i = first; i < n; i++) for (let j = first; j < n; j++) a[i * n + j] -= v[i] * w[j] + w[i] * v[j];

    w.fill(0);
    for (let i = first; i < n; i++) for (let j = 0; j < n; j++) w[j] += v[i] * basis[i * n + j];
    for (let i = first; i < n; i++) for (let j = 0; j < n; j++) basis[i * n + j] -= v[i] * w[j];
  }
  return beside;
}

/** Rotates a tridiagonal matrix and the rows of `basis` until nothing is left beside the diagonal. */
function diagonalize(diagonal: Float64Array, beside: Float64Array, basis: Float64Array, n: number): void {
  const negligible = (i: number): boolean =>
    Math.abs(beside[i]) <= 1e-140 + Number.EPSILON * (Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]));
  let last = n - 1;
  for (let sweeps = MOST_SWEEPS_PER_VALUE * n; sweeps > 0; sweeps--) {
    while (last > 0 && negligible(last - 1)) last--;
    if (last <= 0) return;
    let first = last - 1;
    while (first > 0 && !negligible(first - 1)) first--;

    const gap = (diagonal[last - 1] - diagonal[last]) / 2;
    const corner = beside[last - 1] ** 2;
    const shift = diagonal[last] - corner / (gap + (gap < 0 ? -1 : 1) * Math.sqrt(gap * gap + corner));
    let kept = diagonal[first] - shift;
    let bulge = beside[first];
    for (let k = first; k < last; k++) {
      const length = Math.sqrt(kept * kept + bulge * bulge);
      const cos = length > 0 ? kept / length : 1;
      const sin = length > 0 ? bulge / length : 0;
      if (k > first) beside[k - 1] = length;
      const turned = sin * (diagonal[k + 1] - diagonal[k]) + 2 * cos * beside[k];
      diagonal[k] += sin * turned;
      diagonal[k + 1] -= sin * turned;
      kept = beside[k] = cos * turned - beside[k];
      if (k + 1 < last) {
        bulge = sin * beside[k + 1];
        beside[k + 1] *= cos;
      }
      for (let j = k * n, end = j + n; j < end; j++) {
        const upper = basis[j];
        const lower = basis[j + n];
        basis[j] = cos * upper + sin * lower;
        basis[j + n] = cos * lower - sin * upper;
      }
    }
  }
}
