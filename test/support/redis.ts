import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A durable redis-server on loopback. `settings` are further ones, as `{ maxmemory: '8mb' }`. */
export async function startRedis(settings: Record<string, string> = {}) {
  const port = await freePort();
  const dir = await mkdtemp(join(tmpdir(), 'splined-redis-'));
  const all = {
    bind: '127.0.0.1',
    port,
    dir,
    save: '',
    appendonly: 'yes',
    appendfsync: 'always',
    ...settings,
  };
  const args = Object.entries(all).flatMap(([name, value]) => [`--${name}`, String(value)]);
  let server: ChildProcess;

  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    /** Starts it, after `stop` on the same port and data. */
    start: () =>
      new Promise<void>((resolve, reject) => {
        let output = '';
        server = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] });
        server.on('error', reject).on('exit', () => reject(new Error(`redis-server ended:\n${output}`)));
        server.stdout?.on('data', (text) => {
          output += text;
          if (output.includes('Ready to accept connections')) resolve();
        });
      }),
    /** Kills it as a crash would. */
    async stop() {
      if (server.kill('SIGKILL')) await once(server, 'exit');
    },
    pause: () => server.kill('SIGSTOP'),
    resume: () => server.kill('SIGCONT'),
    /** Stops it and removes its data. */
    async remove() {
      await redis.stop();
      await rm(dir, { recursive: true, force: true, maxRetries: 3 });
    },
  };
  await redis.start();
  return redis;
}
