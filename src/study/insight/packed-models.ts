// Fitted models as compact JSON, for a page that predicts. They come back as the same classes, and are not fitted again.
import { pack, unpack } from '../../core/packed.js';
import type { ParameterDefinition, SpaceDefinition } from '../../space/definition.js';
import type { DerivedMetric } from '../../space/derived/definition.js';
import { Derivation } from '../../space/derived/derivation.js';
import { Space } from '../../space/space.js';
import type { Fitted } from '../../surrogates/gaussian-process/global/regression.js';
import type { Site } from '../../surrogates/gaussian-process/global/training-set.js';
import type { CheckedDefinition } from '../definition.js';
import { FormulaModel, leavesOf } from './formula-model.js';
import type { Insight } from './insight.js';
import { MetricModel, type Model, type Traits } from './metric-model.js';
import { ModelAxes } from './model-axes.js';

/** One Gaussian process. The lists have an entry for each site: those trained on, then those that only check it. */
interface PackedProcess {
  readonly metric: string;
  readonly traits: Traits;
  readonly logs: number[][];
  readonly unit: number;
  readonly typical: number[];
  readonly trained: number;
  /** Positions among the `points`. */
  readonly places: number[];
  readonly values: string[];
  /** For each site that is more than one exact value: its position, and what else is known of it. */
  readonly extras: [site: number, members: number, declared: number, scatter: number, capped: boolean][];
}

/** The models of some metrics, with the space that they are over. */
export interface PackedModels {
  /** The definition's. */
  readonly space: SpaceDefinition;
  /** The definition's. */
  readonly require: readonly string[];
  /** The derived metrics that are formulas. */
  readonly formulas: Readonly<Record<string, DerivedMetric>>;
  /** As in `Space`. */
  readonly formers: SpaceDefinition;
  /** As in `ModelAxes`. */
  readonly former: readonly (ParameterDefinition | null)[];
  /** The metrics that can be predicted. One without a process is worked out from its formula. */
  readonly metrics: string[];
  /** The places of all sites, end to end. Most are shared by every process. */
  readonly points: string[];
  /** One for each metric, or part of a formula, that has a model of its own. */
  readonly processes: PackedProcess[];
}

/** Packs as many of `metrics` as fit into about `mostNumbers` coordinates, and the first in any case. */
export function packModels(
  insight: Insight,
  { space, require, derived = {} }: CheckedDefinition,
  metrics: readonly string[],
  mostNumbers: number,
): PackedModels {
  const [places, points] = [new Map<string, number>(), [] as number[]];
  const placeOf = ({ at }: Site): number => {
    const key = String(at);
    if (!places.has(key)) {
      places.set(key, places.size);
      points.push(...at);
    }
    return places.get(key)!;
  };
  const processes = new Map<string, PackedProcess>();
  const packed = metrics.filter((metric) => {
    if (points.length > mostNumbers) return false;
    for (const name of insight.partsOf(metric)?.map((part) => part.name) ?? [metric])
      processes.set(name, packProcess(name, insight.model(name) as MetricModel, placeOf));
    return true;
  });
  return {
    space,
    require,
    formulas: Object.fromEntries(Object.entries(derived).filter(([, metric]) => 'formula' in metric)),
    formers: insight.space.formers,
    former: insight.modelAxes.former,
    metrics: packed,
    points: pack(Float64Array.from(points)),
    processes: [...processes.values()],
  };
}

function packProcess(metric: string, model: MetricModel, placeOf: (site: Site) => number): PackedProcess {
  const { sites, logs } = model.fitted;
  const all = [...sites.ranked, ...sites.spare];
  return {
    metric,
    traits: model.traits,
    logs: logs.map((process) => [...process]),
    unit: sites.unit,
    typical: sites.typical,
    trained: sites.ranked.length,
    places: all.map(placeOf),
    values: pack(Float64Array.from(all, ({ value }) => value)),
    extras: all.flatMap(({ members, declared, scatter, capped }, site): PackedProcess['extras'] =>
      members.length > 1 || declared > 0 || capped ? [[site, members.length, declared, scatter, capped]] : [],
    ),
  };
}

function numbersIn(pieces: readonly string[]): Float64Array {
  // Base64 takes more than ten characters for a number.
  const numbers = new Float64Array(Math.ceil(pieces.reduce((sum, piece) => sum + piece.length, 0) / 10));
  return numbers.subarray(0, unpack(pieces, numbers));
}

function unpackProcess(process: PackedProcess, points: Float64Array, width: number): Fitted {
  const { logs, unit, typical, trained, places, extras } = process;
  const values = numbersIn(process.values);
  const sites = places.map((place, site): Site => {
    const at = points.subarray(place * width, (place + 1) * width);
    return { at, members: [site], value: values[site], declared: 0, scatter: 0, capped: false };
  });
  // Once a site is summed up, only the number of its members counts.
  for (const [site, members, declared, scatter, capped] of extras)
    Object.assign(sites[site], { members: new Array(members).fill(site), declared, scatter, capped });
  return {
    sites: { unit, typical, ranked: sites.slice(0, trained), spare: sites.slice(trained) },
    logs: logs.map((one) => Float64Array.from(one)),
  };
}

/** What {@link packModels} was given. Each model is built on first use. */
export class UnpackedModels {
  /** The parameters and requirements, without any candidates. */
  readonly space: Space;
  private readonly axes: ModelAxes;
  private readonly points: Float64Array;
  private readonly models = new Map<string, Model>();

  constructor(private readonly packed: PackedModels) {
    this.space = new Space(packed.space, packed.require, undefined, packed.formers);
    this.axes = new ModelAxes(this.space, packed.former);
    this.points = numbersIn(packed.points);
  }

  /** The model of one of the packed `metrics`. */
  model(metric: string): Model {
    if (!this.models.has(metric)) this.models.set(metric, this.build(metric));
    return this.models.get(metric)!;
  }

  private build(metric: string): Model {
    const { packed, space, axes, points } = this;
    const process = packed.processes.find((one) => one.metric === metric);
    if (process)
      return new MetricModel(axes, unpackProcess(process, points, axes.axes.length), process.traits);
    const term = new Derivation(packed.formulas, space.parameters, [metric]).term(metric);
    const parts = leavesOf(term).filter(({ kind }) => kind !== 'parameter');
    return new FormulaModel(space, term, new Map(parts.map((part) => [part, this.model(part.name)])));
  }
}
