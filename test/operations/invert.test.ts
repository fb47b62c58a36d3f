import { expect, it } from 'vitest';
import { Surface } from '../../src/index.ts';
import { assertClose, assertSameBits } from '../support/compare.ts';
import { domain, pick, sample, seeded, unevenAxis } from '../support/grids.ts';
import { between, drawCoordinate, forShaped, knotsOf, SHAPINGS } from '../support/shaped.ts';
import { expectRefusal } from '../support/splines.ts';

/** All solutions for x along a table that does not change with y: from below, and from above. */
function solutions(x, values, z, options = {}) {
  const surface = new Surface({ x, y: [0, 1], z: values.map((value) => [value, value]), ...options });
  const ask = (root) => surface.invert({ unknown: 'x', points: [[0.3, z]], root });
  const ranks = Array.from({ length: ask(1).count[0] }, (_, k) => k + 1);
  expect([ask(ranks.length + 1).x[0], ask(-ranks.length - 1).x[0], ask(-1).count[0]]).toEqual([
    NaN,
    NaN,
    ranks.length,
  ]);
  return [1, -1].map((sign) => ranks.map((rank) => ask(sign * rank).x[0]));
}

function assertFindsAllCrossings(surface, grid, random, steps) {
  const [unknown, known] = pick(random, ['xy', 'yx']);
  const at = drawCoordinate(random, grid, known);
  const pair = (along) => (unknown === 'x' ? [along, at] : [at, along]);
  const places = between(knotsOf(grid, unknown), steps);
  const { z: values, dx } = surface.evaluate({ points: places.map(pair), outputs: ['z', 'dx'] });
  const z = grid.scaleZ ? Math.exp(2 * random() - 1) : 2.4 * random() - 1.2;
  const crossings = places.flatMap((end, k) =>
    (values[k - 1] - z) * (values[k] - z) < 0 && !Number.isNaN(dx[k - 1] + dx[k])
      ? [[places[k - 1], end]]
      : [],
  );
  const ask = (root, points = [[at, z]]) => surface.invert({ unknown, points, root });
  const [count] = ask(1).count;
  const roots = Array.from({ length: count }, (_, k) => ask(k + 1)[unknown][0]);
  for (const [k, root] of roots.entries()) {
    assertClose([surface.at(...pair(root))], [z], 1e-11, { scale: 1 });
    expect(root).toBeGreaterThan(roots[k - 1] ?? domain(grid, unknown)[0]);
    assertClose(ask(k - count)[unknown], [root], 1e-10);
  }
  for (const [low, high] of crossings) expect(roots.some((root) => root >= low && root <= high)).toBe(true);
  // Many look-ups at once go by the bounds of blocks.
  const many = ask(2, Array(200).fill([at, z]));
  assertSameBits([many[unknown][199], many.count[199]], [roots[1] ?? NaN, count]);
}

it.each(Object.keys(SHAPINGS))('finds each crossing of the samples once, in order, with %s', (shaping) => {
  forShaped(shaping, 15, (surface, grid, random) => {
    for (let k = 0; k < 6; k++) assertFindsAllCrossings(surface, grid, random, 40);
  });
  forShaped(shaping, 2, (...given) => assertFindsAllCrossings(...given, 10), { nx: 70, ny: 45 });
});

it.each(Object.keys(SHAPINGS))('finds the values of the nodes and of the extrema, with %s', (shaping) => {
  forShaped(shaping, 15, (surface, grid) => {
    const { min, minY, max, maxY } = surface.extrema();
    const { count } = surface.invert({
      unknown: 'x',
      points: [
        [minY[0], min[0]],
        [maxY[0], max[0]],
      ],
    });
    expect([...count]).toEqual([1, 1]);
    const [x, y] = [grid.x[1], grid.y[1]];
    const ask = (root) => surface.invert({ unknown: 'y', points: [[x, surface.at(x, y)]], root });
    const roots = Array.from({ length: ask(1).count[0] }, (_, k) => ask(k + 1).y[0]);
    const [low, high] = domain(grid, 'y');
    const isSeam = grid.boundaryY === 'periodic' && y === high;
    expect(roots.filter((root) => Math.abs(root - (isSeam ? low : y)) < 1e-7)).toHaveLength(1);
  });
});

it('counts a touch once, and tells it from a near miss on either side', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const x = [...unevenAxis(seeded(seed), 9, -2, 3)];
    for (const offset of [0, 7]) {
      const values = x.map((x) => offset + (x - 0.3) ** 2);
      assertClose(solutions(x, values, offset)[0], [0.3], 1e-9);
      assertClose(solutions(x, values, offset + 1e-10)[0], [0.3 - 1e-5, 0.3 + 1e-5], 1e-8);
      expect(solutions(x, values, offset - 1e-10)[0]).toEqual([]);
    }
  }
});

it.each(['linear', 'monotone'])(
  'counts a flat stretch once, and gives its nearer end, with method %s',
  (method) => {
    const x = Array.from({ length: 40 }, (_, k) => k);
    const values = x.map((k) => (k < 3 ? k / 30 : k < 30 ? 0.1 : k < 35 ? 1 : 0.1));
    expect(solutions(x, values, 0.1, { method })).toEqual([
      [3, 35],
      [39, 29],
    ]);
    expect(
      solutions(
        x,
        x.map(() => 0),
        0,
        { method },
      ),
    ).toEqual([[0], [39]]);
  },
);

it('takes a line that is flat only to rounding for one solution', () => {
  const [x, y] = [1, 2].map((seed) => unevenAxis(seeded(seed), 30, -1, 1));
  const surface = new Surface({ x, y, z: sample(x, y, (x, y) => (y - 0.3) * Math.exp(x)) });
  expect([...surface.invert({ unknown: 'x', points: [[0.3, 0]] }).count]).toEqual([1]);
});

it('tells small values from 0 in a table that spans many decades', () => {
  const values = [1e-22, 1e-20, 1e-18, 1];
  assertClose(solutions([0, 1, 2, 3], values, 5.05e-19, { method: 'linear' })[0], [1.5], 1e-14);
  expect(solutions([0, 1, 2, 3], values, 0, { method: 'linear' })[0]).toEqual([]);
  for (const z of [0, -1]) expect(solutions([0, 1, 2, 3], values, z, { scaleZ: 'log' })[0]).toEqual([]);
});

it('reports a solution on a seam once, as the lowest', () => {
  const expected = [
    [0, 180],
    [180, 0],
  ];
  expect(solutions([0, 90, 180, 270], [0, 1, 0, -1], 0, { periodX: 360 })).toEqual(expected);
  for (const last of [0, 1e-8]) {
    const found = solutions([0, 90, 180, 270, 360], [0, 1, 0, -1, last], 0, { boundaryX: 'periodic' });
    expect(found[0]).toEqual(expected[0]);
  }
  expect(solutions([0, 120, 240], [2, 2, 2], 2, { periodX: 360 })[0]).toEqual([0]);
});

it('has a row for each known coordinate in either layout, and solves beyond an edge as told', () => {
  const surface = new Surface({
    x: [0, 10],
    y: [0, 1],
    z: [
      [0, 10],
      [1, 11],
    ],
    layout: 'yx',
  });
  const question = { unknown: 'x', gridY: [0, 2], gridZ: [3, 5, 20] };
  assertSameBits(surface.invert({ ...question, outside: 'nan' }).count, [1, 1, 0, 0, 0, 0]);
  const { x } = surface.invert({ ...question, outside: 'clamp' });
  expect([...x].map(Math.round)).toEqual([3, 5, NaN, 2, 4, NaN]);
  expectRefusal(() => surface.invert(question), 'outside-domain', '/gridY/1');
});

it.each([
  [{ points: [[0, 1]] }, 'missing', '/unknown'],
  [{ unknown: 'x' }, 'missing', '/points'],
  [{ unknown: 'x', gridX: [0], gridZ: [1] }, 'conflict', '/gridX'],
  [{ unknown: 'x', points: [[0, 1]], outputs: ['y'] }, 'conflict', '/outputs'],
  [{ unknown: 'x', points: [[0, 1]], root: 0 }, 'invalid-option', '/root'],
  [{ unknown: 'x', points: [[0, 1]], root: 1.5 }, 'invalid-option', '/root'],
  [
    {
      unknown: 'y',
      points: [
        [0, 1],
        [2, 1],
      ],
    },
    'outside-domain',
    '/points/1',
  ],
  [{ unknown: 'y', points: [[0, NaN]] }, 'not-a-number', '/points/0/1'],
  [{ unknown: 'y', gridX: [0], gridZ: [1, Infinity] }, 'not-a-number', '/gridZ/1'],
])('refuses %j', (question, code, pointer) => {
  expectRefusal(() => new Surface({ x: [0, 1], y: [0, 1], z: [0, 1, 2, 3] }).invert(question), code, pointer);
});
