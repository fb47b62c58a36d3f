import { expect, it } from 'vitest';
import { Surface } from '../../src/index.ts';
import { referenceSurface } from '../reference/surface.ts';
import { assertClose } from '../support/compare.ts';
import { domain, pick, randomGrid, sample, seeded, unevenAxis } from '../support/grids.ts';
import { assertNear, forGrids, randomRegions } from '../support/splines.ts';

function assertMatchesReference(grid, regions, tolerance = 1e-12) {
  const expected = regions.map(referenceSurface(grid).integral);
  assertNear(new Surface(grid).integrate({ regions }).integral, expected, tolerance);
}

it('matches the reference, with bounds in either order', () => {
  forGrids(80, (grid, random) => assertMatchesReference(grid, randomRegions(random, grid, 8)));
});

it('matches the reference across seams, and over several periods', () => {
  const check = (grid, random) => {
    const [[x0, x1], [y0, y1]] = [domain(grid, 'x'), domain(grid, 'y')];
    const onSeams = [
      [x1, x1 + 0.25, y0 - 0.25, y0],
      [x0, 2 * x1 - x0, y1, 3 * y0 - 2 * y1],
    ];
    assertMatchesReference(grid, [
      ...onSeams,
      ...randomRegions(random, grid, 6, 0.3),
      ...randomRegions(random, grid, 3, 2),
    ]);
  };
  forGrids(30, check, { endingX: 'period', endingY: 'periodic' });
});

// Cells are summed in blocks of 16, 256, 4096 and so on.
it.each([
  [17, 16, 'clamped'],
  [33, 257, 'period'],
  [256, 18, 'period'],
  [290, 275, 'natural'],
  [4500, 3, 'periodic'],
  [2, 4097, 'not-a-knot'],
])('matches the reference on %i × %i nodes, with bounds in and on the edges of blocks', (nx, ny, ending) => {
  const random = seeded(7);
  for (const layout of ['xy', 'yx']) {
    const grid = randomGrid(random, { nx, ny, endingX: ending, endingY: ending, layout });
    const knot = (axis) =>
      axis.toSorted()[Math.min(pick(random, [0, 1, 15, 16, 17, 32, 255, 256, 4096]), axis.length - 1)];
    const onKnots = Array.from({ length: 6 }, () => [grid.x, grid.x, grid.y, grid.y].map(knot));
    const whole = [...domain(grid, 'x'), ...domain(grid, 'y')];
    const margin = ending.startsWith('period') ? 0.4 : 0;
    assertMatchesReference(grid, [whole, ...onKnots, ...randomRegions(random, grid, 6, margin)]);
  }
});

it('integrates a plane on an axis with four levels of blocks', () => {
  const random = seeded(8);
  const [x, y] = [unevenAxis(random, 140_000, 0, 1000), [0, 2]];
  const grid = { x, y, z: sample(x, y, (x, y) => x + y) };
  const regions = [[0, 1000, 0, 2], ...randomRegions(random, grid, 200)];
  const expected = regions.map(([x0, x1, y0, y1]) => ((x1 - x0) * (y1 - y0) * (x0 + x1 + y0 + y1)) / 2);
  assertClose(new Surface(grid).integrate({ regions }).integral, expected, 1e-14);
});

/** Over so small a region, the integral is the area times the value in the middle. */
function assertKeepsDigits(surface, [x0, x1], value) {
  const { integral } = surface.integrate({ regions: [[x0, x1, 0, 1]] });
  assertClose(integral, [(x1 - x0) * value], 1e-12, { label: `from ${x0} to ${x1}` });
}

it('keeps the digits of a small region far from the origin', () => {
  const x = unevenAxis(seeded(9), 3000, 1e9, 1e9 + 3000);
  const surface = new Surface({ x, y: [0, 1], z: sample(x, [0, 1], (x) => x - 1e9) });
  for (const start of [1e9 + 2900.3, x[2816] - 2 ** -22]) {
    assertKeepsDigits(surface, [start, start + 2 ** -20], start - 1e9 + 2 ** -21);
  }
});

it('keeps the digits of a region a few rounding steps wide, on any seam', () => {
  const random = seeded(10);
  for (let run = 0; run < 150; run++) {
    const period = pick(random, [0.1, 2 * Math.PI, 360, 1 + random()]);
    const first = period * pick(random, [0, 1, 3, -7, 11, -0.5, 1e-17, random()]);
    const x = [first, first + 0.3 * period, first + 0.7 * period];
    const surface = new Surface({ x, y: [0, 1], z: [2, 2, 2, 2, 2, 2], periodX: period });
    for (const turns of [-1000, -12, -7, -3, -2, -1, 0, 1, 2, 3, 5, 1000]) {
      const seam = first + turns * period;
      const step = Number.EPSILON * (Math.abs(seam) || period);
      for (const steps of [
        [-1, 0],
        [0, 1],
        [-1, 1],
        [2, -3],
        [0, 0],
      ]) {
        assertKeepsDigits(
          surface,
          steps.map((k) => seam + k * step),
          2,
        );
      }
    }
  }
});

it('counts very many periods without visiting them', () => {
  const grid = randomGrid(seeded(11), { endingX: 'periodic', endingY: 'natural' });
  const [[min, max], ys] = [domain(grid, 'x'), domain(grid, 'y')];
  const { integral } = new Surface(grid).integrate({
    regions: [[-1e15 * (max - min), 2e15 * (max - min), ...ys]],
  });
  assertClose(integral, [3e15 * referenceSurface(grid).integral([min, max, ...ys])], 1e-12);
});

it('gives 0 for a region without area, nothing for no regions, and takes a rounding error for the edge', () => {
  const surface = new Surface({ x: [0, 2], y: [0, 1], z: [3, 3, 3, 3] });
  const regions = [
    [1, 1, 0, 1],
    [0, 2, 1, 1],
    [-1e-7, 2 + 1e-7, 1 + 1e-7, 0],
  ];
  assertClose(surface.integrate({ regions }).integral, [0, 0, -6], 1e-15);
  expect(surface.integrate({ regions: [] }).integral).toHaveLength(0);
});
