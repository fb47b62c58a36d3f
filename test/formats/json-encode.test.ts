import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { json } from '../../src/formats/json/index.ts';
import { decode, encode } from '../support/workbench.ts';

const LONGEST = -0.0000012345678901234567;

function answerOf(names, shape, valueAt, rest = {}) {
  const length = shape.reduce((product, size) => product * size);
  const outputs = names.map((name, index) => ({
    name,
    values: Float64Array.from({ length }, (_, k) => valueAt(index * length + k)),
  }));
  return {
    outputs,
    shape,
    places: { kind: 'list', columns: ['x', 'y'], values: new Float64Array() },
    ...rest,
  };
}

function stringify({ algorithm, outputs, shape, flat }) {
  const [rows, columns] = shape;
  const nest = (values) =>
    Array.from({ length: rows }, (_, i) => [...values.subarray(i * columns, (i + 1) * columns)]);
  const lists = outputs.map(({ name, values }) => [
    name,
    shape.length === 2 && !flat ? nest(values) : [...values],
  ]);
  return JSON.stringify({ algorithm, ...Object.fromEntries(lists) });
}

describe('a JSON answer', () => {
  test('has the algorithm first, nested rows and null for NaN', async () => {
    const answer = answerOf(['dx', 'dy'], [2, 2], (k) => (k === 5 ? Number.NaN : k / 2), {
      algorithm: 'reduced',
    });
    expect(String(await encode(json, answer))).toBe(
      '{"algorithm":"reduced","dx":[[0,0.5],[1,1.5]],"dy":[[2,null],[3,3.5]]}',
    );
    expect(json.split(answer)).toHaveLength(1);
  });

  const shapes = [
    [0],
    [1],
    [70001],
    [0, 0],
    [0, 3],
    [3, 0],
    [40000, 0],
    [1, 1],
    [30000, 1],
    [20001, 2],
    [2, 40001],
    [128, 256],
  ];
  test.each(shapes.map((shape) => [shape]))('of shape %j is what JSON.stringify writes', async (shape) => {
    for (const rest of [{}, { flat: true, algorithm: 'full' }]) {
      for (const valueAt of [Math.sin, () => LONGEST]) {
        const answer = answerOf(['z', 'dx', 'dxy'], shape, valueAt, rest);
        expect(String(await encode(json, answer))).toBe(stringify(answer));
      }
    }
  });

  test('may have no outputs', async () => {
    expect(String(await encode(json, answerOf([], [2, 2], Math.sin, { algorithm: 'full' })))).toBe(
      '{"algorithm":"full"}',
    );
  });

  test('is cut into even parts, however long its rows', () => {
    for (const shape of [
      [2, 2 ** 17 + 1],
      [2 ** 17 + 1, 2],
    ]) {
      const sizes = json.split(answerOf(['dx', 'dy'], shape, () => 0)).map(({ from, to }) => to - from);
      expect(Math.max(...sizes)).toBeLessThanOrEqual(2 ** 15);
      expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
    }
  });

  test('reads back as the same doubles', async () => {
    const doubles = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), {
      minLength: 1,
      maxLength: 50,
    });
    const side = fc.integer({ min: 1, max: 40 });
    const property = fc.asyncProperty(doubles, side, side, async (pool, rows, columns) => {
      const answer = answerOf(['z'], [rows, columns], (k) => pool[k % pool.length] + 0);
      const { arrays } = await decode(json, await encode(json, answer));
      expect(arrays.z).toEqual({ shape: [rows, columns], values: answer.outputs[0].values });
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
