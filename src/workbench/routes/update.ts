// The routes that change the question, and that tell what would follow and what did.
import { checkCaseCount, checkNames } from '../../campaign/check-names.js';
import type { Campaign } from '../../campaign/contents.js';
import { show } from '../../core/errors.js';
import { own } from '../../core/own.js';
import { isRecord } from '../../study/check-definition.js';
import type { StudyUpdate } from '../../study/definition.js';
import type { UpdateSummary } from '../../study/revision.js';
import definition from '../../study/schemas/definition.json';
import { applyUpdate } from '../../study/update.js';
import type { Reading } from '../access.js';
import { RequestError } from '../refusals.js';
import { edit, reading, type Routes } from '../route.js';
import { COUNT, gives, listOf, NUMBER, orNull, ref, REMARKS, STANDING, takes, TEXT } from '../schemas.js';
import { questionOf, standingOf } from './reads.js';

/** The fields of a parameter whose text never becomes a setting. */
const WORDING = ['type', 'label', 'unit', 'when'];

/** A patch of a definition. The study checks the definition that it leads to, against the whole schema. */
const UPDATE = takes(
  {},
  {
    ...Object.fromEntries(
      Object.keys(definition.properties).map((name) => [
        name,
        { description: `the new ${name}; null removes it` },
      ]),
    ),
    source: { ...TEXT, description: 'a name, to make the trials so far a source in the same step' },
  },
);
const SUMMARY = { changes: listOf(TEXT), effects: listOf(TEXT) };

function textsOf(parameter: unknown): unknown[] {
  const fields = Object.entries(isRecord(parameter) ? parameter : {}).filter(
    ([name]) => !WORDING.includes(name),
  );
  return fields.flatMap(([, value]) => value).filter((value) => typeof value === 'string');
}

/**
 * Settings are written into a simulator's command, scripts and paths, where a text of the client's choosing could be a
 * command or another file. So only the campaign file may say which parameters there are, and which texts they take.
 */
function protectSimulator({ simulator, definition: file, path }: Campaign, { space }: StudyUpdate): void {
  if (!simulator || !isRecord(space)) return;
  const refuse = (name: string, change: string): never => {
    const problem = `space.${name}: ${change} would change what the simulator is given, which no request may do.`;
    throw new RequestError('FORBIDDEN', `${problem} Edit ${path} instead.`);
  };
  for (const [name, patch] of Object.entries(space)) {
    const filed = own(file.space, name);
    if (!filed || patch === null) refuse(name, filed ? 'dropping a parameter' : 'a new parameter');
    const known = new Set(textsOf(filed));
    const stranger = textsOf(patch).find((text) => !known.has(text));
    if (stranger !== undefined) refuse(name, `the new value ${show(stranger)}`);
  }
}

/** Refuses what no request may do to a simulator, and a question that it cannot answer, as the campaign file would be. */
function checkUpdate({ campaign, study }: Reading, update: StudyUpdate): void {
  protectSimulator(campaign, update);
  if (!campaign.simulator || !['objectives', 'constraints', 'derived'].some((field) => field in update))
    return;
  const updated = applyUpdate(study.definition, update);
  checkNames(campaign.simulator, updated);
  checkCaseCount(campaign.simulator, updated);
}

/** The routes that change the question. */
export const UPDATES: Routes<'POST /api/update' | 'POST /api/preview' | 'GET /api/revisions'> = {
  'POST /api/update': {
    summary:
      'Changes the budget, or whatever else study.update can. It lasts until that field of the file is edited.',
    changes: true,
    input: UPDATE,
    reply: gives(
      { ...SUMMARY, ...STANDING, definition: ref('definition'), remaining: orNull(NUMBER) },
      REMARKS,
    ),
    handle(call) {
      const { source, ...update } = call.input;
      let summary: UpdateSummary = { changes: [], effects: [] };
      return edit(call, {
        apply(now) {
          const { study } = now;
          checkUpdate(now, update);
          summary = study.preview(update, { source });
          study.update(update, { source });
          return [];
        },
        // A second time, the trials made since would join the source.
        repeats: source === undefined ? undefined : () => true,
        reply: ({ study }) => ({ ...summary, ...standingOf(study), ...questionOf(study) }),
      });
    },
  },
  'POST /api/preview': {
    summary: 'What an update would change, and what would follow for the trials. It changes nothing.',
    input: UPDATE,
    reply: gives(SUMMARY),
    handle: reading((now, { source, ...update }) => {
      checkUpdate(now, update);
      return now.study.preview(update, { source });
    }),
  },
  'GET /api/revisions': {
    summary: 'Each change of the question so far.',
    reply: gives({ revisions: listOf(gives({ at: NUMBER, trials: COUNT, ...SUMMARY })) }),
    handle: reading(({ study }) => ({ revisions: study.revisions })),
  },
};
