import { clamp } from '../../math/clamp.js';
import { thin } from '../../math/samples.js';
import { DEFAULT_TRAINING_SIZE } from '../../surrogates/gaussian-process/global/gaussian-process.js';
import type { Estimate } from '../../surrogates/gaussian-process/estimate.js';
import type { LeftOut } from '../../surrogates/gaussian-process/global/posterior.js';
import { type Fitted, Regression } from '../../surrogates/gaussian-process/global/regression.js';
import type { Measurement } from '../../surrogates/gaussian-process/measurement.js';
import type { Response } from './importance.js';
import type { ModelAxes } from './model-axes.js';

/** What is expected of one metric. `x` is in the search's coordinates. */
export interface Model extends Response {
  /** Whether results are known to be noisy, from the definition, their standard errors or replicates. */
  readonly isNoisy: boolean;
  /** The central prediction alone, which costs far less. */
  mean(x: readonly number[]): number;
  /** The prediction at a point, with its uncertainty. */
  estimate(x: readonly number[]): Estimate;
  /** The same at any codes, in the space or not. */
  predict(codes: ArrayLike<number>): Estimate;
  /** The standard deviation of one result near `value`. */
  noiseAt(value: number): number;
  /** Up to `count` results, each with what the model predicts without it. */
  leftOut(count: number): LeftOut[];
}

/** What is known of a metric besides its results. */
export interface Traits {
  /** -1 where higher values are wanted: the process looks most closely at its lowest ones. */
  readonly sign: 1 | -1;
  /** The value to look most closely at instead. */
  readonly target?: number;
  /** The least value that the metric can have. */
  readonly least?: number;
  /** As the definition states it. */
  readonly noise?: number | boolean;
}

/** Of too many results, half are those nearest to the target, and half a sample of the rest. */
function nearTarget(
  measurements: readonly Measurement[],
  target: number,
  size: number,
): readonly Measurement[] {
  if (new Set(measurements.map(({ x }) => String(x))).size <= size) return measurements;
  const sorted = measurements.toSorted((a, b) => Math.abs(a.y - target) - Math.abs(b.y - target));
  return [...sorted.slice(0, size >> 1), ...thin(sorted.slice(size >> 1), size >> 1)];
}

/** A Gaussian process of one metric over its `ModelAxes`. It also answers at the search's coordinates. */
export class MetricModel implements Model {
  private readonly regression: Regression;
  private readonly sign: number;
  private readonly least: number;

  constructor(
    private readonly layout: ModelAxes,
    data: readonly Measurement[] | Fitted,
    readonly traits: Traits,
  ) {
    const { sign, target, least = -Infinity, noise } = traits;
    const { axes } = layout;
    [this.sign, this.least] = [sign, least];
    // Importance costs the training size times the square of the dimension.
    const trainingSize = Math.min(DEFAULT_TRAINING_SIZE, Math.ceil(100_000 / axes.length));
    const training = (measurements: readonly Measurement[]): Measurement[] =>
      (target === undefined ? measurements : nearTarget(measurements, target, trainingSize)).map(
        (measurement) => ({ ...measurement, y: sign * measurement.y }),
      );
    this.regression = new Regression('sites' in data ? data : training(data), {
      bounds: axes.map(() => [-1, 1]),
      choices: axes.flatMap(({ kind }, axis) => (kind === 'choice' ? [axis] : [])),
      noise,
      trainingSize,
    });
  }

  get isNoisy(): boolean {
    return this.regression.isNoisy;
  }

  get size(): number {
    return this.regression.size;
  }

  /** What another such model can be built from, with the same `traits`. */
  get fitted(): Fitted {
    return this.regression.fitted;
  }

  mean(x: readonly number[]): number {
    return Math.max(this.least, this.sign * this.regression.mean(this.layout.lift(x)));
  }

  /** The central prediction, held near the results so that one wild extrapolation cannot rule a variance. */
  tamedMean(x: readonly number[]): number {
    const [low, high] = this.regression.range;
    return (
      this.sign * clamp(this.regression.mean(this.layout.lift(x)), low - (high - low), high + (high - low))
    );
  }

  /** The standard deviation of that prediction, held likewise. */
  tamedDeviation(x: readonly number[]): number {
    const [low, high] = this.regression.range;
    return Math.min(this.estimate(x).standardDeviation, high - low);
  }

  estimate(x: readonly number[]): Estimate {
    return this.oriented(this.regression.estimate(this.layout.lift(x)));
  }

  predict(codes: ArrayLike<number>): Estimate {
    return this.oriented(this.regression.estimate(this.layout.coordinates(codes)));
  }

  noiseAt(value: number): number {
    return this.regression.noiseAt(this.sign * value);
  }

  leftOut(count: number): LeftOut[] {
    return this.regression.leftOut(count).map(({ measured, predicted }) => ({
      measured: this.sign * measured,
      predicted: this.oriented(predicted),
    }));
  }

  private oriented({ mean, standardDeviation, interval }: Estimate): Estimate {
    const own = (value: number): number => Math.max(this.least, this.sign > 0 ? value : 0 - value);
    const [low, high] = this.sign > 0 ? interval : interval.toReversed();
    return { mean: own(mean), standardDeviation, interval: [own(low), own(high)] };
  }
}
