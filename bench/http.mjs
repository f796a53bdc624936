// What an ask and a tell cost over HTTP, beyond the study's own time.
//   npm run build:js && node bench/http.mjs
// A server in a process of its own and a durable study in this one get the same definition and the same results, so
// they suggest the same trials. They take turns, trial by trial, and the difference of each pair is what is reported.
// On a busy machine, go by the extra CPU time, which counts the client's and the server's.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { openStudy } from 'dowser/node';
import { createProblem } from 'dowser/problems';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const { space, objective } = createProblem('sphere', { dimension: 6 });

/** `kept` trials are there at the start. A client with `reconnects` opens a connection a call, as Python's urllib does. */
const CASES = [
  { algorithm: 'auto', kept: 0, pairs: 60 },
  { algorithm: 'cma-es', kept: 0, pairs: 300 },
  { algorithm: 'cma-es', kept: 5000, pairs: 300 },
  { algorithm: 'cma-es', kept: 5000, pairs: 300, keys: true, reconnects: true },
];

/** Has the server answer a message with the CPU time that it has used. */
const METER =
  "data:text/javascript,process.on('message', () => process.send(process.cpuUsage())).channel.unref()";
const cpuMs = ({ user, system }) => (user + system) / 1000;

async function timed(work) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  return [await work(), performance.now() - start, cpuMs(process.cpuUsage(cpu))];
}

function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

async function serve(folder, { keys, reconnects }) {
  const env = { ...process.env, DOWSER_TOKEN: randomUUID() };
  const args = ['--import', METER, CLI, 'serve', join(folder, 'served.json'), '--port', '0', '--json'];
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit', 'ipc'] });
  const { url, token } = JSON.parse((await once(createInterface(child.stdout), 'line'))[0]);
  const agent = new Agent({ keepAlive: !reconnects });
  const call = async (name, body) => {
    const headers = { Authorization: `Bearer ${token}`, ...(keys && { 'Idempotency-Key': randomUUID() }) };
    const sent = request(`${url}api/${name}`, { method: 'POST', agent, headers }).end(JSON.stringify(body));
    return json((await once(sent, 'response'))[0]);
  };
  return {
    async pair() {
      const [trial] = (await call('ask', { count: 1 })).trials;
      await call('tell', { id: trial.id, result: objective(trial.params) });
      return trial;
    },
    cpuMs: async () => child.send('') && cpuMs((await once(child, 'message'))[0]),
    stop: () => child.kill() && once(child, 'exit'),
  };
}

async function measure(folder, { algorithm, kept, pairs, ...client }) {
  const definition = { space, algorithm, seed: 1, budget: kept + pairs + 1 };
  writeFileSync(join(folder, 'served.json'), JSON.stringify(definition));
  const pairOn = (study) => {
    const trial = study.ask();
    study.tell(trial.id, objective(trial.params));
    return trial;
  };
  const first = await openStudy(join(folder, 'direct'), definition);
  first.batch(() => Array.from({ length: kept }, () => pairOn(first)));
  await first.close();
  cpSync(join(folder, 'direct'), join(folder, 'served.dowser'), { recursive: true });

  const study = await openStudy(join(folder, 'direct'));
  const server = await serve(folder, client);
  try {
    const [own, extra] = [[], []];
    let extraCpu = -(await server.cpuMs());
    for (let k = 0; k < pairs; k++) {
      const [expected, direct, directCpu] = await timed(() => pairOn(study));
      const [trial, overHttp, clientCpu] = await timed(server.pair);
      assert.deepEqual(trial, { id: expected.id, params: { ...expected.params } });
      own.push(direct);
      extra.push(overHttp - direct);
      extraCpu += clientCpu - directCpu;
    }
    extraCpu += await server.cpuMs();
    // Another writer has had the study, so the server must open it again.
    await (await openStudy(join(folder, 'served.dowser'))).close();
    const [, reopening] = await timed(server.pair);
    return [quantile(own, 0.5), quantile(extra, 0.5), quantile(extra, 0.9), extraCpu / pairs, reopening];
  } finally {
    await server.stop();
    await study.close();
  }
}

console.log(
  '| Case | Own, median | Extra, median | Extra, 90th percentile | Extra CPU, mean | First pair after another writer |',
);
console.log('| --- | --- | --- | --- | --- | --- |');
for (const one of CASES) {
  const folder = mkdtempSync(join(tmpdir(), 'dowser-http-'));
  try {
    const name = `${one.algorithm}, ${one.pairs} pairs from ${one.kept} trials${one.keys ? ', keys, new connections' : ''}`;
    const figures = (await measure(folder, one)).map((ms) => `${ms.toFixed(1)} ms`);
    console.log(`| ${[name, ...figures].join(' | ')} |`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
