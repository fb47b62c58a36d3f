import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { npz } from '../../src/formats/npz/index.ts';
import { sharedService } from '../http/shared-service.ts';
import { store } from '../http/wire.ts';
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

// The id is worked out as docs/operations.md tells.
const DESCRIBE_STORED = `
import hashlib, json, sys, numpy
file = numpy.load(sys.argv[1])
meta = json.loads(file["meta"].tobytes())
options = meta["options"]
digest = hashlib.sha256("{algorithm} {layout} {boundaryX} {boundaryY}".format(**options).encode())
arrays = {name: numpy.array([options[name]], "<f8") for name in ("periodX", "periodY") if name in options}
arrays.update((name, file[name]) for name in file if name != "meta")
for name, array in arrays.items():
    digest.update(f"\\n{name} {array.size}\\n".encode() + array.tobytes())
print(json.dumps({"id": digest.hexdigest(), "version": meta["version"], **{k: a.tolist() for k, a in arrays.items()}}))
`;

const service = sharedService();

it('numpy.load opens a stored file, whose contents hash to its id', async () => {
  const grid = {
    x: [3, 1, 0],
    y: [0, 2],
    z: [
      [1, 2, 3],
      [4, 5, 6],
    ],
  };
  const id = await store(service, { ...grid, layout: 'yx', periodY: 2.5, edgeDx: [null, 7] });
  const args = ['-c', DESCRIBE_STORED, join(service.folder, `${id}.npz`)];
  const printed = execFileSync(process.env.PYTHON ?? 'python3', args, { encoding: 'utf8' });
  expect(JSON.parse(printed)).toEqual({ id, version: 1, periodY: [2.5], ...grid, edgeDxLast: [7, 7] });
});
