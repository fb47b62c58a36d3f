import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runInPool } from '../../src/pool/split.ts';

const stepOf = (routine, items, cost, grain = 1, isParallel = false) => ({
  routine,
  from: 0,
  to: items,
  args: [],
  cost,
  grain,
  isParallel,
  refuse: (item) => new Error(`item ${item}`),
});

/** Earlier tasks take longer, so that they end out of order. */
function poolOf(width, outcome = (_call) => undefined) {
  const pool = {
    width,
    tasks: [],
    running: new Set(),
    async perform(_name, calls, cost) {
      const task = { calls, cost, beside: [...pool.running] };
      pool.running.add(task);
      for (let turns = pool.tasks.push(task); turns < 5; turns++) await setImmediate();
      pool.running.delete(task);
      return outcome(calls[0]);
    },
  };
  return pool;
}

const run = (pool, steps, runIfQuick = (_steps) => false) =>
  runInPool({ pool, handOff: pool.perform, runIfQuick }, steps);

test('every item is run once, in pieces cut at the grain, and only parallel steps overlap', async () => {
  const Step = fc.tuple(
    fc.integer({ min: 1, max: 5000 }),
    fc.oneof(fc.nat(1e6), fc.nat(1e8)),
    fc.constantFrom(1, 4, 64),
    fc.boolean(),
  );
  const property = fc.asyncProperty(
    fc.array(Step, { maxLength: 5 }),
    fc.integer({ min: 1, max: 8 }),
    async (shapes, width) => {
      const steps = shapes.map((shape, k) => stepOf(k, ...shape));
      const pool = poolOf(width);
      await run(pool, steps);
      const calls = pool.tasks.flatMap((task) => task.calls);
      for (const step of steps) {
        for (let done = 0; done < step.to; ) {
          const { routine, from, to } = calls.shift();
          expect([routine, from, from % step.grain, to <= step.to]).toEqual([step.routine, done, 0, true]);
          done = to;
        }
      }
      expect(calls).toEqual([]);
      for (const { calls, beside } of pool.tasks) {
        expect(beside.length).toBeLessThan(width);
        const routines = [...calls, ...beside.flatMap((other) => other.calls)].map(({ routine }) => routine);
        const later = steps.slice(Math.min(...routines) + 1, Math.max(...routines) + 1);
        if (beside.length > 0) expect(later.every(({ isParallel }) => isParallel)).toBe(true);
      }
    },
  );
  await fc.assert(property, { seed: 7 });
});

test('cheap steps are one task, and a costly one takes turns even with one worker', async () => {
  const pool = poolOf(1);
  await run(pool, [stepOf('a', 10, 100), stepOf('b', 10, 100), stepOf('c', 1000, 100e6)]);
  expect(pool.tasks[0].calls).toHaveLength(2);
  expect(Math.max(...pool.tasks.map(({ cost }) => cost))).toBeLessThan(15e6);
});

test('two parallel steps go to two workers whole, and what leads up to them may stay on this thread', async () => {
  const pool = poolOf(2);
  const here = [];
  const steps = [stepOf('plan', 1, 100), stepOf('a', 1000, 3e6, 64), stepOf('b', 1000, 3e6, 64, true)];
  await run(pool, steps, (quick) => here.push(...quick) > 0);
  expect(here).toEqual([steps[0]]);
  expect(pool.tasks.map(({ calls }) => calls)).toEqual(
    ['a', 'b'].map((routine) => [{ routine, from: 0, to: 1000, args: [] }]),
  );
});

test('the first fault is the one reported, whichever is found first', async () => {
  const pool = poolOf(4, ({ from }) => (from > 0 ? { call: 0, item: from } : undefined));
  await expect(run(pool, [stepOf('a', 400, 4e6)])).rejects.toThrow('item 100');
});

test('a failure is reported only when no piece is running, and nothing starts after it', async () => {
  const pool = poolOf(2, ({ from }) => {
    if (from > 0) throw new Error('died');
  });
  await expect(run(pool, [stepOf('a', 1000, 100e6)])).rejects.toThrow('died');
  expect([pool.running.size, pool.tasks.length]).toEqual([0, 2]);
});
