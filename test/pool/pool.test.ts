import { setImmediate } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import { Lease } from '../../src/memory/lease.ts';
import { Pool } from '../../src/pool/pool.ts';

const handOffs = vi.hoisted(() => []);
vi.mock('../../src/pool/thread.ts', () => ({
  Thread: class {
    constructor({ scratch, waiting }) {
      Object.assign(this, { scratch, waiting });
    }
    run(tasks) {
      const names = tasks.map(({ input }) => input);
      return new Promise((resolve, die) => {
        const finish = () => resolve(names.map((value) => ({ value })));
        const pause = () => resolve([{ isPaused: true }]);
        this.end = () => die(new Error('ended'));
        handOffs.push({ names, id: tasks[0].id, thread: this, scratch: this.scratch, die, finish, pause });
      });
    }
    stop(id) {
      this.stopped = id;
    }
  },
}));

const [TINY, SHORT, LONG] = [10e3, 4e6, 1e9];
let pool: Pool;
const perform = (name, cost, lease = new Lease(undefined, 0)) => pool.perform('run', name, cost, lease);
const started = () => handOffs.map(({ names }) => names.join('+'));

async function finish(index, how = 'finish') {
  handOffs[index][how]();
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

test('long tasks take turns, and each goes on in its own thread', async () => {
  const results = Promise.all(['a', 'b'].map((name) => perform(name, LONG)));
  expect(handOffs[0].thread.waiting[0]).toBe(1);
  for (const index of [0, 1, 2]) await finish(index, 'pause');
  for (const index of [3, 4]) await finish(index);
  expect(handOffs.map(({ names, scratch }) => names + scratch)).toEqual([
    'a200',
    'b100',
    'a200',
    'b100',
    'a200',
  ]);
  expect([await results, handOffs[0].thread.waiting[0]]).toEqual([['a', 'b'], 0]);
});

test('a cancelled lease loses its waiting tasks, and its running ones are told to stop', async () => {
  const lease = new Lease(undefined, 0);
  const [running, waiting] = ['a', 'b'].map((name) => perform(name, LONG, lease).catch(String));
  perform('c', LONG);
  lease.cancel();
  pool.withdraw();
  expect(await waiting).toContain('hung up');
  expect([handOffs[0].thread.stopped, started()]).toEqual([handOffs[0].id, ['a']]);
  await finish(0);
  expect([await running, started()]).toEqual([await waiting, ['a', 'c']]);
});

test('a paused task that is cancelled unwinds without waiting for a long one', async () => {
  const lease = new Lease(undefined, 0);
  const paused = perform('a', LONG, lease).catch(String);
  perform('b', LONG);
  await finish(0, 'pause');
  lease.cancel();
  pool.withdraw();
  expect([handOffs[0].thread.stopped, started()]).toEqual([handOffs[0].id, ['a', 'b', 'a']]);
  await finish(2);
  expect(await paused).toContain('hung up');
});

test('a task that does not stop is ended with its thread', async () => {
  vi.useFakeTimers();
  const lease = new Lease(undefined, 0);
  const running = perform('a', LONG, lease).catch(String);
  lease.cancel();
  pool.withdraw();
  vi.advanceTimersByTime(500);
  vi.useRealTimers();
  expect(await running).toContain('hung up');
});

test('a death fails its own tasks only, and frees its place', async () => {
  const [first] = ['a', 'b'].map((name) => perform(name, LONG));
  handOffs[0].die(new Error('gone'));
  await expect(first).rejects.toMatchObject({ code: 'worker-died' });
  expect(started()).toEqual(['a', 'b']);
});
