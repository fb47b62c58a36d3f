import { expect, it } from 'vitest';
import { readCoordinates, readPoints } from '../../src/playground/questions/numbers.ts';

const NAMES = { x: 'rpm', y: 'load [%]' };

it.each([
  ['1,2,3', [1, 2, 3]],
  ['1,2, 3', [1, 2, 3]],
  ['1 2\n3', [1, 2, 3]],
  ['1,5\t2,125\t\r\n', [1.5, 2.125]],
  ['0,125\n3\n', [0.125, 3]],
  ['−1e-3; 50%', [-0.001, 50]],
  ['0.5 to 1', [0.5, 1]],
  ['engine speed, n1 [rpm]\r\n1000\r\n2000\r\n', [1000, 2000]],
  ['load\t10\t20', [10, 20]],
  ['0 to 1 in 3', [0, 0.5, 1]],
  ['0 to 0.3 by 0.1', [0, 0.1, 0.2, 0.3]],
  ['-0.3 to 0.3 in 7', [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
  ['2 to 5 in 1', [2]],
  ['0 to 1 by 0.001', 'linspace(0,1,1001)'],
  ['10 to 1 by 4', [10, 6, 2]],
])('reads the coordinates %j', (text, expected) => {
  expect(readCoordinates(text, 'x')).toEqual(expected);
});

it('spaces a count evenly on a log axis', () => {
  expect(readCoordinates('1 to 100 in 3', 'x', true)).toBe('geomspace(1,100,3)');
});

it.each([
  ['1,000\t2,000', 'leaves a doubt'],
  ['1.000\n2,5', 'leaves a doubt'],
  ['1,2,3\n4,5,6', 'not a number'],
  [',', 'at least one number'],
  ['rpm 1 2\n3', 'not a number'],
  ['1\nrpm\n2', 'not a number'],
  ['0x10', 'not a number'],
  ['1e999', 'not a number'],
  ['1\u202f000\n2\u202f000', 'not a number'],
  ['0 to 1 by 0', 'cannot be 0'],
  ['0 to 1 in 0.5', 'a count'],
])('refuses the coordinates %j', (text, message) => {
  expect(() => readCoordinates(text, 'x')).toThrow(message);
});

it.each([
  '2000,60.5',
  '2000, 60.5',
  ' 2000  60.5 ',
  '2000;60,5',
  '2000\t60.5\t\t',
  'x\ty\r\n2000\t60,5\r\n',
  'Load,RPM\n60.5,2000',
  'y x\n60.5 2000',
])('reads the point %j', (text) => {
  expect(readPoints(text, NAMES)).toEqual([[2000, 60.5]]);
});

it.each([
  ['1\t2\n\n3\t', 'Line 3: a cell is empty'],
  ['1,2,3', 'Line 1: a point takes two numbers, and this has 3'],
  ['2,000\t60', 'leaves a doubt'],
  ['x y', 'Give a point'],
])('refuses the points %j', (text, message) => {
  expect(() => readPoints(text, NAMES)).toThrow(message);
});
