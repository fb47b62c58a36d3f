// NetCDF and GeoTIFF answers, read back. GDAL and xarray read them in the system tests.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { geotiff } from '../../src/formats/geotiff/index.ts';
import { netcdf } from '../../src/formats/netcdf/index.ts';
import { shapeOf } from '../../src/grid/places.ts';
import { decode, encode } from '../support/workbench.ts';

const heightAt = (x, y) => (x === 4 ? Number.NaN : 1000 * x + y);

function planeOf({ x, y, layout }) {
  const [rows, columns] = layout === 'xy' ? [x, y] : [y, x];
  const at = (u, v) => (layout === 'xy' ? heightAt(u, v) : heightAt(v, u));
  return Float64Array.from([...rows].flatMap((u) => [...columns].map((v) => at(u, v))));
}

function answerOn(x, y, layout = 'xy', origin = undefined) {
  const places = { kind: 'grid', x: Float64Array.from(x), y: Float64Array.from(y), layout };
  return { places, shape: shapeOf(places), outputs: [{ name: 'z', values: planeOf(places) }], origin };
}

const axis = fc
  .tuple(fc.integer({ min: 2, max: 9 }), fc.integer({ min: -9, max: 9 }), fc.constantFrom(-2, -0.25, 0.5, 3))
  .map(([length, start, step]) => Array.from({ length }, (_, k) => start + k * step));

it.each([geotiff, netcdf])('$title keeps each value at its place', async (format) => {
  const property = fc.asyncProperty(axis, axis, fc.constantFrom('xy', 'yx'), async (x, y, layout) => {
    const { arrays, options } = await decode(format, await encode(format, answerOn(x, y, layout)));
    expect([new Set(arrays.x.values), new Set(arrays.y.values)]).toEqual([new Set(x), new Set(y)]);
    expect(arrays.z.values).toEqual(planeOf({ x: arrays.x.values, y: arrays.y.values, ...options }));
  });
  await fc.assert(property, { seed: 14, numRuns: 40 });
});

it('keeps any name as text in NetCDF', async () => {
  const names = { x: 'a/b "é" [km/h]', y: null, z: null };
  const file = await encode(netcdf, answerOn([0, 1], [0, 1], 'xy', { names }));
  expect(file.includes('a/b "é"')).toBe(true);
  expect((await decode(netcdf, file)).origin.names).toEqual({ x: 'x [km/h]', y: 'y', z: 'z' });
});

it.each([
  [[0, 1, 2.001], true],
  [[5], true],
  [[1e7, 1e7 + 100, 1e7 + 201], true],
  [[0.1, 0.2, 0.3, 0.4], false],
  [[170.1, 170.2, 170.3, 170.4].map(Math.fround), false],
])('a GeoTIFF objects to the axis %j: %s', (x, objects) => {
  expect(geotiff.objectionTo(answerOn(x, [0, 1])) !== undefined).toBe(objects);
});
