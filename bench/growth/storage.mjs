// How a durable study's costs grow with its history: node bench/growth/storage.mjs [algorithm] [trials]
// Times are processor time, which another load on the machine disturbs least, with the clock beside it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openStudy, readStudy } from 'dowser/node';
import { median } from '../lib/statistics.mjs';

const [algorithm = 'hdea', trials = '10000'] = process.argv.slice(2);
const budget = Number(trials);
const space = Object.fromEntries(
  Array.from({ length: 10 }, (_, i) => [`x${i}`, { type: 'float', low: -5, high: 5 }]),
);
const definition = { space, budget, algorithm, seed: 1 };
const rastrigin = (params) =>
  Object.values(params).reduce((sum, x) => sum + x * x + 10 - 10 * Math.cos(2 * Math.PI * x), 0);

async function timed(work) {
  const [processor, start] = [process.cpuUsage(), performance.now()];
  await work();
  const { user, system } = process.cpuUsage(processor);
  return { processor: (user + system) / 1000, clock: performance.now() - start };
}

function print(label, { processor, clock }, count = 1) {
  const figure = (ms) => `${(ms / count).toFixed(count > 1 ? 2 : 0)} ms`.padStart(12);
  console.log(`${label.padEnd(46)}${figure(processor)}${figure(clock)}`);
}

const root = mkdtempSync(join(tmpdir(), 'dowser-growth-'));
const folder = join(root, 'growth.dowser');
try {
  console.log(
    `${`${algorithm}, 10 parameters`.padEnd(46)}${'processor'.padStart(12)}${'clock'.padStart(12)}`,
  );
  const study = await openStudy(folder, definition);
  const stretch = Math.ceil(budget / 5);
  while (study.status === 'ready') {
    const from = study.counts.complete;
    const time = await timed(() => {
      for (let i = 0, trial; i < stretch && (trial = study.ask()); i++)
        study.tell(trial.id, rastrigin(trial.params));
    });
    const to = study.counts.complete;
    print(`durable ask and tell, trials ${from} to ${to}`, time, to - from);
  }
  const crashed = join(root, 'crashed');
  cpSync(folder, crashed, { recursive: true, filter: (path) => !path.endsWith('lock') });
  await study.close();

  print('readStudy', await timed(async () => (await readStudy(folder)).best));
  print('openStudy after a close', await timed(async () => (await openStudy(folder, definition)).close()));
  print('openStudy after a crash', await timed(async () => (await openStudy(crashed, definition)).close()));
  rmSync(join(crashed, 'snapshot.json'));
  print(
    'openStudy without its snapshot',
    await timed(async () => (await openStudy(crashed, definition)).close()),
  );

  const campaign = join(root, 'growth.json');
  writeFileSync(campaign, JSON.stringify(definition));
  const command = [
    fileURLToPath(new URL('../../dist/cli.js', import.meta.url)),
    'status',
    campaign,
    '--json',
  ];
  const meter =
    'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.cpuUsage())))';
  const runs = Array.from({ length: 5 }, () => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, ['--import', meter, ...command], {
      encoding: 'utf8',
    });
    if (JSON.parse(stdout).counts.complete !== budget) throw new Error(`status printed ${stdout}`);
    const { user, system } = JSON.parse(stderr);
    return { processor: (user + system) / 1000, clock: performance.now() - start };
  });
  const middle = (field) => median(runs.map((run) => run[field]));
  print('dowser status, median of 5', { processor: middle('processor'), clock: middle('clock') });
  for (const name of ['journal.jsonl', 'snapshot.json']) {
    console.log(`${name}: ${(statSync(join(folder, name)).size / 1e6).toFixed(2)} MB`);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
