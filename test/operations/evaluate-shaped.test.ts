// Reading a surface under each shaping option: at points, on grids and by `at`, which must all agree to the bit.
import { describe, expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { referenceSurface } from '../reference/surface.ts';
import { assertSameBits } from '../support/compare.ts';
import { pick, randomGrid, sample, seeded, transposed, unevenAxis } from '../support/grids.ts';
import { assertNear, expectRefusal, forGrids, OUTPUTS, randomPoints } from '../support/splines.ts';
import { atNode, cellsOf, knotsOf, withHoles } from '../support/tables.ts';

const pairs = (xs, ys) => [...xs].flatMap((x) => Array.from(ys, (y) => [x, y]));

/** Every output at every pair of the two lists, with x slowest. */
function readAllWays(grid, gridX, gridY, outside = 'error') {
  const surface = new Surface({ ...grid, outside });
  const points = pairs(gridX, gridY);
  const found = surface.evaluate({ points, outputs: OUTPUTS });
  const onGrid = surface.evaluate({ gridX, gridY, outputs: OUTPUTS });
  for (const name of OUTPUTS) {
    const byRows = surface.layout === 'xy' ? onGrid[name] : transposed(onGrid[name], gridY.length);
    assertSameBits(byRows, found[name], `${name} on the grid`);
    assertSameBits(
      points.map(([x, y]) => surface.at(x, y, name)),
      found[name],
      `${name} by at`,
    );
  }
  return { found, points };
}

function assertRelative(found, expected, tolerance, label) {
  const misses = expected.map((value, k) => (found[k] - value) / Math.abs(value));
  assertNear(
    misses,
    expected.map(() => 0),
    tolerance,
    label,
  );
}

describe('under log scales', () => {
  const random = seeded(1);
  const x = unevenAxis(random, 7, 1, 4);
  const y = unevenAxis(random, 6, 5, 2);
  const MIXES = pairs(['linear', 'log'], ['linear', 'log']).flatMap((mix) => [
    [...mix, 'linear'],
    [...mix, 'log'],
  ]);

  /** Five-point differences, which owe nothing to the chain rule. */
  function differences(field) {
    const h = 1e-3;
    const slope = (f) => (f(-2 * h) - 8 * f(-h) + 8 * f(h) - f(2 * h)) / (12 * h);
    const byX = (f) => (x, y) => slope((step) => f(x + step, y));
    const byY = (f) => (x, y) => slope((step) => f(x, y + step));
    const [dx, dy] = [byX(field), byY(field)];
    return { z: field, dx, dy, dxx: byX(dx), dxy: byY(dx), dyy: byY(dy) };
  }

  it.each(MIXES)(
    'x %s, y %s, z %s: a cubic in the fitted space gives all outputs in the user’s units',
    (scaleX, scaleY, scaleZ) => {
      const field = (x, y) => {
        const [u, v] = [scaleX === 'log' ? Math.log(x) : x / 3, scaleY === 'log' ? Math.log(y) : y / 3];
        const cubic = 0.3 * u ** 3 - u * v + 0.2 * u * u * v ** 3 - 0.5 * v * v;
        return scaleZ === 'log' ? Math.exp(cubic / 4) : cubic;
      };
      const z = sample(x, y, field);
      for (const layout of ['xy', 'yx']) {
        const grid = {
          x,
          y,
          z: layout === 'xy' ? z : transposed(z, x.length),
          layout,
          scaleX,
          scaleY,
          scaleZ,
        };
        const { found, points } = readAllWays(
          grid,
          [0.7, 1, 1.3, x[3], 4, 4.2],
          [1.8, 2, 3.3, 5, 5.1],
          'cubic',
        );
        for (const [name, truth] of Object.entries(differences(field)))
          assertNear(
            found[name],
            points.map(([x, y]) => truth(x, y)),
            2e-8,
            name,
          );
      }
    },
  );

  it.each(['clamp', 'linear', 'cubic'])(
    'outside=%s goes on in the logarithms of a rough table',
    (outside) => {
      const z = sample(x, y, () => 0.9 + 0.2 * random());
      const inLogs = referenceSurface({ x: x.map(Math.log), y: y.map(Math.log), z: z.map(Math.log) });
      const grid = { x, y, z, scaleX: 'log', scaleY: 'log', scaleZ: 'log' };
      const { found, points } = readAllWays(grid, [0.9, 1.7, 4.4], [1.9, 3.1, 5.3], outside);
      const field = (x, y) => Math.exp(inLogs.at([Math.log(x), Math.log(y)], 'z', outside));
      for (const [name, truth] of Object.entries(differences(field)))
        assertNear(
          found[name],
          points.map(([x, y]) => truth(x, y)),
          1e-6,
          name,
        );
    },
  );

  it('outside=linear continues a power law for many decades', () => {
    const law = (x, y) => 3 * x ** 1.5 * y ** -2;
    const grid = { x, y, z: sample(x, y, law), scaleX: 'log', scaleY: 'log', scaleZ: 'log' };
    const { found, points } = readAllWays(grid, [1e-9, 2, 1e7], [1e-5, 3, 1e6], 'linear');
    const factors = { z: 1, dx: 1.5, dy: -2, dxx: 0.75, dxy: -3, dyy: 6 };
    for (const name of OUTPUTS) {
      const per = (x, y) => [...name.slice(1)].reduce((product, axis) => product * (axis === 'x' ? x : y), 1);
      assertRelative(
        found[name],
        points.map(([x, y]) => (factors[name] * law(x, y)) / per(x, y)),
        1e-10,
        name,
      );
    }
  });

  it('takes the very ends of a log axis, and gives each node its value', () => {
    const decades = Float64Array.of(3e-7, 0.1, 0.3, 7, 1e3, 1e15);
    const z = sample(decades, decades, () => 10 ** (20 * random() - 10));
    const grid = { x: decades, y: decades, z, scaleX: 'log', scaleY: 'log' };
    assertSameBits(readAllWays(grid, decades, decades).found.z, z);
    assertRelative(readAllWays({ ...grid, scaleZ: 'log' }, decades, decades).found.z, [...z], 4e-15);
  });

  it('has nothing at 0 or below', () => {
    const grid = { x, y, z: sample(x, y, (x, y) => x + y), scaleX: 'log' };
    const surface = new Surface(grid);
    for (const outside of ['error', 'linear', 'cubic']) {
      expectRefusal(
        () =>
          surface.evaluate({
            points: [
              [2, 3],
              [0, 3],
            ],
            outside,
          }),
        'outside-domain',
        '/points/1',
        'log scale',
      );
      expectRefusal(
        () => surface.evaluate({ gridX: [2, -1], gridY: [3], outside }),
        'outside-domain',
        '/gridX/1',
        'log scale',
      );
    }
    assertSameBits(readAllWays(grid, [0, -1], [2], 'nan').found.z, [Number.NaN, Number.NaN]);
    const { found } = readAllWays(grid, [0, -1], [2], 'clamp');
    expect([...found.z, ...found.dx, ...found.dxx].map(Math.abs)).toEqual([3, 3, 0, 0, 0, 0]);
  });

  it('refuses a value that grows past Float64', () => {
    const surface = new Surface({
      x: [0, 1],
      y: [0, 1],
      z: [1, 1, 1e100, 1e100],
      scaleZ: 'log',
      outside: 'linear',
    });
    expectRefusal(() => surface.at(4, 0), 'overflow', '/points/0');
    expectRefusal(() => surface.evaluate({ gridX: [1, 4], gridY: [0] }), 'overflow', undefined);
  });
});

/** The knots, and a place in each cell. */
function placesOn(grid, name) {
  const knots = knotsOf(grid, name);
  return knots.flatMap((knot, k) => (k ? [0.3 * knots[k - 1] + 0.7 * knot, knot] : [knot]));
}

describe('with holes skipped', () => {
  /** The Hermite cell, from the nodes' derivatives. */
  function cellValue(grid, planes, { i, j, x, y }, point) {
    const basis = ([first, second], at) => {
      const [h, t] = [second - first, (at - first) / (second - first)];
      return [
        [(1 + 2 * t) * (1 - t) ** 2, h * t * (1 - t) ** 2],
        [t * t * (3 - 2 * t), h * t * t * (t - 1)],
      ];
    };
    let sum = 0;
    for (const [a, [p, dp]] of basis(x, point[0]).entries()) {
      for (const [b, [q, dq]] of basis(y, point[1]).entries()) {
        const [z, dx, dy, dxy] = [grid.z, planes.dx, planes.dy, planes.dxy].map((plane) =>
          atNode(grid, plane, i + a, j + b),
        );
        sum += p * q * z + dp * q * dx + p * dq * dy + dp * dq * dxy;
      }
    }
    return sum;
  }

  it('the surface is on whole cells and their edges, a node has its value, and all else is NaN', () => {
    forGrids(60, (whole, random) => {
      const grid = withHoles(whole, random, 0.25);
      const planes = derivatives(grid);
      const knots = { x: knotsOf(grid, 'x'), y: knotsOf(grid, 'y') };
      const cells = cellsOf(grid).filter(({ corners }) => corners.flat().every(Number.isFinite));
      /** On a periodic axis, the two ends are one place. */
      const aliases = (name, at) => {
        const ends = [knots[name][0], knots[name].at(-1)];
        return grid[`boundary${name.toUpperCase()}`] === 'periodic' && ends.includes(at) ? ends : [at];
      };
      const holds = ([first, second], at) => (at - first) * (at - second) <= 0;
      const { found, points } = readAllWays(grid, placesOn(grid, 'x'), placesOn(grid, 'y'));
      for (const [k, [x, y]] of points.entries()) {
        const [value] = pairs(aliases('x', x), aliases('y', y)).flatMap((point) =>
          cells
            .filter((cell) => holds(cell.x, point[0]) && holds(cell.y, point[1]))
            .map((cell) => cellValue(grid, planes, cell, point)),
        );
        const [i, j] = [knots.x.indexOf(x), knots.y.indexOf(y)];
        if (i >= 0 && j >= 0) assertSameBits([found.z[k]], [atNode(grid, grid.z, i, j)]);
        else if (value === undefined) assertSameBits([found.z[k]], [Number.NaN]);
        else assertNear([found.z[k]], [value], 1e-13);
        assertSameBits(
          OUTPUTS.slice(1).map((name) => Number.isNaN(found[name][k])),
          Array(5).fill(value === undefined),
        );
      }
    });
  });

  it.each([
    ['clamp', 21],
    ['linear', 20],
    ['cubic', 20],
  ])('outside=%s goes on from whole cells only', (outside, beyond) => {
    const axis = [0, 1, 2, 3];
    const z = sample(axis, axis, (x, y) => (x === 1 && y === 0 ? Number.NaN : 20 + x + y / 2));
    const { found } = readAllWays({ x: axis, y: axis, z, holes: 'skip' }, [-1], [0.5, 2], outside);
    expect([...found.z]).toEqual([Number.NaN, expect.closeTo(beyond, 12)]);
  });

  it('a lone node keeps its value under a log scale', () => {
    const z = [
      [1, 2, null],
      [3, 4, null],
      [null, null, 8],
    ];
    const { found } = readAllWays(
      { x: [1, 2, 3], y: [1, 2, 3], z, holes: 'skip', scaleZ: 'log', scaleX: 'log' },
      [2.5, 3],
      [3],
    );
    expect([...found.z, found.dx[1]]).toEqual([Number.NaN, expect.closeTo(8, 14), Number.NaN]);
  });
});

describe('method=linear', () => {
  const bilinear = (grid) => ({
    ...grid,
    edgeDx: undefined,
    edgeDy: undefined,
    cornerDxy: undefined,
    method: 'linear',
  });

  it('is bilinear in each cell, whatever the boundaries', () => {
    forGrids(25, (grid, random) => {
      const { x, y, corners } = pick(random, cellsOf(grid));
      const [[a, b], [c, d]] = corners;
      const [s, t, hx, hy] = [random(), random(), x[1] - x[0], y[1] - y[0]];
      const { found } = readAllWays(bilinear(grid), [x[0] + s * hx], [y[0] + t * hy]);
      const twist = a - b - c + d;
      const expected = {
        z: a + (c - a) * s + (b - a) * t + twist * s * t,
        dx: (c - a + twist * t) / hx,
        dy: (b - a + twist * s) / hy,
        dxx: 0,
        dxy: twist / hx / hy,
        dyy: 0,
      };
      for (const name of OUTPUTS) assertNear(found[name], [expected[name]], 1e-13, name);
    });
  });

  it.each([
    ['nan', Number.NaN, Number.NaN],
    ['clamp', 5, 0],
    ['linear', 9, 2],
    ['cubic', 9, 2],
  ])('outside=%s goes on from the edge cell', (outside, z, dx) => {
    const grid = { x: [0, 1, 3], y: [0, 1], z: [7, 7, 1, 1, 5, 5], method: 'linear' };
    const { found } = readAllWays(grid, [5], [0.25], outside);
    expect([found.z[0], found.dx[0], found.dxx[0] + 0]).toEqual([z, dx, 0 * z]);
  });

  it('refuses a point outside for any output', () => {
    const surface = new Surface({ x: [0, 1], y: [0, 1], z: [1, 2, 3, 5], method: 'linear' });
    for (const name of OUTPUTS) expectRefusal(() => surface.at(2, 0.5, name), 'outside-domain', '/points/0');
  });

  it('is a power law between the nodes under log scales, and skips holes', () => {
    const z = [
      [1, 1],
      [100, 100],
      [null, 1],
    ];
    const grid = {
      x: [1, 10, 100],
      y: [0, 1],
      z,
      method: 'linear',
      scaleX: 'log',
      scaleZ: 'log',
      holes: 'skip',
    };
    const { found } = readAllWays(grid, [3, 10, 20], [0.5]);
    assertNear([found.z[0], found.dx[0], found.dxx[0], found.z[1]], [9, 6, 2, 100], 1e-14);
    expect(found.z[2]).toBeNaN();
  });
});

describe('a coordinate that is no number', () => {
  it('gets NaN under outside=nan, and leaves the other points alone', () => {
    forGrids(12, (grid, random) => {
      const [[x, y]] = randomPoints(random, grid, 1);
      const { found } = readAllWays(grid, [Number.NaN, x, Infinity], [y, Number.NaN, -Infinity], 'nan');
      const alone = readAllWays(grid, [x], [y]).found;
      const surface = new Surface({ ...grid, outside: 'nan' });
      const withNull = surface.evaluate({
        points: [
          [null, y],
          [x, y],
          [x, null],
        ],
      }).z;
      assertSameBits(withNull, [Number.NaN, alone.z[0], Number.NaN]);
      assertSameBits(surface.evaluate({ gridX: [null, x], gridY: [y] }).z, [Number.NaN, alone.z[0]]);
      assertSameBits(surface.evaluate({ pointsX: [null, x], pointsY: [y, y] }).z, [Number.NaN, alone.z[0]]);
      for (const name of OUTPUTS)
        assertSameBits(found[name], Array(9).fill(Number.NaN).with(3, alone[name][0]));
    });
  });

  it.each(['error', 'clamp', 'linear', 'cubic'])(
    'is refused under outside=%s, with the way out',
    (outside) => {
      const surface = new Surface({
        ...randomGrid(seeded(3), { endingX: 'period', endingY: 'periodic' }),
        outside,
      });
      for (const bad of [Number.NaN, null]) {
        expectRefusal(
          () =>
            surface.evaluate({
              points: [
                [0, 0],
                [0, bad],
              ],
            }),
          'not-a-number',
          '/points/1/1',
          'nan',
        );
        expectRefusal(
          () => surface.evaluate({ gridX: [0], gridY: [0, bad] }),
          'not-a-number',
          '/gridY/1',
          'nan',
        );
      }
    },
  );
});

describe('an axis that was stored as float32', () => {
  const stored = (values) => Float64Array.from(values, Math.fround);
  const z = [1, 1, 2, 2, 4, 4];

  it.each(['linear', 'log'])('on a %s scale has its nominal ends on the edge', (scaleX) => {
    // 60.2 rounds up in float32, and 60.8 down.
    for (const nominal of [
      [60.2, 60.5, 60.8],
      [60.8, 60.5, 60.2],
    ]) {
      const grid = { x: stored(nominal), y: [0, 1], z, scaleX };
      const { found } = readAllWays(grid, [nominal[0], nominal[2]], [0]);
      expect(found).toEqual(readAllWays(grid, [grid.x[0], grid.x[2]], [0]).found);
      expect([...found.z]).toEqual([1, 4]);
    }
  });

  it.each([
    ['a point that rounds to another float32', stored([60.2, 60.5, 60.8]), 60.19999],
    ['an axis that is not all float32', stored([60.2, 60.5, 60.8]).with(1, 60.4), 60.2],
    ['a miss of over 1% of the cell', [2 ** 24, 2 ** 24 + 2, 2 ** 24 + 4], 2 ** 24 - 0.03],
  ])('is not so lenient with %s', (_, x, at) => {
    expectRefusal(() => new Surface({ x, y: [0, 1], z }).at(at, 0), 'outside-domain', '/points/0');
  });

  it.each([
    [[0, 2, 2 * Math.PI], 2 * Math.PI],
    [[-Math.PI, 1, Math.PI], 2 * Math.PI],
    [[100.1, 100.4, 100.7], 0.6],
    [[100.7, 100.4, 100.2], 0.5],
  ])('%j repeats its first line after the nominal period', (nominal, periodX) => {
    const grid = { x: stored(nominal), y: [0, 1], z: [1, 2, 5, 3, 1, 2] };
    expect(derivatives({ ...grid, periodX })).toEqual(derivatives({ ...grid, boundaryX: 'periodic' }));
  });
});
