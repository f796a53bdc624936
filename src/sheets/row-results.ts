// The results of one row, where they come with a spread: as `4.2 ± 0.3`, or as replicates.
import { show } from '../core/errors.js';
import { type Reading, readNumber } from '../reading/numbers.js';
import type { Column } from './columns.js';
import type { Evidence } from './decimal-marks.js';
import { type Failure, failureIn } from './failures.js';
import type { Findings } from './findings.js';
import type { PlacedColumn } from './header.js';
import { exactly, mayRound } from './rounding.js';
import type { Refusal } from './stored-cells.js';
import { readQuantity, withoutUnit } from './values.js';

const PLUS_MINUS = /±|\+ ?\/? ?[-−]/;

type MetricColumn = Extract<PlacedColumn, { kind: 'metric' }>;

/** Where a row's results go. */
export interface Results {
  readonly row: number;
  readonly results: Map<string, Reading>;
  /** The results that are given as `failed` or `NaN`. */
  readonly failures: Map<string, Failure>;
  readonly standardErrors: Map<string, Reading>;
}

/** The texts of a cell's numbers, without their unit: two for a result such as `4.2 ± 0.3`, and otherwise one. */
export function numbersIn(cell: string, column: Column): string[] {
  const bare = withoutUnit(cell, column);
  if (column.kind !== 'metric' || column.isDescriptor || !PLUS_MINUS.test(bare)) return [bare];
  const parts = bare.replace(/^\((.*)\)$/, '$1').split(PLUS_MINUS);
  return parts.length === 2 && parts.every((part) => /\d/.test(part))
    ? parts.map((part) => withoutUnit(part.trim(), column))
    : [bare];
}

/** Reads the cells of a row's metrics one by one, and then takes them together. */
export class RowResults {
  private readonly replicates = new Map<string, { column: MetricColumn; read: Reading | Failure }[]>();
  private readonly spreads = new Map<MetricColumn, Reading>();

  constructor(private readonly entry: Results) {}

  /** Takes a cell that is not empty. */
  read(cell: string, column: MetricColumn, evidence: Evidence): Refusal | undefined {
    const { name, replicates } = column;
    const failure = failureIn(cell);
    const parts = numbersIn(cell, column);
    const [read, spread] = failure
      ? [failure]
      : (parts.length > 1 ? parts : [cell]).map((part) => readQuantity(part, column, evidence));
    if ('refused' in read) return read;
    if (spread) {
      if ('refused' in spread) return spread;
      if (replicates)
        return { refused: `${show(cell)} is a replicate with a spread of its own. Give one number.` };
      if (spread.value < 0) return { refused: `${show(cell)} has a negative spread. Give 0 or more.` };
      this.spreads.set(column, spread as Reading);
    }
    if (replicates) this.replicates.set(name, [...(this.replicates.get(name) ?? []), { column, read }]);
    else if ('resolution' in read) this.entry.results.set(name, read);
    else if (column.required) this.entry.failures.set(name, read);
    return undefined;
  }

  /** Gives each metric its mean and standard error. False if the row is refused. */
  finish(findings: Findings): boolean {
    const { row, standardErrors } = this.entry;
    const problems = findings.problems.length;
    for (const cells of this.replicates.values()) this.average(cells, findings);
    for (const [column, spread] of this.spreads) {
      const stated = standardErrors.get(column.name);
      if (!stated) standardErrors.set(column.name, spread);
      else if (!isRounded(stated, spread.value)) {
        const problem = `it gives a standard error of ${spread.value}, but the row also has ${stated.value}. Clear one of them.`;
        findings.refuse(row, column, problem);
      }
    }
    return findings.problems.length === problems;
  }

  private average(
    cells: readonly { column: MetricColumn; read: Reading | Failure }[],
    findings: Findings,
  ): void {
    const { row, results, failures } = this.entry;
    const [{ column, read: first }] = cells;
    const { name, replicates } = column;
    if (failures.has(name)) return;
    const values = cells.flatMap(({ read }) => ('resolution' in read ? read.value : []));
    const failed = cells.find(({ read }) => !('resolution' in read));
    const stated = results.get(name);
    if (failed && (values.length > 0 || stated)) {
      const remedy = 'Clear this cell if only the measurement failed, or the numbers if the experiment did.';
      return findings.refuse(
        row,
        failed.column,
        `this replicate failed, and the row has a number for ${name} too. ${remedy}`,
      );
    }
    if (failed) return void (column.required && failures.set(name, first));

    const { length: count } = values;
    const mean = values.reduce((sum, value) => sum + value / count, 0);
    if (stated && !isRounded(stated, mean)) {
      const problem = `the replicates have the mean ${tidy(mean)}, but the row also gives ${name} as ${stated.value}. Clear that, or title it as a replicate.`;
      return findings.refuse(row, column, problem);
    }
    if (count < replicates!)
      findings.warn(
        row,
        column,
        `${count} of ${replicates} replicates are filled in, and the result rests on those.`,
      );
    if (!stated) results.set(name, count > 1 ? exactly(tidy(mean)) : (first as Reading));
    const squares = values.reduce((sum, value) => sum + (value - tidy(mean)) ** 2, 0);
    if (count > 1) this.spreads.set(column, exactly(tidy(Math.sqrt(squares / (count - 1) / count))));
  }
}

/** Without the last digits, which only tell of the order of a sum. */
function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

/** Whether a number is another to the digits that it has. A workbook's may have been typed in rounded, too. */
function isRounded({ value }: Reading, exact: number): boolean {
  return mayRound(readNumber(String(tidy(value)), '.')!, tidy(exact));
}
