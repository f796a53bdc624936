import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type DowserError, messageOf } from '../core/errors.js';
import type { Timeline } from '../reading/times.js';
import type { Path, SpaceDefinition } from '../space/definition.js';
import { compileFormula, type Formula } from '../space/formula.js';
import { withMeasured } from '../streams/measured-before.js';
import { checkMetric } from './check-metric.js';
import { atField, attemptFailure, nearFile, setupError } from './failure.js';
import { readJsonPath } from './json-metric.js';
import { ERROR_LOG, type FormulaMetric, isFormula, type MetricSource, OUTPUT_LOG } from './options.js';
import type { Output, Reading, Series } from './output.js';
import { insidePath, outputFile } from './paths.js';
import type { Values } from './placeholders.js';
import { type MetricReport, Trace } from './provenance.js';
import { planTable } from './row-reader.js';
import { readTable } from './table-metric.js';
import { hasMatch, readAfterMarker, readByRegex } from './text-metric.js';

const NOT_WRITTEN = 'the program did not write this file';

/** A metric that is read from a program's output. */
interface FileMetric {
  readonly name: string;
  readonly file: string;
  readonly source: MetricSource;
  readonly read: (path: string, params: Values, trace: Trace) => Promise<number | Series>;
}

/** The metrics of a simulator: checked once, then read from the folder of each attempt. */
export class Metrics {
  private readonly fromFiles: FileMetric[] = [];
  /** The formulas over other metrics and the parameters. Each comes after those that it uses. */
  readonly formulas = new Map<string, Formula>();
  private readonly namesInRows: string[] = [];

  constructor(
    private readonly sources: Readonly<Record<string, MetricSource>>,
    space: SpaceDefinition,
  ) {
    const known = [...Object.keys(sources), ...Object.keys(space)];
    const unordered = new Map<string, Formula>();
    for (const [name, source] of Object.entries(sources)) {
      const field = ['metrics', name];
      if (Object.hasOwn(space, name))
        throw setupError(field, 'a parameter has this name. Give the metric another.');
      checkMetric(source, field);
      if (isFormula(source)) {
        const formula = atField([...field, 'formula'], () => compileFormula(source.formula, known));
        const series = formula.names.find(
          (used) => Object.hasOwn(sources, used) && sources[used].reduce === 'none',
        );
        if (series !== undefined) {
          const remedy = 'Reduce it under derived, and write the formula there.';
          throw setupError(
            [...field, 'formula'],
            `${series} is a series, and a formula takes numbers. ${remedy}`,
          );
        }
        unordered.set(name, formula);
        continue;
      }
      const file = insidePath(source.file ?? OUTPUT_LOG, [...field, 'file']);
      this.fromFiles.push({ name, file, source, read: this.readerOf(source, Object.keys(space), field) });
    }
    for (const name of unordered.keys()) this.order(name, unordered, []);
  }

  /** The files that metrics are read from. */
  get files(): string[] {
    return this.fromFiles.map(({ file }) => file);
  }

  /** The names that the formulas use. */
  get names(): string[] {
    return [...this.namesInRows, ...[...this.formulas.values()].flatMap(({ names }) => names)];
  }

  /** Every metric, finite; or a failure that names the first metric without a value, and carries the others. */
  async read(folder: string, params: Values): Promise<Output> {
    const values = new Map<string, Reading>();
    const timelines = new Map<string, Timeline>();
    let failure: DowserError | undefined;
    for await (const { name, file, value, times, error, cause } of this.reports(folder, params, false)) {
      if (times) timelines.set(name, times);
      if (value !== undefined) values.set(name, value);
      else if (!failure) {
        const place =
          file && ` in ${this.sources[name].file === undefined ? `standard output (${file})` : file}`;
        const pointer =
          error === NOT_WRITTEN
            ? ''
            : `${/[.?]$/.test(error!) ? '' : '.'} dowser try shows what each metric reads`;
        failure = attemptFailure(`metric ${name}${place ?? ''}: ${error}${pointer}`, cause);
      }
    }
    const read = Object.keys(this.sources).filter((name) => values.has(name));
    const metrics = Object.fromEntries(read.map((name) => [name, values.get(name)!]));
    if (failure) throw withMeasured(failure, metrics);
    return timelines.size > 0 ? { metrics, times: Object.fromEntries(timelines) } : { metrics };
  }

  /** One metric that comes from a file. It rejects if that has no value. */
  readOne(name: string, folder: string, params: Values): Promise<number | Series> {
    return readFile(
      this.fromFiles.find((metric) => metric.name === name)!,
      folder,
      params,
      new Trace(),
    );
  }

  /** Each metric's value or error, with where it came from. One that fails does not hide the others. */
  async explain(folder: string, params: Values): Promise<MetricReport[]> {
    const reports = new Map<string, MetricReport>();
    for await (const report of this.reports(folder, params, true)) {
      delete report.cause;
      reports.set(report.name, report);
    }
    return Object.keys(this.sources).map((name) => reports.get(name)!);
  }

  private async *reports(
    folder: string,
    params: Values,
    isShown: boolean,
  ): AsyncGenerator<MetricReport & { cause?: unknown }> {
    const values: Record<string, Values[string]> = Object.assign(Object.create(null), params);
    for (const metric of this.fromFiles) {
      const { name, file } = metric;
      const trace = new Trace(isShown);
      const outcome = await readFile(metric, folder, params, trace).then(
        (read) =>
          typeof read === 'number'
            ? { value: (values[name] = read) }
            : { value: read.values, times: read.times },
        async (cause: unknown) => ({
          error: messageOf(cause) + (await elsewhere(metric, folder, trace)),
          cause,
        }),
      );
      yield { name, ...outcome, file, ...trace.report() };
    }
    for (const [name, formula] of this.formulas) {
      const missing = formula.names.find((used) => !(used in values));
      const value = missing === undefined ? formula.evaluate(values) : NaN;
      const error = missing ? `it needs ${missing}, which has no value` : `its formula comes to ${value}`;
      const outcome = Number.isFinite(value) ? { value: (values[name] = value) } : { error };
      yield {
        name,
        ...outcome,
        ...new Trace().report(),
        text: (this.sources[name] as FormulaMetric).formula,
      };
    }
  }

  private readerOf(source: MetricSource, parameters: readonly string[], field: Path): FileMetric['read'] {
    if ('after' in source) return (path, _, trace) => readAfterMarker(path, source, trace);
    if ('regex' in source) return (path, _, trace) => readByRegex(path, source, trace);
    if ('path' in source) return (path, _, trace) => readJsonPath(path, source, trace);
    const plan = planTable(source, parameters, field);
    if (plan.valueColumns === 0) {
      throw setupError(
        [...field, 'formula'],
        'it names no column. For a formula of other metrics, remove the other keys.',
      );
    }
    const operands = [...(plan.value?.operands ?? []), ...(plan.where?.operands ?? [])];
    this.namesInRows.push(
      ...operands.filter(({ isParameter }) => isParameter).map(({ column }) => String(column)),
    );
    return (path, params, trace) => readTable(path, plan, params, trace);
  }

  private order(name: string, unordered: ReadonlyMap<string, Formula>, waiting: readonly string[]): void {
    const formula = unordered.get(name);
    if (!formula || this.formulas.has(name)) return;
    if (waiting.includes(name)) {
      const circle = [...waiting.slice(waiting.indexOf(name)), name].join(' needs ');
      throw setupError(['metrics', name, 'formula'], `${circle}. Break the circle.`);
    }
    for (const used of formula.names) this.order(used, unordered, [...waiting, name]);
    this.formulas.set(name, formula);
  }
}

async function readFile(
  { file, read }: FileMetric,
  folder: string,
  params: Values,
  trace: Trace,
): Promise<number | Series> {
  const path = await outputFile(folder, file);
  if (path === undefined) {
    const hint = nearFile(join(folder, file));
    throw attemptFailure(`${NOT_WRITTEN}${hint && `.${hint}`}`);
  }
  if ((await stat(path)).size === 0) throw attemptFailure('found nothing: it is empty');
  const value = await read(path, params, trace);
  const unusable = (typeof value === 'number' ? [value] : value.values).find((one) => !Number.isFinite(one));
  if (unusable !== undefined) throw attemptFailure(`it comes to ${unusable}`);
  return value;
}

/** Advice for a marker or a pattern that was not found, but that stands in one of the program's logs. */
async function elsewhere({ file, source }: FileMetric, folder: string, trace: Trace): Promise<string> {
  if (!('after' in source || 'regex' in source) || trace.report().text !== undefined) return '';
  for (const log of [OUTPUT_LOG, ERROR_LOG].filter((name) => name !== file)) {
    // The advice must not hide the error that it is for.
    if (await hasMatch(join(folder, log), source).catch(() => false))
      return `. It is in ${log}: set file to that`;
  }
  return '';
}
