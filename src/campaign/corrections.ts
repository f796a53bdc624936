// What the trials so far hold under a simulator's edited metrics. Their folders are read, and nothing is run or written.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { DowserError, messageOf } from '../core/errors.js';
import { KeptOutput, type Rereading } from '../simulator/kept-output.js';
import { isFormula } from '../simulator/options.js';
import type { Ledger } from '../study/ledger.js';
import type { Trial } from '../study/trial.js';
import { simulatorOf } from './campaign.js';
import type { Campaign } from './contents.js';
import { Formulas, isWhole, type Value } from './formulas.js';
import { checkTimes } from './line-up.js';
import type { MetricChanges } from './metric-changes.js';
import { Revival } from './revival.js';
import { wasEvaluated } from './simulator-record.js';

/** What becomes of one metric of one trial. */
export type Fate =
  | { readonly kind: 'read' | 'worked out' | 'recalled'; readonly value: Value }
  /** The trial has no value of it. `why` completes the sentence "since ...". */
  | { readonly kind: 'lacking'; readonly why: string; readonly error?: string }
  | { readonly kind: 'removed' };

/** What becomes of one trial. */
export interface Correction {
  /** As it was. */
  readonly trial: Trial;
  readonly fates: ReadonlyMap<string, Fate>;
  /** The values that differ from those that it held. Undefined for one that it loses. */
  readonly values: ReadonlyMap<string, Value | undefined>;
  /** Why it now fails, or null if it fails no longer. */
  readonly reason?: string | null;
}

/** How far to go. */
interface Extent {
  /** Also look again for all that trials lack, and work out the formulas that disagree with their values. */
  readonly isThorough: boolean;
  /** Whether the output of a failed trial is still the simulator's, so that it may give the trial a result. */
  readonly revives: boolean;
}

/** Brings trials up to date with a simulator's metrics. The `ledger` has the file's definition already. */
export class Corrector {
  private readonly formulas: Formulas;
  private readonly revival?: Revival;
  private readonly readings = new Map<number, ReadonlyMap<string, Rereading>>();

  constructor(
    private readonly campaign: Campaign,
    private readonly study: { readonly ledger: Ledger; readonly trials: readonly Trial[] },
    private readonly changes: MetricChanges,
    private readonly extent: Extent,
  ) {
    this.formulas = new Formulas(campaign);
    if (extent.revives) this.revival = new Revival(changes, this.formulas, study.ledger.goals);
  }

  /** Reads from the trials' folders what they need. */
  async read(): Promise<void> {
    const { campaign, changes } = this;
    const output = new KeptOutput(simulatorOf(campaign), {
      space: campaign.definition.space,
      folder: campaign.folder,
      workFolder: join(campaign.stateFolder, 'trials'),
      former: changes.former,
    });
    for (const trial of this.study.trials) {
      const holds = changes.inPresentCases(this.heldBy(trial));
      const names = this.wantedBy(trial, holds).filter(
        (name) => changes.remembered(trial.id, name, holds) === undefined,
      );
      const found = names.length > 0 && (await output.read(trial, names));
      if (found) this.readings.set(trial.id, new Map([...found].map((one) => this.linedUp(...one))));
    }
  }

  /** The corrected metrics that not one of the folders has, each with the first error. */
  get unreadable(): { name: string; id: number; error: string }[] {
    return this.changes.corrected.flatMap((name) => {
      const tried = [...this.readings].flatMap(([id, found]) =>
        found.has(name) ? { name, id, error: found.get(name)!.error! } : [],
      );
      const first = tried.find(({ id }) => wasEvaluated(this.study.trials[id]));
      return first && tried.every(({ error }) => error !== undefined) ? first : [];
    });
  }

  /** What becomes of each trial that is concerned. Its values of the `standing` metrics stay. Call it once, after `read`. */
  corrections(standing: readonly string[]): Correction[] {
    return this.study.trials
      .map((trial) => this.correct(trial, standing))
      .filter(({ fates, values, reason }) => fates.size + values.size > 0 || reason !== undefined);
  }

  /** What was reported of a trial, also under a name that is now derived. */
  private heldBy({ id, series }: Trial): Record<string, Value> {
    return { ...this.study.ledger.records[id].reported, ...series };
  }

  /** The metrics from files that a trial needs anew. What was imported, or is a source's, is no work of this simulator. */
  private wantedBy(trial: Trial, values: ReadonlyMap<string, Value>): string[] {
    const { changes } = this;
    const isOwn = trial.origin === 'asked' && trial.source === undefined;
    const isRetried = this.revival?.isPossible(trial);
    return Object.keys(changes.now).filter((name) => {
      if (isFormula(changes.now[name])) return false;
      if (isOwn && values.has(name) && changes.isOutdated(trial, name)) return true;
      if (isWhole(values.get(name))) return false;
      const isDue = this.extent.isThorough || [...changes.added, ...changes.corrected].includes(name);
      return isRetried || (isDue && trial.state !== 'pending');
    });
  }

  private correct(trial: Trial, standing: readonly string[]): Correction {
    const { changes } = this;
    const held = this.heldBy(trial);
    const before = changes.inPresentCases(held);
    const [values, fates] = [new Map(before), new Map<string, Fate>()];
    const settle = (name: string, fate: Fate): void => {
      fates.set(name, fate);
      if (values.has(name)) changes.putAside(trial.id, name, values.get(name)!, 'value' in fate);
      if ('value' in fate) values.set(name, fate.value);
      else values.delete(name);
    };
    for (const name of this.wantedBy(trial, before)) {
      if (standing.includes(name) && values.has(name)) continue;
      const fate = this.reread(trial, name, before);
      if ('value' in fate || !values.has(name) || changes.isOutdated(trial, name)) settle(name, fate);
    }
    for (const name of changes.removed)
      if (isFormula(changes.former[name]) && trial.origin === 'asked' && values.has(name))
        settle(name, { kind: 'removed' });
    // One that is derived from now on has its value from the study, so there is no loss to tell of.
    for (const name of this.study.ledger.goals.derived) fates.delete(name);
    const failure = this.rework(trial, { values, fates, settle });

    const names = new Set([...Object.keys(held), ...values.keys()]);
    const others = [...names].filter((name) => !isDeepStrictEqual(held[name], values.get(name)));
    return {
      trial,
      fates,
      values: new Map(others.map((name) => [name, values.get(name)])),
      reason: trial.state === 'complete' ? failure : this.revival?.isDue(trial, values) ? null : undefined,
    };
  }

  private reread(trial: Trial, name: string, holds: ReadonlyMap<string, Value>): Fate {
    const recalled = this.changes.recall(trial.id, name, holds);
    if (recalled !== undefined) return { kind: 'recalled', value: recalled };
    const { value, error } = this.readings.get(trial.id)?.get(name) ?? {};
    if (value !== undefined) return { kind: 'read', value };
    if (error !== undefined) return { kind: 'lacking', why: 'the output does not have it', error };
    return {
      kind: 'lacking',
      why: trial.origin === 'asked' ? 'no folder is kept here' : 'it was not imported',
    };
  }

  /** Works out the formulas that are due. Gives the reason why the trial fails, if one that it needs comes to no number. */
  private rework(
    trial: Trial,
    work: {
      values: Map<string, Value>;
      fates: Map<string, Fate>;
      settle: (name: string, fate: Fate) => void;
    },
  ): string | undefined {
    const { changes, formulas, extent } = this;
    const { values, fates, settle } = work;
    if (values.size === 0 && fates.size === 0 && trial.state !== 'complete') return undefined;
    const wrong = formulas.withDependents([
      ...formulas.names.filter((name) => changes.isOutdated(trial, name)),
      ...[...fates.keys()].filter((name) => !values.has(name) && trial.origin === 'asked'),
    ]);
    const fillsGaps = extent.isThorough || this.revival?.isPossible(trial);
    const due = formulas.withDependents([
      ...wrong,
      ...[...fates.keys()].filter((name) => values.has(name)),
      ...formulas.names.filter(
        (name) => changes.added.includes(name) || (fillsGaps && !isWhole(values.get(name))),
      ),
      ...(extent.isThorough ? formulas.stale(trial).map(({ name }) => name) : []),
    ]);
    let failure: string | undefined;
    for (const name of formulas.names.filter((one) => due.has(one))) {
      const value = formulas.evaluate(name, trial.params, values);
      const broken = [value ?? []].flat().find((one) => !Number.isFinite(one));
      if (value !== undefined && broken === undefined) settle(name, { kind: 'worked out', value });
      else if (value !== undefined) {
        settle(name, { kind: 'lacking', why: 'its formula comes to no number' });
        if (this.study.ledger.goals.needed.includes(name))
          failure ??= `metric ${name}: its formula comes to ${broken}`;
      } else if (!values.has(name) || (wrong.has(name) && trial.source === undefined)) {
        const isOwnEdit = [...changes.added, ...changes.corrected].includes(name);
        const recalled = isOwnEdit ? changes.recall(trial.id, name, values) : undefined;
        settle(
          name,
          recalled === undefined
            ? { kind: 'lacking', why: 'its formula needs a metric that is missing' }
            : { kind: 'recalled', value: recalled },
        );
      }
    }
    return failure;
  }

  /** A series whose times are not those of its measurements is no reading of them. */
  private linedUp(name: string, reading: Rereading): [string, Rereading] {
    if (!reading.times) return [name, reading];
    try {
      checkTimes(this.campaign, { metrics: {}, times: { [name]: reading.times } }, true);
      return [name, reading];
    } catch (error) {
      if (error instanceof DowserError && error.code === 'EVALUATION_FAILED')
        return [name, { error: messageOf(error) }];
      throw error;
    }
  }
}
