import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { sharedService } from '../http/shared-service.ts';
import { serviceFor } from '../support/clients.ts';

const service = sharedService();

const example = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

async function linesOf(program, name) {
  const { stdout } = await promisify(execFile)(program, [example(name), service.url]);
  return stdout.trim().split(/\r?\n/);
}

it('gives SciPy’s numbers through splined.py', async () => {
  const { url } = await serviceFor({ SPLINED_API_KEYS: 'key' });
  const env = { ...process.env, PYTHONPATH: example(''), SPLINED_URL: url, SPLINED_KEY: 'key' };
  const suite = fileURLToPath(new URL('python_surface.py', import.meta.url));
  const { stderr } = await promisify(execFile)(process.env.PYTHON ?? 'python3', [suite], { env });
  expect(stderr).toMatch(/Ran \d+ tests.*\s+OK\n$/);
});

// It samples x³ + xy² on [0, 3] × [0, 2], which the spline reproduces.
it('runs client.js', async () => {
  expect(await linesOf(process.execPath, 'client.js')).toEqual([
    'dz/dx at the last node: 31.000',
    'z at (2.5, 2): 25.625',
    'volume: 52.500',
  ]);
});

it('reads table.csv', async () => {
  const table = readFileSync(example('table.csv'), 'utf8');
  const [header, ...rows] = table
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
  const path = `/surface/evaluate?gridX=${rows.map(([x]) => x)}&gridY=${header.slice(1)}`;
  const response = await service.post(path, table, {
    'content-type': 'text/csv',
    accept: 'application/json',
  });
  expect(await response.json()).toEqual({ z: rows.map((row) => row.slice(1).map(Number)) });
});
