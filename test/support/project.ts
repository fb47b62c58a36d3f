import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { cleanEnvironment } from './service.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const readProjectFile = (path) => readFileSync(join(ROOT, path), 'utf8');

export const emptyFolder = () => mkdtempSync(join(tmpdir(), 'splined-'));

/** The project as a fresh clone has it. */
export function copyProject(target) {
  const isKept = (path) =>
    !/^(\.git|node_modules|dist|splined-data|bench\/build)$/.test(relative(ROOT, path));
  cpSync(ROOT, target, { recursive: true, filter: isKept });
}

/** Runs a command line as in a user's own shell, where nothing of this project's npm run is set. */
export async function shell(command, cwd, env = {}) {
  const inherited = Object.entries(cleanEnvironment()).filter(
    ([name]) => !/^(NODE_ENV|npm_config_(local_)?prefix)$/.test(name),
  );
  const own = Object.fromEntries(inherited);
  own.PATH = own.PATH.split(':')
    .filter((folder) => !folder.startsWith(join(ROOT, 'node_modules')))
    .join(':');
  const options = { cwd, env: { ...own, ...env }, maxBuffer: 2 ** 26, timeout: 280_000 };
  return (await promisify(execFile)('sh', ['-ec', command], options)).stdout;
}

/** z = x² + xy, whose derivatives the spline reproduces. */
export async function expectDerivatives(service) {
  const [x, y] = [
    [0, 1, 4],
    [0, 2],
  ];
  const table = (f) => x.map((a) => y.map((b) => f(a, b)));
  const answer = await service.post('/derivatives?outputs=dx', { x, y, z: table((a, b) => a * a + a * b) });
  expect(await answer.json()).toEqual({
    algorithm: 'reduced',
    dx: table((a, b) => expect.closeTo(2 * a + b, 12)),
  });
}
