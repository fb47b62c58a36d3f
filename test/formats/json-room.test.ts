import { describe, expect, test } from 'vitest';
import { json } from '../../src/formats/json/index.ts';
import { OutOfRoom, Room } from '../../src/formats/room.ts';
import { createMemory, Kernel, MAX_MEMORY_BYTES, RESERVED_BYTES } from '../../src/kernel/kernel.ts';

// Pages that are never touched cost nothing.
const kernel = new Kernel(createMemory(MAX_MEMORY_BYTES));
const GUARD = '7'.repeat(64);

/** Decodes with digits all around, and checks that nothing but the room was written to. */
async function decodeIn(roomBytes, text, { bodyAt = 2 ** 20, roomAt = RESERVED_BYTES } = {}) {
  const source = Buffer.from(text);
  kernel.bytes(bodyAt, Math.min(source.length + GUARD.length, MAX_MEMORY_BYTES - bodyAt)).fill(GUARD);
  const body = kernel.bytes(bodyAt, source.length).fill(source);
  const stretch = kernel.bytes(roomAt, roomBytes + GUARD.length).fill(GUARD);
  try {
    return await json.decode(body, { wanted: [] }, new Room(kernel, roomAt, roomBytes));
  } catch (error) {
    return error;
  } finally {
    expect(String(stretch.subarray(roomBytes))).toBe(GUARD);
    expect(body.equals(source)).toBe(true);
  }
}

const TEXT = '{"x":[1,2,3],"z":[[1,2],[3,9007199254740993],[5,6],[7,8]],"edgeDx":[0,[1,2]],"x":[1,2,3]}';
const ARRAYS = {
  x: { shape: [3], values: Float64Array.of(1, 2, 3) },
  z: { shape: [4, 2], values: Float64Array.of(1, 2, 3, 2 ** 53, 5, 6, 7, 8) },
  edgeDx: [
    { shape: [], values: Float64Array.of(0) },
    { shape: [2], values: Float64Array.of(1, 2) },
  ],
};

describe('a room that is too small', () => {
  test.each([
    ['UTF-8', TEXT, 17],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le'), 17 + Math.ceil(TEXT.length / 8)],
  ])('asks once for what %s needs', async (_, text, numbers) => {
    for (let size = 0; size < numbers; size++) {
      const error = await decodeIn(8 * size, text);
      expect(error).toBeInstanceOf(OutOfRoom);
      expect(error.bytes).toBe(8 * numbers);
    }
    expect((await decodeIn(8 * numbers, text)).arrays).toEqual(ARRAYS);
  });

  test('does not put off a refusal', async () => {
    expect((await decodeIn(16, `{"x":[${'0,'.repeat(2 ** 20)}0]}`)).code).toBe('too-large');
    expect((await decodeIn(16, '{"x":[1,2,3,4],}')).code).toBe('malformed');
  });
});

describe('addresses', () => {
  test.each([
    ['across 2 GiB', { bodyAt: 2 ** 31 - 24 }],
    ['above 2 GiB', { bodyAt: 3 * 2 ** 30, roomAt: 2 ** 31 - 24 }],
    ['at the very end', { bodyAt: MAX_MEMORY_BYTES - 96, roomAt: MAX_MEMORY_BYTES - 4096 }],
  ])('may lie %s', async (_, places) => {
    expect((await decodeIn(1024, TEXT.padStart(96), places)).arrays).toEqual(ARRAYS);
  });

  test('past the body are not read, wherever it is cut off', async () => {
    const text = '{"z":[[1.5,-2e10],[0.12345678901234567,4],[5,6]]}';
    for (let length = 1; length < text.length; length++) {
      for (const bodyAt of [2 ** 20, MAX_MEMORY_BYTES - length]) {
        expect((await decodeIn(1024, text.slice(0, length), { bodyAt })).code).toBe('malformed');
      }
    }
  });
});
