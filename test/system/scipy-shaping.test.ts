import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { assertClose } from '../support/compare.ts';
import { paperGrid, seeded } from '../support/grids.ts';
import { shapedValues } from '../support/posed-tables.ts';
import { punched, roundPatches } from '../support/punched.ts';
import { startService } from '../support/service.ts';

const SCRIPT = fileURLToPath(new URL('scipy_shaping.py', import.meta.url));
const asJson = (value) => JSON.stringify(value, (_, each) => (ArrayBuffer.isView(each) ? [...each] : each));

function table(side, isHole, options = {}) {
  const { x, y, z } = paperGrid(side);
  return { x, y, z: punched(z, side, isHole), holes: 'fill', ...options };
}

it('fills as spsolve does, and smooths as make_smoothing_spline does', () => {
  const random = seeded(1);
  const cases = [
    table(60, () => false, { smoothX: 1e-3, smoothY: 20 }),
    table(45, () => random() < 0.3, { smoothY: 0.5 }),
    table(250, roundPatches(random, 250, 0.3)),
    table(150, (i, j) => i < 70 && j < 90),
    table(150, () => random() < 0.99),
    table(200, (i, j) => i % 10 < 3 || j === 100),
  ];
  const options = { input: asJson(cases), encoding: 'utf8', maxBuffer: 2 ** 28 };
  const answers = JSON.parse(execFileSync(process.env.PYTHON ?? 'python3', [SCRIPT], options));
  for (const [k, grid] of cases.entries())
    assertClose(shapedValues(grid), answers[k], 1e-8, { label: `case ${k}` });
});

async function started(env) {
  const service = await startService(env);
  onTestFinished(() => service.stop());
  return service;
}

it.each(['1', '3'])('fills and smooths to the library’s bits with %s workers', async (workers) => {
  const service = await started({ SPLINED_WORKERS: workers });
  const random = seeded(2);
  const grid = table(900, (i, j) => Math.hypot(i - 300, j - 400) < 130, { smooth: 'auto' });
  grid.z = grid.z.map((value) => value + random());
  const response = await service.post('/derivatives?outputs=z', asJson(grid), {
    accept: 'application/octet-stream',
  });
  expect(Buffer.from(await response.arrayBuffer()).equals(Buffer.from(shapedValues(grid).buffer))).toBe(true);
});

it('names skip when the memory budget cannot hold the filling, and then skips', async () => {
  const service = await started({ SPLINED_MEMORY_MB: '48' });
  const grid = table(400, (i) => i > 1);
  const refused = await service.post('/derivatives', asJson(grid));
  expect([refused.status, (await refused.json()).detail]).toEqual([
    413,
    expect.stringContaining('?holes=skip'),
  ]);
  const skipped = await service.post(
    '/surface/evaluate',
    asJson({ ...grid, holes: 'skip', points: [[-20, 0]] }),
  );
  expect(skipped.status).toBe(200);
});
