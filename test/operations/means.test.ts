import { expect, it } from 'vitest';
import { Surface } from '../../src/index.ts';
import { assertClose, assertSameBits } from '../support/compare.ts';
import { domain, sample, seeded, unevenAxis } from '../support/grids.ts';
import { between, breaksOf, drawRegions, forShaped, knotsOf, SHAPINGS } from '../support/shaped.ts';
import { assertNear, expectRefusal } from '../support/splines.ts';

const outputs = ['integral', 'area', 'mean'];
const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);

/** Fejér's first rule on [0, 1], which shares nothing with the kernel's. */
const RULE = Array.from({ length: 24 }, (_, k) => {
  const angle = ((k + 0.5) * Math.PI) / 24;
  const terms = Array.from({ length: 12 }, (_, j) => Math.cos(2 * (j + 1) * angle) / (4 * (j + 1) ** 2 - 1));
  return [(1 + Math.cos(angle)) / 2, (1 - 2 * sumOf(terms)) / 24];
});

/** Coordinates and weights. A line has one of weight 1. */
function ruleOver(grid, name, a, b) {
  if (a === b) return [[a, 1]];
  const breaks = between(breaksOf(grid, name, a, b), grid.scaleX ? 3 : 1);
  const inCell = (end, k) => RULE.map(([t, w]) => [breaks[k] + t * (end - breaks[k]), w * (end - breaks[k])]);
  return breaks.slice(1).flatMap(inCell);
}

function quadrature(surface, grid, [x0, x1, y0, y1], outside = 'error') {
  const [xs, ys] = [ruleOver(grid, 'x', x0, x1), ruleOver(grid, 'y', y0, y1)];
  const [gridX, gridY] = [xs, ys].map((rule) => rule.map(([at]) => at));
  const { z, dx } = surface.evaluate({ gridX, gridY, outside, outputs: ['z', 'dx'] });
  const [rows, columns] = grid.layout === 'xy' ? [xs, ys] : [ys, xs];
  let [sum, measure] = [0, 0];
  for (let k = 0; k < z.length; k++) {
    if (Number.isNaN(dx[k])) continue;
    const weight = rows[Math.floor(k / columns.length)][1] * columns[k % columns.length][1];
    sum += weight * z[k];
    measure += weight;
  }
  const sign = Math.sign(x1 - x0) * Math.sign(y1 - y0);
  return [sign * sum, sign * measure, sum / measure];
}

function assertMatchesQuadrature(surface, grid, region, outside, evaluated) {
  const answer = surface.integrate({ regions: [region], outputs, outside });
  for (const [k, expected] of quadrature(surface, grid, region, evaluated).entries()) {
    if (Number.isNaN(expected)) expect(answer[outputs[k]][0]).toBeNaN();
    else assertNear(answer[outputs[k]], [expected], 1e-11, `${outputs[k]} over ${region}`);
  }
}

it.each(Object.keys(SHAPINGS))('matches a quadrature of the values, along lines too, with %s', (shaping) => {
  const check = (surface, grid, random) => {
    for (const region of drawRegions(random, grid, 6)) assertMatchesQuadrature(surface, grid, region);
    const [[, x1], [y0, y1]] = [domain(grid, 'x'), domain(grid, 'y')];
    for (const region of [
      [grid.x[1], x1 + 0.7, y0 / 2 - 3, y1],
      [x1 + 0.3, x1 + 0.4, y0, y0],
    ]) {
      if (grid.boundaryX === 'periodic' || grid.boundaryY === 'periodic' || grid.periodX || grid.periodY)
        continue;
      assertMatchesQuadrature(surface, grid, region, 'clamp', 'clamp');
      assertMatchesQuadrature(surface, grid, region, 'clip', 'nan');
    }
  };
  forShaped(shaping, 8, check, { nx: 5, ny: 4 });
});

it.each(Object.keys(SHAPINGS))(
  'gives cells as it does regions, and they add up to the whole, with %s',
  (shaping) => {
    const check = (surface, grid) => {
      const edges = (name, step) =>
        between(knotsOf(grid, name), 3).filter((_, k, all) => k % step === 0 || k === all.length - 1);
      const [gridX, gridY] = [edges('x', 52), edges('y', 7)];
      const cells = surface.integrate({ gridX, gridY, outputs });
      const pairs = (axis) => axis.slice(1).map((end, k) => [axis[k], end]);
      const regions =
        grid.layout === 'xy'
          ? pairs(gridX).flatMap((xs) => pairs(gridY).map((ys) => [...xs, ...ys]))
          : pairs(gridY).flatMap((ys) => pairs(gridX).map((xs) => [...xs, ...ys]));
      expect(surface.integrate({ regions, outputs })).toEqual(cells);
      const whole = surface.integrate({ outputs });
      for (const name of ['integral', 'area'])
        assertClose([sumOf(cells[name])], whole[name], 1e-13, { scale: sumOf(cells[name].map(Math.abs)) });
      const falling = surface.integrate({ gridX: gridX.toReversed(), gridY: gridY.toReversed(), outputs });
      assertSameBits(falling.integral.toReversed(), cells.integral);
    };
    forShaped(shaping, 2, check, { nx: 70, ny: 19 });
  },
);

it('counts cells as positive when one axis of edges falls, and takes more of them than of regions', () => {
  const surface = new Surface({ x: [0, 1], y: [0, 1], z: [0, 1, 2, 3] });
  const gridY = unevenAxis(seeded(1), 70_001, 1, 0);
  const { mean, area } = surface.integrate({ gridX: [0, 0.5, 1], gridY, outputs });
  const middles = gridY.subarray(1).map((end, k) => (end + gridY[k]) / 2);
  assertClose(
    mean,
    sample([0.25, 0.75], middles, (x, y) => 2 * x + y),
    1e-14,
  );
  assertClose([sumOf(area)], [1], 1e-12);
});

it('integrates steep power laws over cells of many decades, and over slivers', () => {
  const [x, y] = [
    [1e-9, 1, 1e12],
    [1, 2, 1e5],
  ];
  const logs = { x, y, scaleX: 'log', scaleY: 'log' };
  const power = new Surface({ ...logs, z: sample(x, y, (x, y) => x ** -7 * y ** 11), scaleZ: 'log' });
  assertClose(power.integrate().integral, [(1e54 / 6) * (1e60 / 12)], 1e-11);
  const sliver = [1e6, 1e6 + 2 ** -20, 1, 2];
  assertClose(power.integrate({ regions: [sliver] }).integral, [2 ** -20 * 1e-42 * (4095 / 12)], 1e-11);
  const logarithm = new Surface({ ...logs, z: sample(x, y, (x) => Math.log(x)) });
  assertClose(logarithm.integrate({ outputs }).mean, [Math.log(1e12) - 1], 1e-13);
});

it('gives a region without a hole the bits that it has in a whole table', () => {
  const random = seeded(3);
  const [x, y] = [unevenAxis(random, 40), unevenAxis(random, 50)];
  const grid = { x, y, z: sample(x, y, random), method: 'linear' };
  const question = { gridX: [x[2], -3, 20], gridY: [-20, 1, 19], outputs };
  const skipping = new Surface({ ...grid, z: grid.z.with(60, NaN), holes: 'skip' });
  expect(skipping.integrate(question)).toEqual(new Surface(grid).integrate(question));
});

it('counts nothing inside a large hole, but the lines along its rim', () => {
  const [x, y] = [Array.from({ length: 6 }, (_, k) => k), Array.from({ length: 101 }, (_, k) => k)];
  const z = sample(x, y, (x, y) => (x > 1 && x < 4 ? NaN : x + y));
  const surface = new Surface({ x, y, z, holes: 'skip' });
  const { mean, area } = surface.integrate({ gridX: [0, 1, 1, 2.2, 2.8, 4, 4, 5], gridY: [0, 100], outputs });
  expect([...area]).toEqual([100, 0, 0, 0, 0, 0, 100]);
  expect([...mean.subarray(2, 5)]).toEqual([NaN, NaN, NaN]);
  assertClose([...mean.subarray(0, 2), ...mean.subarray(5)], [50.5, 51, 54, 54.5], 1e-15);
});

it.each(['spline', 'linear'])('integrates around a hole over cells of many decades, by %s', (method) => {
  const [x, y] = [
    [1e-9, 1, 1e12, 1e40, 1e41],
    [0, 1],
  ];
  const power = method === 'spline' ? 3 : 1;
  const z = sample(x, y, (x) => (x > 1e40 ? NaN : Math.log(x) ** power));
  const surface = new Surface({ x, y, z, method, scaleX: 'log', holes: 'skip' });
  const primitive = (x, X = Math.log(x)) => x * (power === 3 ? X ** 3 - 3 * X ** 2 + 6 * X - 6 : X - 1);
  for (const from of [1e-9, 3e39, 9e39]) {
    const { integral } = surface.integrate({ regions: [[from, 1e41, 0, 1]] });
    assertClose(integral, [primitive(1e40) - primitive(from)], 1e-12);
  }
});

it('gives the mean of a region whose area is beyond the range of Float64', () => {
  const surface = new Surface({ x: [0, 1], y: [0, 1], z: [2, 2, 4, 4] });
  const regions = [
    [0, 1e-200, 0, 1e-200],
    [-1e200, 1e200, -1e200, 1e200],
  ];
  assertClose(surface.integrate({ regions, outside: 'clamp', outputs: ['mean'] }).mean, [2, 3], 1e-15);
  expectRefusal(() => surface.integrate({ regions, outside: 'clamp' }), 'overflow', '/regions/1');
});

it.each([
  [{ gridX: [0, 1] }, 'missing', '/gridY'],
  [{ gridX: [0], gridY: [0, 1] }, 'wrong-shape', '/gridX'],
  [{ gridX: [0, 1], gridY: [0, 1, 0.5] }, 'invalid-axis', '/gridY/2'],
  [{ gridX: [0, 2], gridY: [0, 1] }, 'outside-domain', '/gridX/1'],
  [{ gridX: [0, NaN], gridY: [0, 1], outside: 'clip' }, 'not-a-number', '/gridX/1'],
  [{ gridX: [0, 1], gridY: [0, 1], regions: [] }, 'conflict', '/regions'],
])('refuses %j', (question, code, pointer) => {
  expectRefusal(
    () => new Surface({ x: [0, 1], y: [0, 1], z: [0, 1, 2, 3] }).integrate(question),
    code,
    pointer,
  );
});
