// Starts the servers of one section, each a process of its own, and stops them afterwards.
import { fileURLToPath } from 'node:url';
import { startService } from '../../test/support/service.ts';
import { type Benchmark, PYTHON, WORKERS } from '../common/benchmark.ts';
import { PYTHON_ENVIRONMENT, pythonVersionOf } from '../common/python.ts';
import type { Report } from '../common/report.ts';

export const SERVER_NAMES = {
  splined: 'splined',
  flask: 'SciPy behind Flask',
  fastify: 'Fastify, ready result',
  bare: 'bare Node',
};

export type Kind = keyof typeof SERVER_NAMES;
export type Rival = Exclude<Kind, 'splined'>;
export type Urls = { splined: string } & Partial<Record<Rival, string>>;

const beside = (path: string) => fileURLToPath(new URL(path, import.meta.url));

let hasFlask: boolean | undefined;

function findFlask(report: Report): boolean {
  for (const name of ['scipy', 'flask']) {
    const version = pythonVersionOf(name);
    if (!version) {
      report.note(
        'SciPy behind Flask is skipped. Get it with "pip install scipy flask orjson gunicorn", or set PYTHON to a Python that has them.',
      );
      return false;
    }
    report.versions[name] = version;
  }
  for (const name of ['orjson', 'gunicorn']) {
    const version = pythonVersionOf(name);
    if (version) report.versions[name] = version;
    else report.note(`Flask runs without ${name}, and so flatters us. Get it with "pip install ${name}".`);
  }
  return true;
}

function commandFor(kind: Kind, report: Report): string[] | undefined {
  if (kind !== 'flask') return [process.execPath, ...process.execArgv, beside('serve.ts'), kind];
  hasFlask ??= findFlask(report);
  return hasFlask ? [PYTHON, beside('../peers/flask_peer.py'), String(WORKERS)] : undefined;
}

export async function withServers(
  { report, url }: Benchmark,
  rivals: Rival[],
  use: (urls: Urls) => Promise<void>,
): Promise<void> {
  report.note(
    `The servers started here log warnings only: no line a request. splined and Flask have ${WORKERS} workers.`,
  );
  if (url)
    report.note(`splined is the service at ${url}, with its own settings. The others run on this machine.`);
  const urls: Urls = { splined: url?.replace(/\/$/, '') ?? '' };
  const started: Awaited<ReturnType<typeof startService>>[] = [];
  try {
    for (const kind of url ? rivals : (['splined', ...rivals] as const)) {
      const command = commandFor(kind, report);
      if (!command) continue;
      const server = await startService(PYTHON_ENVIRONMENT, { command });
      started.push(server);
      urls[kind] = String(server.url);
    }
    await use(urls);
  } finally {
    for (const server of started) {
      // Killing Python outright would leave its workers behind.
      server.child.kill('SIGTERM');
      await server.exited;
      await server.stop();
    }
  }
}
