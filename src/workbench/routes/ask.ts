// The routes that hand out designs, and that queue them.
import { isDeepStrictEqual } from 'node:util';
import { enqueueStart } from '../../campaign/start-points.js';
import type { DurableStudy } from '../../store/open-study.js';
import type { StudyView } from '../../study/study-view.js';
import type { Reading } from '../access.js';
import { edit, type Routes } from '../route.js';
import { COUNT, gives, listOf, OBJECT, PARAMS, REMARKS, STANDING, takes, TEXT } from '../schemas.js';
import { labelled, trialOf } from './reads.js';

/** Nobody else is answered while a batch is chosen, so it is far smaller than a command's. */
const MOST_ASKED = 1000;

/** The open studies whose start points have had their turn, as far as there is room for them. */
const started = new WeakSet<DurableStudy>();

/** Looks through all the trials, so it is done again only after a change that may give a start point another turn. */
function offerStart({ study, campaign }: Reading<DurableStudy>): void {
  if (started.has(study)) return;
  enqueueStart(study, campaign, study.remaining);
  started.add(study);
  const watching = study.events.subscribe(({ type }) => {
    if (type !== 'updated' && type !== 'retracted' && type !== 'amended') return;
    started.delete(study);
    watching.unsubscribe();
  });
}

function whyNoMore({ status, stopReason, remaining, counts }: StudyView): string {
  if (remaining === 0) return 'The budget is spent. Raise it to go on.';
  if (stopReason) return `The study has finished (${stopReason}).`;
  if (status === 'ready') return 'Every allowed design with these settings has a trial. Ask with others.';
  return `The study waits for its pending trials (${counts.pending}).`;
}

/** The routes that hand out designs, and that queue them. */
export const ASKS: Routes<'POST /api/ask' | 'POST /api/enqueue'> = {
  'POST /api/ask': {
    summary: 'Suggests the next trials. Without an Idempotency-Key, each request gets new ones.',
    changes: true,
    input: takes(
      {},
      {
        count: {
          description: `a whole number from 1 to ${MOST_ASKED}`,
          type: 'integer',
          minimum: 1,
          maximum: MOST_ASKED,
          default: 1,
        },
        given: { ...PARAMS, description: 'settings that every trial must have, as in { "humidity": 33 }' },
        shared: {
          ...listOf(TEXT),
          description: 'a list of the parameters to choose once for all the trials',
        },
      },
    ),
    reply: gives(
      { trials: listOf(gives({ id: COUNT, params: PARAMS }, { labels: OBJECT })) },
      { shortfall: TEXT, status: STANDING.status, ...REMARKS },
    ),
    handle(call) {
      const { count = 1, given, shared } = call.input;
      return edit(call, {
        mayComeLate: true,
        prepare: offerStart,
        apply({ study }) {
          // A batch starts by copying the study, which one trial has no need of.
          const asked =
            count === 1 && !shared ? [study.ask({ given })] : study.askMany(count, { given, shared });
          return asked.flatMap((trial) => trial?.id ?? []);
        },
        reply: ({ study, campaign }, ids) => ({
          trials: ids.map((id) => {
            const { params, suggested = params } = trialOf(study, id);
            return labelled({ id, params: suggested }, campaign);
          }),
          ...(ids.length < count && { shortfall: whyNoMore(study), status: study.status }),
        }),
      });
    },
  },
  'POST /api/enqueue': {
    summary:
      'Makes a coming ask give this design. Without an Idempotency-Key, one that still waits is not queued again.',
    changes: true,
    input: takes({ params: PARAMS }),
    reply: gives({ queue: listOf(PARAMS) }, REMARKS),
    handle: (call) =>
      edit(call, {
        apply({ study }) {
          study.enqueue(call.input.params);
          return [];
        },
        repeats({ study }) {
          const { space } = study.insight;
          const design = space.params(space.read(call.input.params));
          const waiting = [...study.queue, ...study.pending.map(({ params }) => params)];
          return waiting.some((params) => isDeepStrictEqual({ ...params }, { ...design }));
        },
        reply: ({ study }) => ({ queue: study.queue }),
      }),
  },
};
