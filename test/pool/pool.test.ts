import { setImmediate } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import { Lease } from '../../src/memory/lease.ts';
import { Pool } from '../../src/pool/pool.ts';

const handOffs = vi.hoisted(() => []);
vi.mock('../../src/pool/threads.ts', () => ({
  Threads: class {
    run({ tasks, scratch }) {
      const names = tasks.map(({ input }) => input);
      return new Promise((resolve, die) =>
        handOffs.push({ names, scratch, die, finish: () => resolve(names.map((value) => ({ value }))) }),
      );
    }
  },
}));

const [TINY, SHORT, LONG] = [10e3, 4e6, 1e9];
let pool: Pool;
const perform = (name, cost, lease = new Lease(undefined, 0)) => pool.perform('run', name, cost, lease);
const started = () => handOffs.map(({ names }) => names.join('+'));

async function finish(index) {
  handOffs[index].finish();
  await setImmediate();
}

beforeEach(() => {
  handOffs.length = 0;
  pool = new Pool({}, [100, 200], () => {});
});

test('tasks start in order, each with a scratch space that no other has', async () => {
  const results = Promise.all(['a', 'b', 'c', 'd'].map((name) => perform(name, SHORT)));
  expect([started(), pool.waiting]).toEqual([['a', 'b'], 2]);
  for (const index of [1, 0, 2, 3]) await finish(index);
  expect(handOffs.map(({ scratch }) => scratch)).toEqual([200, 100, 100, 200]);
  expect(await results).toEqual(['a', 'b', 'c', 'd']);
});

test('long tasks leave a thread to short ones, and are not starved by them', async () => {
  for (const [name, cost] of Object.entries({ long1: LONG, long2: LONG, a: SHORT, b: SHORT }))
    perform(name, cost);
  expect(started()).toEqual(['long1', 'a']);
  await finish(0);
  expect(started()).toEqual(['long1', 'a', 'long2']);
});

test('tiny tasks that wait share a hand-off, and each gets its own result', async () => {
  const results = Promise.all(['a', 'b', 'c', 'd'].map((name) => perform(name, TINY)));
  for (const index of [0, 1, 2]) await finish(index);
  expect(started()).toEqual(['a', 'b', 'c+d']);
  expect(await results).toEqual(['a', 'b', 'c', 'd']);
});

test('a cancelled lease loses its waiting tasks, and its running ones run out', async () => {
  const lease = new Lease(undefined, 0);
  const [running, waiting] = ['a', 'b'].map((name) => perform(name, LONG, lease));
  perform('c', LONG);
  lease.cancel();
  pool.withdraw();
  await expect(waiting).rejects.toThrow('hung up');
  await finish(0);
  expect([await running, started()]).toEqual(['a', ['a', 'c']]);
});

test('a death fails its own tasks only, and frees its place', async () => {
  const [first] = ['a', 'b'].map((name) => perform(name, LONG));
  handOffs[0].die(new Error('gone'));
  await expect(first).rejects.toMatchObject({ code: 'worker-died' });
  expect(started()).toEqual(['a', 'b']);
});
