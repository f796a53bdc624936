// Asking for the next trials, with settings that are held for the whole batch, and the designs that are queued.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { count, titleOf } from '../../report/page/format.js';
import { isConstant } from '../../sheets/columns.js';
import type { ParamValue } from '../../space/definition.js';
import { Button, Field, NUMBER_BOX, offerFor } from './controls.js';
import type { Desk } from './desk.js';
import { readTypedSetting } from './drafts.js';
import type { Workbench } from './saving.js';
import { describeDesign, labelOf, whyNoMore } from './words.js';

const FIRST_COUNT = '4';
/** A plate of 1536 wells. */
const MOST_TRIALS = 1536;
/** More queued designs than this are only counted. */
const LISTED_DESIGNS = 5;

const HOLDS = {
  free: 'Chosen for each trial',
  shared: 'One value, chosen for me',
  given: 'One value, set by me',
};
type Hold = keyof typeof HOLDS;

const holdOf = ({ forms }: Desk, name: string): Hold =>
  (forms.get(`hold:${name}`) as Hold | undefined) ?? 'free';

interface NextBatchProps {
  readonly workbench: Workbench;
  readonly onDesign: () => void;
}

/** The section that asks for trials. Its choices are remembered, since one batch is usually like the last. */
export function NextBatch({ workbench: { desk, courier }, onDesign }: NextBatchProps): VNode {
  const { bench, forms } = desk;
  const names = Object.keys(bench.space).filter((name) => !isConstant(bench.space[name]));
  const held = names.filter((name) => holdOf(desk, name) !== 'free');
  const [isOpen, setOpen] = useState(false);
  const countText = forms.get('count') ?? FIRST_COUNT;
  const isAsking = desk.jobs.some(({ kind }) => kind === 'ask');
  const why = whyNoMore(bench);

  const ask = (event: Event): void => {
    event.preventDefault();
    const wanted = /^\s*\d+\s*$/.test(countText) ? Number(countText) : 0;
    if (wanted < 1 || wanted > MOST_TRIALS)
      return desk.say(`The number of trials must be a whole number from 1 to ${MOST_TRIALS}.`, true);
    const given = new Map<string, ParamValue>();
    for (const name of held.filter((one) => holdOf(desk, one) === 'given')) {
      const read = readTypedSetting(bench, name, forms.get(`given:${name}`) ?? '');
      if ('refused' in read) {
        setOpen(true);
        return desk.say(`No trials were chosen. ${labelOf(bench, name)}: ${read.refused}`, true);
      }
      given.set(name, read.value);
    }
    const shared = held.filter((name) => !given.has(name));
    setOpen(false);
    void courier.post({ kind: 'ask', count: wanted, given: Object.fromEntries(given), shared });
  };
  const heldText = (name: string): string =>
    `${labelOf(bench, name)} ${holdOf(desk, name) === 'shared' ? 'the same for all' : `at ${forms.get(`given:${name}`) ?? '…'}`}`;

  return (
    <section id="next" aria-labelledby="next-title">
      <form onSubmit={ask}>
        <div class="heading">
          <h2 id="next-title">Next batch</h2>
          <label class="inline" hidden={bench.isRunning}>
            Number of trials
            <input
              {...NUMBER_BOX}
              inputMode="numeric"
              value={countText}
              onInput={(event) => forms.set('count', event.currentTarget.value)}
            />
          </label>
          {!bench.isRunning && (
            <Button kind="primary" isIdle={isAsking || why !== undefined}>
              {isAsking ? 'Choosing…' : 'Get trials'}
            </Button>
          )}
          <Button onPress={onDesign}>My own design…</Button>
        </div>
        <p class="lead">{why ?? (bench.isRunning && 'The simulator takes the next trials by itself.')}</p>
        <details
          open={isOpen}
          hidden={bench.isRunning}
          onToggle={(event) => setOpen(event.currentTarget.open)}
        >
          <summary>
            {held.length > 0
              ? `Held: ${held.map(heldText).join(', ')}`
              : 'Hold a setting for the whole batch'}
          </summary>
          <p class="note">For the temperature of one oven, say, or today's humidity.</p>
          <div class="holds">
            {names.map((name) => (
              <HoldField key={name} {...{ desk, name }} />
            ))}
          </div>
        </details>
      </form>
      {bench.queue.length > 0 && (
        <div class="queue">
          <h3>Queued, to come first</h3>
          <ol>
            {bench.queue.slice(0, LISTED_DESIGNS).map((design) => (
              <li>{describeDesign(bench, design)}</li>
            ))}
          </ol>
          {bench.queue.length > LISTED_DESIGNS && (
            <p class="note">And {count(bench.queue.length - LISTED_DESIGNS, 'more design')}.</p>
          )}
        </div>
      )}
    </section>
  );
}

function HoldField({ desk, name }: { readonly desk: Desk; readonly name: string }): VNode {
  const { bench, forms } = desk;
  const parameter = bench.space[name];
  const label = labelOf(bench, name);
  const hold = holdOf(desk, name);
  const value = forms.get(`given:${name}`) ?? '';
  const read = readTypedSetting(bench, name, value);
  const choose = (text: string): void =>
    forms.set(`hold:${name}`, Object.entries(HOLDS).find(([, words]) => words === text)![0]);
  return (
    <div>
      <Field label={label} options={Object.values(HOLDS)} value={HOLDS[hold]} onType={choose} />
      {hold === 'given' && (
        <Field
          label={titleOf({ label: `Value of ${label}`, unit: parameter.unit })}
          value={value}
          problem={value && 'refused' in read ? read.refused : undefined}
          onType={(text) => forms.set(`given:${name}`, text)}
          {...offerFor(parameter)}
        />
      )}
    </div>
  );
}
