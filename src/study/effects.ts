// What follows from a change for the trials, in lines for a person.
import { countOf, listOf } from './change-lines.js';
import { isSame } from './differences.js';
import type { Ledger } from './ledger.js';
import type { TrialRecord } from './trial-record.js';

/** Enough to tell results apart, and few enough to read. */
const SHOWN_DIGITS = 6;

/** A count of trials with its verb, whose forms are for one and for several. */
function trialsThat(count: number, one: string, several: string): string {
  return `${countOf(count, 'trial')} ${count === 1 ? one : several}`;
}

function showResult({ goals }: Ledger, { metrics }: TrialRecord): string {
  const [name] = goals.objectives;
  return `${name} ${Number(metrics![name].toPrecision(SHOWN_DIGITS))}`;
}

function bestLine(before: Ledger, after: Ledger): string | undefined {
  const [old, now] = [before.standings.best, after.standings.best];
  const was = old && `trial ${old.id}, with ${showResult(before, old)}`;
  if (!now) return was && `No trial can be the best now (was ${was}).`;
  const result = showResult(after, now);
  if (old?.id !== now.id)
    return `The best is now trial ${now.id}, with ${result} (${was ? `was ${was}` : 'there was none'}).`;
  return `The best is still trial ${now.id}, ${result === showResult(before, old) ? '' : 'now '}with ${result}.`;
}

/** A result between the steps, or off the list of candidates, still counts. Whoever has just dropped it may not expect that. */
function offerLine(before: Ledger, after: Ledger): string | undefined {
  const { best } = after.standings;
  const old = best && before.records[best.id];
  if (!old || before.space.whyNotOffered(before.codes(old))) return undefined;
  const why = after.space.whyNotOffered(after.codes(best));
  return why && `It could not be suggested now, since ${why}. Retract it if it is not to count.`;
}

function frontLine(before: Ledger, after: Ledger): string | undefined {
  if (after.goals.objectives.length === 1) return undefined;
  const [old, now] = [before, after].map(({ standings }) => standings.front.map(({ id }) => id));
  const hadFront = before.goals.objectives.length > 1;
  if (hadFront ? isSame(old, now) : now.length === 0) return undefined;
  return `The front now has ${countOf(now.length, 'trial')}${hadFront ? ` (had ${old.length})` : ''}.`;
}

/** How many trials of this problem lack which metrics, if any do. */
export function lackingLine({ records }: Ledger): string | undefined {
  const lacking = records.filter(
    ({ state, lacks, source }) => state === 'complete' && lacks && source === undefined,
  );
  if (lacking.length === 0) return undefined;
  const names = listOf([...new Set(lacking.flatMap(({ lacks }) => lacks!))]);
  const until = lacking.length === 1 ? 'it is' : 'they are';
  return `${trialsThat(lacking.length, 'lacks', 'lack')} ${names}, and cannot be the best until ${until} amended.`;
}

/** What has become of the trials of `before` in `after`. */
export function effectLines(before: Ledger, after: Ledger): string[] {
  const isOutside = (ledger: Ledger, record: TrialRecord): boolean =>
    ledger.space.whyOutside(ledger.codes(record)) !== undefined;
  const count = { outside: 0, infeasible: 0, feasible: 0, failed: 0, whole: 0 };
  const stranded: number[] = [];
  for (const old of before.records) {
    const now = after.records[old.id];
    if (!now || now.state === 'retracted' || now.source !== undefined) continue;
    if (now.state === 'failed' && old.state !== 'failed') count.failed++;
    else if (now.state === 'complete' && old.state !== 'complete') count.whole++;
    else if (now.feasible) count.feasible += Number(!old.feasible);
    else if (isOutside(after, now)) {
      if (isOutside(before, old)) continue;
      if (now.state === 'pending') stranded.push(now.id);
      else count.outside++;
    } else if (old.feasible && now.state === 'complete' && !now.lacks) count.infeasible++;
  }
  const [lacked, lacks] = [before, after].map(lackingLine);
  const lines = [
    count.infeasible > 0 && `${trialsThat(count.infeasible, 'breaks', 'break')} a limit now.`,
    count.outside > 0 &&
      `${trialsThat(count.outside, 'lies', 'lie')} outside the space now, and can only inform the model.`,
    stranded.length > 0 &&
      `Still pending, but outside the space now: ${stranded.length > 1 ? 'trials' : 'trial'} ${listOf(stranded.map(String))}. Retract what is not to be evaluated.`,
    count.feasible > 0 && `${trialsThat(count.feasible, 'has', 'have')} become feasible.`,
    count.failed > 0 &&
      `${trialsThat(count.failed, 'fails', 'fail')} now, since a metric that is needed has no finite value.`,
    count.whole > 0 && `${trialsThat(count.whole, 'is', 'are')} complete now, having all that is needed.`,
    lacks !== lacked && lacks,
    bestLine(before, after),
    offerLine(before, after),
    frontLine(before, after),
  ];
  return lines.filter((line) => typeof line === 'string');
}
