import type { Command } from 'commander';
import { readAssignments, type ResultOptions, withDetails } from './assignments.js';
import { editingCommand, editTrial } from './editing.js';

export function addCommand(): Command {
  return withDetails(editingCommand('add', 'record a result measured elsewhere, at no cost to the budget'))
    .argument('<name=value...>', 'its settings and its results')
    .option('--source <name>', 'it comes from a related problem: it guides the search, and is never the best')
    .action((path: string, words: string[], options: ResultOptions & { source?: string }) =>
      editTrial(path, options, (study) => {
        const { settings, result, details } = readAssignments(study, words, options);
        return study.add(settings, result, { ...details, source: options.source }).id;
      }),
    );
}
