// What is remembered of a parameter's earlier definitions, for the sake of the trials that were made under them.
import { own } from '../core/own.js';
import type { ParameterDefinition, ParamValue } from './definition.js';

/** The values of `now`, with each that only `before` has put in after the one that it followed there. */
export function mergeValues(now: readonly ParamValue[], before: readonly ParamValue[]): ParamValue[] {
  const texts = new Set(now.map(String));
  const merged = [...now];
  before.forEach((value, i) => {
    if (texts.has(String(value))) return;
    const previous = i > 0 ? merged.findIndex((other) => String(other) === String(before[i - 1])) : -1;
    merged.splice(previous + 1, 0, value);
  });
  return merged;
}

/** A definition that varied, with the levels of the one before it, as far as their costs or descriptors still fit. */
export function withFormerLevels(
  definition: ParameterDefinition,
  former: ParameterDefinition | undefined,
): ParameterDefinition {
  if (!('values' in definition) || former?.type !== definition.type) return definition;
  const values = mergeValues(definition.values, former.values);
  if (definition.type === 'fidelity')
    return {
      ...definition,
      values,
      costs: values.map((value) => costIn(definition, value) ?? costIn(former, value)!),
    };
  if (definition.type === 'ordinal') {
    const isNumeric = definition.values.every((value) => typeof value === 'number');
    if (!isNumeric) return { ...definition, values };
    const numbers = values.filter(
      (value): value is number => typeof value === 'number' && (!definition.log || value > 0),
    );
    return { ...definition, values: numbers.sort((a, b) => a - b) };
  }
  const { descriptors } = definition;
  if (!descriptors) return { ...definition, values };
  const [{ length }] = Object.values(descriptors);
  const earlier = 'descriptors' in former ? former.descriptors : undefined;
  const rows = values.flatMap((value) => {
    const row = own(descriptors, String(value)) ?? own(earlier, String(value));
    return row?.length === length ? [[value, row] as const] : [];
  });
  return { ...definition, values: rows.map(([value]) => value), descriptors: Object.fromEntries(rows) };
}

/** What a trial costs at a level, if the definition is that of a fidelity which has it. */
export function costIn(definition: ParameterDefinition | undefined, value: ParamValue): number | undefined {
  return definition?.type === 'fidelity' ? definition.costs[definition.values.indexOf(value)] : undefined;
}

/** Whether a definition's values lie on a line, so that any number has a place among them. */
export function isNumeric(definition: ParameterDefinition): boolean {
  if (definition.type !== 'ordinal') return 'low' in definition;
  return definition.values.length > 1 && definition.values.every((value) => typeof value === 'number');
}
