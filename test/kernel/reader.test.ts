import { describe, expect, test } from 'vitest';
import { createMemory, Kernel, RESERVED_BYTES } from '../../src/kernel/kernel.ts';
import { NumberReader } from '../../src/kernel/reader.ts';

const kernel = new Kernel(createMemory(2 ** 20));
const TARGET = 2 ** 19;

function readerOf(text) {
  return new NumberReader(kernel, kernel.bytes(RESERVED_BYTES, text.length).fill(text));
}

describe('the number reader', () => {
  test.each([
    ['1, -2.5 ,3e2]', 9, [1, -2.5, 300], 12],
    ['1,2,3]', 2, [1, 2], 3],
    ['1,null]', 9, [1], 1],
    ['1,02]', 9, [1], 1],
    ['1,9007199254740993]', 9, [1], 1],
    ['1,23', 9, [1], 1],
  ])('stops in time in %j, with room for %i', (text, most, values, position) => {
    const reader = readerOf(text);
    expect([...kernel.floats(TARGET, reader.numbers(0, TARGET, most))]).toEqual(values);
    expect(reader.position).toBe(position);
  });

  test.each(['[5]', '[5,6,7]', '[5,null]', '5', '[5,6'])('stops before the row %s', (row) => {
    const reader = readerOf(`[1,2], [3,4],${row} `);
    expect([...kernel.floats(TARGET, 2 * reader.rows(0, TARGET, 99, 2))]).toEqual([1, 2, 3, 4]);
    expect(reader.position).toBe(12);
  });

  test('leaves few everyday numbers to its caller', () => {
    const texts = Array.from({ length: 10_000 }, (_, k) => `${Math.sin(k) * 10 ** ((k % 60) - 30)}]`);
    expect(texts.filter((text) => readerOf(text).numbers(0, 0, 1) === 0).length).toBeLessThan(50);
  });
});
