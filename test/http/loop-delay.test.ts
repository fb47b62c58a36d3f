import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LoopDelay } from '../../src/http/monitoring/loop-delay.ts';

test('a stall shows to every reader until its window has passed', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const delay = new LoopDelay();
  onTestFinished(() => {
    delay.close();
    vi.useRealTimers();
  });
  await setTimeout(50);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  await setTimeout(50);
  const stall = delay.seconds(100);
  expect(stall).toBeGreaterThan(0.15);
  expect(delay.seconds(100)).toBe(stall);
  vi.advanceTimersByTime(30_000);
  expect(delay.seconds(100)).toBeGreaterThan(0.15);
  vi.advanceTimersByTime(30_000);
  expect(delay.seconds(100)).toBe(0);
});
