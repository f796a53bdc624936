import { DowserError } from '../core/errors.js';
import type { Params } from '../space/definition.js';
import type { StudyDefinition } from '../study/definition.js';
import { findAlgorithm, findIfKnown } from '../study/recipe.js';
import { StudyState } from '../study/state.js';
import { Study } from '../study/study.js';
import { StudyView } from '../study/study-view.js';
import { type Follower, type History, readHistory } from './history.js';
import { Lock } from './lock.js';
import { isPresent, type Paths, pathsIn } from './paths.js';
import { type Decide, redefine } from './redefine.js';
import { describeLostLines, peekSnapshotLine, readSnapshot } from './snapshot.js';

/** The error for a folder that holds no study. */
export function notFound({ folder }: Paths): DowserError {
  return new DowserError(
    'STUDY_NOT_FOUND',
    `There is no study in ${folder}. Check the path, or start one there.`,
  );
}

/**
 * The study in `folder` as it stands now, to be read only. It takes no lock, writes nothing and never runs the
 * algorithm, so it is quick, and safe beside a writer.
 */
export async function readStudy<P = Params, M = string>(folder: string): Promise<StudyView<P, M>> {
  return new StudyView(readAlone(pathsIn(folder)).state);
}

/** A study in memory alone. */
class Draft extends Study {
  constructor(state: StudyState) {
    super(state);
  }
}

/**
 * For a dry run: the study as opening it with `definition` would leave it, in memory alone, to be updated or amended
 * further. It throws where opening would be refused, takes no lock and writes nothing.
 */
export async function draftStudy(
  folder: string,
  definition: StudyDefinition,
  decide?: Decide,
): Promise<Study> {
  const paths = pathsIn(folder);
  const history = readAlone(paths);
  const { state } = history;
  const { name } = state.definition.algorithm;
  // A new algorithm is checked against the definition, and then left out, since a reader runs none.
  state.findClass = (one) => (one.algorithm.name === name ? findIfKnown(one) : findAlgorithm(one));
  const { plan } = redefine(paths.folder, history, definition, (await decide?.(history)) ?? {}) ?? {};
  if (plan) state.update(plan);
  state.search.Class = undefined;
  return new Draft(state);
}

function readAlone(paths: Paths): History {
  const follower: Follower = { create: (definition) => new StudyState(definition), reached: () => false };
  // Before the journal, so that a live writer's next snapshot is not taken for a sign of lost lines.
  const snapshotLine = peekSnapshotLine(paths.snapshot);
  const history = isPresent(paths.journal) ? readHistory(paths.journal, follower) : undefined;
  if (!history) throw notFound(paths);
  // Beside a live writer, half a line is one that is being written.
  if (history.cut && !Lock.isHeld(paths.lock)) history.state.warn('JOURNAL_CUT', history.cut);
  const { line } = history.position;
  if (snapshotLine > line && readSnapshot(paths.snapshot)?.line === snapshotLine)
    history.state.warn('SNAPSHOT_UNUSABLE', describeLostLines(paths.journal, snapshotLine, line));
  return history;
}
