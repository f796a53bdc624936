import type { Bounds } from '../../core/bounds.js';
import type { Domain } from '../../space/domain.js';
import type { ProblemShape } from '../algorithm.js';
import type { Observation } from '../observation.js';
import type { Recall } from '../structure.js';
import { leastReplicated } from './acquisition/replicates.js';
import { spaceFillingPoint } from './acquisition/space-filling.js';
import { type Context, createContext, isSamePoint, type Occasion } from './context.js';
import { GlobalModel } from './model/global-model.js';
import { History } from './model/history.js';
import { Noise } from './model/noise.js';
import { Schedule } from './phases/schedule.js';
import { GuideModel } from './related/guide-model.js';
import { revivePhase, type SavedSearcher, type Ticket } from './saved-state.js';
import { SearchSpace } from './search-space.js';
import { Composition } from './structure/composition.js';
import { Readings } from './structure/readings.js';

/** The results, models and phases of one problem: the real one, a coarse level of it, or a source. */
export class Searcher {
  readonly space: SearchSpace;
  readonly history: History;
  readonly model: GlobalModel;
  /** What it says to the searches that follow it. */
  readonly guide: GuideModel;
  schedule = new Schedule();
  private readonly noise: Noise;
  private readonly readings?: Readings;

  constructor(bounds: Bounds, domain: Domain | undefined, problem: ProblemShape) {
    this.space = new SearchSpace(bounds, domain);
    this.history = new History(this.space, problem.objectives ?? 1, problem.constraints ?? 0);
    this.noise = new Noise(this.history, problem.noise);
    if (problem.structure && problem.domain)
      this.readings = new Readings(this.space, new Composition(problem.structure, problem.domain));
    this.model = new GlobalModel(this.space, this.history, this.noise);
    this.guide = new GuideModel(this.history, this.model);
  }

  context({ given, without, ...occasion }: Occasion): Context {
    const { history, noise, readings, model } = this;
    const space = given ? this.space.holding(given) : this.space;
    return createContext({ ...occasion, space, history, noise, readings, model }, without);
  }

  /** The next move, unless every point has been tried. */
  propose(context: Context): Ticket | undefined {
    const move = this.schedule.propose(context) ?? this.lastResort(context);
    const original = move?.kind === 'replicate' ? this.latestAt(move.x) : undefined;
    return move && { serial: this.schedule.serial, move, original };
  }

  /** Takes a result, and gives its index. `pending` has the ids of the points that are still being evaluated. */
  record(observation: Observation, pending: ReadonlyMap<number, unknown>, original?: number): number {
    const index = this.history.add(observation);
    this.noise.recordResult(index, original);
    this.readings?.recordResult(this.history, index, observation.measurements, pending);
    this.model.dropPending((id) => !pending.has(id));
    if (observation.known)
      this.model.recordIncomplete({ x: this.history.point(index), known: [...observation.known] });
    return index;
  }

  /** Takes all that is known so far of the pending point `id`. */
  recordPartial(id: number, x: number[], part: Pick<Observation, 'measurements' | 'known'>): void {
    if (part.measurements) this.readings?.recordPartial(id, x, part.measurements);
    if (part.known) this.model.recordIncomplete({ x, known: [...part.known], pending: id });
    else this.model.dropPending((other) => other === id);
  }

  save(): SavedSearcher {
    const { stage, serial, contest } = this.schedule;
    const guide = this.guide.toJSON();
    return {
      history: this.history.save(),
      noise: this.noise.evidence,
      idleAxes: this.space.idle,
      ...(this.readings && { readings: this.readings.save() }),
      model: this.model.toJSON(),
      ...(guide.seen > 0 && { guide }),
      serial,
      stage,
      contest,
    };
  }

  load(saved: SavedSearcher, recall?: Recall): void {
    const { history, noise, idleAxes, readings = [], model, serial, stage, contest } = saved;
    this.history.setIdleAxes(idleAxes);
    this.history.load(history);
    this.noise.evidence = noise;
    this.readings?.load(readings, recall);
    this.model.load(model);
    if (saved.guide) this.guide.load(saved.guide);
    this.schedule = new Schedule({ ...stage, phase: revivePhase(stage.phase, this.space) }, serial, contest);
  }

  /** For when no phase has a point: in a small discrete space, or with every nearby point pending. */
  private lastResort(context: Context): Ticket['move'] | undefined {
    const x = spaceFillingPoint(context);
    if (x) return { kind: 'sample', x };
    if (!this.noise.allowsReplicates) return undefined;
    return { kind: 'replicate', x: leastReplicated(context) ?? context.space.sample(context.random) };
  }

  /** The latest success at `x`. */
  private latestAt(x: readonly number[]): number | undefined {
    const index = this.history.results.findLastIndex((result) => result.outputs && isSamePoint(result.x, x));
    return index < 0 ? undefined : index;
  }
}
