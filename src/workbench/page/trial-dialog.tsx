// One trial's own form: its results, its settings as really used, whether it failed, and a note.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { own } from '../../core/own.js';
import type { BenchTrial } from './bench.js';
import { Button, Dialog, Field, offerFor } from './controls.js';
import type { Delivery } from './courier.js';
import { offIn } from './drafts.js';
import type { FieldKey } from './fields.js';
import { pastedSeries } from './paste.js';
import { firstProblem, saveDrafts, setWithdrawn, type Workbench } from './saving.js';
import { Dispute, settingNames } from './trial-cells.js';
import { aimOf, fieldTitle, settingText } from './words.js';

interface TrialDialogProps {
  readonly workbench: Workbench;
  readonly trial: BenchTrial;
  /** Puts the focus on the reason of a failure. */
  readonly asFailed?: boolean;
  readonly onClose: () => void;
}

/** What is typed here is the trial's draft, so closing the form loses nothing. */
export function TrialDialog({ workbench, trial, asFailed, onClose }: TrialDialogProps): VNode {
  const { desk, read } = workbench;
  const { bench } = desk;
  const { id } = trial;
  const [problem, setProblem] = useState<string>();
  const draft = desk.drafts.get(id);
  const start = desk.fieldsOf(trial);
  const typedFailure = draft?.cells.failure;
  const isFailed = typedFailure === undefined ? Boolean(start.failure) : typedFailure !== null;
  const isWithdrawn = trial.state === 'retracted';
  const off = offIn(bench, { ...start, ...read.get(id)?.wanted });

  const close = (): void => {
    // A press on "Failed" that led to nothing must not be saved with the next results.
    if (desk.drafts.get(id)?.cells.failure === '' && !start.failure) desk.type(trial, 'failure', null);
    onClose();
  };
  const finish = async (delivery: Promise<Delivery>): Promise<void> => {
    if ((await delivery) === 'refused') setProblem(desk.message?.text);
    else onClose();
  };
  const save = (): unknown => {
    if (!draft) return isWithdrawn ? finish(setWithdrawn(workbench, trial, false)) : onClose();
    const found = firstProblem(workbench, [draft]);
    setProblem(found && `Not saved. ${found.text}`);
    return found ?? finish(saveDrafts(workbench, [draft]));
  };
  const box = (key: FieldKey): Parameters<typeof Field>[0] => ({
    label: fieldTitle(bench, key),
    value: desk.textOf(trial, key),
    problem: read.get(id)?.problems[key],
    onType: (text) => desk.type(trial, key, text),
  });
  const setting = (name: string): VNode => {
    const parameter = bench.space[name];
    const asked = settingText(own(trial.suggested ?? trial.params, name), parameter);
    const props = box(`setting:${name}`);
    // What has just been switched on starts empty, so that its placeholder is not taken for a value.
    const isNew = trial.off.includes(name) && draft?.cells[`setting:${name}`] === undefined;
    const hint = props.value === asked || trial.off.includes(name) ? undefined : `Asked for: ${asked}`;
    return (
      <Field
        key={name}
        {...props}
        {...offerFor(parameter, true)}
        {...(hint && { hint })}
        {...(isNew && { value: '' })}
      />
    );
  };

  const buttons = (
    <>
      <Button kind="primary">{isWithdrawn ? 'Bring it back' : 'Save'}</Button>
      {!isWithdrawn && (
        <Button onPress={() => finish(setWithdrawn(workbench, trial, true))}>Withdraw trial</Button>
      )}
      <Button isIdle={!draft} onPress={() => desk.drafts.delete(id)}>
        Discard typing
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Trial ${id}${isWithdrawn ? ' (withdrawn)' : ''}`}
      onClose={close}
      onSubmit={save}
      {...{ problem, buttons }}
    >
      <Dispute {...{ workbench, trial }} onSettled={onClose} />
      <fieldset>
        <legend>Results</legend>
        {bench.results
          .filter(({ kind }) => kind !== 'derived')
          .map((result) => (
            <Field
              key={result.name}
              {...box(`result:${result.name}`)}
              hint={read.get(id)?.doubts[`result:${result.name}`] ?? aimOf(result)}
              {...(result.kind === 'series' && { isWide: true, rewritePaste: pastedSeries })}
            />
          ))}
      </fieldset>
      <fieldset>
        <legend>Settings as really used</legend>
        {settingNames(bench)
          .filter((name) => !off.includes(name))
          .map(setting)}
      </fieldset>
      <fieldset>
        <legend>Outcome</legend>
        <label class="check wide">
          <input
            type="checkbox"
            checked={isFailed}
            onChange={() => desk.type(trial, 'failure', isFailed ? null : String(start.failure ?? ''))}
          />
          It failed because of its settings
        </label>
        {isFailed && (
          <Field {...box('failure')} label="What went wrong?" isProse isWide hasFocus={asFailed} />
        )}
        <p class="note wide">
          A failed trial uses budget, and the search keeps away from it. If the settings are not to blame, as
          with a dropped sample, withdraw the trial instead.
        </p>
        <Field {...box('notes')} label="Notes" isProse isWide />
      </fieldset>
    </Dialog>
  );
}
