// Settings that come from a list, an ordinal's values or the candidates, and that a spreadsheet may have rounded.
import type { Params } from '../space/definition.js';
import type { Space } from '../space/space.js';
import { levelsOf } from './columns.js';
import type { SettingContext } from './conditions.js';
import type { Entry } from './entries.js';
import { firstIndex } from './matching.js';
import { columnResolution, isMereRounding, mayRound, type Setting } from './rounding.js';

/**
 * Puts listed values in the place of their roundings, and says so once for each column that lost digits of note.
 * `asked` holds the settings of a row's trial, as recorded and as suggested.
 */
export class ListedSettings {
  private readonly restored = new Map<string, { row: number; example: string; count: number }>();
  private readonly resolutions = new Map<string, (cell: Setting) => number>();
  private pool?: SortedPool;

  constructor(
    entries: readonly Entry[],
    private readonly context: SettingContext,
  ) {
    const { parameters, candidates } = context.space;
    for (const { name, definition } of parameters) {
      if (!candidates && !levelsOf(definition)) continue;
      this.resolutions.set(
        name,
        columnResolution(entries.flatMap(({ settings }) => settings.get(name) ?? [])),
      );
    }
  }

  /** An ordinal's own value stands as it is written. False if the row is refused. */
  restoreLevels(entry: Entry, asked: readonly Params[]): boolean {
    const { space, placeOf, findings } = this.context;
    return space.parameters.every(({ name, definition }) => {
      const [cell, levels] = [entry.settings.get(name), levelsOf(definition)];
      if (!cell || !levels) return true;
      const { value } = cell;
      const isListed = value === definition.otherwise || levels.includes(value as number);
      const shown = isListed ? [] : levels.filter((level) => this.mayShow(name, cell, level));
      const level = shown.find((one) => asked.some((params) => params[name] === one));
      if (level === undefined && shown.length > 1) {
        const problem = `${value} can be a rounding of ${shown.slice(0, 3).join(' or ')}. Write it with more digits.`;
        findings.refuse(entry.row, placeOf({ name }), problem);
        return false;
      }
      if (shown.length > 0) this.restore(entry, name, level ?? shown[0]);
      else entry.settings.set(name, { value, resolution: 0 });
      return true;
    });
  }

  /** A row stays with its trial's candidate as long as its digits allow. False if the row is refused. */
  restoreCandidate(entry: Entry, asked: readonly Params[]): boolean {
    const { space, findings } = this.context;
    if (!space.candidates) return true;
    const { row } = entry;
    // A candidate is the same at any level.
    const { fidelity } = space;
    const settings = new Map([...entry.settings].filter(([name]) => name !== fidelity?.name));
    const written = {
      ...(fidelity && { [fidelity.name]: fidelity.values[fidelity.real] }),
      ...asked[0],
      ...Object.fromEntries([...settings].map(([name, { value }]) => [name, value])),
    };
    if (space.varying.some(({ name }) => !Object.hasOwn(written, name))) return true;
    const fits = (params: Params): boolean =>
      [...settings].every(([name, cell]) => this.mayShow(name, cell, params[name]));
    const isCandidate = space.whyNotOffered(space.read(written)) === undefined;
    const own = asked.find(fits);
    if (own && isCandidate) {
      const [name, cell] = [...settings].find(([key, one]) => !this.isHarmless(key, one, own[key])) ?? [];
      if (!cell) return true;
      const problem = `${cell.value} is the ${name} of another candidate, and may also be this trial's ${own[name!]}, rounded. Write the one that was used with more digits.`;
      findings.refuse(row, this.context.placeOf({ name: name! }), problem);
      return false;
    }
    if (isCandidate) return true;
    const near = own ? [own] : (this.pool ??= new SortedPool(space)).near(settings).filter(fits);
    if (near.length > 1) {
      const doubt = `its settings can be those of ${near.length} candidates, rounded, and are read as written. Give more digits if it is one of them.`;
      findings.warn(row, undefined, doubt);
    }
    if (near.length === 1) for (const name of settings.keys()) this.restore(entry, name, near[0][name]);
    return true;
  }

  /** Warns of the cells that were read as something else than they show. */
  report(): void {
    const { placeOf, findings } = this.context;
    for (const [name, { row, example, count }] of this.restored) {
      const others = count > 1 ? `, and ${count - 1} more in this column likewise` : '';
      findings.warn(
        row,
        placeOf({ name }),
        `${example}${others}. If it really differed, write it with more digits.`,
      );
    }
  }

  private mayShow(name: string, cell: Setting, value: Params[string]): boolean {
    if (cell.value === value || cell.resolution === 0) return cell.value === value;
    return mayRound({ ...cell, resolution: this.resolutions.get(name)!(cell) }, value);
  }

  private isHarmless(name: string, cell: Setting, value: Params[string]): boolean {
    const { definition } = this.context.space.parameters.find((parameter) => parameter.name === name)!;
    return cell.value === value || isMereRounding(cell, value, definition);
  }

  private restore({ row, settings }: Entry, name: string, value: Params[string]): void {
    const cell = settings.get(name)!;
    settings.set(name, { value, resolution: 0 });
    if (this.isHarmless(name, cell, value)) return;
    const first = { row, example: `${cell.value} is taken for ${value}, rounded`, count: 0 };
    const tally = this.restored.get(name) ?? first;
    this.restored.set(name, { ...tally, count: tally.count + 1 });
  }
}

/** The candidates by the number that tells them apart best, so that each row meets only a few. */
class SortedPool {
  private readonly key?: string;
  private readonly sorted: readonly Params[];

  constructor(space: Space) {
    const all = Array.from(space.domain.list(), (codes) => space.params(codes));
    const [first] = space.varying
      .filter(({ listed }) => !listed)
      .map(({ name }) => ({ name, variety: new Set(all.map((params) => params[name])).size }))
      .sort((a, b) => b.variety - a.variety);
    this.key = first?.name;
    this.sorted = all.sort((a, b) => this.position(a) - this.position(b));
  }

  /** The candidates that a row could show, by that number alone. None where there are no numbers to round. */
  near(settings: ReadonlyMap<string, Setting>): Params[] {
    const cell = this.key === undefined ? undefined : settings.get(this.key);
    if (!cell) return [];
    const [middle, reach] = [Number(cell.value), cell.resolution];
    const firstPast = (isPast: (at: number) => boolean): number =>
      firstIndex(this.sorted, (params) => isPast(this.position(params)));
    return this.sorted.slice(
      firstPast((at) => at >= middle - reach),
      firstPast((at) => at > middle + reach),
    );
  }

  private position(params: Params): number {
    return this.key === undefined ? 0 : Number(params[this.key]);
  }
}
