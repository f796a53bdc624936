import { DowserError, show } from '../core/errors.js';
import { type Candidates, DefinitionError } from './definition.js';
import type { Parameter } from './parameter.js';
import { PointTable } from './point-table.js';
import type { Pool } from './pool.js';

/** What reading candidates needs of a space. */
interface Reader {
  readonly parameters: readonly Parameter[];
  readonly axes: readonly unknown[];
  read(params: unknown): number[];
  coordinates(codes: ArrayLike<number>): number[];
  whyNotOffered(codes: ArrayLike<number>): string | undefined;
  whySwitchedOff(params: unknown, codes: ArrayLike<number>): string | undefined;
}

/** The pool last made of each frozen list, so that a study and all its algorithms share one. */
const pools = new WeakMap<Candidates, { key: string; pool: Pool }>();

/** The same for two spaces that differ at most in their labels, units and descriptors, or in the order of fields. */
function keyOf({ parameters }: Reader, require: readonly string[]): string {
  const fields = ['type', 'low', 'high', 'step', 'log', 'values', 'value', 'when', 'otherwise'];
  return JSON.stringify(
    [require, parameters.map(({ name, definition, low }) => [name, definition, low])],
    fields,
  );
}

function check(space: Reader, candidate: unknown, row: number): number[] {
  const mistake = (problem: string): DefinitionError => new DefinitionError(['candidates', row], problem);
  let codes: number[];
  try {
    codes = space.read(candidate);
  } catch (error) {
    if (!(error instanceof DowserError)) throw error;
    throw mistake(error.message.replace(/^params\./, '').replace(/^params/, 'it'));
  }
  const why = space.whySwitchedOff(candidate, codes) ?? space.whyNotOffered(codes);
  const level = space.parameters.find(
    ({ definition, low }, i) => definition.type === 'fidelity' && codes[i] !== low,
  );
  if (level) throw mistake(`it sets the fidelity ${level.name}, which the search chooses. Leave that out.`);
  if (why) throw mistake(`${why}. Correct or remove this candidate, or change the space.`);
  return codes;
}

/** Checks a list of candidates against a space that has none, and whose requirements are `require`. */
export function readPool(candidates: Candidates, space: Reader, require: readonly string[]): Pool {
  const key = keyOf(space, require);
  const known = pools.get(candidates);
  if (known?.key === key) return known.pool;
  const index = new PointTable(space.axes.length);
  const rows = candidates.map((candidate, row) => {
    const x = space.coordinates(check(space, candidate, row));
    const twin = index.find(x, () => true);
    if (twin !== undefined) {
      const problem = `${show(candidate)} is listed twice: it is candidates[${twin}] too. Remove one.`;
      throw new DefinitionError(['candidates', row], problem);
    }
    index.push(x, row);
    // An array that has grown keeps room to grow further.
    return x.slice();
  });
  const pool = { rows, index, codes: (row: number) => space.read(candidates[row]) };
  if (Object.isFrozen(candidates)) pools.set(candidates, { key, pool });
  return pool;
}
