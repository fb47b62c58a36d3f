// Each benchmark checks its contestants' answers itself, and fails when they differ. No timing is asserted.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, it } from 'vitest';
import { startService } from '../support/service.ts';

const folder = mkdtempSync(join(tmpdir(), 'splined-bench-test-'));
const jsonFile = join(folder, 'figures.json');
const NO_PEERS = { PYTHON: join(folder, 'no-python'), CXX: join(folder, 'no-compiler') };
afterAll(() => rmSync(folder, { recursive: true }));

function run(script, args, env = {}) {
  const command = ['--import', 'tsx', `bench/${script}.ts`, ...args];
  return promisify(execFile)(process.execPath, command, { env: { ...process.env, ...env } });
}

async function runTiny(script, args = [], env = {}) {
  const { stdout } = await run(script, ['--tiny', '--json', jsonFile, ...args], env);
  return { stdout, ...JSON.parse(readFileSync(jsonFile, 'utf8')) };
}

const column = (table, key) => table.rows.map((row) => row[key]);
const unmeasured = (targets) =>
  targets.filter(({ verdict }) => verdict === 'not measured').map(({ what }) => what);

it('races the kernel against SciPy, GSL and ALGLIB, and draws the chart', async () => {
  const { tables, targets, versions, hardware } = await runTiny('kernel');
  expect(Object.keys(versions)).toEqual(['splined', 'Node', 'SciPy', 'GSL', 'ALGLIB']);
  expect(hardware.cores).toBeGreaterThan(0);
  expect(column(tables[0], 'name')).toEqual([
    'splined, 2 workers',
    'splined, 1 worker',
    'new Surface',
    'splined, one thread',
    'plain JavaScript',
    'copying three planes',
    'SciPy make_interp_spline twice',
    'SciPy RectBivariateSpline',
    'GSL interp2d_init',
    'ALGLIB spline2dbuildbicubicv',
  ]);
  expect(targets.length).toBeGreaterThanOrEqual(tables.length);
  expect(unmeasured(targets)).toEqual([]);

  const svgFile = join(folder, 'chart.svg');
  await run('chart', [jsonFile, svgFile]);
  const svg = readFileSync(svgFile, 'utf8');
  expect(svg).toContain('>GSL interp2d_eval<');
  expect(svg).not.toMatch(/NaN|undefined/);
});

it('skips the kernel’s missing peers, and says how to get them', async () => {
  const { stdout, targets } = await runTiny('kernel', ['--only', 'solve-2000|points|resample'], NO_PEERS);
  for (const advice of ['pip install scipy', 'libgsl-dev', 'libalglib-dev']) expect(stdout).toContain(advice);
  expect(targets).toHaveLength(6);
  expect(unmeasured(targets)).toEqual(Array(5).fill(expect.stringMatching(/fastest peer|GSL|SciPy/)));
});

it('repeats the paper’s experiment', async () => {
  const { tables, targets } = await runTiny('paper');
  expect(tables).toHaveLength(4);
  const differences = tables.flatMap((table) => column(table, 'difference'));
  // Not 0: they are two algorithms, and round differently.
  expect(Math.min(...differences)).toBeGreaterThan(0);
  expect(Math.max(...differences)).toBeLessThan(2e-14);
  expect(targets).toHaveLength(14);
  expect(unmeasured(targets)).toEqual([]);
});

it('loads the service beside Flask and the baselines, with no errors', async () => {
  const { tables, targets } = await runTiny('load');
  expect(column(tables[0], 'server')).toEqual([
    'splined',
    'SciPy behind Flask',
    'Fastify, ready result',
    'bare Node',
  ]);
  expect(tables.flatMap((table) => column(table, 'errors')).filter(Boolean)).toEqual([]);
  expect(targets.length).toBeGreaterThanOrEqual(tables.length);
  // On a busy machine, autocannon's short turn may end before the first answer.
  expect(unmeasured(targets).filter((what) => !what.includes('request rate'))).toEqual([]);
});

it('loads a given service without Flask, and leaves its store empty', async () => {
  const service = await startService();
  try {
    const { stdout, targets } = await runTiny(
      'load',
      ['--url', service.url, '--only', 'json-100$|stored'],
      NO_PEERS,
    );
    expect(stdout).toContain('pip install scipy flask orjson');
    expect(targets[0].verdict).toBe('not measured');
    expect(service.output()).toContain('"route":"/surface/evaluate"');
    expect((await (await fetch(`${service.url}/surface`)).json()).surfaces).toEqual([]);
  } finally {
    await service.stop();
  }
});

it.each([
  [['--only', 'nothing'], 'scalar, kernel, pool'],
  [['--rounds', 'many'], '--rounds must be a number above 0'],
])('refuses %j', async (args, message) => {
  await expect(run('paper', args)).rejects.toThrow(message);
});
