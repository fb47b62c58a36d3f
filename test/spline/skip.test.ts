import { describe, expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { referenceAroundHoles } from '../reference/runs.ts';
import { assertSameBits } from '../support/compare.ts';
import { ALL_ENDINGS, randomGrid, sample, seeded } from '../support/grids.ts';
import { assertNear, expectRefusal, forGrids, PLANES } from '../support/splines.ts';

/** Holes that agree across a seam. One cell stays whole. */
function withHoles(grid, random, share) {
  const { x, y, layout } = grid;
  const lapOf = (t, boundary, period) => t.length - Number(boundary === 'periodic' && !period);
  const [xLap, yLap] = [lapOf(x, grid.boundaryX, grid.periodX), lapOf(y, grid.boundaryY, grid.periodY)];
  const [i0, j0] = [x, y].map((t) => Math.floor(random() * (t.length - 1)));
  const lost = new Set([...grid.z.keys()].filter(() => random() < share));
  const node = (i, j) => (i % xLap) * y.length + (j % yLap);
  for (const i of [i0, i0 + 1]) for (const j of [j0, j0 + 1]) lost.delete(node(i, j));
  const isLost = (k) =>
    lost.has(
      layout === 'xy'
        ? node(Math.floor(k / y.length), k % y.length)
        : node(k % x.length, Math.floor(k / x.length)),
    );
  return { ...grid, z: grid.z.map((value, k) => (isLost(k) ? Number.NaN : value)), holes: 'skip' };
}

function assertMatchesReference(grid) {
  const [actual, expected] = [derivatives(grid), referenceAroundHoles(grid)];
  for (const name of PLANES) {
    expect([...actual[name]].map(Number.isNaN)).toEqual([...expected[name]].map(Number.isNaN));
    assertNear(actual[name].filter(Number.isFinite), expected[name].filter(Number.isFinite), 1e-12, name);
  }
}

describe('with holes skipped', () => {
  it.each(ALL_ENDINGS)('each run is a line of its own, with x %s', (endingX) => {
    forGrids(60, (grid, random) => assertMatchesReference(withHoles(grid, random, 0.4 * random() ** 2)), {
      endingX,
    });
  });

  it.each(['reduced', 'full'])('long runs match the reference: %s', (algorithm) => {
    const random = seeded(5);
    for (const [k, endingX] of ALL_ENDINGS.entries()) {
      const [nx, ny] = k % 2 ? [150, 35] : [35, 150];
      assertMatchesReference(withHoles(randomGrid(random, { nx, ny, endingX, algorithm }), random, 0.01));
    }
  });

  it('one output alone has the same bits', () => {
    forGrids(30, (whole, random) => {
      const grid = withHoles(whole, random, 0.2);
      const all = derivatives(grid);
      for (const name of PLANES)
        assertSameBits(derivatives({ ...grid, outputs: [name] })[name], all[name], name);
    });
  });

  it('a whole table is the plain spline', () => {
    forGrids(30, (grid) => {
      const [skipped, plain] = [derivatives({ ...grid, holes: 'skip' }), derivatives(grid)];
      for (const name of PLANES) assertSameBits(skipped[name], plain[name], name);
    });
  });

  it('a cubic is kept on whole cells, and a lone number has no slope', () => {
    const t = [0, 1, 2.5, 3, 4, 6, 7];
    const cubic = (x, y) => x ** 3 + x * y * y;
    const z = sample(t, t, (x, y) => (x === 6 || (x === 7 && y === 1) ? Number.NaN : cubic(x, y)));
    const grid = { x: t, y: t, z, holes: 'skip' };
    const surface = new Surface(grid);
    expect(surface.at(1.5, 6.5)).toBeCloseTo(cubic(1.5, 6.5), 11);
    expect([surface.at(5, 1), surface.at(7, 0)]).toEqual([Number.NaN, 343]);
    expect(Object.values(derivatives(grid)).map((plane) => plane[42])).toEqual(Array(3).fill(Number.NaN));
  });

  it('an overflow is not taken for a hole', () => {
    const grid = {
      x: [0, 1],
      y: [0, 1e-9, 1, 2],
      z: [1e308, -1e308, 1e308, Number.NaN, 1, 2, 3, 4],
      holes: 'skip',
    };
    expectRefusal(() => derivatives(grid), 'overflow', undefined, 'dy at x = 0');
    expectRefusal(() => new Surface(grid), 'overflow');
  });
});
