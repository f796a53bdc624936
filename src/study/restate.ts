import type { Entry } from './entry.js';
import type { Restatement } from './restatement.js';
import { loadSeries } from './series.js';

function loaded<Saved, Value>(
  saved: Readonly<Record<string, Saved>>,
  load: (one: Saved) => Value,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(saved).map(([name, one]) => [name, load(one)]));
}

/** Gives the entry of a trial what a restatement says of it. A value that is replaced loses its standard error. */
export function restater(restatement: Restatement | undefined): (entry: Entry, id: number) => Entry {
  const byId = new Map(restatement?.trials.map((trial) => [trial.id, trial]));
  return (entry, id) => {
    const restated = byId.get(id);
    if (!restated) return entry;
    const { metrics = {}, series = {}, without = [], reason, retracted } = restated;
    const replaced = new Set([...Object.keys(metrics), ...Object.keys(series), ...without]);
    const laidOver = <Value>(
      old: Readonly<Record<string, Value>> = {},
      now: Record<string, Value> = {},
    ): Record<string, Value> | undefined => {
      const kept = Object.entries({ ...old, ...now }).filter(
        ([name]) => Object.hasOwn(now, name) || !replaced.has(name),
      );
      return kept.length > 0 ? Object.fromEntries(kept) : undefined;
    };
    const old = entry.finding;
    const finding = {
      ...old,
      metrics: laidOver(old.metrics, loaded(metrics, Number)) ?? (old.metrics && {}),
      series: laidOver(old.series, loaded(series, loadSeries)),
      standardErrors: laidOver(old.standardErrors),
      reason: reason === undefined ? old.reason : (reason ?? undefined),
    };
    if (finding.series) finding.metrics ??= {};
    return { ...entry, finding, isRetracted: entry.isRetracted || retracted === true };
  };
}
