import { Study } from '../../../src/entries/index.js';

export const float = (low, high, more?) => ({ type: 'float', low, high, ...more });
export const square = { x: float(0, 1), y: float(0, 1) };

export function spend(study, evaluate) {
  for (let trial; (trial = study.ask());) study.tell(trial.id, evaluate(trial.params));
  return study;
}

export const solve = (definition, evaluate) => spend(Study.create({ seed: 1, ...definition }), evaluate);

export const countDistinct = (trials) => new Set(trials.map(({ params }) => JSON.stringify(params))).size;
