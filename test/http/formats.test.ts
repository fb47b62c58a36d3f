import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { randomNumbers, seeded, unevenAxis } from '../support/grids.ts';
import { sharedService } from './shared-service.ts';
import {
  bytesOf,
  DERIVATIVES,
  encode,
  expectNumbers,
  FORMATS,
  GRID,
  npz,
  outputsOf,
  problemOf,
  rowsOf,
  send,
  store,
  TYPES,
} from './wire.ts';

const service = sharedService();

const AT_POINTS = [
  '/surface/evaluate',
  {
    points: [
      [0.5, 1],
      [2, 0.25],
    ],
    outputs: ['dx', 'z'],
  },
  { dx: [2, 4.25], z: [1.75, 4.75] },
];
const OVER_REGIONS = [
  '/surface/integrate',
  {
    regions: [
      [0, 3, 0, 1],
      [3, 0, 0, 2],
    ],
  },
  { integral: [12.75, -33] },
];
const WITHOUT_TARGETS = [
  ['/derivatives', {}, DERIVATIVES],
  [
    '/surface/evaluate',
    { gridX: [2, 0.5, 4], gridY: [1, 0], outside: 'nan' },
    { z: [7, 4, 1.75, 0.25, null, null] },
  ],
  ['/surface/integrate', {}, { integral: [33] }],
];

let id = '';
beforeAll(async () => {
  id = await store(service, GRID);
});

describe.each(FORMATS)('a request in %s', (from) => {
  it.each(FORMATS)('is answered in %s on every route, from a grid and from an id', async (to) => {
    const ask = async (source, [route, rest, answer]) => {
      const response = await send(service, route, { ...source, ...rest }, from, { accept: TYPES[to] });
      expectNumbers(await outputsOf(response), answer);
      expect(response.headers.get('content-type')).toContain(TYPES[to]);
    };
    for (const each of [...WITHOUT_TARGETS, AT_POINTS, OVER_REGIONS]) await ask({ id }, each);
    // One CSV file cannot hold both a grid and points.
    for (const each of [...WITHOUT_TARGETS, ...(from === 'csv' ? [] : [AT_POINTS, OVER_REGIONS])])
      await ask(GRID, each);

    const stored = await send(service, '/surface', GRID, from, { accept: TYPES[to] });
    expect(await stored.json()).toEqual({ id, nx: 3, ny: 2, domain: { x: [0, 3], y: [0, 2] } });
  });

  it('is answered in its own format by default', async () => {
    const response = await send(service, '/derivatives', GRID, from);
    expect(response.headers.get('content-type')).toContain(TYPES[from]);
  });

  it('may want nothing, and be answered in any format', async () => {
    for (const accept of Object.values(TYPES)) {
      const ask = (rest) => outputsOf(send(service, '/surface/evaluate', { id, ...rest }, from, { accept }));
      expect(await ask({ points: [] })).toEqual({ z: [] });
      expect(await ask({ gridX: [1, 2], gridY: [] })).toEqual({ z: [] });
    }
  });

  it('is refused with the pointer that nested JSON would get', async () => {
    const grid = {
      ...GRID,
      z: [
        [0, 2],
        [1, 5],
        [Number.NaN, 17],
      ],
    };
    const problem = await problemOf(send(service, '/derivatives', grid, from, { accept: TYPES.npz }));
    expect(problem).toMatchObject({
      status: 400,
      pointer: '/z/2/0',
      detail: expect.stringMatching(/x = 3, y = 0/),
    });
  });

  describe('that is packed', () => {
    const random = seeded(3);
    // Several times the first segment of a body of unknown length.
    const large = {
      x: [...unevenAxis(random, 211)],
      y: [...unevenAxis(random, 190)],
      z: rowsOf(randomNumbers(random, 211 * 190), 190),
    };
    const gzip = { 'content-encoding': 'gzip' };
    const post = (query, body, headers = {}) =>
      fetch(`${service.url}/derivatives${query}`, {
        method: 'POST',
        headers: { 'content-type': TYPES[from], accept: TYPES.float64, ...headers },
        body,
        duplex: 'half',
      });
    async function* inChunks(bytes) {
      const size = Math.ceil(bytes.length / 7) | 1;
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }

    it.each([
      ['small', GRID],
      ['large', large],
    ])('gives the same bits chunked, gzipped or both, when %s', async (_size, grid) => {
      const plain = await bytesOf(
        await send(service, '/derivatives', grid, 'json', { accept: TYPES.float64 }),
      );
      expect(plain.length).toBe(3 * 8 * grid.x.length * grid.y.length);
      const { query, body } = encode(from, grid);
      const packed = gzipSync(body, { level: 1 });
      for (const args of [[body], [inChunks(body)], [packed, gzip], [inChunks(packed), gzip]]) {
        expect((await bytesOf(await post(query, ...args))).equals(plain)).toBe(true);
      }
    });

    it('is refused when its gzip is cut short, or is not gzip', async () => {
      const { query, body } = encode(from, GRID);
      for (const faulty of [gzipSync(body).subarray(0, -4), body]) {
        expect(await problemOf(post(query, faulty, gzip))).toMatchObject({
          code: 'malformed',
          detail: expect.stringContaining('gzip'),
        });
      }
    });
  });
});

describe('text', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  it.each([
    ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', utf16],
    ['UTF-16BE', (text) => utf16(text).swap16()],
  ])('is read in %s', async (_name, save) => {
    for (const format of ['json', 'csv']) {
      const body = save(String(encode(format, GRID).body));
      expectNumbers(
        await outputsOf(service.post('/derivatives', body, { 'content-type': TYPES[format] })),
        DERIVATIVES,
      );
    }
  });

  it("says where Python's NaN stands", async () => {
    const problem = await problemOf(service.post('/derivatives', JSON.stringify(GRID).replace('17', 'NaN')));
    expect(problem).toMatchObject({
      status: 400,
      pointer: '/z/2/1',
      detail: expect.stringMatching(/x = 3, y = 2.*NaN/),
    });
  });
});

describe('the shape of a JSON answer', () => {
  const plane = { x: [0, 1, 2], y: [0, 2], z: [0, 4, 1, 5, 2, 6] };
  const json = async (...args) => (await send(service, ...args, { accept: TYPES.json })).json();

  it('is flat only for the derivatives of a flat JSON z', async () => {
    const request = { ...plane, outputs: ['dy'] };
    expect(await json('/derivatives', request, 'json')).toEqual({
      algorithm: 'reduced',
      dy: [2, 2, 2, 2, 2, 2],
    });
    expect((await json('/derivatives', request, 'npz')).dy).toEqual([
      [2, 2],
      [2, 2],
      [2, 2],
    ]);
    expect(await json('/surface/evaluate', { ...plane, gridX: [0, 2], gridY: [2] }, 'json')).toEqual({
      z: [[4], [6]],
    });
  });

  it('keeps empty rows', async () => {
    expect(await json('/surface/evaluate', { id, gridX: [1, 2], gridY: [] }, 'json')).toEqual({
      z: [[], []],
    });
  });
});

describe('CSV', () => {
  const post = (path, body, headers = {}) =>
    service.post(path, body, { 'content-type': TYPES.csv, ...headers });
  const turned = 'y\\x,0,1,3\n0,0,1,9\n2,2,5,17\n';

  it('answers a table in the layout that its corner names', async () => {
    expect(await (await post('/surface/evaluate?gridX=0,1,3&gridY=0,2&table=true', turned)).text()).toBe(
      turned,
    );
  });

  it('answers a list with its coordinates', async () => {
    const list = 'z,x,y\n5,1,2\n0,0,0\n1,1,0\n2,0,2\n';
    expect(await (await post('/surface/evaluate?gridX=1,5&gridY=2&outside=nan', list)).text()).toBe(
      'x,y,z\n1,2,5\n5,2,\n',
    );
  });

  it.each([
    ['/derivatives?table=true', {}, '/table'],
    ['/derivatives?table=true&outputs=dx', { accept: TYPES.json }, '/table'],
    ['/surface/integrate?table=true', {}, '/table'],
    ['/derivatives?layout=xy', {}, '/layout'],
  ])('refuses %s with %j', async (path, headers, pointer) => {
    expect(await problemOf(post(path, turned, headers))).toMatchObject({
      status: 400,
      code: 'conflict',
      pointer,
    });
  });

  it('says how to ask for points when a grid comes alone', async () => {
    expect((await problemOf(post('/surface/evaluate', turned))).detail).toMatch(/gridX and gridY/);
  });
});

it('picks the arrays of an npz file by name, beside short arrays in the query', async () => {
  const body = npz({ lon: GRID.x, lat: GRID.y, topo: GRID.z, z: [1], across: [0.5, 2] });
  const path = '/surface/evaluate?x=lon&y=lat&z=topo&gridX=across&gridY=1';
  expectNumbers(await outputsOf(service.post(path, body, { 'content-type': TYPES.npz })), { z: [1.75, 7] });
});
