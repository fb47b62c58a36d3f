// Stored surfaces against what happens to a real process and its folder.
import { cpSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import derivatives from '../cases/derivatives.json' with { type: 'json' };
import storedCases from '../fixtures/store-1/cases.json' with { type: 'json' };
import { sharedService } from '../http/shared-service.ts';
import {
  bytesOf,
  DERIVATIVES,
  expectNumbers,
  GRID,
  outputsOf,
  problemOf,
  send,
  store,
  TYPES,
} from '../http/wire.ts';
import { randomNumbers, seeded, unevenAxis } from '../support/grids.ts';
import { startService } from '../support/service.ts';

const service = sharedService({ SPLINED_MEMORY_MB: '64' });

function noise(seed, nodes = 400) {
  const random = seeded(seed);
  return { x: unevenAxis(random, nodes), y: unevenAxis(random, nodes), z: randomNumbers(random, nodes ** 2) };
}

async function anotherService(env) {
  const other = await startService({ SPLINED_WORKERS: '1', ...env });
  onTestFinished(() => other.stop());
  return other;
}

const refits = (of = service) => of.metric('splined_cache_total{event="refit"}');
const remove = (of, id) => fetch(`${of.url}/surface/${id}`, { method: 'DELETE' });
const list = async (of) => (await (await fetch(`${of.url}/surface`)).json()).surfaces;
const volume = (of, id) => outputsOf(of.post('/surface/integrate', { id }));

// The fixture must never be written again: every later release has to read it as it is.
it('opens a store that format version 1 wrote', async () => {
  cpSync(new URL('../fixtures/store-1', import.meta.url), service.folder, { recursive: true });
  const listed = await list(service);
  for (const [id, { name, algorithm }] of Object.entries(storedCases)) {
    const { request, answer } = derivatives.find((each) => each.name === name);
    expect(listed).toContainEqual(
      expect.objectContaining({ id, nx: request.x.length, ny: request.y.length }),
    );
    expectNumbers(await outputsOf(service.post('/derivatives', { id })), answer);
    const again = await service.post('/surface', { ...request, algorithm });
    expect([again.status, (await again.json()).id]).toEqual([200, id]);
  }
});

it('shares a folder with another process, which fits once for many and sees a deletion within 5 s', async () => {
  const id = await store(service, noise(1), 'float64');
  const expected = await volume(service, id);
  const other = await anotherService({ SPLINED_STORE: service.folder });
  const answers = await Promise.all(Array.from({ length: 12 }, () => volume(other, id)));
  expect(answers).toEqual(Array(12).fill(expected));
  expect(await refits(other)).toBe(1);

  await remove(service, id);
  await sleep(5000);
  expect((await problemOf(other.post('/surface/integrate', { id }))).status).toBe(404);
});

it('has a surface whole or not at all after kill -9 in mid-write, and keeps those from before', async () => {
  const doomed = await anotherService({});
  const earlier = await store(doomed, GRID);
  const watcher = watch(
    doomed.folder,
    (_event, name) => name.endsWith('.tmp') && doomed.child.kill('SIGKILL'),
  );
  const grid = noise(2, 1000);
  await send(doomed, '/surface', grid, 'float64').catch(() => {});
  await doomed.exited;
  watcher.close();

  const heir = await anotherService({ SPLINED_STORE: doomed.folder });
  expectNumbers(await outputsOf(heir.post('/derivatives', { id: earlier })), DERIVATIVES);
  const survivors = (await list(heir)).filter(({ id }) => id !== earlier);
  for (const { id } of survivors) await volume(heir, id);
  expect((await send(heir, '/surface', grid, 'float64')).status).toBe(survivors.length > 0 ? 200 : 201);
});

it('answers 507 when the store is full, but not for a surface that it has', async () => {
  const small = await anotherService({ SPLINED_STORE_MB: '1' });
  const post = (seed) => send(small, '/surface', noise(seed, 300), 'float64');
  const { id } = await (await post(1)).json();
  expect(await problemOf(post(2))).toMatchObject({
    status: 507,
    detail: expect.stringContaining('SPLINED_STORE_MB'),
  });
  expect((await post(1)).status).toBe(200);
  expect(await list(small)).toHaveLength(1);
  await remove(small, id);
  expect((await post(2)).status).toBe(201);
});

describe('a damaged file', () => {
  const fileOf = (id) => join(service.folder, `${id}.npz`);
  const flip = (file, at) => file.with(at, file[at] ^ 1);
  const grid = { ...GRID, x: [0, 1, 2] };

  it.each([
    ['is empty', () => '', true],
    ['has a wrong bit in its meta', (file) => flip(file, file.indexOf('"nx"') + 5), true],
    ['has a wrong bit in z', (file) => flip(file, file.indexOf('PK\x01\x02') - 1), false],
    ['is cut short', (file) => file.subarray(0, -1), false],
    ["is another surface's", (_file, sound) => readFileSync(fileOf(sound)), false],
    [
      'is an archive of something else',
      async () => bytesOf(await service.post('/derivatives', GRID, { accept: TYPES.npz })),
      true,
    ],
  ])('that %s is reported by id, stops nothing else, and is mended', async (_name, damage, showsInList) => {
    const [id, sound] = [await store(service, grid), await store(service, GRID)];
    const expected = await volume(service, id);
    const file = readFileSync(fileOf(id));
    // Deleting drops the fit, so that the file is read.
    await remove(service, id);
    writeFileSync(fileOf(id), await damage(file, sound));

    for (const response of [service.post('/derivatives', { id }), fetch(`${service.url}/surface/${id}`)]) {
      expect(await problemOf(response)).toMatchObject({
        status: 500,
        code: 'damaged-surface',
        detail: expect.stringContaining(id),
      });
    }
    expect((await list(service)).find((surface) => surface.id === id).damaged ?? false).toBe(showsInList);
    expectNumbers(await volume(service, sound), { integral: [33] });

    await store(service, grid);
    expect(readFileSync(fileOf(id))).toEqual(file);
    expect(await volume(service, id)).toEqual(expected);
  });
});

describe('under a budget that holds fewer than ten of the fits', () => {
  const CROWD = [10, 11, 12, 13, 14, 15, 16, 17, 18, 19];
  const add = (seed) => store(service, noise(seed), 'float64');

  it('evicts the least recently used, and refits it to the same bits', async () => {
    const [busy, idle] = [await add(3), await add(4)];
    const expected = await volume(service, idle);
    const before = await refits();
    for (const seed of CROWD) {
      await volume(service, busy);
      await add(seed);
    }
    expect(await refits()).toBe(before);
    expect(await volume(service, idle)).toEqual(expected);
    expect(await refits()).toBe(before + 1);
  });

  it('neither evicts nor frees a surface while an answer is read from it', async () => {
    const id = await add(5);
    // A CSV answer takes its coordinates from the fit as it is sent, and is too long for the socket's buffers.
    const ask = () => service.post('/derivatives', { id }, { accept: TYPES.csv });
    const expected = await bytesOf(await ask());
    const unread = await ask();
    const before = await refits();
    for (const seed of CROWD) await add(seed);
    await volume(service, id);
    expect(await refits()).toBe(before);

    await remove(service, id);
    expect((await problemOf(ask())).status).toBe(404);
    for (const seed of CROWD) await add(seed);
    expect((await bytesOf(unread)).equals(expected)).toBe(true);
  });
});
