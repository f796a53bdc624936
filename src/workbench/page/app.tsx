// The whole page: the bench, and the report beside it.
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Button } from './controls.js';
import { DesignDialog } from './design-dialog.js';
import { DownloadDialog } from './download-dialog.js';
import { NextBatch } from './next-batch.js';
import { PrintSheet } from './print-sheet.js';
import { Recorded } from './recorded.js';
import { ReportFrame } from './report-frame.js';
import type { Workbench } from './saving.js';
import { SheetDialog } from './sheet-dialog.js';
import { BestCard, BudgetCard, BudgetDialog } from './standing.js';
import { StatusBar } from './status-bar.js';
import { TrialDialog } from './trial-dialog.js';
import { Waiting } from './waiting.js';

type Form =
  | { readonly kind: 'trial'; readonly id: number; readonly asFailed?: boolean }
  | { readonly kind: 'sheet'; readonly pasted?: string }
  | { readonly kind: 'download'; readonly isWhole: boolean }
  | { readonly kind: 'design' | 'budget' };

/** Drawn again at every change. Preact touches only what differs, so the focus, the scroll and typed text stay. */
export function App({ workbench }: { readonly workbench: Workbench }): VNode {
  const { desk } = workbench;
  const { bench, forms } = desk;
  const [form, open] = useState<Form>();
  const showsReport = forms.get('report') !== 'hidden';
  useEffect(() => void (document.title = `${bench.title} · Workbench`), [bench.title]);
  const onOpen = (id: number, asFailed?: boolean): void => {
    desk.opened = id;
    open({ kind: 'trial', id, asFailed });
  };
  // Typing changes nothing on paper, and a plate's worth of rows would slow every key.
  const paper = useMemo(() => <PrintSheet desk={desk} />, [bench, desk.jobs.length]);
  const dialog = { workbench, onClose: () => open(undefined) };
  const trial = form?.kind === 'trial' && desk.trial(form.id);
  return (
    <>
      <div id="screen" class={showsReport ? 'with-report' : undefined}>
        <main>
          <header class="heading">
            <div>
              <p class="eyebrow">Workbench</p>
              <h1>{bench.title}</h1>
            </div>
            <Button kind="quiet" onPress={() => forms.set('report', showsReport ? 'hidden' : 'shown')}>
              {showsReport ? 'Hide report' : 'Show report'}
            </Button>
          </header>
          <StatusBar workbench={workbench} />
          <div class="cards">
            <BestCard bench={bench} />
            <BudgetCard bench={bench} onChange={() => open({ kind: 'budget' })} />
          </div>
          <NextBatch workbench={workbench} onDesign={() => open({ kind: 'design' })} />
          <Waiting
            {...{ workbench, onOpen }}
            onSheet={(pasted) => open({ kind: 'sheet', pasted })}
            onDownload={() => open({ kind: 'download', isWhole: false })}
          />
          <Recorded {...{ workbench, onOpen }} onDownload={() => open({ kind: 'download', isWhole: true })} />
        </main>
        {showsReport && <ReportFrame bench={bench} />}
        {trial && <TrialDialog {...dialog} trial={trial} asFailed={form.asFailed} />}
        {form?.kind === 'sheet' && <SheetDialog {...dialog} pasted={form.pasted} />}
        {form?.kind === 'download' && <DownloadDialog {...dialog} isWhole={form.isWhole} />}
        {form?.kind === 'design' && <DesignDialog {...dialog} />}
        {form?.kind === 'budget' && <BudgetDialog {...dialog} />}
      </div>
      {paper}
    </>
  );
}
