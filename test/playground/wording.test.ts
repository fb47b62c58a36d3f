import { expect, it } from 'vitest';
import { forPage } from '../../src/playground/wording.ts';

const CONTROLS = { gridX: { label: 'New x' }, nodata: { label: 'Hole marker' }, x: { label: 'x from' } };

it.each([
  ['gridX[0], 9, lies outside', 'Value 1 of “New x”, 9, lies outside'],
  ['points[2], (9, 1), lies outside', 'Point 3, (9, 1), lies outside'],
  ['nodata must be a number, as gridX must', '“Hole marker” must be a number, as “New x” must'],
])('words %j by the controls', (words, expected) => {
  expect(forPage(words, CONTROLS)).toBe(expected);
});

it.each(['x[1] turns back', 'x is periodic', 'The known keys are x, gridX.'])(
  'leaves %j, which is about the file',
  (words) => {
    expect(forPage(words, CONTROLS)).toBe(words);
  },
);
