// Requests whose answers are known in closed form: a not-a-knot spline through a bicubic polynomial is that polynomial.
import assert from 'node:assert/strict';
import { seeded, unevenAxis } from './grids.ts';

export const BINARY = { 'content-type': 'application/octet-stream' };

const p = [(x) => x ** 3 - x + 2, (x) => 3 * x ** 2 - 1];
const q = [(y) => 2 * y ** 3 + y ** 2 + 1, (y) => 6 * y ** 2 + 2 * y];
const ORDERS = { z: [0, 0], dx: [1, 0], dy: [0, 1], dxy: [1, 1] };
const DERIVATIVES = ['dx', 'dy', 'dxy'];

export function bytesOf(...arrays: Float64Array[]) {
  return Buffer.concat(arrays.map((array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength)));
}

/** Every number of a binary answer or a JSON one, in order. */
export async function numbersOf(response: Response) {
  assert.equal(response.status, 200, response.ok ? '' : await response.text());
  if (!response.headers.get('content-type')?.includes('json'))
    return new Float64Array(await response.arrayBuffer());
  const lists = Object.values(await response.json()).filter(Array.isArray);
  return Float64Array.from(lists.flat(2));
}

/** scale · p(x) · q(y) on n × n nodes of the unit square. Each scale has its own axes, and its own numbers throughout. */
export function cubic(n: number, scale = 1) {
  const random = seeded(scale);
  const x = unevenAxis(random, n, 0, 1);
  const y = unevenAxis(random, n, 0, 1);
  const plane = (name, xs = x, ys = y) => {
    const [i, j] = ORDERS[name];
    const row = ys.map(q[j]);
    const values = new Float64Array(xs.length * ys.length);
    xs.forEach((at, k) => {
      const factor = scale * p[i](at);
      for (let m = 0; m < row.length; m++) values[k * row.length + m] = factor * row[m];
    });
    return values;
  };
  // dxy divides the values' rounding by a cell's area, which may be a sixth of the mean.
  const tolerance = scale * Math.max(1e-12, 1e-12 * n * n);

  return {
    x,
    y,
    query: `nx=${n}&ny=${n}`,
    binary: (...more: Float64Array[]) => bytesOf(x, y, plane('z'), ...more),
    json(more = {}) {
      const z = plane('z');
      const rows = Array.from(
        x,
        (_, i) => `${i ? ',' : ''}${JSON.stringify([...z.subarray(i * n, (i + 1) * n)])}`,
      );
      const head = `${JSON.stringify({ ...more, x: [...x], y: [...y] }).slice(0, -1)},"z":[`;
      return Buffer.concat([head, ...rows, ']}'].map((text) => Buffer.from(text)));
    },
    /** Checks an answer that holds `names` on the grid, or on another. */
    async check(answer: Response | Float64Array, names = DERIVATIVES, xs = x, ys = y) {
      const numbers = answer instanceof Response ? await numbersOf(answer) : answer;
      const size = xs.length * ys.length;
      assert.equal(numbers.length, names.length * size);
      names.forEach((name, k) => {
        const expected = plane(name, xs, ys);
        for (let m = 0; m < size; m++) {
          if (!(Math.abs(numbers[k * size + m] - expected[m]) <= tolerance))
            assert.fail(`${name}[${m}] is ${numbers[k * size + m]}, not ${expected[m]}.`);
        }
      });
    },
  };
}

export type Cubic = ReturnType<typeof cubic>;

/** Asks for the value and the slopes at one point of a stored surface, or of the grid sent along, and checks them. */
export async function checkPoint(client, grid: Cubic, id?: string) {
  const at = { points: [[0.3, 0.6]], outputs: ['z', 'dx', 'dy'] };
  const answer = await client.post('/surface/evaluate', id ? { id, ...at } : grid.json(at));
  await grid.check(answer, at.outputs, Float64Array.of(0.3), Float64Array.of(0.6));
}

export async function store(client, grid: Cubic): Promise<string> {
  const answer = await client.post(`/surface?${grid.query}`, grid.binary(), BINARY);
  assert.ok(answer.ok, answer.ok ? '' : await answer.text());
  return (await answer.json()).id;
}
