import { messageOf } from '../core/errors.js';
import type { CheckedDefinition } from '../study/definition.js';
import type { FindClass } from '../study/recipe.js';
import { StudyState } from '../study/state.js';
import { type Follower, type History, readHistory } from './history.js';
import type { Position } from './journal-lines.js';
import type { Snapshot } from './snapshot.js';

/** Without a snapshot, a short study is replayed from its start, so that it continues bit for bit. */
const MAX_REPLAYED_TRIALS = 2000;
const MAX_REPLAY_FROM_START_MS = 2000;
/** Snapshots keep the replay far below this, unless they could not be written. */
const MAX_REPLAY_MS = 20_000;

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Takes up the algorithm at a snapshot's line, or else at the first, and has it follow the rest in bounded time. */
class Replay implements Follower {
  hasBegun = false;
  /** Why the algorithm was given up. */
  problem?: string;
  private deadline = Infinity;

  constructor(
    private readonly findClass: FindClass,
    private readonly from: Snapshot | 'start' | undefined,
  ) {}

  create(definition: CheckedDefinition): StudyState {
    return new StudyState(definition, this.findClass);
  }

  reached(state: StudyState, { line, digest }: Position): boolean {
    const { from } = this;
    if (from === 'start' ? line === 1 : line === from?.line && digest === from.digest) {
      this.hasBegun = true;
      try {
        if (from === 'start') state.search.start();
        else state.search.load(from!.search);
      } catch (error) {
        this.problem = `its saved state cannot be used (${messageOf(error)})`;
      }
      this.deadline = processorMs() + (from === 'start' ? MAX_REPLAY_FROM_START_MS : MAX_REPLAY_MS);
    }
    if (!this.hasBegun || this.problem) return false;
    if (processorMs() < this.deadline) return true;
    state.search.drop();
    this.problem = 'replaying it would take too long';
    return false;
  }

  strayed(): void {
    this.problem = 'it does not repeat its suggestions under this release of dowser or of Node';
  }
}

/** A journal's study with its algorithm running. `isCurrent` says whether the snapshot needs no renewing. */
export function resume(
  path: string,
  snapshot: Snapshot | undefined,
  findClass: FindClass,
): (History & { isCurrent: boolean }) | undefined {
  let replay = new Replay(findClass, snapshot);
  let history = readHistory(path, replay);
  if (!history) return undefined;
  const fits = replay.hasBegun;
  if (!fits && history.state.ledger.charged <= MAX_REPLAYED_TRIALS) {
    replay = new Replay(findClass, 'start');
    history = readHistory(path, replay)!;
  }
  const { state, position, cut } = history;
  if (cut) state.warn('JOURNAL_CUT', cut);
  // A snapshot that is ahead of the journal is the caller's to report, and to keep.
  if (!fits && !(snapshot && snapshot.line > position.line)) {
    const why = snapshot ? 'The snapshot does not match the journal' : 'The snapshot is lost or damaged';
    state.warn('SNAPSHOT_UNUSABLE', `${why}. The study is read from ${path} alone.`);
  }
  const problem = replay.hasBegun ? replay.problem : 'replaying it would take too long';
  if (problem) state.abandonSearch(problem);
  return { ...history, isCurrent: fits && !problem && snapshot!.line === position.line };
}
