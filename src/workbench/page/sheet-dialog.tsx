// Uploading a sheet: first what it would do, and only then the deed.
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { messageOf } from '../../core/errors.js';
import { count } from '../../report/page/format.js';
import type { Finding } from '../../sheets/findings.js';
import type { Input } from '../api.js';
import { Away, call, fetchBench, newKey, Refused } from './connection.js';
import { Button, Dialog, Field } from './controls.js';
import type { UndoStep } from './desk.js';
import { changesBetween } from './fields.js';
import type { Workbench } from './saving.js';
import {
  changingRows,
  Findings,
  inPageWords,
  OPTION_LABELS,
  type Preview,
  SheetPreview,
} from './sheet-preview.js';

/** A sheet that changes more trials than this cannot be undone from the page: their ids must fit an address. */
const MOST_UNDONE = 1536;
const MARKS = { 'Work it out': undefined, 'Point: 4.2': 'point', 'Comma: 4,2': 'comma' } as const;

type Options = Omit<Input<'POST /api/import'>, 'dryRun' | 'name'>;

interface SheetDialogProps {
  readonly workbench: Workbench;
  /** Cells with their headings, from the clipboard. */
  readonly pasted?: string;
  readonly onClose: () => void;
}

/** Saves a sheet whose preview is `preview`, and gives the step that takes it back. */
async function applySheet(
  file: File,
  options: Options,
  preview: Preview,
  key: string,
): Promise<UndoStep | undefined> {
  const idsIn = (reply: Preview): number[] => [...new Set(changingRows(reply).flatMap(({ id }) => id ?? []))];
  const isSmall = idsIn(preview).length <= MOST_UNDONE;
  const before = isSmall && (await fetchBench(idsIn(preview)));
  const ids = idsIn(await call('POST /api/import', { ...options, name: file.name }, { file, key }));
  const after = before && ids.length > 0 && (await fetchBench(ids).catch(() => undefined));
  if (!before || !after) return undefined;
  const edits = after.trials
    .filter(({ id }) => ids.includes(id))
    .map(({ id, fields: seen }) => {
      const earlier = before.trials.find((trial) => trial.id === id)?.fields;
      return { id, seen, wanted: earlier ? changesBetween(seen, earlier) : { withdrawn: true } };
    });
  return { what: 'the upload', edits };
}

/** The form for a sheet. It needs the server, and so does not go through the outbox: the file itself is the draft. */
export function SheetDialog({ workbench: { desk, courier }, pasted, onClose }: SheetDialogProps): VNode {
  const [file, setFile] = useState(() =>
    pasted === undefined ? undefined : new File([pasted], 'The pasted sheet'),
  );
  const [options, setOptions] = useState<Options>({});
  const [preview, setPreview] = useState<Preview>();
  const [problem, setProblem] = useState<string>();
  const [findings, setFindings] = useState<readonly Finding[]>([]);
  const [isSaving, setSaving] = useState(false);
  const [showsOptions, setShowsOptions] = useState(false);
  const key = useMemo(newKey, [preview]);

  const rehearse = (): Promise<Preview> =>
    call('POST /api/import', { ...options, name: file!.name, dryRun: true }, { file });
  const fail = (error: unknown): void => {
    const found = error instanceof Refused ? error.problems : [];
    const advice = error instanceof Away ? ' Try again when it is back: no row is ever saved twice.' : '';
    setFindings(found);
    // A remedy that names an option is no help while the options are folded away.
    if (inPageWords(messageOf(error)).includes('the option')) setShowsOptions(true);
    setProblem(
      found.length > 0
        ? `The sheet has ${count(found.length, 'problem')}, so nothing is saved. Correct it and choose it again, or change the options.`
        : inPageWords(messageOf(error)) + advice,
    );
  };
  useEffect(() => {
    let isLatest = true;
    setPreview(undefined);
    setProblem(undefined);
    setFindings([]);
    if (file)
      rehearse().then(
        (reply) => isLatest && setPreview(reply),
        (error) => isLatest && fail(error),
      );
    return () => void (isLatest = false);
  }, [file, options, desk.link.isUp]);

  const save = async (): Promise<void> => {
    setSaving(true);
    try {
      const again = await rehearse();
      if (JSON.stringify(again.rows) !== JSON.stringify(preview!.rows)) {
        setPreview(again);
        return setProblem(
          'The campaign has changed since the sheet was read. Look again at what it would do.',
        );
      }
      const step = await applySheet(file!, options, again, key);
      // Undo must never pass over this step to an earlier one.
      if (step) desk.undoSteps.push(step);
      else desk.undoSteps.length = 0;
      desk.say(`Saved ${count(changingRows(again).length, 'row')} of the sheet.`);
      courier.refresh();
      onClose();
    } catch (error) {
      fail(error);
    } finally {
      setSaving(false);
    }
  };
  // The bytes are copied, since a browser will not read a file again once it has been saved anew.
  const choose = async (input: HTMLInputElement): Promise<void> => {
    const [chosen] = input.files ?? [];
    if (chosen) await chosen.arrayBuffer().then((bytes) => setFile(new File([bytes], chosen.name)), fail);
  };
  const check = (option: 'amend' | 'ignoreIds'): VNode => (
    <label class="check wide">
      <input
        type="checkbox"
        checked={options[option] ?? false}
        onChange={() => setOptions({ ...options, [option]: !options[option] })}
      />
      {OPTION_LABELS[option]}
    </label>
  );
  const text = (
    option: 'source' | 'encoding' | 'worksheet',
  ): Pick<Parameters<typeof Field>[0], 'value' | 'onType'> => ({
    value: options[option] ?? '',
    onType: (typed) => setOptions({ ...options, [option]: typed || undefined }),
  });
  const rows = preview ? changingRows(preview).length : 0;
  const buttons = (
    <Button kind="primary" isIdle={rows === 0 || isSaving}>
      {rows > 0 ? `Save ${count(rows, 'row')}` : 'Save'}
    </Button>
  );
  return (
    <Dialog
      title={pasted === undefined ? 'Upload a sheet' : 'The pasted sheet'}
      onSubmit={save}
      {...{ onClose, problem, buttons }}
    >
      <div class="field" hidden={pasted !== undefined}>
        <p class="lead">A workbook or a CSV file. You see what it would do before anything is saved.</p>
        <input
          type="file"
          aria-label="Sheet"
          // Otherwise choosing the same file again, once it is corrected, would not count as a change.
          onClick={(event) => (event.currentTarget.value = '')}
          onChange={(event) => choose(event.currentTarget)}
        />
      </div>
      <div role="status">
        {file && !preview && !problem && <p class="note">Reading…</p>}
        {preview && <SheetPreview bench={desk.bench} preview={preview} />}
        <Findings title="Problems" findings={findings} />
      </div>
      <details open={showsOptions} onToggle={(event) => setShowsOptions(event.currentTarget.open)}>
        <summary>Options</summary>
        <div class="fields">
          {check('amend')}
          {check('ignoreIds')}
          <Field
            label={OPTION_LABELS.decimal}
            options={Object.keys(MARKS)}
            value={Object.entries(MARKS).find(([, mark]) => mark === options.decimal)![0]}
            onType={(words) => setOptions({ ...options, decimal: MARKS[words as keyof typeof MARKS] })}
          />
          <Field label={OPTION_LABELS.worksheet} hint="If there are several" {...text('worksheet')} />
          <Field label={OPTION_LABELS.encoding} hint="Such as shift_jis" {...text('encoding')} />
          <Field
            label="Name of a related campaign that these results come from"
            hint="They then guide the search, and are never the best."
            isWide
            {...text('source')}
          />
        </div>
      </details>
    </Dialog>
  );
}
