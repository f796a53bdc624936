import type { Model } from '../study/insight/metric-model.js';
import type { Importance } from '../study/insight/importance.js';
import { barredStretches, type Binding, bindingLimits } from './binding.js';
import { type Facts, resultOf } from './facts.js';
import { modelCheck } from './model-check.js';
import type { Band, ModelView, Share, Slice } from './page/data.js';
import { digitsFor, formatNumber, round } from './page/format.js';
import { breaks } from './page/limits.js';
import { type SlicePath, slicePaths } from './slice-paths.js';

/** Each model costs up to a second or two, so only this many metrics get one: the objectives, then the limits that matter. */
const MOST_MODELS = 6;
const MOST_SLICES = 60;
/** Of the span of a chart's values, so many digits are kept: more than can be seen. */
const DRAWN_DIGITS = 4;

function rounded(bands: readonly Band[], roundAt?: (at: number) => number): Band[] {
  const means = bands.map(([, mean]) => mean);
  const digits = digitsFor({ low: Math.min(...means), high: Math.max(...means) }, DRAWN_DIGITS);
  const near = (value: number): number => round(value, digits);
  return bands.map(([at, mean, low, high]) => [(roundAt ?? near)(at), near(mean), near(low), near(high)]);
}

function sliceOf(facts: Facts, model: Model, position: number, path: SlicePath): Slice {
  const { points, through, candidates, ...rest } = path;
  const parameter = facts.space.parameters[position];
  const roundAt = (at: number): number => round(at, digitsFor(parameter, DRAWN_DIGITS + 1));
  const bands = points.map(({ at, x }): Band => {
    const { mean, interval } = model.estimate(x);
    return [at, mean, ...interval];
  });
  return {
    ...rest,
    parameter: position,
    through: roundAt(through),
    candidates: candidates?.map(roundAt),
    // A formula may have no value along part of the slice.
    bands: rounded(
      bands.filter((band) => band.every(Number.isFinite)),
      roundAt,
    ),
    barred: barredStretches(facts, parameter, path),
  };
}

function doubtAbout(importance: readonly Importance[]): string | undefined {
  const doubtful = importance.filter(({ reliable }) => reliable === false).length;
  if (doubtful === 0) return undefined;
  const which = doubtful === importance.length ? 'any' : formatNumber(doubtful);
  return `The trials cannot support ${which} of these shares. Those marked "?" may be far off, and in another order. More trials, spread over the space, may settle them.`;
}

/** What the models say, and which limits bind. */
export interface ModelViews {
  /** Those of the objectives first. */
  readonly views: ModelView[];
  /** The limits that hold the best design back. */
  readonly bindings: Binding[];
  /** Every metric that has a model, in the order of the views. */
  readonly metrics: string[];
}

/** What the models of the objectives and the constrained metrics say. */
export function modelViews(facts: Facts): ModelViews {
  const { insight, space, informative, constrained, objectives } = facts;
  const pathAlong = slicePaths(facts);
  const bindings = bindingLimits(facts, pathAlong);
  const broken = constrained.filter((metric) =>
    informative.some((trial) => breaks(metric, resultOf(trial, metric))),
  );
  const [sought, active] = [objectives, [...bindings.map(({ metric }) => metric), ...broken]].map((some) =>
    some.map(({ name }) => name),
  );
  const metrics = [...new Set([...sought, ...active, ...facts.modelled])].filter((name) =>
    facts.modelled.includes(name),
  );
  const shown = metrics.slice(0, MOST_MODELS);
  const columnOf = (name: string): number =>
    facts.metrics.findIndex((metric) => metric.name === name && metric.target === undefined);
  const positions = new Map(space.parameters.map(({ name }, position) => [name, position]));
  const importances = new Map(shown.map((name) => [name, insight.importance(name)]));

  /** A parameter that does nothing for an objective may be what keeps a limit, so its greatest share in one counts too. */
  const sharesOf = (name: string): Share[] => {
    const limits = shown.filter((other) => sought.includes(name) && other !== name && active.includes(other));
    const shares = importances
      .get(name)!
      .map(({ parameter, share, mainEffect, totalEffect, reliable = true }) => {
        const inLimits = limits.map((other) => {
          const found = importances.get(other)!.find((one) => one.parameter === parameter)!;
          return {
            metric: columnOf(other),
            share: round(found.share, DRAWN_DIGITS),
            reliable: found.reliable ?? true,
          };
        });
        return {
          parameter: positions.get(parameter)!,
          share: round(share, DRAWN_DIGITS),
          alone: totalEffect > 0 ? round((share * mainEffect) / totalEffect, DRAWN_DIGITS) : 0,
          reliable,
          limit: inLimits.sort((a, b) => b.share - a.share).at(0),
        };
      });
    const weight = ({ share, limit }: Share): number => Math.max(share, limit?.share ?? 0);
    return shares.sort((a, b) => weight(b) - weight(a));
  };

  const views = shown.map((name): ModelView => {
    const model = insight.model(name);
    const importance = sharesOf(name);
    const { checks, ...verdict } = modelCheck(facts, name);
    return {
      metric: columnOf(name),
      importance,
      doubt: doubtAbout(importances.get(name)!),
      slices: importance.slice(0, MOST_SLICES).flatMap(({ parameter }) => {
        const path = pathAlong(space.parameters[parameter].name);
        return path ? sliceOf(facts, model, parameter, path) : [];
      }),
      leftOut: rounded(
        checks.map(({ measured, predicted }) => [measured, predicted.mean, ...predicted.interval]),
      ),
      ...verdict,
    };
  });
  return { views, bindings, metrics };
}
