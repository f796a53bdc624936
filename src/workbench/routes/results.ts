// The routes that record what became of a trial, and that correct it.
import { DowserError } from '../../core/errors.js';
import type { Study } from '../../study/study.js';
import type { SeriesResult } from '../../study/trial.js';
import type { Reading } from '../access.js';
import type { Input, JsonResult, Reply, Step, TrialReply } from '../api.js';
import { type Call, type Edit, edit, type Routes, type Schema } from '../route.js';
import {
  COUNT,
  DETAILS,
  FLAG,
  gives,
  listOf,
  PARAMS,
  ref,
  REMARKS,
  RESULT,
  takes,
  TEXT,
} from '../schemas.js';
import { lineOfLastChange, restate, undo } from '../undo.js';
import { trialOf } from './reads.js';

const REPLY = gives({ trial: ref('Trial') }, REMARKS);
const PARTIAL = { ...FLAG, description: 'true if the result is only a part, which joins what the trial has' };
const REASON = { ...TEXT, description: 'text that says why it failed' };

/** The result, or the failure that `reason` stands for. */
function outcomeOf(result: JsonResult | undefined, reason: string | undefined): SeriesResult {
  if (reason !== undefined && (result ?? null) === null) return new Error(reason);
  if (reason === undefined && result !== undefined) return result;
  const remedy = 'What a failed evaluation did measure goes in metrics.';
  throw new DowserError('INVALID_ARGUMENT', `Give either result, or the reason of a failure. ${remedy}`);
}

function amend({ study }: Reading<Study>, input: Input<'POST /api/amend'>): void {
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
}

/** Makes one call on a trial, and gives that trial's id. */
function take(reading: Reading<Study>, step: Step): number {
  const { study } = reading;
  if ('add' in step) {
    const { params, result, reason, ...details } = step.add;
    return study.add<SeriesResult>(params, outcomeOf(result, reason), details).id;
  }
  if ('tell' in step) {
    const { id, result, ...details } = step.tell;
    study.tell<SeriesResult>(id, result, details);
  } else if ('fail' in step) {
    const { id, reason, ...details } = step.fail;
    study.fail(id, reason, details);
  } else if ('amend' in step) amend(reading, step.amend);
  else study.retract(step.retract.id);
  return Object.values(step)[0].id;
}

/** Carries out a change to one trial, whose id `change` gives. */
function editTrial(
  call: Call<{ id?: number; params?: object }>,
  change: (reading: Reading<Study>) => number,
  repeats?: Edit<unknown>['repeats'],
): Promise<TrialReply> {
  return edit(call, {
    apply: (reading) => [change(reading)],
    // The journal names no trial for a request that changed nothing.
    reply: ({ study }, [id = call.input.id!]) => ({ trial: trialOf(study, id) }),
    repeats,
  });
}

/** Only adding twice would do harm. Whoever adds what has been retracted since means it. */
const addedAlready: Edit<unknown>['repeats'] = ({ study }, { ids }) =>
  ids
    .map((id) => trialOf(study, id))
    .some(({ origin, state }) => origin === 'added' && state !== 'retracted');

function batch(call: Call<Input<'POST /api/batch'>>): Promise<Reply<'POST /api/batch'>> {
  const { calls } = call.input;
  const takeAt = (reading: Reading<Study>, k: number): number => {
    try {
      return take(reading, calls[k]);
    } catch (error) {
      if (error instanceof DowserError)
        error.message = `calls[${k}] is refused, so none was made. ${error.message}`;
      throw error;
    }
  };
  return edit(call, {
    apply: (reading) => reading.study.batch(() => calls.map((_, k) => takeAt(reading, k))),
    reply({ study }, ids) {
      // The journal names only the trials that were changed, and so those that were added.
      const named = calls.flatMap((step) => Object.values(step)[0].id ?? []);
      const all = [...new Set([...named, ...ids])].sort((a, b) => a - b);
      return { trials: all.map((id) => trialOf(study, id)) };
    },
    repeats: calls.some((step) => 'add' in step) ? addedAlready : undefined,
  });
}

const OUTCOME = { result: RESULT, reason: REASON, ...DETAILS, partial: PARTIAL };
const SOURCE = { ...TEXT, description: 'the name of the related problem that it comes from' };
const INPUTS = {
  tell: takes({ id: COUNT, result: RESULT }, { ...DETAILS, partial: PARTIAL }),
  fail: takes({ id: COUNT }, { reason: REASON, ...DETAILS }),
  amend: takes({ id: COUNT }, OUTCOME),
  add: takes({ params: PARAMS }, { ...OUTCOME, params: PARAMS, source: SOURCE }),
  retract: takes({ id: COUNT }),
};
const STEP: Schema = {
  ...takes({}, INPUTS),
  description: 'one call under its name, as in { "tell": { "id": 3, "result": 4.2 } }',
  minProperties: 1,
  maxProperties: 1,
};

/** The routes that record what became of a trial, and that correct it. */
export const RESULTS: Routes<`POST /api/${keyof typeof INPUTS | 'batch' | 'undo'}`> = {
  'POST /api/tell': {
    summary: 'Gives a pending trial its result. The same again changes nothing, and another is refused.',
    changes: true,
    input: INPUTS.tell,
    reply: REPLY,
    handle: (call) => editTrial(call, (reading) => take(reading, { tell: call.input })),
  },
  'POST /api/fail': {
    summary: 'Records that a pending trial gave no result.',
    changes: true,
    input: INPUTS.fail,
    reply: REPLY,
    handle: (call) => editTrial(call, (reading) => take(reading, { fail: call.input })),
  },
  'POST /api/amend': {
    summary:
      "Replaces a trial's result, or with reason makes it a failure. With neither, only its details change.",
    changes: true,
    input: INPUTS.amend,
    reply: REPLY,
    handle: (call) => editTrial(call, (reading) => take(reading, { amend: call.input })),
  },
  'POST /api/add': {
    summary:
      'Records a result from elsewhere, at no cost to the budget. The same again needs an Idempotency-Key to count.',
    changes: true,
    input: INPUTS.add,
    reply: REPLY,
    handle: (call) => editTrial(call, (reading) => take(reading, { add: call.input }), addedAlready),
  },
  'POST /api/retract': {
    summary: 'Withdraws a trial: the search forgets it, and the budget gets it back.',
    changes: true,
    input: INPUTS.retract,
    reply: REPLY,
    handle: (call) => editTrial(call, (reading) => take(reading, { retract: call.input })),
  },
  'POST /api/batch': {
    summary: 'Makes several of the calls above as one step: all of them, or none.',
    changes: true,
    input: takes({ calls: listOf(STEP) }),
    reply: gives({ trials: listOf(ref('Trial')) }, REMARKS),
    handle: batch,
  },
  'POST /api/undo': {
    summary: 'Takes back the last change to a trial. To go further back, give each step an Idempotency-Key.',
    changes: true,
    input: takes({ id: COUNT }),
    reply: REPLY,
    handle(call) {
      const { id } = call.input;
      const change = ({ study, campaign }: Reading<Study>): number => {
        undo(study, campaign.stateFolder, trialOf(study, id));
        return id;
      };
      return editTrial(call, change, ({ study }, { line }) => lineOfLastChange(study.folder, id) === line);
    },
  },
};
