import type { Context } from '../context.js';
import type { Move } from '../move.js';
import { absorbAnnealing, proposeAnnealing } from './anneal.js';
import { beginContest, proposeChallenge, proposeUnopposed, recordGain } from './contest.js';
import { absorbDesign, beginDesign, proposeDesign } from './design.js';
import { absorbFrontSearch, proposeFrontSearch } from './front.js';
import { idleAxes } from './idle-axes.js';
import { absorbRefinement, proposeRefinement } from './refine.js';
import { absorbScan, proposeScan } from './scan.js';
import { isCutShort, nextStage, type Stage } from './transitions.js';
import { proposeGuided } from '../related/guidance.js';
import { proposeLevelStep } from '../structure/level-step.js';
import { formulasLead } from '../structure/rivalry.js';

/** A result, as the schedule hears of it. */
export interface Arrival {
  readonly index: number;
  /** The result that was best before it. */
  readonly previousBest?: number;
  /** Why it was asked for, and in which phase. Neither is given for a result from elsewhere. */
  readonly move?: Move;
  readonly serial?: number;
}

/** Once through the ways out and their refinements. If none of them has a point, the space is as good as used up. */
const MOST_CHANGES_PER_ASK = 6;

/** Passes each ask to the global model or the present phase, passes results to both, and moves on when a phase has ended. */
export class Schedule {
  constructor(
    public stage: Stage = { phase: beginDesign(), optima: [] },
    /** Counts the phases, so that a late result is not taken for one of the present phase's own. */
    public serial = 0,
    readonly contest = beginContest(),
  ) {}

  propose(context: Context): Move | undefined {
    const guided = context.related.length > 0 && proposeGuided(context, this.serial === 0);
    if (guided) return guided;
    for (let changes = 0; changes < MOST_CHANGES_PER_ASK; changes++) {
      const isPastDesign = this.serial > 0;
      const seeksFront = context.history.front.length > 0;
      if (isPastDesign && !seeksFront) {
        // A phase cannot keep to given settings: they may lie far from where it is searching.
        if (!context.space.hasTrustRegion || context.space.given)
          return proposeLevelStep(context) ?? proposeUnopposed(context);
        const challenge =
          context.uses('global') && !this.isFollowingResiduals(context)
            ? proposeChallenge(this.contest, context)
            : undefined;
        if (challenge) return challenge;
      }
      const move = isCutShort(this.stage, context) ? undefined : this.proposeInPhase(context);
      if (move || context.history.best === undefined) return move;
      this.advance(context);
    }
    return undefined;
  }

  absorb(context: Context, arrival: Arrival): void {
    const { history, space } = context;
    const { index, previousBest } = arrival;
    // What the first design gains says nothing of what steps will.
    if (arrival.move && arrival.serial !== 0) {
      const gain =
        index === history.best ? Math.max(0, history.value(previousBest!) - history.value(index)) : 0;
      recordGain(this.contest, context, arrival.move, gain);
    }
    const { phase } = this.stage;
    // Without a trust region the refinement never steps, and needs no results.
    if (phase.kind === 'refine' && !space.hasTrustRegion) return;
    const move = arrival.serial === this.serial && arrival.move?.kind !== 'global' ? arrival.move : undefined;
    switch (phase.kind) {
      case 'design':
        // The first design counts results from anywhere.
        if (move || !phase.isRestart) absorbDesign(phase, context, index, move);
        return;
      case 'refine':
        // Of other results, it takes a new best one; and all, while it stands on the best.
        if (move || index === history.best || phase.centre === previousBest)
          absorbRefinement(phase, context, index, move);
        return;
      case 'anneal':
        if (move) absorbAnnealing(phase, context, index);
        return;
      case 'scan':
        if (move?.kind === 'scan') absorbScan(phase, context, index, previousBest!, move);
        return;
      case 'front':
        return absorbFrontSearch(phase, index);
    }
  }

  /** Whether a fit, or the search for a target, is stepping on its residuals. The global model sees only their size, and would lose. */
  private isFollowingResiduals({ readings }: Context): boolean {
    const { phase } = this.stage;
    if (phase.kind !== 'refine' || !phase.descent || !readings?.composition.isMisfit) return false;
    return formulasLead(phase.descent.rivalry);
  }

  private proposeInPhase(context: Context): Move | undefined {
    const { phase, optima } = this.stage;
    switch (phase.kind) {
      case 'design':
        return proposeDesign(phase, context);
      case 'refine':
        return proposeRefinement(phase, context, optima);
      case 'anneal':
        return proposeAnnealing(phase, context);
      case 'scan':
        return proposeScan(phase, context);
      case 'front':
        return proposeFrontSearch(phase, context);
    }
  }

  private advance(context: Context): void {
    const { phase } = this.stage;
    // Only the first refinement leaves idle axes alone. Later phases try them again: they may matter elsewhere.
    const idle = phase.kind === 'design' && !context.space.given ? idleAxes(phase, context) : [];
    const wasNarrowed = context.space.idle.length > 0;
    if (idle.length > 0 || wasNarrowed) context.history.setIdleAxes(idle);
    this.stage = nextStage(this.stage, context, wasNarrowed);
    this.serial++;
  }
}
