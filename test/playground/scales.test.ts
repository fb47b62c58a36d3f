import { expect, it } from 'vitest';
import { formatNumber, widen } from '../../src/playground/plots/scales.ts';

it.each([
  [-0, '0'],
  [0.1 + 0.2, '0.3'],
  [-2.5e-9, '−2.5e-9'],
  [1700000001, '1.700000001e9'],
])('writes %d as %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

it('widens only a range that has no width', () => {
  expect(widen([0, 0])).toEqual([-1, 1]);
  expect(widen([-50, -50 + 1e-14])).toEqual([-55, -45]);
  expect(widen([0, 1e-300])).toEqual([0, 1e-300]);
});
