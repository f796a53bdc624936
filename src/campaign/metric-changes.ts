import { isDeepStrictEqual } from 'node:util';
import { own } from '../core/own.js';
import { isFormula, type MetricSource } from '../simulator/options.js';
import type { Trial } from '../study/trial.js';
import type { Value } from './formulas.js';
import { caseChanges } from './program-changes.js';
import type { SetAside, SimulatorRecord } from './simulator-record.js';

/** Past this many numbers, values that are taken from trials are in the journal alone. Every command reads the record. */
const MAX_SET_ASIDE = 100_000;

/** How the metrics of a campaign file differ from those on record, and what that means for the values that trials hold. */
export class MetricChanges {
  /** The file's metrics. */
  readonly now: Readonly<Record<string, MetricSource>>;
  /** How the values that the trials hold were got, by name. */
  readonly former: Readonly<Record<string, MetricSource>>;
  /** The metrics that the record's simulator does not report. */
  readonly added: readonly string[];
  /** The metrics that are now got in another way than the trials' values were. */
  readonly corrected: readonly string[];
  /** The metrics that the file no longer has. */
  readonly removed: readonly string[];
  /** Whether the cases are others, or in another order. */
  readonly hasOtherCases: boolean;
  /** Where cases were only dropped or reordered: the former place of each. */
  readonly places?: readonly number[];
  private readonly setAside: (SetAside & { values: Record<number, Value> })[];

  constructor(
    private readonly record: SimulatorRecord,
    options: SimulatorRecord['options'],
  ) {
    const { metrics, cases } = record.options;
    this.now = options.metrics;
    this.former = { ...record.dropped, ...metrics };
    const names = Object.keys(this.now);
    this.added = names.filter((name) => !Object.hasOwn(metrics, name));
    this.corrected = names.filter(
      (name) => Object.hasOwn(this.former, name) && !isDeepStrictEqual(this.former[name], this.now[name]),
    );
    this.removed = Object.keys(metrics).filter((name) => !names.includes(name));
    this.hasOtherCases = caseChanges(record.options, options).length > 0;
    const places = options.cases?.map((one) => cases?.findIndex((old) => isDeepStrictEqual(old, one)) ?? -1);
    if (this.hasOtherCases && !places?.includes(-1)) this.places = places;
    this.setAside = this.hasOtherCases ? [] : structuredClone([...(record.setAside ?? [])]);
  }

  /** Whether any trial may be concerned. */
  get isAny(): boolean {
    const { added, corrected, removed, hasOtherCases, record } = this;
    return added.length + corrected.length + removed.length > 0 || hasOtherCases || !!record.outdated?.length;
  }

  /** Whether what a trial holds of a metric was got in another way than the file's. */
  isOutdated({ id, metrics }: Trial, name: string): boolean {
    if (this.corrected.includes(name) || (this.places && this.now[name].reduce === 'none')) return true;
    return (this.record.outdated ?? []).some(
      ({ metric, values, isOfCases }) =>
        metric === name && !isOfCases && id in values && values[id] === (own(metrics, name) ?? values[id]),
    );
  }

  /** A trial's values in the order of the present cases, as far as it has a number for each. */
  inPresentCases(held: Readonly<Record<string, Value>>): Map<string, Value> {
    const { places, former, record } = this;
    const arrange = (name: string, value: Value): Value =>
      places &&
      typeof value !== 'number' &&
      value.length === record.options.cases!.length &&
      Object.hasOwn(former, name) &&
      former[name].reduce !== 'none'
        ? places.map((place) => value[place])
        : value;
    return new Map(Object.entries(held).map(([name, value]) => [name, arrange(name, value)]));
  }

  /** A trial's value of a metric that needs no folder: one that it `holds` under another name, or that was set aside. */
  remembered(id: number, name: string, holds: ReadonlyMap<string, Value>): Value | undefined {
    const isAlike = (source: MetricSource): boolean => isDeepStrictEqual(source, this.now[name]);
    const renamed = Object.keys(this.former).find(
      (other) => isAlike(this.former[other]) && !isAlike(this.now[other]) && holds.has(other),
    );
    if (renamed !== undefined) return holds.get(renamed);
    if (this.hasOtherCases) return undefined;
    return this.record.setAside?.find(({ source, values }) => id in values && isAlike(source))?.values[id];
  }

  /** Gives a trial the value that is {@link remembered}, which the next record then need not keep. */
  recall(id: number, name: string, holds: ReadonlyMap<string, Value>): Value | undefined {
    this.forget(id, this.now[name]);
    return this.remembered(id, name, holds);
  }

  /** Keeps a value that a trial loses, or that another replaces, for the case that the edit is undone. */
  putAside(id: number, name: string, value: Value, isReplaced: boolean): void {
    const source = own(this.former, name);
    const isCorrected = this.corrected.includes(name);
    if (!source || this.hasOtherCases || (this.record.outdated && !isCorrected)) return;
    if (isReplaced && (!isCorrected || isFormula(source))) return;
    if (![value].flat().every(Number.isFinite)) return;
    this.forget(id, source);
    const entry = this.setAside.find(
      (one) => !!one.isReplaced === isReplaced && isDeepStrictEqual(one.source, source),
    );
    if (entry) entry.values[id] = value;
    else this.setAside.push({ source, values: { [id]: value }, ...(isReplaced && { isReplaced }) });
  }

  /** What the next record must remember of the metrics. */
  get memory(): Pick<SimulatorRecord, 'dropped' | 'setAside'> {
    const dropped = Object.entries(this.former).filter(
      ([name, source]) => !Object.hasOwn(this.now, name) && !isFormula(source),
    );
    let room = MAX_SET_ASIDE;
    // Replaced values may still be in their folders, so they get the room that is left.
    const inTurn = this.setAside.toSorted((a, b) => Number(!!a.isReplaced) - Number(!!b.isReplaced));
    const setAside = inTurn.filter(({ values }: SetAside) => {
      const size = Object.values(values).flat().length;
      return size > 0 && size <= room && (room -= size) >= 0;
    });
    return {
      ...(dropped.length > 0 && { dropped: Object.fromEntries(dropped) }),
      ...(setAside.length > 0 && { setAside }),
    };
  }

  private forget(id: number, source: MetricSource): void {
    for (const entry of this.setAside)
      if (isDeepStrictEqual(entry.source, source)) Reflect.deleteProperty(entry.values, id);
  }
}
