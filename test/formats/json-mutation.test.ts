import fc from 'fast-check';
import { expect, test } from 'vitest';
import { json } from '../../src/formats/json/index.ts';
import { isArrayName } from '../../src/grid/fields.ts';
import { Problem } from '../../src/grid/problem.ts';
import { decode } from '../support/workbench.ts';

const DOCUMENTS = [
  '{"z":[[1,-2.5],[3e2,0.125],[10,6E-1],[7,8]],"layout":"xy"}',
  '{ "points" : [ [ 0.12345678901234567 , -0 ] ,\n\t[ 1234567890123456789012.5e+3 , 9007199254740993 ] ] }',
  '{"edgeDx":[null,[1,2.0,3]],"gridX":[0,10,200],"outputs":["a\\u00e9\\n",true,{"b":-1.5e3}]}',
  '{"regions":[[[1],[2]],[[3],[4]]],"cornerDxy":[[],[]],"x":4}',
];
const PIECES = ['', ...'0123456789-+.eE,,[[]]{}:"\\/ \t\n\r\f\u0001é', 'null', '[]', '[1,2]', '"a"'];

const mutation = fc.record({ at: fc.nat(), removed: fc.nat(2), piece: fc.constantFrom(...PIECES) });
const mutated = fc
  .tuple(fc.constantFrom(...DOCUMENTS), fc.array(fc.noBias(mutation), { minLength: 1, maxLength: 2 }))
  .map(([document, mutations]) =>
    mutations.reduce((text, { at, removed, piece }) => {
      const from = at % text.length;
      return text.slice(0, from) + piece + text.slice(from + removed);
    }, document),
  );

const shapeOf = (value) => (Array.isArray(value) ? [value.length, ...shapeOf(value[0])] : []);

function fits(value, [length, ...inner]) {
  if (length === undefined) return typeof value === 'number';
  return Array.isArray(value) && value.length === length && value.every((item) => fits(item, inner));
}

function expectArray(array, value) {
  const shape = shapeOf(value);
  if (fits(value, shape)) {
    expect(array).toEqual({ shape, values: Float64Array.from([value].flat(Infinity)) });
    return;
  }
  expect(array.shape).toEqual(shape);
  const { path, length } = array.flaw;
  const culprit = path.reduce((list, index) => list[index], value);
  expect(culprit).toBeDefined();
  expect(fits(culprit, shape.slice(path.length))).toBe(false);
  if (length !== undefined) expect(culprit).toHaveLength(length);
}

function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

test('a mutated document is read exactly when and as JSON.parse reads it', async () => {
  let accepted = 0;
  for (const text of fc.sample(mutated, { seed: 1, numRuns: 20_000 })) {
    const expected = parse(text);
    const fields = await decode(json, text).catch((error) => error);
    if (expected === undefined) {
      expect(fields instanceof Problem && fields.code, text).toBe('malformed');
      continue;
    }
    accepted++;
    expect(Object.keys({ ...fields.arrays, ...fields.options }).sort(), text).toEqual(
      Object.keys(expected).sort(),
    );
    for (const [key, value] of Object.entries(expected)) {
      const array = fields.arrays[key];
      if (!isArrayName(key)) expect(fields.options[key]).toEqual(value);
      else if (!Array.isArray(array)) expectArray(array, value);
      else {
        expect(array.map((item) => item === null)).toEqual(value.map((item) => item === null));
        for (const [k, item] of array.entries()) if (item) expectArray(item, value[k]);
      }
    }
  }
  expect(accepted).toBeGreaterThan(2000);
});
