// The journal keeps all that a trial has been, so any change to it can be taken back, whoever made it and when.
import { isDeepStrictEqual } from 'node:util';
import { DowserError, show } from '../core/errors.js';
import { reportedBy } from '../sheets/reported.js';
import { readHistory } from '../store/history.js';
import { pathsIn } from '../store/paths.js';
import { splitMeasured } from '../streams/measured-before.js';
import { StudyState } from '../study/state.js';
import type { Study } from '../study/study.js';
import type { Details, Trial } from '../study/trial.js';
import { entriesWith } from './journal-entries.js';

/** A trial as one line of the journal left it. */
interface Version {
  readonly trial: Trial;
  readonly line: number;
  /** Set if the simulator was edited after the trial had moved on, so that no correction has reached these values. */
  isOutdated?: true;
}

/** What a trial was told. Derived metrics and verdicts are left out: they change with the definition. */
function recordOf({ ledger }: StudyState, id: number): object {
  const { state, finding } = ledger.records[id];
  const { metrics = {}, series = {}, reason, standardErrors, notes } = finding;
  const { params, suggested = params } = ledger.view(ledger.records[id]);
  const moved = Object.entries(params).filter(([name, value]) => value !== suggested[name]);
  if (state === 'retracted') return [state];
  return [state === 'pending', metrics, series, reason, standardErrors, notes || '', moved];
}

/** The versions of a trial, oldest first. One that goes back to the last but one takes the last away. */
function versionsOf(folder: string, id: number): Version[] {
  const versions: (Version & { record: object })[] = [];
  let seen: Trial | undefined;
  let revisions = 0;
  const { journal } = pathsIn(folder);
  const simulatorEdits = entriesWith(journal, 'restatement')
    .filter(({ changes }) => changes.some((change) => change.type === 'update' && change.restatement))
    .map(({ line }) => line);
  readHistory(journal, {
    create: (definition) => new StudyState(definition),
    reached(state, { line }) {
      const { ledger } = state;
      const trial = ledger.records[id] && ledger.view(ledger.records[id]);
      const isRevised = revisions < state.revisions.length;
      revisions = state.revisions.length;
      if (simulatorEdits.includes(line)) for (const past of versions.slice(0, -1)) past.isOutdated = true;
      if (trial === seen) return false;
      seen = trial;
      const record = recordOf(state, id);
      // What a new question does to a trial is no slip of anyone's.
      if (isRevised && versions.length > 0) Object.assign(versions.at(-1)!, { trial, record });
      if (isDeepStrictEqual(record, versions.at(-1)?.record)) return false;
      if (isDeepStrictEqual(record, versions.at(-2)?.record)) versions.length -= 2;
      versions.push({ trial, line, record });
      return false;
    },
  });
  return versions;
}

/** The line of the journal that made a trial what it is. */
export function lineOfLastChange(folder: string, id: number): number | undefined {
  return versionsOf(folder, id).at(-1)?.line;
}

/** Tells a trial once more all that `trial` shows, but for what `details` replace. */
export function restate(study: Study, trial: Trial, details: Details): void {
  const { id, state, reason, standardErrors, lacks } = trial;
  const reported = reportedBy(study, trial);
  if (state === 'failed')
    study.amend(id, new Error(reason), { ...splitMeasured(reported), standardErrors, ...details });
  else
    study.amend(id, reported, {
      standardErrors,
      ...details,
      partial: state === 'pending' || lacks !== undefined,
    });
}

/** Takes back the last change to a trial, as one step. If that was to add it, it is retracted. */
export function undo(study: Study, folder: string, { id, origin, params: present }: Trial): void {
  const { trial: before, isOutdated } = versionsOf(folder, id).at(-2) ?? {};
  if (!before && origin === 'asked') {
    const remedy = 'To withdraw it, retract it.';
    throw new DowserError(
      'CONFLICTING_RESULT',
      `Trial ${id} is as it was asked for, so there is nothing to undo. ${remedy}`,
    );
  }
  if (!before || before.state === 'retracted') return study.retract(id);
  if (isOutdated && (before.metrics || before.series)) {
    const problem = `Trial ${id} was changed before the simulator was edited, and had ${show(reportedBy(study, before))} as read then.`;
    throw new DowserError(
      'CONFLICTING_RESULT',
      `${problem} That may no longer hold, so amend it with the values that do.`,
    );
  }
  // The space may have gained or lost a parameter since.
  const params = Object.fromEntries(Object.entries(before.params).filter(([name]) => name in present));
  study.batch(() => {
    if (before.state === 'pending') study.reopen(id);
    const isBare = before.state === 'pending' && !before.metrics && !before.series && !before.suggested;
    if (!isBare) restate(study, before, { params, notes: before.notes ?? (study.trial(id)!.notes && '') });
  });
}
