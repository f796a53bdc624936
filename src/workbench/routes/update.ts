// The route that changes the question.
import type { Campaign } from '../../campaign/contents.js';
import { show } from '../../core/errors.js';
import { own } from '../../core/own.js';
import { isRecord } from '../../study/check-definition.js';
import type { StudyUpdate } from '../../study/definition.js';
import { RequestError } from '../refusals.js';
import { edit, type Routes } from '../route.js';
import { gives, NUMBER, orNull, ref, REMARKS, STANDING, UPDATE } from '../schemas.js';
import { questionOf, standingOf } from './reads.js';

/** The fields of a parameter that hold its values. */
const VALUE_FIELDS = ['values', 'value', 'otherwise', 'previously'];

function textsOf(parameter: unknown): unknown[] {
  if (!isRecord(parameter)) return [];
  return VALUE_FIELDS.flatMap((field) => parameter[field]).filter((value) => typeof value === 'string');
}

/**
 * Settings are written into a simulator's command, scripts and paths, where a text of the client's choosing could be a
 * command or another file. So only the campaign file may say which parameters there are, and which texts they take.
 */
function protectSimulator({ simulator, definition, path }: Campaign, { space }: StudyUpdate): void {
  if (!simulator || !isRecord(space)) return;
  const refuse = (name: string, change: string): never => {
    const problem = `space.${name}: ${change} would change what the simulator is given, which no request may do.`;
    throw new RequestError('FORBIDDEN', `${problem} Edit ${path} instead.`);
  };
  for (const [name, patch] of Object.entries(space)) {
    const filed = own(definition.space, name);
    if (!filed || patch === null) refuse(name, filed ? 'dropping a parameter' : 'a new parameter');
    const known = new Set(textsOf(filed));
    const stranger = textsOf(patch).find((text) => !known.has(text));
    if (stranger !== undefined) refuse(name, `the new value ${show(stranger)}`);
  }
}

/** The route that changes the question. */
export const UPDATES: Routes<'POST /api/update'> = {
  'POST /api/update': {
    summary:
      'Changes the budget, or whatever else study.update can. It lasts until that field of the file is edited.',
    changes: true,
    input: UPDATE,
    reply: gives({ ...STANDING, definition: ref('definition'), remaining: orNull(NUMBER) }, REMARKS),
    handle: (call) =>
      edit(call, {
        apply({ study, campaign }) {
          protectSimulator(campaign, call.input);
          study.update(call.input);
          return [];
        },
        reply: ({ study }) => ({ ...standingOf(study), ...questionOf(study) }),
      }),
  },
};
