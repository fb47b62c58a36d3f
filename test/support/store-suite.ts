import { createHash, randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import type { Store } from '../../src/store/store.ts';

export const MB = 2 ** 20;

export const idOf = (n: number) => n.toString(16).padStart(64, '0');
export const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

/** Zeros in the middle of shared memory, as the service's buffers are. */
export const sharedBytes = (length: number) => new Uint8Array(new SharedArrayBuffer(length + 48), 24, length);

export function randomFile(length: number) {
  const bytes = sharedBytes(length);
  bytes.set(randomBytes(length));
  return bytes;
}

export async function expectToHold(store: Store, id: string, bytes: Uint8Array) {
  const target = sharedBytes(bytes.length);
  expect(await store.size(id)).toBe(bytes.length);
  expect(await store.read(id, target)).toBe(bytes.length);
  expect(digest(target)).toBe(digest(bytes));
}

/** What every store does. Within a test, each call of `open` gives another view of one store, empty at first. */
export function storeSuite(open: () => Store) {
  const id = idOf(1);

  it('is empty at first', async () => {
    const store = open();
    expect(await store.list(10)).toEqual([]);
    expect(await store.size(id)).toBeUndefined();
    expect(await store.read(id, sharedBytes(8))).toBeUndefined();
    expect(await store.delete(id)).toBe(false);
  });

  it.each([0, 1, MB - 1, MB, MB + 1, 2 * MB, 3 * MB + 17])(
    'gives back a file of %i bytes',
    async (length) => {
      const bytes = randomFile(length);
      expect(await open().put(id, bytes)).toBe(true);
      await expectToHold(open(), id, bytes);
    },
  );

  it.each([0, 5, MB + 5, 3 * MB])('reads into a target of %i bytes and nowhere else', async (length) => {
    const store = open();
    const bytes = randomFile(2 * MB);
    await store.put(id, bytes);
    const target = sharedBytes(length);
    expect(await store.read(id, target)).toBe(Math.min(length, bytes.length));
    const expected = new Uint8Array(target.buffer.byteLength);
    expected.set(bytes.subarray(0, length), target.byteOffset);
    expect(digest(new Uint8Array(target.buffer))).toBe(digest(expected));
  });

  it('replaces a file, and says that its id is not new', async () => {
    const store = open();
    const shorter = randomFile(10);
    await store.put(id, randomFile(2 * MB));
    expect(await store.put(id, shorter)).toBe(false);
    await expectToHold(store, id, shorter);
    expect(await store.list(10)).toEqual([id]);
  });

  it('deletes one file, once', async () => {
    const store = open();
    await store.put(id, randomFile(10));
    await store.put(idOf(2), randomFile(10));
    expect((await Promise.all([store.delete(id), open().delete(id)])).sort()).toEqual([false, true]);
    expect(await store.size(id)).toBeUndefined();
    expect(await store.list(10)).toEqual([idOf(2)]);
    expect(await store.put(id, randomFile(10))).toBe(true);
  });

  it('lists ids in rising pages', async () => {
    const store = open();
    for (const n of [16, 2, 255, 9, 10]) await store.put(idOf(n), randomFile(1));
    expect(await store.list(2)).toEqual([2, 9].map(idOf));
    expect(await store.list(2, idOf(9))).toEqual([10, 16].map(idOf));
    expect(await store.list(9, idOf(11))).toEqual([16, 255].map(idOf));
    expect(await store.list(2, idOf(255))).toEqual([]);
  });

  it('calls one of many racing writes new, and keeps one of them whole', async () => {
    const [one, other] = [open(), open()];
    const files = Array.from({ length: 8 }, () => randomFile(2 * MB + 1));
    const answers = await Promise.all(files.map((bytes, n) => (n % 2 ? one : other).put(id, bytes)));
    expect(answers.filter(Boolean)).toHaveLength(1);
    const kept = sharedBytes(3 * MB);
    const length = await one.read(id, kept);
    expect(files.map(digest)).toContain(digest(kept.subarray(0, length)));
  });

  it.each(['', '../escape', 'A'.repeat(64), `${id}\n`, `${id}0`, '*'])('refuses the id %j', async (bad) => {
    const store = open();
    const refusal = { code: 'invalid-option' };
    await expect(store.put(bad, randomFile(1))).rejects.toMatchObject(refusal);
    await expect(store.size(bad)).rejects.toMatchObject(refusal);
    await expect(store.read(bad, sharedBytes(1))).rejects.toMatchObject(refusal);
    await expect(store.delete(bad)).rejects.toMatchObject(refusal);
    expect(await store.list(10)).toEqual([]);
  });
}
