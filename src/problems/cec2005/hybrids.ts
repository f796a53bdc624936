import {
  composition,
  firstHybrid,
  type Part,
  parts,
  type PlacedPart,
  twice,
} from '../formulas/composition.js';
import {
  ackley,
  expandedGriewankRosenbrock,
  expandedSchaffer,
  griewank,
  rastrigin,
  weierstrass,
} from '../formulas/multimodal.js';
import { ellipsoid, sphere } from '../formulas/unimodal.js';
import type { Formula } from '../problem.js';
import type { DataFiles } from './data.js';

/** A function of the suite without its bias. */
export interface Shifted {
  readonly formula: Formula;
  readonly optimum: Float64Array;
}

/** Gives the factor 1 + `strength` |N(0, 1)|, or 1 with the noise off. */
export type Noise = (strength: number) => number;

/** `formula` with each coordinate rounded to a half, away from 0 in a tie, unless it is within 0.5 of `centre`. */
function stepped(formula: Formula, centre?: Float64Array): Formula {
  return (x) => {
    for (let i = 0; i < x.length; i++) {
      if (Math.abs(x[i] - (centre?.[i] ?? 0)) >= 0.5)
        x[i] = (Math.sign(x[i]) * Math.round(2 * Math.abs(x[i]))) / 2;
    }
    return formula(x);
  };
}

function place(data: DataFiles, family: number, unplaced: Part[], matrixKind?: 'M' | 'HM'): PlacedPart[] {
  const matrices = matrixKind && data.matrices(`hybrid_func${family}_${matrixKind}`, 10);
  const centres = data.vectors(`hybrid_func${family}`, 10);
  return unplaced.map((part, i) => ({ ...part, centre: centres[i], matrix: matrices?.[i] }));
}

const blend = (placed: PlacedPart[]): Shifted => ({
  formula: composition(placed),
  optimum: placed[0].centre,
});

/** F15 to F17. */
export function firstFamily(data: DataFiles, matrixKind?: 'M'): Shifted {
  return blend(place(data, 1, firstHybrid(), matrixKind));
}

/** F18 to F20, which have a local optimum at 0. */
export function secondFamily(data: DataFiles, variant?: 'narrow' | 'on bounds'): Shifted {
  const narrow = variant === 'narrow';
  const unplaced = parts(
    twice<Formula>(ackley, rastrigin, sphere, weierstrass, griewank),
    [narrow ? 0.5 / 32 : 10 / 32, 5 / 32, 2, 1, 10 / 100, 5 / 100, 20, 10, 10 / 60, 5 / 60],
    [narrow ? 0.1 : 1, 2, ...twice(1.5, 1, 1.5, 2)],
  );
  const placed = place(data, 2, unplaced, 'M');
  placed[9].centre.fill(0);
  if (variant === 'on bounds') for (let i = 1; i < data.n; i += 2) placed[0].centre[i] = 5;
  return blend(placed);
}

/** F21 to F23. */
export function thirdFamily(data: DataFiles, variant?: 'ill-conditioned' | 'stepped'): Shifted {
  const unplaced = parts(
    twice<Formula>(expandedSchaffer, rastrigin, expandedGriewankRosenbrock, weierstrass, griewank),
    [25 / 100, 5 / 100, 5, 1, 5, 1, 50, 10, 25 / 200, 5 / 200],
    [1, 1, 1, 1, 1, 2, 2, 2, 2, 2],
  );
  const { formula, optimum } = blend(place(data, 3, unplaced, variant === 'ill-conditioned' ? 'HM' : 'M'));
  return { formula: variant === 'stepped' ? stepped(formula, optimum) : formula, optimum };
}

/** F24 and F25. */
export function fourthFamily(data: DataFiles, noise: Noise): Shifted {
  const smooth: Formula[] = [
    weierstrass,
    expandedSchaffer,
    expandedGriewankRosenbrock,
    ackley,
    rastrigin,
    griewank,
  ];
  const unplaced = parts(
    [...smooth, stepped(expandedSchaffer), stepped(rastrigin), ellipsoid(data.n), sphere],
    [10, 5 / 20, 1, 5 / 32, 1, 5 / 100, 5 / 50, 1, 5 / 100, 5 / 100],
    twice(2, 2, 2, 2, 2),
  );
  const placed = place(data, 4, unplaced, 'M');
  placed[9] = { ...placed[9], noise: () => noise(0.1) };
  return blend(placed);
}
