import type { Command } from 'commander';
import { DowserError } from '../core/errors.js';
import { failedResult } from '../sheets/failures.js';
import { reportedBy } from '../sheets/reported.js';
import { checkSwitchedOn, readAssignments, type ResultOptions, withDetails } from './assignments.js';
import { editingCommand, editTrial } from './editing.js';
import { wholeNumber } from './whole-number.js';

export function amendCommand(): Command {
  return withDetails(editingCommand('amend', 'correct a recorded trial, or give a failed one a late result'))
    .argument('<id>', "the trial's id", wholeNumber(0))
    .argument('[name=value...]', 'the results and settings to replace; the others are kept')
    .action((path: string, id: number, words: string[], options: ResultOptions) =>
      editTrial(path, options, (study) => {
        if (words.length === 0 && options.notes === undefined && !options.standardError) {
          throw new DowserError(
            'INVALID_ARGUMENT',
            'There is nothing to amend. Give name=value, or --notes.',
          );
        }
        const { settings, metrics, failures, details } = readAssignments(study, words, options);
        checkSwitchedOn(study, id, settings);
        const trial = study.trial(id);
        const { state, reason, standardErrors: errorsBefore } = trial ?? {};
        const before = reportedBy(study, trial);
        const merged = { ...before, ...metrics };
        const partial =
          options.partial ||
          trial?.lacks !== undefined ||
          (state === 'pending' && Object.keys(before).length > 0);
        const standardErrors = { ...errorsBefore, ...(details.standardErrors as object) };
        if (failures.size === 0 && (reason === undefined || Object.keys(metrics).length > 0)) {
          study.amend(id, merged, { ...details, standardErrors, partial });
        } else {
          const failed = failedResult(study, merged, failures, failures.size > 0 ? undefined : reason);
          study.amend(id, failed.error, {
            ...details,
            metrics: failed.metrics,
            series: failed.series,
            standardErrors: failed.metrics && standardErrors,
          });
        }
        return id;
      }),
    );
}
