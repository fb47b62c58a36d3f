// Each refusal names its place, and each way out that it spells must work.
import { expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/core.ts';
import { expectRefusal } from '../support/splines.ts';
import { waysOut } from '../support/ways-out.ts';

const GRID = { x: [1, 2, 4], y: [10, 20, 30], z: [1, 2, 3, 4, 5, 6, 7, 8, 10] };
const withValue = (value) => ({ z: GRID.z.with(5, value) });
const NODE = 'z[1][2], at x = 2, y = 30,';

const REFUSALS = [
  ['a NaN', withValue(Number.NaN), 'not-a-number', '/z/1/2', `${NODE} is NaN`],
  ['a null', withValue(null), 'not-a-number', '/z/1/2', `${NODE} is null`],
  ['a NaN on log axes', { ...withValue(Number.NaN), scaleX: 'log' }, 'not-a-number', '/z/1/2', NODE],
  [
    'a NaN under a log',
    { ...withValue(Number.NaN), method: 'monotone', scaleZ: 'log' },
    'not-a-number',
    '/z/1/2',
    NODE,
  ],
  [
    'a NaN, transposed',
    { ...withValue(Number.NaN), layout: 'yx' },
    'not-a-number',
    '/z/1/2',
    'x = 4, y = 20',
  ],
  [
    'a short row',
    {
      z: [
        [1, 2, 3],
        [4, 5],
        [7, 8, 9],
      ],
    },
    'wrong-shape',
    '/z/1',
    'length 2',
  ],
  ['a marker', { ...withValue(-1), nodata: -1 }, 'not-a-number', '/z/1/2', `${NODE} is -1`],
  ['a float32 marker', { ...withValue(Math.fround(1e20)), nodata: 1e20 }, 'not-a-number', '/z/1/2', NODE],
  ['0 under a log', { ...withValue(0), scaleZ: 'log' }, 'invalid-option', '/z/1/2', `${NODE} is 0`],
  ['-1e30 under a log', { ...withValue(-1e30), scaleZ: 'log' }, 'invalid-option', '/z/1/2', NODE],
  ['0 on a log axis', { y: [2, 1, 0], scaleY: 'log' }, 'invalid-axis', '/y/2', 'y[2] = 0'],
  ['equal logarithms', { x: [1, 1e9, 1e9 + 2e-7], scaleX: 'log' }, 'invalid-axis', '/x/2', 'same logarithm'],
  ['a periodic log axis', { periodX: 9, scaleX: 'log' }, 'conflict', '/scaleX', 'x is periodic'],
  ['no whole cell', { z: GRID.z.with(4, null), holes: 'skip' }, 'incomplete-grid', '/z', 'No cell'],
  ['smoothing around holes', { smoothY: 1, holes: 'skip' }, 'conflict', '/smoothY', 'every node'],
  ['smoothing not-a-knot', { smoothX: 1, boundary: 'not-a-knot' }, 'conflict', '/smoothX', 'not-a-knot'],
  ['smoothing to a slope', { smooth: 'auto', edgeDy: [0, null] }, 'conflict', '/smooth', 'edgeDy'],
];

it.each(REFUSALS)('refuses %s', (_name, change, code, pointer, words) => {
  const grid = { ...GRID, ...change };
  for (const compute of [derivatives, (given) => new Surface(given)]) {
    expectRefusal(() => compute(grid), code, pointer, words);
    for (const way of waysOut(() => compute(grid))) compute({ ...grid, ...way });
  }
});

it.each([{}, { holes: 'skip' }, { holes: 'fill' }, { scaleZ: 'log' }, { method: 'monotone' }, { smooth: 1 }])(
  'takes no infinity for a hole, under %j and whatever the outputs',
  (options) => {
    const grid = { ...GRID, ...withValue(Number.POSITIVE_INFINITY), ...options };
    for (const outputs of [['z'], ['dx'], ['dxy']])
      expectRefusal(() => derivatives({ ...grid, outputs }), 'not-a-number', '/z/1/2', `${NODE} is Infinity`);
    expectRefusal(() => new Surface({ ...grid, method: 'linear' }), 'not-a-number', '/z/1/2', NODE);
  },
);

it.each([
  {},
  { scaleZ: 'log' },
  { smooth: 1e6 },
  { holes: 'fill', z: GRID.z.with(4, null) },
  { holes: 'skip', z: GRID.z.with(0, null) },
])('refuses a seam that does not close, under %j', (options) => {
  const grid = { ...GRID, boundaryX: 'periodic', ...options };
  expect(() => new Surface(grid)).toThrow(/z at x = 4, y = [12]0 is [78] against [12]\..*periodX/);
});

it('has no derivatives at the nodes of a bilinear surface', () => {
  const grid = { ...GRID, method: 'linear' };
  expectRefusal(() => derivatives(grid), 'conflict', '/method', 'method: "spline"');
  expectRefusal(() => new Surface(grid).derivatives(), 'conflict', '/method', 'method: "spline"');
});

it.each([
  [{ smooth: -1 }, '0, a number above 0, or auto'],
  [{ smoothX: 'yes' }, '0, a number above 0, or auto'],
  [{ nodata: Number.NaN }, 'a finite number'],
  [{ scaleZ: 'ln' }, 'linear, log'],
])('says what belongs in place of %j', (option, words) => {
  expectRefusal(
    () => new Surface({ ...GRID, ...option }),
    'invalid-option',
    `/${Object.keys(option)}`,
    words,
  );
});
