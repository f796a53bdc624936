import { createHash } from 'node:crypto';
import { basename, dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { DowserError } from '../core/errors.js';
import { callOf, jobOf, studyOf } from '../streams/evaluator.js';
import { measuredBefore, withMeasured } from '../streams/measured-before.js';
import {
  type AttemptRecord,
  attemptsAt,
  makeAttemptFolder,
  sameParams,
  writeRecord,
} from './attempt-folder.js';
import type { Case } from './cases.js';
import { unavailable } from './failure.js';
import { describeSuspects, FileEndings } from './full-disk.js';
import { simulatorIdentity, templateDigests } from './identity.js';
import { Keeper } from './keeper.js';
import { copyDigests, fileDigests, isInFolder } from './model-files.js';
import type { SimulatorOptions } from './options.js';
import type { Output } from './output.js';
import { mayPass, patiently } from './patience.js';
import type { Values } from './placeholders.js';
import { Disturbance, notPrepared, Program } from './program.js';
import type { Context, SimulatorSetting } from './setting.js';

/** An attempt that ran to its end. Its record has the metrics, or else the files that cannot be trusted. */
interface Attempt {
  readonly folder: string;
  readonly record: AttemptRecord;
  /** Whether the folder was moved while the program ran. */
  readonly wasMoved?: boolean;
}

/** Makes the attempts of a simulator, or of one of its cases, and keeps their records. */
export class Attempts {
  private readonly workFolder: string;
  private readonly warn: (message: string) => void;
  private readonly program: Program;
  private readonly keeper: Keeper;
  private readonly endings = new FileEndings();
  /** What every attempt's record says of this simulator. */
  private readonly maker: Pick<AttemptRecord, 'simulator' | 'keep'>;
  /** Worked out at the first attempt, since it reads the copied folders. */
  private readonly programHash: () => string;
  private readonly running = new Set<Promise<unknown>>();
  private hasWorked = false;

  constructor(
    options: SimulatorOptions,
    setting: SimulatorSetting & Required<Pick<SimulatorSetting, 'onWarning'>>,
    private readonly ownCase?: Case,
  ) {
    const { space, folder = '.', workFolder, onWarning, definition, isPinned } = setting;
    this.workFolder = resolve(workFolder);
    this.warn = onWarning;
    this.program = new Program(options, { space, folder, warn: this.warn, isPinned, case: ownCase });
    const digests = {
      ...fileDigests(options, resolve(folder)),
      ...templateDigests(options, resolve(folder)),
    };
    const identity = simulatorIdentity(options);
    this.maker = { simulator: hashOf([identity, digests]), keep: options.keep ?? 'all' };
    let program: string | undefined;
    this.programHash = () => {
      if (program) return program;
      const copies = copyDigests(options, resolve(folder), (path) => path === this.workFolder);
      const inFolders = Object.entries(copies).filter(([name]) => isInFolder(name));
      return (program = hashOf([{ ...identity, metrics: undefined }, digests, inFolders]));
    };
    this.keeper = new Keeper({
      ...this.maker,
      workFolder: this.workFolder,
      caseName: ownCase?.name,
      definition,
      warn: this.warn,
    });
  }

  /** Refuses a call that lacks a parameter or an id, and otherwise gives its context back. */
  checkCall(params: Values, context: Context): Context {
    this.program.checkParams(params);
    if (!Number.isSafeInteger(context.id))
      throw new DowserError('INVALID_ARGUMENT', "Give the trial's id, a whole number.");
    return context;
  }

  /** The result that an earlier run left unrecorded, or else that of a new attempt. */
  async evaluate(params: Values, context: Context): Promise<Output> {
    const { id, signal, attempt = 1 } = context;
    signal?.throwIfAborted();
    const given =
      context.study instanceof Object && 'trial' in context.study ? context.study : studyOf(context);
    const study = given?.trial(id) && given;
    // In a loop by hand, whoever asks for a design again wants it run again.
    const call = callOf(context) ?? study ?? context;
    const job = jobOf(context);
    const program = this.programHash();
    const begun = { askedAt: study?.trial(id)!.askedAt, job: job?.id, params, program, ...this.maker };
    const waiting =
      study && (attempt === 1 || this.ownCase) ? this.keeper.recover(study, id, begun, call) : undefined;
    const recovered = waiting && (await this.resultOf(waiting, signal));
    if (recovered) return recovered;

    const kept = job && this.keeper.recoverJob(job.id, id);
    const { folder, record } =
      kept && sameParams(kept.record.params, params) && job.takes(kept.folder)
        ? kept
        : await this.attemptAmongOthers(begun, { id, signal, study });
    job?.takes(folder);
    if (study) this.keeper.watch(study, id, folder, record, call);
    else if (record.metrics && job) job.onDelivery(() => this.keeper.succeeded(folder, record));
    else if (record.metrics) await this.keeper.succeeded(folder, record);
    if (record.metrics) return { metrics: record.metrics, times: record.times };
    throw this.pointingTo(
      folder,
      unavailable(
        `${describeSuspects(record.suspects!)}. Nothing was recorded for its trial. Make room, then resume; if the file ends there again, it is taken as whole.`,
      ),
    );
  }

  /** An earlier attempt's result, under the metrics as they are now. Undefined if its output does not give them. */
  private async resultOf({ folder, record }: Attempt, signal?: AbortSignal): Promise<Output | undefined> {
    const { simulator, metrics, times, params } = record;
    if (metrics && simulator === this.maker.simulator) return { metrics, times };
    try {
      return await this.program.read(folder, params, signal);
    } catch (error) {
      if (error instanceof DowserError && error.code === 'EVALUATION_FAILED') return undefined;
      throw error;
    }
  }

  /** The run will stop on finding that its folder has moved. The other attempts first get to leave their results there. */
  private async attemptAmongOthers(begun: AttemptRecord, context: Context): Promise<Attempt> {
    const work = this.attemptTwice(begun, context);
    this.running.add(work);
    const wasMoved = await work.then(
      (attempt) => attempt.wasMoved,
      (error) => error instanceof Disturbance && !error.isRepeatable,
    );
    this.running.delete(work);
    if (wasMoved && context.study) await Promise.allSettled(this.running);
    return work;
  }

  /** Output that is in doubt gets a second attempt, which costs no retry. The disk has room, or the first had thrown. */
  private async attemptTwice(begun: AttemptRecord, context: Context): Promise<Attempt> {
    const attempt = (): Promise<Attempt> => patiently(() => this.attempt(begun, context), context.signal);
    let first: Attempt;
    try {
      first = await attempt();
    } catch (error) {
      if (!(error instanceof Disturbance && error.isRepeatable)) throw error;
      this.warn(`${error.event}, so it runs again.`);
      return attempt();
    }
    if (!first.record.suspects || first.wasMoved) return first;
    this.warn(`${describeSuspects(first.record.suspects)}. Trial ${context.id} runs again, to compare.`);
    const second = await attempt();
    await this.keeper.failed(first.folder);
    return second;
  }

  /** Runs the program in a fresh folder. */
  private async attempt(begun: AttemptRecord, { id, signal, study }: Context): Promise<Attempt> {
    const { program, keeper } = this;
    let folder: string;
    try {
      folder = makeAttemptFolder(this.workFolder, id, this.ownCase?.name);
    } catch (error) {
      notPrepared(error);
    }
    try {
      saveRecord(folder, begun);
      const hasWorked = this.hasWorked || study?.best !== undefined;
      const start = folder;
      folder = await program.run(start, begun.params, { id, signal, hasWorked });
      const suspects = await this.cutFiles(folder, id, begun);
      const record = { ...begun, ...(suspects ? { suspects } : await this.read(folder, begun, signal)) };
      // A shutdown may have reached the program first, and made it stop early with a result of sorts.
      signal?.throwIfAborted();
      saveRecord(folder, record);
      this.hasWorked = true;
      return { folder, record, wasMoved: folder !== start };
    } catch (error) {
      if (error instanceof Disturbance) {
        await keeper.failed(folder);
        throw error;
      }
      if (mayPass(error)) await keeper.remove(folder);
      else if ((await keeper.failed(folder)) && !signal?.aborted && error instanceof DowserError)
        throw this.pointingTo(folder, error);
      throw error;
    }
  }

  private async read(folder: string, begun: AttemptRecord, signal?: AbortSignal): Promise<Output> {
    try {
      return await this.program.read(folder, begun.params, signal);
    } catch (error) {
      if (!signal?.aborted) saveRecord(folder, { ...begun, isUnread: true });
      throw error;
    }
  }

  /** The output files that look cut short, unless they ended just so in an earlier run of the same design. */
  private async cutFiles(
    folder: string,
    id: number,
    { params }: AttemptRecord,
  ): Promise<AttemptRecord['suspects']> {
    const suspects = await this.endings.suspects(folder, this.program.metrics.files);
    if (Object.keys(suspects).length === 0) return undefined;
    const isRepeat = attemptsAt(this.workFolder, id, this.ownCase?.name).some(
      ({ record }) =>
        record && isDeepStrictEqual(record.suspects, suspects) && sameParams(record.params, params),
    );
    if (!isRepeat) return suspects;
    this.endings.accept(Object.keys(suspects));
    return undefined;
  }

  private pointingTo(folder: string, error: DowserError): DowserError {
    const { code, message, cause } = error;
    const folders = [this.workFolder, ...(this.ownCase ? [dirname(folder)] : []), folder];
    const pointed = `${message.replace(/\.$/, '')} (see ${folders.map((path) => basename(path)).join('/')})`;
    return withMeasured(new DowserError(code, pointed, { cause }), measuredBefore(error));
  }
}

function hashOf(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex');
}

/** The record only spares work later. If it cannot be written, the result is as good, and goes to the study. */
function saveRecord(folder: string, record: AttemptRecord): void {
  try {
    writeRecord(folder, record);
  } catch {
    // A folder without one is never removed by a later run, nor taken for a result.
  }
}
