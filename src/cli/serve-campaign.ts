import { once } from 'node:events';
import type { Campaign } from '../campaign/contents.js';
import { codeOf } from '../files/error-code.js';
import type { DurableStudy } from '../store/open-study.js';
import type { StudyAccess } from '../workbench/access.js';
import { RunningStudy } from '../workbench/running-study.js';
import { startWorkbench, type Workbench } from '../workbench/server.js';
import { SharedStudy } from '../workbench/shared-study.js';
import { tokenFor } from '../workbench/token.js';
import { printEdit, printJson, printWarnings, readCampaign } from './editing.js';
import { DEFAULT_PORT, type ServeFlags } from './serve-options.js';
import { summarize } from './summary.js';

/** How long a change waits for another command, before the client is told to try again. Most give up after 30 s. */
const WAIT_MS = 20_000;

const OPENED_UP =
  'Other machines can reach this server. Whoever has the token can read the campaign and the files of its trials, change ' +
  'results and spend the budget. The traffic, token included, is not encrypted: on a network that you do not trust, ' +
  'leave out --host and use an SSH tunnel or an HTTPS proxy.';

const warn = (message: string): void => printWarnings([message]);

/** Starts a workbench, and says where it is. */
async function announce(campaign: Campaign, access: StudyAccess, flags: ServeFlags): Promise<Workbench> {
  const { token, place } = tokenFor(campaign.stateFolder, flags.newToken ?? false, warn);
  const options = {
    token,
    summarize,
    host: flags.host,
    names: flags.allowHost ?? [],
    onFault: console.error,
  };
  const workbench = await startWorkbench(access, { ...options, port: flags.port ?? DEFAULT_PORT }).catch(
    (error) => {
      if (flags.port !== undefined || codeOf(error.cause) !== 'EADDRINUSE') throw error;
      return startWorkbench(access, { ...options, port: 0 });
    },
  );
  const { url, outerUrls, isOpen } = workbench;
  // What is not a terminal may be a log.
  const { isTTY } = process.stdout;
  const linkTo = (address: string): string => `${address}?token=${isTTY ? token : 'TOKEN'}`;
  if (flags.json) printJson({ url, token });
  else {
    console.log(`The workbench is at ${linkTo(url)}`);
    for (const outer of outerUrls) console.log(`From another machine: ${linkTo(outer)}`);
    if (!isTTY) console.log(place ? `The token is in ${place}` : 'With --json, the token is printed.');
  }
  if (isOpen) warn(OPENED_UP);
  return workbench;
}

/** The work of `dowser serve`. */
export async function serveCampaign(path: string, flags: ServeFlags): Promise<void> {
  const campaign = await readCampaign(path);
  const access = await SharedStudy.open(campaign, WAIT_MS, printEdit);
  const listening = new AbortController();
  try {
    printWarnings((await access.read()).study.warnings.map(({ message }) => message));
    const signals = ['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal: listening.signal }));
    const stopped = Promise.race(signals).catch(() => {});
    const workbench = await announce(campaign, access, flags);
    if (!flags.json) console.log('Ctrl-C stops it.');
    await stopped;
    await workbench.close();
  } finally {
    listening.abort();
    await access.close();
  }
}

/** The workbench of a run. */
export type ServedRun = Pick<RunningStudy, 'around' | 'close'>;

/** Serves the study that `dowser run` has open, until it is closed. */
export async function serveRun(
  campaign: Campaign,
  study: DurableStudy,
  flags: ServeFlags,
  onWarning: (message: string) => void,
): Promise<ServedRun> {
  const access = new RunningStudy(campaign, study, onWarning);
  const workbench = await announce(campaign, access, flags);
  // A simulator may write its environment into a log.
  delete process.env.DOWSER_TOKEN;
  return {
    around: (evaluate) => access.around(evaluate),
    async close() {
      await access.close();
      await workbench.close();
    },
  };
}
