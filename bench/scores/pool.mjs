// Runs cases on every core. A case is `{ solver, ...arguments }`; its result is merged into it.
import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { solveBbob } from './bbob.mjs';
import { solveDesign } from './designs.mjs';
import { solveLandscape, solveTable } from './field.mjs';
import { solveRelated } from './related.mjs';
import { solveFront } from './fronts.mjs';
import { solveHazard, solveWarm } from './hazards.mjs';
import { solveMixed } from './mixed.mjs';
import { solveStructure } from './structure.mjs';
import { solveSurface } from './surfaces.mjs';

const SOLVERS = {
  bbob: solveBbob,
  design: solveDesign,
  landscape: solveLandscape,
  related: solveRelated,
  table: solveTable,
  front: solveFront,
  structure: solveStructure,
  surface: solveSurface,
  hazard: solveHazard,
  warm: solveWarm,
  mixed: solveMixed,
};

export default (task) => ({ ...task, ...SOLVERS[task.solver](task) });

export async function solveAll(cases) {
  const threads = availableParallelism();
  const pool = new Piscina({ filename: import.meta.url, minThreads: threads, maxThreads: threads });
  try {
    return await Promise.all(cases.map((task) => pool.run(task)));
  } finally {
    await pool.destroy();
  }
}
