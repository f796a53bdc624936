// The designs at which the model is drawn, along each parameter in turn.
import { thin } from '../math/samples.js';
import type { Domain } from '../space/domain.js';
import { GridScale, type Scale } from '../space/scale.js';
import { Space } from '../space/space.js';
import { moveAlong } from '../study/insight/importance.js';
import type { Trial } from '../study/trial.js';
import { signOf, type Facts } from './facts.js';
import type { Slice } from './page/data.js';

const SLICE_POINTS = 33;
/** A grid or a pool with more points than this along a slice is thinned. */
const MOST_POINTS = 2 * SLICE_POINTS;

/** A slice, before any model is asked. */
export interface SlicePath extends Omit<Slice, 'parameter' | 'bands' | 'barred'> {
  /** The parameter's values, rising, each with the coordinates of its design. */
  readonly points: readonly { readonly at: number; readonly x: number[] }[];
}

/** Gives the path along a parameter, or undefined if no result has it switched on. */
export function slicePaths(facts: Facts): (name: string) => SlicePath | undefined {
  const { space, study, anchor, complete, informative } = facts;
  // A slice passes between the candidates, since few of them differ in one parameter alone.
  const { domain } = space.candidates ? new Space(study.definition.space, study.definition.require) : space;
  const sign = signOf(facts.objectives[0]);
  const ranked = complete.filter(({ feasible }) => feasible).sort((a, b) => sign * (a.value! - b.value!));
  const contenders = [
    ...(anchor ? [anchor] : []),
    ...ranked,
    ...complete.toReversed(),
    ...informative.toReversed(),
  ];
  const paths = new Map<string, SlicePath | undefined>();
  return (name) => {
    if (!paths.has(name)) {
      const axis = space.varying.findIndex((parameter) => parameter.name === name);
      const trial = contenders.find(({ params }) => !facts.isOff(params, space.varying[axis]));
      paths.set(
        name,
        trial && { isAside: trial !== contenders[0], ...pathThrough(trial, axis, space, domain) },
      );
    }
    return paths.get(name);
  };
}

function pathThrough(trial: Trial, axis: number, space: Space, domain: Domain): Omit<SlicePath, 'isAside'> {
  const scale = space.varying[axis].scale!;
  const centre = space.encode(trial.params);
  const pooled = candidatesAlong(space, centre, axis);
  const moved = stepsOf(scale).map((step) =>
    step === centre[axis] ? centre : moveAlong(domain, centre, axis, step),
  );
  const points = new Map<number, number[]>();
  for (const x of [...(pooled ?? []), ...moved, centre]) {
    if (x && !points.has(scale.decode(x[axis]))) points.set(scale.decode(x[axis]), settled(domain, x));
  }
  return {
    trial: trial.id,
    through: scale.decode(centre[axis]),
    points: [...points].map(([at, x]) => ({ at, x })).sort((a, b) => a.at - b.at),
    candidates: pooled?.map((x) => scale.decode(x[axis])),
  };
}

/** The coordinates of values that are spread over a scale. */
function stepsOf(scale: Scale): number[] {
  if (!(scale instanceof GridScale))
    return Array.from({ length: SLICE_POINTS }, (_, i) =>
      scale.encode(scale.decode((2 * i) / (SLICE_POINTS - 1) - 1)),
    );
  const { count } = scale.steps;
  return count <= MOST_POINTS
    ? Array.from({ length: count }, (_, level) => scale.coordinate(level))
    : Array.from({ length: MOST_POINTS }, (_, i) =>
        scale.coordinate(scale.level((2 * i + 1) / MOST_POINTS - 1)),
      );
}

/** A point with whatever a move has switched off put in its place. */
function settled(domain: Domain, x: number[]): number[] {
  const off = domain.switchedOff(x);
  const snapped = off.length > 0 ? domain.snap(x) : x;
  return x.map((coordinate, axis) => (off.includes(axis) ? snapped[axis] : coordinate));
}

/** The candidates that differ from `centre` in one parameter alone, and in what that switches on or off. */
function candidatesAlong({ domain }: Space, centre: number[], axis: number): number[][] | undefined {
  if (!domain.candidates) return undefined;
  const offHere = domain.switchedOff(centre);
  const along = domain.candidates.filter((x) => {
    const apart = (other: number): boolean => other !== axis && x[other] !== centre[other];
    if (!domain.isConditional) return !x.some((_, other) => apart(other));
    const off = domain.switchedOff(x);
    return (
      !off.includes(axis) &&
      !x.some((_, other) => apart(other) && offHere.includes(other) === off.includes(other))
    );
  });
  return thin(
    along.sort((a, b) => a[axis] - b[axis]),
    MOST_POINTS,
  ).map((x) => [...x]);
}
