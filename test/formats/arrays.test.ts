// The rules that find a grid in named arrays. They are shown on npz and JSON, and hold for every format.
import { describe, expect, it } from 'vitest';
import { archiveBytes, writeArchive } from '../../src/formats/npz/write-archive.ts';
import cases from '../files/arrays.json' with { type: 'json' };
import { sharedService } from '../http/shared-service.ts';
import { advisedQueries, expectGrid, sample, testSamples, understood } from '../support/sample-files.ts';

const service = sharedService();

const x = [1, 2, 4];
const y = [10, 30];
const z = [
  [5, 6],
  [7, 9],
  [8, 3],
];
const GRID = { x, y, z };
const turned = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const X = z.map((row, i) => row.map(() => x[i]));
const Y = z.map(() => y);
const zeros = z.map(() => [0, 0]);
const TRIPLES = [X.flat(), Y.flat(), z.flat()];
const SQUARE = { x: [1, 2], y, z: z.slice(0, 2) };

const shapeOf = (value) => (Array.isArray(value) ? [value.length, ...shapeOf(value[0])] : []);

function npzOf(named) {
  const arrays = Object.entries(named).map(([name, value]) => ({
    name,
    shape: shapeOf(value),
    values: Float64Array.from([value].flat(Infinity)),
  }));
  const file = Buffer.alloc(archiveBytes(arrays));
  writeArchive(arrays, file);
  return file;
}

describe('the samples', () => testSamples(service, cases));

describe.each([
  ['npz', npzOf],
  ['JSON', JSON.stringify],
])('in %s', (_, fileOf) => {
  const read = (arrays, query) => understood(service, fileOf(arrays), query);

  it.each([
    ['own names, in their order', { rpm: x, load: y, eff: z }, {}, 'xy'],
    ['values the other way round', { rpm: x, load: y, eff: turned(z) }, {}, 'yx'],
    ['longitude after latitude', { lat: y, lon: x, height: turned(z) }, {}, 'yx'],
    ['names from the query', { load: y, rpm: x, a: zeros, b: z }, { x: 'rpm', y: 'load', z: 'b' }, 'xy'],
    ['x and y that the query swaps', { y: x, x: y, z }, { x: 'y', y: 'x' }, 'xy'],
    ['meshgrids by any name', { eff: z, rpm: X, load: Y }, {}, 'xy'],
    ['meshgrids as NumPy makes them', { x: turned(X), y: turned(Y), z: turned(z) }, {}, 'yx'],
    ['vectors beside their meshgrids', { a: x, b: y, X, Y, Z: z }, {}, 'xy'],
    ['dimensions of length 1', { X: [x], Y: [y], Z: [[z]] }, {}, 'xy'],
    [
      'a slice by its coordinate',
      { x, y, level: [0.1, 0.2, 0.3, 0.4], z: [zeros, zeros, z, zeros] },
      { select: 'level:0.3' },
      'xy',
    ],
    [
      'a slice by its index',
      { x, y, z: z.map((row) => row.map((v) => [0, v, 0, 0])) },
      { select: 'dim_2:1' },
      'xy',
    ],
    [
      'a matrix with its axes in the query',
      { data: turned(z) },
      { axisX: '1,2,4', axisY: '10,30', layout: 'yx' },
      'yx',
    ],
    ['a list in three rows', { a: TRIPLES, b: zeros, c: TRIPLES }, { z: 'c', form: 'list' }, 'xy'],
    ['columns in their order, even latitude first', { lat: X.flat(), lon: Y.flat(), h: z.flat() }, {}, 'xy'],
    ['three columns', { x: X.flat(), y: Y.flat(), z: z.flat() }, {}, 'xy'],
    ['columns by any name', { rpm: X.flat(), load: Y.flat(), eff: z.flat() }, { layout: 'yx' }, 'yx'],
  ])('finds %s', async (_, arrays, query, layout) => {
    const found = await read(arrays, query);
    expectGrid(found, GRID);
    expect(found.layout).toBe(layout);
  });

  it('lets a row and a column settle a square', async () => {
    expectGrid(await read({ x: [SQUARE.x], y: turned([y]), z: turned(SQUARE.z) }), SQUARE);
  });

  it('heeds the meshgrids that lie beside the axes of a square', async () => {
    const [xx, yy] = [[SQUARE.x, SQUARE.x], turned([y, y])];
    const vectors = { x: SQUARE.x, y };
    const query = { x: 'x', y: 'y', z: 'h' };
    expectGrid(await read({ ...vectors, X: xx, Y: yy, Z: turned(SQUARE.z) }, { z: 'Z' }), SQUARE);
    expectGrid(await read({ ...vectors, xx: turned(xx), yy: turned(yy), h: SQUARE.z }, query), SQUARE);
    expect((await read({ ...vectors, xx, yy, h: turned(SQUARE.z) }, query)).problem.code).toBe('ambiguous');
  });

  it('tells the names', async () => {
    const names = { x: 'rpm', y: 'load', z: 'eff' };
    expect((await read({ rpm: x, load: y, eff: z })).names).toEqual(names);
    expect((await read({ rpm: X.flat(), load: Y.flat(), eff: z.flat() })).names).toEqual(names);
  });

  const counted = { x: [0, 1, 2], y: [0, 1], z };
  it.each([
    ['two matrices', { rpm: x, load: y, 'a&b c': z, b: zeros }, [GRID, { x, y, z: zeros }]],
    [
      'a square by own names',
      { rpm: SQUARE.x, load: y, eff: SQUARE.z },
      [SQUARE, { ...SQUARE, z: turned(SQUARE.z) }],
    ],
    ['two vectors that fit', { rpm: x, hz: [3, 6, 12], load: y, eff: z }, [GRID, { ...GRID, x: [3, 6, 12] }]],
    ['three dimensions', { X: x, Y: y, t: [7, 8, 9, 10], Z: [z, zeros, zeros, zeros] }, [GRID]],
    ['values alone', { data: z, count: [6], version: [1] }, [counted]],
    [
      'rows of x, y and z',
      { data: turned(TRIPLES), count: [6], version: [1] },
      [GRID, { x: [0, 1, 2, 3, 4, 5], y: [0, 1, 2], z: turned(TRIPLES) }],
    ],
    ['a curved mesh', { X: z, Y, Z: z }, [counted]],
  ])('refuses %s, and each way out gives its grid', async (_, arrays, grids) => {
    const { problem } = await read(arrays);
    const queries = advisedQueries(problem.detail);
    expect([problem.status, queries.length], problem.detail).toEqual([400, grids.length]);
    for (const [k, query] of queries.entries()) expectGrid(await read(arrays, query), grids[k]);
  });

  it.each([
    ['a layout against a mesh', { X, Y, Z: z }, { layout: 'yx' }, 'conflict', 'Leave layout out'],
    ['a name that is not there', { a: x, b: y, c: z }, { z: 'd' }, 'missing', '"a", "b", "c"'],
    [
      'a slice that is not there',
      { x, y, t: [7, 8, 9, 10], z: [z, z, z, z] },
      { select: 't:1' },
      'invalid-option',
      '7, 8, 9, 10',
    ],
    ['an unknown dimension', GRID, { select: 't:1' }, 'invalid-option', '"x", "y"'],
    ['an axis of another length', { x: [1, 2, 3, 4], y, z }, {}, 'wrong-shape', 'must be 4 × 2'],
    ['longitudes past 180°', { x: [170, 179, -175], y, z }, {}, 'invalid-axis', 'add 360 to x[2]'],
    [
      'longitudes past 0°, westward',
      { x: [5, 355, 350], y, z },
      {},
      'invalid-axis',
      'subtract 360 from x[1]',
    ],
  ])('refuses %s', async (_, arrays, query, code, words) => {
    expect((await read(arrays, query)).problem).toMatchObject({
      code,
      detail: expect.stringContaining(words),
    });
  });
});

it('takes one array for both axes', async () => {
  expectGrid(await understood(service, npzOf(SQUARE), { y: 'x' }), { ...SQUARE, y: SQUARE.x });
});

it('takes a z beside a volume for its third axis', async () => {
  const file = npzOf({ x, y, z: [7, 8, 9, 10], heat: [zeros, z, zeros, zeros] });
  expectGrid(await understood(service, file, { select: 'z:8' }), GRID);
});

it('refuses a layout in the query against the one in the file', async () => {
  const file = sample('arrays-layout-inside.npz');
  const other = (await understood(service, file)).layout === 'xy' ? 'yx' : 'xy';
  expect((await understood(service, file, { layout: other })).problem.code).toBe('conflict');
});

it.each([
  ['series.nc', 1],
  ['packed-classic.nc', 2],
  ['terrain.tif', 2],
  ['workspace.mat', 2],
])('can read %s by each way out that it is given', async (file, ways) => {
  const queries = advisedQueries((await understood(service, sample(file))).problem.detail);
  expect(queries).toHaveLength(ways);
  for (const query of queries)
    expect((await understood(service, sample(file), query)).problem).toBeUndefined();
});

describe('JSON', () => {
  const ask = async (path, body) => (await service.post(path, body)).json();

  it.each([
    [{ x, y, Z: z }, 'unknown-key'],
    [{ x, y, z: turned(z) }, 'wrong-shape'],
    [{ X, Y, Z: z, boundry: 'natural' }, 'unknown-key'],
    [
      [
        { x: 1, y: 1, z: 1 },
        { y: 2, x: 1, z: 1 },
      ],
      'wrong-shape',
    ],
  ])('stays strict with %j', async (body, code) => {
    expect(await ask('/derivatives', body)).toMatchObject({ code });
  });

  it('keeps options and points beside arrays of other names', async () => {
    const body = { X, Y, Z: z, points: [[2, 30]], outputs: ['z'], boundary: 'natural' };
    expect(await ask('/surface/evaluate', body)).toEqual({ z: [9] });
  });

  it('reads records and rows as points beside a stored surface', async () => {
    const { id } = await ask('/surface', GRID);
    for (const points of [[{ y: 30, x: 2, name: 'a' }], [[2, 30]]])
      expect(await ask(`/surface/evaluate?id=${id}`, points)).toEqual({ z: [9] });
  });

  const records = (...keys) =>
    z.map((row, i) => Object.fromEntries([x[i], ...row].map((v, j) => [keys[j], v])));
  it.each([
    ['a column for its side', '{"columns":["rpm",10,30],"index":[0,1,2],"data":[[1,5,6],[2,7,9],[4,8,3]]}'],
    ['units in its keys', JSON.stringify(records('rpm', '10 Nm', '30 Nm'))],
    [
      'totals',
      '{"10":{"1":5,"2":7,"4":8,"All":20},"30":{"1":6,"2":9,"4":3,"All":18},"All":{"1":11,"2":16,"4":11,"All":38}}',
    ],
  ])('reads a table with %s', async (_, text) => expectGrid(await understood(service, text), GRID));

  it('reads frames that are too long to be options of ours', async () => {
    const axis = Array.from({ length: 90 }, (_, k) => k / 8);
    const grid = { x: axis, y: axis, z: axis.map((u) => axis.map((v) => u - 2 * v)) };
    const rows = axis.flatMap((u) => axis.map((v) => ({ u, v, w: u - 2 * v })));
    const column = (key) => rows.map((row) => row[key]);
    for (const form of [(list) => list, (list) => ({ ...list })]) {
      const body = JSON.stringify({ u: form(column('u')), v: form(column('v')), w: form(column('w')) });
      expect(await understood(service, body)).toMatchObject(grid);
    }
  });
});
