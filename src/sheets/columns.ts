import { own } from '../core/own.js';
import type {
  NumberParameter,
  ParameterDefinition,
  Params,
  ParamValue,
  SpaceDefinition,
} from '../space/definition.js';
import { Goals } from '../study/goals.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';

/** A column that a study's sheets can have. */
export type Column = {
  readonly name: string;
  readonly unit?: string;
  /** What people call it. It is among the aliases. */
  readonly label?: string;
  readonly aliases: readonly string[];
} &
  /** `tried` spans the values in the study's trials, which may date from a wider range. */
  (
    | {
        readonly kind: 'parameter';
        readonly parameter: ParameterDefinition;
        readonly tried: Span;
        /** What trials hold, and the parameter no longer takes. A sheet from before that change still has it. */
        readonly formerValues: readonly ParamValue[];
      }
    /** A result is whole once it has every `required` metric and series: those that the objectives and constraints rest on. */
    | { readonly kind: 'metric'; readonly required: boolean; readonly isDescriptor?: true }
    | { readonly kind: 'series'; readonly required: boolean }
    /** Written, and never read. */
    | { readonly kind: 'derived' }
    | { readonly kind: 'standardError'; readonly metric: string }
    /** Flags that people add. Either may turn out to hold other things. */
    | { readonly kind: 'failed' | 'succeeded' }
    /** Someone else's, which only helps to tell rows of data from summaries. */
    | { readonly kind: 'other' }
    | { readonly kind: OwnKind }
  );

/** The columns that tell of a trial itself. */
type OwnKind = 'id' | 'state' | 'source' | 'cost' | 'feasible' | 'failure' | 'notes';

type Span = readonly [least: number, greatest: number];

export type ParameterColumn = Extract<Column, { kind: 'parameter' }>;

/**
 * Every column of a study, in the order of an exported sheet. `further` are metrics and series that no trial need have
 * yet, and `otherTitles` those of further columns that the sheet has.
 */
export function columnsOf(
  study: Pick<StudyView, 'definition' | 'trials'>,
  further: readonly string[] = [],
  furtherSeries: readonly string[] = [],
  otherTitles: readonly string[] = [],
): Column[] {
  const { space, units = {}, labels = {} } = study.definition;
  const { needed, derived, derivation } = new Goals(study.definition);
  const required = new Set(needed);
  const inputs = (areSeries: boolean): string[] =>
    derivation.inputs.filter(({ isSeries }) => isSeries === areSeries).map(({ name }) => name);
  const metrics = new Set([...inputs(false), ...Object.keys(units), ...Object.keys(labels)]);
  const series = new Set([...inputs(true), ...furtherSeries]);
  const { trials } = study;
  for (const trial of trials) for (const name in trial.series) series.add(name);
  for (const trial of trials) for (const name in trial.metrics) metrics.add(name);
  for (const name of further) metrics.add(name);
  // A simulator may echo a parameter among its metrics, and one name cannot head two columns.
  for (const name of Object.keys(space))
    if (!required.has(name)) for (const names of [metrics, series]) names.delete(name);
  for (const name of inputs(false)) series.delete(name);
  for (const name of [...series, ...derived]) metrics.delete(name);
  const described = (name: string): Pick<Column, 'name' | 'unit' | 'label' | 'aliases'> => {
    const label = own(labels, name);
    return { name, unit: own(units, name), label, aliases: label === undefined ? [] : [label] };
  };

  const taken = new Set([...Object.keys(space), ...metrics, ...series, ...derived, ...otherTitles].map(fold));
  const labelled = new Set(
    [...Object.values(space).flatMap(({ label }) => label ?? []), ...Object.values(labels)].map(fold),
  );
  const ours = (kind: OwnKind, ...aliases: string[]): Column => {
    let name: string = kind;
    // `Cost` is a likely label, and keeps its meaning in the sheets that have it.
    const yields = kind === 'cost' || kind === 'source';
    while (taken.has(fold(name)) || (yields && labelled.has(fold(name)))) name = `trial ${name}`;
    return { kind, name, aliases: [`trial ${kind}`, ...aliases] };
  };
  return [
    ours('id', 'trial'),
    ours('state'),
    ours('source'),
    ...parameterColumns(space, trials),
    ...[...metrics].map((name): Column => ({
      kind: 'metric',
      required: required.has(name),
      ...described(name),
      aliases: [...described(name).aliases, `${name} mean`, `mean ${name}`],
    })),
    ...[...series].map((name): Column => ({
      kind: 'series',
      required: required.has(name),
      ...described(name),
    })),
    ...derived.map((name): Column => ({ kind: 'derived', ...described(name) })),
    ...[...metrics, ...derived].map(described).map(({ name, unit, aliases }): Column => ({
      kind: 'standardError',
      name: `${name} standard error`,
      metric: name,
      unit,
      aliases: [
        `${name} se`,
        `${name} sem`,
        ...aliases.flatMap((label) => [`${label} standard error`, `${label} se`, `${label} sem`]),
      ],
    })),
    ...(Object.values(space).some(({ type }) => type === 'fidelity') ? [ours('cost')] : []),
    ours('feasible'),
    ours('failure', 'reason', 'failure reason'),
    ours('notes', 'note'),
  ];
}

function formerValuesOf(
  trials: readonly Trial[],
  name: string,
  parameter: ParameterDefinition,
): ParamValue[] {
  const choices = choicesOf(parameter);
  const takes = (value: ParamValue): boolean =>
    choices?.includes(value) ?? (parameter.type !== 'int' || Number.isInteger(value));
  return [...new Set(trials.flatMap(({ params }) => (takes(params[name]) ? [] : params[name])))];
}

/** A column for each parameter. */
export function parameterColumns(space: SpaceDefinition, trials: readonly Trial[] = []): ParameterColumn[] {
  return Object.entries(space).map(([name, parameter]) => ({
    kind: 'parameter',
    name,
    parameter,
    tried: spanOf(trials, name, parameter.otherwise),
    formerValues: formerValuesOf(trials, name, parameter),
    unit: parameter.unit,
    label: parameter.label,
    aliases: parameter.label === undefined ? [] : [parameter.label],
  }));
}

/** The columns of flags that a sheet may have, as far as the study has no other use for their names. */
export function flagColumns(columns: readonly Column[]): Column[] {
  const taken = new Set(columns.flatMap(({ name, aliases }) => [name, ...aliases].map(fold)));
  const named = (kind: 'failed' | 'succeeded', names: string[]): Column[] =>
    names
      .filter((name) => !taken.has(fold(name)))
      .map((name) => ({ kind, name, aliases: [`${name}?`, `is ${name}`] }));
  return [
    ...named('failed', ['failed', 'fail']),
    ...named('succeeded', [
      'success',
      'succeeded',
      'successful',
      'ok',
      'valid',
      'converged',
      'status',
      'outcome',
    ]),
  ];
}

/** Whether a column holds what was measured. */
export function isResult({ kind }: Column): boolean {
  return kind === 'metric' || kind === 'series';
}

/** Whether a column's cells go into no record. */
export function isUnread({ kind }: Column): boolean {
  return ['derived', 'cost', 'feasible', 'other'].includes(kind);
}

/** Whether a result is not whole without this column. */
export function isRequired(column: Column): boolean {
  return 'required' in column && column.required;
}

/** Whether a column's cells are read as numbers. */
export function isNumeric(column: Column): boolean {
  if (column.kind === 'parameter') return rangeOf(column.parameter) !== undefined;
  return column.kind === 'metric' || column.kind === 'standardError';
}

/** Each parameter's choices in lower case, since every cell of a long sheet is looked up there. */
const spellings = new WeakMap<ParameterDefinition, ReadonlySet<string>>();

/** Whether a cell is one of the values of a column of choices, in any letter case. */
export function isChoice(cell: string, column: Column): boolean {
  if (column.kind !== 'parameter') return false;
  const { parameter } = column;
  if (!spellings.has(parameter))
    spellings.set(
      parameter,
      new Set(choicesOf(parameter)?.map((value) => String(value).trim().toLowerCase())),
    );
  return spellings.get(parameter)!.has(cell.toLowerCase());
}

/** Whether a column's parameter has a `when`, so that its cell may not apply to a row. */
export function isConditional(column: Column): boolean {
  return column.kind === 'parameter' && column.parameter.when !== undefined;
}

function spanOf(trials: readonly Trial[], name: string, otherwise?: ParamValue): Span {
  let [least, greatest] = [Infinity, -Infinity];
  for (const { params } of trials) {
    const value = params[name];
    if (typeof value === 'number' && value !== otherwise)
      [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
  }
  return [least, greatest];
}

/** The values of an ordinal that lies by number. They are read as numbers, since a weighing may fall between them. */
export function levelsOf(parameter: ParameterDefinition): readonly number[] | undefined {
  if (parameter.type !== 'ordinal' || parameter.values.length < 2) return undefined;
  return parameter.values.every((value) => typeof value === 'number') ? parameter.values : undefined;
}

/** The range of a parameter that is read as a number. */
export function rangeOf(parameter: ParameterDefinition): NumberParameter | undefined {
  if ('low' in parameter) return parameter;
  const levels = levelsOf(parameter);
  if (!levels) return undefined;
  const [low, high] = [levels[0], levels[levels.length - 1]].sort((a, b) => a - b);
  return { type: 'float', low, high, log: 'log' in parameter && parameter.log };
}

/** The values of a parameter that is read as one of a list, with its `otherwise`; undefined for a number. */
export function choicesOf(parameter: ParameterDefinition): readonly ParamValue[] | undefined {
  if ('low' in parameter || levelsOf(parameter)) return undefined;
  const values = parameter.type === 'fixed' ? [parameter.value] : parameter.values;
  const { otherwise = values[0] } = parameter;
  return values.includes(otherwise) ? values : [...values, otherwise];
}

/** Whether a parameter has one value only, so that a sheet may leave it out. */
export function isConstant(parameter: ParameterDefinition): boolean {
  if ('low' in parameter) return parameter.low === parameter.high;
  return parameter.type === 'fixed' || parameter.values.length === 1;
}

/** The value under a column's name in a trial's parameters, metrics or standard errors. */
export function recordedValue(values: Readonly<Params> | undefined, name: string): ParamValue | undefined {
  return values && Object.hasOwn(values, name) ? values[name] : undefined;
}

/** What a column is headed with: its name, and its unit in brackets. */
export function titleOf({ name, unit }: Column): string {
  return unit ? `${name} (${unit})` : name;
}

/** A name without its letter case, character width, spaces and joiners: `Supply Temp` meets `supply_temp`. */
export function fold(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+|[.:]$/g, '');
}
