import { beforeAll, describe, expect, it } from 'vitest';
import { sharedService } from './shared-service.ts';
import {
  bytesOf,
  DERIVATIVES,
  doubles,
  expectNumbers,
  GRID,
  outputsOf,
  problemOf,
  store,
  TYPES,
} from './wire.ts';

const service = sharedService();

let id = '';
beforeAll(async () => {
  id = await store(service, GRID);
});

describe('Float64', () => {
  const post = (path, body) => service.post(path.replace('ID', id), body, { 'content-type': TYPES.float64 });
  const { x, y, z } = GRID;

  it('describes its answer in headers', async () => {
    const response = await post(
      '/derivatives?nx=3&ny=2&layout=yx&outputs=dy,dx',
      doubles(x, y, [0, 1, 9, 2, 5, 17]),
    );
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-length': '96',
      'splined-outputs': 'dy,dx',
      'splined-shape': '2,3',
    });
    expectNumbers(await outputsOf(response), { dy: [1, 2, 4, 1, 2, 4], dx: [0, 2, 6, 2, 4, 8] });
  });

  it('gives the length of a streamed answer too', async () => {
    const response = await post('/surface/evaluate?id=ID', Buffer.alloc(16 * 20_000));
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-length': '160000',
      'splined-shape': '20000',
    });
    expect((await bytesOf(response)).equals(Buffer.alloc(160_000))).toBe(true);
  });

  it.each([
    ['/derivatives?nx=3&ny=2&inputs=z,y,x', [z, y, x], DERIVATIVES],
    ['/surface/evaluate?nx=3&ny=2', [x, y, z, [2, 1]], { z: [7] }],
    ['/surface/evaluate?nx=3&ny=2', [x, y, z], { z: [] }],
    ['/surface/evaluate?nx=3&ny=2&inputs=points,x,y,z', [[2, 1, 0.5, 1], x, y, z], { z: [7, 1.75] }],
    ['/surface/evaluate?nx=3&ny=2&gridX=2&gridY=1', [x, y, z], { z: [7] }],
    ['/surface/evaluate?id=ID', [[2, 1]], { z: [7] }],
    ['/surface/integrate?nx=3&ny=2', [x, y, z, [0, 3, 0, 1]], { integral: [12.75] }],
    ['/surface/integrate?nx=3&ny=2', [x, y, z], { integral: [33] }],
    ['/surface/integrate?id=ID', [[0, 3, 0, 1]], { integral: [12.75] }],
    ['/surface/integrate?id=ID&inputs=regions', [], { integral: [] }],
  ])('reads %s', async (path, arrays, answer) => {
    expectNumbers(await outputsOf(post(path, doubles(arrays))), answer);
  });

  it('reads edges and corners', async () => {
    const slopes = [
      [1, 2, 3, 4],
      [5, 6, 7, 8, 9, 10],
      [11, 12, 13, 14],
    ];
    const path = '/derivatives?nx=3&ny=2&inputs=x,y,z,edgeDx,edgeDy,cornerDxy';
    const { dx, dy, dxy } = await outputsOf(post(path, doubles(x, y, z, slopes)));
    expect(dx.toSpliced(2, 2)).toEqual([1, 2, 3, 4]);
    expect(dy).toEqual([5, 8, 6, 9, 7, 10]);
    expect(dxy.toSpliced(2, 2)).toEqual([11, 12, 13, 14]);
  });

  const grid = doubles(x, y, z);
  it.each([
    ['/derivatives', grid, 'missing', /nx=/],
    ['/derivatives?nx=3', grid, 'missing', /ny=/],
    ['/derivatives?nx=5.7&ny=2', grid, 'invalid-option', /whole number.*5\.7/],
    ['/derivatives?nx=-3&ny=2', grid, 'invalid-option', /whole number/],
    ['/derivatives?nx=0x3&ny=2', grid, 'invalid-option', /whole number/],
    ['/derivatives?nx=1&ny=5', grid, 'invalid-axis', /at least two/],
    ['/derivatives?nx=3&ny=3', grid, 'wrong-shape', /88 bytes.*120 bytes/],
    ['/derivatives?nx=3&ny=2', doubles(x, y, z, 0), 'wrong-shape', /96 bytes.*88 bytes/],
    ['/derivatives?nx=3&ny=2', Float32Array.from([x, y, z].flat(2)), 'wrong-shape', /Float32/],
    ['/derivatives?nx=3&ny=2&inputs=x,y', doubles(x, y), 'missing', /z is missing/],
    ['/derivatives?nx=3&ny=2&inputs=x,x,z', grid, 'invalid-option', /at most once/],
    ['/derivatives?nx=3&ny=2&inputs=x,y,z,points', grid, 'invalid-option', /takes no points/],
    ['/derivatives?nx=4097&ny=4096', grid, 'too-large', /16777216/],
    ['/derivatives?nx=1048577&ny=2', grid, 'too-large', /1048576/],
    ['/derivatives?id=ID', grid, 'conflict', /beside id/],
    ['/surface/evaluate?id=ID&inputs=x,y,z&nx=3&ny=2', grid, 'conflict', /beside id/],
    [
      '/surface/evaluate?id=ID&nx=2&ny=2',
      doubles([0, 1], [0, 1], [0, 1, 1, 2]),
      'conflict',
      /nx cannot stand beside id/,
    ],
    ['/surface/evaluate?nx=3&ny=2', doubles(x, y, z, 1), 'wrong-shape', /16 bytes for each of the points/],
    ['/surface/evaluate?id=ID&gridX=1&gridY=1', doubles(1, 1), 'conflict', /not both/],
    ['/surface/integrate?id=ID', doubles(0, 1), 'wrong-shape', /32 bytes for each of the regions/],
    ['/surface/integrate?id=ID', Buffer.alloc(32 * 65_537), 'too-large', /65536/],
  ])('refuses %s (%#)', async (path, body, code, detail) => {
    expect(await problemOf(post(path, body))).toMatchObject({ code, detail: expect.stringMatching(detail) });
  });
});
