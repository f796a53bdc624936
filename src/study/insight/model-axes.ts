import { clamp } from '../../math/clamp.js';
import type { ParameterDefinition, Range } from '../../space/definition.js';
import type { Axis } from '../../space/domain.js';
import { Parameter } from '../../space/parameter.js';
import type { Scale } from '../../space/scale.js';
import { FARTHEST, type Space } from '../../space/space.js';
import { descriptorColumns } from '../../surrogates/gaussian-process/descriptors.js';

/** Keeps the width of a range finite. */
const WIDEST = Number.MAX_VALUE / 4;

/** What a constant was when it last varied, or else a range over the values that it has had. */
function asVarying(
  { definition, low }: Parameter,
  values: readonly number[],
  former?: Range,
): ParameterDefinition | undefined {
  if (!('low' in definition) || values.every((value) => value === low)) return undefined;
  if (former) return { ...definition, ...former };
  const span = {
    low: clamp(
      values.reduce((least, value) => Math.min(least, value), low),
      -WIDEST,
      WIDEST,
    ),
    high: clamp(
      values.reduce((most, value) => Math.max(most, value), low),
      -WIDEST,
      WIDEST,
    ),
  };
  return { type: 'float', log: definition.log, ...span };
}

/**
 * The axes of a study's models: those of the search, and one for each constant that had other values in some trials.
 * Without it, a model would take those trials for ones made at the present value. A choice's descriptors follow as
 * further axes, beside its own, so that a model learns how much of a level's effect they explain.
 */
export class ModelAxes {
  /** In the order of the parameters, then the descriptors. */
  readonly axes: readonly Axis[];
  private readonly scales: readonly (Scale | undefined)[];
  /** Each descriptor's coordinate at every level of the choice on `axis`. */
  private readonly descriptors: readonly { axis: number; column: Float64Array }[];

  /** `former` defines the axis of each constant that has one, by the parameter's position. */
  constructor(
    private readonly space: Space,
    readonly former: readonly (ParameterDefinition | null)[],
  ) {
    this.scales = space.parameters.map(({ name, scale }, i) =>
      former[i] ? new Parameter(name, former[i]).scale : scale,
    );
    const own = this.scales.flatMap((scale) => scale?.axis ?? []);
    this.descriptors = own.flatMap((kind, axis) =>
      kind.kind === 'choice' && kind.descriptors
        ? descriptorColumns(kind.descriptors).map((column) => ({ axis, column }))
        : [],
    );
    this.axes = [...own, ...this.descriptors.map((): Axis => ({ kind: 'continuous' }))];
  }

  /** The axes for trials with these codes. */
  static over(
    space: Space,
    points: readonly ArrayLike<number>[],
    formerRanges: ReadonlyMap<string, Range>,
  ): ModelAxes {
    const switchedOff = points.map((codes) => space.switchedOff(codes));
    const former = space.parameters.map((parameter, i) => {
      if (parameter.scale) return null;
      const values = points.flatMap((codes, at) => (switchedOff[at].includes(i) ? [] : codes[i]));
      return asVarying(parameter, values, formerRanges.get(parameter.name)) ?? null;
    });
    return new ModelAxes(space, former);
  }

  /** Where a point lies on these axes. */
  coordinates(codes: ArrayLike<number>): number[] {
    const off = this.space.switchedOff(codes);
    return this.place(this.space.coordinates(codes), (i, { low }) => (off.includes(i) ? low : codes[i]));
  }

  /**
   * Where a point of the search lies on them, whatever it holds for a parameter that is switched off. Coordinates
   * that are on them already are left as they are.
   */
  lift(x: readonly number[]): readonly number[] {
    const { domain, varying } = this.space;
    if (x.length > varying.length) return x;
    const off = domain.isConditional ? domain.switchedOff(x) : [];
    const held =
      off.length > 0 ? x.map((at, axis) => (off.includes(axis) ? varying[axis].offCoordinate : at)) : x;
    return x.length === this.axes.length ? held : this.place(held, (_, { low }) => low);
  }

  /** The search's coordinates, with those of the former constants and the descriptors put in. */
  private place(
    x: readonly number[],
    constantAt: (position: number, parameter: Parameter) => number,
  ): number[] {
    const placed: number[] = [];
    let next = 0;
    this.space.parameters.forEach((parameter, i) => {
      const former = this.scales[i];
      if (parameter.scale) placed.push(x[next++]);
      else if (former) placed.push(coordinate(former, constantAt(i, parameter)));
    });
    for (const { axis, column } of this.descriptors) {
      const level = Math.floor(((placed[axis] + 1) / 2) * column.length);
      placed.push(column[clamp(level, 0, column.length - 1)]);
    }
    return placed;
  }
}

function coordinate(scale: Scale, code: number): number {
  return clamp(scale.encode(code), -FARTHEST, FARTHEST);
}
