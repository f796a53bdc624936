import type { Smooth } from '../../math/ball-program.js';
import { squaredDistance } from '../../math/rows.js';
import type { Metric } from '../../surrogates/kriging/metric.js';
import type { Context, Move } from './context.js';
import {
  type Beliefs,
  compareVerdicts,
  explore,
  freshBeliefs,
  modelSize,
  type Neighbourhood,
  type Verdict,
} from './neighbourhood.js';
import { bestJump, bestStep, lengthOf, scattered, shortlist, tuned } from './step.js';
import { isOver, type Progress, recordProgress, startProgress } from './stopping.js';

/** A trust-region search down to the bottom of one basin. */
export interface Refinement {
  readonly kind: 'refine';
  /** The result that it stands on. */
  centre: number;
  radius: number;
  pool: number[];
  readonly beliefs: Beliefs;
  /** Beliefs at the scale of the whole box, for moves to other levels of the discrete axes. */
  wide?: Beliefs;
  /** How many points it has given since it last looked for such a move. */
  sinceJump: number;
  /** The results of its latest such moves. */
  jumps: number[];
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
    sinceJump: 0,
    jumps: [],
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
  const isJumpDue = isFinished || layout.numeric.length === 0 || ++run.sinceJump >= 3;
  if (
    layout.continuous.length < layout.axes.length &&
    isJumpDue &&
    run.progress.overtime++ < 10 * layout.width
  ) {
    if (!isFinished) run.progress.overtime = 0;
    run.sinceJump = 0;
    const jump = proposeJump(run, context);
    if (jump) return jump;
  }
  if (isFinished) return undefined;
  if (noise.needsReplicate && !context.isPending(history.results[run.centre].x)) {
    return { x: history.results[run.centre].x, replicate: true };
  }

  const size = noise.level > 0 ? Math.max(modelSize(layout.width), 120) : modelSize(layout.width);
  const neighbourhood = explore(context, run.beliefs, {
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
  if (noise.level > 0) run.centre = likeliestBest(neighbourhood, run.centre);
  return stepFrom(run, neighbourhood);
}

function stepFrom({ radius, centre }: Refinement, neighbourhood: Neighbourhood): Move | undefined {
  const { layout, history, noise, remaining, pending } = neighbourhood.context;
  // Exploring only pays while there are evaluations left to use what it finds.
  const boldness =
    2.2 * Math.min(1, layout.width / 8) ** 0.25 * Math.min(1, (remaining - 1) / (1 * layout.width + 2));
  const criterion = neighbourhood.hope(
    boldness * (history.constraints > 0 ? 0.5 : noise.level > 0 ? 1.6 : 1),
  );
  let step = bestStep(neighbourhood, criterion, radius, history.results[centre].x);
  const twin = step && neighbourhood.nearest(step.x);
  const room = twin?.member === undefined && pending.length > 0 ? 0.2 : 1e-3;
  if (noise.level > 0) {
    const move = stepInNoise(neighbourhood, criterion, radius, history.results[centre].x, step);
    if (move) return move;
  }
  if (!twin || twin.distance < room * radius) {
    step = shortlist(neighbourhood, criterion, scattered(neighbourhood, radius, 0.3, 5))[0] ?? step;
  }
  return step && { x: step.x, length: lengthOf(neighbourhood, step.x) };
}

/**
 * Once the gain in sight is lost in the noise, a result at the minimum says little of where the minimum is, and
 * one on the slope around it says more. On a grid there is no such slope, and close contenders are replicated.
 */
function stepInNoise(
  neighbourhood: Neighbourhood,
  criterion: Smooth,
  radius: number,
  centre: number[],
  step: Verdict | undefined,
): Move | undefined {
  const { layout, noise, remaining, isNew } = neighbourhood.context;
  if (noise.allowsReplicates && layout.continuous.length === 0) {
    const known = [centre, ...layout.neighbours(centre, [...layout.grids, ...layout.choices])].filter(
      (x) => !isNew(x) && layout.admits(x) && neighbourhood.nearest(x).distance === 0,
    );
    const [again] = known.map((x) => neighbourhood.judge(x, criterion)).sort(compareVerdicts);
    return again && (!step || compareVerdicts(again, step) < 0) ? { x: again.x, replicate: true } : undefined;
  }
  if (!step || step.violation > 0 || remaining <= 1) return undefined;
  const [model] = neighbourhood.models;
  const mean = (x: number[]): number => model.scale.undo(model.bound(neighbourhood.locate(x), 0));
  if (mean(centre) - mean(step.x) > 0.2 * noise.level) return undefined;
  const doubt: Smooth = (u) => model.bound(u, -3);
  const [around] = shortlist(neighbourhood, doubt, scattered(neighbourhood, radius, 1, 15, step.x));
  return around?.violation === 0 ? { x: around.x, length: radius } : undefined;
}

/** Under noise the lowest result is the luckiest. The search stands on the one that the model thinks lowest. */
function likeliestBest({ members, models, context }: Neighbourhood, centre: number): number {
  const { history } = context;
  let [best, least] = [centre, Infinity];
  members.forEach((index, i) => {
    const isFeasible = models.every((model, k) => k < history.objectives || model.smoothed(i) <= 0);
    if (!isFeasible || !(models[0].smoothed(i) < least) || !history.isEligible(index)) return;
    [best, least] = [index, models[0].smoothed(i)];
  });
  return best;
}

/** A move to other levels, if a model of the whole box leaves hope that it beats the centre. */
function proposeJump(run: Refinement, context: Context): Move | undefined {
  const { layout, history, random } = context;
  const neighbourhood = explore(context, (run.wide ??= freshBeliefs(context)), {
    centre: history.results[run.centre].x,
    pool: [...new Set([run.centre, ...history.landmarks, ...run.jumps])],
    size: Math.max(60, modelSize(layout.width)),
    pace: 0.25,
    leastNugget: 1e-10,
    mostSharpness: 10,
  });
  const radius = 0.5 * Math.sqrt(layout.width) * 0.2 ** random.next();
  const criterion = neighbourhood.hope(1.5);
  const jump = bestJump(neighbourhood, criterion, radius);
  const bar = neighbourhood.models[0].scale.apply(history.value(run.centre));
  const isPromising = ({ x, value, violation }: Verdict): boolean =>
    neighbourhood.nearest(x).distance > 0.02 * radius &&
    (layout.numeric.length === 0 || history.violation(run.centre) > 0 || (violation === 0 && value < bar));
  if (jump && isPromising(jump)) return { x: jump.x };
  if (run.radius > 0.02 && run.progress.idle <= layout.width) return undefined;

  // The model may be wrong, so a search that has settled tries each neighbouring setting once all the same.
  const discrete = [...layout.grids, ...layout.choices];
  const seen = [...context.pending, ...[...run.jumps, ...run.pool].map((index) => history.results[index].x)];
  const untried = layout
    .neighbours(neighbourhood.centre, discrete)
    .filter((x) => !seen.some((other) => discrete.every((axis) => other[axis] === x[axis])));
  const [poll] = shortlist(neighbourhood, criterion, untried);
  const [adjusted] = poll
    ? shortlist(neighbourhood, criterion, [tuned(neighbourhood, neighbourhood.hope(0), radius, poll.x)])
    : [];
  return (
    poll && {
      x: adjusted && discrete.every((axis) => adjusted.x[axis] === poll.x[axis]) ? adjusted.x : poll.x,
    }
  );
}

/** Takes a result, with the move that led to it if the search asked for it. */
export function absorbRefinement(run: Refinement, context: Context, index: number, move?: Move): void {
  const { layout, history, noise, pending } = context;
  run.pool.push(index);
  if (move && move.length === undefined && !move.replicate) run.jumps = [...run.jumps, index].slice(-60);
  const lead = history.value(run.centre) - history.value(index);
  const isUnclear = Math.abs(lead) < 3 * noise.level && history.violation(index) === 0;
  const isBetter = history.isEligible(index) && history.compare(index, run.centre) < 0;
  // Results of one round come from one model, and together say little more about it than one would.
  const shrink = Math.exp(-0.8 / (layout.width + 2) / (1 + pending.length) ** 0.25);
  if (isUnclear && history.violation(run.centre) === 0) {
    // Closer in, the noise would drown all that a step could show.
    if ((move?.length ?? 0) > run.radius / 2) run.radius /= shrink;
  } else if (isBetter) {
    const gap = Math.sqrt(squaredDistance(history.features[index], history.features[run.centre]));
    const wanted = move?.length === undefined ? Math.min(0.1, gap / 2) : 1.8 * move.length;
    run.radius = Math.max(0.9 ** (1 / (1 + pending.length)) * run.radius, wanted);
    run.centre = index;
  } else if (move?.length !== undefined) run.radius *= history.results[index].outputs ? shrink : shrink ** 1;
  run.radius = Math.min(run.radius, 0.4 * Math.sqrt(layout.width));
  recordProgress(run, context, index, move?.length !== undefined, isBetter && !isUnclear);
}
