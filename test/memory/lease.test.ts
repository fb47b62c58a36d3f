import { afterAll, expect, test, vi } from 'vitest';
import { Cramped } from '../../src/memory/refusals.ts';
import { compact } from '../../src/pool/compact.ts';
import { Engine } from '../../src/pool/engine.ts';

const MB = 2 ** 20;
const engine = new Engine({ workers: 1, memoryBytes: 32 * MB, queueMs: 600_000, onError: console.error });
const { arena, kernel, pool } = engine;
afterAll(() => pool.close());

test('a lease hands out what it reserved, and gives back the rest', async () => {
  const lease = arena.lease();
  await lease.reserve(1000);
  const [first, second] = [lease.take(1), lease.take(65)];
  expect([first.bytes, second.bytes, second.address - first.address]).toEqual([64, 128, 64]);
  expect(() => lease.take(1000)).toThrow('without being reserved');
  lease.trim([first]);
  expect([lease.heldBytes, arena.zones.usedBytes]).toEqual([128, 128]);
  lease.release();
  expect(arena.zones.usedBytes).toBe(0);
});

test('a cancelled lease fails its wait and all later claims, but holds on until it is released', async () => {
  const lease = arena.lease();
  const unpin = vi.fn();
  await lease.allocate(MB);
  lease.share(MB, unpin);
  const waiting = lease.wait(new Promise(() => {}));
  lease.cancel();
  await expect(waiting).rejects.toThrow('hung up');
  await expect(lease.allocate(64)).rejects.toThrow('hung up');
  expect([lease.heldBytes, arena.zones.usedBytes, unpin.mock.calls.length]).toEqual([2 * MB, MB, 0]);
  lease.release();
  expect([arena.zones.usedBytes, unpin.mock.calls.length]).toEqual([0, 1]);
});

test('a request that is in its own way moves its blocks together, with every byte', async () => {
  const work = engine.begin();
  const { lease } = work;
  const blocks = [];
  for (const bytes of [64, MB / 2, 4 * MB, 8 * MB, 4 * MB]) blocks.push(await lease.allocate(bytes));
  const kept = [blocks[4], blocks[0], blocks[2]];
  const view = ({ address, bytes }) => kernel.bytes(address, bytes);
  const contents = kept.map((block, k) => Buffer.from(view(block).fill(`block number ${k}`)));
  lease.trim([blocks[1], blocks[3]]);
  await expect(lease.allocate(18 * MB)).rejects.toBeInstanceOf(Cramped);

  const moved = await compact(work, kept);
  expect([arena.waiting, lease.heldBytes]).toEqual([0, 8 * MB + 64]);
  view(await lease.allocate(18 * MB)).fill(0);
  expect(moved.map((block, k) => view(block).equals(contents[k]))).toEqual([true, true, true]);
  lease.release();
  expect(arena.zones.usedBytes).toBe(0);
});

test('a request whose gaps another has taken does not move', async () => {
  const [work, other] = [engine.begin(), engine.begin()];
  await other.lease.allocate(MB);
  await expect(compact(work, [await work.lease.allocate(MB)])).rejects.toMatchObject({ code: 'busy' });
  for (const { lease } of [work, other]) lease.release();
  expect(arena.zones.usedBytes).toBe(0);
});
