import { join } from 'node:path';
import { DowserError, messageOf } from '../core/errors.js';
import { replaceFile } from '../files/write-file.js';
import { readText } from '../reading/text.js';
import { systemCode } from '../simulator/failure.js';
import { simulatorIdentity, templateDigests } from '../simulator/identity.js';
import type { Trial } from '../study/trial.js';
import { type Difference, differences } from '../study/update.js';
import { MAX_CAMPAIGN_BYTES, simulatorOf } from './campaign.js';
import { type Campaign } from './contents.js';

const FILE = 'simulator.json';

/** The simulator that a campaign last ran. The study's lock covers its file too. */
export interface SimulatorRecord {
  /** The version of this format. */
  readonly version: 1;
  /** The options that decide its results. */
  readonly options: unknown;
  /** A hash of each template's text. */
  readonly templates: Readonly<Record<string, string>>;
  /** A digest of each script and copied file. The records of release 1.0 have none. */
  readonly files?: Readonly<Record<string, string | number>>;
  /** The values that accepted changes left as they were, oldest change first. */
  readonly outdated?: readonly Holdover[];
}

/** The values of one metric that an accepted change could not bring up to date. */
export interface Holdover {
  /** The metric's name. */
  readonly metric: string;
  /** By trial id, with a checksum for a series. A trial that now holds another value has been corrected since. */
  readonly values: Readonly<Record<number, number>>;
  /** Set where it was the cases that changed, and not the metric. */
  readonly isOfCases?: true;
}

/** How the simulator of a campaign file differs from the one last run. */
export interface SimulatorChanges {
  /** Their paths start at the campaign file's root. */
  readonly options: readonly Difference[];
  /** The templates whose text is another. */
  readonly templates: readonly string[];
}

/** The record that a campaign's file would give now. */
export function presentRecord(campaign: Campaign): SimulatorRecord {
  const simulator = simulatorOf(campaign);
  try {
    const templates = templateDigests(simulator, campaign.folder);
    return { version: 1, options: simulatorIdentity(simulator), templates };
  } catch (error) {
    throw campaign.locate(error);
  }
}

/** The record of a campaign's last run, if there was one. */
export function readRecord(
  { stateFolder }: Campaign,
  warn: (message: string) => void,
): SimulatorRecord | undefined {
  const path = join(stateFolder, FILE);
  try {
    const record = JSON.parse(readText(path, 16 * MAX_CAMPAIGN_BYTES)) as SimulatorRecord;
    if (record.version === 1) return record;
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return undefined;
  }
  warn(`${path} cannot be read, so a change of simulator would go unnoticed this once.`);
  return undefined;
}

/** Replaces the record of a campaign's last run. */
export function writeRecord({ stateFolder }: Campaign, record: SimulatorRecord): void {
  const path = join(stateFolder, FILE);
  try {
    replaceFile(path, `${JSON.stringify(record, undefined, 2)}\n`);
  } catch (error) {
    throw new DowserError('STORAGE_FAILED', `${path} could not be written: ${messageOf(error)}.`, {
      cause: error,
    });
  }
}

/** What differs between two records. Without an earlier one, nothing does. */
export function changesBetween(before: SimulatorRecord | undefined, now: SimulatorRecord): SimulatorChanges {
  if (!before) return { options: [], templates: [] };
  return {
    options: optionChanges(before.options, now.options),
    templates: Object.keys(now.templates).filter((name) => before.templates?.[name] !== now.templates[name]),
  };
}

/** Cases are recorded as a list, and compared by name, as the file has them. Their order counts too. */
function optionChanges(before: unknown, now: unknown): Difference[] {
  const [was, is] = [before, now].map((options) => {
    const { cases, ...others } = { ...(options as { cases?: { name: string; settings: unknown }[] }) };
    return {
      ...others,
      cases: cases && Object.fromEntries(cases.map(({ name, settings }) => [name, settings])),
    };
  });
  const changes = differences(was, is, ['simulator']);
  const [earlier, later] = [was, is].map(({ cases = {} }) => Object.keys(cases));
  const isReordered = !changes.some(({ path }) => path[1] === 'cases') && String(earlier) !== String(later);
  return isReordered
    ? [...changes, { path: ['simulator', 'cases'], before: earlier, after: later }]
    : changes;
}

/** Whether a trial has a result from the campaign's own evaluation, as opposed to an imported one. */
export function wasEvaluated({ origin, state, source }: Trial): boolean {
  return origin === 'asked' && state === 'complete' && source === undefined;
}
