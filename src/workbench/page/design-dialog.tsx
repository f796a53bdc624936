// Queueing a design of one's own: a baseline, a hunch or a repeat.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { own } from '../../core/own.js';
import type { Params } from '../../space/definition.js';
import { Button, Dialog, Field, offerFor } from './controls.js';
import { readTypedSetting } from './drafts.js';
import type { Workbench } from './saving.js';
import { switchedOff } from './switched-off.js';
import { settingNames } from './trial-cells.js';
import { describeDesign, fieldTitle } from './words.js';

interface DesignDialogProps {
  readonly workbench: Workbench;
  readonly onClose: () => void;
}

/** A box for each setting that applies; or, where only candidates may be tried, a list of those. */
export function DesignDialog({ workbench: { desk, courier }, onClose }: DesignDialogProps): VNode {
  const { bench, forms } = desk;
  const [problem, setProblem] = useState<string>();
  const textOf = (name: string): string => forms.get(`design:${name}`) ?? '';
  const readings = settingNames(bench).map(
    (name) => [name, readTypedSetting(bench, name, textOf(name))] as const,
  );
  const typed = readings.flatMap(([name, read]) => ('value' in read ? [[name, read.value] as const] : []));
  const off = switchedOff(bench.space, Object.fromEntries(typed));
  const applying = readings.filter(([name]) => !off.includes(name));
  const candidates =
    bench.candidates && new Map(bench.candidates.map((one) => [describeDesign(bench, one), one]));
  const best = bench.best === undefined ? undefined : desk.trial(bench.best);

  /** The design, or what is wrong with it. */
  const design = (): Params | string => {
    if (candidates) return candidates.get(forms.get('candidate') ?? '')?.params ?? 'Choose a candidate.';
    for (const [name, read] of applying) {
      if ('refused' in read) return `${fieldTitle(bench, `setting:${name}`)}: ${read.refused}`;
    }
    return Object.fromEntries(typed.filter(([name]) => !off.includes(name)));
  };
  const isSending = desk.link.isUp && desk.jobs.some(({ kind }) => kind === 'enqueue');
  const queue = async (): Promise<void> => {
    const params = design();
    if (typeof params === 'string') return setProblem(params);
    if ((await courier.post({ kind: 'enqueue', params })) === 'refused') setProblem(desk.message?.text);
    else onClose();
  };
  const copyBest = (): void => {
    forms.set('candidate', describeDesign(bench, best!));
    for (const name of settingNames(bench))
      forms.set(`design:${name}`, best!.off.includes(name) ? '' : String(own(best!.params, name)));
  };

  const buttons = (
    <>
      <Button kind="primary" isIdle={isSending}>
        Queue this design
      </Button>
      {best && <Button onPress={copyBest}>Fill in the best so far</Button>}
    </>
  );
  return (
    <Dialog title="My own design" onSubmit={queue} {...{ onClose, problem, buttons }}>
      <p class="lead">It comes first in the next batch, and uses budget like any other trial.</p>
      <div class="fields">
        {candidates ? (
          <Field
            label="Candidate"
            isWide
            options={[...candidates.keys()]}
            value={forms.get('candidate') ?? ''}
            onType={(text) => forms.set('candidate', text)}
          />
        ) : (
          applying.map(([name, read]) => (
            <Field
              key={name}
              label={fieldTitle(bench, `setting:${name}`)}
              value={textOf(name)}
              problem={textOf(name) && 'refused' in read ? read.refused : undefined}
              onType={(text) => forms.set(`design:${name}`, text)}
              {...offerFor(bench.space[name])}
            />
          ))
        )}
      </div>
    </Dialog>
  );
}
