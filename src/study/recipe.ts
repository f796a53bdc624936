import {
  type Algorithm,
  type AlgorithmClass,
  type Point,
  seesMeasurements,
} from '../algorithms/algorithm.js';
import { BUILT_IN_ALGORITHMS } from '../algorithms/built-in.js';
import { DowserError, show } from '../core/errors.js';
import { anything, checkOptions } from '../core/options.js';
import { didYouMean } from '../core/spelling.js';
import { DefinitionError, type Path } from '../space/definition.js';
import { fidelityName } from '../space/fidelity.js';
import type { CheckedDefinition, StudyOptions } from './definition.js';
import type { Given } from './given.js';
import { isDowserError } from './kinds.js';
import type { Ledger } from './ledger.js';

const SET_BY_THE_STUDY = ['bounds', 'seed', 'budget', 'problem'];

/** Gives the class that a definition names, or undefined where the algorithm is not to be run. */
export type FindClass = (definition: CheckedDefinition) => AlgorithmClass | undefined;

/** The class that a definition names, after checking that it can honour that definition. */
export function findAlgorithm(definition: CheckedDefinition, options: StudyOptions = {}): AlgorithmClass {
  checkOptions('Study', options, { algorithms: anything });
  const { name, ...own } = definition.algorithm;
  const classes = new Map(Object.entries({ ...BUILT_IN_ALGORITHMS, ...options.algorithms }));
  const Class = classes.get(name);
  if (typeof Class !== 'function') {
    const hint = didYouMean(name, classes.keys()) || ` Use one of ${[...classes.keys()].join(', ')}.`;
    const problem = `${show(name)} is not known.${hint} Pass a class of your own in the option "algorithms".`;
    throw new DefinitionError(['algorithm'], problem, 'UNKNOWN_ALGORITHM');
  }
  if (typeof Class.fromJSON !== 'function') {
    const problem = `the class of ${show(name)} has no static fromJSON, so it could not be resumed. Add one.`;
    throw new DefinitionError(['algorithm'], problem, 'INVALID_OPTION');
  }
  const reserved = SET_BY_THE_STUDY.find((option) => Object.hasOwn(own, option));
  if (reserved) {
    throw new DefinitionError(
      ['algorithm', reserved],
      'the study sets this option. Remove it.',
      'INVALID_OPTION',
    );
  }
  checkHonours(Class, definition);
  return Class;
}

/** Like `findAlgorithm`, but undefined for a name that is not known. A journal may name classes that are long out of use. */
export function findIfKnown(
  definition: CheckedDefinition,
  options: StudyOptions = {},
): AlgorithmClass | undefined {
  const isKnown = Object.hasOwn({ ...BUILT_IN_ALGORITHMS, ...options.algorithms }, definition.algorithm.name);
  return isKnown ? findAlgorithm(definition, options) : undefined;
}

/** Throws if a definition needs more than the class supports. */
export function checkHonours(Class: AlgorithmClass, definition: CheckedDefinition): void {
  const { name } = definition.algorithm;
  const refuse = (path: Path, what: string): DefinitionError =>
    new DefinitionError(
      path,
      `the algorithm ${show(name)} cannot honour ${what}. Use "auto".`,
      'UNSUPPORTED_DEFINITION',
    );
  const { constraints, severalObjectives, descriptors, candidates } = Class.supports ?? {};
  if (!constraints && Object.keys(definition.constraints).length > 0)
    throw refuse(['constraints'], 'constraints');
  if (!candidates && definition.candidates) throw refuse(['candidates'], 'candidates');
  const described = Object.keys(definition.space).find((key) => 'descriptors' in definition.space[key]);
  if (!descriptors && described !== undefined)
    throw refuse(['space', described, 'descriptors'], 'descriptors');
  const fidelity = fidelityName(definition.space);
  if (fidelity !== undefined && !seesMeasurements(Class)) throw refuse(['space', fidelity], 'a fidelity');
  if (!severalObjectives && Object.keys(definition.objectives).length > 1) {
    throw refuse(['objectives'], 'several objectives');
  }
}

/** What a study passes to the constructor of its algorithm. */
export function algorithmOptions(
  Class: AlgorithmClass,
  definition: CheckedDefinition,
  { space, goals }: Ledger,
  run: { seed: number; budget: number | undefined },
): never {
  const options: Record<string, unknown> = {
    ...structuredClone(definition.algorithm),
    bounds: space.axes.map(() => [-1, 1]),
    seed: run.seed,
  };
  delete options.name;
  if (run.budget !== undefined) options.budget = run.budget;
  if (Class.supports?.problem) {
    const domain = {
      space: definition.space,
      order: Object.keys(definition.space),
      require: definition.require,
      ...(definition.candidates && { candidates: definition.candidates }),
    };
    const isStructured = goals.isStructured && seesMeasurements(Class);
    options.problem = { ...goals.shape, domain, ...(isStructured && { structure: goals.structure }) };
  }
  return options as never;
}

/** Builds an algorithm. A refused option is reported as a mistake in the definition. */
export function construct(Class: AlgorithmClass, options: never): Algorithm {
  try {
    return new Class(options);
  } catch (error) {
    throw isDowserError(error) ? new DefinitionError(['algorithm'], error.message, error.code) : error;
  }
}

/** An algorithm's next point. One that a study cannot use is an error. */
export function askAlgorithm(
  machine: Algorithm,
  { definition, ledger: { space }, funds }: { definition: CheckedDefinition; ledger: Ledger; funds: number },
  given: Given | undefined,
): Point | undefined {
  const request = space.fidelity
    ? { given: given?.coordinates, level: given?.level, funds }
    : given && { given: given.coordinates };
  const point = request ? machine.ask(request) : machine.ask();
  if (!point) return undefined;
  const { length } = space.axes;
  let isSound = Number.isFinite(point.id) && point.x?.length === length;
  for (let i = 0; isSound && i < length; i++) isSound = Number.isFinite(point.x[i]);
  if (!isSound) {
    const { name } = definition.algorithm;
    const remedy = `Its ask must give a numeric id and an x of ${length} finite numbers.`;
    throw new DowserError('INVALID_ARGUMENT', `The algorithm ${show(name)} gave ${show(point)}. ${remedy}`);
  }
  return point;
}
