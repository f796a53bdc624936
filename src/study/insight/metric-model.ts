import { clamp } from '../../math/bounds.js';
import type { Axis } from '../../space/domain.js';
import { DEFAULT_TRAINING_SIZE } from '../../surrogates/gaussian-process/gaussian-process.js';
import { Posterior, type Estimate } from '../../surrogates/gaussian-process/posterior.js';
import type { Measurement } from '../../surrogates/gaussian-process/sites.js';

/** A trial's result beside what the other trials predict for it. */
export interface LeftOut {
  readonly measured: number;
  readonly predicted: Estimate;
}

/** The model of one metric over a study's coordinates. */
export class MetricModel {
  private readonly posterior: Posterior;

  /** `sign` is -1 where higher values are wanted: the process looks most closely at its lowest ones. */
  constructor(
    axes: readonly Axis[],
    measurements: readonly Measurement[],
    readonly sign: 1 | -1,
    noise: number | boolean | undefined,
  ) {
    this.posterior = new Posterior(
      measurements.map((measurement) => ({ ...measurement, y: sign * measurement.y })),
      {
        bounds: axes.map(() => [-1, 1]),
        choices: axes.flatMap(({ kind }, axis) => (kind === 'choice' ? [axis] : [])),
        noise,
        trainingSize: DEFAULT_TRAINING_SIZE,
      },
    );
  }

  /** Whether results are known to be noisy, from the definition, their standard errors or replicates. */
  get isNoisy(): boolean {
    return this.posterior.isNoisy;
  }

  /** The central prediction, held near the results so that one wild extrapolation cannot rule a variance. */
  tamedMean(x: readonly number[]): number {
    const [low, high] = this.posterior.range;
    return this.sign * clamp(this.posterior.mean(x), low - (high - low), high + (high - low));
  }

  estimate(x: readonly number[]): Estimate {
    return this.oriented(this.posterior.estimate(x));
  }

  /** The standard deviation of one result near `value`. */
  noiseAt(value: number): number {
    return this.posterior.noiseAt(this.sign * value);
  }

  leftOut(count: number): LeftOut[] {
    return this.posterior.leftOut(count).map(({ measured, predicted }) => ({
      measured: this.sign * measured,
      predicted: this.oriented(predicted),
    }));
  }

  private oriented(estimate: Estimate): Estimate {
    if (this.sign > 0) return estimate;
    const { mean, standardDeviation, interval } = estimate;
    return { mean: 0 - mean, standardDeviation, interval: [0 - interval[1], 0 - interval[0]] };
  }
}
