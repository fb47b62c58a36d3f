import type { Layout } from './fields.ts';
import type { Algorithm, Boundary, Holes, Method, Scale } from './options.ts';
import type { Origin } from './origin.ts';

/** The slopes across one edge: one for each node on it, one for all, or null when the boundary condition rules. */
export type Edge = Float64Array | number | null;

export interface Axis {
  name: 'x' | 'y';
  coordinates: Float64Array;
  /** The condition at an end that is not clamped. */
  boundary: Boundary;
  /** Only on a periodic axis whose last line does not repeat its first. */
  period: number | undefined;
  /** At the first coordinate and at the last. */
  edges: [Edge, Edge];
  scale: Scale;
  smooth: number | 'auto';
  /** The user's coordinates, once shaping has put their logarithms into `coordinates`. */
  unscaled?: Float64Array;
}

/** What every format becomes. Its arrays lie in the kernel's memory. */
export interface Grid {
  x: Axis;
  y: Axis;
  z: Float64Array;
  /** ∂²z/∂x∂y at [first or last x][first or last y]. */
  corners: Float64Array | undefined;
  algorithm: Algorithm;
  layout: Layout;
  nodata: number | undefined;
  holes: Holes;
  scaleZ: Scale;
  method: Method;
  origin: Origin;
}

/** The pair as memory has it: `u` runs down the rows, and `v` along them. Applied to (u, v) it gives (x, y) back. */
export function inLayout<T>(layout: Layout, x: T, y: T): [u: T, v: T] {
  return layout === 'xy' ? [x, y] : [y, x];
}

export function givenCoordinates(axis: Axis): Float64Array {
  return axis.unscaled ?? axis.coordinates;
}

export function edgeName(axis: Axis): 'edgeDx' | 'edgeDy' {
  return axis.name === 'x' ? 'edgeDx' : 'edgeDy';
}

export function isClamped(axis: Axis): boolean {
  return axis.edges[0] !== null || axis.edges[1] !== null;
}

export function repeatsFirstLine(axis: Axis): boolean {
  return axis.boundary === 'periodic' && axis.period === undefined;
}

export function ends(coordinates: Float64Array): [first: number, last: number] {
  return [coordinates[0] ?? Number.NaN, coordinates[coordinates.length - 1] ?? Number.NaN];
}

/** Where the axis stops: at its last node or, with a period, where its first comes round again. */
export function farEnd({ coordinates, period }: Pick<Axis, 'coordinates' | 'period'>): number {
  const [first, last] = ends(coordinates);
  return period === undefined ? last : first + Math.sign(last - first) * period;
}

export function domainOf(axis: Pick<Axis, 'coordinates' | 'period'>): [min: number, max: number] {
  const [first] = ends(axis.coordinates);
  const end = farEnd(axis);
  return first < end ? [first, end] : [end, first];
}

/** Names a node by its row and column, as "x = 1, y = 0". */
export function locateNode(
  layout: Layout,
  x: Float64Array,
  y: Float64Array,
  path: number[],
): string | undefined {
  const [i = -1, j = -1] = inLayout(layout, path[0], path[1]);
  return x[i] === undefined || y[j] === undefined ? undefined : `x = ${x[i]}, y = ${y[j]}`;
}

/** The node at an index of z: its row and column, and its place in the user's units. */
export function nodeAt({ x, y, layout }: Grid, index: number): { path: number[]; place: string | undefined } {
  const columns = inLayout(layout, x, y)[1].coordinates.length;
  const path = [Math.floor(index / columns), index % columns];
  return { path, place: locateNode(layout, givenCoordinates(x), givenCoordinates(y), path) };
}
