// A main effect for each axis, one term in which all of them interact, and a trend with the distance from the middle:
//
//     k(a, b) = Σᵢ mainVarianceᵢ mainᵢ(aᵢ, bᵢ) + ρ(Σᵢ weightᵢ gapᵢ²) + radialVariance radius(a) radius(b)
//
// ρ(r²) = (1 + r² / 4)⁻² is a rational quadratic: much like a Matérn 5/2, without an exponential to compute. Two levels
// of a choice have a gap of 1, or as far as its descriptors are believed, the distance between those. The radial term
// learns from a few results whether the edges of the box are good or bad, which spares trying every corner.
import type { Rows } from '../../../math/rows.js';
import type { Factor } from './inputs.js';

export interface FactorKernel {
  /** One over its squared length scale in the interaction. */
  readonly weight: number;
  readonly mainVariance: number;
  /** The share of a number's main effect that may have kinks and jumps. */
  readonly roughness: number;
  /** The share of the difference between two levels that their descriptors explain. */
  readonly likeness: number;
  readonly descriptorWeights: readonly number[];
}

export interface Kernel {
  readonly factors: readonly Factor[];
  readonly parts: readonly FactorKernel[];
  /** The length scale of the numbers' main effects, in ranges. */
  readonly mainLength: number;
  readonly radialVariance: number;
  /** k(a, a), less the radial term. */
  readonly variance: number;
  readonly nugget: number;
}

/** k(place, place). */
export function priorVariance({ variance, radialVariance }: Kernel, place: Float64Array): number {
  return variance + radialVariance * place[0] ** 2;
}

/** Scratch space: the squared distance to each site. */
let squares = new Float64Array(0);

/** Writes the covariances of `place` with the first `count` sites to `out`, from `start` on. */
export function writeCovariances(
  { factors, parts, mainLength, radialVariance }: Kernel,
  sites: Rows,
  count: number,
  place: Float64Array,
  out: Float64Array,
  start = 0,
): void {
  if (squares.length < count) squares = new Float64Array(2 * count);
  const r = squares;
  const [radii, radial] = [sites[0], radialVariance * place[0]];
  for (let i = 0; i < count; i++) {
    out[start + i] = radial * radii[i];
    r[i] = 0;
  }
  const [smoothDecay, roughDecay] = [1 / mainLength ** 2, 1 / (2 * mainLength)];
  for (let k = 0; k < factors.length; k++) {
    const { column, isChoice } = factors[k];
    const { weight, mainVariance, roughness, likeness, descriptorWeights } = parts[k];
    const values = sites[column];
    const at = place[column];
    if (!isChoice) {
      const smooth = mainVariance * (1 - roughness);
      const rough = mainVariance * roughness;
      for (let i = 0; i < count; i++) {
        const gap = Math.abs(values[i] - at);
        const p = (1 + smoothDecay * gap * gap) ** 2;
        const q = (1 + roughDecay * gap) ** 2;
        r[i] += weight * gap * gap;
        // smooth / p + rough / q, with one division.
        out[start + i] += (smooth * q + rough * p) / (p * q);
      }
      continue;
    }
    for (let i = 0; i < count; i++) {
      if (values[i] === at) out[start + i] += mainVariance;
      else if (likeness === 0) r[i] += weight;
      else {
        let apart = 0;
        for (let j = 0; j < descriptorWeights.length; j++)
          apart += descriptorWeights[j] * (sites[column + 1 + j][i] - place[column + 1 + j]) ** 2;
        r[i] += weight * (1 - likeness + likeness * apart);
        out[start + i] += (mainVariance * likeness) / (1 + apart) ** 2;
      }
    }
  }
  for (let i = 0; i < count; i++) {
    const p = 1 + r[i] / 4;
    out[start + i] += 1 / (p * p);
  }
}
