import { DowserError, show } from '../core/errors.js';
import { didYouMean, isMisspelling } from '../core/spelling.js';
import { clamp } from '../math/clamp.js';
import {
  DefinitionError,
  type NumberParameter,
  type ParameterDefinition,
  type ParamValue,
} from './definition.js';
import { isNumeric } from './former.js';
import { checkDistinct, descriptorRows, ordinalNumbers } from './listed-values.js';
import { GridScale, LinearScale, LogScale, type Scale, Steps } from './scale.js';

/** Past this, neighbouring levels could share a coordinate. */
export const MAX_LEVELS = 1e13;

/** One parameter. Its values are handled as numbers, called codes: a listed value's code is its position. */
export class Parameter {
  /** Undefined for a constant or a fidelity, which has no coordinate. */
  readonly scale?: Scale;
  /** The values that lie by position, and after them an `otherwise` that is none of them. */
  readonly listed?: readonly ParamValue[];
  /** The least code in range. For a fidelity, this and `high` are the last level, which it holds by default. */
  readonly low: number;
  /** The greatest code in range. */
  readonly high: number;
  /** The code that it holds while it is switched off. */
  readonly otherwise: number;
  /** Values that trials hold and the definition would refuse, with their codes. Those of a listed parameter follow `listed`. */
  private strays?: { readonly codes: Map<unknown, number>; readonly values: ParamValue[] };

  constructor(
    readonly name: string,
    readonly definition: ParameterDefinition,
    /** What it was when it last varied, if trials may hold values for which it now has no place. */
    readonly former?: ParameterDefinition,
  ) {
    if (definition.type === 'fidelity') {
      checkDistinct(name, definition.values);
      this.listed = definition.values;
      this.low = this.high = this.otherwise = definition.values.length - 1;
    } else if (definition.type === 'choice' || definition.type === 'ordinal' || definition.type === 'fixed') {
      const values = definition.type === 'fixed' ? [definition.value] : definition.values;
      checkDistinct(name, values);
      const numbers = definition.type === 'ordinal' ? ordinalNumbers(name, definition) : undefined;
      const descriptors = definition.type === 'choice' ? descriptorRows(name, definition) : undefined;
      const { otherwise = values[0] } = definition;
      if (numbers && numbers.length > 1) {
        [this.low, this.high] = [numbers[0], numbers[numbers.length - 1]];
        this.scale = this.ordinalScale(numbers, 'log' in definition && definition.log);
        this.otherwise = this.numberOtherwise(otherwise);
      } else if (
        values.length === 1 &&
        former &&
        isNumeric(former) &&
        [values[0], otherwise].every(Number.isFinite)
      ) {
        // A number that has been fixed stays a number, so that any other value of it can be told and predicted.
        this.low = this.high = Number(values[0]);
        this.otherwise = Number(otherwise);
      } else {
        this.listed = values.includes(otherwise) ? values : [...values, otherwise];
        [this.low, this.high] = [0, values.length - 1];
        this.otherwise = this.listed.indexOf(otherwise);
        const twin = values.find((value) => value !== otherwise && String(value) === String(otherwise));
        if (twin !== undefined)
          throw this.mistake(
            `${show(otherwise)} reads like the value ${show(twin)}. Give that.`,
            'otherwise',
          );
        const kind = definition.type === 'choice' ? 'choice' : 'grid';
        const axis = { kind, levels: values.length, ...(descriptors && { descriptors }) } as const;
        if (this.high > 0) this.scale = GridScale.even(new Steps(0, this.high, 1), false, axis);
      }
    } else {
      [this.low, this.high] = [definition.low + 0, definition.high + 0];
      this.scale = this.numberScale(definition);
      this.otherwise = this.numberOtherwise(definition.otherwise ?? this.low);
    }
    if (definition.otherwise !== undefined && definition.when === undefined)
      throw this.mistake('it has no effect without a condition. Give "when" too, or remove it.', 'otherwise');
    if (definition.previously !== undefined) this.checkPreviously(definition.previously);
  }

  /** Whether it can differ from one suggestion to the next. */
  get canVary(): boolean {
    return this.scale !== undefined || this.definition.when !== undefined;
  }

  /** Whether it has admitted a value that its definition would refuse. */
  get hasStrays(): boolean {
    return this.strays !== undefined;
  }

  /** Where one that has a scale lies while it is switched off: at `otherwise`, or as near as its axis allows. */
  get offCoordinate(): number {
    return this.nearestCoordinate(this.otherwise);
  }

  /** The coordinate of the nearest code that one with a scale offers. */
  nearestCoordinate(code: number): number {
    const scale = this.scale!;
    const x = scale.encode(clamp(code, this.low, this.high));
    return scale instanceof GridScale ? scale.coordinate(scale.level(x)) : x;
  }

  /** Where a code of one that has a scale lies. An `otherwise` outside the range lies where it does when switched off. */
  coordinate(code: number): number {
    if (code === this.otherwise && !this.inRange(code)) return this.offCoordinate;
    return this.hasPlace(code) ? this.scale!.encode(code) : this.nearestCoordinate(code);
  }

  /** Whether its axis has a place for a code. It has none for a dropped level, or for a number without a logarithm. */
  hasPlace(code: number): boolean {
    if (!this.strays) return true;
    return this.listed
      ? code < this.listed.length
      : code > 0 || !('log' in this.definition && this.definition.log);
  }

  /** The value that a code stands for. */
  valueAt(code: number): ParamValue {
    const { listed } = this;
    return listed ? (listed[code] ?? this.strays?.values[code - listed.length]) : code;
  }

  /** The exact code of a value that a trial holds. From then on `codeOf` takes it too, whatever the definition says. */
  admit(value: ParamValue): number {
    const { listed } = this;
    if (!listed && typeof value !== 'number') return this.codeOf(value);
    const known = this.strays?.codes.get(value) ?? listed?.indexOf(value) ?? -1;
    if (known >= 0 && listed) return known;
    if (!listed && this.whyUnfit(value as number) === undefined) return (value as number) + 0;
    const { codes, values } = (this.strays ??= { codes: new Map(), values: [] as ParamValue[] });
    const code = listed ? listed.length + values.push(value) - 1 : (value as number) + 0;
    codes.set(value, code);
    return code;
  }

  /** The code of a value that could have been set, whether or not it would ever be suggested. */
  codeOf(value: unknown, field = 'params'): number {
    const { listed, scale } = this;
    const stray = this.strays?.codes.get(value);
    if (stray !== undefined) return stray;
    const refusal = (remedy: string): DowserError =>
      new DowserError('INVALID_PARAMS', `${field}.${this.name} is ${show(value)}. ${remedy}`);
    if (listed) {
      const position = listed.indexOf(value as ParamValue);
      if (position >= 0) return position;
      const hint = typeof value === 'string' ? didYouMean(value, listed.map(String)) : '';
      throw refusal(`Give one of ${show(listed)}.${hint}`);
    }
    if (typeof value !== 'number' || !Number.isFinite(value)) throw refusal('Give a finite number.');
    if (value === this.otherwise) return this.otherwise;
    const remedy = this.whyUnfit(value);
    if (remedy) throw refusal(remedy);
    if (!(scale instanceof GridScale)) return value + 0;
    // 0.1 + 0.2 is meant to be the level 0.3.
    const level = scale.steps.at(scale.steps.nearest(value));
    return Math.abs(level - value) <= 1e-9 * scale.steps.step ? level : value + 0;
  }

  /** Whether a code lies in the range, on a step or not. */
  inRange(code: number): boolean {
    if (!this.listed && this.strays?.codes.has(code)) return false;
    return code >= (this.definition.type === 'fidelity' ? 0 : this.low) && code <= this.high;
  }

  /** Whether the search could suggest this code. */
  offers(code: number): boolean {
    const { scale } = this;
    if (scale instanceof GridScale) return scale.steps.at(scale.steps.nearest(code)) === code;
    return this.inRange(code);
  }

  /** Why the search could not suggest a code that it does not offer. */
  whyNotOffered(code: number): string {
    const { name, low, high, scale, definition } = this;
    if (this.listed && !this.hasPlace(code))
      return `${name} is ${show(this.valueAt(code))}, which is not one of its values`;
    if (definition.type === 'int' && !Number.isInteger(code))
      return `${name} is ${code}, which is not a whole number`;
    if (this.listed) return `${name} is ${show(this.valueAt(code))}, which it holds only while switched off`;
    if (!this.inRange(code)) return `${name} is ${code}, outside its range of ${low} to ${high}`;
    const between = definition.type === 'ordinal' ? 'its values' : 'steps';
    return `${name} is ${code}, between ${between} (the nearest is ${scale!.decode(scale!.encode(code))})`;
  }

  private mistake(problem: string, ...path: (string | number)[]): DefinitionError {
    return new DefinitionError(['space', this.name, ...path], problem);
  }

  /** What to give in place of a number that cannot be set. */
  private whyUnfit(value: number): string | undefined {
    const { definition } = this;
    if (value === this.otherwise) return undefined;
    if (definition.type === 'int' && !Number.isInteger(value)) return 'Give a whole number.';
    const hasNoLogarithm = 'log' in definition && definition.log && value <= 0;
    return hasNoLogarithm ? 'Give a number above 0: its scale is logarithmic.' : undefined;
  }

  /** It may be a level that is not listed, unless it looks like a slip for one that is. */
  private checkPreviously(value: ParamValue): void {
    const { listed } = this;
    if (!listed && typeof value !== 'number')
      throw this.mistake(`${show(value)} cannot be used. Give a number.`, 'previously');
    if (!listed || listed.includes(value)) return;
    const meant = listed.find(
      (one) =>
        String(one) === String(value) ||
        (typeof value === 'string' && typeof one === 'string' && isMisspelling(value, one)),
    );
    if (meant !== undefined)
      throw this.mistake(
        `${show(value)} is not one of the values. Did you mean ${show(meant)}?`,
        'previously',
      );
  }

  private numberOtherwise(otherwise: ParamValue): number {
    const isInt = this.definition.type === 'int';
    if (typeof otherwise === 'number' && (!isInt || Number.isInteger(otherwise))) return otherwise + 0;
    throw this.mistake(
      `${show(otherwise)} cannot be used. Give a ${isInt ? 'whole ' : ''}number.`,
      'otherwise',
    );
  }

  private ordinalScale(numbers: readonly number[], log?: boolean): Scale {
    const scale = GridScale.uneven(numbers, log);
    const lost = numbers.find(
      (value) => !Number.isFinite(scale.encode(value)) || scale.decode(scale.encode(value)) !== value,
    );
    if (lost === undefined) return scale;
    throw this.mistake(
      `${lost} cannot be told from its neighbours in so wide a range. Use log, or the type "choice".`,
      'values',
    );
  }

  private numberScale(definition: NumberParameter): Scale | undefined {
    const { type, low, high, log, step = type === 'int' ? 1 : undefined } = definition;
    if (low > high) throw this.mistake(`low (${low}) is above high (${high}). Swap them.`);
    if (log && low <= 0)
      throw this.mistake(`a log range cannot start at ${low}. Give a number above 0.`, 'low');
    if (!Number.isFinite(high - low + (step ?? 0))) throw this.mistake('the range is too wide. Narrow it.');
    for (const [field, value] of Object.entries({ low, high, step })) {
      if (type === 'int' && !Number.isSafeInteger(value)) {
        throw this.mistake(
          `${value} is not a whole number below 2^53. Change it, or use the type "float".`,
          field,
        );
      }
    }
    if (low === high) return undefined;
    if (step === undefined) {
      return log && Math.log(low) < Math.log(high) ? new LogScale(low, high) : new LinearScale(low, high);
    }
    if (!((high - low) / step < MAX_LEVELS) || high + step / 2 === high || low - step / 2 === low) {
      throw this.mistake(`steps of ${step} are too fine for this range. Use a "float" without a step.`);
    }
    const steps = new Steps(low, high, step);
    if (steps.count > 1) return GridScale.even(steps, log);
    throw this.mistake(`${step} is wider than the range ${low} to ${high}. Give a smaller step.`, 'step');
  }
}
