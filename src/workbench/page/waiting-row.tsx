// One trial in the table of those that wait for results.
import type { VNode } from 'preact';
import { count } from '../../report/page/format.js';
import type { BenchResult, BenchTrial } from './bench.js';
import { Button, Elapsed, NUMBER_BOX } from './controls.js';
import type { FieldKey, FieldValue } from './fields.js';
import type { Workbench } from './saving.js';
import { RemarksRow, SettingCells } from './trial-cells.js';
import { fieldTitle, valueText } from './words.js';

/** What the rows ask of their table. */
export interface Grid {
  readonly results: readonly BenchResult[];
  /** The box in which someone is typing. Half a number is no mistake yet. */
  readonly typingIn?: string;
  readonly onTyping: (box?: string) => void;
  readonly onKey: (event: KeyboardEvent, id: number, column: number) => void;
  readonly onPaste: (event: ClipboardEvent, id: number, column: number) => void;
  readonly onOpen: (id: number, asFailed?: boolean) => void;
  readonly onFocus: (id?: number) => void;
}

/** The id of a box in the table. */
export const boxId = (id: number, column: number): string => `box-${id}-${column}`;

interface RowProps {
  readonly workbench: Workbench;
  readonly trial: BenchTrial;
  readonly grid: Grid;
}

/** Its settings, a box for each result, how long it has waited, and whether what it shows is saved. */
export function WaitingRow({ workbench, trial, grid }: RowProps): VNode {
  const { desk, read } = workbench;
  const { id, startedAt } = trial;
  const fields = { ...desk.fieldsOf(trial), ...read.get(id)?.wanted };
  const [tone, standing] = standingOf(workbench, trial);
  const fail = (): void => {
    desk.type(trial, 'failure', desk.textOf(trial, 'failure'));
    grid.onOpen(id, true);
  };
  const leave = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    // Without a target, the focus has gone to another window, such as the spreadsheet, and will be back.
    if (!(currentTarget as Node).contains(relatedTarget as Node | null) && document.hasFocus())
      grid.onFocus();
  };
  return (
    <tbody data-trial={id} onFocusIn={() => grid.onFocus(id)} onFocusOut={leave}>
      <tr>
        <th scope="row" class="trial">
          <b>{id}</b>
          <small class={tone}>
            {standing ??
              (startedAt !== undefined && (
                <>
                  {desk.bench.isRunning ? 'running' : 'waiting'}{' '}
                  <Elapsed since={startedAt + desk.clockLead} />
                </>
              ))}
          </small>
        </th>
        <SettingCells bench={desk.bench} trial={trial} fields={fields} />
        {grid.results.map((result, column) => (
          <ResultBox key={result.name} {...{ workbench, trial, grid, column }} />
        ))}
        <td class="row-actions">
          <Button kind="quiet" label={`Failed: trial ${id}`} onPress={fail}>
            Failed…
          </Button>
          <Button kind="quiet" label={`Edit trial ${id}`} onPress={() => grid.onOpen(id)}>
            Edit…
          </Button>
        </td>
      </tr>
      <RemarksRow
        {...{ workbench, trial }}
        inView={grid.results.map(({ name }): FieldKey => `result:${name}`)}
        onSettled={() => document.getElementById(boxId(id, 0))?.focus()}
      />
    </tbody>
  );
}

function standingOf({ desk, read }: Workbench, trial: BenchTrial): [tone?: string, text?: string] {
  const { id } = trial;
  if (desk.drafts.get(id)) return ['unsaved', read.get(id)?.wanted.failure ? 'failed, unsaved' : 'not saved'];
  if (desk.unsent.some((edit) => edit.id === id))
    return ['unsaved', desk.link.isUp ? 'saving…' : 'to be sent'];
  if (trial.state === 'pending') return [];
  return [
    'good',
    trial.state === 'retracted' ? 'withdrawn' : trial.state === 'failed' ? 'failed' : 'recorded',
  ];
}

function ResultBox({
  workbench: { desk, read },
  trial,
  grid,
  column,
}: RowProps & { readonly column: number }): VNode {
  const key = `result:${grid.results[column].name}` as const;
  const [id, title, text] = [boxId(trial.id, column), fieldTitle(desk.bench, key), desk.textOf(trial, key)];
  const isTyped = desk.drafts.get(trial.id)?.cells[key] !== undefined;
  const problem = grid.typingIn === id ? undefined : read.get(trial.id)?.problems[key];
  const doubt = grid.typingIn === id ? undefined : read.get(trial.id)?.doubts[key];
  return (
    <td class="result" data-title={title}>
      <input
        {...NUMBER_BOX}
        id={id}
        class={isTyped ? 'typed' : undefined}
        value={text}
        enterkeyhint="next"
        aria-label={`${title} of trial ${trial.id}`}
        aria-invalid={problem !== undefined}
        aria-describedby={`${id}-note`}
        onInput={(event) => {
          grid.onTyping(id);
          desk.type(trial, key, event.currentTarget.value);
        }}
        onBlur={() => grid.onTyping()}
        onKeyDown={(event) => grid.onKey(event, trial.id, column)}
        onPaste={(event) => grid.onPaste(event, trial.id, column)}
      />
      <small id={`${id}-note`} class={problem ? 'problem' : doubt && 'unsaved'}>
        {problem ?? doubt ?? (isTyped && readingOf(text, read.get(trial.id)?.wanted[key]))}
      </small>
    </td>
  );
}

/** How a text was understood, where a person might have meant something else. */
function readingOf(text: string, value: FieldValue = null): string | undefined {
  if (value === null) return undefined;
  if (typeof value === 'object') return count(value.length, 'value');
  return /^[^.,]*[1-9]\d*[.,]\d{3}(?!\d)/.test(text) ? `read as ${valueText(value)}` : undefined;
}
