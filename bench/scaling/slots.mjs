// How busy a durable study keeps its workers through Redis. It starts a redis-server of its own.
// node bench/scaling/slots.mjs [--slots 64] [--seconds 5] [--rounds 12] [--algorithm auto] [--ahead 0]
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { optimize } from 'dowser';
import { queueEvaluator } from 'dowser/bullmq';
import { openStudy } from 'dowser/node';

const WORKER_PROCESSES = 4;
const VARIABLES = 10;
const defaults = { slots: '64', seconds: '5', rounds: '12', algorithm: 'auto', ahead: '0' };
const { values } = parseArgs({
  options: Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }]),
  ),
});
const [slots, seconds, rounds, ahead] = [values.slots, values.seconds, values.rounds, values.ahead].map(
  Number,
);

const folder = mkdtempSync(join(tmpdir(), 'dowser-slots-'));
const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const { port } = probe.address();
await once(probe.close(), 'close');
const children = [
  spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', ''], { cwd: folder }),
];
try {
  await new Promise((resolve, reject) => {
    children[0].stdout.on('data', (log) => String(log).includes('Ready to accept') && resolve());
    children[0].on('error', reject).on('exit', () => reject(new Error('redis-server did not start.')));
  });
  const redis = `redis://127.0.0.1:${port}`;
  const workers = Array.from({ length: WORKER_PROCESSES }, (_, index) => {
    const share = Math.floor((slots + index) / WORKER_PROCESSES);
    return fork(new URL('./sleeping-worker.mjs', import.meta.url), [redis, share, seconds]);
  });
  children.push(...workers);
  await Promise.all(workers.map((worker) => once(worker, 'message')));

  const range = { type: 'float', low: -5, high: 5 };
  const space = Object.fromEntries(Array.from({ length: VARIABLES }, (_, i) => [`x${i}`, range]));
  const budget = slots * rounds;
  const study = await openStudy(join(folder, 'study'), {
    space,
    algorithm: values.algorithm,
    seed: 1,
    budget,
  });
  const evaluate = await queueEvaluator(study, { redis });
  const [began, cpu] = [Date.now(), process.cpuUsage()];
  await optimize(study, evaluate, { concurrency: slots + ahead });
  const [ended, { user, system }] = [Date.now(), process.cpuUsage(cpu)];
  await evaluate.close();
  await study.close();

  const spans = study.trials.map(({ metrics }) => metrics);
  const busyUntil = (time) => {
    const worked = spans.reduce((sum, { start, end }) => sum + Math.max(0, Math.min(end, time) - start), 0);
    return `${((100 * worked) / (slots * (time - began))).toFixed(1)}%`;
  };
  const lastStart = spans.reduce((latest, { start }) => Math.max(latest, start), 0);
  console.log(
    `${values.algorithm}, ${slots} slots, ${budget} evaluations of ${seconds} s in ${(ended - began) / 1000} s`,
  );
  console.log(
    `Busy until the last trial began: ${busyUntil(lastStart)}; over the whole run: ${busyUntil(ended)}`,
  );
  console.log(`The coordinator's CPU time: ${((user + system) / 1000 / budget).toFixed(2)} ms a trial`);
} finally {
  for (const child of children) child.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true });
}
