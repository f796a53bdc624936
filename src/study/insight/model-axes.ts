import { clamp } from '../../math/clamp.js';
import type { ParameterDefinition, ParamValue } from '../../space/definition.js';
import type { Axis } from '../../space/domain.js';
import { isNumeric, mergeValues, withFormerLevels } from '../../space/former.js';
import { Parameter } from '../../space/parameter.js';
import { FARTHEST, type Space } from '../../space/space.js';
import { descriptorColumns } from '../../surrogates/gaussian-process/descriptors.js';

/** Keeps the width of a range finite. */
const WIDEST = Number.MAX_VALUE / 4;

/** A range over some numbers, even in their logarithm if that is wished and they have one. */
function spanOf(numbers: readonly number[], log?: boolean): ParameterDefinition {
  const low = numbers.reduce((least, value) => Math.min(least, value));
  const high = numbers.reduce((most, value) => Math.max(most, value));
  return {
    type: 'float',
    log: log && low > 0,
    low: clamp(low, -WIDEST, WIDEST),
    high: clamp(high, -WIDEST, WIDEST),
  };
}

/**
 * A definition with a place for every code that trials hold, where the parameter's own has none for some: what it was
 * when it last varied, with all the levels that it has had, or else a range over the values.
 */
function widened(parameter: Parameter, codes: readonly number[]): ParameterDefinition | undefined {
  const { definition, former, scale, listed, low, high } = parameter;
  if (definition.type === 'fidelity') return undefined;
  if (codes.every((code) => (scale ? parameter.hasPlace(code) : code === low))) return undefined;
  const present = listed?.slice(0, high + 1) ?? [low, high];
  const held = [...new Set([...present, ...codes.map((code) => parameter.valueAt(code))])];
  const kind =
    scale && definition.type === former?.type ? withFormerLevels(definition, former) : (former ?? definition);
  const isLog = 'log' in kind && kind.log;
  if (kind.type !== 'choice' && held.every((value) => typeof value === 'number')) {
    const fits = !scale && former && isNumeric(former) && !(isLog && held.some((value) => value <= 0));
    return fits ? former : spanOf(held, isLog);
  }
  const known = 'values' in kind ? kind.values : [];
  const values = mergeValues(known, held);
  const hasOrder = kind.type === 'ordinal' && values.length === known.length && !isNumeric(kind);
  if (hasOrder && values.every((value) => typeof value !== 'number')) return { type: 'ordinal', values };
  const descriptors = kind.type === 'choice' && values.length === known.length ? kind.descriptors : undefined;
  return { type: 'choice', values, ...(descriptors && { descriptors }) };
}

/**
 * The axes of a study's models: those of the search, with the levels that have been dropped, and one for each constant
 * that had other values in some trials. Without these, a model would take such trials for ones made at present values.
 * A choice's descriptors follow as further axes, beside its own, so that a model learns how much of a level's effect
 * they explain.
 */
export class ModelAxes {
  /** In the order of the parameters, then the descriptors. */
  readonly axes: readonly Axis[];
  /** By position, what stands for a parameter whose axis is not the search's. */
  private readonly wide: readonly (Parameter | undefined)[];
  /** Each descriptor's coordinate at every level of the choice on `axis`. */
  private readonly descriptors: readonly { axis: number; column: Float64Array }[];

  /** `former` defines each axis that is not the search's, by the parameter's position. */
  constructor(
    private readonly space: Space,
    readonly former: readonly (ParameterDefinition | null)[],
  ) {
    this.wide = space.parameters.map(({ name }, i) =>
      former[i] ? new Parameter(name, former[i]) : undefined,
    );
    const own = space.parameters.flatMap((parameter, i) => (this.wide[i] ?? parameter).scale?.axis ?? []);
    this.descriptors = own.flatMap((kind, axis) =>
      kind.kind === 'choice' && kind.descriptors
        ? descriptorColumns(kind.descriptors).map((column) => ({ axis, column }))
        : [],
    );
    this.axes = [...own, ...this.descriptors.map((): Axis => ({ kind: 'continuous' }))];
  }

  /** The axes for trials with these codes. */
  static over(space: Space, points: readonly ArrayLike<number>[]): ModelAxes {
    const switchedOff = points.map((codes) => space.switchedOff(codes));
    const former = space.parameters.map((parameter, i) => {
      const values = points.flatMap((codes, at) => (switchedOff[at].includes(i) ? [] : codes[i]));
      return widened(parameter, values) ?? null;
    });
    return new ModelAxes(space, former);
  }

  /** Where a point lies on these axes. */
  coordinates(codes: ArrayLike<number>): number[] {
    const off = this.space.switchedOff(codes);
    return this.place(this.space.coordinates(codes), (i) => (off.includes(i) ? undefined : codes[i]));
  }

  /** Where a point of the search lies on them, whatever it holds for a parameter that is switched off. */
  lift(x: readonly number[]): readonly number[] {
    const { domain, varying } = this.space;
    const off = domain.isConditional ? domain.switchedOff(x) : [];
    const held =
      off.length > 0 ? x.map((at, axis) => (off.includes(axis) ? varying[axis].offCoordinate : at)) : x;
    return x.length === this.axes.length && !this.wide.some(Boolean)
      ? held
      : this.place(held, () => undefined);
  }

  /** The search's coordinates on these axes. `codeAt` gives the codes that those do not tell, where they are known. */
  private place(x: readonly number[], codeAt: (position: number) => number | undefined): number[] {
    const placed: number[] = [];
    let next = 0;
    this.space.parameters.forEach((parameter, i) => {
      const [{ scale, low }, wide] = [parameter, this.wide[i]];
      const at = scale && x[next++];
      if (wide?.scale)
        placed.push(coordinate(wide, parameter.valueAt(codeAt(i) ?? scale?.decode(at!) ?? low)));
      else if (scale) placed.push(at!);
    });
    for (const { axis, column } of this.descriptors) {
      const level = Math.floor(((placed[axis] + 1) / 2) * column.length);
      placed.push(column[clamp(level, 0, column.length - 1)]);
    }
    return placed;
  }
}

function coordinate({ scale, listed }: Parameter, value: ParamValue): number {
  return clamp(
    scale!.encode(listed ? Math.max(0, listed.indexOf(value)) : Number(value)),
    -FARTHEST,
    FARTHEST,
  );
}
