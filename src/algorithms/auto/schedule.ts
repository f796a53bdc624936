import { absorbAnnealing, type Annealing, beginAnnealing, proposeAnnealing, radiusOf } from './anneal.js';
import type { Context, Move } from './context.js';
import { absorbDesign, beginDesign, type Design, idleAxes, proposeDesign } from './design.js';
import { absorbSpreading, beginSpreading, proposeSpreading, type Spreading } from './front.js';
import {
  absorbRefinement,
  beginRefinement,
  proposeRefinement,
  radiusAround,
  type Refinement,
} from './refine.js';
import { chooseRestart } from './restart.js';
import { absorbScan, beginScan, proposeScan, type Scan } from './scan.js';

type Phase = Design | Refinement | Annealing | Scan | Spreading;

/** Which phase the search is in, and what it needs to choose the next. */
export interface Schedule {
  phase: Phase;
  /** Counts the phases, so that a late result is not taken for one of the current phase's own. */
  serial: number;
  /** Where the latest refinements ended. */
  optima: number[];
  /** The axes that the first refinement leaves alone. Later phases try them again: they may matter elsewhere. */
  idle: number[];
  /** How far along `ESCAPES` it is, and the best result when it set out on the latest of them. */
  turn: number;
  bestBefore?: number;
}

/** The ways out of a basin, taken in turn. One that finds a better basin is taken again. */
const ESCAPES = ['anneal', 'scan', 'restart', 'restart'] as const;
const REMEMBERED_OPTIMA = 50;

export function beginSchedule(): Schedule {
  return { phase: beginDesign(), serial: 0, optima: [], idle: [], turn: -1 };
}

/** The next point of the current phase, moving on to later phases as they run out. */
export function proposeNext(schedule: Schedule, context: Context): Move | undefined {
  for (let changes = 0; changes < 6; changes++) {
    const move = proposeInPhase(schedule, context);
    if (move || context.history.best === undefined) return move;
    schedule.phase = successor(schedule, context);
    schedule.serial++;
  }
  return undefined;
}

/** Passes on result `index`. `move` is given if the current phase asked for it; `previous` was best before it. */
export function absorbNext(
  schedule: Schedule,
  context: Context,
  index: number,
  previous?: number,
  move?: Move,
): void {
  const { phase } = schedule;
  const isBest = context.history.best === index;
  const isOpening = phase.kind === 'design' && !phase.isRestart;
  if (phase.kind === 'front') absorbSpreading(phase, index);
  else if (phase.kind === 'design' && (move || isOpening)) absorbDesign(phase, context, index);
  else if (phase.kind === 'refine' && (move || isBest || phase.centre === previous)) {
    absorbRefinement(phase, context, index, move);
  } else if (phase.kind === 'anneal' && move) absorbAnnealing(phase, context, index);
  else if (phase.kind === 'scan') absorbScan(phase, context, index, previous!, move);
}

/** Whether the first refinement is closing in on one ripple of many, with enough budget left to do better. */
function isInRipples({ phase, turn }: Schedule, context: Context): boolean {
  const { layout, history, noise, remaining } = context;
  if (phase.kind !== 'refine' || turn >= 0 || !context.uses('anneal')) return false;
  const isPlain = history.constraints === 0 && noise.level === 0 && layout.discrete.length === 0;
  const isSettling = phase.radius < 0.03 && phase.radius > 1e-3;
  return isPlain && isSettling && phase.progress.roughness > 0.9 && remaining > 15 * layout.width;
}

function proposeInPhase(schedule: Schedule, context: Context): Move | undefined {
  const { phase, optima } = schedule;
  if (isInRipples(schedule, context)) return undefined;
  switch (phase.kind) {
    case 'design':
      return proposeDesign(phase, context);
    case 'refine':
      // With several objectives, refining only serves to reach the feasible region.
      return context.history.front.length > 0 ? undefined : proposeRefinement(phase, context, optima);
    case 'anneal':
      return proposeAnnealing(phase, context);
    case 'scan':
      return proposeScan(phase, context);
    case 'front':
      return proposeSpreading(phase, context);
  }
}

/** Results that differ only along idle axes would pass for perfect predictions of one another. The last is kept. */
function oneForEachPlace({ history }: Context, indices: readonly number[]): number[] {
  return [...new Map(indices.map((index) => [history.features[index].join(), index])).values()];
}

function successor(schedule: Schedule, context: Context): Phase {
  const { phase } = schedule;
  const { history, noise } = context;
  const idle = phase.kind === 'design' && history.objectives === 1 ? idleAxes(phase, context) : [];
  if (idle.length + schedule.idle.length > 0) history.setAside((schedule.idle = idle));
  if (history.front.length > 0) return beginSpreading(context);
  if (phase.kind === 'design' && phase.best !== undefined) {
    const pool = idle.length > 0 ? oneForEachPlace(context, [...phase.pool, phase.best]) : phase.pool;
    const radius = radiusAround(context, phase.best, pool, phase.stride);
    return beginRefinement(context, { centre: phase.best, radius, pool });
  }
  const best = history.best!;
  const isRefined = (optimum: number): boolean =>
    history.violation(optimum) <= history.violation(best) &&
    history.value(optimum) <= history.value(best) + 6 * noise.level;
  // With budget for only one more refinement, it goes to the best point.
  const isLast = context.remaining < 20 * context.layout.width && !schedule.optima.some(isRefined);
  if (phase.kind === 'anneal' && phase.best !== undefined && (phase.best === best || !isLast)) {
    const { best: centre, pool, beliefs } = phase;
    return beginRefinement(context, {
      centre,
      radius: radiusOf(phase, context),
      pool,
      metric: beliefs.metric,
    });
  }
  if (isInRipples(schedule, context)) return escape(schedule, context);
  if (phase.kind === 'refine') schedule.optima = [...schedule.optima, phase.centre].slice(-REMEMBERED_OPTIMA);
  if (!schedule.optima.some(isRefined) && (phase.kind !== 'refine' || noise.level === 0)) {
    return beginRefinement(context, { centre: best, radius: 0.03, pool: history.landmarks });
  }
  return escape(schedule, context);
}

function escape(schedule: Schedule, context: Context): Phase {
  const { layout, history, remaining } = context;
  const best = history.best!;
  const { bestBefore } = schedule;
  // A gain in the same basin replaces its landmark, and does not count.
  const hasPaid =
    bestBefore !== undefined &&
    history.landmarks.includes(bestBefore) &&
    history.compare(best, bestBefore) < 0;
  schedule.bestBefore = best;
  if (!hasPaid) schedule.turn++;
  const ways = ESCAPES.filter((way) => context.uses(way));
  // Too few evaluations to go down another basin still allow a lucky find along an axis.
  const isLate = remaining < 4 * layout.width && context.uses('scan') && schedule.phase.kind !== 'scan';
  const way = isLate ? 'scan' : ways[schedule.turn % ways.length];
  if (way === 'scan') return beginScan(context);
  if (way === 'anneal') {
    // The first starts from the middle, where a funnel is best seen whole; later ones from the best point.
    const middle = schedule.turn === 0 && !hasPaid ? layout.middle() : undefined;
    return beginAnnealing(context, middle ?? history.results[best].x);
  }
  const start = way === 'restart' ? chooseRestart(context) : undefined;
  return start
    ? beginDesign(start)
    : beginRefinement(context, { centre: best, radius: 0.3, pool: history.landmarks });
}
