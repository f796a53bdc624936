// simulator.json: the simulator by which a campaign's trials got the values that they hold.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DowserError, messageOf } from '../core/errors.js';
import { replaceFile } from '../files/write-file.js';
import { readText } from '../reading/text.js';
import { variantsOf } from '../simulator/cases.js';
import { systemCode } from '../simulator/failure.js';
import { simulatorIdentity, templateDigests } from '../simulator/identity.js';
import { copyDigests, fileDigests } from '../simulator/model-files.js';
import type { MetricSource } from '../simulator/options.js';
import { portable } from '../simulator/paths.js';
import type { Revision } from '../study/revision.js';
import type { Trial } from '../study/trial.js';
import { MAX_CAMPAIGN_BYTES, simulatorOf } from './campaign.js';
import type { Campaign } from './contents.js';
import type { Value } from './formulas.js';

const FILE = 'simulator.json';

type Digests = Readonly<Record<string, string | number>>;
type Sources = Readonly<Record<string, MetricSource>>;

/** A simulator on record. The study's lock covers its file too. */
export interface SimulatorRecord {
  /** The version of this format. */
  readonly version: 1;
  /** The options that decide its results. Until it has run, there is no `command`. */
  readonly options: {
    readonly metrics: Sources;
    readonly cases?: readonly { readonly name: string; readonly settings: unknown }[];
    readonly [key: string]: unknown;
  };
  /** A hash of each template's text. */
  readonly templates: Digests;
  /** A digest of each script and copied file. The records of release 1.0 have none. */
  readonly files?: Digests;
  /** The metrics that have left the file, and whose values the trials keep. */
  readonly dropped?: Sources;
  /** The values that edits took from trials, which get them back if their metric is again read in that way. */
  readonly setAside?: readonly SetAside[];
  /** Values by trial id that an earlier version left in place when their metric was changed. No longer written. */
  readonly outdated?: readonly {
    readonly metric: string;
    readonly values: Readonly<Record<number, number>>;
    readonly isOfCases?: true;
  }[];
  /** The record that takes this one's place once the study has these `changes` in its revision of this index. */
  readonly next?: {
    readonly revision: number;
    readonly changes: readonly string[];
    readonly record: SimulatorRecord;
  };
}

/** The values that one way of reading a metric gave. */
export interface SetAside {
  readonly source: MetricSource;
  /** By trial id. */
  readonly values: Readonly<Record<number, Value>>;
  /** Set if the trials got other values in their place. */
  readonly isReplaced?: true;
}

/** The record that a campaign's file, templates and copied files would give now. */
export function presentRecord(campaign: Campaign): SimulatorRecord {
  const simulator = simulatorOf(campaign);
  const { folder, stateFolder, path, sheets } = campaign;
  // Where the whole of the campaign's folder is copied, these come along.
  const own = [resolve(path), stateFolder.replace(/dowser$/, 'html')].concat(
    sheets.map(({ file }) => resolve(folder, file)),
  );
  try {
    return {
      version: 1,
      options: recordedOptions(campaign),
      templates: templateDigests(simulator, folder),
      files: {
        ...copyDigests(simulator, folder, (file) => own.includes(file)),
        ...fileDigests(simulator, folder),
      },
    };
  } catch (error) {
    throw campaign.locate(error);
  }
}

/** Whether this machine has all that the simulator copies. */
export function hasCopies(campaign: Campaign): boolean {
  return variantsOf(simulatorOf(campaign), campaign.folder).every(({ copy = [] }) =>
    copy.every((name) => existsSync(resolve(campaign.folder, portable(name)))),
  );
}

/** The options of a campaign's simulator as a record has them. */
export function recordedOptions(campaign: Campaign): SimulatorRecord['options'] {
  return simulatorIdentity(simulatorOf(campaign)) as SimulatorRecord['options'];
}

/** What simulator.json holds, if there is one. Pass it through {@link recordFor}. */
export function readRecord(
  { stateFolder }: Campaign,
  warn: (message: string) => void,
): SimulatorRecord | undefined {
  const path = join(stateFolder, FILE);
  try {
    const record = JSON.parse(readText(path, 16 * MAX_CAMPAIGN_BYTES)) as SimulatorRecord;
    if (record.version === 1 && Object.keys(record.options.metrics).length > 0) return record;
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return undefined;
  }
  warn(`${path} cannot be read, so a change of simulator would go unnoticed this once.`);
  return undefined;
}

/** Of the two records that a file may hold after a crash, the one that goes with a study that has these revisions. */
export function recordFor(
  revisions: readonly Revision[],
  { next, ...record }: SimulatorRecord,
): SimulatorRecord {
  const isMade = next?.changes.every((line) => revisions.at(next.revision)?.changes.includes(line));
  return next && isMade ? next.record : record;
}

/** Replaces simulator.json. */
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

/** Whether a trial has a result from the campaign's own evaluation, as opposed to an imported one or a source's. */
export function wasEvaluated({ origin, state, source }: Trial): boolean {
  return origin === 'asked' && state === 'complete' && source === undefined;
}
