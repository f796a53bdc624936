// What a campaign's simulator has that its record has not, worked out in full before anything is changed.
import { DowserError } from '../core/errors.js';
import { DefinitionError } from '../space/definition.js';
import { listOf } from '../study/change-lines.js';
import type { StudyDefinition } from '../study/definition.js';
import { isSame } from '../study/differences.js';
import type { Ledger } from '../study/ledger.js';
import type { RestatedTrial, Restatement } from '../study/restatement.js';
import { MAX_SERIES_LENGTH, MAX_STUDY_VALUES, saveNumber, saveSeries, toSeries } from '../study/series.js';
import type { Trial } from '../study/trial.js';
import type { Campaign } from './contents.js';
import { type Correction, Corrector } from './corrections.js';
import { correctionLines, fileWarnings, metricLines, programLines } from './edit-text.js';
import { MetricChanges } from './metric-changes.js';
import { listTrials, showSetting } from './phrases.js';
import { type ProgramChanges, programChanges } from './program-changes.js';
import {
  hasCopies,
  presentRecord,
  recordedOptions,
  type SimulatorRecord,
  wasEvaluated,
} from './simulator-record.js';

const NO_CHANGES: ProgramChanges = { options: [], doubtful: [], files: [] };

/** How a command goes about an edit. */
export interface EditOptions {
  /** For a command that must take the whole of the simulator, or refuse. Others leave a doubtful program for such a one. */
  readonly isWhole?: boolean;
  /** The user's word that the results so far hold under an edited program. */
  readonly acceptChanges?: boolean;
  /** Also look again for what trials lack, and work out the formulas that disagree with their values. */
  readonly isThorough?: boolean;
  /** The source that the trials so far become. */
  readonly asSource?: string;
}

/** A campaign's trials, before an edit. */
export interface Trials {
  /** What they were last judged by. */
  readonly definition: StudyDefinition;
  /** All of them under the file's definition. It throws if that cannot be applied. */
  ledger(): Ledger;
}

/** What is to be done about a simulator. */
export interface SimulatorEdit {
  /** The record afterwards. */
  readonly record: SimulatorRecord;
  /** Undefined if no trial is concerned. */
  readonly restatement?: Restatement;
  /** What only the user can judge. */
  readonly warnings: readonly string[];
}

/** The record for a campaign that has none. Its program is put on record once it is to run. */
export function firstRecord(campaign: Campaign, { isWhole }: EditOptions): SimulatorRecord {
  const { metrics, cases } = recordedOptions(campaign);
  return isWhole
    ? presentRecord(campaign)
    : { version: 1, options: { metrics, ...(cases && { cases }) }, templates: {} };
}

/** Compares a campaign's simulator with its record. It reads the trials' folders, alters nothing, and throws to refuse. */
export async function planSimulatorEdit(
  campaign: Campaign,
  before: SimulatorRecord,
  trials: Trials,
  options: EditOptions,
): Promise<SimulatorEdit> {
  const { asSource, acceptChanges, isThorough = false } = options;
  const present = programOf(campaign, before, options);
  let program = programChanges([before, present], [trials.definition.space, campaign.definition.space]);
  const filed = recordedOptions(campaign);
  const changes = new MetricChanges(before, filed);
  const isEdited =
    program.options.length + program.files.length > 0 ||
    changes.isAny ||
    !isSame(trials.definition.derived, campaign.definition.derived);
  if (!isEdited && !isThorough) return { record: { ...before, ...present }, warnings: [] };

  const ledger = trials.ledger();
  const views = viewsOf(ledger);
  const hasResults = asSource === undefined && views.some(wasEvaluated);
  let taken = present;
  const isDoubtful = hasResults && !acceptChanges && program.doubtful.length > 0;
  if (isDoubtful && options.isWhole) throw refusal(program);
  // The metrics wait with the cases that they are read in.
  if (hasResults && !options.isWhole && changes.hasOtherCases) return { record: before, warnings: [] };
  if (isDoubtful) [taken, program] = [before, NO_CHANGES];
  const hasOtherProgram = program.options.length + program.files.length > 0;
  const corrector = new Corrector(campaign, { ledger, trials: asSourced(views, asSource) }, changes, {
    isThorough,
    revives: hasResults || !hasOtherProgram,
  });
  await corrector.read();
  const [unreadable] = corrector.unreadable;
  if (unreadable && !acceptChanges) throw notInOutput(unreadable, hasOtherProgram);
  // Such a metric follows the output of the new program, and the old one read the old output rightly.
  const standing = hasOtherProgram ? corrector.unreadable.map(({ name }) => name) : [];
  const corrections = corrector.corrections(standing);
  checkRoom(ledger, corrections);

  const lines = [...programLines(program), ...metricLines(changes)];
  const mended = new Set(corrections.flatMap(({ trial, reason }) => (reason === null ? trial.id : [])));
  // The failures of a simulator that never once worked, and has been mended since, say nothing of the designs.
  const isMended = !views.some(wasEvaluated) && mended.size === 0 && lines.length > 0;
  const failures = views.filter(
    ({ origin, state, source }) => isMended && origin === 'asked' && state === 'failed' && !source,
  );
  const restated = restate(corrections, failures);
  if (lines.length === 0 && restated.length > 0)
    lines.push("The trials are brought up to date with the simulator's metrics.");
  const effects = [
    ...correctionLines(corrections),
    ...(standing.length > 0
      ? [`The trials so far keep their ${listOf(standing)}, as read from the old output.`]
      : []),
    ...(failures.length > 0
      ? [`The simulator had given no result, so its failures are retracted: ${listTrials(failures)}.`]
      : []),
  ];
  const { templates, files } = taken;
  const others = Object.entries({ ...taken.options, metrics: filed.metrics, cases: filed.cases });
  return {
    record: {
      version: 1,
      options: Object.fromEntries(others.filter(([, value]) => value)) as SimulatorRecord['options'],
      templates,
      ...(files && { files }),
      ...changes.memory,
    },
    restatement:
      views.length > 0 && lines.length > 0 ? { changes: lines, effects, trials: restated } : undefined,
    warnings: hasResults && !acceptChanges ? fileWarnings(program, 'the results so far').map(withRemedy) : [],
  };
}

/** A machine that only records results need not have the templates and the copies. */
function programOf(campaign: Campaign, before: SimulatorRecord, { isWhole }: EditOptions): SimulatorRecord {
  if (!isWhole && before.options.command === undefined) return before;
  try {
    return isWhole || hasCopies(campaign) ? presentRecord(campaign) : before;
  } catch (error) {
    if (isWhole || !(error instanceof DowserError)) throw error;
    return before;
  }
}

/** The trials by what was reported of them. One that fails by a derived metric alone has its result. */
function viewsOf(ledger: Ledger): Trial[] {
  return ledger.records.map((record) => {
    const trial = ledger.view(record);
    return trial.state === 'failed' && record.failsByFormula ? { ...trial, state: 'complete' } : trial;
  });
}

function asSourced(trials: readonly Trial[], source: string | undefined): readonly Trial[] {
  return source === undefined ? trials : trials.map((trial) => ({ source, ...trial }));
}

function restate(corrections: readonly Correction[], retracted: readonly Trial[]): RestatedTrial[] {
  const byId = new Map<number, RestatedTrial>();
  for (const { trial, values, reason } of corrections) {
    const all = [...values];
    const numbers = all.flatMap(([name, value]) =>
      typeof value === 'number' ? [[name, saveNumber(value)]] : [],
    );
    const series = all.flatMap(([name, value]) =>
      typeof value === 'object' ? [[name, saveSeries(toSeries(value))]] : [],
    );
    const without = all.flatMap(([name, value]) => (value === undefined ? name : []));
    const restated = {
      ...(numbers.length > 0 && { metrics: Object.fromEntries(numbers) }),
      ...(series.length > 0 && { series: Object.fromEntries(series) }),
      ...(without.length > 0 && { without }),
      ...(reason !== undefined && { reason }),
    };
    if (Object.keys(restated).length > 0) byId.set(trial.id, { id: trial.id, ...restated });
  }
  for (const { id } of retracted) byId.set(id, { ...byId.get(id), id, retracted: true });
  return [...byId.values()];
}

function checkRoom({ seriesValues }: Ledger, corrections: readonly Correction[]): void {
  let total = seriesValues;
  for (const { trial, values } of corrections) {
    for (const [name, value] of values) {
      const length = typeof value === 'object' ? value.length : 0;
      total += length - (trial.series?.[name]?.length ?? 0);
      if (length <= MAX_SERIES_LENGTH && total <= MAX_STUDY_VALUES) continue;
      const problem = `its series are past the limits of ${MAX_SERIES_LENGTH} values each and ${MAX_STUDY_VALUES} in all. Read fewer rows, or reduce them.`;
      throw new DefinitionError(['simulator', 'metrics', name], problem, 'LIMIT_EXCEEDED');
    }
  }
}

function withRemedy(warning: string): string {
  return `${warning} If they are no longer comparable, make them a source: dowser apply --as-source NAME.`;
}

function refusal({ doubtful: [{ path, before, after }] }: ProgramChanges): DefinitionError {
  const problem =
    `it was ${showSetting(before)} for the trials so far, and is now ${showSetting(after)}. Nothing was changed. ` +
    'Undo it; or give --accept-changes if their results stay comparable, or --as-source NAME if they do not.';
  return new DefinitionError(path, problem, 'DEFINITION_MISMATCH');
}

function notInOutput(
  { name, id, error }: Corrector['unreadable'][number],
  hasOtherProgram: boolean,
): DefinitionError {
  const accepted = hasOtherProgram ? `keep their ${name} from the old output` : `are to do without ${name}`;
  const problem =
    `no trial's folder has it as it now reads. In trial ${id}: ${error.replace(/(?<![.?])$/, '.')} Nothing was changed. ` +
    `Correct it; or give dowser apply --accept-changes if the trials so far ${accepted}, or --as-source NAME if they are no longer comparable.`;
  return new DefinitionError(['simulator', 'metrics', name], problem, 'DEFINITION_MISMATCH');
}
