// Problems with several objectives and a known front, scored by the share of that front's hypervolume.
import { cube, drive } from './drive.mjs';

/** ZDT1 to ZDT3 (Zitzler, Deb and Thiele 2000) in six variables, with a smooth distance whose least is inside. */
function zdt(second) {
  const best = [0.2, 0.33, 0.46, 0.59, 0.72];
  let volume = 0;
  for (let i = 0, lowest = 1.1; i < 110_000; i++) {
    if (i < 100_000) lowest = Math.min(lowest, second((i + 0.5) / 1e5, 1));
    volume += (1.1 - lowest) / 1e5;
  }
  return {
    space: cube(6, 0, 1),
    volume,
    evaluate: ([first, ...rest]) => [
      first,
      second(
        first,
        rest.reduce((g, x, i) => g + 1.8 * (x - best[i]) ** 2, 1),
      ),
    ],
  };
}

/** DTLZ2 (Deb, Thiele, Laumanns and Zitzler 2005), its distance variables best off centre. */
function sphere(objectives, orthant) {
  return {
    space: cube(objectives + 3, 0, 1),
    volume: 1.1 ** objectives - orthant,
    evaluate(x) {
      let radius = x.slice(objectives - 1).reduce((sum, value, i) => sum + (value - 0.25 - 0.17 * i) ** 2, 1);
      const values = x.slice(0, objectives - 1).map((value) => {
        const height = radius * Math.sin((value * Math.PI) / 2);
        radius *= Math.cos((value * Math.PI) / 2);
        return height;
      });
      return [...values, radius];
    },
  };
}

/** The squared distances to two points, in units of the distance between them: a front along no axis. */
function twoBowls() {
  const ends = [
    [1, -2, 3, 0.5, -1],
    [-2, 1, 1.5, 3, 2],
  ];
  const square = (a, b) => a.reduce((sum, value, i) => sum + (1 + i) * (value - b[i]) ** 2, 0);
  return {
    space: cube(5, -5, 5),
    volume: 1.21 - 1 / 6,
    evaluate: (x) => ends.map((end) => square(x, end) / square(...ends)),
  };
}

export const FRONTS = {
  convex: zdt((f, g) => g - Math.sqrt(f * g)),
  concave: zdt((f, g) => g - (f * f) / g),
  broken: zdt((f, g) => g - Math.sqrt(f * g) - f * Math.sin(10 * Math.PI * f)),
  'two bowls': twoBowls(),
  'three objectives': sphere(3, Math.PI / 6),
  'four objectives': sphere(4, Math.PI ** 2 / 32),
};

export function solveFront({ name, seed, algorithm, workers }) {
  const { space, evaluate, volume } = FRONTS[name];
  const names = evaluate(Object.keys(space).map(() => 0.5)).map((_, k) => `f${k + 1}`);
  const each = (value) => Object.fromEntries(names.map((key, k) => [key, value(k)]));
  const measure = (params) => each((k) => evaluate(Object.values(params))[k]);
  const definition = { space, objectives: each(() => 'minimize'), budget: 100, seed, algorithm };
  const { study, ms } = drive(definition, measure, { workers });
  return { share: study.hypervolume(each(() => 1.1)) / volume, ms };
}
