export const cube = (dimension, low = -5, high = 5) => Array.from({ length: dimension }, () => [low, high]);

export const shiftedSphere = (x) => x.reduce((total, value, i) => total + (value - 1 - i / 4) ** 2, 0);
export const rosenbrock = (x) =>
  x.slice(1).reduce((total, b, i) => total + 100 * (x[i] ** 2 - b) ** 2 + (x[i] - 1) ** 2, 0);
export const shiftedRastrigin = (x) =>
  x.reduce((total, value) => total + (value - 1.3) ** 2 + 20 * Math.sin(Math.PI * (value - 1.3)) ** 2, 0);

/** Runs a machine one point at a time, until its budget, `limit` evaluations or a value under `target`. */
export function descend(machine, f, { limit = Infinity, target = -Infinity, outcome = undefined } = {}) {
  const run = { points: [], value: Infinity, x: undefined };
  for (let point; run.points.length < limit && !(run.value < target) && (point = machine.ask());) {
    const details = outcome?.(point.x);
    const x = details?.x ?? point.x;
    const value = f(x, run.points.length);
    machine.tell(point.id, value, details);
    run.points.push(x);
    const feasible = details?.constraints?.every((excess) => excess <= 0) ?? true;
    if (feasible && value < run.value) Object.assign(run, { value, x });
  }
  return run;
}

/** All the points that a machine gives without being told a result. */
export function askAll(machine) {
  const points = [];
  for (let point; (point = machine.ask());) points.push(point);
  return points;
}

/** The machine, reloaded from JSON text before every `period`-th ask. Notes the phases in which that happened. */
export function reloading(first, period = 1) {
  let [machine, asks] = [first, 0];
  const phases = new Set();
  return {
    phases,
    ask() {
      if (asks++ % period === 0) {
        const saved = JSON.parse(JSON.stringify(machine));
        phases.add(saved.data.state.phase.kind);
        machine = first.constructor.fromJSON(saved);
      }
      return machine.ask();
    },
    tell: (...result) => machine.tell(...result),
  };
}
