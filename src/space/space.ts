import { clamp } from '../math/clamp.js';
import { DowserError, show } from '../core/errors.js';
import { own } from '../core/own.js';
import { didYouMean } from '../core/spelling.js';
import { AllowedPoints } from './allowed.js';
import { readPool } from './candidates.js';
import { type Candidates, DefinitionError, type Params, type SpaceDefinition } from './definition.js';
import type { Axis, Domain, Points, Settings } from './domain.js';
import { Fidelity } from './fidelity.js';
import { toOperand } from './formula.js';
import { Parameter } from './parameter.js';
import { sameCodes } from './point-table.js';
import { type Pool, PoolPoints } from './pool.js';
import { Region } from './region.js';
import { readRequirements, type Requirement, ROUNDING } from './requirement.js';
import { plainValue } from './scale.js';
import { Switches } from './switches.js';

/** A mixture as weighed out never adds up exactly: a measured point may miss an equality by 1% of its terms. */
const MEASURED_SLACK = 0.01 / ROUNDING;
/** Keeps the coordinates of a point far outside the range fit for arithmetic. */
export const FARTHEST = 1e6;

/**
 * A study's parameters and requirements. A point has three forms: `params` by name, `codes` (a number for each
 * parameter, which is how trials are kept), and `x` (a coordinate in [-1, 1] for each that can vary).
 */
export class Space {
  /** In the order of the definition, and of codes. */
  readonly parameters: readonly Parameter[];
  /** The parameters that can vary, in the order of the coordinates. */
  readonly varying: readonly Parameter[];
  /** The positions of the parameters that cannot vary, and so have no coordinate. */
  readonly constants: readonly number[];
  /** The parameter that sets how exactly a design is evaluated, if there is one. */
  readonly fidelity?: Fidelity;
  /** How each coordinate behaves. */
  readonly axes: readonly Axis[];
  /** The allowed points, as an algorithm sees them. */
  readonly domain: Points;
  private readonly pool?: Pool;
  private readonly region: Region;
  /** Copying an object of the right shape is several times quicker than growing one. */
  private readonly template: Params;

  constructor(
    definition: SpaceDefinition,
    require: readonly string[] = [],
    /** The only designs that may be suggested, if there is such a list. */
    readonly candidates?: Candidates,
    /** The `former` of each parameter that has one, and of a fidelity that has been dropped. */
    readonly formers: SpaceDefinition = {},
  ) {
    this.parameters = Object.entries(definition).map(
      ([name, one]) => new Parameter(name, one, own(formers, name)),
    );
    this.varying = this.parameters.filter(({ scale }) => scale);
    this.fidelity = Fidelity.find(this.parameters);
    this.constants = this.parameters.flatMap(({ scale }, i) =>
      scale || i === this.fidelity?.position ? [] : [i],
    );
    const switches = new Switches(this.parameters);
    this.region = new Region(this.parameters, switches, readRequirements(require, this.parameters));
    const allowed = new AllowedPoints(this.region);
    this.pool =
      candidates && readPool(candidates, new Space(definition, require, undefined, formers), require);
    this.domain = this.pool ? new PoolPoints(allowed, this.pool) : allowed;
    this.axes = this.domain.axes;
    this.template = JSON.parse(
      JSON.stringify(Object.fromEntries(this.parameters.map(({ name }) => [name, '']))),
    );
  }

  /** Throws unless some point obeys every requirement, naming the first line that leaves none. */
  checkPossible(): void {
    const { requirements } = this.region;
    if (requirements.length === 0 || this.domain.witness()) return;
    const { text, path } = firstObstacle(this.region);
    const company = path[1] !== 0 ? ' together with the requirements before it' : '';
    throw new DefinitionError(
      path,
      `no point was found that obeys ${show(text)}${company}. Loosen it, or change the ranges or steps.`,
      'IMPOSSIBLE_REQUIREMENTS',
    );
  }

  /** The first requirement or `when` that leaves no point with these settings. Candidates are not considered. */
  obstacleTo(settings: Settings): Requirement | undefined {
    const region = this.region.fixing(settings);
    return new AllowedPoints(region).witness() ? undefined : firstObstacle(region);
  }

  /** The coordinates of `params`, which may lie off the grids and outside the ranges. */
  encode(params: unknown): number[] {
    return this.coordinates(this.read(params));
  }

  /** The parameters nearest to `x` that are in range and on the grids. */
  decode(x: ArrayLike<number>): Params {
    return this.params(this.codesAt(x));
  }

  /** The codes nearest to `x` that are in range and on the grids. */
  codesAt(x: ArrayLike<number>): number[] {
    return this.region.codesAt(x);
  }

  /** Like `codesAt`, but of the numbers that share a coordinate, the one with the fewest digits: 0.3 comes back as 0.3. */
  plainCodesAt(x: readonly number[]): number[] {
    let axis = 0;
    const codes = this.parameters.map(({ scale, low }) => (scale ? plainValue(scale, x[axis++]) : low));
    this.region.switches.apply(codes);
    return codes;
  }

  /** Where codes lie for the algorithm. */
  coordinates(codes: ArrayLike<number>): number[] {
    const off = this.switchedOff(codes);
    const x: number[] = [];
    this.parameters.forEach((parameter, i) => {
      if (!parameter.scale) return;
      x.push(
        off.includes(i)
          ? parameter.offCoordinate
          : clamp(parameter.coordinate(codes[i]), -FARTHEST, FARTHEST),
      );
    });
    return x;
  }

  /** The positions of the parameters whose `when` is false at a point. */
  switchedOff(codes: ArrayLike<number>): number[] {
    return this.region.isConditional ? this.region.switches.apply(Array.from(codes)) : [];
  }

  /** Codes as values by name. */
  params(codes: ArrayLike<number>): Params {
    const { parameters } = this;
    const params = { ...this.template };
    for (let i = 0; i < parameters.length; i++) params[parameters[i].name] = parameters[i].valueAt(codes[i]);
    return params;
  }

  /** V8 gives each frozen spread copy a shape of its own, which doubles its size. An assigned copy shares one. */
  frozenParams(codes: ArrayLike<number>): Readonly<Params> {
    return Object.freeze(Object.assign({}, this.params(codes)));
  }

  /**
   * The codes of parameters that a user gave. Constants may be left out, and so may any that `base` has. One that is
   * switched off holds its `otherwise`, whatever was given for it: see `whySwitchedOff`.
   */
  read(params: unknown, base?: ArrayLike<number>): number[] {
    const given = this.readSome(params);
    const codes = this.parameters.map(({ low }, i) => given[i] ?? base?.[i] ?? low);
    const off = this.region.switches.apply(codes);
    const missing = this.parameters.find(
      ({ scale }, i) => scale && !base && given[i] === undefined && !off.includes(i),
    );
    if (!missing) return codes;
    throw new DowserError('INVALID_PARAMS', `params.${missing.name} is missing. Give it a value.`);
  }

  /** The code of each parameter that `params` names, by position. Errors call it `field`. */
  readSome(params: unknown, field = 'params'): (number | undefined)[] {
    if (typeof params !== 'object' || params === null || Array.isArray(params)) {
      const remedy = field === 'params' ? 'a value for each parameter' : 'values';
      throw new DowserError('INVALID_PARAMS', `${field} is ${show(params)}. Give ${remedy}, by name.`);
    }
    for (const name of Object.keys(params)) this.checkName(name, field);
    return this.parameters.map((parameter) => {
      const value = Object.hasOwn(params, parameter.name) ? (params as Params)[parameter.name] : undefined;
      return value === undefined ? undefined : parameter.codeOf(value, field);
    });
  }

  /** Throws unless `name`, which was found in `field`, is that of a parameter. */
  checkName(name: string, field: string): void {
    if (Object.hasOwn(this.template, name)) return;
    const known = Object.keys(this.template);
    const hint = didYouMean(name, known) || ` The parameters are ${show(known)}.`;
    throw new DowserError('INVALID_PARAMS', `${field} has ${show(name)}, which is not a parameter.${hint}`);
  }

  /** Names a value in `params` that `read` replaced in making `codes`, if there is one. */
  whySwitchedOff(params: unknown, codes: ArrayLike<number>): string | undefined {
    if (!this.region.isConditional) return undefined;
    const given = this.readSome(params);
    const i = this.switchedOff(codes).find((at) => (given[at] ?? codes[at]) !== codes[at]);
    if (i === undefined) return undefined;
    const parameter = this.parameters[i];
    const [value, held] = [given[i]!, codes[i]].map((code) => show(parameter.valueAt(code)));
    return `${parameter.name} is ${value}, but is switched off and holds ${held} unless ${show(parameter.definition.when)}`;
  }

  /**
   * Whether a point has each constant at its present value, and no value that its axis has lost, such as a dropped
   * level. If not, its coordinates are those of another point.
   */
  isAtConstants(codes: ArrayLike<number>): boolean {
    return this.parameters.every(
      (parameter, i) =>
        (parameter.scale
          ? parameter.hasPlace(codes[i])
          : codes[i] === parameter.low || i === this.fidelity?.position) ||
        this.switchedOff(codes).includes(i),
    );
  }

  /** Why the search could not suggest this point, or undefined if it could. */
  whyNotOffered(codes: ArrayLike<number>): string | undefined {
    const off = this.switchedOff(codes);
    const i = this.parameters.findIndex((parameter, at) => !parameter.offers(codes[at]) && !off.includes(at));
    if (i >= 0) return this.parameters[i].whyNotOffered(codes[i]);
    const { pool } = this;
    const isThis = (row: number): boolean => sameCodes(pool!.codes(row), this.fidelity?.at(codes) ?? codes);
    const isCandidate = !pool || pool.index.find(this.coordinates(codes), isThis) !== undefined;
    return this.whyBroken(codes, 1) ?? (isCandidate ? undefined : 'that design is not one of the candidates');
  }

  /** Why a measured point lies outside the space, or undefined if it does not. Off a grid or a pool is still inside. */
  whyOutside(codes: ArrayLike<number>): string | undefined {
    const off = this.switchedOff(codes);
    const i = this.parameters.findIndex(
      (parameter, at) => !parameter.inRange(codes[at]) && !off.includes(at),
    );
    return i < 0 ? this.whyBroken(codes, MEASURED_SLACK) : this.parameters[i].whyNotOffered(codes[i]);
  }

  /** How many points can be suggested; Infinity if they are endless or too many to count. */
  get size(): number {
    return this.domain.size;
  }

  private whyBroken(codes: ArrayLike<number>, slack: number): string | undefined {
    const { requirements } = this.region;
    if (requirements.length === 0) return undefined;
    const scope = this.parameters.map((parameter, i) => toOperand(parameter.valueAt(codes[i])));
    const holds = ({ measure, tolerance, isEquality }: Requirement): boolean =>
      isEquality ? Math.abs(measure(scope)) <= slack * tolerance(scope) : measure(scope) <= 0;
    const broken = requirements.find((requirement) => !holds(requirement));
    return broken && `the requirement ${show(broken.text)} is broken`;
  }
}

/** The requirement that, with those before it, leaves an empty region empty. */
function firstObstacle(region: Region): Requirement {
  const { requirements } = region;
  let [possible, impossible] = [0, requirements.length];
  while (impossible - possible > 1) {
    const middle = (possible + impossible) >> 1;
    if (new AllowedPoints(region.under(requirements.slice(0, middle))).witness()) possible = middle;
    else impossible = middle;
  }
  return requirements[possible];
}

/** The domain that an algorithm is told of in `problem.domain`. */
export function createDomain(description: {
  readonly space: Readonly<Record<string, unknown>>;
  readonly order?: readonly string[];
  readonly require?: readonly string[];
  readonly candidates?: Candidates;
}): Domain {
  const { order = Object.keys(description.space) } = description;
  const definition = Object.fromEntries(order.map((name) => [name, description.space[name]]));
  const space = new Space(definition as SpaceDefinition, description.require, description.candidates);
  space.checkPossible();
  return space.domain;
}
