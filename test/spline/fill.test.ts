import { describe, expect, test } from 'vitest';
import { shape } from '../../src/spline/shape.ts';
import { filled } from '../reference/filling.ts';
import { assertClose, assertSameBits } from '../support/compare.ts';
import { pick, randomNumbers, sample, seeded, unevenAxis } from '../support/grids.ts';
import { PLACINGS, placed } from '../support/placed-jobs.ts';
import { posed, randomAxis, shapedValues } from '../support/posed-tables.ts';
import { punched } from '../support/punched.ts';
import { expectRefusal } from '../support/splines.ts';

const _ = Number.NaN;
const fill = (grid) => shapedValues({ ...grid, holes: 'fill' });
const counting = (length) => new Float64Array(length).map((_, k) => k);
const plane = (x, y) => 1 + 0.25 * x - 0.125 * y;

/** To 1e-8 of a range of 2. */
function expectLeastBending(x, y, z, layout = 'xy') {
  const { grid, laidOut } = posed(x, y, z, layout);
  const values = fill(grid);
  assertClose(values, laidOut(filled(x, y, z)), 1e-8, { scale: 2 });
  const isGiven = (_, k) => !Number.isNaN(grid.z[k]);
  assertSameBits(values.filter(isGiven), grid.z.filter(isGiven));
}

function expectPlane(x, y, isHole) {
  const z = sample(x, y, plane);
  const range = Math.abs(0.25 * (x.at(-1) - x[0])) + Math.abs(0.125 * (y.at(-1) - y[0]));
  assertClose(fill({ x, y, z: punched(z, y.length, isHole) }), z, 1e-8, { scale: range });
}

describe('the filled values', () => {
  test('bend least, on any axes and in both layouts, and the given ones keep their bits', () => {
    const random = seeded(1);
    for (let run = 0; run < 50; run++) {
      const [nx, ny] = [0, 1].map(() => pick(random, [2, 3, 4, 5, 8, 12]));
      const density = pick(random, [0.1, 0.5, 0.8]);
      const z = punched(randomNumbers(random, nx * ny), ny, (i, j) => i + j > 1 && random() < density);
      expectLeastBending(randomAxis(random, nx), randomAxis(random, ny), z, pick(random, ['xy', 'yx']));
    }
  });

  test.each([
    ['has nodes a millionth of a cell apart', [0, 1, 2, 2 + 1e-6, 3, 4, 5]],
    ['runs over decades', [1, 10, 100, 1e3, 1e4, 1e5, 1e6]],
  ])('bend least where an axis %s', (_, coordinates) => {
    const z = sample(counting(7), counting(6), (i, j) => Math.sin(i / 3 + j / 2));
    const holed = punched(z, 6, (i, j) => j === 2 || (i > 1 && i < 4 && j < 4));
    expectLeastBending({ coordinates }, { coordinates: counting(6) }, holed);
  });

  test('restore a plane through any holes', () => {
    const random = seeded(2);
    for (let run = 0; run < 60; run++) {
      const [nx, ny] = [0, 1].map(() => pick(random, [2, 3, 7, 20, 45, 70]));
      const [density, row, column] = [random() ** 0.3, random() * nx, random() * ny];
      const isHole = pick(random, [
        () => random() < density,
        (i, j) => Math.hypot(i - row, j - column) < 40 * density,
        (i, j) => Math.abs(i - row) < 2 || Math.abs(j - column) < 1,
        (i) => i % 3 > 0,
        () => true,
      ]);
      const kept = [0, ny - 1, ny * (1 + Math.floor(random() * (nx - 1))) + Math.floor(column)];
      const [x, y] = [nx, ny].map((nodes) => randomAxis(random, nodes, 'open').coordinates);
      expectPlane(x, y, (i, j) => !kept.includes(i * ny + j) && isHole(i, j));
    }
  });

  test('restore a plane from three neighbours in a corner, along a long axis, and over a long gap', () => {
    expectPlane(counting(150), counting(150), (i, j) => i + j > 1);
    expectPlane(counting(2), counting(70_000), (i, j) => (i + j) % 50 > 0);
    expectPlane(counting(3000), counting(3), (i) => i > 1 && i < 2998);
  });

  test('turn with a table that is periodic both ways', () => {
    const [x, y] = [counting(90), counting(80)];
    const table = (di, dj) =>
      sample(x, y, (i, j) => {
        const [row, column] = [(i + di) % 90, (j + dj) % 80];
        return row % 30 === 5 && column % 7 === 3 ? Math.sin(row + column) : _;
      });
    const [first, turned] = [table(0, 0), table(41, 13)].map((z) =>
      fill({ x, y, z, periodX: 90, periodY: 80 }),
    );
    assertClose(
      turned,
      sample(x, y, (i, j) => first[((i + 41) % 90) * 80 + ((j + 13) % 80)]),
      1e-8,
    );
  });

  test.each([
    [1e-200, 1e300, 0],
    [1e200, 1e-300, 0],
    [1, 1, 1e6],
  ])('follow x times %d, and z times %d plus %d', (unit, size, offset) => {
    const random = seeded(3);
    const [x, y] = [unevenAxis(random, 9), unevenAxis(random, 8)];
    const z = punched(randomNumbers(random, 72), 8, () => random() < 0.5);
    const values = fill({ x: x.map((x) => x * unit), y, z: z.map((z) => z * size + offset) });
    assertClose(
      values.map((z) => (z - offset) / size),
      filled({ coordinates: x }, { coordinates: y }, z),
      1e-8,
    );
  });

  test('are constant in a constant table, and a power law under log scales', () => {
    assertSameBits(fill({ x: [0, 1], y: [0, 1, 3], z: [0.1, _, 0.1, 0.1, _, _] }), new Array(6).fill(0.1));
    const [x, y] = [
      [1, 10, 100, 1e4],
      [2, 3, 50],
    ];
    const z = sample(x, y, (x, y) => (3 * Math.sqrt(x)) / y);
    const logs = { scaleX: 'log', scaleY: 'log', scaleZ: 'log' };
    assertClose(fill({ x, y, z: punched(z, 3, (i, j) => i + j > 1), ...logs }), z, 1e-8);
  });

  test.each(PLACINGS)('have the same bits %s', (_, placing) => {
    const x = unevenAxis(seeded(4), 75);
    const z = punched(
      sample(x, x, (x, y) => Math.sin(x * y)),
      75,
      (i, j) => i % 37 > 0 || j % 37 > 0,
    );
    const { carryOut, gridOf } = placed({
      ...placing,
      ...(placing.address > 2 ** 31 && { address: 2 ** 32 - 15e6 }),
    });
    const grid = { x, y: x, z, periodY: 41, holes: 'fill' };
    assertSameBits(carryOut(shape(gridOf(grid))).z, fill(grid));
  });
});

describe('refusals', () => {
  const [x, y] = [
    [0, 0.1, 0.3],
    [0, 0.7, 2.1],
  ];

  test.each([
    [[_, _, _, _, _, _, _, _, _], {}, 'z has 0'],
    [[1, _, _, _, _, _, _, 2, _], {}, 'three values that are not in one line, but z has 2'],
    [[_, _, _, 1, 2, 4, _, _, _], {}, 'all 3 in z are in one'],
    [[1, _, _, _, 2, _, _, _, 4], {}, 'all 3 in z are in one'],
    [[_, _, _, 1, 2, 4, _, _, _], { periodY: 3 }, 'values at two different x'],
    [[_, _, _, _, _, _, _, _, _], { boundary: 'periodic' }, 'needs a value'],
  ])('%j with %j has too few values', (z, options, words) => {
    expectRefusal(() => fill({ x, y, z, ...options }), 'incomplete-grid', '/z', words);
  });

  test('a periodic axis needs fewer, and a diagonal of uneven cells is no line', () => {
    assertClose(
      fill({ x, y, z: [1, _, _, _, _, _, _, 4, _], periodY: 3 }),
      [1, 1, 1, 2, 2, 2, 4, 4, 4],
      1e-8,
    );
    assertClose(
      fill({ x, y, z: [_, _, _, _, 7, _, _, _, _], boundary: 'periodic' }),
      new Array(9).fill(7),
      0,
    );
    expectPlane([0, 1, 2], [0, 1, 3], (i, j) => i !== j);
  });

  test('a seam that does not repeat is still refused', () => {
    const z = [1, 2, _, _, 5, 6, 1, 3, _];
    expectRefusal(() => fill({ x, y, z, boundaryX: 'periodic' }), 'not-periodic', '/z/2/1');
  });

  test('more than 2²⁰ holes name skip', () => {
    const z = new Float64Array(1025 ** 2).fill(_).fill(1, 0, 2048);
    expectRefusal(
      () => fill({ x: counting(1025), y: counting(1025), z }),
      'too-large',
      '/z',
      'holes: "skip"',
    );
  });

  test('a value beyond Float64 names its node', () => {
    const z = [-1e308, 1e308, 1e308, _];
    expectRefusal(() => fill({ x: [0, 1], y: [0, 1], z }), 'overflow', '/z', 'x = 1, y = 1');
  });

  test('a system beyond Float64 is refused, and never answered wrongly', () => {
    const z = punched(randomNumbers(seeded(5), 30), 5, (i, j) => i > 0 && i < 5 && j > 0 && j < 4);
    const twins = (gap) =>
      expectLeastBending({ coordinates: [0, 1, 2, 2 + gap, 3, 4] }, { coordinates: counting(5) }, z);
    const gap = (nodes) => expectPlane(counting(2), counting(nodes), (_, j) => j > 1);
    const attempts = [
      ...[3e-7, 1e-7, 3e-8, 1e-8, 1e-9, 1e-11, 1e-13, 1e-15].map((width) => () => twins(width)),
      ...[3000, 6000, 12_000, 50_000].map((nodes) => () => gap(nodes)),
    ];
    const refusals = attempts.flatMap((attempt) => {
      try {
        attempt();
        return [];
      } catch (error) {
        return [error.message];
      }
    });
    expect(refusals.length).toBeGreaterThan(0);
    for (const message of refusals)
      expect(message).toMatch(/^The hole at x = .* cannot be filled .*holes: "skip"/);
  });
});
