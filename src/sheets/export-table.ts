// The cells of a sheet that is written, whatever its format.
import { DowserError, show } from '../core/errors.js';
import { anything, oneOf } from '../core/options.js';
import { own } from '../core/own.js';
import type { DELIMITERS } from '../reading/delimiters.js';
import type { DecimalMark } from '../reading/numbers.js';
import type { ParamValue } from '../space/definition.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import { isReal } from '../study/is-real.js';
import type { CandidateLabels } from './candidate-labels.js';
import { type Column, columnsOf, isRequired, isResult, recordedValue, titleOf } from './columns.js';
import { writeSeries } from './series-cells.js';

/** Which trials {@link exportCsv} writes, and how. */
export interface ExportOptions {
  /** The trials to write, such as `study.pending` or what `ask` gave. By default all of them. */
  readonly trials?: readonly {
    /** The trial's id. */
    readonly id: number;
  }[];
  /** Write a sheet to fill in: only the id, the parameters, and a column for each metric, empty but for the parts that a pending trial has. */
  readonly worksheet?: boolean;
  /** By default a comma, or a semicolon where `decimal` is a comma. */
  readonly delimiter?: (typeof DELIMITERS)[number];
  /** By default a point. */
  readonly decimal?: DecimalMark;
  /** @internal Columns to write after the parameters. */
  readonly labels?: CandidateLabels;
  /** @internal Further metrics that no trial need have yet. */
  readonly metrics?: readonly string[];
}

/** The rules for the options that every format takes. */
export const TABLE_RULES = {
  trials: { accepts: Array.isArray, expected: 'a list of trials' },
  worksheet: oneOf(true, false),
  labels: anything,
  metrics: anything,
};

/** Undefined where it is empty. */
export type Cell = ParamValue | undefined;

/** One column of a sheet, from its title down. */
export interface TableColumn {
  readonly title: string;
  /** Left out for the further columns of a sheet of candidates. */
  readonly column?: Column;
  /** One for each trial. */
  readonly cells: readonly Cell[];
}

/** The trials that the options name, and their columns. `caller` names the function in errors. */
export function tableOf(
  study: StudyView,
  options: ExportOptions,
  caller: string,
): { trials: readonly Trial[]; columns: TableColumn[] } {
  const { worksheet = false, labels } = options;
  const find = (given: { readonly id: number }): Trial => {
    const trial = study.trial(given?.id);
    if (trial) return trial;
    throw new DowserError(
      'UNKNOWN_TRIAL',
      `${caller}: trials holds ${show(given)}. Give trials of this study.`,
    );
  };
  const trials = options.trials?.map(find) ?? study.trials;

  const { constraints } = study.definition;
  const written = columnsOf(study, worksheet ? options.metrics : [], [], labels?.titles).filter((column) => {
    if (column.kind === 'id' || column.kind === 'parameter') return true;
    if (worksheet) return isRequired(column) || column.kind === 'metric';
    if (column.kind === 'feasible') return Object.keys(constraints).length > 0;
    const isOptional =
      column.kind === 'standardError' ||
      column.kind === 'source' ||
      (column.kind === 'series' && !column.required);
    return !isOptional || trials.some((trial) => valueOf(trial, column) !== undefined);
  });
  const columns = written.map((column): TableColumn => ({
    title: titleOf(column),
    column,
    cells: trials.map((trial) =>
      worksheet && isResult(column) && trial.state !== 'pending' ? undefined : valueOf(trial, column),
    ),
  }));
  const labelled = labels ? trials.map(({ params }) => labels.of(params)) : [];
  const further = (labels?.titles ?? []).map((title, at) => ({
    title,
    cells: labelled.map((pairs) => pairs[at][1]),
  }));
  const firstResult = written.findLastIndex(({ kind }) => kind === 'parameter') + 1;
  return { trials, columns: columns.toSpliced(firstResult, 0, ...further) };
}

function valueOf(trial: Trial, column: Column): Cell {
  switch (column.kind) {
    case 'parameter':
      return recordedValue(trial.params, column.name);
    case 'metric':
    case 'derived':
      return recordedValue(trial.metrics, column.name);
    case 'series': {
      const values = own(trial.series, column.name);
      return values && writeSeries(values);
    }
    case 'standardError':
      return recordedValue(trial.standardErrors, column.metric);
    case 'feasible':
      // A filter on this column must not find a source's or a coarse result among the answers.
      return trial.state === 'complete' && isReal(trial) ? trial.feasible : undefined;
    case 'failure':
      return trial.reason;
    case 'failed':
    case 'succeeded':
    case 'other':
      return undefined;
    default:
      return trial[column.kind];
  }
}
