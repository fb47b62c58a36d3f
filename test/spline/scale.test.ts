import { expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { OUTPUT_ORDERS } from '../reference/surface.ts';
import { assertClose, assertSameBits } from '../support/compare.ts';
import { randomGrid, seeded } from '../support/grids.ts';
import { assertNear, expectRefusal, forGrids, OUTPUTS, PLANES, randomPoints } from '../support/splines.ts';

it('loses no digits of any derivative to a huge offset in z', () => {
  forGrids(30, (given, random) => {
    const grid = { ...given, z: given.z.map((value) => Math.round(1000 * value)) };
    const lifted = { ...grid, z: grid.z.map((value) => value + 2 ** 52) };
    expect(derivatives(lifted)).toEqual(derivatives(grid));
    const where = {
      points: randomPoints(random, grid, 20, 0.2),
      outputs: OUTPUTS.slice(1),
      outside: 'linear',
    };
    const [found, expected] = [lifted, grid].map((each) => new Surface(each).evaluate(where));
    for (const name of where.outputs) assertNear(found[name], expected[name], 1e-14, name);
  });
});

it('loses no digits to a huge offset in the coordinates', () => {
  const at = (offset) => {
    const [x, gridX] = [
      [0, 1, 3, 7, 8],
      [0.5, 2.25, 7.75],
    ].map((list) => list.map((t) => t + offset));
    const surface = new Surface({ x, y: [0, 1], z: [3, 1, 4, 1, 5, 9, 2, 6, 5, 3] });
    const regions = [[gridX[0], gridX[2], 0, 1]];
    return [surface.evaluate({ gridX, gridY: [0.3], outputs: OUTPUTS }), surface.integrate({ regions })];
  };
  expect(at(2 ** 50)).toEqual(at(0));
});

/** Times 2^exponent, in steps that each fit a double. */
function scaled(values, exponent) {
  const step = Math.max(-1000, Math.min(1000, exponent));
  return exponent === 0
    ? values
    : scaled(
        values.map((value) => value * 2 ** step),
        exponent - step,
      );
}

/** Every answer for a grid whose x, y and z are multiplied by powers of two, and the power that this gives it. */
function answers(xPower, yPower, zPower) {
  const random = seeded(12);
  const base = randomGrid(random, { nx: 18, ny: 5, endingX: 'not-a-knot', endingY: 'natural' });
  const grid = { ...base, x: scaled(base.x, xPower), y: scaled(base.y, yPower), z: scaled(base.z, zPower) };
  const points = randomPoints(random, base, 5).map(([x, y]) => [x * 2 ** xPower, y * 2 ** yPower]);
  const regions = [[points[0][0], points[1][0], points[0][1], points[1][1]]];
  const power = ([x, y]) => zPower - x * xPower - y * yPower;
  const onSurface = (read) => () => read(new Surface(grid));
  return [
    ...PLANES.map((name) => [
      `nodes' ${name}`,
      power(OUTPUT_ORDERS[name]),
      () => derivatives({ ...grid, outputs: [name] })[name],
    ]),
    ...OUTPUTS.map((name) => [
      name,
      power(OUTPUT_ORDERS[name]),
      onSurface((s) => s.evaluate({ points, outputs: [name] })[name]),
    ]),
    ['integral', power([-1, -1]), onSurface((s) => s.integrate({ regions }).integral)],
    ['whole integral', power([-1, -1]), onSurface((s) => s.integrate().integral)],
  ];
}

const UNSCALED = answers(0, 0, 0).map(([, , compute]) => compute());

it.each([
  [300, 300, 0],
  [-300, -300, 0],
  [-400, 100, 150],
  [0, 0, 1000],
  [0, 0, -1000],
  [-30, -30, -900],
])('gives the same digits with x, y and z times 2 to the %i, %i and %i', (...powers) => {
  for (const [k, [name, power, compute]] of answers(...powers).entries()) {
    assertSameBits(scaled(compute(), -power), UNSCALED[k], name);
  }
});

it('is right or refuses, at any scale', () => {
  const powers = [-1040, -700, -530, -350, 0, 350, 530, 700, 1010];
  const wrong = [];
  let right = 0;
  for (const scales of powers.flatMap((x) =>
    powers.flatMap((y) => [-900, -400, 0, 900].map((z) => [x, y, z])),
  )) {
    for (const [k, [name, power, compute]] of answers(...scales).entries()) {
      try {
        // An answer that is itself too small for a double may lose its digits.
        assertClose(compute(), scaled(UNSCALED[k], power), 1e-12, {
          scale: 2 ** Math.max(power, -1000) * 100,
        });
        right++;
      } catch (error) {
        if (error.code !== 'overflow') wrong.push(`${name} at ${scales}`);
      }
    }
  }
  expect(wrong).toEqual([]);
  expect(right).toBeGreaterThan(1000);
});

it('says what to do about an underflow, and does not see one in zeros or faint tails', () => {
  const wide = { x: [0, 1e200, 3e200], y: [0, 1e200] };
  expectRefusal(() => new Surface({ ...wide, z: [1, 2, 3, 5, 4, 9] }), 'overflow', undefined, 'Rescale');
  expect([...derivatives({ ...wide, z: Array(6).fill(0) }).dxy].map(Math.abs)).toEqual(Array(6).fill(0));
  const tails = new Surface({ ...wide, y: [0, 1], z: [5e-324, 0, 1, 1, 1e-300, 0] });
  expect(tails.evaluate({ points: [[2e200, 0]] }).z[0]).toBeCloseTo(1, 14);
});
