import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { sharedService } from '../http/shared-service.ts';

const service = sharedService();

const example = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

async function linesOf(program, name) {
  const { stdout } = await promisify(execFile)(program, [example(name), service.url]);
  return stdout.trim().split(/\r?\n/);
}

// Both clients sample x³ + xy² on [0, 3] × [0, 2], which the spline reproduces.
it('runs client.py', async () => {
  expect(await linesOf(process.env.PYTHON ?? 'python3', 'client.py')).toEqual([
    'dz/dx at the last node: 31',
    'z and dz/dy at (2.5, 2): 25.625, 10',
    'resampled to (301, 201)',
  ]);
});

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
