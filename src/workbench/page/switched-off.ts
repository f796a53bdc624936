// Which settings do not apply to a design, also while it is only half typed.
import { own } from '../../core/own.js';
import type { Params, SpaceDefinition } from '../../space/definition.js';
import { Parameter } from '../../space/parameter.js';
import { Switches } from '../../space/switches.js';

const compiled = new WeakMap<SpaceDefinition, { parameters: Parameter[]; switches: Switches }>();

/** The parameters whose `when` is false. A setting that is missing or no longer offered counts as its first value. */
export function switchedOff(space: SpaceDefinition, settings: Params): string[] {
  if (Object.values(space).every(({ when }) => when === undefined)) return [];
  if (!compiled.has(space)) {
    const parameters = Object.entries(space).map(([name, one]) => new Parameter(name, one));
    compiled.set(space, { parameters, switches: new Switches(parameters) });
  }
  const { parameters, switches } = compiled.get(space)!;
  const codes = parameters.map((parameter) => {
    try {
      return parameter.codeOf(own(settings, parameter.name));
    } catch {
      return parameter.low;
    }
  });
  return switches.apply(codes).map((at) => parameters[at].name);
}
