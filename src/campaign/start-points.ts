import { quietly } from '../files/quietly.js';
import { settingsInUse } from '../sheets/settings-in-use.js';
import { DefinitionError, type Params } from '../space/definition.js';
import { fidelityName } from '../space/fidelity.js';
import { sameCodes } from '../space/point-table.js';
import { Space } from '../space/space.js';
import type { Ledger } from '../study/ledger.js';
import type { Study } from '../study/study.js';
import type { Trial } from '../study/trial.js';
import { isReal } from '../study/is-real.js';
import { atStart } from './check-campaign.js';
import type { Campaign } from './contents.js';

/**
 * Enqueues the `start` points that have not had their turn, until the queue holds `room` points. The study itself
 * shows which have, so there is no marker that a crash could lose, and a point added to the file later is picked up.
 * One listed twice is evaluated twice.
 *
 * The commands give the budget that is left as the room: a baseline that gets its turn back then never waits behind
 * points for which there was none.
 */
export function enqueueStart(study: Study, campaign: Campaign, room = Infinity): void {
  if (campaign.start.length === 0) return;
  const { space } = study;
  const start = campaign.start.map((point) => space.params(space.read(point)));
  const names = Object.keys(start[0]);
  const keyOf = (params: Params): string => JSON.stringify(names.map((name) => params[name]));
  const turns = new Map(start.map((point) => [keyOf(point), 0]));
  const count = (key: string): void => void (turns.has(key) && turns.set(key, turns.get(key)! + 1));
  const { queue } = study;
  for (const params of queue) count(keyOf(params));
  for (const trial of study.trials) {
    const params = trial.suggested ?? trial.params;
    const key = keyOf(params);
    if (!turns.has(key)) continue;
    // The ranges or the candidates may have been narrowed since, and then there can be no second turn.
    if (usedItsTurn(trial, key === keyOf(start[0])) || space.whyNotOffered(space.read(params))) count(key);
  }
  let free = room - queue.length;
  try {
    start.forEach((point, index) => {
      const had = turns.get(keyOf(point))!;
      if (had > 0) turns.set(keyOf(point), had - 1);
      else if (free-- > 0) atStart(index, () => study.enqueue(point));
    });
  } catch (error) {
    throw campaign.locate(error);
  }
}

/** Refuses an edit that would leave a start point without a trial, and without a place in the space of this ledger. */
export function checkStartPoints({ start }: Campaign, ledger: Ledger): void {
  const { space, records } = ledger;
  start.forEach((point, index) => {
    const codes = atStart(index, () => space.read(point));
    const why = space.whyNotOffered(codes);
    if (why && !records.some((record) => sameCodes(ledger.suggestedCodes(record), codes)))
      throw new DefinitionError(['start', index], `${why}. Change the point, or the space.`);
  });
}

/**
 * An imported result stands for its start point, and a source's or an imported failure does not. Retracting a start point's trial
 * drops the point, unless that takes back a failure or would leave the campaign without its baseline.
 */
function usedItsTurn({ origin, state, reason, source }: Trial, isBaseline: boolean): boolean {
  if (source !== undefined) return false;
  if (origin === 'added') return state === 'complete';
  return state !== 'retracted' || (!isBaseline && reason === undefined);
}

/**
 * The trial of the first `start` point. The campaign's own evaluation of it comes before an imported result, even
 * while it is pending, and a failure comes last. A result of a source, or at a coarse level, is no baseline.
 */
export function baselineOf(
  { start: [baseline], definition }: Campaign,
  trials: readonly Trial[],
): Trial | undefined {
  if (!baseline) return undefined;
  const space = new Space(definition.space);
  // It may be at a level that has been dropped since.
  const settings = quietly(() => settingsInUse(space, space.read(baseline))) ?? baseline;
  const names = Object.keys(settings).filter((name) => name !== fidelityName(definition.space));
  const isBaseline = (params?: Params): boolean => names.every((name) => params?.[name] === baseline[name]);
  const runs = trials.filter(
    (trial) =>
      trial.state !== 'retracted' &&
      isReal(trial) &&
      (isBaseline(trial.params) || isBaseline(trial.suggested)),
  );
  const complete = runs.filter(({ state }) => state === 'complete');
  const own =
    complete.find(({ origin }) => origin === 'asked') ?? runs.find(({ state }) => state === 'pending');
  return own ?? complete.at(0) ?? runs.at(0);
}
