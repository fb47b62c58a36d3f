import { describe, expect, test } from 'vitest';
import { shape } from '../../src/spline/shape.ts';
import { gcvScore, smoothedBy, smoothingMatrix } from '../reference/smoothing.ts';
import { assertClose, assertSameBits } from '../support/compare.ts';
import { pick, randomNumbers, sample, seeded, unevenAxis } from '../support/grids.ts';
import { PLACINGS, placed } from '../support/placed-jobs.ts';
import { posed, randomAxis, shapedValues } from '../support/posed-tables.ts';
import { expectRefusal } from '../support/splines.ts';

function shaped(grid, placing = {}) {
  const { carryOut, gridOf } = placed(placing);
  const { x, y, z } = carryOut(shape(gridOf(grid)));
  return { smoothX: x.smooth, smoothY: y.smooth, z: z.slice() };
}

function expectReinsch(x, y, z, [smoothX, smoothY], tolerance, layout = 'xy') {
  const { grid, laidOut } = posed(x, y, z, layout);
  const expected = laidOut(smoothedBy(smoothingMatrix(x, smoothX), smoothingMatrix(y, smoothY), z));
  const label = `z at λ = ${smoothX}, ${smoothY}`;
  assertClose(shapedValues({ ...grid, smoothX, smoothY }), expected, tolerance, { scale: 1, label });
}

const decades = (from, to, step) =>
  Array.from({ length: (to - from) / step + 1 }, (_, k) => 10 ** (from + k * step));
const noisy = (random, z, size) =>
  z.map((value) => value + size * (random() + random() + random() - 1.5) * 2);
const wave = (x, y) => Math.sin(2 * x) * Math.cos(y) + 0.3 * x;

function noisyTable(seed, nx, ny, noise = 0.2) {
  const random = seeded(seed);
  const [x, y] = [unevenAxis(random, nx, -1, 3), unevenAxis(random, ny, 5, -2)];
  const truth = sample(x, y, wave);
  return { grid: { x, y, z: noisy(random, truth, noise) }, truth };
}

describe('a given λ', () => {
  test("gives Reinsch's values on any axes, in both layouts", () => {
    const random = seeded(1);
    for (let run = 0; run < 150; run++) {
      const [x, y] = [0, 1].map(() => randomAxis(random, pick(random, [2, 3, 4, 5, 9, 11])));
      const lambdas = [0, 1].map(() => (random() < 0.2 ? 0 : 10 ** (10 * random() - 6)));
      const z = randomNumbers(random, x.coordinates.length * y.coordinates.length);
      expectReinsch(x, y, z, lambdas, 1e-13, pick(random, ['xy', 'yx']));
    }
  });

  test.each([
    ['even', [0, 1, 2, 3, 4, 5, 6]],
    ['with twins inside', [0, 1, 2, 2 + 1e-14, 3, 4, 4 + 1e-9, 4 + 2e-9, 6]],
    ['with twins at its ends', [0, 1e-14, 1, 2, 3, 6 - 1e-13, 6]],
    ['over decades', decades(-12, 0, 1.5)],
    ['over decades, falling', decades(-12, 0, 1.5).reverse()],
  ])('keeps its digits for any λ on an axis that is %s', (_, coordinates) => {
    const z = randomNumbers(seeded(2), 2 * coordinates.length);
    for (const period of [undefined, 7])
      for (const lambda of [1e-250, ...decades(-48, 24, 4), 1e100])
        expectReinsch({ coordinates, period }, { coordinates: [0, 1] }, z, [lambda, 0], 1e-11);
  });

  test('damps a wave on a long periodic axis by the known factor', () => {
    const nodes = 100_000;
    const angle = (2 * Math.PI) / nodes;
    const eigenvalue = (3 * (2 * Math.sin(angle / 2)) ** 4) / (2 + Math.cos(angle));
    const y = new Float64Array(nodes).map((_, k) => k);
    const z = sample([0, 1], y, (x, y) => Math.sin(angle * y + x));
    const smoothed = shapedValues({ x: [0, 1], y, z, periodY: nodes, smoothY: 3 / eigenvalue });
    assertClose(
      smoothed,
      z.map((value) => value / 4),
      1e-10,
    );
  });

  test('scales with the cube of the unit', () => {
    const { grid } = noisyTable(3, 9, 8);
    const expected = shapedValues({ ...grid, smooth: 0.1 });
    const [x, y] = [grid.x.map((x) => x * 1e90), grid.y.map((y) => y * 1e-90)];
    assertClose(shaped({ ...grid, x, y, smoothX: 1e269, smoothY: 1e-271 }).z, expected, 1e-12);
  });

  test('works in the logarithms under log scales', () => {
    const { grid } = noisyTable(4, 7, 6);
    const logs = { ...grid, x: grid.x.map(Math.exp), z: grid.z.map(Math.exp), scaleX: 'log', scaleZ: 'log' };
    const expected = smoothedBy(
      ...[grid.x, grid.y].map((coordinates) => smoothingMatrix({ coordinates }, 0.5)),
      grid.z,
    );
    assertClose(shapedValues({ ...logs, smooth: 0.5 }), expected.map(Math.exp), 1e-13);
  });

  test('does not hide a seam that fails to repeat, or an overflow', () => {
    const grid = { x: [0, 1, 2, 3], y: [0, 1], z: [0, 0, 1, 1, 2, 2, 0, 5], smooth: 1 };
    expectRefusal(() => shapedValues({ ...grid, boundaryX: 'periodic' }), 'not-periodic', '/z/3/1');
    const z = [1e308, 0, -1e308, 0, 1e308, 0, -1e308, 0];
    expectRefusal(() => shapedValues({ ...grid, z }), 'overflow', '/z', 'Smoothing along x');
  });
});

describe('auto', () => {
  const LAMBDAS = decades(-7, 4, 0.25);

  test('has the least score, on one axis or both', () => {
    const random = seeded(5);
    for (let run = 0; run < 8; run++) {
      const [x, y] = [0, 1].map(() => randomAxis(random, pick(random, [4, 7, 10, 13])));
      const z = noisy(random, sample(x.coordinates, y.coordinates, wave), pick(random, [0.03, 0.3, 1]));
      const asked = [
        ['auto', 'auto'],
        ['auto', 0],
        [0.01, 'auto'],
        ['auto', 0.1],
      ][run % 4];
      const { grid } = posed(x, y, z, pick(random, ['xy', 'yx']));
      const { smoothX, smoothY } = shaped({ ...grid, smoothX: asked[0], smoothY: asked[1] });
      const [xs, ys] = [x, y].map((axis, k) =>
        (asked[k] === 'auto' ? LAMBDAS : [asked[k]]).map((lambda) => smoothingMatrix(axis, lambda)),
      );
      const least = Math.min(...xs.flatMap((sx) => ys.map((sy) => gcvScore(sx, sy, z))));
      const score = gcvScore(smoothingMatrix(x, smoothX), smoothingMatrix(y, smoothY), z);
      expect(score / least).toBeLessThan(1 + 1e-5);
    }
  });

  test.each([
    [40, 30, 0.2],
    [60, 50, 0.01],
    [300, 250, 0.5],
  ])('comes near the best error on %i × %i nodes with noise of %f', (nx, ny, noise) => {
    const { grid, truth } = noisyTable(6, nx, ny, noise);
    const errorOf = (z) =>
      Math.sqrt(z.reduce((sum, value, k) => sum + (value - truth[k]) ** 2, 0) / z.length);
    const lambdas = decades(-5, 1, nx > 100 ? 1 : 0.5);
    const errors = lambdas.flatMap((smoothX) =>
      lambdas.map((smoothY) => errorOf(shapedValues({ ...grid, smoothX, smoothY }))),
    );
    expect(errorOf(shapedValues({ ...grid, smooth: 'auto' }))).toBeLessThan(1.1 * Math.min(...errors));
  });

  test.each([30, 500])(
    'keeps a faint ripple that a nearer minimum of the score would wipe out, on %i lines',
    (lines) => {
      const random = seeded(7);
      const [x, y] = [unevenAxis(random, 200, 0, 1), unevenAxis(random, lines, 0, 1)];
      const truth = sample(x, y, (x, y) => Math.sin(3 * x + y) + 0.1 * Math.sin(150 * x));
      const z = shapedValues({ x, y, z: noisy(random, truth, 0.1), smooth: 'auto' });
      expect(
        Math.sqrt(z.reduce((sum, value, k) => sum + (value - truth[k]) ** 2, 0) / z.length),
      ).toBeLessThan(0.035);
    },
  );

  test('tells λ that give the same bits when they are sent back', () => {
    const { grid } = noisyTable(8, 20, 15);
    const { z, ...lambdas } = shaped({ ...grid, smooth: 'auto' });
    assertSameBits(shaped({ ...grid, ...lambdas }).z, z);
  });

  test.each([
    [1e-150, 1e200],
    [1e7, 1e-200],
    [1e150, 1],
  ])('does not depend on units: x times %d, z times %d', (unit, size) => {
    const { grid } = noisyTable(9, 20, 15);
    const scaled = {
      ...grid,
      x: grid.x.map((x) => x * unit),
      z: grid.z.map((z) => z * size),
      smooth: 'auto',
    };
    const { z, smoothX } = shaped(scaled);
    assertClose(
      z.map((z) => z / size),
      shaped({ ...grid, smooth: 'auto' }).z,
      1e-4,
    );
    expect(smoothX > 0 && smoothX < Infinity).toBe(true);
  });

  test.each([
    ['zeros', () => 0, 0],
    ['a constant', () => 250.1, 0],
    ['a bilinear function', (x, y) => 3 + x - 2 * y + x * y, 1e-13],
    ['a wave', wave, 1e-6],
  ])('leaves %s without noise as it is', (_, field, tolerance) => {
    const { x, y } = noisyTable(10, 30, 25).grid;
    const z = sample(x, y, field);
    assertClose(shapedValues({ x, y, z, smooth: 'auto' }), z, tolerance);
  });

  test('leaves axes that are too short to judge', () => {
    const grid = { x: [0, 1, 3], y: [0, 1], z: [1, 2, 5, -1, 0, 3], smooth: 'auto' };
    const { z, smoothY } = shaped(grid);
    assertClose(z, grid.z, 1e-4);
    expect(smoothY).toBe(0);
  });

  test.each(PLACINGS)('gives the same bits %s', (_, placing) => {
    const grid = { ...noisyTable(11, 21, 19).grid, periodY: 8, smoothX: 0.01, smoothY: 'auto' };
    expect(shaped(grid, placing)).toEqual(shaped(grid));
  });
});
