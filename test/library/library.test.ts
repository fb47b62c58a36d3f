import { createHook } from 'node:async_hooks';
import { expect, it, vi } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { sharedWorkspace } from '../../src/library/workspace.ts';
import { paperGrid } from '../support/grids.ts';
import { expectRefusal } from '../support/splines.ts';

/** z = 1 + 2x + 3y + xy */
const GRID = { x: [0, 1, 3], y: [0, 2], z: [1, 7, 3, 11, 7, 19] };
const near = (...values) => values.map((value) => expect.closeTo(value, 12));
const memoryBytes = () => sharedWorkspace().kernel.memory.buffer.byteLength;

it.each([Array, Float64Array, Float32Array, Int16Array, Uint8Array])(
  'takes each array as %o, z flat or in rows',
  (List) => {
    const [x, y, flat] = [GRID.x, GRID.y, GRID.z].map((values) => List.from(values));
    for (const z of [flat, [0, 2, 4].map((start) => flat.slice(start, start + 2))]) {
      const { dx, dy, dxy } = derivatives({ x, y, z, edgeDx: [List.of(2, 4), null] });
      expect(dx).toBeInstanceOf(Float64Array);
      expect([...dx, ...dy, ...dxy]).toEqual(near(2, 4, 2, 4, 2, 4, 3, 3, 4, 4, 6, 6, 1, 1, 1, 1, 1, 1));
    }
  },
);

it('reads a view from its own offset, and flat typed arrays as points and regions', () => {
  const surface = new Surface({ ...GRID, z: Float64Array.of(99, ...GRID.z, 99).subarray(1, 7) });
  expect([...surface.evaluate({ points: Float32Array.of(2, 1, 0.5, 2) }).z]).toEqual(near(10, 9));
  expect([...surface.integrate({ regions: Int32Array.of(0, 2, 0, 1, 0, 3, 2, 0) }).integral]).toEqual(
    near(10, -51),
  );
});

it('leaves its inputs alone, even where it closes a seam', () => {
  const grid = {
    ...GRID,
    z: Float64Array.of(1, 2, 3, 5, 1 + 1e-9, 2),
    edgeDy: [Float64Array.of(1, 2, 1 + 1e-9), null],
    boundaryX: 'periodic',
  };
  const where = { points: Float64Array.of(7, 1) };
  const before = structuredClone([grid, where]);
  derivatives(grid);
  new Surface(grid).evaluate(where);
  expect([grid, where]).toEqual(before);
});

it('keeps surfaces and answers apart from their inputs and from later calls', () => {
  const z = Float64Array.from(GRID.z);
  const surface = new Surface({ ...GRID, z });
  const earlier = surface.evaluate({ points: [[2, 1]] }).z;
  z.fill(0);
  derivatives(paperGrid(200));
  new Surface(paperGrid(50)).dispose();
  expect([...earlier, ...surface.evaluate({ points: [[2, 1]] }).z]).toEqual(near(10, 10));
  expect(earlier.buffer).toBeInstanceOf(ArrayBuffer);
  expect(earlier.buffer.byteLength).toBe(8);
});

it.each(['dispose', Symbol.dispose])(
  'frees a surface once through %s, and then refuses its use',
  (method) => {
    const surface = new Surface(GRID);
    surface[method]();
    const successor = new Surface(GRID);
    surface[method]();
    new Surface({ ...GRID, z: Array(6).fill(0) });
    expect([...successor.integrate().integral]).toEqual(near(51));
    expect(() => surface.evaluate({ points: [] })).toThrow('disposed');
    expect(() => surface.integrate()).toThrow('disposed');
  },
);

it('reuses its memory, after refusals too', () => {
  const grid = paperGrid(120);
  const holed = { ...grid, z: grid.z.with(5, Number.NaN) };
  const round = () => {
    derivatives(grid);
    const surface = new Surface(grid);
    surface.evaluate({ gridX: grid.x, gridY: grid.y });
    expect(() => surface.evaluate({ gridX: [99], gridY: grid.y })).toThrow('outside');
    expect(() => new Surface(holed)).toThrow('NaN');
    expect(() => derivatives(holed)).toThrow('NaN');
    surface.dispose();
  };
  round();
  const bytes = memoryBytes();
  for (let k = 0; k < 40; k++) round();
  expect(memoryBytes()).toBe(bytes);
});

it('starts no thread', async () => {
  const started = new Set();
  const hook = createHook({ init: (_id, type) => void started.add(type) }).enable();
  vi.resetModules();
  const library = await import('../../src/index.ts');
  library.derivatives(paperGrid(300));
  new library.Surface(paperGrid(300)).integrate();
  hook.disable();
  expect(started).toContain('PROMISE');
  expect(started).not.toContain('WORKER');
});

it.each([[undefined], [null], ['grid'], [[GRID]]])('asks for an object in place of %j', (argument) => {
  expectRefusal(() => derivatives(argument), 'malformed', undefined, 'Give an object');
});

it('tells its axes and domain, and reads one point under its own rule for the outside', () => {
  const surface = new Surface({ ...GRID, outside: 'clamp' });
  expect([[...surface.x], [...surface.y], surface.domain]).toEqual([
    GRID.x,
    GRID.y,
    { x: [0, 3], y: [0, 2] },
  ]);
  expect([surface.at(2, 1), surface.at(2, 1, 'dx'), surface.at(9, 1)]).toEqual(near(10, 3, 13));
  expect(() => surface.evaluate({ points: [[9, 1]], outside: 'error' })).toThrow('{ outside: "clamp" }');
  expectRefusal(() => new Surface(GRID).at(9, 1), 'outside-domain', '/points/0', 'x from 0 to 3');
  expectRefusal(() => surface.at('2', 1), 'not-a-number', '/points/0/0', '"2"');
  expectRefusal(() => surface.at(2, 1, 'dz'), 'invalid-option', '/outputs/0', 'dz');
});

it('writes into the arrays that the caller brings', () => {
  const dx = new Float64Array(6);
  const result = derivatives({ ...GRID, into: { dx } });
  expect(result.dx).toBe(dx);
  expect([...dx, ...result.dxy]).toEqual(near(2, 4, 2, 4, 2, 4, 1, 1, 1, 1, 1, 1));
  expectRefusal(
    () => derivatives({ ...GRID, into: { dx: dx.subarray(1) } }),
    'wrong-shape',
    '/into/dx',
    '6 numbers',
  );
  expectRefusal(() => derivatives({ ...GRID, into: { dx, dy: dx } }), 'conflict', '/into/dy', 'overlaps');
});
