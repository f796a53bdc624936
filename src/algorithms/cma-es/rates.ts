/** The constants of CMA-ES, which follow from the dimension and the population size alone. */
export interface Rates {
  /** By rank: positive with a sum of 1 for the better half, then negative. */
  readonly weights: number[];
  /** How many equally weighted parents the positive weights amount to. */
  readonly mass: number;
  readonly stepPath: number;
  readonly damping: number;
  readonly shapePath: number;
  readonly rankOne: number;
  readonly rankMany: number;
  /** The mean length of a standard normal vector. */
  readonly usualLength: number;
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
const massOf = (weights: number[]): number =>
  total(weights) ** 2 / total(weights.map((weight) => weight ** 2));

/** Hansen's defaults, with negative weights for the active update. */
export function ratesFor(n: number, populationSize: number): Rates {
  const raw = Array.from({ length: populationSize }, (_, i) =>
    Math.log((populationSize + 1) / (2 * (i + 1))),
  );
  const [positive, negative] = [raw.filter((weight) => weight > 0), raw.filter((weight) => weight < 0)];
  const mass = massOf(positive);
  const rankOne = 2 / ((n + 1.3) ** 2 + mass);
  const rankMany = Math.min(1 - rankOne, (2 * (mass - 1.75 + 1 / mass)) / ((n + 2) ** 2 + mass));
  // The last bound keeps the covariance positive definite.
  const negativeTotal = Math.min(
    1 + rankOne / rankMany,
    1 + (2 * massOf(negative)) / (mass + 2),
    (1 - rankOne - rankMany) / (n * rankMany),
  );
  const [up, down] = [1 / total(positive), negativeTotal / -total(negative)];
  const stepPath = (mass + 2) / (n + mass + 5);
  return {
    weights: raw.map((weight) => weight * (weight > 0 ? up : down)),
    mass,
    stepPath,
    damping: 1 + stepPath + 2 * Math.max(0, Math.sqrt((mass - 1) / (n + 1)) - 1),
    shapePath: (4 + mass / n) / (n + 4 + (2 * mass) / n),
    rankOne,
    rankMany,
    usualLength: Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n)),
  };
}
