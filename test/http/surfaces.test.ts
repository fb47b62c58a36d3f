import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { sharedService } from './shared-service.ts';
import { doubles, FORMATS, GRID, problemOf, send, store } from './wire.ts';

const service = sharedService();

const call = (method, path) => fetch(service.url + path, { method });
const idOf = (rest, format = 'json') => store(service, { ...GRID, ...rest }, format);
const UNKNOWN = '0'.repeat(64);

it('stores, describes, lists and deletes a surface', async () => {
  const grid = { ...GRID, x: [3, 1, 0], periodY: 5 };
  const created = await service.post('/surface', grid);
  const surface = await created.json();
  const { id } = surface;
  const path = `/surface/${id}`;
  expect([created.status, created.headers.get('location')]).toEqual([201, path]);
  expect(surface).toEqual({ id, nx: 3, ny: 2, domain: { x: [0, 3], y: [0, 5] } });

  const again = await service.post('/surface', grid);
  expect([again.status, await again.json()]).toEqual([200, surface]);
  expect(await (await call('GET', path)).json()).toEqual(surface);
  expect((await (await call('GET', '/surface')).json()).surfaces).toContainEqual(surface);

  expect((await call('DELETE', path)).status).toBe(204);
  for (const gone of [call('GET', path), call('DELETE', path), service.post('/derivatives', { id })]) {
    expect(await problemOf(gone)).toMatchObject({
      status: 404,
      code: 'unknown-surface',
      detail: expect.stringContaining(id),
    });
  }
  expect((await service.post('/surface', grid)).status).toBe(201);
});

it('answers 201 to just one of those who store a grid at once', async () => {
  const responses = await Promise.all(
    [0, 1, 2, 3].map(() => service.post('/surface', { ...GRID, y: [7, 8] })),
  );
  expect(responses.map(({ status }) => status).sort()).toEqual([200, 200, 200, 201]);
});

describe('an id', () => {
  it('is the hash that the manual describes', async () => {
    const hash = createHash('sha256').update('full xy periodic natural');
    const arrays = { periodX: [4], ...GRID, edgeDyLast: [2, 2, 2] };
    for (const [name, array] of Object.entries(arrays))
      hash.update(`\n${name} ${array.flat().length}\n`).update(doubles(array));
    expect(await idOf({ algorithm: 'full', boundary: 'natural', periodX: 4, edgeDy: [null, 2] })).toBe(
      hash.digest('hex'),
    );
  });

  it('is the same in every format', async () => {
    const rest = { y: GRID.x, x: GRID.y, layout: 'yx', boundary: 'natural', periodY: 3.5 };
    expect(new Set(await Promise.all(FORMATS.map((format) => idOf(rest, format)))).size).toBe(1);
  });

  const closed = {
    z: [
      [0, 2],
      [1, 5],
      [0, 2],
    ],
  };
  it.each([
    ['defaults', {}, { algorithm: 'reduced', layout: 'xy', boundary: 'not-a-knot', edgeDx: [null, null] }],
    ['a flat z', {}, { z: GRID.z.flat() }],
    [
      'a boundary for each axis',
      { boundary: 'natural' },
      { boundary: 'periodic', boundaryX: 'natural', boundaryY: 'natural' },
    ],
    ['edges of one number', { edgeDx: [1, null] }, { edgeDx: [[1, 1], null] }],
    ['a period of the span', { ...closed, boundaryX: 'periodic' }, { ...closed, periodX: 3 }],
    ['a period beside periodic', { periodX: 4 }, { periodX: 4, boundaryX: 'periodic' }],
  ])('is the same for %s', async (_name, one, other) => {
    expect(await idOf(one)).toBe(await idOf(other));
  });

  it('takes -0 for 0', async () => {
    const withZero = (zero) => ({
      x: [zero, 1, 3],
      z: GRID.z.with(0, [zero, 2]),
      edgeDx: [zero, 1],
      cornerDxy: [
        [zero, 1],
        [1, 1],
      ],
    });
    expect(await idOf(withZero(-0), 'npz')).toBe(await idOf(withZero(0)));
  });

  it('differs with anything else', async () => {
    const square = {
      x: [0, 2],
      z: [
        [0, 1],
        [2, 3],
      ],
    };
    const clamped = { edgeDx: [0, 0], edgeDy: [0, 0] };
    const changes = [
      {},
      { x: [0, 1, 3 + 2 ** -51] },
      { z: GRID.z.with(0, [5e-324, 2]) },
      { x: [0, 1], y: [3, 4, 5], z: GRID.z.flat() },
      { x: [0, 1, 3], y: [4, 5] },
      { algorithm: 'full' },
      { boundaryX: 'natural' },
      { boundaryY: 'natural' },
      { periodX: 4 },
      { periodX: 5 },
      { periodY: 4 },
      square,
      { ...square, layout: 'yx' },
      { ...square, edgeDx: [0, null] },
      { ...square, edgeDx: [null, 0] },
      { ...square, edgeDy: [0, null] },
      clamped,
      {
        ...clamped,
        cornerDxy: [
          [0, 0],
          [0, 0],
        ],
      },
    ];
    expect(new Set(await Promise.all(changes.map((change) => idOf(change)))).size).toBe(changes.length);
  });

  it.each(['abc', '../../x', 'A'.repeat(64), `${UNKNOWN}\n`])('is not %j', async (id) => {
    const text = encodeURIComponent(id);
    for (const response of [
      call('GET', `/surface/${text}`),
      call('DELETE', `/surface/${text}`),
      call('POST', `/derivatives?id=${text}`),
      service.post('/surface/integrate', { id }),
    ]) {
      expect(await problemOf(response)).toMatchObject({ status: 400, pointer: '/id' });
    }
  });

  it.each([
    ['?id=ID&boundary=natural', {}, '/boundary'],
    ['?id=ID', { layout: 'xy' }, '/layout'],
    ['?id=ID', GRID, '/x'],
    ['?algorithm=full', { id: 'ID' }, '/algorithm'],
    ['?edgeDx=0,0', { id: 'ID' }, '/edgeDx'],
    [`?id=${UNKNOWN}`, { id: 'ID' }, '/id'],
  ])('cannot come as %s with %j', async (query, body, pointer) => {
    const id = await idOf({});
    const response = service.post(
      `/derivatives${query.replace('ID', id)}`,
      JSON.stringify(body).replace('ID', id),
    );
    expect(await problemOf(response)).toMatchObject({ status: 400, code: 'conflict', pointer });
  });

  it.each(['npz', 'csv'])('cannot come with a grid in %s', async (format) => {
    const problem = await problemOf(send(service, '/derivatives', { ...GRID, id: await idOf({}) }, format));
    expect(problem).toMatchObject({ status: 400, code: 'conflict' });
  });
});

describe('the list', () => {
  const page = async (query) => (await call('GET', `/surface${query}`)).json();

  it('comes in pages that miss and repeat nothing', async () => {
    const stored = await Promise.all([1, 2, 3, 4, 5].map((end) => idOf({ y: [0, end] })));
    const whole = await page('');
    const ids = whole.surfaces.map(({ id }) => id);
    expect(whole.next).toBeNull();
    expect(ids).toEqual(expect.arrayContaining(stored));
    expect(ids).toEqual(ids.toSorted());
    expect(await page(`?limit=${ids.length}`)).toEqual(whole);

    const pages = [await page('?limit=2')];
    while (pages.at(-1).next) pages.push(await page(`?limit=2&after=${pages.at(-1).next}`));
    expect(pages).toHaveLength(Math.ceil(ids.length / 2));
    expect(pages.flatMap(({ surfaces }) => surfaces)).toEqual(whole.surfaces);
  });

  it.each(['limit=0', 'limit=1001', 'limit=2.5', 'after=abc', 'page=2'])('refuses ?%s', async (query) => {
    expect(await page(`?${query}`)).toMatchObject({ status: 400, pointer: `/${query.split('=')[0]}` });
  });

  it('has no grid that was refused', async () => {
    const before = await page('');
    for (const rest of [{ z: [0, 0, 1e308, 0, -1e308, 0], x: [0, 1e-3, 2e-3] }, { boundary: 'periodic' }]) {
      expect((await problemOf(service.post('/surface', { ...GRID, ...rest }))).status).toBe(400);
    }
    expect(await page('')).toEqual(before);
  });
});
