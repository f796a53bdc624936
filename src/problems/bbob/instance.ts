// BBOB's instances are defined by its generator, so these numbers must match the suite's to the last bit.

const MODULUS = 2 ** 31 - 1;
const TABLE_SIZE = 32;

/** Park and Miller's minimal standard generator, shuffled through a table of 32 after Bays and Durham. */
export function uniforms(count: number, seed: number): Float64Array {
  let state = seed;
  const advance = (): number => (state = (16807 * state) % MODULUS);
  for (let i = 0; i < 8; i++) advance();
  const table = Array.from({ length: TABLE_SIZE }, advance).reverse();
  let drawn = table[0];
  return Float64Array.from({ length: count }, () => {
    const slot = Math.floor(drawn / (2 ** 26 + 1));
    drawn = table[slot];
    table[slot] = advance();
    return drawn / MODULUS;
  });
}

/** By Box and Muller, with the radii from the first half of the stream and the angles from the second. */
export function normals(count: number, seed: number): Float64Array {
  const drawn = uniforms(2 * count, seed);
  return drawn
    .slice(0, count)
    .map((u, i) => Math.sqrt(-2 * Math.log(u)) * Math.cos(2 * Math.PI * drawn[count + i]));
}

/** A row-major matrix whose columns are normal vectors, made orthonormal one after another. */
export function rotation(n: number, seed: number): Float64Array {
  const drawn = normals(n * n, seed);
  const columns = Array.from({ length: n }, (_, i) => drawn.subarray(i * n, i * n + n));
  const dot = (a: Float64Array, b: Float64Array): number => {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += a[k] * b[k];
    return sum;
  };
  columns.forEach((column, i) => {
    for (const earlier of columns.slice(0, i)) {
      const overlap = dot(column, earlier);
      for (let k = 0; k < n; k++) column[k] -= overlap * earlier[k];
    }
    const length = Math.sqrt(dot(column, column));
    for (let k = 0; k < n; k++) column[k] /= length;
  });
  return drawn.map((_, at) => columns[at % n][Math.floor(at / n)]);
}

/** A point of a fine grid in [-4, 4], with no coordinate at 0. */
export function location(n: number, seed: number): Float64Array {
  return uniforms(n, seed).map((u) => (8 * Math.floor(1e4 * u)) / 1e4 - 4 || -1e-5);
}

/** The least value: a Cauchy number of scale 100, to two decimals and within ±1000. */
export function leastValue(seed: number): number {
  const cauchy = normals(1, seed)[0] / normals(1, seed + 1)[0];
  return Math.max(-1000, Math.min(1000, Math.round(1e4 * cauchy) / 100));
}

/** 0, 1, ..., count - 1, in the order that sorts a stream of uniform numbers. */
export function shuffled(count: number, seed: number): number[] {
  const keys = uniforms(count, seed);
  return Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]);
}
