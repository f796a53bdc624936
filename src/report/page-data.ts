import { own } from '../core/own.js';
import { thin } from '../math/samples.js';
import { levelsOf } from '../sheets/columns.js';
import { targetOf } from '../study/goals.js';
import { packModels } from '../study/insight/packed-models.js';
import type { Trial } from '../study/trial.js';
import { resultOf, type Facts } from './facts.js';
import { seriesViews } from './fit.js';
import type { ModelViews } from './model-views.js';
import { MARKS, type MetricColumn, type PageData, type ParameterColumn } from './page/data.js';
import { digitsFor, round, shorten } from './page/format.js';
import { breaks } from './page/limits.js';

/** Up to this many settings keep every digit. Beyond, they keep five, and from `many` on four. */
const SETTINGS = { exact: 10_000, many: 400_000 };
/** The digits of a metric, where the settings are rounded. */
const METRIC_DIGITS = 6;
/** Where the others are rounded, so many designs of the front still keep every digit. */
const EXACT_FRONT = 100;
/** The characters that all failure reasons and notes may take together. */
const REMARK_BUDGET = 500_000;
/** No further model is packed once their sites have this many coordinates, which take 11 bytes each. */
const MOST_COORDINATES = 100_000;

/** How the numbers of the trials are cut to keep the page small. */
interface Rounding {
  readonly digits: number;
  /** The trials that a reader may want to copy, or to start from. */
  readonly exact: ReadonlySet<Trial | undefined>;
}

function parameterColumns(facts: Facts, rounding?: Rounding): ParameterColumn[] {
  const { space, trials } = facts;
  return space.parameters.map((parameter) => {
    const { name, definition, listed, low, high } = parameter;
    const digits = rounding && digitsFor({ low, high }, rounding.digits);
    // Trials may hold levels that have since been dropped.
    const levels = listed && [...new Set([...listed, ...trials.map(({ params }) => params[name])])];
    const positions = new Map(levels?.map((value, position) => [value, position]));
    const steps = levelsOf(definition)?.toSorted((a, b) => a - b);
    return {
      ...facts.describe(parameter),
      name,
      key: `setting ${name}`,
      levels,
      isOrdered: definition.type === 'ordinal' || definition.type === 'fidelity' || undefined,
      steps,
      isConditional: definition.when !== undefined || undefined,
      range: [low, high],
      log: 'log' in definition && definition.log === true,
      integer: definition.type === 'int',
      values: trials.map((trial) => {
        if (facts.isOff(trial.params, parameter)) return null;
        if (listed) return positions.get(trial.params[name])!;
        const value = trial.params[name] as number;
        // A bound that is rounded may come to lie outside its own range.
        return !digits || rounding.exact.has(trial) || value === low || value === high
          ? value
          : round(value, digits);
      }),
    };
  });
}

function metricColumns({ metrics, trials, study, best, front }: Facts, rounding?: Rounding): MetricColumn[] {
  const exact = new Set([...(rounding?.exact ?? []), ...front]);
  return metrics.map((metric) => {
    const { name, target, goal } = metric;
    const leading = round(resultOf(best, metric) ?? NaN, METRIC_DIGITS);
    const errors = trials.map(({ standardErrors }) => own(standardErrors, name) ?? null);
    return {
      ...metric,
      name: target === undefined ? name : `distance of ${name} from ${target}`,
      key: `${target === undefined ? 'result' : 'distance'} ${name}`,
      target: target === undefined ? targetOf(study.definition, name) : undefined,
      values: trials.map((trial) => {
        const value = resultOf(trial, metric) ?? null;
        if (!value || !rounding || exact.has(trial)) return value;
        const near = round(value, METRIC_DIGITS);
        // Rounding must not let a trial draw level with the best, or cross a limit.
        return (goal && near === leading) || breaks(metric, near) !== breaks(metric, value) ? value : near;
      }),
      errors: errors.some(Boolean) ? errors.map((error) => error && round(error, 3)) : undefined,
    };
  });
}

/** The source or the coarse level of each trial that has one. A level may since have been dropped. */
function relationsOf(facts: Facts): Pick<PageData, 'related' | 'relations'> {
  const { fidelity } = facts.space;
  const titles = facts.trials.map(({ source, coarse, params }) => {
    if (source !== undefined) return facts.titleOf({ kind: 'source', name: source });
    if (!coarse) return undefined;
    const isOfLevel = fidelity && params[fidelity.name] !== fidelity.values[fidelity.real];
    return isOfLevel
      ? facts.titleOf({ kind: 'fidelity', name: String(params[fidelity.name]) })
      : 'A former coarse level';
  });
  const related = [...new Set(titles)].filter((title) => title !== undefined);
  const relations = titles.map((title) => (title === undefined ? null : related.indexOf(title)));
  return { related, relations: related.length > 0 ? relations : undefined };
}

/** Whether this campaign asked for a trial, and paid for it. */
const isAsked = ({ origin, source }: Trial): boolean => origin === 'asked' && source === undefined;

function remarkOn({ reason, notes, lacks, formerParams = {} }: Trial): string {
  const former = Object.entries(formerParams).map(([name, value]) => `${name} was ${value}`);
  return [reason, notes, lacks && `No value of ${lacks.join(', ')}`, ...former].filter(Boolean).join(' · ');
}

function remarksOf(trials: readonly Trial[]): Pick<PageData, 'remarks' | 'texts'> {
  const all = trials.map(remarkOn);
  const distinct = [...new Set(['', ...all])];
  const longest = Math.max(40, Math.min(1000, Math.floor(REMARK_BUDGET / distinct.length)));
  const positions = new Map(distinct.map((text, position) => [text, position]));
  return {
    remarks: all.map((text) => positions.get(text)!),
    texts: distinct.map((text) => shorten(text, longest)),
  };
}

/** All that the page's script needs to draw the charts. */
export function pageData(facts: Facts, { views, metrics }: ModelViews): PageData {
  const { trials, space, study, best, anchor, baseline, front, revisions } = facts;
  const settings = trials.length * space.parameters.length;
  const exact = new Set([anchor, baseline?.trial, ...thin(front, EXACT_FRONT)]);
  const rounding =
    settings > SETTINGS.exact ? { digits: settings > SETTINGS.many ? 4 : 5, exact } : undefined;
  const epoch = trials.find(({ askedAt }) => askedAt !== undefined)?.askedAt ?? 0;
  // A trial measured elsewhere has only the time at which it was entered.
  const starts = trials.map((trial) => (isAsked(trial) ? trial.askedAt : undefined));
  const isImported = trials.map(({ origin }) => Number(origin === 'added'));
  return {
    marks: trials.map((trial) => MARKS.indexOf(facts.markOf(trial))),
    imported: isImported.includes(1) ? isImported : undefined,
    ...relationsOf(facts),
    costs:
      space.fidelity &&
      trials.map((trial) => (isAsked(trial) && trial.state !== 'retracted' ? trial.cost! : 0)),
    revisions: revisions.map((revision) => revision.trials),
    epoch,
    started: starts.map((start) => (start === undefined ? null : start - epoch)),
    durations: trials.map(({ id, finishedAt }) =>
      starts[id] === undefined || finishedAt === undefined ? null : finishedAt - starts[id],
    ),
    ...remarksOf(trials),
    digits: rounding?.digits,
    parameters: parameterColumns(facts, rounding),
    metrics: metricColumns(facts, rounding),
    best: best?.id,
    anchor: anchor?.id,
    baseline: baseline?.trial.id,
    front: front.map(({ id }) => id),
    ranking:
      views[0]?.importance.map(({ parameter }) => parameter) ??
      space.varying.map((parameter) => space.parameters.indexOf(parameter)),
    series: seriesViews(facts),
    models: views,
    packed:
      metrics.length > 0 ? packModels(facts.insight, study.definition, metrics, MOST_COORDINATES) : undefined,
  };
}
