import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis) console.warn('redis-server is not installed: the tests that need it are skipped.');

/** A loopback port that was free a moment ago, and that nothing listens on now. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as { port: number };
  await once(server.close(), 'close');
  return port;
}

/** A Redis of the test's own, which keeps nothing on disk. */
export async function startRedis(password = 'sesame-1234') {
  const port = await freePort();
  let server;
  const start = async () => {
    const settings = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--requirepass', password];
    server = spawn('redis-server', settings, { cwd: tmpdir(), stdio: ['ignore', 'pipe', 'inherit'] });
    let log = '';
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (data) => (log += data).includes('Ready to accept') && resolve(undefined));
      server.on('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
  };
  const kill = async () => {
    if (server.exitCode === null && server.signalCode === null && server.kill('SIGKILL'))
      await once(server, 'exit');
  };
  await start();
  return { url: `redis://:${password}@127.0.0.1:${port}`, port, start, kill };
}
