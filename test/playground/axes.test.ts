import { expect, it } from 'vitest';
import { readGrid } from '../../src/playground/data/axes.ts';

const TABLE = 'y\\x,270,1e-7,-90\n12.5,1,2,3\n-4,4,5,6\n';

it.each([1, 7, 100])('reads the axes of a table that arrives %i bytes at a time', async (size) => {
  const chunks = TABLE.match(new RegExp(`[^]{1,${size}}`, 'g')).map((text) => Buffer.from(text));
  const table = new Response(ReadableStream.from(chunks));
  expect(await readGrid(table, new URLSearchParams('periodX=400'))).toEqual({
    down: 'y',
    x: { nodes: [-90, 1e-7, 270], min: -90, max: 310 },
    y: { nodes: [-4, 12.5], min: -4, max: 12.5 },
  });
});
