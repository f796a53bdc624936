import type { AlgorithmClass } from '../algorithms/algorithm.js';
import { DowserError, messageOf, show } from '../core/errors.js';
import { checksum, type Json } from '../core/saved.js';
import type { Params, Range } from '../space/definition.js';
import { Parameter } from '../space/parameter.js';
import { checksumOfTable } from './candidate-list.js';
import { loadCodes, loadFinding, mapValues, type SavedFinding, saveFinding } from './change.js';
import { completeDefinition, isRecord } from './check-definition.js';
import type { CheckedDefinition } from './definition.js';
import { validateCheckpoint } from './generated/validators.js';
import type { Ledger } from './ledger.js';
import type { TrialRecord } from './trial-record.js';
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
}

interface Contents extends SavedDefinition {
  order: Record<(typeof ORDERED)[number], string[]>;
  trials: SavedTrial[];
  queue: Params[];
  search: SavedSearch;
  formerRanges?: Record<string, Range>;
}

/** The algorithm's state is left out: damage there costs a rebuild, not the study. */
function checksumOf({
  definition,
  order,
  trials,
  queue,
  search,
  formerRanges,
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
  const saved = {
    id,
    state,
    origin,
    ...saveFinding(ledger, record.finding, ledger.codes(record), series),
  } as SavedTrial;
  if (series && isWhole) saved.series = mapValues(series, shareSeries);
  if (record.row !== record.suggestedRow)
    saved.suggested = ledger.space.params(ledger.suggestedCodes(record));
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
  return () => loadStudy(saved, () => state.search.Class, series);
}

/** Unless it `isWhole`, it only names the series. */
function checkpointOf({ definition, ledger, queue, search }: StudyState, isWhole: boolean): Checkpoint {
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
  };
  if (ledger.formerRanges.size > 0)
    contents.formerRanges = structuredClone(Object.fromEntries(ledger.formerRanges));
  const version = contents.trials.some(({ series, partial, source }) => series ?? partial ?? source)
    ? 2
    : versionFor(definition);
  return { format: FORMAT, version, ...(isWhole && { checksum: checksumOf(contents) }), ...contents };
}

function loadTrial(ledger: Ledger, saved: SavedTrial, series: SeriesSet | undefined): void {
  if (saved.id !== ledger.records.length) throw new Error(`trial ${saved.id} is out of turn`);
  ledger.checkRoom();
  const record = ledger.open(
    loadCodes(ledger, saved.suggested ?? saved.params),
    saved.origin,
    saved.askedAt,
    saved.source,
  );
  if (saved.partial) ledger.note(record, loadFinding(ledger, saved, series));
  else if (saved.metrics || saved.reason !== undefined) {
    ledger.finish(record, loadFinding(ledger, saved, series), saved.finishedAt, saved.sequence);
  }
  if (saved.state === 'retracted') ledger.retract(record);
  if (record.state !== saved.state)
    throw new Error(`trial ${saved.id} does not have what a ${saved.state} trial has`);
}

function loadFormerRange({ space, formerRanges }: Ledger, name: string, { low, high }: Range): void {
  const { definition } = space.parameters.find((parameter) => parameter.name === name) ?? {};
  if (!definition || !('low' in definition) || !new Parameter(name, { ...definition, low, high }).scale)
    throw new Error(`${show(name)} cannot have had the range ${low} to ${high}`);
  formerRanges.set(name, { low, high });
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
  findClass: (definition: CheckedDefinition) => AlgorithmClass | undefined,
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
  const Class = findClass(definition);
  return reading(() => {
    const state = new StudyState(definition, Class);
    for (const trial of contents.trials) loadTrial(state.ledger, trial, series[trial.id]);
    for (const [name, range] of Object.entries(contents.formerRanges ?? {}))
      loadFormerRange(state.ledger, name, range);
    state.queue = contents.queue.map((params) => loadCodes(state.ledger, params));
    const why = state.queue.map((codes) => state.ledger.space.whyNotOffered(codes)).find(Boolean);
    if (why) throw new Error(`in the queue, ${why}`);
    state.resume(contents.search);
    return state;
  });
}
