import { DowserError, show } from '../core/errors.js';
import { anything, checkOptions, oneOf, type Rule } from '../core/options.js';
import { own } from '../core/own.js';
import { didYouMean, isMisspelling } from '../core/spelling.js';
import { isRecord } from './check-definition.js';
import { type Finding, MAX_METRICS, MAX_TEXT_LENGTH, SOURCE_NAME } from './finding.js';
import type { Goals } from './goals.js';
import type { Ledger } from './ledger.js';
import { keepSeries, type Reading, readResult } from './read-result.js';
import type { KeptRevision } from './revision.js';
import { firstChange, hasAll, hasOutcome } from './sameness.js';
import { isSeries } from './series.js';
import type { TrialRecord } from './trial-record.js';
import type { Details, Metrics } from './trial.js';

const invalid = (message: string): DowserError => new DowserError('INVALID_RESULT', message);

const byName = (accepts: (value: unknown) => boolean, what: string): Rule => ({
  accepts: (value) =>
    isRecord(value) && Object.keys(value).length <= MAX_METRICS && Object.values(value).every(accepts),
  expected: `at most ${MAX_METRICS} ${what} by name`,
});

const DETAILS: Record<keyof Details, Rule> = {
  params: anything,
  standardErrors: anything,
  metrics: byName((metric) => typeof metric === 'number', 'numbers'),
  series: byName(isSeries, 'lists of numbers'),
  notes: {
    accepts: (notes) => typeof notes === 'string' && notes.length <= MAX_TEXT_LENGTH,
    expected: `text of at most ${MAX_TEXT_LENGTH} characters`,
  },
  partial: oneOf(true, false),
  source: SOURCE_NAME,
};

const isMeasurement = (value: unknown): boolean => typeof value === 'number' || isSeries(value);

type Given = Details<unknown> | undefined;
type Leeway = Pick<Reading, 'excused' | 'isOfSource'>;

/** Turns what a call was given into the finding that a trial is to have: undefined if it has that already. It changes nothing. */
export class Intake {
  constructor(
    private readonly ledger: Ledger,
    private readonly reading: Pick<Reading, 'ignore' | 'batch'>,
    private readonly revisions: readonly KeptRevision[],
  ) {}

  /** For `add`, at the parameters `codes`. */
  added(codes: ArrayLike<number>, result: unknown, details: Given): Finding {
    if (!isRecord(details) || details.source === undefined) return this.read(result, details, codes);
    checkOptions('details', details, DETAILS);
    const { source, ...others } = details as Details<unknown>;
    return { ...this.read(result, { ...others, partial: false }, codes, { isOfSource: true }), source };
  }

  /** For `tell`. A result joins the parts that came before it, and must not contradict them. */
  told(record: TrialRecord, result: unknown, details: Given): Finding | undefined {
    const { ledger } = this;
    const { state } = record;
    const codes = ledger.codes(record);
    if (state === 'pending') {
      const finding = this.read(result, details, codes, this.leeway(record), record);
      if (record.reported) checkAgreement(record, finding);
      return finding.partial && hasAll(ledger, record, finding) ? undefined : finding;
    }
    if (state === 'retracted' || !(details?.partial || this.isLatePart(record, result)))
      return this.repeated(record, this.read(result, details, codes, this.leeway(record)));
    // The last part may be told again, and a late one may add to a trial that has ended.
    const joined = this.joined(record, result, details);
    if (hasAll(ledger, record, joined)) return undefined;
    checkAgreement(record, joined);
    const keepsState = (joined.reason === undefined) === (record.finding.reason === undefined);
    return keepsState ? joined : this.repeated(record, joined);
  }

  /** For `fail`. The parts that came before are kept. */
  failed(record: TrialRecord, failure: Finding, details: Given): Finding | undefined {
    if (details !== undefined) checkOptions('details', details, DETAILS);
    const codes = this.ledger.codes(record);
    if (record.state !== 'pending') return this.repeated(record, this.detail(failure, details, codes));
    return this.detail(
      { metrics: record.reported, series: record.series, ...failure },
      details,
      codes,
      record,
    );
  }

  /** For `amend`. A part replaces what it names, and keeps the rest. */
  amended(record: TrialRecord, result: unknown, details: Given): Finding | undefined {
    const { ledger } = this;
    const finding = details?.partial
      ? this.joined(record, result, details)
      : this.read(result, details, ledger.codes(record), this.leeway(record));
    return hasAll(ledger, record, finding) ? undefined : finding;
  }

  /** Whether a result for a trial that has ended can only be a part: it lacks a needed name, and misspells none. */
  private isLatePart({ reported }: TrialRecord, result: unknown): boolean {
    if (!reported || !isRecord(result)) return false;
    const lacking = this.ledger.goals.needed.filter((name) => !Object.hasOwn(result, name));
    const isSlip = (key: string): boolean => lacking.some((name) => isMisspelling(key, name));
    const keys = Object.keys(result).filter((key) => !Object.hasOwn(reported, key));
    return lacking.length > 0 && Object.values(result).some(isMeasurement) && !keys.some(isSlip);
  }

  /** A trial's records with a part laid over them. A trial that has ended keeps its state while it lacks anything. */
  private joined(record: TrialRecord, result: unknown, details: Given): Finding {
    const finding = this.read(result, { ...details, partial: true }, this.ledger.codes(record), {}, record);
    if (!finding.partial || record.state === 'pending') return finding;
    if (record.state !== 'retracted')
      return { ...finding, partial: undefined, reason: record.finding.reason };
    const { needed } = this.ledger.goals;
    throw invalid(
      `Trial ${record.id} is retracted, and only a whole result brings it back. Give ${needed.join(', ')}.`,
    );
  }

  /** Throws unless a trial that has ended has this outcome. */
  private repeated(record: TrialRecord, finding: Finding): undefined {
    const standardErrors = finding.standardErrors ?? record.standardErrors;
    if (hasOutcome(this.ledger, record, { ...finding, standardErrors })) return;
    const { id, state, reason, metrics } = record;
    const changed =
      finding.reason === undefined && firstChange(record, finding, Object.keys(finding.series ?? {}));
    const has = state === 'retracted' ? '' : ` (${show(reason ?? metrics)})`;
    const told =
      changed && state === 'complete' ? `another ${changed}` : show(finding.reason ?? finding.metrics);
    throw new DowserError(
      'CONFLICTING_RESULT',
      `Trial ${id} is already ${state}${has}, and cannot be told ${told}. Use amend to replace its result.`,
    );
  }

  /** What a whole result of a trial may lack. */
  private leeway({ id, source }: TrialRecord): Leeway {
    const excused = this.revisions.flatMap(({ trials, needs = [] }) => (id < trials ? needs : []));
    return { excused, isOfSource: source !== undefined };
  }

  private read(
    result: unknown,
    details: Given,
    codes: ArrayLike<number>,
    leeway: Leeway = {},
    record?: TrialRecord,
  ): Finding {
    if (details !== undefined) checkOptions('details', details, DETAILS);
    const earlier = record?.reported && { metrics: record.reported, series: record.series };
    const finding = readResult(this.ledger, result, {
      earlier,
      partial: details?.partial,
      ...leeway,
      ...this.reading,
    });
    return this.detail(finding, details, codes, record);
  }

  private detail(finding: Finding, details: Given, codes: ArrayLike<number>, earlier?: TrialRecord): Finding {
    if (details === undefined && !earlier?.standardErrors) return finding;
    const { ledger, reading } = this;
    const { params, notes, ...given } = details ?? {};
    if (given.source !== undefined)
      throw invalid('details.source is for add: a trial that is there already keeps its own. Remove it.');
    if ((given.metrics || given.series) && finding.reason === undefined) {
      const field = given.metrics ? 'metrics' : 'series';
      throw invalid(`details.${field} is for an evaluation that failed. Put these numbers in the result.`);
    }
    const numbers = Object.entries(given.metrics ?? {}).filter(
      ([name]) => !ledger.goals.derived.includes(name),
    );
    const metrics = given.metrics ? { ...Object.fromEntries(numbers), ...finding.metrics } : finding.metrics;
    const series = given.series
      ? keepSeries(
          ledger,
          Object.entries({ ...given.series, ...finding.series }),
          { earlier: finding, ...reading },
          true,
        )
      : finding.series;
    const errors = readStandardErrors(ledger.goals, given.standardErrors, metrics);
    return {
      ...finding,
      metrics,
      series,
      standardErrors: earlier?.standardErrors ? { ...earlier.standardErrors, ...errors } : errors,
      notes,
      codes: params === undefined ? undefined : ledger.space.read(params, codes),
    };
  }
}

function checkAgreement(record: TrialRecord, finding: Finding): void {
  const { id, reported } = record;
  const changed = firstChange(record, finding);
  if (changed === undefined) return;
  const [before, now] = [own(reported, changed), own(finding.metrics, changed)];
  const what =
    before === undefined || now === undefined ? `another ${changed}` : `${changed} = ${before}, not ${now}`;
  throw new DowserError(
    'CONFLICTING_RESULT',
    `Trial ${id} has already been told ${what}. Use amend with { partial: true } to replace it.`,
  );
}

function readStandardErrors(goals: Goals, given: unknown, metrics: Metrics = {}): Metrics | undefined {
  const errors = isRecord(given) ? given : { [goals.objectives[0]]: given };
  const fields = Object.entries(errors).filter(([, error]) => error !== undefined);
  const known = [...goals.needed, ...goals.derived];
  for (const [name, error] of fields) {
    if (!known.includes(name) && !Object.hasOwn(metrics, name)) {
      const hint = didYouMean(name, [...known, ...Object.keys(metrics)]) || ' Remove it.';
      throw invalid(`standardErrors has ${show(name)}, which is not a metric of the result.${hint}`);
    }
    if (typeof error !== 'number' || !(error >= 0 && error < Infinity)) {
      throw invalid(`standardErrors.${name} is ${show(error)}. Give a finite number of at least 0.`);
    }
  }
  return fields.length > 0
    ? Object.fromEntries(fields.map(([name, error]) => [name, Number(error) + 0]))
    : undefined;
}
