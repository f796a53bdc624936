import { DowserError } from '../core/errors.js';
import { own } from '../core/own.js';
import type { Params } from '../space/definition.js';
import { plainCopy } from './check-definition.js';
import type { StudyUpdate, UpdateOptions } from './definition.js';
import type { Finding } from './finding.js';
import { validateChange } from './generated/validators.js';
import { Given } from './given.js';
import type { Ledger } from './ledger.js';
import { sameCodes } from '../space/point-table.js';
import { type Plan, planUpdate } from './revision.js';
import { schemaMistake } from './schema-mistake.js';
import type { Candidate, Idle } from './search.js';
import { loadSeries, type SavedSeries, saveNumber, saveSeries, type SeriesSet } from './series.js';
import type { StudyState } from './state.js';
import type { Metrics } from './trial.js';

/** Stands in a journal for a series that the trial already has. */
const AS_BEFORE = 'as before';

/** A finding as JSON. The numbers that JSON lacks are written as text: NaN, Infinity, -Infinity and -0. */
export interface SavedFinding {
  /** The parameters as set. */
  params?: Params;
  /** The reported numbers. */
  metrics?: Record<string, number | string>;
  /** The reported series. */
  series?: Record<string, SavedSeries | typeof AS_BEFORE>;
  /** Set while the trial waits for the rest. */
  partial?: true;
  /** Why it failed. */
  reason?: string;
  /** By metric. */
  standardErrors?: Metrics;
  /** The user's text. */
  notes?: string;
  /** The related problem that it comes from. */
  source?: string;
}

/** One change to a study, as a journal records it. schemas/change.json says the same. */
export type Change =
  | { type: 'ask'; id: number; at: number; params: Params; given?: Params }
  | { type: 'idle'; why: Idle }
  | ({ type: 'tell' | 'amend' | 'add'; id: number; at: number } & SavedFinding)
  | { type: 'enqueue'; params: Params }
  | { type: 'retract' | 'reopen'; id: number; at: number }
  | ({ type: 'update'; changes: StudyUpdate; at?: number } & UpdateOptions);

const damaged = (problem: string): DowserError => new DowserError('DAMAGED_DATA', problem);

/** An update as a journal records it. Only a change of the question has a time. */
export function updateChange(
  changes: StudyUpdate,
  { question }: Plan,
  { source, keepPending, restatement }: UpdateOptions,
): Change {
  const options = source === undefined ? {} : { source, ...(keepPending && { keepPending }) };
  return { type: 'update', changes, ...(question && { at: question.revision.at, ...options, restatement }) };
}

/** A record with each value mapped. */
export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  map: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value, name)]));
}

/** A finding as JSON, with the parameters at `codes` if those are given. Series that are in `before` are only named. */
export function saveFinding(
  { space }: Ledger,
  finding: Omit<Finding, 'codes'>,
  codes?: ArrayLike<number>,
  before?: SeriesSet,
): SavedFinding {
  const saved: SavedFinding = {};
  if (codes) saved.params = space.params(codes);
  if (finding.metrics) saved.metrics = mapValues(finding.metrics, saveNumber);
  if (finding.series)
    saved.series = mapValues(finding.series, (series, name) =>
      series === own(before, name) ? AS_BEFORE : saveSeries(series),
    );
  if (finding.partial) saved.partial = true;
  if (finding.reason !== undefined) saved.reason = finding.reason;
  if (finding.standardErrors) saved.standardErrors = { ...finding.standardErrors };
  if (finding.notes !== undefined) saved.notes = finding.notes;
  if (finding.source !== undefined) saved.source = finding.source;
  return saved;
}

/** The codes of saved parameters: exactly as written, even if the steps have moved since. */
export function loadCodes({ space }: Ledger, params: Params): number[] {
  return space.read(params).map((code, i) => {
    const { name, listed } = space.parameters[i];
    if (!Object.hasOwn(params, name)) throw damaged(`params.${name} is missing`);
    return listed ? code : (params[name] as number) + 0;
  });
}

/** The finding that {@link saveFinding} was given. Throws if a complete one lacks a metric that it cannot have done without. */
export function loadFinding(
  { ledger, revisions }: StudyState,
  saved: SavedFinding,
  before?: SeriesSet,
): Finding {
  const { reason, notes, params, standardErrors, partial, source } = saved;
  const metrics = saved.metrics ? mapValues(saved.metrics, Number) : reason === undefined ? {} : undefined;
  const series =
    saved.series &&
    mapValues(saved.series, (one, name) => {
      const values = one === AS_BEFORE ? own(before, name) : loadSeries(one);
      if (!values) throw damaged(`there is no earlier series ${name}`);
      return values;
    });
  if (partial && reason !== undefined) throw damaged('a failed trial is marked as partial');
  const lacking =
    reason === undefined &&
    !partial &&
    source === undefined &&
    revisions.length === 0 &&
    ledger.goals.inputs.find(({ name, isSeries }) =>
      isSeries ? !own(series, name) : !Number.isFinite(metrics?.[name]),
    );
  if (lacking) throw damaged(`a complete trial has no ${lacking.name}`);
  const codes = params && loadCodes(ledger, params);
  return {
    metrics,
    series,
    partial,
    reason,
    notes,
    source,
    codes,
    standardErrors: standardErrors && { ...standardErrors },
  };
}

/** Stands for the time of an update that release 1.0.0 recorded without one. */
function latestTime({ records }: Ledger): number {
  return records.reduce(
    (latest, { askedAt = 0, finishedAt = 0 }) => Math.max(latest, askedAt, finishedAt),
    0,
  );
}

/** Asks the algorithm again. Where it no longer does what was recorded, the record wins. */
function askAgain(
  state: StudyState,
  recorded: readonly number[] | Idle,
  given?: Given,
): Candidate | undefined {
  try {
    const next = state.search.propose(given);
    if (typeof next === 'string' || typeof recorded === 'string')
      return next === recorded ? { codes: [] } : undefined;
    return sameCodes(next.codes, recorded) ? next : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Makes a recorded change again, or throws if it does not fit the study. With `searching` the algorithm goes
 * through it too, and false is returned if it takes another path than it did, in which case it is dropped.
 */
export function replay(state: StudyState, recorded: unknown, searching: boolean): boolean {
  const mistake = schemaMistake(validateChange, recorded);
  if (mistake) throw damaged(mistake.message);
  const change = recorded as Change;
  const { ledger, search } = state;
  if (change.type === 'ask' || change.type === 'add') {
    if (change.id !== ledger.records.length) throw damaged(`trial ${change.id} is out of turn`);
    ledger.checkRoom();
  }
  switch (change.type) {
    case 'ask':
    case 'idle': {
      const outcome = change.type === 'ask' ? loadCodes(ledger, change.params) : change.why;
      const given =
        change.type === 'ask' && change.given ? Given.unchecked(ledger.space, change.given) : undefined;
      const isEnqueued = state.enqueued(given) !== undefined;
      const again = searching && !isEnqueued ? askAgain(state, outcome, given) : undefined;
      const followed = !searching || isEnqueued || again !== undefined;
      if (!followed) search.drop();
      if (change.type === 'idle') search.idle = change.why;
      else state.open({ codes: outcome as number[], ticket: again?.ticket }, change.at, given);
      return followed;
    }
    case 'tell':
    case 'amend': {
      const record = ledger.get(change.id);
      if ((change.type === 'tell' || change.partial) && record.state !== 'pending')
        throw damaged(`trial ${change.id} is told twice`);
      state.finish(
        record,
        loadFinding(state, { source: record.source, ...change }, record.series),
        change.at,
      );
      return true;
    }
    case 'add': {
      const finding = loadFinding(state, change);
      state.add(finding.codes!, finding, change.at);
      return true;
    }
    case 'enqueue':
      state.queue.push(loadCodes(ledger, change.params));
      return true;
    case 'retract':
    case 'reopen':
      state[change.type](ledger.get(change.id));
      return true;
    case 'update': {
      const { changes, source, keepPending, restatement, at = latestTime(ledger) } = change;
      // Without a time it left the objectives as they were, though it may name some: release 1.0.0 merged them.
      const update = change.at === undefined ? plainCopy({ ...changes, objectives: undefined }) : changes;
      const plan = planUpdate(state, update, { source, keepPending, restatement }, at);
      if (plan) state.update(plan);
      return true;
    }
  }
}
