import { describe, expect, test } from 'vitest';
import { MAX_NUMBER_BYTES, printNumbers } from '../../src/kernel/printer.ts';

describe('the number printer', () => {
  test.each([
    [{ rowLength: 3, firstColumn: 2, rowEnd: '],[', nan: 'null' }, '1],[null,0,-2.5e-7],[1e+21,'],
    [{ rowLength: 2, firstColumn: 0, rowEnd: '\r\n', nan: '' }, '1,\r\n0,-2.5e-7\r\n1e+21,'],
    [{ rowLength: 1, firstColumn: 0, rowEnd: '', nan: '?' }, '1?0-2.5e-71e+21'],
  ])('follows %j and touches no other byte', (punctuation, text) => {
    const target = Buffer.alloc(64, '#');
    const length = printNumbers(Float64Array.of(1, Number.NaN, -0, -2.5e-7, 1e21), punctuation, target);
    expect(length).toBe(text.length);
    expect(String(target)).toBe(text.padEnd(64, '#'));
  });

  test('fills a target of just the right size, and refuses a smaller one', () => {
    const longest = '-0.0000012345678901234567';
    const values = new Float64Array(5000).fill(Number(longest));
    const punctuation = { rowLength: 1, firstColumn: 0, rowEnd: 'abcd', nan: '' };
    const target = Buffer.alloc(values.length * (MAX_NUMBER_BYTES + 4));
    printNumbers(values, punctuation, target);
    expect(String(target)).toBe(`${longest}abcd`.repeat(values.length));
    expect(() => printNumbers(values, punctuation, target.subarray(1))).toThrow(RangeError);
  });
});
