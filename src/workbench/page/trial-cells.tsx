// The cells that the tables of waiting and of recorded trials have in common.
import type { VNode } from 'preact';
import { own } from '../../core/own.js';
import type { Bench, BenchResult, BenchTrial } from './bench.js';
import { Button } from './controls.js';
import { offIn } from './drafts.js';
import { type FieldKey, type Fields, keysOf } from './fields.js';
import { draftConflicts, insist, type Workbench } from './saving.js';
import { aimOf, describeFields, fieldText, fieldTitle, settingText } from './words.js';

/** The parameters that get a column. A fixed one is the same in every row. */
export function settingNames({ space }: Bench): string[] {
  return Object.keys(space).filter((name) => space[name].type !== 'fixed');
}

/** The headings of the candidates' labels and of the settings. */
export function SettingHeadings({ bench }: { readonly bench: Bench }): VNode {
  return (
    <>
      {bench.labelTitles.map((title) => (
        <th scope="col">{title}</th>
      ))}
      {settingNames(bench).map((name) => (
        <th scope="col">
          {bench.space[name].label ?? name} <small>{bench.space[name].unit}</small>
        </th>
      ))}
    </>
  );
}

/** The heading of a result, with what is sought of it. */
export function ResultHeading({
  result,
  hasAim,
}: {
  readonly result: BenchResult;
  readonly hasAim?: boolean;
}): VNode {
  return (
    <th scope="col" class="result">
      {result.label} <small>{result.unit}</small> {hasAim && <small>{aimOf(result)}</small>}
    </th>
  );
}

interface SettingCellsProps {
  readonly bench: Bench;
  readonly trial: BenchTrial;
  readonly fields: Fields;
}

/** A trial's labels and settings. One that was corrected says what had been asked for. */
export function SettingCells({ bench, trial, fields }: SettingCellsProps): VNode {
  const off = fields === trial.fields ? trial.off : offIn(bench, fields);
  const cell = (name: string): VNode => {
    const text = fieldText(bench, fields, `setting:${name}`);
    const asked = settingText(own(trial.suggested ?? trial.params, name), bench.space[name]);
    return (
      <td class="setting" data-title={fieldTitle(bench, `setting:${name}`)}>
        {off.includes(name) ? <abbr title="does not apply">–</abbr> : text}
        {asked !== text && !off.includes(name) && <small>asked: {asked}</small>}
      </td>
    );
  };
  return (
    <>
      {bench.labelTitles.map((title, at) => (
        <td data-title={title}>{trial.labels[at]}</td>
      ))}
      {settingNames(bench).map(cell)}
    </>
  );
}

interface DisputeProps {
  readonly workbench: Workbench;
  readonly trial: BenchTrial;
  /** Called before the buttons go, so that the focus can move on. */
  readonly onSettled: () => void;
}

/** Both sides of a conflict, and the choice between them. Nothing where there is none. */
export function Dispute({ workbench, trial, onSettled }: DisputeProps): VNode | null {
  const { desk, read } = workbench;
  const theirs = draftConflicts(workbench, trial);
  if (theirs.length === 0) return null;
  const { seen, wanted } = read.get(trial.id)!;
  // It may be this person who withdrew it, by undoing a batch.
  const isWithdrawn = trial.state === 'retracted' && theirs.includes('withdrawn');
  const settle = (action: () => unknown) => () => {
    onSettled();
    action();
  };
  return (
    <div class="dispute" role="alert">
      <p>
        <strong>
          {isWithdrawn
            ? `Trial ${trial.id} has been withdrawn.`
            : `Someone else has changed trial ${trial.id}.`}
        </strong>{' '}
        {!isWithdrawn && `Theirs: ${describeFields(desk.bench, desk.fieldsOf(trial), theirs)}. `}
        Yours, not saved: {describeFields(desk.bench, { ...seen, ...wanted }, keysOf(wanted))}.
      </p>
      <Button onPress={settle(() => desk.drafts.delete(trial.id))}>
        {isWithdrawn ? 'Leave it withdrawn' : 'Keep theirs'}
      </Button>
      <Button onPress={settle(() => insist(workbench, trial))}>Use mine</Button>
    </div>
  );
}

interface RemarksProps extends DisputeProps {
  /** The boxes that show their own problems. */
  readonly inView?: readonly FieldKey[];
}

/** A row below a trial's own, for what stands between its draft and the study. */
export function RemarksRow({ inView = [], ...props }: RemarksProps): VNode | null {
  const { workbench, trial } = props;
  const { bench, drafts } = workbench.desk;
  const { problems = {} } = workbench.read.get(trial.id) ?? {};
  const refusal = drafts.get(trial.id)?.refusal;
  const lines = keysOf(problems)
    .filter((key) => !inView.includes(key))
    .map((key) => `${fieldTitle(bench, key)}: ${problems[key]}`)
    .concat(refusal === undefined ? [] : `Not saved: ${refusal}`);
  if (lines.length === 0 && draftConflicts(workbench, trial).length === 0) return null;
  return (
    <tr class="remarks">
      <td colSpan={bench.labelTitles.length + settingNames(bench).length + bench.results.length + 3}>
        {lines.map((line) => (
          <p class="problem">{line}</p>
        ))}
        <Dispute {...props} />
      </td>
    </tr>
  );
}
