import { expect, it } from 'vitest';
import { formatNumber, horizontalScale, scaleTitle, widen } from '../../src/playground/plots/scales.ts';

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

it.each([
  [0.006445, 0.043045],
  [1, 9.9],
  [1e-6, 1e8],
])('keeps the labels of a log scale from %d to %d apart', (low, high) => {
  const { ticks } = horizontalScale([low, high], 400, true);
  expect(ticks.length).toBeGreaterThan(2);
  for (const [k, tick] of ticks.slice(1).entries()) {
    const pixels = (400 * Math.log(tick / ticks[k])) / Math.log(high / low);
    expect(pixels).toBeGreaterThan(7 * formatNumber(tick).length);
  }
});

it('shortens a title that does not fit, and keeps its unit', () => {
  const title = 'x: speed at the crankshaft [rpm]';
  expect(scaleTitle(title, true, 400)).toBe(`${title} (log scale)`);
  expect(scaleTitle(title, false, 140)).toBe('x: speed a…aft [rpm]');
});
