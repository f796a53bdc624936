import { isDeepStrictEqual } from 'node:util';
import { DowserError, messageOf } from '../core/errors.js';
import { own } from '../core/own.js';
import { quietly } from '../files/quietly.js';
import type { Timeline } from '../reading/times.js';
import type { SpaceDefinition } from '../space/definition.js';
import type { Trial } from '../study/trial.js';
import { type AttemptRecord, isAttemptAt, listAttempts, readRecord } from './attempt-folder.js';
import { type Case, casesOf, optionsFor } from './cases.js';
import { systemCode } from './failure.js';
import { Metrics } from './metrics.js';
import { isFormula, type SimulatorOptions } from './options.js';
import type { Reading } from './output.js';
import { machineFault } from './patience.js';

/** How a trial's failure begins where the program ended well, with the case that it speaks of. */
const UNREAD = /^(?:case (.+?)(?: \(and .+?\))?: )?metric /;

/** Where a simulator stands. */
interface Setting {
  readonly space: SpaceDefinition;
  /** Where relative paths in the options start. */
  readonly folder: string;
  readonly workFolder: string;
  /** The metrics by which the trials got the values that they hold. */
  readonly former: SimulatorOptions['metrics'];
}

/** One metric of a trial, read from its folder. It has a value or an error. */
export interface Rereading {
  readonly value?: Reading;
  readonly times?: Timeline;
  readonly error?: string;
}

/** The program as it runs once for each trial: the whole simulator, or one of its cases. */
interface Run {
  readonly case?: Case;
  readonly metrics: Metrics;
  /** The folders of the attempts by trial id, the last first. */
  readonly attempts: ReadonlyMap<number, readonly string[]>;
}

/** Whether a trial failed although a program ended well, since a metric had no value. */
export function failedUnread({ reason = '' }: Trial): boolean {
  return UNREAD.test(reason);
}

/** Reads metrics from the folders that trials have left. It runs nothing, and writes nothing. */
export class KeptOutput {
  private readonly runs: Run[];

  constructor(
    private readonly options: SimulatorOptions,
    private readonly setting: Setting,
  ) {
    this.runs = (options.cases ? casesOf(options) : [undefined]).map((one) => {
      const attempts = new Map<number, string[]>();
      for (const { id, folder } of listAttempts(setting.workFolder, one?.name))
        attempts.set(id, [...(attempts.get(id) ?? []), folder]);
      return { case: one, metrics: this.compile(options.metrics, one), attempts };
    });
  }

  /** The metrics of these `names`, which come from files. Undefined unless the trial's program, in each case, ended well in a folder that is kept. */
  async read(trial: Trial, names: readonly string[]): Promise<Map<string, Rereading> | undefined> {
    const folders: string[] = [];
    for (const run of this.runs) {
      const folder = await this.folderOf(trial, run);
      if (folder === undefined) return undefined;
      folders.push(folder);
    }
    const found = new Map<string, Rereading>();
    for (const name of names) {
      const parts = [];
      for (const [at, { metrics }] of this.runs.entries())
        parts.push(await readOne(metrics, name, folders[at], trial));
      const whole = this.options.cases ? { value: parts.flatMap(({ value }) => value!) } : parts[0];
      found.set(name, parts.find(({ error }) => error !== undefined) ?? whole);
    }
    return found;
  }

  private compile(metrics: SimulatorOptions['metrics'], one: Case | undefined): Metrics {
    const { space, folder } = this.setting;
    return new Metrics(one ? optionsFor({ ...this.options, metrics }, one, folder).metrics : metrics, space);
  }

  private async folderOf(trial: Trial, run: Run): Promise<string | undefined> {
    if (trial.origin !== 'asked') return undefined;
    const all = (run.attempts.get(trial.id) ?? []).map((folder) => ({ folder, record: readRecord(folder) }));
    // The folders of release 1.0 have no record.
    const attempts = all.some(({ record }) => record)
      ? all.filter(({ record }) => record && isAttemptAt(record, trial))
      : all;
    const withResult = attempts.find(({ record }) => record?.metrics);
    if (withResult || attempts.length === 0) return withResult?.folder;
    const [{ folder, record }] = attempts;
    if (trial.state === 'complete')
      return (await this.gaveResult(trial, run, folder, record)) ? folder : undefined;
    const blamed = UNREAD.exec(trial.reason ?? '');
    return record?.isUnread || (blamed && blamed[1] === run.case?.name) ? folder : undefined;
  }

  /** A last attempt that shows no result may be one that failed, before a retry whose folder was not kept. */
  private async gaveResult(trial: Trial, run: Run, folder: string, record?: AttemptRecord): Promise<boolean> {
    const keepsFailuresAlone = (record?.keep ?? this.options.keep) === 'failed';
    if (!keepsFailuresAlone && (!record || record.isUnread)) return true;
    const read = Object.entries(this.setting.former).filter(([, source]) => !isFormula(source));
    const metrics = quietly(() => this.compile(Object.fromEntries(read), run.case));
    if (!metrics) return false;
    for (const [name] of read) {
      const held = own(trial.series, name) ?? own(trial.metrics, name);
      if (held === undefined) continue;
      const { value = NaN } = await readOne(metrics, name, folder, trial);
      const isAmong = run.case && [value].flat().every((one) => [held].flat().includes(one));
      if (!isAmong && !isDeepStrictEqual(value, held)) return false;
    }
    return true;
  }
}

/** Output that cannot be got at just now is not output that lacks the metric, so that throws. */
async function readOne(
  metrics: Metrics,
  name: string,
  folder: string,
  { params }: Trial,
): Promise<Rereading> {
  try {
    const read = await metrics.readOne(name, folder, params);
    return typeof read === 'number' ? { value: read } : { value: read.values, times: read.times };
  } catch (error) {
    const fault = machineFault(error) ?? (systemCode(error) === 'EACCES' ? error : undefined);
    if (!fault) return { error: messageOf(error) };
    throw new DowserError(
      'STORAGE_FAILED',
      `${name} cannot be read again from ${folder} (${messageOf(fault)}). Nothing was changed. Put that right, then try again.`,
      { cause: fault },
    );
  }
}
