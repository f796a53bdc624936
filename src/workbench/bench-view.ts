// A campaign as the workbench's page shows it.
import { own } from '../core/own.js';
import { columnsOf, isRequired } from '../sheets/columns.js';
import { reportedBy } from '../sheets/reported.js';
import type { Params } from '../space/definition.js';
import { breaches } from '../study/breaches.js';
import type { StudyView } from '../study/study-view.js';
import type { Trial } from '../study/trial.js';
import type { Reading } from './access.js';
import type { Overview } from './api.js';
import type { Bench, BenchResult, BenchTrial, Design } from './page/bench.js';
import { abridged, type Fields, type FieldValue } from './page/fields.js';
import { switchedOff } from './page/switched-off.js';

/** So many of the trials that have ended are sent unasked, which keeps a refresh small however long the campaign. */
const LATEST_TRIALS = 200;
/** A longer drop-down list is of no use to a person. */
const MOST_CANDIDATES = 400;

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** What a person can change in a trial. */
export function fieldsOf(study: StudyView, trial: Trial): Fields {
  const prefixed = (kind: string, entries: [string, FieldValue][]): [string, FieldValue][] =>
    entries.map(([name, value]) => [`${kind}:${name}`, value]);
  const results = Object.entries(reportedBy(study, trial)).map(([name, value]): [string, FieldValue] => [
    name,
    typeof value === 'number' ? finite(value) : abridged(value.map(finite)),
  ]);
  const entries: [string, FieldValue][] = [
    ...prefixed('setting', Object.entries(trial.params)),
    ...prefixed('result', results),
    ...prefixed('error', Object.entries(trial.standardErrors ?? {})),
    ['failure', trial.reason ?? null],
    ['withdrawn', trial.state === 'retracted' || null],
    ['notes', trial.notes || null],
  ];
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

function resultsOf(study: StudyView, trials: readonly Trial[]): BenchResult[] {
  const { definition, goals } = study;
  const results = columnsOf({ definition, trials: [...trials] }).flatMap((column): BenchResult[] => {
    const { kind, name, unit } = column;
    if (kind !== 'metric' && kind !== 'series' && kind !== 'derived') return [];
    const result = {
      name,
      kind,
      unit,
      label: own(definition.labels, name) ?? name,
      required: isRequired(column),
    };
    const length = goals.derivation.inputs.find((input) => input.name === name)?.length;
    return [
      {
        ...result,
        length,
        objective: own(definition.objectives, name),
        limits: own(definition.constraints, name),
      },
    ];
  });
  return results.sort((a, b) => Number(b.required) - Number(a.required));
}

/** The page's view, with the trials of these `ids` among the rest. */
export function benchOf({ campaign, study }: Reading, overview: Overview, ids: readonly number[]): Bench {
  const { definition, best, trials: all } = study;
  const { space, candidates } = definition;
  const front = new Set(study.goals.objectives.length > 1 ? study.front.map(({ id }) => id) : []);
  const starts = new Map(overview.running.map(({ id, startedAt }) => [id, startedAt]));
  const sought = new Set([...ids, best?.id]);
  const latest = all.filter(({ state }) => state !== 'pending').at(-LATEST_TRIALS)?.id ?? 0;
  const trials = all.filter(({ id, state }) => state === 'pending' || id >= latest || sought.has(id));

  const design = (params: Params): Design => ({
    params,
    off: switchedOff(space, params),
    labels: campaign.labels?.of(params).map(([, cell]) => cell) ?? [],
  });
  const describe = (trial: Trial): BenchTrial => {
    const { id, state, suggested, feasible, source, coarse, lacks } = trial;
    const derived = study.goals.derived.map((name) => [name, finite(own(trial.metrics, name) ?? NaN)]);
    return {
      ...{ id, state, suggested, feasible, source, coarse, lacks },
      ...design(trial.params),
      fields: fieldsOf(study, trial),
      derived: Object.fromEntries(derived),
      breaches: breaches(trial, definition).map(({ name }) => name),
      startedAt: starts.get(id),
      isOnFront: front.has(id),
    };
  };
  const whole = (candidate: object): Params =>
    study.insight.space.params(study.insight.space.read(candidate));
  return {
    identity: overview.identity,
    now: overview.now,
    title: overview.title,
    status: study.status,
    stopReason: study.stopReason,
    budget: definition.budget,
    spent: study.spent,
    counts: study.counts,
    space,
    results: resultsOf(study, trials),
    objectives: study.goals.objectives,
    labelTitles: campaign.labels?.titles ?? [],
    candidates:
      candidates && candidates.length <= MOST_CANDIDATES ? candidates.map(whole).map(design) : undefined,
    queue: study.queue.map(design),
    trials: trials.map(describe),
    best: best?.id,
    isRunning: overview.isRun,
  };
}
