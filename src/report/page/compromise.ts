// Picks a design from the front: the best in one objective, among those that give up no more than is allowed in the others.
import {
  announce,
  button,
  chosen,
  dropDown,
  element,
  numberField,
  picker,
  rowHeading,
  table,
  toolbar,
} from './controls.js';
import type { MetricColumn, PageData } from './data.js';
import { canStartFrom, startFrom } from './design.js';
import { showTrial } from './details.js';
import { formatNumber, formatPercent, shorten, withUnit } from './format.js';
import type { Chart } from './scales.js';
import { signOf } from './shading.js';

/** How much of an objective may be given up, from the best that the front has of it. */
export interface Allowance {
  /** NaN for any amount. */
  readonly amount: number;
  /** Whether that is a percentage of the best value, and not in the objective's own unit. */
  readonly isPercent: boolean;
}

/** The reader's allowances, by the key of the objective. */
const allowances = new Map<string, Allowance>();
/** A design that gives up exactly what is allowed must not be lost to rounding. */
const SLACK = 1 + 1e-9;

const objectivesOf = ({ metrics }: PageData): MetricColumn[] => metrics.filter(({ goal }) => goal);
const allowanceOf = ({ key }: MetricColumn): Allowance =>
  allowances.get(key) ?? { amount: NaN, isPercent: true };

/** The best value of an objective on the front. */
function idealOf({ front }: PageData, metric: MetricColumn): number {
  const sign = signOf(metric);
  return sign * front.reduce((least, row) => Math.min(least, sign * metric.values[row]!), Infinity);
}

function favouredOf(data: PageData): MetricColumn {
  const objectives = objectivesOf(data);
  return objectives[
    chosen(
      'favoured',
      objectives.map(({ key }) => key),
    )
  ];
}

/** The design of the front that is best in `favoured` within the allowances, or undefined if none is within them. */
export function compromise(
  data: PageData,
  favoured: MetricColumn,
  allowed: (metric: MetricColumn) => Allowance,
): number | undefined {
  let rows = data.front;
  for (const metric of objectivesOf(data)) {
    const { amount, isPercent } = allowed(metric);
    if (metric === favoured || Number.isNaN(amount)) continue;
    const ideal = idealOf(data, metric);
    const most = SLACK * (isPercent ? (amount / 100) * Math.abs(ideal) : amount);
    rows = rows.filter((row) => Math.abs(metric.values[row]! - ideal) <= most);
  }
  const cost = (row: number): number => signOf(favoured) * favoured.values[row]!;
  return rows.toSorted((a, b) => cost(a) - cost(b)).at(0);
}

/** The design that the reader's terms pick, once they have stated any. */
export function pickedRow(data: PageData): number | undefined {
  const favoured = favouredOf(data);
  const isStated = objectivesOf(data).some(
    (metric) => metric !== favoured && !Number.isNaN(allowanceOf(metric).amount),
  );
  return isStated ? compromise(data, favoured, allowanceOf) : undefined;
}

/** The objective to make best, and an allowance for each other one. */
export const terms: Chart = (data) => {
  const objectives = objectivesOf(data);
  const favoured = favouredOf(data);
  const rows = objectives.flatMap((metric, k) => {
    if (metric === favoured) return [];
    const change = (part: Partial<Allowance>): void => {
      allowances.set(metric.key, { ...allowanceOf(metric), ...part });
      announce('terms', field);
    };
    const { amount, isPercent } = allowanceOf(metric);
    const field = numberField(`allow-${k}`, `The most ${metric.label} to give up`, amount, (value) =>
      change({ amount: value }),
    );
    Object.assign(field, { placeholder: 'any', min: '0' });
    const unit = dropDown(
      `allow-${k}-unit`,
      ['%', shorten(metric.unit ?? 'in its own unit', 20)],
      isPercent ? 0 : 1,
    );
    unit.ariaLabel = `The unit of the ${metric.label} to give up`;
    unit.onchange = () => change({ isPercent: unit.selectedIndex === 0 });
    const ideal = withUnit(idealOf(data, metric), metric.unit);
    return toolbar('Give up at most', field, unit, `of ${metric.label}, whose best is ${ideal}`);
  });
  const keys = objectives.map(({ key }) => key);
  return [
    toolbar(
      ...picker(
        'favoured',
        'Get the best',
        objectives.map(({ label }) => label),
        { keys },
      ),
    ),
    ...rows,
  ];
};

/** The design that meets the terms, with what it gives up. */
export const pick: Chart = (data) => {
  const row = compromise(data, favouredOf(data), allowanceOf);
  if (row === undefined)
    return [element('p', 'finding', 'No design on the front gives up so little. Allow more.')];
  const rows = objectivesOf(data).map((metric) => {
    const [value, ideal] = [metric.values[row]!, idealOf(data, metric)];
    const loss = Math.abs(value - ideal);
    const share = ideal === 0 ? '' : ` (${formatPercent(loss / Math.abs(ideal))})`;
    return element(
      'tr',
      '',
      rowHeading(metric),
      element('td', 'number chosen', formatNumber(value)),
      element('td', 'number', loss > 0 ? formatNumber(loss, 3) + share : 'nothing'),
    );
  });
  const headings = [
    element('th', '', 'Objective'),
    element('th', 'number', `Trial ${row}`),
    element('th', 'number', 'Given up'),
  ];
  return [
    table('', headings, rows),
    toolbar(
      button('pick-details', 'Its settings', () => showTrial(data, row)),
      ...(canStartFrom(data, row)
        ? [button('pick-try', 'Start What if from here', () => startFrom(data, row))]
        : []),
    ),
  ];
};
