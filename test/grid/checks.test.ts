import { describe, expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { expectRefusal } from '../support/splines.ts';

const { NaN: NAN, POSITIVE_INFINITY: INFINITY } = Number;
const GRID = { x: [0, 1, 3], y: [0, 2], z: [1, 2, 3, 5, 4, 9] };
const CLOSED = { z: [1, 2, 3, 5, 1, 2], boundaryX: 'periodic' };
const count = (length) => new Float64Array(length).map((_, k) => k);
const inPairs = (...values) => [values.slice(0, 2), values.slice(2, 4), values.slice(4)];

describe('a grid', () => {
  it.each([
    ['missing', '/x', 'x, y and z', { x: undefined }],
    ['missing', '/z', 'z is missing', { z: undefined }],
    ['invalid-axis', '/y', 'at least two', { y: [0] }],
    ['invalid-axis', '/x', 'length 0', { x: [] }],
    ['invalid-axis', '/x/1', 'x[0] = 1 and x[1] = 1 are equal', { x: [1, 1, 3] }],
    ['invalid-axis', '/x/2', 'one way', { x: [3, 1, 2] }],
    ['not-a-number', '/x/1', 'NaN', { x: [0, NAN, 3] }],
    ['not-a-number', '/y/1', '"2"', { y: [0, '2'] }],
    ['not-a-number', '/y/0', 'BigInt', { y: BigInt64Array.of(0n, 2n) }],
    ['wrong-shape', '/x', 'meshgrid', { x: inPairs(0, 0, 1, 1, 3, 3) }],
    ['wrong-shape', '/x', 'a single number', { x: 3 }],
    ['overflow', '/x', 'Rescale', { x: [-1e308, 0, 1e308] }],
    ['too-large', '/x', '1048576', { x: count(2 ** 20 + 1) }],
    ['too-large', '/z', '4097 × 4096', { x: count(4097), y: count(4096) }],

    ['not-a-number', '/z/1/0', 'x = 1, y = 0', { z: inPairs(1, 2, null, 5, 4, 9) }],
    ['not-a-number', '/z/2/1', 'true', { z: [1, 2, 3, 5, 4, true] }],
    ['not-a-number', '/z/2/0', 'x = 3, y = 0', { z: Float32Array.of(1, 2, 3, 5, INFINITY, NAN) }],
    ['not-a-number', '/z/1/0', 'x = 0, y = 2', { z: [1, 2, 3, NAN, 4, 9], layout: 'yx' }],
    ['wrong-shape', '/z/1', 'length 1', { z: [[1, 2], [3], [4, 9]] }],
    ['wrong-shape', '/z/0', 'length 1', { z: [[1], [3, 5], [4, 9]] }],
    ['wrong-shape', '/z/1', 'a number', { z: [[1, 2], 3, [4, 9]] }],
    ['wrong-shape', '/z', 'flat, 6 numbers', { z: [1, 2, 3] }],
    ['wrong-shape', '/z', '{ layout: "yx" }', { z: [count(3), count(3)] }],
    ['wrong-shape', '/z', '{ layout: "xy" }', { z: inPairs(...GRID.z), layout: 'yx' }],
    ['overflow', undefined, 'at x = 0, y = 0', { z: [1e308, 0, -1e308, 0, 1e308, 0] }],
    ['overflow', undefined, 'width of a cell along x underflows', { x: [0, 5e-324, 1] }],

    ['wrong-shape', '/edgeDx', 'two edges', { edgeDx: 0 }],
    ['wrong-shape', '/edgeDy', 'two edges', { edgeDy: [0, 0, 0] }],
    ['wrong-shape', '/edgeDy/1', 'nx = 3', { edgeDy: [0, [1, 2]] }],
    ['not-a-number', '/edgeDx/0', 'NaN', { edgeDx: [NAN, 0] }],
    ['not-a-number', '/edgeDx/1', '"0"', { edgeDx: [0, '0'] }],
    ['not-a-number', '/edgeDx/1/0', 'x = 3, y = 0', { edgeDx: [null, [null, 1]] }],
    ['not-a-number', '/edgeDy/0/1', 'x = 1, y = 0', { edgeDy: [[0, INFINITY, 0], null] }],
    ['wrong-shape', '/cornerDxy', '2 × 2', { cornerDxy: [1, 2, 3, 4] }],
    ['not-a-number', '/cornerDxy/1/0', 'NaN', { cornerDxy: [count(2), [NAN, 0]] }],

    ['unknown-key', '/boundry', 'boundaryX', { boundry: 'natural' }],
    ['unknown-key', '/a~1b', 'known keys', { 'a/b': 1 }],
    ['unknown-key', '/points', 'known keys', { points: [] }],
    ['invalid-option', '/algorithm', 'reduced, full', { algorithm: 'fast' }],
    ['invalid-option', '/boundaryY', 'edgeDy', { boundaryY: 'clamped' }],
    ['invalid-option', '/layout', 'null', { layout: null }],
    ['invalid-option', '/periodX', 'above 0', { periodX: -4 }],
    ['invalid-option', '/periodY', 'finite', { periodY: INFINITY }],
    ['invalid-option', '/periodX', 'spans 3', { periodX: 2.9 }],
    ['overflow', '/periodX', 'Rescale', { periodX: 1.7e308 }],
    ['conflict', '/periodX', 'boundaryX is natural', { periodX: 4, boundaryX: 'natural' }],
    ['conflict', '/edgeDy', 'cannot be clamped', { periodY: 4, edgeDy: [null, 0] }],

    ['not-periodic', '/z/2/0', 'periodX', { boundaryX: 'periodic' }],
    ['not-periodic', '/z/2/0', 'periodX', { periodX: 3 + 1e-6 }],
    ['not-periodic', '/z/2/1', 'x = 3, y = 2', { ...CLOSED, z: [1, 2, 3, 5, 1, 2 + 5e-6] }],
    ['not-periodic', '/z/1/2', 'x = 3, y = 2', { ...CLOSED, z: [1, 3, 1, 2, 5, 4], layout: 'yx' }],
    ['not-periodic', '/z/1/1', 'periodY', { z: [1, 1, 3, 5, 4, 9], boundaryY: 'periodic' }],
    ['not-periodic', '/edgeDy/1/2', 'is 7 against 6', { ...CLOSED, edgeDy: [0, [6, 0, 7]] }],
  ])('is refused as %s at %s, saying %s', (code, pointer, words, change) => {
    expectRefusal(() => derivatives({ ...GRID, ...change }), code, pointer, words);
    expectRefusal(() => new Surface({ ...GRID, ...change }), code, pointer, words);
  });

  it('has its first hole named, wherever it lies', () => {
    for (let k = 0; k < 21; k++) {
      const grid = { x: count(7), y: count(3), z: count(21).fill(NAN, k, k + 2) };
      expectRefusal(() => derivatives(grid), 'not-a-number', `/z/${Math.floor(k / 3)}/${k % 3}`);
    }
  });

  it.each([3, 3 + 1e-6, 3 - 1e-6])('takes a period of %d for the span', (periodX) => {
    expect(derivatives({ ...GRID, z: CLOSED.z, periodX })).toEqual(derivatives({ ...GRID, ...CLOSED }));
  });

  it.each([
    ['/outputs', []],
    ['/outputs', ['dx', 'dx']],
    ['/outputs/1', ['dx', 'dxx']],
  ])('has outputs refused at %s: %j', (pointer, outputs) => {
    expectRefusal(() => derivatives({ ...GRID, outputs }), 'invalid-option', pointer, 'dx, dy, dxy');
  });
});

describe('where to look', () => {
  const surface = new Surface(GRID);
  const late = (point) => ({ points: [...Array(130).fill([1, 1]), point, point], outputs: ['z', 'dx'] });

  it.each([
    ['missing', '/points', 'gridX and gridY', {}],
    ['missing', '/gridY', 'gridY is missing', { gridX: [1] }],
    ['missing', '/gridX', 'gridX is missing', { gridY: [1] }],
    ['conflict', '/points', 'not both', { points: [], gridY: [1] }],
    ['wrong-shape', '/points', 'pairs', { points: [1, 1] }],
    ['wrong-shape', '/points', 'pairs', { points: count(3) }],
    ['wrong-shape', '/points/0', 'length 3', { points: [[1, 1, 1]] }],
    ['wrong-shape', '/points/130', 'length 1', late([1])],
    ['wrong-shape', '/gridX', 'flat', { gridX: [[1]], gridY: [1] }],
    ['not-a-number', '/points/130/0', 'null', late([null, 1])],
    ['not-a-number', '/points/130/1', 'NaN', { ...late([9, NAN]), outside: 'linear' }],
    ['not-a-number', '/points/130/0', 'Infinity', { ...late([INFINITY, 1]), outside: 'clamp' }],
    ['not-a-number', '/gridY/1', '{ outside: "nan" }', { gridX: [], gridY: [1, NAN], outside: 'clamp' }],
    [
      'outside-domain',
      '/points/130',
      '(1, 2.5), lies outside the domain: x from 0 to 3, y from 0 to 2',
      late([1, 2.5]),
    ],
    ['outside-domain', '/gridX/1', '{ outside: "nan" }', { gridX: [1, -1], gridY: [1] }],
    ['outside-domain', '/gridY/0', '{ outside: "nan" }', { gridX: [1], gridY: [2.5] }],
    ['overflow', '/points/130', 'Rescale', { ...late([1e200, 1]), outside: 'cubic' }],
    ['overflow', undefined, 'x = 1e+200, y = 1', { gridX: [1, 1e200], gridY: [1], outside: 'cubic' }],
    ['too-large', '/gridX', '4097 × 4096', { gridX: count(4097), gridY: count(4096) }],
    ['invalid-option', '/outside', 'clamp', { points: [], outside: 'nearest' }],
  ])('is refused as %s at %s, saying %s', (code, pointer, words, where) => {
    expectRefusal(() => surface.evaluate(where), code, pointer, words);
  });

  it.each([
    ['wrong-shape', '/regions', 'rectangles', [0, 1, 0, 1]],
    ['wrong-shape', '/regions/0', 'length 3', [[0, 1, 0]]],
    ['not-a-number', '/regions/1/2', 'NaN', Float64Array.of(0, 1, 0, 1, 0, 1, NAN, 1)],
    ['outside-domain', '/regions/1', '[x0, x1, y0, y1]', Float64Array.of(0, 3, 0, 2, 0, 2, 0, 3)],
    ['outside-domain', '/regions/0', 'x from 0 to 3', [[-1, 1, 0, 1]]],
    ['too-large', '/regions', '65536', new Float64Array(4 * 65537)],
  ])('is refused for an integral as %s at %s, saying %s', (code, pointer, words, regions) => {
    expectRefusal(() => surface.integrate({ regions }), code, pointer, words);
  });

  it('is refused when the integral overflows', () => {
    const periodic = new Surface({ ...GRID, periodX: 4 });
    expectRefusal(() => periodic.integrate({ regions: [[0, 1e308, 0, 2]] }), 'overflow', '/regions/0');
  });
});
