import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { FolderStore } from '../../src/store/folder.ts';
import { digest, expectToHold, idOf, MB, randomFile, storeSuite } from '../support/store-suite.ts';

vi.mock('node:fs/promises', { spy: true });
const realFs = await vi.importActual<typeof fs>('node:fs/promises');

let root: string;
let folder: string;
const open = (quota = 1000 * MB) => new FolderStore(folder, quota);
const fileOf = (n: number) => join(folder, `${idOf(n)}.npz`);
const drafts = async () => (await fs.readdir(folder)).filter((name) => name.endsWith('.tmp'));
const systemError = (code: string) => Object.assign(new Error(`${code}: ${folder}`), { code });
const full = { code: 'store-full', message: expect.stringContaining('SPLINED_STORE_MB') };
const longAgo = new Date(Date.now() - 3_600_000);

/** Calls `listener` in place of syncing any file or folder. */
function onSync(listener: (path: string) => Promise<unknown>) {
  vi.mocked(fs.open).mockImplementation(async (path, flags) =>
    Object.assign(await realFs.open(path, flags), { sync: () => listener(String(path)) }),
  );
}

beforeEach(async () => {
  root = await fs.mkdtemp(join(tmpdir(), 'splined-folder-'));
  folder = join(root, 'parent', 'data');
});

afterEach(async () => {
  vi.resetAllMocks();
  vi.useRealTimers();
  await fs.rm(root, { recursive: true });
});

describe('as a store', () => storeSuite(open));

describe('the folder', () => {
  it('is made at the first write, and then holds <id>.npz alone', async () => {
    const store = open();
    await Promise.all([store.list(1), store.size(idOf(1)), store.delete(idOf(1))]);
    expect(await fs.readdir(root)).toEqual([]);
    const bytes = randomFile(100);
    await store.put(idOf(1), bytes);
    expect(await fs.readdir(folder)).toEqual([`${idOf(1)}.npz`]);
    expect(digest(await fs.readFile(fileOf(1)))).toBe(digest(bytes));
  });

  it('may hold foreign files, which are not listed, counted or removed', async () => {
    await fs.mkdir(fileOf(2), { recursive: true });
    const foreign = ['notes.tmp', 'grid.npz', `${idOf(3)}.npz.bak`, `${'A'.repeat(64)}.npz`];
    for (const name of foreign) {
      await fs.writeFile(join(folder, name), randomFile(100));
      await fs.utimes(join(folder, name), longAgo, longAgo);
    }
    const store = open(100);
    await store.put(idOf(1), randomFile(100));
    expect(await store.list(10)).toEqual([idOf(1)]);
    expect(await store.read(idOf(2), randomFile(1))).toBeUndefined();
    expect(await store.delete(idOf(2))).toBe(false);
    expect(await fs.readdir(folder)).toEqual(expect.arrayContaining(foreign));
  });

  it('may be on a file system without links', async () => {
    vi.mocked(fs.link).mockRejectedValue(systemError('EPERM'));
    const store = open();
    const bytes = randomFile(10);
    const answers = await Promise.all([1, 1, 1].map((n) => store.put(idOf(n), bytes)));
    expect(answers.sort()).toEqual([false, false, true]);
    await expectToHold(store, idOf(1), bytes);
  });
});

describe('the quota', () => {
  it('holds under concurrent writes, and counts what was there', async () => {
    await open().put(idOf(0), randomFile(200));
    const store = open(500);
    const puts = await Promise.allSettled([1, 2, 3, 4, 5, 6].map((n) => store.put(idOf(n), randomFile(100))));
    expect(puts.filter((put) => put.status === 'rejected')).toMatchObject(Array(3).fill({ reason: full }));
    expect(await fs.readdir(folder)).toHaveLength(4);
  });

  it('lets a full store mend a file, and take a new one after a delete', async () => {
    const store = open(100);
    await store.put(idOf(1), randomFile(100));
    expect(await store.put(idOf(1), randomFile(120))).toBe(false);
    await expect(store.put(idOf(2), randomFile(1))).rejects.toMatchObject(full);
    await store.delete(idOf(1));
    expect(await store.put(idOf(2), randomFile(100))).toBe(true);
  });

  it('follows what another process adds and removes', async () => {
    const store = open(200);
    // Stands in for the clock tick between two processes' changes.
    const tick = () => fs.utimes(folder, longAgo, longAgo);
    await store.put(idOf(1), randomFile(100));
    await open().put(idOf(2), randomFile(100));
    await tick();
    await expect(store.put(idOf(3), randomFile(100))).rejects.toMatchObject(full);
    await fs.rm(fileOf(1));
    expect(await store.put(idOf(3), randomFile(100))).toBe(true);
  });

  it('counts the folder once for many writes of its own, and again when the count is old', async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    const store = open(500);
    await Promise.allSettled([1, 2, 3, 4, 5, 6, 7].map((n) => store.put(idOf(n), randomFile(100))));
    expect(fs.readdir).toHaveBeenCalledTimes(1);
    vi.advanceTimersByTime(60_000);
    await store.put(idOf(8), randomFile(0));
    expect(fs.readdir).toHaveBeenCalledTimes(2);
  });
});

describe('a write', () => {
  it('syncs new parents, then the file before it has its name, then the folder', async () => {
    const store = open();
    const synced: unknown[] = [];
    onSync(async (path) => synced.push([path, await store.size(idOf(1))]));
    await store.put(idOf(1), randomFile(10));
    await store.delete(idOf(1));
    expect(synced).toEqual([
      [dirname(folder), undefined],
      [root, undefined],
      [expect.stringMatching(/\.tmp$/), undefined],
      [folder, 10],
      [folder, undefined],
    ]);
  });

  it.each([
    ['ENOSPC', 'store-full'],
    ['EDQUOT', 'store-full'],
    ['EIO', 'store-unavailable'],
  ])('that meets %s is %s, and leaves the earlier file', async (fault, code) => {
    const store = open();
    const earlier = randomFile(10);
    await store.put(idOf(1), earlier);
    onSync(() => Promise.reject(systemError(fault)));
    const refusal = { code, cause: { code: fault }, message: expect.not.stringContaining(root) };
    await expect(store.put(idOf(1), randomFile(20))).rejects.toMatchObject(refusal);
    await expectToHold(store, idOf(1), earlier);
    expect(await drafts()).toEqual([]);
  });

  it('that is killed leaves files whole, and its draft is swept once it is old', async () => {
    const size = 32 * MB;
    const bytes = new Uint8Array(size).fill(7);
    await open().put(idOf(1), bytes);
    // The writer kills itself when it sees its own draft partly written.
    const script = `
      import { readdirSync, statSync } from 'node:fs';
      import { FolderStore } from ${JSON.stringify(new URL('../../src/store/folder.ts', import.meta.url))};
      const folder = ${JSON.stringify(folder)};
      const store = new FolderStore(folder, Infinity);
      for (const id of ${JSON.stringify([1, 2].map(idOf))}) store.put(id, new Uint8Array(${size}));
      setInterval(() => {
        const sizes = readdirSync(folder).map((name) => statSync(folder + '/' + name).size);
        if (sizes.some((size) => size > 0 && size < ${size})) process.kill(process.pid, 'SIGKILL');
      });`;
    const writer = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', script]);
    onTestFinished(() => void writer.kill());
    expect(await once(writer, 'exit')).toEqual([null, 'SIGKILL']);
    expect(await open().list(10)).toEqual([idOf(1)]);
    await expectToHold(open(), idOf(1), bytes);

    const left = await drafts();
    expect(left).not.toEqual([]);
    await open().put(idOf(3), randomFile(1));
    expect(await drafts()).toEqual(left);
    for (const name of left) await fs.utimes(join(folder, name), longAgo, longAgo);
    await open().put(idOf(3), randomFile(1));
    expect(await drafts()).toEqual([]);
  });
});

it('is unavailable, without naming the path, while a file stands in the way', async () => {
  await fs.writeFile(dirname(folder), '');
  const store = open();
  const refusal = { code: 'store-unavailable', message: expect.not.stringContaining(root) };
  await expect(store.put(idOf(1), randomFile(1))).rejects.toMatchObject(refusal);
  await expect(store.read(idOf(1), randomFile(1))).rejects.toMatchObject(refusal);
  await expect(store.list(1)).rejects.toMatchObject(refusal);
  await fs.rm(dirname(folder));
  expect(await store.put(idOf(1), randomFile(1))).toBe(true);
});
