import { squaredDistance } from '../../math/rows.js';
import type { Metric } from '../../surrogates/kriging/metric.js';
import type { Context, Move } from './context.js';
import { type Jumps, proposeJump, recordJump, startJumps } from './jump.js';
import { type Beliefs, freshBeliefs, modelSize, type Neighbourhood, observeAround } from './neighbourhood.js';
import { likeliestBest, stepInNoise } from './noisy-step.js';
import { bestStep, lengthOf, scattered, shortlist } from './step.js';
import { isOver, type Progress, recordProgress, recordSharpness, startProgress } from './stopping.js';

/** After a gain, the radius is this many times the step that made it. */
const GROWTH = 1.8;
/** The radius falls by this many powers of e over a run of misses about as long as there are variables. */
const DECAY = 0.8;
/** Differences under this many standard deviations of the noise are not trusted. */
const NOISE_BAND = 3;
/** Averaging out noise takes more results than fixing a shape does. */
const LEAST_NOISY_SIZE = 120;

/** A trust-region search down to the bottom of one basin. */
export interface Refinement {
  readonly kind: 'refine';
  /** The result that it stands on. */
  centre: number;
  radius: number;
  pool: number[];
  readonly beliefs: Beliefs;
  readonly jumps: Jumps;
  readonly progress: Progress;
}

export function beginRefinement(
  context: Context,
  start: { centre: number; radius: number; pool: readonly number[]; metric?: Metric },
): Refinement {
  const { centre, radius, pool, metric } = start;
  return {
    kind: 'refine',
    centre,
    radius,
    pool: [...new Set([centre, ...pool])],
    beliefs: freshBeliefs(context, metric),
    jumps: startJumps(),
    progress: startProgress(),
  };
}

/** The distance within which a result has enough neighbours to show a slope, and at most `most`. */
export function radiusAround(
  { history, layout }: Context,
  centre: number,
  pool: readonly number[],
  most: number,
): number {
  const squares = pool.map((index) => squaredDistance(history.features[index], history.features[centre]));
  return Math.min(most, Math.sqrt(squares.sort((a, b) => a - b)[layout.width + 1]) || most);
}

/** The next point, or undefined once there is no more to gain here. */
export function proposeRefinement(
  run: Refinement,
  context: Context,
  optima: readonly number[],
): Move | undefined {
  const { layout, history, noise } = context;
  const isFinished = isOver(run, context, optima);
  const isSettled = run.radius <= 0.02 || run.progress.idle > layout.width;
  const jump = proposeJump(run.jumps, context, { centre: run.centre, pool: run.pool, isSettled, isFinished });
  if (jump || isFinished) return jump;
  if (noise.needsReplicate && !context.isPending(history.results[run.centre].x)) {
    return { x: history.results[run.centre].x, replicate: true };
  }

  const size =
    noise.level > 0 ? Math.max(modelSize(layout.width), LEAST_NOISY_SIZE) : modelSize(layout.width);
  const neighbourhood = observeAround(context, run.beliefs, {
    centre: history.results[run.centre].x,
    pool: run.pool,
    size,
    pace: 0.45,
    leastNugget: 1e-14,
    mostSharpness: 10,
  });
  if (run.pool.length > 3 * size) {
    const failures = run.pool.filter((index) => !history.results[index].outputs).slice(-size / 2);
    run.pool = [...neighbourhood.ranked.slice(0, 2 * size), ...failures];
  }
  recordSharpness(run.progress, context, run.beliefs.kernels[0].sharpness);
  if (noise.level > 0) run.centre = likeliestBest(neighbourhood, run.centre);
  return stepFrom(run, neighbourhood);
}

/** How many standard deviations below its mean the objective is taken to be. */
function boldness({ layout, history, noise, remaining }: Context): number {
  const full = 2.2 * Math.min(1, layout.width / 8) ** 0.25;
  // Exploring only pays while there are evaluations left to use what it finds.
  const future = Math.min(1, (remaining - 1) / (layout.width + 2));
  return full * future * (history.constraints > 0 ? 0.5 : noise.level > 0 ? 1.6 : 1);
}

function stepFrom({ radius, centre }: Refinement, neighbourhood: Neighbourhood): Move | undefined {
  const { context } = neighbourhood;
  const { x } = context.history.results[centre];
  const criterion = neighbourhood.hope(boldness(context));
  let step = bestStep(neighbourhood, criterion, radius, x);
  const noisy = context.noise.level > 0 ? stepInNoise(neighbourhood, criterion, radius, x, step) : undefined;
  if (noisy) return noisy;
  // A point next to a known one tells little, and one next to a pending one wastes a worker.
  const twin = step && neighbourhood.nearest(step.x);
  if (!twin || twin.distance < (twin.member === undefined ? 0.2 : 1e-3) * radius) {
    step = shortlist(neighbourhood, criterion, scattered(neighbourhood, radius, 0.3, 5))[0] ?? step;
  }
  return step && { x: step.x, length: lengthOf(neighbourhood, step.x) };
}

/** Takes a result, with the move that led to it if the search asked for it. */
export function absorbRefinement(run: Refinement, context: Context, index: number, move?: Move): void {
  const { layout, history, noise, pending } = context;
  run.pool.push(index);
  if (move && move.length === undefined && !move.replicate) recordJump(run.jumps, index);
  const lead = history.value(run.centre) - history.value(index);
  const isUnclear = Math.abs(lead) < NOISE_BAND * noise.level && history.violation(index) === 0;
  const isBetter = history.isEligible(index) && history.compare(index, run.centre) < 0;
  // Results of one round come from one model, and together say little more about it than one would.
  const shrink = Math.exp(-DECAY / (layout.width + 2) / (1 + pending.length) ** 0.25);
  if (isUnclear && history.violation(run.centre) === 0) {
    // Closer in, the noise would drown all that a step could show.
    if ((move?.length ?? 0) > run.radius / 2) run.radius /= shrink;
  } else if (isBetter) {
    const gap = Math.sqrt(squaredDistance(history.features[index], history.features[run.centre]));
    const wanted = move?.length === undefined ? Math.min(0.1, gap / 2) : GROWTH * move.length;
    run.radius = Math.max(0.9 ** (1 / (1 + pending.length)) * run.radius, wanted);
    run.centre = index;
  } else if (move?.length !== undefined) run.radius *= shrink;
  run.radius = Math.min(run.radius, 0.4 * Math.sqrt(layout.width));
  recordProgress(run, context, index, move?.length !== undefined, isBetter && !isUnclear);
}
