// The routes that read the trials and the definition.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Campaign } from '../../campaign/contents.js';
import { type Notice, noticesOf } from '../../campaign/notices.js';
import { folderOf } from '../../campaign/read-campaign-study.js';
import { DowserError } from '../../core/errors.js';
import { awaitedBy } from '../../sheets/reported.js';
import type { StudyView } from '../../study/study-view.js';
import type { Suggestion, Trial } from '../../study/trial.js';
import type { Reading, StudyAccess } from '../access.js';
import type { Asked, Overview, Standing } from '../api.js';
import { reading, type Routes } from '../route.js';
import {
  COUNT,
  FLAG,
  gives,
  listOf,
  NOTICES,
  NUMBER,
  OBJECT,
  orNull,
  PARAMS,
  ref,
  STANDING,
  takes,
  TEXT,
} from '../schemas.js';

/** Where a study stands, in brief. */
export function standingOf({ status, stopReason, best, counts }: StudyView): Standing {
  return { status, stopReason: stopReason ?? null, best: best ?? null, counts };
}

/** The question that a study asks, without its list of candidates, and how much of its budget is left. */
export function questionOf({ definition, remaining }: StudyView): Pick<Overview, 'definition' | 'remaining'> {
  const brief = { ...definition, candidates: undefined };
  return { definition: brief, remaining: Number.isFinite(remaining) ? remaining : null };
}

/** The trial with this id, or an error that says which there are. */
export function trialOf(study: StudyView, id: number): Trial {
  const trial = study.trial(id);
  if (trial) return trial;
  const { length } = study.trials;
  const remedy = length > 0 ? `Give an id from 0 to ${length - 1}.` : 'The campaign has no trials yet.';
  throw new DowserError('UNKNOWN_TRIAL', `There is no trial ${id}. ${remedy}`);
}

/** A design with what its row in a sheet of candidates says of it. */
export function labelled<Design extends Suggestion>(design: Design, { labels }: Campaign): Design & Asked {
  return labels?.titles.length ? { ...design, labels: Object.fromEntries(labels.of(design.params)) } : design;
}

function allNotices({ campaign, study, unread }: Reading): Notice[] {
  return [...unread, ...noticesOf(campaign, study)];
}

/** What `GET /api/overview` gives. */
export function overviewOf(now: Reading, { simulated }: StudyAccess): Overview {
  const { campaign, study } = now;
  const { name, seed, candidates } = study.definition;
  return {
    title: name ?? basename(campaign.path),
    identity: createHash('sha256').update(`${campaign.stateFolder} ${seed}`).digest('hex').slice(0, 16),
    ...standingOf(study),
    ...questionOf(study),
    candidates: candidates?.length ?? null,
    needs: study.goals.inputs.map(({ name, isSeries }) => ({ name, isSeries })),
    spent: study.spent,
    running: study.pending.map((trial) => ({
      ...labelled(trial, campaign),
      waitsFor: awaitedBy(study, trial),
      startedAt: simulated?.get(trial.id) ?? trial.askedAt,
      isSimulated: simulated?.has(trial.id) ?? false,
    })),
    queue: study.queue,
    hasSimulator: campaign.simulator !== undefined,
    isRun: simulated !== undefined,
    notices: allNotices(now),
    now: Date.now(),
  };
}

const TRIALS = listOf(ref('Trial'));

/** The routes that read the trials and the definition. */
export const READS: Routes<`GET /api/${'status' | 'overview' | 'trials' | 'trials/{id}' | 'definition' | 'best' | 'front' | 'queue' | 'checkpoint'}`> =
  {
    'GET /api/status': {
      summary: 'Where the campaign stands, as dowser status --json prints it.',
      input: takes({}, { trial: { ...COUNT, description: 'the id of a trial to give in full' } }),
      reply: gives({ ...STANDING, budget: orNull(NUMBER), remaining: orNull(NUMBER), notices: NOTICES }),
      handle: reading((now, input, { summarize }) => {
        const { campaign, study } = now;
        const trial = input.trial === undefined ? undefined : trialOf(study, input.trial);
        const trialFolder = trial && (folderOf(campaign, trial) ?? null);
        return { ...summarize(campaign, study, allNotices(now)), trial, trialFolder };
      }),
    },
    'GET /api/overview': {
      summary:
        'The definition, what a result needs, the queue, and the pending trials with their start times.',
      reply: gives({
        title: TEXT,
        identity: TEXT,
        ...STANDING,
        definition: ref('definition'),
        candidates: orNull(COUNT),
        needs: listOf(gives({ name: TEXT, isSeries: FLAG })),
        spent: NUMBER,
        remaining: orNull(NUMBER),
        running: listOf({
          allOf: [
            ref('Trial'),
            gives({ waitsFor: listOf(TEXT), isSimulated: FLAG }, { startedAt: NUMBER, labels: OBJECT }),
          ],
        }),
        queue: listOf(PARAMS),
        hasSimulator: FLAG,
        isRun: FLAG,
        notices: NOTICES,
        now: NUMBER,
      }),
      handle: reading((now, _, { access }) => overviewOf(now, access)),
    },
    'GET /api/trials': {
      summary: 'Every trial, or the pending ones, as dowser export --json prints them.',
      input: takes({}, { pending: FLAG }),
      reply: gives({ trials: TRIALS, ...STANDING, notices: NOTICES }),
      handle: reading((now, { pending }) => ({
        trials: pending ? now.study.pending : now.study.trials,
        ...standingOf(now.study),
        notices: allNotices(now),
      })),
    },
    'GET /api/trials/{id}': {
      summary: 'One trial.',
      input: takes({ id: COUNT }),
      reply: gives({ trial: ref('Trial') }),
      handle: reading(({ study }, { id }) => ({ trial: trialOf(study, id) })),
    },
    'GET /api/definition': {
      summary: 'The definition as it now stands, with its labels, units and candidates.',
      reply: gives({ definition: ref('definition') }),
      handle: reading(({ study }) => ({ definition: study.definition })),
    },
    'GET /api/best': {
      summary: 'The best feasible trial by the first objective.',
      reply: gives({ best: STANDING.best }),
      handle: reading(({ study }) => ({ best: study.best ?? null })),
    },
    'GET /api/front': {
      summary: 'The feasible trials that no other dominates.',
      reply: gives({ front: TRIALS }),
      handle: reading(({ study }) => ({ front: study.front })),
    },
    'GET /api/queue': {
      summary: 'The enqueued designs, the next first.',
      reply: gives({ queue: listOf(PARAMS) }),
      handle: reading(({ study }) => ({ queue: study.queue })),
    },
    'GET /api/checkpoint': {
      summary: 'The whole study, for Study.fromJSON.',
      reply: ref('checkpoint'),
      // Only a study that is open has its algorithm.
      handle: ({ access }) => access.write(({ study }) => study.toJSON()),
    },
  };
