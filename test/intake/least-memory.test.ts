import { expect, test } from 'vitest';
import { checkGrid } from '../../src/grid/check-grid.ts';
import { STORE } from '../../src/intake/endpoint.ts';
import { leastNodeBytes } from '../../src/intake/least-memory.ts';
import { ask } from '../../src/operations/ask.ts';
import { OPERATIONS } from '../../src/operations/index.ts';
import { Engine } from '../../src/pool/engine.ts';
import { Surfaces } from '../../src/store/surfaces.ts';

const SIDE = 260;
const engine = new Engine({
  workers: 1,
  memoryBytes: 2 ** 25,
  queueMs: 0,
  quickCost: Infinity,
  onError: console.error,
});
const ENDPOINTS = { ...Object.fromEntries(OPERATIONS.map((each) => [each.name, each])), store: STORE };
const TARGETS = { evaluate: { points: [1, 2] }, invert: { points: [1, 2] }, integrate: { regions: [1, 4] } };

async function takenBytes(name, options) {
  const work = engine.begin();
  const arrays = {};
  for (const [key, shape] of Object.entries({ x: [SIDE], y: [SIDE], z: [SIDE, SIDE], ...TARGETS[name] })) {
    const count = shape.reduce((a, b) => a * b);
    const values = engine.kernel.floats((await work.lease.allocate(8 * count)).address, count);
    values.set(values.map((_, k) => k + 1));
    arrays[key] = { values, shape };
  }
  const before = work.lease.heldBytes;
  const grid = checkGrid(arrays, options);
  if (name === 'store') await new Surfaces({ put: async () => true }, engine).save(grid, {}, work);
  else await work.carryOut(ask(ENDPOINTS[name], grid, arrays, { ...options, unknown: 'x' }));
  const taken = work.lease.heldBytes - before;
  work.lease.release();
  engine.arena.zones.cache?.evict();
  return taken;
}

const SHAPINGS = [
  { method: 'monotone' },
  { holes: 'skip' },
  { nodata: -9 },
  { scaleZ: 'log' },
  { smoothX: 1 },
  { smooth: 1 },
];

test.each([
  ...Object.keys(ENDPOINTS).map((name) => [name, {}]),
  ...['derivatives', 'evaluate'].flatMap((name) => SHAPINGS.map((options) => [name, options])),
  ...[['z'], ['dx'], ['dxy'], ['dx', 'dy']].map((outputs) => ['derivatives', { outputs }]),
  ['derivatives', { outputs: ['z'], method: 'monotone' }],
  ['derivatives', { smooth: 'auto' }],
  ['derivatives', { smoothX: 'auto' }],
  ['derivatives', { smoothX: 'auto', smoothY: 1 }],
  ['evaluate', { method: 'linear' }],
])('%s with %j takes what is foretold for each node, and a little for the axes', async (name, options) => {
  const excess = (await takenBytes(name, options)) / SIDE ** 2 - leastNodeBytes(ENDPOINTS[name], options);
  expect(excess).toBeGreaterThanOrEqual(0);
  expect(excess).toBeLessThan(2);
});
