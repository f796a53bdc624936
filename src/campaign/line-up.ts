// Whether a simulated series has the times of the measurements that it is compared with, value by value.
import { DAY, HOUR, showTime, type Timeline } from '../reading/times.js';
import { attemptFailure } from '../simulator/failure.js';
import type { Output } from '../simulator/output.js';
import { DefinitionError } from '../space/definition.js';
import { withMeasured } from '../streams/measured-before.js';
import type { Campaign } from './contents.js';

/** Times that differ by less than this share of a step are the same, printed with other digits. */
const SAME_TIME = 0.01;

/** A spreadsheet counts days from here, in seconds from 1970. */
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30) / 1000;
/** Beside dates, plain numbers from the first of these (1954) are a spreadsheet's days, and from the second seconds from 1970. */
const [LEAST_DAYS, LEAST_SECONDS] = [20_000, 1e8];

/** How two timelines differ, or undefined if they line up. `names` says whose each is. */
export function whyApart(a: Timeline, b: Timeline, names: readonly [string, string]): string | undefined {
  const [one, other] = [asDates(a, b), asDates(b, a)];
  const [ours, theirs] = [comparable(one, other), comparable(other, one)];
  const reach = (k: number): number =>
    SAME_TIME *
    Math.min(
      ...[k - 1, k + 1].map((j) => Math.abs((theirs[j] ?? Infinity) - theirs[k])),
      theirs.length > 1 ? Infinity : 0,
    );
  const at = ours.findIndex((time, k) => k < theirs.length && Math.abs(time - theirs[k]) > reach(k));
  if (at < 0 && ours.length === theirs.length) return undefined;
  const spans = [a, b].map((line, side) => {
    const [first, last] = [line.values[0], line.values.at(-1)!].map((time) => showTime(time, line));
    return `${names[side]} has ${line.values.length} values from ${first} to ${last}`;
  });
  const where =
    at > 0
      ? `; value ${at + 1} is at ${showTime(a.values[at], a)} in one and at ${showTime(b.values[at], b)} in the other`
      : '';
  return spans.join(', and ') + where;
}

/**
 * Throws unless every series lines up with its sheet. That ends a run and leaves the trial pending, since the fault is
 * the campaign's; save where the simulator `hasWorked` and this design gave a series of another length.
 */
export function checkTimes(
  { measuredTimes = [], locate }: Campaign,
  { metrics, times = {} }: Output,
  hasWorked: boolean,
): void {
  for (const { series, path, file, timeline, isMoved } of measuredTimes) {
    if (!Object.hasOwn(times, series)) continue;
    const apart = whyApart(times[series], timeline, [`the simulated ${series}`, file]);
    if (apart === undefined) continue;
    const problem = `the times do not line up: ${apart}`;
    const isAsLong = times[series].values.length === timeline.values.length;
    if (hasWorked && !isAsLong) throw withMeasured(attemptFailure(problem), metrics);
    const stamps = isMoved
      ? 'Those are its times as moved on by stamps: start. If the simulator dates its values as the sheet does, remove that'
      : 'If the sheet dates each reading by the start of its interval, set stamps: start';
    const remedy = isAsLong
      ? `${stamps}; otherwise correct its times.`
      : 'Choose the simulated part that was measured with rows. Or give the whole period with from and to.';
    throw locate(
      new DefinitionError(
        path,
        `${problem}. ${remedy} Nothing is recorded, and the result waits in its folder.`,
      ),
    );
  }
}

/** Plain numbers that are too large for the hours of a year, as the dates that they stand for. */
function asDates(line: Timeline, other: Timeline): Timeline {
  const { kind, values } = line;
  if (kind !== 'plain' || other.kind === 'plain' || values[0] < LEAST_DAYS) return line;
  if (values[0] >= LEAST_SECONDS) return { kind: 'zoned', values, offset: 0 };
  return { kind: 'dated', values: values.map((days) => SPREADSHEET_EPOCH + days * DAY) };
}

/** A timeline's values on a scale that it shares with the `other`. */
function comparable({ kind, values, offset = 0 }: Timeline, other: Timeline): readonly number[] {
  if (kind === 'plain') return values;
  if (kind === 'zoned' && other.kind === 'zoned') return values.map((time) => time - offset);
  // Plain numbers beside dates are hours of the year.
  if (other.kind === 'plain') {
    const newYear = Date.UTC(new Date(1000 * values[0]).getUTCFullYear(), 0) / 1000;
    return values.map((time) => (time - newYear) / HOUR);
  }
  if (kind !== 'yearless' || other.kind === kind) return values;
  // Dates without a year take the other's. In a leap year, February 28 at 24:00 and March 1 are a day apart.
  const yearOf = (time: number): number => new Date(1000 * time).getUTCFullYear();
  const years = yearOf(other.values[0]) - yearOf(values[0]);
  const moved = (milliseconds: number): number => {
    const date = new Date(milliseconds);
    return date.setUTCFullYear(date.getUTCFullYear() + years);
  };
  return values.map((time, k) => {
    const asStart = moved(1000 * time) / 1000;
    return asStart === other.values[k] ? asStart : (moved(1000 * time - 1) + 1) / 1000;
  });
}
