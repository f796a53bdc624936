// Downloading the waiting trials as a sheet to fill in, or every trial.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../core/errors.js';
import { request } from './connection.js';
import { Button, Dialog, Field } from './controls.js';
import type { Workbench } from './saving.js';

const FORMATS = {
  'Excel workbook (.xlsx)': { format: 'xlsx' },
  'CSV with decimal points (4.2)': { format: 'csv' },
  'CSV with decimal commas (4,2)': { format: 'csv', decimal: 'comma' },
} as const;
type Format = keyof typeof FORMATS;

interface DownloadDialogProps {
  readonly workbench: Workbench;
  /** Every trial with its results, and not the waiting ones with blanks. */
  readonly isWhole: boolean;
  readonly onClose: () => void;
}

/** The form that chooses the kind of file. It fetches the file itself, so that a failure can be explained. */
export function DownloadDialog({ workbench: { desk }, isWhole, onClose }: DownloadDialogProps): VNode {
  const [problem, setProblem] = useState<string>();
  const options = Object.keys(FORMATS) as Format[];
  const format = options.find((option) => option === desk.forms.get('format')) ?? options[0];
  const download = async (): Promise<void> => {
    try {
      const { body, headers } = await request(
        isWhole ? 'GET /api/export' : 'GET /api/sheet',
        FORMATS[format],
      );
      const link = document.createElement('a');
      link.href = URL.createObjectURL(body);
      link.download = /filename="(.*?)"/.exec(headers.get('Content-Disposition') ?? '')?.[1] ?? '';
      link.click();
      desk.say(`Downloaded ${link.download}.`);
      onClose();
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  return (
    <Dialog
      title={isWhole ? 'Download all trials' : 'Download a sheet to fill in'}
      onSubmit={download}
      buttons={<Button kind="primary">Download</Button>}
      {...{ onClose, problem }}
    >
      <p class="lead">
        {isWhole
          ? 'Every trial, with all that is saved of it.'
          : 'It holds the waiting trials. Fill in their results, then upload it here.'}
      </p>
      <div class="fields">
        <Field
          label="Kind of file"
          isWide
          options={options}
          value={format}
          onType={(text) => desk.forms.set('format', text)}
        />
      </div>
    </Dialog>
  );
}
