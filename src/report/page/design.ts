// The design that the reader is trying out, and the models that judge it.
import type { ParamValue } from '../../space/definition.js';
import type { Parameter } from '../../space/parameter.js';
import type { Model } from '../../study/insight/metric-model.js';
import { UnpackedModels } from '../../study/insight/packed-models.js';
import { announce } from './controls.js';
import type { MetricColumn, PageData } from './data.js';

/** What the reader has set, by name. Until they move something it is empty, and the design follows the best trial. */
const settings = new Map<string, ParamValue>();
const unpacked = new WeakMap<PageData, UnpackedModels>();

/** The models of a page that has some. */
export function modelsOf(data: PageData): UnpackedModels {
  if (!unpacked.has(data)) unpacked.set(data, new UnpackedModels(data.packed!));
  return unpacked.get(data)!;
}

/** A metric whose model the page holds. */
export interface Predictable {
  /** Its column. */
  readonly metric: MetricColumn;
  /** The same as the study's. */
  readonly model: Model;
}

/** Those metrics, the objectives first. */
export function predictablesOf(data: PageData): Predictable[] {
  return data.packed!.metrics.map((name) => ({
    metric: data.metrics.find(({ key }) => key === `result ${name}`)!,
    model: modelsOf(data).model(name),
  }));
}

/** Whether a code may stand in a design. A number may lie outside its range, but a level must be on offer. */
const isUsable = ({ listed, high }: Parameter, code: number): boolean =>
  !listed || (code >= 0 && code <= high);

function codesOfRow(data: PageData, row: number): number[] {
  return modelsOf(data).space.parameters.map((parameter, i) => {
    const code = data.parameters[i].values[row];
    return parameter.scale && code !== null && isUsable(parameter, code) ? code : parameter.low;
  });
}

/** The design's codes. One that is switched off keeps the value that it would have if it were on. */
export function heldCodes(data: PageData): number[] {
  const start = codesOfRow(data, data.anchor!);
  return modelsOf(data).space.parameters.map((parameter, i) => {
    const value = parameter.scale && settings.get(parameter.name);
    // A live update may have dropped the level, or changed what kind of parameter it is.
    const code = parameter.listed ? parameter.listed.indexOf(value!) : value;
    return typeof code === 'number' && isUsable(parameter, code) ? code : start[i];
  });
}

/** Codes as a trial would have them: whatever is switched off holds its `otherwise`. */
export function settled(data: PageData, codes: readonly number[]): number[] {
  const { space } = modelsOf(data);
  const off = space.switchedOff(codes);
  return codes.map((code, i) => (off.includes(i) ? space.parameters[i].otherwise : code));
}

/** Whether the reader has set the design, so that it no longer follows the best trial. */
export function isMoved(): boolean {
  return settings.size > 0;
}

/** Sets the design. Without codes, it follows the best trial again. */
export function hold(data: PageData, codes?: readonly number[]): void {
  settings.clear();
  modelsOf(data).space.parameters.forEach((parameter, i) => {
    if (codes && parameter.scale) settings.set(parameter.name, parameter.valueAt(codes[i]));
  });
}

/** Whether the models can be asked about a trial's design. */
export function canStartFrom(data: PageData, row: number): boolean {
  const isKnown = (parameter: Parameter, i: number): boolean =>
    !parameter.scale || isUsable(parameter, data.parameters[i].values[row] ?? parameter.low);
  return data.packed !== undefined && modelsOf(data).space.parameters.every(isKnown);
}

/** Sets the design to a trial's, and takes the reader to it. */
export function startFrom(data: PageData, row: number): void {
  hold(data, codesOfRow(data, row));
  announce('design');
  document.getElementById('what-if')!.scrollIntoView();
  document.querySelector<HTMLElement>('#what-if :is(input, select):enabled')?.focus({ preventScroll: true });
}
