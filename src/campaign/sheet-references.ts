// The places where a campaign file names a sheet in place of a list.
import type { ValidateFunction } from 'ajv';
import type { MeasuredColumn } from '../sheets/measured-sheet.js';
import type { DECIMAL_WORDS, DELIMITER_WORDS } from '../sheets/signs.js';
import { compileSchema } from '../simulator/check-options.js';
import { DefinitionError, type Path } from '../space/definition.js';
import type { DerivedError } from '../space/derived/definition.js';
import { isRecord } from '../study/check-definition.js';
import { schemaMistake } from '../study/schema-mistake.js';
import schema from './schemas/campaign.json';

/** A sheet of candidates, of descriptors or of measurements, as a campaign file names it. */
export interface SheetReference extends Partial<Omit<MeasuredColumn, 'decimal' | 'unit'>> {
  /** The field that it stands in. */
  readonly path: Path;
  /** The choice that it describes, if it holds descriptors. */
  readonly parameter?: string;
  /** The derived metric as the file has it, if the sheet holds its `measured` or its `weights`. */
  readonly derived?: DerivedError;
  /** From the campaign's folder. */
  readonly file: string;
  readonly decimal?: keyof typeof DECIMAL_WORDS;
  readonly delimiter?: keyof typeof DELIMITER_WORDS;
  readonly encoding?: string;
  /** The worksheet's name, in a workbook. YAML gives one such as 2024 as a number. */
  readonly worksheet?: string | number;
  /** The titles of the descriptors. */
  readonly columns?: readonly string[];
}

const validators: Partial<Record<keyof typeof schema.definitions, ValidateFunction>> = {};

/** A definition without the fields that name a sheet, and those sheets. A mean stands in for an error against one. */
export function withoutSheets(given: Record<string, unknown>): {
  definition: Record<string, unknown>;
  sheets: SheetReference[];
} {
  const [definition, sheets] = [{ ...given }, [] as SheetReference[]];
  if (isRecord(given.space)) {
    const parameters = Object.entries(given.space).map(([name, parameter]) => {
      if (!isRecord(parameter) || parameter.type !== 'choice') return [name, parameter];
      const { descriptors, ...rest } = parameter;
      // A choice may have a value called `file`, whose descriptors are a list.
      if (typeof (isRecord(descriptors) ? descriptors.file : descriptors) !== 'string')
        return [name, parameter];
      sheets.push({ ...referenceAt(['space', name, 'descriptors'], descriptors), parameter: name });
      return [name, rest];
    });
    definition.space = Object.fromEntries(parameters);
  }
  if (typeof given.candidates === 'string' || isRecord(given.candidates)) {
    const reference = referenceAt(['candidates'], given.candidates);
    if (reference.columns)
      throw new DefinitionError(
        ['candidates', 'columns'],
        'only descriptors take it. Remove it: the parameters name the columns.',
      );
    sheets.push(reference);
    delete definition.candidates;
  }
  if (isRecord(given.derived)) {
    const metrics = Object.entries(given.derived).map(([name, metric]) => {
      const references = isRecord(metric) ? columnsIn(name, metric) : [];
      sheets.push(...references);
      return [
        name,
        references.length > 0 ? { series: references[0].derived!.series, reduce: 'mean' } : metric,
      ];
    });
    definition.derived = Object.fromEntries(metrics);
  }
  return { definition, sheets };
}

/** Weights without a file of their own are another column of the measurements' sheet. */
function columnsIn(name: string, metric: Record<string, unknown>): SheetReference[] {
  const { measured, weights } = metric;
  const isBeside =
    isRecord(weights) && weights.file === undefined && (typeof measured === 'string' || isRecord(measured));
  const sheet = isRecord(measured) ? { ...measured, column: undefined } : { file: measured };
  const fields = Object.entries({ measured, weights: isBeside ? { ...sheet, ...weights } : weights });
  return fields.flatMap(([key, given]) => {
    if (typeof given !== 'string' && !isRecord(given)) return [];
    const reference = referenceAt(['derived', name, key], given, 'column');
    const stray = (['from', 'to', 'stamps', 'dates'] as const).find((one) => reference[one] !== undefined);
    if (stray && reference.time === undefined)
      throw new DefinitionError(
        [...reference.path, stray],
        'this needs a column of times. Name one with time.',
      );
    return [{ ...reference, derived: metric as unknown as DerivedError }];
  });
}

function referenceAt(path: Path, given: unknown, kind: keyof typeof validators = 'sheet'): SheetReference {
  const validate = (validators[kind] ??= compileSchema(schema.definitions[kind]));
  const mistake = schemaMistake(validate, given);
  if (mistake) throw new DefinitionError([...path, ...mistake.path], mistake.message.replace(/^.*?: /, ''));
  return { path, ...(typeof given === 'string' ? { file: given } : (given as Omit<SheetReference, 'path'>)) };
}
