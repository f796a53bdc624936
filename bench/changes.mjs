// What the trials from before a change are worth to `auto`: a study that changes its question after 30 trials, against
// a new study of the new question. Prints the median distance from the optimum after some further trials.
// Usage: node bench/changes.mjs [seeds]
import { Study } from 'dowser';

const SEEDS = Number(process.argv[2] ?? 8);
const BEFORE = 30;
const MARKS = [5, 15];

const float = { type: 'float', low: 0, high: 1 };
const LEVELS = { steel: 0, brass: 0.4, zinc: 0.8, titanium: 0.2 };
const DEFINITION = {
  space: {
    a: float,
    b: float,
    c: float,
    heat: float,
    alloy: { type: 'choice', values: ['steel', 'brass', 'zinc'] },
  },
  budget: BEFORE + MARKS.at(-1),
};

/** Two waves over a bowl, whose middle moves with the heat and the alloy. */
function value({ a, b, c, heat, alloy }) {
  const offsets = [a - 0.3 - 0.3 * heat, b - 0.7 + 0.2 * LEVELS[alloy], c - 0.4];
  const bowl = offsets.reduce((sum, d) => sum + 4 * d * d + 0.1 * (1 - Math.cos(12 * d)), 0);
  return bowl + (heat - 0.8) ** 2 + LEVELS[alloy];
}

const CASES = [
  { name: 'a number is fixed', update: { space: { heat: { type: 'fixed', value: 0.3 } } }, least: 0.25 },
  {
    name: 'the best level is swapped',
    update: { space: { alloy: { values: ['brass', 'zinc', 'titanium'] } } },
    least: 0.2,
  },
  { name: 'a new metric is limited', update: { constraints: { wear: { max: 0.5 } } }, least: 0.09 },
];

/** The best value so far at each mark. */
function search(study, evaluate, marks) {
  const found = [];
  for (let count = 1; count <= marks.at(-1); count++) {
    const { id, params } = study.ask();
    study.tell(id, evaluate(params));
    if (marks.includes(count)) found.push(study.best?.value ?? Infinity);
  }
  return found;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const starts = Array.from({ length: SEEDS }, (_, seed) => {
  const study = Study.create({ ...DEFINITION, seed });
  search(study, value, [BEFORE]);
  return study.toJSON();
});
const measure = (params) => ({ value: value(params), wear: params.heat });

for (const { name, update, least } of CASES) {
  const runs = starts.map((start) => {
    const changed = Study.fromJSON(start);
    changed.update(update);
    const fresh = Study.create({ ...changed.definition, budget: MARKS.at(-1) });
    return { changed: search(changed, measure, MARKS), fresh: search(fresh, measure, MARKS) };
  });
  for (const kind of ['changed', 'fresh']) {
    const gaps = MARKS.map(
      (mark, i) => `${median(runs.map((run) => run[kind][i] - least)).toFixed(3)} after ${mark}`,
    );
    console.log(`${name}, ${kind}: ${gaps.join(', ')}`);
  }
}
