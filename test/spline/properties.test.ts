import { it } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { OUTPUT_ORDERS } from '../reference/surface.ts';
import { assertSameBits } from '../support/compare.ts';
import { clampedGrid, domain, randomNumbers, sample, transposed } from '../support/grids.ts';
import { assertNear, forGrids, OUTPUTS, PLANES, randomPoints, randomRegions } from '../support/splines.ts';

/** The derivative of t^power of an order, where -1 is the antiderivative. */
function monomial(t, power, order) {
  if (order < 0) return t ** (power + 1) / (power + 1);
  return order === 0 ? t ** power : power && power * monomial(t, power - 1, order - 1);
}

function randomBicubic(random) {
  const weights = randomNumbers(random, 16);
  const of = (orders) => (x, y) =>
    weights.reduce(
      (sum, w, k) => sum + w * monomial(x, k >> 2, orders[0]) * monomial(y, k & 3, orders[1]),
      0,
    );
  return {
    ...Object.fromEntries(OUTPUTS.map((name) => [name, of(OUTPUT_ORDERS[name])])),
    area: of([-1, -1]),
  };
}

it('reproduces, extrapolates and integrates a bicubic polynomial', () => {
  forGrids(40, ({ x, y, algorithm }, random) => {
    const truth = randomBicubic(random);
    const clamped = { ...clampedGrid(x, y, truth), algorithm };
    // Not-a-knot needs four nodes to know a cubic, and so do the default corners.
    const free = [
      { ...clamped, cornerDxy: undefined },
      { x, y, z: clamped.z, algorithm },
    ];
    for (const grid of [clamped, ...(Math.min(x.length, y.length) >= 4 ? free : [])]) {
      const slopes = derivatives(grid);
      for (const name of PLANES) assertNear(slopes[name], sample(x, y, truth[name]), 1e-11, name);

      const surface = new Surface(grid);
      const points = randomPoints(random, grid, 20, 0.2);
      const found = surface.evaluate({ points, outputs: OUTPUTS, outside: 'cubic' });
      for (const name of OUTPUTS)
        assertNear(
          found[name],
          points.map((p) => truth[name](...p)),
          1e-10,
          name,
        );

      const regions = randomRegions(random, grid, 10);
      const { area } = truth;
      const areas = regions.map(
        ([x0, x1, y0, y1]) => area(x1, y1) - area(x0, y1) - area(x1, y0) + area(x0, y0),
      );
      assertNear(surface.integrate({ regions }).integral, areas, 1e-11);
    }
  });
});

it('transposes the output when x and y change places', () => {
  forGrids(100, (grid) => {
    const { x, y, z, cornerDxy: corners } = grid;
    const flip = (values) => transposed(values, grid.layout === 'xy' ? x.length : y.length);
    const swapped = derivatives({
      ...grid,
      ...{ x: y, edgeDx: grid.edgeDy, boundaryX: grid.boundaryY, periodX: grid.periodY },
      ...{ y: x, edgeDy: grid.edgeDx, boundaryY: grid.boundaryX, periodY: grid.periodX },
      z: flip(z),
      cornerDxy: corners && [0, 1].map((j) => [corners[0][j], corners[1][j]]),
    });
    const { dx, dy, dxy } = derivatives(grid);
    assertSameBits(swapped.dy, flip(dx));
    assertSameBits(swapped.dx, flip(dy));
    assertNear(swapped.dxy, flip(dxy), 1e-13);
  });
});

it('gives the very values and slopes of the nodes back', () => {
  forGrids(100, (grid) => {
    const found = new Surface(grid).evaluate({ gridX: grid.x, gridY: grid.y, outputs: ['z', ...PLANES] });
    const expected = { z: grid.z, ...derivatives(grid) };
    for (const name in expected) assertNear(found[name], expected[name], 0, name);
  });
});

it('is C² across every cell edge and seam', () => {
  forGrids(60, (grid, random) => {
    const surface = new Surface(grid);
    const [[x, y]] = randomPoints(random, grid, 1);
    const beside = (step) => {
      const points = [
        ...Array.from(grid.x, (t) => [t + step, y]),
        ...Array.from(grid.y, (t) => [x, t + step]),
      ];
      return surface.evaluate({ points, outputs: OUTPUTS, outside: 'cubic' });
    };
    const [before, after] = [beside(-1e-13), beside(1e-13)];
    for (const name of OUTPUTS) assertNear(before[name], after[name], 1e-10, name);
  });
});

it.each(['clamp', 'linear', 'cubic'])(
  'has derivatives that match differences, inside and %s outside',
  (outside) => {
    const step = 1e-6;
    forGrids(40, (grid, random) => {
      const surface = new Surface(grid);
      const points = randomPoints(random, grid, 20, 0.3);
      const moved = (byX, byY) =>
        surface.evaluate({ points: points.map(([x, y]) => [x + byX, y + byY]), outputs: OUTPUTS, outside });
      const here = moved(0, 0);
      for (const [ahead, behind, slopes] of [
        [moved(step, 0), moved(-step, 0), { z: 'dx', dx: 'dxx', dy: 'dxy' }],
        [moved(0, step), moved(0, -step), { z: 'dy', dx: 'dxy', dy: 'dyy' }],
      ]) {
        for (const [below, name] of Object.entries(slopes)) {
          const differences = ahead[below].map((value, k) => (value - behind[below][k]) / (2 * step));
          assertNear(here[name], differences, 1e-7, name);
        }
      }
    });
  },
);

it('adds integrals up over a split rectangle', () => {
  forGrids(60, (grid, random) => {
    const [[x0, y0], [x1, y1], [x, y]] = randomPoints(random, grid, 3);
    const regions = [
      [x0, x1, y0, y1],
      [x0, x, y0, y],
      [x, x1, y0, y],
      [x0, x, y, y1],
      [x, x1, y, y1],
    ];
    const surface = new Surface(grid);
    const [whole, ...parts] = surface.integrate({ regions }).integral;
    assertNear([parts.reduce((sum, part) => sum + part)], [whole], 1e-13);
    const all = surface.integrate({ regions: [[...domain(grid, 'x'), ...domain(grid, 'y')]] });
    assertSameBits(surface.integrate().integral, all.integral);
  });
});
