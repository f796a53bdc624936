// A trial's logs and files, as the server gives them. Their text is only ever shown as text.
import { button, element, note } from './controls.js';
import type { FileList } from './data.js';
import { formatNumber } from './format.js';

/** The logs, the one to show first first. */
const LOGS = [/(^|\/)stderr\.log$/, /(^|\/)stdout\.log$/];

/** The page's own address with a further query, so that whatever let the reader in is sent again. */
function addressOf(query: Record<string, string>): string {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  return url.href;
}

function formatSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  return `${formatNumber(bytes / 1000 ** power, 2)} ${['B', 'kB', 'MB', 'GB'][power]}`;
}

const AWAY = 'The server does not answer.';

async function textAt(address: string): Promise<string> {
  const response = await fetch(address);
  if (!response.headers.has('Content-Disposition')) return (await response.text()) || '(This file is empty.)';
  await response.body?.cancel();
  return '(This file is not text. Download it to open it.)';
}

async function contentsOf(trial: string): Promise<Node[]> {
  const response = await fetch(addressOf({ trial }));
  if (!response.ok) return [note(await response.text())];
  const { files, isCut } = (await response.json()) as FileList;
  if (files.length === 0) return [note('Its folder is empty.')];
  const viewer = Object.assign(element('pre', ''), { tabIndex: 0, hidden: true });
  let latest: number;
  const view = async (position: number): Promise<void> => {
    latest = position;
    const text = await textAt(addressOf({ trial, file: files[position].path })).catch(() => AWAY);
    if (latest !== position) return;
    openers.forEach((opener, at) => (opener.ariaPressed = String(at === position)));
    Object.assign(viewer, { textContent: text, hidden: false, ariaLabel: files[position].path });
    viewer.scrollTop = LOGS.some((log) => log.test(files[position].path)) ? viewer.scrollHeight : 0;
  };
  const openers = files.map(({ path }, position) => button(`file-${position}`, path, () => view(position)));
  const items = files.map(({ path, size }, position) => {
    const href = addressOf({ trial, file: path, download: '' });
    const link = Object.assign(element('a', '', 'Download'), {
      href,
      download: '',
      ariaLabel: `Download ${path}`,
    });
    return element('li', '', openers[position], element('small', '', formatSize(size)), link);
  });
  const first = LOGS.map((log) => files.findIndex(({ path, size }) => size > 0 && log.test(path))).find(
    (at) => at >= 0,
  );
  if (first !== undefined) void view(first);
  return [
    element('ul', '', ...items),
    ...(isCut ? [note('The folder holds more than is listed here.')] : []),
    viewer,
  ];
}

/** The files of a trial, filled in once the server has answered. */
export function fileBrowser(row: number): HTMLElement {
  const heading = element('h3', '', 'Files');
  const browser = element('div', 'files', heading, note('Loading…'));
  void contentsOf(String(row))
    .catch(() => [note(AWAY)])
    .then((contents) => browser.replaceChildren(heading, ...contents));
  return browser;
}
