// Sources and coarse models, good and useless, on the landscapes of field.mjs.
import { Study } from 'dowser';
import { mean } from '../lib/statistics.mjs';
import { poseLandscape } from './field.mjs';
import { LANDSCAPES } from './landscapes.mjs';

/** Problems that resemble a landscape, or do not. Each takes a point of the unit cube. */
const RELATIVES = {
  /** Each axis is bent, which moves its middle by up to a fourteenth of the range. */
  moved({ gap, dimension, random }) {
    const powers = Array.from({ length: dimension }, () => 1.22 ** (2 * random() - 1));
    return (x) => 5 * gap(x.map((at, i) => at ** powers[i])) - 40;
  },
  /** A slow wave is added, of a tenth of the median gap. */
  biased({ gap, dimension, random, drawn }) {
    const slopes = Array.from({ length: dimension }, () => (12 * (random() - 0.5)) / Math.sqrt(dimension));
    const [height, phase] = [0.1 * drawn[drawn.length / 2].gap, 2 * Math.PI * random()];
    return (x) =>
      0.2 * (gap(x) + height * Math.sin(x.reduce((sum, at, i) => sum + at * slopes[i], phase))) + 9;
  },
  /** A smooth bowl around a random point, which looks trustworthy and says nothing. */
  useless({ dimension, random }) {
    const centre = Array.from({ length: dimension }, random);
    return (x) => Math.hypot(...x.map((at, i) => at - centre[i]));
  },
};

const COARSE_COST = 0.1;
/** `share` is that of the landscape's usual budget. */
const WAYS = {
  'A third of the budget, alone': { share: 1 / 3 },
  'A third, from the best point of a moved source': { share: 1 / 3, start: 'moved' },
  'A third, with a moved source': { share: 1 / 3, source: 'moved' },
  'A third, from the best point of a biased source': { share: 1 / 3, start: 'biased' },
  'A third, with a biased source': { share: 1 / 3, source: 'biased' },
  'The whole budget, alone': { share: 1 },
  'The whole, with a useless source': { share: 1, source: 'useless' },
  'Half the cost, alone': { share: 1 / 2 },
  'Half, with a moved coarse model': { share: 1 / 2, coarse: 'moved' },
  'Half, with a biased coarse model': { share: 1 / 2, coarse: 'biased' },
  'Half, with a useless coarse model': { share: 1 / 2, coarse: 'useless' },
  'Four fifths of that half, alone': { share: 2 / 5 },
};

function finish(study, evaluate) {
  for (let trial; (trial = study.ask());) {
    const { mesh, ...design } = trial.params;
    study.tell(trial.id, evaluate(Object.values(design), mesh));
  }
  return study;
}

export function solveRelated({ name, way, seed }) {
  const problem = poseLandscape(name, seed);
  const { space, gap, score } = problem;
  const { share, start, source, coarse } = WAYS[way];
  const relative = RELATIVES[start ?? source ?? coarse]?.(problem);
  const budget = Math.round(share * problem.budget);
  const mesh = { type: 'fidelity', values: ['coarse', 'fine'], costs: [COARSE_COST, 1] };
  const study = Study.create({ space: coarse ? { ...space, mesh } : space, budget, seed });
  if (start ?? source) {
    const earlier = finish(Study.create({ space, budget: problem.budget, seed: -seed }), relative);
    if (start) study.enqueue(earlier.best.params);
    else for (const { params, value } of earlier.trials) study.add(params, value, { source });
  }
  const began = performance.now();
  finish(study, (x, level) => (level === 'coarse' ? relative(x) : gap(x)));
  const asked = study.trials.filter(({ origin }) => origin === 'asked');
  const coarseShare = (COARSE_COST * asked.filter((trial) => trial.coarse).length) / budget;
  return { score: score(study.best.value), coarseShare, ms: (performance.now() - began) / asked.length };
}

export const RELATED_EXPERIMENTS = {
  related: {
    cases: ({ seeds = 12 }) =>
      Object.keys(LANDSCAPES).flatMap((name) =>
        Object.keys(WAYS).flatMap((way) =>
          Array.from({ length: seeds }, (_, i) => ({ solver: 'related', name, way, seed: i + 1 })),
        ),
      ),
    table: (results) => [
      ['Budget and help', 'Score', 'Spent on the coarse model: mean, most'],
      ...Object.entries(WAYS).map(([way, { coarse }]) => {
        const runs = results.filter((one) => one.way === way);
        const shares = runs.map(({ coarseShare }) => coarseShare);
        const spent = [mean(shares), Math.max(...shares)].map((share) => `${Math.round(100 * share)}%`);
        return [way, mean(runs.map(({ score }) => score)).toFixed(2), coarse ? spent.join(', ') : ''];
      }),
    ],
  },
};
