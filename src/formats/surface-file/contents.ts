// What a stored surface consists of, and the id that follows from it. Later releases must keep both readable.
import { createHash } from 'node:crypto';
import { type Axis, domainOf, edgeName, type Grid, inLayout } from '../../grid/grid.ts';
import type { GridOptions } from '../../grid/options.ts';

export const VERSION = 1;

export interface Summary {
  nx: number;
  ny: number;
  domain: { x: [min: number, max: number]; y: [min: number, max: number] };
}

/** The file's first array, `meta`, is this as UTF-8 JSON. */
export interface Meta extends Summary {
  version: number;
  options: GridOptions;
}

export interface StoredArray {
  name: string;
  shape: number[];
  values: Float64Array;
}

/** Each edge is an array of its own, since either may be left out. */
export const EDGE_SUFFIXES = ['First', 'Last'] as const;

export function metaOf({ x, y, algorithm, layout }: Grid): Meta {
  return {
    version: VERSION,
    nx: x.coordinates.length,
    ny: y.coordinates.length,
    domain: { x: domainOf(x), y: domainOf(y) },
    options: {
      algorithm,
      layout,
      boundaryX: x.boundary,
      boundaryY: y.boundary,
      periodX: x.period,
      periodY: y.period,
    },
  };
}

function edgeArrays(axis: Axis, length: number): StoredArray[] {
  return axis.edges.flatMap((edge, end) => {
    if (edge === null) return [];
    const values = typeof edge === 'number' ? new Float64Array(length).fill(edge) : edge;
    return { name: edgeName(axis) + EDGE_SUFFIXES[end], shape: [length], values };
  });
}

export function arraysOf({ x, y, z, corners, layout }: Grid): StoredArray[] {
  const nx = x.coordinates.length;
  const ny = y.coordinates.length;
  return [
    { name: 'x', shape: [nx], values: x.coordinates },
    { name: 'y', shape: [ny], values: y.coordinates },
    { name: 'z', shape: inLayout(layout, nx, ny), values: z },
    ...edgeArrays(x, ny),
    ...edgeArrays(y, nx),
    ...(corners ? [{ name: 'cornerDxy', shape: [2, 2], values: corners }] : []),
  ];
}

/**
 * A hash of the contents and not of the file, so that a new version of the file keeps the ids.
 * Every number goes in as its bits, so the id does not depend on how a language prints one.
 */
export function idOf({ x, y, algorithm, layout }: Grid, arrays: StoredArray[]): string {
  const hash = createHash('sha256').update(`${algorithm} ${layout} ${x.boundary} ${y.boundary}`);
  const add = (name: string, values: Float64Array) =>
    hash.update(`\n${name} ${values.length}\n`).update(values);
  if (x.period !== undefined) add('periodX', Float64Array.of(x.period));
  if (y.period !== undefined) add('periodY', Float64Array.of(y.period));
  for (const { name, values } of arrays) add(name, values);
  return hash.digest('hex');
}
