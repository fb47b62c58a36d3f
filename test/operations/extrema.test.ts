import { expect, it } from 'vitest';
import { Surface } from '../../src/index.ts';
import { assertClose, assertSameBits } from '../support/compare.ts';
import { domain, sample, seeded, unevenAxis } from '../support/grids.ts';
import { between, breaksOf, drawRegions, forShaped, SHAPINGS } from '../support/shaped.ts';
import { expectRefusal } from '../support/splines.ts';

const surfaceOf = (x, y, field, options = {}) => new Surface({ x, y, z: sample(x, y, field), ...options });
const first = (answer) => Object.values(answer).map(([value]) => value);

function assertBeatsSamples(surface, grid, regions, steps) {
  const answer = surface.extrema({ regions });
  for (const [k, [x0, x1, y0, y1]] of regions.entries()) {
    const gridX = between(breaksOf(grid, 'x', x0, x1), steps);
    const gridY = between(breaksOf(grid, 'y', y0, y1), steps);
    const samples = surface.evaluate({ gridX, gridY }).z.filter(Number.isFinite);
    for (const [name, sign] of Object.entries({ min: -1, max: 1 })) {
      const [value, x, y] = [name, `${name}X`, `${name}Y`].map((output) => answer[output][k]);
      if (Number.isNaN(value)) {
        // Only lone nodes may have a value there.
        const slopes = surface.evaluate({ gridX, gridY, outputs: ['dx'] }).dx;
        expect(slopes.every(Number.isNaN)).toBe(true);
        continue;
      }
      const { dx } = grid.holes ? surface.evaluate({ gridX, gridY, outputs: ['dx'] }) : {};
      const counted = dx
        ? surface.evaluate({ gridX, gridY }).z.filter((_, n) => !Number.isNaN(dx[n]))
        : samples;
      expect(sign * value).toBeGreaterThan(counted.reduce((a, z) => Math.max(a, sign * z), -Infinity) - 1e-9);
      expect(surface.at(x, y)).toBe(value);
      for (const [at, line, axis] of [
        [x, gridX, 'x'],
        [y, gridY, 'y'],
      ]) {
        const [min, max] = domain(grid, axis);
        const period = axis === 'x' ? grid.periodX : grid.periodY;
        const images = period ? [-2, -1, 0, 1].map((turn) => at + turn * period) : [at];
        const slack = period ? 1e-12 : 0;
        expect(at >= min && at <= max).toBe(true);
        expect(images.some((image) => image >= line[0] - slack && image <= line.at(-1) + slack)).toBe(true);
      }
    }
  }
}

it.each(Object.keys(SHAPINGS))('gives points of the region that no sample beats, with %s', (shaping) => {
  forShaped(shaping, 15, (surface, grid, random) => {
    const whole = [...domain(grid, 'x'), ...domain(grid, 'y')];
    assertBeatsSamples(surface, grid, [whole, ...drawRegions(random, grid, 6)], 12);
    assertSameBits(first(surface.extrema()), first(surface.extrema({ regions: [whole] })));
  });
});

it.each(['any boundary', 'holes'])('searches a table of many tiles, with %s', (shaping) => {
  const check = (surface, grid, random) => assertBeatsSamples(surface, grid, drawRegions(random, grid, 3), 2);
  forShaped(shaping, 2, check, { nx: 150, ny: 131 });
});

it('finds a summit between low nodes in whichever tile it lies, far from the highest node', () => {
  const x = Array.from({ length: 64 * 30 }, (_, k) => k);
  // The cardinal spline on even nodes, half a cell from its 1.
  const halfway = (10 - 3 * Math.sqrt(3)) / 8;
  for (let at = 96.5; at < x.length; at += 64) {
    const field = (x) => (x === 32 ? 1 : 0.9 * (Math.abs(x - at) < 1));
    const { max, maxX } = surfaceOf(x, [0, 1], field).extrema();
    assertClose([max[0], maxX[0] / at], [0.9 * 2 * halfway, 1], 1e-8);
  }
});

it('finds a summit between the nodes to its last digits, whatever the offset and the scale', () => {
  const [x, y] = [unevenAxis(seeded(1), 7, -2, 3), unevenAxis(seeded(2), 6, 2, -1)];
  const hill = (x, y) =>
    1 - (x - 0.3) ** 2 - (x - 0.3) * (y - 0.7) - 2 * (y - 0.7) ** 2 + 0.1 * (x - 0.3) ** 3;
  for (const [offset, scale, within] of [
    [0, 1, 1e-13],
    [1e6, 1, 1e-8],
    [0, 1e200, 1e-13],
    [0, 1e-200, 1e-13],
  ]) {
    const { max, maxX, maxY } = surfaceOf(x, y, (x, y) => offset + scale * hill(x, y)).extrema();
    assertClose([(max[0] - offset) / scale, maxX[0], maxY[0]], [1, 0.3, 0.7], within);
  }
});

it.each([
  ['flat', () => 0],
  ['straight', (x) => -((x - 0.37) ** 2)],
  ['diagonal', (x, y) => -((x - 0.9 * y) ** 2)],
  ['curved', (x, y) => -((x * y - 0.3) ** 2)],
  ['crossing', (x, y) => -(((x - 0.4) * (y - 0.6)) ** 2)],
])('finds the height of a %s ridge, and the top of one that barely rises', (_, ridge) => {
  for (const nodes of [4, 90]) {
    const [x, y] = [1, 2].map((seed) => unevenAxis(seeded(seed), nodes, 0, 1));
    assertClose(surfaceOf(x, y, ridge).extrema().max, [0], 1e-10, { scale: 1 });
    const rising = surfaceOf(x, y, (x, y) => ridge(x, y) - 1e-7 * (y - 0.6) ** 2);
    assertClose(rising.extrema().max, [0], 1e-10, { scale: 1 });
  }
});

it('counts the edges of whole cells, and no lone node', () => {
  const z = [
    [1, 2],
    [3, 4],
    [null, null],
    [9, null],
  ];
  const surface = new Surface({ x: [0, 1, 2, 3], y: [0, 1], z, holes: 'skip' });
  const regions = [
    [0, 3, 0, 1],
    [1, 2, 0, 1],
    [1, 1, 0, 1],
    [1.5, 3, 0, 1],
  ];
  const { min, max, maxX } = surface.extrema({ regions });
  assertSameBits([...min, ...max, ...maxX], [1, 3, 3, NaN, 4, 4, 4, NaN, 1, 1, 1, NaN]);
});

it('refuses a region outside the domain, and a surface that overflows', () => {
  const surface = surfaceOf([0, 1], [0, 1], () => 1);
  expectRefusal(
    () =>
      surface.extrema({
        regions: [
          [0, 1, 0, 1],
          [0, 1, 0, 2],
        ],
      }),
    'outside-domain',
    '/regions/1',
  );
  expectRefusal(() => surface.extrema({ regions: [[0, NaN, 0, 1]] }), 'not-a-number', '/regions/0/1');
  expect(surface.extrema({ regions: [] }).min).toHaveLength(0);
  const steep = { x: [0, 1, 1.001, 2], y: [0, 1], z: [1, 1, 1, 1, 1e9, 1e9, 1, 1], scaleZ: 'log' };
  expectRefusal(() => new Surface(steep).extrema(), 'overflow', undefined);
});
