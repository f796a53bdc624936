import { DowserError } from '../core/errors.js';
import type { Space } from '../space/space.js';
import type { Details, SeriesResult, Trial } from '../study/trial.js';
import { type Change, changed, differences, newResults, reportedIn, valuesOf } from './changes.js';
import type { Claim } from './claims.js';
import { recordedValue } from './columns.js';
import { resultsIn } from './entries.js';
import { failedResult, MARKED_AS_FAILED, statedReason } from './failures.js';
import type { ImportContext } from './pairing.js';
import { awaitedBy, type Reported, reportedBy } from './reported.js';
import { isMereRounding, shows } from './rounding.js';
import { hasLostPoint, LOST_POINT } from './values.js';

/** What became of one row of a sheet. */
export interface ImportedRow {
  /** Counted from 1, as a spreadsheet shows it. */
  readonly row: number;
  /** `completed` and `failed` settle a pending trial, `added` makes a new one, `empty` had no result to record. A part of a result is `amended`. */
  readonly action: 'completed' | 'failed' | 'added' | 'amended' | 'retracted' | 'unchanged' | 'empty';
  /** The trial's id, where the row has a trial. */
  readonly id?: number;
  /** The reason, where the row recorded its trial as failed. */
  readonly failure?: string;
  /** What the trial still waits for, where the row gave it only a part of its result. */
  readonly waitsFor?: readonly string[];
  /** What the row changed in that trial: settings as actually set, or amended results. */
  readonly changes?: readonly Change[];
}

/** Applies rows to a study. What it cannot apply goes to the findings. */
export class Recorder {
  private readonly space: Space;

  constructor(
    private readonly context: ImportContext,
    private readonly mayAmend: boolean,
  ) {
    this.space = context.study.space;
  }

  record(claim: Claim, trial: Trial | undefined): ImportedRow[] {
    try {
      const { study } = this.context;
      // An earlier row may have brought a part of its result.
      const done = this.apply(claim, trial && study.trial(trial.id));
      if (!done) return [];
      const { action, id = trial?.id, changes = [] } = done;
      const isFailure =
        action !== 'unchanged' &&
        id !== undefined &&
        action !== 'empty' &&
        study.trial(id)!.state === 'failed';
      const now = claim.outcome === 'partial' ? study.trial(id!) : undefined;
      return [
        {
          row: claim.row,
          action,
          ...(id !== undefined && { id }),
          ...(isFailure && { failure: this.context.study.trial(id!)!.reason }),
          ...(now?.state === 'pending' && { waitsFor: awaitedBy(study, now) }),
          ...(changes.length > 0 && { changes }),
        },
      ];
    } catch (error) {
      if (!(error instanceof DowserError) || !/^INVALID_(?:PARAMS|RESULT|OPTION)$/.test(error.code))
        throw error;
      this.context.findings.refuse(claim.row, undefined, error.message);
      return [];
    }
  }

  private apply(claim: Claim, trial: Trial | undefined): Omit<ImportedRow, 'row'> | undefined {
    const { study, findings } = this.context;
    if (claim.outcome === 'none') return { action: 'empty' };
    if (claim.outcome === 'retracted') return this.retract(claim, trial);
    if (!trial) {
      const [result, details] = this.resultOf(claim);
      const { id } = study.add(valuesOf(claim.settings), result, { ...details, source: claim.source });
      this.warnIfOutside(claim, id);
      return { action: 'added', id };
    }
    if (trial.state === 'retracted') {
      findings.warn(claim.row, undefined, `trial ${trial.id} was retracted, and stays so.`);
      return { action: 'unchanged' };
    }
    return trial.state === 'pending' ? this.settle(claim, trial) : this.amend(claim, trial);
  }

  private settle(claim: Claim, trial: Trial): Omit<ImportedRow, 'row'> | undefined {
    const { study, findings, placeOf } = this.context;
    const { space } = study.definition;
    const news = newResults(claim, trial);
    const replaced = news.filter(({ from }) => from !== undefined);
    // A fresh sheet for the next column still has the settings as they were asked for, and takes back no correction.
    const isFresh = Object.keys(reportedBy(study, trial)).some((name) => !resultsIn(claim).includes(name));
    const changes = differences(claim.settings, trial.params, (cell, value, name) =>
      [value, ...(isFresh && trial.suggested ? [trial.suggested[name]] : [])].some((one) =>
        isMereRounding(cell, one, space[name]),
      ),
    );
    const mangled = changes.filter(({ from, to }) => hasLostPoint(to, from));
    for (const { name, from, to } of mangled) {
      findings.refuse(
        claim.row,
        placeOf({ name }),
        `${from} was asked for, and ${to} is that without its point. ${LOST_POINT}`,
      );
    }
    if (mangled.length > 0) return undefined;
    const params = changes.length > 0 ? changed(changes) : undefined;
    for (const { name, from, to } of replaced)
      findings.warn(
        claim.row,
        placeOf({ name }),
        `trial ${trial.id} was still pending with ${from}, which ${to} replaces.`,
      );
    const [result, details] = this.resultOf(claim, {
      ...reportedBy(study, trial),
      ...reportedIn(claim, news),
    });
    if (replaced.length > 0) study.amend(trial.id, result, { ...details, params });
    else study.tell(trial.id, result, { ...details, params });
    if (params) this.warnIfOutside(claim, trial.id);
    const { state } = study.trial(trial.id)!;
    const part = news.length + changes.length > 0 ? 'amended' : 'unchanged';
    const action = state === 'pending' ? part : state === 'failed' ? 'failed' : 'completed';
    return { action, changes: [...changes, ...replaced] };
  }

  private amend(claim: Claim, trial: Trial): Omit<ImportedRow, 'row'> | undefined {
    const { study, findings, placeOf } = this.context;
    // A sheet that still has the settings as they were asked for does not contradict a later correction.
    const settings = differences(
      claim.settings,
      trial.params,
      (cell, recorded, name) => shows(cell, recorded) || shows(cell, recordedValue(trial.suggested, name)),
    );
    const isPart = claim.outcome === 'partial';
    const isComplete = claim.outcome === 'complete' || isPart;
    const results = newResults(claim, trial);
    const errors = isComplete ? differences(claim.standardErrors, trial.standardErrors, shows) : [];
    const state =
      claim.outcome === trial.state || isPart
        ? []
        : [{ name: 'state', from: trial.state, to: claim.outcome }];
    const reason = claim.reason ?? statedReason(claim.failures);
    const texts = (['notes', 'reason'] as const).flatMap((name) => {
      const [from, to] = [trial[name], name === 'notes' ? claim.notes : reason];
      return to === undefined || squeezed(to) === squeezed(from ?? '') ? [] : [{ name, from, to }];
    });
    const named = errors.map((change) => ({ ...change, name: `${change.name} standard error` }));
    const changes: Change[] = [...state, ...settings, ...results, ...named, ...texts];
    if (changes.length === 0) return { action: 'unchanged' };

    // What else was measured of a failure may come later, and contradicts nothing.
    const isLate =
      trial.state === 'failed' &&
      changes.every((change) => results.includes(change) && change.from === undefined);
    if (!this.mayAmend && !isLate) {
      // A half-filled sheet is mostly an old one, and must not hold up the rows beside it.
      const conflicts = isPart
        ? []
        : state.length > 0
          ? state
          : [...settings, ...results, ...named].filter(({ from }) => from !== undefined);
      for (const { name, from, to } of conflicts) {
        const message = `trial ${trial.id} is recorded with ${from}, not ${to}. To replace that, use --amend.`;
        findings.refuse(claim.row, placeOf({ name }), message);
      }
      if (conflicts.length > 0) return undefined;
      const names = changes.map(({ name }) => name).join(', ');
      findings.warn(
        claim.row,
        undefined,
        `trial ${trial.id} is already recorded. To update its ${names}, use --amend.`,
      );
      return { action: 'unchanged' };
    }
    const details = { params: settings.length > 0 ? changed(settings) : undefined, notes: claim.notes };
    if (isComplete && (this.mayAmend || !isLate)) {
      const standardErrors = { ...trial.standardErrors, ...changed<number>(errors) };
      study.amend(
        trial.id,
        { ...reportedBy(study, trial), ...reportedIn(claim, results) },
        { ...details, standardErrors, ...(isPart && { partial: true }) },
      );
    } else {
      const kept = { ...(trial.state === 'failed' && reportedBy(study, trial)), ...reportedIn(claim) };
      const { error, ...measured } = failedResult(
        study,
        kept,
        claim.failures,
        reason ?? trial.reason,
        MARKED_AS_FAILED,
      );
      study.amend(trial.id, error, { ...details, ...measured });
    }
    if (settings.length > 0) this.warnIfOutside(claim, trial.id);
    return { action: 'amended', changes };
  }

  private retract({ row }: Claim, trial: Trial | undefined): Omit<ImportedRow, 'row'> | undefined {
    if (!trial || trial.state === 'retracted') return { action: 'unchanged' };
    if (trial.state !== 'pending' && !this.mayAmend) {
      const message = `trial ${trial.id} is recorded as ${trial.state}. To retract it, use --amend.`;
      return this.context.findings.refuse(row, this.context.placeOf({ name: 'state' }), message);
    }
    this.context.study.retract(trial.id);
    return { action: 'retracted' };
  }

  private resultOf(claim: Claim, measured: Reported = reportedIn(claim)): [SeriesResult, Details] {
    const { outcome, results, failures, reason, notes, standardErrors } = claim;
    const errors = new Map([...standardErrors].filter(([name]) => outcome !== 'failed' || results.has(name)));
    const details = { notes, standardErrors: errors.size > 0 ? valuesOf(errors) : undefined };
    if (outcome !== 'failed')
      return [measured, outcome === 'partial' ? { ...details, partial: true } : details];
    const { error, ...kept } = failedResult(this.context.study, measured, failures, reason, MARKED_AS_FAILED);
    return [error, { ...details, ...kept }];
  }

  private warnIfOutside({ row }: Claim, id: number): void {
    const { study, findings } = this.context;
    const why = this.space.whyOutside(this.space.read(study.trial(id)!.params));
    if (why) findings.warn(row, undefined, `${why}. The trial informs the search, but cannot be the best.`);
  }
}

/** Spreadsheets change line ends inside a cell, and reading trims it. */
function squeezed(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
