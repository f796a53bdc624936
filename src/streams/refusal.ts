import { type DowserError, show } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { isRecord } from '../study/check-definition.js';
import { MAX_METRICS, MAX_TEXT_LENGTH } from '../study/finding.js';
import { isDowserError } from '../study/kinds.js';
import { isSeries } from '../study/series.js';
import type { StudyView } from '../study/study-view.js';
import type { Details, SeriesValues } from '../study/trial.js';

/** The longest series that notes spell out. */
const MAX_NOTED_VALUES = 100;

/** Whether an error of `tell` blames what it was given, and not the storage. */
export function isRefusal(error: unknown): error is DowserError {
  return isDowserError(error, [
    'INVALID_RESULT',
    'INVALID_PARAMS',
    'INVALID_OPTION',
    'LIMIT_EXCEEDED',
    'UNKNOWN_TRIAL',
    'CONFLICTING_RESULT',
  ]);
}

/** Whether a result lacks a needed metric, and has a name like it that is not one of the usual extras. */
export function isMisspelt(study: StudyView<unknown>, result: unknown): boolean {
  if (!isRecord(result)) return false;
  const { needed } = study.goals;
  const missing = needed.filter((name) => !Object.hasOwn(result, name));
  const alike = Object.keys(result).filter((name) => !needed.includes(name) && didYouMean(name, missing));
  const isUsual = (name: string): boolean =>
    study.trials.some(
      ({ state, source, metrics, series = {} }) =>
        state === 'complete' &&
        source === undefined &&
        (Object.hasOwn(metrics!, name) || Object.hasOwn(series, name)),
    );
  return !alike.every(isUsual);
}

/** Whether a result is an object with no number and no needed metric, as some evaluators give for a failure. */
export function isEmpty({ goals }: StudyView<unknown>, result: unknown): boolean {
  if (!isRecord(result) || goals.needed.some((name) => Object.hasOwn(result, name))) return false;
  const needsSeries = goals.inputs.some((input) => input.isSeries);
  return Object.values(result).every(
    (value) => typeof value !== 'number' && !(needsSeries && isFilledSeries(value)),
  );
}

const isFilledSeries = (value: unknown): value is SeriesValues => isSeries(value) && value.length > 0;

/** The details that keep a refused result with its failed trial: its numbers and series, and all of it as notes. */
export function salvage(result: unknown, evaluation: unknown): Pick<Details, 'metrics' | 'series' | 'notes'> {
  const fields = isRecord(result) ? Object.entries(result) : [];
  const pick = <Value>(accepts: (value: unknown) => value is Value): Record<string, Value> | undefined => {
    const picked = fields.filter((field): field is [string, Value] => accepts(field[1]));
    return picked.length > 0 ? Object.fromEntries(picked.slice(0, MAX_METRICS)) : undefined;
  };
  return {
    metrics: pick((value) => typeof value === 'number'),
    series: pick(isFilledSeries),
    notes: `The evaluator gave ${showWhole(evaluation, new Set(fields.map(([, value]) => value)))}.`.slice(
      0,
      MAX_TEXT_LENGTH,
    ),
  };
}

/** A long series among the `fields` of the result is kept as such, and would only crowd the rest out. */
function showWhole(value: unknown, fields: ReadonlySet<unknown>): string {
  const plain = (_: string, part: unknown): unknown => {
    if (typeof part === 'bigint') return String(part);
    if (fields.has(part) && isSeries(part) && part.length > MAX_NOTED_VALUES) return `${part.length} values`;
    return part instanceof Map || ArrayBuffer.isView(part) ? Array.from(part as Iterable<unknown>) : part;
  };
  try {
    return JSON.stringify(value, plain) ?? show(value);
  } catch {
    return show(value);
  }
}
