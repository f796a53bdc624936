// The one way in which a stored study comes to follow its campaign file: on disk for a writer, in memory for a reader.
import { isDeepStrictEqual } from 'node:util';
import { DowserError, show } from '../core/errors.js';
import type { History } from '../store/history.js';
import { redefine } from '../store/redefine.js';
import { settingLines } from '../study/change-lines.js';
import type { CheckedDefinition, UpdateOptions } from '../study/definition.js';
import type { Ledger } from '../study/ledger.js';
import type { UpdateSummary } from '../study/revision.js';
import type { StudyView } from '../study/study-view.js';
import type { Campaign } from './contents.js';
import { type EditOptions, firstRecord, planSimulatorEdit } from './simulator-edit.js';
import { readRecord, recordFor, type SimulatorRecord, writeRecord } from './simulator-record.js';
import { checkStartPoints } from './start-points.js';

/** What an edit of a campaign changes, and what follows from it. Every list is empty if there is none. */
export interface EditSummary extends UpdateSummary {
  /** What only the user can judge, such as whether results hold under an edited template. */
  readonly warnings: readonly string[];
}

/** What a campaign file has that its stored study has not. The definition, the trials' values and a source make one update. */
export class Edit {
  /** The simulator's record after the edit. */
  record?: SimulatorRecord;
  private readonly warnings: string[] = [];
  private stored?: SimulatorRecord;
  private before?: { definition: CheckedDefinition; revisions: number };
  /** The record on disk while the update is written: the old one, with the new one in waiting. */
  private both?: SimulatorRecord;

  constructor(
    private readonly campaign: Campaign,
    private readonly options: EditOptions = {},
  ) {}

  /** A reader does this before it reads the journal, which a writer may add to meanwhile. */
  readRecord(): void {
    if (this.campaign.simulator) this.stored = readRecord(this.campaign, (text) => this.warnings.push(text));
  }

  /** What goes with the update of a stored study's definition. It alters nothing, and throws if the edit is refused. */
  async plan(history: History): Promise<UpdateOptions> {
    const { campaign, options } = this;
    const { definition, revisions, ledger: stored } = history.state;
    this.before = { definition, revisions: revisions.length };
    let carried: Ledger | undefined;
    const ledger = (): Ledger =>
      (carried ??=
        redefine(campaign.stateFolder, history, campaign.definition, {})?.plan?.question?.ledger ?? stored);
    if (options.isWhole && ledger() !== stored) checkStartPoints(campaign, ledger());

    const isTaken = stored.records.some(({ source }) => source !== undefined && source === options.asSource);
    const asSource = isTaken ? undefined : options.asSource;
    const source = asSource === undefined ? {} : { source: asSource, keepPending: !!campaign.simulator };
    const record =
      campaign.simulator &&
      (this.stored ? recordFor(revisions, this.stored) : firstRecord(campaign, options));
    const edit =
      record &&
      (await planSimulatorEdit(
        campaign,
        record,
        { definition, ledger },
        { ...options, asSource, acceptChanges: options.acceptChanges || isTaken },
      ));
    if (isTaken) this.noteTaken(edit?.restatement !== undefined || ledger() !== stored);
    this.record = edit?.record;
    this.warnings.push(...(edit?.warnings ?? []));
    const { restatement = asSource && { changes: [], effects: [], trials: [] } } = edit ?? {};
    if (!restatement) return source;
    if (record && edit && restatement.changes.length > 0)
      this.both = {
        ...record,
        next: { revision: revisions.length, changes: restatement.changes, record: edit.record },
      };
    return { ...source, restatement };
  }

  /** Before the journal gets the update. From here on, a crash leaves a record that the journal decides. */
  prepareRecord(): void {
    if (this.both) writeRecord(this.campaign, this.both);
  }

  /** Once the journal has the update, or the study is new. */
  settleRecord(): void {
    const { campaign, options } = this;
    if (!campaign.simulator) return;
    this.record ??= firstRecord(campaign, options);
    if (this.both || !isDeepStrictEqual(this.record, this.stored)) writeRecord(campaign, this.record);
  }

  /** What the edit has done to a study. */
  summaryOf(study: StudyView): EditSummary {
    const { definition, revisions } = this.before ?? { definition: study.definition, revisions: 0 };
    const made = study.revisions.slice(revisions);
    return {
      changes: [...made.flatMap(({ changes }) => changes), ...settingLines(definition, study.definition)],
      effects: made.flatMap(({ effects }) => effects),
      warnings: this.warnings,
    };
  }

  /** The command that made a source is run again to resume, and must not add the new results to it. */
  private noteTaken(hasChanged: boolean): void {
    const taken = `There is a source ${show(this.options.asSource)} already`;
    if (!hasChanged) return void this.warnings.push(`${taken}, so the other trials are left as they are.`);
    throw new DowserError(
      'INVALID_OPTION',
      `--as-source: ${taken}. Nothing was changed. Give another name for the trials since, or leave the flag out.`,
    );
  }
}
