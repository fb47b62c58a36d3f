// A client's side of the four formats. None of it uses src/formats.
import CRC32 from 'crc-32';
import { expect } from 'vitest';
import yauzl from 'yauzl';
import { assertClose, largest } from '../support/compare.ts';

export const TYPES = {
  json: 'application/json',
  float64: 'application/octet-stream',
  npz: 'application/x-npz',
  csv: 'text/csv',
};
export const FORMATS = Object.keys(TYPES);

/** z = x² + xy + y. */
export { EXAMPLE_GRID as GRID } from '../../src/http/schemas/examples.ts';
export const DERIVATIVES = { dx: [0, 2, 2, 4, 6, 8], dy: [1, 1, 2, 2, 4, 4], dxy: [1, 1, 1, 1, 1, 1] };

const ARRAYS = ['x', 'y', 'z', 'edgeDx', 'edgeDy', 'cornerDxy', 'points', 'regions'];

export const flat = (array) => [array].flat(3);
export const doubles = (...arrays) =>
  Buffer.concat(
    arrays.map((array) =>
      Buffer.from(new Float64Array(ArrayBuffer.isView(array) ? array : flat(array)).buffer),
    ),
  );
export const toDoubles = (bytes) => new Float64Array(new Uint8Array(bytes).buffer);
export const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());

export function rowsOf(values, columns) {
  return Array.from({ length: values.length / columns }, (_, i) => [
    ...values.slice(i * columns, (i + 1) * columns),
  ]);
}

function npy(array) {
  const shape = Array.isArray(array[0]) ? `${array.length}, ${array[0].length}` : `${array.length},`;
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${shape}), }`.padEnd(117);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1'), doubles(array)]);
}

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);

export function npz(arrays) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [key, array] of Object.entries(arrays)) {
    const [name, data] = [Buffer.from(`${key}.npy`), npy(array)];
    const sizes = words(CRC32.buf(data), data.length, data.length, name.length);
    const description = Buffer.concat([Buffer.from([20, 0, 0, 0, 0, 0, 0, 0, 33, 0]), sizes]);
    entries.push(Buffer.concat([words(0x04034b50), description, name, data]));
    directory.push(
      words(0x02014b50),
      Buffer.from([20, 0]),
      description,
      Buffer.alloc(10),
      words(offset),
      name,
    );
    offset += entries.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const end = words(0x06054b50, 0, entries.length * 0x10001, listing.length, offset);
  return Buffer.concat([...entries, listing, end, Buffer.alloc(2)]);
}

function csv({ x, y, z, points, regions }, layout) {
  const [down, across] = layout === 'yx' ? [y, x] : [x, y];
  const rows = z
    ? [['', ...across], ...z.map((row, i) => [down[i], ...row])]
    : [points ? ['x', 'y'] : ['x0', 'x1', 'y0', 'y1'], ...(points ?? regions)];
  return `${rows.join('\n')}\n`;
}

/** A JSON request's body and query in any format. A CSV file holds the grid, or else the points or regions. */
export function encode(format, request) {
  if (format === 'json') return { query: '', body: Buffer.from(JSON.stringify(request)) };
  const arrays = Object.fromEntries(ARRAYS.filter((key) => key in request).map((key) => [key, request[key]]));
  const options = Object.entries(request).filter(([key]) => !ARRAYS.includes(key));
  const names = Object.keys(arrays);
  if (format === 'float64' && names.length > 0) options.push(['inputs', names]);
  if (format === 'float64' && request.z) options.push(['nx', request.x.length], ['ny', request.y.length]);
  const write = {
    float64: () => doubles(...Object.values(arrays)),
    npz: () => npz(arrays),
    csv: () => csv(arrays, request.layout),
  };
  return {
    query: `?${new URLSearchParams(options)}`,
    body: Buffer.from(names.length > 0 ? write[format]() : ''),
  };
}

export function send(service, route, request, format = 'json', headers = {}) {
  const { query, body } = encode(format, request);
  return service.post(route + query, body, { 'content-type': TYPES[format], ...headers });
}

const READERS = {
  json: (bytes) =>
    Object.entries(JSON.parse(bytes))
      .filter(([name]) => name !== 'algorithm')
      .map(([name, array]) => [name, flat(array).map((value) => value ?? Number.NaN)]),
  float64(bytes, names) {
    const values = toDoubles(bytes);
    const size = values.length / names.length;
    return names.map((name, k) => [name, [...values.subarray(k * size, (k + 1) * size)]]);
  },
  async npz(bytes) {
    const zip = await yauzl.fromBufferPromise(bytes);
    const arrays = [];
    for await (const entry of zip.eachEntry()) {
      const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
      const file = bytes.subarray(fileDataStart, fileDataStart + entry.uncompressedSize);
      arrays.push([
        entry.fileName.replace('.npy', ''),
        [...toDoubles(file.subarray(10 + file.readUInt16LE(8)))],
      ]);
    }
    return arrays;
  },
  csv(bytes) {
    const [header, ...rows] = String(bytes)
      .trimEnd()
      .split('\n')
      .map((line) => line.split(','));
    const columns = header.map((name, k) => [name, rows.map((row) => Number.parseFloat(row[k]))]);
    return columns.filter(([name]) => !/^[xy][01]?$/.test(name));
  },
};

/** The outputs of a 200 in any format, each flat, in the order sent. */
export async function outputsOf(pending) {
  const response = await pending;
  const bytes = await bytesOf(response);
  expect(response.status, response.ok ? '' : String(bytes)).toBe(200);
  const format = FORMATS.find((name) => response.headers.get('content-type').startsWith(TYPES[name]));
  const names = response.headers.get('splined-outputs').split(',');
  return Object.fromEntries(await READERS[format](bytes, names));
}

/** Every array within 1e-12 of its largest expected magnitude, or of 1 if that is more. null stands for NaN. */
export function expectNumbers(actual, expected) {
  expect(Object.keys(actual)).toEqual(Object.keys(expected));
  for (const label of Object.keys(expected)) {
    const [found, wanted] = [actual, expected].map((outputs) =>
      flat(outputs[label]).map((value) => value ?? Number.NaN),
    );
    expect(found.map(Number.isNaN), label).toEqual(wanted.map(Number.isNaN));
    const [a, b] = [found, wanted].map((values) => values.filter((value) => !Number.isNaN(value)));
    assertClose(a, b, 1e-12, { scale: Math.max(largest(b), 1), label });
  }
}

export async function problemOf(pending) {
  const response = await pending;
  const problem = await response.json();
  expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(problem).toMatchObject({
    status: response.status,
    title: response.statusText,
    detail: expect.any(String),
  });
  return problem;
}

/** Stores a grid, and gives its id. */
export async function store(service, grid, format = 'json') {
  const answer = await (await send(service, '/surface', grid, format)).json();
  expect(answer).toHaveProperty('id');
  return answer.id;
}
