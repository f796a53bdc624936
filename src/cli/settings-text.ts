import { quietly } from '../files/quietly.js';
import type { Params, ParamValue, SpaceDefinition } from '../space/definition.js';
import { Space } from '../space/space.js';
import { showValue } from './wording.js';

/** Shows the settings of designs. What a parameter holds while it is switched off is no setting, and is marked. */
export function settingsText(
  definition: SpaceDefinition,
  showOne: (value: ParamValue, unit?: string) => string = showValue,
): (params: Params, name: string) => string {
  const space = new Space(definition);
  const isOff = (params: Params, name: string): boolean =>
    // A trial may be at a level that has been dropped since.
    (quietly(() => space.switchedOff(space.read(params))) ?? []).some(
      (at) => space.parameters[at].name === name,
    );
  return (params, name) => {
    const { unit, when } = definition[name];
    const text = showOne(params[name], unit);
    return when !== undefined && isOff(params, name) ? `(switched off: ${text})` : text;
  };
}
