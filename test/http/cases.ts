// Requests whose answers come from NumPy and SciPy. null is NaN.
import { expect } from 'vitest';
import { GRID_ARRAYS } from '../../src/grid/fields.ts';
import { GridOptions } from '../../src/grid/options.ts';
import { assertNear } from '../support/splines.ts';

const GRID_KEYS = [...GRID_ARRAYS, ...Object.keys(GridOptions.properties)];

const gaps = (array) => (Array.isArray(array) ? array.map(gaps) : array === null);

/** What makes the surface, and what is asked of it. */
export function splitRequest(request) {
  const part = (isGrid) =>
    Object.fromEntries(Object.entries(request).filter(([key]) => GRID_KEYS.includes(key) === isGrid));
  return { grid: part(true), question: part(false) };
}

export function expectAnswer(actual, { answer, within }) {
  expect(actual.detail).toBeUndefined();
  for (const [name, expected] of Object.entries(answer)) {
    expect(gaps(actual[name]), name).toEqual(gaps(expected));
    assertNear(actual[name].flat().map(Number), expected.flat().map(Number), within, name);
  }
}
