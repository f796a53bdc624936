// A ParameterController steers a plain differential evolution, choosing its weight and crossover rate.
//   node examples/parameter-control.mjs
import { FitnessTree, ParameterController } from 'dowser';
import { createProblem } from 'dowser/problems';
import seedrandom from 'seedrandom';

const SETTINGS = [0.3, 0.6, 0.9].flatMap((weight) => [0.1, 0.5, 0.9].map((rate) => ({ weight, rate })));
const [SIZE, GENERATIONS] = [20, 150];

/** Gives the least error found. With one setting there is nothing to choose, and this is the usual algorithm. */
function differentialEvolution({ bounds, error }, settings, seed) {
  const random = seedrandom(`run ${seed}`);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const archive = new FitnessTree({ bounds });
  const controller = new ParameterController({ settings, seed });
  const evaluate = (x) => {
    const value = error(x);
    archive.add(x, value);
    return { x, value };
  };

  let population = Array.from({ length: SIZE }, () =>
    evaluate(bounds.map(([low, high]) => low + (high - low) * random())),
  );
  const breed = ({ weight, rate }) =>
    population.map((parent) => {
      const [base, plus, minus] = [pick(population), pick(population), pick(population)];
      const forced = Math.floor(random() * bounds.length);
      const x = bounds.map(([low, high], j) => {
        if (j !== forced && random() >= rate) return parent.x[j];
        return Math.max(low, Math.min(high, base.x[j] + weight * (plus.x[j] - minus.x[j])));
      });
      return { x, parentValue: Math.min(parent.value, base.value) };
    });

  for (let generation = 1; generation < GENERATIONS; generation++) {
    const setting = controller.update({ values: population.map(({ value }) => value), breed, archive });
    const children = breed(setting).map(({ x }) => evaluate(x));
    population = population.map((parent, i) => (children[i].value < parent.value ? children[i] : parent));
  }
  return archive.best.value;
}

console.log(`Median error of 5 runs of ${SIZE * GENERATIONS} evaluations, 8 variables`);
for (const name of ['sphere', 'schwefel-1.2', 'rastrigin']) {
  const median = (settings) =>
    [1, 2, 3, 4, 5]
      .map((seed) =>
        differentialEvolution(createProblem(name, { dimension: 8, offCentre: true, seed }), settings, seed),
      )
      .sort((a, b) => a - b)[2];
  const fixed = SETTINGS.map((setting) => median([setting])).sort((a, b) => a - b);
  const [steered, best, middle, worst] = [median(SETTINGS), fixed[0], fixed[4], fixed[8]].map((error) =>
    error.toExponential(1),
  );
  console.log(`${name}: steered ${steered}; fixed settings: best ${best}, middle ${middle}, worst ${worst}`);
}
