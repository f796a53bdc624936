// What an edit of a simulator is, and what it does to the trials, in lines for a person.
import { show } from '../core/errors.js';
import { isFormula, type MetricSource } from '../simulator/options.js';
import { showPath } from '../space/definition.js';
import { countOf, listOf } from '../study/change-lines.js';
import { isSame } from '../study/differences.js';
import type { Trial } from '../study/trial.js';
import type { Correction, Fate } from './corrections.js';
import type { MetricChanges } from './metric-changes.js';
import { listTrials, showSetting } from './phrases.js';
import type { ProgramChanges } from './program-changes.js';

const DONE = {
  read: ['Read', 'again from the folders of'],
  'worked out': ['Worked out', 'again for'],
  recalled: ['Took', 'from the earlier values of'],
  removed: ['Removed', 'from'],
} as const;

/** What has become of one file and of several, and how the earlier results were made. */
const FILE_EVENTS = {
  changed: { one: 'has changed', several: 'have changed', made: ['with the old text', 'with the old texts'] },
  added: { one: 'is new', several: 'are new', made: ['without it', 'without them'] },
  removed: { one: 'is gone', several: 'are gone', made: ['with it', 'with them'] },
} as const;

function fileEvents(files: ProgramChanges['files']): { what: string; made: string }[] {
  return Object.entries(FILE_EVENTS).flatMap(([event, { one, several, made }]) => {
    const names = files.flatMap((file) => (file.event === event ? file.name : []));
    if (names.length === 0) return [];
    return {
      what: `${listOf(names)} ${names.length > 1 ? several : one}`,
      made: made[Number(names.length > 1)],
    };
  });
}

/** Says that these `results` were made with other files. */
export function fileWarnings({ files }: ProgramChanges, results: string): string[] {
  return fileEvents(files).map(({ what, made }) => `${what}, and ${results} were made ${made}.`);
}

/** A formula; or the keys of a metric that the `other` does not have alike. */
function describe(source: MetricSource, other: object = {}): string {
  if (isFormula(source)) return source.formula;
  const keys = Object.entries(source).filter(([key, value]) => !isSame(value, Reflect.get(other, key)));
  const lacks = Object.keys(other).flatMap((key) => (key in source ? [] : `no ${key}`));
  const said = keys.length > 0 ? keys.map(([key, value]) => `${key}: ${show(value)}`) : lacks;
  return `read with ${said.join(', ')}`;
}

/** A line for each metric that is new, corrected or dropped. */
export function metricLines({ now, former, added, corrected, removed }: MetricChanges): string[] {
  return [
    ...added
      .filter((name) => !corrected.includes(name))
      .map((name) => `Metric ${name} is new: ${describe(now[name])}.`),
    ...corrected.map(
      (name) =>
        `Metric ${name} is now ${describe(now[name], former[name])} (was ${describe(former[name], now[name])}).`,
    ),
    ...removed.map((name) => `Metric ${name} is dropped from the simulator.`),
  ];
}

/** A line for each option that differs, and for the files that fared alike. */
export function programLines({ options, files }: ProgramChanges): string[] {
  return [
    ...options.map(
      ({ path, before, after }) =>
        `${showPath(path)} is now ${showSetting(after)} (was ${showSetting(before)}).`,
    ),
    ...fileEvents(files).map(({ what }) => `${what}.`),
  ];
}

/** A line for each thing that was done to the trials that have a result. Metrics that fared alike share it. */
export function correctionLines(corrections: readonly Correction[]): string[] {
  const groups = new Map<string, { name: string; fate: Fate; trials: Trial[] }>();
  for (const { trial, fates, reason } of corrections) {
    if (trial.state !== 'complete' && reason !== null) continue;
    for (const [name, fate] of fates) {
      const key = JSON.stringify([name, fate.kind, 'why' in fate && fate.why]);
      if (!groups.has(key)) groups.set(key, { name, fate, trials: [] });
      groups.get(key)!.trials.push(trial);
    }
  }
  const lines = new Map<string, { names: string[]; say: (names: string) => string }>();
  for (const { name, fate, trials } of groups.values()) {
    const say = (names: string): string => sentence(fate, names, trials);
    if (!lines.has(say(''))) lines.set(say(''), { names: [], say });
    lines.get(say(''))!.names.push(name);
  }
  const mended = corrections.filter(({ reason }) => reason === null).map(({ trial }) => trial);
  return [
    ...[...lines.values()].map(({ names, say }) => say(listOf(names))),
    ...(mended.length > 0
      ? [`No longer failed, since their output now gives a result: ${listTrials(mended)}.`]
      : []),
  ];
}

function sentence(fate: Fate, names: string, trials: readonly Trial[]): string {
  const count = countOf(trials.length, 'trial');
  if (fate.kind !== 'lacking') return `${DONE[fate.kind][0]} ${names} ${DONE[fate.kind][1]} ${count}.`;
  const example =
    fate.error === undefined ? '' : ` In trial ${trials[0].id}: ${fate.error.replace(/(?<![.?])$/, '.')}`;
  return `${count} ${trials.length > 1 ? 'have' : 'has'} no ${names}, since ${fate.why}: ${listTrials(trials)}.${example}`;
}
