import type { ValidateFunction } from 'ajv';
import { DowserError } from '../core/errors.js';
import { DefinitionError, type Params } from '../space/definition.js';
import type { Space } from '../space/space.js';
import { completeDefinition, spaceOf } from '../study/check-definition.js';
import type { CheckedDefinition, StudyDefinition } from '../study/definition.js';
import { schemaMistake } from '../study/schema-mistake.js';
import type { Trial } from '../study/trial.js';
import schema from './schemas/campaign.json';
import { casesOf, metricsFor } from '../simulator/cases.js';
import { checkSimulatorOptions, compileSchema } from '../simulator/check-options.js';
import { compileFailOn } from '../simulator/fail-on.js';
import { Metrics } from '../simulator/metrics.js';
import { checkNames } from './check-names.js';
import type { Campaign } from './contents.js';
import { type SheetReference, withoutSheets } from './sheet-references.js';

type Contents = Pick<Campaign, 'definition' | 'start' | 'concurrency' | 'simulator'>;

let validate: ValidateFunction | undefined;

/** What a campaign file says, before the sheets that it names are read. */
interface Outline extends Contents {
  readonly sheets: readonly SheetReference[];
}

/** Checks all that a campaign file says, save its start points. Its sheets, files and programs are checked later. */
export function checkCampaign(data: unknown): Outline {
  validate ??= compileSchema(ownSchema());
  const mistake = schemaMistake(validate, data);
  if (data === null)
    throw new DefinitionError(['space'], 'the file is empty. dowser init writes one to start from.');
  if (mistake) throw mistake;
  const { start = [], concurrency = 1, simulator, ...rest } = data as Partial<Contents> & StudyDefinition;
  const { definition, sheets } = withoutSheets(
    Object.fromEntries(Object.entries(rest).filter(([key]) => key !== '$schema')),
  );
  const completed = completeDefinition(definition);
  spaceOf({ ...completed, candidates: undefined });
  return {
    definition: definition as unknown as StudyDefinition,
    start,
    concurrency,
    simulator: simulator === undefined ? undefined : checkSimulator(simulator, completed),
    sheets,
  };
}

/** Checks the candidates and the start points against the space. A campaign that has begun gives its `trials`. */
export async function checkDesigns(
  given: StudyDefinition,
  points: readonly Params[],
  trials?: () => Promise<readonly Trial[]>,
): Promise<Pick<Contents, 'definition' | 'start'>> {
  const completed = completeDefinition(given);
  const space = spaceOf(completed);
  const previous = space.parameters.flatMap(({ name, definition: { previously, type } }) =>
    previously === undefined || type === 'fidelity' ? [] : [[name, previously]],
  );
  const start: Params[] = [];
  for (const [index, point] of points.entries()) {
    try {
      start.push(checkStart({ ...Object.fromEntries(previous), ...point }, index, space, !trials));
    } catch (error) {
      const tried = trials && asTried(point, await trials(), space);
      if (!tried) throw error;
      start.push({ ...Object.fromEntries(previous), ...tried });
    }
  }
  // The checked list is shared from here on, so that a long one is gone through once.
  const { candidates } = completed;
  return { definition: candidates ? { ...given, candidates } : given, start };
}

/** A start point that has a trial stands for that one, although a level or a parameter of it has been dropped, fixed or freed. */
function asTried(point: Params, trials: readonly Trial[], { parameters }: Space): Params | undefined {
  const settings = trials
    .map(({ params, suggested, formerParams }): Params => ({ ...(suggested ?? params), ...formerParams }))
    .find((params) => Object.entries(point).every(([name, value]) => params[name] === value));
  if (!settings) return undefined;
  const names = parameters.map(({ name }) => name).filter((name) => Object.hasOwn(settings, name));
  return Object.fromEntries(names.map((name) => [name, settings[name]]));
}

/** The schema without the parts that refer to others, which have validators of their own. */
function ownSchema(): object {
  const fields = Object.entries(schema.properties).map(([key, field]) => [
    key,
    JSON.stringify(field).includes('"$ref"') ? true : field,
  ]);
  return { ...schema, properties: Object.fromEntries(fields) };
}

/** Once a campaign is under way, its ranges may be narrowed past a point that has been evaluated. */
function checkStart(point: Params, index: number, space: Space, mustBeOffered: boolean): Params {
  const codes = atStart(index, () => space.read(point));
  const why = space.whySwitchedOff(point, codes) ?? (mustBeOffered ? space.whyNotOffered(codes) : undefined);
  if (why) throw new DefinitionError(['start', index], `${why}. Change the point, or the space.`);
  return space.params(codes);
}

/** Runs a step, and gives what it finds wrong with the parameters the place of that start point. */
export function atStart<T>(index: number, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof DowserError) || error.code !== 'INVALID_PARAMS') throw error;
    throw new DefinitionError(
      ['start', index],
      error.message.replace(/^params\./, '').replace(/^params /, 'it '),
    );
  }
}

function checkSimulator(given: unknown, definition: CheckedDefinition): Contents['simulator'] {
  const simulator = checkSimulatorOptions(given);
  const ofCases = casesOf(simulator).map((one) => metricsFor(simulator, one));
  for (const metrics of simulator.cases ? ofCases : [simulator.metrics])
    new Metrics(metrics, definition.space);
  compileFailOn(simulator);
  checkNames(simulator, definition);
  return simulator;
}
