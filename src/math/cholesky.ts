// Symmetric positive definite systems on flat row-major arrays. Row i of an n × n matrix starts at i * n,
// and only lower triangles are read. The loops take two rows at a time, which halves the loads.

/** Overwrites the lower triangle of `a` with L, where L Lᵀ = a. False if `a` is not positive definite. */
export function cholesky(a: Float64Array, n: number): boolean {
  let i = 0;
  for (; i + 1 < n; i += 2) {
    const p = i * n;
    const q = p + n;
    let j = 0;
    for (; j < i; j += 2) {
      const r = j * n;
      const s = r + n;
      let pr = a[p + j];
      let ps = a[p + j + 1];
      let qr = a[q + j];
      let qs = a[q + j + 1];
      for (let k = 0; k < j; k++) {
        const ap = a[p + k];
        const aq = a[q + k];
        const ar = a[r + k];
        const as = a[s + k];
        pr -= ap * ar;
        ps -= ap * as;
        qr -= aq * ar;
        qs -= aq * as;
      }
      a[p + j] = pr /= a[r + j];
      a[q + j] = qr /= a[r + j];
      a[p + j + 1] = (ps - pr * a[s + j]) / a[s + j + 1];
      a[q + j + 1] = (qs - qr * a[s + j]) / a[s + j + 1];
    }
    if (!finishRow(a, n, i, i) || !finishRow(a, n, i + 1, i)) return false;
  }
  return i === n || finishRow(a, n, i, 0);
}

/** Factors row `i` from column `from` on. */
function finishRow(a: Float64Array, n: number, i: number, from: number): boolean {
  const p = i * n;
  for (let j = from; j <= i; j++) {
    const r = j * n;
    let sum = a[p + j];
    for (let k = 0; k < j; k++) sum -= a[p + k] * a[r + k];
    if (j < i) a[p + j] = sum / a[r + j];
    else if (sum > 0 && sum < Infinity) a[p + j] = Math.sqrt(sum);
    else return false;
  }
  return true;
}

/** Overwrites `b` with L⁻¹ b. */
export function solveLower(l: Float64Array, n: number, b: Float64Array): void {
  let i = 0;
  for (; i + 1 < n; i += 2) {
    const p = i * n;
    const q = p + n;
    let first = b[i];
    let second = b[i + 1];
    for (let k = 0; k < i; k++) {
      first -= l[p + k] * b[k];
      second -= l[q + k] * b[k];
    }
    b[i] = first /= l[p + i];
    b[i + 1] = (second - l[q + i] * first) / l[q + i + 1];
  }
  if (i === n) return;
  let last = b[i];
  for (let k = 0; k < i; k++) last -= l[i * n + k] * b[k];
  b[i] = last / l[i * n + i];
}

/** Overwrites `b` with L⁻ᵀ b. */
export function solveUpper(l: Float64Array, n: number, b: Float64Array): void {
  for (let i = n - 1; i >= 0; i--) {
    const p = i * n;
    const value = (b[i] /= l[p + i]);
    for (let k = 0; k < i; k++) b[k] -= l[p + k] * value;
  }
}

/** Overwrites `b` with (L Lᵀ)⁻¹ b. */
export function solveCholesky(l: Float64Array, n: number, b: Float64Array): void {
  solveLower(l, n, b);
  solveUpper(l, n, b);
}

/** The logarithm of the determinant of L Lᵀ. */
export function logDeterminant(l: Float64Array, n: number): number {
  let total = 0;
  for (let i = 0; i < n; i++) total += Math.log(l[i * n + i]);
  return 2 * total;
}

/** Writes all of (L Lᵀ)⁻¹ to `out`. `work` is scratch space for n × n numbers. */
export function invertCholesky(
  l: Float64Array,
  n: number,
  out: Float64Array,
  work: Float64Array = new Float64Array(n * n),
): void {
  invertTransposed(l, n, work);
  // An odd last row or column is paired with itself.
  for (let i = 0; i < n; i += 2) {
    const i1 = Math.min(i + 1, n - 1);
    const p = i * n;
    const q = i1 * n;
    for (let j = 0; j <= i; j += 2) {
      const j1 = Math.min(j + 1, n - 1);
      const r = j * n;
      const s = j1 * n;
      let pr = 0;
      let ps = 0;
      let qr = 0;
      let qs = 0;
      for (let k = i; k < n; k++) {
        const wp = work[p + k];
        const wq = work[q + k];
        const wr = work[r + k];
        const ws = work[s + k];
        pr += wp * wr;
        ps += wp * ws;
        qr += wq * wr;
        qs += wq * ws;
      }
      out[p + j] = out[r + i] = pr;
      out[p + j1] = out[s + i] = ps;
      out[q + j] = out[r + i1] = qr;
      out[q + j1] = out[s + i1] = qs;
    }
  }
}

/** Writes the upper triangle L⁻ᵀ to `out`: its row j solves L y = eⱼ. */
function invertTransposed(l: Float64Array, n: number, out: Float64Array): void {
  for (let j = 0; j < n; j += 2) {
    const r = j * n;
    const s = r + n;
    out[r + j] = 1 / l[r + j];
    if (j + 1 === n) return;
    out[s + j] = 0;
    out[s + j + 1] = 1 / l[s + j + 1];
    out[r + j + 1] = -l[s + j] * out[r + j] * out[s + j + 1];
    for (let i = j + 2; i < n; i += 2) {
      const p = i * n;
      const q = i + 1 < n ? p + n : p;
      let pr = 0;
      let ps = 0;
      let qr = 0;
      let qs = 0;
      for (let k = j; k < i; k++) {
        const lp = l[p + k];
        const lq = l[q + k];
        const yr = out[r + k];
        const ys = out[s + k];
        pr -= lp * yr;
        ps -= lp * ys;
        qr -= lq * yr;
        qs -= lq * ys;
      }
      out[r + i] = pr /= l[p + i];
      out[s + i] = ps /= l[p + i];
      if (q === p) break;
      out[r + i + 1] = (qr - l[q + i] * pr) / l[q + i + 1];
      out[s + i + 1] = (qs - l[q + i] * ps) / l[q + i + 1];
    }
  }
}
