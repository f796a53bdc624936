import { rmdirSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Observable } from 'rxjs';
import { messageOf } from '../core/errors.js';
import { quietly } from '../files/quietly.js';
import { fidelityName } from '../space/fidelity.js';
import { nearestToFeasible } from '../study/breaches.js';
import type { CheckedDefinition, StudyDefinition } from '../study/definition.js';
import { Study } from '../study/study.js';
import type { StudyEvent, Trial } from '../study/trial.js';
import { type AttemptRecord, attemptsAt, listAttempts, readRecord, sameParams } from './attempt-folder.js';

/** On Windows, a virus scanner may hold a new file for a moment. */
const REMOVAL = { recursive: true, force: true, maxRetries: 2 };

/** What a simulator reads of the study that it works for. Any `Study` will do. */
export interface WatchedStudy {
  /** Its objectives and constraints. */
  readonly definition: CheckedDefinition;
  /** Its best trial. */
  readonly best: Trial<unknown> | undefined;
  /** The trials that no other dominates. */
  readonly front: readonly Trial<unknown>[];
  /** Tells when a result has been recorded. */
  readonly events: Observable<StudyEvent<unknown>>;
  /** One of its trials. */
  trial(id: number): Trial<unknown> | undefined;
}

type Keep = AttemptRecord['keep'];

/** The folders of one study's trials that may yet be needed or removed. */
type Attempts = Map<string, { readonly id: number; readonly record: AttemptRecord }>;

interface Setting {
  readonly workFolder: string;
  /** The case whose folders these are. */
  readonly caseName?: string;
  readonly keep: Keep;
  /** As in an attempt's record. */
  readonly simulator: string;
  /** Ranks the results where the study is on another machine. */
  readonly definition?: StudyDefinition;
  readonly warn: (message: string) => void;
}

/**
 * Decides which folders stay. A result's folder goes only once the study has the result, so that one which the
 * study could not record is still there for the next run.
 */
export class Keeper {
  private readonly attempts = new WeakMap<WatchedStudy, Attempts>();
  /** The results that each call of the evaluator has had. One that runs a design twice wants two results. */
  private readonly given = new WeakMap<object, Set<string>>();
  private standIn?: Study;
  private hasWarned = false;

  constructor(private readonly setting: Setting) {}

  /** The attempt in which an earlier run reached a result for this pending trial, but did not record it. */
  recover(
    study: WatchedStudy,
    id: number,
    { params, program }: Pick<AttemptRecord, 'params' | 'program'>,
    call: object,
  ): { folder: string; record: AttemptRecord } | undefined {
    const attempts = this.attemptsOf(study);
    if (study.trial(id)?.state !== 'pending') return undefined;
    for (const [folder, attempt] of attempts) {
      const { record } = attempt;
      if (attempt.id !== id || !record.metrics || this.given.get(call)?.has(folder)) continue;
      const isSameProgram = record.program
        ? record.program === program
        : record.simulator === this.setting.simulator;
      if (!isSameProgram || !sameParams(record.params, params)) continue;
      this.give(folder, call);
      return { folder, record };
    }
    return undefined;
  }

  /** The attempt in which an earlier worker reached this job's result, but could not deliver it. */
  recoverJob(job: string, id: number): { folder: string; record: AttemptRecord } | undefined {
    const { workFolder, caseName, simulator } = this.setting;
    for (const { folder, record } of attemptsAt(workFolder, id, caseName))
      if (record?.job === job && record.metrics && record.simulator === simulator) return { folder, record };
    return undefined;
  }

  /** Takes charge of a folder until the study has recorded its trial, and for as long as that is the best. */
  watch(study: WatchedStudy, id: number, folder: string, record: AttemptRecord, call: object): void {
    this.give(folder, call);
    this.attemptsOf(study).set(folder, { id, record });
    if (study.trial(id)?.state !== 'pending') this.sweep(study);
  }

  /** Deals with the folder of a result for which there is no study to watch. */
  async succeeded(folder: string, record: AttemptRecord): Promise<void> {
    const { keep, caseName, definition, warn } = this.setting;
    if (keep === 'failed' || keep === 'none') return this.remove(folder);
    if (keep === 'best' && definition && caseName === undefined)
      return this.rankAlone(definition, folder, record);
    if (keep === 'all' || this.hasWarned) return;
    this.hasWarned = true;
    warn(
      record.job === undefined
        ? 'keep: best needs the study, so the folder of every result stays. Call simulate(params, { id, study }).'
        : 'keep: best cannot rank the results on this worker, so the folder of every result stays. To save room, set keep to failed or none in its copy.',
    );
  }

  /** Deals with the folder of an attempt that gave no result, and says whether it stays. */
  async failed(folder: string): Promise<boolean> {
    const stays = this.setting.keep === 'all' || this.setting.keep === 'failed';
    if (!stays) await this.remove(folder);
    return stays;
  }

  /** Removes a folder, or warns that it cannot. */
  async remove(folder: string): Promise<void> {
    await rm(folder, REMOVAL).catch((error) => this.warnOfRemoval(folder, error));
    this.tidyAbove(folder);
  }

  /** A trial's folder goes with that of its last case. */
  private tidyAbove(folder: string): void {
    if (this.setting.caseName !== undefined) quietly(() => rmdirSync(dirname(folder)));
  }

  private give(folder: string, call: object): void {
    this.given.set(call, (this.given.get(call) ?? new Set<string>()).add(folder));
  }

  /** On first sight of a study, takes up what its earlier runs left. */
  private attemptsOf(study: WatchedStudy): Attempts {
    const known = this.attempts.get(study);
    if (known) return known;
    const attempts: Attempts = new Map();
    this.attempts.set(study, attempts);
    for (const { id, folder } of listAttempts(this.setting.workFolder, this.setting.caseName)) {
      const trial = study.trial(id);
      const matters =
        trial?.askedAt !== undefined && (trial.state === 'pending' || this.setting.keep !== 'all');
      const record = matters ? readRecord(folder) : undefined;
      if (record && record.askedAt === trial!.askedAt) attempts.set(folder, { id, record });
    }
    this.sweep(study);
    study.events.subscribe((event) => {
      if (event.type !== 'completed' && event.type !== 'failed') return;
      if ([...attempts.values()].some(({ id }) => id === event.trial.id)) this.sweep(study);
    });
    return attempts;
  }

  /** It does not wait, so that a run ends with its folders in order. */
  private sweep(study: WatchedStudy): void {
    const attempts = this.attemptsOf(study);
    const trials = [...attempts.values()].map(({ id }) => study.trial(id)!);
    let leaders: Set<number> | undefined;
    for (const [folder, { id, record }] of attempts) {
      const { state } = study.trial(id)!;
      if (state === 'pending') continue;
      const hasResult = record.metrics !== undefined && state !== 'failed';
      // A folder stays if the rule that it was made under keeps it, or the rule in force now.
      const rules = [record.keep, this.setting.keep];
      const staysForGood = rules.includes('all') || (rules.includes('failed') && !hasResult);
      const leads = (): boolean => (leaders ??= leadersOf(study, trials)).has(id);
      if (!staysForGood && rules.includes('best') && hasResult && leads()) continue;
      attempts.delete(folder);
      try {
        if (staysForGood) continue;
        rmSync(folder, REMOVAL);
        this.tidyAbove(folder);
      } catch (error) {
        this.warnOfRemoval(folder, error);
      }
    }
  }

  /** A worker ranks its own results. The best of the whole campaign is also the best of the worker that ran it. */
  private rankAlone(definition: StudyDefinition, folder: string, record: AttemptRecord): void {
    const { workFolder, simulator } = this.setting;
    const earlier = this.standIn ? [] : listAttempts(workFolder).filter((other) => other.folder !== folder);
    const { space, objectives, derived, constraints } = definition;
    const study = (this.standIn ??= Study.create({
      space,
      objectives,
      derived,
      constraints,
      algorithm: fidelityName(space) === undefined ? 'random' : 'auto',
    }));
    const results = [
      ...earlier.map((other) => ({ folder: other.folder, record: readRecord(other.folder) })),
      { folder, record },
    ];
    for (const { folder, record } of results) {
      if (!record?.metrics || record.askedAt !== undefined || record.simulator !== simulator) continue;
      try {
        this.attemptsOf(study).set(folder, {
          id: study.add(record.params, record.metrics).id,
          record,
        });
      } catch {
        // A result that does not fit the definition cannot be ranked, and its folder stays.
      }
    }
    this.sweep(study);
  }

  private warnOfRemoval(folder: string, error: unknown): void {
    this.setting.warn(`${folder} could not be removed (${messageOf(error)}). The trial's outcome is kept.`);
  }
}

/** The best trial, or the front; while none is feasible, the one among `trials` that comes nearest. */
function leadersOf(study: WatchedStudy, trials: readonly Trial<unknown>[]): Set<number> {
  const { best, definition } = study;
  if (best)
    return new Set(
      (Object.keys(definition.objectives).length > 1 ? study.front : [best]).map(({ id }) => id),
    );
  const nearest = nearestToFeasible(trials.toSorted((a, b) => a.id - b.id) as Trial[], definition);
  return new Set(nearest && [nearest.id]);
}
