import { DowserError, messageOf, show } from '../core/errors.js';
import { own } from '../core/own.js';
import { checksum, type Json } from '../core/saved.js';
import type { Params, Range, SpaceDefinition } from '../space/definition.js';
import { Parameter } from '../space/parameter.js';
import { checksumOfTable } from './candidate-list.js';
import { loadCodes, loadFinding, mapValues, type SavedFinding, saveFinding } from './change.js';
import { completeDefinition, isRecord } from './check-definition.js';
import type { CheckedDefinition } from './definition.js';
import { isSame } from './differences.js';
import { enter, entryOf } from './entry.js';
import { validateCheckpoint } from './generated/validators.js';
import type { Ledger } from './ledger.js';
import type { FindClass } from './recipe.js';
import type { KeptRevision } from './revision.js';
import type { Carried, TrialRecord } from './trial-record.js';
import {
  loadDefinition,
  NEWEST_VERSION,
  type SavedDefinition,
  saveDefinition,
  versionFor,
} from './saved-definition.js';
import { schemaMistake } from './schema-mistake.js';
import type { SavedSearch } from './search.js';
import { checksumOfSeries, type SeriesSet, shareSeries } from './series.js';
import { StudyState } from './state.js';
import type { Trial } from './trial.js';

const FORMAT = 'dowser-study';
const ORDERED = ['space', 'objectives', 'constraints'] as const;

/** A whole study as plain JSON. `dowser/schemas/checkpoint.json` describes the other fields. */
export interface Checkpoint {
  /** Marks the JSON as a saved study. */
  readonly format: 'dowser-study';
  /** The version of that format. A release reads its own and all earlier ones. */
  readonly version: number;
  readonly [field: string]: unknown;
}

interface SavedTrial extends SavedFinding, Pick<Trial, 'id' | 'state' | 'origin'> {
  params: Params;
  suggested?: Params;
  askedAt?: number;
  finishedAt?: number;
  sequence?: number;
  carried?: Carried;
}

interface Contents extends SavedDefinition {
  order: Record<(typeof ORDERED)[number], string[]>;
  trials: SavedTrial[];
  queue: Params[];
  search: SavedSearch;
  formerRanges?: Record<string, Range>;
  formerSpace?: SpaceDefinition;
  revisions?: readonly KeptRevision[];
}

/** The algorithm's state is left out: damage there costs a rebuild, not the study. */
function checksumOf({
  definition,
  order,
  trials,
  queue,
  search,
  formerRanges,
  formerSpace,
  revisions,
  candidates,
}: Contents): number {
  const brief = trials.map((trial) =>
    trial.series
      ? {
          ...trial,
          series: mapValues(trial.series, (one) => (typeof one === 'string' ? one : checksumOfSeries(one))),
        }
      : trial,
  );
  const parts: unknown[] = [definition, order, brief, queue, { ...search, state: null }];
  if (formerRanges) parts.push(formerRanges);
  if (candidates) parts.push(checksumOfTable(candidates));
  if (formerSpace ?? revisions)
    parts.push({ formerSpace: formerSpace ?? null, revisions: revisions ?? null });
  return checksum(parts as Json);
}

/** Throws unless a stored file is of the given format, in a version that this release reads. */
export function checkFormat(what: string, saved: unknown, format: string, version: number): void {
  if (!isRecord(saved) || saved.format !== format) {
    const hint = typeof saved === 'string' ? 'Parse the text first' : `It lacks "format": "${format}"`;
    throw new DowserError('DAMAGED_DATA', `${what} is not a saved study: ${show(saved)}. ${hint}.`);
  }
  if (typeof saved.version === 'number' && saved.version > version) {
    throw new DowserError(
      'NEWER_FORMAT',
      `${what} has format version ${saved.version}, and this release reads up to ${version}. Upgrade dowser.`,
    );
  }
}

function saveTrial(ledger: Ledger, record: TrialRecord, isWhole: boolean): SavedTrial {
  const { id, state, origin, series } = record;
  const { params, suggested, finding, carried } = entryOf(ledger, record);
  const saved: SavedTrial = { id, state, origin, params, ...saveFinding(ledger, finding, undefined, series) };
  if (series && isWhole) saved.series = mapValues(series, shareSeries);
  if (suggested) saved.suggested = suggested;
  if (carried) saved.carried = structuredClone(carried);
  for (const field of ['askedAt', 'finishedAt', 'sequence'] as const) {
    if (record[field] !== undefined) saved[field] = record[field];
  }
  return saved;
}

/** A whole study as JSON that shares nothing with it but its candidates and long series, which are frozen. */
export function saveStudy(state: StudyState): Checkpoint {
  return checkpointOf(state, true);
}

/** Gives a function that makes a state as this one is now, whatever becomes of it. No series is copied. */
export function rememberStudy(state: StudyState): () => StudyState {
  const saved = checkpointOf(state, false);
  const series = state.ledger.records.map((record) => record.series);
  return () => loadStudy(saved, state.findClass, series);
}

/** Unless it `isWhole`, it only names the series. */
function checkpointOf(
  { definition, ledger, queue, search, revisions }: StudyState,
  isWhole: boolean,
): Checkpoint {
  const saved = saveDefinition(definition);
  const contents: Contents = {
    ...saved,
    definition: structuredClone(saved.definition),
    order: Object.fromEntries(
      ORDERED.map((field) => [field, Object.keys(definition[field])]),
    ) as Contents['order'],
    trials: ledger.records.map((record) => saveTrial(ledger, record, isWhole)),
    queue: queue.map((codes) => ledger.space.params(codes)),
    search: search.save(),
    ...structuredClone(saveFormers(definition.space, ledger.space.formers)),
    ...(revisions.length > 0 && { revisions: structuredClone(revisions) }),
  };
  const isNew =
    revisions.length > 0 ||
    contents.trials.some(({ series, partial, source }) => series ?? partial ?? source);
  const version = isNew ? 2 : versionFor(definition);
  return { format: FORMAT, version, ...(isWhole && { checksum: checksumOf(contents) }), ...contents };
}

function loadTrial(state: StudyState, saved: SavedTrial, series: SeriesSet | undefined): void {
  const { ledger, revisions } = state;
  const { id, params, suggested, origin, askedAt, finishedAt, sequence, carried } = saved;
  if (id !== ledger.records.length) throw new Error(`trial ${id} is out of turn`);
  // Only a change of the question leaves trials with values that the space would refuse.
  if (revisions.length === 0) for (const point of [params, suggested]) if (point) loadCodes(ledger, point);
  const hasResult = saved.partial ?? saved.metrics ?? saved.reason !== undefined;
  const finding = hasResult
    ? loadFinding(state, { ...saved, params: undefined }, series)
    : { source: saved.source };
  const isRetracted = saved.state === 'retracted';
  const record = enter(ledger, {
    origin,
    params,
    suggested,
    finding,
    isRetracted,
    askedAt,
    finishedAt,
    sequence,
    carried: carried && structuredClone(carried),
  });
  if (record.state !== saved.state)
    throw new Error(`trial ${id} does not have what a ${saved.state} trial has`);
}

/** A former definition that differs from the present one only in its bounds is saved as those. */
function saveFormers(
  space: SpaceDefinition,
  formers: SpaceDefinition,
): Pick<Contents, 'formerRanges' | 'formerSpace'> {
  const [formerRanges, formerSpace]: [Record<string, Range>, Record<string, SpaceDefinition[string]>] = [
    {},
    {},
  ];
  for (const [name, former] of Object.entries(formers)) {
    const range = 'low' in former && { low: former.low, high: former.high };
    if (range && isSame({ ...own(space, name), ...range }, former)) formerRanges[name] = range;
    else formerSpace[name] = former;
  }
  return {
    ...(Object.keys(formerRanges).length > 0 && { formerRanges }),
    ...(Object.keys(formerSpace).length > 0 && { formerSpace }),
  };
}

function loadFormers(
  { space }: CheckedDefinition,
  { formerRanges = {}, formerSpace }: Contents,
): SpaceDefinition {
  const ranged = mapValues(formerRanges, ({ low, high }, name) => {
    const definition = own(space, name);
    if (definition && 'low' in definition && new Parameter(name, { ...definition, low, high }).scale)
      return { ...definition, low, high };
    throw new Error(`${show(name)} cannot have had the range ${low} to ${high}`);
  });
  return { ...ranged, ...structuredClone(formerSpace) };
}

function orderedDefinition(contents: Contents): CheckedDefinition {
  const [definition, { order }] = [loadDefinition(contents), contents];
  const sections = ORDERED.map((field) => {
    const rank = ([name]: [string, unknown]): number => order[field].indexOf(name);
    const entries = Object.entries(definition[field] ?? {}).sort((a, b) => rank(a) - rank(b));
    return [field, Object.fromEntries(entries)];
  });
  return completeDefinition({ ...definition, ...Object.fromEntries(sections) });
}

/** Runs a step of loading. Whatever is wrong with the data, it is reported as damage. */
function reading<Value>(step: () => Value): Value {
  try {
    return step();
  } catch (cause) {
    const problem = messageOf(cause).replace(/\.$/, '');
    throw new DowserError('DAMAGED_DATA', `The checkpoint is damaged: ${problem}. Load an intact copy.`, {
      cause,
    });
  }
}

/** The state that {@link saveStudy} was given. `findClass` supplies the definition's algorithm. */
export function loadStudy(
  saved: unknown,
  findClass: FindClass | undefined,
  series: readonly (SeriesSet | undefined)[] = [],
): StudyState {
  checkFormat('The checkpoint', saved, FORMAT, NEWEST_VERSION);
  const contents = saved as Contents & { checksum?: number };
  const definition = reading(() => {
    const mistake = schemaMistake(validateCheckpoint, saved);
    if (mistake) throw mistake;
    if (contents.checksum !== undefined && contents.checksum !== checksumOf(contents)) {
      throw new Error('it does not match its checksum (if it was edited on purpose, remove that field)');
    }
    return orderedDefinition(contents);
  });
  // An algorithm that is not known is no damage.
  findClass?.(definition);
  return reading(() => {
    const state = new StudyState(definition, findClass, loadFormers(definition, contents));
    state.revisions = structuredClone(contents.revisions ?? []);
    state.ledger.firstOfQuestion = state.revisions.at(-1)?.trials ?? 0;
    for (const trial of contents.trials) loadTrial(state, trial, series[trial.id]);
    state.queue = contents.queue.map((params) => loadCodes(state.ledger, params));
    const why = state.queue.map((codes) => state.ledger.space.whyNotOffered(codes)).find(Boolean);
    if (why) throw new Error(`in the queue, ${why}`);
    state.resume(contents.search);
    return state;
  });
}
