// The shaping options together. Each property leads a set of options back to a smaller one, or to another spelling.
import { describe, expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/core.ts';
import { checkGrid } from '../../src/grid/check-grid.ts';
import { fieldsFrom } from '../../src/grid/from-values.ts';
import { sharedWorkspace } from '../../src/library/workspace.ts';
import { shape } from '../../src/spline/shape.ts';
import { assertSameBits } from '../support/compare.ts';
import { seeded } from '../support/grids.ts';
import { indexOf, inOtherLayout, OPTION_SETS, shapedGrid, withXReversed } from '../support/shaped-grids.ts';
import { assertNear, randomPoints } from '../support/splines.ts';

const RUNS = 8;
const OUTPUTS = ['z', 'dx', 'dy', 'dxy'];

function forSets(pattern, check) {
  it.each(OPTION_SETS.filter((names) => pattern.test(names)))('under %s', (names) => {
    const random = seeded(OPTION_SETS.indexOf(names));
    for (let run = 0; run < RUNS; run++) {
      const grid = shapedGrid(random, names);
      check(grid, randomPoints(random, grid, 20));
    }
  });
}

const read = (grid, points) => new Surface(grid).evaluate({ points, outputs: OUTPUTS });

function expectAlike(actual, expected, tolerance) {
  const withoutNan = (values) => values.map((value) => value || 0);
  for (const name of Object.keys(expected)) {
    expect(Array.from(actual[name], Number.isNaN), name).toEqual(Array.from(expected[name], Number.isNaN));
    assertNear(withoutNan(actual[name]), withoutNan(expected[name]), tolerance, name);
  }
}

/** Filling is solved to 1e-8, and `auto` stops near a flat minimum. */
const toleranceOf = ({ holes, smoothY }) => (smoothY ? 1e-3 : holes === 'fill' ? 1e-6 : 1e-10);

const nodeValues = (grid) => derivatives({ ...grid, method: 'spline', outputs: ['z'] }).z;

describe('the surface depends on neither the layout, the algorithm nor the direction of an axis', () => {
  forSets(/./, (grid, points) => {
    const expected = read(grid, points);
    const algorithm = grid.algorithm === 'full' ? 'reduced' : 'full';
    for (const other of [inOtherLayout(grid), { ...grid, algorithm }, withXReversed(grid)])
      expectAlike(read(other, points), expected, toleranceOf(grid));
  });
});

describe('the derivatives at the nodes are those of the surface', () => {
  forSets(/^(?!.*linear)/, (grid) => {
    const surface = new Surface(grid);
    const nodes = derivatives({ ...grid, outputs: OUTPUTS });
    const unpacked = surface.derivatives({ outputs: OUTPUTS });
    const sampled = surface.evaluate({ gridX: grid.x, gridY: grid.y, outputs: OUTPUTS });
    for (const name of OUTPUTS) {
      assertSameBits(unpacked[name], nodes[name], name);
      assertSameBits(derivatives({ ...grid, outputs: [name] })[name], nodes[name], `${name} alone`);
      // A node of no whole cell may have a slope along its line, but there is no surface to have it.
      const onSurface = nodes[name].map((value, k) =>
        name !== 'z' && Number.isNaN(sampled.dxy[k]) ? Number.NaN : value,
      );
      expectAlike(sampled, { [name]: onSurface }, 1e-12);
    }
  });
});

describe('a marker is a NaN', () => {
  forSets(/nodata/, (grid, points) => {
    const z = grid.z.map((value) => (value === grid.nodata ? Number.NaN : value));
    expect(read(grid, points)).toEqual(read({ ...grid, z, nodata: undefined }, points));
  });
});

describe('filling and smoothing change the values alone', () => {
  forSets(/fill|smooth/, (grid, points) => {
    const plain = { ...grid, z: nodeValues(grid), nodata: undefined, holes: 'error', smoothX: 0, smoothY: 0 };
    expectAlike(read(grid, points), read(plain, points), 1e-10);
  });
});

describe('a log scale is the fit of the logarithms, by the chain rule', () => {
  forSets(/scale/, (grid, points) => {
    const [inX, inY, inZ] = [grid.scaleX, grid.scaleY, grid.scaleZ].map((scale) =>
      scale ? Math.log : Number,
    );
    const stretch = (scale, value) => (scale ? value : 1);
    const logs = {
      ...grid,
      x: grid.x.map(inX),
      y: grid.y.map(inY),
      z: grid.z.map((value) => (value === grid.nodata ? value : inZ(value))),
      scaleX: 'linear',
      scaleY: 'linear',
      scaleZ: 'linear',
    };
    /** From a value and its derivatives in the logarithms. */
    const fromLogs = (x, y, w, ws, wt, wst) => {
      const z = grid.scaleZ ? Math.exp(w) : w;
      const [a, b, c] = [stretch(grid.scaleX, x), stretch(grid.scaleY, y), stretch(grid.scaleZ, z)];
      return {
        z,
        dx: (c * ws) / a,
        dy: (c * wt) / b,
        dxy: (c * (wst + (grid.scaleZ ? ws * wt : 0))) / a / b,
      };
    };

    // The random slopes are taken for those of the logarithms, and the grid gets them in the user's units.
    const values = nodeValues(logs);
    const [lastX, lastY] = [grid.x.length - 1, grid.y.length - 1];
    const slope = (edge, k) => edge?.[k] ?? edge ?? 0;
    const given = (i, j) => {
      const [xEnd, yEnd] = [Number(i > 0), Number(j > 0)];
      const slopes = [slope(grid.edgeDx[xEnd], j), slope(grid.edgeDy[yEnd], i), grid.cornerDxy?.[xEnd][yEnd]];
      return fromLogs(grid.x[i], grid.y[j], values[indexOf(grid, i, j)] || 0, ...slopes);
    };
    const sent = {
      ...grid,
      edgeDx: grid.edgeDx.map((edge, end) => edge && grid.y.map((_, j) => given(end * lastX, j).dx)),
      edgeDy: grid.edgeDy.map((edge, end) => edge && grid.x.map((_, i) => given(i, end * lastY).dy)),
      cornerDxy: grid.cornerDxy && [0, lastX].map((i) => [0, lastY].map((j) => given(i, j).dxy)),
    };

    const fitted = read(
      logs,
      points.map(([x, y]) => [inX(x), inY(y)]),
    );
    const rows = points.map((point, k) => fromLogs(...point, ...OUTPUTS.map((name) => fitted[name][k])));
    const expected = Object.fromEntries(OUTPUTS.map((name) => [name, rows.map((row) => row[name])]));
    expectAlike(read(sent, points), expected, toleranceOf(grid));
  });
});

describe('a request that starts over finds its arrays as they came', () => {
  forSets(/^nodata (skip|fill) /, (grid) => {
    const workspace = sharedWorkspace();
    workspace.borrowing(() => {
      const { arrays, options } = fieldsFrom(grid, (count) => workspace.floats(count));
      const before = JSON.stringify(arrays);
      workspace.carryOut(shape(checkGrid(arrays, options)));
      expect(JSON.stringify(arrays)).toBe(before);
    });
  });
});
