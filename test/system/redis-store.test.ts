import { setImmediate, setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import { Redis } from 'ioredis';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { Store } from '../../src/store/store.ts';
import { SERVERS } from '../support/redis.ts';
import { log, open, recovery, runningOn, unavailable, warnings } from '../support/redis-store.ts';
import {
  digest,
  expectToHold,
  idOf,
  MB,
  randomFile,
  sharedBytes,
  storeSuite,
} from '../support/store-suite.ts';

const id = idOf(1);

/** Runs `mishap` once, just before the store sends the scripts that move a file's third megabyte. */
function midway(mishap: () => unknown) {
  const { callBuffer } = Redis.prototype;
  const spy = vi.spyOn(Redis.prototype, 'callBuffer');
  let happening: Promise<unknown> | undefined;
  spy.mockImplementation(async function (this: Redis, ...args) {
    const offset = args.find((arg, k) => k > 2 && typeof arg === 'number');
    if (offset === 2 * MB)
      happening = Promise.resolve()
        .then(() => spy.mockRestore())
        .then(mishap);
    await happening;
    return callBuffer.apply(this, args);
  });
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.clearAllMocks();
});

describe.each(SERVERS)('%s', (program) => {
  const { serve, setUp } = runningOn(program);

  describe('as a store', () => {
    let url: string;
    beforeEach(async () => {
      ({ url } = await serve());
    });
    storeSuite(() => open(url));
  });

  describe('the keys', () => {
    it('are a string a file and one sorted set, and never expire', async () => {
      const { admin, store } = await setUp();
      const bytes = randomFile(2 * MB + 1);
      await store.put(id, bytes);
      expect((await admin.keys('*')).sort()).toEqual([`splined:surface:${id}`, 'splined:surfaces']);
      expect(digest(await admin.getBuffer(`splined:surface:${id}`))).toBe(digest(bytes));
      expect(await admin.ttl(`splined:surface:${id}`)).toBe(-1);
      expect(await admin.zscore('splined:surfaces', id)).toBe('0');
      await store.delete(id);
      expect(await admin.keys('*')).toEqual([]);
    });

    it('start with the URL’s keyPrefix', async () => {
      const { redis, admin } = await setUp({ maxmemory: '64mb', 'maxmemory-policy': 'allkeys-lru' });
      const store = open(`${redis.url}?keyPrefix=a*:`);
      await store.put(id, randomFile(1));
      await admin.set(`ab:splined:surface:${idOf(2)}`, 'of another prefix');
      expect(await admin.del('a*:splined:surfaces')).toBe(1);
      expect(await store.list(9)).toEqual([id]);
    });

    it("go into the URL's database, or nowhere", async () => {
      const { redis, admin } = await setUp();
      await open(`${redis.url}/3`).put(id, randomFile(1));
      await expect(open(`${redis.url}/99`).put(id, randomFile(1))).rejects.toMatchObject(unavailable);
      expect(log.warn.mock.calls).toEqual([[expect.stringContaining('DB index')]]);
      expect((await admin.info('keyspace')).match(/db\d+/g)).toEqual(['db3']);
    });
  });

  describe('a large file', () => {
    it('lets small calls pass, and is unseen until it is whole', async () => {
      const { admin, store } = await setUp();
      const bytes = randomFile(160 * MB);
      let seen: unknown;
      midway(async () => {
        const [draft] = await admin.keys('splined:draft:*');
        seen = [await store.size(id), await store.list(1), (await admin.ttl(draft)) > 0];
      });
      await store.put(id, bytes);
      expect(seen).toEqual([undefined, [], true]);
      await expectToHold(store, id, bytes);
    });

    it.each([
      ['Redis crashes', ({ redis }) => redis.stop(), ({ redis }) => redis.start()],
      ['Redis hangs', ({ redis }) => redis.pause(), ({ redis }) => redis.resume()],
    ])('leaves the earlier file when %s in mid-write', async (_, mishap, mend = () => {}) => {
      const scene = await setUp();
      const earlier = randomFile(100);
      await scene.store.put(id, earlier);
      midway(() => mishap(scene));
      await expect(scene.store.put(id, randomFile(4 * MB))).rejects.toMatchObject(unavailable);
      await mend(scene);
      await recovery(scene.store);
      await expectToHold(scene.store, id, earlier);
    });

    it.each(['splined:draft:*', 'splined:draft:*:written'])(
      'finds Redis full, and leaves the earlier file, when %s is evicted',
      async (pattern) => {
        const { admin, store } = await setUp();
        const earlier = randomFile(100);
        await store.put(id, earlier);
        midway(async () => admin.del((await admin.keys(pattern)).sort()[0]));
        await expect(store.put(id, randomFile(4 * MB))).rejects.toMatchObject({ code: 'store-full' });
        await expectToHold(store, id, earlier);
      },
    );

    it('takes little more of Redis’s memory than its own size', async () => {
      const { admin, store } = await setUp();
      await store.put(id, randomFile(1_100_000));
      // The allocator's size classes lie up to a quarter apart.
      expect(await admin.memory('USAGE', `splined:surface:${id}`)).toBeLessThan(1.25 * 1_100_000);
    });

    it('never takes in what its buffer holds after a failure', async () => {
      const { redis, store } = await setUp();
      const bytes = randomFile(2 * MB + 100);
      const sent = bytes.slice();
      midway(redis.pause);
      await expect(store.put(id, bytes)).rejects.toMatchObject(unavailable);
      bytes.fill(0);
      redis.resume();
      await recovery(store);
      // The last slice was waiting in Redis's socket, so the file does arrive.
      await expectToHold(store, id, sent);
    });

    it.each([
      ['deleted', (store: Store) => store.delete(id), undefined],
      ['replaced', (store: Store) => store.put(id, new Uint8Array(3 * MB).fill(7)), 3 * MB],
    ])('is not read in parts when it is %s in mid-read', async (_, mishap, length) => {
      const { store } = await setUp();
      await store.put(id, randomFile(4 * MB));
      midway(() => mishap(store));
      const target = sharedBytes(4 * MB);
      expect(await store.read(id, target)).toBe(length);
      expect(target.subarray(0, length ?? 0).every((byte) => byte === 7)).toBe(true);
    });
  });

  describe('a full Redis', () => {
    it('refuses a file too large for it, and keeps none of it', async () => {
      const { admin, store } = await setUp({ maxmemory: '16mb' });
      await expect(store.put(id, randomFile(32 * MB))).rejects.toMatchObject({ code: 'store-full' });
      expect(await store.list(1)).toEqual([]);
      expect(await admin.keys('*')).toEqual([]);
    });

    it('refuses a file that it would evict as it is written, and warns of that at the start', async () => {
      const { store } = await setUp({ maxmemory: '16mb', 'maxmemory-policy': 'volatile-lru' });
      await expect(store.put(id, randomFile(32 * MB))).rejects.toMatchObject({ code: 'store-full' });
      expect(warnings()[0]).toMatch(/volatile-lru.*noeviction/);
    });

    it('lists in full pages what it has not evicted, even when it has evicted the index', async () => {
      const { admin, store } = await setUp({ maxmemory: '64mb', 'maxmemory-policy': 'allkeys-lru' });
      const ids = [1, 2, 3, 4, 5, 6].map(idOf);
      for (const each of ids) await store.put(each, randomFile(10));
      await admin.del(ids.slice(0, 3).map((each) => `splined:surface:${each}`));
      expect(await store.list(2)).toEqual(ids.slice(3, 5));
      expect(await admin.zrange('splined:surfaces', 0, -1)).toEqual(ids.slice(3));
      await admin.del('splined:surfaces');
      await store.put(ids[0], randomFile(10));
      expect(await store.list(9)).toEqual([ids[0], ...ids.slice(3)]);
      expect(warnings()).toEqual([expect.stringMatching(/allkeys-lru.*drops stored surfaces/)]);
    });

    it('still reads, lists and deletes', async () => {
      const { admin, store } = await setUp();
      const bytes = randomFile(100);
      await store.put(id, bytes);
      await admin.config('SET', 'maxmemory', 1);
      await expect(store.put(idOf(2), bytes)).rejects.toMatchObject({ code: 'store-full' });
      await expectToHold(store, id, bytes);
      expect(await store.list(10)).toEqual([id]);
      expect(await store.delete(id)).toBe(true);
    });
  });

  describe('a Redis out of reach', () => {
    it.each([
      ['stop', 'start'],
      ['pause', 'resume'],
    ])('fails calls from %s to %s, and is logged once a change', async (lose, regain) => {
      const redis = await serve();
      await redis[lose]();
      const store = open(redis.url);
      for (const round of [1, 2]) {
        await expect(store.list(1)).rejects.toMatchObject(unavailable);
        // Known to be down: these fail before the event loop turns.
        const calls = [store.put(id, randomFile(1)), store.read(id, sharedBytes(1)), store.delete(id)];
        const settled = await Promise.race([Promise.allSettled(calls), setImmediate()]);
        expect(settled).toMatchObject(Array(3).fill({ reason: unavailable }));
        await setTimeout(600); // long enough for further attempts to connect
        await redis[regain]();
        await recovery(store);
        expect(log.info).toHaveBeenCalledTimes(round);
        expect(warnings()).toEqual([...new Set(warnings())]);
        expect(warnings()).toContainEqual(expect.stringContaining('out of reach'));
        log.warn.mockClear();
        await redis[lose]();
      }
    });

    it('does not hold up closing, nor a call that waits for it', async () => {
      const { redis, store } = await setUp();
      await store.list(1);
      redis.pause();
      const refused = expect(store.list(1)).rejects.toMatchObject(unavailable);
      await setImmediate();
      await Promise.all([store.close(), open(redis.url).close(), refused]);
      expect(log.warn).not.toHaveBeenCalled();
    });

    it('never shows a password, right or wrong', async () => {
      const { port } = await serve({ requirepass: 'right/secret' });
      expect(await open(`redis://:right%2Fsecret@127.0.0.1:${port}`).list(1)).toEqual([]);
      const store = open(`redis://:wrong-secret@127.0.0.1:${port}`);
      const refusal = await store.list(1).catch((error) => error);
      expect(refusal).toMatchObject(unavailable);
      expect(log.warn.mock.calls).toEqual([[expect.stringContaining('WRONGPASS')]]);
      expect(inspect([refusal, log.warn.mock.calls, log.info.mock.calls], { depth: 9 })).not.toContain(
        'secret',
      );
    });
  });
});
