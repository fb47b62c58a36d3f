import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { npz } from '../../src/formats/npz/index.ts';
import { encode } from '../support/workbench.ts';

const DESCRIBE = `
import io, sys, numpy
for name, array in numpy.load(io.BytesIO(sys.stdin.buffer.read())).items():
    print(name, array.dtype, array.shape, array.tolist())
`;

it.each([
  [[2, 3], [1, 2, 3, 0.1, -0, NaN], '(2, 3) [[1.0, 2.0, 3.0], [0.1, -0.0, nan]]'],
  [[1], [5e-324], '(1,) [5e-324]'],
  [[0], [], '(0,) []'],
])('numpy.load opens an answer of shape %j', async (shape, numbers, expected) => {
  const outputs = ['dy', 'dx'].map((name) => ({ name, values: Float64Array.from(numbers) }));
  const input = await encode(npz, { outputs, shape });
  const printed = execFileSync(process.env.PYTHON ?? 'python3', ['-c', DESCRIBE], {
    input,
    encoding: 'utf8',
  });
  expect(printed.trim().split(/\r?\n/)).toEqual([`dy float64 ${expected}`, `dx float64 ${expected}`]);
});
