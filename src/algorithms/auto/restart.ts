import { squaredDistance } from '../../math/rows.js';
import { GaussianProcess } from '../../surrogates/gaussian-process/gaussian-process.js';
import type { Context } from './context.js';

const CANDIDATES = 60;
const FINALISTS = 12;
const TRAINING_SIZE = 80;

/**
 * Where to start afresh. Of random points, those in the archive's emptiest places are kept, unless their cell
 * failed; of these, the one for which a Gaussian process of the whole box leaves the most hope.
 */
export function chooseRestart({ layout, history, random, isNew }: Context): number[] | undefined {
  const { landmarks, features, results, tree } = history;
  const finalists = Array.from({ length: CANDIDATES }, () => layout.sample(random))
    .filter((x) => isNew(x) && tree.predict(x) < Infinity)
    .map((x) => {
      const own = layout.features(x);
      let [room, nearest] = [Infinity, 0];
      for (const index of landmarks) {
        const square = squaredDistance(own, features[index]);
        if (square < room) [room, nearest] = [square, index];
      }
      return { x, room: results[nearest].outputs ? room : 0 };
    })
    .sort((a, b) => b.room - a.room)
    .slice(0, FINALISTS);
  if (finalists.length < 2) return finalists[0]?.x;

  // Ranks stand in for values, which serves constraints and outliers alike.
  const model = new GaussianProcess({
    bounds: tree.bounds,
    choices: layout.choices,
    trainingSize: TRAINING_SIZE,
  });
  const ranked = landmarks.toSorted((a, b) => history.compare(a, b));
  ranked.forEach((index, rank) => model.add(results[index].x, rank));
  const hopes = finalists.map(({ x }) => {
    const { mean, standardDeviation } = model.estimate(x);
    return mean - standardDeviation;
  });
  return finalists[hopes.indexOf(Math.min(...hopes))]?.x;
}
