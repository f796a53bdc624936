import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { DowserError, messageOf } from '../core/errors.js';
import { addCommand } from './add.js';
import { amendCommand } from './amend.js';
import { applyCommand } from './apply.js';
import { askCommand } from './ask.js';
import { exportCommand } from './export.js';
import { failCommand } from './fail.js';
import { importCommand } from './import.js';
import { initCommand } from './init.js';
import { reportCommand } from './report.js';
import { retractCommand } from './retract.js';
import { runCommand } from './run.js';
import { serveCommand } from './serve.js';
import { statusCommand } from './status.js';
import { tellCommand } from './tell.js';
import { plainConsole, spellOutControls } from './terminal.js';
import { tryCommand } from './try.js';
import { workerCommand } from './worker.js';

/** Runs one command line, and leaves its outcome in `process.exitCode`. It never ends the process itself. */
export async function runProgram(args: readonly string[]): Promise<void> {
  globalThis.console = plainConsole();
  const commands = [
    initCommand(),
    tryCommand(),
    runCommand(),
    applyCommand(),
    statusCommand(),
    reportCommand(),
    serveCommand(),
    askCommand(),
    importCommand(),
    exportCommand(),
    tellCommand(),
    failCommand(),
    addCommand(),
    amendCommand(),
    retractCommand(),
    workerCommand(),
  ];

  const program = new Command('dowser')
    .description('Finds a better design in fewer evaluations, and never loses a result.')
    .version(version);
  for (const command of commands) program.addCommand(command);
  for (const command of [program, ...commands]) {
    command.exitOverride().configureOutput({ outputError: (text, write) => write(spellOutControls(text)) });
  }

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (error instanceof CommanderError) process.exitCode = error.exitCode;
    else
      reportError(
        error,
        commands.some((command) => command.opts().json),
      );
  }
}

function reportError(error: unknown, asJson: boolean): void {
  process.exitCode = 1;
  const ours = error instanceof DowserError;
  // Anything that is neither ours nor the operating system's is a bug, and its stack will help to find it.
  console.error(ours || (error instanceof Error && 'syscall' in error) ? error.message : error);
  if (asJson)
    console.log(
      JSON.stringify({ error: { code: ours ? error.code : 'UNEXPECTED', message: messageOf(error) } }),
    );
}
