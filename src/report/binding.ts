// Where along the slices the limits are predicted to break, and which of them hold the best design back.
import { outputValue } from '../algorithms/structure.js';
import { GridScale } from '../space/scale.js';
import type { Parameter } from '../space/parameter.js';
import type { Facts, Metric } from './facts.js';
import type { Stretch } from './page/data.js';
import { excessOf } from './page/limits.js';
import type { SlicePath } from './slice-paths.js';

/** A gain of less than this share of the objective's span over the slices may be a ripple of the model. */
const NOTABLE_GAIN = 0.01;

/** A limit that keeps the best design from a better result. */
export interface Binding {
  /** The constrained metric. */
  readonly metric: Metric;
  /** Those along which that result lies. */
  readonly parameters: Parameter[];
}

/** For each constrained metric that has a model, how far beyond its limits it is predicted at each point. */
function excessesAlong(facts: Facts, { points }: SlicePath): [Metric, number[]][] {
  const { constrained, modelled, insight } = facts;
  return constrained
    .filter(({ name }) => modelled.includes(name))
    .map((metric) => [metric, points.map(({ x }) => excessOf(metric, insight.model(metric.name).mean(x)))]);
}

/** The stretches of a slice in which a limit is predicted to break. */
export function barredStretches(facts: Facts, parameter: Parameter, path: SlicePath): Stretch[] {
  const ats = path.points.map(({ at }) => at);
  return excessesAlong(facts, path).flatMap(([metric, excesses]) => {
    const edge = (inner: number, outer: number): number | null => {
      if (ats[outer] === undefined) return null;
      const crossing = excesses[inner] / (excesses[inner] - excesses[outer]);
      const share = parameter.scale instanceof GridScale || Number.isNaN(crossing) ? 0.5 : crossing;
      return ats[inner] + share * (ats[outer] - ats[inner]);
    };
    const stretches: Stretch[] = [];
    let from: number | null = null;
    excesses.forEach((excess, i) => {
      if (!(excess > 0)) return;
      if (!(excesses[i - 1] > 0)) from = edge(i, i - 1);
      if (!(excesses[i + 1] > 0)) stretches.push([from, edge(i, i + 1), facts.metrics.indexOf(metric)]);
    });
    return stretches;
  });
}

/**
 * A limit binds where a slice through the best design promises more of the first objective beyond it than anywhere
 * within the limits. Of several there, those count that are broken at the nearest such point.
 */
export function bindingLimits(facts: Facts, pathAlong: (name: string) => SlicePath | undefined): Binding[] {
  const { best, space, insight, study, constrained, modelled } = facts;
  const [output] = study.goals.outputs;
  if (!best || constrained.length === 0 || !modelled.includes(output.name)) return [];
  const slices = space.varying.flatMap((parameter) => {
    const path = pathAlong(parameter.name);
    if (!path || path.isAside) return [];
    const costs = path.points.map(({ x }) => outputValue(output, insight.model(output.name).mean(x)));
    return [{ parameter, path, costs }];
  });
  const all = slices.flatMap(({ costs }) => costs.filter(Number.isFinite));
  const notable = NOTABLE_GAIN * (Math.max(...all) - Math.min(...all));
  const found = new Map<Metric, Parameter[]>();
  for (const { parameter, path, costs } of slices) {
    const excesses = excessesAlong(facts, path);
    const brokenAt = (i: number): Metric[] => excesses.flatMap(([metric, at]) => (at[i] > 0 ? metric : []));
    const centre = path.points.findIndex(({ at }) => at === path.through);
    const allowed = Math.min(...costs.filter((_, i) => i === centre || brokenAt(i).length === 0));
    const [nearest] = [...costs.keys()]
      .filter((i) => costs[i] < allowed - notable)
      .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre));
    for (const metric of brokenAt(nearest)) found.set(metric, [...(found.get(metric) ?? []), parameter]);
  }
  return [...found].map(([metric, parameters]) => ({ metric, parameters }));
}
