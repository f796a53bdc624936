import type { Command } from 'commander';
import {
  bestLine,
  editingCommand,
  type EditingOptions,
  editOrRehearse,
  printOutcome,
  printWarnings,
  standing,
} from './editing.js';
import { wholeNumber } from './whole-number.js';

type Range = readonly [from: number, to: number];

function range(text: string): Range {
  const [, from = text, to = text] = /^(\d+)-(\d+)$/.exec(text) ?? [];
  const first = wholeNumber(0)(from);
  return [first, wholeNumber(first)(to)];
}

/** `dowser retract`: withdraws all of the trials, or none. */
export function retractCommand(): Command {
  return editingCommand('retract', 'withdraw trials: the search forgets them, and the budget gets them back')
    .argument('<id...>', "the trials' ids, or ranges such as 4-9", (text, earlier: Range[] = []) => [
      ...earlier,
      range(text),
    ])
    .action(async (path: string, ranges: Range[], options: EditingOptions) => {
      const ids: number[] = [];
      const study = await editOrRehearse(path, options, (opened) => {
        opened.batch(() => {
          for (const [from, to] of ranges) {
            for (let id = from; id <= to; id++) {
              opened.retract(id);
              ids.push(id);
            }
          }
        });
        return opened;
      });
      printWarnings(study.warnings.map(({ message }) => message));
      printOutcome(options, { trials: ids.map((id) => study.trial(id)), ...standing(study) }, [
        ...ids.map((id) => `Trial ${id} is retracted.`),
        bestLine(study),
      ]);
    });
}
