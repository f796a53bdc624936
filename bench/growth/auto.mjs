// The time that `auto` takes for an ask and a tell, against the number of results: node bench/growth/auto.mjs
// Two studies are timed in turns, so that load on the machine falls on both alike.
import { Study } from 'dowser';
import { bbobProblem } from 'dowser/problems';

const SIZES = [500, 5000];
const TIMED = 400;

console.log('| Problem | At 500 results | At 5,000 | Ratio |\n| --- | --- | --- | --- |');
for (const [number, dimension] of [
  [15, 2],
  [15, 5],
  [21, 10],
]) {
  const { name, space, objective } = bbobProblem(number, { dimension, instance: 1 });
  const step = (study) => {
    const start = performance.now();
    const { id, params } = study.ask();
    const asking = performance.now() - start;
    const value = objective(params);
    const told = performance.now();
    study.tell(id, value);
    return asking + performance.now() - told;
  };
  const studies = SIZES.map((size) => {
    const study = Study.create({ space, seed: 1 });
    for (let i = 0; i < size - TIMED / 2; i++) step(study);
    return study;
  });
  const times = [0, 0];
  for (let i = 0; i < TIMED; i++) studies.forEach((study, k) => (times[k] += step(study) / TIMED));
  const cells = [...times.map((ms) => `${ms.toFixed(2)} ms`), (times[1] / times[0]).toFixed(2)];
  console.log(`| ${name}, ${dimension} variables | ${cells.join(' | ')} |`);
}
