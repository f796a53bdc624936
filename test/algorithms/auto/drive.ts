import { expect } from 'vitest';
import { Study } from '../../../src/entries/index.js';

export const float = (low, high, more?) => ({ type: 'float', low, high, ...more });
export const square = { x: float(0, 1), y: float(0, 1) };

export function spend(study, evaluate) {
  for (let trial; (trial = study.ask());) study.tell(trial.id, evaluate(trial.params));
  return study;
}

export const solve = (definition, evaluate) => spend(Study.create(definition), evaluate);

export const countDistinct = (trials) => new Set(trials.map(({ params }) => JSON.stringify(params))).size;

const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

/** The seeds on which a claim about the search must hold. After changing the search, run with SEEDS=20. */
export const SEEDS = seeds(Number(process.env.SEEDS ?? 3));

/** For a claim that holds only most of the time. Choose `least` well below the rate measured on a hundred seeds. */
export function expectMostOf20(least, holds) {
  let count = 0;
  for (const seed of seeds(20)) if (count < least && holds(seed)) count++;
  expect(count).toBe(least);
}

/** Whether a search gets below `level` within its budget. The rest of the budget could not undo that, and is not spent. */
export function reaches(level, definition, evaluate) {
  const study = Study.create(definition);
  for (let trial; (trial = study.ask());) {
    study.tell(trial.id, evaluate(trial.params));
    if (study.best?.value < level) return true;
  }
  return false;
}
