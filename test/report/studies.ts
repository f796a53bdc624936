// The report is tested through the built package, since its page script exists only there.
import { Study } from 'dowser';
import { around, line, noise } from '../support/fits.js';

export const unit = { type: 'float', low: 0, high: 1 };

export function run(definition, evaluate) {
  const study = Study.create({ seed: 1, algorithm: 'random', ...definition });
  for (let trial; (trial = study.ask());) study.tell(trial.id, evaluate(trial.params, trial.id));
  return study;
}

/** A study of one parameter whose results are the given ones, in order. */
export function scripted(results, definition = {}) {
  return run({ space: { x: unit }, budget: results.length, ...definition }, (_, id) => results[id]);
}

/** Two objectives, a limit, failures, and every kind of parameter. */
export function bracket(budget = 45) {
  return run(
    {
      name: 'Bracket',
      space: {
        width: { type: 'float', low: 10, high: 50, unit: 'mm', label: 'Web width' },
        ribs: { type: 'int', low: 1, high: 5 },
        mesh: { type: 'float', low: 0.001, high: 1, log: true },
        alloy: { type: 'choice', values: ['steel', 'aluminium'] },
        holes: { type: 'fixed', value: 4 },
      },
      objectives: { mass: 'minimize', stiffness: 'maximize' },
      constraints: { stress: { max: 30 } },
      units: { mass: 'g', stress: 'MPa' },
      budget,
    },
    ({ width, ribs, alloy }, id) => {
      if (id % 11 === 5) return new Error(id === 5 ? 'licence lost' : `no convergence after ${id} steps`);
      return {
        mass: width * (alloy === 'steel' ? 3 : 2) + ribs,
        stiffness: width * ribs,
        stress: 600 / width,
      };
    },
  );
}

/** Ordinals, and a parameter that the best design has switched off. */
export function awning() {
  return run(
    {
      space: {
        shade: { type: 'choice', values: ['none', 'fins'] },
        depth: { type: 'int', low: 2, high: 9, log: true, when: "shade == 'fins'" },
        gap: { type: 'ordinal', values: [50, 3, 2, 1] },
        tint: { type: 'ordinal', values: ['pale', 'dark', 'black'], when: 'gap < 50', otherwise: 'clear' },
      },
      budget: 24,
    },
    ({ shade, depth, gap }) => (shade === 'fins' ? 100 + depth : 0) + gap,
  );
}

/** A straight line fitted to `count` readings, of which the fourth is missing. */
export function metered(count, trials = 12) {
  const { definition, measured, simulate, answer } = line(noise(count));
  const derived = { misfit: { series: 'y', measured: measured.with(3, null), error: 'cvrmse' } };
  const study = Study.create({ ...definition, derived, units: { y: 'kWh' }, algorithm: 'random', seed: 1 });
  for (const params of around(answer, trials - 1)) study.add(params, { y: simulate(params) });
  return study;
}

/** Six results each of a source, a coarse level and the real thing. The others seem far better. A limit is then added. */
export function related() {
  const mesh = { type: 'fidelity', values: ['coarse', 'fine'], costs: [0.25, 1] };
  const study = Study.create({ space: { x: unit, mesh }, budget: 10, seed: 1 });
  const xs = [0.9, 0.1, 0.5, 0.7, 0.3, 0.6];
  for (const x of xs) study.add({ x }, -500 - 10 * x, { source: 'last year' });
  for (const level of mesh.values) {
    for (const x of xs) {
      study.enqueue({ x, mesh: level });
      study.tell(study.ask().id, level === 'fine' ? 10 + x : x - 70);
    }
  }
  study.update({ constraints: { value: { max: 10.8 } } });
  return study;
}
