import type { Grid } from '../../grid/grid.ts';
import { type NamedArray, writeArchive } from '../npz/write-archive.ts';
import { arraysOf, idOf, MOST_JSON_BYTES, metaOf } from './contents.ts';

/** More than the JSON and all the headers of the zip and its arrays. */
const FRAME_BYTES = 4096 + MOST_JSON_BYTES;
const QUIET_NAN = 0x7ff8_0000_0000_0000n;

export function maxFileBytes({ x, y, z }: Grid): number {
  const axisAndEdges = 3 * (x.coordinates.length + y.coordinates.length);
  return FRAME_BYTES + 8 * (z.length + axisAndEdges);
}

/** One id stands for one set of bits, so -0 becomes 0, and every NaN the same one. */
function settleBits(values: Float64Array): void {
  const bits = new BigUint64Array(values.buffer, values.byteOffset, values.length);
  for (let k = 0; k < values.length; k++) {
    if (values[k] === 0) values[k] = 0;
    else if (Number.isNaN(values[k])) bits[k] = QUIET_NAN;
  }
}

function jsonArray(name: string, value: object): NamedArray {
  const values = Buffer.from(JSON.stringify(value));
  return { name, shape: [values.length], values };
}

/** Writes a checked grid as an npz file. The grid's own numbers are left with the bits that the file has. */
export function writeSurface(grid: Grid, target: Buffer): { id: string; length: number } {
  const arrays = arraysOf(grid);
  for (const { values } of arrays) settleBits(values);
  // What the reader of the user's file warned of cannot be found again from the numbers.
  const { warnings = [] } = grid.origin;
  const notes = warnings.length > 0 ? [jsonArray('warnings', warnings)] : [];
  const length = writeArchive([jsonArray('meta', metaOf(grid)), ...arrays, ...notes], target);
  return { id: idOf(grid, arrays), length };
}
