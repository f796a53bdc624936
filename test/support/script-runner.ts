import { type ChildProcess, fork } from 'node:child_process';

/** Runs scripts in turn in one process, and starts another if a script has ended it or is still at work. */
export class ScriptRunner {
  private child?: ChildProcess;
  private isBusy = false;

  /** Gives what the script wrote to standard error, and a remark if it ended the process. */
  run(file: string): Promise<string> {
    if (this.isBusy) this.close();
    this.isBusy = true;
    const child = (this.child ??= fork(new URL('scripts-in-turn.mjs', import.meta.url), {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    }));
    return new Promise((resolve) => {
      let errors = '';
      const ended = (code) => resolve(`${errors}The process ended with code ${code}.`);
      const read = (text) => {
        errors += text;
        if (!errors.endsWith('\0')) return;
        child.off('close', ended).stderr.off('data', read);
        this.isBusy = false;
        resolve(errors.slice(0, -1));
      };
      child.on('close', ended).stderr.on('data', read);
      child.send(file);
    });
  }

  close(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }
}
