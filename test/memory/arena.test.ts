import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Arena } from '../../src/memory/arena.ts';
import { Cramped } from '../../src/memory/refusals.ts';

const MB = 2 ** 20;
const START = MB;
/** The small zone takes 4 MB of it. */
const arenaOf = (capacityMb, waitMs = 600_000) =>
  new Arena({ address: START, bytes: (capacityMb + 4) * MB }, waitMs);

async function holding(arena, megabytes) {
  const lease = arena.lease();
  await lease.allocate(megabytes * MB);
  return lease;
}

function cacheOf(arena, blocks) {
  arena.zones.cache = {
    get idleBytes() {
      return blocks.reduce((sum, { bytes }) => sum + bytes, 0);
    },
    evict: () => blocks.length > 0 && arena.give(blocks.shift()) === undefined,
  };
}

const Claim = fc.record({
  bytes: fc.oneof(fc.integer({ min: 1, max: MB / 4 }), fc.integer({ min: MB / 4, max: 6 * MB })),
  high: fc.boolean(),
  pauses: fc.nat(3),
  fate: fc.constantFrom('kept', 'kept', 'kept', 'given back', 'cached'),
});
const Client = fc.record({
  arrives: fc.nat(10),
  claims: fc.array(Claim, { minLength: 1, maxLength: 4 }),
  hangsUp: fc.option(fc.nat(20), { freq: 2 }),
});

test('whatever clients do, no blocks overlap, all come back, and everyone gets an end with no timeout', async () => {
  const property = fc.asyncProperty(fc.array(Client, { minLength: 2, maxLength: 12 }), async (clients) => {
    const arena = arenaOf(16);
    const cached = [];
    cacheOf(arena, cached);
    const inUse = new Map();
    const pause = async (turns) => {
      for (let k = 0; k < turns; k++) await setImmediate();
    };

    const run = async ({ arrives, claims, hangsUp }) => {
      await pause(arrives);
      const lease = arena.lease();
      const mine = new Set();
      inUse.set(lease, mine);
      if (hangsUp !== null) pause(hangsUp).then(() => lease.cancel());
      try {
        for (const { bytes, high, pauses, fate } of claims) {
          const block = await (high ? lease.allocateHigh(bytes) : lease.allocate(bytes));
          const end = block.address + block.bytes;
          const others = [...cached, ...[...inUse.values()].flatMap((blocks) => [...blocks])];
          expect(block.bytes >= bytes && block.address >= START && end <= START + 20 * MB).toBe(true);
          expect(
            others.filter((other) => other.address < end && block.address < other.address + other.bytes),
          ).toEqual([]);
          mine.add(block);
          await pause(pauses);
          if (fate === 'given back' && mine.delete(block)) lease.trim([block]);
          if (fate === 'cached' && high && mine.delete(block)) cached.push(lease.disown(block));
        }
      } catch (error) {
        if (!error.code) throw error;
        const asked = claims.reduce((sum, { bytes }) => sum + bytes + 64, 0);
        const allowed = ['busy', hangsUp !== null && 'stalled', asked > 16 * MB && 'too-large'];
        expect(allowed).toContain(error.code);
        // One that has not begun only waits, and one that has gives way to older ones alone.
        if (error.code === 'busy') expect(mine.size).toBeGreaterThan(0);
        if (error.code === 'busy' && !(error instanceof Cramped)) expect(lease.rank).toBeGreaterThan(0);
      } finally {
        inUse.delete(lease);
        lease.release();
      }
    };
    const ended = Promise.all(clients.map(run)).then(() => 'ended');
    expect(await Promise.race([ended, pause(400).then(() => 'stuck')])).toBe('ended');

    expect(arena.waiting).toBe(0);
    expect(arena.zones.usedBytes).toBe(arena.zones.cache.idleBytes);
    (await holding(arena, 16)).release();
    expect(arena.zones.usedBytes).toBe(0);
  });
  await fc.assert(property, { seed: 7, numRuns: 400 });
});

test('nobody overtakes a large claim, but for small ones in their own zone', async () => {
  const arena = arenaOf(16);
  const first = await holding(arena, 2);
  const served = [];
  const claims = [15, 3, 1 / 8].map(async (megabytes) => {
    const lease = await holding(arena, megabytes);
    served.push(megabytes);
    lease.release();
  });
  await setImmediate();
  expect(served).toEqual([1 / 8]);
  first.release();
  await Promise.all(claims);
  expect(served).toEqual([1 / 8, 15, 3]);
});

test('modest requests pass in the small zone, each leaving room for a smaller one, and large ones stay out', async () => {
  const arena = arenaOf(16, 1);
  const large = await holding(arena, 15);
  await holding(arena, 1);
  await expect(large.allocate(MB)).rejects.toMatchObject({ code: 'busy' });
  for (const megabytes of [2, 1, 1 / 2]) {
    await holding(arena, megabytes);
    await expect(holding(arena, megabytes)).rejects.toMatchObject({ code: 'busy' });
  }
});

test('of two that wait for each other the younger gives up, whatever small ones do', async () => {
  const arena = arenaOf(16);
  await holding(arena, 1 / 8);
  const older = await holding(arena, 7);
  const younger = await holding(arena, 7);
  const growing = older.allocate(7 * MB);
  await expect(younger.allocate(7 * MB)).rejects.toMatchObject({ code: 'busy' });
  younger.release();
  expect((await growing).bytes).toBe(7 * MB);
});

test('a wait ends with its deadline, and what could never fit does not wait', async () => {
  const arena = arenaOf(16, 1);
  const lease = await holding(arena, 10);
  await expect(holding(arena, 10)).rejects.toMatchObject({ code: 'busy' });
  await expect(lease.allocate(7 * MB)).rejects.toMatchObject({ code: 'too-large' });
});

test('a request and the work on its behalf that cannot fit together are too large', async () => {
  const arena = arenaOf(16);
  const request = await holding(arena, 10);
  const load = arena.lease(request.rank).allocate(10 * MB);
  await expect(request.waitForMemory(load)).rejects.toMatchObject({ code: 'too-large' });
});

test('the cache gives way, but is not emptied for a claim that would still not fit', async () => {
  const arena = arenaOf(16);
  const owner = await holding(arena, 4);
  const cached = [];
  for (let k = 0; k < 3; k++) cached.push(owner.disown(await owner.allocateHigh(4 * MB)));
  cacheOf(arena, cached);
  (await holding(arena, 4)).release();
  expect(cached).toHaveLength(2);
  const large = holding(arena, 13);
  expect(cached).toHaveLength(2);
  owner.release();
  await large;
  expect(cached).toHaveLength(0);
});
