import { choice, float, int } from './studies.js';

/** A bracket, whose question the tests keep changing. */
export const BRACKET = {
  space: { width: float(10, 20), ribs: int(1, 4), alloy: choice('steel', 'aluminium', 'brass') },
  objectives: { energy: 'minimize' },
  constraints: { stress: { max: 45 } },
  budget: 60,
  seed: 3,
};

const DENSITY = { steel: 7.8, aluminium: 2.7, brass: 8.5, titanium: 4.5 };

/** Everything that can be measured of it. */
export const bracket = ({ width, ribs = 2, alloy, fillet = 1, mesh = 'fine' }) => ({
  energy: (width - 14) ** 2 + ribs + DENSITY[alloy] + fillet / 3 + (mesh === 'fine' ? 0 : 2),
  stress: 600 / width - 2 * ribs - fillet,
  mass: (DENSITY[alloy] * width) / 10 + ribs,
  noise: 50 + width / 7,
  load: [width, 2 * width, ribs],
});

const MESH = { type: 'fidelity', values: ['coarse', 'fine'], costs: [0.25, 1], previously: 'fine' };

/** Updates of every kind, and the ones that undo them. Some are refused after some others. */
export const UPDATES = [
  { constraints: { stress: { max: 35 } } },
  { constraints: { stress: null } },
  { constraints: { stress: { min: 25 }, noise: { max: 52.5 } } },
  { objectives: { energy: 'minimize' } },
  { objectives: { energy: 'maximize' } },
  { objectives: { mass: 'minimize', energy: 'minimize' } },
  { objectives: { energy: 'minimize', mass: { target: 9 } } },
  { derived: { cost: { formula: '0.4 * energy + width' } }, objectives: { cost: 'minimize' } },
  { derived: { cost: { formula: 'sqrt(stress - 30)' } }, objectives: { cost: 'minimize' } },
  { derived: { cost: { series: 'load', measured: [15, null, 2], error: 'rmse' } } },
  { derived: { mass: { formula: '2 * width' } } },
  { derived: null },
  { require: ['width > 12'] },
  { require: null },
  { noise: { energy: 0.5 } },
  { noise: null },
  { algorithm: 'random' },
  { algorithm: 'auto' },
  { budget: 80, labels: { energy: 'Energy' } },
  { space: { alloy: { type: 'choice', values: ['titanium', 'steel'] } } },
  { space: { alloy: { type: 'ordinal', values: ['aluminium', 'titanium', 'steel', 'brass'] } } },
  { space: { alloy: { type: 'fixed', value: 'steel' } } },
  { space: { alloy: BRACKET.space.alloy } },
  { space: { width: { type: 'fixed', value: 15 } } },
  { space: { width: { type: 'int', low: 12, high: 18, step: null } } },
  { space: { width: float(8, 16, { step: 0.5, log: true }) } },
  { space: { width: float(10, 20, { step: null, log: null }) } },
  { space: { ribs: null } },
  { space: { ribs: int(1, 5, { previously: 2 }) } },
  { space: { ribs: { when: "alloy == 'steel'", otherwise: 0 } } },
  { space: { ribs: { when: null } } },
  { space: { fillet: float(0, 4, { previously: 1 }) } },
  { space: { fillet: null } },
  { space: { mesh: MESH }, algorithm: 'auto' },
  { space: { mesh: { ...MESH, values: ['draft', 'fine'] } }, algorithm: 'auto' },
  { space: { mesh: null } },
  { candidates: [12, 15, 16].flatMap((width) => [1, 2, 3].map((ribs) => ({ width, ribs, alloy: 'steel' }))) },
  { candidates: null },
];
