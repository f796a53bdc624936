import { expect } from 'vitest';
import { DowserError, Study } from '../../src/entries/index.js';

export const float = (low, high, more = {}) => ({ type: 'float', low, high, ...more });
export const int = (low, high, more = {}) => ({ type: 'int', low, high, ...more });
export const choice = (...values) => ({ type: 'choice', values });

export const PLANE = { x: float(-5, 5), y: float(-5, 5) };
export const bowl = ({ x, y }) => (x - 1) ** 2 + (y + 2) ** 2;

/** A definition on the plane with the cheapest algorithm, for tests that are not about the search. */
export const plain = (more = {}) => ({ space: PLANE, seed: 1, algorithm: 'random', ...more });
export const create = (more = {}, options = undefined) => Study.create(plain(more), options);

export const throughText = (saved) => JSON.parse(JSON.stringify(saved));
export const reload = (study, options = undefined) => Study.fromJSON(throughText(study), options);

/** Asks and tells one at a time, up to `count` trials, and gives the parameters. */
export function spend(study, evaluate = bowl, count = Infinity) {
  const asked = [];
  for (let trial; asked.length < count && (trial = study.ask());) {
    asked.push(trial.params);
    study.tell(trial.id, evaluate(trial.params));
  }
  return asked;
}

/** What `call` throws, which must be one of our errors. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    if (!(error instanceof DowserError)) throw error;
    return error;
  }
  return expect.unreachable('the call was accepted');
}

/** A user's own algorithm with only the required methods: it walks along the diagonal. */
export class Diagonal {
  static asks = 0;
  told = [];
  count = 0;

  constructor({ bounds, budget = null }) {
    Object.assign(this, { bounds, budget });
  }

  static fromJSON(json) {
    return Object.assign(new this(json), json);
  }

  ask() {
    if (this.count === this.budget) return undefined;
    Diagonal.asks++;
    const id = this.count++;
    return { id, x: this.bounds.map(() => ((id * 0.618034) % 1) * 2 - 1) };
  }

  tell(id, value) {
    this.told.push([id, String(value)]);
  }

  toJSON() {
    return { ...this };
  }
}
