import type { Grid } from '../../grid/grid.ts';
import { writeArchive } from '../npz/write-archive.ts';
import { arraysOf, idOf, metaOf } from './contents.ts';

/** More than the meta and all the headers of the zip and its arrays. */
const FRAME_BYTES = 4096;

export function maxFileBytes({ x, y, z }: Grid): number {
  const axisAndEdges = 3 * (x.coordinates.length + y.coordinates.length);
  return FRAME_BYTES + 8 * (z.length + axisAndEdges);
}

function dropNegativeZeros(values: Float64Array): void {
  for (let k = 0; k < values.length; k++) if (values[k] === 0) values[k] = 0;
}

/** Writes a checked grid as an npz file. Its -0s become 0, in the grid too: one id stands for one set of bits. */
export function writeSurface(grid: Grid, target: Buffer): { id: string; length: number } {
  const arrays = arraysOf(grid);
  for (const { values } of arrays) dropNegativeZeros(values);
  const meta = Buffer.from(JSON.stringify(metaOf(grid)));
  const length = writeArchive([{ name: 'meta', shape: [meta.length], values: meta }, ...arrays], target);
  return { id: idOf(grid, arrays), length };
}
