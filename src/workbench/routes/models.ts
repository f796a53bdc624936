// The routes that ask the models of a study. Those that take a design are POSTs, and change nothing all the same.
import { reading, type Routes } from '../route.js';
import { COUNT, gives, listOf, NUMBER, OBJECT, orNull, PARAMS, ref, takes, TEXT } from '../schemas.js';

const POINT = listOf(NUMBER);
const PREDICTION = {
  ...OBJECT,
  additionalProperties: gives({ mean: NUMBER, standardDeviation: NUMBER, interval: POINT }),
};

/** The routes that ask the models of a study. */
export const MODELS: Routes<
  | `GET /api/${'recommendation' | 'importance' | 'fit' | 'agreements' | 'hypervolume' | 'archive' | 'surrogates'}`
  | `POST /api/${'predict' | 'coordinates' | 'params-at'}`
> = {
  'POST /api/predict': {
    summary: 'What a model of the trials expects of each objective and constrained metric at a design.',
    input: takes({ params: PARAMS }),
    reply: gives({ prediction: PREDICTION }),
    handle: reading(({ study }, { params }) => ({ prediction: study.predict(params) })),
  },
  'GET /api/recommendation': {
    summary: 'The design that the model rates best, with what it expects there.',
    reply: gives({ recommendation: orNull(gives({ params: PARAMS, metrics: PREDICTION })) }),
    handle: reading(({ study }) => ({ recommendation: study.recommendation ?? null })),
  },
  'GET /api/importance': {
    summary: 'How much each parameter moves a metric, the first objective by default.',
    input: takes({}, { metric: TEXT }),
    reply: gives({ importance: listOf(OBJECT) }),
    handle: reading(({ study }, { metric }) => ({ importance: study.importance(metric) })),
  },
  'GET /api/fit': {
    summary: 'How well the best trial matches the measured data.',
    reply: gives({ fit: orNull(OBJECT) }),
    handle: reading(({ study }) => ({ fit: study.fit ?? null })),
  },
  'GET /api/agreements': {
    summary: 'How well each source, and each coarse level, has foretold the real results.',
    reply: gives({
      agreements: listOf(gives({ kind: TEXT, trials: COUNT, compared: COUNT }, { correlation: NUMBER })),
    }),
    handle: reading(({ study }) => ({ agreements: study.agreements() })),
  },
  'GET /api/hypervolume': {
    summary: 'The volume between the front and a reference point.',
    input: takes({}, { reference: { ...POINT, description: 'a number for each objective, in their order' } }),
    reply: gives({ hypervolume: NUMBER }),
    handle: reading(({ study }, { reference }) => ({ hypervolume: study.hypervolume(reference) })),
  },
  'POST /api/coordinates': {
    summary: 'Where a design lies for the algorithm.',
    input: takes({ params: PARAMS }),
    reply: gives({ x: POINT }),
    handle: reading(({ study }, { params }) => ({ x: study.coordinates(params) })),
  },
  'POST /api/params-at': {
    summary: 'The design at some coordinates, and the trials there.',
    input: takes({ x: POINT }),
    reply: gives({ params: PARAMS, trials: listOf(ref('Trial')) }),
    handle: reading(({ study }, { x }) => ({ params: study.paramsAt(x), trials: study.trialsAt(x) })),
  },
  'GET /api/archive': {
    summary: 'The finished trials as a tree, for FitnessTree.fromJSON.',
    reply: gives({ archive: OBJECT }),
    handle: reading(({ study }) => ({ archive: study.archive })),
  },
  'GET /api/surrogates': {
    summary: 'The models that the search is using now, each for the fromJSON of its class.',
    reply: gives({ surrogates: OBJECT }),
    // Only a study that is open has its algorithm.
    handle: ({ access }) => access.write(({ study }) => ({ surrogates: study.surrogates })),
  },
};
