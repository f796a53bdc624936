import { existsSync } from 'node:fs';
import { DowserError } from '../../math/errors.js';
import type { Params } from '../../space/definition.js';
import { StudyState } from '../../study/state.js';
import { StudyView } from '../../study/study-view.js';
import { type Paths, pathsIn } from './folder.js';
import { type Follower, readHistory } from './history.js';
import { Lock } from './lock.js';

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
export async function readStudy<P = Params>(folder: string): Promise<StudyView<P>> {
  const paths = pathsIn(folder);
  const follower: Follower = { create: (definition) => new StudyState(definition), reached: () => false };
  const history = existsSync(paths.journal) ? readHistory(paths.journal, follower) : undefined;
  if (!history) throw notFound(paths);
  // Beside a live writer, half a line is one that is being written.
  if (history.cut && !Lock.isHeld(paths.lock)) history.state.warn('JOURNAL_CUT', history.cut);
  return new StudyView(history.state);
}
