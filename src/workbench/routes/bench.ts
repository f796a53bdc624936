// The two routes that the page has to itself: all that it shows in one reading, and a person's changes in one step.
import { applyEdit, outcomeOf } from '../bench-edit.js';
import { benchOf } from '../bench-view.js';
import type { Outcome } from '../page/bench.js';
import { edit, reading, type Routes } from '../route.js';
import { COUNT, gives, listOf, OBJECT, REMARKS, takes, TEXT } from '../schemas.js';
import { overviewOf } from './reads.js';

const FIELDS = {
  type: 'object',
  propertyNames: { pattern: '^(?:(?:setting|result|error):|(?:failure|withdrawn|notes)$)' },
  additionalProperties: {
    type: ['number', 'string', 'boolean', 'array', 'null'],
    items: { type: ['number', 'null'] },
  },
};

/** For an edit that was turned down when its request first came, whose reply was lost. */
const TURNED_DOWN: Outcome = { kind: 'refused', message: 'It was turned down. Save it again to see why.' };

/** The routes that the page has to itself. */
export const BENCH: Routes<'GET /api/page/bench' | 'POST /api/page/edits'> = {
  'GET /api/page/bench': {
    summary: 'For the page alone, and no part of the API: all that it shows.',
    input: takes({}, { ids: listOf(COUNT) }),
    reply: OBJECT,
    handle: reading((now, { ids = [] }, { access }) => benchOf(now, overviewOf(now, access), ids)),
  },
  'POST /api/page/edits': {
    summary: 'For the page alone, and no part of the API: changes trials, unless someone else has meanwhile.',
    changes: true,
    input: takes({ edits: listOf(takes({ id: COUNT, seen: FIELDS, wanted: FIELDS })) }),
    reply: gives({ outcomes: listOf(gives({ kind: TEXT }, { message: TEXT })) }, REMARKS),
    handle(call) {
      const { edits } = call.input;
      let outcomes: Outcome[] | undefined;
      return edit(call, {
        mayComeLate: true,
        apply({ study }) {
          outcomes = study.batch(() => edits.map((one) => applyEdit(study, one)));
          const saved = edits.filter((_, at) => outcomes![at].kind === 'saved');
          return saved.map(({ id }) => id);
        },
        reply: ({ study }, ids) => ({
          outcomes:
            outcomes ??
            edits.map((one) =>
              ids.includes(one.id) ? { kind: 'saved' } : (outcomeOf(study, one) ?? TURNED_DOWN),
            ),
        }),
      });
    },
  },
};
