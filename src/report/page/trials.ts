import { announce, button, element, note, table, toolbar } from './controls.js';
import type { PageData } from './data.js';
import { showTrial } from './details.js';
import { formatDuration, formatNumber, titleOf } from './format.js';
import { breaks } from './limits.js';
import { markOf, relationOf, stateOf } from './rows.js';
import { showParameter, type Chart } from './scales.js';
import { selectionOf } from './selection.js';

const PAGE_SIZE = 20;

/** Where the reader is in the table. `sorted` is the id of a field. */
const view = { sorted: 'trial', direction: 1, page: 0 };

/** A new selection starts on its first page. */
export function rewind(): void {
  view.page = 0;
}

interface Field {
  readonly id: string;
  readonly title: string;
  readonly className: string;
  readonly key: (row: number) => number | string | null;
  readonly show: (row: number) => Node | string;
}

function fieldsOf(data: PageData): Field[] {
  const own = (title: string, className: string, key: Field['key'], show: Field['show']): Field => ({
    id: title.toLowerCase(),
    title,
    className,
    key,
    show,
  });
  const opener = (row: number): Node =>
    Object.assign(
      button(`trial-${row}`, String(row), () => showTrial(data, row)),
      { className: 'link', ariaLabel: `Details of trial ${row}` },
    );
  const state = (row: number): Node =>
    element('span', `state ${row === data.best ? 'best' : markOf(data, row)}`, stateOf(data, row));
  const remark = (row: number): string => data.texts[data.remarks[row]];
  const { durations } = data;
  return [
    own('Trial', 'number', (row) => row, opener),
    own('State', '', (row) => (row === data.best ? -1 : data.marks[row]), state),
    ...data.metrics.map((metric): Field => ({
      id: metric.key,
      title: titleOf(metric),
      className: 'number',
      key: (row) => metric.values[row],
      show(row) {
        const value = metric.values[row];
        const look = relationOf(data, row) ? 'apart' : breaks(metric, value) ? 'doubtful' : '';
        return value === null ? '' : element('span', look, formatNumber(value, 6));
      },
    })),
    ...data.parameters.map((column): Field => {
      const show = (row: number): string => showParameter(column, column.values[row]);
      return {
        id: column.key,
        title: titleOf(column),
        className: column.levels ? '' : 'number',
        key: (row) =>
          column.levels && !column.isOrdered && column.values[row] !== null ? show(row) : column.values[row],
        show,
      };
    }),
    own(
      'Duration',
      'number',
      (row) => durations[row],
      (row) => (durations[row] === null ? '' : formatDuration(durations[row])),
    ),
    ...(data.texts.length > 1 ? [own('Remarks', 'remark', (row) => remark(row) || null, remark)] : []),
  ];
}

function sortedBy(data: PageData, field: Field, rows: readonly number[]): number[] {
  const keys = data.marks.map((_, row) => field.key(row));
  const collator = new Intl.Collator('en', { numeric: true });
  const isResult = data.metrics.some(({ key }) => key === field.id);
  // In either direction, results that may lie on another scale go after the real ones, and empty cells last.
  const tier = (row: number): number =>
    keys[row] === null ? 2 : Number(isResult && !!relationOf(data, row));
  return rows.toSorted((first, second) => {
    const [a, b] = [keys[first], keys[second]];
    if (tier(first) !== tier(second) || a === null) return tier(first) - tier(second);
    return (
      view.direction * (typeof a === 'string' ? collator.compare(a, String(b)) : Math.sign(a - Number(b)))
    );
  });
}

/** The selected trials, sorted by any column. Only one page of rows is in the document at a time. */
export const trials: Chart = (data) => {
  const fields = fieldsOf(data);
  const sorted = fields.find(({ id }) => id === view.sorted) ?? fields[0];
  const rows = sortedBy(data, sorted, selectionOf(data).rows);
  if (rows.length === 0) return [note('No trial is selected.')];
  const pages = Math.ceil(rows.length / PAGE_SIZE);
  const page = Math.min(view.page, pages - 1);
  const shown = rows.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const go = (to: Partial<typeof view>) => (): void => {
    Object.assign(view, to);
    announce('table');
  };

  const headings = fields.map((field, index) => {
    const sort = go({ sorted: field.id, direction: field === sorted ? -view.direction : 1, page: 0 });
    const heading = element(
      'th',
      field.className,
      Object.assign(button(`sort-${index}`, field.title, sort), { className: '' }),
    );
    if (field === sorted) heading.ariaSort = view.direction > 0 ? 'ascending' : 'descending';
    return heading;
  });
  const body = shown.map((row) =>
    element(
      'tr',
      row === data.best ? 'winner' : '',
      ...fields.map(({ className, show }) => element('td', className, show(row))),
    ),
  );
  // A button that is disabled would drop the keyboard's focus.
  const turn = (id: string, text: string, to: number): HTMLElement =>
    Object.assign(button(id, text, go({ page: Math.max(0, Math.min(pages - 1, to)) })), {
      ariaDisabled: String(to < 0 || to >= pages),
    });
  const range = `${formatNumber(page * PAGE_SIZE + 1)}–${formatNumber(page * PAGE_SIZE + shown.length)} of ${formatNumber(rows.length)}`;
  return [
    ...(pages > 1
      ? [
          toolbar(
            element(
              'div',
              'pager',
              turn('previous', 'Previous', page - 1),
              turn('next', 'Next', page + 1),
              range,
            ),
          ),
        ]
      : []),
    table('trials', headings, body),
  ];
};
