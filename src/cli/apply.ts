import { Command } from 'commander';
import { type EditingOptions, withEditingOptions } from './editing.js';

/** The flags by which a user says what an edit means for the results so far. */
export interface ChangeFlags {
  /** They stay comparable under an edited program. */
  readonly acceptChanges?: boolean;
  /** They do not, and become the source of this name. */
  readonly asSource?: string;
}

/** Adds the {@link ChangeFlags}. */
export function withChangeFlags(command: Command): Command {
  return command
    .option('--accept-changes', 'the results so far stay comparable under the edited simulator')
    .option('--as-source <name>', 'they do not: keep them as a source, which only guides the search');
}

/** `dowser apply`: makes the stored study follow its file, and runs nothing. */
export function applyCommand(): Command {
  const command = new Command('apply')
    .description("apply the campaign file's edits to the trials so far, and run nothing")
    .argument('[campaign]', 'the campaign file', 'campaign.yaml');
  return withChangeFlags(withEditingOptions(command)).action(
    async (path: string, flags: EditingOptions & ChangeFlags) => {
      const { acceptChanges, asSource } = flags;
      const { applyEdit } = await import('./apply-edit.js');
      await applyEdit(path, flags, { isWhole: true, isThorough: true, acceptChanges, asSource });
    },
  );
}
