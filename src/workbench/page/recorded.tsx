// The trials that have ended, the latest first, each with a way to correct it.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { own } from '../../core/own.js';
import { shorten } from '../../report/page/format.js';
import type { Bench, BenchResult, BenchTrial } from './bench.js';
import { Button, NUMBER_BOX } from './controls.js';
import type { Workbench } from './saving.js';
import { RemarksRow, ResultHeading, SettingCells, SettingHeadings } from './trial-cells.js';
import { TrialTable } from './trial-table.js';
import { isListed, resultsToFill } from './waiting.js';
import { fieldText, fieldTitle, labelOf, valueText } from './words.js';

const FIRST_ROWS = 10;
/** So much of a series shows in a cell. */
const CELL_CHARACTERS = 24;

interface RecordedProps {
  readonly workbench: Workbench;
  readonly onOpen: (id: number) => void;
  readonly onDownload: () => void;
}

/** The section of recorded trials. Nothing before there are any. */
export function Recorded({ workbench, onOpen, onDownload }: RecordedProps): VNode | null {
  const { desk, courier } = workbench;
  const { bench } = desk;
  const [showsAll, setShowsAll] = useState(false);
  const [search, setSearch] = useState('');
  // A row with the focus, or with a draft, does not give way to newer ones.
  const [held, setHeld] = useState<number>();
  const ended = bench.trials.filter((trial) => !isListed(desk, trial)).reverse();
  if (ended.length === 0) return null;
  const shown = ended.filter(({ id }, at) =>
    search.trim() ? id === desk.sought : showsAll || at < FIRST_ROWS || id === held || desk.drafts.get(id),
  );
  const total = bench.counts.complete + bench.counts.failed + bench.counts.retracted;
  const filled = resultsToFill(desk);
  const results = bench.results.filter(
    (result) => filled.includes(result) || result.objective || result.limits,
  );
  const find = (text: string): void => {
    setSearch(text);
    desk.sought = /^\s*\d+\s*$/.test(text) ? Number(text) : undefined;
    courier.refresh();
  };
  return (
    <section id="recorded" aria-labelledby="recorded-title">
      <div class="heading">
        <h2 id="recorded-title" tabIndex={-1}>
          Recorded
        </h2>
        <label class="inline">
          Find trial
          <input
            {...NUMBER_BOX}
            inputMode="numeric"
            value={search}
            onInput={(event) => find(event.currentTarget.value)}
          />
        </label>
        <Button onPress={onDownload}>Download all…</Button>
      </div>
      <TrialTable titleId="recorded-title">
        <thead>
          <tr>
            <th scope="col">Trial</th>
            <SettingHeadings bench={bench} />
            {results.map((result) => (
              <ResultHeading result={result} />
            ))}
            <th scope="col">Remarks</th>
            <td />
          </tr>
        </thead>
        {shown.map((trial) => (
          <tbody key={trial.id} data-trial={trial.id} onFocusIn={() => setHeld(trial.id)}>
            <RecordedRow {...{ workbench, onOpen, trial, results }} />
            <RemarksRow
              {...{ workbench, trial }}
              onSettled={() => document.getElementById('recorded-title')!.focus()}
            />
          </tbody>
        ))}
      </TrialTable>
      <p class="note" role="status">
        {shown.length === 0 && 'No recorded trial has that number.'}
        {showsAll &&
          !search &&
          total > bench.trials.length &&
          'To correct an older trial, find it by its number.'}
      </p>
      {ended.length > FIRST_ROWS && !search && (
        <Button kind="quiet" onPress={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : 'Show more'}
        </Button>
      )}
    </section>
  );
}

interface RowProps extends Omit<RecordedProps, 'onDownload'> {
  readonly trial: BenchTrial;
  readonly results: readonly BenchResult[];
}

function RecordedRow({ workbench: { desk }, onOpen, trial, results }: RowProps): VNode {
  const { bench } = desk;
  const { id, derived } = trial;
  const fields = desk.fieldsOf(trial);
  const unsaved = desk.drafts.get(id)
    ? 'not saved'
    : desk.unsent.some((edit) => edit.id === id) && 'to be sent';
  const [tone, remark] = remarkOn(bench, trial);
  const textOf = ({ kind, name }: BenchResult): string =>
    kind === 'derived' ? valueText(own(derived, name)) : fieldText(bench, fields, `result:${name}`);
  return (
    <tr class={id === bench.best ? 'best' : trial.state}>
      <th scope="row" class="trial">
        <b>{id}</b>
        {unsaved && <small class="unsaved">{unsaved}</small>}
      </th>
      <SettingCells bench={bench} trial={trial} fields={fields} />
      {results.map((result) => (
        <td class="result" data-title={fieldTitle(bench, `result:${result.name}`)}>
          {shorten(textOf(result), CELL_CHARACTERS)}
        </td>
      ))}
      <td class="remark">
        <span class={`state ${tone}`}>{remark}</span>
        {fields.notes && <small>{fields.notes}</small>}
      </td>
      <td class="row-actions">
        <Button kind="quiet" label={`Correct trial ${id}`} onPress={() => onOpen(id)}>
          Correct…
        </Button>
      </td>
    </tr>
  );
}

function remarkOn(bench: Bench, trial: BenchTrial): [tone: string, text: string] {
  const { state, source, breaches, lacks } = trial;
  const from = source === undefined ? '' : `From ${source}`;
  if (state === 'retracted') return ['', 'Withdrawn'];
  if (state === 'failed') return ['failed', `${from && `${from}. `}Failed: ${trial.fields.failure}`];
  if (from || trial.coarse) return ['', from || 'Coarse level'];
  const labelsOf = (names: readonly string[]): string => names.map((name) => labelOf(bench, name)).join(', ');
  if (lacks) return ['infeasible', `Has no ${labelsOf(lacks)}`];
  if (breaches.length > 0) return ['infeasible', `Breaks the limit on ${labelsOf(breaches)}`];
  if (!trial.feasible) return ['infeasible', 'Outside the allowed settings'];
  if (trial.isOnFront) return ['best', 'Among the best trade-offs'];
  return trial.id === bench.best ? ['best', 'Best so far'] : ['', ''];
}
