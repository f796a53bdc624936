// Vectors, and matrices held as lists of rows.

export type Rows = Float64Array[];

const SLAB_LENGTH = 2048;
let slab = new ArrayBuffer(0);
let slabUsed = SLAB_LENGTH;

/**
 * A new vector of zeros, cut from a shared slab and never reused. With a buffer for each short-lived vector,
 * the trust region spent two fifths of its time collecting garbage.
 */
export function zeros(length: number): Float64Array {
  if (length >= SLAB_LENGTH / 4) return new Float64Array(length);
  if (slabUsed + length >= SLAB_LENGTH) [slab, slabUsed] = [new ArrayBuffer(8 * SLAB_LENGTH), 0];
  slabUsed += length;
  return new Float64Array(slab, 8 * (slabUsed - length), length);
}

export function copy(vector: Float64Array): Float64Array {
  const out = zeros(vector.length);
  out.set(vector);
  return out;
}

/** Like `vector.map`, without a buffer of its own. */
export function mapped(vector: Float64Array, change: (value: number, i: number) => number): Float64Array {
  const out = zeros(vector.length);
  for (let i = 0; i < out.length; i++) out[i] = change(vector[i], i);
  return out;
}

export function zeroRows(count: number, length: number): Rows {
  return Array.from({ length: count }, () => new Float64Array(length));
}

export function dot(a: Float64Array, b: Float64Array): number {
  const last = a.length - 1;
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i < last; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return i === last ? even + odd + a[i] * b[i] : even + odd;
}

export function norm(a: Float64Array): number {
  return Math.sqrt(dot(a, a));
}

export function squaredDistance(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] - b[i]) * (a[i] - b[i]);
  return total;
}

/** `target += factor * source`, reading `source` from `start` on. Returns `target`. */
export function addScaled(
  target: Float64Array,
  factor: number,
  source: Float64Array,
  start = 0,
): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[start + i];
  return target;
}

/** `target *= factor`. Returns `target`. */
export function scale(target: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] *= factor;
  return target;
}

/** `out += rows · vector`. Four rows share each load of the vector. */
export function addProduct(out: Float64Array, rows: Rows, vector: Float64Array): Float64Array {
  let k = 0;
  for (; k + 3 < rows.length; k += 4) {
    const a = rows[k];
    const b = rows[k + 1];
    const c = rows[k + 2];
    const d = rows[k + 3];
    let p = 0;
    let q = 0;
    let r = 0;
    let s = 0;
    for (let i = 0; i < vector.length; i++) {
      const value = vector[i];
      p += a[i] * value;
      q += b[i] * value;
      r += c[i] * value;
      s += d[i] * value;
    }
    out[k] += p;
    out[k + 1] += q;
    out[k + 2] += r;
    out[k + 3] += s;
  }
  for (; k < rows.length; k++) out[k] += dot(rows[k], vector);
  return out;
}

/** `rows · vector`, as a new vector. */
export function product(rows: Rows, vector: Float64Array): Float64Array {
  return addProduct(zeros(rows.length), rows, vector);
}

/** `out += Σ weights[k] * rows[k]`. Four rows share each store. */
export function addCombination(out: Float64Array, rows: Rows, weights: Float64Array): Float64Array {
  let k = 0;
  for (; k + 3 < rows.length; k += 4) {
    const a = rows[k];
    const b = rows[k + 1];
    const c = rows[k + 2];
    const d = rows[k + 3];
    const p = weights[k];
    const q = weights[k + 1];
    const r = weights[k + 2];
    const s = weights[k + 3];
    for (let i = 0; i < out.length; i++) out[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
  }
  for (; k < rows.length; k++) addScaled(out, weights[k], rows[k]);
  return out;
}

export function column(rows: Rows, index: number): Float64Array {
  const out = zeros(rows.length);
  for (let k = 0; k < rows.length; k++) out[k] = rows[k][index];
  return out;
}

/** Mixes `rows` by a Householder reflection, so that only the first is not zero in column `index`. */
export function reflect(rows: Rows, index: number): void {
  const mirror = column(rows, index);
  const length = mirror[0] < 0 ? -norm(mirror) : norm(mirror);
  if (length === 0) return;
  mirror[0] += length;
  const image = addCombination(zeros(rows[0].length), rows, mirror);
  for (let k = 0; k < rows.length; k++) {
    addScaled(rows[k], -mirror[k] / (length * mirror[0]), image);
    if (k > 0) rows[k][index] = 0;
  }
}

/** What is left of `vector` outside the span of the orthonormal `basis`, as a new vector. */
export function residual(basis: Rows, vector: Float64Array): Float64Array {
  const rest = copy(vector);
  for (const unit of basis) addScaled(rest, -dot(unit, rest), unit);
  return rest;
}
