import type { Command } from 'commander';
import {
  bestLine,
  editingCommand,
  type EditingOptions,
  editStudy,
  printJson,
  printWarnings,
  standing,
} from './editing.js';
import { wholeNumber } from './whole-number.js';

export function retractCommand(): Command {
  return editingCommand('retract', 'withdraw trials: the search forgets them, and the budget gets them back')
    .argument('<id...>', "the trials' ids", (text, earlier: number[] = []) => [
      ...earlier,
      wholeNumber(0)(text),
    ])
    .action(async (path: string, ids: number[], options: EditingOptions) => {
      const study = await editStudy(path, options, (opened) => {
        opened.batch(() => ids.forEach((id) => opened.retract(id)));
        return opened;
      });
      printWarnings(study.warnings.map(({ message }) => message));
      if (options.json) printJson({ trials: ids.map((id) => study.trial(id)), ...standing(study) });
      else console.log([...ids.map((id) => `Trial ${id} is retracted.`), bestLine(study)].join('\n'));
    });
}
