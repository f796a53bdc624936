const number = new Float64Array(1);
const words = new Int32Array(number.buffer);

/** Kept to 30 bits, which engines store in a Map without boxing. */
function hash(codes: ArrayLike<number>): number {
  let mixed = 0;
  for (let i = 0; i < codes.length; i++) {
    number[0] = codes[i];
    mixed = Math.imul(mixed ^ words[0], 0x9e3779b1);
    mixed = Math.imul(mixed ^ (mixed >>> 15) ^ words[1], 0x85ebca6b);
    mixed ^= mixed >>> 13;
  }
  return mixed >>> 2;
}

export function sameCodes(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** The parameters of every trial, as rows of one typed array, with an index to find a row by its content. */
export class PointTable {
  private cells = new Float64Array(0);
  private readonly owners: number[] = [];
  /** For each hash the latest row, and for each row the one before it with that hash. */
  private readonly latest = new Map<number, number>();
  private readonly earlier: number[] = [];

  constructor(private readonly width: number) {}

  /** Stores the point of trial `owner`, and gives its row. */
  push(codes: ArrayLike<number>, owner: number): number {
    const row = this.owners.push(owner) - 1;
    const start = row * this.width;
    if (start === this.cells.length) {
      const cells = new Float64Array(Math.ceil(1.5 * row + 16) * this.width);
      cells.set(this.cells);
      this.cells = cells;
    }
    for (let i = 0; i < this.width; i++) this.cells[start + i] = codes[i];
    const key = hash(codes);
    this.earlier.push(this.latest.get(key) ?? -1);
    this.latest.set(key, row);
    return row;
  }

  at(row: number): Float64Array {
    return this.cells.subarray(row * this.width, (row + 1) * this.width);
  }

  /** The owner of the latest row that holds this point and that `counts`. */
  find(codes: ArrayLike<number>, counts: (owner: number, row: number) => boolean): number | undefined {
    for (let row = this.latest.get(hash(codes)) ?? -1; row >= 0; row = this.earlier[row]) {
      if (counts(this.owners[row], row) && sameCodes(codes, this.at(row))) return this.owners[row];
    }
    return undefined;
  }
}
