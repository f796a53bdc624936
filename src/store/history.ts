import { DowserError, messageOf, show } from '../core/errors.js';
import { replay } from '../study/change.js';
import { completeDefinition } from '../study/check-definition.js';
import { checkFormat } from '../study/checkpoint.js';
import type { CheckedDefinition } from '../study/definition.js';
import { validateCandidates } from '../study/generated/validators.js';
import { loadDefinition, NEWEST_VERSION, type SavedDefinition } from '../study/saved-definition.js';
import { schemaMistake } from '../study/schema-mistake.js';
import type { StudyState } from '../study/state.js';
import { JOURNAL_FORMAT } from './journal.js';
import { advance, type Position, readLines, START } from './journal-lines.js';
import { couldBeTorn, unseal, type Unsealed } from './line.js';

/** What a journal holds. */
export interface History {
  readonly state: StudyState;
  /** The definition that the study was last opened with. */
  readonly supplied: CheckedDefinition;
  /** The end of the last whole line. */
  readonly position: Position;
  /** Says so if the last line was cut short. */
  readonly cut?: string;
}

/** Decides, line by line, whether the algorithm goes through the journal's changes too. */
export interface Follower {
  /** Makes the empty study that the changes are applied to. */
  create(definition: CheckedDefinition): StudyState;
  /** Called at the end of each line. Returns whether the algorithm follows the next. */
  reached(state: StudyState, position: Position): boolean;
  /** The algorithm did not do what the journal says it did. */
  strayed?(state: StudyState): void;
}

const UNREADABLE = 'it is not one JSON object in UTF-8';

function damaged(path: string, line: number, problem: string, cause?: unknown): DowserError {
  return new DowserError(
    'DAMAGED_DATA',
    `${path}, line ${line}, is damaged: ${problem.replace(/\.$/, '')}. Nothing was changed. Restore the file from a backup, or correct that line and remove its "crc" field.`,
    { cause },
  );
}

/** Runs a step of reading a line. Whatever is wrong with it, it is reported as damage there. */
function reading<Value>(
  path: string,
  line: number,
  { record, isIntact }: Unsealed,
  step: (record: Record<string, unknown>) => Value,
): Value {
  if (!isIntact) throw damaged(path, line, 'it does not match its checksum');
  try {
    return step(record);
  } catch (error) {
    throw damaged(path, line, messageOf(error), error);
  }
}

function checkFields(record: object, known: readonly string[]): void {
  const unknown = Object.keys(record).find((field) => !known.includes(field));
  if (unknown !== undefined) throw new Error(`it has the unknown field ${show(unknown)}`);
}

function readHeader(path: string, header: Unsealed): CheckedDefinition {
  // A newer release may seal its lines in another way, so the version comes first.
  checkFormat(`${path}, line 1,`, header.record, JOURNAL_FORMAT, NEWEST_VERSION);
  return reading(path, 1, header, (record) => {
    checkFields(record, ['format', 'version', 'definition', 'candidates']);
    if (record.version !== 1 && record.version !== NEWEST_VERSION)
      throw new Error(`its version is ${show(record.version)}`);
    const mistake = record.candidates !== undefined && schemaMistake(validateCandidates, record.candidates);
    if (mistake) throw mistake;
    return completeDefinition(loadDefinition(record as unknown as SavedDefinition));
  });
}

/** The definition that a line says the study was reopened with. */
function readSupplied(
  record: Record<string, unknown>,
  before: CheckedDefinition,
  now: CheckedDefinition,
): CheckedDefinition {
  const supplied = completeDefinition(record.supplied);
  if (record.candidates === undefined) return supplied;
  const source =
    record.candidates === 'as before' ? before : record.candidates === 'as now' ? now : undefined;
  if (!source?.candidates) throw new Error(`it has no candidates ${show(record.candidates)}`);
  return completeDefinition({ ...supplied, candidates: source.candidates });
}

/** Reads and checks a whole journal, and changes no file. Undefined if not even its first line is whole. */
export function readHistory(path: string, follower: Follower): History | undefined {
  let state: StudyState | undefined;
  let supplied!: CheckedDefinition;
  let position = START;
  let follows = false;
  let cut: string | undefined;
  let isTorn = false;
  for (const bytes of readLines(path)) {
    const number = position.line + 1;
    if (isTorn) throw damaged(path, number, UNREADABLE);
    const text = bytes.toString();
    const line = unseal(text);
    if (!line) {
      if (!couldBeTorn(text)) throw damaged(path, number, UNREADABLE);
      isTorn = true;
      if (text.trim() !== '') cut = `Line ${number} of ${path} was cut short, and is left out: ${show(text)}`;
      continue;
    }
    if (state) {
      const study = state;
      reading(path, number, line, (record) => {
        checkFields(record, ['line', 'changes', 'supplied', 'candidates', 'request']);
        if (record.line !== number)
          throw new Error(`it is numbered ${show(record.line)}, so lines are missing or repeated`);
        if (!Array.isArray(record.changes)) throw new Error('it has no list of changes');
        for (const change of record.changes) {
          if (replay(study, change, follows)) continue;
          follows = false;
          follower.strayed?.(study);
        }
        if (record.supplied !== undefined) supplied = readSupplied(record, supplied, study.definition);
      });
      if (!text.endsWith('\n'))
        cut = `Line ${number} of ${path} had lost its line end, but is whole, and is kept.`;
    } else {
      supplied = readHeader(path, line);
      state = follower.create(supplied);
    }
    position = advance(position, bytes.length, line.crc);
    // The warnings of past calls were given at the time.
    state.warnings.length = 0;
    follows = follower.reached(state, position);
  }
  return state && { state, supplied, position, cut };
}
