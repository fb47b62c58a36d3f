import { describe, expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/core.ts';
import { assertSameBits } from '../support/compare.ts';
import { paperGrid, sample } from '../support/grids.ts';
import { expectRefusal, forGrids } from '../support/splines.ts';
import { advisedIn } from '../support/ways-out.ts';

const steps = (count, step = 1, first = 0) => Array.from({ length: count }, (_, k) => first + k * step);
const decades = (count, first = 0) => steps(count, 1, first).map((power) => Number(`1e${power}`));
const table = (x, y, field, options = {}) => ({ x, y, z: sample(x, y, field), ...options });
const warningsOf = (grid) => new Surface(grid).warnings;
const codesOf = (grid) => warningsOf(grid).map(({ code }) => code);

const LOGS = { scaleX: 'log', scaleZ: 'log' };

it.each([
  ['the paper’s surface', paperGrid(60)],
  ['zeros', table(steps(4), steps(4), () => 0)],
  ['one value that is a usual marker', table(steps(4), steps(4), () => -9999)],
  ['a flat table in logarithms', table(decades(4), steps(4), () => 0.1, LOGS)],
  ['a flat table, smoothed', table(steps(9, 0.3), steps(7), () => 250.1, { smooth: 'auto' })],
  [
    'a flat table, filled',
    table(steps(9, 0.3), steps(7), (_, y) => (y === 3 ? Number.NaN : 0.7), { holes: 'fill' }),
  ],
  ['a plane that reaches 9999', table(steps(4), steps(4), (x, y) => 9999 - 1000 * (x + y))],
  ['depths down to -9999', table(steps(9), steps(4), (x, y) => -9999 + 90 * x * x + y)],
  ['a bowl that touches 0', table(steps(7, 1, -3), steps(5, 1, -2), (x, y) => x * x + y * y)],
  ['a bell', table(steps(17, 0.5, -4), steps(17, 0.5, -4), (x, y) => Math.exp(-(x * x + y * y) / 2))],
  ['a coarse wave', table(steps(5, 1.25), steps(3), (x, y) => Math.sin(x) + y / 9, { periodX: 2 * Math.PI })],
  ['densities up to 1e20', table(decades(6, 15), steps(2), (x) => x, LOGS)],
  ['an axis by decades', table(decades(13), steps(3), (x, y) => x + y)],
])('does not warn of %s', (_name, grid) => {
  expect(new Surface({ ...grid, strict: true }).inspect().warnings).toEqual([]);
});

describe('nodata-suspected', () => {
  const withMarker = (marker) => table(steps(5), steps(4), (x, y) => (x === 4 && y > 1 ? marker : 250 + x));

  it.each(
    [
      -999, 9999, -9999, -99999, -999.25, -32768, 65535, 1e20, -1e30, 9.96921e36, -3.4e38, -3.4028235e38,
      -999.9,
    ].flatMap((marker) => [marker, Math.fround(marker)]),
  )('names the node of %d, and options that mend it', (marker) => {
    const grid = withMarker(marker);
    const [{ code, pointer, detail }] = warningsOf(grid);
    expect([code, pointer]).toEqual(['nodata-suspected', '/z/4/2']);
    expect(detail).toMatch(/x = 4, y = 2.* 2 values .* from 250 to 254/);
    for (const way of advisedIn(detail)) expect(warningsOf({ ...grid, ...way })).toEqual([]);
  });

  it.each([-9998, 12345, 2e20, 999.0001])('takes %d for a value', (value) => {
    expect(codesOf(withMarker(value))).not.toContain('nodata-suspected');
  });

  it('finds a second marker beside the one that was named', () => {
    const { z, ...axes } = withMarker(-9999);
    const [warning] = warningsOf({ ...axes, z: z.with(0, -32768), nodata: -32768, holes: 'skip' });
    expect(warning.detail).toMatch(/is -9999, as 2 values .*write it as -32768/);
  });

  it('finds the node far into a large table', () => {
    const grid = table(steps(300), steps(300), (x, y) => (x === 211 && y === 7 ? -9999 : x + y));
    expectRefusal(() => derivatives({ ...grid, strict: true }), 'nodata-suspected', '/z/211/7');
  });
});

describe('overshoot', () => {
  const step = (low, count = 8) => table(steps(count), steps(count), (x) => (x < 4 ? low : 900));

  it('is a hundredth of the range below 0, where no value is negative', () => {
    const [{ code, detail }] = warningsOf(step(19));
    expect([code, detail]).toEqual([
      'overshoot',
      expect.stringMatching(/reaches -\d.* at x = 2\.\d+, .*19 to 900/),
    ]);
    expect(advisedIn(detail)).toEqual([{ method: 'monotone' }, { scaleZ: 'log' }]);
    expect([step(-1), step(200), { ...step(19), method: 'monotone' }].flatMap(warningsOf)).toEqual([]);
  });

  it('names the axes that run over decades', () => {
    const grid = table(decades(5, 4), steps(5, 250, 1), (x) => x ** -0.2);
    const [way] = advisedIn(warningsOf(grid)[0].detail);
    expect(way).toEqual({ scaleX: 'log' });
    expect(warningsOf({ ...grid, ...way })).toEqual([]);
  });

  it('is in the user’s units under a log scale', () => {
    expect(warningsOf({ ...step(1e-3), scaleZ: 'log' })[0].detail).toMatch(/reaches \d{4}/);
  });

  it('blames the filling where the method cannot be at fault', () => {
    const grid = table(steps(6), steps(3), (x) => (x > 2 ? Number.NaN : x), {
      holes: 'fill',
      method: 'linear',
    });
    expect(advisedIn(warningsOf(grid)[0].detail)).toEqual([{ holes: 'skip' }]);
  });

  it('agrees with dense samples, whatever the boundaries', () => {
    const seen = new Set();
    forGrids(60, (grid) => {
      const surface = new Surface(grid);
      const { x, y } = surface.domain;
      const dense = ([min, max]) => steps(121, (max - min) / 120, min);
      const { z } = surface.evaluate({ gridX: dense(x), gridY: dense(y) });
      const [least, greatest] = [Math.min(...grid.z), Math.max(...grid.z)];
      const beyond = Math.max(least - Math.min(...z), Math.max(...z) - greatest) / (greatest - least);
      if (least >= 0 || Math.abs(beyond - 0.24) < 0.01 || least === greatest) return;
      seen.add(beyond > 0.25);
      expect(surface.warnings.length).toBe(Number(beyond > 0.25));
    });
    expect(seen.size).toBe(2);
  });

  it('names a point of the surface that is as far out as its extrema', () => {
    forGrids(40, (noise) => {
      const surface = new Surface({ ...noise, z: noise.z.map((value) => Math.max(value, 0)) });
      const { range, warnings } = surface.inspect();
      expect(warnings).toEqual(surface.warnings);
      const [least, greatest] = range.values;
      const floor = Math.max(1.25 * least - 0.25 * greatest, -0.01 * (greatest - least));
      const excess = ([min, max]) => Math.max(floor - min, max - 1.25 * greatest + 0.25 * least);
      expect(warnings.length).toBe(Number(excess(range.surface) > 0));
      for (const { detail } of warnings) {
        const [, value, x, y] = /reaches (\S+) at x = (\S+), y = (\S+),/.exec(detail).map(Number);
        expect(surface.evaluate({ points: [[x, y]], outside: 'clamp' }).z[0]).toBeCloseTo(value, 3);
        expect(excess([value, value])).toBeCloseTo(excess(range.surface), 2);
      }
    });
  });

  it('does not keep a surface that overflows between some nodes from answering at others', () => {
    const surface = new Surface(
      table(steps(8), steps(2), (x) => (x < 4 ? 5e-301 : 2e300), { scaleZ: 'log' }),
    );
    expect(surface.warnings).toMatchObject([{ detail: expect.stringContaining('overflows') }]);
    expect(surface.at(3.5, 0)).toBeCloseTo(1, 6);
  });

  it('is looked for above 2¹⁶ nodes only by inspect and strict, and never for the derivatives', () => {
    expect(codesOf(step(19, 256))).toEqual(['overshoot']);
    const large = step(19, 257);
    const surface = new Surface(large);
    expect(surface.inspect().warnings).toMatchObject([{ code: 'overshoot' }]);
    expectRefusal(() => surface.integrate({ strict: true }), 'overshoot', '/z');
    expectRefusal(() => new Surface({ ...large, strict: true }), 'overshoot', '/z');
    expect(surface.warnings).toEqual([]);
    assertSameBits(surface.derivatives({ strict: true }).dx, derivatives({ ...large, strict: true }).dx);
  });
});

describe('close-nodes', () => {
  const detailOf = (x, options) => warningsOf(table(x, [0, 1], () => 1, options)).map(({ detail }) => detail);

  it.each([
    [[0, 1, 1 + 1e-14, 2], {}, /^x\[1\] = 1 and x\[2\] = 1.00000000000001 .* 14 of/],
    [[1e-7, 0, -1], {}, /^x\[0\] = 1e-7 and x\[1\] = 0 .* 7 of/],
    [[0, 1, 1 + 1e-7, 2, 2 + 1e-9], {}, /^x\[3\] = 2 and x\[4\] = 2.000000001 .* 9 of/],
    [[0, 10, 10.001], { periodX: 10.001 + 2e-9 }, /^x\[2\] = 10.001 and x\[0\] = 0, a period on/],
    [[1, 10, 10.000001], { scaleX: 'log' }, /^x\[1\] = 10 and x\[2\] = 10.000001 .* 7 of/],
  ])('names the closest pair of %j under %j', (x, options, detail) => {
    expect(detailOf(x, options)).toEqual([expect.stringMatching(detail)]);
  });

  it('measures a cell against its neighbours, in the units of the fit', () => {
    expect(detailOf([0, 1, 1 + 2e-6, 2])).toEqual([]);
    expect(detailOf([1, 1e7, 1e14], { scaleX: 'log' })).toEqual([]);
  });
});
