import { expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { expectRefusal } from '../support/splines.ts';

const X = [1, 2, 3.5, 4, 6];
const Y = [1, 1.5, 3, 4];

/** z = xy, with x in units of `a`, y in those of `b` and z in those of `c`. */
const product = (a, b, c, options = {}) => ({
  x: X.map((x) => x * a),
  y: Y.map((y) => y * b),
  z: X.map((x) => Y.map((y) => x * y * c)),
  ...options,
});

it('keeps the digits of a result under logs, though a part of its product is out of range', () => {
  const logs = { scaleX: 'log', scaleY: 'log', scaleZ: 'log' };
  for (const [a, b, c] of [
    [1e75, 1e-75, 1e-270],
    [1e-75, 1e75, 1e-270],
    [1e75, 1e-75, 1e270],
    [1e-75, 1e75, 1e270],
  ]) {
    const grid = product(a, b, c, logs);
    const surface = new Surface(grid);
    if (c < 1) expect(derivatives(grid).dxy[5] / c).toBeCloseTo(1, 9);
    expect(surface.at(2.5 * a, 2 * b, 'dxy') / c).toBeCloseTo(1, 9);
    expect(surface.integrate().integral[0] / c).toBeCloseTo(17.5 * 7.5, 8);
  }
});

it('refuses the slopes that the bilinear method or the limiter would lose', () => {
  const linear = new Surface(product(1e-75, 1e75, 1e-270, { method: 'linear' }));
  expect(linear.at(2.5e-75, 2e75) / 1e-270).toBeCloseTo(5, 12);
  expectRefusal(() => linear.at(2.5e-75, 2e75, 'dxy'), 'overflow', undefined, 'dxy underflows');
  const limited = product(1, 1e75, 1e-270, { method: 'monotone', outputs: ['dx'] });
  expectRefusal(() => derivatives(limited), 'overflow', undefined, 'dy underflows');
});

it('does not call the underflow of a narrow cell an overflow', () => {
  const narrow = new Surface(product(1e-160, 1, 1e-160));
  expectRefusal(() => narrow.at(2.5e-160, 2, 'dxx'), 'overflow', undefined, 'along x underflows');
  expectRefusal(() => derivatives(product(1, 1e-310, 0)), 'overflow', undefined, 'along y underflows');
});

it('names a marker that makes the slopes overflow', () => {
  const grid = product(1, 1, 1);
  grid.z[1][2] = -Number.MAX_VALUE;
  expectRefusal(() => new Surface(grid), 'overflow', '/z/1/2', 'nodata: -1.7976931348623157e+308');
  expect(new Surface({ ...grid, nodata: -Number.MAX_VALUE, holes: 'fill' }).at(2, 3)).toBeCloseTo(6, 7);
});
