// A worker for slots.mjs. It sleeps in place of a simulator, and reports when it was busy.
import { setTimeout as sleep } from 'node:timers/promises';
import { runWorker } from 'dowser/bullmq';

const [redis, concurrency, seconds] = process.argv.slice(2);

async function evaluate(params) {
  const start = Date.now();
  await sleep(1000 * seconds);
  const x = Object.values(params);
  const rosenbrock = x
    .slice(1)
    .reduce((sum, next, i) => sum + 100 * (next - x[i] ** 2) ** 2 + (1 - x[i]) ** 2, 0);
  return { value: rosenbrock, start, end: Date.now() };
}

process.on('disconnect', () => process.exit());
await runWorker(evaluate, {
  redis,
  concurrency: Number(concurrency),
  onEvent: ({ type }) => type === 'ready' && process.send(type),
});
