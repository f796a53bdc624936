// The selection as a form, which does by keyboard all that dragging does.
import { announce, button, dropDown, element, note, numberField, picker, toolbar } from './controls.js';
import type { MetricColumn, PageData, ParameterColumn } from './data.js';
import { count, formatNumber, shorten, titleOf } from './format.js';
import type { Chart } from './scales.js';
import { columnsOf, groupsOf, ranges, rangesOf, selectionOf, type Span } from './selection.js';
import { sheetOf } from './sheet.js';

const EVERYTHING: Span = [-Infinity, Infinity];
/** The column that the reader is about to add a range on. It must outlive a live update. */
let next: string | undefined;

function rangeField(
  column: MetricColumn | ParameterColumn,
  span: Span,
  id: string,
  listId: string,
): HTMLElement {
  const levels = 'levels' in column ? column.levels : undefined;
  const [from, to] = (['from', 'to'] as const).map((word, end): HTMLElement => {
    const label = `${column.label} ${word}`;
    const change = (value: number): void => {
      const edge = Number.isNaN(value) ? EVERYTHING[end] : value;
      const [low, high] = ranges.get(column.key)!;
      ranges.set(column.key, end === 0 ? [edge, high] : [low, edge]);
      announce('ranges', field);
    };
    const list =
      levels &&
      dropDown(
        `${id}-${word}`,
        levels.map((level) => shorten(String(level), 40)),
        Math.max(0, Math.min(span[end], levels.length - 1)),
      );
    const field = list
      ? Object.assign(list, { ariaLabel: label, onchange: () => change(list.selectedIndex) })
      : Object.assign(numberField(`${id}-${word}`, label, span[end], change), { placeholder: 'any' });
    return field;
  });
  const remove = button(`${id}-remove`, '×', () => {
    ranges.delete(column.key);
    announce('ranges');
    document.getElementById(listId)?.focus({ preventScroll: true });
  });
  remove.ariaLabel = `Remove the range on ${column.label}`;
  return element('span', 'span', shorten(titleOf(column), 40), from, 'to', to, remove);
}

/** The group, the ranges, and a way to add one. */
export const rangeForm: Chart = (data, _, place) => {
  const columns = columnsOf(data);
  const idOf = (column: MetricColumn | ParameterColumn): string =>
    `${place}-range-${encodeURIComponent(column.key)}`;
  const list = dropDown(
    `${place}-column`,
    columns.map(({ label }) => shorten(label, 40)),
    Math.max(
      0,
      columns.findIndex(({ key }) => key === next),
    ),
  );
  list.onchange = () => void (next = columns[list.selectedIndex].key);
  const add = button(`${place}-add`, 'Add', () => {
    const column = columns[list.selectedIndex];
    if (!ranges.has(column.key)) ranges.set(column.key, EVERYTHING);
    announce('ranges');
    document.getElementById(`${idOf(column)}-from`)!.focus();
  });
  const names = groupsOf(data).map(({ name }) => name);
  return [
    toolbar(
      ...picker('filter', 'Show', names, place === 'trials' ? {} : { id: `${place}-filter` }),
      element('span', 'picker', element('label', 'picker', 'Range on', list), add),
      ...rangesOf(data).map(([column, span]) => rangeField(column, span, idOf(column), list.id)),
    ),
  ];
};

function save(data: PageData, rows: readonly number[]): void {
  const href = URL.createObjectURL(new Blob([sheetOf(data, rows)], { type: 'text/csv' }));
  Object.assign(element('a', ''), { href, download: 'trials.csv' }).click();
  // The browser reads it only once the reader has said where it is to go.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}

/** How many trials are selected, and their download. */
export const tally: Chart = (data, _, place) => {
  const { rows, isNarrowed } = selectionOf(data);
  const clear = button(`${place}-clear`, 'Clear the ranges', () => {
    ranges.clear();
    announce('ranges');
    document.getElementById(`${place}-download`)?.focus({ preventScroll: true });
  });
  return [
    toolbar(
      element('span', '', isNarrowed ? `${formatNumber(rows.length)} selected` : count(rows.length, 'trial')),
      ...(rangesOf(data).length > 0 ? [clear] : []),
      button(`${place}-download`, 'Download CSV', () => save(data, rows), rows.length === 0),
    ),
    ...(data.digits ? [note(`Its settings have ${data.digits} digits; dowser export gives all.`)] : []),
  ];
};
