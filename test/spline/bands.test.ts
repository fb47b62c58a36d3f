// The fused pass: its bands, the segments of a long axis, and the scans that are folded into it.
import { describe, expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { derivatives as operation } from '../../src/operations/derivatives.ts';
import { referenceDerivatives } from '../reference/derivatives.ts';
import { assertSameBits } from '../support/compare.ts';
import { ALL_ENDINGS, randomGrid, sample, seeded } from '../support/grids.ts';
import { PLACINGS, placed } from '../support/placed-jobs.ts';
import { PLANES } from '../support/splines.ts';

/** An axis of `LONG` nodes is cut at the multiples of `CUT`, which leaves a last segment of one node. */
const CUT = 2 ** 15;
const LONG = 2 * CUT + 1;

const indexOf = ({ x, y, layout }, i, j) => (layout === 'xy' ? i * y.length + j : j * x.length + i);

/** Each slope is measured against the largest of it and the eight around it, since one alone may be near 0 by chance. */
function assertSlopeBySlope(grid, tolerance) {
  const [actual, expected] = [derivatives(grid), referenceDerivatives(grid)];
  const columns = (grid.layout === 'xy' ? grid.y : grid.x).length;
  for (const name of PLANES) {
    const plane = expected[name];
    const around = (k) =>
      [k - columns, k, k + columns].flatMap((m) => [plane[m - 1], plane[m], plane[m + 1]]);
    const wrong = actual[name].findIndex((slope, k) => {
      const error = Math.abs(slope - plane[k]) / tolerance;
      return !(error <= Math.abs(plane[k]) || around(k).some((other) => error <= Math.abs(other)));
    });
    expect(wrong, `${name}: ${actual[name][wrong]} for ${plane[wrong]}`).toBe(-1);
  }
}

/** Around node `centre`, the cells shrink by half a node, down to a millionth, and then grow again. */
function clustered(nodes, centre) {
  const axis = new Float64Array(nodes);
  for (let k = 1; k < nodes; k++) axis[k] = axis[k - 1] + 2 ** Math.min(Math.abs(k - centre) - 20, 0);
  return axis;
}

describe.each(ALL_ENDINGS.map((endingX, k) => [endingX, k]))('with x %s', (endingX, k) => {
  const [algorithm, other] = k % 2 ? ['full', 'reduced'] : ['reduced', 'full'];

  it('a lone huge value spoils no slope among small ones', () => {
    for (const [layout, each] of [
      ['xy', algorithm],
      ['yx', algorithm],
      ['xy', other],
      ['yx', other],
    ]) {
      const grid = randomGrid(seeded(k), {
        nx: 420,
        ny: 35,
        endingX,
        endingY: 'natural',
        layout,
        algorithm: each,
      });
      grid.z[indexOf(grid, 2, 17)] = 1e90;
      assertSlopeBySlope(grid, 1e-11);
    }
  });

  it('a long axis has the whole line’s slopes, with clustered cells and huge values at its cuts', () => {
    const layout = k % 4 < 2 ? 'xy' : 'yx';
    const grid = randomGrid(seeded(k), { nx: LONG, ny: 3, endingX, layout, algorithm });
    grid.x = clustered(LONG, CUT + 7);
    grid.periodX &&= LONG;
    const faint = (given) => (typeof given === 'number' ? given * 1e-200 : (given?.map(faint) ?? given));
    for (const key of ['z', 'edgeDx', 'edgeDy', 'cornerDxy']) grid[key] = faint(grid[key]);
    grid.z[indexOf(grid, CUT - 800, 1)] = 1e280;
    grid.z[indexOf(grid, LONG - 900, 1)] = -1e40;
    assertSlopeBySlope(grid, 1e-10);
  });
});

describe.each([
  ['bands of rows', { nx: 203, ny: 131, endingX: 'clamped', endingY: 'period' }],
  ['rows too long for the scratch space', { nx: 5, ny: 9001, endingX: 'period', endingY: 'clamped' }],
  ['segments of rows', { nx: 3, ny: LONG, endingX: 'natural, clamped', endingY: 'clamped' }],
  ['segments of columns', { nx: LONG, ny: 3, endingX: 'clamped', endingY: 'clamped, natural' }],
])('in %s', (_, recipe) => {
  const grid = randomGrid(seeded(7), { ...recipe, layout: 'xy' });
  const { nx, ny } = recipe;
  const withValue = (index, value) => ({ ...grid, z: grid.z.with(index, value) });

  it('the bits are the same however the work is cut, for one output, and in a surface', () => {
    const whole = derivatives(grid);
    const { ask, gridOf } = placed(PLACINGS.at(-1)[1]);
    const inPieces = ask(operation, gridOf(grid));
    const surface = new Surface(grid);
    const fitted = surface.derivatives();
    surface.dispose();
    for (const [k, name] of PLANES.entries()) {
      const alone = derivatives({ ...grid, outputs: [name] })[name];
      for (const plane of [inPieces[k], alone, fitted[name]]) assertSameBits(plane, whole[name], name);
    }
  });

  it('a value that is not finite is named, whatever is asked for', () => {
    for (const [i, j, value, outputs] of [
      [0, 0, Number.NaN, ['dx']],
      [nx - 1, ny - 1, Infinity, ['dy']],
      [nx >> 1, ny >> 1, -Infinity, ['dxy']],
      [1, ny - 2, Number.NaN, ['z']],
    ]) {
      const flawed = withValue(i * ny + j, value);
      for (const make of [() => derivatives({ ...flawed, outputs }), () => new Surface(flawed)])
        expect(make).toThrow(expect.objectContaining({ pointer: `/z/${i}/${j}` }));
    }
  });

  it('the least and the greatest value are found', () => {
    for (const index of [0, (nx * ny) >> 1, nx * ny - 1]) {
      for (const marker of [-9999, 9999]) {
        const surface = new Surface(withValue(index, marker));
        expect(surface.warnings.map(({ code }) => code)).toContain('nodata-suspected');
        surface.dispose();
      }
    }
  });
});

it('names the derivative that overflows, and its line', () => {
  const [wide, narrow] = [
    [0, 1, 2],
    [0, 1e-200, 2e-200],
  ];
  const refused = (x, y, field, words, outputs) =>
    expect(() => derivatives({ x, y, z: sample(x, y, field), outputs })).toThrow(
      expect.objectContaining({ code: 'overflow', message: expect.stringContaining(words) }),
    );
  refused(narrow, wide, (x, y) => (x > 0 && y === 2 ? 1e200 : 0), 'dx at x = 0, y = 2');
  refused(narrow, wide, (x, y) => (x > 0 && y === 2 ? 1e200 : 0), 'dx at x = 0, y = 2', ['dx']);
  refused(wide, narrow, (x, y) => (x === 2 && y > 0 ? 1e200 : 0), 'dy at x = 2, y = 0', ['dy']);
  refused(narrow, narrow, (x, y) => Number(x > 0 && y > 0), 'dxy at x = 0, y = 0');
});

it('takes slopes that are finite though their sum is not', () => {
  const y = Array.from({ length: 64 }, (_, k) => k / 64);
  const grid = { x: [0, 1], y, z: sample([0, 1], y, (_x, y) => y * 2 ** 1020), boundary: 'natural' };
  for (const slope of derivatives(grid).dy) expect(slope / 2 ** 1020).toBeCloseTo(1, 13);
});
