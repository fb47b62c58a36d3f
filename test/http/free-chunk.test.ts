import { expect, test } from 'vitest';
import { freeChunk } from '../../src/http/request/free-chunk.ts';

test('a chunk is freed only if it owns its memory', () => {
  const whole = Buffer.alloc(2 ** 16);
  freeChunk(whole.subarray(1));
  expect(whole.length).toBe(2 ** 16);
  freeChunk(whole);
  expect(whole.length).toBe(0);
});
