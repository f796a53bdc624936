import type { Params } from '../space/definition.js';
import type { Space } from '../space/space.js';

const SEPARATOR = ' / ';

/** The further columns of a sheet of candidates, such as a catalogue number. They go along with each suggestion. */
export class CandidateLabels {
  private readonly byDesign = new Map<string, string[]>();

  constructor(
    /** The columns' titles. */
    readonly titles: readonly string[],
    private readonly space: Space,
  ) {}

  /** The same text for the same design, whatever it holds for a fidelity or a parameter that is switched off. */
  keyOf(params: Params): string {
    const { space } = this;
    // Not `read`, which throws: the study that is shown may have another space than the file.
    const codes = space.parameters.map(
      ({ name, listed }) => listed?.indexOf(params[name]) ?? Number(params[name]),
    );
    for (const at of space.switchedOff(codes)) codes[at] = NaN;
    if (space.fidelity) codes[space.fidelity.position] = NaN;
    return codes.join();
  }

  /** Takes a row's cells, under its design's `keyOf`. Where several rows are one design, each column lists what any of them says. */
  add(key: string, cells: string[]): void {
    const earlier = this.byDesign.get(key);
    const joined = earlier?.map((known, at) =>
      known.split(SEPARATOR).includes(cells[at]) ? known : [known, cells[at]].filter(Boolean).join(SEPARATOR),
    );
    this.byDesign.set(key, joined ?? cells);
  }

  /** Each title with a design's cell, which is empty if it is no candidate. */
  of(params: Params): [title: string, cell: string][] {
    const cells = this.byDesign.get(this.keyOf(params));
    return this.titles.map((title, at) => [title, cells?.[at] ?? '']);
  }
}
