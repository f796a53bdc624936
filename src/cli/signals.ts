import { constants } from 'node:os';

/** The handlers stay to the end, so that a second Ctrl-C cannot cut short the second that simulators get to end. */
export function listenForSignals(note: (message: string) => void): {
  signal: AbortSignal;
  stopSignal: AbortSignal;
} {
  const [now, gently] = [new AbortController(), new AbortController()];
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      process.exitCode = 128 + constants.signals[name];
      now.abort();
    });
  }
  if (process.platform !== 'win32') {
    process.on('SIGUSR2', () => {
      note('Stopping once the running evaluations have finished.');
      gently.abort();
    });
  }
  return { signal: now.signal, stopSignal: gently.signal };
}
