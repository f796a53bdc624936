// One trial in full, in a dialog. It lies outside the part of the page that a live update replaces.
import { announce, button, element, note, rowHeading, table, toolbar } from './controls.js';
import type { PageData } from './data.js';
import { canStartFrom, startFrom } from './design.js';
import { fileBrowser } from './files.js';
import { formatDuration, formatNumber } from './format.js';
import { breaks, limitText } from './limits.js';
import { markOf, relationOf, stateOf } from './rows.js';
import { type Chart, showParameter } from './scales.js';

/** As many digits as a number can be trusted to have. */
const ALL_DIGITS = 12;

let shown: number | undefined;
let dialog: HTMLDialogElement | undefined;

/** Opens the details of a trial. Closing them gives the focus back. */
export function showTrial(data: PageData, row: number): void {
  const opener = document.activeElement?.id;
  const holder = element('div', '');
  holder.dataset.chart = 'details';
  const own = element('dialog', 'details', holder, ...(data.hasFiles ? [fileBrowser(row)] : []));
  own.setAttribute('aria-labelledby', 'details-title');
  own.onclose = () => {
    own.remove();
    if (opener && document.activeElement === document.body)
      document.getElementById(opener)?.focus({ preventScroll: true });
  };
  document.body.append(own);
  [shown, dialog] = [row, own];
  announce('details');
  own.showModal();
}

function factsOf(data: PageData, row: number): string {
  const { started, durations, epoch, costs } = data;
  return [
    stateOf(data, row),
    data.metrics[1]?.goal && data.front.includes(row) && 'on the front',
    row === data.baseline && row !== data.best && 'the best is compared with it',
    started[row] !== null &&
      `suggested ${new Date(epoch + started[row]).toISOString().slice(0, 19).replace('T', ' ')} UTC`,
    durations[row] !== null && `took ${formatDuration(durations[row])}`,
    costs?.[row] && `cost ${formatNumber(costs[row])}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Every setting and result of the trial that is shown. */
export const details: Chart = (data) => {
  const row = shown!;
  const isReal = relationOf(data, row) === undefined;
  const settings = data.parameters.map((column) => {
    const value = column.values[row];
    const text = value === null ? '(off)' : showParameter(column, value, ALL_DIGITS);
    return element('tr', '', rowHeading(column), element('td', 'number', text));
  });
  const results = data.metrics.map((metric) => {
    const [value, error] = [metric.values[row], metric.errors?.[row]];
    const text =
      value === null ? '–' : formatNumber(value, ALL_DIGITS) + (error ? ` ± ${formatNumber(error)}` : '');
    const isBroken = isReal && breaks(metric, value);
    const cell = element(
      'td',
      isBroken ? 'number bad' : 'number',
      text,
      element('small', 'aim', isBroken ? 'breaks its limit' : ''),
    );
    return element('tr', '', rowHeading(metric, limitText(metric)), cell);
  });
  const headings = (title: string): HTMLElement[] => [
    element('th', '', title),
    element('th', 'number', 'Value'),
  ];
  const whatIf = button('details-try', 'Start What if from here', () => {
    dialog!.close();
    startFrom(data, row);
  });
  const remark = data.texts[data.remarks[row]];
  return [
    toolbar(
      Object.assign(element('h2', '', `Trial ${row}`), { id: 'details-title' }),
      Object.assign(
        button('details-close', 'Close', () => dialog!.close()),
        { autofocus: true },
      ),
    ),
    element('p', 'lead', factsOf(data, row)),
    ...(remark ? [element('p', markOf(data, row) === 'failed' ? 'remarks bad' : 'remarks', remark)] : []),
    element(
      'div',
      'columns',
      table('', headings('Parameter'), settings),
      table('', headings('Result'), results),
    ),
    ...(isReal ? [] : [note('These results are not of the real problem, and may lie on another scale.')]),
    ...(data.digits
      ? [note('In a study of this size, most numbers are rounded. dowser export gives them in full.')]
      : []),
    ...(canStartFrom(data, row) ? [element('p', 'note', whatIf)] : []),
  ];
};
