import { expect, test } from 'vitest';
import { Jade } from '../../../src/entries/index.js';
import { cube, descend, rosenbrock, shiftedRastrigin } from '../../support/machines.js';

const build = (more) => new Jade({ bounds: cube(6), seed: 1, populationSize: 30, budget: 12_000, ...more });

test('it learns a low crossover rate for separable variables, and a high one for coupled ones', () => {
  const learned = (f) => {
    const machine = build();
    descend(machine, f, { limit: 2500 });
    const { meanRate } = machine.toJSON().data.state.own;
    expect(descend(machine, f).value).toBeLessThan(1e-8);
    return meanRate;
  };
  expect(learned(shiftedRastrigin)).toBeLessThan(0.5);
  expect(learned(rosenbrock)).toBeGreaterThan(0.5);
});

test('its archive holds at most a population, and nothing when it is off', () => {
  const archived = (archive) => {
    const machine = build({ archive, budget: 600 });
    descend(machine, rosenbrock);
    return machine.toJSON().data.state.own.replaced.length;
  };
  expect([archived(true), archived(false)]).toEqual([30, 0]);
});

test('a population of one point does not ask for it again', () => {
  const machine = build({ populationSize: 4 });
  for (let i = 0; i < 4; i++) machine.add(Array(6).fill(1), 0);
  expect(machine.ask().x).not.toEqual(Array(6).fill(1));
});

test('it refuses a population too small for a difference', () => {
  expect(() => build({ populationSize: 3 })).toThrow(/populationSize is 3.*from 4 to/);
});
