import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateValidators, VALIDATORS_FILE } from '../../scripts/validators.mjs';
import { DowserError, Study } from '../../src/entries/index.js';
import { damageOf } from '../support/damage.js';
import { choice, create, float, int, plain, refusal, reload, spend } from '../support/studies.js';

test.each([
  [{ space: { fans: int(6, 1) } }, 'space.fans: low (6) is above high (1). Swap them.'],
  [{ space: {} }, 'space: {} cannot be used'],
  [{ space: undefined }, 'space is missing'],
  [
    { space: { a: { type: 'flaot', low: 0, high: 1 } } },
    'space.a.type: "flaot" cannot be used. Give one of "float", "int", "choice", "ordinal", "fixed", "fidelity". Did you mean "float"?',
  ],
  [{ space: { a: { low: 0, high: 1, step: 1 } } }, 'space.a: type is missing'],
  [
    { space: { a: { type: 'int', low: 0, hihg: 1 } } },
    'space.a.hihg: there is no such field. Did you mean "high"?',
  ],
  [{ space: { a: float(0, Infinity) } }, 'space.a.high: Infinity cannot be used. Give a finite number.'],
  [{ space: { a: float('0', 1) } }, 'space.a.low: "0" cannot be used'],
  [{ space: { a: float(-1e308, 1e308) } }, 'too wide'],
  [{ space: { a: float(0, 1, { log: true }) } }, 'space.a.low: a log range cannot start at 0'],
  [{ space: { a: float(0, 1, { step: 0 }) } }, 'space.a.step: 0 cannot be used. Give a number above 0.'],
  [{ space: { a: float(0, 1, { step: 2 }) } }, 'wider than the range'],
  [{ space: { a: float(0, 1, { step: 1e-300 }) } }, 'too fine'],
  [{ space: { a: int(0, 2.5) } }, 'space.a.high: 2.5 is not a whole number'],
  [{ space: { a: choice() } }, 'at least one value'],
  [{ space: { a: choice(1, 'b', '1') } }, 'space.a.values[2]: "1" is listed twice'],
  [{ space: JSON.parse('{"__proto__": {"type": "fixed", "value": 1}}') }, 'other than __proto__'],
  [{ objectives: { cost: 'minimise' } }, 'Did you mean "minimize"?'],
  [{ constraints: { load: {} } }, 'constraints.load: it has no limit'],
  [{ constraints: { load: { min: 2, max: 1 } } }, 'min (2) is above max (1)'],
  [{ require: ['x + z < 1'] }, 'require[0]: "x + z < 1" uses the unknown name "z"'],
  [{ require: ['x + y > 11'] }, 'no point was found'],
  [{ noise: { valu: 1 } }, 'Did you mean "value"?'],
  [{ budjet: 3 }, 'Did you mean "budget"?'],
  [{ budget: 2.5 }, 'a whole number of at least 1'],
  [{ stop: { deadline: '1/2/2030' } }, 'stop.deadline'],
  [{ stop: { deadline: 3600 } }, 'Give the moment to stop'],
  [{ algorithm: 'trust-regoin' }, 'Did you mean "trust-region"?'],
  [{ algorithm: 'constructor' }, 'is not known'],
  [{ algorithm: { name: 'eda-ls', populationSize: -1 } }, 'populationSize is -1'],
  [{ algorithm: { name: 'random', seed: 2 } }, 'the study sets this option'],
  [{ algorithm: { name: 'random', hook() {} } }, 'cannot be saved'],
])('%j is refused', (more, text) => {
  expect(refusal(() => create(more)).message).toContain(text);
});

test('new Study points to Study.create', () => {
  expect(refusal(() => new Study(plain())).message).toContain('Study.create');
});

test('a mistake carries its path, and a count past its limit says so', () => {
  expect(refusal(() => create({ space: { 'a/b': choice(1, null) } })).path).toEqual([
    'space',
    'a/b',
    'values',
    1,
  ]);
  const space = Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [`x${i}`, float(0, 1)]));
  expect(refusal(() => create({ space })).code).toBe('LIMIT_EXCEEDED');
  const algorithm = { name: 'random' };
  algorithm.inner = algorithm;
  expect(refusal(() => create({ algorithm })).code).toBe('LIMIT_EXCEEDED');
});

test("names of Object's own members do no harm", () => {
  const study = create({
    space: { constructor: int(0, 9), toString: float(0, 1) },
    objectives: { valueOf: 'minimize' },
    require: ['constructor > toString'],
    noise: {},
  });
  const { id } = study.ask();
  expect(refusal(() => study.tell(id, {})).message).toContain('no "valueOf"');
  study.tell(id, JSON.parse('{"valueOf": 1, "__proto__": 2}'));
  expect(Object.entries(reload(study).best.metrics)).toEqual([
    ['valueOf', 1],
    ['__proto__', 2],
  ]);
  expect(refusal(() => study.update(JSON.parse('{"__proto__": {"polluted": 1}}'))).code).toBe(
    'INVALID_DEFINITION',
  );
  expect({}.polluted).toBeUndefined();
});

test('a damaged definition runs or gives one of our errors', () => {
  const whole = plain({
    space: {
      a: float(0.1, 2, { step: 0.1, log: true }),
      n: int(1, 5),
      c: choice('p', 'q'),
      f: { type: 'fixed', value: 1 },
    },
    constraints: { value: { max: 3 } },
    require: ['a + n <= 5'],
    budget: 3,
    noise: { value: 1 },
    stop: { target: 0, stall: 5, deadline: '2999-01-01' },
  });
  fc.assert(
    fc.property(damageOf(whole), (definition) => {
      try {
        const study = Study.create(definition);
        spend(study, () => 1, 2);
        expect(reload(study).trials).toEqual(study.trials);
      } catch (error) {
        if (!(error instanceof DowserError)) throw error;
        expect(error.code).not.toBe('DAMAGED_DATA');
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the generated validators match the schemas (run `node scripts/validators.mjs`)', () => {
  expect(readFileSync(VALIDATORS_FILE, 'utf8') === generateValidators()).toBe(true);
});
