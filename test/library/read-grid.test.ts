import { expect, it } from 'vitest';
import { EXAMPLE_GRID, EXAMPLE_TABLE } from '../../src/http/schemas/examples.ts';
import { readGrid, Surface } from '../../src/index.ts';

const bytes = new TextEncoder().encode(EXAMPLE_TABLE);
const f64 = (values) => Float64Array.from(values.flat());

it.each([[bytes], [bytes.buffer], [Buffer.from(`junk${EXAMPLE_TABLE}`).subarray(4)], [EXAMPLE_TABLE]])(
  'reads a file given as %o',
  async (file) => {
    const { x, y, z } = EXAMPLE_GRID;
    expect(await readGrid(file)).toMatchObject({ x: f64(x), y: f64(y), z: f64(z), layout: 'xy' });
  },
);

it('gives arrays that later files leave alone, with the options of the file and of the call', async () => {
  const json = JSON.stringify({ ...EXAMPLE_GRID, edgeDx: [[0, 2], null], boundaryY: 'natural' });
  const [grid] = await Promise.all([
    readGrid(json, { algorithm: 'full' }),
    readGrid('x\\y,7,8\n5,9,9\n6,9,9\n'),
  ]);
  expect(grid).toMatchObject({
    z: f64(EXAMPLE_GRID.z),
    edgeDx: [f64([0, 2]), null],
    boundaryY: 'natural',
    algorithm: 'full',
  });
  expect(grid.z.buffer).toBeInstanceOf(ArrayBuffer);
});

it('gives its advice as options, which work', async () => {
  const holed = 'x\\y,0,1,2\n0,0,1,2\n1,1,,3\n2,2,3,4\n';
  await expect(readGrid(holed)).rejects.toThrow('{ holes: "fill" }');
  expect(new Surface(await readGrid(holed, { holes: 'fill' })).at(1, 1)).toBeCloseTo(2, 12);
});

it('keeps a column’s name a string in its advice, though it is a number', async () => {
  const list = 'x,y,z,2020\n0,0,1,2\n0,1,1,3\n1,0,1,4\n1,1,1,5\n';
  expect(new Surface(await readGrid(list)).warnings[0].detail).toContain('z: "2020"');
  expect((await readGrid(list, { z: '2020' })).z).toEqual(f64([2, 3, 4, 5]));
});

it('takes a matrix’s coordinates as numbers or as a spacing', async () => {
  const grid = await readGrid('1,2,3\n4,5,6\n', {
    form: 'matrix',
    axisX: Float32Array.of(7, 8),
    axisY: 'linspace(0,4,3)',
  });
  expect(grid).toMatchObject({ x: f64([7, 8]), y: f64([0, 2, 4]), z: f64([1, 2, 3, 4, 5, 6]) });
});

it.each([
  ['table.csv', {}, 'await readFile(path)'],
  ['{"x": [1', {}, 'The file is not valid JSON'],
  [bytes, { boundary: 'clamped' }, '{ edgeDx: [0,0] }'],
  [new Uint8Array(), {}, 'empty'],
  [bytes, { seperator: 'comma' }, 'not a known key'],
])('refuses %o with %o', async (file, options, words) => {
  await expect(readGrid(file, options)).rejects.toThrow(words);
});
