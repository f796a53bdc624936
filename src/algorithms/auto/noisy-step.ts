import type { Smooth } from '../../math/ball-program.js';
import type { Move } from './context.js';
import { compareVerdicts, type Neighbourhood, type Verdict } from './neighbourhood.js';
import { scattered, shortlist } from './step.js';

/**
 * Once the gain in sight is lost in the noise, a result at the minimum says little of where the minimum is, and
 * one on the slope around it says more. On a grid there is no such slope, and close contenders are replicated.
 */
export function stepInNoise(
  neighbourhood: Neighbourhood,
  criterion: Smooth,
  radius: number,
  centre: number[],
  step: Verdict | undefined,
): Move | undefined {
  const { layout, noise, remaining, isNew } = neighbourhood.context;
  if (noise.allowsReplicates && layout.continuous.length === 0) {
    const known = [centre, ...layout.neighbours(centre, layout.discrete)].filter(
      (x) => !isNew(x) && layout.admits(x) && neighbourhood.nearest(x).distance === 0,
    );
    const [again] = known.map((x) => neighbourhood.judge(x, criterion)).sort(compareVerdicts);
    return again && (!step || compareVerdicts(again, step) < 0) ? { x: again.x, replicate: true } : undefined;
  }
  if (!step || step.violation > 0 || remaining <= 1) return undefined;
  const [model] = neighbourhood.models;
  const mean = (x: number[]): number => model.scale.undo(model.bound(neighbourhood.locate(x), 0));
  if (mean(centre) - mean(step.x) > 0.2 * noise.level) return undefined;
  const boldly: Smooth = (u) => model.bound(u, -3);
  const [around] = shortlist(neighbourhood, boldly, scattered(neighbourhood, radius, 1, 15, step.x));
  return around?.violation === 0 ? { x: around.x, length: radius } : undefined;
}

/** Under noise the lowest result is the luckiest. The search stands on the one that the model thinks lowest. */
export function likeliestBest({ members, models, context }: Neighbourhood, centre: number): number {
  const { history } = context;
  let [best, least] = [centre, Infinity];
  members.forEach((index, i) => {
    const isFeasible = models.every((model, k) => k < history.objectives || model.smoothed(i) <= 0);
    if (!isFeasible || !(models[0].smoothed(i) < least) || !history.isEligible(index)) return;
    [best, least] = [index, models[0].smoothed(i)];
  });
  return best;
}
