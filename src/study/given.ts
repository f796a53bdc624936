import { DowserError, show } from '../core/errors.js';
import type { Params } from '../space/definition.js';
import type { Points, Settings } from '../space/domain.js';
import type { Space } from '../space/space.js';

/** Settings that a suggestion must have, checked against a space. */
export class Given {
  private narrowed?: Points;

  constructor(
    private readonly space: Space,
    /** Their codes. */
    readonly settings: Settings,
  ) {}

  /** What a user gave, or undefined if that is nothing. Throws unless some allowed point has it all. */
  static read(space: Space, params: unknown): Given | undefined {
    const given = params === undefined ? undefined : Given.unchecked(space, params);
    if (!given) return undefined;
    for (const [i, code] of given.settings) {
      const parameter = space.parameters[i];
      if (parameter.offers(code) || code === parameter.otherwise) continue;
      throw new DowserError(
        'INVALID_PARAMS',
        `The given ${parameter.whyNotOffered(code)}. Change it, or the space.`,
      );
    }
    if (given.points.witness()) return given;
    throw new DowserError('INVALID_PARAMS', given.whyImpossible());
  }

  /** Like `read`, for settings that were found possible before, as those of a journal were. */
  static unchecked(space: Space, params: unknown): Given | undefined {
    const codes = space.readSome(params, 'given');
    const settings = new Map(codes.flatMap((code, i) => (code === undefined ? [] : [[i, code] as const])));
    return settings.size > 0 ? new Given(space, settings) : undefined;
  }

  /** The allowed designs that have the settings. */
  get points(): Points {
    const { domain, fidelity } = this.space;
    const ofDesign = [...this.settings].filter(([position]) => position !== fidelity?.position);
    return (this.narrowed ??= ofDesign.length > 0 ? domain.fixing(new Map(ofDesign)) : domain);
  }

  /** The level of the fidelity, if that is among the settings. */
  get level(): number | undefined {
    return this.space.fidelity && this.settings.get(this.space.fidelity.position);
  }

  /** The settings by name. */
  get params(): Params {
    const { parameters } = this.space;
    return Object.fromEntries(
      [...this.settings].map(([i, code]) => [parameters[i].name, parameters[i].valueAt(code)]),
    );
  }

  /** The settings as an algorithm is told them. An `otherwise` that its axis lacks is left to repair. */
  get coordinates(): (number | undefined)[] {
    return this.space.parameters.flatMap((parameter, i) => {
      const code = this.settings.get(i);
      if (!parameter.scale) return [];
      return [code !== undefined && parameter.offers(code) ? parameter.coordinate(code) : undefined];
    });
  }

  /** Whether a point has these settings. */
  fits(codes: ArrayLike<number>): boolean {
    return [...this.settings].every(([i, code]) => codes[i] === code);
  }

  /** The settings as a message names them. */
  toString(): string {
    return Object.entries(this.params)
      .map(([name, value]) => `${name} = ${show(value)}`)
      .join(', ');
  }

  private whyImpossible(): string {
    const obstacle = this.space.obstacleTo(this.settings);
    if (!obstacle) return `No candidate has the given ${this}. Give other settings.`;
    const [section, name] = obstacle.path;
    const { parameters } = this.space;
    const needsOff = [...this.settings].some(
      ([i, code]) => parameters[i].name === name && !parameters[i].offers(code),
    );
    const text = show(obstacle.text);
    const cause =
      section === 'require'
        ? `obeys the requirement ${text}${name === 0 ? '' : ' together with those before it'}`
        : needsOff
          ? `switches ${name} off, as that value needs: it is on where ${text}`
          : `can have that ${name}, which is switched off unless ${text}`;
    return `No point was found with the given ${this} that ${cause}. Give other settings.`;
  }
}
