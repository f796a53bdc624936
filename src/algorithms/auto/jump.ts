import type { Smooth } from '../../math/ball-program.js';
import type { Context, Move } from './context.js';
import {
  type Beliefs,
  compareVerdicts,
  freshBeliefs,
  modelSize,
  type Neighbourhood,
  observeAround,
  type Verdict,
} from './neighbourhood.js';
import { bestStep, SETTINGS_TRIED, shortlist, tuned } from './step.js';

/** A refinement's moves to other levels of the discrete axes, which its shrinking radius would soon rule out. */
export interface Jumps {
  /** Beliefs at the scale of the whole box. */
  beliefs?: Beliefs;
  /** The results of the latest jumps. */
  results: number[];
  /** How many points the refinement has given since it last looked for a jump. */
  wait: number;
  /** How often it has looked since it would otherwise have stopped. */
  overtime: number;
}

/** Where a refinement stands. */
interface Standing {
  readonly centre: number;
  readonly pool: readonly number[];
  /** Whether its steps have become small, or stopped paying. */
  readonly isSettled: boolean;
  readonly isFinished: boolean;
}

const PERIOD = 3;
const REMEMBERED_JUMPS = 60;

export function startJumps(): Jumps {
  return { results: [], wait: 0, overtime: 0 };
}

export function recordJump(jumps: Jumps, index: number): void {
  jumps.results = [...jumps.results, index].slice(-REMEMBERED_JUMPS);
}

/** A jump, if one is due and a model of the whole box leaves hope that it beats the centre. */
export function proposeJump(jumps: Jumps, context: Context, standing: Standing): Move | undefined {
  const { layout, history, random } = context;
  const { centre, isFinished } = standing;
  const isDue = isFinished || layout.numeric.length === 0 || ++jumps.wait >= PERIOD;
  if (layout.discrete.length === 0 || !isDue || (isFinished && jumps.overtime++ >= 10 * layout.width))
    return undefined;
  if (!isFinished) jumps.overtime = 0;
  jumps.wait = 0;

  const neighbourhood = observeAround(context, (jumps.beliefs ??= freshBeliefs(context)), {
    centre: history.results[centre].x,
    pool: [...new Set([centre, ...history.landmarks, ...jumps.results])],
    size: Math.max(60, modelSize(layout.width)),
    pace: 0.25,
    leastNugget: 1e-10,
    mostSharpness: 10,
  });
  const radius = 0.5 * Math.sqrt(layout.width) * 0.2 ** random.next();
  const criterion = neighbourhood.hope(1.5);
  const jump = bestJump(neighbourhood, criterion, radius);
  const bar = neighbourhood.models[0].scale.apply(history.value(centre));
  const isPromising = ({ x, value, violation }: Verdict): boolean =>
    neighbourhood.nearest(x).distance > 0.02 * radius &&
    (layout.numeric.length === 0 || history.violation(centre) > 0 || (violation === 0 && value < bar));
  if (jump && isPromising(jump)) return { x: jump.x };
  if (!standing.isSettled) return undefined;
  const seen = [...jumps.results, ...standing.pool].map((index) => history.results[index].x);
  return poll(neighbourhood, criterion, radius, [...context.pending, ...seen]);
}

/** The model may be wrong, so a search that has settled tries each neighbouring setting once all the same. */
function poll(
  neighbourhood: Neighbourhood,
  criterion: Smooth,
  radius: number,
  seen: readonly number[][],
): Move | undefined {
  const { layout } = neighbourhood.context;
  const untried = layout
    .neighbours(neighbourhood.centre, layout.discrete)
    .filter((x) => !seen.some((other) => layout.isSameSetting(other, x)));
  const [setting] = shortlist(neighbourhood, criterion, untried);
  if (!setting) return undefined;
  const [adjusted] = shortlist(neighbourhood, criterion, [
    tuned(neighbourhood, neighbourhood.hope(0), radius, setting.x),
  ]);
  return { x: adjusted && layout.isSameSetting(adjusted.x, setting.x) ? adjusted.x : setting.x };
}

/** The best untried point whose discrete axes differ from the centre's, by the climb of one move at a time. */
export function bestJump(
  neighbourhood: Neighbourhood,
  criterion: Smooth,
  radius: number,
): Verdict | undefined {
  const { layout, random } = neighbourhood.context;
  const isElsewhere = ({ x }: Verdict): boolean => !layout.isSameSetting(x, neighbourhood.centre);
  // Along a valley several grid axes must move at once, which single moves would never find.
  const leap = layout.grids.length > 1 ? bestStep(neighbourhood, criterion, radius) : undefined;
  let best = leap && isElsewhere(leap) ? leap : undefined;
  for (let climb = 0; climb < 4; climb++) {
    const settings = layout
      .neighbours(best?.x ?? neighbourhood.centre, layout.discrete)
      .map((x) => neighbourhood.judge(x, criterion))
      .sort(compareVerdicts)
      .map(({ x }) => x);
    // A setting that looks bad as it is may be the best once the rest is adjusted, so some are drawn at random.
    const tried =
      layout.continuous.length === 0
        ? settings
        : [...settings.splice(0, 2), ...random.permutation(settings.length).map((i) => settings[i])]
            .slice(0, SETTINGS_TRIED)
            .map((x) => tuned(neighbourhood, criterion, radius, x));
    const found = shortlist(neighbourhood, criterion, tried).find(isElsewhere);
    if (!found || (best && compareVerdicts(found, best) >= 0)) break;
    best = found;
  }
  return best;
}
