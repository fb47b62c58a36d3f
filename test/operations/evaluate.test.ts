import { describe, expect, it } from 'vitest';
import { Surface } from '../../src/index.ts';
import { referenceSurface } from '../reference/surface.ts';
import { assertClose, assertSameBits } from '../support/compare.ts';
import { domain, randomGrid, randomNumbers, seeded, transposed } from '../support/grids.ts';
import { assertNear, expectRefusal, forGrids, OUTPUTS, randomPoints } from '../support/splines.ts';

const OPEN = { endingX: 'not-a-knot, clamped', endingY: 'natural' };
const pairs = (xs, ys) => [...xs].flatMap((x) => Array.from(ys, (y) => [x, y]));

/** Below, inside and above each axis: nine points, of which the fifth lies inside. */
function aroundDomain(grid, distance) {
  const [xs, ys] = [domain(grid, 'x'), domain(grid, 'y')].map(([min, max]) => [
    min - distance,
    0.4 * min + 0.6 * max,
    max + distance,
  ]);
  return pairs(xs, ys);
}

describe('outside the grid', () => {
  it.each(['clamp', 'linear', 'cubic'])('%s matches the reference on all sides and corners', (outside) => {
    forGrids(80, (grid, random) => {
      const points = [...aroundDomain(grid, 0.7), ...randomPoints(random, grid, 10)];
      const found = new Surface(grid).evaluate({ points, outputs: OUTPUTS, outside });
      const { at } = referenceSurface(grid);
      for (const name of OUTPUTS)
        assertNear(
          found[name],
          points.map((p) => at(p, name, outside)),
          1e-12,
          name,
        );
    });
  });

  it('nan blanks, and error refuses, all sides and corners', () => {
    const check = (grid) => {
      const surface = new Surface(grid);
      const points = aroundDomain(grid, 1e-5);
      const found = surface.evaluate({ points, outputs: OUTPUTS, outside: 'nan' });
      const inside = surface.evaluate({ points: [points[4]], outputs: OUTPUTS });
      for (const name of OUTPUTS)
        assertSameBits(found[name], Array(9).fill(Number.NaN).with(4, inside[name][0]));
      for (const point of points.toSpliced(4, 1)) {
        expectRefusal(() => surface.evaluate({ points: [points[4], point] }), 'outside-domain', '/points/1');
      }
    };
    forGrids(8, check, OPEN);
  });

  it.each(['error', 'nan', 'clamp', 'linear', 'cubic'])(
    '%s takes a rounding error for the edge',
    (outside) => {
      const check = (grid) => {
        const surface = new Surface(grid);
        const near = surface.evaluate({ points: aroundDomain(grid, 1e-8), outputs: OUTPUTS, outside });
        expect(near).toEqual(surface.evaluate({ points: aroundDomain(grid, 0), outputs: OUTPUTS }));
      };
      forGrids(8, check, OPEN);
    },
  );

  it.each([[[0, 1, 1001]], [[1001, 1, 0]]])('measures that error by each edge cell of %j', (x) => {
    const surface = new Surface({ x, y: [0, 1], z: Array(6).fill(7) });
    const { z } = surface.evaluate({
      gridX: [-1.1e-6, -0.9e-6, 1001.0009, 1001.0011],
      gridY: [0],
      outside: 'nan',
    });
    expect([...z]).toEqual([Number.NaN, 7, 7, Number.NaN]);
  });
});

describe('a periodic axis', () => {
  // Eighths stay exact when whole periods are added.
  const values = [3, -1, 4, 1, 5, 9];
  it.each([
    { x: [1, 1.5, 3, 4], z: [...values, 3, -1], boundaryX: 'periodic' },
    { x: [-7, -8, -8.5, -10], z: [...values, 3, -1], boundaryX: 'periodic' },
    { x: [100, 100.5, 102], z: values, periodX: 3 },
    { x: [1, 0.5, -1], z: values, periodX: 3 },
  ])('wraps exactly, many periods away: $x', (given) => {
    const surface = new Surface({ ...given, y: [0, 1] });
    const [min] = domain(given, 'x');
    const home = Array.from({ length: 23 }, (_, k) => min + (k + 1) / 8);
    const at = (gridX) => surface.evaluate({ gridX, gridY: [0.3], outputs: OUTPUTS });
    for (const turns of [1, -1, 34, -34, 1e6 + 1, -1e13])
      expect(at(home.map((x) => x + 3 * turns))).toEqual(at(home));
    // 2^1000 is 1 more than a multiple of 3.
    expect(at([2 ** 1000, -(2 ** 1000)])).toEqual(at([31, -31]));
  });

  it('lets the first line serve for a last one that nearly repeats it', () => {
    const grid = { x: [0, 1, 3], y: [0, 1], boundaryX: 'periodic' };
    const at = (last, lastSlope) =>
      new Surface({ ...grid, z: [1, 2, 5, 7, last, 2], edgeDy: [[1, 3, lastSlope], null] }).evaluate({
        gridX: [0, 2.5, 3],
        gridY: [0, 0.5],
        outputs: OUTPUTS,
      });
    expect(at(1 + 5e-6, 1 - 1e-6)).toEqual(at(1, 1));
  });
});

describe('resampling', () => {
  it.each([
    ['xy', 'linear', 3, 2100],
    ['yx', 'nan', 4097, 4],
    ['xy', 'clamp', 600, 2],
    ['yx', 'cubic', 2048, 3],
  ])('gives the bits of the same points: %s, %s, %i × %i in any order', (layout, outside, columns, rows) => {
    const random = seeded(5);
    const grid = randomGrid(random, { nx: 40, ny: 50, layout, ...OPEN });
    const draw = (count, [min, max]) => randomNumbers(random, count, min - 2, max + 2);
    const [gridX, gridY] = [draw(columns, domain(grid, 'x')), draw(rows, domain(grid, 'y'))];
    const surface = new Surface(grid);
    for (const sorted of [false, true]) {
      if (sorted) for (const list of [gridX, gridY]) list.sort();
      const onGrid = surface.evaluate({ gridX, gridY, outputs: OUTPUTS, outside });
      const atPoints = surface.evaluate({ points: pairs(gridX, gridY), outputs: OUTPUTS, outside });
      for (const name of OUTPUTS) {
        assertSameBits(
          onGrid[name],
          layout === 'xy' ? atPoints[name] : transposed(atPoints[name], columns),
          name,
        );
      }
    }
  });

  it.each([
    { points: [] },
    { points: new Float64Array(0) },
    { gridX: [], gridY: [0] },
    { gridX: [0], gridY: [] },
  ])('gives empty arrays for %j', (where) => {
    const found = new Surface({ x: [0, 1], y: [0, 1], z: [1, 2, 3, 4] }).evaluate({
      ...where,
      outputs: ['dy', 'z'],
    });
    expect(found).toEqual({ dy: new Float64Array(0), z: new Float64Array(0) });
  });
});

it.each([
  ['rising', (k) => 10 ** (k / 20 - 6)],
  ['falling', (k) => 10 ** (6 - k / 20)],
  ['crowded at the top', (k) => -(10 ** (6 - k / 20))],
  ['crowded in the middle', (k) => Math.sinh((k - 120) / 4)],
])('finds every cell of an axis over twelve decades, %s', (_, knot) => {
  const x = new Float64Array(241).map((_, k) => knot(k));
  const grid = { x, y: Float64Array.of(0, 1), z: randomNumbers(seeded(6), 482) };
  const inCells = [1e-9, 0.3, 1 - 1e-9].flatMap((t) => [
    ...x.slice(1).map((end, k) => x[k] + t * (end - x[k])),
  ]);
  const points = pairs([...x, ...inCells], [0.25]);
  const { at } = referenceSurface(grid);
  assertClose(
    new Surface(grid).evaluate({ points }).z,
    points.map((point) => at(point, 'z')),
    1e-13,
  );
});
