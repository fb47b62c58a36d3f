import assert from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { derivatives as operation } from '../../src/operations/derivatives.ts';
import { assertClose, assertSameBits, largest } from '../support/compare.ts';
import { ALL_ENDINGS, pick, sample, seeded, transposed, unevenAxis } from '../support/grids.ts';
import { PLACINGS, placed } from '../support/placed-jobs.ts';
import { assertNear, PLANES } from '../support/splines.ts';
import { atNode, cellsOf, KINDS, tableOf, withHoles, withValues } from '../support/tables.ts';

const method = 'monotone';
const FRACTIONS = [1e-9, 0.03, 0.15, 0.33, 0.5, 0.67, 0.85, 0.97, 1 - 1e-9];
const ROUNDING = 1e-14;
const limited = (grid) => derivatives({ ...grid, method });

/** The signs that a slope may not have in a cell whose two edges change by these amounts. */
function barredSigns(changes) {
  return [1, -1].filter((sign) => changes.every((change) => sign * change <= 0));
}

/** Looks at the surface itself, at 81 points in each whole cell. */
function assertPromises(grid, label) {
  const surface = new Surface({ ...grid, method });
  for (const { i, j, x, y, corners } of cellsOf(grid)) {
    const [[a, b], [c, d]] = corners;
    if (Number.isNaN(a + b + c + d)) continue;
    const [low, high] = [Math.min(a, b, c, d), Math.max(a, b, c, d)];
    const allowed = ROUNDING * Math.max(-low, high) * (grid.scaleZ === 'log' ? 20 : 1);
    const barredX = barredSigns([c - a, d - b]);
    const barredY = barredSigns([b - a, d - c]);
    for (const s of FRACTIONS) {
      for (const t of FRACTIONS) {
        const at = (output) => surface.at(x[0] + s * (x[1] - x[0]), y[0] + t * (y[1] - y[0]), output);
        const fail = (fault) => assert.fail(`${label}: cell ${i}, ${j} ${fault} at ${s}, ${t}.`);
        if (!(at('z') >= low - allowed && at('z') <= high + allowed)) fail('leaves its range');
        if (barredX.some((sign) => !(sign * at('dx') * (x[1] - x[0]) <= allowed))) fail('turns back along x');
        if (barredY.some((sign) => !(sign * at('dy') * (y[1] - y[0]) <= allowed))) fail('turns back along y');
      }
    }
  }
  surface.dispose();
}

/** Holds `check` against tables of each kind, with every ending of x, and any of y. */
function forTables(seed, check, kinds = Object.keys(KINDS)) {
  const random = seeded(seed);
  for (const kind of kinds)
    for (const endingX of ALL_ENDINGS)
      check(tableOf(random, kind, { endingX }), `${kind}, ${endingX}`, random);
}

/** Cells whose widths differ by up to a thousand times. */
function crowdedAxis(random, nodes) {
  let at = 1;
  const axis = new Float64Array(nodes).map(() => (at += 10 ** (-3 * random())));
  return random() < 0.5 ? axis : axis.reverse();
}

function crowded({ x, y, z, layout }, random) {
  const boundary = pick(random, ['natural', 'not-a-knot']);
  return { x: crowdedAxis(random, x.length), y: crowdedAxis(random, y.length), z, layout, boundary };
}

describe('each cell stays in its range, and runs the way of its edges', () => {
  it.each(Object.keys(KINDS))('on tables that are %s, with every pair of boundaries', (kind) => {
    const random = seeded(1);
    for (const endingX of ALL_ENDINGS)
      for (const endingY of ALL_ENDINGS)
        assertPromises(tableOf(random, kind, { endingX, endingY }), `${endingX} by ${endingY}`);
  });

  it('on tables of more lines than are swept at once', () => {
    const random = seeded(13);
    for (const kind of ['rough', 'smooth but for ridges'])
      for (const [endingX, endingY] of [
        ['periodic', 'clamped'],
        ['natural', 'period'],
      ])
        assertPromises(tableOf(random, kind, { nx: 33, ny: 19, endingX, endingY }), kind);
  });

  it('on cells of very different widths', () => {
    forTables(2, (grid, label, random) => assertPromises(crowded(grid, random), label));
  });

  it('beside skipped holes', () => {
    forTables(3, (grid, label, random) => assertPromises(withHoles(grid, random, 0.15), label));
  });

  it('under log scales', () => {
    forTables(4, (grid, label, random) => {
      const [scaleX, scaleY, scaleZ] = ['x', 'y', 'z'].map(() => pick(random, ['log', 'log', 'linear']));
      const z = grid.z.map((value) => Math.abs(value) + 1e-9);
      assertPromises({ ...crowded(grid, random), z, scaleX, scaleY, scaleZ }, label);
    });
  });

  it.each([1e-250, 1e250])('with values of about %d', (scale) => {
    const check = (grid, label, random) =>
      assertPromises({ ...crowded(grid, random), z: grid.z.map((value) => scale * value) }, label);
    forTables(5, check, ['rough', 'rising unevenly']);
  });

  it('where a bound passes round the whole of a periodic axis', () => {
    // Along x the values barely change, so dy must be alike all round, and the flat at one x pins it to 0.
    const x = Float64Array.from({ length: 9 }, (_, i) => i);
    for (const flat of x.keys()) {
      const z = sample(x, [0, 1, 2], (at, y) => (y === 2 && at === flat ? 1 : y));
      const grid = { x, y: [0, 1, 2], z, periodX: 9 };
      assertPromises(grid, `flat at ${flat}`);
      for (const i of x.keys()) expect(atNode(grid, limited(grid).dy, i, 1)).toBe(0);
    }
  });
});

describe('where the spline is far from breaking the promises', () => {
  const random = seeded(6);
  const [x, y] = [unevenAxis(random, 23, 0, 2), unevenAxis(random, 18, 3, 1)];

  it.each([
    ['a dome’s flank', (x, y) => 50 - (x + 1) ** 2 - y * y + x * y * 0.1],
    ['an exponential', (x, y) => Math.exp(x - 0.7 * y)],
    ['a plane', (x, y) => 3 * x - y],
  ])('%s keeps the spline’s very numbers', (_, field) => {
    const grid = { x, y, z: sample(x, y, field) };
    const [found, spline] = [limited(grid), derivatives(grid)];
    for (const name of PLANES) assertClose(found[name], spline[name], 0, { label: name });
  });

  it('a bilinear function is reproduced, its saddle included', () => {
    for (let k = 0; k < 40; k++) {
      const [x0, y0, twist] = [2 * random(), 1 + 2 * random(), random() - 0.5];
      const found = limited({ x, y, z: sample(x, y, (x, y) => twist * (x - x0) * (y - y0)) });
      assertNear(
        found.dx,
        sample(x, y, (_, y) => twist * (y - y0)),
        1e-12,
      );
      assertNear(
        found.dy,
        sample(x, y, (x) => twist * (x - x0)),
        1e-12,
      );
      assertNear(
        found.dxy,
        sample(x, y, () => twist),
        1e-11,
      );
    }
  });

  it('a spike changes nothing but its surroundings', () => {
    const z = sample(x, y, (x, y) => Math.exp(x + y)).with(0, 0);
    const [found, spline] = [limited({ x, y, z }), derivatives({ x, y, z })];
    const changed = [...z.keys()].filter((k) => PLANES.some((name) => found[name][k] !== spline[name][k]));
    expect(changed.length).toBeGreaterThan(0);
    expect(changed.filter((k) => k % y.length > 7 || k / y.length > 8)).toEqual([]);
  });
});

describe('the limited derivatives', () => {
  const assertAlike = (found, expected, label) =>
    assertClose(found, expected, 1e-10, { scale: Math.max(largest(expected), 1), label });

  it('lie between 0 and the spline’s, clamped slopes too', () => {
    forTables(7, (grid, label) => {
      const [found, spline] = [limited(grid), derivatives(grid)];
      for (const name of PLANES) {
        const strays = found[name].filter((value, k) => !(value * (spline[name][k] - value) >= 0));
        expect([...strays], `${label}: ${name}`).toEqual([]);
      }
    });
  });

  it('do not depend on which axis is x, or on the layout', () => {
    forTables(8, (grid, label) => {
      const found = limited(grid);
      const layout = grid.layout === 'xy' ? 'yx' : 'xy';
      const rows = grid.layout === 'xy' ? grid.x.length : grid.y.length;
      const turned = limited({ ...grid, layout, z: transposed(grid.z, rows) });
      for (const name of PLANES)
        assertAlike(turned[name], transposed(found[name], rows), `${label}: ${name}`);

      const swapped = {
        ...grid,
        layout,
        cornerDxy: grid.cornerDxy?.map((_, k, all) => all.map((row) => row[k])),
      };
      for (const [a, b] of [
        ['x', 'y'],
        ['edgeDx', 'edgeDy'],
        ['boundaryX', 'boundaryY'],
        ['periodX', 'periodY'],
      ])
        [swapped[a], swapped[b]] = [grid[b], grid[a]];
      const { dx, dy, dxy } = limited(swapped);
      assertAlike([...dy, ...dx, ...dxy], [...found.dx, ...found.dy, ...found.dxy], label);
    });
  });

  it('do not depend on the order of an axis’s nodes, or on its sign', () => {
    forTables(9, ({ edgeDx, edgeDy, cornerDxy, ...grid }, label) => {
      const flip = (values) => withValues(grid, (i, j) => atNode(grid, values, grid.x.length - 1 - i, j)).z;
      const found = limited(grid);
      const backward = limited({ ...grid, x: grid.x.toReversed(), z: flip(grid.z) });
      const mirrored = limited({ ...grid, x: grid.x.map((at) => -at) });
      for (const name of PLANES) {
        assertAlike(flip(backward[name]), found[name], `${label}: ${name}`);
        assertAlike(
          mirrored[name].map((value) => (name === 'dy' ? value : -value)),
          found[name],
          label,
        );
      }
    });
  });

  it('do not depend on where a period starts', () => {
    const random = seeded(10);
    for (const kind of Object.keys(KINDS)) {
      const { edgeDy, ...grid } = tableOf(random, kind, { nx: 9, endingX: 'period' });
      const turn = Math.sign(grid.x[1] - grid.x[0]) * grid.periodX;
      const roll = (values) => withValues(grid, (i, j) => atNode(grid, values, i + 4, j)).z;
      const x = grid.x.map((_, i) => grid.x[i + 4] ?? grid.x[i - 5] + turn);
      const closed = { ...grid, x: Float64Array.of(...grid.x, grid.x[0] + turn), periodX: undefined };
      const found = limited(grid);
      const rolled = limited({ ...grid, x, z: roll(grid.z) });
      const repeated = limited(withValues(closed, (i, j) => atNode(grid, grid.z, i, j)));
      for (const name of PLANES) {
        assertAlike(rolled[name], roll(found[name]), `${kind}: ${name}`);
        assertAlike(repeated[name], withValues(closed, (i, j) => atNode(grid, found[name], i, j)).z, kind);
      }
    }
  });

  it('are the same asked for one by one', () => {
    const grid = tableOf(seeded(11), 'rough', { nx: 8, ny: 9 });
    for (const name of PLANES)
      assertSameBits(limited({ ...grid, outputs: [name] })[name], limited(grid)[name]);
  });

  it.each(PLACINGS)('have the same bits %s', (_, placing) => {
    const check = (grid, label) => {
      const { gridOf, ask } = placed(placing);
      const found = ask(operation, gridOf({ ...grid, method }));
      const expected = limited(grid);
      for (const [k, name] of PLANES.entries()) assertSameBits(found[k], expected[name], label);
    };
    forTables(12, check, ['rough']);
    const random = seeded(14);
    for (const endingX of ['periodic', 'natural'])
      check(tableOf(random, 'rising unevenly', { nx: 70, ny: 49, endingX, endingY: endingX }), endingX);
  });
});
