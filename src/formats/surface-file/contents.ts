// What a stored surface consists of, and the id that follows from it. Later releases must keep both readable.
import { createHash } from 'node:crypto';
import { type Axis, domainOf, edgeName, type Grid, inLayout } from '../../grid/grid.ts';
import type { GridOptions } from '../../grid/options.ts';

/** Version 2 added the shaping options. A surface that uses none is written as version 1, which every release reads. */
export const VERSION = 2;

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

/** More than `meta` takes, or `warnings`. */
export const MOST_JSON_BYTES = 2 ** 14;

/** Each edge is an array of its own, since either may be left out. */
export const EDGE_SUFFIXES = ['First', 'Last'] as const;

/** Those that are not at their default, in the order in which they are hashed. */
function shapingOptions({
  x,
  y,
  nodata,
  holes,
  scaleZ,
  method,
}: Grid): [key: string, value: string | number][] {
  const options = [
    // Adding 0 turns -0 into 0, as JSON does.
    ['nodata', nodata === undefined ? nodata : nodata + 0, undefined],
    ['holes', holes, 'error'],
    ['scaleX', x.scale, 'linear'],
    ['scaleY', y.scale, 'linear'],
    ['scaleZ', scaleZ, 'linear'],
    ['smoothX', x.smooth, 0],
    ['smoothY', y.smooth, 0],
    ['method', method, 'spline'],
  ] as const;
  return options.flatMap(([key, value, byDefault]) =>
    value === undefined || value === byDefault ? [] : [[key, value]],
  );
}

export function metaOf(grid: Grid): Meta {
  const { x, y, algorithm, layout } = grid;
  const shaping = shapingOptions(grid);
  return {
    version: shaping.length > 0 ? VERSION : 1,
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
      ...Object.fromEntries(shaping),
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
export function idOf(grid: Grid, arrays: StoredArray[]): string {
  const { x, y, algorithm, layout } = grid;
  const hash = createHash('sha256').update(`${algorithm} ${layout} ${x.boundary} ${y.boundary}`);
  const add = (name: string, values: Float64Array) =>
    hash.update(`\n${name} ${values.length}\n`).update(values);
  if (x.period !== undefined) add('periodX', Float64Array.of(x.period));
  if (y.period !== undefined) add('periodY', Float64Array.of(y.period));
  for (const [key, value] of shapingOptions(grid)) {
    if (typeof value === 'number') add(key, Float64Array.of(value));
    else hash.update(`\n${key} ${value}`);
  }
  for (const { name, values } of arrays) add(name, values);
  return hash.digest('hex');
}
