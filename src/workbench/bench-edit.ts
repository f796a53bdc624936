// A person's change to a trial, made only if nobody else has changed what it touches.
import { isDeepStrictEqual } from 'node:util';
import { DowserError } from '../core/errors.js';
import { splitMeasured } from '../streams/measured-before.js';
import { type Reported, reportedBy } from '../sheets/reported.js';
import type { Params } from '../space/definition.js';
import type { Study } from '../study/study.js';
import type { StudyView } from '../study/study-view.js';
import type { Metrics, Trial } from '../study/trial.js';
import { fieldsOf } from './bench-view.js';
import type { Outcome } from './page/bench.js';
import { conflictsOf, type Edit, type Fields, fieldsOfKind, keysOf, stillToChange } from './page/fields.js';

/** What is wrong with one edit, and is no reason to turn down the others. */
const MISTAKES = /^(?:INVALID_(?:PARAMS|RESULT|OPTION)|UNKNOWN_TRIAL|LIMIT_EXCEEDED)$/;

/** What has become of an edit, as far as the trial shows: undefined if it is still to be made. */
export function outcomeOf(study: StudyView, edit: Edit): Outcome | undefined {
  const trial = study.trial(edit.id);
  if (!trial) return { kind: 'refused', message: `There is no trial ${edit.id}.` };
  const now = fieldsOf(study, trial);
  if (conflictsOf(edit, now).length > 0) return { kind: 'conflict' };
  return keysOf(stillToChange(edit, now)).length === 0 ? { kind: 'saved' } : undefined;
}

/** Makes an edit, or says why not. Making it again changes nothing. */
export function applyEdit(study: Study, edit: Edit): Outcome {
  const known = outcomeOf(study, edit);
  if (known) return known;
  const trial = study.trial(edit.id)!;
  const changes = stillToChange(edit, fieldsOf(study, trial));
  const { withdrawn = trial.state === 'retracted' } = changes;
  try {
    if (!withdrawn) amend(study, trial, changes);
    else {
      study.batch(() => {
        if (keysOf(changes).some((key) => key !== 'withdrawn')) amend(study, trial, changes);
        study.retract(trial.id);
      });
    }
    return { kind: 'saved' };
  } catch (error) {
    if (error instanceof DowserError && MISTAKES.test(error.code))
      return { kind: 'refused', message: error.message };
    throw error;
  }
}

function amend(study: Study, trial: Trial, changes: Fields): void {
  const { failure = trial.reason ?? null, notes } = changes;
  const { id } = trial;
  const results = laidOver(reportedBy(study, trial), fieldsOfKind(changes, 'result')) as Reported;
  const errors = laidOver(trial.standardErrors, fieldsOfKind(changes, 'error')) as Metrics;
  const settings = fieldsOfKind(changes, 'setting');
  const details = {
    params: settings.length > 0 ? (Object.fromEntries(settings) as Params) : undefined,
    standardErrors: errors,
    notes: notes === undefined ? trial.notes : String(notes ?? ''),
  };
  if (Object.values(results).some((value) => typeof value === 'string'))
    throw new DowserError(
      'INVALID_RESULT',
      'The series that it had is too long for the page to bring back. Paste it again.',
    );
  if (failure !== null)
    return study.amend(id, new Error(String(failure)), { ...details, ...splitMeasured(results) });

  // A failed trial may hold NaN for what it lacks.
  const measured = Object.entries(results).filter(
    ([, value]) => Array.isArray(value) || Number.isFinite(value),
  );
  const has = (name: string): boolean => measured.some(([one]) => one === name);
  const part = Object.fromEntries(measured);
  if (study.goals.needed.every(has) || trial.source !== undefined) return study.amend(id, results, details);
  // A trial from before the question changed may lack what is needed only since.
  if (trial.state !== 'pending' && measured.length > 0 && isTaken(() => study.amend(id, part, details)))
    return;
  if (trial.state === 'pending' && !Object.values(changes).includes(null))
    return study.amend(id, part, { ...details, partial: true });
  // A part joins what a trial has, so whatever is to go can only go by starting afresh.
  study.batch(() => {
    study.reopen(id);
    const params = { ...trial.params, ...details.params };
    const isBare =
      measured.length === 0 && !details.notes && isDeepStrictEqual(params, { ...study.trial(id)!.params });
    if (!isBare) study.amend(id, part, { ...details, params, partial: true });
  });
}

/** Whether the study takes a result as whole. */
function isTaken(tell: () => void): boolean {
  try {
    tell();
    return true;
  } catch (error) {
    if (error instanceof DowserError && error.code === 'INVALID_RESULT') return false;
    throw error;
  }
}

/** Values with changes made to them, of which `null` removes one. */
function laidOver(values: object = {}, changes: readonly [string, unknown][]): object {
  const all = Object.entries({ ...values, ...Object.fromEntries(changes) });
  return Object.fromEntries(all.filter(([, value]) => value !== null));
}
