import { expect, onTestFinished, test, vi } from 'vitest';
import { OutOfRoom } from '../../src/formats/room.ts';
import { Engine } from '../../src/pool/engine.ts';

const COUNT = 1000;

/** Fills an array with sevens, at a cost that is claimed to be `cost`. */
async function fillWith(quickCost, cost) {
  const engine = new Engine({ workers: 2, memoryBytes: 2 ** 23, queueMs: 0, quickCost, onError: vi.fn() });
  onTestFinished(() => engine.pool.close());
  const handOffs = vi.spyOn(engine.pool, 'perform');
  const work = engine.begin();
  const progress = [];
  work.onProgress = (stage, share) => progress.push([stage, share]);
  const address = await work.run((job) => {
    const target = job.take(8 * COUNT);
    job.phase = 'solve';
    job.add('fill', { target, value: 7 }, { items: COUNT, cost });
    return target;
  });
  expect(new Set(engine.kernel.floats(address, COUNT))).toEqual(new Set([7]));
  return { handOffs: handOffs.mock.calls.length, progress };
}

test('work below the quick cost needs no worker', async () => {
  expect(await fillWith(50e6, 40e6)).toEqual({ handOffs: 0, progress: [['solve', 0]] });
});

test('work above it starts the workers, and reports its progress', async () => {
  const { handOffs, progress } = await fillWith(30e6, 40e6);
  expect(handOffs).toBeGreaterThan(1);
  expect(progress).toHaveLength(handOffs + 1);
  expect(progress.at(-1)).toEqual(['solve', expect.closeTo(1)]);
});

test.each([
  ['its own', false, 'too-large'],
  ['one that passes', true, 'busy'],
])('a reader’s need past the budget, if it is %s, is refused as such', async (_, isPassing, code) => {
  const engine = new Engine({ workers: 1, memoryBytes: 2 ** 23, queueMs: 0, quickCost: 1, onError: vi.fn() });
  onTestFinished(() => engine.pool.close());
  const reading = engine.begin().inRoom(() => Promise.reject(new OutOfRoom(2 ** 24, isPassing)));
  await expect(reading).rejects.toMatchObject({ code });
});
