// The schemas that routes share. Those of definitions and checkpoints are the study's own.
import checkpoint from '../study/schemas/checkpoint.json';
import definition from '../study/schemas/definition.json';
import type { Schema } from './route.js';

type Fields = Readonly<Record<string, Schema>>;

/** A schema of {@link COMPONENTS}, by its name. */
export const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
/** A list of such items. */
export const listOf = (items: Schema): Schema => ({ type: 'array', items });
/** Such a value, or null. */
export const orNull = (schema: Schema): Schema => ({ anyOf: [schema, { type: 'null' }] });
const byName = (value: Schema): Schema => ({ type: 'object', additionalProperties: value });

/** An object in a reply. Later releases may add fields. */
export function gives(required: Fields, optional: Fields = {}): Schema {
  return { type: 'object', required: Object.keys(required), properties: { ...required, ...optional } };
}

/** An object in a request. Any other field is refused, since it may be a misspelt one. */
export function takes(required: Fields, optional: Fields = {}): Schema {
  return { ...gives(required, optional), additionalProperties: false };
}

/** The plain types. */
export const [TEXT, NUMBER, FLAG, OBJECT]: Schema[] = ['string', 'number', 'boolean', 'object'].map(
  (type) => ({ type }),
);
/** A trial's id, or any other count. */
export const COUNT: Schema = checkpoint.definitions.count;
/** Settings by name. */
export const PARAMS: Schema = {
  description: 'settings by name, as in { "width": 2 }',
  ...checkpoint.definitions.params,
};

const MEASURED: Schema = { type: ['number', 'null'] };

/** What an evaluation gave. */
export const RESULT: Schema = {
  description: 'a number, or numbers and series by name, as in { "cost": 4.2 }, or null for a failure',
  type: ['number', 'object', 'null'],
  additionalProperties: { type: ['number', 'array', 'null'], items: MEASURED },
};

/** The fields of a call's `details`, but for `partial` and `source`. */
export const DETAILS: Fields = {
  params: { ...PARAMS, description: 'the settings as actually set, where they differ from those asked for' },
  standardErrors: { ...checkpoint.definitions.standardErrors, type: ['number', 'object'], minimum: 0 },
  metrics: { ...byName(NUMBER), description: 'the numbers that a failed evaluation did measure, by name' },
  series: {
    ...byName(listOf(MEASURED)),
    description: 'the series that a failed evaluation did measure, by name',
  },
  notes: TEXT,
};

/** The fields of any reply to a change. */
export const REMARKS: Fields = {
  warnings: listOf(gives({ code: TEXT, message: TEXT })),
  repeated: { const: true },
};

const { state, origin } = checkpoint.definitions.trial.properties;

/** The fields that say where a study stands. */
export const STANDING: Fields = {
  status: { enum: ['ready', 'waiting', 'finished'] },
  stopReason: orNull(TEXT),
  best: orNull(ref('Trial')),
  counts: gives(Object.fromEntries(state.enum.map((name) => [name, COUNT]))),
};

/** Where a study is not what its campaign file describes. */
export const NOTICES = listOf(gives({ about: TEXT, message: TEXT }));
/** Remarks on the rows and cells of a sheet. */
export const FINDINGS = listOf(gives({ row: COUNT, message: TEXT }, { column: TEXT, cell: TEXT }));

/** One of the study's schemas and each of its definitions, as components that refer to each other as OpenAPI has it. */
function componentsOf(schema: { $id: string }): Fields {
  const nameOf = (pointer: string): string => {
    const [file, part] = pointer.split('#/definitions/');
    return [(file || schema.$id).replace('.json', ''), ...(part ? [part] : [])].join('.');
  };
  const { definitions, ...whole } = JSON.parse(JSON.stringify(schema), (key, value) => {
    if (key === '$id' || key === '$schema') return undefined;
    return key === '$ref' ? ref(nameOf(value)).$ref : value;
  });
  const parts = Object.entries(definitions).map(([part, value]) => [nameOf(`#/definitions/${part}`), value]);
  return Object.fromEntries([[nameOf(schema.$id), whole], ...parts]);
}

/** The schemas that have names. */
export const COMPONENTS: Fields = {
  Trial: gives(
    { id: COUNT, params: PARAMS, state, origin, feasible: FLAG },
    {
      value: NUMBER,
      metrics: byName(MEASURED),
      series: byName(listOf(MEASURED)),
      suggested: PARAMS,
      reason: TEXT,
      standardErrors: checkpoint.definitions.standardErrors,
      notes: TEXT,
      source: TEXT,
      coarse: FLAG,
      lacks: listOf(TEXT),
      formerParams: PARAMS,
      cost: NUMBER,
      askedAt: NUMBER,
      finishedAt: NUMBER,
    },
  ),
  Refusal: gives({ error: gives({ code: TEXT, message: TEXT }, { problems: FINDINGS }) }),
  ...componentsOf(definition),
  ...componentsOf(checkpoint),
};
