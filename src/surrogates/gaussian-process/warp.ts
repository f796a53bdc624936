import { quantile } from '../../math/samples.js';

/**
 * The scale on which values are modelled: asinh((value - anchor) / knee), standardized. It is straight
 * within `knee` of the anchor and logarithmic beyond, so one number moves it from no warp to a strong one.
 */
export class Warp {
  private readonly centre: number;
  private readonly spread: number;
  /** Past this the inverse goes on straight, or a modest extrapolation would come back astronomical. */
  private readonly edge: number;

  constructor(
    private readonly anchor: number,
    private readonly knee: number,
    values: readonly number[],
  ) {
    const bent = values.map((value) => Math.asinh((value - anchor) / knee));
    this.edge = Math.max(...bent.map(Math.abs)) + 3;
    this.centre = bent.reduce((sum, z) => sum + z, 0) / bent.length;
    this.spread =
      Math.sqrt(bent.reduce((sum, z) => sum + (z - this.centre) ** 2, 0) / bent.length) || 1 / knee;
  }

  apply(value: number): number {
    return (Math.asinh((value - this.anchor) / this.knee) - this.centre) / this.spread;
  }

  slope(value: number): number {
    return 1 / (this.spread * Math.hypot(this.knee, value - this.anchor));
  }

  undo(z: number): number {
    const bent = this.centre + z * this.spread;
    const held = Math.max(-this.edge, Math.min(this.edge, bent));
    return this.anchor + this.knee * (Math.sinh(held) + (bent - held) * Math.cosh(held));
  }
}

/** The warps worth trying on some values: where they are anchored, and the logarithms of their knees. */
export interface WarpFamily {
  readonly anchor: number;
  readonly start: number;
  readonly least: number;
  readonly most: number;
}

/** Anchors the warp at the end of the range where the typical values crowd, away from their long tail. */
export function warpFamily(values: readonly number[], typical: readonly number[]): WarpFamily {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (low === high) return { anchor: low, start: 0, least: 0, most: 0 };
  const middle = quantile(typical, 0.5);
  const anchor = middle - low <= 2 * (high - middle) ? low : high;
  const gaps = typical.map((value) => Math.abs(value - anchor)).filter((gap) => gap > 0);
  const usual = Math.max(gaps.length > 0 ? quantile(gaps, 0.5) : high - low, 1e-9 * (high - low));
  // The likelihood grows without end as the knee closes in on a cluster of equal values, hence the floor.
  const least = Math.log(usual / 100);
  return { anchor, start: Math.log(3 * usual), least, most: Math.log(1e3 * (high - low)) };
}
