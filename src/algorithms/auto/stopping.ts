import { squaredDistance } from '../../math/rows.js';
import type { Context } from './context.js';

/** What a refinement remembers in order to know when to stop. */
export interface Progress {
  /** The results of its latest steps. */
  recent: number[];
  /** How many results have come in since it last gained anything. */
  idle: number;
  /** The radius and the scatter of the values at each tenfold fall of the radius. */
  marks: { radius: number; scatter: number }[];
  /** A running mean of the logarithm of its model's sharpness, which is high where ripples fill the view. */
  roughness: number;
}

interface Run {
  readonly centre: number;
  radius: number;
  readonly progress: Progress;
}

export function startProgress(): Progress {
  return { recent: [], idle: 0, marks: [], roughness: 0 };
}

const windowOf = ({ layout }: Context): number => 2 * layout.width + 6;

/** How far above the centre a share of the latest results lie; undefined until there are enough of them. */
function rise({ centre, progress }: Run, context: Context, share: number): number | undefined {
  const { history } = context;
  if (progress.recent.length < windowOf(context)) return undefined;
  const measure = (index: number): number =>
    history.violation(centre) > 0 ? history.violation(index) : history.value(index);
  const rises = progress.recent.map((index) => Math.abs(measure(index) - measure(centre)));
  return rises.sort((a, b) => a - b)[Math.floor(share * rises.length)];
}

export function recordSharpness(progress: Progress, context: Context, sharpness: number): void {
  progress.roughness += (Math.log(sharpness) - progress.roughness) / windowOf(context);
}

export function recordProgress(
  run: Run,
  context: Context,
  index: number,
  isStep: boolean,
  isGain: boolean,
): void {
  const { progress } = run;
  const { history, noise } = context;
  progress.idle = isGain ? 0 : progress.idle + 1;
  if (!isStep || !history.results[index].outputs) return;
  progress.recent = [...progress.recent, index].slice(-windowOf(context));

  const scatter = rise(run, context, 0.3);
  if (scatter === undefined || noise.level > 0 || history.violation(run.centre) > 0) return;
  progress.marks = progress.marks.filter(({ radius }) => radius > run.radius / 3);
  if (run.radius > (progress.marks.at(-1)?.radius ?? Infinity) / 10) return;
  progress.marks.push({ radius: run.radius, scatter });
  // Scatter that does not fall while the radius falls a hundredfold is noise that nobody declared.
  const earlier = progress.marks.at(-3);
  if (!earlier || scatter < earlier.scatter / 2 || scatter < 1e-11 * Math.abs(history.value(run.centre)))
    return;
  noise.record.detected = scatter / 2;
  run.radius = earlier.radius;
}

/** Whether a refinement has converged, cannot catch up with the best, or is heading for a known optimum. */
export function isOver(run: Run, context: Context, optima: readonly number[]): boolean {
  const { layout, history, noise } = context;
  const { centre, radius, progress } = run;
  const patience = noise.level > 0 ? 40 : layout.continuous.length === 0 ? 3 : 8;
  if (radius < 1e-13 || progress.idle > patience * (layout.width + 2)) return true;

  const isKnown = (optimum: number): boolean =>
    history.compare(optimum, centre) < 0 &&
    squaredDistance(history.features[optimum], history.features[centre]) < 0.05 ** 2 * layout.width;
  if (noise.level === 0 && optima.some(isKnown)) return true;

  const spread = rise(run, context, 0.5);
  if (spread === undefined) return false;
  const violation = history.violation(centre);
  if (violation > 0) return spread < 1e-4 * violation;
  const value = history.value(centre);
  const reach = 2 * (spread + noise.level);
  return spread <= 2e-14 * Math.abs(value) || reach < value - history.value(history.best!);
}
