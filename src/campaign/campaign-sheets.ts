// What a campaign adds to the sheets of its study, for the commands and the server alike.
import type { ExportOptions } from '../sheets/export-table.js';
import type { ImportOptions, ImportSummary } from '../sheets/import.js';
import { seriesOf } from '../simulator/options.js';
import type { StudyView } from '../study/study-view.js';
import type { Campaign } from './contents.js';
import { listTrials } from './phrases.js';

/** The options of `sheetBytes` and `exportCsv` that follow from a campaign. */
export function exportOptionsOf({ simulator, labels }: Campaign): ExportOptions {
  const series = simulator ? seriesOf(simulator) : [];
  return { labels, metrics: Object.keys(simulator?.metrics ?? {}).filter((name) => !series.includes(name)) };
}

/** The options of `importSheet` that follow from a campaign. */
export function importOptionsOf({ simulator, labels }: Campaign): ImportOptions {
  return {
    metrics: Object.keys(simulator?.metrics ?? {}),
    series: simulator ? seriesOf(simulator) : [],
    labels: labels?.titles,
  };
}

/** What to warn of after an import, beside the warnings that its summary has. */
export function importNotices({ simulator }: Campaign, study: StudyView, { rows }: ImportSummary): string[] {
  // The summary has these too, with their rows.
  const notices = study.warnings.filter(({ code }) => code !== 'OUTSIDE_SPACE').map(({ message }) => message);
  const unfinished = rows.flatMap(({ action, id, waitsFor }) =>
    action === 'added' && waitsFor ? [{ id: id! }] : [],
  );
  if (!simulator || unfinished.length === 0) return notices;
  return [
    ...notices,
    `dowser run will simulate ${listTrials(unfinished)}, beyond the budget, and its results replace the imported parts. To keep those instead, use dowser fail.`,
  ];
}
