// A periodic axis without a period: its last line must repeat its first, which then serves for both.
import { type Axis, edgeName, ends, type Grid, inLayout, nodeAt, repeatsFirstLine } from '../grid/grid.ts';
import { Problem, pointerTo } from '../grid/problem.ts';
import type { Job } from './job.ts';

/** Two lines of an array that must be equal. */
interface Seam {
  axis: Axis;
  values: Float64Array;
  /** The index at which the last line starts. The first starts at 0. */
  last: number;
  length: number;
  stride: number;
  /** The pointer to the number at an index of `values`, and its place in words. */
  locate(index: number): [pointer: string, place: string | undefined];
}

function seamsOf(grid: Grid): Seam[] {
  const { x, y, z, layout } = grid;
  const [u, v] = inLayout(layout, x, y);
  const columns = v.coordinates.length;
  const locate: Seam['locate'] = (index) => {
    const { path, place } = nodeAt(grid, index);
    return [pointerTo('z', ...path), `z at ${place}`];
  };
  const seams: Seam[] = [];
  for (const axis of [x, y].filter(repeatsFirstLine)) {
    const other = axis === x ? y : x;
    const length = other.coordinates.length;
    if (axis === u) seams.push({ axis, values: z, last: z.length - columns, length, stride: 1, locate });
    else seams.push({ axis, values: z, last: columns - 1, length, stride: columns, locate });
    other.edges.forEach((values, end) => {
      if (!(values instanceof Float64Array)) return;
      const name = edgeName(other);
      const locate: Seam['locate'] = (index) => [pointerTo(name, end, index), `${name}[${end}][${index}]`];
      seams.push({ axis, values, last: values.length - 1, length: 1, stride: 1, locate });
    });
  }
  return seams;
}

function mismatch(grid: Grid, { axis, values, last, stride, locate }: Seam, item: number): Problem {
  const index = last + item * stride;
  const [pointer, place] = locate(index);
  const [first, end] = ends(axis.coordinates);
  const isLog = values === grid.z && grid.scaleZ === 'log';
  const given = (k: number) => (isLog ? Number(Math.exp(values[k] ?? 0).toPrecision(12)) : values[k]);
  const detail =
    `${axis.name} is periodic, so its last line (${axis.name} = ${end}) must repeat its first (${axis.name} = ${first}), ` +
    `but ${place} is ${given(index)} against ${given(item * stride)}. ` +
    `If the period goes on beyond the last line, give its length: ?period${axis.name.toUpperCase()}=….`;
  return new Problem('not-periodic', detail, pointer);
}

export function checkSeams(job: Job, grid: Grid): void {
  for (const seam of seamsOf(grid)) {
    const { values, last, length, stride } = seam;
    // Left whole, since every piece would need the range of all the values.
    const extent = {
      items: length,
      grain: length,
      cost: values.length,
      refuse: (item: number) => mismatch(grid, seam, item),
    };
    job.add('firstSeamMismatch', { values: values.byteOffset, count: values.length, last, stride }, extent);
  }
}

/** A node of the seam that has a value on either line is no hole. */
export function shareSeamHoles(job: Job, grid: Grid): void {
  for (const { values, last, length, stride } of seamsOf(grid)) {
    if (values === grid.z)
      job.add('shareHoles', { values: values.byteOffset, last, stride }, { items: length });
  }
}

export function closeSeams(job: Job, grid: Grid): void {
  for (const { values, last, length, stride } of seamsOf(grid)) {
    job.add(
      'copyStrided',
      { source: values.byteOffset, target: values.byteOffset + 8 * last, stride },
      { items: length },
    );
  }
}
