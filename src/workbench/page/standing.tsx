// Where the campaign stands: the best trial, and the budget with the form that changes it.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { own } from '../../core/own.js';
import { count } from '../../report/page/format.js';
import { TYPED } from '../../sheets/decimal-marks.js';
import { readQuantity } from '../../sheets/values.js';
import type { Bench, BenchResult, BenchTrial } from './bench.js';
import { Button, Dialog, Field } from './controls.js';
import type { Workbench } from './saving.js';
import { countsCost, describeDesign, numberText, valueText } from './words.js';

/** The best trial so far. With several objectives, that is the best in the first of them. */
export function BestCard({ bench }: { readonly bench: Bench }): VNode {
  const best = bench.trials.find(({ id }) => id === bench.best);
  const [first, ...others] = bench.objectives.map((name) => bench.results.find((one) => one.name === name)!);
  const valueOf = ({ fields, derived }: BenchTrial, { name }: BenchResult): string =>
    valueText(own(derived, name) ?? fields[`result:${name}`]);
  return (
    <div class="card" id="best">
      <h2>Best {first.label} so far</h2>
      <strong>
        {best ? valueOf(best, first) : 'None yet'} <small>{best && first.unit}</small>
      </strong>
      {best && others.length > 0 && (
        <p>
          With {others.map((one) => `${one.label} ${valueOf(best, one)} ${one.unit ?? ''}`.trim()).join(', ')}
          .
        </p>
      )}
      {best && (
        <p>
          Trial {best.id}: {describeDesign(bench, best)}
        </p>
      )}
      {!best && (
        <p>
          {bench.counts.complete > 0
            ? 'No result so far is a real trial within every limit.'
            : 'It appears with the first result.'}
        </p>
      )}
    </div>
  );
}

/** How much of the budget is used. */
export function BudgetCard({
  bench,
  onChange,
}: {
  readonly bench: Bench;
  readonly onChange: () => void;
}): VNode {
  const { budget, spent, counts } = bench;
  const unit = countsCost(bench) ? 'in cost' : 'trials';
  const states = [
    count(counts.complete, 'result'),
    counts.failed > 0 && `${counts.failed} failed`,
    counts.pending > 0 && `${counts.pending} ${bench.isRunning ? 'running' : 'waiting'}`,
  ];
  return (
    <div class="card" id="budget">
      <div class="heading">
        <h2>Budget used</h2>
        <Button kind="quiet" onPress={onChange}>
          {budget === undefined ? 'Set a budget…' : 'Raise budget…'}
        </Button>
      </div>
      <strong>
        {numberText(spent)}{' '}
        <small>{budget === undefined ? `${unit}, with no limit` : `of ${numberText(budget)} ${unit}`}</small>
      </strong>
      {budget !== undefined && <progress aria-label="Budget used" max={budget} value={spent} />}
      <p>{states.filter(Boolean).join(' · ')}</p>
    </div>
  );
}

interface BudgetDialogProps {
  readonly workbench: Workbench;
  readonly onClose: () => void;
}

/** The form that sets the budget. */
export function BudgetDialog({ workbench: { desk, courier }, onClose }: BudgetDialogProps): VNode {
  const { bench, forms } = desk;
  const [problem, setProblem] = useState<string>();
  const text = forms.get('budget') ?? '';
  const inCost = countsCost(bench);
  const submit = async (): Promise<void> => {
    // `1.000` is a thousand trials to some, and one to others.
    const read = readQuantity(text.trim(), { kind: 'id', name: 'budget', aliases: [] }, TYPED);
    if (!inCost && !/^\s*\d+\s*$/.test(text))
      return setProblem('Give a whole number of trials, in digits alone.');
    if ('refused' in read) return setProblem(read.refused);
    if (read.value < bench.spent)
      return setProblem(
        `${numberText(bench.spent)} is used already. Give the new total, not what is to be added.`,
      );
    if ((await courier.post({ kind: 'budget', budget: read.value })) === 'refused')
      return setProblem(desk.message?.text);
    forms.delete('budget');
    onClose();
  };
  const now = bench.budget === undefined ? '' : `It is ${numberText(bench.budget)} now. `;
  return (
    <Dialog
      title="Budget"
      onSubmit={submit}
      buttons={<Button kind="primary">Set budget</Button>}
      {...{ onClose, problem }}
    >
      <div class="fields">
        <Field
          label={inCost ? 'Cost in all' : 'Trials in all'}
          hint={`${now}The total includes the ${numberText(bench.spent)} used so far.`}
          value={text}
          onType={(typed) => forms.set('budget', typed)}
          isWide
        />
      </div>
    </Dialog>
  );
}
