import { resolve } from 'node:path';
import { DowserError, messageOf } from '../core/errors.js';
import { readBytes } from '../reading/text.js';
import type { CandidateLabels } from '../sheets/candidate-labels.js';
import { readCandidates } from '../sheets/candidate-sheet.js';
import { columnsOf } from '../sheets/columns.js';
import { readDescriptors } from '../sheets/descriptor-sheet.js';
import { describeFinding, type Finding } from '../sheets/findings.js';
import type { ReferenceSheet } from '../sheets/reference-sheet.js';
import { openSheet } from '../sheets/sheet-file.js';
import { MAX_SHEET_BYTES } from '../sheets/sheet-text.js';
import { DECIMAL_WORDS, DELIMITER_WORDS } from '../sheets/signs.js';
import { nearFile, systemCode } from '../simulator/failure.js';
import type { SimulatorOptions } from '../simulator/options.js';
import { type ChoiceParameter, DefinitionError } from '../space/definition.js';
import type { DerivedError } from '../space/derived/definition.js';
import { readStudy } from '../store/read-study.js';
import { completeDefinition, spaceOf } from '../study/check-definition.js';
import type { StudyDefinition } from '../study/definition.js';
import type { MeasuredTimes } from './contents.js';
import { checkTimelines, readColumn } from './read-measured.js';
import type { SheetReference } from './sheet-references.js';

/** The most warnings about one sheet that are spelt out. */
const MOST_WARNINGS = 10;

/** A value for each option that a reader's remedy can name. */
const EXAMPLES: Readonly<Record<string, string>> = {
  decimal: 'comma',
  encoding: 'windows-1251',
  worksheet: 'Sheet2',
};

/** What the sheets of a campaign add to it. */
export interface SheetContents {
  /** With the candidates, the descriptors and the measurements written out. */
  readonly definition: StudyDefinition;
  readonly labels?: CandidateLabels;
  readonly measuredTimes: readonly MeasuredTimes[];
  /** What a new campaign's sheets hold that is passed over; and later, which of them are gone. */
  readonly warnings: readonly string[];
}

interface Surroundings {
  readonly folder: string;
  /** Where the study is, if it has begun. */
  readonly stateFolder?: string;
  readonly simulator?: SimulatorOptions;
}

/** Reads the sheets that a campaign names. A study that has begun has its own copy, which serves for one that is gone. */
export async function readSheets(
  bare: StudyDefinition,
  references: readonly SheetReference[],
  { folder, stateFolder, simulator }: Surroundings,
): Promise<SheetContents> {
  let definition = bare;
  let labels: CandidateLabels | undefined;
  const warnings: string[] = [];
  const describe = (name: string, descriptors: ChoiceParameter['descriptors']): void => {
    definition = {
      ...definition,
      space: { ...definition.space, [name]: { ...(bare.space[name] as ChoiceParameter), descriptors } },
    };
  };
  const measuredTimes: MeasuredTimes[] = [];
  const errors = new Map<string | number, DerivedError>();
  const measure = ({ path: [, name, key], derived }: SheetReference, values: unknown): void => {
    errors.set(name, { ...(errors.get(name) ?? derived!), [key]: values });
  };
  for (const reference of references) {
    const { file, path, parameter } = reference;
    const sheet = await located(reference, () => openNamed(reference, folder));
    if (!sheet) {
      const stored = stateFolder === undefined ? undefined : (await readStudy(stateFolder)).definition;
      const kept = stored?.space[parameter!] as ChoiceParameter | undefined;
      const column: unknown = reference.derived && Reflect.get(stored?.derived?.[path[1]] ?? {}, path[2]);
      if (column) measure(reference, column);
      else if (path[0] === 'candidates' && stored?.candidates)
        definition = { ...definition, candidates: stored.candidates };
      else if (parameter !== undefined && kept?.descriptors) describe(parameter, kept.descriptors);
      else
        throw new DefinitionError(
          path,
          `${file} does not exist.${nearFile(resolve(folder, file)) || " Give its path from the campaign's folder."}`,
        );
      warnings.push(
        `${file} is gone. The study goes on with the ${path.at(-1) === 'measured' ? 'measurements' : path.at(-1)} that it has on record.`,
      );
      continue;
    }
    const passedOver = await located(reference, () => {
      if (reference.derived) {
        const { values, times, warnings } = readColumn(sheet, reference, bare);
        measure(reference, values);
        const isMoved = reference.stamps === 'start';
        if (times)
          measuredTimes.push({ series: reference.derived.series, path, file, timeline: times, isMoved });
        return warnings;
      }
      if (parameter !== undefined) {
        const read = readDescriptors(sheet, parameter, bare.space[parameter] as ChoiceParameter);
        describe(parameter, read.descriptors);
        return read.warnings;
      }
      const completed = completeDefinition(bare);
      const read = readCandidates(
        sheet,
        spaceOf(completed),
        columnsOf({ definition: completed, trials: [] }, Object.keys(simulator?.metrics ?? {})),
      );
      [definition, labels] = [{ ...definition, candidates: read.candidates }, read.labels];
      return read.warnings;
    });
    if (stateFolder === undefined) warnings.push(...spellOut(file, passedOver));
  }
  checkTimelines(measuredTimes, references, simulator);
  if (errors.size > 0)
    definition = { ...definition, derived: { ...bare.derived, ...Object.fromEntries(errors) } };
  return { definition, labels, measuredTimes, warnings: [...new Set(warnings)] };
}

/** Undefined if there is no such file. */
async function openNamed(
  reference: SheetReference,
  folder: string,
): Promise<(ReferenceSheet & Pick<SheetReference, 'columns'>) | undefined> {
  const { file, decimal, delimiter, encoding, worksheet, columns } = reference;
  try {
    const bytes = readBytes(resolve(folder, file), MAX_SHEET_BYTES);
    const signs = {
      decimal: decimal && DECIMAL_WORDS[decimal],
      delimiter: delimiter && DELIMITER_WORDS[delimiter],
    };
    return {
      ...(await openSheet(bytes, file)),
      encoding,
      worksheet: worksheet?.toString(),
      columns,
      ...signs,
    };
  } catch (error) {
    if (error instanceof DowserError) throw error;
    const code = systemCode(error);
    if (code === 'ENOENT') return undefined;
    if (code === undefined) throw error;
    const problem =
      code === 'EISDIR' ? 'is a folder. Name a CSV or .xlsx file' : `cannot be read: ${messageOf(error)}`;
    throw new DowserError('INVALID_SHEET', `${file} ${problem}.`, { cause: error });
  }
}

/** Gives what goes wrong with a sheet the field that names it. The reader's remedies are a command's flags. */
async function located<Value>(
  { path, file }: SheetReference,
  step: () => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof DowserError) || error instanceof DefinitionError) throw error;
    const [, flag] = /--(decimal|encoding|worksheet)\b/.exec(error.message) ?? [];
    const hint = flag
      ? `\nHere that option stands beside the path, as in { file: ${file}, ${flag}: ${EXAMPLES[flag]} }.`
      : '';
    throw new DefinitionError(path, error.message + hint, error.code);
  }
}

function spellOut(file: string, findings: readonly Finding[]): string[] {
  const rest = findings.length - MOST_WARNINGS;
  return [
    ...findings.slice(0, MOST_WARNINGS).map((finding) => `${file}, ${describeFinding(finding)}`),
    ...(rest > 0 ? [`${file} has ${rest} more such warnings.`] : []),
  ];
}
