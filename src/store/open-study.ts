import { renameSync } from 'node:fs';
import { DowserError } from '../core/errors.js';
import { anything, checkOptions, numberIn } from '../core/options.js';
import { makeFolder } from '../files/make-folder.js';
import { removeDrafts } from '../files/write-file.js';
import type { Params, SpaceDefinition } from '../space/definition.js';
import { updateChange } from '../study/change.js';
import { completeDefinition } from '../study/check-definition.js';
import type { CheckedDefinition, StudyDefinition, StudyOptions, UpdateOptions } from '../study/definition.js';
import type { GivenDefinition, Infer } from '../study/inference.js';
import type { MetricNames } from '../study/names.js';
import { findAlgorithm, findIfKnown } from '../study/recipe.js';
import { UPDATE_OPTIONS } from '../study/revision.js';
import { StudyState } from '../study/state.js';
import { Study } from '../study/study.js';
import type { StudyEvent } from '../study/trial.js';
import { Folder } from './folder.js';
import { Journal } from './journal.js';
import { Lock } from './lock.js';
import { isPresent, nameBeside, type Paths, pathsIn } from './paths.js';
import { notFound } from './read-study.js';
import { type Decide, redefine } from './redefine.js';
import { resume } from './resume.js';
import { describeLostLines, readSnapshot } from './snapshot.js';
import { storing } from './storage-error.js';

/** The options of `openStudy`. A `source` is made only by an opening that changes the question, so a rerun does no harm. */
export interface OpenOptions extends StudyOptions, UpdateOptions {
  /** How long to wait for another writer to close the study. Default 10,000. */
  readonly waitMs?: number;
  /** @internal Called under the lock, if the study exists. */
  readonly decide?: Decide;
}

/** A study whose every change is on disk before its call returns. */
export class DurableStudy<P = Params, M = string> extends Study<P, M> {
  /** @internal */
  files: Folder;

  /** @internal */
  constructor(state: StudyState, files: Folder) {
    super(state, files);
    this.files = files;
  }

  /** The absolute path of its folder. */
  get folder(): string {
    return this.files.paths.folder;
  }

  /** Lets another writer in. The study can still be read afterwards. Nothing is lost if this is never reached. */
  async close(): Promise<void> {
    this.files.close(this.state);
    this.publish();
  }

  /** @internal Once closed, goes on as `next`, a later opening. Its subscribers hear of the `news` since. */
  adopt(next: DurableStudy, news: readonly StudyEvent[]): void {
    [this.state, this.files, this.recorder] = [next.state, next.files, next.files];
    for (const event of [undefined, ...news]) this.publish(event);
  }

  /**
   * Like `batch`, but `change` may wait. If it throws, nothing is written, and the study is closed instead of being
   * set back. Events are not held back, so it suits only a caller that has the study to itself.
   * @internal
   */
  async atomically<Value>(change: () => Promise<Value>): Promise<Value> {
    this.files.hold();
    try {
      const value = await change();
      this.files.commit();
      this.publish();
      return value;
    } catch (error) {
      await this.close();
      throw error;
    }
  }
}

interface Opened {
  readonly state: StudyState;
  readonly journal: Journal;
  readonly isCurrent: boolean;
}

/** The stored study with the differences in `given` applied, or undefined if there is none yet. */
async function reopen(
  paths: Paths,
  given: StudyDefinition | undefined,
  { source, keepPending, decide, ...options }: OpenOptions,
  lock: Lock,
): Promise<Opened | undefined> {
  const snapshot = readSnapshot(paths.snapshot);
  const history = isPresent(paths.journal)
    ? resume(paths.journal, snapshot, (one) => findIfKnown(one, options))
    : undefined;
  if (!history) {
    if (!snapshot || snapshot.line === 1) return undefined;
    throw new DowserError(
      'DAMAGED_DATA',
      `${paths.journal} is missing or empty, but once had ${snapshot.line} lines. Restore it, or delete the folder to start again.`,
    );
  }
  const { state } = history;
  state.findClass = (definition) => findAlgorithm(definition, options);
  const how = decide ? await decide(history) : { source, keepPending };
  const edit = given && redefine(paths.folder, history, given, how);
  const { plan } = edit ?? {};
  state.findClass(plan?.definition ?? state.definition);
  if (snapshot && snapshot.line > history.position.line) {
    const kept = nameBeside(paths.snapshot, 'ahead');
    storing(`write to ${paths.folder}`, () => renameSync(paths.snapshot, kept));
    const lost = describeLostLines(paths.journal, snapshot.line, history.position.line);
    state.warn('SNAPSHOT_UNUSABLE', `${lost} The snapshot is kept as ${kept}.`);
  }
  const journal = new Journal(paths.journal, history.position, lock);
  try {
    if (edit) {
      const { changes, supplied } = edit;
      const { candidates, ...rest } = supplied;
      journal.append({
        changes: plan ? [updateChange(changes, plan, how)] : [],
        supplied: rest,
        candidates: candidates && (changes.candidates ? 'as now' : 'as before'),
      });
    }
  } catch (error) {
    journal.close();
    throw error;
  }
  if (plan) state.update(plan);
  return { state, journal, isCurrent: history.isCurrent && !edit };
}

function newState(definition: CheckedDefinition, options: StudyOptions): StudyState {
  const state = new StudyState(definition, (one) => findAlgorithm(one, options));
  state.begin();
  return state;
}

/**
 * Creates the study in `folder`, or resumes the one that is there. On resuming, what differs from the definition
 * last supplied is applied as by `update`. Without a definition, the study must exist.
 */
export async function openStudy<
  const S extends SpaceDefinition = SpaceDefinition,
  D = StudyDefinition,
  Options = never,
>(
  folder: string,
  definition?: GivenDefinition<S, D, Options>,
  options: OpenOptions | Infer<Options, OpenOptions> = {},
): Promise<DurableStudy<Params<S>, MetricNames<D>>> {
  checkOptions('openStudy', options, {
    algorithms: anything,
    waitMs: numberIn(0),
    decide: anything,
    ...UPDATE_OPTIONS,
  });
  const { waitMs = 10_000, source, keepPending, decide, ...studyOptions } = options;
  const paths = pathsIn(folder);
  const completed = definition === undefined ? undefined : completeDefinition(definition);
  const isNew = !isPresent(paths.journal);
  if (isNew && !completed) throw notFound(paths);
  // A definition that cannot work leaves no folder behind.
  const fresh = isNew && completed ? newState(completed, studyOptions) : undefined;
  storing(`create ${paths.folder}`, () => makeFolder(paths.folder));
  const lock = await Lock.acquire(paths.lock, waitMs);
  try {
    // The seed is still to be settled, but a long list of candidates need not be copied again.
    const given = definition && { ...definition, candidates: completed?.candidates };
    let opened = await reopen(paths, given, { ...studyOptions, source, keepPending, decide }, lock);
    if (!opened) {
      if (!completed) throw notFound(paths);
      const state = fresh ?? newState(completed, studyOptions);
      if (!isNew)
        state.warn('JOURNAL_CUT', `${paths.journal} had no whole line, so the study starts afresh.`);
      opened = { state, journal: Journal.create(paths.journal, completed, lock), isCurrent: false };
    }
    removeDrafts([paths.journal, paths.snapshot]);
    const files = new Folder(paths, opened.journal, lock);
    if (!opened.isCurrent) files.snapshot(opened.state);
    return new DurableStudy(opened.state, files);
  } catch (error) {
    lock.release();
    throw error;
  }
}
