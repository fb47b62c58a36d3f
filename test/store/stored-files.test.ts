// The stored format's two versions, and its files on their way out of a service and into another.
// The fixtures must never be written again: every later release has to read them as they are.
import { createHash } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { writeArchive } from '../../src/formats/npz/write-archive.ts';
import firstCases from '../fixtures/store-1/cases.json' with { type: 'json' };
import secondCases from '../fixtures/store-2/cases.json' with { type: 'json' };
import { expectAnswer, splitRequest } from '../http/cases.ts';
import { sharedService } from '../http/shared-service.ts';
import { bytesOf, doubles, GRID, problemOf, store, TYPES } from '../http/wire.ts';

const service = sharedService();

const fixture = (path) => new URL(`../fixtures/store-${path}`, import.meta.url);
const postFile = (route, file) =>
  service.post(route, file, { 'content-type': TYPES.npz, accept: TYPES.json });
const get = (id, accept = TYPES.npz) => fetch(`${service.url}/surface/${id}`, { headers: { accept } });
const remove = (id) => fetch(`${service.url}/surface/${id}`, { method: 'DELETE' });
const download = async (grid) => bytesOf(await get(await store(service, grid)));
const idOf = (rest, format = 'json') => store(service, { ...GRID, ...rest }, format);

function withMeta(text) {
  const meta = Buffer.from(text);
  const arrays = Object.entries(GRID).map(([name, array]) => {
    const values = Float64Array.from(array.flat());
    return { name, shape: [values.length], values };
  });
  const file = Buffer.alloc(4096);
  return file.subarray(
    0,
    writeArchive([{ name: 'meta', shape: [meta.length], values: meta }, ...arrays], file),
  );
}

describe('a store that format version 2 wrote', () => {
  beforeAll(() => cpSync(fixture(2), service.folder, { recursive: true }));

  it.each(Object.entries(secondCases))('answers for %s, and gives its grid that id', async (id, example) => {
    const { grid, question } = splitRequest(example.request);
    const response = await service.post(example.route, { id, ...question });
    expect(response.headers.get('splined-warnings') ?? '').toContain(example.warning ?? '');
    const refitted = await response.json();
    expectAnswer(refitted, example);
    expect(await (await service.post(example.route, example.request)).json()).toEqual(refitted);
    const again = await service.post('/surface', grid);
    expect([again.status, (await again.json()).id]).toEqual([200, id]);
  });
});

describe('a stored file', () => {
  it.each([
    ...Object.keys(firstCases).map((id) => [1, id]),
    ...Object.keys(secondCases).map((id) => [2, id]),
  ])('of version %i comes back as %s, byte for byte', async (version, id) => {
    const file = readFileSync(fixture(`${version}/${id}.npz`));
    await remove(id);
    const restored = await postFile('/surface', file);
    expect([restored.status, (await restored.json()).id]).toEqual([201, id]);
    const response = await get(id);
    expect(response.headers.get('content-type')).toBe(TYPES.npz);
    expect((await bytesOf(response)).equals(file)).toBe(true);
  });

  it('brings its options to any route, unless the query overrides them', async () => {
    const grid = { ...GRID, boundary: 'natural', edgeDy: [3, null], method: 'monotone' };
    const file = await download(grid);
    expect(await (await postFile('/derivatives', file)).json()).toEqual(
      await (await service.post('/derivatives', grid)).json(),
    );
    const changed = await postFile('/surface?boundary=not-a-knot&edgeDy=null,1&method=spline', file);
    expect((await changed.json()).id).toBe(await idOf({ edgeDy: [null, 1] }));
  });

  it.each(['notes', '{"version":7}', 'null'])('is not an npz file whose own meta is %s', async (text) => {
    expect((await (await postFile('/surface', withMeta(text))).json()).id).toBe(await idOf({}));
  });

  it('is refused if a later release wrote it', async () => {
    const problem = await problemOf(postFile('/surface', withMeta('{"version":3,"domain":{},"options":{}}')));
    expect(problem).toMatchObject({ status: 415, detail: expect.stringMatching(/format 3.*Upgrade/) });
  });

  it('is given only to those who prefer it, and only if there is one', async () => {
    const id = await idOf({});
    for (const accept of ['*/*', 'text/html', `${TYPES.json}, ${TYPES.npz};q=0.5`])
      expect(await (await get(id, accept)).json()).toMatchObject({ id, nx: 3 });
    expect((await problemOf(get('0'.repeat(64)))).status).toBe(404);
  });
});

describe('the id of a shaped surface', () => {
  it('is the hash that the manual describes', async () => {
    const hash = createHash('sha256').update('reduced xy natural not-a-knot');
    hash
      .update('\nnodata 1\n')
      .update(doubles([-1]))
      .update('\nholes fill\nsmoothX auto\nmethod monotone');
    for (const [name, array] of Object.entries(GRID))
      hash.update(`\n${name} ${array.flat().length}\n`).update(doubles(array));
    expect(await idOf({ method: 'monotone', smoothX: 'auto', holes: 'fill', nodata: -1 })).toBe(
      hash.digest('hex'),
    );
  });

  it('is the plain one where every option has its default', async () => {
    const defaults = { holes: 'error', scaleX: 'linear', scaleZ: 'linear', smooth: 0, method: 'spline' };
    expect(await idOf(defaults)).toBe(await idOf({}));
  });

  it('differs with each option', async () => {
    const positive = { x: [1, 2, 4], y: [1, 2], z: [1, 2, 3, 4, 5, 7], boundary: 'natural' };
    const values = {
      nodata: [undefined, 0, -1],
      holes: ['skip', 'fill'],
      scaleX: ['log'],
      scaleY: ['log'],
      scaleZ: ['log'],
      smoothX: [1, 2, 'auto'],
      smoothY: [1],
      method: ['monotone', 'linear'],
    };
    const changes = Object.entries(values).flatMap(([key, list]) => list.map((value) => ({ [key]: value })));
    const ids = await Promise.all(changes.map((change) => idOf({ ...positive, ...change })));
    expect(new Set(ids).size).toBe(changes.length);
  });

  it('takes every NaN for the same hole, and a nodata of -0 for 0', async () => {
    const body = Buffer.from(doubles(GRID.x, GRID.y, [1, 2, 3, 4, 5, 6]));
    body.writeBigUInt64LE(0xfff8_0000_0000_0123n, body.length - 8);
    const route = '/surface?nx=3&ny=2&holes=skip&nodata=-0';
    const { id } = await (await service.post(route, body, { 'content-type': TYPES.float64 })).json();
    expect(id).toBe(await idOf({ z: [1, 2, 3, 4, 5, null], holes: 'skip', nodata: 0 }));
  });
});
