// How much sooner a CPU-bound campaign ends on two threads than without any. Needs two idle cores.
// node bench/scaling/threads.mjs
import { optimize, Study } from 'dowser';
import { threadEvaluator } from 'dowser/node';
import { median } from '../lib/statistics.mjs';
import pendulum from './busy-objective.mjs';

const [THREADS, BUDGET, ROUNDS] = [2, 40, 3];

async function seconds(run) {
  const space = { damping: { type: 'float', low: 0.1, high: 4 } };
  const study = Study.create({ space, algorithm: 'random', seed: 1, budget: BUDGET });
  const start = performance.now();
  await run(study);
  if (study.counts.complete !== BUDGET) throw new Error(`Only ${study.counts.complete} trials completed.`);
  return (performance.now() - start) / 1000;
}

const ratios = [];
for (let round = 0; round < ROUNDS; round++) {
  const alone = await seconds((study) => optimize(study, pendulum));
  // Starting and ending the threads is part of the time.
  const pooled = await seconds(async (study) => {
    const evaluate = threadEvaluator(new URL('./busy-objective.mjs', import.meta.url), { threads: THREADS });
    await optimize(study, evaluate, { concurrency: THREADS });
    await evaluate.close();
  });
  ratios.push(alone / pooled);
  console.log(`main thread ${alone.toFixed(2)} s, ${THREADS} threads ${pooled.toFixed(2)} s`);
}
console.log(`Median of ${ROUNDS} rounds: ${median(ratios).toFixed(2)} times as fast (target: 1.7).`);
