import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  // In cluster mode Redis also takes the port 10,000 above its own.
  return port > 55_535 ? freePort() : port;
}

/** The programs that the store's tests run on. `REDIS_SERVERS` names further ones, with commas. */
export const SERVERS = ['redis-server', ...(process.env.REDIS_SERVERS?.split(',').filter(Boolean) ?? [])];

/** A durable Redis on loopback. `settings` are further ones, as `{ maxmemory: '8mb' }`. */
export function startRedis(settings: Record<string, string> = {}, program = 'redis-server') {
  const lines = Object.entries({ save: '""', appendonly: 'yes', appendfsync: 'always', ...settings });
  return startServer(
    program,
    lines.map((line) => line.join(' ')),
    [],
    'Ready to accept connections',
  );
}

/** A sentinel that watches the primary on `port` under the name `main`, and is quick to replace it. */
export function startSentinel(port, password, program = 'redis-server') {
  const lines = [
    `sentinel monitor main 127.0.0.1 ${port} 2`,
    `sentinel auth-pass main ${password}`,
    'sentinel down-after-milliseconds main 1000',
    'sentinel failover-timeout main 3000',
  ];
  return startServer(program, lines, ['--sentinel'], '+monitor');
}

async function startServer(program, lines, flags, readyText) {
  const port = await freePort();
  const dir = await mkdtemp(join(tmpdir(), 'splined-redis-'));
  const configuration = join(dir, 'redis.conf');
  await writeFile(configuration, ['bind 127.0.0.1', `port ${port}`, `dir ${dir}`, ...lines, ''].join('\n'));
  let server: ChildProcess;

  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    /** Starts it, after `stop` on the same port and data. */
    start: () =>
      new Promise<void>((resolve, reject) => {
        let output = '';
        server = spawn(program, [configuration, ...flags], { stdio: ['ignore', 'pipe', 'inherit'] });
        server.on('error', reject).on('exit', () => reject(new Error(`${program} ended:\n${output}`)));
        server.stdout?.on('data', (text) => {
          output += text;
          if (output.includes(readyText)) resolve();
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
