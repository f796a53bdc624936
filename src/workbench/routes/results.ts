// The routes that record what became of a trial, and that correct it.
import { confirmValues } from '../../campaign/outdated-values.js';
import { DowserError } from '../../core/errors.js';
import { isRecord } from '../../study/check-definition.js';
import type { Study } from '../../study/study.js';
import type { SeriesResult } from '../../study/trial.js';
import type { Reading } from '../access.js';
import type { Input, JsonResult, TrialReply } from '../api.js';
import { type Call, type Edit, edit, type Routes } from '../route.js';
import { COUNT, DETAILS, FLAG, gives, PARAMS, ref, REMARKS, RESULT, takes, TEXT } from '../schemas.js';
import { lineOfLastChange, restate, undo } from '../undo.js';
import { trialOf } from './reads.js';

const REPLY = gives({ trial: ref('Trial') }, REMARKS);
const PARTIAL = { ...FLAG, description: 'true if the result is only a part, which joins what the trial has' };
const REASON = { ...TEXT, description: 'text that says why it failed' };

/** Carries out a change to one trial, whose id `change` gives unless the request does. */
function editTrial(
  call: Call<object & { id?: number }>,
  change: (reading: Reading<Study>) => number | void,
  repeats?: Edit<unknown>['repeats'],
): Promise<TrialReply> {
  return edit(call, {
    apply: (reading) => [change(reading) ?? call.input.id!],
    reply: ({ study }, [id]) => ({ trial: trialOf(study, id) }),
    repeats,
  });
}

/** The result, or the failure that `reason` stands for. */
function outcomeOf(result: JsonResult | undefined, reason: string | undefined): SeriesResult {
  if (reason !== undefined && (result ?? null) === null) return new Error(reason);
  if (reason === undefined && result !== undefined) return result;
  const remedy = 'What a failed evaluation did measure goes in metrics.';
  throw new DowserError('INVALID_ARGUMENT', `Give either result, or the reason of a failure. ${remedy}`);
}

function amend({ study, campaign }: Reading<Study>, input: Input<'POST /api/amend'>): void {
  const { id, result, reason, ...details } = input;
  if (result === undefined && reason === undefined) {
    const trial = trialOf(study, id);
    if (trial.state !== 'retracted') return restate(study, trial, details);
    throw new DowserError(
      'CONFLICTING_RESULT',
      `Trial ${id} is retracted. Undo that first, or give a result.`,
    );
  }
  study.amend<SeriesResult>(id, outcomeOf(result, reason), details);
  confirmValues(campaign, id, isRecord(result) ? Object.keys(result) : study.goals.needed);
}

/** The routes that record what became of a trial, and that correct it. */
export const RESULTS: Routes<`POST /api/${'tell' | 'fail' | 'amend' | 'add' | 'retract' | 'undo'}`> = {
  'POST /api/tell': {
    summary: 'Gives a pending trial its result. The same again changes nothing, and another is refused.',
    changes: true,
    input: takes({ id: COUNT, result: RESULT }, { ...DETAILS, partial: PARTIAL }),
    reply: REPLY,
    handle(call) {
      const { id, result, ...details } = call.input;
      return editTrial(call, ({ study }) => study.tell<SeriesResult>(id, result, details));
    },
  },
  'POST /api/fail': {
    summary: 'Records that a pending trial gave no result.',
    changes: true,
    input: takes({ id: COUNT }, { reason: REASON, ...DETAILS }),
    reply: REPLY,
    handle(call) {
      const { id, reason, ...details } = call.input;
      return editTrial(call, ({ study }) => study.fail(id, reason, details));
    },
  },
  'POST /api/amend': {
    summary:
      "Replaces a trial's result, or with reason makes it a failure. With neither, only its details change.",
    changes: true,
    input: takes({ id: COUNT }, { result: RESULT, reason: REASON, ...DETAILS, partial: PARTIAL }),
    reply: REPLY,
    handle: (call) => editTrial(call, (reading) => amend(reading, call.input)),
  },
  'POST /api/add': {
    summary:
      'Records a result from elsewhere, at no cost to the budget. The same again needs an Idempotency-Key to count.',
    changes: true,
    input: takes(
      { params: PARAMS },
      {
        result: RESULT,
        reason: REASON,
        ...DETAILS,
        params: PARAMS,
        partial: PARTIAL,
        source: { ...TEXT, description: 'the name of the related problem that it comes from' },
      },
    ),
    reply: REPLY,
    handle(call) {
      const { params, result, reason, ...details } = call.input;
      return editTrial(
        call,
        ({ study }) => study.add<SeriesResult>(params, outcomeOf(result, reason), details).id,
        ({ study }, { ids: [id] }) => trialOf(study, id).state !== 'retracted',
      );
    },
  },
  'POST /api/retract': {
    summary: 'Withdraws a trial: the search forgets it, and the budget gets it back.',
    changes: true,
    input: takes({ id: COUNT }),
    reply: REPLY,
    handle: (call) => editTrial(call, ({ study }) => study.retract(call.input.id)),
  },
  'POST /api/undo': {
    summary: 'Takes back the last change to a trial. To go further back, give each step an Idempotency-Key.',
    changes: true,
    input: takes({ id: COUNT }),
    reply: REPLY,
    handle: (call) =>
      editTrial(
        call,
        ({ study, campaign }) => undo(study, campaign.stateFolder, trialOf(study, call.input.id)),
        ({ study }, { line }) => lineOfLastChange(study.folder, call.input.id) === line,
      ),
  },
};
